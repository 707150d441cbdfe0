/* Giving each part of an expression a variable and a constraint. */
#include "constraint/parts.h"
#include "constraint/functions.h"
#include "term/inspect.h"
#include "term/require.h"
#include "term/unify.h"

enum {
    HIGHEST_DEGREE = 16,
    MANY_PARTS = 10000 /* the expression may be cyclic */
};

/* The parts that are still to be defined wait on the work stack, each with its variable. */
static bool impose_before_parts(Sum *sum, Comparison comparison)
{
    for (Addend *each = sum->addends; each != sum->addends + sum->count; each++) {
        if (!is_variable(each->operand)) {
            push_work(solver.store, each->operand);
            each->operand = new_variable(solver.store);
            push_work(solver.store, each->operand);
        }
    }
    return impose(sum, comparison);
}

/* An integer or a variable that equals the expression. The new variable is in no other constraint, so the
 * equation cannot fail. */
static Value operand_for(Value expression)
{
    if (is_variable(expression) || is_integer(expression))
        return expression;
    Value variable = new_variable(solver.store);
    Sum sum;
    impose_before_parts(&sum, compare_as_sum(&sum, expression, variable, EQUAL));
    return resolve(variable);
}

static const Propagator *propagator_of(const Functor *function)
{
    static const Propagator *const tables[] = {product_propagators, division_propagators, order_propagators,
                                               bit_propagators};
    for (size_t table = 0; table < COUNT_OF(tables); table++)
        for (const Propagator *row = tables[table]; row->name; row++)
            if (row->functor->name == function->name)
                return row;
    return NULL;
}

/* 3 for E*E*E, and 0 for a product that is no such power. */
static int64_t count_equal_factors(Value product)
{
    Value base = argument(product, 1);
    for (int64_t count = 2; count <= HIGHEST_DEGREE; count++) {
        product = argument(product, 0);
        if (are_identical(solver.store, product, base))
            return count;
        if (!has_functor(product, linear_functors.multiply) ||
            !are_identical(solver.store, argument(product, 1), base))
            break;
    }
    return 0;
}

static bool define_part(Value part, Value result)
{
    const Propagator *propagator = propagator_of(functor_of(part));
    int64_t degree = propagator == &product_propagators[PRODUCT] ? count_equal_factors(part) : 0;
    if (degree)
        return POST(&product_propagators[POWER], operand_for(argument(part, 1)), integer_value(degree),
                    result);
    Value x = operand_for(argument(part, 0));
    if (arity_of(part) == 1)
        return POST(propagator, x, result);
    Value y = operand_for(argument(part, 1));
    if (!propagator) /* rdiv */
        return exclude(y, integer_value(0)) && POST(&product_propagators[PRODUCT], result, y, x);
    return POST(propagator, x, y, result);
}

/* ---- abs(Expression) compared with an integer, which needs no variable for the absolute value */

static bool is_difference(Value term)
{
    return has_functor(term, linear_functors.subtract) && is_variable(argument(term, 0)) &&
           is_variable(argument(term, 1));
}

static bool is_lone_absolute_value(const Sum *sum)
{
    return sum->count == 1 && is_named(sum->addends[0].operand, "abs", 1) &&
           are_equal(magnitude(sum->addends[0].coefficient), integer_value(1));
}

static bool impose_on_absolute_value(const Sum *sum, Comparison comparison)
{
    Value inner = argument(sum->addends[0].operand, 0);
    bool is_negated = is_negative_integer(sum->addends[0].coefficient);
    Value limit = is_negated ? sum->constant : negated(sum->constant);
    bool is_lower_limit = comparison == IS_AT_MOST_ZERO && is_negated;
    if (is_difference(inner) &&
        (is_lower_limit ? sign_of_bound(limit) > 0 : comparison == IS_NOT_ZERO && sign_of_bound(limit) >= 0))
        return POST(&order_propagators[is_lower_limit ? DISTANCE_AT_LEAST : DISTANCE_DIFFERS],
                    argument(inner, 0), argument(inner, 1), limit);
    Domain allowed = comparison == IS_NOT_ZERO ? without(all_integers, limit)
                     : is_lower_limit          ? interval(limit, no_upper_bound)
                     : comparison == IS_ZERO   ? interval(limit, limit)
                                               : interval(no_lower_bound, limit);
    return narrow(operand_for(inner), with_both_signs(clipped(allowed, integer_value(0), no_upper_bound)));
}

/* ---- Any sum */

/* It goes on after a failure, so that a bad expression always gets its error. */
bool impose_with_parts(Sum *sum, Comparison comparison, const Value *sides)
{
    Store *store = solver.store;
    const Value *bottom = store->work_top;
    bool holds = is_lone_absolute_value(sum) ? impose_on_absolute_value(sum, comparison)
                                             : impose_before_parts(sum, comparison);
    for (size_t count = 1; store->work_top != bottom; count++) {
        Value result = pop_work(store);
        Value part = pop_work(store);
        if (UNLIKELY(count == MANY_PARTS) && !(is_acyclic(store, sides[0]) && is_acyclic(store, sides[1])))
            representation_error(store, LIMIT_TERM);
        check_interrupt(store);
        holds &= define_part(part, result);
    }
    return holds;
}

bool compute_result(Constraint *constraint, Value x, Value y, Value result)
{
    const Propagator *propagator = propagators[constraint->kind.bits];
    const Functor *function = functor_named(propagator->functor->name, propagator->operands[2] ? 2 : 1);
    Value value = apply_function(function, x, y);
    return !is_none(value) && finish(constraint) && fix(result, value);
}
