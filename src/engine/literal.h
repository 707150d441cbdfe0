/* The literal way: the steps of 7.7 and 7.8, one at a time. handover.h starts and ends a run of them. */
#ifndef ENGINE_LITERAL_H
#define ENGINE_LITERAL_H

#include "engine/subgoal.h"

/* Where execution continues. */
typedef enum {
    AT_SELECTION,   /* 7.7.7 */
    AT_BACKTRACKING /* 7.7.8 */
} Next;

/* currstate, taken apart. */
typedef struct {
    Engine *engine;
    State *state;
    State *choicepoint;
    Subgoal subgoal; /* currdecsgl */
    Subgoals rest;   /* the decorated subgoals below it */
} Current;

/* The top of S must be a literal state. */
Next take_step(Engine *engine, Next next);

/* Pushes CCS, the copy of the current state, with these subgoals and with BI nil. */
void push_copy(Engine *engine, Subgoals subgoals);

/* 7.7.12 e, for the built-in of `state`. */
Next builtin_succeeds(Engine *engine, const State *state, Subgoals success);

#endif
