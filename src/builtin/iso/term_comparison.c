/* Term comparison (8.4). */
#include "builtin/sorting.h"
#include "engine/builtin.h"

/* 8.4.1 */
static bool identical(Engine *engine, const Value *args)
{
    return are_identical(&engine->store, args[0], args[1]);
}

static bool not_identical(Engine *engine, const Value *args)
{
    return !are_identical(&engine->store, args[0], args[1]);
}

static bool term_less(Engine *engine, const Value *args)
{
    return compare_terms(&engine->store, args[0], args[1]) < 0;
}

static bool term_less_or_equal(Engine *engine, const Value *args)
{
    return compare_terms(&engine->store, args[0], args[1]) <= 0;
}

static bool term_greater(Engine *engine, const Value *args)
{
    return compare_terms(&engine->store, args[0], args[1]) > 0;
}

static bool term_greater_or_equal(Engine *engine, const Value *args)
{
    return compare_terms(&engine->store, args[0], args[1]) >= 0;
}

/* 8.4.2 */
static bool compare(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value order = args[0];
    require_atom_or_variable(store, order);
    if (is_atom(order) && order.atom != atom_less && order.atom != atom_equal && order.atom != atom_greater)
        domain_error(store, DOMAIN_ORDER, order);
    int sign = compare_terms(store, args[1], args[2]);
    return unify(store, order, atom_value(sign < 0 ? atom_less : sign > 0 ? atom_greater : atom_equal));
}

/* 8.4.3 */
static bool sort(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    size_t length = require_list(store, args[0]);
    require_result_list(store, args[1]);
    return unify(store, args[1], sorted_list(store, args[0], length, (Ordering){.unique = true}));
}

static void require_pairs_or_variables(Store *store, Value list)
{
    for (; is_cons(list); list = tail_of(list))
        if (!is_variable(head_of(list)) && !has_functor(head_of(list), functor_pair))
            type_error(store, TYPE_PAIR, head_of(list));
}

/* 8.4.4 */
static bool keysort(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    size_t length = require_list(store, args[0]);
    require_result_list(store, args[1]);
    for (Value rest = args[0]; is_cons(rest); rest = tail_of(rest))
        require_instantiated(store, head_of(rest));
    require_pairs_or_variables(store, args[0]);
    require_pairs_or_variables(store, args[1]);
    return unify(store, args[1], sorted_list(store, args[0], length, (Ordering){.key = 1}));
}

const Builtin term_comparison_builtins[] = {
    {"==", 2, identical, .subclause = "8.4.1"},    {"\\==", 2, not_identical, .subclause = "8.4.1"},
    {"@<", 2, term_less, .subclause = "8.4.1"},    {"@=<", 2, term_less_or_equal, .subclause = "8.4.1"},
    {"@>", 2, term_greater, .subclause = "8.4.1"}, {"@>=", 2, term_greater_or_equal, .subclause = "8.4.1"},
    {"compare", 3, compare, .subclause = "8.4.2"}, {"sort", 2, sort, .subclause = "8.4.3"},
    {"keysort", 2, keysort, .subclause = "8.4.4"}, {0},
};
