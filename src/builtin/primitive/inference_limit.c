/* The limit on inferences, which call_with_inference_limit/3 sets and restores. */
#include "engine/builtin.h"

/* '$inference_limit'(-Inferences, -Limit): the count so far, and that at which a ball is due, or 0. */
static bool inference_limit(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[0], integer_value((int64_t)engine->inferences)) &&
           unify(&engine->store, args[1], integer_value((int64_t)engine->inference_limit));
}

/* '$set_inference_limit'(+Limit): inference_limit_exceeded is thrown when the count passes Limit. 0 lifts it.
 */
static bool limit_inferences(Engine *engine, const Value *args)
{
    size_t limit = require_count(&engine->store, args[0]);
    set_inference_limit(engine, limit < INT64_MAX ? limit : INT64_MAX);
    return true;
}

const Builtin inference_limit_primitives[] = {
    {"$inference_limit", 2, inference_limit},
    {"$set_inference_limit", 1, limit_inferences},
    {0},
};
