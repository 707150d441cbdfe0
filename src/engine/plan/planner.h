/* The state of making a plan, and the annotation of terms. The planner works on a renamed copy of the clause.
 */
#ifndef ENGINE_PLANNER_H
#define ENGINE_PLANNER_H

#include "engine/plan.h"

typedef struct {
    uint32_t slot; /* 0 until it has one */
    bool seen;     /* on every path to the goal being planned */
    size_t uses;   /* the goals not yet planned in which it occurs */
} Variable;

typedef struct {
    Store *store;
    const Clause *clause;
    Value *cells;
    Variable *variables;
    size_t *seen; /* the numbers of the variables, in the order in which they were seen */
    size_t seen_count;
    size_t slot_count;
    bool assignable;
    bool shares_constructs; /* a plan would unfold them, so the body runs as a term */
    const Goal **link;      /* where the next node is to be hung */
    Goal **nodes;
    size_t node_count;
    size_t node_capacity;
} Planner;

static inline Variable *variable_for(const Planner *planner, Value variable)
{
    return &planner->variables[variable.cell - planner->cells];
}

uint32_t new_slot(Planner *planner);

/* Notes an occurrence. */
Capture see_variable(Planner *planner, Value term);

/* Forgets all but the first `count` variables seen. */
void unsee_since(Planner *planner, size_t count);

/* Whether no variable of the term occurs here for the first time. */
bool is_seen(Planner *planner, Value term);

/* A pattern that can both match a term and make one. */
Pattern matching_pattern(Planner *planner, Value term);

/* A pattern that is only used to make the term. */
Pattern making_pattern(Planner *planner, Value term);

/* False if the term must be evaluated the general way: it holds an error, or is very deep. */
bool plan_expression(Planner *planner, Expression *expression, Value term);

/* Where a goal stands. */
typedef struct {
    Value layout;
    Module *module;
    uint32_t cut_slot; /* holds the cutparent within a condition; 0 elsewhere */
    int depth;
    bool is_last;
} Place;

/* A node that is hung nowhere yet. */
Goal *new_node(Planner *planner, GoalKind kind, Place place);

/* Hangs a new node after the last. */
Goal *add_node(Planner *planner, GoalKind kind, Place place);

/* Adds the node for a built-in that is a test and needs no frame; else returns NULL. */
Goal *plan_test(Planner *planner, Value goal, Place place);

Goal *plan_last_call(Planner *planner, Value goal, Place place);

/* Whether a program's goal with this functor is one for a library written in Prolog. */
bool calls_library(Module *module, const Functor *functor);

/* Adds the node for any predication. */
Goal *plan_predication(Planner *planner, Value goal, Place place);

#endif
