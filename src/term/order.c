/* The order of terms (7.2). */
#include "term/atom.h"
#include "term/inspect.h"
#include "term/integer.h"
#include "term/minimal.h"
#include "term/pairs.h"
#include "term/unify.h"

#include <math.h>
#include <string.h>

#define SIGN_OF_DIFFERENCE(left, right) (((left) > (right)) - ((left) < (right)))

/* The tags are in the order of the types, but for the two kinds of integer. */
ALWAYS_INLINE uintptr_t type_rank(Value term)
{
    if (is_compound(term))
        return TAG_COUNT;
    return term.tag == TAG_BIGNUM ? TAG_INTEGER : term.tag;
}

/* 7.2.2. Where the flag ieee_floats allows them, NaN comes first, and -0.0 just before 0.0. */
ALWAYS_INLINE int compare_floats(double left, double right)
{
    if (LIKELY(islessgreater(left, right)))
        return left < right ? -1 : 1;
    if (left == right)
        return SIGN_OF_DIFFERENCE(!signbit(left), !signbit(right));
    return SIGN_OF_DIFFERENCE(!isnan(left), !isnan(right));
}

/* An integer and a float, when the flag number_order is value. A float comes just before the integers that
 * convert to it. */
static NEVER_INLINE int compare_by_value(Value left, Value right)
{
    int order = compare_floats(nearest_float(left), nearest_float(right));
    return order ? order : SIGN_OF_DIFFERENCE(is_integer(left), is_integer(right));
}

/* 7.2.4. The bytes of UTF-8 are in the order of the codes. */
static int compare_atoms(const Atom *left, const Atom *right)
{
    if (left->text[0] != right->text[0])
        return (unsigned char)left->text[0] - (unsigned char)right->text[0];
    int order = memcmp(left->text, right->text, left->size < right->size ? left->size : right->size);
    return order ? order : SIGN_OF_DIFFERENCE(left->size, right->size);
}

/* 7.2.5 a, b */
static int compare_functors(const Functor *left, const Functor *right)
{
    if (left->arity != right->arity)
        return SIGN_OF_DIFFERENCE(left->arity, right->arity);
    return compare_atoms(left->name, right->name);
}

/* The order of two terms, without their arguments. */
ALWAYS_INLINE int compare_principals(const Flags *flags, Value left, Value right)
{
    uintptr_t rank = type_rank(left);
    if (rank != type_rank(right)) {
        if (flags->numbers_by_value && is_number(left) && is_number(right))
            return compare_by_value(left, right);
        return SIGN_OF_DIFFERENCE(rank, type_rank(right));
    }
    switch (rank) {
    case TAG_INTEGER:
        if (is_small_integer(left) && is_small_integer(right))
            return SIGN_OF_DIFFERENCE(left.integer, right.integer);
        return compare_integers(left, right);
    case TAG_COUNT:
        return functor_of(left) == functor_of(right) ? 0
                                                     : compare_functors(functor_of(left), functor_of(right));
    case TAG_STRING:
    case TAG_ATOM:
        return left.atom == right.atom ? 0 : compare_atoms(left.atom, right.atom);
    case TAG_REFERENCE:
        return SIGN_OF_DIFFERENCE(birth_of(left.cell), birth_of(right.cell));
    case TAG_FLOAT:
        return compare_floats(left.real, right.real);
    default:
        return SIGN_OF_DIFFERENCE(left.bits, right.bits);
    }
}

int compare_outermost(Value left, Value right)
{
    return compare_principals(&(Flags){0}, left, right);
}

/* ---- Two cyclic terms
 *
 * After X = f(X, a) and Y = f(Y, b), the first arguments that differ are X and Y again, so 7.2.5 c never
 * comes to a decision. The pairs that it meets on its way down then repeat. We take the one whose depth is a
 * multiple of their period, and compare that level by level. This is an order, because it is like cutting all
 * terms at one great depth, a multiple of every period, and comparing what hangs there level by level. */

typedef struct {
    Value left;
    Value right;
} Pair;

/* For two parts of a minimal term. */
static bool differ(Value left, Value right)
{
    return is_compound(left) ? !same_value(left, right) : compare_outermost(left, right) != 0;
}

static Pair arguments_at(Pair pair, size_t index)
{
    return (Pair){argument(pair.left, index), argument(pair.right, index)};
}

static Pair first_difference(Pair pair)
{
    size_t index = 0;
    while (!differ(argument(pair.left, index), argument(pair.right, index)))
        index++;
    return arguments_at(pair, index);
}

/* The work stack serves as a queue. */
static int compare_by_levels(Store *store, Pair pair)
{
    Value *base = store->work_top;
    Walk walk = {0};
    for (const Value *next = base; compare_principals(&store->flags, pair.left, pair.right) == 0; next += 2) {
        check_interrupt(store);
        for (size_t index = 0; index < arity_of(pair.left); index++) {
            Pair inner = arguments_at(pair, index);
            if (differ(inner.left, inner.right) && !record_visit(&walk, inner.left, inner.right)) {
                push_work(store, inner.left);
                push_work(store, inner.right);
            }
        }
        pair = (Pair){next[0], next[1]};
    }
    store->work_top = base;
    return compare_principals(&store->flags, pair.left, pair.right);
}

/* The terms must not be identical. */
static RARE int compare_cyclic_terms(Store *store, Value left, Value right)
{
    Value both = minimal_term(store, make_binary(functor_pair, left, right));
    Pair pair = {argument(both, 0), argument(both, 1)};
    Marks depths = {0};
    for (int64_t depth = 0; compare_principals(&store->flags, pair.left, pair.right) == 0; depth++) {
        check_interrupt(store);
        Value *earlier = mark_of(&depths, pair.left, pair.right);
        if (!is_none(*earlier) && depth % (depth - earlier->integer) == 0)
            return compare_by_levels(store, pair);
        *earlier = integer_value(depth);
        pair = first_difference(pair);
    }
    return compare_principals(&store->flags, pair.left, pair.right);
}

/* ---- Any two terms */

ALWAYS_INLINE PairVerdict judge_order(Store *store, Value left, Value right, void *order)
{
    *(int *)order = compare_principals(&store->flags, left, right);
    if (*(int *)order != 0)
        return PAIR_DIFFERS;
    return is_compound(left) ? PAIR_DESCEND : PAIR_AGREES;
}

/* 7.2.5 c */
static NEVER_INLINE int compare_arguments(Store *store, Value left, Value right)
{
    int order = 0;
    Walk walk = {0};
    if (arguments_agree(store, &walk, left, right, judge_order, &order))
        return 0;
    if (UNLIKELY(walk.shared) && !is_acyclic(store, left) && !is_acyclic(store, right))
        return compare_cyclic_terms(store, left, right);
    return order;
}

int compare_terms(Store *store, Value left, Value right)
{
    left = resolve(left);
    right = resolve(right);
    int order = compare_principals(&store->flags, left, right);
    if (order != 0 || !is_compound(left) || same_value(left, right))
        return order;
    return compare_arguments(store, left, right);
}

bool are_identical(Store *store, Value left, Value right)
{
    return compare_terms(store, left, right) == 0;
}
