/* The direct way: the engine proper. */
#ifndef ENGINE_DIRECT_H
#define ENGINE_DIRECT_H

#include "engine/engine.h"

/* Runs until it meets a GOAL_STOP, and returns that node. Errors jump out of it.
 *
 * Like most functions of the engine, the others here take one step and return the subgoals to go on with. */
const Goal *run_directly(Engine *engine, Subgoals at);

/* Runs the first goal of a subgoal that has an activator. */
Subgoals run_subgoal(Engine *engine, Subgoals subgoals);

/* 7.7.10. Tries the first clause of the snapshot that waits in the state just above the top of S. That clause
 * must be alive, and `call` holds the arguments. */
Subgoals try_clause(Engine *engine, Frame *call);

#endif
