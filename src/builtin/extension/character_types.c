/* Extensions that classify characters and change their case, by Unicode and whatever the locale. */
#include "builtin/spelling.h"
#include "engine/builtin.h"

#include <string.h>
#include <utf8proc.h>

static bool is_among(int32_t code, const char *characters)
{
    return code > 0 && code < 0x80 && strchr(characters, code);
}

static bool has_category(int32_t code, utf8proc_category_t first, utf8proc_category_t last)
{
    return code >= 0 && utf8proc_category(code) >= first && utf8proc_category(code) <= last;
}

static bool is_alpha(int32_t code)
{
    return has_category(code, UTF8PROC_CATEGORY_LU, UTF8PROC_CATEGORY_MC);
}

static bool is_alnum(int32_t code)
{
    return is_alpha(code) || has_category(code, UTF8PROC_CATEGORY_ND, UTF8PROC_CATEGORY_NL);
}

static bool is_csym(int32_t code)
{
    return is_alnum(code) || code == '_';
}

static bool is_csymf(int32_t code)
{
    return is_alpha(code) || code == '_';
}

static bool is_ascii(int32_t code)
{
    return code >= 0 && code < 0x80;
}

static bool is_white(int32_t code)
{
    return is_among(code, " \t");
}

static bool is_control(int32_t code)
{
    return has_category(code, UTF8PROC_CATEGORY_CC, UTF8PROC_CATEGORY_CC);
}

static bool is_space(int32_t code)
{
    return is_among(code, "\t\n\v\f\r") || has_category(code, UTF8PROC_CATEGORY_ZS, UTF8PROC_CATEGORY_ZP);
}

static bool is_digit(int32_t code)
{
    return code >= '0' && code <= '9';
}

static bool is_print(int32_t code)
{
    return has_category(code, UTF8PROC_CATEGORY_LU, UTF8PROC_CATEGORY_ZS);
}

static bool is_graph(int32_t code)
{
    return is_print(code) && !is_space(code);
}

static bool is_lower(int32_t code)
{
    return has_category(code, UTF8PROC_CATEGORY_LL, UTF8PROC_CATEGORY_LL);
}

static bool is_upper(int32_t code)
{
    return has_category(code, UTF8PROC_CATEGORY_LU, UTF8PROC_CATEGORY_LU);
}

static bool is_punct(int32_t code)
{
    return is_graph(code) && !is_alnum(code);
}

static bool is_end_of_file(int32_t code)
{
    return code < 0;
}

static bool is_end_of_line(int32_t code)
{
    return is_among(code, "\n\v\f\r");
}

static bool is_newline(int32_t code)
{
    return code == '\n';
}

static bool is_period(int32_t code)
{
    return is_among(code, ".!?");
}

static bool is_quote(int32_t code)
{
    return is_among(code, "'\"`");
}

static bool is_paren(int32_t code)
{
    return is_among(code, "()[]{}");
}

static bool starts_variable(int32_t code)
{
    return is_upper(code) || code == '_';
}

static bool starts_atom(int32_t code)
{
    return is_alpha(code) && !is_upper(code);
}

static bool is_graphic_token_character(int32_t code)
{
    return is_among(code, "#$&*+-./:<=>?@^~\\");
}

static bool is_any(int32_t code)
{
    return code >= 0;
}

static bool is_hexadecimal(int32_t code)
{
    return is_among(code, "0123456789abcdefABCDEF");
}

static int32_t weight_of(int32_t code)
{
    return is_digit(code) ? code - '0' : utf8proc_tolower(code) - 'a' + 10;
}

/* utf8proc gives the sharp s a capital, which Unicode's simple mapping does not. */
static int32_t upper_case(int32_t code)
{
    return code == 0xDF ? code : utf8proc_toupper(code);
}

typedef struct {
    const char *name;
    bool (*holds)(int32_t code);
    int32_t (*argument)(int32_t code); /* if the type has one */
} CharacterType;

static const CharacterType types[] = {
    {"alnum", is_alnum},
    {"alpha", is_alpha},
    {"csym", is_csym},
    {"csymf", is_csymf},
    {"prolog_var_start", starts_variable},
    {"prolog_atom_start", starts_atom},
    {"prolog_identifier_continue", is_csym},
    {"prolog_symbol", is_graphic_token_character},
    {"ascii", is_ascii},
    {"white", is_white},
    {"cntrl", is_control},
    {"digit", is_digit},
    {"space", is_space},
    {"print", is_print},
    {"graph", is_graph},
    {"lower", is_lower},
    {"upper", is_upper},
    {"punct", is_punct},
    {"end_of_file", is_end_of_file},
    {"end_of_line", is_end_of_line},
    {"newline", is_newline},
    {"period", is_period},
    {"quote", is_quote},
    {"paren", is_paren},
    {"lower", is_lower, upper_case},
    {"upper", is_upper, utf8proc_tolower},
    {"to_lower", is_any, upper_case},
    {"to_upper", is_any, utf8proc_tolower},
    {"digit", is_digit, weight_of},
    {"xdigit", is_hexadecimal, weight_of},
};

static const CharacterType *require_type(Store *store, Value term)
{
    for (size_t i = 0; i < COUNT_OF(types); i++)
        if (is_named(term, types[i].name, types[i].argument != NULL))
            return &types[i];
    raise_error(store, MAKE("type_error", named("char_type"), term));
}

