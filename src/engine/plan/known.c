/* Planning a NODE_KNOWN, and its arithmetic. */
#include "engine/plan/known.h"
#include "engine/constraints.h"
#include "engine/plan/planner.h"

#include <string.h>

/* NOLINTBEGIN(misc-no-recursion): expressions are only a few levels deep */
Value known_operation(Store *store, Frame *frame, const Expression *expression)
{
    Value x = known_operand(store, frame, &expression->operands[0]);
    Value y = known_operand(store, frame, &expression->operands[1]);
    if (!is_small_integer(x) || !is_small_integer(y))
        return NO_VALUE;
    int64_t result;
    if (on_integers(expression->kind, x.integer, y.integer, &result))
        return integer_value(result);
    return expression->kind == EXPRESSION_OTHER ? expression->evaluable->function(store, x, y) : NO_VALUE;
}

/* Whether each operation is one that on_integers() has, or a function of constraints that cannot fail. */
static bool is_plain(const Expression *expression)
{
    static const char *const names[] = {"abs", "min", "max", "-", "\\/", "xor"};
    if (expression->kind <= EXPRESSION_NUMBER)
        return true;
    bool is_listed = expression->kind != EXPRESSION_OTHER;
    for (size_t row = 0; row < COUNT_OF(names); row++)
        is_listed |= strcmp(names[row], expression->evaluable->name) == 0;
    return is_listed && is_plain(&expression->operands[0]) && is_plain(&expression->operands[1]);
}
/* NOLINTEND(misc-no-recursion) */

Node *plan_known(Planner *planner, Value goal, Place place)
{
    unsigned accepted = accepted_by_constraint(principal_functor(goal));
    /* In an equation, the side that may get a value goes to the left. */
    size_t left = accepted == EQUAL && is_variable(argument(goal, 1)) &&
                  (!is_variable(argument(goal, 0)) || !is_seen(planner, argument(goal, 1)));
    Value sides[] = {argument(goal, left), argument(goal, 1 - left)};
    bool has_result = accepted == EQUAL && is_variable(sides[0]) && !is_seen(planner, sides[0]);
    Expression *expressions = allocate_array(2, sizeof(Expression));
    for (size_t side = has_result; side < 2; side++)
        if (!is_seen(planner, sides[side]) || !plan_expression(planner, &expressions[side], sides[side]) ||
            !is_plain(&expressions[side]))
            return NULL;

    Node *node = add_node(planner, NODE_KNOWN, place);
    node->goal.procedure = foreseen_record(place.module, functor_of(goal));
    node->accepted = accepted;
    node->expressions = expressions;
    if (has_result) {
        Pattern *result = allocate(sizeof(Pattern));
        *result = making_pattern(planner, sides[0]);
        node->arguments = result;
    }
    return node;
}
