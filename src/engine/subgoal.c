/* Running a term as a goal in the lean mode. The control constructs are taken apart as they are met. */
#include "engine/subgoal.h"
#include "engine/traced.h"
#include "term/copy.h"
#include "term/list.h"
#include "term/require.h"
#include "term/skeleton.h"

static NEVER_INLINE void make_module_nodes(Module *module)
{
    static const GoalKind kinds[] = {GOAL_TERM, GOAL_DIRECT, GOAL_TRACED, GOAL_LITERAL, GOAL_ENTER};
    Goal *nodes = allocate_array(COUNT_OF(kinds), sizeof(Goal));
    for (size_t index = 0; index < COUNT_OF(kinds); index++)
        nodes[index] =
            (Goal){.kind = kinds[index], .frame_size = SLOT_OFFSET(SUBGOAL_SLOTS), .module = module};
    module->subgoals = nodes;
}

const Goal *module_node(Module *module, GoalKind kind)
{
    if (UNLIKELY(!module->subgoals))
        make_module_nodes(module);
    return &module->subgoals[(kind == GOAL_ENTER ? GOAL_LITERAL + 1 : kind) - GOAL_TERM];
}

ALWAYS_INLINE Subgoals push(Engine *engine, Subgoal subgoal, Subgoals rest)
{
    const Goal *node = module_node(subgoal.module, subgoal.kind);
    Frame *frame = push_frame(engine, rest, subgoal.cutparent);
    put(&frame->slots[SUBGOAL_ACTIVATOR], subgoal.activator);
    put(&frame->slots[SUBGOAL_CLAUSE], opaque_value(subgoal.clause));
    put(&frame->slots[SUBGOAL_LAYOUT], subgoal.layout);
    return (Subgoals){node, frame};
}

Subgoals push_subgoal(Engine *engine, Subgoal subgoal, Subgoals rest)
{
    return push(engine, subgoal, rest);
}

Subgoal body_subgoal(GoalKind kind, const Clause *clause, Value body, State *cutparent)
{
    Value layout = clause->source ? clause->source->body_layout : empty_list();
    return (Subgoal){kind, body, cutparent, clause->procedure->module, clause, layout};
}

Renamed rename_to_run(Store *store, const Clause *clause)
{
    Renamed renamed = rename_clause(store, clause);
    if (assigns_arguments(store, clause)) {
        renamed.head = unshare(store, renamed.head);
        renamed.body = unshare(store, renamed.body);
    }
    return renamed;
}

Subgoals push_goal(Engine *engine, Value goal, Module *module, Subgoals rest)
{
    return push(engine,
                (Subgoal){subgoal_kind(engine, module), goal, engine->top, module, NULL, empty_list()}, rest);
}

/* A control construct that is written as an argument in a clause has a skeleton of its own, which all calls
 * share. */
static const Plan *plan_of_term(Engine *engine, Value term, Module *module)
{
    const Skeleton *skeleton = term.skeleton;
    if (!may_be_annotated(skeleton->functor) || skeleton->flat || (term.environment && !skeleton->slot_count))
        return NULL;
    Value *note = (Value *)&skeleton->nodes[2];
    if (is_none(*note))
        *note =
            (Value){.tag = (uintptr_t)module, .opaque = (void *)make_plan_for_term(engine, skeleton, module)};
    return note->tag == (uintptr_t)module ? note->opaque : NULL;
}

static Subgoals enter_plan(Engine *engine, const Plan *plan, Value term, Subgoals rest)
{
    Frame *frame = push_frame(engine, rest, engine->top);
    for (size_t slot = 0; slot < term.skeleton->slot_count; slot++)
        put(&frame->slots[slot], read_cell(&term.environment[slot]));
    return (Subgoals){plan->body, frame};
}

Subgoals call_term(Engine *engine, Value term, Module *module, Subgoals rest)
{
    term = strip_module(resolve(term), &module);
    if (is_compound(term) && subgoal_kind(engine, module) == GOAL_TERM) {
        if (!is_control_pair(functor_of(term), false) && !has_functor(term, functor_colon))
            return enter_term(engine, term, module, rest);
        const Plan *plan = plan_of_term(engine, term, module);
        if (plan)
            return enter_plan(engine, plan, term, rest);
    }
    require_instantiated(&engine->store, term);
    return push_goal(engine, convert_to_body(&engine->store, term, module->strict), module, rest);
}

