/* The control constructs as procedures, and the built-ins that run a goal on S. */
#include "engine/control.h"
#include "engine/builtin.h"
#include "engine/hook.h"
#include "engine/library_call.h"
#include "term/copy.h"
#include "term/residue.h"

/* 7.8.3 */
static Subgoals control_call(Engine *engine, Frame *frame)
{
    return call_term(engine, frame->slots[0], calling_module(engine), rest_of(frame));
}

/* A construct that call/N or '$run_goal'/1 has put together: it is converted, and opaque to cut. */
static Subgoals control_construct(Engine *engine, Frame *frame)
{
    Value goal = make_term(engine->builtin->functor, frame->slots);
    return call_term(engine, goal, calling_module(engine), rest_of(frame));
}

static Subgoals control_true(Engine *engine, Frame *frame)
{
    return rest_of(frame);
}

static Subgoals control_fail(Engine *engine, Frame *frame)
{
    return failure(engine);
}

/* 8.15.4. In the lean mode the frame becomes that of the new call. */
static Subgoals control_call_with_arguments(Engine *engine, Frame *frame)
{
    Store *store = &engine->store;
    size_t extra = engine->builtin->functor->arity - 1;
    Module *module = calling_module(engine);
    Value closure = strip_module(frame->slots[0], &module);
    if (UNLIKELY(!is_callable(closure)))
        require_callable(store, closure);
    if (has_functor(closure, functor_colon) && !module->strict)
        require_atom(store, argument(closure, 0));
    size_t own = is_compound(closure) ? arity_of(closure) : 0;
    Functor *functor = functor_named(own ? name_of(closure) : closure.atom, own + extra);
    engine->callee = find_record(module, functor);
    bool in_place =
        engine->callee && subgoal_kind(engine, module) == GOAL_TERM && frame->next != &library_note_node;
    Value goal = in_place ? NO_VALUE : new_compound(functor);
    Value *arguments = in_place ? frame->slots : goal.environment;
    const Goal *node = module_node(module, GOAL_ENTER);
    note_frame_size(engine, sizeof(Frame) + functor->arity * sizeof(Value));
    if (in_place && own > 1) {
        for (size_t index = extra; index-- > 0;)
            put(&arguments[own + index], get(&frame->slots[1 + index]));
    } else {
        for (size_t index = 0; index < extra; index++)
            put(&arguments[own + index], get(&frame->slots[1 + index]));
    }
    for (size_t index = 0; index < own; index++)
        put(&arguments[index], argument(closure, index));
    return in_place ? (Subgoals){node, frame} : call_term(engine, goal, module, rest_of(frame));
}

static Subgoals commit(Engine *engine, Frame *frame)
{
    return cut_to(engine, frame->cutparent, rest_of(frame));
}

const Goal commit_node = RESUME_NODE(commit, 0);

/* 8.15.2 */
static Subgoals control_once(Engine *engine, Frame *frame)
{
    return call_term(engine, frame->slots[0], calling_module(engine), (Subgoals){&commit_node, frame});
}

static Subgoals commit_and_fail(Engine *engine, Frame *frame)
{
    return cut_to(engine, frame->cutparent, (Subgoals){&failure_node, frame});
}

const Goal commit_and_fail_node = RESUME_NODE(commit_and_fail, 0);

/* 8.15.1 */
static Subgoals control_not(Engine *engine, Frame *frame)
{
    push_state(engine, STATE_BRANCH, rest_of(frame));
    return call_term(engine, frame->slots[0], calling_module(engine),
                     (Subgoals){&commit_and_fail_node, frame});
}

/* Backtracking does not restore a frame, so that of findall/3 can hold the list as it grows. */
enum {
    FINDALL_TEMPLATE,
    FINDALL_GOAL,
    FINDALL_INSTANCES,
    FINDALL_TAIL,
    FINDALL_LIST,
    FINDALL_END,
    FINDALL_SLOTS
};

/* 8.10.1.1 d, e */
static Subgoals add_instance(Engine *engine, Frame *frame)
{
    Value last =
        cons(renamed_copy(&engine->store, frame->slots[FINDALL_TEMPLATE], COPY_ATTRIBUTES), empty_list());
    put(frame->slots[FINDALL_END].opaque, last);
    frame->slots[FINDALL_END].opaque = &last.environment[1];
    return failure(engine);
}

/* 8.10.1.1 g */
static Subgoals unify_instances(Engine *engine, Frame *frame)
{
    noted_copy(&engine->store, frame->slots[FINDALL_LIST]);
    put(frame->slots[FINDALL_END].opaque, frame->slots[FINDALL_TAIL]);
    bool unified = unify(&engine->store, frame->slots[FINDALL_INSTANCES], frame->slots[FINDALL_LIST]);
    return unified ? rest_of(frame) : failure(engine);
}

static const Goal add_instance_node = RESUME_NODE(add_instance, FINDALL_SLOTS);
static const Goal unify_instances_node = RESUME_NODE(unify_instances, FINDALL_SLOTS);

bool is_collecting(const State *state)
{
    return state->kind == STATE_BRANCH && state->subgoals.goal == &unify_instances_node;
}

void discard_instances_above(const Engine *engine, const State *base)
{
    for (const State *state = engine->top; state > base; state--) {
        if (!is_collecting(state))
            continue;
        for (Value list = state->subgoals.frame->slots[FINDALL_LIST]; is_compound(list);) {
            Value *tail = &list.environment[1];
            list = *tail;
            *tail = empty_list();
        }
    }
}

