/* The literal mode. Both functions take steps for as long as the current state is a literal one, and return
 * the subgoals with which the lean loop is to go on. */
#ifndef ENGINE_LITERAL_H
#define ENGINE_LITERAL_H

#include "engine/engine.h"

/* From subgoals whose node is a GOAL_LITERAL. */
Subgoals run_literally(Engine *engine, Subgoals subgoals);

/* From a literal state on top of S. */
Subgoals backtrack_literally(Engine *engine);

#endif
