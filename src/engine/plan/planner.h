/* The state of making a plan.
 *
 * A plan is made in two passes. outline.c turns the control constructs of a body into *points*, which say
 * what follows what. plan.c then walks every path through the points, keeps track of the variables that the
 * path has met, and hangs a node for each point. The other files make the nodes of predications. */
#ifndef ENGINE_PLAN_PLANNER_H
#define ENGINE_PLAN_PLANNER_H

#include "engine/in_place.h"
#include "engine/plan/node.h"

/* A set of the clause's variables, with a bit for each. */
typedef uint64_t *Variables;

/* Where a goal stands. */
typedef struct {
    Value layout;
    Module *module;
    uint32_t *cut_slot; /* names the slot that holds the cutparent; NULL if that is the frame's own */
    int depth;
} Place;

typedef enum {
    POINT_PREDICATION,
    POINT_TERM,   /* Module:Goal, where Module is not written as an atom */
    POINT_MODULE, /* the start of Module:Goal, where it is */
    POINT_CUT,
    POINT_CHOICE,    /* between `next` and `otherwise` */
    POINT_CONDITION, /* the same, and a commit with the same `cut_slot` ends the condition */
    POINT_COMMIT,
    POINT_SOFT_COMMIT,
    POINT_FAIL,
    POINT_EXIT
} PointKind;

typedef struct Point {
    PointKind kind;
    Value goal;
    Place place;
    struct Point *next;
    struct Point *otherwise;
    Variables live; /* those that occur here or later */
    struct Visit *visits;
} Point;

typedef struct {
    Engine *engine;
    Store *store;
    const Clause *clause; /* NULL for a control construct that is called as a goal */
    bool assignable;
    bool starts_late; /* its frame lies above those that the direct way has used for the same clause */
    bool gives_up;

    Value *cells; /* unbound, one for each variable: the environment of the terms being planned */
    size_t variable_count;
    uint32_t *slots; /* of each variable in the frame, as an offset; 0 until it has one */
    size_t slot_count;
    Variables seen; /* on the path being planned */

    Point *exit; /* a goal that leads straight here is the last */
    size_t point_count;

    const Node **link;   /* where the next node is to be hung */
    uint64_t dead_slots; /* for that node */
    Node **nodes;
    size_t node_count;
    size_t node_capacity;
    struct Path *paths; /* that are still to be planned */
} Planner;

/* The frame starts with `arity` arguments. False if there are too many variables for a plan. */
bool start_planner(Planner *planner, Engine *engine, const Clause *clause, size_t arity,
                   size_t variable_count);

/* Plans the paths from `start`, with the variables that have been seen so far. NULL if it gives up. */
Plan *finish_planner(Planner *planner, Point *start);

/* ---- Variables */

static inline bool holds(const uint64_t *set, size_t number)
{
    return set[number / 64] >> number % 64 & 1;
}

static inline void add_to_set(Variables set, size_t number)
{
    set[number / 64] |= (uint64_t)1 << number % 64;
}

static inline void remove_from_set(Variables set, size_t number)
{
    set[number / 64] &= ~((uint64_t)1 << number % 64);
}

static inline size_t words_in_set(const Planner *planner)
{
    return planner->variable_count / 64 + 1;
}

static inline size_t number_of(const Planner *planner, Value variable)
{
    return (size_t)(variable.cell - planner->cells);
}

static inline bool is_seen_variable(const Planner *planner, Value term)
{
    return is_variable(term) && holds(planner->seen, number_of(planner, term));
}

/* A written term of any use of the clause, with the planner's cells in place of its variables. */
static inline Value with_cells(const Planner *planner, Value written)
{
    return is_compound(written) && written.environment ? molecule(written.skeleton, planner->cells) : written;
}

uint32_t new_slot(Planner *planner);

/* Notes an occurrence. */
Capture see_variable(Planner *planner, size_t number);

/* Whether no variable of the term occurs here for the first time. */
bool is_seen(Planner *planner, Value term);

/* ---- outline.c */

Point *new_point(Planner *planner, PointKind kind, Place place, Point *next);

/* The first point of a body that goes on with `next`. */
Point *outline(Planner *planner, Value body, Place place, Point *next);

/* ---- pattern.c */

/* A pattern that can both match a term and make one. */
Pattern matching_pattern(Planner *planner, Value term);

/* A pattern that is only used to make the term. */
Pattern making_pattern(Planner *planner, Value term);

/* False if the term must be made and evaluated: it holds an error or an extension, or is very large. */
bool plan_expression(Planner *planner, Expression *expression, Value term);

/* ---- Nodes */

/* Hangs a new node after the last. */
Node *add_node(Planner *planner, NodeKind kind, Place place);

/* Adds a node that puts the term of a pattern into a slot. */
void add_move(Planner *planner, Pattern term, uint32_t slot, Place place);

/* How the direct way would run a predication. */
static inline InPlace in_place_kind(const Module *module, Value goal)
{
    const Functor *functor = principal_functor(goal);
    const Procedure *standard = standard_procedure(functor);
    return standard && !is_replaced_by_dialect(module, functor) ? standard->in_place : NOT_IN_PLACE;
}

/* Adds the node for a test that runs in place; for any other goal it returns NULL. */
Node *plan_test(Planner *planner, Value goal, Place place);

/* For a comparison of library(clpfd): adds a NODE_KNOWN, and sees the variable to which that gives a value.
 * It returns NULL if the sides do not suit one. */
Node *plan_known(Planner *planner, Value goal, Place place);

Node *plan_last_call(Planner *planner, Value goal, Place place);

/* Adds the node for any predication. */
Node *plan_predication(Planner *planner, Value goal, Place place, bool is_last);

#endif
