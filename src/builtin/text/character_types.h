/* Classifying characters, and changing their case. */
#ifndef BUILTIN_TEXT_CHARACTER_TYPES_H
#define BUILTIN_TEXT_CHARACTER_TYPES_H

#include "builtin/text/arguments.h"
#include "engine/builtin.h"

/* Between a code and a character or code as a term. The code -1 is the end of a file, as is end_of_file. */
int32_t require_character_or_code(Store *store, Value term);
Value spelled_character(int32_t code, Spelling spelling);

bool is_space_character(int32_t code);

int32_t upper_case(int32_t code);
int32_t lower_case(int32_t code);

/* The text with one of those two applied to each character. */
Atom *in_case(const Atom *atom, int32_t (*change)(int32_t code));

/* string_upper/2 and its kin, for any atomic text. `type` is for the error of a result that is no text. */
bool convert_case(Store *store, const Value *args, int32_t (*change)(int32_t code), TextMaker *make,
                  const char *type);

typedef struct {
    const char *name;
    bool (*holds)(int32_t code);
    int32_t (*argument)(int32_t code); /* if the type has one */
    bool prefers_small;                /* for a given argument it finds no capital letter */
} CharacterType;

/* The types that char_type/2 knows, in the order in which it gives them. */
extern const CharacterType usual_character_types[], swi_character_types[];

/* The next solution of char_type/2 or code_type/2. */
bool classify_character(Engine *engine, const Value *args, Progress *progress, const CharacterType *types,
                        Spelling spelling);

#endif
