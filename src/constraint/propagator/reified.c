/* Constraints whose truth is a variable, which is 1 if they hold and 0 if they do not.
 *
 * While the truth is unknown, such a constraint narrows nothing. It only looks whether the domains decide it.
 * Once the truth is known, the constraint itself or its opposite takes over. */
#include "constraint/sum.h"

static bool decide(Constraint *constraint, Value truth, bool holds)
{
    return finish(constraint) && fix(truth, integer_value(holds));
}

/* X in Domain #<==> Truth */
static bool reified_member(Constraint *constraint)
{
    Value x = operand(constraint, 0);
    Domain domain = plain_operand(constraint, 1);
    Value truth = operand(constraint, 2);
    if (!is_variable(x))
        return decide(constraint, truth, contains(domain, x));
    if (is_variable(truth)) {
        Domain left = domain_of(x);
        if (!have_common_value(left, domain))
            return decide(constraint, truth, false);
        return !is_subset(left, domain) || decide(constraint, truth, true);
    }
    finish(constraint);
    if (truth.integer)
        return narrow(x, domain);
    return has_one_value(domain) ? exclude(x, lowest(domain)) : narrow(x, complement_of(domain));
}

/* X #= Y + Offset #<==> Truth, or with #\= if the fourth operand is 0. */
static bool reified_pair_equal(Constraint *constraint)
{
    Value x = operand(constraint, 0);
    Value y = operand(constraint, 1);
    Value offset = plain_operand(constraint, 2);
    bool wants_equal = plain_operand(constraint, 3).integer;
    Value truth = operand(constraint, 4);
    if (is_variable(truth) && !same_value(x, y)) {
        bool may_be_equal = !is_variable(y) ? may_be(x, plus(y, offset))
                            : !is_variable(x)
                                ? may_be(y, minus(x, offset))
                                : have_common_value(domain_of(x), shifted(domain_of(y), offset));
        if (may_be_equal && (is_variable(x) || is_variable(y)))
            return true;
        return decide(constraint, truth, may_be_equal == wants_equal);
    }
    Sum sum;
    begin_sum_of_two(&sum, integer_value(1), x, integer_value(-1), y, offset);
    return finish(constraint) && reify(&sum, wants_equal ? IS_ZERO : IS_NOT_ZERO, truth);
}

/* The operands are those of a sum, its Comparison, and the truth. */
static bool reified_sum(Constraint *constraint)
{
    Vector coefficients = vector_operand(constraint, 0);
    Vector variables = vector_operand(constraint, 1);
    Comparison comparison = (Comparison)plain_operand(constraint, 3).integer;
    Value truth = operand(constraint, 4);
    if (is_variable(truth) && !solver.has_aliases) {
        Interval total = {plain_operand(constraint, 2), plain_operand(constraint, 2)};
        size_t unknowns = 0;
        for (size_t index = 0; index < variables.count; index++) {
            Value x = item(variables, index);
            Interval range = range_of_product(coefficients.items[index], x);
            total = (Interval){plus(total.low, range.low), plus(total.high, range.high)};
            unknowns += is_variable(x);
        }
        if (sign_of_bound(total.low) > 0)
            return decide(constraint, truth, comparison == IS_NOT_ZERO);
        if (comparison == IS_AT_MOST_ZERO)
            return sign_of_bound(total.high) > 0 || decide(constraint, truth, true);
        if (sign_of_bound(total.high) < 0)
            return decide(constraint, truth, comparison == IS_NOT_ZERO);
        if (unknowns > 1)
            return true;
    }
    Sum sum;
    restate_sum(&sum, constraint);
    return finish(constraint) && reify(&sum, comparison, truth);
}

/* ---- connective(Table, P, Q, Truth), where bit 2*P + Q of Table is the truth. All three must be in 0..1.
 *
 * Bits 4 and 5 tell that it *owns* P and Q: they serve only to bring it the truth of a subformula. */

static void push_owned_unknowns(Constraint *constraint)
{
    for (size_t index = 0; index < 2; index++)
        if (plain_operand(constraint, 0).bits >> (4 + index) & 1 &&
            is_variable(operand(constraint, index + 1)))
            push_work(solver.store, operand(constraint, index + 1));
}

/* Once X is 1, X #= 1 #\/ Y #= 2 holds, and nothing need watch any longer whether Y is 2. */
static bool drop_subformulas(Constraint *constraint)
{
    Store *store = solver.store;
    const Value *bottom = store->work_top;
    for (push_owned_unknowns(constraint); store->work_top != bottom;) {
        Value truth = resolve(pop_work(store));
        const Record *record = is_variable(truth) ? record_at(truth) : NULL;
        if (!record)
            continue;
        for (Value rest = record->watchers[ON_VALUE].contents; is_compound(rest);
             rest = rest.environment[1]) {
            Constraint *source = constraint_in(rest);
            if (!is_finished(source) && finish(source) && source->kind.bits == constraint->kind.bits)
                push_owned_unknowns(source);
        }
        fix(truth, integer_value(0));
    }
    return true;
}

static bool connective(Constraint *constraint)
{
    /* The four cases in which P is 1, and those in which Q is. */
    enum {
        ALL = 0xF,
        WITH_P = 0xC,
        WITH_Q = 0xA
    };
    const unsigned cases[] = {WITH_P, WITH_Q, (unsigned)plain_operand(constraint, 0).integer};
    Value operands[3];
    unsigned possible = ALL;
    for (size_t index = 0; index < 3; index++) {
        operands[index] = operand(constraint, index + 1);
        if (!is_variable(operands[index]))
            possible &= operands[index].integer ? cases[index] : ~cases[index];
        for (size_t earlier = 0; earlier < index; earlier++)
            if (same_value(operands[earlier], operands[index]))
                possible &= ~(cases[earlier] ^ cases[index]);
    }
    if (!possible)
        return false;
    size_t unknowns = 0;
    for (size_t index = 0; index < 3; index++) {
        unsigned ones = possible & cases[index];
        if (ones && ones != possible)
            unknowns++;
        else if (!fix(operands[index], integer_value(ones != 0)))
            return false;
    }
    return unknowns > 1 || (finish(constraint) && drop_subformulas(constraint));
}

Propagator reified_propagators[] = {
    [REIFIED_MEMBER] = {"reified_member", "d#v", reified_member},
    [REIFIED_PAIR_EQUAL] = {"reified_pair_equal", "dd__v", reified_pair_equal},
    [REIFIED_SUM] = {"reified_sum", "UB__v", reified_sum},
    [REIFIED_CONNECTIVE] = {"connective", "_vvv", connective, .is_idempotent = true},
    {0},
};
