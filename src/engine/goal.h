/* Nodes: what the engine is to do next. A node is shared and never changes; its data are in a frame. */
#ifndef ENGINE_GOAL_H
#define ENGINE_GOAL_H

#include "database/procedure.h"

typedef struct Frame Frame;
typedef struct Goal Goal;
struct Engine;

/* A decorated subgoal stack (7.7.2): a node, and the frame that holds its data, its cutparent and the rest.
 */
typedef struct {
    const Goal *goal;
    Frame *frame;
} Subgoals;

typedef enum {
    /* A subgoal whose activator stands in its frame: see subgoal.h. */
    GOAL_BODY,    /* a part of a clause's own term, whose variables lie in a frame too */
    GOAL_TERM,    /* any other term */
    GOAL_UNSEEN,  /* a GOAL_TERM that runs lean in any mode */
    GOAL_TRACED,  /* a term whose goals pass through the hook */
    GOAL_LITERAL, /* a term that takes every step of the standard */

    GOAL_ENTER,  /* its frame is already that of a call, to the engine's `callee` */
    GOAL_EXIT,   /* the end of a body: see variables.h */
    GOAL_FAIL,   /* backtrack */
    GOAL_RESUME, /* a function in C goes on with its work */
    GOAL_STOP,   /* the end of the run */

    /* The engine's `current` has one of these. They only tell where an error has come from. */
    GOAL_CALLING,
    GOAL_IN_PLACE,

    GOAL_PLANNED /* this and all later numbers belong to engine/plan/ */
} GoalKind;

struct Goal {
    unsigned kind;
    uint32_t frame_size; /* in bytes */
    union {
        Subgoals (*resume)(struct Engine *engine, Frame *frame); /* of GOAL_RESUME */
        Procedure *procedure; /* of a predication: the calling module's record */
    };
    Module *module;
    const Clause *clause; /* in whose body it stands; NULL for a node that belongs to none */
    Value layout;
};

#endif
