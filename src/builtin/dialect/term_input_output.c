/* Writing terms, where SWI-Prolog differs in more than its style (syntax/style.h). */
#include "builtin/io.h"
#include "builtin/reading.h"
#include "builtin/writing.h"

static bool term_to_atom(Engine *engine, const Value *args)
{
    if (!is_variable(args[1]))
        return read_from_text(engine, args, args[1], args[0], empty_list());
    const Atom *text = written_text(&engine->store, args[0], &(WriteOptions){.quoted = true});
    return unify(&engine->store, args[1], atom_value(text));
}

static bool display(Engine *engine, const Value *args)
{
    write_as(engine, args, &(WriteOptions){.quoted = true, .ignore_ops = true});
    return true;
}

const Builtin dialect_term_input_output[] = {
    {"term_to_atom", 2, term_to_atom},
    {"display", 1, display},
    {"display", 2, display},
    {0},
};
