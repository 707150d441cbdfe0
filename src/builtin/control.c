/* Logic and control (8.15) that runs no goal, halt (8.17.3, 8.17.4), and the engine's controls for boot/. */
#include "engine/control.h"
#include "engine/backtrace.h"
#include "engine/builtin.h"
#include "stream/stream.h"
#include "term/copy.h"
#include "term/integer.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/time.h>

/* 8.15.3 */
static bool repeat(Engine *engine, const Value *args, Progress *progress)
{
    progress->more = true;
    return true;
}

/* Output that could not be delivered is an error, unless the status already tells of one. */
static _Noreturn void exit_with(Engine *engine, int status)
{
    allow_overdraft(true);
    bool delivered = close_all_streams(&engine->store);
    exit(delivered || status ? status : 2);
}

static bool halt_with(Engine *engine, int status)
{
    if (engine->cleanup == bottom_state(engine))
        exit_with(engine, status);
    return continue_with(engine, MAKE("$halt", integer_value(status)), system_module);
}

/* The system keeps the lowest eight bits. */
static int require_status(Store *store, Value term)
{
    require_integer(store, term);
    IntegerView view;
    return (int)mpz_fdiv_ui(view_integer(term, &view), 256);
}

/* 8.17.3 */
static bool halt(Engine *engine, const Value *args)
{
    return halt_with(engine, engine->status);
}

/* 8.17.4 */
static bool halt_with_status(Engine *engine, const Value *args)
{
    return halt_with(engine, require_status(&engine->store, args[0]));
}

/* '$exit'(+Status): halts without running cleanup goals. */
static bool exit_at_once(Engine *engine, const Value *args)
{
    exit_with(engine, require_status(&engine->store, args[0]));
}

/* '$take_cleanup'(-Goal) */
static bool take_cleanup_goal(Engine *engine, const Value *args)
{
    Value goal = take_cleanup(engine);
    return !is_none(goal) && unify(&engine->store, args[0], goal);
}

static bool status(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[0], integer_value(engine->status));
}

static bool set_status(Engine *engine, const Value *args)
{
    engine->status = require_status(&engine->store, args[0]);
    return true;
}

static bool earn_status(Engine *engine, const Value *args)
{
    return require_status(&engine->store, args[0]) <= engine->status || set_status(engine, args);
}

static Value skip_to_unifiable(Store *store, Value term, Value list)
{
    while (is_cons(list) && !are_unifiable(store, term, head_of(list))) {
        check_interrupt(store);
        list = tail_of(list);
    }
    return list;
}

/* '$member'(?Term, +List): leaves no choice after the last element that unifies. */
static bool member(Engine *engine, const Value *args, Progress *progress)
{
    Store *store = &engine->store;
    Value list = progress->resumed ? progress->terms[0] : skip_to_unifiable(store, args[0], args[1]);
    if (!is_cons(list))
        return false;
    progress->terms[0] = skip_to_unifiable(store, args[0], tail_of(list));
    progress->more = is_cons(progress->terms[0]);
    return unify(store, args[0], head_of(list));
}

static bool strip_module_of(Engine *engine, const Value *args)
{
    Module *module = calling_module(engine);
    Value term = strip_module(args[0], &module);
    return unify(&engine->store, args[1], atom_value(module->name)) && unify(&engine->store, args[2], term);
}

/* '$choice'(-Choice): the index of the newest state. */
static bool choice(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[0], integer_value(engine->top - bottom_state(engine)));
}

/* '$determinism'(+Choice, -Boolean): whether no choice has been left since. */
static bool determinism(Engine *engine, const Value *args)
{
    size_t index = require_count(&engine->store, args[0]);
    bool has_choice = index < (size_t)(engine->top - bottom_state(engine)) &&
                      has_choice_above(engine, bottom_state(engine) + index);
    return unify(&engine->store, args[1], boolean_value(!has_choice));
}

/* '$set_mode'(+Mode): lean, literal, or traced(Hook). */
static bool set_mode(Engine *engine, const Value *args)
{
    if (is_named(args[0], "traced", 1)) {
        engine->trace_hook = renamed_copy(&engine->store, argument(args[0], 0), COPY_LASTING);
        engine->mode = MODE_TRACED;
    } else {
        engine->mode = is_named(args[0], "literal", 0) ? MODE_LITERAL : MODE_LEAN;
    }
    update_watch(engine);
    return true;
}

static bool mode(Engine *engine, const Value *args)
{
    if (engine->mode == MODE_TRACED)
        return unify(&engine->store, args[0], MAKE("traced", engine->trace_hook));
    return unify(&engine->store, args[0], named(engine->mode == MODE_LEAN ? "lean" : "literal"));
}

