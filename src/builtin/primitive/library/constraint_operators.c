/* The operators of library(clpfd), for the loader and the messages, which need them before it is open. */
#include "builtin/constraints.h"

static void add_if_operator(ListBuilder *list, Atom *name, Operator op)
{
    if (op.priority)
        list_add(list, MAKE("op", integer_value(op.priority), named(specifier_names[op.specifier]),
                            atom_value(name)));
}

/* '$constraint_operators'(-Operators): those of library(clpfd), as op/3 terms with one name each. */
static bool constraint_operators(Engine *engine, const Value *args)
{
    OperatorTable table = {0};
    add_constraint_operators(&table);
    ListBuilder list = {0};
    for (const OperatorEntry *entry = table.entries; entry < table.entries + table.capacity; entry++) {
        add_if_operator(&list, entry->name, entry->operators.prefix);
        add_if_operator(&list, entry->name, entry->operators.infix);
    }
    return unify(&engine->store, args[0], list_finish(&list));
}

/* '$soften_prefix_operator'(+Name): it now counts as an extension, and so is an atom before an infix
 * operator, as in # - wall. */
static bool soften_prefix_operator(Engine *engine, const Value *args)
{
    const Atom *name = require_atom(&engine->store, args[0]);
    Operator op = find_operators(&current_operators, name, false).prefix;
    op.extension = true;
    if (op.priority)
        define_operators(&current_operators, name->text, op);
    return true;
}

const Builtin constraint_operator_primitives[] = {
    {"$constraint_operators", 1, constraint_operators},
    {"$soften_prefix_operator", 1, soften_prefix_operator},
    {0},
};
