/* Calling a procedure (7.7.7), and backtracking (7.7.8), when states are kept only for choices. */
#ifndef ENGINE_CALL_H
#define ENGINE_CALL_H

#include "engine/attend.h"
#include "engine/direct.h"
#include "engine/hook.h"
#include "engine/plan.h"

#include <string.h>

/* What a call of this record runs. Its kind is PROCEDURE_UNDEFINED if there is no such procedure. */
ALWAYS_INLINE Procedure *target_of(Store *store, const Procedure *record)
{
    if (UNLIKELY(!is_defined(record->target)))
        visible_procedure(store, record->module, record->functor);
    return record->target;
}

/* 7.7.7. `call` holds the arguments, and the engine's `goal` tells the module and the place of the caller. */
Subgoals call_procedure(Engine *engine, const Procedure *record, Frame *call);

/* The start of every call. */
ALWAYS_INLINE void count_call(Engine *engine, Frame *call)
{
    call->cutparent = engine->top;
    engine->inferences++;
}

/* 7.7.12, once the call has been counted, for a PROCEDURE_BUILTIN and a PROCEDURE_CONTROL. */
Subgoals execute_builtin(Engine *engine, const Procedure *procedure, Frame *call);
Subgoals execute_control(Engine *engine, const Procedure *procedure, Frame *call);

/* 7.7.7 e: puts a snapshot of the clauses that may match where try_clause() looks for it. False if none may.
 */
ALWAYS_INLINE bool find_clauses(Engine *engine, Procedure *procedure, Frame *call)
{
    /* Every clause will look at the first argument that tells them apart, so that is resolved once. */
    if (procedure->keyed_arguments && procedure->clauses.live > 1) {
        Value *key = &call->slots[__builtin_ctz(procedure->keyed_arguments)];
        if (is_variable(*key))
            put(key, resolve(get(key)));
    }
    Snapshot *snapshot = &engine->top[1].clauses;
    *snapshot = snapshot_for(procedure, call->slots, TO_RUN);
    return seek_match(snapshot, call->slots);
}

/* Makes a call a last call. It no longer returns to its caller, and moves down over the caller's frames
 * unless a state needs them. Returns its new place. */
ALWAYS_INLINE Frame *replace_caller(Engine *engine, Frame *call, size_t arity)
{
    Frame *moved = push_frame(engine, rest_of(call->parent), engine->top);
    for (size_t index = 0; index < arity; index++)
        put(&moved->slots[index], get(&call->slots[index]));
    /* What the caller has left must keep nothing alive. */
    memset(&moved->slots[arity], 0, (size_t)((char *)call - (char *)moved));
    return moved;
}

Subgoals re_execute_rare_state(Engine *engine, State *state);

/* 7.7.8 */
ALWAYS_INLINE Subgoals backtrack(Engine *engine)
{
    State *state = engine->top;
    Frame *frame = engine->frame = state->subgoals.frame;
    undo_to(&engine->store, state->substitution);
    if (state->kind == STATE_CLAUSES) {
        engine->top--;
        return uses_plans(engine) && !is_hooked(frame) ? try_with_plans(engine, frame)
                                                       : try_clause(engine, frame);
    }
    if (state->kind != STATE_BRANCH)
        return re_execute_rare_state(engine, state);
    pop_state(engine);
    return UNLIKELY(pending_reasons(&engine->store)) ? attend_to_signals(engine, state->subgoals)
                                                     : state->subgoals;
}

#endif
