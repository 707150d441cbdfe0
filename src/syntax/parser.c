/* From tokens to a term (6.3).
 *
 * The parser looks at one token and never backs up: as an operator cannot be an operand (6.3.1.3), and no
 * name is both infix and postfix (6.3.4.3), that token settles each choice. The extensions that break those
 * rules look at one more character. Unfinished constructs wait on a stack of their own, so nesting is limited
 * by memory alone.
 */
#include "syntax/parser.h"

#include "syntax/characters.h"
#include "term/integer.h"

enum {
    FEW_VARIABLES = 16,
    POSITIONS = 4, /* the arguments that start a layout term */
    BAR_AS_SEMICOLON = 1100
};

/* What the parser expects of the current token. */
typedef enum {
    BEFORE_TERM,
    AFTER_TERM,
    FINISHED
} Expecting;

static Construct *innermost(Parser *parser)
{
    return &parser->constructs[parser->construct_count - 1];
}

static bool is_operation(const Construct *construct)
{
    return construct->awaits <= AWAITS_RIGHT_OPERAND;
}

static Operators operators_named(const Parser *parser, const Atom *name)
{
    const Syntax *syntax = &parser->lexer.syntax;
    Operators operators = find_operators(syntax->operators, name, syntax->strict);
    for (Value list = syntax->more_operators; is_cons(list); list = tail_of(list)) {
        Value op = head_of(list);
        if (argument(op, 2).atom == name)
            change_operators(&operators,
                             (Operator){(int16_t)argument(op, 0).integer, specifier_of(argument(op, 1))});
    }
    return operators;
}

static Construct *begin(Parser *parser, Awaits awaits, Atom *name, Place start)
{
    if (parser->construct_count == parser->construct_capacity)
        parser->constructs = make_room(parser->constructs, parser->construct_count,
                                       &parser->construct_capacity, sizeof(Construct));
    Construct *construct = &parser->constructs[parser->construct_count++];
    *construct =
        (Construct){awaits, {0}, name, parser->part_count, parser->bracket, start.line, start.column, start};
    if (!is_operation(construct))
        parser->bracket = parser->construct_count - 1;
    return construct;
}

static void push_current(Parser *parser)
{
    if (parser->part_count == parser->part_capacity)
        parser->parts = make_room(parser->parts, parser->part_count, &parser->part_capacity, sizeof(Part));
    parser->parts[parser->part_count++] = parser->current;
}

/* ---- Building terms, each of which ends with the previous token */

static Value make_layout(const Parser *parser, uint32_t line, uint32_t column, const Part *parts,
                         size_t count)
{
    static Atom *at;
    if (!(parser->reading->wanted & WANT_LAYOUT))
        return NO_VALUE;
    if (!at)
        at = atom_named("at");
    Value layout = new_compound(functor_named(at, POSITIONS + count));
    put(&layout.environment[0], integer_value(line));
    put(&layout.environment[1], integer_value(column));
    put(&layout.environment[2], integer_value(parser->previous->end.line));
    put(&layout.environment[3], integer_value(parser->previous->end.column));
    for (size_t i = 0; i < count; i++)
        put(&layout.environment[POSITIONS + i], parts[i].layout);
    return layout;
}

static Expecting finish_atomic(Parser *parser, Value term, Place start)
{
    parser->current =
        (Part){term, make_layout(parser, start.line, start.column, NULL, 0), start.line, start.column};
    parser->priority = 0;
    return AFTER_TERM;
}

static Part compose(const Parser *parser, Atom *name, uint32_t line, uint32_t column, const Part *parts,
                    size_t count)
{
    Value term = new_compound(functor_named(name, count));
    for (size_t i = 0; i < count; i++)
        put(&term.environment[i], parts[i].term);
    return (Part){term, make_layout(parser, line, column, parts, count), line, column};
}

static void pop_construct(Parser *parser)
{
    const Construct *construct = &parser->constructs[--parser->construct_count];
    parser->current.line = construct->line;
    parser->current.column = construct->column;
    parser->priority = construct->op.priority;
    parser->place = construct->place;
    parser->part_count = construct->base;
    parser->bracket = construct->enclosing;
}

/* The current term is the last argument of the innermost construct. */
static void finish_compound(Parser *parser)
{
    push_current(parser);
    const Construct *construct = innermost(parser);
    parser->current = compose(parser, construct->name, construct->line, construct->column,
                              &parser->parts[construct->base], parser->part_count - construct->base);
    pop_construct(parser);
}

