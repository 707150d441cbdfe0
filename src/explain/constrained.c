/* A file apart, as the solver and the observers each have their own meaning for a Record. */
#include "explain/constrained.h"
#include "constraint/variable.h"
#include "engine/constraints.h"

bool has_solver(void)
{
    return wakes_constraints != NULL;
}

Domain own_domain(Value term)
{
    return is_variable(term) && record_at(term) ? domain_of(term) : NO_VALUE;
}

bool are_constraints_due(const Store *store)
{
    return wakes_constraints(store->woken);
}
