/* The hook on the direct way, by which the debugger, --audit and the profiler watch a program.
 *
 * In the traced mode each goal of a user's module is passed to a predicate written in Prolog, which shows or
 * checks it and then runs it with '$run_goal'. The clauses are tried by try_clause() as always. But a hook
 * must be able to show any variable of a clause, so the clause is renamed whole and its body runs as a term.
 *
 * A goal runs as call(Hook, Module:Goal, Site). Site is `none`, or site(Module:Indicator, File, ClauseLine,
 * GoalLayout, ClauseNumber) for a goal in a clause.
 *
 * The debugger's hook has the form debugger(Hook, Selection). Selection is `all`, or a list of heads; goals
 * with other functors run without the hook. So do `true` and (\+)/1, whose goals keep their sites. A site has
 * a sixth argument: renamed(Head :- Body, BodyLayout), or `none` if the clause began in another mode. */
#ifndef ENGINE_HOOK_H
#define ENGINE_HOOK_H

#include "engine/subgoal.h"

bool is_debugging(const Engine *engine);

/* What follows a further solution of the built-in that the engine's `goal` has called. A clause that began
 * before the debugger was on runs its tests in place, unseen, so `repeat, fail` has nothing else to show. */
RARE Subgoals after_further_solution(Engine *engine, Frame *call);

/* Runs the hook in place of a predication. */
Subgoals pass_to_hook(Engine *engine, Subgoal subgoal, Subgoals rest);

/* A call that the hook has asked for returns to this node, whose frame holds what the hook wants to be told.
 */
extern const Goal hooked_call_node;

typedef struct {
    Value goal;
    Value before_head; /* a closure, or NO_VALUE */
    Value after_head;  /* a goal, or NO_VALUE */
} HookedCall;

ALWAYS_INLINE bool is_hooked(const Frame *call)
{
    return UNLIKELY(call->next == &hooked_call_node);
}

/* The arguments by which clauses may be skipped. A hook that looks at every head has none skipped. */
ALWAYS_INLINE const Value *arguments_to_index(const Frame *call)
{
    bool sees_all = is_hooked(call) && !is_none(((const HookedCall *)call->parent->slots)->before_head);
    return sees_all ? NULL : call->slots;
}

/* The rest of try_clause(), for a call that is_hooked. */
Subgoals enter_hooked_clause(Engine *engine, Clause *clause, Frame *call);

/* The primitives that hooks use. Their contracts stand in hook.c. */
Subgoals run_hooked_goal(Engine *engine, Frame *frame);
Subgoals run_goal_with_port(Engine *engine, Frame *frame);
Subgoals run_every_clause(Engine *engine, Frame *frame);
Subgoals rethrow(Engine *engine, Frame *frame);

#endif
