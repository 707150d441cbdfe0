/* Shortening the contexts of errors. */
#include "engine/short_context.h"
#include "arithmetic/evaluate.h"
#include "engine/backtrace.h"
#include "engine/in_place.h"
#include "term/error.h"
#include "term/inspect.h"

#include <errno.h>
#include <string.h>

/* The ball that was shortened last, for ball_for_message(). */
static struct {
    Value shortened;
    Value original;
} last;

typedef struct {
    Store *store;
    Value expression;
} Trying;

static void try_evaluating(void *context)
{
    const Trying *trying = context;
    evaluate(trying->store, trying->expression, false);
}

/* NO_VALUE if all the operands from `first` on have values. */
static Value faulty_operand(Store *store, Value term, size_t first)
{
    for (size_t index = first; is_compound(term) && index < arity_of(term); index++) {
        if (!attempt(store, try_evaluating, &(Trying){store, argument(term, index)})) {
            store->ball = NO_VALUE;
            return argument(term, index);
        }
    }
    return NO_VALUE;
}

/* The operation that raised the error of an arithmetic goal: in X is 1 + 2 / 0 it is 2 / 0. The evaluator
 * keeps no record of that, so we evaluate the operands again, and go down into the one that raises. NO_VALUE
 * if no operation is at fault, as when an operand is unbound. */
static Value faulty_operation(Store *store, Value goal, InPlace kind)
{
    enum {
        DEEPEST = 16
    };
    Value operation = NO_VALUE;
    Value operand = faulty_operand(store, goal, kind == IN_PLACE_IS);
    for (int depth = 0; !is_none(operand) && depth < DEEPEST; depth++) {
        operation = operand;
        operand = faulty_operand(store, operation, 0);
    }
    return is_none(operand) && is_compound(operation) && functor_of(operation)->evaluable ? operation
                                                                                          : NO_VALUE;
}

static Value in_system(const Functor *functor)
{
    return make_binary(functor_colon, named("system"), indicator_of(functor));
}

/* The first argument of context/2. An unknown procedure is the fault of its caller. */
static Value predicate_at_fault(Engine *engine, Value formal, Value goal)
{
    Store *store = &engine->store;
    if (is_named(formal, "existence_error", 2) && is_named(argument(formal, 0), "procedure", 0)) {
        const Backtrace *backtrace = engine->backtrace;
        const Procedure *caller = backtrace->count ? backtrace->callers[0].clause->procedure : NULL;
        return caller ? procedure_indicator(caller->module, caller->functor) : in_system(functor_catch);
    }
    while (has_functor(goal, functor_colon) && is_acyclic(store, goal))
        goal = argument(goal, 1);
    if (!is_callable(goal))
        return new_variable(store);
    const Procedure *standard = standard_procedure(principal_functor(goal));
    InPlace kind = standard ? standard->in_place : NOT_IN_PLACE;
    bool evaluates =
        (kind == IN_PLACE_IS || kind == IN_PLACE_COMPARE) && !is_named(formal, "resource_error", 1);
    Value operation = evaluates ? faulty_operation(store, goal, kind) : NO_VALUE;
    return is_none(operation) ? in_system(principal_functor(goal)) : indicator_of(functor_of(operation));
}

/* What the operating system had to say. */
static Value remark_on(Store *store, Value formal, Value context)
{
    bool is_missing = is_named(formal, "existence_error", 2);
    if (is_missing && is_named(argument(formal, 0), "source_sink", 0))
        return named(strerror(ENOENT));
    Value reason = argument(context, arity_of(context) - 1);
    bool has_reason = is_missing || is_named(formal, "permission_error", 3) || arity_of(context) == 1;
    return has_reason && is_atom(reason) ? reason : new_variable(store);
}

Value ball_for_program(Engine *engine, Value ball)
{
    Store *store = &engine->store;
    if (!store->flags.short_contexts || !has_functor(ball, functor_error))
        return ball;
    Value formal = argument(ball, 0);
    Value context = argument(ball, 1);
    if (!is_callable(formal) || !is_compound(context) || name_of(context) != principal_functor(formal)->name)
        return ball;
    Value goal = arity_of(context) > 1 ? argument(context, 0) : NO_VALUE;
    Value shorter =
        MAKE("context", predicate_at_fault(engine, formal, goal), remark_on(store, formal, context));
    last.original = ball;
    return last.shortened = make_binary(functor_error, formal, shorter);
}

Value ball_for_message(Engine *engine, Value ball)
{
    bool is_last = !is_none(last.shortened) && are_variants(&engine->store, ball, last.shortened);
    return is_last ? last.original : ball;
}
