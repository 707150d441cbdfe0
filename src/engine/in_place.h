/* The standard built-ins that a body runs *in place*: on the clause's own term, with no call. So `Y is X + 1`
 * makes no term for X + 1 and no cell for Y. No program can give these procedures another meaning. A goal
 * that runs in place does not count as an inference. */
#ifndef ENGINE_IN_PLACE_H
#define ENGINE_IN_PLACE_H

#include "arithmetic/evaluate.h"
#include "engine/variables.h"

/* The field `in_place` of a procedure. */
typedef enum {
    NOT_IN_PLACE,
    IN_PLACE_UNIFY,
    IN_PLACE_IS,
    IN_PLACE_ARG,
    IN_PLACE_COMPARE, /* 8.7 */
    IN_PLACE_TEST,    /* 8.3 and 8.4.1 */
    IN_PLACE_FAIL,
    /* These become the conditionals that define them. */
    IN_PLACE_NOT,
    IN_PLACE_ONCE,
    IN_PLACE_NOT_UNIFIABLE
} InPlace;

void mark_in_place_procedures(void);

/* Once a program has arithmetic functions of its own, evaluating an expression may mean running its clauses.
 * Its arithmetic is then an ordinary call, but never a last call. */
ALWAYS_INLINE bool may_call_functions(const Module *module)
{
    return UNLIKELY(has_arithmetic_functions) && !module->system;
}

/* Runs the engine's current goal, and sets `*next`, which holds what follows it, to what comes next. Returns
 * false instead if the goal has to be called after all. */
bool run_in_place(const Scope *scope, const Subgoal *subgoal, Subgoals *next);

/* 8.5.2: the argument, or NO_VALUE if there is none. */
RARE Value no_argument(Engine *engine, Value number, Value term);

ALWAYS_INLINE Value numbered_argument(Engine *engine, Value number, Value term)
{
    if (LIKELY(is_small_integer(number) && is_compound(term) && number.bits - 1 < arity_of(term)))
        return argument(term, number.bits - 1);
    return no_argument(engine, number, term);
}

/* The goal of the engine's `current` node as a term, if its errors name their goal; else NO_VALUE. */
Value goal_in_place(Engine *engine);

#endif
