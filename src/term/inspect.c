/* Walks that search a term for its variables or its cycles. */
#include "term/inspect.h"
#include "term/copy.h"
#include "term/list.h"
#include "term/minimal.h"
#include "term/pairs.h"
#include "term/unify.h"

/* Pushes what holds the variables of a compound, the leftmost on top. A root skeleton has all of its
 * environment's, in order of first occurrence, so its own nodes need no visit. */
ALWAYS_INLINE void push_open_parts(Store *store, Value compound)
{
    size_t slot_count = compound.skeleton->slot_count;
    for (size_t index = slot_count ? slot_count : arity_of(compound); index-- > 0;) {
        Value part = slot_count ? read_cell(&compound.environment[index]) : argument(compound, index);
        if (is_variable(part) || (is_compound(part) && part.environment))
            push_work(store, part);
    }
}

/* Shows each variable to `found`, at least once and first from left to right, until that returns true. */
ALWAYS_INLINE bool search_variables(Store *store, Walk *walk, Value term,
                                    bool (*found)(Store *, Value, void *), void *context)
{
    Value *base = store->work_top;
    for (term = resolve(term);; term = resolve(pop_work(store))) {
        if (is_variable(term)) {
            if (found(store, term, context)) {
                store->work_top = base;
                return true;
            }
        } else if (is_compound(term) && term.environment && !was_visited(walk, term, NO_VALUE)) {
            push_open_parts(store, term);
        }
        if (store->work_top == base)
            return false;
    }
}

static bool is_any(Store *store, Value variable, void *unused)
{
    return true;
}

bool is_ground(Store *store, Value term)
{
    return !search_variables(store, &(Walk){0}, term, is_any, NULL);
}

static bool is_this(Store *store, Value variable, void *cell)
{
    return variable.cell == cell;
}

bool occurs_in(Store *store, Value variable, Value term)
{
    return search_variables(store, &(Walk){0}, term, is_this, variable.cell);
}

static bool collect(Store *store, Value variable, void *list)
{
    list_add(list, variable);
    mark_variable(store, variable, opaque_value(NULL));
    return false;
}

static bool collect_attributed(Store *store, Value variable, void *list)
{
    if (!is_attributed(variable))
        return false;
    push_work(store, attributes_of(variable));
    return collect(store, variable, list);
}

/* A depth-first search in which a compound is marked 1 while it is on the path, and 0 afterwards. */
static bool has_cycle(Store *store, Value term)
{
    Value *base = store->work_top;
    Marks marks = {0};
    push_work(store, term);
    while (store->work_top != base) {
        term = pop_work(store);
        if (is_none(term)) {
            *mark_of(&marks, pop_work(store), NO_VALUE) = integer_value(0);
        } else if (is_compound(term)) {
            Value *mark = mark_of(&marks, term, NO_VALUE);
            if (is_none(*mark)) {
                *mark = integer_value(1);
                push_work(store, term);
                push_work(store, NO_VALUE);
                push_open_parts(store, term);
            } else if (mark->integer == 1) {
                store->work_top = base;
                return true;
            }
        }
    }
    return false;
}

static bool is_no_variable(Store *store, Value variable, void *unused)
{
    return false;
}

bool is_acyclic(Store *store, Value term)
{
    Walk walk = {0};
    search_variables(store, &walk, term, is_no_variable, NULL);
    return !walk.shared || !has_cycle(store, resolve(term));
}

ALWAYS_INLINE Value list_variables(Store *store, Walk *walk, Value term,
                                   bool (*found)(Store *, Value, void *))
{
    ListBuilder variables = {0};
    Trial trial = begin_trial(store);
    search_variables(store, walk, term, found, &variables);
    undo_trial(store, trial);
    return list_finish(&variables);
}

/* In a cyclic term the order is that of a walk over the minimal term, which enters each compound once. */
ALWAYS_INLINE Value variables_in_order(Store *store, Value term, bool (*found)(Store *, Value, void *))
{
    Walk walk = {0};
    Value variables = list_variables(store, &walk, term, found);
    if (UNLIKELY(walk.shared) && is_cons(variables) && is_cons(tail_of(variables)) &&
        has_cycle(store, resolve(term)))
        return list_variables(store, &(Walk){.shared = true}, minimal_term(store, resolve(term)), found);
    return variables;
}

Value variables_of(Store *store, Value term)
{
    return variables_in_order(store, term, collect);
}

Value attributed_variables_of(Store *store, Value term)
{
    return variables_in_order(store, term, collect_attributed);
}

/* Two variables that meet for the first time get the same mark, which then stands for both. */
static PairVerdict judge_variants(Store *store, Value left, Value right, void *unused)
{
    if (is_variable(left) && is_variable(right)) {
        mark_variable(store, right, opaque_value(left.cell));
        mark_variable(store, left, opaque_value(left.cell));
        return PAIR_AGREES;
    }
    if (compare_outermost(left, right) != 0)
        return PAIR_DIFFERS;
    return is_compound(left) ? PAIR_DESCEND : PAIR_AGREES;
}

/* The two may share variables, so one is renamed. */
bool are_variants(Store *store, Value left, Value right)
{
    left = resolve(left);
    right = renamed_copy(store, right, COPY_PLAIN);
    Trial trial = begin_trial(store);
    PairVerdict verdict = judge_variants(store, left, right, NULL);
    bool agree = verdict == PAIR_DESCEND
                     ? arguments_agree(store, &(Walk){0}, left, right, judge_variants, NULL)
                     : verdict == PAIR_AGREES;
    undo_trial(store, trial);
    return agree;
}
