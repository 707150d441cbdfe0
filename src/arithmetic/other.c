/* The other arithmetic functors (9.3). Where C's function has no value it returns NaN, which float_result
 * turns into evaluation_error(undefined). */
#include "arithmetic/operations.h"
#include "term/hindsight.h"

static bool is_odd(Value integer)
{
    return (is_small_integer(integer) ? integer.bits : integer.bignum->limbs[0]) & 1;
}

static Value negative_power_of_zero(Store *store, double infinity)
{
    return store->flags.ieee_floats ? quotient_by_zero(store, infinity) : float_result(store, NAN);
}

/* 9.3.1 */
Value float_power(Store *store, Value x, Value y)
{
    double base = float_operand(store, x);
    double exponent = float_operand(store, y);
    if (base == 0 && exponent < 0)
        return negative_power_of_zero(store, pow(base, exponent));
    /* A large odd exponent is even as a float. */
    if (base < 0 && is_integer(y) && is_odd(y))
        return float_result(store, -pow(-base, exponent));
    return float_result(store, pow(base, exponent));
}

/* 9.3.2 */
static Value sine(Store *store, Value x, Value y)
{
    return float_result(store, sin(float_operand(store, x)));
}

/* 9.3.3 */
static Value cosine(Store *store, Value x, Value y)
{
    return float_result(store, cos(float_operand(store, x)));
}

/* 9.3.4 */
static Value arc_tangent(Store *store, Value x, Value y)
{
    return float_result(store, atan(float_operand(store, x)));
}

/* 9.3.5 */
static Value exponential(Store *store, Value x, Value y)
{
    return float_result(store, exp(float_operand(store, x)));
}

double binary_logarithm(Value integer)
{
    IntegerView view;
    long exponent;
    double fraction = mpz_get_d_2exp(&exponent, view_integer(integer, &view));
    return log2(fabs(fraction)) + (double)exponent;
}

double natural_logarithm(Store *store, Value x)
{
    if (exceeds_floats(x))
        return sign_of(x) > 0 ? binary_logarithm(x) * M_LN2 : NAN;
    return log(float_operand(store, x));
}

/* 9.3.6 */
static Value logarithm(Store *store, Value x, Value y)
{
    return result_at_pole(store, natural_logarithm(store, x));
}

/* 9.3.7 */
static Value square_root(Store *store, Value x, Value y)
{
    return float_result(store, is_integer(x) && sign_of(x) < 0 ? NAN : sqrt(float_operand(store, x)));
}

static bool is_negative_zero(Value number)
{
    return is_float(number) && number.real == 0 && signbit(number.real);
}

/* The operand that stands in the relation to the other. Of an integer and a float that are equal, it is the
 * float. But -0.0 counts as less than the other zeros, and NaN is passed over. */
static Value extreme(Store *store, Relation wanted, Value x, Value y)
{
    Relation relation = relate_numbers(store, x, y);
    if (relation == UNORDERED)
        return is_float(x) && isnan(x.real) ? y : x;
    if (relation != EQUAL)
        return relation == wanted ? x : y;
    if (is_negative_zero(x) || is_negative_zero(y))
        return is_negative_zero(x) == (wanted == LESS) ? x : y;
    return is_float(y) ? y : x;
}

/* 9.3.8 */
static Value maximum(Store *store, Value x, Value y)
{
    if (are_small(x, y))
        return x.integer < y.integer ? y : x;
    return extreme(store, GREATER, x, y);
}

/* 9.3.9 */
static Value minimum(Store *store, Value x, Value y)
{
    if (are_small(x, y))
        return x.integer > y.integer ? y : x;
    return extreme(store, LESS, x, y);
}

/* False if the power does not fit. */
static bool small_power(int64_t base, int64_t exponent, int64_t *result)
{
    for (*result = 1; exponent > 0; exponent /= 2) {
        if (exponent % 2 && __builtin_mul_overflow(*result, base, result))
            return false;
        if (exponent > 1 && __builtin_mul_overflow(base, base, &base))
            return false;
    }
    return true;
}