/* 6.3.5. The current term is the tail. */
static void finish_list(Parser *parser)
{
    const Construct *construct = innermost(parser);
    parser->parts[construct->base].line = construct->line;
    parser->parts[construct->base].column = construct->column;
    for (size_t i = parser->part_count; i-- > construct->base;) {
        Part pair[] = {parser->parts[i], parser->current};
        parser->current = compose(parser, atom_dot, pair[0].line, pair[0].column, pair, 2);
    }
    pop_construct(parser);
}

/* ---- Variables (6.3.2) */

static Variable *find_variable(Parser *parser, const Atom *name)
{
    for (size_t i = 0; i < parser->variable_count && i < FEW_VARIABLES; i++) {
        if (parser->variables[i].name == name)
            return &parser->variables[i];
    }
    if (parser->variable_count < FEW_VARIABLES)
        return NULL;
    Value *index = mark_of(&parser->variable_indexes, atom_value(name), NO_VALUE);
    if (!is_none(*index))
        return &parser->variables[index->integer];
    *index = integer_value((int64_t)parser->variable_count);
    return NULL;
}

static Value variable_named(Parser *parser, Atom *name)
{
    bool anonymous = name->size == 1 && name->text[0] == '_';
    Variable *known = anonymous ? NULL : find_variable(parser, name);
    if (known) {
        known->repeated = true;
        return known->variable;
    }
    parser->variables =
        make_room(parser->variables, parser->variable_count, &parser->variable_capacity, sizeof(Variable));
    Value variable = new_variable(parser->store);
    parser->variables[parser->variable_count++] = (Variable){anonymous ? NULL : name, variable};
    return variable;
}

/* ---- Operator notation (6.3.4) */

static void note_operator(Parser *parser, Atom *name, Operator op, Place place)
{
    if (op.extension && parser->lexer.lists_extensions)
        note_extension(&parser->lexer,
                       MAKE("operator", integer_value(op.priority), named(specifier_names[op.specifier]),
                            atom_value(name)),
                       place);
}

/* The current term is to be an operand of the operator at `place`. */
static void require_operand(Parser *parser, int highest, Place place)
{
    if (parser->priority <= highest)
        return;
    if (parser->priority != BARE_OPERATOR)
        reject_clash(parser, place);
    if (parser->lexer.syntax.strict)
        reject(parser, CAUSE_OPERATOR_AS_OPERAND, parser->place);
    note_extension(&parser->lexer, MAKE("operator_as_operand", parser->current.term), parser->place);
}

/* Whether an operation is complete before the operator `next`. In a xfy b yfx c with equal priorities either
 * could hold the other: the standard nests to the right (table 6), and the relaxed syntax to the left. */
static bool ends_before(const Parser *parser, Operator op, Operator next)
{
    return right_priority(op) < next.priority ||
           (parser->lexer.syntax.relaxed && op.priority <= left_priority(next));
}

static void reduce(Parser *parser, Operator next)
{
    for (const Construct *construct = innermost(parser);
         is_operation(construct) && ends_before(parser, construct->op, next); construct = innermost(parser)) {
        require_operand(parser, right_priority(construct->op), parser->place);
        finish_compound(parser);
    }
}

static void reduce_all(Parser *parser)
{
    reduce(parser, (Operator){MAX_PRIORITY + 1, SPECIFIER_XFX});
}

static Expecting begin_prefix(Parser *parser, Atom *name, Operator op, Place place)
{
    if (op.priority == MAX_PRIORITY)
        reject_if_next_clause(parser, name, place, false);
    note_operator(parser, name, op, place);
    begin(parser, AWAITS_OPERAND, name, place)->op = op;
    return BEFORE_TERM;
}

static Expecting take_suffix(Parser *parser, Atom *name, Operator op)
{
    Place place = parser->token->start;
    if (op.priority == MAX_PRIORITY && op.specifier == SPECIFIER_XFX)
        reject_if_next_clause(parser, name, place, true);
    reduce(parser, op);
    require_operand(parser, left_priority(op), place);
    note_operator(parser, name, op, place);
    advance(parser);
    bool postfix = is_postfix_specifier(op.specifier);
    Construct *construct = begin(parser, postfix ? AWAITS_OPERAND : AWAITS_RIGHT_OPERAND, name, place);
    construct->op = op;
    construct->line = parser->current.line;
    construct->column = parser->current.column;
    if (postfix) {
        finish_compound(parser);
        return AFTER_TERM;
    }
    push_current(parser);
    return BEFORE_TERM;
}

