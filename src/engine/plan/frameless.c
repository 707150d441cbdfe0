/* The frameless built-ins that are too long to stand in the lean loop. */
#include "engine/plan/frameless.h"
#include "engine/builtin.h"

bool run_arg(Engine *engine, const Goal *goal, Frame *frame)
{
    Store *store = &engine->store;
    Value number = resolve(make_rarely(store, frame, &goal->arguments[0]));
    Value term = resolve(make_rarely(store, frame, &goal->arguments[1]));
    if (LIKELY(is_small_integer(number) && is_compound(term) && number.bits - 1 < arity_of(term)))
        return match(store, frame, &goal->arguments[2], argument(term, number.bits - 1));
    const Value arguments[] = {number, term, resolve(make_rarely(store, frame, &goal->arguments[2]))};
    return standard_procedure(goal->procedure->functor)->builtin->function(engine, arguments);
}

Value frameless_goal(Engine *engine, const Goal *goal, Frame *frame)
{
    Value term = new_compound(goal->procedure->functor);
    for (size_t index = 0; index < goal->argument_count; index++)
        put(&term.environment[index], make_rarely(&engine->store, frame, &goal->arguments[index]));
    return term;
}
