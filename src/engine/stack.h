/* Operations on S and on the frames that hold decorated subgoals, for all modes. */
#ifndef ENGINE_STACK_H
#define ENGINE_STACK_H

#include "engine/engine.h"

/* The node of the subgoals that are only to backtrack. */
extern const Goal failure_node;

ALWAYS_INLINE Subgoals failure(const Engine *engine)
{
    return (Subgoals){&failure_node, engine->frame};
}

/* A node of the engine's own, whose frame has `slots` slots. */
#define RESUME_NODE(function, slots)                                                \
    {                                                                               \
        .kind = GOAL_RESUME, .frame_size = SLOT_OFFSET(slots), .resume = (function) \
    }

ALWAYS_INLINE Subgoals rest_of(const Frame *frame)
{
    return (Subgoals){frame->next, frame->parent};
}

/* The first address that neither these subgoals nor any state needs. */
ALWAYS_INLINE char *end_of_frames(const Engine *engine, Subgoals subgoals)
{
    char *end = (char *)subgoals.frame + subgoals.goal->frame_size;
    return end > engine->top->frames_end ? end : engine->top->frames_end;
}

ALWAYS_INLINE Frame *frame_at(Engine *engine, char *place, Subgoals rest)
{
    if (UNLIKELY(place >= engine->frames.granted))
        grow_region(&engine->frames, place);
    Frame *frame = (Frame *)place;
    frame->next = rest.goal;
    frame->parent = rest.frame;
    return frame;
}

/* A frame in front of `rest`. It may overwrite any frame that `rest` and S do not hold, the present one
 * included. */
ALWAYS_INLINE Frame *push_frame(Engine *engine, Subgoals rest, State *cutparent)
{
    Frame *frame = frame_at(engine, end_of_frames(engine, rest), rest);
    frame->cutparent = cutparent;
    engine->frame = frame;
    return frame;
}

RARE void allow_larger_frames(Engine *engine, size_t size);

/* The collector scans this far beyond the innermost frame, where the next one is being filled. */
static inline void note_frame_size(Engine *engine, size_t size)
{
    if (UNLIKELY(size > engine->largest_frame))
        allow_larger_frames(engine, size);
}

/* The state's other fields are left to the caller. */
ALWAYS_INLINE State *raise_top(Engine *engine)
{
    State *state = engine->top + 1;
    if (UNLIKELY((char *)state >= engine->states.granted))
        grow_region(&engine->states, state);
    return engine->top = state;
}

ALWAYS_INLINE State *push_state(Engine *engine, StateKind kind, Subgoals subgoals)
{
    char *frames_end = end_of_frames(engine, subgoals);
    State *state = raise_top(engine);
    state->kind = kind;
    state->subgoals = subgoals;
    state->substitution = engine->store.trail_top;
    state->boundary = engine->store.boundary = engine->store.births;
    state->frames_end = frames_end;
    return state;
}

/* Removes the states above `state`, none of which may have a cleanup goal to run. Bindings stay. */
ALWAYS_INLINE void pop_to(Engine *engine, State *state)
{
    engine->top = state;
    engine->store.boundary = state->boundary;
}

ALWAYS_INLINE void pop_state(Engine *engine)
{
    pop_to(engine, engine->top - 1);
}

/* Makes a lean state one that can only fail. */
static inline void spend_state(Engine *engine, State *state)
{
    if (state == engine->top)
        pop_state(engine);
    else
        state->kind = STATE_SPENT;
}

RARE Subgoals cut_with_cleanup(Engine *engine, State *cutparent, Subgoals rest);

/* The lean cut. */
ALWAYS_INLINE Subgoals cut_to(Engine *engine, State *cutparent, Subgoals rest)
{
    if (UNLIKELY(engine->cleanup > cutparent))
        return cut_with_cleanup(engine, cutparent, rest);
    pop_to(engine, cutparent);
    return rest;
}

static inline State *bottom_state(const Engine *engine)
{
    return (State *)engine->states.base;
}

/* Whether backtracking into a state above `state` could give a solution. It is the same in all modes. */
bool has_choice_above(const Engine *engine, const State *state);

/* Stands in the trail for the birth number of a variable that lies in a frame: see variables.h. */
#define BORN_IN_FRAME INT64_MIN

/* Drops the entries of the trail that no state needs. */
void tidy_trail(Engine *engine);

/* Reserves S and the frames, and makes the bottom state. */
void start_stack(Engine *engine);

/* The collector scans a little beyond the innermost frame, where a frame that is gone may still point to the
 * head of a long list. This wipes that margin. Nothing from `end` on may be in use. */
void wipe_margin(const Engine *engine, void *end);

/* Wipes what lies beyond these subgoals, so that it keeps nothing alive, and gives back unused pages. */
void release_frames(Engine *engine, Subgoals subgoals);

#endif
