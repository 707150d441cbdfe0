/* Making the terms of a clause, and unifying other terms with them. */
#include "engine/variables.h"
#include "term/unify.h"

const Goal exit_node = {GOAL_EXIT, sizeof(Frame) + sizeof(Use)};

bool is_met(const Scope *scope, const Value *node)
{
    if (node->tag != TAG_NESTED)
        return !is_empty_node(scope, node);
    const Excerpt *excerpt = excerpt_of(&scope->engine->store, node->nested);
    for (size_t index = 0; index < excerpt->skeleton->slot_count; index++)
        if (is_empty(&scope->variables[excerpt->slots[index]]))
            return false;
    return true;
}

/* No structure is copied. A variable that is met for the first time has its cell in the new environment. */
ALWAYS_INLINE Value make_molecule(const Scope *scope, const Skeleton *nested)
{
    Store *store = &scope->engine->store;
    const Excerpt *excerpt = excerpt_of(store, nested);
    size_t count = excerpt->skeleton->slot_count;
    Value *environment = allocate_granules(count);
    bool has_new = false;
    bool has_older = false;
    for (size_t index = 0; index < count; index++) {
        Value *variable = &scope->variables[excerpt->slots[index]];
        if (is_empty(variable)) {
            fill(scope->engine, variable, init_variable(store, &environment[index]));
            has_new = true;
        } else {
            put(&environment[index], resolve(get(variable)));
            has_older |= is_variable(environment[index]);
        }
    }
    if (has_new && UNLIKELY(has_older || may_be_body(nested->functor)))
        for (size_t index = 0; index < count; index++)
            if (is_unbound(&environment[index]))
                put(&scope->variables[excerpt->slots[index]], move_to_own_cell(&environment[index]));
    return molecule(excerpt->skeleton, environment);
}

/* NOLINTBEGIN(misc-no-recursion): see is_matched_by_parts() */
static NEVER_INLINE Value make_flat(const Scope *scope, const Value *node)
{
    if (node->tag != TAG_NESTED)
        return unshare(&scope->engine->store, get(node));
    const Skeleton *nested = node->nested;
    if (!is_matched_by_parts(nested))
        return unshare(&scope->engine->store, make_molecule(scope, nested));
    Value term = new_compound(nested->functor);
    for (size_t index = 0; index < nested->functor->arity; index++)
        put(&term.environment[index], resolve(make_written(scope, &nested->nodes[index])));
    return term;
}

Value make_any_written(const Scope *scope, const Value *node)
{
    Store *store = &scope->engine->store;
    if (node->tag == TAG_SLOT) {
        Value *variable = &scope->variables[node->slot];
        if (is_empty(variable))
            fill(scope->engine, variable, new_variable(store));
        return get(variable);
    }
    if (UNLIKELY(scope->assignable))
        return make_flat(scope, node);
    return node->tag == TAG_NESTED ? make_molecule(scope, node->nested) : get(node);
}

Value make_goal(const Scope *scope, Value goal)
{
    Value node = goal.environment ? (Value){.tag = TAG_NESTED, .nested = goal.skeleton} : goal;
    return make_written(scope, &node);
}

ALWAYS_INLINE bool match_part(const Scope *scope, const Value *node, Value term);

static bool match_compound(const Scope *scope, const Value *node, Value term)
{
    const Skeleton *skeleton = node->tag == TAG_NESTED ? node->nested : node->skeleton;
    if (!is_variable(term) && !has_functor(term, skeleton->functor))
        return false;
    if (is_variable(term) || node->tag != TAG_NESTED || !is_matched_by_parts(skeleton))
        return unify(&scope->engine->store, term, make_any_written(scope, node));
    for (size_t index = 0; index < skeleton->functor->arity; index++)
        if (!match_part(scope, &skeleton->nodes[index], peek_argument(term, index)))
            return false;
    return true;
}

ALWAYS_INLINE bool match_part(const Scope *scope, const Value *node, Value term)
{
    if (is_empty_node(scope, node)) {
        fill(scope->engine, &scope->variables[node->slot], term);
        return true;
    }
    if (node->tag == TAG_NESTED || (is_compound(*node) && scope->assignable))
        return match_compound(scope, node, resolve(term));
    Value own = get(node->tag == TAG_SLOT ? &scope->variables[node->slot] : node);
    return same_value(own, term) || unify(&scope->engine->store, own, term);
}
/* NOLINTEND(misc-no-recursion) */

bool match_written(const Scope *scope, const Value *node, Value term)
{
    return match_part(scope, node, term);
}

/* The variables that are whole arguments come first, so that p(f(X), X) never makes a cell for X. */
bool match_head(const Scope *scope, const Skeleton *head, const Value *arguments)
{
    size_t arity = head ? head->functor->arity : 0;
    for (size_t index = 0; index < arity; index++)
        if (is_empty_node(scope, &head->nodes[index]))
            put(&scope->variables[head->nodes[index].slot], get(&arguments[index]));
    for (size_t index = 0; index < arity; index++)
        if (!match_part(scope, &head->nodes[index], get(&arguments[index])))
            return false;
    return true;
}
