/* Reading a term or a number from a stream or a text, with what the read-options ask for (7.10.3). */
#include "syntax/characters.h"
#include "syntax/parser.h"

enum {
    USUAL_SIZE = 32
};

/* Most terms need no more room than this, on the C stack. */
typedef struct {
    Parser parser;
    Construct constructs[USUAL_SIZE];
    Part parts[USUAL_SIZE];
    Variable variables[USUAL_SIZE];
} Workspace;

Syntax current_syntax(const Store *store)
{
    return (Syntax){.operators = &current_operators,
                    .double_quotes = store->flags.double_quotes,
                    .back_quotes = store->flags.back_quotes,
                    .strict = store->flags.iso,
                    .is_programs = !store->flags.iso,
                    .relaxed = store->flags.relaxed_syntax,
                    .digit_groups = !store->flags.iso,
                    .ieee_floats = store->flags.ieee_floats,
                    .converts = has_conversions() && !store->flags.char_conversion_off,
                    .dollar_is_letter = dollar_is_letter};
}

Syntax initial_syntax(void)
{
    return (Syntax){.operators = &initial_operators};
}

void set_strict(Syntax *syntax, bool strict)
{
    syntax->strict = strict;
    syntax->digit_groups = !strict;
    syntax->relaxed &= !strict;
}

void relax(Syntax *syntax)
{
    set_strict(syntax, false);
    syntax->relaxed = syntax->ieee_floats = true;
}

/* Reads the first token. The arrays and the ring of tokens are not cleared, as that would cost more than a
 * short term does. */
static Parser *start_parser(Workspace *space, Store *store, Stream *stream, Reading *reading)
{
    Parser *parser = &space->parser;
    parser->store = store;
    parser->reading = reading;
    parser->lexer = (Lexer){stream, reading->syntax, .lists_extensions = reading->wanted & WANT_EXTENSIONS};
    parser->token = parser->recent;
    *parser->token = (Token){.kind = TOKEN_END};
    parser->constructs = space->constructs;
    parser->parts = space->parts;
    parser->variables = space->variables;
    parser->construct_capacity = parser->part_capacity = parser->variable_capacity = USUAL_SIZE;
    parser->token_count = parser->construct_count = parser->part_count = parser->variable_count = 0;
    parser->bracket = 0;
    parser->variable_indexes = (Marks){0};

    stream->held = -1;
    parser->lexer.converting = reading->syntax.converts;
    bool closed = skip_layout(&parser->lexer);
    reading->start = stream_position(stream);
    if (!closed)
        reject(parser, parser->lexer.fault, parser->lexer.fault_place);
    advance(parser);
    parser->start = parser->token->start;
    return parser;
}

static void list_variables(const Parser *parser, Reading *reading)
{
    reading->variables = reading->variable_names = reading->singletons = empty_list();
    for (size_t i = parser->variable_count; i-- > 0;) {
        const Variable *entry = &parser->variables[i];
        reading->variables = cons(entry->variable, reading->variables);
        if (!entry->name)
            continue;
        Value pair = make_binary(functor_equal, atom_value(entry->name), entry->variable);
        reading->variable_names = cons(pair, reading->variable_names);
        if (!entry->repeated)
            reading->singletons = cons(pair, reading->singletons);
    }
}

Value read_term(Store *store, Stream *stream, Reading *reading)
{
    Workspace space;
    Parser *parser = start_parser(&space, store, stream, reading);
    parser->current = (Part){NO_VALUE, empty_list()};
    if (parser->token->kind != TOKEN_END_OF_STREAM)
        parse_read_term(parser);
    else
        pass_end(stream);

    reading->layout = parser->current.layout;
    reading->code_literals = list_finish(&parser->lexer.code_literals);
    if (reading->wanted & WANT_VARIABLES)
        list_variables(parser, reading);
    if (reading->wanted & WANT_EXTENSIONS)
        reading->extensions = list_finish(&parser->lexer.extensions);
    if (reading->wanted & WANT_TEXT) {
        Text text = {0};
        add_buffered_text(stream, parser->start.offset, parser->token->end.offset, &text);
        reading->text = atom_value(text_atom(&text));
    }
    if (reading->wanted & END_IS_OPTIONAL && parser->token->kind == TOKEN_END && !reading->syntax.relaxed) {
        advance(parser);
        if (parser->token->kind != TOKEN_END_OF_STREAM)
            reject(parser, CAUSE_TEXT_AFTER_TERM, parser->token->start);
    }
    stream->held = -1;
    return parser->current.term;
}

