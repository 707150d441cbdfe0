/* Planning the terms of a clause: patterns and expressions. */
#include "engine/plan/planner.h"
#include "engine/variables.h"
#include "term/inspect.h"
#include "term/list.h"

#include <string.h>

/* These bound the recursion here and in calculate.c. */
enum {
    DEEPEST_EXPRESSION = 24,
    LARGEST_EXPRESSION = 1024
};

uint32_t new_slot(Planner *planner)
{
    return SLOT_OFFSET(planner->slot_count++);
}

Capture see_variable(Planner *planner, size_t number)
{
    if (!planner->slots[number])
        planner->slots[number] = new_slot(planner);
    Capture capture = {planner->slots[number], !holds(planner->seen, number)};
    add_to_set(planner->seen, number);
    return capture;
}

bool is_seen(Planner *planner, Value term)
{
    for (Value rest = variables_of(planner->store, term); is_cons(rest); rest = tail_of(rest))
        if (!is_seen_variable(planner, head_of(rest)))
            return false;
    return true;
}

/* NOLINTBEGIN(misc-no-recursion): see is_matched_by_parts() */

/* The arguments meet the same variables as the whole does when it is made. */
static const Pattern *patterns_of_arguments(Planner *planner, Value term, const Excerpt *excerpt,
                                            const Capture *captures)
{
    for (size_t index = 0; index < excerpt->skeleton->slot_count; index++)
        if (captures[index].first)
            remove_from_set(planner->seen, excerpt->slots[index]);
    Pattern *arguments = allocate_array(arity_of(term), sizeof(Pattern));
    for (size_t index = 0; index < arity_of(term); index++)
        arguments[index] = matching_pattern(planner, argument(term, index));
    return arguments;
}

static Pattern compound_pattern(Planner *planner, Value term, bool matches)
{
    if (!term.environment)
        return (Pattern){.kind = PATTERN_ASSIGNABLE, .functor = functor_of(term), .skeleton = term.skeleton};
    const Excerpt *excerpt = excerpt_of(planner->store, term.skeleton);
    size_t count = excerpt->skeleton->slot_count;
    Pattern pattern = {.kind = PATTERN_WHOLE, .functor = functor_of(term), .skeleton = excerpt->skeleton};
    if (count == 2 && excerpt->skeleton->flat && !planner->assignable) {
        pattern.kind = PATTERN_PAIR;
        for (size_t index = 0; index < 2; index++)
            pattern.pair[index] = see_variable(planner, excerpt->slots[index]);
        return pattern;
    }
    Capture *captures = allocate_array(count, sizeof(Capture));
    for (size_t index = 0; index < count; index++) {
        captures[index] = see_variable(planner, excerpt->slots[index]);
        pattern.has_new |= captures[index].first;
    }
    pattern.captures = captures;
    pattern.may_be_body = may_be_body(pattern.functor);
    if (planner->assignable) {
        pattern.kind = PATTERN_ASSIGNABLE;
        if (is_matched_by_parts(term.skeleton))
            pattern.arguments = patterns_of_arguments(planner, term, excerpt, captures);
    } else if (excerpt->skeleton->flat) {
        pattern.kind = PATTERN_FLAT;
    } else if (matches && is_matched_by_parts(term.skeleton)) {
        pattern.kind = PATTERN_COMPOUND;
        pattern.arguments = patterns_of_arguments(planner, term, excerpt, captures);
    }
    return pattern;
}

static Pattern pattern_of(Planner *planner, Value term, bool matches)
{
    if (is_variable(term)) {
        Capture capture = see_variable(planner, number_of(planner, term));
        return (Pattern){.kind = capture.first ? PATTERN_FIRST : PATTERN_VARIABLE, .slot = capture.slot};
    }
    if (is_compound(term) && (term.environment || planner->assignable))
        return compound_pattern(planner, term, matches);
    bool is_constant = !is_compound(term) && term.tag != TAG_BIGNUM;
    return (Pattern){.kind = is_constant ? PATTERN_CONSTANT : PATTERN_GROUND, .constant = term};
}

Pattern matching_pattern(Planner *planner, Value term)
{
    return pattern_of(planner, term, true);
}

Pattern making_pattern(Planner *planner, Value term)
{
    return pattern_of(planner, term, false);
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
        uint32_t slot = all->planner->slots[number_of(all->planner, term)];
        *expression = (Expression){.kind = EXPRESSION_VARIABLE, .slot = slot};
        return true;
    }
    const Evaluable *evaluable = is_string(term) ? NULL : principal_functor(term)->evaluable;
    /* Whether an extension is evaluable depends on the module. */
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
