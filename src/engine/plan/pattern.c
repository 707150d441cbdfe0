/* Annotating the terms of a clause: patterns and expressions. */
#include "engine/plan/planner.h"
#include "term/inspect.h"
#include "term/list.h"
#include "term/skeleton.h"

#include <string.h>

/* These bound the recursion here and in the lean loop. Each level of a matching pattern has a skeleton of its
 * own, for the case that it meets a variable. */
enum {
    DEEPEST_PATTERN = 5,
    LARGEST_PATTERN = 128, /* in compounds that hold variables */
    DEEPEST_EXPRESSION = 24,
    LARGEST_EXPRESSION = 1024
};

uint32_t new_slot(Planner *planner)
{
    return SLOT_OFFSET(planner->slot_count++);
}

Capture see_variable(Planner *planner, Value term)
{
    Variable *variable = variable_for(planner, term);
    if (variable->seen)
        return (Capture){variable->slot, false};
    if (!variable->slot)
        variable->slot = new_slot(planner);
    variable->seen = true;
    planner->seen[planner->seen_count++] = (size_t)(variable - planner->variables);
    return (Capture){variable->slot, true};
}

bool is_seen(Planner *planner, Value term)
{
    for (Value rest = variables_of(planner->store, term); is_cons(rest); rest = tail_of(rest))
        if (!variable_for(planner, head_of(rest))->seen)
            return false;
    return true;
}

void unsee_since(Planner *planner, size_t count)
{
    while (planner->seen_count > count)
        planner->variables[planner->seen[--planner->seen_count]].seen = false;
}

/* NOLINTBEGIN(misc-no-recursion) */
static Pattern pattern_to_depth(Planner *planner, Value term, int depth);

static bool is_small(const Skeleton *skeleton, int *room)
{
    for (size_t index = 0; index < skeleton->functor->arity; index++) {
        Value node = skeleton->nodes[index];
        if (node.tag == TAG_NESTED && (--*room == 0 || !is_small(node.nested, room)))
            return false;
    }
    return true;
}

static Pattern compound_pattern(Planner *planner, Value term, int depth)
{
    Value closed = abstract(planner->store, term);
    size_t count = closed.skeleton->slot_count;
    Pattern pattern = {.kind = PATTERN_WHOLE, .functor = functor_of(term), .skeleton = closed.skeleton};
    if (count == 2 && closed.skeleton->flat && !planner->assignable) {
        pattern.kind = PATTERN_PAIR;
        for (size_t slot = 0; slot < 2; slot++)
            pattern.pair[slot] = see_variable(planner, closed.environment[slot]);
        return pattern;
    }
    size_t seen_before = planner->seen_count;
    Capture *captures = allocate_array(count, sizeof(Capture));
    for (size_t slot = 0; slot < count; slot++)
        captures[slot] = see_variable(planner, closed.environment[slot]);
    pattern.captures = captures;
    if (planner->assignable) {
        pattern.kind = PATTERN_ASSIGNABLE;
    } else if (closed.skeleton->flat) {
        pattern.kind = PATTERN_FLAT;
    } else if (depth > 0 && is_small(closed.skeleton, &(int){LARGEST_PATTERN})) {
        unsee_since(planner, seen_before);
        Pattern *arguments = allocate_array(arity_of(term), sizeof(Pattern));
        for (size_t index = 0; index < arity_of(term); index++)
            arguments[index] = pattern_to_depth(planner, argument(term, index), depth - 1);
        pattern.kind = PATTERN_COMPOUND;
        pattern.arguments = arguments;
    }
    return pattern;
}

static Pattern pattern_to_depth(Planner *planner, Value term, int depth)
{
    if (is_variable(term)) {
        Capture capture = see_variable(planner, term);
        return (Pattern){.kind = capture.first ? PATTERN_FIRST : PATTERN_VARIABLE, .slot = capture.slot};
    }
    if (is_compound(term) && (term.environment || planner->assignable))
        return compound_pattern(planner, term, depth);
    bool is_constant = !is_compound(term) && term.tag != TAG_BIGNUM;
    return (Pattern){.kind = is_constant ? PATTERN_CONSTANT : PATTERN_GROUND, .constant = term};
}

Pattern matching_pattern(Planner *planner, Value term)
{
    return pattern_to_depth(planner, term, DEEPEST_PATTERN);
}

Pattern making_pattern(Planner *planner, Value term)
{
    return pattern_to_depth(planner, term, 0);
}

static ExpressionKind kind_of_operation(const Evaluable *evaluable)
{
    static const char *const names[EXPRESSION_OTHER] = {
        [EXPRESSION_ADD] = "+",    [EXPRESSION_SUBTRACT] = "-",     [EXPRESSION_MULTIPLY] = "*",
        [EXPRESSION_DIVIDE] = "/", [EXPRESSION_QUOTIENT] = "//",    [EXPRESSION_MODULO] = "mod",
        [EXPRESSION_AND] = "/\\",  [EXPRESSION_SHIFT_RIGHT] = ">>",
    };
    for (ExpressionKind kind = EXPRESSION_ADD; evaluable->arity == 2 && kind < EXPRESSION_OTHER; kind++)
        if (strcmp(names[kind], evaluable->name) == 0)
            return kind;
    return EXPRESSION_OTHER;
}

typedef struct {
    Planner *planner;
    int nodes;
} Operands;

static bool plan_operand(Operands *all, Expression *expression, Value term, int depth)
{
    if (is_number(term)) {
        *expression = (Expression){.kind = EXPRESSION_NUMBER, .number = term};
        return true;
    }
    if (is_variable(term)) {
        const Variable *variable = variable_for(all->planner, term);
        *expression = (Expression){.kind = EXPRESSION_VARIABLE, .slot = variable->slot};
        /* At run time it may be an expression that uses a function of the program. */
        return variable->seen && !has_arithmetic_functions;
    }
    const Evaluable *evaluable = principal_functor(term)->evaluable;
    /* A program may give any but the standard's functors a meaning of its own. */
    if (!evaluable || !evaluable->subclause)
        return false;
    if (depth == DEEPEST_EXPRESSION || ++all->nodes > LARGEST_EXPRESSION)
        return false;
    Expression *operands = allocate_array(2, sizeof(Expression));
    *expression =
        (Expression){.kind = kind_of_operation(evaluable), .operands = operands, .evaluable = evaluable};
    for (size_t index = 0; index < 2; index++) {
        Value operand = index < evaluable->arity ? argument(term, index) : integer_value(0);
        if (!plan_operand(all, &operands[index], operand, depth + 1))
            return false;
    }
    expression->has_only_leaves =
        operands[0].kind <= EXPRESSION_NUMBER && operands[1].kind <= EXPRESSION_NUMBER;
    return true;
}
/* NOLINTEND(misc-no-recursion) */

bool plan_expression(Planner *planner, Expression *expression, Value term)
{
    return plan_operand(&(Operands){planner, 0}, expression, term, 0);
}
