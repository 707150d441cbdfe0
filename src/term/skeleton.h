/* Stored terms: a term turned into a skeleton, which no binding can change, and back. */
#ifndef TERM_SKELETON_H
#define TERM_SKELETON_H

#include "term/atom.h"
#include "term/store.h"

/* Returns a molecule equal to `compound`, with a root skeleton whose environment holds references to the
 * term's variables in order of first occurrence. A cyclic term raises representation_error(term). */
Value abstract(Store *store, Value compound);

/* A renamed copy of the term that a root skeleton stands for. Its variables are born in the order of their
 * slots. */
static inline Value instantiate(Store *store, const Skeleton *root)
{
    Value *environment = root->slot_count ? allocate_granules(root->slot_count) : NULL;
    for (size_t slot = 0; slot < root->slot_count; slot++)
        init_variable(store, &environment[slot]);
    return molecule(root, environment);
}

/* The root skeleton [C1, ..., Cn | V0] for one or more codes. */
const Skeleton *partial_list_skeleton(const int32_t *codes, size_t count);

/* f(_, ..., _) */
static inline Value most_general_term(Store *store, Functor *functor)
{
    Value term = new_compound(functor);
    for (size_t index = 0; index < functor->arity; index++)
        init_variable(store, &term.environment[index]);
    return term;
}

/* A skeleton never changes, but some have room after their nodes for a *note*: a pointer, NULL at first, to
 * something that has been worked out about them. A nested skeleton notes its excerpt. Any other has room only
 * if it may be the body of a goal, and leaves the note to the engine. */
ALWAYS_INLINE void **note_of(const Skeleton *skeleton)
{
    return (void **)&skeleton->nodes[skeleton->functor->arity];
}

static inline bool may_be_body(const Functor *functor)
{
    return functor == functor_comma || functor == functor_semicolon || functor == functor_if_then;
}

/* A subterm of a stored term, ready to be used by itself. In the clause
 *
 *     append([X|Xs], Ys, [X|Zs]) :- append(Xs, Ys, Zs).
 *
 * X, Xs, Ys and Zs have the slots 0 to 3. The excerpt of [X|Zs] is the skeleton [V0|V1] with the slots 0 and
 * 3. A molecule made from it has an environment of two cells, and so keeps neither Xs nor Ys alive. */
typedef struct {
    const Skeleton *skeleton; /* a root */
    uint32_t slots[];         /* for each of its variables, the slot that it has in the whole term */
} Excerpt;

RARE const Excerpt *make_excerpt(Store *store, const Skeleton *nested);

ALWAYS_INLINE const Excerpt *excerpt_of(Store *store, const Skeleton *nested)
{
    const Excerpt *excerpt = *note_of(nested);
    return LIKELY(excerpt) ? excerpt : make_excerpt(store, nested);
}

#endif
