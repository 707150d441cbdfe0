/* The variables of one use of a clause.
 *
 * The standard renames a whole clause before it runs it (7.7.10 e). The direct way leaves the clause's term
 * as it is, and keeps what each of its variables stands for in the frame of the call:
 *
 *     | the call: arguments, variables | its exit: a Use | subgoals of the body ... |
 *
 * A variable is *empty* until it is first met. If that is in a head, it simply takes the argument that it
 * meets. It gets a cell in the heap only if a term has to be made while it is still empty. So no term that is
 * kept points into a frame, and a frame can be overwritten as soon as its last goal has been called.
 *
 * A *written* term is a part of the clause's skeleton with those variables as its environment. It may be read
 * like any molecule, but only make_written() turns it into a term that may be kept. */
#ifndef ENGINE_VARIABLES_H
#define ENGINE_VARIABLES_H

#include "engine/attend.h"
#include "engine/subgoal.h"
#include "term/skeleton.h"

typedef struct {
    Frame *call;
    const Clause *clause; /* NULL for a control construct that is called as a goal */
    Value *variables;
    uint32_t variable_count;
    uint32_t reruns; /* for engine/plan/, as is `plans` */
    struct PlannedRest *plans;
} Use;

/* Follows every body. Its frame holds the Use, and keeps that of the call from being overwritten. */
extern const Goal exit_node;

ALWAYS_INLINE Use *use_at(Frame *exit)
{
    return (Use *)exit->slots;
}

/* Puts `count` empty variables after the arguments of a call, which must be the newest frame. */
ALWAYS_INLINE Use start_use(Engine *engine, const Clause *clause, Frame *call, size_t arity, size_t count)
{
    Value *variables = &call->slots[arity];
    note_frame_size(engine, sizeof(Frame) + (arity + count) * sizeof(Value));
    for (size_t slot = 0; slot < count; slot++)
        put(&variables[slot], (Value){.tag = TAG_UNBOUND});
    return (Use){call, clause, variables, (uint32_t)count};
}

ALWAYS_INLINE Subgoals push_exit(Engine *engine, const Use *use)
{
    Frame *exit = frame_at(engine, (char *)&use->variables[use->variable_count], rest_of(use->call));
    exit->cutparent = use->call->cutparent;
    *use_at(exit) = *use;
    engine->frame = exit;
    return (Subgoals){&exit_node, exit};
}

/* A fact needs an exit only if its head has woken a goal, so that an error in that goal can name the fact. */
ALWAYS_INLINE Subgoals end_fact(Engine *engine, const Use *use)
{
    return UNLIKELY(pending_reasons(&engine->store)) ? poll(engine, push_exit(engine, use))
                                                     : rest_of(use->call);
}

/* What the nodes of a written term refer to. */
typedef struct {
    Engine *engine;
    Value *variables;
    bool assignable; /* the terms that are made must be such that setarg/3 can change them */
} Scope;

ALWAYS_INLINE Scope scope_of(Engine *engine, const Subgoal *written)
{
    return (Scope){engine, written->activator.environment, has_flat_terms(written->clause)};
}

ALWAYS_INLINE bool is_empty(const Value *variable)
{
    return variable->tag == TAG_UNBOUND;
}

ALWAYS_INLINE bool is_empty_node(const Scope *scope, const Value *node)
{
    return node->tag == TAG_SLOT && is_empty(&scope->variables[node->slot]);
}

/* Backtracking makes the variable empty again, as it undoes a binding. */
ALWAYS_INLINE void fill(Engine *engine, Value *variable, Value term)
{
    put(variable, term);
    if ((char *)variable < engine->top->frames_end)
        add_to_trail(&engine->store, (uintptr_t)variable, BORN_IN_FRAME);
}

/* A new variable usually has its cell in the environment of the term that it is first met in. But then it
 * keeps that whole environment alive. In from(L) :- freeze(L, (L = [_|T], from(T))), each T would keep the L
 * before it, and so back to the start. So beside an older variable, or in a goal, it is moved to a cell of
 * its own. */
ALWAYS_INLINE Value move_to_own_cell(Value *place)
{
    Value *cell = allocate_granules(1);
    put(cell, get(place));
    put(place, reference_to(cell));
    return reference_to(cell);
}

/* Whether the node holds no empty variable. */
bool is_met(const Scope *scope, const Value *node);

Value make_any_written(const Scope *scope, const Value *node);

/* The term that a node stands for. It may be unresolved. */
ALWAYS_INLINE Value make_written(const Scope *scope, const Value *node)
{
    if (node->tag == TAG_SLOT && !is_empty(&scope->variables[node->slot]))
        return get(&scope->variables[node->slot]);
    return make_any_written(scope, node);
}

/* The whole of a written goal. */
Value make_goal(const Scope *scope, Value goal);

/* Unifies a term with a node, and makes as little of the node's own term as it can. */
bool match_written(const Scope *scope, const Value *node, Value term);

/* The same for all the arguments of a call and a head. */
bool match_head(const Scope *scope, const Skeleton *head, const Value *arguments);

/* A compound is matched argument by argument if it is small, which bounds the recursion. A larger one is made
 * and unified. */
ALWAYS_INLINE bool is_matched_by_parts(const Skeleton *nested)
{
    return nested->size <= 64;
}

/* These two are read_cell() and argument(), but the result may be unresolved. */
ALWAYS_INLINE Value peek_cell(Value *cell)
{
    return UNLIKELY(is_unbound(cell)) ? reference_to(cell) : get(cell);
}

ALWAYS_INLINE Value peek_argument(Value compound, size_t index)
{
    const Value *node = &compound.skeleton->nodes[index];
    if (node->tag == TAG_SLOT)
        return peek_cell(&compound.environment[node->slot]);
    return node->tag == TAG_NESTED ? molecule(node->nested, compound.environment) : get(node);
}

#endif
