/* The extensions on lists that are hot enough to be in C. */
#include "engine/builtin.h"

static bool is_list(Engine *engine, const Value *args)
{
    return is_nil(list_prefix(args[0]).tail);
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
        return continue_with(engine,
                             BOOT_GOAL(BOOT_GROW_LIST, prefix.tail, integer_value(prefix.length), args[1]),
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
            return continue_with(engine, BOOT_GOAL(BOOT_MEMBER_IF_WOKEN_GOALS_AGREE, sought, list),
                                 system_module);
        check_interrupt(store);
    }
    if (is_attributed(list))
        return continue_with(engine, BOOT_GOAL(BOOT_MEMBER_IF_WOKEN_GOALS_AGREE, sought, list),
                             system_module);
    if (is_variable(list))
        return unify(store, list, cons(sought, new_variable(store)));
    if (!is_nil(list))
        type_error(store, TYPE_LIST, list);
    return false;
}

const Builtin list_builtins[] = {
    {"is_list", 1, is_list},
    {"length", 2, length},
    {"memberchk", 2, memberchk},
    {0},
};