/* '$backtrace'(-Callers, -Runaway): for the last ball, a list of caller(Indicator, File, ClauseLine,
 * GoalLine, GoalColumn), and `none` or repeats(Indicator, SameArguments). */
static bool backtrace(Engine *engine, const Value *args)
{
    const Backtrace *last = engine->backtrace;
    ListBuilder callers = {0};
    for (size_t index = 0; index < last->count; index++) {
        const Clause *clause = last->callers[index].clause;
        const Source *source = clause->source;
        Value layout = last->callers[index].layout;
        list_add(&callers,
                 MAKE("caller", procedure_indicator(clause->procedure->module, clause->procedure->functor),
                      source && source->file ? atom_value(source->file) : empty_list(),
                      integer_value(source ? source->line : 0), integer_value(layout_line(layout)),
                      integer_value(layout_column(layout))));
    }
    const Procedure *repeating = last->repeating;
    Value runaway = repeating ? MAKE("repeats", procedure_indicator(repeating->module, repeating->functor),
                                     boolean_value(last->same_arguments))
                              : named("none");
    return unify(&engine->store, args[0], list_finish(&callers)) && unify(&engine->store, args[1], runaway);
}

/* '$faulty_goal'(-Goal): the program's goal that raised the last ball, if that was an error and it is known.
 */
static bool faulty_goal(Engine *engine, const Value *args)
{
    return !is_none(engine->backtrace->goal) && unify(&engine->store, args[0], engine->backtrace->goal);
}

/* '$inference_limit'(-Inferences, -Limit): the count so far, and that at which a ball is due, or 0. */
static bool inference_limit(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[0], integer_value((int64_t)engine->inferences)) &&
           unify(&engine->store, args[1], integer_value((int64_t)engine->inference_limit));
}

static bool limit_inferences(Engine *engine, const Value *args)
{
    size_t limit = require_count(&engine->store, args[0]);
    set_inference_limit(engine, limit < INT64_MAX ? limit : INT64_MAX);
    return true;
}

/* '$fail_allocation'(+Number): for tests. */
static bool make_allocation_fail(Engine *engine, const Value *args)
{
    fail_allocation(require_count(&engine->store, args[0]));
    return true;
}

static Store *alarmed_store;

static void on_alarm(int signal_number)
{
    set_pending(alarmed_store,
                PENDING_ALARM); /* NOLINT(bugprone-signal-handler,cert-sig30-c): one atomic operation */
    interrupt_computation();
}

/* '$set_alarm'(+Seconds): time_limit_exceeded is thrown after this float, and then four times a second, so
 * that a goal which catches it does not get away. 0.0 cancels it. */
static bool set_alarm(Engine *engine, const Value *args)
{
    enum {
        MILLION = 1000000,
        LONGEST = 100 * MILLION
    };
    double seconds = is_float(args[0]) && args[0].real > 0 ? args[0].real : 0;
    long microseconds = seconds > 0 ? (long)((seconds < LONGEST ? seconds : LONGEST) * MILLION) + 1 : 0;
    alarmed_store = &engine->store;
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = on_alarm}, NULL);
    setitimer(ITIMER_REAL,
              &(struct itimerval){.it_interval = {0, MILLION / 4},
                                  .it_value = {microseconds / MILLION, microseconds % MILLION}},
              NULL);
    if (microseconds == 0)
        forget_signals(&engine->store, PENDING_ALARM);
    return true;
}

const Builtin control_builtins[] = {
    {"repeat", 0, .re_executable = repeat, .subclause = "8.15.3"},
    {"halt", 0, halt, .subclause = "8.17.3"},
    {"halt", 1, halt_with_status, .subclause = "8.17.4"},
    {"strip_module", 3, strip_module_of},
    {"$exit", 1, exit_at_once},
    {"$take_cleanup", 1, take_cleanup_goal},
    {"$status", 1, status},
    {"$set_status", 1, set_status},
    {"$earn_status", 1, earn_status},
    {"$member", 2, .re_executable = member},
    {"$choice", 1, choice},
    {"$determinism", 2, determinism},
    {"$set_mode", 1, set_mode},
    {"$mode", 1, mode},
    {"$faulty_goal", 1, faulty_goal},
    {"$backtrace", 2, backtrace},
    {"$inference_limit", 2, inference_limit},
    {"$set_inference_limit", 1, limit_inferences},
    {"$fail_allocation", 1, make_allocation_fail},
    {"$set_alarm", 1, set_alarm},
    {0},
};
