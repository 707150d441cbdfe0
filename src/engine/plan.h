/* All that the engine knows of plans.
 *
 * A *plan* is a cache. Each time that the direct way runs a clause, it finds out the same things again: which
 * goal follows which, which procedure a goal calls, and which variables are still empty there. Once a clause
 * has been called often, engine/plan/ works those out for good and stores them as a graph of nodes. The
 * clause's term stays as it is, and a clause that does not suit a plan simply never gets one.
 *
 * No program can tell whether a clause has a plan. Both ways use the same S, count the same inferences, give
 * the same places in messages, and make the same variables in the same order. A build without that folder has
 * the functions at the end of this file instead. */
#ifndef ENGINE_PLAN_H
#define ENGINE_PLAN_H

#include "engine/engine.h"

#ifndef ISOPL_WITHOUT_PLANS

ALWAYS_INLINE bool uses_plans(const Engine *engine)
{
    return engine->plan_at != NEVER_PLAN;
}

/* These three count what they run, and make a plan when one is due. Until then they take the direct way: that
 * of find_clauses(), try_clause() and run_subgoal(). */
Subgoals call_with_plans(Engine *engine, Procedure *procedure, Frame *call);
Subgoals try_with_plans(Engine *engine, Frame *call);
Subgoals run_body_or_its_plan(Engine *engine, Subgoals subgoals);

/* Likewise for a control construct that a clause has passed as an argument, but the result has no goal unless
 * there is a plan. */
Subgoals enter_planned_construct(Engine *engine, Value term, Module *module, Subgoals rest);

/* Runs from a node of a plan until it comes to one that it leaves to the direct loop. */
Subgoals run_plan(Engine *engine, Subgoals at);

/* A bit for each of the first 64 slots of the frame that no goal from this node on needs. */
uint64_t dead_slots_of_plan(const Goal *node);

/* For messages: what goal_in_place() gives, if the node is one of a plan. */
Value planned_goal_in_place(Engine *engine, const Goal *node, Frame *frame);

#else

#define uses_plans(engine) false
#define call_with_plans(...) ((Subgoals){0})
#define try_with_plans(...) ((Subgoals){0})
#define run_body_or_its_plan(...) ((Subgoals){0})
#define enter_planned_construct(...) ((Subgoals){0})
#define run_plan(engine, at) (__builtin_unreachable(), (at))
#define dead_slots_of_plan(node) 0
#define planned_goal_in_place(...) NO_VALUE

#endif

#endif
