/* Where the last ball was thrown, for messages. */
#ifndef ENGINE_BACKTRACE_H
#define ENGINE_BACKTRACE_H

#include "engine/engine.h"

enum {
    MOST_CALLERS = 8
};

typedef struct Backtrace {
    size_t count;
    struct {
        const Clause *clause;
        Value layout;           /* of the goal, if that is known */
    } callers[MOST_CALLERS];    /* users' clauses, the innermost first */
    Value goal;                 /* a copy of the program's goal that raised an error, or NO_VALUE */
    const Procedure *repeating; /* after a resource error: a procedure that the stacks are full of, or NULL */
    bool same_arguments;
} Backtrace;

void record_backtrace(Engine *engine, Value ball);
void record_runaway(Engine *engine);

#endif
