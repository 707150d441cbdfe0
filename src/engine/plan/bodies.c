/* Plans for goals that run often although no clause is called often. In
 *
 *     main :- between(1, 1000000, X), Y is X * X, Y mod 7 =:= 3, write(X), nl, fail.
 *
 * the clause is called once, but backtracking runs the rest of its body a million times. So the rest of a
 * body gets a plan of its own once it has been run again often enough, and so does a control construct that
 * is passed to forall/2 or the like. Such a plan starts by copying the variables that it needs into a new
 * frame. It runs to the end of the body, so it need not copy them back. */
#include "engine/direct.h"
#include "engine/plan.h"
#include "engine/plan/match.h"
#include "engine/plan/planner.h"
#include "term/list.h"

/* ---- A control construct that is passed as an argument
 *
 * Each call makes a new molecule for it, but all those have the same skeleton. So the count of calls and the
 * plan are kept in that skeleton's note (term/skeleton.h). They hold for the module that calls it first. */

typedef struct {
    const Module *module;
    const Plan *plan;
    unsigned calls;
    bool is_unplannable;
} ConstructNote;

static const Plan *plan_construct(Engine *engine, Value term, Module *module)
{
    size_t count = term.skeleton->slot_count;
    Planner planner;
    if (!is_written_body(&engine->store, term, module->strict) ||
        !start_planner(&planner, engine, NULL, 0, count))
        return NULL;
    for (size_t number = 0; number < count; number++)
        see_variable(&planner, number);
    Place place = {empty_list(), module};
    return finish_planner(&planner, outline(&planner, with_cells(&planner, term), place, planner.exit));
}

static NEVER_INLINE const Plan *count_construct(Engine *engine, Value term, Module *module)
{
    ConstructNote *note = *note_of(term.skeleton);
    if (!note) {
        note = *note_of(term.skeleton) = allocate(sizeof(ConstructNote));
        note->module = module;
    }
    if (note->module != module || note->is_unplannable || ++note->calls < engine->plan_at)
        return NULL;
    note->plan = plan_construct(engine, term, module);
    note->is_unplannable = !note->plan;
    return note->plan;
}

Subgoals enter_planned_construct(Engine *engine, Value term, Module *module, Subgoals rest)
{
    const ConstructNote *note = *note_of(term.skeleton);
    const Plan *plan = note && note->module == module ? note->plan : NULL;
    if (UNLIKELY(!plan) && !(uses_plans(engine) && (plan = count_construct(engine, term, module))))
        return (Subgoals){NULL, NULL};
    Frame *frame = push_frame(engine, rest, engine->top);
    for (size_t slot = 0; slot < term.skeleton->slot_count; slot++)
        put(&frame->slots[slot], read_cell(&term.environment[slot]));
    return at_node(plan->body, frame);
}

/* ---- The rest of a body
 *
 * It is a series of subgoals up to the exit of the body. The frame of its plan holds the cutparent of each of
 * those subgoals, and the variables. */

/* One of the subgoals. That which ends the condition of (*->)/2 has no activator. */
typedef struct {
    const Goal *node;
    Value activator;
    Value layout;
} Part;

/* A variable that the plan uses, and the slot for it. If that is 0, the variable must still be empty. */
typedef struct {
    uint32_t number;
    uint32_t slot;
} Input;

typedef struct PlannedRest {
    const Plan *plan;
    Part *parts;
    size_t part_count;
    Input *inputs;
    size_t input_count;
    struct PlannedRest *next;
} PlannedRest;

#define GIVEN_UP UINT32_MAX

ALWAYS_INLINE Part part_at(Subgoals subgoals)
{
    if (subgoals.goal == &soft_commit_node)
        return (Part){subgoals.goal};
    const StoredSubgoal *stored = stored_subgoal(subgoals.frame);
    return (Part){subgoals.goal, get(&stored->activator), get(&stored->layout)};
}

static Point *outline_parts(Planner *planner, const PlannedRest *rest)
{
    Point *next = planner->exit;
    for (size_t index = rest->part_count; index-- > 0;) {
        Part part = rest->parts[index];
        Place place = {part.layout, part.node->module, allocate(sizeof(uint32_t))};
        *place.cut_slot = SLOT_OFFSET(index);
        next = is_none(part.activator) ? new_point(planner, POINT_SOFT_COMMIT, place, next)
                                       : outline(planner, with_cells(planner, part.activator), place, next);
    }
    return next;
}

