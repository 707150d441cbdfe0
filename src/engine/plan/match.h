/* Making a term from a pattern, and unifying a term with one. */
#ifndef ENGINE_PLAN_MATCH_H
#define ENGINE_PLAN_MATCH_H

#include "engine/plan/node.h"
#include "engine/variables.h"
#include "term/unify.h"

ALWAYS_INLINE Value *slot_at(Frame *frame, uint32_t offset)
{
    return (Value *)((char *)frame + offset);
}

/* A variable met for the first time has its cell in the new environment. Tells whether it has put an older
 * variable there: see move_to_own_cell(). */
ALWAYS_INLINE bool capture_into(Store *store, Frame *frame, Capture capture, Value *cell)
{
    Value *slot = slot_at(frame, capture.slot);
    if (capture.first) {
        put(slot, init_variable(store, cell));
        return false;
    }
    Value term = resolve(get(slot));
    put(cell, term);
    return is_variable(term);
}

RARE void move_new_variables(Frame *frame, const Capture *captures, Value *environment, size_t count);

/* One sum of tags tells whether a new variable stands beside an older one. */
ALWAYS_INLINE Value make_pair(Store *store, Frame *frame, const Pattern *pattern)
{
    Value *environment = allocate_granules(2);
    capture_into(store, frame, pattern->pair[0], &environment[0]);
    capture_into(store, frame, pattern->pair[1], &environment[1]);
    if (UNLIKELY(environment[0].tag + environment[1].tag == TAG_UNBOUND + TAG_REFERENCE))
        move_new_variables(frame, pattern->pair, environment, 2);
    return molecule(pattern->skeleton, environment);
}

Value make_compound(Store *store, Frame *frame, const Pattern *pattern);

/* The result may be unresolved. */
ALWAYS_INLINE Value make(Store *store, Frame *frame, const Pattern *pattern)
{
    PatternKind kind = pattern->kind;
    if (LIKELY(kind == PATTERN_VARIABLE))
        return get(slot_at(frame, pattern->slot));
    if (kind == PATTERN_FIRST) {
        Value variable = new_variable(store);
        put(slot_at(frame, pattern->slot), variable);
        return variable;
    }
    if (kind == PATTERN_CONSTANT || kind == PATTERN_GROUND)
        return get(&pattern->constant);
    if (kind == PATTERN_PAIR)
        return make_pair(store, frame, pattern);
    return make_compound(store, frame, pattern);
}

Value make_any(Store *store, Frame *frame, const Pattern *pattern);

/* The same in less code, for where the pattern is nearly always a known variable or a constant. */
ALWAYS_INLINE Value make_rarely(Store *store, Frame *frame, const Pattern *pattern)
{
    if (LIKELY(pattern->kind == PATTERN_VARIABLE))
        return get(slot_at(frame, pattern->slot));
    return pattern->kind == PATTERN_CONSTANT ? get(&pattern->constant) : make_any(store, frame, pattern);
}

/* Unifies a resolved term with an atom, a float or a small integer. */
ALWAYS_INLINE bool match_constant(Store *store, Value constant, Value term)
{
    if (!is_variable(term))
        return same_value(constant, term);
    bind_cell(store, term.cell, constant);
    return true;
}

/* The same with any ground term. */
ALWAYS_INLINE bool match_ground(Store *store, Value ground, Value term)
{
    return match_constant(store, ground, term) ||
           ((is_compound(ground) || ground.tag == TAG_BIGNUM) && unify(store, ground, term));
}

ALWAYS_INLINE bool match_variable(Store *store, Value *slot, Value term)
{
    Value known = get(slot);
    return same_value(known, term) || unify(store, known, term);
}

ALWAYS_INLINE bool match_capture(Store *store, Frame *frame, Capture capture, Value term)
{
    Value *slot = slot_at(frame, capture.slot);
    if (!capture.first)
        return match_variable(store, slot, term);
    put(slot, term);
    return true;
}

ALWAYS_INLINE Value peek_pair(Value compound, size_t index)
{
    return LIKELY(compound.skeleton->flat) ? peek_cell(&compound.environment[index])
                                           : peek_argument(compound, index);
}

/* The variable may occur in the term just made, and making it binds nothing. */
ALWAYS_INLINE bool bind_to_made(Store *store, Value variable, Value made)
{
    if (UNLIKELY(store->flags.occurs_check != OCCURS_CHECK_FALSE))
        return unify(store, variable, made);
    bind_cell(store, variable.cell, made);
    return true;
}

ALWAYS_INLINE bool match_pair(Store *store, Frame *frame, const Pattern *pattern, Value term)
{
    if (is_variable(term))
        return bind_to_made(store, term, make_pair(store, frame, pattern));
    if (UNLIKELY(!has_functor(term, pattern->functor)))
        return false;
    return match_capture(store, frame, pattern->pair[0], peek_pair(term, 0)) &&
           match_capture(store, frame, pattern->pair[1], peek_pair(term, 1));
}

bool match_compound(Store *store, Frame *frame, const Pattern *pattern, Value term);

/* NOLINTNEXTLINE(misc-no-recursion): see is_matched_by_parts() */
ALWAYS_INLINE bool match(Store *store, Frame *frame, const Pattern *pattern, Value term)
{
    PatternKind kind = pattern->kind;
    if (kind == PATTERN_PAIR)
        return match_pair(store, frame, pattern, resolve(term));
    if (kind == PATTERN_FIRST) {
        put(slot_at(frame, pattern->slot), term);
        return true;
    }
    if (kind == PATTERN_CONSTANT)
        return match_constant(store, get(&pattern->constant), resolve(term));
    if (kind == PATTERN_VARIABLE)
        return match_variable(store, slot_at(frame, pattern->slot), term);
    return match_compound(store, frame, pattern, resolve(term));
}

#endif
