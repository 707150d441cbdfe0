/* Extensions that read and write terms. */
#include "builtin/io.h"
#include "builtin/reading.h"
#include "builtin/text/arguments.h"
#include "builtin/writing.h"
#include "syntax/clauses.h"

static Value naming_option(Value bindings)
{
    return cons(MAKE("variable_names", bindings), empty_list());
}

static bool read_variables(Engine *engine, const Value *args)
{
    const Value *rest = args;
    Value target = take_target(engine, &rest, 3);
    return read_from(engine, args, target, rest[0], naming_option(rest[1]));
}

static bool read_term_from_atom(Engine *engine, const Value *args)
{
    return read_from_text(engine, args, args[0], args[1], args[2]);
}

static bool atom_to_term(Engine *engine, const Value *args)
{
    return read_from_text(engine, args, args[0], args[1], naming_option(args[2]));
}

static bool term_to_atom(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    if (!is_variable(args[1]))
        return read_from_text(engine, args, args[1], args[0], empty_list());
    return unify(store, args[1], atom_value(written_text(store, args[0], AS_WRITEQ)));
}

static bool term_string(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value list = engine->builtin->functor->arity == 3 ? args[2] : empty_list();
    if (!is_variable(args[1]))
        return read_from_text(engine, args, args[1], args[0], list);
    WriteOptions options = {.quoted = true};
    apply_write_options(engine, list, &options);
    return unify_string(store, args[1], written_text(store, args[0], &options));
}

static bool writeln(Engine *engine, const Value *args)
{
    put_code(write_as(engine, args, AS_WRITE), '\n');
    return true;
}

static bool display(Engine *engine, const Value *args)
{
    write_as(engine, args, &(WriteOptions){.ignore_ops = true});
    return true;
}

static bool displayq(Engine *engine, const Value *args)
{
    write_as(engine, args, AS_CANONICAL);
    return true;
}

static bool print(Engine *engine, const Value *args)
{
    Value target = take_target(engine, &args, 2);
    return write_with_list(engine, target, args[0], print_options(engine));
}

static bool portray_clause(Engine *engine, const Value *args)
{
    Stream *stream = require_text_output(engine, take_target(engine, &args, 2));
    write_clause(&engine->store, stream, args[0], AS_WRITEQ);
    return true;
}

static bool portray_clause_3(Engine *engine, const Value *args)
{
    WriteOptions options = {.quoted = true};
    bool portrayed;
    Stream *stream = prepare_writing(engine, args[0], args[2], &options, &portrayed);
    write_clause(&engine->store, stream, args[1], &options);
    return true;
}

const Builtin term_input_output_extensions[] = {
    {"read_variables", 2, read_variables},
    {"read_variables", 3, read_variables},
    {"read_term_from_atom", 3, read_term_from_atom},
    {"atom_to_term", 3, atom_to_term},
    {"term_to_atom", 2, term_to_atom},
    {"term_string", 2, term_string},
    {"term_string", 3, term_string},
    {"writeln", 1, writeln},
    {"writeln", 2, writeln},
    {"display", 1, display},
    {"display", 2, display},
    {"displayq", 1, displayq},
    {"displayq", 2, displayq},
    {"print", 1, print},
    {"print", 2, print},
    {"portray_clause", 1, portray_clause},
    {"portray_clause", 2, portray_clause},
    {"portray_clause", 3, portray_clause_3},
    {0},
};
