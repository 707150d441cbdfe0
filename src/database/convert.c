/* Converting a term to a clause (7.6.1, 7.6.2). */
#include "database/clause.h"
#include "term/inspect.h"
#include "term/require.h"
#include "term/walk.h"

/* The index of the first argument that is a goal; 2 if the term is no control construct that holds goals. */
static size_t first_goal_argument(const Store *store, Value term, bool strict)
{
    if (!is_compound(term) || arity_of(term) != 2)
        return 2;
    if (is_control_pair(functor_of(term), strict) || is_bar(store, term))
        return 0;
    return functor_of(term) == functor_colon && !strict ? 1 : 2;
}

typedef enum {
    GOALS_ALL_CALLABLE,
    GOALS_TO_CHANGE, /* a variable or a bar */
    GOALS_WITH_NUMBER
} Goals;

static Goals survey_goals(Store *store, Value body, bool strict)
{
    Value *base = store->work_top;
    Walk walk = {0};
    Goals goals = GOALS_ALL_CALLABLE;
    for (Value term = body;; term = pop_work(store)) {
        if ((is_variable(term) || is_bar(store, term)) && goals == GOALS_ALL_CALLABLE)
            goals = GOALS_TO_CHANGE;
        else if (!is_variable(term) && !is_callable(term))
            goals = GOALS_WITH_NUMBER;
        size_t first = first_goal_argument(store, term, strict);
        if (first < 2 && !was_visited(&walk, term, NO_VALUE))
            for (size_t index = 2; index-- > first;)
                push_work(store, argument(term, index));
        if (store->work_top == base)
            break;
    }
    if (walk.shared && !is_acyclic(store, body))
        representation_error(store, LIMIT_TERM);
    return goals;
}

/* 7.6.2 a, b */
static Value wrap_variables(Store *store, Value term, bool strict)
{
    Value *base = store->work_top;
    Walk walk = {0};
    Marks converted = {0};
    Value body;
    for (Value *place = &body;; place = pop_work(store).opaque) {
        size_t first = first_goal_argument(store, term, strict);
        Value *known = first < 2 ? result_for(&walk, &converted, term) : NULL;
        if (is_variable(term)) {
            *place = make_term(functor_call, &term);
        } else if (first == 2) {
            *place = term;
        } else if (known && !is_none(*known)) {
            *place = *known;
        } else {
            Functor *functor = is_bar(store, term) ? functor_semicolon : functor_of(term);
            *place = make_binary(functor, argument(term, 0), argument(term, 1));
            if (known)
                *known = *place;
            for (size_t index = 2; index-- > first;) {
                push_work(store, opaque_value(&place->environment[index]));
                push_work(store, argument(term, index));
            }
        }
        if (store->work_top == base)
            return body;
        term = pop_work(store);
    }
}

bool is_converted_body(Store *store, Value term, bool strict)
{
    return survey_goals(store, term, strict) == GOALS_ALL_CALLABLE;
}

bool is_written_body(Store *store, Value node, bool strict)
{
    Value *base = store->work_top;
    Walk walk = {0};
    for (;; node = pop_work(store)) {
        Value goal = node.tag == TAG_NESTED ? molecule(node.nested, NULL) : node;
        if (!is_callable(goal) || is_bar(store, goal)) {
            store->work_top = base;
            return false;
        }
        size_t first = first_goal_argument(store, goal, strict);
        if (first < 2 && !was_visited(&walk, goal, NO_VALUE))
            for (size_t index = first; index < 2; index++)
                push_work(store, goal.skeleton->nodes[index]);
        if (store->work_top == base)
            return true;
    }
}

Value convert_to_body(Store *store, Value term, bool strict)
{
    if (is_callable(term) && first_goal_argument(store, term, strict) == 2)
        return term;
    Goals goals = survey_goals(store, term, strict);
    if (goals == GOALS_WITH_NUMBER)
        type_error(store, TYPE_CALLABLE, term);
    return goals == GOALS_TO_CHANGE ? wrap_variables(store, term, strict) : term;
}

/* A prefix that is left is either no atom or part of a cycle. */
Value require_head(Store *store, Value term, Module **module)
{
    Value head = strip_module(term, module);
    require_callable(store, head);
    if (has_functor(head, functor_colon) && !(*module)->strict) {
        require_atom(store, argument(head, 0));
        representation_error(store, LIMIT_TERM);
    }
    return head;
}

static ClauseParts split(Store *store, Module **body_module, Value term)
{
    term = strip_module(term, body_module);
    bool is_rule = has_functor(term, functor_neck);
    ClauseParts parts = {.module = *body_module, .body = is_rule ? argument(term, 1) : atom_value(atom_true)};
    parts.head = require_head(store, is_rule ? argument(term, 0) : term, &parts.module);
    return parts;
}

ClauseParts split_clause(Store *store, Module *module, Value term)
{
    return split(store, &module, term);
}

static Value body_from(Store *store, const Module *module, const ClauseParts *parts, Value term)
{
    Value body = convert_to_body(store, term, module->strict);
    return module == parts->module || is_this_atom(body, atom_true) ? body : qualify(module, body);
}

ClauseParts convert_to_clause(Store *store, Module *module, Value term)
{
    ClauseParts parts = split(store, &module, term);
    if (!module->strict && is_named(parts.body, "$as_written", 2)) {
        parts.written = body_from(store, module, &parts, argument(parts.body, 0));
        parts.body = argument(parts.body, 1);
    }
    parts.body = body_from(store, module, &parts, parts.body);
    return parts;
}
