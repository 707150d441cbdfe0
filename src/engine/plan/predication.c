/* Planning one goal that is not a control construct. The same goals run in place as in in_place.c. */
#include "engine/plan/planner.h"

#define TAG_BIT(tag) (1U << (tag))

enum {
    INTEGERS = TAG_BIT(TAG_INTEGER) | TAG_BIT(TAG_BIGNUM),
    NUMBERS = INTEGERS | TAG_BIT(TAG_FLOAT),
    ATOMIC_TERMS = NUMBERS | TAG_BIT(TAG_STRING) | TAG_BIT(TAG_ATOM)
};

static const struct {
    const char *name;
    size_t arity;
    NodeKind kind;
    uint32_t accepted;
} tests[] = {
    {"<", 2, NODE_COMPARE, LESS},
    {">", 2, NODE_COMPARE, GREATER},
    {"=<", 2, NODE_COMPARE, LESS | EQUAL},
    {">=", 2, NODE_COMPARE, GREATER | EQUAL},
    {"=:=", 2, NODE_COMPARE, EQUAL},
    {"=\\=", 2, NODE_COMPARE, LESS | GREATER | UNORDERED},
    {"@<", 2, NODE_ORDER, LESS},
    {"@>", 2, NODE_ORDER, GREATER},
    {"@=<", 2, NODE_ORDER, LESS | EQUAL},
    {"@>=", 2, NODE_ORDER, GREATER | EQUAL},
    {"==", 2, NODE_ORDER, EQUAL},
    {"\\==", 2, NODE_ORDER, LESS | GREATER},
    {"var", 1, NODE_TYPE_TEST, TAG_BIT(TAG_REFERENCE)},
    {"nonvar", 1, NODE_TYPE_TEST, ~TAG_BIT(TAG_REFERENCE)},
    {"atom", 1, NODE_TYPE_TEST, TAG_BIT(TAG_ATOM)},
    {"integer", 1, NODE_TYPE_TEST, INTEGERS},
    {"float", 1, NODE_TYPE_TEST, TAG_BIT(TAG_FLOAT)},
    {"number", 1, NODE_TYPE_TEST, NUMBERS},
    {"atomic", 1, NODE_TYPE_TEST, ATOMIC_TERMS},
    {"compound", 1, NODE_TYPE_TEST, TAG_BIT(TAG_COUNT)},
    {"callable", 1, NODE_TYPE_TEST, TAG_BIT(TAG_COUNT) | TAG_BIT(TAG_ATOM)},
};

/* The argument `matched` is the one to be unified with a result. Its pattern is made last. */
static Node *add_goal(Planner *planner, NodeKind kind, Value goal, Place place, size_t matched)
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
    Node *node = add_node(planner, kind, place);
    node->goal.procedure = foreseen_record(place.module, functor);
    node->arguments = arguments;
    node->argument_count = (uint32_t)functor->arity;
    return node;
}

void add_move(Planner *planner, Pattern term, uint32_t slot, Place place)
{
    Pattern *sides = allocate_array(2, sizeof(Pattern));
    sides[0] = term;
    sides[1] = (Pattern){.kind = PATTERN_FIRST, .slot = slot};
    add_node(planner, NODE_UNIFY, place)->arguments = sides;
}

/* An operand that has no expression is made first, in a slot of its own, and evaluated like a variable. */
static const Expression *plan_operands(Planner *planner, Value goal, size_t first, Place place)
{
    Expression *expressions = allocate_array(2 - first, sizeof(Expression));
    for (size_t index = first; index < 2; index++) {
        if (plan_expression(planner, &expressions[index - first], argument(goal, index)))
            continue;
        expressions[index - first] = (Expression){EXPRESSION_VARIABLE, .slot = new_slot(planner)};
        add_move(planner, making_pattern(planner, argument(goal, index)), expressions[index - first].slot,
                 place);
    }
    return expressions;
}

Node *plan_test(Planner *planner, Value goal, Place place)
{
    InPlace kind = in_place_kind(place.module, goal);
    if (kind != IN_PLACE_COMPARE && kind != IN_PLACE_TEST)
        return NULL;
    for (size_t row = 0; row < COUNT_OF(tests); row++) {
        if (!is_named(goal, tests[row].name, tests[row].arity))
            continue;
        if (!is_seen(planner, goal))
            return NULL;
        const Expression *expressions =
            tests[row].kind == NODE_COMPARE ? plan_operands(planner, goal, 0, place) : NULL;
        Node *node = add_goal(planner, tests[row].kind, goal, place, SIZE_MAX);
        node->accepted = tests[row].accepted;
        node->expressions = expressions;
        return node;
    }
    return NULL;
}

/* The left side is made and the right matched, so the sides are swapped where that makes less. */
static Node *plan_unification(Planner *planner, Value goal, Place place)
{
    Value left = argument(goal, 0);
    Value right = argument(goal, 1);
    if (!is_seen_variable(planner, left) && (is_seen_variable(planner, right) || is_variable(left)))
        goal = make_binary(functor_equal, right, left);
    return add_goal(planner, NODE_UNIFY, goal, place, 1);
}

Node *plan_predication(Planner *planner, Value goal, Place place, bool is_last)
{
    Node *node = plan_test(planner, goal, place);
    if (node)
        return node;
    InPlace kind = in_place_kind(place.module, goal);
    if (kind == IN_PLACE_UNIFY)
        return plan_unification(planner, goal, place);
    if (kind == IN_PLACE_IS && is_seen(planner, argument(goal, 1))) {
        const Expression *expression = plan_operands(planner, goal, 1, place);
        node = add_goal(planner, NODE_IS, goal, place, 0);
        node->expressions = expression;
        return node;
    }
    if (kind == IN_PLACE_ARG && is_seen(planner, argument(goal, 0)) && is_seen(planner, argument(goal, 1)))
        return add_goal(planner, NODE_ARG, goal, place, 2);
    if (is_last && !planner->starts_late)
        return plan_last_call(planner, goal, place);
    return add_goal(planner, is_last ? NODE_MOVED_CALL : NODE_CALL, goal, place, SIZE_MAX);
}
