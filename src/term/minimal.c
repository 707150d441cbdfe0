/* Finding the compounds of a cyclic term that are identical.
 *
 * A term is an automaton: its compounds are the states, and each argument that is a compound is an edge, with
 * its position as the label. Making that minimal is Hopcroft's problem, solved here by the method of Valmari
 * and Lehtinen. Compounds that look alike start in one class, and so do edges with the same label. A class of
 * edges then splits the compounds that have one of them from those that do not, and a class of compounds
 * splits the edges that lead into it from those that do not, until nothing changes. Only the smaller half of
 * a split class has to be used again, so n edges take n log n steps. */
#include "term/minimal.h"
#include "term/unify.h"
#include "term/walk.h"

#include <stdlib.h>

/* ---- Classes of the numbers from 0. Each is a stretch of `members`, with the chosen ones first. */

typedef struct {
    size_t first;
    size_t chosen;
    size_t end;
} Class;

typedef struct {
    size_t *members;
    size_t *place_of;
    size_t *class_of;
    Class *classes;
    size_t count;
    size_t *touched; /* the classes that have a chosen member */
    size_t touched_count;
} Partition;

static size_t *new_numbers(size_t count)
{
    return allocate_bytes(count * sizeof(size_t));
}

/* The classes are the runs of equal items in a sorted array. */
static Partition partition_of(const void *items, size_t count, size_t size,
                              int (*compare)(const void *, const void *))
{
    Partition all = {new_numbers(count), new_numbers(count), new_numbers(count),
                     allocate_bytes(count * sizeof(Class)), .touched = new_numbers(count)};
    const char *item = items;
    for (size_t number = 0; number < count; number++, item += size) {
        if (number == 0 || compare(item - size, item) != 0)
            all.classes[all.count++] = (Class){number, 0, number};
        all.classes[all.count - 1].end++;
        all.members[number] = all.place_of[number] = number;
        all.class_of[number] = all.count - 1;
    }
    return all;
}

static void put_member(Partition *all, size_t number, size_t place)
{
    all->members[place] = number;
    all->place_of[number] = place;
}

/* At most once for a number between two splits. */
static void choose(Partition *all, size_t number)
{
    Class *group = &all->classes[all->class_of[number]];
    if (group->chosen == 0)
        all->touched[all->touched_count++] = all->class_of[number];
    size_t place = group->first + group->chosen++;
    put_member(all, all->members[place], all->place_of[number]);
    put_member(all, number, place);
}

/* Parts the chosen members of each class from the others. The smaller half becomes a new class. */
static void split(Partition *all)
{
    while (all->touched_count > 0) {
        Class *group = &all->classes[all->touched[--all->touched_count]];
        Class chosen = {group->first, 0, group->first + group->chosen};
        Class others = {chosen.end, 0, group->end};
        bool few_are_chosen = group->chosen <= others.end - others.first;
        Class smaller = few_are_chosen ? chosen : others;
        *group = few_are_chosen ? others : chosen;
        if (smaller.first == smaller.end)
            continue;
        for (size_t place = smaller.first; place < smaller.end; place++)
            all->class_of[all->members[place]] = all->count;
        all->classes[all->count++] = smaller;
    }
}

/* ---- The automaton */

typedef struct {
    size_t label;
    size_t from;
    size_t to;
    size_t next_in; /* another edge to the same compound, or NO_EDGE */
} Edge;

#define NO_EDGE SIZE_MAX

typedef struct {
    Value *compounds; /* sorted by compare_looks */
    size_t count;
    Marks numbers;
    Edge *edges; /* sorted by label */
    size_t edge_count;
    size_t *first_in;
} Graph;

/* By all but the arguments that are compounds in both. */
static int compare_looks(const void *one, const void *other)
{
    Value left = *(const Value *)one;
    Value right = *(const Value *)other;
    int order = compare_outermost(left, right);
    for (size_t index = 0; order == 0 && index < arity_of(left); index++)
        if (!is_compound(argument(left, index)) || !is_compound(argument(right, index)))
            order = compare_outermost(argument(left, index), argument(right, index));
    return order;
}

static int compare_labels(const void *one, const void *other)
{
    const Edge *left = one;
    const Edge *right = other;
    return (left->label > right->label) - (left->label < right->label);
}

