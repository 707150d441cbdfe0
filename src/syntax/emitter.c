/* Writing one token after another (7.10.5 a to e). */
#include "syntax/emitter.h"

#include "syntax/characters.h"
#include "syntax/lettering.h"
#include "syntax/spelling.h"
#include "syntax/style.h"
#include "term/integer.h"

#include <math.h>

/* ---- Spaces */

static After ending_of(int32_t code)
{
    if (is_alphanumeric(code))
        return writer_style->balances_spaces && class_of(code) == CHAR_DIGIT ? AFTER_BASE
                                                                             : AFTER_ALPHANUMERIC;
    return class_of(code) == CHAR_GRAPHIC ? AFTER_GRAPHIC : code == '\'' ? AFTER_QUOTE : AFTER_BREAK;
}

static bool would_join(After after, int32_t first)
{
    switch (after) {
    case AFTER_ALPHANUMERIC:
        return is_alphanumeric(first);
    case AFTER_BASE:
        return is_alphanumeric(first) || first == '\'';
    case AFTER_GRAPHIC:
        return class_of(first) == CHAR_GRAPHIC;
    case AFTER_MINUS:
        return class_of(first) == CHAR_GRAPHIC || class_of(first) == CHAR_DIGIT;
    case AFTER_QUOTE:
        return first == '\'';
    default:
        return false;
    }
}

/* A bracket would make a prefix operator the name of a compound term, or for SWI-Prolog of a dict. */
static bool would_join_prefix(const Emitter *out, int32_t first)
{
    return out->after_prefix && (first == '(' || (first == '{' && writer_style->spaces_prefixes));
}

static void begin_token(Emitter *out, int32_t first)
{
    if (would_join(out->after, first) || would_join_prefix(out, first))
        text_add_code(out->text, ' ');
    out->after_prefix = false;
}

static void end_token(Emitter *out)
{
    out->after = ending_of(code_before(out->text->bytes + out->text->size));
}

/* ---- Punctuation and text */

void emit_character(Emitter *out, char character)
{
    if (would_join_prefix(out, character))
        text_add_code(out->text, ' ');
    text_add_code(out->text, character);
    out->after = AFTER_BREAK;
    out->after_prefix = false;
}

void emit_text(Emitter *out, const char *bytes, size_t size)
{
    if (size == 0)
        return;
    const char *first = bytes;
    begin_token(out, next_code(&first));
    text_add_bytes(out->text, bytes, size);
    end_token(out);
}

void emit_ellipsis(Emitter *out)
{
    emit_text(out, "...", 3);
}

void emit_comma(Emitter *out)
{
    emit_character(out, ',');
    if (out->options.spaced)
        emit_character(out, ' ');
}

static void emit_quoted(Emitter *out, const Atom *atom, char quote)
{
    begin_token(out, quote);
    text_add_quoted(out->text, atom, quote, &out->options);
    end_token(out);
}

static void emit_unquoted(Emitter *out, const Atom *atom)
{
    if (!out->options.escaped) {
        emit_text(out, atom->text, atom->size);
        return;
    }
    Text text = {0};
    text_add_escaped(&text, atom);
    emit_text(out, text_string(&text), text.size);
}

static bool is_beyond_latin_1(const Atom *atom)
{
    for (const char *cursor = atom->text; cursor < atom->text + atom->size;) {
        if (next_code(&cursor) > 0xFF)
            return true;
    }
    return false;
}

static bool gets_quotes(const Emitter *out, const Atom *atom)
{
    return needs_quotes(atom, out->options.only_ascii) ||
           (out->options.canonical && writer_style->letters_canonical && is_beyond_latin_1(atom));
}

void emit_atom(Emitter *out, const Atom *atom)
{
    if (!out->options.quoted)
        emit_unquoted(out, atom);
    else if (gets_quotes(out, atom))
        emit_quoted(out, atom, '\'');
    else
        emit_text(out, atom->text, atom->size);
}

/* It is not meant to be read back, so nothing keeps it from the token before it. */
static void emit_bare_string(Emitter *out, const Atom *text)
{
    out->after = AFTER_BREAK;
    out->after_prefix = false;
    emit_unquoted(out, text);
}

void emit_string(Emitter *out, const Atom *text)
{
    if (out->options.quoted)
        emit_quoted(out, text, '"');
    else if (text->size > 0)
        emit_bare_string(out, text);
}

void emit_balanced_operator(Emitter *out, const Atom *name)
{
    const char *text = name->text;
    bool is_quoted = out->options.quoted && gets_quotes(out, name);
    bool spaced = would_join(out->after, is_quoted ? '\'' : next_code(&text));
    if (name == atom_bar) {
        emit_character(out, '|');
        spaced = out->options.spaced;
    } else {
        emit_atom(out, name);
    }
    if (spaced)
        emit_character(out, ' ');
}

/* ---- Numbers and variables */

bool is_negative(Value number)
{
    return is_float(number) ? signbit(number.real) : is_negative_integer(number);
}

void emit_number(Emitter *out, Value number)
{
    begin_token(out, is_negative(number) ? '-' : '0');
    text_add_number(out->text, number);
    end_token(out);
    if (same_value(number, integer_value(0)))
        out->after = AFTER_BASE;
}

void emit_variable(Emitter *out, Value variable)
{
    const WriteOptions *options = &out->options;
    Value name = out->names.count ? *mark_of(&out->names, variable, NO_VALUE) : NO_VALUE;
    if (!is_none(name)) {
        emit_text(out, name.atom->text, name.atom->size);
        return;
    }
    begin_token(out, '_');
    if (!options->name_variable || !options->name_variable(options->context, variable, out->text)) {
        int64_t birth = birth_of(variable.cell);
        text_add_string(out->text, birth < 0 ? "_G" : "_");
        text_add_number(out->text, integer_value(birth < 0 ? -birth : birth));
    }
    end_token(out);
}

bool is_numbered_variable(const Emitter *out, Value term)
{
    if (!out->options.numbervars || !has_functor(term, functor_var))
        return false;
    Value number = argument(term, 0);
    if (writer_style->names_variables)
        return is_small_integer(number) || (is_atom(number) && is_variable_name(number.atom));
    return is_integer(number) && !is_negative_integer(number);
}

static void add_letter_and_number(Text *text, Value number)
{
    IntegerView view;
    unsigned long letter = mpz_fdiv_q_ui(accumulator(), view_integer(number, &view), LETTERS);
    Value quotient = accumulated_integer();
    text_add_code(text, 'A' + (int32_t)letter);
    if (!same_value(quotient, integer_value(0)))
        text_add_number(text, quotient);
}

void emit_numbered_variable(Emitter *out, Value number)
{
    begin_token(out, 'A');
    if (is_atom(number))
        text_add_atom(out->text, number.atom);
    else if (is_negative_integer(number))
        text_printf(out->text, "S_%llu", -(unsigned long long)number.integer);
    else
        add_letter_and_number(out->text, number);
    end_token(out);
}
