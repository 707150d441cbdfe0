/* Unification (7.3). */
#include "term/unify.h"
#include "term/error.h"
#include "term/inspect.h"
#include "term/integer.h"
#include "term/pairs.h"

typedef struct {
    OccursCheck occurs_check;
    bool binds_older;
} Manner;

/* A plain variable is bound to an attributed one, which wakes nothing. Otherwise the younger is bound: it is
 * the less likely to need trailing, and the order of variables then stays as it was. */
ALWAYS_INLINE void bind_variables(Store *store, Value left, Value right, bool binds_older)
{
    bool binds_left = is_attributed(left) == is_attributed(right)
                          ? (birth_of(left.cell) < birth_of(right.cell)) == binds_older
                          : is_attributed(right);
    if (binds_left)
        bind_cell(store, left.cell, right);
    else
        bind_cell(store, right.cell, left);
}

ALWAYS_INLINE PairVerdict bind_to_term(Store *store, Value variable, Value term, OccursCheck occurs_check)
{
    if (UNLIKELY(occurs_check != OCCURS_CHECK_FALSE) && is_compound(term) &&
        occurs_in(store, variable, term)) {
        if (occurs_check == OCCURS_CHECK_ERROR)
            representation_error(store, LIMIT_TERM);
        return PAIR_DIFFERS;
    }
    bind_cell(store, variable.cell, term);
    return PAIR_AGREES;
}

/* One step of 7.3.2, on an equation whose sides are not the same value. */
ALWAYS_INLINE PairVerdict solve_equation(Store *store, Value left, Value right, void *context)
{
    const Manner *manner = context;
    if (is_variable(left)) {
        if (!is_variable(right))
            return bind_to_term(store, left, right, manner->occurs_check);
        bind_variables(store, left, right, manner->binds_older);
        return PAIR_AGREES;
    }
    if (is_variable(right))
        return bind_to_term(store, right, left, manner->occurs_check);
    if (is_compound(left))
        return has_functor(right, functor_of(left)) ? PAIR_DESCEND : PAIR_DIFFERS;
    bool equal = left.tag == TAG_BIGNUM && right.tag == TAG_BIGNUM && compare_integers(left, right) == 0;
    return equal ? PAIR_AGREES : PAIR_DIFFERS;
}

static NEVER_INLINE bool unify_arguments(Store *store, Value left, Value right, Manner manner)
{
    return arguments_agree(store, &(Walk){0}, left, right, solve_equation, &manner);
}

ALWAYS_INLINE bool unify_in(Store *store, Value left, Value right, Manner manner)
{
    left = resolve(left);
    right = resolve(right);
    if (same_value(left, right))
        return true;
    PairVerdict verdict = solve_equation(store, left, right, &manner);
    return verdict == PAIR_DESCEND ? unify_arguments(store, left, right, manner) : verdict == PAIR_AGREES;
}

static NEVER_INLINE bool unify_by_flag(Store *store, Value left, Value right)
{
    return unify_in(store, left, right, (Manner){store->flags.occurs_check, false});
}

/* The commonest cases come first, where they need no registers saved. */
bool unify(Store *store, Value left, Value right)
{
    left = resolve(left);
    right = resolve(right);
    if (is_variable(left) != is_variable(right) && LIKELY(store->flags.occurs_check == OCCURS_CHECK_FALSE)) {
        if (is_variable(left))
            bind_cell(store, left.cell, right);
        else
            bind_cell(store, right.cell, left);
        return true;
    }
    if (is_compound(left) && is_compound(right)) {
        if (functor_of(left) != functor_of(right))
            return false;
        return same_value(left, right) ||
               unify_arguments(store, left, right, (Manner){store->flags.occurs_check, false});
    }
    if (is_variable(left) || is_variable(right) || left.tag == TAG_BIGNUM)
        return unify_by_flag(store, left, right);
    return same_value(left, right);
}

bool unify_with_occurs_check(Store *store, Value left, Value right)
{
    return unify_in(store, left, right, (Manner){OCCURS_CHECK_TRUE, false});
}

bool unify_toward_renamed(Store *store, Value goal, Value head)
{
    return unify_in(store, goal, head, (Manner){store->flags.occurs_check, true});
}

bool are_unifiable(Store *store, Value left, Value right)
{
    Trial trial = begin_trial(store);
    bool unifiable = unify(store, left, right);
    undo_trial(store, trial);
    return unifiable;
}
