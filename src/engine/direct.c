/* The direct way: the execution model of 7.7 and 7.8, keeping only the states that can be re-executed.
 *
 * The standard pushes a state at every step (literal.c does just that). Nearly all of those states can only
 * fail when backtracking comes to them. So here the current state is not on S at all: it is the subgoals that
 * each function returns to the loop at the end of this file. A state is pushed only for a real choice, which
 * is another clause that may match or the other side of a disjunction.
 *
 * Nothing is compiled. A call tries a clause by unifying its head, and the body is then taken apart as the
 * term that it is, one control construct at a time, until a predication comes to the top. */
#include "engine/direct.h"
#include "engine/call.h"
#include "engine/handover.h"
#include "engine/hook.h"
#include "engine/if.h"
#include "engine/in_place.h"
#include "engine/plan.h"

/* ---- Clauses (7.7.10) */

/* The state keeps the arguments of the call, and the snapshot of the clauses that are left. */
static void leave_choice_if_any(Engine *engine, Frame *call, size_t arity)
{
    Snapshot *later = &engine->top[1].clauses;
    if (has_more_entries(later) && seek_match(later, arguments_to_index(call))) {
        State *state = push_state(engine, STATE_CLAUSES, (Subgoals){&failure_node, call});
        state->frames_end = (char *)&call->slots[arity];
    } else {
        engine->store.boundary = engine->top->boundary;
    }
}

Subgoals try_clause(Engine *engine, Frame *call)
{
    Store *store = &engine->store;
    Clause *clause = take_clause(&engine->top[1].clauses);
    size_t arity = clause->procedure->functor->arity;
    leave_choice_if_any(engine, call, arity);
    if (is_hooked(call))
        return enter_hooked_clause(engine, clause, call);

    Use use = start_use(engine, clause, call, arity, variable_count(clause));
    Scope scope = {engine, use.variables, assigns_arguments(store, clause) || all_terms_are_flat};
    int64_t births = store->births;
    if (!match_head(&scope, clause->head, call->slots)) {
        store->births = births; /* so that no name of a variable tells which clauses were tried in vain */
        return failure(engine);
    }
    if (is_fact(clause))
        return end_fact(engine, &use);
    Value body = argument(molecule(clause->root, use.variables), 1);
    Subgoals exit = push_exit(engine, &use);
    return poll(engine, push_subgoal(engine, body_subgoal(GOAL_BODY, clause, body, call->cutparent), exit));
}

/* ---- Control constructs (7.8)
 *
 * Each function puts what is to follow in front of `*rest`, and returns the part that runs first. */

/* 7.8.5 */
ALWAYS_INLINE Subgoal start_conjunction(Engine *engine, Subgoal conjunction, Subgoals *rest)
{
    *rest = push_subgoal(engine, part_of_subgoal(conjunction, 1), *rest);
    return part_of_subgoal(conjunction, 0);
}

/* 7.8.7 and 7.8.8: If, a cut, and Then. The newest state holds Else if `has_else`. */
ALWAYS_INLINE Subgoal start_conditional(Engine *engine, Subgoal if_then, bool has_else, Subgoals *rest)
{
    *rest = push_subgoal(engine, part_of_subgoal(if_then, 1), *rest);
    if (has_functor(if_then.activator, functor_if_then))
        *rest = push_constant(engine, if_then, atom_cut, engine->top - has_else, *rest);
    else if (has_else)
        *rest = (Subgoals){&soft_commit_node, push_frame(engine, *rest, engine->top)};
    return with_cutparent(part_of_subgoal(if_then, 0), engine->top);
}

/* 7.8.6 */
ALWAYS_INLINE Subgoal start_disjunction(Engine *engine, Subgoal disjunction, Subgoals *rest)
{
    push_state(engine, STATE_BRANCH, push_subgoal(engine, part_of_subgoal(disjunction, 1), *rest));
    Subgoal either = part_of_subgoal(disjunction, 0);
    bool is_if_then_else = is_conditional(either.activator, either.module->strict);
    return is_if_then_else ? start_conditional(engine, either, true, rest) : either;
}

/* Makes a part of a body a term. If it is the last, the body's variables are needed no longer. */
ALWAYS_INLINE Subgoal as_term(Engine *engine, Subgoal subgoal, Subgoals *rest)
{
    if (subgoal.kind != GOAL_BODY)
        return subgoal;
    Scope scope = scope_of(engine, &subgoal);
    subgoal.activator = make_goal(&scope, subgoal.activator);
    if (rest->goal == &exit_node) {
        engine->frame = rest->frame;
        *rest = rest_of(rest->frame);
    }
    return subgoal;
}

/* Module:Goal is transparent to cut. If a body has a variable for Module, Goal runs as a term. */
ALWAYS_INLINE Subgoal start_qualified(Engine *engine, Subgoal qualified, Subgoals *rest)
{
    Value name = qualified.activator.skeleton->nodes[0];
    if (qualified.kind == GOAL_BODY && is_atom(name)) {
        qualified.module = module_named(name.atom);
        return part_of_subgoal(qualified, 1);
    }
    return enter_module(engine, as_term(engine, qualified, rest));
}

