/* Keeping a copy of S that can be shown.
 *
 * The real stack is not fit to print, for two reasons. Its terms are shared, so a goal in an old state shows
 * the bindings of now, not those that it had. And between the standard's states lie lean ones, of built-ins
 * and of the top level, that a student should never see. So each literal state is turned into a row of text
 * at the moment when it is pushed, and gets the number that it has in the standard's tables:
 *
 *     the real S                      the mirror
 *     literal   q(X)           -->    2   (q(X), 0)
 *     lean      findall's own
 *     literal   findall(...)   -->    1   (findall(...), 0)
 *     lean      the top level
 *
 * A row never changes, and points to the one below it. A step that changes the top state makes a new row. So
 * a recording of thousands of steps shares nearly all its rows, and any earlier stack can be shown again. */
#include "explain/mirror.h"
#include "engine/control.h"
#include "engine/handover.h"
#include "term/list.h"

#include <assert.h>

void start_mirror(Mirror *mirror, const State *base)
{
    mirror->base = base;
    mirror->levels = make_room(NULL, 0, &mirror->capacity, sizeof(Level));
    mirror->levels[0] = (Level){base};
}

size_t index_at_or_below(const Mirror *mirror, const State *state)
{
    size_t low = 0;
    size_t high = mirror->depth;
    while (low < high) {
        size_t middle = (low + high + 1) / 2;
        if (mirror->levels[middle].state <= state)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}

/* ---- Decorated subgoals */

Subgoals visible_subgoals(Subgoals subgoals)
{
    for (;; subgoals = rest_of(subgoals.frame)) {
        assert(subgoals.frame);
        if (subgoals.goal != &end_of_catch_node && subgoals.goal != &soft_commit_node)
            return subgoals;
    }
}

/* Lean frames too, down to the first goal of the process. */
static bool has_rest(Subgoals subgoals)
{
    return subgoals.frame->parent != NULL;
}

size_t enclosing_builtin(const Mirror *mirror, Subgoals subgoals)
{
    for (; has_rest(subgoals); subgoals = rest_of(subgoals.frame))
        if (subgoals.goal == &end_of_builtin_node)
            return index_at_or_below(mirror, subgoals.frame->cutparent);
    return 0;
}

static size_t count_literal_subgoals(Subgoals subgoals)
{
    size_t count = 0;
    for (; has_rest(subgoals); subgoals = rest_of(subgoals.frame))
        count += subgoals.goal->kind == GOAL_LITERAL;
    return count;
}

/* The standard's model leaves out the built-ins that run goals. Such a goal is shown with the cutparent that
 * call/1 would give it, the state below the built-in's (D15). */
static size_t cutparent_index(const Mirror *mirror, const State *cutparent)
{
    size_t index = index_at_or_below(mirror, cutparent);
    if (index == 0 || index == mirror->depth)
        return index;
    const Level *above = &mirror->levels[index + 1];
    return above->row->contents->inside == index && cutparent < above->state - 1 ? index - 1 : index;
}

static void read_goals(Mirror *mirror, Contents *contents, Subgoals subgoals)
{
    size_t capacity = 0;
    for (; subgoals.goal->kind == GOAL_LITERAL; subgoals = visible_subgoals(rest_of(subgoals.frame))) {
        if (contents->goal_count == MOST_GOALS && !mirror->scribe.for_tools) {
            contents->omitted_goals++;
            continue;
        }
        Subgoal subgoal = top_subgoal(subgoals);
        contents->goals = make_room(contents->goals, contents->goal_count, &capacity, sizeof(SubgoalText));
        contents->goals[contents->goal_count++] =
            (SubgoalText){goal_text(&mirror->scribe, resolve(subgoal.activator)),
                          cutparent_index(mirror, subgoal.cutparent)};
    }
}

/* A goal that was put together at run time stands where the goal that called it does. */
static SourcePlace place_of(Mirror *mirror, Subgoal subgoal, size_t inside, SourcePlace caller)
{
    if (!subgoal.clause)
        return inside ? mirror->levels[inside].row->contents->place : (SourcePlace){0};
    SourcePlace place = {clause_text(&mirror->scribe, subgoal.clause)};
    if (!layout_line(subgoal.layout))
        return caller.clause == place.clause ? caller : place;
    for (size_t index = 0; index < LAYOUT_POSITIONS; index++)
        place.positions[index] = (uint32_t)argument(subgoal.layout, index).integer;
    return place;
}

/* ---- Substitutions */

static void add_binding(Mirror *mirror, Bindings *bindings, size_t *capacity, Atom *variable, Value value)
{
    if (bindings->count == MOST_BINDINGS && !mirror->scribe.for_tools) {
        bindings->omitted++;
        return;
    }
    bindings->items = make_room(bindings->items, bindings->count, capacity, sizeof(Binding));
    bindings->items[bindings->count++] = (Binding){variable, value_text(&mirror->scribe, value)};
}

/* NULL unless the entry records the binding of a variable that has been shown. */
static Atom *bound_variable(Mirror *mirror, const TrailEntry *entry)
{
    if (is_unbound(trailed_cell(entry)))
        return NULL;
    if (!(entry->cell & 1))
        return name_by_birth(&mirror->scribe, entry->birth);
    const Value *old = &entry->assignment->old;
    return old->tag == TAG_ATTRIBUTED ? name_by_birth(&mirror->scribe, birth_of(old)) : NULL;
}

/* A variable that is bound to one without a name passes its own on, so there is no binding to show. */
static bool stays_itself(Mirror *mirror, Atom *variable, Value value)
{
    if (is_variable(value) && !name_by_birth(&mirror->scribe, birth_of(value.cell)))
        give_name(&mirror->scribe, value.cell, variable);
    return is_variable(value) && name_by_birth(&mirror->scribe, birth_of(value.cell)) == variable;
}

Bindings bindings_since(Mirror *mirror, const TrailEntry *mark)
{
    Bindings bindings = {0};
    size_t capacity = 0;
    Walk seen = {0}; /* one name may have several entries */
    for (const TrailEntry *entry = mark; entry < mirror->scribe.store->trail_top; entry++) {
        Atom *variable = bound_variable(mirror, entry);
        Value value = variable ? read_cell(trailed_cell(entry)) : NO_VALUE;
        if (variable && !stays_itself(mirror, variable, value) &&
            !record_visit(&seen, atom_value(variable), NO_VALUE))
            add_binding(mirror, &bindings, &capacity, variable, value);
    }
    return bindings;
}

static Bindings query_values(Mirror *mirror)
{
    Bindings bindings = {0};
    size_t capacity = 0;
    for (Value rest = mirror->scribe.query; is_cons(rest); rest = tail_of(rest)) {
        Atom *variable = argument(head_of(rest), 0).atom;
        Value value = argument(head_of(rest), 1);
        if (!stays_itself(mirror, variable, value))
            add_binding(mirror, &bindings, &capacity, variable, value);
    }
    return bindings;
}

/* ---- Rows */

static Row *new_top_row(Mirror *mirror, Row row)
{
    Row *copy = allocate(sizeof *copy);
    *copy = row;
    top_level(mirror)->row = copy;
    return copy;
}

Level *push_level(Mirror *mirror, const State *state, SourcePlace place)
{
    Subgoals subgoals = visible_subgoals(state->subgoals);
    Level below = *top_level(mirror);
    Contents *contents = allocate(sizeof *contents);
    contents->domains = below.balance.domains;
    contents->inside = enclosing_builtin(mirror, subgoals);
    contents->remaining = count_literal_subgoals(subgoals);
    contents->inherits = below.row && (below.row->contents->inherits || below.row->contents->added.count);

    mirror->levels = make_room(mirror->levels, mirror->depth + 1, &mirror->capacity, sizeof(Level));
    mirror->levels[++mirror->depth] = (Level){state, .balance = below.balance};
    new_top_row(mirror, (Row){below.row, mirror->depth, contents, BI_NIL});
    contents->added = bindings_since(mirror, below.state->substitution);
    read_goals(mirror, contents, subgoals);
    contents->values = query_values(mirror);
    if (contents->goal_count > 0) {
        top_level(mirror)->frame = subgoals.frame;
        contents->place = place_of(mirror, top_subgoal(subgoals), contents->inside, place);
    }
    return top_level(mirror);
}

void set_bi(Mirror *mirror, BacktrackInformation bi)
{
    new_top_row(mirror, *top_level(mirror)->row)->bi = bi;
}

void set_clauses(Mirror *mirror, const Call *call, size_t first)
{
    const Row *row = top_level(mirror)->row;
    if (row->bi != BI_UP || row->clause != first)
        new_top_row(mirror, (Row){row->below, row->index, row->contents, BI_UP, call, first});
}

/* The top state must not have been selected yet, or else is to be again. */
static Contents *new_top_contents(Mirror *mirror)
{
    const Row *row = top_level(mirror)->row;
    Contents *contents = allocate(sizeof *contents);
    *contents = *row->contents;
    new_top_row(mirror, (Row){row->below, row->index, contents, BI_NIL});
    return contents;
}

void set_balance(Mirror *mirror, Balance balance)
{
    Level *level = top_level(mirror);
    level->balance = balance;
    if (level->row->contents->domains.items != balance.domains.items)
        new_top_contents(mirror)->domains = balance.domains;
}

void replace_activator(Mirror *mirror, Value activator)
{
    const Row *row = top_level(mirror)->row;
    Contents *contents = new_top_contents(mirror);
    contents->goals = allocate_array(contents->goal_count, sizeof(SubgoalText));
    for (size_t index = 0; index < contents->goal_count; index++)
        contents->goals[index] = row->contents->goals[index];
    contents->goals[0].activator = goal_text(&mirror->scribe, activator);
}
