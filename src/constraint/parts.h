/* The parts of an expression (sum.h), which are the subterms that are not linear.
 *
 * Each function has a propagator of its own name, whose last operand is the result. So
 *
 *     (X + 1) mod Y #< Z    becomes    A #= X + 1,  mod(A, Y, B),  B #< Z */
#ifndef CONSTRAINT_PARTS_H
#define CONSTRAINT_PARTS_H

#include "constraint/sum.h"

/* As impose(), for a sum that has parts. It was made from the two `sides`. */
bool impose_with_parts(Sum *sum, Comparison comparison, const Value *sides);

/* ---- For the propagators of functions */

/* Decides such a constraint once all but its result is known. For one argument, give it twice. */
bool compute_result(Constraint *constraint, Value x, Value y, Value result);

/* The integers whose absolute value is among these natural numbers. */
Domain with_both_signs(Domain magnitudes);

/* The rows that are posted by number. */
enum {
    PRODUCT,
    POWER
};

enum {
    FLOORED_QUOTIENT
};

enum {
    DISTANCE_DIFFERS,
    DISTANCE_AT_LEAST
};

extern Propagator product_propagators[];
extern Propagator division_propagators[];
extern Propagator bit_propagators[];
extern Propagator order_propagators[];

#endif
