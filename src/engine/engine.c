/* Starting the engine, and the interface of built-ins. */
#include "engine/backtrace.h"
#include "engine/builtin.h"
#include "engine/call.h"
#include "engine/control.h"
#include "engine/dead_slots.h"
#include "engine/direct.h"
#include "engine/in_place.h"
#include "engine/library_call.h"

static const Goal success_node = {.kind = GOAL_STOP, .frame_size = sizeof(Frame)};
static const Goal no_solution_node = {.kind = GOAL_STOP, .frame_size = sizeof(Frame)};

void start_engine(Engine *engine)
{
    start_stack(engine);
    watch_for_dead_slots(engine);
    engine->goal = &failure_node;
    engine->backtrace = allocate(sizeof(Backtrace));
    engine->store.is_sheltered = runs_setup_or_cleanup;
    define_controls();
    mark_in_place_procedures();
}

/* What has filled the memory may still be named on the C stack, where the loops will put their frames again.
 */
static Subgoals go_on_with_ball(Engine *engine)
{
    bool has_run_out = is_memory_error(engine->store.ball);
    Subgoals next = raise_ball(engine);
    if (has_run_out)
        wipe_c_stack();
    return next;
}

enum {
    RESTART = 2 /* a ball jumps with 1 */
};

void restart_loop(Engine *engine, const Procedure *callee)
{
    engine->callee = callee;
    longjmp(*engine->store.handler, RESTART);
}

static Subgoals go_on_after_restart(Engine *engine)
{
    wipe_c_stack();
    collect_if_soon_due();
    return engine->callee ? call_procedure(engine, engine->callee, engine->frame)
                          : (Subgoals){engine->goal, engine->frame};
}

bool run_engine(Engine *engine, Value goal)
{
    Frame *bottom = (Frame *)engine->frames.base;
    jmp_buf handler;
    engine->store.handler = &handler;
    Subgoals next;
    switch (setjmp(handler)) {
    case 0:
        push_state(engine, STATE_BRANCH, (Subgoals){&no_solution_node, bottom});
        next = call_term(engine, goal, system_module, (Subgoals){&success_node, bottom});
        break;
    case RESTART:
        next = go_on_after_restart(engine);
        break;
    default:
        next = go_on_with_ball(engine);
    }
    const Goal *end = run_directly(engine, next);
    engine->store.handler = NULL;
    return end == &success_node;
}

static ProcedureKind kind_of(const Builtin *row)
{
    return row->function ? PROCEDURE_BUILTIN : PROCEDURE_RE_EXECUTABLE;
}

void define_builtins(const Builtin *table)
{
    for (const Builtin *row = table; row->name; row++)
        define_system_procedure(row->name, row->arity, kind_of(row), row->subclause)->builtin = row;
}

void define_in_dialect(const Builtin *table)
{
    for (const Builtin *row = table; row->name; row++)
        define_dialect_procedure(row->name, row->arity, kind_of(row))->builtin = row;
}

bool continue_with(Engine *engine, Value goal, Module *module)
{
    if (module->system)
        note_builtin_call(engine);
    engine->next_goal = goal;
    engine->next_module = module;
    set_pending(&engine->store, PENDING_GOAL);
    return true;
}

bool unify_each(Engine *engine, Value term, Value list)
{
    if (!is_cons(list))
        return false;
    if (is_nil(tail_of(list)))
        return unify(&engine->store, term, head_of(list));
    return continue_with(engine, BOOT_GOAL(BOOT_MEMBER, term, list), system_module);
}
