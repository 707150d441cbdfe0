/* Evaluating an expression (7.9), and comparing the values (8.7). */
#ifndef ARITHMETIC_EVALUATE_H
#define ARITHMETIC_EVALUATE_H

#include "term/store.h"

typedef struct Evaluation Evaluation;

/* An evaluable functor (9). The operands of its function are numbers; those beyond the arity mean nothing. */
typedef struct Evaluable {
    const char *name;
    size_t arity;
    Value (*function)(Store *store, Value x, Value y);
    const char *subclause; /* set only for the standard's own */
    bool varies;           /* the same operands may give another value next time */

    /* In place of `function`, for more than two operands, or one that is no expression. */
    Value (*on_term)(Evaluation *evaluation, Value term);
} Evaluable;

/* Hangs each evaluable on its functor: inf/0 and nan/0 only with the flag ieee_floats. */
void choose_evaluables(bool ieee_floats);

/* Whether a program has declared a function of its own. Only the built-ins of 8.6 and 8.7 know of those. */
extern bool has_arithmetic_functions;

/* A list of Name/Arity. */
Value evaluable_indicators(void);

/* The value of an expression, or the errors of 7.9.2. If `strict`, extensions are not evaluable. A cyclic
 * expression raises representation_error(term). */
Value evaluate(Store *store, Value term, bool strict);

/* How two numbers compare. Each is a bit, so that a comparison is the set of those that it accepts. */
typedef enum {
    LESS = 1,
    EQUAL = 2,
    GREATER = 4,
    UNORDERED = 8 /* one of them is NaN */
} Relation;

/* An integer that meets a float is converted first, which can overflow. */
Relation relate_numbers(Store *store, Value left, Value right);

/* Whether a float means the same whatever the flags: it is not -0.0, subnormal, infinite or NaN. */
ALWAYS_INLINE bool is_usual_float(double real)
{
    const uint64_t largest_exponent = 0x7FF;
    uint64_t bits = (Value){.real = real}.bits;
    uint64_t exponent = bits >> 52 & largest_exponent;
    return LIKELY(exponent - 1 < largest_exponent - 1) || bits == 0;
}

/* The float nearest to any number (9.1.6), or evaluation_error(float_overflow). */
double to_float(Store *store, Value number);

/* 9.1.3, for integers of any size. */
Value add_integers(Value x, Value y);
Value subtract_integers(Value x, Value y);
Value multiply_integers(Value x, Value y);

/* X div Y, for a Y other than zero. */
Value floor_of_quotient(Value x, Value y);

/* An integer that an operation gives, and what it leaves over. */
typedef struct {
    Value whole;
    Value remainder;
} Parts;

/* What div/2 and mod/2 give, with their errors. */
Parts floored_division(Store *store, Value x, Value y);

/* The root of an integer, rounded toward zero. The degree must be positive, and odd if X is negative. */
Parts integer_root(Store *store, Value degree, Value x);

/* Restarts the sequence behind random/1 and random_float/0. Without it each run has a sequence of its own. */
void seed_random(Value integer);
void seed_random_by_clock(void);

#endif