static PlannedRest *plan_rest(Engine *engine, Subgoals subgoals, const Use *use)
{
    PlannedRest *rest = allocate(sizeof(PlannedRest));
    for (size_t capacity = 0; subgoals.goal != &exit_node; subgoals = rest_of(subgoals.frame)) {
        rest->parts = make_room(rest->parts, rest->part_count, &capacity, sizeof(Part));
        rest->parts[rest->part_count++] = part_at(subgoals);
    }
    Planner planner;
    if (!start_planner(&planner, engine, use->clause, rest->part_count, use->variable_count))
        return NULL;
    planner.starts_late = true;
    Point *start = outline_parts(&planner, rest);
    rest->inputs = allocate_array(use->variable_count, sizeof(Input));
    for (uint32_t number = 0; number < use->variable_count; number++)
        if (holds(start->live, number))
            rest->inputs[rest->input_count++] =
                (Input){number, is_empty(&use->variables[number]) ? 0 : see_variable(&planner, number).slot};
    rest->plan = finish_planner(&planner, start);
    return rest->plan ? rest : NULL;
}

/* Whether the plan was made for these subgoals. */
static bool has_same_parts(const PlannedRest *rest, Subgoals subgoals)
{
    for (size_t index = 0; index < rest->part_count; index++, subgoals = rest_of(subgoals.frame)) {
        const Part *planned = &rest->parts[index];
        if (subgoals.goal != planned->node || !same_value(part_at(subgoals).activator, planned->activator) ||
            !same_value(part_at(subgoals).layout, planned->layout))
            return false;
    }
    return subgoals.goal == &exit_node;
}

/* For a plan that has_same_parts. The result has no goal if other variables were empty when it was made. */
ALWAYS_INLINE Subgoals enter_rest(Engine *engine, const PlannedRest *rest, Subgoals subgoals)
{
    Frame *frame = frame_at(engine, end_of_frames(engine, subgoals), subgoals);
    Frame *part = subgoals.frame;
    for (size_t index = 0; index < rest->part_count; index++, part = part->parent)
        frame->slots[index].opaque = part->cutparent;
    *frame = *part; /* the exit */
    const Use *use = use_at(part);
    for (const Input *input = rest->inputs; input != rest->inputs + rest->input_count; input++) {
        const Value *variable = &use->variables[input->number];
        if (is_empty(variable) != !input->slot)
            return (Subgoals){NULL, NULL};
        if (input->slot)
            put(slot_at(frame, input->slot), get(variable));
    }
    return at_node(rest->plan->body, frame);
}

static void add_plan(Engine *engine, Subgoals subgoals, Use *use)
{
    PlannedRest *rest = plan_rest(engine, subgoals, use);
    use->reruns = rest ? 0 : GIVEN_UP;
    if (rest) {
        rest->next = use->plans;
        use->plans = rest;
    }
    if (use->clause) /* With such a loop in it, the clause gets its own plan at its next call. */
        ((Clause *)use->clause)->calls = engine->plan_at - 1;
}

static NEVER_INLINE Subgoals run_again(Engine *engine, Subgoals subgoals)
{
    Subgoals exit = subgoals;
    while (exit.goal != &exit_node)
        exit = rest_of(exit.frame);
    Use *use = use_at(exit.frame);
    for (const PlannedRest *rest = use->plans; rest; rest = rest->next) {
        Subgoals planned =
            has_same_parts(rest, subgoals) ? enter_rest(engine, rest, subgoals) : (Subgoals){0};
        if (planned.goal) {
            stored_subgoal(subgoals.frame)->note = rest;
            return planned;
        }
    }
    if (use->reruns != GIVEN_UP && ++use->reruns >= engine->plan_at)
        add_plan(engine, subgoals, use);
    return run_subgoal(engine, subgoals);
}

/* The note of a subgoal that has run is the plan that it took last, or else this. */
static const PlannedRest no_plan;

Subgoals run_body_or_its_plan(Engine *engine, Subgoals subgoals)
{
    StoredSubgoal *stored = stored_subgoal(subgoals.frame);
    const PlannedRest *rest = stored->note;
    if (!rest) {
        stored->note = &no_plan;
        return run_subgoal(engine, subgoals);
    }
    Subgoals planned = rest->plan ? enter_rest(engine, rest, subgoals) : (Subgoals){0};
    return planned.goal ? planned : run_again(engine, subgoals);
}
