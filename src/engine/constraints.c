/* The names of the comparisons. */
#include "engine/constraints.h"
#include "term/atom.h"

bool (*wakes_constraints)(Value woken);

unsigned accepted_by_constraint(const Functor *functor)
{
    static const char *const names[] = {
        [LESS] = "#<",
        [EQUAL] = "#=",
        [LESS | EQUAL] = "#=<",
        [GREATER] = "#>",
        [LESS | GREATER] = "#\\=",
        [GREATER | EQUAL] = "#>=",
    };
    if (functor->arity != 2 || functor->name->text[0] != '#')
        return 0;
    for (unsigned accepted = LESS; accepted < COUNT_OF(names); accepted++)
        if (is_named(atom_value(functor->name), names[accepted], 0))
            return accepted;
    return 0;
}