/* Whether the current token starts the operand of the prefix operator before it. In standard text any token
 * that can, does. But there an extension is a plain atom, as `mode` in mode-1, and that meaning must be kept
 * (5.5.1). */
static bool starts_operand(Parser *parser, Operator prefix)
{
    const Token *token = parser->token;
    if (token->kind != TOKEN_NAME || token->is_plain_atom || parser->lexer.syntax.strict)
        return token->kind <= TOKEN_OPEN_CURLY;
    Operators next = operators_named(parser, token->value.atom);
    if (!suffix_of(next).priority)
        return true;
    int32_t following = peek_character(&parser->lexer);
    if (prefix.extension) /* dynamic do/2 */
        return next.infix.extension && is_alphanumeric(token->value.atom->text[0]) &&
               (following == '/' || following == '(');
    if (next.prefix.priority || next.infix.extension || following == '(' || token->value.atom == atom_minus)
        return true;
    return parser->lexer.syntax.relaxed && closing_token_follows(&parser->lexer); /* \+ = */
}

/* ---- The start of a term */

Value negated_number(const Syntax *syntax, Value number)
{
    if (is_float(number))
        return syntax->ieee_floats ? ieee_float_value(-number.real) : float_value(-number.real);
    if (is_small_integer(number))
        return integer_value(-number.integer);
    IntegerView view;
    mpz_neg(accumulator(), view_integer(number, &view));
    return accumulated_integer();
}

/* 6.3.1.2. In the relaxed syntax - 1 is a compound term. */
static bool at_negative_number(const Parser *parser, const Atom *name)
{
    const Token *minus = parser->previous;
    return name == atom_minus && parser->token->kind == TOKEN_NUMBER &&
           (!parser->lexer.syntax.relaxed ||
            (minus->end.offset == parser->token->start.offset && !minus->is_plain_atom));
}

/* The tokens of an atom have been passed. */
static Expecting continue_atom(Parser *parser, Atom *name, Place start)
{
    if (parser->token->kind == TOKEN_OPEN_CT) { /* 6.3.3 */
        begin(parser, AWAITS_ARGUMENT, name, start)->place = parser->token->start;
        advance(parser);
        return BEFORE_TERM;
    }
    if (at_negative_number(parser, name)) {
        advance(parser);
        return finish_atomic(parser, negated_number(&parser->lexer.syntax, parser->previous->value), start);
    }
    Operators operators = parser->previous->is_plain_atom ? (Operators){0} : operators_named(parser, name);
    if (operators.prefix.priority && starts_operand(parser, operators.prefix))
        return begin_prefix(parser, name, operators.prefix, start);
    finish_atomic(parser, atom_value(name), start);
    if (needs_brackets_as_operand(operators)) {
        parser->priority = BARE_OPERATOR;
        parser->place = start;
    }
    return AFTER_TERM;
}

/* An open list or open curly has been passed, which with its close is the atom `empty`. */
static Expecting continue_bracket(Parser *parser, Awaits awaits, TokenKind close, Atom *empty, Place start)
{
    if (parser->token->kind != close) {
        begin(parser, awaits, empty, start);
        return BEFORE_TERM;
    }
    advance(parser);
    return continue_atom(parser, empty, start);
}

static Expecting before_term(Parser *parser)
{
    const Token *token = parser->token;
    if (token->kind > TOKEN_OPEN_CURLY)
        reject_before_term(parser);
    advance(parser);
    switch (token->kind) {
    case TOKEN_NAME:
        return continue_atom(parser, token->value.atom, token->start);
    case TOKEN_VARIABLE:
        return finish_atomic(parser, variable_named(parser, token->value.atom), token->start);
    case TOKEN_OPEN:
    case TOKEN_OPEN_CT:
        begin(parser, AWAITS_BRACKETED, NULL, token->start);
        return BEFORE_TERM;
    case TOKEN_OPEN_LIST:
        return continue_bracket(parser, AWAITS_ITEM, TOKEN_CLOSE_LIST, atom_nil, token->start);
    case TOKEN_OPEN_CURLY:
        return continue_bracket(parser, AWAITS_CURLY, TOKEN_CLOSE_CURLY, atom_curly, token->start);
    default:
        return finish_atomic(parser, token->value, token->start);
    }
}

