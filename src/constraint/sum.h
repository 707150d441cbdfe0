/* Sums: every comparison becomes one, with 0 on its other side. So
 *
 *     2*(X - Y) + 3 #=< X + Y*Z    becomes    1*X + -2*Y + -1*(Y*Z) + 3 #=< 0
 *
 * What is not linear, here Y*Z, is a *part*. Each gets a variable and a constraint of its own (parts.h). */
#ifndef CONSTRAINT_SUM_H
#define CONSTRAINT_SUM_H

#include "constraint/solver.h"
#include "engine/constraints.h"
#include "term/walk.h"

typedef struct {
    Value coefficient;
    Value operand; /* a variable or a part; each stands in one addend only */
} Addend;

typedef struct {
    Addend *addends;
    size_t count;
    size_t capacity;
    Value constant;
    bool has_parts;
    Marks places; /* of the operands among the addends, once those are many */
    Addend room[8];
} Sum;

/* These stand for #=, #\= and #=<. The other three become #=<, with the sides exchanged or 1 added. */
typedef enum {
    IS_ZERO,
    IS_NOT_ZERO,
    IS_AT_MOST_ZERO
} Comparison;

void begin_sum(Sum *sum);

/* Adds `coefficient` times a resolved integer, variable or part. */
void add_operand(Sum *sum, Value coefficient, Value operand);

/* Begins the sum A*X + B*Y - Total, for resolved integers or variables X and Y. */
void begin_sum_of_two(Sum *sum, Value a, Value x, Value b, Value y, Value total);

/* As add_operand(), for any expression. It raises domain_error(clpfd_expression, Term) for what is none. */
void add_expression(Sum *sum, Value coefficient, Value expression);

/* The set of Relations that an atom such as #=< accepts. For any other term it raises domain_error(Domain,
 * Term). */
unsigned require_relation(Value term, const char *domain);

/* Begins the sum that compares two expressions. `accepted` is a set of Relations: LESS | EQUAL for #=<. */
Comparison compare_as_sum(Sum *sum, Value left, Value right, unsigned accepted);

/* The same in steps, for a caller that adds the left side itself, with that sign. */
Value sign_of_left_side(unsigned accepted);
Comparison add_right_side(Sum *sum, Value right, unsigned accepted);

/* For the flag clpfd_monotonic: raises an instantiation error if the term has a variable that is neither
 * constrained nor written as ?(X) or #(X), since that might yet become an expression. */
void require_declared_integers(Value term);

void negate_sum(Sum *sum);

/* Puts a new variable in the place of each part, and returns the list of Variable-Part. */
Value replace_parts(Sum *sum);

/* An expression: just an integer or a variable, if the sum is no more than that. */
Value sum_as_term(const Sum *sum);

/* ---- comparison.c. The sum must have no parts, and is used up. */

bool impose(Sum *sum, Comparison comparison);

/* `truth` is 1 if the comparison holds, and else 0. */
bool reify(Sum *sum, Comparison comparison, Value truth);

/* ---- For the propagators of sums, whose first three operands are Coefficients, Variables and Constant */

/* The sum that is left now. */
void restate_sum(Sum *sum, Constraint *constraint);

/* The least and the greatest value of `coefficient` times `x`. */
ALWAYS_INLINE Interval range_of_product(Value coefficient, Value x)
{
    Interval range = range_of(x);
    Bound first = product_of(coefficient, range.low);
    Bound second = product_of(coefficient, range.high);
    return is_negative_integer(coefficient) ? (Interval){second, first} : (Interval){first, second};
}

/* The rows of linear_propagators. The first three, and the next three, are in the order of Comparison. */
enum {
    SUM_IS_ZERO,
    SUM_IS_NOT_ZERO,
    SUM_IS_AT_MOST_ZERO,
    PAIR_EQUAL,
    PAIR_DIFFERENT,
    PAIR_AT_MOST,
    PAIR_OPPOSITE
};

/* The rows of reified_propagators. */
enum {
    REIFIED_MEMBER,
    REIFIED_PAIR_EQUAL,
    REIFIED_SUM,
    REIFIED_CONNECTIVE
};

extern Propagator linear_propagators[];
extern Propagator reified_propagators[];

#endif
