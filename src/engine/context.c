/* The contexts of errors. */
#include "engine/context.h"
#include "engine/control.h"
#include "engine/in_place.h"
#include "engine/library_call.h"
#include "engine/plan.h"
#include "term/inspect.h"
#include "term/list.h"
#include "term/unify.h"

static Value current_goal(Engine *engine)
{
    if (engine->builtin)
        return make_term(engine->builtin->functor, engine->frame->slots);
    if (engine->goal->kind == GOAL_IN_PLACE)
        return goal_in_place(engine);
    if (engine->goal->kind == GOAL_RESUME)
        return goal_being_installed(engine);
    if (engine->goal->kind == GOAL_LITERAL)
        return top_subgoal((Subgoals){engine->goal, engine->frame}).activator;
    return planned_goal_in_place(engine, engine->goal, engine->frame);
}

/* 0 is for "unknown". The program never hears of a primitive that it has not called itself. */
static Value goal_to_blame(Engine *engine, Value ball)
{
    Value goal = library_call_to_blame(engine, ball).goal;
    if (!is_none(goal))
        return goal;
    goal = current_goal(engine);
    bool is_the_systems = engine->goal->module && engine->goal->module->system;
    if (is_none(goal) || (is_the_systems && principal_functor(goal)->name->text[0] == '$'))
        return integer_value(0);
    return goal;
}

/* ---- The argument at fault. 0 is for "unknown". */

static size_t count_of_arguments(Value goal)
{
    return is_compound(goal) ? arity_of(goal) : 0;
}

/* The only one that is not ground. */
static size_t uninstantiated_argument(Store *store, Value goal)
{
    size_t found = 0;
    for (size_t index = 0; index < count_of_arguments(goal); index++) {
        if (is_ground(store, argument(goal, index)))
            continue;
        if (found)
            return 0;
        found = index + 1;
    }
    return found;
}

/* A library may blame a copy of an argument, or one with the caller's module in front. */
static bool stands_for(Store *store, Value culprit, Value term)
{
    return are_identical(store, culprit, term) ||
           (has_functor(culprit, functor_colon) && are_identical(store, argument(culprit, 1), term));
}

static bool is_element(Store *store, Value culprit, Value list)
{
    for (size_t left = list_prefix(list).length; left > 0 && is_cons(list); left--, list = tail_of(list))
        if (stands_for(store, culprit, head_of(list)))
            return true;
    return false;
}

/* The culprit itself, or else a list that has it. */
static size_t argument_with(Store *store, Value goal, Value culprit)
{
    for (size_t index = 0; index < count_of_arguments(goal); index++)
        if (stands_for(store, culprit, argument(goal, index)))
            return index + 1;
    for (size_t index = 0; index < count_of_arguments(goal); index++)
        if (is_element(store, culprit, argument(goal, index)))
            return index + 1;
    return 0;
}

/* Evaluation concerns the second argument of is/2. */
static Value argument_number(Store *store, Value goal, Value culprit)
{
    if (is_named(goal, "is", 2))
        return integer_value(2);
    return integer_value((int64_t)(is_none(culprit) ? uninstantiated_argument(store, goal)
                                                    : argument_with(store, goal, culprit)));
}

/* ---- The forms */

Value long_form(Store *store, Value formal, Value goal, Value reason)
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
        return MAKE(name, goal, number, first, last, reason);
    if (is_named(formal, "existence_error", 3))
        return MAKE(name, goal, number, first, argument(formal, 1), reason);
    if (is_named(formal, "permission_error", 3))
        return MAKE(name, goal, first, argument(formal, 1), last, reason);
    if (is_named(formal, "uninstantiation_error", 1) || is_named(formal, "representation_error", 1))
        return MAKE(name, goal, number, first);
    if (is_named(formal, "evaluation_error", 1))
        return MAKE(name, goal, number, first, zero);
    if (is_named(formal, "resource_error", 1))
        return MAKE(name, goal, first);
    if (is_named(formal, "context_error", 2))
        return MAKE(name, goal, first, last);
    if (is_named(formal, "syntax_error", 1))
        return MAKE(name, goal, zero, first, empty_list(), empty_list());
    return NO_VALUE;
}

/* A program that calls type_error/2 or its kin throws an error of its own, as it would with throw/1. */
static bool is_thrown_on_request(Value formal, Value goal)
{
    return is_callable(formal) && is_callable(goal) &&
           principal_functor(formal)->name == principal_functor(goal)->name;
}

Value with_context(Engine *engine, Value ball)
{
    if (!has_functor(ball, functor_error))
        return ball;
    Value formal = argument(ball, 0);
    Value context = argument(ball, 1);
    bool has_reason = is_named(context, "because", 1);
    bool lacks_goal = is_named(context, "syntax_error", 5) && is_variable(argument(context, 0));
    if (!is_variable(context) && !has_reason && !lacks_goal)
        return ball;
    Value goal = goal_to_blame(engine, ball);
    if (is_thrown_on_request(formal, goal))
        return ball;
    if (lacks_goal)
        context = MAKE("syntax_error", goal, argument(context, 1), argument(context, 2), argument(context, 3),
                       argument(context, 4));
    else
        context =
            long_form(&engine->store, formal, goal, has_reason ? argument(context, 0) : integer_value(0));
    return is_none(context) ? ball : make_binary(functor_error, formal, context);
}
