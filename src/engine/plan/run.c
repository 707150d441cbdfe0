/* The loop that runs the nodes of plans. It also takes the direct loop's commonest steps, to save going there
 * and back. */
#include "engine/control.h"
#include "engine/library_call.h"
#include "engine/plan/clauses.h"
#include "engine/plan/frameless.h"
#include "engine/plan/known.h"

ALWAYS_INLINE void make_arguments(Store *store, Frame *frame, const Pattern *pattern, size_t count,
                                  Frame *callee)
{
    for (; count > 0; count--, pattern++)
        put(slot_at(callee, pattern->place), make(store, frame, pattern));
}

/* Makes the frame of a call, with its arguments. */
ALWAYS_INLINE Frame *call_frame(Engine *engine, const Node *node, Frame *frame)
{
    Frame *callee = frame_at(engine, end_of_frames(engine, at_node(node, frame)), at_node(node->next, frame));
    make_arguments(&engine->store, frame, node->arguments, node->argument_count, callee);
    return engine->frame = callee;
}

/* A last call takes over the caller's frame unless a state needs that. Only the first `moved` arguments
 * change it. */
ALWAYS_INLINE Frame *last_call_frame(Engine *engine, const Node *node, Frame *frame)
{
    if ((char *)frame < engine->top->frames_end) {
        Frame *callee = frame_at(engine, engine->top->frames_end, rest_of(frame));
        make_arguments(&engine->store, frame, node->arguments, node->argument_count, callee);
        return engine->frame = callee;
    }
    make_arguments(&engine->store, frame, node->arguments, node->moved, frame);
    return frame;
}

static NEVER_INLINE Frame *moved_call_frame(Engine *engine, const Node *node, Frame *frame)
{
    return replace_caller(engine, call_frame(engine, node, frame), node->argument_count);
}

/* call_procedure(), with its commonest cases first. */
ALWAYS_INLINE Subgoals call_quickly(Engine *engine, const Procedure *record, Frame *frame)
{
    Procedure *procedure = record->target;
    if (call_needs_attention(engine))
        return call_procedure(engine, record, frame);
    if (UNLIKELY(record->kind != PROCEDURE_CLAUSES)) {
        if (procedure->kind == PROCEDURE_BUILTIN || procedure->kind == PROCEDURE_CONTROL) {
            count_call(engine, frame);
            return procedure->kind == PROCEDURE_BUILTIN ? execute_builtin(engine, procedure, frame)
                                                        : execute_control(engine, procedure, frame);
        }
        if (procedure->kind != PROCEDURE_CLAUSES)
            return call_procedure(engine, record, frame);
        if (enters_library(record))
            frame = note_library_call(engine, procedure, frame);
    }
    count_call(engine, frame);
    return LIKELY(procedure->selection) ? execute_selection(engine, procedure, frame)
                                        : search_clauses(engine, procedure, frame);
}

/* For arithmetic that may_call_functions. */
static RARE Subgoals call_arithmetic(Engine *engine, const Node *node, Frame *frame)
{
    Subgoals rest = at_node(node->next, frame);
    if (node->otherwise) {
        push_state(engine, STATE_BRANCH, at_node(node->otherwise, frame));
        rest = (Subgoals){&commit_node, push_frame(engine, rest, engine->top - 1)};
    }
    Frame *callee = push_frame(engine, rest, engine->top);
    make_arguments(&engine->store, frame, node->arguments, node->argument_count, callee);
    return call_procedure(engine, node->goal.procedure, callee);
}

ALWAYS_INLINE Subgoals after_binding(Engine *engine, bool succeeded, const Node *node, Frame *frame)
{
    return succeeded ? poll(engine, at_node(node->next, frame)) : failure(engine);
}

ALWAYS_INLINE Subgoals after_test(bool succeeded, const Node *node, Frame *frame)
{
    if (succeeded)
        return at_node(node->next, frame);
    return node->otherwise ? at_node(node->otherwise, frame) : (Subgoals){&failure_node, frame};
}

ALWAYS_INLINE Subgoals after_known(Engine *engine, const Node *node, Frame *frame)
{
    const Node *next = run_known(engine, node, frame);
    return next ? at_node(next, frame) : failure(engine);
}

