/* What the literal steps do differently while they are being shown. None of it changes an answer. */
#include "engine/observer.h"
#include "engine/stack.h"
#include "term/unify.h"

Snapshot clauses_to_try(const Engine *engine, Procedure *procedure, Value goal)
{
    return snapshot_for(procedure, engine->observer ? NULL : arguments_of(goal), TO_RUN);
}

bool may_match_later(const Engine *engine, Snapshot *clauses, Value goal)
{
    Snapshot copy = *clauses;
    return seek_match(engine->observer ? &copy : clauses, arguments_of(goal));
}

bool unify_with_head(Engine *engine, Value goal, Value head)
{
    return (engine->observer ? unify_toward_renamed : unify)(&engine->store, goal, head);
}

void mark_entry_for_observer(Engine *engine, Subgoals subgoals)
{
    if (engine->observer && subgoals.frame->cutparent == engine->top)
        push_state(engine, STATE_SPENT, subgoals);
}