Value read_term_from_text(Store *store, const char *bytes, size_t size, Reading *reading)
{
    Reading plain = {current_syntax(store)};
    if (!reading)
        reading = &plain;
    reading->wanted |= END_IS_OPTIONAL;
    Stream stream;
    init_memory_source(&stream, bytes, size);
    Value term = read_term(store, &stream, reading);
    return is_none(term) ? atom_value(atom_end_of_file) : term;
}

Value read_system_term(Store *store, const char **cursor, const char *end)
{
    return read_with_operators(store, cursor, end, &initial_operators);
}

Value read_with_operators(Store *store, const char **cursor, const char *end, const OperatorTable *operators)
{
    Reading reading = {initial_syntax()};
    reading.syntax.operators = operators;
    Stream stream;
    init_memory_source(&stream, *cursor, end - *cursor);
    Value term = read_term(store, &stream, &reading);
    *cursor += stream_offset(&stream);
    return term;
}

void skip_layout_text(Store *store, Stream *stream)
{
    Lexer lexer = {stream, current_syntax(store)};
    lexer.converting = lexer.syntax.converts;
    if (!skip_layout(&lexer)) {
        Place comment = lexer.fault_place;
        Position end = stream_position(stream);
        Text skipped = {0};
        add_buffered_text(stream, comment.offset, end.bytes, &skipped);
        int64_t characters = end.characters - (int64_t)text_atom(&skipped)->character_count;
        set_position(stream, (Position){comment.offset, characters, comment.line - 1, comment.column - 1});
    }
    stream->held = -1;
}

void skip_rest_of_term(Store *store, Stream *stream)
{
    Lexer lexer = {stream, current_syntax(store), .started = true};
    stream->held = -1;
    for (Token token; stream->within_term; check_interrupt(store))
        next_token(&lexer, &token);
}

/* In the relaxed syntax: layout characters, perhaps a sign, and at once a number token that ends the text. */
static Value scan_signed_number(Store *store, Stream *stream, Token *token)
{
    Lexer lexer = {stream, current_syntax(store)};
    lexer.syntax.converts = false;
    while (class_of(peek_code(stream)) == CHAR_LAYOUT)
        get_code(stream);
    int32_t sign = peek_code(stream);
    if (sign == '-' || sign == '+')
        get_code(stream);
    if (class_of(peek_code(stream)) != CHAR_DIGIT)
        return NO_VALUE;
    next_token(&lexer, token);
    if (token->kind != TOKEN_NUMBER || peek_code(stream) != END_OF_STREAM)
        return NO_VALUE;
    return sign == '-' ? negated_number(&lexer.syntax, token->value) : token->value;
}

/* 8.16.7.1: layout text, perhaps the name -, and a number token that ends the text. */
static Value scan_number_text(Store *store, Stream *stream, Token *token)
{
    if (store->flags.relaxed_syntax)
        return scan_signed_number(store, stream, token);
    Lexer lexer = {stream, {.strict = store->flags.iso}};
    next_token(&lexer, token);
    bool negative = token->kind == TOKEN_NAME && token->value.atom == atom_minus;
    if (negative)
        next_token(&lexer, token);
    if (token->kind != TOKEN_NUMBER || peek_code(stream) != END_OF_STREAM)
        return NO_VALUE;
    return negative ? negated_number(&lexer.syntax, token->value) : token->value;
}

Value parse_number(Store *store, const char *bytes, size_t size)
{
    Stream stream;
    Token token;
    init_memory_source(&stream, bytes, size);
    return scan_number_text(store, &stream, &token);
}

Value require_number_text(Store *store, const char *bytes, size_t size)
{
    Value number = parse_number(store, bytes, size);
    if (is_none(number))
        reject_number_text(store, bytes, size);
    return number;
}

void reject_number_text(Store *store, const char *bytes, size_t size)
{
    Stream stream;
    Workspace space;
    Reading reading = {initial_syntax()};
    init_memory_source(&stream, bytes, size);
    Parser *parser = start_parser(&space, store, &stream, &reading);
    reject(parser, CAUSE_ILLEGAL_NUMBER, parser->start);
}
