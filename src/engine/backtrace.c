/* Reading the innermost frames and states for a message. The search is bounded, as every ball pays for it.
 */
#include "engine/backtrace.h"
#include "engine/control.h"
#include "engine/handover.h"
#include "engine/library_call.h"
#include "engine/variables.h"
#include "term/copy.h"
#include "term/list.h"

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

/* NULL unless it is a user's. */
ALWAYS_INLINE const Clause *clause_of(Subgoals subgoals)
{
    const Clause *clause = subgoals.goal->clause;
    if (subgoals.goal->kind == GOAL_EXIT)
        clause = use_at(subgoals.frame)->clause;
    else if (has_activator(subgoals.goal))
        clause = top_subgoal(subgoals).clause;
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
    backtrace->repeating = NULL;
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

typedef struct {
    const Procedure *procedure;
    const Value *arguments; /* in a frame; or else */
    Value goal;             /* NO_VALUE if neither is known */
} Call;

static bool has_arguments(Call call)
{
    return call.arguments || !is_none(call.goal);
}

static Value argument_of_call(Call call, size_t index)
{
    return call.arguments ? resolve(call.arguments[index]) : argument(call.goal, index);
}

static bool have_same_arguments(Call left, Call right)
{
    for (size_t index = 0; index < left.procedure->functor->arity; index++) {
        if (!has_arguments(left) || !has_arguments(right))
            return false;
        Value one = argument_of_call(left, index);
        Value other = argument_of_call(right, index);
        if (!same_value(one, other) && !(is_variable(one) && is_variable(other)))
            return false;
    }
    return true;
}

/* A procedure repeats if it has three of the calls. */
static bool find_repetition(Backtrace *backtrace, const Call *calls, size_t count)
{
    for (size_t first = 0; first < count; first++) {
        size_t repetitions = 0;
        bool same = true;
        for (size_t other = first + 1; other < count; other++) {
            if (calls[other].procedure != calls[first].procedure)
                continue;
            if (++repetitions <= 2)
                same = same && have_same_arguments(calls[first], calls[other]);
        }
        if (repetitions >= 2 && !calls[first].procedure->module->system) {
            backtrace->repeating = calls[first].procedure;
            backtrace->same_arguments = same;
            return true;
        }
    }
    return false;
}

/* The frame of a plan starts with the arguments of its call. A body that runs as a term has left them. */
static const Value *arguments_of_caller(Subgoals caller)
{
    if (caller.goal == &exit_node)
        return use_at(caller.frame)->call->slots;
    return caller.goal->clause ? caller.frame->slots : NULL;
}

void record_runaway(Engine *engine)
{
    Call calls[DEEPEST_SEARCH];
    size_t count = 0;
    const Frame *frame = current_frame(engine);
    for (int depth = 0; frame->parent && depth < DEEPEST_SEARCH; depth++) {
        Subgoals caller = caller_of(frame);
        const Clause *clause = clause_of(caller);
        if (clause && caller.goal->kind != GOAL_LITERAL)
            calls[count++] = (Call){clause->procedure, arguments_of_caller(caller), NO_VALUE};
        frame = caller.frame;
    }
    if (find_repetition(engine->backtrace, calls, count))
        return;

    count = 0;
    const State *state = engine->top;
    for (int depth = 0; state > bottom_state(engine) && depth < DEEPEST_SEARCH; depth++, state--) {
        if (state->kind == STATE_CLAUSES)
            calls[count++] = (Call){state->clauses.next->clause->procedure, state->subgoals.frame->slots};
        else if (state->kind == STATE_UP && state->running)
            calls[count++] = (Call){state->running->procedure, NULL, top_subgoal(state->subgoals).activator};
    }
    if (!find_repetition(engine->backtrace, calls, count) && engine->backtrace->count > 0) {
        /* A last call that builds a term without end leaves neither frames nor states. */
        const Procedure *procedure = engine->backtrace->callers[0].clause->procedure;
        engine->backtrace->repeating = engine->goal->procedure == procedure ? procedure : NULL;
        engine->backtrace->same_arguments = false;
    }
}
