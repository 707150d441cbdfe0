/* The classes of characters and their cases, by Unicode and whatever the locale. */
#include "builtin/text/character_types.h"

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

bool is_space_character(int32_t code)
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
    return is_print(code) && !is_space_character(code);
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
int32_t upper_case(int32_t code)
{
    return code == 0xDF ? code : utf8proc_toupper(code);
}

int32_t lower_case(int32_t code)
{
    return utf8proc_tolower(code);
}

Atom *in_case(const Atom *atom, int32_t (*change)(int32_t code))
{
    Text text = {0};
    for (const char *cursor = atom->text; cursor < atom->text + atom->size;)
        text_add_code(&text, change(next_code(&cursor)));
    return text_atom(&text);
}

bool convert_case(Store *store, const Value *args, int32_t (*change)(int32_t code), TextMaker *make,
                  const char *type)
{
    const Atom *text = in_case(require_text(store, args[0], FROM_ATOMIC, "atomic"), change);
    return is_variable(args[1]) ? unify(store, args[1], make(text))
                                : require_text(store, args[1], FROM_ATOMIC, type) == text;
}

/* ---- Where SWI-Prolog has other classes */

static bool is_decimal(int32_t code)
{
    return has_category(code, UTF8PROC_CATEGORY_ND, UTF8PROC_CATEGORY_ND);
}

/* Unicode's digits come in runs from 0 to 9. */
static int32_t decimal_weight(int32_t code)
{
    int32_t zero = code;
    while (is_decimal(zero - 1))
        zero--;
    return (code - zero) % 10;
}

static bool is_breaking_space(int32_t code)
{
    return is_space_character(code) && code != 0xA0 && code != 0x2007 && code != 0x202F;
}

static bool is_visible(int32_t code)
{
    return is_print(code) && !is_breaking_space(code);
}

static bool is_visible_mark(int32_t code)
{
    return is_visible(code) && !is_alnum(code);
}

static bool is_letter_or_foreign_digit(int32_t code)
{
    return is_alnum(code) && !is_digit(code);
}

static bool is_symbol(int32_t code)
{
    if (is_ascii(code))
        return is_graphic_token_character(code);
    return has_category(code, UTF8PROC_CATEGORY_PC, UTF8PROC_CATEGORY_SO);
}

static bool is_opening(int32_t code)
{
    return is_among(code, "([{");
}

static int32_t closing_of(int32_t code)
{
    return code == '(' ? ')' : code + 2;
}

/* ---- The types */

const CharacterType usual_character_types[] = {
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
    {"space", is_space_character},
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
    {"upper", is_upper, lower_case},
    {"to_lower", is_any, upper_case},
    {"to_upper", is_any, lower_case},
    {"digit", is_digit, weight_of},
    {"xdigit", is_hexadecimal, weight_of},
    {0},
};

const CharacterType swi_character_types[] = {
    {"alnum", is_alnum},
    {"alpha", is_letter_or_foreign_digit},
    {"csym", is_csym},
    {"csymf", is_csymf},
    {"prolog_var_start", starts_variable},
    {"prolog_atom_start", starts_atom},
    {"prolog_identifier_continue", is_csym},
    {"prolog_symbol", is_symbol},
    {"decimal", is_decimal},
    {"decimal", is_decimal, decimal_weight},
    {"csymf", is_csymf}, /* it gives this one twice */
    {"ascii", is_ascii},
    {"white", is_white},
    {"cntrl", is_control},
    {"digit", is_digit},
    {"print", is_print},
    {"space", is_breaking_space},
    {"graph", is_visible},
    {"lower", is_lower},
    {"upper", is_upper},
    {"punct", is_visible_mark},
    {"end_of_file", is_end_of_file},
    {"end_of_line", is_end_of_line},
    {"newline", is_newline},
    {"period", is_period},
    {"quote", is_quote},
    {"lower", is_lower, upper_case},
    {"upper", is_upper, lower_case},
    {"to_lower", is_any, upper_case},
    {"to_upper", is_any, lower_case},
    {"paren", is_opening, closing_of},
    {"digit", is_digit, weight_of},
    {"xdigit", is_hexadecimal, weight_of, .prefers_small = true},
    {0},
};

static bool is_weighed(const CharacterType *type)
{
    return type->argument == weight_of || type->argument == decimal_weight;
}

static bool is_of_case(const CharacterType *type)
{
    return type->argument == upper_case || type->argument == lower_case;
}

static const CharacterType *require_type(Store *store, const CharacterType *types, Value term)
{
    const Atom *name = is_atom(term) ? term.atom : is_compound(term) ? name_of(term) : atom_empty;
    for (const CharacterType *type = types; type->name; type++)
        if (type->name[0] == name->text[0] && is_named(term, type->name, type->argument != NULL))
            return type;
    named_type_error(store, "char_type", term);
}

