/* The traced mode, in which goals of users' modules pass through a hook written in Prolog. Clauses run as
 * terms, so that every goal is seen, but S holds only the states of the lean mode.
 *
 * A goal runs as call(Hook, Module:Goal, Site). Site is `none`, or site(Module:Indicator, File, ClauseLine,
 * GoalLayout, ClauseNumber) for a goal in a clause.
 *
 * The debugger's hook has the form debugger(Hook, Selection). Selection is `all`, or a list of heads; goals
 * with other functors run without the hook. So do `true` and (\+)/1, whose goals keep their sites. A site has
 * a sixth argument: renamed(Head :- Body, BodyLayout), or `none` if the clause began in another mode. */
#ifndef ENGINE_TRACED_H
#define ENGINE_TRACED_H

#include "engine/subgoal.h"

bool is_debugging(const Engine *engine);

/* Runs the hook in place of a predication. */
Subgoals trace_subgoal(Engine *engine, Subgoal subgoal, Subgoals rest);

/* '$run_goal'(Module:Goal): runs a predication without showing it to the hook. */
Subgoals run_traced_goal(Engine *engine, Frame *frame);

/* '$run_goal'(Module:Goal, Unified): the same, with a call of Unified after each head that unifies. */
Subgoals run_traced_goal_with_port(Engine *engine, Frame *frame);

/* '$rethrow'(Ball): passes on a ball that was caught, and keeps the backtrace of its throw. */
Subgoals rethrow(Engine *engine, Frame *frame);

#endif
