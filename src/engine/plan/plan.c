/* Annotating a clause: its head, and the control constructs of its body. */
#include "engine/plan/planner.h"
#include "engine/plan/selection.h"
#include "engine/stack.h"
#include "term/inspect.h"
#include "term/list.h"
#include "term/skeleton.h"
#include "term/walk.h"

#include <assert.h>

/* Control constructs nested more deeply than this are run as terms. It bounds the recursion here. */
enum {
    DEEPEST_CONSTRUCT = 100
};

Goal *new_node(Planner *planner, GoalKind kind, Place place)
{
    Goal *node = allocate(sizeof(Goal));
    *node = (Goal){.kind = kind, .module = place.module, .clause = planner->clause, .layout = place.layout};
    planner->nodes = (Goal **)make_room((void *)planner->nodes, planner->node_count, &planner->node_capacity,
                                        sizeof(Goal *));
    planner->nodes[planner->node_count++] = node;
    return node;
}

static Goal *hang(Planner *planner, Goal *node)
{
    *planner->link = node;
    planner->link = &node->next;
    return node;
}

Goal *add_node(Planner *planner, GoalKind kind, Place place)
{
    return hang(planner, new_node(planner, kind, place));
}

/* A node that does nothing, for links to point to until what follows it is known. */
static Goal *new_label(Planner *planner, Place place)
{
    return new_node(planner, GOAL_INITIALISE, place);
}

static const Goal *past_labels(const Goal *node)
{
    while (node && node->kind == GOAL_INITIALISE && node->argument_count == 0)
        node = node->next;
    return node;
}

/* Counts, for each variable, the innermost goals of `body` in which it occurs. */
static void count_uses(Planner *planner, Value body, int change)
{
    Store *store = planner->store;
    Value *base = store->work_top;
    Walk walk = {0};
    for (push_work(store, body); store->work_top != base;) {
        Value goal = pop_work(store);
        if (planner->shares_constructs)
            continue;
        if (!is_compound(goal) && !is_variable(goal))
            continue;
        bool holds_goals = is_compound(goal) &&
                           (is_control_pair(functor_of(goal), false) || has_functor(goal, functor_colon) ||
                            has_functor(goal, functor_not) || is_named(goal, "once", 1));
        planner->shares_constructs = holds_goals && change > 0 && was_visited(&walk, goal, NO_VALUE);
        for (size_t index = 0; holds_goals && index < arity_of(goal); index++)
            push_work(store, argument(goal, index));
        for (Value rest = holds_goals ? empty_list() : variables_of(store, goal); is_cons(rest);
             rest = tail_of(rest))
            variable_for(planner, head_of(rest))->uses += (size_t)change;
    }
}

static Place place_of_argument(Place place, size_t index)
{
    Value layout = argument_layout(place.layout, index);
    if (is_compound(layout))
        place.layout = layout;
    return place;
}

/* One arm of a choice, once it is planned. */
typedef struct {
    const Goal **end;
    size_t *variables; /* that it met first */
    size_t count;
} Arm;

static Arm close_arm(Planner *planner, size_t seen_before)
{
    Arm arm = {planner->link, NULL, planner->seen_count - seen_before};
    arm.variables = allocate_array(arm.count, sizeof(size_t));
    for (size_t index = 0; index < arm.count; index++)
        arm.variables[index] = planner->seen[seen_before + index];
    unsee_since(planner, seen_before);
    return arm;
}

/* Ends `arm` by making the variables that only the other arm has met and that later goals use. */
static void join_arm(Planner *planner, const Arm *arm, const Arm *other, const Goal *join, Place place)
{
    for (size_t index = 0; index < arm->count; index++)
        see_variable(planner, reference_to(&planner->cells[arm->variables[index]]));
    Pattern *missing = allocate_array(other->count, sizeof(Pattern));
    Goal *node = new_label(planner, place);
    for (size_t index = 0; index < other->count; index++) {
        const Variable *variable = &planner->variables[other->variables[index]];
        if (!variable->seen && variable->uses > 0)
            missing[node->argument_count++] =
                making_pattern(planner, reference_to(&planner->cells[other->variables[index]]));
    }
    node->arguments = missing;
    node->next = join;
    *arm->end = node;
}

