/* The note of a call into a library. */
#include "engine/library_call.h"
#include "engine/variables.h"

static Subgoals pass_note(Engine *engine, Frame *frame)
{
    return rest_of(frame);
}

const Goal library_note_node = RESUME_NODE(pass_note, SLOTS_FOR(LibraryCall));

/* The goal is noted with its variables as they are now, and so an empty one stays empty. */
Subgoals note_library_call(Engine *engine, Value goal, Subgoals rest)
{
    if (is_compound(goal) && goal.environment) {
        const Excerpt *excerpt = excerpt_of(&engine->store, goal.skeleton);
        Value *before = allocate_granules(excerpt->skeleton->slot_count);
        for (size_t index = 0; index < excerpt->skeleton->slot_count; index++)
            put(&before[index], get(&goal.environment[excerpt->slots[index]]));
        goal = molecule(excerpt->skeleton, before);
    }
    Frame *frame = push_frame(engine, rest, engine->top);
    *(LibraryCall *)frame->slots = (LibraryCall){goal, engine->goal->clause, engine->goal->layout};
    return (Subgoals){&library_note_node, frame};
}

LibraryCall library_call_before(Engine *engine, Subgoals subgoals)
{
    if (subgoals.goal != &library_note_node)
        return planned_library_call_before(engine, subgoals);
    LibraryCall call = *(LibraryCall *)subgoals.frame->slots;
    for (size_t slot = 0; is_compound(call.goal) && slot < call.goal.skeleton->slot_count; slot++)
        if (is_empty(&call.goal.environment[slot]))
            init_variable(&engine->store, &call.goal.environment[slot]);
    return call;
}
