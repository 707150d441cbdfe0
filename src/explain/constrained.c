/* A file apart, as the solver and the observers each have their own meaning for a Record. */
#include "explain/constrained.h"
#include "constraint/solver.h"
#include "term/list.h"

#include <string.h>

bool has_solver(void)
{
    return solver.store != NULL;
}

bool is_constraint_module(const Atom *name)
{
    return name == record_shape.module.atom || strncmp(name->text, "$fd_", strlen("$fd_")) == 0;
}

Domain own_domain(Value term)
{
    return is_variable(term) && record_at(term) ? domain_of(term) : NO_VALUE;
}

/* Not every such variable has a domain: the order of zcompare/3 has none. */
bool are_constraints_due(const Store *store)
{
    for (Value rest = store->woken; is_cons(rest); rest = tail_of(rest))
        for (Value chain = argument(head_of(rest), 0); is_compound(chain); chain = argument(chain, 2))
            if (is_atom(argument(chain, 0)) && is_constraint_module(argument(chain, 0).atom))
                return true;
    return false;
}
