/* The engine: the data types of the execution model (7.7.2), and how a run starts. */
#ifndef ENGINE_ENGINE_H
#define ENGINE_ENGINE_H

#include "database/snapshot.h"
#include "engine/goal.h"

typedef struct State State;
struct Step;

/* What a node needs in order to run: the arguments of a call, say, or the activator of a subgoal. Frames lie
 * on a stack of their own, and no term that is kept points into one. */
struct Frame {
    const Goal *next; /* with `parent`, the decorated subgoals that follow */
    Frame *parent;
    State *cutparent;
    Value slots[];
};

#define SLOT_OFFSET(index) ((uint32_t)(sizeof(Frame) + (index) * sizeof(Value)))

/* How many slots a structure takes up, if it is kept in a frame. */
#define SLOTS_FOR(type) ((sizeof(type) + sizeof(Value) - 1) / sizeof(Value))

/* How far a re-executable built-in has got. */
typedef struct {
    bool more;
    bool resumed; /* false in the first execution */
    union {
        int64_t counts[4];
        void *pointers[4];
        Value terms[2];
        Snapshot clauses;
    };
} Progress;

/* BI. The standard's four values are those of literal states; a lean state is one that has work to do. */
typedef enum {
    STATE_CLAUSES,  /* lean: up(CL), with a clause that may match */
    STATE_BRANCH,   /* lean: resumes at its subgoals */
    STATE_PROGRESS, /* lean: a re-executable built-in */
    STATE_CATCH,
    STATE_CLEANUP,
    STATE_SPENT, /* can only fail */
    STATE_NIL,
    STATE_CTRL,
    STATE_CTRL_CUT,
    STATE_CTRL_CATCH,
    STATE_BIP,
    STATE_UP
} StateKind;

/* An execution state. Its index is its place in S. */
struct State {
    StateKind kind;
    bool has_alternative; /* of a literal state: re-executing it may lead to a solution */
    Subgoals subgoals;
    TrailEntry *substitution; /* the bindings recorded below this mark */
    int64_t boundary;         /* the store's, while this state is the newest */
    char *frames_end;         /* frames below this must stay as they are */
    union {
        struct {
            Snapshot clauses;      /* those still to be tried */
            const Clause *running; /* STATE_UP: the head of CL, which `clauses` follow */
            State *next_to_ask;    /* of any literal state: those between the two hold no choice */
        };
        struct {
            Progress progress;
            const Procedure *builtin;
        };
        Frame *marker;           /* a catch: the frame that ends its goal */
        State *previous_cleanup; /* STATE_CLEANUP */
    };
};

static inline bool is_literal_state(const State *state)
{
    return state->kind >= STATE_NIL;
}

/* How the goals of users' modules run. Those of boot/ are always lean. */
typedef enum {
    MODE_LEAN,   /* the direct way, with plans unless `plan_at` forbids them */
    MODE_TRACED, /* the direct way, and each goal passes through `trace_hook` */
    MODE_LITERAL
} Mode;

/* The goal of a body that the direct way is running. Such a goal has no node, so this one stands in. */
typedef struct {
    Goal node;
    Value activator;  /* of a goal that runs in place, */
    const Goal *next; /* and the node that follows it */
} CurrentGoal;

enum {
    NEVER_PLAN = 0,
    PLAN_AT = 32,      /* by then a plan would have saved about what it costs to make */
    LATEST_PLAN = 4095 /* a clause counts its calls in 12 bits */
};

typedef struct Engine {
    Store store;
    State *top;       /* of S */
    Frame *frame;     /* the innermost frame in use */
    const Goal *goal; /* the goal being run */
    uint64_t inferences;
    State *cleanup;           /* the newest state whose cleanup goal has not run, or the bottom of S */
    const Procedure *builtin; /* the one being executed, with its arguments in `frame`; else NULL */
    Region frames;
    Region states;
    size_t largest_frame;

    Mode mode;
    Value trace_hook;
    uint64_t inference_limit; /* 0 for none */
    void (*observer)(struct Engine *engine, const struct Step *step);

    unsigned plan_at; /* the call at which a clause gets its plan, from 1; or NEVER_PLAN */

    CurrentGoal current;
    const Procedure *callee; /* for GOAL_ENTER */
    Value next_goal;         /* from continue_with */
    Module *next_module;
    struct Backtrace *backtrace;
    int status; /* the exit status earned so far */
} Engine;

/* The store and the modules must have been started. The engine must be a static variable. */
void start_engine(Engine *engine);

/* Runs a goal of the system until it succeeds, fails or throws a ball that nothing catches. */
bool run_engine(Engine *engine, Value goal);

/* Leaves all the C functions that are running, since stale words in their frames may keep terms alive. It
 * goes on with the engine's `goal` and `frame`, or with their call of `callee` if there is one. */
_Noreturn void restart_loop(Engine *engine, const Procedure *callee);

/* Throws inference_limit_exceeded instead if the present limit has been passed, which then ends. */
void set_inference_limit(Engine *engine, uint64_t limit);

/* Call this after changing `mode`. */
void update_watch(Engine *engine);

#endif