/* NOLINTBEGIN(misc-no-recursion) */
static void plan_body(Planner *planner, Value body, Place place);

/* The tests that a condition starts with lead to `otherwise` without a choice. */
static void plan_condition(Planner *planner, Value condition, Place place, const Goal *otherwise, bool soft)
{
    for (;;) {
        bool is_conjunction = has_functor(condition, functor_comma);
        Value first = is_conjunction ? argument(condition, 0) : condition;
        Goal *test = plan_test(planner, first, is_conjunction ? place_of_argument(place, 0) : place);
        if (!test)
            break;
        test->otherwise = otherwise;
        count_uses(planner, first, -1);
        if (!is_conjunction)
            return;
        condition = argument(condition, 1);
        place = place_of_argument(place, 1);
    }
    Goal *branch = add_node(planner, GOAL_BRANCH, place);
    branch->otherwise = otherwise;
    branch->slot = place.cut_slot = new_slot(planner);
    place.is_last = false;
    plan_body(planner, condition, place);
    add_node(planner, soft ? GOAL_SOFT_COMMIT : GOAL_COMMIT, place)->slot = branch->slot;
}

typedef struct {
    Value term;
    Place place;
} Part;

static Part part_of(Part whole, size_t index)
{
    return (Part){argument(whole.term, index), place_of_argument(whole.place, index)};
}

/* (Condition -> Then ; Else), or (Then ; Else) if the condition is NO_VALUE. */
static void plan_choice(Planner *planner, Part condition, bool soft, Part then, Part other)
{
    size_t seen_before = planner->seen_count;
    Goal *otherwise = new_label(planner, other.place);
    if (is_none(condition.term)) {
        Goal *branch = add_node(planner, GOAL_BRANCH, then.place);
        branch->otherwise = otherwise;
    } else {
        plan_condition(planner, condition.term, condition.place, otherwise, soft);
    }
    plan_body(planner, then.term, then.place);
    Arm first = close_arm(planner, seen_before);
    planner->link = &otherwise->next;
    plan_body(planner, other.term, other.place);
    Arm second = close_arm(planner, seen_before);
    if (then.place.is_last)
        return;
    Goal *join = new_label(planner, then.place);
    join_arm(planner, &first, &second, join, then.place);
    unsee_since(planner, seen_before);
    join_arm(planner, &second, &first, join, then.place);
    planner->link = &join->next;
}

/* Plans a construct that is a choice, or a built-in that amounts to one. The argument of (\+)/1 or once/1 is
 * converted when it is called, so it can be planned only if that cannot depend on its variables. */
static bool plan_as_choice(Planner *planner, Part whole)
{
    Value term = whole.term;
    bool strict = whole.place.module->strict;
    Part truth = {atom_value(atom_true), whole.place};
    Part failure = {atom_value(atom_fail), whole.place};
    bool is_disjunction = has_functor(term, functor_semicolon);
    Part left = is_disjunction ? part_of(whole, 0) : whole;
    if (is_conditional(left.term, strict)) {
        bool soft = has_functor(left.term, functor_soft_if_then);
        plan_choice(planner, part_of(left, 0), soft, part_of(left, 1),
                    is_disjunction ? part_of(whole, 1) : failure);
    } else if (is_disjunction) {
        plan_choice(planner, (Part){NO_VALUE}, false, left, part_of(whole, 1));
    } else if (has_functor(term, functor_not) &&
               is_converted_body(planner->store, argument(term, 0), strict)) {
        plan_choice(planner, part_of(whole, 0), false, failure, truth);
    } else if (is_named(term, "once", 1) && is_converted_body(planner->store, argument(term, 0), strict)) {
        plan_choice(planner, part_of(whole, 0), false, truth, failure);
    } else if (is_named(term, "\\=", 2)) {
        Part unification = {make_binary(functor_equal, argument(term, 0), argument(term, 1)), whole.place};
        plan_choice(planner, unification, false, failure, truth);
    } else {
        return false;
    }
    return true;
}

