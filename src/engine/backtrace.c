/* Reading the innermost frames and states for a message. The search is bounded, as every ball pays for it.
 */
#include "engine/backtrace.h"
#include "engine/control.h"
#include "engine/plan/frameless.h"
#include "engine/step.h"
#include "engine/subgoal.h"
#include "term/copy.h"
#include "term/list.h"

#include <string.h>

enum {
    DEEPEST_SEARCH = 48
};

static const Clause *clause_of(Subgoals subgoals)
{
    const Clause *clause =
        is_term_subgoal(subgoals.goal) ? top_subgoal(subgoals).clause : subgoals.goal->clause;
    return clause && !clause->procedure->module->system ? clause : NULL;
}

static void add_caller(Backtrace *backtrace, const Clause *clause, Value layout)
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

/* Making the goal again sets the slots of its new variables, which is why it is done in a copy of the frame.
 */
static Value goal_of_call(Engine *engine, const Goal *call, const Frame *frame)
{
    return frameless_goal(engine, call, memcpy(allocate(call->frame_size), frame, call->frame_size));
}

/* The goal by which the program entered the library that is running. A catch on the way ends the search, so
 * that a library which handles its own errors does not pay for copies. */
static void add_library_goal(Engine *engine, Backtrace *backtrace)
{
    const Frame *frame = engine->frame;
    for (int depth = 0; frame->parent && depth < DEEPEST_SEARCH; depth++, frame = frame->parent) {
        const Goal *call = frame->next->library_call;
        if (call) {
            backtrace->goal = goal_of_call(engine, call, frame->parent);
            add_caller(backtrace, call->clause, call->layout);
        } else if (frame->next == &end_of_builtin_node) {
            Subgoal subgoal = top_subgoal(frame->parent->cutparent->subgoals);
            if (!principal_functor(subgoal.activator)->library)
                return;
            backtrace->goal = subgoal.activator;
            add_caller(backtrace, subgoal.clause, subgoal.layout);
        } else if (frame->next == &end_of_catch_node || clause_of(rest_of(frame))) {
            return;
        } else {
            continue;
        }
        backtrace->goal = renamed_copy(&engine->store, backtrace->goal, COPY_ATTRIBUTES);
        return;
    }
}

void record_backtrace(Engine *engine, Value ball)
{
    Backtrace *backtrace = engine->backtrace;
    backtrace->count = 0;
    backtrace->repeating = NULL;
    backtrace->goal = NO_VALUE;
    if (has_functor(ball, functor_error) && engine->goal->module && engine->goal->module->system)
        add_library_goal(engine, backtrace);
    add_current_goal(engine, backtrace);
    const Frame *frame = engine->frame;
    for (int depth = 0; frame->parent && depth < DEEPEST_SEARCH; depth++, frame = frame->parent)
        add_caller(backtrace, clause_of(rest_of(frame)), empty_list());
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

void record_runaway(Engine *engine)
{
    Call calls[DEEPEST_SEARCH];
    size_t count = 0;
    const Frame *frame = engine->frame;
    for (int depth = 0; frame->parent && depth < DEEPEST_SEARCH; depth++, frame = frame->parent) {
        const Clause *clause = clause_of(rest_of(frame));
        if (clause && frame->next->kind != GOAL_LITERAL)
            calls[count++] =
                (Call){clause->procedure, frame->next->clause ? frame->parent->slots : NULL, NO_VALUE};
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
