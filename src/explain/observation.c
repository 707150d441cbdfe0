/* The course of an observation: taking over the engine, passing steps on, and the limit. */
#include "explain/observation.h"
#include "engine/builtin.h"
#include "explain/narration.h"

static Observation *active;

static void set_mode(Engine *engine, Mode mode)
{
    engine->mode = mode;
    update_watch(engine);
}

static void deliver(Observation *observation, Record record)
{
    Record *kept = allocate(sizeof *kept);
    *kept = record;
    kept->number = observation->tree.now++;
    observation->last = kept;
    Recording *recording = observation->audience.recording;
    if (recording) {
        recording->records =
            make_room(recording->records, recording->count, &recording->capacity, sizeof(Record *));
        recording->records[recording->count++] = kept;
    }
    if (observation->audience.show)
        observation->audience.show(observation, kept);
    ignore_output(&observation->lookout);
}

static bool is_last_step(const Record *record)
{
    return !record->stack || is_event(record, "halt");
}

/* An answer may be the last step too, so the limit is reached only when another is asked for. */
static void check_limit(Observation *observation)
{
    const Record *last = observation->last;
    if (observation->tree.now <= observation->audience.limit || observation->is_stopped)
        return;
    observation->is_stopped = observation->owes_limit_goal = true;
    if (last)
        deliver(observation, (Record){.event = "limit",
                                      .subclause = "",
                                      .sentence = limit_sentence(observation->audience.limit),
                                      .stack = last->stack,
                                      .place = last->place,
                                      .node = last->node});
}

void record_step(Observation *observation, Record record)
{
    if (observation->is_stopped)
        return;
    Tree *tree = &observation->tree;
    record.effects = take_effects(&observation->lookout, &observation->mirror.scribe, tree->now);
    tree->removed = (Text){0};
    tree->removed_count = 0;
    deliver(observation, record);
    if (!is_last_step(&record) && !is_event(&record, "answer"))
        check_limit(observation);
}

static void leave(Observation *observation)
{
    if (!observation->is_active)
        return;
    close_lookout(&observation->lookout);
    observation->is_active = false;
    active = observation->outer;
    if (!active)
        observation->engine->observer = NULL;
    set_mode(observation->engine, observation->outer_mode);
}

/* After these the engine looks for pending goals before it does anything else. */
static bool precedes_selection(const Engine *engine, StepKind kind)
{
    return engine->top->kind == STATE_NIL && kind != STEP_SELECT;
}

/* A goal such as trace/0 gets the mode that it has asked for once the observation is over. */
static void stay_literal(Observation *observation)
{
    if (observation->engine->mode == MODE_LITERAL)
        return;
    observation->outer_mode = observation->engine->mode;
    set_mode(observation->engine, MODE_LITERAL);
}

/* The memory limit is lifted, so that a step is mirrored whole or not at all. */
static void on_step(Engine *engine, const Step *step)
{
    Observation *observation = active;
    bool overdraft = allow_overdraft(true);
    bool escapes = (step->kind == STEP_CATCHER_DIFFERS || step->kind == STEP_CAUGHT) &&
                   engine->top <= observation->mirror.base;
    if (!observation->is_stopped && step->kind == STEP_BUILTIN_SUCCEEDS)
        stay_literal(observation);
    if (!observation->is_stopped)
        narrate_step(observation, step);
    if (escapes) {
        leave(observation);
    } else if (observation->owes_limit_goal && precedes_selection(engine, step->kind)) {
        observation->owes_limit_goal = false;
        stop_observing(observation);
        continue_with(engine, observation->audience.at_limit, system_module);
    }
    allow_overdraft(overdraft);
}

static void take_over(Observation *observation)
{
    Engine *engine = observation->engine;
    open_lookout(&observation->lookout);
    observation->is_active = true;
    observation->outer = active;
    observation->outer_mode = engine->mode;
    active = observation;
    engine->observer = on_step;
    engine->store.is_trail_read = true;
    if (!observation->is_stopped)
        set_mode(engine, MODE_LITERAL);
    check_limit(observation);
}

Observation *new_observation(Engine *engine, Value query, Value names, Audience audience)
{
    Observation *observation = allocate(sizeof *observation);
    *observation = (Observation){engine, audience};
    start_scribe(&observation->mirror.scribe, &engine->store, query, names, audience.for_tools);
    observation->tree = (Tree){&observation->mirror, audience.recording,
                               audience.recording ? audience.recording->count + 1 : 1};
    return observation;
}

void enter_query(Observation *observation)
{
    start_mirror(&observation->mirror, observation->engine->top);
    take_over(observation);
}

Value pause_at_constraints(Observation *observation)
{
    Mirror *mirror = &observation->mirror;
    if (observation->is_stopped || top_level(mirror)->balance.domains.count == 0)
        return empty_list();
    leave(observation);
    return open_variables(&mirror->ledger, top_level(mirror)->balance);
}

void leave_with_answer(Observation *observation, Value residual_goals)
{
    if (!observation->is_active)
        take_over(observation);
    if (!observation->is_stopped)
        narrate_answer(observation, residual_goals);
    leave(observation);
}

void ask_for_another_answer(Observation *observation)
{
    take_over(observation);
    if (!observation->is_stopped)
        narrate_re_execution(observation);
}

void stop_observing(Observation *observation)
{
    observation->is_stopped = true;
    if (observation->is_active)
        set_mode(observation->engine, observation->outer_mode);
}

void end_observation(Observation *observation)
{
    if (observation->is_active && !observation->is_stopped)
        narrate_halt(observation);
    leave(observation);
}
