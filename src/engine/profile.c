/* The profiler. A procedure is running while the frame that marks its exit is among the subgoals. */
#include "engine/profile.h"
#include "platform/timers.h"
#include "term/walk.h"

enum {
    TICK_MICROSECONDS = 1000,
    /* Beyond this many bytes of frames, a last call takes the place of its caller, so that loops can run. */
    KEPT_FRAMES = 1 << 20
};

Profile profile;

static Marks tallies_by_procedure;
static SignalFlag uncharged_ticks;

static void on_tick(void)
{
    uncharged_ticks++;
}

void set_profile_status(ProfileStatus status)
{
    set_profile_timer(status == PROFILE_OFF ? 0 : TICK_MICROSECONDS, on_tick);
    profile.status = status;
    uncharged_ticks = 0;
}

void clear_profile(void)
{
    for (Tally *tally = profile.newest; tally; tally = tally->older)
        *tally = (Tally){.procedure = tally->procedure, .older = tally->older};
    profile.ticks = 0;
}

static Tally *tally_of(const Procedure *procedure)
{
    Value *mark = mark_of(&tallies_by_procedure, opaque_value(procedure), NO_VALUE);
    if (is_none(*mark)) {
        Tally *tally = allocate(sizeof(Tally));
        *tally = (Tally){.procedure = procedure, .older = profile.newest};
        profile.newest = tally;
        *mark = opaque_value(tally);
    }
    return mark->opaque;
}

static Subgoals pass_exit(Engine *engine, Frame *frame);
static const Goal exit_mark = RESUME_NODE(pass_exit, 1);

/* Ticks that come during the walk are the profiler's own, and are dropped. */
static void charge_ticks(Subgoals running)
{
    int64_t ticks = uncharged_ticks;
    if (ticks == 0)
        return;
    profile.ticks += ticks;
    for (; running.frame; running = rest_of(running.frame)) {
        if (running.goal != &exit_mark)
            continue;
        Tally *tally = running.frame->slots[0].opaque;
        if (tally->charged_at != profile.ticks)
            tally->ticks += ticks;
        tally->charged_at = profile.ticks;
        if (profile.status == PROFILE_PLAIN)
            break;
    }
    uncharged_ticks = 0;
}

static Subgoals pass_redo(Engine *engine, Frame *frame)
{
    Tally *tally = frame->slots[0].opaque;
    tally->redos += is_profiling();
    return failure(engine);
}

static const Goal redo_node = RESUME_NODE(pass_redo, 1);

static Subgoals pass_exit(Engine *engine, Frame *frame)
{
    charge_ticks((Subgoals){&exit_mark, frame});
    if (is_profiling() && has_choice_above(engine, frame->cutparent))
        push_state(engine, STATE_BRANCH, (Subgoals){&redo_node, frame});
    return rest_of(frame);
}

Subgoals profile_call(Engine *engine, const Procedure *procedure, Subgoals rest)
{
    charge_ticks(rest);
    Tally *tally = tally_of(procedure);
    tally->calls++;
    if (rest.goal == &exit_mark && rest.frame->cutparent == engine->top &&
        (char *)rest.frame - engine->frames.base > KEPT_FRAMES)
        rest = rest_of(rest.frame);
    Frame *frame = push_frame(engine, rest, engine->top);
    frame->slots[0] = opaque_value(tally);
    return (Subgoals){&exit_mark, frame};
}
