/* Domains as a program writes them. */
#include "constraint/domain.h"
#include "term/atom.h"
#include "term/inspect.h"
#include "term/require.h"
#include "term/walk.h"

enum {
    DEEPEST_NESTING = 200 /* of /\ and \; a union may be of any length */
};

typedef struct {
    Store *store;
    Value whole;
} Notation;

static Bound read_bound(const Notation *notation, Value term, Bound infinity)
{
    require_instantiated(notation->store, term);
    if (!is_integer(term) && !same_value(term, infinity))
        named_domain_error(notation->store, "clpfd_domain", notation->whole);
    return term;
}

static void add_values(const Notation *notation, DomainBuilder *builder, Value values)
{
    for (;; values = argument(values, 1)) {
        bool is_last = !has_functor(values, functor_comma);
        Value value = read_bound(notation, is_last ? values : argument(values, 0), NO_VALUE);
        add_interval(builder, value, value);
        if (is_last)
            return;
    }
}

/* NOLINTNEXTLINE(misc-no-recursion): the depth is bounded */
static Domain read_union(const Notation *notation, Value term, int depth)
{
    Store *store = notation->store;
    if (depth > DEEPEST_NESTING)
        representation_error(store, LIMIT_TERM);
    DomainBuilder builder;
    begin_domain(&builder);
    const Value *bottom = store->work_top;
    for (push_work(store, term); store->work_top != bottom; check_interrupt(store)) {
        term = pop_work(store);
        if (is_named(term, "..", 2)) {
            Bound low = read_bound(notation, argument(term, 0), no_lower_bound);
            add_interval(&builder, low, read_bound(notation, argument(term, 1), no_upper_bound));
        } else if (is_named(term, "\\/", 2)) {
            push_work(store, argument(term, 1));
            push_work(store, argument(term, 0));
        } else if (is_named(term, "/\\", 2)) {
            Domain left = read_union(notation, argument(term, 0), depth + 1);
            add_domain(&builder, intersection(left, read_union(notation, argument(term, 1), depth + 1)));
        } else if (is_named(term, "\\", 1)) {
            add_domain(&builder, complement_of(read_union(notation, argument(term, 0), depth + 1)));
        } else if (has_functor(term, functor_curly)) {
            add_values(notation, &builder, argument(term, 0));
        } else if (!is_this_atom(term, atom_curly)) {
            add_interval(&builder, read_bound(notation, term, NO_VALUE), term);
        }
    }
    return finish_domain(&builder);
}

Domain domain_from_term(Store *store, Value term)
{
    if (is_named(term, "..", 2) && is_integer(argument(term, 0)) && is_integer(argument(term, 1)))
        return interval(argument(term, 0), argument(term, 1));
    if (!is_acyclic(store, term))
        representation_error(store, LIMIT_TERM);
    return read_union(&(Notation){store, term}, term, 0);
}

Value domain_as_term(Domain domain)
{
    Intervals each;
    view_intervals(&each, domain);
    Value term = each.count ? NO_VALUE : MAKE("..", integer_value(1), integer_value(0));
    for (size_t index = 0; index < each.count; index++) {
        Interval next = each.items[index];
        Value part =
            each.count > 1 && are_equal(next.low, next.high) ? next.low : MAKE("..", next.low, next.high);
        term = index ? MAKE("\\/", term, part) : part;
    }
    return term;
}
