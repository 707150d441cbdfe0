/* Atoms (7.1.4) and functors. Equal names are one object. The table is weak: an atom lives while something
 * that the collector scans points to it, and its functors live with it. */
#ifndef TERM_ATOM_H
#define TERM_ATOM_H

#include "term/value.h"

struct Atom {
    const char *text; /* valid UTF-8; it may hold NUL, and one more follows it */
    size_t size;      /* in bytes */
    size_t character_count;
    uint64_t hash;
    Functor *functors;
    size_t *offsets;       /* see character_offset */
    struct Module *module; /* for database/ */
};

void start_atoms(void);

Atom *intern(const char *text, size_t size);

/* The hash that the atom for this text has. */
uint64_t hash_text(const char *text, size_t size);
Atom *atom_named(const char *text);
Atom *character_atom(int32_t code);

/* Tells that the text is soon to be interned. In a large table, many look-ups can then wait for memory at
 * once. */
void expect_atom(const char *text, size_t size);

static inline Value named(const char *text)
{
    return atom_value(atom_named(text));
}

/* The code of a one-char atom (7.1.4.1), or -1 for any other term. */
int32_t character_of(Value term);

/* Where in `text` the character `index` starts, in constant time. The index may be the character count. */
size_t character_offset(Atom *atom, size_t index);

typedef struct {
    size_t count;
    size_t bytes;
} AtomTally;

/* All that were ever made, and those of them that have been collected. */
extern AtomTally atoms_made, atoms_collected;

size_t atom_count(void);
Value list_of_atoms(void);

Functor *find_functor(Atom *name, size_t arity);

static inline Functor *functor_named(Atom *name, size_t arity)
{
    Functor *first = name->functors;
    return first && first->arity == arity ? first : find_functor(name, arity);
}

static inline Functor *principal_functor(Value callable)
{
    return is_atom(callable) ? functor_named(callable.atom, 0) : functor_of(callable);
}

/* clang-format off */
#define KNOWN_ATOMS(X) \
    X(nil, "[]") X(curly, "{}") X(dot, ".") X(comma, ",") X(bar, "|") X(minus, "-") X(plus, "+") X(empty, "") \
    X(true, "true") X(false, "false") X(fail, "fail") X(cut, "!") X(end_of_file, "end_of_file") \
    X(less, "<") X(equal, "=") X(greater, ">") X(user, "user") X(if, "if") \
    X(setarg, "setarg") X(nb_setarg, "nb_setarg") X(nb_linkarg, "nb_linkarg") X(same_term, "same_term")

#define KNOWN_FUNCTORS(X) \
    X(list, ".", 2) X(curly, "{}", 1) X(comma, ",", 2) X(semicolon, ";", 2) X(if_then, "->", 2) \
    X(soft_if_then, "*->", 2) X(not, "\\+", 1) X(call, "call", 1) X(neck, ":-", 2) X(directive, ":-", 1) \
    X(grammar_rule, "-->", 2) X(matching_rule, "=>", 2) \
    X(colon, ":", 2) X(slash, "/", 2) X(pair, "-", 2) X(equal, "=", 2) \
    X(caret, "^", 2) X(error, "error", 2) X(var, "$VAR", 1) \
    X(catch, "catch", 3) X(throw, "throw", 1)
/* clang-format on */

#define DECLARE_ATOM(identifier, text) extern Atom *atom_##identifier;
#define DECLARE_FUNCTOR(identifier, text, arity) extern Functor *functor_##identifier;
KNOWN_ATOMS(DECLARE_ATOM)
KNOWN_FUNCTORS(DECLARE_FUNCTOR)

static inline Value boolean_value(bool truth)
{
    return atom_value(truth ? atom_true : atom_false);
}

#endif
