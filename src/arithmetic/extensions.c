/* Evaluable functors beyond the standard (5.5.10), from SICStus Prolog and SWI-Prolog. */
#include "arithmetic/operations.h"
#include "platform/clocks.h"
#include "term/atom.h"
#include "term/require.h"

static Value nearest_integer(Store *store, Value x, Value y)
{
    return rounded_by(round, x);
}

static Value ceiling_of_any(Store *store, Value x, Value y)
{
    return rounded_by(ceil, x);
}

static Value truncation_of_any(Store *store, Value x, Value y)
{
    return rounded_by(trunc, x);
}

static Value value_of(Store *store, Value x, Value y)
{
    return x;
}

/* The only rational numbers that there are, are the integers. */
static Value numerator(Store *store, Value x, Value y)
{
    if (!is_integer(x))
        named_type_error(store, "rational", x);
    return x;
}

static Value denominator(Store *store, Value x, Value y)
{
    numerator(store, x, y);
    return integer_value(1);
}

static Value successor(Store *store, Value x, Value y)
{
    require_integer_operand(store, x);
    return add_integers(x, integer_value(1));
}

static Value greatest_common_divisor(Store *store, Value x, Value y)
{
    require_integer_operands(store, x, y);
    require_product_bits(fmax(bit_length(x), bit_length(y)));
    return apply_gmp(mpz_gcd, x, y);
}

static Value least_common_multiple(Store *store, Value x, Value y)
{
    require_integer_operands(store, x, y);
    require_product_bits(bit_length(x) + bit_length(y));
    return apply_gmp(mpz_lcm, x, y);
}

void require_count_operand(Store *store, Value x)
{
    require_integer_operand(store, x);
    require_count(store, x);
}

void require_positive_operand(Store *store, Value x)
{
    require_integer_operand(store, x);
    if (sign_of(x) < 1)
        named_domain_error(store, "not_less_than_one", x);
}

static Value most_significant_bit(Store *store, Value x, Value y)
{
    require_positive_operand(store, x);
    return integer_value(bit_length(x) - 1);
}

static Value least_significant_bit(Store *store, Value x, Value y)
{
    require_positive_operand(store, x);
    IntegerView view;
    return integer_value(mpz_scan1(view_integer(x, &view), 0));
}

static Value population_count(Store *store, Value x, Value y)
{
    require_count_operand(store, x);
    IntegerView view;
    return integer_value(mpz_popcount(view_integer(x, &view)));
}

static Value get_bit(Store *store, Value x, Value y)
{
    require_integer_operands(store, x, y);
    require_count(store, x);
    require_count(store, y);
    IntegerView view;
    return integer_value(is_small_integer(y) && mpz_tstbit(view_integer(x, &view), y.integer));
}

static Value reciprocal(Store *store, double real)
{
    return float_result(store, real == 0 ? NAN : 1 / real);
}

static Value cotangent(Store *store, Value x, Value y)
{
    return reciprocal(store, tan(float_operand(store, x)));
}

static Value arc_cotangent(Store *store, Value x, Value y)
{
    return float_result(store, atan(1 / float_operand(store, x)));
}

static Value arc_cotangent2(Store *store, Value x, Value y)
{
    return arc_tangent2(store, y, x);
}

static Value hyperbolic_sine(Store *store, Value x, Value y)
{
    return float_result(store, sinh(float_operand(store, x)));
}

static Value hyperbolic_cosine(Store *store, Value x, Value y)
{
    return float_result(store, cosh(float_operand(store, x)));
}

static Value hyperbolic_tangent(Store *store, Value x, Value y)
{
    return float_result(store, tanh(float_operand(store, x)));
}

static Value hyperbolic_cotangent(Store *store, Value x, Value y)
{
    return reciprocal(store, tanh(float_operand(store, x)));
}

static Value area_sine(Store *store, Value x, Value y)
{
    return float_result(store, asinh(float_operand(store, x)));
}

static Value area_cosine(Store *store, Value x, Value y)
{
    return float_result(store, acosh(float_operand(store, x)));
}

static Value area_tangent(Store *store, Value x, Value y)
{
    return result_at_pole(store, atanh(float_operand(store, x)));
}

static Value area_cotangent(Store *store, Value x, Value y)
{
    return result_at_pole(store, atanh(1 / float_operand(store, x)));
}

static Value logarithm_to_base(Store *store, Value x, Value y)
{
    double of_base = result_at_pole(store, natural_logarithm(store, x)).real;
    return result_at_pole(store, natural_logarithm(store, y) / of_base);
}