static Goal *plan_as_term(Planner *planner, Value body, Place place)
{
    Pattern *pattern = allocate(sizeof(Pattern));
    *pattern = making_pattern(planner, body);
    Goal *node = add_node(planner, GOAL_BODY, place);
    node->arguments = pattern;
    node->slot = place.cut_slot;
    return node;
}

/* Plans a goal that is not a conjunction. */
static void plan_goal(Planner *planner, Value goal, Place place)
{
    const Goal *node = NULL;
    bool is_qualified = has_functor(goal, functor_colon) && !place.module->strict;
    if (place.depth > DEEPEST_CONSTRUCT || (is_qualified && !is_atom(argument(goal, 0)))) {
        node = plan_as_term(planner, goal, place);
    } else if (is_qualified) {
        place.module = module_named(argument(goal, 0).atom);
        plan_body(planner, argument(goal, 1), place_of_argument(place, 1));
        return;
    } else if (plan_as_choice(planner, (Part){goal, place})) {
        return;
    } else if (is_this_atom(goal, atom_cut)) {
        add_node(planner, place.cut_slot ? GOAL_CUT_TO : GOAL_CUT, place)->slot = place.cut_slot;
    } else if (is_this_atom(goal, atom_fail) || is_this_atom(goal, atom_false)) {
        add_node(planner, GOAL_FAIL, place);
    } else if (!is_this_atom(goal, atom_true)) {
        node = plan_predication(planner, goal, place);
    }
    count_uses(planner, goal, -1);
    if (place.is_last && !(node && node->kind == GOAL_LAST_CALL))
        add_node(planner, GOAL_EXIT, place);
}

static void plan_body(Planner *planner, Value body, Place place)
{
    place.depth += planner->shares_constructs ? DEEPEST_CONSTRUCT + 1 : 1;
    while (has_functor(body, functor_comma) && place.depth <= DEEPEST_CONSTRUCT) {
        Place first = place_of_argument(place, 0);
        first.is_last = false;
        plan_body(planner, argument(body, 0), first);
        body = argument(body, 1);
        place = place_of_argument(place, 1);
    }
    plan_goal(planner, body, place);
}
/* NOLINTEND(misc-no-recursion) */

/* A variable that is first met as a whole argument lives in that argument's slot, and needs no pattern. */
static void plan_head(Planner *planner, Plan *plan, Value head)
{
    size_t arity = is_compound(head) ? arity_of(head) : 0;
    planner->slot_count = arity;
    Pattern *patterns = allocate_array(arity + 1, sizeof(Pattern));
    plan->head = patterns;
    bool *is_alias = allocate_array(arity, sizeof(bool));
    for (size_t index = 0; index < arity; index++) {
        Value term = argument(head, index);
        is_alias[index] = is_variable(term) && !variable_for(planner, term)->seen;
        if (is_alias[index]) {
            variable_for(planner, term)->slot = SLOT_OFFSET(index);
            see_variable(planner, term);
        }
    }
    for (size_t index = 0; index < arity; index++) {
        if (is_alias[index])
            continue;
        *patterns = matching_pattern(planner, argument(head, index));
        patterns++->place = SLOT_OFFSET(index);
    }
}

/* Other nodes may lead to the same successor, so the call gets a copy of its own. */
static void mark_library_call(Goal *call)
{
    Goal *successor = allocate(sizeof(Goal));
    *successor = *call->next;
    successor->library_call = call;
    call->next = successor;
}

