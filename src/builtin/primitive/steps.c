/* What boot/tools/steps/steps.pl needs to observe a goal. It knows an observation by a number. */
#include "builtin/io.h"
#include "explain/views.h"
#include "terminal/stepper.h"

typedef struct Open {
    int64_t number;
    Observation *observation;
    struct Open *older;
} Open;

static Open *newest;

/* All the goals and queries of a run with --explain go on one page. */
static Recording whole_run;

static Open **place_of(Value number)
{
    Open **place = &newest;
    while (*place && (*place)->number != number.integer)
        place = &(*place)->older;
    return place;
}

static Observation *require_observation(Engine *engine, Value number)
{
    require_integer(&engine->store, number);
    const Open *open = *place_of(number);
    if (!open)
        raise_error(&engine->store, MAKE("existence_error", named("observation"), number));
    return open->observation;
}

static void show_table(Observation *observation, const Record *record)
{
    print_table(record, observation->audience.context, false);
    observation->audience.context = (void *)record->stack;
}

static void show_json(Observation *observation, const Record *record)
{
    print_json(record);
}

/* '$can_step': there is a terminal to show tables and read keys. */
static bool stepping_is_possible(Engine *engine, const Value *args)
{
    return can_step();
}

/* '$open_observation'(@Query, +Names, +View, +Keeping, +Limit, +AtLimit, -Number): prepares to observe up to
 * Limit steps of Query, after which the goal AtLimit runs. View is none, tables, json or stepper, and Keeping
 * is none, own or whole_run. */
static bool open_observation(Engine *engine, const Value *args)
{
    static int64_t opened;
    Audience audience = {.limit = require_count(&engine->store, args[4]), .at_limit = args[5]};
    audience.for_tools = is_named(args[2], "json", 0);
    if (is_named(args[2], "stepper", 0))
        attach_stepper(&audience);
    else if (!is_named(args[2], "none", 0))
        audience.show = audience.for_tools ? show_json : show_table;
    if (!is_named(args[3], "none", 0))
        audience.recording = is_named(args[3], "own", 0) ? allocate(sizeof(Recording)) : &whole_run;
    Open *open = allocate(sizeof *open);
    *open = (Open){++opened, new_observation(engine, args[0], args[1], audience), newest};
    newest = open;
    return unify(&engine->store, args[6], integer_value(opened));
}

/* '$observe_query'(+Number): the goal that comes next is the query, and its steps are observed. */
static bool enter(Engine *engine, const Value *args)
{
    enter_query(require_observation(engine, args[0]));
    return true;
}

/* '$pause_at_constraints'(+Number, -Variables): the query has an answer in which these variables of the steps
 * are constrained. If there are any, nothing is observed until '$observe_answer'/2. */
static bool pause_for_residual_goals(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[1], pause_at_constraints(require_observation(engine, args[0])));
}

/* '$observe_answer'(+Number, +Goals): the query has an answer with these residual goals, and what follows is
 * not observed. */
static bool answer(Engine *engine, const Value *args)
{
    leave_with_answer(require_observation(engine, args[0]), args[1]);
    return true;
}

/* '$observe_redo'(+Number): another answer is asked for, and the steps are observed again. */
static bool redo(Engine *engine, const Value *args)
{
    ask_for_another_answer(require_observation(engine, args[0]));
    return true;
}

/* '$end_observation'(+Number, -Owed): the query has ended. Owed tells whether that was between the limit and
 * the goal AtLimit. */
static bool end(Engine *engine, const Value *args)
{
    Observation *observation = require_observation(engine, args[0]);
    end_observation(observation);
    return unify(&engine->store, args[1], boolean_value(observation->owes_limit_goal));
}

/* '$forget_observation'(+Number): drops the observation, so that its memory can be collected. */
static bool forget(Engine *engine, const Value *args)
{
    Open **place = place_of(args[0]);
    if (*place)
        *place = (*place)->older;
    return true;
}

/* '$observed_files'(+Number, -Files): the files from which the recorded steps took clauses. */
static bool files(Engine *engine, const Value *args)
{
    const Recording *recording = require_observation(engine, args[0])->audience.recording;
    return recording && unify(&engine->store, args[1], recorded_files(recording));
}

/* '$write_page_data'(+Number, +Stream, +Sources): writes the recorded steps as the HTML page reads them. */
static bool page_data(Engine *engine, const Value *args)
{
    const Recording *recording = require_observation(engine, args[0])->audience.recording;
    if (recording)
        write_page_data(require_text_output(engine, args[1]), recording, args[2]);
    return recording != NULL;
}

/* '$write_search_tree'(+Number, +Stream): writes the recorded search tree for Graphviz. */
static bool search_tree(Engine *engine, const Value *args)
{
    const Recording *recording = require_observation(engine, args[0])->audience.recording;
    if (recording)
        write_dot(require_text_output(engine, args[1]), recording);
    return recording != NULL;
}

const Builtin step_builtins[] = {
    /* The course of an observation */
    {"$can_step", 0, stepping_is_possible},
    {"$open_observation", 7, open_observation},
    {"$observe_query", 1, enter},
    {"$pause_at_constraints", 2, pause_for_residual_goals},
    {"$observe_answer", 2, answer},
    {"$observe_redo", 1, redo},
    {"$end_observation", 2, end},
    {"$forget_observation", 1, forget},

    /* Its file */
    {"$observed_files", 2, files},
    {"$write_page_data", 3, page_data},
    {"$write_search_tree", 2, search_tree},
    {0},
};
