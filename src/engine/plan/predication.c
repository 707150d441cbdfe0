/* Annotating one goal of a clause that is not a control construct. */
#include "engine/plan/planner.h"

#define TAG_BIT(tag) (1U << (tag))

enum {
    INTEGERS = TAG_BIT(TAG_INTEGER) | TAG_BIT(TAG_BIGNUM),
    NUMBERS = INTEGERS | TAG_BIT(TAG_FLOAT),
    ATOMIC_TERMS = NUMBERS | TAG_BIT(TAG_ATOM)
};

/* All of these are the standard's, so no program can give them another meaning. */
static const struct {
    const char *name;
    size_t arity;
    GoalKind kind;
    uint32_t accepted;
} tests[] = {
    {"<", 2, GOAL_COMPARE, ACCEPT_LESS},
    {">", 2, GOAL_COMPARE, ACCEPT_GREATER},
    {"=<", 2, GOAL_COMPARE, ACCEPT_LESS | ACCEPT_EQUAL},
    {">=", 2, GOAL_COMPARE, ACCEPT_GREATER | ACCEPT_EQUAL},
    {"=:=", 2, GOAL_COMPARE, ACCEPT_EQUAL},
    {"=\\=", 2, GOAL_COMPARE, ACCEPT_LESS | ACCEPT_GREATER},
    {"@<", 2, GOAL_ORDER, ACCEPT_LESS},
    {"@>", 2, GOAL_ORDER, ACCEPT_GREATER},
    {"@=<", 2, GOAL_ORDER, ACCEPT_LESS | ACCEPT_EQUAL},
    {"@>=", 2, GOAL_ORDER, ACCEPT_GREATER | ACCEPT_EQUAL},
    {"==", 2, GOAL_ORDER, ACCEPT_EQUAL},
    {"\\==", 2, GOAL_ORDER, ACCEPT_LESS | ACCEPT_GREATER},
    {"var", 1, GOAL_TYPE_TEST, TAG_BIT(TAG_REFERENCE)},
    {"nonvar", 1, GOAL_TYPE_TEST, ~TAG_BIT(TAG_REFERENCE)},
    {"atom", 1, GOAL_TYPE_TEST, TAG_BIT(TAG_ATOM)},
    {"integer", 1, GOAL_TYPE_TEST, INTEGERS},
    {"float", 1, GOAL_TYPE_TEST, TAG_BIT(TAG_FLOAT)},
    {"number", 1, GOAL_TYPE_TEST, NUMBERS},
    {"atomic", 1, GOAL_TYPE_TEST, ATOMIC_TERMS},
    {"compound", 1, GOAL_TYPE_TEST, TAG_BIT(TAG_COUNT)},
    {"callable", 1, GOAL_TYPE_TEST, TAG_BIT(TAG_COUNT) | TAG_BIT(TAG_ATOM)},
};

/* The argument `matched` is the one to be unified with a result. Its pattern is made last. */
static Goal *add_goal(Planner *planner, GoalKind kind, Value goal, Place place, size_t matched)
{
    Functor *functor = principal_functor(goal);
    Pattern *arguments = allocate_array(functor->arity, sizeof(Pattern));
    for (size_t index = 0; index < functor->arity; index++)
        if (index != matched)
            arguments[index] = making_pattern(planner, argument(goal, index));
    if (matched < functor->arity)
        arguments[matched] = matching_pattern(planner, argument(goal, matched));
    for (size_t index = 0; index < functor->arity; index++)
        arguments[index].place = SLOT_OFFSET(index);
    Goal *node = add_node(planner, kind, place);
    node->procedure = record_of(place.module, functor);
    node->arguments = arguments;
    node->argument_count = (uint32_t)functor->arity;
    return node;
}

static const Expression *plan_operands(Planner *planner, Value goal, size_t first)
{
    Expression *expressions = allocate_array(2 - first, sizeof(Expression));
    for (size_t index = first; index < 2; index++)
        if (!plan_expression(planner, &expressions[index - first], argument(goal, index)))
            return NULL;
    return expressions;
}

Goal *plan_test(Planner *planner, Value goal, Place place)
{
    if (!is_compound(goal) || !standard_procedure(functor_of(goal)))
        return NULL;
    for (size_t row = 0; row < COUNT_OF(tests); row++) {
        if (!is_named(goal, tests[row].name, tests[row].arity))
            continue;
        const Expression *expressions = NULL;
        if (tests[row].kind == GOAL_COMPARE)
            expressions = plan_operands(planner, goal, 0);
        if (tests[row].kind == GOAL_COMPARE ? !expressions : !is_seen(planner, goal))
            return NULL;
        Goal *node = add_goal(planner, tests[row].kind, goal, place, SIZE_MAX);
        node->accepted = tests[row].accepted;
        node->expressions = expressions;
        return node;
    }
    return NULL;
}

static bool is_seen_variable(const Planner *planner, Value term)
{
    return is_variable(term) && variable_for(planner, term)->seen;
}

/* The left side is made and the right matched, so the sides are swapped where that makes less. */
static Goal *plan_unification(Planner *planner, Value goal, Place place)
{
    Value left = argument(goal, 0);
    Value right = argument(goal, 1);
    if (!is_seen_variable(planner, left) && (is_seen_variable(planner, right) || is_variable(left)))
        goal = make_binary(functor_equal, right, left);
    return add_goal(planner, GOAL_UNIFY, goal, place, 1);
}

bool calls_library(Module *module, const Functor *functor)
{
    return functor->library && !module->system && !program_procedure(module, functor);
}

/* A library's errors do not name their goal, so the caller's frame is kept for the message. That cannot make
 * a loop grow unless the library is given a goal to call. */
static bool keeps_frame(Planner *planner, Functor *functor, Module *module)
{
    const Procedure *procedure =
        calls_library(module, functor) ? visible_procedure(planner->store, module, functor) : NULL;
    return procedure && procedure->kind == PROCEDURE_CLAUSES && procedure->module->system;
}

Goal *plan_predication(Planner *planner, Value goal, Place place)
{
    Goal *node = plan_test(planner, goal, place);
    if (node)
        return node;
    if (has_functor(goal, functor_equal))
        return plan_unification(planner, goal, place);
    const Expression *expression = is_named(goal, "is", 2) ? plan_operands(planner, goal, 1) : NULL;
    if (expression) {
        node = add_goal(planner, GOAL_IS, goal, place, 0);
        node->expressions = expression;
        return node;
    }
    if (is_named(goal, "arg", 3) && is_seen(planner, argument(goal, 0)) &&
        is_seen(planner, argument(goal, 1)))
        return add_goal(planner, GOAL_ARG, goal, place, 2);
    if (place.is_last && !keeps_frame(planner, principal_functor(goal), place.module))
        return plan_last_call(planner, goal, place);
    return add_goal(planner, GOAL_CALL, goal, place, SIZE_MAX);
}
