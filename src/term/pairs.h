/* A walk over the corresponding subterms of two terms, left to right, for unification and comparison. */
#ifndef TERM_PAIRS_H
#define TERM_PAIRS_H

#include "term/walk.h"

typedef enum {
    PAIR_AGREES,
    PAIR_DIFFERS,
    PAIR_DESCEND /* two compounds with the same functor */
} PairVerdict;

typedef PairVerdict JudgePair(Store *store, Value left, Value right, void *context);

/* Judges the arguments of two compounds with the same functor, until a pair differs. A pair met again counts
 * as agreeing, which is right for rational trees. Inlining makes `judge` a direct call. */
ALWAYS_INLINE bool arguments_agree(Store *store, Walk *walk, Value left, Value right, JudgePair *judge,
                                   void *context)
{
    Value *base = store->work_top;
    size_t index = 0;
    size_t arity = arity_of(left);
    for (;;) {
        if (index == arity) {
            if (store->work_top == base)
                return true;
            index = pop_work(store).slot;
            right = pop_work(store);
            left = pop_work(store);
            arity = arity_of(left);
        }
        Value inner_left = argument(left, index);
        Value inner_right = argument(right, index);
        index++;
        if (same_value(inner_left, inner_right))
            continue;
        PairVerdict verdict = judge(store, inner_left, inner_right, context);
        if (verdict == PAIR_DIFFERS) {
            store->work_top = base;
            return false;
        }
        if (verdict == PAIR_AGREES || was_visited(walk, inner_left, inner_right))
            continue;
        if (index < arity) {
            push_work(store, left);
            push_work(store, right);
            push_work(store, integer_value((int64_t)index));
        }
        left = inner_left;
        right = inner_right;
        index = 0;
        arity = arity_of(left);
    }
}

#endif
