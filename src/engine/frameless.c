/* The frameless built-ins that are too long to stand in the lean loop. */
#include "engine/frameless.h"
#include "engine/builtin.h"

bool run_order(Engine *engine, const Goal *goal, Frame *frame)
{
    Store *store = &engine->store;
    Value left = resolve(make(store, frame, &goal->arguments[0]));
    Value right = resolve(make(store, frame, &goal->arguments[1]));
    if (same_value(left, right))
        return goal->accepted & ACCEPT_EQUAL;
    bool asks_only_identity = !(goal->accepted & ACCEPT_LESS) == !(goal->accepted & ACCEPT_GREATER);
    if (asks_only_identity && !is_compound(left) && left.tag != TAG_BIGNUM)
        return goal->accepted & ACCEPT_LESS;
    return accepts_order(goal, compare_terms(store, left, right));
}

bool run_arg(Engine *engine, const Goal *goal, Frame *frame)
{
    Store *store = &engine->store;
    Value number = resolve(make(store, frame, &goal->arguments[0]));
    Value term = resolve(make(store, frame, &goal->arguments[1]));
    if (LIKELY(is_small_integer(number) && is_compound(term) && number.bits - 1 < arity_of(term)))
        return match(store, frame, &goal->arguments[2], argument(term, number.bits - 1));
    const Value arguments[] = {number, term, resolve(make(store, frame, &goal->arguments[2]))};
    return standard_procedure(goal->procedure->functor)->builtin->function(engine, arguments);
}

Value frameless_goal(Engine *engine, const Goal *goal, Frame *frame)
{
    Value term = new_compound(goal->procedure->functor);
    for (size_t index = 0; index < goal->argument_count; index++)
        put(&term.environment[index], make(&engine->store, frame, &goal->arguments[index]));
    return term;
}
