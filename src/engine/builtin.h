/* What a built-in predicate (7.7.12) sees of the engine, and the row that declares it. */
#ifndef ENGINE_BUILTIN_H
#define ENGINE_BUILTIN_H

#include "engine/boot_calls.h"
#include "engine/engine.h"
#include "term/list.h"
#include "term/require.h"
#include "term/unify.h"

/* A built-in gets its arguments resolved, as they are at the call. It succeeds, fails or raises an error. */
typedef bool Deterministic(Engine *engine, const Value *args);

/* `progress` is zeroed at the call and kept for re-execution, and `more` is cleared before each execution. If
 * the built-in sets `more`, it is executed again on backtracking, or at once if it fails, with its bindings
 * undone. */
typedef bool ReExecutable(Engine *engine, const Value *args, Progress *progress);

typedef struct Builtin {
    const char *name;
    size_t arity;
    Deterministic *function;
    ReExecutable *re_executable; /* in place of `function` */
    const char *subclause;       /* set only for the standard's own: static, and visible under --iso */
} Builtin;

/* A row of zeros ends the table. */
void define_builtins(const Builtin *table);
void define_in_dialect(const Builtin *table);

/* The module of the goal that called the built-in. */
static inline Module *calling_module(const Engine *engine)
{
    return engine->goal->module;
}

/* Whether the built-in must reject extensions (5.1 e). */
static inline bool is_strict(const Engine *engine)
{
    return calling_module(engine)->strict;
}

/* `return continue_with(...)` ends a built-in by running call(goal) in its place, on the stack. With
 * `system_module` the goal may be one of boot_calls.h, whose module is read on first use. */
bool continue_with(Engine *engine, Value goal, Module *module);

/* `return unify_each(...)` unifies `term` with each element of a list in turn, and leaves no choice after the
 * last that unifies. */
bool unify_each(Engine *engine, Value term, Value list);

#endif
