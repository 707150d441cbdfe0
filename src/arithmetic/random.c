/* The evaluables random/1 and random_float/0. The generator is SplitMix64 (Steele, Lea and Flood, 2014), so a
 * seed gives the same sequence everywhere. It is not fit for secrets. */
#include "arithmetic/operations.h"
#include "platform/clocks.h"
#include "platform/processes.h"

static uint64_t state;
static bool seeded;

void seed_random(Value integer)
{
    IntegerView view;
    state =
        is_small_integer(integer) ? integer.bits : mpz_fdiv_ui(view_integer(integer, &view), UINT32_MAX - 4);
    seeded = true;
}

void seed_random_by_clock(void)
{
    seed_random(integer_value((int64_t)(calendar_seconds() * 1e6) ^ ((int64_t)own_process_id() << 40)));
}

static uint64_t random_bits(void)
{
    if (!seeded)
        seed_random_by_clock();
    uint64_t bits = state += 0x9E3779B97F4A7C15;
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
    return bits ^ (bits >> 31);
}

/* Draws that would favour the low remainders are thrown away. */
static uint64_t small_random_below(uint64_t bound)
{
    uint64_t bits = random_bits();
    while (bits < -bound % bound)
        bits = random_bits();
    return bits % bound;
}

/* Two limbs more than the bound has make the bias of the remainder negligible. */
static Value large_random_below(Value bound)
{
    require_product_bits(bit_length(bound));
    IntegerView view;
    mpz_srcptr modulus = view_integer(bound, &view);
    mp_size_t size = (mp_size_t)mpz_size(modulus) + 2;
    mp_limb_t *limbs = mpz_limbs_write(accumulator(), size);
    for (mp_size_t i = 0; i < size; i++)
        limbs[i] = random_bits();
    mpz_limbs_finish(accumulator(), size);
    mpz_mod(accumulator(), accumulator(), modulus);
    return accumulated_integer();
}

static Value random_integer(Store *store, Value x, Value y)
{
    require_positive_operand(store, x);
    return is_small_integer(x) ? integer_value(small_random_below(x.bits)) : large_random_below(x);
}

/* Strictly between 0 and 1. */
static Value random_float(Store *store, Value x, Value y)
{
    return float_value(((double)(random_bits() >> 12) + 0.5) * 0x1p-52);
}

const Evaluable random_evaluables[] = {
    {"random", 1, random_integer, .varies = true},
    {"random_float", 0, random_float, .varies = true},
    {0},
};
