/* Reading the innermost frames and states for a message. The search is bounded, as every ball pays for it.
 */
#include "engine/backtrace.h"
#include "engine/control.h"
#include "engine/handover.h"
#include "engine/library_call.h"
#include "engine/variables.h"
#include "term/copy.h"
#include "term/list.h"

#include <string.h>

enum {
    DEEPEST_SEARCH = 48 /* callers */
};

ALWAYS_INLINE bool is_in_body(Subgoals subgoals)
{
    if (subgoals.goal->kind != GOAL_RESUME)
        return subgoals.goal->kind == GOAL_BODY;
    return subgoals.goal == &library_note_node ||
           (subgoals.goal == &soft_commit_node && subgoals.frame->next->kind == GOAL_BODY);
}

/* The rest of a body may take several frames, where its plan takes one. Each counts as one caller, so this
 * goes on to the exit of the body. */
ALWAYS_INLINE Subgoals past_body(Subgoals subgoals)
{
    while (is_in_body(subgoals))
        subgoals = rest_of(subgoals.frame);
    return subgoals;
}

ALWAYS_INLINE Subgoals caller_of(const Frame *frame)
{
    return past_body(rest_of(frame));
}

/* The frame whose callers are those of the goal being run. A goal that runs in place has none of its own. */
static const Frame *current_frame(const Engine *engine)
{
    if (engine->goal->kind == GOAL_IN_PLACE)
        return past_body((Subgoals){engine->current.next, engine->frame}).frame;
    return engine->frame;
}

ALWAYS_INLINE const Clause *any_clause_of(Subgoals subgoals)
{
    if (subgoals.goal->kind == GOAL_EXIT)
        return use_at(subgoals.frame)->clause;
    return has_activator(subgoals.goal) ? top_subgoal(subgoals).clause : subgoals.goal->clause;
}

/* NULL unless it is a user's. */
ALWAYS_INLINE const Clause *clause_of(Subgoals subgoals)
{
    const Clause *clause = any_clause_of(subgoals);
    return clause && !clause->procedure->module->system ? clause : NULL;
}

ALWAYS_INLINE void add_caller(Backtrace *backtrace, const Clause *clause, Value layout)
{
    size_t count = backtrace->count;
    if (!clause || count == MOST_CALLERS ||
        (count > 0 && backtrace->callers[count - 1].clause->root == clause->root))
        return;
    backtrace->callers[count].clause = clause;
    backtrace->callers[count].layout = layout;
    backtrace->count++;
}

/* A goal that was run as a term has left its frame, but in the literal mode its state is still there. */
static void add_current_goal(const Engine *engine, Backtrace *backtrace)
{
    const Goal *goal = engine->goal;
    if (goal->clause && !goal->clause->procedure->module->system) {
        add_caller(backtrace, goal->clause, goal->layout);
    } else if (is_literal_state(engine->top)) {
        Subgoals subgoals = engine->top->subgoals;
        add_caller(backtrace, clause_of(subgoals), top_subgoal(subgoals).layout);
    }
}

static void add_library_goal(Engine *engine, Backtrace *backtrace, Value ball)
{
    LibraryCall call = library_call_to_blame(engine, ball);
    if (is_none(call.goal))
        return;
    add_caller(backtrace, call.clause, call.layout);
    backtrace->goal = renamed_copy(&engine->store, call.goal, COPY_ATTRIBUTES);
}

void record_backtrace(Engine *engine, Value ball)
{
    Backtrace *backtrace = engine->backtrace;
    backtrace->count = 0;
    backtrace->has_tallies = false;
    backtrace->goal = NO_VALUE;
    if (has_functor(ball, functor_error))
        add_library_goal(engine, backtrace, ball);
    add_current_goal(engine, backtrace);
    const Frame *frame = current_frame(engine);
    for (int depth = 0; frame->parent && depth < DEEPEST_SEARCH; depth++) {
        Subgoals caller = caller_of(frame);
        add_caller(backtrace, clause_of(caller), empty_list());
        frame = caller.frame;
    }
}

/* ---- What has filled the stacks. This search is not bounded, but it takes far less time than filling them.
 */

/* The debugger runs copies of a clause. */
static bool is_same_clause(const Clause *one, const Clause *other)
{
    return one && other ? one->root == other->root : one == other;
}

/* A rare entry gives way to a new one, so the frequent ones stay. A NULL `procedure` is the libraries. */
static Tally *tally_of(Backtrace *backtrace, const Procedure *procedure, const Clause *clause)
{
    Tally *rarest = backtrace->tallies;
    for (Tally *tally = backtrace->tallies; tally < backtrace->tallies + MOST_TALLIES; tally++) {
        if (tally->procedure == procedure && is_same_clause(tally->clause, clause))
            return tally;
        if (tally->pending + tally->kept < rarest->pending + rarest->kept)
            rarest = tally;
    }
    *rarest = (Tally){procedure, clause};
    return rarest;
}

static Tally *tally_of_clause(Backtrace *backtrace, const Clause *clause)
{
    if (clause->procedure->module->system)
        return tally_of(backtrace, NULL, NULL);
    return tally_of(backtrace, clause->procedure, clause);
}

static void count_pending_calls(Engine *engine)
{
    for (const Frame *frame = current_frame(engine); frame->parent;) {
        Subgoals caller = caller_of(frame);
        const Clause *clause = any_clause_of(caller);
        if (clause)
            tally_of_clause(engine->backtrace, clause)->pending++;
        frame = caller.frame;
    }
}

/* The calls that wait for a state, but for no older one. */
static void count_kept_calls(Backtrace *backtrace, const State *state, const char *older_frames_end)
{
    Subgoals caller =
        state->kind == STATE_BRANCH ? past_body(state->subgoals) : caller_of(state->subgoals.frame);
    for (; (const char *)caller.frame >= older_frames_end && caller.frame->parent;
         caller = caller_of(caller.frame)) {
        const Clause *clause = any_clause_of(caller);
        if (clause)
            tally_of_clause(backtrace, clause)->kept++;
    }
}

/* Whether the program is collecting answers, or in a loop by repeat/0 or the like. */
static bool is_search(const State *state)
{
    if (state->kind == STATE_PROGRESS)
        return !state->subgoals.goal->module->system;
    return is_collecting(state);
}

void record_runaway(Engine *engine)
{
    Backtrace *backtrace = engine->backtrace;
    memset(backtrace->tallies, 0, sizeof backtrace->tallies);
    backtrace->has_tallies = true;
    backtrace->is_spinning =
        backtrace->count > 0 && engine->goal->procedure == backtrace->callers[0].clause->procedure;
    count_pending_calls(engine);

    const char *older_frames_end = bottom_state(engine)->frames_end;
    for (const State *state = bottom_state(engine) + 1; state <= engine->top; state++) {
        backtrace->is_spinning &= !is_search(state);
        if (state->kind == STATE_UP && state->running)
            tally_of_clause(backtrace, state->running)->kept++;
        if (state->kind == STATE_CLAUSES && !state->clauses.next->clause->procedure->module->system)
            tally_of(backtrace, state->clauses.next->clause->procedure, NULL)->kept++;
        if (state->kind == STATE_CLAUSES || state->kind == STATE_BRANCH || state->kind == STATE_PROGRESS) {
            count_kept_calls(backtrace, state, older_frames_end);
            older_frames_end = state->frames_end;
        }
    }
}
