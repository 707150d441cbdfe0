/* The extensions that sort: msort/2 and sort/4. */
#include "builtin/sorting.h"
#include "engine/builtin.h"

#include <string.h>

static bool msort(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    size_t length = require_list(store, args[0]);
    require_result_list(store, args[1]);
    return unify(store, args[1], sorted_list(store, args[0], length, (Ordering){0}));
}

static Ordering require_ordering(Store *store, Value key, Value order)
{
    size_t index = require_count(store, key);
    require_atom(store, order);
    bool ascending = is_named(order, "@<", 0) || is_named(order, "@=<", 0);
    bool descending = is_named(order, "@>", 0) || is_named(order, "@>=", 0);
    if (!ascending && !descending)
        domain_error(store, DOMAIN_ORDER, order);
    return (Ordering){index, descending, .unique = !strchr(order.atom->text, '=')};
}

/* sort(Key, Order, List, Sorted) */
static bool sort_on_key(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Ordering ordering = require_ordering(store, args[0], args[1]);
    size_t length = require_list(store, args[2]);
    require_result_list(store, args[3]);
    for (Value rest = args[2]; ordering.key && is_cons(rest); rest = tail_of(rest)) {
        require_compound(store, head_of(rest));
        if (arity_of(head_of(rest)) < ordering.key)
            raise_error(store, MAKE("existence_error", named("argument"), args[0], head_of(rest)));
    }
    return unify(store, args[3], sorted_list(store, args[2], length, ordering));
}

const Builtin sorting_builtins[] = {
    {"msort", 2, msort},
    {"sort", 4, sort_on_key},
    {0},
};
