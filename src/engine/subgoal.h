/* Decorated subgoals (7.7.2), and how a term becomes one. */
#ifndef ENGINE_SUBGOAL_H
#define ENGINE_SUBGOAL_H

#include "engine/stack.h"

typedef struct {
    GoalKind kind; /* from GOAL_BODY to GOAL_LITERAL */
    Value activator;
    State *cutparent;
    Module *module;
    const Clause *clause; /* in whose body it stands, or NULL */
    Value layout;
} Subgoal;

/* What its frame holds. The kind and the module are those of its node. */
typedef struct {
    Value activator;
    Value layout;
    const Clause *clause;
    const void *note; /* for engine/plan/; NULL until the subgoal has run */
} StoredSubgoal;

ALWAYS_INLINE StoredSubgoal *stored_subgoal(Frame *frame)
{
    return (StoredSubgoal *)frame->slots;
}

static inline bool has_activator(const Goal *node)
{
    return node->kind <= GOAL_LITERAL;
}

/* The top of a stack whose node has_activator. */
ALWAYS_INLINE Subgoal top_subgoal(Subgoals subgoals)
{
    const StoredSubgoal *stored = stored_subgoal(subgoals.frame);
    return (Subgoal){subgoals.goal->kind,   get(&stored->activator), subgoals.frame->cutparent,
                     subgoals.goal->module, stored->clause,          get(&stored->layout)};
}

/* The same subgoal with another activator. */
ALWAYS_INLINE Subgoal with_activator(Subgoal subgoal, Value activator)
{
    subgoal.activator = activator;
    return subgoal;
}

ALWAYS_INLINE Subgoal with_cutparent(Subgoal subgoal, State *cutparent)
{
    subgoal.cutparent = cutparent;
    return subgoal;
}

/* An argument of a control construct, with the construct's cutparent. If the source does not tell where a
 * part of a body stands, a message points to the whole construct. */
ALWAYS_INLINE Subgoal part_of_subgoal(Subgoal subgoal, size_t index)
{
    Value layout = argument_layout(subgoal.layout, index);
    subgoal.activator = argument(subgoal.activator, index);
    if (is_compound(layout) || subgoal.kind != GOAL_BODY)
        subgoal.layout = layout;
    return subgoal;
}

/* The kind of subgoal by which a term of this module runs in the present mode. */
static inline GoalKind subgoal_kind(const Engine *engine, const Module *module)
{
    if (engine->mode == MODE_LEAN || module->system)
        return GOAL_TERM;
    return engine->mode == MODE_LITERAL ? GOAL_LITERAL : GOAL_TRACED;
}

RARE void make_module_nodes(Module *module);

/* The node that a module's subgoals of one kind share. GOAL_ENTER has one too. */
ALWAYS_INLINE const Goal *module_node(Module *module, GoalKind kind)
{
    if (UNLIKELY(!module->subgoals))
        make_module_nodes(module);
    return &module->subgoals[kind];
}

ALWAYS_INLINE Subgoals push_subgoal(Engine *engine, Subgoal subgoal, Subgoals rest)
{
    const Goal *node = module_node(subgoal.module, subgoal.kind);
    Frame *frame = push_frame(engine, rest, subgoal.cutparent);
    StoredSubgoal *stored = stored_subgoal(frame);
    put(&stored->activator, subgoal.activator);
    put(&stored->layout, subgoal.layout);
    stored->clause = subgoal.clause;
    stored->note = NULL;
    return (Subgoals){node, frame};
}

/* Pushes !, true or fail, as if it stood where `place` does. */
ALWAYS_INLINE Subgoals push_constant(Engine *engine, Subgoal place, Atom *name, State *cutparent,
                                     Subgoals rest)
{
    return push_subgoal(engine, with_cutparent(with_activator(place, atom_value(name)), cutparent), rest);
}

/* The body of a clause, as a subgoal. */
ALWAYS_INLINE Subgoal body_subgoal(GoalKind kind, const Clause *clause, Value body, State *cutparent)
{
    Value layout = clause->source ? clause->source->body_layout : atom_value(atom_nil);
    return (Subgoal){kind, body, cutparent, clause->procedure->module, clause, layout};
}

/* rename_clause, for a clause that is to run as a term so that all its variables can be shown. */
Renamed rename_to_run(Store *store, Clause *clause);

/* Puts a converted goal in front of `rest`, opaque to cut, to run in the present mode. */
Subgoals push_goal(Engine *engine, Value goal, Module *module, Subgoals rest);

/* 7.8.3: the same for any term, with the errors of call/1. */
Subgoals call_term(Engine *engine, Value term, Module *module, Subgoals rest);

/* The module's record for a call of this functor. */
ALWAYS_INLINE Procedure *record_to_call(Store *store, Module *module, Functor *functor)
{
    Procedure *record = find_record(module, functor);
    if (LIKELY(record))
        return record;
    /* A name that is unknown gets no record, which would keep its atom alive. */
    return visible_procedure(store, module, functor) ? record_of(module, functor)
                                                     : passing_record(module, functor);
}

/* The frame of a call of this predication, with its arguments. */
ALWAYS_INLINE Frame *push_call(Engine *engine, const Functor *functor, Value goal, Subgoals rest)
{
    size_t arity = functor->arity;
    note_frame_size(engine, sizeof(Frame) + arity * sizeof(Value));
    Frame *frame = push_frame(engine, rest, engine->top);
    for (size_t index = 0; index < arity; index++)
        put(&frame->slots[index], argument(goal, index));
    return frame;
}

/* Calls a predication lean. */
Subgoals enter_term(Engine *engine, Value goal, Module *module, Subgoals rest);

/* The goal that `caller` means by a predication of this procedure: meta-arguments carry its module. */
Value goal_with_modules(const Procedure *procedure, Value goal, const Module *caller);
void qualify_arguments(const Procedure *procedure, Value *arguments, const Module *caller);

/* Whether a block declaration makes this predication wait. It is then left to call_procedure(). */
static inline bool must_wait(const Procedure *procedure, Value goal, const Module *caller)
{
    return procedure->kind == PROCEDURE_BLOCKING &&
           is_compound(awaited_variables(procedure, goal_with_modules(procedure, goal, caller)));
}

/* The subgoal that the term Module:Goal stands for. It is transparent to cut. */
Subgoal enter_module(Engine *engine, Subgoal qualified);

/* Follows the condition of (*->)/2. Its cutparent is the state that holds the alternative. */
extern const Goal soft_commit_node;

#endif
