/* Finding the words of the frames that are still needed.
 *
 * A frame may serve several stacks of subgoals: the current one, and those of the states. Each may need other
 * slots. So every stack first marks what it needs, and all else is cleared afterwards. That also covers
 * frames that are gone, but lie below one that is not. */
#include "engine/dead_slots.h"
#include "engine/library_call.h"
#include "engine/plan.h"
#include "engine/variables.h"
#include "term/walk.h"

/* The next clearing comes after this much has been allocated, and more if this one took long, but
 * several times before the limit is reached. */
enum {
    LEAST_INTERVAL = MIB,
    INTERVAL_PER_STEP = 256
};

typedef struct {
    Engine *engine;
    uintptr_t *words; /* of the frames */
    size_t count;
    uint64_t *needed; /* a bit for each */
    size_t steps;
} Survey;

static Store *watched_store;
static bool was_reminded;

static void ask_for_clearing(void)
{
    was_reminded = true;
    set_pending(watched_store, PENDING_TIDY);
}

void watch_for_dead_slots(Engine *engine)
{
    watched_store = &engine->store;
    remind_after(LEAST_INTERVAL, ask_for_clearing);
}

static size_t word_at(const Survey *survey, const void *place)
{
    return (size_t)((const uintptr_t *)place - survey->words);
}

static bool is_needed(const Survey *survey, size_t word)
{
    return survey->needed[word / 64] >> word % 64 & 1;
}

static void keep(Survey *survey, const void *start, size_t size)
{
    size_t word = word_at(survey, start);
    for (size_t end = word + size / sizeof(uintptr_t); word < end && word < survey->count; word++)
        survey->needed[word / 64] |= (uint64_t)1 << word % 64;
}

static void keep_variables_of(Survey *survey, Value written)
{
    if (!is_compound(written) || !written.environment)
        return;
    Store *store = &survey->engine->store;
    Value *base = store->work_top;
    Walk walk = {0};
    for (push_work(store, opaque_value(written.skeleton)); store->work_top != base;) {
        const Skeleton *skeleton = pop_work(store).opaque;
        survey->steps += skeleton->functor->arity;
        for (const Value *node = skeleton->nodes; node < skeleton->nodes + skeleton->functor->arity; node++) {
            if (node->tag == TAG_SLOT)
                keep(survey, &written.environment[node->slot], sizeof(Value));
            else if (node->tag == TAG_NESTED && !was_visited(&walk, *node, NO_VALUE))
                push_work(store, opaque_value(node->nested));
        }
    }
}

/* Beside variables, a plan keeps the states of its conditions in slots. */
static void keep_slots_of_plan(Survey *survey, Subgoals at)
{
    const Region *states = &survey->engine->states;
    uint64_t dead = dead_slots_of_plan(at.goal);
    for (size_t index = 0; SLOT_OFFSET(index) < at.goal->frame_size; index++, dead >>= 1) {
        const Value *slot = &at.frame->slots[index];
        if (!(dead & 1) || ((char *)slot->opaque >= states->base && (char *)slot->opaque < states->mapped))
            keep(survey, slot, sizeof(Value));
    }
}

static void keep_slots(Survey *survey, Subgoals at)
{
    if (at.goal->kind >= GOAL_PLANNED)
        keep_slots_of_plan(survey, at);
    else if (at.goal->frame_size > sizeof(Frame))
        keep(survey, at.frame->slots, at.goal->frame_size - sizeof(Frame));
    if (at.goal->kind == GOAL_BODY) {
        keep_variables_of(survey, stored_subgoal(at.frame)->activator);
    } else if (at.goal == &library_note_node) {
        size_t arity;
        const Value *arguments = noted_arguments(survey->engine, at.frame, &arity);
        keep(survey, arguments, arity * sizeof(Value));
    }
}

/* A frame whose links are marked has had the rest of its stack marked too. */
static void keep_frame(Survey *survey, Frame *frame)
{
    for (; word_at(survey, frame) >= survey->count || !is_needed(survey, word_at(survey, frame));
         frame = frame->parent) {
        keep(survey, frame, sizeof(Frame));
        if (!frame->parent)
            return;
        keep_slots(survey, rest_of(frame));
    }
}

static void keep_call(Survey *survey, Frame *call, size_t arity)
{
    keep(survey, call->slots, arity * sizeof(Value));
    keep_frame(survey, call);
}

static void keep_subgoals(Survey *survey, Subgoals subgoals)
{
    keep_slots(survey, subgoals);
    keep_frame(survey, subgoals.frame);
}

static void keep_state(Survey *survey, const State *state)
{
    if (state->kind == STATE_CLAUSES)
        keep_call(survey, state->subgoals.frame, state->clauses.next->clause->procedure->functor->arity);
    else if (state->kind == STATE_PROGRESS)
        keep_call(survey, state->subgoals.frame, state->builtin->functor->arity);
    else
        keep_subgoals(survey, state->subgoals);
}

/* A variable that was filled after a state was pushed is only needed empty by that state. So unless a newer
 * stack has marked it, it is emptied now. */
static void empty_early(const Survey *survey, TrailEntry *entry, const TrailEntry *end)
{
    for (; entry != end; entry++) {
        size_t word = word_at(survey, trailed_cell(entry));
        if (entry->birth == BORN_IN_FRAME && word < survey->count && !is_needed(survey, word))
            undo_entry(entry);
    }
}

/* What tidying has allocated itself must not ask for the next, or the program might never go on. */
static void schedule_clearing(size_t steps)
{
    take_pending(watched_store, PENDING_TIDY);
    was_reminded = false;
    size_t most = greatest_limit() / 8;
    remind_after(LEAST_INTERVAL + (steps < most / INTERVAL_PER_STEP ? INTERVAL_PER_STEP * steps : most),
                 ask_for_clearing);
}

/* The literal way keeps all that it has ever made, and is left alone. */
bool is_clearing_due(const Engine *engine)
{
    if (was_reminded && engine->mode == MODE_LITERAL)
        schedule_clearing(SIZE_MAX);
    return was_reminded;
}

static void keep_states(Survey *survey)
{
    const Engine *engine = survey->engine;
    const TrailEntry *end = engine->store.trail_top;
    for (const State *state = engine->top; state > bottom_state(engine); state--) {
        empty_early(survey, state->substitution, end);
        keep_state(survey, state);
        end = state->substitution;
    }
    survey->steps += (size_t)(engine->top - bottom_state(engine));
    survey->steps += (size_t)(engine->store.trail_top - bottom_state(engine)->substitution);
}

void clear_dead_slots(Engine *engine, Subgoals next, const Procedure *callee, const void *end)
{
    bool overdraft = allow_overdraft(true);
    Survey survey = {engine, (uintptr_t *)engine->frames.base};
    survey.steps = survey.count = word_at(&survey, end);
    survey.needed = allocate_array(survey.count / 64 + 1, sizeof(uint64_t));
    if (callee)
        keep_call(&survey, next.frame, callee->functor->arity);
    else
        keep_subgoals(&survey, next);
    keep_states(&survey);
    for (size_t word = 0; word < survey.count; word++)
        if (!is_needed(&survey, word))
            survey.words[word] = 0;
    schedule_clearing(survey.steps);
    allow_overdraft(overdraft);
}