int32_t require_character_or_code(Store *store, Value term)
{
    if (is_small_integer(term) && (term.integer == -1 || is_character_code(term.integer)))
        return (int32_t)term.integer;
    return is_this_atom(term, atom_end_of_file) ? -1 : require_one_character(store, term);
}

Value spelled_character(int32_t code, Spelling spelling)
{
    if (spelling == AS_CODES)
        return integer_value(code);
    return atom_value(code < 0 ? atom_end_of_file : character_atom(code));
}

static Value argument_of_type(const CharacterType *type, int32_t code, Spelling spelling)
{
    return spelled_character(type->argument(code), is_weighed(type) ? AS_CODES : spelling);
}

/* Whether the character has the type, and the argument if one is given. */
static bool fits(Store *store, int32_t code, const CharacterType *type, Value term)
{
    if (!type->holds(code) || !type->argument || is_variable(argument(term, 0)))
        return type->holds(code);
    if (is_weighed(type) && !store->flags.strings)
        return require_integer(store, argument(term, 0)) == type->argument(code);
    return require_character_or_code(store, argument(term, 0)) == type->argument(code);
}

static bool unify_argument(Store *store, int32_t code, const CharacterType *type, Value term,
                           Spelling spelling)
{
    return !type->argument || !is_variable(argument(term, 0)) ||
           unify(store, argument(term, 0), argument_of_type(type, code, spelling));
}

static Value types_of(const CharacterType *types, int32_t code, Spelling spelling)
{
    ListBuilder list = {0};
    for (const CharacterType *type = types; type->name; type++)
        if (type->holds(code))
            list_add(&list, type->argument ? MAKE(type->name, argument_of_type(type, code, spelling))
                                           : named(type->name));
    return list_finish(&list);
}

enum {
    NO_CHARACTER = 0x110000
};

/* Programs often ask for all the digits, which must not take a search of Unicode. */
static int32_t end_of_type(const CharacterType *type)
{
    bool is_narrow = type->holds == is_digit || type->holds == is_hexadecimal || type->holds == is_ascii;
    return is_narrow ? 0x80 : NO_CHARACTER;
}

static int32_t first_of_type(Store *store, int32_t code, const CharacterType *type, Value term)
{
    bool only_small = type->prefers_small && !is_variable(argument(term, 0));
    for (int32_t end = end_of_type(type); code < end; code++)
        if ((code < 0 || is_character_code(code)) && fits(store, code, type, term) &&
            !(only_small && is_upper(code)))
            return code;
    return NO_CHARACTER;
}

static bool next_of_type(Store *store, const Value *args, Progress *progress, const CharacterType *type,
                         Spelling spelling)
{
    int32_t code = progress->resumed ? (int32_t)progress->counts[0] : first_of_type(store, -1, type, args[1]);
    if (code == NO_CHARACTER)
        return false;
    progress->counts[0] = first_of_type(store, code + 1, type, args[1]);
    progress->more = progress->counts[0] != NO_CHARACTER;
    return unify(store, args[0], spelled_character(code, spelling)) &&
           unify_argument(store, code, type, args[1], spelling);
}

/* With its argument known, a type of case needs no search: the character is the argument in the case named.
 */
static bool relate_cases(Store *store, const Value *args, const CharacterType *type, Spelling spelling)
{
    int32_t other = require_character_or_code(store, argument(args[1], 0));
    int32_t code = type->argument == upper_case ? lower_case(other) : upper_case(other);
    if (!type->holds(code) || (type->holds != is_any && type->argument(code) != other))
        return false;
    if (is_variable(args[0]))
        return unify(store, args[0], spelled_character(code, spelling));
    return require_character_or_code(store, args[0]) == code;
}

bool classify_character(Engine *engine, const Value *args, Progress *progress, const CharacterType *types,
                        Spelling spelling)
{
    Store *store = &engine->store;
    if (is_variable(args[1])) {
        require_instantiated(store, args[0]);
        return unify_each(engine, args[1],
                          types_of(types, require_character_or_code(store, args[0]), spelling));
    }
    const CharacterType *type = require_type(store, types, args[1]);
    if (is_of_case(type) && !is_variable(argument(args[1], 0)))
        return relate_cases(store, args, type, spelling);
    if (is_variable(args[0]))
        return next_of_type(store, args, progress, type, spelling);
    int32_t code = require_character_or_code(store, args[0]);
    return fits(store, code, type, args[1]) && unify_argument(store, code, type, args[1], spelling);
}
