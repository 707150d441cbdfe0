/* The part of arithmetic_function/1 that is in C. The rest is boot/system/functions.pl. */
#include "builtin/functions.h"
#include "arithmetic/evaluate.h"
#include "term/walk.h"

static struct {
    const Functor **functors;
    size_t count;
    size_t capacity;
} declared;

static bool is_declared(const Functor *functor)
{
    for (size_t i = 0; i < declared.count; i++)
        if (declared.functors[i] == functor)
            return true;
    return false;
}

void add_function(const Functor *functor)
{
    if (!is_declared(functor)) {
        declared.functors =
            make_room(declared.functors, declared.count, &declared.capacity, sizeof(Functor *));
        declared.functors[declared.count++] = functor;
        has_arithmetic_functions = true;
    }
}

bool uses_functions(Engine *engine, Value expression)
{
    if (!has_arithmetic_functions || calling_module(engine)->system)
        return false;
    Store *store = &engine->store;
    Value *bottom = store->work_top;
    Walk walk = {0};
    bool found = false;
    push_work(store, expression);
    while (!found && store->work_top != bottom) {
        Value term = pop_work(store);
        found = is_callable(term) && is_declared(principal_functor(term));
        if (is_compound(term) && !was_visited(&walk, term, NO_VALUE))
            for (size_t i = 0; i < arity_of(term); i++)
                push_work(store, argument(term, i));
    }
    store->work_top = bottom;
    return found;
}

bool continue_with_functions(Engine *engine, const char *name, const Value *args)
{
    Value goal = BOOT_GOAL(BOOT_CALL_WITH_FUNCTIONS, make_named(name, 2, args),
                           atom_value(calling_module(engine)->name));
    return continue_with(engine, goal, system_module);
}
