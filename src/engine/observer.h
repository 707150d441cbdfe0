/* What an observer of the literal mode is told. It is called just after the step, with S as the standard has
 * it. */
#ifndef ENGINE_OBSERVER_H
#define ENGINE_OBSERVER_H

#include "engine/engine.h"

typedef enum {
    STEP_RESUME,    /* a new top state: a recovery, a goal that lean code calls, or one that it interrupted */
    STEP_SELECT,    /* 7.7.7: the activator of the top state is about to be executed; BI is still nil */
    STEP_UNKNOWN,   /* 7.7.7 b */
    STEP_PROCEDURE, /* 7.7.7 e: the top state holds a snapshot of `procedure` */
    STEP_RENAMED,   /* 7.7.10 e: `clause` has the new variables of `renamed`; nothing is unified yet */
    STEP_HEAD_DIFFERS,     /* 7.7.10 d */
    STEP_CLAUSE,           /* 7.7.10 f to n */
    STEP_NO_MORE_CLAUSES,  /* 7.7.11 */
    STEP_BUILTIN,          /* 7.7.12: it starts; library predicates count as built-ins */
    STEP_BUILTIN_SUCCEEDS, /* 7.7.12 e, for the built-in of `state` */
    STEP_TRUE,             /* 7.8.1 */
    STEP_FAIL,             /* 7.8.2 */
    STEP_CALL,             /* 7.8.3 */
    STEP_CUT,              /* 7.8.4 */
    STEP_CONJUNCTION,      /* 7.8.5 */
    STEP_DISJUNCTION,      /* 7.8.6 */
    STEP_IF_THEN,          /* 7.8.7 */
    STEP_IF_THEN_ELSE,     /* 7.8.8 */
    STEP_CATCH,            /* 7.8.9 */
    STEP_THROW,            /* 7.8.10.1 a: nothing is popped yet */
    STEP_MODULE,           /* Module:Goal has become Goal */
    STEP_IF,               /* if/3 has become (*->)/2 */
    STEP_BACKTRACK,  /* 7.7.8: the top state, with its substitution restored, is about to be re-executed */
    STEP_POPPED,     /* a control construct or built-in has failed on re-execution */
    STEP_CUT_POPPED, /* 7.8.4.1 f to i */
    STEP_ELSE,       /* 7.8.8.1 k to p */
    /* These come from lean code too, and are the first news of a ball that is no literal throw/1's. */
    STEP_CATCHER_DIFFERS, /* 7.8.10.1 d: the top state is that catch */
    STEP_CAUGHT           /* 7.8.10.1 f: the top state is that catch, and its recovery comes next */
} StepKind;

typedef struct Step {
    StepKind kind;
    const Clause *clause;
    Renamed renamed;
    Value ball;
    const State *state;
    const Procedure *procedure;
} Step;

static inline void observe(Engine *engine, Step step)
{
    if (UNLIKELY(engine->observer))
        engine->observer(engine, &step);
}

/* An observer is shown every clause, as the standard tries them all. Without one, these two skip the clauses
 * that cannot match. Either way the second tells whether a choice is left by the test that all modes share.
 */
Snapshot clauses_to_try(const Engine *engine, Procedure *procedure, Value goal);
bool may_match_later(const Engine *engine, Snapshot *clauses, Value goal);

/* Where two variables meet, tables 14 and 16 bind the goal's to the clause's. A recursion that passes a
 * variable down then adds a link to a chain at every level, so that is done only for an observer. */
bool unify_with_head(Engine *engine, Value goal, Value head);

/* A goal that a built-in runs, as findall/3 does, has the built-in's own state for its cutparent here, but is
 * shown with the one that call/1 would give it (D15). This puts a spent state between the two, by which an
 * observer can tell such a cutparent from the choicepoint of the goal's first state. */
void mark_entry_for_observer(Engine *engine, Subgoals subgoals);

#endif
