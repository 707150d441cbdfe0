/* The order of terms (7.2). */
#include "term/atom.h"
#include "term/integer.h"
#include "term/pairs.h"
#include "term/unify.h"

#include <string.h>

#define SIGN_OF_DIFFERENCE(left, right) (((left) > (right)) - ((left) < (right)))

/* The tags are in the order of the types, but for the two kinds of integer. */
ALWAYS_INLINE uintptr_t type_rank(Value term)
{
    if (is_compound(term))
        return TAG_COUNT;
    return term.tag == TAG_BIGNUM ? TAG_INTEGER : term.tag;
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
ALWAYS_INLINE int compare_principals(Value left, Value right)
{
    uintptr_t rank = type_rank(left);
    if (rank != type_rank(right))
        return SIGN_OF_DIFFERENCE(rank, type_rank(right));
    switch (rank) {
    case TAG_INTEGER:
        if (is_small_integer(left) && is_small_integer(right))
            return SIGN_OF_DIFFERENCE(left.integer, right.integer);
        return compare_integers(left, right);
    case TAG_COUNT:
        return functor_of(left) == functor_of(right) ? 0
                                                     : compare_functors(functor_of(left), functor_of(right));
    case TAG_ATOM:
        return left.atom == right.atom ? 0 : compare_atoms(left.atom, right.atom);
    case TAG_REFERENCE:
        return SIGN_OF_DIFFERENCE(birth_of(left.cell), birth_of(right.cell));
    case TAG_FLOAT:
        return SIGN_OF_DIFFERENCE(left.real, right.real);
    default:
        return SIGN_OF_DIFFERENCE(left.bits, right.bits);
    }
}

ALWAYS_INLINE PairVerdict judge_order(Store *store, Value left, Value right, void *order)
{
    *(int *)order = compare_principals(left, right);
    if (*(int *)order != 0)
        return PAIR_DIFFERS;
    return is_compound(left) ? PAIR_DESCEND : PAIR_AGREES;
}

/* 7.2.5 c */
static NEVER_INLINE int compare_arguments(Store *store, Value left, Value right)
{
    int order = 0;
    return arguments_agree(store, left, right, judge_order, &order) ? 0 : order;
}

int compare_terms(Store *store, Value left, Value right)
{
    left = resolve(left);
    right = resolve(right);
    int order = compare_principals(left, right);
    if (order != 0 || !is_compound(left) || same_value(left, right))
        return order;
    return compare_arguments(store, left, right);
}

bool are_identical(Store *store, Value left, Value right)
{
    return compare_terms(store, left, right) == 0;
}
