/* The contexts of errors. */
#include "engine/context.h"
#include "engine/in_place.h"
#include "engine/plan.h"
#include "term/inspect.h"

static Value current_goal(Engine *engine)
{
    if (engine->builtin)
        return make_term(engine->builtin->functor, engine->frame->slots);
    if (engine->goal->kind == GOAL_IN_PLACE)
        return goal_in_place(engine);
    return planned_goal_in_place(engine, engine->goal, engine->frame);
}

/* Evaluation concerns the second argument of is/2. Otherwise the argument is the culprit itself, or the only
 * one that is not ground when one is needed. 0 is for "unknown". */
static Value argument_number(Store *store, Value goal, Value culprit)
{
    if (is_named(goal, "is", 2))
        return integer_value(2);
    size_t found = 0;
    for (size_t index = 0; is_compound(goal) && index < arity_of(goal); index++) {
        Value term = argument(goal, index);
        if (!is_none(culprit) && same_value(term, culprit))
            return integer_value((int64_t)index + 1);
        if (is_none(culprit) && !is_ground(store, term)) {
            if (found)
                return integer_value(0);
            found = index + 1;
        }
    }
    return integer_value((int64_t)found);
}

static Value context_for(Store *store, Value formal, Value goal)
{
    Value zero = integer_value(0);
    if (is_named(formal, "instantiation_error", 0))
        return MAKE("instantiation_error", goal, argument_number(store, goal, NO_VALUE));
    if (!is_compound(formal))
        return NO_VALUE;
    const char *name = name_of(formal)->text;
    Value first = argument(formal, 0);
    Value last = argument(formal, arity_of(formal) - 1);
    Value number = argument_number(store, goal, last);
    if (is_named(formal, "type_error", 2) || is_named(formal, "domain_error", 2))
        return MAKE(name, goal, number, first, last);
    if (is_named(formal, "existence_error", 2))
        return MAKE(name, goal, number, first, last, zero);
    if (is_named(formal, "permission_error", 3))
        return MAKE(name, goal, first, argument(formal, 1), last, zero);
    if (is_named(formal, "uninstantiation_error", 1) || is_named(formal, "representation_error", 1))
        return MAKE(name, goal, number, first);
    if (is_named(formal, "evaluation_error", 1))
        return MAKE(name, goal, number, first, zero);
    if (is_named(formal, "resource_error", 1))
        return MAKE(name, goal, first);
    return NO_VALUE;
}

Value with_context(Engine *engine, Value ball)
{
    if (!has_functor(ball, functor_error))
        return ball;
    Value formal = argument(ball, 0);
    Value context = argument(ball, 1);
    bool lacks_goal = is_named(context, "syntax_error", 5) && is_variable(argument(context, 0));
    Value goal = is_variable(context) || lacks_goal ? current_goal(engine) : NO_VALUE;
    if (is_none(goal))
        return ball;
    if (lacks_goal)
        context = MAKE("syntax_error", goal, argument(context, 1), argument(context, 2), argument(context, 3),
                       argument(context, 4));
    else
        context = context_for(&engine->store, formal, goal);
    return is_none(context) ? ball : make_binary(functor_error, formal, context);
}
