/* Turning a term into a skeleton. */
#include "term/skeleton.h"
#include "term/error.h"
#include "term/inspect.h"
#include "term/walk.h"

typedef struct {
    Store *store;
    Walk walk;
    Marks *nodes; /* of the compounds finished, once the term is known to share some; else NULL */
    size_t slot_count;
} Abstractor;

static Skeleton *new_skeleton(Functor *functor)
{
    Skeleton *skeleton =
        allocate(sizeof(Skeleton) + (functor->arity + may_be_annotated(functor)) * sizeof(Value));
    skeleton->functor = functor;
    return skeleton;
}

static Value finished_node(const Skeleton *skeleton)
{
    for (size_t index = 0; index < skeleton->functor->arity; index++)
        if (skeleton->nodes[index].tag == TAG_SLOT || skeleton->nodes[index].tag == TAG_NESTED)
            return (Value){.tag = TAG_NESTED, .nested = skeleton};
    return molecule(skeleton, NULL);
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

/* Without `nodes` it gives up, and returns NULL, on finding that the term shares a compound. */
static Skeleton *build_skeleton(Abstractor *abstractor, Value term)
{
    Store *store = abstractor->store;
    Value *base = store->work_top;
    Skeleton *skeleton = new_skeleton(functor_of(term));
    size_t index = 0;
    for (;;) {
        if (index == arity_of(term)) {
            if (store->work_top == base)
                return skeleton;
            Value node = finished_node(skeleton);
            if (abstractor->nodes)
                *mark_of(abstractor->nodes, term, NO_VALUE) = node;
            index = pop_work(store).slot;
            skeleton = pop_work(store).opaque;
            term = pop_work(store);
            skeleton->nodes[index++] = node;
            continue;
        }
        Value part = argument(term, index);
        Value node = known_node(abstractor, part);
        if (!is_none(node)) {
            put(&skeleton->nodes[index++], node);
            continue;
        }
        if (!abstractor->nodes && was_visited(&abstractor->walk, part, NO_VALUE)) {
            store->work_top = base;
            return NULL;
        }
        push_work(store, term);
        push_work(store, opaque_value(skeleton));
        push_work(store, integer_value((int64_t)index));
        term = part;
        skeleton = new_skeleton(functor_of(term));
        index = 0;
    }
}

static bool is_flat(const Skeleton *root)
{
    for (size_t index = 0; index < root->functor->arity; index++)
        if (root->nodes[index].tag != TAG_SLOT || root->nodes[index].slot != index)
            return false;
    return true;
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
    root->slot_count = (uint32_t)abstractor.slot_count;
    root->flat = is_flat(root);

    /* The trail lists the variables in the order of their slots. */
    Value *environment = root->slot_count ? allocate_granules(root->slot_count) : NULL;
    for (size_t slot = 0; slot < root->slot_count; slot++)
        put(&environment[slot], reference_to(trailed_cell(&trial.mark[slot])));
    undo_trial(store, trial);
    return molecule(root, environment);
}
