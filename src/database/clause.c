/* Storing a clause with its source positions, and renaming it (7.6.3, 7.6.4). */
#include "database/procedure.h"
#include "term/list.h"
#include "term/skeleton.h"
#include "term/walk.h"

static uint32_t layout_number(Value layout, size_t index)
{
    if (!is_compound(layout) || arity_of(layout) < LAYOUT_POSITIONS)
        return 0;
    Value number = argument(layout, index);
    return is_small_integer(number) ? (uint32_t)number.integer : 0;
}

uint32_t layout_line(Value layout)
{
    return layout_number(layout, 0);
}

uint32_t layout_column(Value layout)
{
    return layout_number(layout, 1);
}

static size_t inner_goal_count(Value goal)
{
    if (!is_compound(goal))
        return 0;
    const Functor *functor = functor_of(goal);
    return is_control_pair(functor, false) || functor == functor_colon || functor == functor_not
               ? functor->arity
               : 0;
}

/* The layout of a body without those of the goals' arguments, which would outweigh the clause. */
static Value prune_layout(Store *store, Value goal, Value layout)
{
    Value *base = store->work_top;
    Value pruned;
    for (Value *place = &pruned;; place = pop_work(store).opaque) {
        *place = empty_list();
        if (layout_line(layout)) {
            size_t count = inner_goal_count(goal);
            *place = new_compound(functor_named(name_of(layout), LAYOUT_POSITIONS + count));
            for (size_t index = 0; index < LAYOUT_POSITIONS; index++)
                place->environment[index] = integer_value(layout_number(layout, index));
            for (size_t index = count; index-- > 0;) {
                push_work(store, opaque_value(&place->environment[LAYOUT_POSITIONS + index]));
                push_work(store, argument(goal, index));
                push_work(store, argument_layout(layout, index));
            }
        }
        if (store->work_top == base)
            return pruned;
        layout = pop_work(store);
        goal = pop_work(store);
    }
}

static Atom **names_by_slot(Store *store, Value stored, Value variable_names)
{
    size_t count = is_compound(stored) ? stored.skeleton->slot_count : 0;
    if (count == 0)
        return NULL;
    Atom **names = (Atom **)allocate_array(count, sizeof(Atom *));
    Trial trial = begin_trial(store);
    for (size_t slot = 0; slot < count; slot++)
        mark_variable(store, stored.environment[slot], opaque_value((const void *)&names[slot]));
    for (size_t left = list_prefix(variable_names).length; left > 0; left--) {
        Value pair = head_of(variable_names);
        if (has_functor(pair, functor_equal) && is_atom(argument(pair, 0)) &&
            argument(pair, 1).tag == TAG_OPAQUE)
            *(Atom **)argument(pair, 1).opaque = argument(pair, 0).atom;
        variable_names = tail_of(variable_names);
    }
    undo_trial(store, trial);
    return names;
}

static const Source *new_source(Store *store, Value stored, Value body, const Origin *origin)
{
    Source *source = allocate(sizeof(Source));
    source->file = origin->file;
    source->line = layout_line(origin->layout);
    source->column = layout_column(origin->layout);
    source->variable_names = names_by_slot(store, stored, origin->variable_names);
    source->body_layout = is_this_atom(body, atom_true)
                              ? empty_list()
                              : prune_layout(store, body, argument_layout(origin->layout, 1));
    return source;
}

Clause *new_clause(Store *store, const ClauseParts *parts, const Origin *origin)
{
    bool fact = is_this_atom(parts->body, atom_true);
    Value stored = fact ? parts->head : make_binary(functor_neck, parts->head, parts->body);
    Clause *clause = allocate(sizeof(Clause));
    clause->died = ALIVE;
    if (is_compound(stored)) {
        stored = abstract(store, stored);
        Value head = fact ? stored : argument(stored, 0);
        clause->root = stored.skeleton;
        clause->head = is_compound(head) ? head.skeleton : NULL;
    }
    if (origin)
        clause->source = new_source(store, stored, parts->body, origin);
    return clause;
}

Renamed rename_clause(Store *store, const Clause *clause)
{
    Value truth = atom_value(atom_true);
    if (!clause->root)
        return (Renamed){atom_value(clause->procedure->functor->name), truth, NULL};
    Value term = instantiate(store, clause->root);
    if (is_fact(clause))
        return (Renamed){term, truth, term.environment};
    return (Renamed){argument(term, 0), argument(term, 1), term.environment};
}
