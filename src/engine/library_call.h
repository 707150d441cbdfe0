/* Calls from a program into a predicate of the system that is written in Prolog.
 *
 * A built-in in C knows its own goal when it raises an error. A library does not: by the time that must_be/2
 * objects, the call sum_list(foo, S) is gone. So the frame of such a call is kept, with a *note* after it,
 * and the library runs on a copy:
 *
 *     | the call: foo, S | its note | the library's frames ... |
 *
 * An error looks for the note among the subgoals, and names the goal that the program wrote. A note must not
 * make a loop grow, so it goes when the library ends by calling the program, as freeze(a, Loop) does. */
#ifndef ENGINE_LIBRARY_CALL_H
#define ENGINE_LIBRARY_CALL_H

#include "engine/stack.h"

typedef struct {
    Value goal;           /* NO_VALUE if there is no such call */
    const Clause *clause; /* in whose body it stands, or NULL */
    Value layout;
} LibraryCall;

extern const Goal library_note_node;

/* Whether a call needs a note. For the calling module's record, whose target has been looked up. */
ALWAYS_INLINE bool enters_library(const Procedure *record)
{
    const Procedure *target = record->target;
    return target != record && !target->is_faultless && !record->module->system && target->module->system;
}

/* Notes the call that the engine's `goal` makes, and returns the frame with which it is to go on. */
Frame *note_library_call(Engine *engine, Procedure *procedure, Frame *call);

/* The same for the built-in being executed, which leaves the rest of its work to a library. */
void note_builtin_call(Engine *engine);

/* What follows a goal of the program that a library calls in front of `rest`. */
ALWAYS_INLINE Subgoals past_library_note(Subgoals rest)
{
    return UNLIKELY(rest.goal == &library_note_node) ? rest_of(rest.frame) : rest;
}

/* The arguments that the note in this frame keeps. A library may be walking along a list that grows without
 * end, whose start they must not keep alive. So once it has run for long, those that are compound become
 * `...`. */
const Value *noted_arguments(const Engine *engine, Frame *frame, size_t *arity);

/* The program's call that is to blame for a ball from the goal being run. There is none if that goal is the
 * program's own, or if the library is going to catch the ball itself. */
LibraryCall library_call_to_blame(Engine *engine, Value ball);

#endif
