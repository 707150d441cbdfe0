/* Turning if/3 and if//3 into (*->)/2. */
#include "engine/if.h"
#include "term/list.h"
#include "term/skeleton.h"

Value (*grammar_translator)(Store *store, Value body, Value before, Value after, bool strict);

bool calls_library_if(Store *store, Module *module, Functor *functor)
{
    const Procedure *procedure = visible_procedure(store, module, functor);
    return procedure && procedure->module->system;
}

static Value translate(Store *store, Value goal)
{
    Value taken = make_binary(functor_soft_if_then, argument(goal, 0), argument(goal, 1));
    Value body = make_binary(functor_semicolon, taken, argument(goal, 2));
    if (arity_of(goal) > 3)
        body = grammar_translator(store, body, argument(goal, 3), argument(goal, 4), false);
    return convert_to_body(store, body, false);
}

/* A variable that is written as a goal is opaque to cut (7.6.2 a), whatever it stands for by now. So the
 * skeleton is translated with new variables, which get their values afterwards. */
static Value translate_written(Store *store, Value goal)
{
    const Excerpt *excerpt =
        goal.environment && !goal.skeleton->slot_count ? excerpt_of(store, goal.skeleton) : NULL;
    Value blank = instantiate(store, excerpt ? excerpt->skeleton : goal.skeleton);
    Value body = translate(store, blank);
    for (size_t slot = 0; goal.environment && slot < blank.skeleton->slot_count; slot++)
        put(&blank.environment[slot], read_cell(&goal.environment[excerpt ? excerpt->slots[slot] : slot]));
    return body;
}

Subgoal construct_for_if(Engine *engine, Subgoal subgoal)
{
    Store *store = &engine->store;
    Value goal = subgoal.activator;
    subgoal.activator = is_assignable(goal) ? translate(store, goal) : translate_written(store, goal);
    subgoal.kind = subgoal_kind(engine, subgoal.module);
    subgoal.layout = empty_list();
    return subgoal;
}
