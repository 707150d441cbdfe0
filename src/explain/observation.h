/* Observing one query in the literal mode. Observations nest: the goal of an inner one is a single step of
 * the outer. */
#ifndef EXPLAIN_OBSERVATION_H
#define EXPLAIN_OBSERVATION_H

#include "explain/effects.h"
#include "explain/tree.h"

typedef struct Observation Observation;

/* What is to be done with the steps. */
typedef struct {
    void (*show)(Observation *observation, const Record *record); /* may be NULL */
    void *context;
    bool for_tools;
    Recording *recording; /* NULL if they are not kept; the steps are numbered on from those in it */
    size_t limit;         /* the number of the last step to be observed */
    Value at_limit;       /* a goal of the system, run soon after that step */
} Audience;

/* How far a ball has got. */
typedef struct {
    const Node *thrower; /* NULL if none is under way */
    const char *text;
    size_t from;     /* the index of the highest state that it has not popped */
    bool has_passed; /* a catch */
    bool is_caught;
    Value ball;       /* once it is */
    Bindings unifier; /* with the catcher */
} Flight;

struct Observation {
    Engine *engine;
    Audience audience;
    Mirror mirror;
    Tree tree;
    Lookout lookout;
    Flight flight;
    const Record *last;
    size_t answers;
    bool is_active;
    bool is_stopped;
    bool owes_limit_goal;
    bool is_backtracking;
    Observation *outer;
    Mode outer_mode;
};

/* `names` is a list of Name = Variable. */
Observation *new_observation(Engine *engine, Value query, Value names, Audience audience);

/* The next literal state is state 1. The newest state must be a catch that takes no ball. */
void enter_query(Observation *observation);

/* At an answer: the list of the variables that are still constrained. Unless it is empty, nothing is observed
 * until leave_with_answer(), so that their residual goals can be worked out. */
Value pause_at_constraints(Observation *observation);

/* 7.7.4 and 7.7.6. Between them nothing is observed, and goals run in the mode that they had before. */
void leave_with_answer(Observation *observation, Value residual_goals);
void ask_for_another_answer(Observation *observation);

/* The rest of the query runs unobserved. */
void stop_observing(Observation *observation);

/* However the query has ended. */
void end_observation(Observation *observation);

/* For narration.c: hands the step that the mirror and the tree have just taken to the audience. */
void record_step(Observation *observation, Record record);

#endif
