/* Extensions that relate integers, and the seed of the random ones. */
#include "arithmetic/evaluate.h"
#include "engine/builtin.h"
#include "term/integer.h"

static bool between(Engine *engine, const Value *args, Progress *progress)
{
    Store *store = &engine->store;
    Value high = args[1];
    Value *next = &progress->terms[0];
    if (!progress->resumed) {
        require_integer(store, args[0]);
        if (!is_named(high, "inf", 0) && !is_named(high, "infinite", 0))
            require_integer(store, high);
        require_integer_or_variable(store, args[2]);
        *next = is_integer(args[2]) ? args[2] : args[0];
        if (compare_integers(*next, args[0]) < 0 || (is_integer(high) && compare_integers(*next, high) > 0))
            return false;
        if (is_integer(args[2]))
            return true;
    }
    Value current = get(next);
    if (is_small_integer(current) && is_small_integer(high)) {
        progress->more = current.integer < high.integer;
        next->integer += progress->more;
    } else {
        progress->more = is_atom(high) || compare_integers(current, high) < 0;
        *next = add_integers(current, integer_value(1));
    }
    return unify(store, args[2], current);
}

static bool succ(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    require_count_or_variable(store, args[0]);
    require_count_or_variable(store, args[1]);
    if (is_integer(args[0]))
        return unify(store, args[1], add_integers(args[0], integer_value(1)));
    return require_count(store, args[1]) > 0 &&
           unify(store, args[0], subtract_integers(args[1], integer_value(1)));
}

static bool plus(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    for (size_t i = 0; i < 3; i++)
        require_integer_or_variable(store, args[i]);
    if (is_integer(args[0]) && is_integer(args[1]))
        return unify(store, args[2], add_integers(args[0], args[1]));
    size_t known = is_integer(args[0]) ? 0 : 1;
    require_instantiated(store, args[known]);
    require_instantiated(store, args[2]);
    return unify(store, args[1 - known], subtract_integers(args[2], args[known]));
}

/* The two operands are the first arguments, and the parts of the result the last. */
static bool relate_to_parts(Store *store, const Value *args, Parts (*operation)(Store *, Value, Value))
{
    require_integer(store, args[0]);
    require_integer(store, args[1]);
    Parts parts = operation(store, args[0], args[1]);
    return unify(store, args[2], parts.whole) && unify(store, args[3], parts.remainder);
}

static bool divmod(Engine *engine, const Value *args)
{
    return relate_to_parts(&engine->store, args, floored_division);
}

static bool nth_integer_root_and_remainder(Engine *engine, const Value *args)
{
    return relate_to_parts(&engine->store, args, integer_root);
}

static bool set_random(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    require_instantiated(store, args[0]);
    if (!is_named(args[0], "seed", 1))
        raise_error(store, MAKE(is_compound(args[0]) ? "domain_error" : "type_error", named("random_option"),
                                args[0]));
    Value seed = argument(args[0], 0);
    require_instantiated(store, seed);
    if (is_named(seed, "random", 0))
        seed_random_by_clock();
    else if (is_number(seed))
        seed_random(is_float(seed) ? integer_value(seed.bits) : seed);
    else
        named_type_error(store, "seed", seed);
    return true;
}

const Builtin integer_builtins[] = {
    {"between", 3, .re_executable = between},
    {"succ", 2, succ},
    {"plus", 3, plus},
    {"divmod", 4, divmod},
    {"nth_integer_root_and_remainder", 4, nth_integer_root_and_remainder},
    {"set_random", 1, set_random},
    {0},
};
