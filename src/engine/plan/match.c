/* The cases of making and matching that are too long to stand in the loop. */
#include "engine/plan/match.h"

void move_new_variables(Frame *frame, const Capture *captures, Value *environment, size_t count)
{
    for (size_t slot = 0; slot < count; slot++)
        if (captures[slot].first)
            put(slot_at(frame, captures[slot].slot), move_to_own_cell(&environment[slot]));
}

ALWAYS_INLINE Value make_molecule(Store *store, Frame *frame, const Pattern *pattern)
{
    size_t count = pattern->skeleton->slot_count;
    Value *environment = count ? allocate_granules(count) : NULL;
    bool is_crowded = pattern->may_be_body;
    for (size_t slot = 0; slot < count; slot++)
        is_crowded |= capture_into(store, frame, pattern->captures[slot], &environment[slot]);
    if (UNLIKELY(is_crowded) && pattern->has_new)
        move_new_variables(frame, pattern->captures, environment, count);
    return molecule(pattern->skeleton, environment);
}

/* NOLINTBEGIN(misc-no-recursion): see is_matched_by_parts() */
static NEVER_INLINE Value make_flat(Store *store, Frame *frame, const Pattern *pattern)
{
    if (!pattern->arguments)
        return unshare(store, make_molecule(store, frame, pattern));
    Value term = new_compound(pattern->skeleton->functor);
    for (size_t index = 0; index < pattern->functor->arity; index++)
        put(&term.environment[index], resolve(make(store, frame, &pattern->arguments[index])));
    return term;
}

ALWAYS_INLINE Value close_over(Store *store, Frame *frame, const Pattern *pattern)
{
    return UNLIKELY(pattern->kind == PATTERN_ASSIGNABLE) ? make_flat(store, frame, pattern)
                                                         : make_molecule(store, frame, pattern);
}

Value make_compound(Store *store, Frame *frame, const Pattern *pattern)
{
    return close_over(store, frame, pattern);
}

Value make_any(Store *store, Frame *frame, const Pattern *pattern)
{
    return make(store, frame, pattern);
}

static NEVER_INLINE bool match_captures_from(Store *store, Frame *frame, const Capture *captures, Value term,
                                             size_t index)
{
    for (size_t arity = arity_of(term); index < arity; index++)
        if (!match_capture(store, frame, captures[index], peek_argument(term, index)))
            return false;
    return true;
}

/* First occurrences, the common case, are only copied. */
static NEVER_INLINE bool match_flat(Store *store, Frame *frame, const Capture *captures, Value term)
{
    for (size_t index = 0, arity = arity_of(term); index < arity; index++) {
        if (!captures[index].first)
            return match_captures_from(store, frame, captures, term, index);
        put(slot_at(frame, captures[index].slot), peek_argument(term, index));
    }
    return true;
}

static NEVER_INLINE bool match_arguments(Store *store, Frame *frame, const Pattern *pattern, Value term)
{
    const Pattern *part = pattern->arguments;
    for (size_t index = 0, arity = pattern->functor->arity; index < arity; index++, part++) {
        Value inner = peek_argument(term, index);
        if (part->kind == PATTERN_FIRST)
            put(slot_at(frame, part->slot), inner);
        else if (!match(store, frame, part, inner))
            return false;
    }
    return true;
}

static NEVER_INLINE bool match_by_making(Store *store, Frame *frame, const Pattern *pattern, Value term)
{
    Value made = close_over(store, frame, pattern);
    return is_variable(term) ? bind_to_made(store, term, made) : unify(store, term, made);
}

bool match_compound(Store *store, Frame *frame, const Pattern *pattern, Value term)
{
    if (pattern->kind == PATTERN_GROUND)
        return unify(store, get(&pattern->constant), term);
    if (is_variable(term))
        return match_by_making(store, frame, pattern, term);
    if (!has_functor(term, pattern->functor))
        return false;
    if (pattern->kind == PATTERN_FLAT)
        return match_flat(store, frame, pattern->captures, term);
    if (pattern->arguments)
        return match_arguments(store, frame, pattern, term);
    return match_by_making(store, frame, pattern, term);
}
/* NOLINTEND(misc-no-recursion) */
