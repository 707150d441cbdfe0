/* Starting the engine, and the interface of built-ins. */
#include "engine/backtrace.h"
#include "engine/builtin.h"
#include "engine/control.h"
#include "engine/lean.h"

static const Goal success_node = {.kind = GOAL_STOP, .frame_size = sizeof(Frame)};
static const Goal no_solution_node = {.kind = GOAL_STOP, .frame_size = sizeof(Frame)};

void start_engine(Engine *engine)
{
    start_stack(engine);
    engine->goal = &failure_node;
    engine->backtrace = allocate(sizeof(Backtrace));
    engine->store.is_sheltered = runs_setup_or_cleanup;
    define_controls();
}

bool run_engine(Engine *engine, Value goal)
{
    Frame *bottom = (Frame *)engine->frames.base;
    jmp_buf handler;
    engine->store.handler = &handler;
    const Goal *end;
    if (setjmp(handler) == 0) {
        push_state(engine, STATE_BRANCH, (Subgoals){&no_solution_node, bottom});
        end = run_lean(engine, call_term(engine, goal, system_module, (Subgoals){&success_node, bottom}));
    } else {
        end = run_lean(engine, raise_ball(engine));
    }
    engine->store.handler = NULL;
    return end == &success_node;
}

void define_builtins(const Builtin *table)
{
    for (const Builtin *row = table; row->name; row++) {
        ProcedureKind kind = row->function ? PROCEDURE_BUILTIN : PROCEDURE_RE_EXECUTABLE;
        define_system_procedure(row->name, row->arity, kind, row->subclause)->builtin = row;
    }
}

bool continue_with(Engine *engine, Value goal, Module *module)
{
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
    return continue_with(engine, MAKE("$member", term, list), system_module);
}