/* Either predicate takes a character or a code; -1 is the end of a file. */
static int32_t require_character_or_code(Store *store, Value term)
{
    if (is_small_integer(term) && (term.integer == -1 || is_character_code(term.integer)))
        return (int32_t)term.integer;
    if (character_of(term) < 0 && !is_this_atom(term, atom_end_of_file))
        type_error(store, TYPE_CHARACTER, term);
    return character_of(term);
}

static Value spelled(int32_t code, Spelling spelling)
{
    if (spelling == AS_CODES)
        return integer_value(code);
    return atom_value(code < 0 ? atom_end_of_file : character_atom(code));
}

static Value argument_of_type(const CharacterType *type, int32_t code, Spelling spelling)
{
    return spelled(type->argument(code), type->argument == weight_of ? AS_CODES : spelling);
}

/* Whether the character has the type, and the weight if one is given. */
static bool fits(Store *store, int32_t code, const CharacterType *type, Value term)
{
    bool weighed = type->argument && !is_variable(argument(term, 0));
    return type->holds(code) && (!weighed || require_integer(store, argument(term, 0)) == weight_of(code));
}

static bool unify_argument(Store *store, int32_t code, const CharacterType *type, Value term,
                           Spelling spelling)
{
    return !type->argument || !is_variable(argument(term, 0)) ||
           unify(store, argument(term, 0), argument_of_type(type, code, spelling));
}

static Value types_of(int32_t code, Spelling spelling)
{
    ListBuilder list = {0};
    for (const CharacterType *type = types; type < types + COUNT_OF(types); type++)
        if (type->holds(code))
            list_add(&list, type->argument ? MAKE(type->name, argument_of_type(type, code, spelling))
                                           : named(type->name));
    return list_finish(&list);
}

enum {
    NO_CHARACTER = 0x110000
};

static int32_t first_of_type(Store *store, int32_t code, const CharacterType *type, Value term)
{
    while (code < NO_CHARACTER && ((code >= 0 && !is_character_code(code)) || !fits(store, code, type, term)))
        code++;
    return code;
}

static bool next_of_type(Store *store, const Value *args, Progress *progress, Spelling spelling)
{
    const CharacterType *type = require_type(store, args[1]);
    int32_t code = progress->resumed ? (int32_t)progress->counts[0] : first_of_type(store, -1, type, args[1]);
    if (code == NO_CHARACTER)
        return false;
    progress->counts[0] = first_of_type(store, code + 1, type, args[1]);
    progress->more = progress->counts[0] != NO_CHARACTER;
    return unify(store, args[0], spelled(code, spelling)) &&
           unify_argument(store, code, type, args[1], spelling);
}

/* With its argument known, a type of case needs no search: the character is the argument in the case named.
 */
static bool relate_cases(Store *store, const Value *args, const CharacterType *type, Spelling spelling)
{
    int32_t other = require_character_or_code(store, argument(args[1], 0));
    int32_t code = type->argument == upper_case ? utf8proc_tolower(other) : upper_case(other);
    if (!type->holds(code) || (type->holds != is_any && type->argument(code) != other))
        return false;
    if (is_variable(args[0]))
        return unify(store, args[0], spelled(code, spelling));
    return require_character_or_code(store, args[0]) == code;
}

static bool classify(Engine *engine, const Value *args, Progress *progress, Spelling spelling)
{
    Store *store = &engine->store;
    if (is_variable(args[1])) {
        require_instantiated(store, args[0]);
        return unify_each(engine, args[1], types_of(require_character_or_code(store, args[0]), spelling));
    }
    const CharacterType *type = require_type(store, args[1]);
    if (type->argument && type->argument != weight_of && !is_variable(argument(args[1], 0)))
        return relate_cases(store, args, type, spelling);
    if (is_variable(args[0]))
        return next_of_type(store, args, progress, spelling);
    int32_t code = require_character_or_code(store, args[0]);
    return fits(store, code, type, args[1]) && unify_argument(store, code, type, args[1], spelling);
}

static bool char_type(Engine *engine, const Value *args, Progress *progress)
{
    return classify(engine, args, progress, AS_CHARS);
}

static bool code_type(Engine *engine, const Value *args, Progress *progress)
{
    return classify(engine, args, progress, AS_CODES);
}

static bool change_case(Store *store, const Value *args, int32_t (*change)(int32_t code))
{
    if (is_compound(args[0]) && !is_cons(args[0]))
        type_error(store, TYPE_ATOMIC, args[0]);
    const Atom *atom = is_atom(args[0]) ? args[0].atom : require_any_text(store, args[0]);
    Text text = {0};
    for (const char *cursor = atom->text; cursor < atom->text + atom->size;)
        text_add_code(&text, change(next_code(&cursor)));
    return unify(store, args[1], atom_value(text_atom(&text)));
}

static bool upcase_atom(Engine *engine, const Value *args)
{
    return change_case(&engine->store, args, upper_case);
}

static bool downcase_atom(Engine *engine, const Value *args)
{
    return change_case(&engine->store, args, utf8proc_tolower);
}

const Builtin character_type_builtins[] = {
    {"char_type", 2, .re_executable = char_type},
    {"code_type", 2, .re_executable = code_type},
    {"upcase_atom", 2, upcase_atom},
    {"downcase_atom", 2, downcase_atom},
    {0},
};
