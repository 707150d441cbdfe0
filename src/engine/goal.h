/* Goal nodes: the activators of decorated subgoals. A node of a clause's body knows which node follows it. */
#ifndef ENGINE_GOAL_H
#define ENGINE_GOAL_H

#include "database/procedure.h"

typedef struct Frame Frame;
typedef struct Goal Goal;
struct Engine;

/* A decorated subgoal stack (7.7.2): a node, and the frame that holds its variables, its cutparent and the
 * rest. */
typedef struct {
    const Goal *goal;
    Frame *frame;
} Subgoals;

typedef enum {
    /* Predications. */
    GOAL_CALL,
    GOAL_LAST_CALL,
    GOAL_ENTER, /* its frame is already that of the call, to the engine's `callee` */
    /* Standard built-ins that need no frame of their own. The tests bind nothing. */
    GOAL_UNIFY,
    GOAL_IS,
    GOAL_ARG,
    GOAL_COMPARE,
    GOAL_TYPE_TEST,
    GOAL_ORDER,
    /* The parts of control constructs. */
    GOAL_EXIT,
    GOAL_FAIL,
    GOAL_CUT,
    GOAL_BRANCH,      /* leaves a choice of `otherwise`, and notes that state in `slot` */
    GOAL_CUT_TO,      /* a cut within a condition: keeps the state in `slot` */
    GOAL_COMMIT,      /* the end of a condition: removes that state too */
    GOAL_SOFT_COMMIT, /* removes that state alone */
    GOAL_INITIALISE,  /* makes the variables that only the other branch has met */
    GOAL_BODY,        /* a part of a body that is run as a term, transparent to cut */
    /* Subgoals whose activator is a term in their frame. */
    GOAL_TERM,
    GOAL_DIRECT, /* a GOAL_TERM that runs lean in any mode */
    GOAL_TRACED,
    GOAL_LITERAL,
    /* The engine's own. */
    GOAL_RESUME,
    GOAL_STOP
} GoalKind;

struct Goal {
    GoalKind kind;
    uint32_t frame_size; /* in bytes */
    const Goal *next;
    const Goal *otherwise; /* where the failure of a test or a branch leads; NULL for backtracking */
    Procedure *procedure;  /* the calling module's record */
    const struct Pattern *arguments;
    uint32_t argument_count;
    union {
        uint32_t slot;     /* as an offset into the frame */
        uint32_t accepted; /* of a test: a bit for each order or tag that makes it true */
        uint32_t moved;    /* of a last call: see last_call_frame in lean.c */
    };
    union {
        const struct Expression *expressions;
        Subgoals (*resume)(struct Engine *engine, Frame *frame);
    };
    Module *module;
    const Clause *clause; /* NULL for a node that belongs to none */
    Value layout;
    const Goal *library_call; /* the call of a library that goes on with this node, if one does */
};

#endif