/* ---- What follows a term */

/* The current token, which is passed, ends what the innermost bracket awaits. */
static void end_part(Parser *parser)
{
    reduce_all(parser);
    bool is_argument = innermost(parser)->awaits >= AWAITS_ARGUMENT; /* 6.3.3.1 */
    if (is_argument && parser->priority > ARGUMENT_PRIORITY && parser->priority != BARE_OPERATOR) {
        if (!parser->lexer.syntax.relaxed)
            reject(parser, CAUSE_ARGUMENT_PRIORITY, parser->place);
        note_extension(&parser->lexer, named("relaxed"), parser->place);
    }
    advance(parser);
}

static Expecting next_part(Parser *parser, Awaits awaits)
{
    end_part(parser);
    push_current(parser);
    innermost(parser)->awaits = awaits;
    return BEFORE_TERM;
}

static Expecting close_bracket(Parser *parser, Awaits awaits)
{
    end_part(parser);
    if (awaits == AWAITS_ITEM) {
        push_current(parser);
        finish_atomic(parser, empty_list(), parser->previous->start);
    }
    if (awaits == AWAITS_BRACKETED)
        pop_construct(parser);
    else if (awaits >= AWAITS_ITEM)
        finish_list(parser);
    else
        finish_compound(parser);
    return AFTER_TERM;
}

/* 6.3.4.3 */
static Expecting take_bar(Parser *parser)
{
    Operator op = operators_named(parser, atom_bar).infix;
    if (op.priority)
        return take_suffix(parser, atom_bar, op);
    if (parser->lexer.syntax.strict)
        reject_after_term(parser);
    note_extension(&parser->lexer, named("bar"), parser->token->start);
    return take_suffix(parser, functor_semicolon->name, (Operator){BAR_AS_SEMICOLON, SPECIFIER_XFY});
}

/* A name that is both infix and postfix is infix unless the term ends after it. */
static Operator suffix_named(Parser *parser, const Atom *name)
{
    Operators operators = operators_named(parser, name);
    if (operators.infix.priority && operators.postfix.priority && closing_token_follows(&parser->lexer))
        return operators.postfix;
    return suffix_of(operators);
}

static bool closes(TokenKind kind, Awaits awaits)
{
    if (awaits == AWAITS_BRACKETED || awaits == AWAITS_ARGUMENT)
        return kind == TOKEN_CLOSE;
    if (awaits == AWAITS_CURLY)
        return kind == TOKEN_CLOSE_CURLY;
    return awaits >= AWAITS_ITEM && kind == TOKEN_CLOSE_LIST;
}

static bool ends_read_term(const Parser *parser, TokenKind kind)
{
    return kind == TOKEN_END || (kind == TOKEN_END_OF_STREAM && parser->reading->wanted & END_IS_OPTIONAL);
}

static Expecting after_term(Parser *parser)
{
    const Token *token = parser->token;
    Awaits awaits = parser->constructs[parser->bracket].awaits;
    if (token->kind == TOKEN_COMMA && awaits < AWAITS_ARGUMENT)
        return take_suffix(parser, atom_comma, (Operator){COMMA_PRIORITY, SPECIFIER_XFY});
    if (token->kind == TOKEN_COMMA && awaits != AWAITS_TAIL)
        return next_part(parser, awaits);
    if (closes(token->kind, awaits))
        return close_bracket(parser, awaits);
    if (token->kind == TOKEN_NAME) {
        Operator op = suffix_named(parser, token->value.atom);
        if (op.priority)
            return take_suffix(parser, token->value.atom, op);
    }
    if (token->kind == TOKEN_BAR && awaits == AWAITS_ITEM)
        return next_part(parser, AWAITS_TAIL);
    if (token->kind == TOKEN_BAR &&
        (awaits < AWAITS_ARGUMENT || (awaits == AWAITS_ARGUMENT && parser->lexer.syntax.relaxed)))
        return take_bar(parser);
    if (awaits != AWAITS_READ_TERM || !ends_read_term(parser, token->kind))
        reject_after_term(parser);
    reduce_all(parser);
    return FINISHED;
}

void parse_read_term(Parser *parser)
{
    begin(parser, AWAITS_READ_TERM, NULL, parser->token->start);
    for (Expecting expecting = BEFORE_TERM; expecting != FINISHED;)
        expecting = expecting == BEFORE_TERM ? before_term(parser) : after_term(parser);
}
