/* Evaluating the expressions of a plan (7.9) without making them as terms. */
#ifndef ENGINE_CALCULATE_H
#define ENGINE_CALCULATE_H

#include "engine/match.h"

Value calculate_operation(Engine *engine, Frame *frame, const Expression *expression);

/* NOLINTNEXTLINE(misc-no-recursion): expressions are only a few levels deep */
ALWAYS_INLINE Value calculate(Engine *engine, Frame *frame, const Expression *expression)
{
    if (expression->kind == EXPRESSION_VARIABLE) {
        Value term = get(slot_at(frame, expression->slot));
        if (LIKELY(is_small_integer(term)))
            return term;
        term = resolve(term);
        return LIKELY(is_number(term)) ? term : evaluate(&engine->store, term, engine->goal->module->strict);
    }
    if (expression->kind == EXPRESSION_NUMBER)
        return get(&expression->number);
    return calculate_operation(engine, frame, expression);
}

#endif
