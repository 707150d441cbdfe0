/* Decorated subgoals whose activator is a term: those of call/1, and all those of the literal and traced
 * modes. */
#ifndef ENGINE_SUBGOAL_H
#define ENGINE_SUBGOAL_H

#include "engine/stack.h"

typedef struct {
    GoalKind kind; /* GOAL_TERM, GOAL_DIRECT, GOAL_TRACED or GOAL_LITERAL */
    Value activator;
    State *cutparent;
    Module *module;
    const Clause *clause; /* in whose body it stands, or NULL */
    Value layout;
} Subgoal;

/* The slots of its frame. */
enum {
    SUBGOAL_ACTIVATOR,
    SUBGOAL_CLAUSE,
    SUBGOAL_LAYOUT,
    SUBGOAL_SLOTS
};

static inline bool is_term_subgoal(const Goal *node)
{
    return node->kind >= GOAL_TERM && node->kind <= GOAL_LITERAL;
}

/* The top of a stack whose node is_term_subgoal. */
static inline Subgoal top_subgoal(Subgoals subgoals)
{
    const Value *slots = subgoals.frame->slots;
    return (Subgoal){subgoals.goal->kind,   get(&slots[SUBGOAL_ACTIVATOR]), subgoals.frame->cutparent,
                     subgoals.goal->module, slots[SUBGOAL_CLAUSE].opaque,   get(&slots[SUBGOAL_LAYOUT])};
}

/* The same subgoal with another activator. */
static inline Subgoal with_activator(Subgoal subgoal, Value activator)
{
    subgoal.activator = activator;
    return subgoal;
}

static inline Subgoal with_cutparent(Subgoal subgoal, State *cutparent)
{
    subgoal.cutparent = cutparent;
    return subgoal;
}

/* An argument of a control construct, with the construct's cutparent. */
static inline Subgoal part_of_subgoal(Subgoal subgoal, size_t index)
{
    subgoal.activator = argument(subgoal.activator, index);
    subgoal.layout = argument_layout(subgoal.layout, index);
    return subgoal;
}

/* The kind of subgoal by which a goal of this module runs in the present mode. */
static inline GoalKind subgoal_kind(const Engine *engine, const Module *module)
{
    if (engine->mode == MODE_LEAN || module->system)
        return GOAL_TERM;
    return engine->mode == MODE_LITERAL ? GOAL_LITERAL : GOAL_TRACED;
}

/* The node that a module's subgoals of one kind share. GOAL_ENTER has one too. */
const Goal *module_node(Module *module, GoalKind kind);

Subgoals push_subgoal(Engine *engine, Subgoal subgoal, Subgoals rest);

/* The body of a renamed clause, as a subgoal. */
Subgoal body_subgoal(GoalKind kind, const Clause *clause, Value body, State *cutparent);

/* rename_clause, for a clause that is to run as a term. */
Renamed rename_to_run(Store *store, const Clause *clause);

/* Puts a converted goal in front of `rest`, opaque to cut, to run in the present mode. */
Subgoals push_goal(Engine *engine, Value goal, Module *module, Subgoals rest);

/* 7.8.3: the same for any term, with the errors of call/1. */
Subgoals call_term(Engine *engine, Value term, Module *module, Subgoals rest);

/* Calls a predication lean. */
Subgoals enter_term(Engine *engine, Value goal, Module *module, Subgoals rest);

/* The goal that `caller` means by a predication of this procedure: meta-arguments carry its module. */
Value goal_with_modules(const Procedure *procedure, Value goal, const Module *caller);
void qualify_arguments(const Procedure *procedure, Value *arguments, const Module *caller);

/* The subgoal that Module:Goal stands for. It is transparent to cut. */
Subgoal enter_module(Engine *engine, Subgoal qualified);

/* Takes one step of a GOAL_TERM, GOAL_DIRECT or GOAL_TRACED. */
Subgoals run_subgoal(Engine *engine, Subgoals subgoals);

/* Follows the condition of (*->)/2. Its cutparent is the state that holds the alternative. */
extern const Goal soft_commit_node;

#endif
