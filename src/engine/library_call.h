/* Calls from a program into a library that is written in Prolog.
 *
 * A built-in in C knows its own goal when it raises an error. A library does not: by the time that must_be/2
 * objects, the call sum_list(foo, S) is gone. So the caller leaves a note of it among its subgoals, and the
 * message can name the goal that the student wrote. */
#ifndef ENGINE_LIBRARY_CALL_H
#define ENGINE_LIBRARY_CALL_H

#include "engine/call.h"

/* For the calling module's record. */
static inline bool calls_library(const Procedure *record)
{
    const Functor *functor = record->functor;
    Module *module = record->module;
    return functor->library && !module->system && !module->strict && !program_procedure(module, functor);
}

/* Whether such a call is never a last call, so that the note stays. A loop could grow by that only if the
 * library called the program back. Those that do are meta-predicates, of the kind PROCEDURE_META, and are
 * left out. */
static inline bool keeps_its_caller(Store *store, const Procedure *record)
{
    if (!record->functor->library || record->module->system)
        return false;
    const Procedure *procedure = target_of(store, record);
    return procedure->kind == PROCEDURE_CLAUSES && procedure->module->system;
}

/* Puts the note of the engine's current goal, a written term, in front of `rest`. */
Subgoals note_library_call(Engine *engine, Value goal, Subgoals rest);

extern const Goal library_note_node;

/* The call after which these subgoals go on. Its goal is NO_VALUE if it was not one of a library. */
LibraryCall library_call_before(Engine *engine, Subgoals subgoals);

#endif
