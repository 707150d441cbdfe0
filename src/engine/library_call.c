/* The note of a call into a library. */
#include "engine/library_call.h"
#include "engine/control.h"
#include "engine/faultless.h"
#include "engine/handover.h"
#include "engine/variables.h"
#include "term/unify.h"

typedef struct {
    Functor *functor;
    Value *arguments; /* in the frame below */
    const Clause *clause;
    Value layout;
    uint64_t inferences; /* the engine's, at the call */
} Note;

static Note *note_at(Frame *frame)
{
    return (Note *)frame->slots;
}

static Subgoals pass_note(Engine *engine, Frame *frame)
{
    return rest_of(frame);
}

const Goal library_note_node = RESUME_NODE(pass_note, SLOTS_FOR(Note));

/* The call must be the newest frame. The note lies beyond it, and so keeps it from being overwritten. */
ALWAYS_INLINE Subgoals push_note(Engine *engine, Functor *functor, Frame *call)
{
    Frame *frame = frame_at(engine, (char *)&call->slots[functor->arity], rest_of(call));
    frame->cutparent = engine->top;
    *note_at(frame) =
        (Note){functor, call->slots, engine->goal->clause, engine->goal->layout, engine->inferences};
    return (Subgoals){&library_note_node, frame};
}

static RARE Frame *note_first_call(Engine *engine, Procedure *procedure, Frame *call)
{
    note_frame_size(engine, SLOT_OFFSET(procedure->functor->arity));
    survey_procedure(&engine->store, procedure);
    return procedure->is_faultless ? call : note_library_call(engine, procedure, call);
}

Frame *note_library_call(Engine *engine, Procedure *procedure, Frame *call)
{
    if (UNLIKELY(!procedure->is_surveyed))
        return note_first_call(engine, procedure, call);
    Subgoals noted = push_note(engine, procedure->functor, call);
    Frame *copy = frame_at(engine, (char *)&noted.frame->slots[SLOTS_FOR(Note)], noted);
    copy->cutparent = engine->top;
    for (size_t index = procedure->functor->arity; index-- > 0;)
        put(&copy->slots[index], get(&call->slots[index]));
    return engine->frame = copy;
}

/* The frame of a re-executable built-in must stay as it is. */
void note_builtin_call(Engine *engine)
{
    if (!engine->builtin || engine->builtin->kind != PROCEDURE_BUILTIN || engine->goal->module->system)
        return;
    Frame *call = engine->frame;
    Subgoals noted = push_note(engine, engine->builtin->functor, call);
    call->next = noted.goal;
    call->parent = engine->frame = noted.frame;
}

/* ---- Finding the note */

/* Whether the program goes on with these subgoals, so that what runs before them has no note further down. */
static bool is_the_programs(Subgoals subgoals)
{
    const Module *module = subgoals.goal->module;
    if (subgoals.goal == &exit_node && use_at(subgoals.frame)->clause)
        module = use_at(subgoals.frame)->clause->procedure->module;
    else if (subgoals.goal == &end_of_catch_node)
        module = subgoals.frame->slots[CATCH_MODULE].opaque;
    return module ? !module->system : subgoals.goal == &end_of_builtin_node;
}

/* The age is counted in inferences, so that a message does not depend on when the frames were cleared. */
const Value *noted_arguments(const Engine *engine, Frame *frame, size_t *arity)
{
    enum {
        LONG_CALL = 50000
    };
    Note *note = note_at(frame);
    *arity = note->functor->arity;
    for (size_t index = 0; index < *arity && engine->inferences - note->inferences > LONG_CALL; index++)
        if (is_compound(resolve(note->arguments[index])))
            put(&note->arguments[index], named("..."));
    return note->arguments;
}

static bool would_catch(Store *store, Subgoals subgoals, Value ball)
{
    if (subgoals.goal != &end_of_catch_node)
        return false;
    Trial trial = begin_trial(store);
    bool unifies = unify(store, subgoals.frame->slots[CATCH_CATCHER], ball);
    undo_trial(store, trial);
    return unifies;
}

/* In the literal mode the place of the goal is in its state. */
static LibraryCall noted_call(const Engine *engine, Frame *frame)
{
    const Note *note = note_at(frame);
    Value goal = make_term(note->functor, noted_arguments(engine, frame, &(size_t){0}));
    if (frame->next != &end_of_builtin_node)
        return (LibraryCall){goal, note->clause, note->layout};
    Subgoal subgoal = top_subgoal(frame->parent->cutparent->subgoals);
    return (LibraryCall){goal, subgoal.clause, subgoal.layout};
}

LibraryCall library_call_to_blame(Engine *engine, Value ball)
{
    LibraryCall none = {NO_VALUE};
    if (!engine->goal->module || !engine->goal->module->system)
        return none;
    Subgoals next = engine->goal->kind == GOAL_IN_PLACE ? (Subgoals){engine->current.next, engine->frame}
                                                        : rest_of(engine->frame);
    for (; next.frame && next.goal != &library_note_node; next = rest_of(next.frame))
        if (is_the_programs(next) || would_catch(&engine->store, next, ball))
            return none;
    return next.frame ? noted_call(engine, next.frame) : none;
}
