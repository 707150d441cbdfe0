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

uint32_t layout_end_line(Value layout)
{
    return layout_number(layout, 2);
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
    if (!fact && !is_none(parts->written))
        stored = MAKE(":-", parts->head, parts->body, parts->written);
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

static bool mentions_assignment(Store *store, const Skeleton *root)
{
    Value *base = store->work_top;
    Walk walk = {0};
    for (push_work(store, opaque_value(root)); store->work_top != base;) {
        const Skeleton *skeleton = pop_work(store).opaque;
        if (is_name_of_assignment(skeleton->functor->name)) {
            store->work_top = base;
            return true;
        }
        for (size_t index = 0; index < skeleton->functor->arity; index++) {
            Value node = skeleton->nodes[index];
            if (node.tag == TAG_NESTED && !was_visited(&walk, node, NO_VALUE))
                push_work(store, opaque_value(node.nested));
        }
    }
    return false;
}

void survey_clause(Store *store, Clause *clause)
{
    clause->assigns = !clause->procedure->module->strict && mentions_assignment(store, clause->root);
    clause->is_surveyed = true;
}

Renamed rename_clause(Store *store, const Clause *clause)
{
    Value truth = atom_value(atom_true);
    if (!clause->root)
        return (Renamed){atom_value(clause->procedure->functor->name), truth, NULL};
    Value term = instantiate(store, clause->root);
    Value *variables = term.environment;
    if (has_flat_terms(clause))
        term = unshare(store, term);
    if (is_fact(clause))
        return (Renamed){term, truth, variables};
    return (Renamed){argument(term, 0), argument(term, 1), variables};
}

Value written_body(const Clause *clause, const Renamed *renamed)
{
    if (is_fact(clause) || clause->root->functor == functor_neck)
        return renamed->body;
    return argument(molecule(clause->root, renamed->variables), 2);
}

Value origin_of_clause(const Clause *clause, const Renamed *renamed)
{
    const Source *source = clause->source;
    if (!source)
        return named("none");
    ListBuilder names = {0};
    for (size_t slot = 0; source->variable_names && slot < variable_count(clause); slot++)
        if (source->variable_names[slot])
            list_add(&names, make_binary(functor_equal, atom_value(source->variable_names[slot]),
                                         read_cell(&renamed->variables[slot])));
    Value line = integer_value(source->line);
    Value column = integer_value(source->column);
    Value layout = is_fact(clause) || is_none(source->body_layout)
                       ? MAKE("at", line, column, line, column)
                       : MAKE("at", line, column, line, column, empty_list(), source->body_layout);
    return MAKE("origin", atom_value(source->file), layout, list_finish(&names));
}
