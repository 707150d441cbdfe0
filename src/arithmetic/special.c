/* The extensions that evaluate their own operands. */
#include "arithmetic/operations.h"
#include "term/require.h"

#include <fenv.h>

enum {
    TABULATED_POWERS = 64 /* with the room for products, enough for GMP's table of 512 */
};

static Value modular_power(Evaluation *evaluation, Value term)
{
    Store *store = store_of(evaluation);
    Value modulus = evaluate_operand(evaluation, argument(term, 2));
    Value exponent = evaluate_operand(evaluation, argument(term, 1));
    Value base = evaluate_operand(evaluation, argument(term, 0));
    require_count_operand(store, base);
    require_count_operand(store, exponent);
    require_positive_operand(store, modulus);
    require_product_bits(bit_length(base) + TABULATED_POWERS * (double)bit_length(modulus));
    IntegerView views[3];
    begin_computation();
    mpz_powm(accumulator(), view_integer(base, &views[0]), view_integer(exponent, &views[1]),
             view_integer(modulus, &views[2]));
    end_computation();
    return accumulated_integer();
}

static int require_rounding_mode(Store *store, Value name)
{
    static const struct {
        const char *name;
        int mode;
    } modes[] = {{"to_nearest", FE_TONEAREST},
                 {"to_positive", FE_UPWARD},
                 {"to_negative", FE_DOWNWARD},
                 {"to_zero", FE_TOWARDZERO}};
    require_atom(store, name);
    for (size_t i = 0; i < COUNT_OF(modes); i++)
        if (is_named(name, modes[i].name, 0))
            return modes[i].mode;
    named_domain_error(store, "round", name);
}

typedef struct {
    Evaluation *evaluation;
    Value operand; /* and then its value */
} Rounding;

static void evaluate_rounding(void *context)
{
    Rounding *rounding = context;
    rounding->operand = evaluate_operand(rounding->evaluation, rounding->operand);
}

/* The processor's mode has to be put back after an error too. */
static Value round_toward(Evaluation *evaluation, Value term)
{
    Store *store = store_of(evaluation);
    int usual_mode = fegetround();
    fesetround(require_rounding_mode(store, argument(term, 1)));
    Rounding rounding = {evaluation, argument(term, 0)};
    bool has_value = attempt(store, evaluate_rounding, &rounding);
    fesetround(usual_mode);
    if (!has_value)
        throw_ball(store, store->ball);
    return rounding.operand;
}

const Evaluable special_evaluables[] = {
    {"powm", 3, .on_term = modular_power},
    {"roundtoward", 2, .on_term = round_toward},
    {0},
};
