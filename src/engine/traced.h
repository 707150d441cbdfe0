/* The traced mode, in which each goal of a user's module passes through a hook written in Prolog. Clauses run
 * as terms, so that every goal is seen, but S holds only the states of the lean mode. */
#ifndef ENGINE_TRACED_H
#define ENGINE_TRACED_H

#include "engine/subgoal.h"

/* Runs call(Hook, Module:Goal, Site) in place of a predication. */
Subgoals trace_subgoal(Engine *engine, Subgoal subgoal, Subgoals rest);

/* '$run_goal'(Module:Goal): runs a predication without showing it to the hook. */
Subgoals run_traced_goal(Engine *engine, Frame *frame);

#endif
