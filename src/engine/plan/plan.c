/* The second pass of the planner: from points to nodes, and the plan of a whole clause.
 *
 * A node knows which of its variables are met there for the first time. Two paths that come to one point may
 * disagree about that. After (X > 0 -> Y = 1 ; true), a goal with Y finds it filled on one path and empty on
 * the other. Such a point gets a node for each, and the paths share nodes again as soon as they agree. */
#include "engine/plan.h"
#include "engine/constraints.h"
#include "engine/plan/planner.h"
#include "engine/plan/selection.h"
#include "term/list.h"

#include <string.h>

enum {
    MOST_VARIABLES = 4096,
    MOST_NODES = 16384,
    MOST_VISITS = 256 /* of one point: paths that never agree can double at every choice */
};

/* A path that has come to a point, and where it hangs the node for that point. */
typedef struct Visit {
    Variables seen;
    const Node **link;
    struct Visit *earlier;
} Visit;

typedef struct Path {
    Point *start;
    Variables seen;
    const Node **link;
    struct Path *next;
} Path;

Node *add_node(Planner *planner, NodeKind kind, Place place)
{
    Node *node = allocate(sizeof(Node));
    node->goal = (Goal){kind, .module = place.module, .clause = planner->clause, .layout = place.layout};
    node->dead_slots = planner->dead_slots;
    planner->dead_slots = 0; /* further nodes of the same point pass terms in slots of their own */
    planner->nodes = (Node **)make_room((void *)planner->nodes, planner->node_count, &planner->node_capacity,
                                        sizeof(Node *));
    planner->nodes[planner->node_count++] = node;
    *planner->link = node;
    planner->link = &node->next;
    return node;
}

static Variables copy_of_seen(const Planner *planner)
{
    size_t size = words_in_set(planner) * sizeof(uint64_t);
    return memcpy(allocate(size), planner->seen, size);
}

static void plan_later(Planner *planner, Point *start, Variables seen, const Node **link)
{
    Path *path = allocate(sizeof(Path));
    *path = (Path){start, seen, link, planner->paths};
    planner->paths = path;
}

static bool agrees_with(const Planner *planner, const Visit *visit, const Point *point)
{
    for (size_t word = 0; word < words_in_set(planner); word++)
        if ((planner->seen[word] ^ visit->seen[word]) & point->live[word])
            return false;
    return true;
}

/* Ends the path by linking it to the nodes of an earlier one, if one has met the same variables. */
static bool joins_earlier_path(Planner *planner, Point *point)
{
    size_t count = 0;
    for (const Visit *visit = point->visits; visit; visit = visit->earlier, count++) {
        if (agrees_with(planner, visit, point)) {
            *planner->link = *visit->link;
            return true;
        }
    }
    planner->gives_up |= count == MOST_VISITS;
    Visit *visit = allocate(sizeof(Visit));
    *visit = (Visit){copy_of_seen(planner), planner->link, point->visits};
    point->visits = visit;
    return false;
}

/* ---- One point. Each function returns the point with which the path goes on, or NULL. */

static Point *plan_choice(Planner *planner, const Point *choice, uint32_t slot, Point *first)
{
    Node *node = add_node(planner, NODE_BRANCH, choice->place);
    node->slot = slot;
    plan_later(planner, choice->otherwise, copy_of_seen(planner), &node->otherwise);
    return first;
}

/* The tests that a condition starts with bind nothing, so they can lead to Else without a choice. */
static Point *plan_condition(Planner *planner, const Point *condition)
{
    uint32_t *cut_slot = condition->place.cut_slot;
    Point *point = condition->next;
    for (Node *test;
         point->kind == POINT_PREDICATION && (test = plan_test(planner, point->goal, point->place));
         point = point->next)
        plan_later(planner, condition->otherwise, copy_of_seen(planner), &test->otherwise);
    if ((point->kind == POINT_COMMIT || point->kind == POINT_SOFT_COMMIT) &&
        point->place.cut_slot == cut_slot)
        return point->next;
    if (!*cut_slot)
        *cut_slot = new_slot(planner);
    return plan_choice(planner, condition, *cut_slot, point);
}

static Point *plan_control(Planner *planner, const Point *point, NodeKind kind)
{
    add_node(planner, kind, point->place)->slot = point->place.cut_slot ? *point->place.cut_slot : 0;
    return point->next;
}

/* The shortcut of known.h, which goes on at the next point by a way of its own. */
static void plan_shortcut(Planner *planner, const Point *point)
{
    Variables before = copy_of_seen(planner);
    Node *known = plan_known(planner, point->goal, point->place);
    if (known) {
        plan_later(planner, point->next, planner->seen, &known->otherwise);
        planner->seen = before;
    }
}

static Point *plan_goal(Planner *planner, const Point *point)
{
    if (accepted_by_constraint(principal_functor(point->goal)))
        plan_shortcut(planner, point);
    const Node *node = plan_predication(planner, point->goal, point->place, point->next == planner->exit);
    return node->goal.kind == NODE_LAST_CALL ? NULL : point->next;
}

static Point *plan_term(Planner *planner, const Point *point)
{
    Pattern *pattern = allocate(sizeof(Pattern));
    *pattern = making_pattern(planner, point->goal);
    plan_control(planner, point, NODE_TERM);
    planner->nodes[planner->node_count - 1]->arguments = pattern;
    return point->next == planner->exit ? NULL : point->next;
}

static uint64_t dead_slots_at(const Planner *planner, const Point *point)
{
    uint64_t live = 0;
    for (size_t word = 0; word < words_in_set(planner); word++) {
        for (uint64_t bits = point->live[word] & planner->seen[word]; bits; bits &= bits - 1) {
            size_t slot =
                (planner->slots[64 * word + __builtin_ctzll(bits)] - SLOT_OFFSET(0)) / sizeof(Value);
            live |= slot < 64 ? (uint64_t)1 << slot : 0;
        }
    }
    return ~live;
}

