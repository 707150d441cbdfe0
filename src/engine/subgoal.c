/* Turning a term into a subgoal or a call. */
#include "engine/subgoal.h"
#include "engine/library_call.h"
#include "engine/plan.h"
#include "engine/variables.h"
#include "term/list.h"
#include "term/require.h"

void make_module_nodes(Module *module)
{
    Goal *nodes = allocate_array(GOAL_ENTER + 1, sizeof(Goal));
    for (unsigned kind = 0; kind <= GOAL_ENTER; kind++)
        nodes[kind] = (Goal){kind, SLOT_OFFSET(SLOTS_FOR(StoredSubgoal)), .module = module};
    module->subgoals = nodes;
}

Renamed rename_to_run(Store *store, Clause *clause)
{
    assigns_arguments(store, clause); /* sets `assigns`, which the renaming reads */
    return rename_clause(store, clause);
}

Subgoals push_goal(Engine *engine, Value goal, Module *module, Subgoals rest)
{
    Subgoal subgoal = {subgoal_kind(engine, module), goal, engine->top, module, NULL, empty_list()};
    return push_subgoal(engine, subgoal, rest);
}

/* Whether the term is a control construct that a clause has passed as an argument, as in
 * findall(X, (p(X), X > 0), Xs). All such goals from one place in the program have the same skeleton. */
static bool is_written_construct(Value term)
{
    const Skeleton *skeleton = term.skeleton;
    return may_be_body(skeleton->functor) && !skeleton->flat && (skeleton->slot_count || !term.environment);
}

/* It runs like the body of a clause that has no head, and whose variables have all been met. */
static Subgoals enter_construct(Engine *engine, Value term, Module *module, Subgoals rest)
{
    size_t count = term.skeleton->slot_count;
    Use use = start_use(engine, NULL, push_frame(engine, rest, engine->top), 0, count);
    for (size_t slot = 0; slot < count; slot++)
        put(&use.variables[slot], read_cell(&term.environment[slot]));
    Subgoal body = {GOAL_BODY,   molecule(term.skeleton, use.variables), engine->top, module, NULL,
                    empty_list()};
    return push_subgoal(engine, body, push_exit(engine, &use));
}

Subgoals call_term(Engine *engine, Value term, Module *module, Subgoals rest)
{
    term = strip_module(resolve(term), &module);
    if (!module->system)
        rest = past_library_note(rest);
    if (is_compound(term) && subgoal_kind(engine, module) == GOAL_TERM) {
        if (!is_control_pair(functor_of(term), false) && !has_functor(term, functor_colon) &&
            !is_bar(&engine->store, term))
            return enter_term(engine, term, module, rest);
        if (is_written_construct(term)) {
            Subgoals planned = enter_planned_construct(engine, term, module, rest);
            if (planned.goal)
                return planned;
            if (is_written_body(&engine->store, term, module->strict))
                return enter_construct(engine, term, module, rest);
        }
    }
    require_instantiated(&engine->store, term);
    return push_goal(engine, convert_to_body(&engine->store, term, module->strict), module, rest);
}

Subgoals enter_term(Engine *engine, Value goal, Module *module, Subgoals rest)
{
    const Goal *node = module_node(module, GOAL_ENTER);
    Functor *functor = principal_functor(goal);
    engine->callee = record_to_call(&engine->store, module, functor);
    return (Subgoals){node, push_call(engine, functor, goal, rest)};
}

/* A strict caller's own (:)/2 is data, so it is qualified like any other term. */
void qualify_arguments(const Procedure *procedure, Value *arguments, const Module *caller)
{
    for (uint64_t bits = procedure->meta_arguments; bits; bits &= bits - 1) {
        Value *place = &arguments[__builtin_ctzll(bits)];
        Value term = resolve(*place);
        if (!has_functor(term, functor_colon) || caller->strict)
            *place = qualify(caller, term);
    }
}

Value goal_with_modules(const Procedure *procedure, Value goal, const Module *caller)
{
    if (!procedure->meta_arguments)
        return goal;
    Value qualified = new_compound(functor_of(goal));
    for (size_t index = 0; index < arity_of(goal); index++)
        qualified.environment[index] = argument(goal, index);
    qualify_arguments(procedure, qualified.environment, caller);
    return qualified;
}

static Subgoals soft_commit(Engine *engine, Frame *frame)
{
    State *state = frame->cutparent;
    engine->frame = frame->parent;
    if (is_literal_state(state))
        state->has_alternative = false;
    else
        spend_state(engine, state);
    return rest_of(frame);
}

const Goal soft_commit_node = RESUME_NODE(soft_commit, 0);

Subgoal enter_module(Engine *engine, Subgoal qualified)
{
    Module *module = module_named(require_atom(&engine->store, argument(qualified.activator, 0)));
    Subgoal subgoal = part_of_subgoal(qualified, 1);
    subgoal.module = module;
    subgoal.kind = subgoal_kind(engine, module);
    return subgoal;
}
