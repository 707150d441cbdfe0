/* The cases of making and matching that are too long to stand in the lean loop. */
#include "engine/match.h"
#include "term/copy.h"

Value make_compound(Store *store, Frame *frame, const Pattern *pattern)
{
    size_t count = pattern->skeleton->slot_count;
    Value *environment = count ? allocate_granules(count) : NULL;
    for (size_t slot = 0; slot < count; slot++)
        capture_into(store, frame, pattern->captures[slot], &environment[slot]);
    Value term = molecule(pattern->skeleton, environment);
    return UNLIKELY(pattern->kind == PATTERN_ASSIGNABLE) ? unshare(store, term) : term;
}

/* NOLINTNEXTLINE(misc-no-recursion): patterns are only a few levels deep */
bool match_compound(Store *store, Frame *frame, const Pattern *pattern, Value term)
{
    if (pattern->kind == PATTERN_GROUND)
        return unify(store, pattern->constant, term);
    if (is_variable(term))
        return bind_to_made(store, term, make_compound(store, frame, pattern));
    if (!has_functor(term, pattern->functor))
        return false;
    if (pattern->kind != PATTERN_COMPOUND)
        return unify(store, term, make_compound(store, frame, pattern));
    size_t arity = pattern->functor->arity;
    for (size_t index = 0; index < arity; index++)
        if (!match(store, frame, &pattern->arguments[index], peek_argument(term, index)))
            return false;
    return true;
}

bool match_ground_head(Store *store, const Skeleton *head, const Value *arguments)
{
    for (size_t index = 0; head && index < head->functor->arity; index++) {
        Value node = get(&head->nodes[index]);
        Value given = resolve(get(&arguments[index]));
        bool is_large = is_compound(node) || node.tag == TAG_BIGNUM;
        if (is_large && !is_variable(given) ? !unify(store, node, given)
                                            : !match_constant(store, node, given))
            return false;
    }
    return true;
}