uint64_t dead_slots_of_plan(const Goal *node)
{
    return ((const Node *)node)->dead_slots;
}

static Point *plan_point(Planner *planner, const Point *point)
{
    planner->dead_slots = dead_slots_at(planner, point);
    switch (point->kind) {
    case POINT_PREDICATION:
        return plan_goal(planner, point);
    case POINT_TERM:
        return plan_term(planner, point);
    case POINT_MODULE:
        return plan_control(planner, point, NODE_MODULE);
    case POINT_CUT:
        return plan_control(planner, point, point->place.cut_slot ? NODE_CUT_TO : NODE_CUT);
    case POINT_CHOICE:
        return plan_choice(planner, point, 0, point->next);
    case POINT_CONDITION:
        return plan_condition(planner, point);
    case POINT_COMMIT:
        return plan_control(planner, point, NODE_COMMIT);
    case POINT_SOFT_COMMIT:
        return plan_control(planner, point, NODE_SOFT_COMMIT);
    default:
        add_node(planner, point->kind == POINT_FAIL ? NODE_FAIL : NODE_EXIT, point->place);
        return NULL;
    }
}

/* ---- The whole */

bool start_planner(Planner *planner, Engine *engine, const Clause *clause, size_t arity,
                   size_t variable_count)
{
    if (variable_count > MOST_VARIABLES)
        return false;
    *planner =
        (Planner){engine, &engine->store, clause, .variable_count = variable_count, .slot_count = arity};
    planner->assignable = has_flat_terms(clause);
    planner->cells = allocate_array(variable_count, sizeof(Value));
    for (size_t number = 0; number < variable_count; number++)
        planner->cells[number].tag = TAG_UNBOUND;
    planner->slots = allocate_array(variable_count, sizeof(uint32_t));
    planner->seen = allocate_array(words_in_set(planner), sizeof(uint64_t));
    planner->exit = new_point(planner, POINT_EXIT, (Place){empty_list()}, NULL);
    return true;
}

static void set_frame_size(const Planner *planner, Plan *plan)
{
    require_memory(planner->slot_count < UINT32_MAX / 2 / sizeof(Value) ? 0 : SIZE_MAX);
    plan->frame_size = SLOT_OFFSET(planner->slot_count);
    note_frame_size(planner->engine, plan->frame_size);
    for (size_t index = 0; index < planner->node_count; index++) {
        planner->nodes[index]->goal.frame_size = plan->frame_size;
        note_frame_size(planner->engine, SLOT_OFFSET(planner->nodes[index]->argument_count));
    }
}

Plan *finish_planner(Planner *planner, Point *start)
{
    Plan *plan = allocate(sizeof(Plan));
    plan_later(planner, start, planner->seen, &plan->body);
    while (planner->paths && !planner->gives_up) {
        Path path = *planner->paths;
        planner->paths = path.next;
        planner->seen = path.seen;
        planner->link = path.link;
        for (Point *point = path.start; point && !joins_earlier_path(planner, point);)
            point = plan_point(planner, point);
        planner->gives_up |= planner->node_count > MOST_NODES;
    }
    if (planner->gives_up)
        return NULL;
    set_frame_size(planner, plan);
    plan->after_guard = plan->body;
    while (runs_in_place(plan->after_guard) && !plan->after_guard->otherwise)
        plan->after_guard = plan->after_guard->next;
    plan->commits = plan->after_guard->goal.kind == NODE_CUT;
    return plan;
}

/* A variable that is first met as a whole argument lives in that argument's slot, and needs no pattern. */
static const Pattern *plan_head(Planner *planner, Value head, size_t arity)
{
    bool *is_alias = allocate_array(arity, sizeof(bool));
    for (size_t index = 0; index < arity; index++) {
        Value term = argument(head, index);
        is_alias[index] = is_variable(term) && !is_seen_variable(planner, term);
        if (is_alias[index]) {
            planner->slots[number_of(planner, term)] = SLOT_OFFSET(index);
            see_variable(planner, number_of(planner, term));
        }
    }
    Pattern *patterns = allocate_array(arity + 1, sizeof(Pattern));
    for (size_t index = 0, count = 0; index < arity; index++) {
        if (is_alias[index])
            continue;
        patterns[count] = matching_pattern(planner, argument(head, index));
        patterns[count++].place = SLOT_OFFSET(index);
    }
    return patterns;
}

static const Plan *plan_clause(Engine *engine, Clause *clause)
{
    size_t arity = clause->procedure->functor->arity;
    Planner planner;
    assigns_arguments(&engine->store, clause); /* sets `assigns`, which the planner reads */
    if (is_table_entry(clause) || !start_planner(&planner, engine, clause, arity, variable_count(clause)))
        return NULL;
    Value whole = molecule(clause->root, planner.cells);
    const Pattern *head = plan_head(&planner, is_fact(clause) ? whole : argument(whole, 0), arity);
    Subgoal body =
        body_subgoal(GOAL_BODY, clause, is_fact(clause) ? atom_value(atom_true) : argument(whole, 1), NULL);
    Plan *plan = finish_planner(
        &planner, outline(&planner, body.activator, (Place){body.layout, body.module}, planner.exit));
    if (plan)
        plan->head = head;
    return plan;
}

const Plan *make_plan(Engine *engine, Clause *clause)
{
    if (!clause->plan && !clause->is_unplannable) {
        clause->plan = plan_clause(engine, clause);
        clause->is_unplannable = !clause->plan;
    }
    return clause->plan;
}
