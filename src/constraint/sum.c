/* Collecting the addends of an expression. */
#include "constraint/sum.h"
#include "constraint/functions.h"
#include "term/inspect.h"
#include "term/list.h"
#include "term/require.h"

enum {
    FEW_ADDENDS = 32,       /* which are searched one by one */
    LONG_EXPRESSION = 10000 /* in subterms: it may be cyclic */
};

void begin_sum(Sum *sum)
{
    sum->addends = sum->room;
    sum->count = 0;
    sum->capacity = COUNT_OF(sum->room);
    sum->constant = integer_value(0);
    sum->has_parts = false;
    sum->places = (Marks){0};
}

/* Where the operand stands, or is to stand. */
static size_t place_of(Sum *sum, Value operand)
{
    size_t place = 0;
    for (; place < sum->count && place < FEW_ADDENDS; place++)
        if (same_value(sum->addends[place].operand, operand))
            return place;
    if (place < FEW_ADDENDS)
        return place;
    Value *mark = mark_of(&sum->places, operand, NO_VALUE);
    if (is_none(*mark))
        *mark = integer_value((int64_t)sum->count);
    return mark->bits;
}

void add_operand(Sum *sum, Value coefficient, Value operand)
{
    if (is_integer(operand)) {
        sum->constant = plus(sum->constant, product_of(coefficient, operand));
        return;
    }
    size_t place = place_of(sum, operand);
    if (place < sum->count) {
        sum->addends[place].coefficient = plus(sum->addends[place].coefficient, coefficient);
        return;
    }
    if (UNLIKELY(sum->count == sum->capacity))
        sum->addends = make_room(sum->addends, sum->count, &sum->capacity, sizeof(Addend));
    sum->addends[sum->count++] = (Addend){coefficient, operand};
    sum->has_parts |= !is_variable(operand);
}

void begin_sum_of_two(Sum *sum, Value a, Value x, Value b, Value y, Value total)
{
    begin_sum(sum);
    sum->constant = negated(total);
    add_operand(sum, a, x);
    add_operand(sum, b, y);
}

static void add_later(Value coefficient, Value expression)
{
    push_work(solver.store, coefficient);
    push_work(solver.store, expression);
}

/* False if neither factor is known. */
static bool add_product_later(Value coefficient, Value product)
{
    for (size_t side = 0; side < 2; side++) {
        Value factor = known_value(argument(product, side));
        if (!is_none(factor)) {
            add_later(product_of(coefficient, factor), argument(product, 1 - side));
            return true;
        }
    }
    return false;
}

static bool is_wrapper(Value term)
{
    return is_named(term, "?", 1) || is_named(term, "#", 1);
}

static void add_compound(Sum *sum, Value coefficient, Value term)
{
    const Functor *functor = functor_of(term);
    if (functor == linear_functors.add || functor == linear_functors.subtract) {
        add_later(functor == linear_functors.add ? coefficient : negated(coefficient), argument(term, 1));
        add_later(coefficient, argument(term, 0));
    } else if (functor == linear_functors.negate) {
        add_later(negated(coefficient), argument(term, 0));
    } else if (functor == linear_functors.multiply) {
        if (!add_product_later(coefficient, term))
            add_operand(sum, coefficient, term);
    } else if (is_function(functor)) {
        Value value = known_value(term);
        add_operand(sum, coefficient, is_none(value) ? term : value);
    } else if (is_wrapper(term)) {
        require_integer_or_variable(solver.store, argument(term, 0));
        add_operand(sum, coefficient, argument(term, 0));
    } else {
        named_domain_error(solver.store, "clpfd_expression", term);
    }
}

void add_expression(Sum *sum, Value coefficient, Value expression)
{
    Store *store = solver.store;
    const Value *bottom = store->work_top;
    Value term = expression;
    for (size_t steps = 1;; steps++) {
        if (is_compound(term))
            add_compound(sum, coefficient, term);
        else if (is_variable(term) || is_integer(term))
            add_operand(sum, coefficient, term);
        else
            named_domain_error(store, "clpfd_expression", term);
        if (store->work_top == bottom)
            return;
        if (UNLIKELY(steps == LONG_EXPRESSION) && !is_acyclic(store, expression))
            representation_error(store, LIMIT_TERM);
        check_interrupt(store);
        term = pop_work(store);
        coefficient = pop_work(store);
    }
}

unsigned require_relation(Value term, const char *domain)
{
    require_instantiated(solver.store, term);
    unsigned accepted = is_atom(term) ? accepted_by_constraint(functor_named(term.atom, 2)) : 0;
    if (!accepted)
        named_domain_error(solver.store, domain, term);
    return accepted;
}

Value sign_of_left_side(unsigned accepted)
{
    return integer_value((accepted & (LESS | GREATER)) == GREATER ? -1 : 1);
}

Comparison add_right_side(Sum *sum, Value right, unsigned accepted)
{
    add_expression(sum, negated(sign_of_left_side(accepted)), right);
    if (accepted == EQUAL || accepted == (LESS | GREATER))
        return accepted == EQUAL ? IS_ZERO : IS_NOT_ZERO;
    if (!(accepted & EQUAL))
        sum->constant = successor(sum->constant);
    return IS_AT_MOST_ZERO;
}

Comparison compare_as_sum(Sum *sum, Value left, Value right, unsigned accepted)
{
    begin_sum(sum);
    add_expression(sum, sign_of_left_side(accepted), left);
    return add_right_side(sum, right, accepted);
}

void require_declared_integers(Value term)
{
    Store *store = solver.store;
    const Value *bottom = store->work_top;
    Walk walk = {0};
    for (push_work(store, term); store->work_top != bottom;) {
        term = pop_work(store);
        if (is_variable(term) && !record_at(term))
            instantiation_error(store);
        if (is_compound(term) && !is_wrapper(term) && !was_visited(&walk, term, NO_VALUE))
            for (size_t index = 0; index < arity_of(term); index++)
                push_work(store, argument(term, index));
    }
}

void negate_sum(Sum *sum)
{
    sum->constant = negated(sum->constant);
    for (size_t index = 0; index < sum->count; index++)
        sum->addends[index].coefficient = negated(sum->addends[index].coefficient);
}

Value replace_parts(Sum *sum)
{
    ListBuilder parts = {0};
    for (Addend *each = sum->addends; each != sum->addends + sum->count; each++) {
        if (!is_variable(each->operand)) {
            Value variable = new_variable(solver.store);
            list_add(&parts, make_binary(functor_pair, variable, each->operand));
            each->operand = variable;
        }
    }
    sum->has_parts = false;
    return list_finish(&parts);
}

Value sum_as_term(const Sum *sum)
{
    Value term = sum->count && sign_of_bound(sum->constant) == 0 ? NO_VALUE : sum->constant;
    for (const Addend *each = sum->addends; each != sum->addends + sum->count; each++) {
        Value addend = are_equal(each->coefficient, integer_value(1))
                           ? each->operand
                           : make_binary(linear_functors.multiply, each->coefficient, each->operand);
        term = is_none(term) ? addend : make_binary(linear_functors.add, term, addend);
    }
    return term;
}

void restate_sum(Sum *sum, Constraint *constraint)
{
    Vector coefficients = vector_operand(constraint, 0);
    Vector variables = vector_operand(constraint, 1);
    begin_sum(sum);
    sum->constant = plain_operand(constraint, 2);
    for (size_t index = 0; index < variables.count; index++)
        add_operand(sum, coefficients.items[index], item(variables, index));
}
