/* tuples_in([Tuple], Rows) #<==> Truth. The rows are as long as the tuple, and lie end to end in a vector. */
#include "constraint/solver.h"

static bool may_equal(Vector tuple, Vector row)
{
    for (size_t place = 0; place < tuple.count; place++)
        if (!may_be(item(tuple, place), item(row, place)))
            return false;
    return true;
}

/* What the rows that may match have in one place. */
static Domain matching_values(Vector tuple, Vector rows, size_t place)
{
    DomainBuilder values;
    begin_domain(&values);
    for (size_t start = 0; start + tuple.count <= rows.count; start += tuple.count) {
        check_interrupt(solver.store);
        if (may_equal(tuple, (Vector){rows.items + start, tuple.count}))
            add_interval(&values, item(rows, start + place), item(rows, start + place));
    }
    return finish_domain(&values);
}

static bool reified_tuple(Constraint *constraint)
{
    Vector tuple = vector_operand(constraint, 0);
    Vector rows = vector_operand(constraint, 1);
    Value truth = operand(constraint, 2);
    size_t unknowns = 0;
    size_t last_unknown = 0;
    for (size_t place = 0; place < tuple.count; place++) {
        if (is_variable(item(tuple, place))) {
            unknowns++;
            last_unknown = place;
        }
    }
    Domain values = tuple.count ? matching_values(tuple, rows, last_unknown) : EMPTY_DOMAIN;
    if (is_empty(values))
        return finish(constraint) && fix(truth, integer_value(0));
    if (unknowns <= 1 && is_subset(domain_of(item(tuple, last_unknown)), values))
        return finish(constraint) && fix(truth, integer_value(1));
    if (is_variable(truth))
        return true;
    if (!truth.integer)
        return unknowns > 1 ||
               (finish(constraint) && narrow(item(tuple, last_unknown), complement_of(values)));
    for (size_t place = 0; place < tuple.count; place++)
        if (!narrow(item(tuple, place), matching_values(tuple, rows, place)))
            return false;
    return true;
}

Propagator reified_tuple_propagators[] = {
    {"reified_tuple", "DUv", reified_tuple},
    {0},
};
