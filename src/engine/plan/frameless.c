/* The built-ins that are too long to stand in the loop, and the goal of a node as a term for messages. */
#include "engine/plan/frameless.h"

bool run_arg(Engine *engine, const Node *node, Frame *frame)
{
    Store *store = &engine->store;
    Value number = resolve(make_rarely(store, frame, &node->arguments[0]));
    Value found = numbered_argument(engine, number, resolve(make_rarely(store, frame, &node->arguments[1])));
    return !is_none(found) && match(store, frame, &node->arguments[2], found);
}

/* This sets the slots of the goal's new variables. */
static Value goal_of_node(Engine *engine, const Node *node, Frame *frame)
{
    Functor *functor = node->goal.procedure->functor;
    Value term = functor->arity ? new_compound(functor) : atom_value(functor->name);
    for (size_t index = 0; index < node->argument_count; index++)
        put(&term.environment[index], make_rarely(&engine->store, frame, &node->arguments[index]));
    return term;
}

Value planned_goal_in_place(Engine *engine, const Goal *node, Frame *frame)
{
    bool names_goal = node->kind >= NODE_IS && node->kind <= NODE_COMPARE;
    return names_goal ? goal_of_node(engine, (const Node *)node, frame) : NO_VALUE;
}