static Value logarithm2(Store *store, Value x, Value y)
{
    if (exceeds_floats(x))
        return float_result(store, sign_of(x) > 0 ? binary_logarithm(x) : NAN);
    return result_at_pole(store, log2(float_operand(store, x)));
}

static Value logarithm10(Store *store, Value x, Value y)
{
    if (exceeds_floats(x))
        return logarithm_to_base(store, integer_value(10), x);
    return result_at_pole(store, log10(float_operand(store, x)));
}

static Value error_function(Store *store, Value x, Value y)
{
    return float_result(store, erf(float_operand(store, x)));
}

static Value complementary_error_function(Store *store, Value x, Value y)
{
    return float_result(store, erfc(float_operand(store, x)));
}

static Value logarithm_of_gamma(Store *store, Value x, Value y)
{
    double real = float_operand(store, x);
    return real <= 0 ? result_at_pole(store, lgamma(real)) : float_result(store, lgamma(real));
}

static Value copy_sign(Store *store, Value x, Value y)
{
    bool negative = is_float(y) ? signbit(y.real) : is_negative_integer(y);
    if (is_integer(x) && store->flags.prefer_integers)
        return is_negative_integer(x) == negative ? x : subtract_integers(integer_value(0), x);
    return unchecked_float(store, copysign(to_float(store, x), negative ? -1 : 1));
}

static Value next_toward(Store *store, Value x, Value y)
{
    double from = float_operand(store, x);
    return unchecked_float(store, nextafter(from, float_operand(store, y)));
}

static Value euler(Store *store, Value x, Value y)
{
    return float_value(M_E);
}

static Value epsilon(Store *store, Value x, Value y)
{
    return float_value(DBL_EPSILON);
}

static Value infinity(Store *store, Value x, Value y)
{
    return ieee_float_value(INFINITY);
}

static Value not_a_number(Store *store, Value x, Value y)
{
    return ieee_float_value(NAN);
}

static Value largest_small_integer(Store *store, Value x, Value y)
{
    return integer_value(INT64_MAX);
}

static Value least_small_integer(Store *store, Value x, Value y)
{
    return integer_value(INT64_MIN);
}

static Value processor_time(Store *store, Value x, Value y)
{
    return float_value(processor_seconds());
}

static Value real_time(Store *store, Value x, Value y)
{
    return integer_value((int64_t)calendar_seconds());
}

const Evaluable extension_evaluables[] = {
    {"integer", 1, nearest_integer},
    {"ceil", 1, ceiling_of_any},
    {"trunc", 1, truncation_of_any},
    {"eval", 1, value_of},
    {"numerator", 1, numerator},
    {"denominator", 1, denominator},
    {"succ", 1, successor},
    {"gcd", 2, greatest_common_divisor},
    {"lcm", 2, least_common_multiple},
    {"\\", 2, exclusive_or},
    {"msb", 1, most_significant_bit},
    {"lsb", 1, least_significant_bit},
    {"popcount", 1, population_count},
    {"getbit", 2, get_bit},
    {"cot", 1, cotangent},
    {"acot", 1, arc_cotangent},
    {"acot2", 2, arc_cotangent2},
    {"atan", 2, arc_tangent2},
    {"sinh", 1, hyperbolic_sine},
    {"cosh", 1, hyperbolic_cosine},
    {"tanh", 1, hyperbolic_tangent},
    {"coth", 1, hyperbolic_cotangent},
    {"asinh", 1, area_sine},
    {"acosh", 1, area_cosine},
    {"atanh", 1, area_tangent},
    {"acoth", 1, area_cotangent},
    {"exp", 2, float_power},
    {"log", 2, logarithm_to_base},
    {"log2", 1, logarithm2},
    {"log10", 1, logarithm10},
    {"erf", 1, error_function},
    {"erfc", 1, complementary_error_function},
    {"lgamma", 1, logarithm_of_gamma},
    {"copysign", 2, copy_sign},
    {"nexttoward", 2, next_toward},
    {"e", 0, euler},
    {"epsilon", 0, epsilon},
    {"max_tagged_integer", 0, largest_small_integer},
    {"min_tagged_integer", 0, least_small_integer},
    {"max_integer", 0, largest_small_integer},
    {"min_integer", 0, least_small_integer},
    {"cputime", 0, processor_time, .varies = true},
    {"realtime", 0, real_time, .varies = true},
    {0},
};

const Evaluable ieee_evaluables[] = {
    {"inf", 0, infinity},
    {"nan", 0, not_a_number},
    {0},
};