static Value integer_power(Store *store, Value x, Value y)
{
    if (is_small_integer(x) && (x.integer == 1 || x.integer == -1))
        return is_odd(y) ? x : integer_value(1);
    if (sign_of(x) == 0 && sign_of(y) < 0)
        return negative_power_of_zero(store, INFINITY);
    if (sign_of(x) == 0)
        return integer_value(sign_of(y) == 0);
    if (sign_of(y) < 0 && store->flags.prefer_integers)
        return float_power(store, x, y);
    if (sign_of(y) < 0)
        type_error(store, TYPE_FLOAT, x);
    int64_t result;
    if (are_small(x, y) && small_power(x.integer, y.integer, &result))
        return integer_value(result);
    require_product_bits(is_small_integer(y) ? binary_logarithm(x) * (double)y.integer : HUGE_VAL);
    IntegerView base;
    begin_computation();
    mpz_pow_ui(accumulator(), view_integer(x, &base), y.integer);
    end_computation();
    return accumulated_integer();
}

Parts integer_root(Store *store, Value degree, Value x)
{
    require_positive_operand(store, degree);
    if (sign_of(x) < 0 && !is_odd(degree))
        evaluation_error(store, EXCEPTIONAL_UNDEFINED);
    Value root = integer_value(sign_of(x));
    if (is_small_integer(degree) && degree.bits <= bit_length(x)) {
        require_product_bits(bit_length(x));
        IntegerView view;
        begin_computation();
        mpz_root(accumulator(), view_integer(x, &view), degree.bits);
        end_computation();
        root = accumulated_integer();
    }
    return (Parts){root, subtract_integers(x, integer_power(store, root, degree))};
}

/* With the flag prefer_integers, X to the 0 and 1 to the Y are the integer 1, whatever X and Y are. */
static bool is_trivial_power(Value x, Value y)
{
    return same_value(x, integer_value(1)) || (is_float(y) ? y.real == 0 : sign_of(y) == 0);
}

/* 9.3.10 */
static Value power(Store *store, Value x, Value y)
{
    if (are_integers(x, y))
        return integer_power(store, x, y);
    if (store->flags.prefer_integers && is_trivial_power(x, y))
        return integer_value(1);
    if (store->flags.prefer_integers && same_value(x, integer_value(0)) && sign_of(y) != 0)
        return sign_of(y) > 0 ? x : negative_power_of_zero(store, INFINITY);
    return float_power(store, x, y);
}

static Value power_as_float(Store *store, Value x, Value y)
{
    made_whole_float |= are_integers(x, y) && sign_of(y) >= 0;
    return store->flags.prefer_integers ? power(store, x, y) : float_power(store, x, y);
}

/* 9.3.11 */
static Value arc_sine(Store *store, Value x, Value y)
{
    return float_result(store, asin(float_operand(store, x)));
}

/* 9.3.12 */
static Value arc_cosine(Store *store, Value x, Value y)
{
    return float_result(store, acos(float_operand(store, x)));
}

/* 9.3.13 */
Value arc_tangent2(Store *store, Value x, Value y)
{
    if (sign_of(x) == 0 && sign_of(y) == 0 && !store->flags.ieee_floats)
        evaluation_error(store, EXCEPTIONAL_UNDEFINED);
    double rise = float_operand(store, x);
    return float_result(store, atan2(rise, float_operand(store, y)));
}

/* 9.3.14 */
static Value tangent(Store *store, Value x, Value y)
{
    return float_result(store, tan(float_operand(store, x)));
}

/* 9.3.15 */
static Value pi(Store *store, Value x, Value y)
{
    return float_value(M_PI);
}

const Evaluable other_evaluables[] = {
    {"**", 2, power_as_float, "9.3.1"},
    {"sin", 1, sine, "9.3.2"},
    {"cos", 1, cosine, "9.3.3"},
    {"atan", 1, arc_tangent, "9.3.4"},
    {"exp", 1, exponential, "9.3.5"},
    {"log", 1, logarithm, "9.3.6"},
    {"sqrt", 1, square_root, "9.3.7"},
    {"max", 2, maximum, "9.3.8"},
    {"min", 2, minimum, "9.3.9"},
    {"^", 2, power, "9.3.10"},
    {"asin", 1, arc_sine, "9.3.11"},
    {"acos", 1, arc_cosine, "9.3.12"},
    {"atan2", 2, arc_tangent2, "9.3.13"},
    {"tan", 1, tangent, "9.3.14"},
    {"pi", 0, pi, "9.3.15"},
    {0},
};