/* ---- Predications (7.7.7) */

/* Makes the arguments of a goal in a body. The last goal needs the body's variables no longer, so its call
 * takes their place. That is why a loop runs in constant memory. */
static Subgoals call_written(const Scope *scope, Procedure *record, Value goal, Subgoals rest)
{
    Engine *engine = scope->engine;
    size_t arity = record->functor->arity;
    bool is_last = rest.goal == &exit_node;
    note_frame_size(engine, SLOT_OFFSET(arity));
    Frame *call = push_frame(engine, rest, engine->top);
    for (size_t index = 0; index < arity; index++)
        put(&call->slots[index], make_written(scope, &goal.skeleton->nodes[index]));
    return call_procedure(engine, record, is_last ? replace_caller(engine, call, arity) : call);
}

static Subgoals run_written(Engine *engine, Subgoal subgoal, Subgoals rest)
{
    Scope scope = scope_of(engine, &subgoal);
    Procedure *record = record_to_call(&engine->store, subgoal.module, principal_functor(subgoal.activator));
    engine->current.node =
        (Goal){GOAL_CALLING, .procedure = record, subgoal.module, subgoal.clause, subgoal.layout};
    engine->goal = &engine->current.node;
    if (target_of(&engine->store, record)->in_place && run_in_place(&scope, &subgoal, &rest))
        return rest;
    return call_written(&scope, record, subgoal.activator, rest);
}

/* A goal that is a term has its arguments ready, and runs in the mode that its module is in now. */
ALWAYS_INLINE Subgoals run_term(Engine *engine, Subgoal subgoal, Subgoals rest)
{
    subgoal.kind = subgoal.kind == GOAL_UNSEEN ? GOAL_TERM : subgoal_kind(engine, subgoal.module);
    if (subgoal.kind == GOAL_TRACED)
        return pass_to_hook(engine, subgoal, rest);
    if (subgoal.kind == GOAL_LITERAL)
        return push_subgoal(engine, subgoal, rest);
    if (is_this_atom(subgoal.activator, atom_true))
        return rest;
    return enter_term(engine, subgoal.activator, subgoal.module, rest);
}

/* ---- The loop */

Subgoals run_subgoal(Engine *engine, Subgoals subgoals)
{
    Subgoal subgoal = top_subgoal(subgoals);
    Subgoals rest = rest_of(subgoals.frame);
    for (;;) {
        Value goal = subgoal.activator;
        if (has_functor(goal, functor_comma)) {
            subgoal = start_conjunction(engine, subgoal, &rest);
        } else if (has_functor(goal, functor_semicolon)) {
            subgoal = start_disjunction(engine, subgoal, &rest);
        } else if (is_conditional(goal, subgoal.module->strict)) {
            subgoal = start_conditional(engine, subgoal, false, &rest);
        } else if (has_functor(goal, functor_colon) && !subgoal.module->strict) {
            subgoal = start_qualified(engine, subgoal, &rest);
            if (subgoal.kind == GOAL_LITERAL)
                return push_subgoal(engine, subgoal, rest);
        } else if (is_soft_if(&engine->store, goal, subgoal.module)) {
            subgoal = as_term(engine, subgoal, &rest);
            return push_subgoal(engine, construct_for_if(engine, subgoal), rest);
        } else if (is_this_atom(goal, atom_cut)) { /* 7.8.4 */
            engine->frame = rest.frame;
            return cut_to(engine, subgoal.cutparent, rest);
        } else if (subgoal.kind == GOAL_BODY) {
            return is_this_atom(goal, atom_true) ? rest : run_written(engine, subgoal, rest);
        } else {
            return run_term(engine, subgoal, rest);
        }
    }
}

const Goal *run_directly(Engine *engine, Subgoals at)
{
    for (;;) {
        engine->goal = at.goal;
        engine->frame = at.frame;
        switch (at.goal->kind) {
        case GOAL_BODY:
            at = uses_plans(engine) ? run_body_or_its_plan(engine, at) : run_subgoal(engine, at);
            break;
        case GOAL_TERM:
        case GOAL_UNSEEN:
        case GOAL_TRACED:
            at = run_subgoal(engine, at);
            break;
        case GOAL_LITERAL:
            at = run_literally(engine, at);
            break;
        case GOAL_ENTER:
            at = call_procedure(engine, engine->callee, at.frame);
            break;
        case GOAL_EXIT:
            at = rest_of(at.frame);
            break;
        case GOAL_FAIL:
            at = backtrack(engine);
            break;
        case GOAL_RESUME:
            at = poll(engine, at.goal->resume(engine, at.frame));
            break;
        case GOAL_STOP:
            return at.goal;
        default:
            at = run_plan(engine, at);
        }
    }
}
