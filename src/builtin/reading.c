/* Reading a term as a list of read-options (7.10.3) asks. */
#include "builtin/reading.h"
#include "builtin/io.h"
#include "builtin/spelling.h"
#include "syntax/reader.h"

static bool accepts_operators(Store *store, Value list)
{
    if (!is_nil(list_prefix(list).tail))
        return false;
    for (; is_cons(list); list = tail_of(list)) {
        Value op = head_of(list);
        if (!is_named(op, "op", 3) || !accepts_natural(store, argument(op, 0)) ||
            argument(op, 0).integer > MAX_PRIORITY || specifier_of(argument(op, 1)) < 0 ||
            !is_atom(argument(op, 2)))
            return false;
    }
    return true;
}

/* 7.10.3. Those up to READ_TEXT give results. */
enum {
    READ_VARIABLES,
    READ_VARIABLE_NAMES,
    READ_SINGLETONS,
    READ_LAYOUT,
    READ_TERM_POSITION,
    READ_EXTENSIONS,
    READ_NOTES,
    READ_TEXT,
    READ_SYNTAX_ERRORS,
    READ_CYCLES,
    READ_DOUBLE_QUOTES,
    READ_BACK_QUOTES,
    READ_OPERATORS,
    READ_STRICT,
    READ_RELAXED,
    READ_OPTION_COUNT
};

static const Option read_options[READ_OPTION_COUNT + 1] = {
    [READ_VARIABLES] = {"variables"},
    [READ_VARIABLE_NAMES] = {"variable_names"},
    [READ_SINGLETONS] = {"singletons"},
    [READ_LAYOUT] = {"layout", .extension = true},
    [READ_TERM_POSITION] = {"term_position", .extension = true},
    [READ_EXTENSIONS] = {"$extensions", .extension = true},
    [READ_NOTES] = {"$notes", .extension = true},
    [READ_TEXT] = {"$text", .extension = true},
    [READ_SYNTAX_ERRORS] = {"syntax_errors", SYNTAX_ERRORS_NAMES, .extension = true},
    [READ_CYCLES] = {"cycles", BOOLEAN_NAMES, .extension = true},
    [READ_DOUBLE_QUOTES] = {"double_quotes", QUOTES_NAMES, .extension = true},
    [READ_BACK_QUOTES] = {"back_quotes", QUOTES_NAMES, .extension = true},
    [READ_OPERATORS] = {"$operators", .accepts = accepts_operators, .extension = true},
    [READ_STRICT] = {"$strict", BOOLEAN_NAMES, .extension = true},
    [READ_RELAXED] = {"$relaxed", BOOLEAN_NAMES, .extension = true},
};

typedef struct {
    Reading reading;
    Value results; /* Row-Argument for each option that gives a result */
    SyntaxErrors on_error;
    bool cycles;
} Request;

static void apply_option(Request *request, size_t option, Value value)
{
    static const unsigned wants[READ_OPTION_COUNT] = {[READ_VARIABLES] = WANT_VARIABLES,
                                                      [READ_VARIABLE_NAMES] = WANT_VARIABLES,
                                                      [READ_SINGLETONS] = WANT_VARIABLES,
                                                      [READ_LAYOUT] = WANT_LAYOUT,
                                                      [READ_EXTENSIONS] = WANT_EXTENSIONS,
                                                      [READ_NOTES] = WANT_EXTENSIONS | WANT_CHOICES,
                                                      [READ_TEXT] = WANT_TEXT};
    request->reading.wanted |= wants[option];
    if (option <= READ_TEXT)
        request->results =
            cons(make_binary(functor_pair, integer_value((int64_t)option), value), request->results);
    else if (option == READ_SYNTAX_ERRORS)
        request->on_error = (SyntaxErrors)value.integer;
    else if (option == READ_CYCLES)
        request->cycles = value.integer;
    else if (option == READ_DOUBLE_QUOTES)
        request->reading.syntax.double_quotes = (DoubleQuotes)value.integer;
    else if (option == READ_BACK_QUOTES)
        request->reading.syntax.back_quotes = (DoubleQuotes)value.integer;
    else if (option == READ_OPERATORS)
        request->reading.syntax.more_operators = value;
    else if (option == READ_STRICT)
        set_strict(&request->reading.syntax, value.integer);
    else if (option == READ_RELAXED && value.integer)
        relax(&request->reading.syntax);
}

