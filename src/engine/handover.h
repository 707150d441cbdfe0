/* Where the literal steps and the direct loop hand over to each other.
 *
 * Both run on the one stack S. The literal way runs the program's own clauses and the control constructs.
 * Built-ins, libraries, woken goals and signals always run lean, above the literal states. */
#ifndef ENGINE_HANDOVER_H
#define ENGINE_HANDOVER_H

#include "engine/literal.h"

/* ---- For the direct loop. Both take steps for as long as the current state is a literal one, and return the
 * subgoals with which the loop is to go on. */

/* From subgoals whose node is a GOAL_LITERAL. */
Subgoals run_literally(Engine *engine, Subgoals subgoals);

/* From a literal state on top of S. */
Subgoals backtrack_literally(Engine *engine);

/* ---- For the literal steps */

/* Has the built-in of the current state run lean. It keeps its progress in lean states above that one, and
 * comes to builtin_succeeds() each time that it does. */
Next activate_builtin(const Current *current, Subgoals success);

/* Follows the goals that a built-in runs. Its cutparent is the state of the built-in. */
extern const Goal end_of_builtin_node;

/* The states that a cut has just passed stay on S, but any cleanup goals that they hold must run now. */
Next clean_up_after_cut(const Current *cut);

/* Searches for the catch as the direct way does, since there may be lean ones among the literal ones. */
Next hand_over_ball(Engine *engine, Value ball);

/* A converted goal as a subgoal of this module: literal, unless the module is part of the system. */
Subgoal in_module(Subgoal subgoal, Module *module);

/* Module:Goal, which is not the standard's, and whose Goal may be the system's. */
Next execute_qualified(const Current *current);

#endif
