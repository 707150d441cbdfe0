/* Turning a term, or a part of a skeleton, into a skeleton. */
#include "term/skeleton.h"
#include "term/error.h"
#include "term/inspect.h"
#include "term/walk.h"

#include <assert.h>
#include <string.h>

typedef struct {
    Store *store;
    Walk walk;
    Marks *nodes;      /* of the compounds finished, once the term is known to share some; else NULL */
    Marks *renumbered; /* in making an excerpt: the new node for each slot met; else NULL */
    uint32_t *slots;   /* and those slots, in order */
    size_t capacity;
    size_t slot_count;
} Abstractor;

/* Takes the nodes of a compound's arguments off the work stack, and returns the node for the compound. */
static Value finish_compound(Store *store, Functor *functor, bool is_root)
{
    size_t arity = functor->arity;
    Value *nodes = store->work_top - arity;
    bool is_open = false;
    size_t size = 1;
    for (size_t index = 0; index < arity; index++) {
        if (nodes[index].tag != TAG_SLOT && nodes[index].tag != TAG_NESTED)
            continue;
        is_open = true;
        size += nodes[index].tag == TAG_NESTED ? nodes[index].nested->size : 0;
    }
    bool has_note = (is_open && !is_root) || may_be_body(functor);
    Skeleton *skeleton = allocate(sizeof(Skeleton) + (arity + has_note) * sizeof(Value));
    skeleton->functor = functor;
    skeleton->size = size < UINT8_MAX ? (uint8_t)size : UINT8_MAX;
    for (size_t index = 0; index < arity; index++)
        put(&skeleton->nodes[index], get(&nodes[index]));
    store->work_top = nodes;
    return is_open || is_root ? (Value){.tag = TAG_NESTED, .nested = skeleton} : molecule(skeleton, NULL);
}

static Value renumber(Abstractor *abstractor, Value slot)
{
    Value *node = mark_of(abstractor->renumbered, slot, NO_VALUE);
    if (is_none(*node)) {
        abstractor->slots =
            make_room(abstractor->slots, abstractor->slot_count, &abstractor->capacity, sizeof(uint32_t));
        abstractor->slots[abstractor->slot_count] = (uint32_t)slot.slot;
        *node = (Value){.tag = TAG_SLOT, .slot = abstractor->slot_count++};
    }
    return *node;
}

ALWAYS_INLINE Value part_of(Abstractor *abstractor, Value compound, size_t index)
{
    const Value *node = &compound.skeleton->nodes[index];
    if (UNLIKELY(abstractor->renumbered) && node->tag == TAG_SLOT)
        return renumber(abstractor, *node);
    return argument(compound, index);
}

/* The node for a term, or NO_VALUE for a compound that must be entered. A variable is marked by its own node.
 */
ALWAYS_INLINE Value known_node(Abstractor *abstractor, Value term)
{
    if (is_variable(term)) {
        Value node = {.tag = TAG_SLOT, .slot = abstractor->slot_count++};
        mark_variable(abstractor->store, term, node);
        return node;
    }
    if (!is_compound(term) || !term.environment)
        return term;
    return abstractor->nodes ? *mark_of(abstractor->nodes, term, NO_VALUE) : NO_VALUE;
}

static bool is_flat(const Skeleton *root)
{
    for (size_t index = 0; index < root->functor->arity; index++)
        if (root->nodes[index].tag != TAG_SLOT || root->nodes[index].slot != index)
            return false;
    return true;
}

static Skeleton *finish_root(const Abstractor *abstractor, Skeleton *root)
{
    root->slot_count = (uint32_t)abstractor->slot_count;
    root->flat = is_flat(root);
    return root;
}

/* Without `nodes` it gives up, and returns NULL, on finding that the term shares a compound. */
static Skeleton *build_skeleton(Abstractor *abstractor, Value term)
{
    Store *store = abstractor->store;
    Value *base = store->work_top;
    for (size_t index = 0;;) {
        if (index == arity_of(term)) {
            bool is_root = store->work_top - index == base;
            Value node = finish_compound(store, functor_of(term), is_root);
            if (is_root)
                return finish_root(abstractor, (Skeleton *)node.nested);
            if (abstractor->nodes)
                *mark_of(abstractor->nodes, term, NO_VALUE) = node;
            index = pop_work(store).slot;
            term = pop_work(store);
            push_work(store, node);
            continue;
        }
        Value part = part_of(abstractor, term, index++);
        Value node = known_node(abstractor, part);
        if (!is_none(node)) {
            push_work(store, node);
            continue;
        }
        if (!abstractor->nodes && was_visited(&abstractor->walk, part, NO_VALUE)) {
            store->work_top = base;
            return NULL;
        }
        push_work(store, term);
        push_work(store, integer_value((int64_t)index));
        term = part;
        index = 0;
    }
}

Value abstract(Store *store, Value compound)
{
    if (!compound.environment)
        return compound;
    Abstractor abstractor = {.store = store};
    Trial trial = begin_trial(store);
    Skeleton *root = build_skeleton(&abstractor, compound);
    if (!root) {
        undo_to(store, trial.mark);
        if (!is_acyclic(store, compound))
            representation_error(store, LIMIT_TERM);
        Marks nodes = {0};
        abstractor = (Abstractor){.store = store, .nodes = &nodes};
        root = build_skeleton(&abstractor, compound);
    }

    /* The trail lists the variables in the order of their slots. */
    Value *environment = root->slot_count ? allocate_granules(root->slot_count) : NULL;
    for (size_t slot = 0; slot < root->slot_count; slot++)
        put(&environment[slot], reference_to(trailed_cell(&trial.mark[slot])));
    undo_trial(store, trial);
    return molecule(root, environment);
}

const Excerpt *make_excerpt(Store *store, const Skeleton *nested)
{
    Value unread; /* a dummy environment, without which the term would look ground */
    Value term = molecule(nested, &unread);
    Marks renumbered = {0};
    Marks nodes = {0};
    Abstractor abstractor = {store, .renumbered = &renumbered};
    Skeleton *root = build_skeleton(&abstractor, term);
    if (!root) {
        abstractor.nodes = &nodes;
        root = build_skeleton(&abstractor, term);
    }

    Excerpt *excerpt = allocate(sizeof(Excerpt) + root->slot_count * sizeof(uint32_t));
    excerpt->skeleton = root;
    assert(abstractor.slots); /* a nested skeleton has a variable */
    memcpy(excerpt->slots, abstractor.slots, root->slot_count * sizeof(uint32_t));
    return *note_of(nested) = excerpt;
}

const Skeleton *partial_list_skeleton(const int32_t *codes, size_t count)
{
    Skeleton *cell = NULL;
    Value tail = {.tag = TAG_SLOT, .slot = 0};
    for (size_t size = 1; size <= count; size++) {
        cell = allocate(sizeof(Skeleton) + (functor_list->arity + 1) * sizeof(Value));
        cell->functor = functor_list;
        cell->size = size < UINT8_MAX ? (uint8_t)size : UINT8_MAX;
        cell->slot_count = size == count;
        put(&cell->nodes[0], integer_value(codes[count - size]));
        put(&cell->nodes[1], tail);
        tail = (Value){.tag = TAG_NESTED, .nested = cell};
    }
    return cell;
}
