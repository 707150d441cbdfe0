/* The string predicates. See builtin/text/arguments.h for what they take and give. */
#include "builtin/io.h"
#include "builtin/text/character_set.h"
#include "builtin/text/character_types.h"
#include "builtin/text/parts.h"
#include "syntax/reader.h"

/* ---- Conversions */

/* One side of a conversion. */
typedef struct {
    Value term;
    TextMaker *make;
    const char *type; /* for the error if neither side is text */
} Side;

static bool convert(Store *store, Side first, Side second)
{
    const Atom *text = find_text(first.term, FROM_ANY);
    if (text)
        return match_text(store, second.term, second.make(text));
    text = find_text(second.term, FROM_ANY);
    if (text)
        return match_text(store, first.term, first.make(text));
    Side culprit = is_variable(first.term) ? second : first;
    require_text(store, culprit.term, FROM_ATOMIC, culprit.type);
    return false;
}

static bool atom_string(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    return convert(store, (Side){args[0], atom_value, "atom"},
                   (Side){args[1], string_maker(store), "string"});
}

static bool string_to_atom(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    return convert(store, (Side){args[0], string_maker(store), "string"},
                   (Side){args[1], atom_value, "atom"});
}

static bool text_to_string(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    return match_text(store, args[1], string_maker(store)(require_text(store, args[0], FROM_TEXT, "text")));
}

static bool spell_string(Store *store, const Value *args, Spelling spelling)
{
    if (is_variable(args[0]))
        return unify_string(store, args[0], require_text(store, args[1], FROM_LIST, "list"));
    return match_spelling(store, args[1], require_text(store, args[0], FROM_ANY, "text"), spelling, FROM_ANY);
}

static bool string_chars(Engine *engine, const Value *args)
{
    return spell_string(&engine->store, args, AS_CHARS);
}

static bool string_codes(Engine *engine, const Value *args)
{
    return spell_string(&engine->store, args, AS_CODES);
}

/* Without strings it also takes what number_codes/2 takes, such as layout in front. */
static bool number_string(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    if (!is_variable(args[0]) && !is_number(args[0]) && (store->flags.strings || is_variable(args[1])))
        type_error(store, TYPE_NUMBER, args[0]);
    if (is_variable(args[1]))
        return unify_string(store, args[1], require_any_text(store, args[0]));
    const Atom *text = require_text(store, args[1], FROM_LIST, "list");
    Value number = number_in(store, text);
    if (is_none(number) && !store->flags.strings)
        number = parse_number(store, text->text, text->size);
    return !is_none(number) && unify(store, args[0], number);
}

static bool string_upper(Engine *engine, const Value *args)
{
    return convert_case(&engine->store, args, upper_case, string_maker(&engine->store), "string");
}

static bool string_lower(Engine *engine, const Value *args)
{
    return convert_case(&engine->store, args, lower_case, string_maker(&engine->store), "string");
}

/* ---- Characters */

static bool string_length(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const Atom *text = require_text(store, args[0], FROM_ANY, "text");
    if (!store->flags.strings)
        require_count_or_variable(store, args[1]);
    require_integer_or_variable(store, args[1]);
    return unify(store, args[1], integer_value(text->character_count));
}

/* The index counts from 1. */
static Value code_at(Atom *text, size_t index)
{
    return integer_value(next_code(&(const char *){text->text + character_offset(text, index - 1)}));
}

static bool string_code(Engine *engine, const Value *args, Progress *progress)
{
    Store *store = &engine->store;
    if (!progress->resumed)
        progress->pointers[1] = require_text(store, args[1], FROM_TEXT, "text");
    Atom *text = progress->pointers[1];
    size_t index = is_variable(args[0]) ? (size_t)++progress->counts[0] : require_count(store, args[0]);
    progress->more = is_variable(args[0]) && index < text->character_count;
    return index >= 1 && index <= text->character_count && unify(store, args[0], integer_value(index)) &&
           unify(store, args[2], code_at(text, index));
}

static bool get_string_code(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Atom *text = require_text(store, args[1], FROM_TEXT, "text");
    size_t index = require_count(store, args[0]);
    if (index < 1 || index > text->character_count) {
        Value range = MAKE("range", integer_value(1), integer_value(text->character_count));
        raise_error(store, MAKE("domain_error", range, args[0]));
    }
    return unify(store, args[2], code_at(text, index));
}

/* ---- Joining and splitting */

static bool string_concat(Engine *engine, const Value *args, Progress *progress)
{
    return concatenate_texts(&engine->store, args, progress, string_maker(&engine->store));
}

static bool sub_string(Engine *engine, const Value *args, Progress *progress)
{
    return find_part_of_text(&engine->store, args, progress, string_maker(&engine->store), "string");
}

static Value codes_of(const Atom *text)
{
    return list_of_codes(text->text, text->size);
}

static Value chars_of(const Atom *text)
{
    return list_of_chars(text->text, text->size);
}

/* The results are of the kind of the first argument that is a string or a list; or else atoms. */
static bool text_concat(Engine *engine, const Value *args, Progress *progress)
{
    Store *store = &engine->store;
    Value texts[3];
    TextMaker *make = atom_value;
    for (size_t i = 3; i-- > 0;) {
        texts[i] = require_text_or_variable(store, args[i], FROM_ANY, "text");
        if (is_string(args[i]))
            make = string_value;
        else if (is_cons(args[i]))
            make = is_integer(head_of(args[i])) ? codes_of : chars_of;
    }
    if (is_variable(args[2]) && (is_variable(args[0]) || is_variable(args[1])))
        instantiation_error(store);
    return next_concatenation(store, texts, progress, make);
}

static bool atomics_to_string(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const Atom *joined = join_atomics(store, args[0], atom_empty);
    if (!joined)
        instantiation_error(store);
    return unify_string(store, args[1], joined);
}