/* Errors b to e of 8.14.1.3. `args` are all those of the call. */
static void prepare(Engine *engine, const Value *args, Value target, Value options, Request *request)
{
    Store *store = &engine->store;
    request->reading.syntax = current_syntax(store);
    request->results = empty_list();
    request->reading.goal = make_term(engine->builtin->functor, args);
    require_instantiated_options(store, options);
    require_stream_or_alias(store, target);
    require_list(store, options);
    for (options = known_options(store, options, read_options); is_cons(options);
         options = tail_of(options)) {
        Value value;
        size_t option = require_option(engine, head_of(options), read_options, DOMAIN_READ_OPTION, &value);
        apply_option(request, option, value);
    }
}

static Value result_for(const Reading *reading, size_t option)
{
    switch (option) {
    case READ_VARIABLES:
        return reading->variables;
    case READ_VARIABLE_NAMES:
        return reading->variable_names;
    case READ_SINGLETONS:
        return reading->singletons;
    case READ_LAYOUT:
        return reading->layout;
    case READ_TERM_POSITION:
        return position_term(reading->start);
    case READ_TEXT:
        return reading->text;
    default:
        return reading->extensions;
    }
}

/* Undoes what the writer does to a cyclic term. Anything but @(Template, [Variable = Term, ...]) stays as it
 * is. */
static Value tie_cycles(Store *store, Value term)
{
    if (!is_named(term, "@", 2) || !is_nil(list_prefix(argument(term, 1)).tail))
        return term;
    for (Value list = argument(term, 1); is_cons(list); list = tail_of(list)) {
        if (!has_functor(head_of(list), functor_equal) || !is_variable(argument(head_of(list), 0)))
            return term;
    }
    for (Value list = argument(term, 1); is_cons(list); list = tail_of(list))
        unify(store, argument(head_of(list), 0), argument(head_of(list), 1));
    return argument(term, 0);
}

static bool unify_results(Store *store, const Request *request, Value result, Value term)
{
    bool unified = unify(store, result, request->cycles ? tie_cycles(store, term) : term);
    for (Value list = request->results; unified && is_cons(list); list = tail_of(list)) {
        Value pair = head_of(list);
        unified = unify(store, argument(pair, 1), result_for(&request->reading, argument(pair, 0).integer));
    }
    return unified;
}

bool read_from(Engine *engine, const Value *args, Value target, Value result, Value options)
{
    Store *store = &engine->store;
    Request request = {.on_error =
                           calling_module(engine)->system ? SYNTAX_ERRORS_ERROR : store->flags.syntax_errors};
    prepare(engine, args, target, options, &request);
    Stream *stream = require_text_input(engine, target);
    if (request.on_error != SYNTAX_ERRORS_ERROR) {
        Value action = nth_choice(SYNTAX_ERRORS_NAMES, request.on_error);
        return continue_with(
            engine, BOOT_GOAL(BOOT_READ_DESPITE_ERRORS, action, stream_term(stream), result, options),
            system_module);
    }
    Value term = read_term(store, stream, &request.reading);
    return unify_results(store, &request, result, is_none(term) ? atom_value(atom_end_of_file) : term);
}

bool read_from_text(Engine *engine, const Value *args, Value text, Value result, Value options)
{
    Store *store = &engine->store;
    Request request = {0};
    const Atom *atom = is_atom(text) ? text.atom : require_any_text(store, text);
    prepare(engine, args, NO_VALUE, options, &request);
    if (request.on_error != SYNTAX_ERRORS_ERROR) {
        Value action = nth_choice(SYNTAX_ERRORS_NAMES, request.on_error);
        return continue_with(engine,
                             BOOT_GOAL(BOOT_READ_DESPITE_ERRORS, action, MAKE("text", text), result, options),
                             system_module);
    }
    return unify_results(store, &request, result,
                         read_term_from_text(store, atom->text, atom->size, &request.reading));
}
