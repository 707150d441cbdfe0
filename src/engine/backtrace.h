/* Where the last ball was thrown, for messages. */
#ifndef ENGINE_BACKTRACE_H
#define ENGINE_BACKTRACE_H

#include "engine/engine.h"

enum {
    MOST_CALLERS = 8,
    MOST_TALLIES = 24
};

/* How many calls of one clause the stacks held when memory ran out. */
typedef struct {
    const Procedure *procedure; /* NULL for all those of the libraries */
    const Clause *clause;       /* NULL if it is not known */
    size_t pending;             /* those that were waiting for the current goal */
    size_t kept;                /* those that backtracking could return to */
} Tally;

typedef struct Backtrace {
    size_t count;
    struct {
        const Clause *clause;
        Value layout;        /* of the goal, if that is known */
    } callers[MOST_CALLERS]; /* users' clauses, the innermost first */
    Value goal;              /* a copy of the program's goal that raised an error, or NO_VALUE */

    bool has_tallies; /* after resource_error(memory) */
    bool is_spinning; /* a clause was calling its own procedure, and no search was going on around it */
    Tally tallies[MOST_TALLIES];
} Backtrace;

void record_backtrace(Engine *engine, Value ball);
void record_runaway(Engine *engine);

#endif
