/* All solutions (8.10). findall/3 is in engine/control.c, and the later steps of the others in
 * boot/system/solutions.pl. */
#include "engine/builtin.h"
#include "term/inspect.h"

/* 7.1.6.3. The existential variables (7.1.1.3) are added to `*bound`. */
static Value iterated_goal(Store *store, Value term, Module **module, Value *bound)
{
    term = strip_module(term, module);
    for (size_t count = 1; has_functor(term, functor_caret); count++) {
        if (count == 1024 && !is_acyclic(store, term))
            representation_error(store, LIMIT_TERM);
        *bound = cons(argument(term, 0), *bound);
        term = strip_module(argument(term, 1), module);
    }
    return term;
}

/* 7.1.1.4, as a list. */
static Value free_variables(Store *store, Value goal, Value bound)
{
    bound = variables_of(store, bound);
    Value variables = variables_of(store, make_binary(functor_pair, bound, goal));
    for (; is_cons(bound); bound = tail_of(bound))
        variables = tail_of(variables);
    return variables;
}

/* 8.10.2.3, and 8.10.2.1 a and b. */
static bool collect_by_witness(Engine *engine, const Value *args, BootCall steps)
{
    Store *store = &engine->store;
    Module *module = calling_module(engine);
    Value bound = args[0];
    Value goal = iterated_goal(store, args[1], &module, &bound);
    require_callable(store, goal);
    require_result_list(store, args[2]);
    Value witness = free_variables(store, goal, bound);
    goal = convert_to_body(store, goal, module->strict);
    return continue_with(engine, BOOT_GOAL(steps, witness, args[0], qualify(module, goal), args[2]),
                         system_module);
}

/* 8.10.2 */
static bool bagof(Engine *engine, const Value *args)
{
    return collect_by_witness(engine, args, BOOT_BAGOF);
}

/* 8.10.3 */
static bool setof(Engine *engine, const Value *args)
{
    return collect_by_witness(engine, args, BOOT_SETOF);
}

const Builtin all_solutions_builtins[] = {
    {"bagof", 3, bagof, .subclause = "8.10.2"},
    {"setof", 3, setof, .subclause = "8.10.3"},
    {0},
};
