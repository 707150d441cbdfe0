/* A shortcut for a constraint whose operands are known. In
 *
 *     count(N) :- N #> 0, M #= N - 1, count(M).
 *
 * both constraints are nearly always plain arithmetic. So the node that calls one has a NODE_KNOWN before it,
 * which tries that on small integers, and then skips the call. It counts the inference and the variable that
 * the call would have made. */
#ifndef ENGINE_PLAN_KNOWN_H
#define ENGINE_PLAN_KNOWN_H

#include "engine/attend.h"
#include "engine/plan/calculate.h"

/* The value of an operation on small integers, or NO_VALUE. */
Value known_operation(Store *store, Frame *frame, const Expression *expression);

/* Anything but a small integer means that it is not known. */
ALWAYS_INLINE Value known_operand(Store *store, Frame *frame, const Expression *expression)
{
    if (expression->kind <= EXPRESSION_NUMBER)
        return resolve(leaf_of(frame, expression));
    return known_operation(store, frame, expression);
}

/* Returns the node to go on with: the call, or what follows that. NULL if the constraint fails. */
ALWAYS_INLINE const Node *run_known(Engine *engine, const Node *node, Frame *frame)
{
    Store *store = &engine->store;
    Value right = known_operand(store, frame, &node->expressions[1]);
    if (UNLIKELY(!is_small_integer(right) || node->goal.procedure->target->kind != PROCEDURE_BUILTIN ||
                 pending_reasons(store) || store->flags.clpfd_monotonic))
        return node->next;
    if (node->arguments) {
        put(slot_at(frame, node->arguments->slot), right);
        store->births++;
        engine->inferences++;
        return node->otherwise;
    }
    Value left = known_operand(store, frame, &node->expressions[0]);
    if (LIKELY(is_small_integer(left))) {
        engine->inferences++;
        return accepts_integers(node->accepted, left.integer, right.integer) ? node->otherwise : NULL;
    }
    if (node->accepted != EQUAL || !is_variable(left) || left.cell->tag != TAG_UNBOUND)
        return node->next;
    bind_cell(store, left.cell, right);
    engine->inferences++;
    return node->otherwise;
}

#endif