Subgoals enter_term(Engine *engine, Value goal, Module *module, Subgoals rest)
{
    Functor *functor = principal_functor(goal);
    const Goal *node = module_node(module, GOAL_ENTER);
    engine->callee = find_record(module, functor);
    if (UNLIKELY(!engine->callee)) {
        /* A name that is unknown gets no record, which would keep its atom alive. */
        Procedure *procedure = visible_procedure(&engine->store, module, functor);
        engine->callee = procedure ? procedure : passing_record(module, functor);
    }
    note_frame_size(engine, sizeof(Frame) + functor->arity * sizeof(Value));
    Frame *frame = push_frame(engine, rest, engine->top);
    for (size_t index = 0; index < functor->arity; index++)
        put(&frame->slots[index], argument(goal, index));
    return (Subgoals){node, frame};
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
    if (procedure->kind != PROCEDURE_META)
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

/* Puts Then, and the commitment to it, in front of `*rest`. The newest state holds Else if `has_else`. */
static Subgoal start_conditional(Engine *engine, Subgoal conditional, bool has_else, Subgoals *rest)
{
    *rest = push(engine, part_of_subgoal(conditional, 1), *rest);
    if (has_functor(conditional.activator, functor_if_then)) {
        Subgoal commit =
            with_cutparent(with_activator(conditional, atom_value(atom_cut)), engine->top - has_else);
        *rest = push(engine, commit, *rest);
    } else if (has_else) {
        *rest = (Subgoals){&soft_commit_node, push_frame(engine, *rest, engine->top)};
    }
    return with_cutparent(part_of_subgoal(conditional, 0), engine->top);
}

static Subgoal start_disjunction(Engine *engine, Subgoal disjunction, Subgoals *rest)
{
    push_state(engine, STATE_BRANCH, push(engine, part_of_subgoal(disjunction, 1), *rest));
    Subgoal either = part_of_subgoal(disjunction, 0);
    return is_conditional(either.activator, either.module->strict)
               ? start_conditional(engine, either, true, rest)
               : either;
}

Subgoal enter_module(Engine *engine, Subgoal qualified)
{
    Module *module = module_named(require_atom(&engine->store, argument(qualified.activator, 0)));
    Subgoal subgoal = part_of_subgoal(qualified, 1);
    subgoal.module = module;
    subgoal.kind = subgoal_kind(engine, module);
    return subgoal;
}

Subgoals run_subgoal(Engine *engine, Subgoals subgoals)
{
    Subgoal subgoal = top_subgoal(subgoals);
    Subgoals rest = rest_of(subgoals.frame);
    for (;;) {
        Value goal = subgoal.activator;
        if (has_functor(goal, functor_comma)) {
            rest = push(engine, part_of_subgoal(subgoal, 1), rest);
            subgoal = part_of_subgoal(subgoal, 0);
        } else if (has_functor(goal, functor_semicolon)) {
            subgoal = start_disjunction(engine, subgoal, &rest);
        } else if (is_conditional(goal, subgoal.module->strict)) {
            subgoal = start_conditional(engine, subgoal, false, &rest);
        } else if (has_functor(goal, functor_colon) && !subgoal.module->strict) {
            subgoal = enter_module(engine, subgoal);
            if (subgoal.kind != GOAL_TERM)
                return push(engine, subgoal, rest);
        } else {
            break;
        }
    }
    if (is_this_atom(subgoal.activator, atom_cut)) {
        engine->frame = rest.frame;
        return cut_to(engine, subgoal.cutparent, rest);
    }
    GoalKind kind = subgoal.kind == GOAL_DIRECT ? GOAL_TERM : subgoal_kind(engine, subgoal.module);
    if (LIKELY(kind == GOAL_TERM))
        return is_this_atom(subgoal.activator, atom_true)
                   ? rest
                   : enter_term(engine, subgoal.activator, subgoal.module, rest);
    subgoal.kind = kind;
    return kind == GOAL_TRACED ? trace_subgoal(engine, subgoal, rest) : push(engine, subgoal, rest);
}
