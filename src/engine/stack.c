/* Walks over S. */
#include "engine/stack.h"
#include "term/walk.h"

#include <string.h>

const Goal failure_node = {.kind = GOAL_FAIL};

enum {
    LEAST_FRAME_MARGIN = 256,
    MOST_WIPED = 8192 /* or one huge clause would slow down the rest of the run */
};

static char *innermost_frame(const Engine *engine)
{
    char *frame = (char *)engine->frame;
    return frame > engine->top->frames_end ? frame : engine->top->frames_end;
}

static char *top_of_frames(void *engine)
{
    return innermost_frame(engine) + 2 * ((Engine *)engine)->largest_frame;
}

/* The state above the top may be in the making. */
static char *top_of_states(void *engine)
{
    return (char *)(((Engine *)engine)->top + 2);
}

/* The trail may still name variables in frames that are gone, and undoing would write there. */
static void forget_lost_frames(void *owner)
{
    Engine *engine = owner;
    for (TrailEntry *entry = bottom_state(engine)->substitution; entry != engine->store.trail_top; entry++)
        if (entry->birth == BORN_IN_FRAME && (char *)trailed_cell(entry) >= engine->frames.granted)
            void_entry(entry);
}

/* A frame may start just before the end of what is granted, and the collector scans two more. */
void allow_larger_frames(Engine *engine, size_t size)
{
    require_slack(&engine->frames, 3 * size);
    engine->largest_frame = size;
}

static Store *collected_store;

/* In a collection nobody knows where the frames end. Between two goals the engine does, and wipes the rest.
 */
static void ask_for_tidying(void)
{
    set_pending(collected_store, PENDING_TIDY);
}

/* The links of the engine's frame stay even if that is gone, since a ball would still start from it. */
void wipe_margin(const Engine *engine, void *end)
{
    if ((char *)end < (char *)engine->frame->slots)
        end = engine->frame->slots;
    memset(end, 0, 2 * engine->largest_frame < MOST_WIPED ? 2 * engine->largest_frame : MOST_WIPED);
}

void start_stack(Engine *engine)
{
    collected_store = &engine->store;
    after_marking(ask_for_tidying);
    reserve_region(&engine->frames, top_of_frames, engine);
    engine->frames.shrunk = forget_lost_frames;
    reserve_region(&engine->states, top_of_states, engine);
    engine->largest_frame = LEAST_FRAME_MARGIN;
    engine->frame = (Frame *)engine->frames.base;
    engine->top = engine->cleanup = bottom_state(engine);
    *engine->top = (State){.substitution = engine->store.trail_top, .frames_end = engine->frames.base};
    engine->frame->cutparent = engine->top;
}

void release_frames(Engine *engine, Subgoals subgoals)
{
    char *end = end_of_frames(engine, subgoals);
    trim_regions();
    if (end < engine->frames.granted)
        memset(end, 0, (size_t)(engine->frames.granted - end));
}

/* What a search finds is noted in the first literal state on its way, so that nested searches stay linear. */
bool has_choice_above(const Engine *engine, const State *base)
{
    State *first_literal = NULL;
    State *state = engine->top;
    for (; state > base; state = is_literal_state(state) ? state->next_to_ask : state - 1) {
        if (is_literal_state(state) ? state->has_alternative : state->kind <= STATE_PROGRESS)
            return true;
        if (!first_literal && is_literal_state(state))
            first_literal = state;
    }
    if (first_literal)
        first_literal->next_to_ask = state;
    return false;
}

/* Two kinds of entry have no age. One for a variable in a frame is needed if the state holds that frame. And
 * setarg/3 records a place each time, though between two states only the first record is needed. */
static bool is_needed(const State *state, const TrailEntry *entry, Walk *places)
{
    if (!(entry->cell & 1))
        return entry->birth != BORN_IN_FRAME || (char *)trailed_cell(entry) < state->frames_end;
    return entry->assignment->age != INT64_MIN ||
           !record_visit(places, reference_to(trailed_cell(entry)), NO_VALUE);
}

static TrailEntry *drop_ageless_entries(const State *state, const TrailEntry *end)
{
    Walk places = {0};
    TrailEntry *to = state->substitution;
    for (const TrailEntry *entry = to; entry != end; entry++)
        if (is_needed(state, entry, &places))
            *to++ = *entry;
    return to;
}

void tidy_trail(Engine *engine)
{
    Store *store = &engine->store;
    bool overdraft = allow_overdraft(true);
    TrailEntry *to = bottom_state(engine)->substitution;
    for (State *state = bottom_state(engine); state <= engine->top; state++) {
        const TrailEntry *from = state->substitution;
        const TrailEntry *end = state == engine->top ? store->trail_top : state[1].substitution;
        state->substitution = to;
        to = keep_needed_entries(to, from, end, state->boundary);
        if (to != state->substitution)
            to = drop_ageless_entries(state, to);
    }
    set_tidied_trail(store, to, (size_t)(engine->top - bottom_state(engine)));
    allow_overdraft(overdraft);
}