ALWAYS_INLINE State *noted_state(const Node *node, Frame *frame)
{
    return slot_at(frame, node->slot)->opaque;
}

ALWAYS_INLINE void branch(Engine *engine, const Node *node, Frame *frame)
{
    State *state = push_state(engine, STATE_BRANCH, at_node(node->otherwise, frame));
    if (node->slot)
        slot_at(frame, node->slot)->opaque = state;
}

static NEVER_INLINE Subgoals run_as_term(Engine *engine, const Node *node, Frame *frame)
{
    Value term = make(&engine->store, frame, node->arguments);
    State *cutparent = node->slot ? noted_state(node, frame) : frame->cutparent;
    Subgoal subgoal = {GOAL_TERM, term, cutparent, node->goal.module, node->goal.clause, node->goal.layout};
    return push_subgoal(engine, subgoal, node->next ? at_node(node->next, frame) : rest_of(frame));
}

Subgoals run_plan(Engine *engine, Subgoals at)
{
    for (;;) {
        const Node *node = (const Node *)(engine->goal = at.goal);
        Frame *frame = engine->frame = at.frame;
        const Procedure *record;
        switch (at.goal->kind) {
        case GOAL_ENTER:
            record = engine->callee;
            goto call;
        case NODE_MOVED_CALL:
            record = node->goal.procedure;
            frame = moved_call_frame(engine, node, frame);
            goto call;
        case NODE_CALL:
            record = node->goal.procedure;
            frame = call_frame(engine, node, frame);
            goto call;
        case NODE_LAST_CALL:
            record = node->goal.procedure;
            frame = last_call_frame(engine, node, frame);
        call:
            at = call_quickly(engine, record, frame);
            break;
        case NODE_KNOWN:
            at = after_known(engine, node, frame);
            break;
        case NODE_UNIFY:
            at = after_binding(engine, run_unify(engine, node, frame), node, frame);
            break;
        case NODE_IS:
            at = may_call_functions(node->goal.module)
                     ? call_arithmetic(engine, node, frame)
                     : after_binding(engine, run_is(engine, node, frame), node, frame);
            break;
        case NODE_ARG:
            at = after_binding(engine, run_arg(engine, node, frame), node, frame);
            break;
        case NODE_COMPARE:
            at = may_call_functions(node->goal.module)
                     ? call_arithmetic(engine, node, frame)
                     : after_test(run_compare(engine, node, frame), node, frame);
            break;
        case NODE_TYPE_TEST:
            at = after_test(run_type_test(engine, node, frame), node, frame);
            break;
        case NODE_ORDER:
            at = after_test(run_order(engine, node, frame), node, frame);
            break;
        case NODE_CUT:
            at = cut_to(engine, frame->cutparent, at_node(node->next, frame));
            break;
        case NODE_BRANCH:
            branch(engine, node, frame);
            at = at_node(node->next, frame);
            break;
        case NODE_CUT_TO:
            at = cut_to(engine, noted_state(node, frame), at_node(node->next, frame));
            break;
        case NODE_COMMIT:
            at = cut_to(engine, noted_state(node, frame) - 1, at_node(node->next, frame));
            break;
        case NODE_SOFT_COMMIT:
            spend_state(engine, noted_state(node, frame));
            at = at_node(node->next, frame);
            break;
        case NODE_MODULE:
            module_named(node->goal.module->name);
            at = at_node(node->next, frame);
            break;
        case NODE_TERM:
            at = run_as_term(engine, node, frame);
            break;
        case NODE_EXIT:
        case GOAL_EXIT:
            at = rest_of(frame);
            break;
        case NODE_FAIL:
            engine->goal = &failure_node;
            /* fall through */
        case GOAL_FAIL:
            at = backtrack(engine);
            break;
        case GOAL_RESUME:
            at =
                at.goal == &library_note_node ? rest_of(frame) : poll(engine, at.goal->resume(engine, frame));
            break;
        case GOAL_TERM:
            at = run_subgoal(engine, at);
            break;
        case GOAL_BODY:
            if (!stored_subgoal(frame)->note)
                return at;
            at = run_body_or_its_plan(engine, at);
            break;
        case GOAL_UNSEEN:
        case GOAL_TRACED:
        case GOAL_LITERAL:
        case GOAL_STOP:
            return at;
        default:
            __builtin_unreachable();
        }
    }
}
