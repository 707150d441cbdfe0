/* Stored terms: a term turned into a skeleton, which no binding can change, and back. */
#ifndef TERM_SKELETON_H
#define TERM_SKELETON_H

#include "term/atom.h"
#include "term/store.h"

/* Returns a molecule equal to `compound`, with a root skeleton whose environment holds references to the
 * term's variables in order of first occurrence. A cyclic term raises representation_error(term). */
Value abstract(Store *store, Value compound);

/* A skeleton made by abstract() with one of these functors has room after its nodes for the engine to keep a
 * plan. */
static inline bool may_be_annotated(const Functor *functor)
{
    return functor == functor_comma || functor == functor_semicolon || functor == functor_if_then;
}

/* A renamed copy of the term that a root skeleton stands for. Its variables are born in the order of their
 * slots. */
static inline Value instantiate(Store *store, const Skeleton *root)
{
    Value *environment = root->slot_count ? allocate_granules(root->slot_count) : NULL;
    for (size_t slot = 0; slot < root->slot_count; slot++)
        init_variable(store, &environment[slot]);
    return molecule(root, environment);
}

#endif