static bool atomics_to_string_with(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const Atom *separator = require_text(store, args[1], FROM_ATOMIC, "text");
    const Atom *joined = join_atomics(store, args[0], separator);
    if (joined)
        return unify_string(store, args[2], joined);
    return unify(store, args[0],
                 split_at(store, require_text(store, args[2], FROM_ATOMIC, "atomic"), separator));
}

/* Without strings, the fields that are given are compared as text. */
static bool unify_fields(Store *store, Value given, Value fields)
{
    if (store->flags.strings && !is_variable(given) && !is_cons(given) && !is_nil(given))
        type_error(store, TYPE_LIST, given);
    for (; is_cons(given) && is_cons(fields); given = tail_of(given), fields = tail_of(fields))
        if (!unify_string(store, head_of(given), head_of(fields).atom))
            return false;
    return unify(store, given, fields);
}

typedef struct {
    CharacterSet separators;
    CharacterSet padding;
    const char *cursor;
    const char *end;
    bool after_padding; /* the last separator is padding too */
    bool finished;
} Splitter;

typedef struct {
    const char *start;
    size_t size;
} Field;

/* The padding before a field may hold separators, so that a run of spaces counts once. But a separator that
 * comes right after one that is no padding ends an empty field. */
static Field next_field(Splitter *splitter)
{
    const char *cursor = splitter->cursor, *end = splitter->end;
    if (splitter->after_padding || !is_in_set(&splitter->separators, next_code(&(const char *){cursor})))
        cursor = without_leading(&splitter->padding, cursor, end);
    const char *start = cursor, *stop = cursor;
    int32_t code = -1;
    while (cursor < end && !is_in_set(&splitter->separators, code = next_code(&cursor)))
        stop = cursor;
    splitter->cursor = cursor;
    splitter->after_padding = is_in_set(&splitter->padding, code);
    splitter->finished = stop == end;
    return (Field){start, without_trailing(&splitter->padding, start, stop) - start};
}

/* Most of the time goes into looking the fields up in the table of atoms. They are found in batches, so that
 * expect_atom() can fetch their places while the search goes on. */
static bool split_string(Engine *engine, const Value *args)
{
    enum {
        BATCH = 32
    };
    Store *store = &engine->store;
    const Atom *text = require_text(store, args[0], FROM_TEXT, "text");
    Splitter splitter = {.cursor = text->text, .after_padding = true};
    splitter.separators = require_character_set(store, args[1]);
    splitter.padding = require_character_set(store, args[2]);
    splitter.end = without_trailing(&splitter.padding, text->text, text->text + text->size);
    ListBuilder fields = {0};
    while (!splitter.finished) {
        Field batch[BATCH];
        size_t count = 0;
        for (; count < BATCH && !splitter.finished; count++) {
            batch[count] = next_field(&splitter);
            expect_atom(batch[count].start, batch[count].size);
        }
        for (size_t i = 0; i < count; i++)
            list_add(&fields, string_maker(store)(intern(batch[i].start, batch[i].size)));
    }
    return unify_fields(store, args[3], list_finish(&fields));
}

/* ---- Others */

static bool normalize_space(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Stream *stream = require_sink(engine, args[0]);
    const Atom *given = require_text(store, args[1], FROM_ATOMIC, "atomic");
    Text text = {0};
    bool after_space = false;
    for (const char *cursor = given->text; cursor < given->text + given->size;) {
        int32_t code = next_code(&cursor);
        if (!is_space_character(code) && after_space && text.size > 0)
            text_add_code(&text, ' ');
        after_space = is_space_character(code);
        if (!after_space)
            text_add_code(&text, code);
    }
    if (!stream)
        return unify_text_result(store, args[0], &text);
    put_text(stream, text.bytes, text.size);
    return true;
}

/* A small letter of the part matches either case. */
static bool matches_at(Atom *whole, size_t index, const Atom *part)
{
    const char *cursor = whole->text + character_offset(whole, index);
    for (const char *wanted = part->text; wanted < part->text + part->size;) {
        int32_t code = next_code(&cursor), wanted_code = next_code(&wanted);
        if (code != wanted_code && lower_case(code) != wanted_code)
            return false;
    }
    return true;
}

static bool sub_atom_icasechk(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Atom *whole = require_text(store, args[0], FROM_ANY, "text");
    size_t index = is_variable(args[1]) ? 0 : require_count(store, args[1]);
    const Atom *part = require_text(store, args[2], FROM_ANY, "text");
    if (part->character_count > whole->character_count)
        return false;
    for (; index <= whole->character_count - part->character_count; index++)
        if (matches_at(whole, index, part))
            return unify(store, args[1], integer_value(index));
    return false;
}

const Builtin string_builtins[] = {
    {"atom_string", 2, atom_string},
    {"string_to_atom", 2, string_to_atom},
    {"text_to_string", 2, text_to_string},
    {"string_chars", 2, string_chars},
    {"string_codes", 2, string_codes},
    {"string_to_list", 2, string_codes},
    {"number_string", 2, number_string},
    {"string_upper", 2, string_upper},
    {"string_lower", 2, string_lower},
    {"string_length", 2, string_length},
    {"string_code", 3, .re_executable = string_code},
    {"get_string_code", 3, get_string_code},
    {"string_concat", 3, .re_executable = string_concat},
    {"sub_string", 5, .re_executable = sub_string},
    {"text_concat", 3, .re_executable = text_concat},
    {"atomics_to_string", 2, atomics_to_string},
    {"atomics_to_string", 3, atomics_to_string_with},
    {"split_string", 4, split_string},
    {"normalize_space", 2, normalize_space},
    {"sub_atom_icasechk", 3, sub_atom_icasechk},
    {0},
};
