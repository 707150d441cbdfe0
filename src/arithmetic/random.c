/* The evaluables random/1 and random_float/0. The flag random_generator chooses between SplitMix64 (Steele,
 * Lea and Flood, 2014) and GMP's Mersenne Twister. Neither is fit for secrets. */
#include "arithmetic/operations.h"
#include "platform/clocks.h"
#include "platform/processes.h"

static uint64_t state;
static Value seed;                /* NO_VALUE until one is given or needed */
static bool twister_has_the_seed; /* that takes a millisecond, so it waits until the twister is used */

void seed_random(Value integer)
{
    IntegerView view;
    state =
        is_small_integer(integer) ? integer.bits : mpz_fdiv_ui(view_integer(integer, &view), UINT32_MAX - 4);
    seed = integer;
    twister_has_the_seed = false;
}

void seed_random_by_clock(void)
{
    seed_random(integer_value((int64_t)(calendar_seconds() * 1e6) ^ ((int64_t)own_process_id() << 40)));
}

static uint64_t random_bits(void)
{
    if (is_none(seed))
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

static __gmp_randstate_struct *seeded_twister(void)
{
    static gmp_randstate_t twister;
    static bool is_started;
    if (!is_started)
        start_twister(twister);
    is_started = true;
    if (is_none(seed))
        seed_random_by_clock();
    IntegerView view;
    if (!twister_has_the_seed)
        gmp_randseed(twister, view_integer(seed, &view));
    twister_has_the_seed = true;
    return twister;
}

static Value twisted_below(Value bound)
{
    require_bits(bit_length(bound));
    IntegerView view;
    mpz_urandomm(accumulator(), seeded_twister(), view_integer(bound, &view));
    return accumulated_integer();
}

/* 64 bits after the point, of which those that do not fit are dropped. */
static double twisted_fraction(void)
{
    do
        mpz_urandomb(accumulator(), seeded_twister(), 64);
    while (mpz_sgn(accumulator()) == 0);
    return mpz_get_d(accumulator()) * 0x1p-64;
}

static Value random_integer(Store *store, Value x, Value y)
{
    if (store->flags.prefer_integers && is_float(x) && x.real == trunc(x.real))
        x = rounded_by(trunc, x);
    require_positive_operand(store, x);
    if (store->flags.uses_twister)
        return twisted_below(x);
    return is_small_integer(x) ? integer_value(small_random_below(x.bits)) : large_random_below(x);
}

/* Strictly between 0 and 1. */
static Value random_float(Store *store, Value x, Value y)
{
    if (store->flags.uses_twister)
        return float_value(twisted_fraction());
    return float_value(((double)(random_bits() >> 12) + 0.5) * 0x1p-52);
}

const Evaluable random_evaluables[] = {
    {"random", 1, random_integer, .varies = true},
    {"random_float", 0, random_float, .varies = true},
    {0},
};