static size_t number_of(Graph *graph, Value compound)
{
    return mark_of(&graph->numbers, compound, NO_VALUE)->slot;
}

static void add_compound(Graph *graph, size_t *capacity, Value compound)
{
    Value *mark = mark_of(&graph->numbers, compound, NO_VALUE);
    if (!is_none(*mark))
        return;
    *mark = opaque_value(NULL);
    graph->compounds = make_room(graph->compounds, graph->count, capacity, sizeof(Value));
    graph->compounds[graph->count++] = compound;
}

static void find_compounds(Graph *graph, Value root)
{
    size_t capacity = 0;
    add_compound(graph, &capacity, root);
    for (size_t done = 0; done < graph->count; done++) {
        for (size_t index = 0; index < arity_of(graph->compounds[done]); index++) {
            Value part = argument(graph->compounds[done], index);
            if (is_compound(part)) {
                add_compound(graph, &capacity, part);
                graph->edge_count++;
            }
        }
    }
    qsort(graph->compounds, graph->count, sizeof(Value), compare_looks);
    for (size_t number = 0; number < graph->count; number++)
        mark_of(&graph->numbers, graph->compounds[number], NO_VALUE)->slot = number;
}

static void find_edges(Graph *graph)
{
    Edge *edge = graph->edges = allocate_bytes(graph->edge_count * sizeof(Edge));
    graph->first_in = new_numbers(graph->count);
    for (size_t from = 0; from < graph->count; from++) {
        graph->first_in[from] = NO_EDGE;
        for (size_t index = 0; index < arity_of(graph->compounds[from]); index++)
            if (is_compound(argument(graph->compounds[from], index)))
                *edge++ = (Edge){index, from, number_of(graph, argument(graph->compounds[from], index))};
    }
    qsort(graph->edges, graph->edge_count, sizeof(Edge), compare_labels);
    for (size_t number = 0; number < graph->edge_count; number++) {
        edge = &graph->edges[number];
        edge->next_in = graph->first_in[edge->to];
        graph->first_in[edge->to] = number;
    }
}

static void split_by_edges(const Graph *graph, Partition *compounds, const Partition *edges, Class group)
{
    for (size_t place = group.first; place < group.end; place++)
        choose(compounds, graph->edges[edges->members[place]].from);
    split(compounds);
}

static void split_by_compounds(const Graph *graph, Partition *edges, const Partition *compounds, Class group)
{
    for (size_t place = group.first; place < group.end; place++)
        for (size_t in = graph->first_in[compounds->members[place]]; in != NO_EDGE;
             in = graph->edges[in].next_in)
            choose(edges, in);
    split(edges);
}

static Partition identical_compounds(Store *store, const Graph *graph)
{
    Partition compounds = partition_of(graph->compounds, graph->count, sizeof(Value), compare_looks);
    Partition edges = partition_of(graph->edges, graph->edge_count, sizeof(Edge), compare_labels);
    for (size_t edges_used = 0, compounds_used = 0; edges_used < edges.count;) {
        check_interrupt(store);
        split_by_edges(graph, &compounds, &edges, edges.classes[edges_used++]);
        while (compounds_used < compounds.count)
            split_by_compounds(graph, &edges, &compounds, compounds.classes[compounds_used++]);
    }
    return compounds;
}

Value minimal_term(Store *store, Value compound)
{
    Graph graph = {0};
    find_compounds(&graph, compound);
    find_edges(&graph);
    Partition all = identical_compounds(store, &graph);

    Value *made = allocate_array(all.count, sizeof(Value));
    for (size_t group = 0; group < all.count; group++)
        made[group] = new_compound(functor_of(graph.compounds[all.members[all.classes[group].first]]));
    for (size_t group = 0; group < all.count; group++) {
        Value model = graph.compounds[all.members[all.classes[group].first]];
        for (size_t index = 0; index < arity_of(model); index++) {
            Value part = argument(model, index);
            put(&made[group].environment[index],
                is_compound(part) ? made[all.class_of[number_of(&graph, part)]] : part);
        }
    }
    return made[all.class_of[number_of(&graph, compound)]];
}
