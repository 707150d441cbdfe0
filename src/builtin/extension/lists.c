/* The extensions on lists that are hot enough to be in C. */
#include "engine/builtin.h"

static bool is_list(Engine *engine, const Value *args)
{
    return is_nil(list_prefix(args[0]).tail);
}

/* '$skip_list'(Length, List, Tail). For a cyclic list, Tail is a cell of the cycle. */
static bool skip_list(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    ListPrefix prefix = list_prefix(args[1]);
    return unify(store, args[0], integer_value(prefix.length)) && unify(store, args[2], prefix.tail);
}

enum {
    CELLS_BETWEEN_CHECKS = 4096
};

/* '$drop_cells'(Count, List, Left, Rest): Rest comes after the first Count cells of List. If it has fewer,
 * Left says how many are lacking. */
static bool drop_cells(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    if (!is_small_integer(args[0]))
        return unify(store, args[2], args[0]) && unify(store, args[3], args[1]);
    size_t left = require_count(store, args[0]);
    Value list = args[1];
    for (; left > 0 && is_cons(list); left--, list = tail_of(list))
        if (left % CELLS_BETWEEN_CHECKS == 0)
            check_interrupt(store);
    return unify(store, args[2], integer_value(left)) && unify(store, args[3], list);
}

enum {
    LONG_LIST = 4096,
    CELL_SIZE = 2 * sizeof(Value)
};

/* A length that cannot fit is refused at once, and not after filling the memory. */
static Value list_of_variables(Store *store, size_t length)
{
    if (length > LONG_LIST)
        require_memory(length < SIZE_MAX / CELL_SIZE ? length * CELL_SIZE : SIZE_MAX);
    ListBuilder list = {0};
    while (length-- > 0) {
        list_add(&list, NO_VALUE);
        init_variable(store, list.end - 1);
    }
    return list_finish(&list);
}

static bool length(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    require_count_or_variable(store, args[1]);
    ListPrefix prefix = list_prefix(args[0]);
    if (is_nil(prefix.tail))
        return unify(store, args[1], integer_value(prefix.length));
    bool plain = is_variable(prefix.tail) && !is_attributed(prefix.tail);
    if (is_variable(args[1]) && (is_cons(prefix.tail) || (plain && same_value(prefix.tail, args[1]))))
        resource_error(store, "finite_memory");
    if (!is_variable(prefix.tail))
        return false;
    if (!plain || is_variable(args[1]))
        return continue_with(engine, MAKE("$grow_list", prefix.tail, integer_value(prefix.length), args[1]),
                             system_module);
    size_t wanted = require_count(store, args[1]);
    return wanted >= prefix.length &&
           unify(store, prefix.tail, list_of_variables(store, wanted - prefix.length));
}

static bool memberchk(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value sought = args[0], list = args[1], landmark = NO_VALUE, woken = store->woken;
    for (size_t steps = 1; is_cons(list) && !same_value(list, landmark); steps++, list = tail_of(list)) {
        if ((steps & (steps - 1)) == 0)
            landmark = list;
        Value element = head_of(list);
        if ((is_atom(sought) || is_small_integer(sought)) && !is_variable(element)) {
            if (same_value(sought, element))
                return true;
            continue;
        }
        Trial trial = begin_trial(store);
        bool unified = unify(store, sought, element);
        if (unified && same_value(store->woken, woken)) {
            keep_trial(store, trial);
            return true;
        }
        undo_trial(store, trial);
        if (unified)
            return continue_with(engine, MAKE("$member_if_woken_goals_agree", sought, list), system_module);
        check_interrupt(store);
    }
    if (is_variable(list))
        return unify(store, list, cons(sought, new_variable(store)));
    if (!is_nil(list))
        type_error(store, TYPE_LIST, list);
    return false;
}

const Builtin list_builtins[] = {
    {"is_list", 1, is_list}, {"$skip_list", 3, skip_list}, {"$drop_cells", 4, drop_cells},
    {"length", 2, length},   {"memberchk", 2, memberchk},  {0},
};
