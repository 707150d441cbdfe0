/* The lean mode. */
#ifndef ENGINE_LEAN_H
#define ENGINE_LEAN_H

#include "engine/engine.h"

/* Runs until it meets a GOAL_STOP, and returns that node. Errors jump out of it. */
const Goal *run_lean(Engine *engine, Subgoals at);

#endif