static void finish_plan(Engine *engine, const Planner *planner, Plan *plan)
{
    require_memory(planner->slot_count < UINT32_MAX / 2 / sizeof(Value) ? 0 : SIZE_MAX);
    plan->frame_size = SLOT_OFFSET(planner->slot_count);
    note_frame_size(engine, plan->frame_size);
    for (size_t index = 0; index < planner->node_count; index++) {
        Goal *node = planner->nodes[index];
        node->frame_size = plan->frame_size;
        node->next = past_labels(node->next);
        node->otherwise = past_labels(node->otherwise);
        if (node->kind <= GOAL_LAST_CALL)
            note_frame_size(engine, SLOT_OFFSET(node->argument_count));
    }
    for (size_t index = planner->node_count; index-- > 0;) {
        Goal *node = planner->nodes[index];
        if (node->kind == GOAL_CALL && calls_library(node->module, node->procedure->functor))
            mark_library_call(node);
    }
    const Goal *goal = plan->body = past_labels(plan->body);
    assert(goal);
    while (goal->kind >= GOAL_UNIFY && goal->kind <= GOAL_ORDER && !goal->otherwise)
        goal = goal->next;
    plan->after_guard = goal;
    plan->commits = goal->kind == GOAL_CUT;
}

bool assigns_arguments(Store *store, const Clause *clause)
{
    if (is_fact(clause) || clause->procedure->module->strict)
        return false;
    Value *base = store->work_top;
    Walk walk = {0};
    for (push_work(store, opaque_value(clause->root)); store->work_top != base;) {
        const Skeleton *skeleton = pop_work(store).opaque;
        if (skeleton->functor == functor_setarg || skeleton->functor == functor_nb_setarg) {
            store->work_top = base;
            return true;
        }
        for (size_t index = 0; index < skeleton->functor->arity; index++) {
            Value node = skeleton->nodes[index];
            if (node.tag == TAG_NESTED && !was_visited(&walk, node, NO_VALUE))
                push_work(store, opaque_value(node.nested));
        }
    }
    return false;
}

static void start_variables(Planner *planner, Value *cells, size_t count, Value body)
{
    planner->cells = cells;
    planner->variables = allocate_array(count, sizeof(Variable));
    planner->seen = allocate_array(count, sizeof(size_t));
    count_uses(planner, body, 1);
}

const Plan *make_plan_for_term(Engine *engine, const Skeleton *root, Module *module)
{
    Value body = instantiate(&engine->store, root);
    if (!is_converted_body(&engine->store, body, module->strict))
        return NULL;
    Plan *plan = allocate(sizeof(Plan));
    Planner planner = {.store = &engine->store, .link = &plan->body};
    start_variables(&planner, body.environment, root->slot_count, body);
    for (size_t slot = 0; slot < root->slot_count; slot++)
        see_variable(&planner, reference_to(&planner.cells[slot]));
    plan_body(&planner, body, (Place){.layout = empty_list(), .module = module, .is_last = true});
    finish_plan(engine, &planner, plan);
    return plan;
}

const Plan *make_plan(Engine *engine, Clause *clause)
{
    Store *store = &engine->store;
    Procedure *procedure = clause->procedure;
    size_t count = variable_count(clause);
    /* Patterns are quicker, but would double the size of a large or changing table. */
    bool is_table = procedure->dynamic || procedure->clauses.live > MOST_SELECTED_CLAUSES;
    bool is_ground_fact = is_table && is_fact(clause) && count == 0;
    if (is_ground_fact && procedure->ground_fact_plan)
        return clause->plan = procedure->ground_fact_plan;

    Plan *plan = allocate(sizeof(Plan));
    Planner planner = {.store = store, .link = &plan->body, .slot_count = procedure->functor->arity};
    Place place = {.layout = empty_list(), .module = procedure->module, .is_last = true};
    if (is_ground_fact) {
        plan->is_ground_fact = true;
        add_node(&planner, GOAL_EXIT, place);
    } else {
        Renamed renamed = rename_clause(store, clause);
        planner.clause = clause;
        start_variables(&planner, renamed.variables, count, renamed.body);
        planner.assignable = assigns_arguments(store, clause);
        if (clause->source)
            place.layout = clause->source->body_layout;

        plan_head(&planner, plan, renamed.head);
        plan_body(&planner, renamed.body, place);
    }
    finish_plan(engine, &planner, plan);
    if (is_ground_fact)
        procedure->ground_fact_plan = plan;
    return clause->plan = plan;
}