static Subgoals start_findall(Engine *engine, Frame *frame)
{
    frame->slots[FINDALL_LIST] = NO_VALUE;
    frame->slots[FINDALL_END] = opaque_value(&frame->slots[FINDALL_LIST]);
    push_state(engine, STATE_BRANCH, (Subgoals){&unify_instances_node, frame});
    return call_argument(engine, &frame->slots[FINDALL_GOAL], calling_module(engine),
                         (Subgoals){&add_instance_node, frame});
}

/* 8.10.1 */
static Subgoals control_findall(Engine *engine, Frame *frame)
{
    require_callable(&engine->store, frame->slots[FINDALL_GOAL]);
    require_result_list(&engine->store, frame->slots[FINDALL_INSTANCES]);
    frame->slots[FINDALL_TAIL] = empty_list();
    return start_findall(engine, frame);
}

/* The instances need be a list only if their tail is one. */
static Subgoals control_findall_with_tail(Engine *engine, Frame *frame)
{
    require_callable(&engine->store, frame->slots[FINDALL_GOAL]);
    if (!is_variable(frame->slots[FINDALL_INSTANCES])) {
        Value end = list_prefix(frame->slots[FINDALL_TAIL]).tail;
        if (is_variable(end) || is_nil(end))
            require_result_list(&engine->store, frame->slots[FINDALL_INSTANCES]);
    }
    return start_findall(engine, frame);
}

/* '$cut_to'(+Choice): removes the states above the one that '$choice'/1 gave. */
static Subgoals control_cut_to(Engine *engine, Frame *frame)
{
    size_t index = require_count(&engine->store, frame->slots[0]);
    if (index >= (size_t)(engine->top - bottom_state(engine)))
        return rest_of(frame);
    return cut_to(engine, bottom_state(engine) + index, rest_of(frame));
}

static bool has_unknown_hook(void)
{
    return program_procedure(user_module, functor_named(atom_named("unknown_predicate_handler"), 3)) ||
           program_procedure(user_module, functor_named(atom_named("exception"), 3));
}

/* library(main) stands in for the main/0 of a program that has only main/1. */
static bool calls_main_with_arguments(Value goal, Module *module)
{
    return !module->strict && !module->system && is_named(goal, "main", 0) &&
           program_procedure(module, functor_named(goal.atom, 1));
}

Subgoals unknown_procedure(Engine *engine, Value goal, Module *module, Subgoals rest)
{
    static const char *const actions[] = {[UNKNOWN_ERROR] = "error",
                                          [UNKNOWN_FAIL] = "fail",
                                          [UNKNOWN_WARNING] = "warning",
                                          [UNKNOWN_TRACE] = "trace"};
    Store *store = &engine->store;
    Unknown action = module->has_own_unknown ? module->unknown : store->flags.unknown;
    if (calls_main_with_arguments(goal, module))
        return push_goal(engine, BOOT_GOAL(BOOT_CALL_MAIN, atom_value(module->name)), system_module, rest);
    if (module->system)
        action = UNKNOWN_ERROR;
    else if (action > UNKNOWN_FAIL || (!module->strict && has_unknown_hook()) ||
             has_run_time_expansion(module))
        return push_goal(
            engine, BOOT_GOAL(BOOT_UNKNOWN_PROCEDURE, atom_value(module->name), goal, named(actions[action])),
            system_module, rest);
    if (action == UNKNOWN_FAIL)
        return failure(engine);
    const Functor *functor = principal_functor(goal);
    Value procedure = named("procedure");
    Value zero = integer_value(0);
    Value context =
        MAKE("existence_error", goal, zero, procedure, qualify(module, indicator_of(functor)), zero);
    throw_ball(store, make_binary(functor_error,
                                  MAKE("existence_error", procedure, procedure_indicator(module, functor)),
                                  context));
}

static const Control controls[] = {
    {"true", 0, control_true, "7.8.1"},
    {"fail", 0, control_fail, "7.8.2"},
    {"call", 1, control_call, "7.8.3"},
    {"!", 0, control_true, "7.8.4"},
    {",", 2, control_construct, "7.8.5"},
    {";", 2, control_construct, "7.8.6"},
    {"->", 2, control_construct, "7.8.7"},
    {"catch", 3, control_catch, "7.8.9"},
    {"throw", 1, control_throw, "7.8.10"},
    {"findall", 3, control_findall, "8.10.1"},
    {"\\+", 1, control_not, "8.15.1"},
    {"once", 1, control_once, "8.15.2"},
    {"call", 2, control_call_with_arguments, "8.15.4"},
    {"call", 3, control_call_with_arguments, "8.15.4"},
    {"call", 4, control_call_with_arguments, "8.15.4"},
    {"call", 5, control_call_with_arguments, "8.15.4"},
    {"call", 6, control_call_with_arguments, "8.15.4"},
    {"call", 7, control_call_with_arguments, "8.15.4"},
    {"call", 8, control_call_with_arguments, "8.15.4"},
    {"false", 0, control_fail, "8.15.5"},
    {"call", 9, control_call_with_arguments},
    {"call", 10, control_call_with_arguments},
    {"call", 11, control_call_with_arguments},
    {"*->", 2, control_construct},
    {":", 2, control_construct},
    {"findall", 4, control_findall_with_tail},
    {"setup_call_cleanup", 3, control_setup_call_cleanup},
    {"call_cleanup", 2, control_call_cleanup},
    {"$cut_to", 1, control_cut_to},
    {"$run_goal", 1, run_hooked_goal},
    {"$run_goal", 2, run_goal_with_port},
    {"$run_every_clause", 2, run_every_clause},
    {"$rethrow", 1, rethrow},
};

void define_controls(void)
{
    for (const Control *control = controls; control < controls + COUNT_OF(controls); control++)
        define_system_procedure(control->name, control->arity, PROCEDURE_CONTROL, control->subclause)
            ->control = control;
}
