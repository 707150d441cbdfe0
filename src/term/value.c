/* The making of compound terms at run time. */
#include "term/atom.h"

#include <string.h>

const Skeleton *make_flat_skeleton(Functor *functor)
{
    require_memory(functor->arity < UINT32_MAX ? 2 * functor->arity * sizeof(Value) : SIZE_MAX);
    Skeleton *flat = allocate(sizeof(Skeleton) + functor->arity * sizeof(Value));
    flat->functor = functor;
    flat->slot_count = (uint32_t)functor->arity;
    flat->flat = true;
    for (size_t slot = 0; slot < functor->arity; slot++)
        flat->nodes[slot] = (Value){.tag = TAG_SLOT, .slot = slot};
    functor->flat = flat;
    return flat;
}

Value make_term(Functor *functor, const Value *arguments)
{
    if (functor->arity == 0)
        return atom_value(functor->name);
    Value term = new_compound(functor);
    for (size_t index = 0; index < functor->arity; index++)
        put(&term.environment[index], get(&arguments[index]));
    return term;
}

Value make_named(const char *name, size_t arity, const Value *arguments)
{
    return make_term(functor_named(atom_named(name), arity), arguments);
}

Value indicator_of(const Functor *functor)
{
    return make_binary(functor_slash, atom_value(functor->name), integer_value((int64_t)functor->arity));
}

bool is_named(Value term, const char *name, size_t arity)
{
    if (arity == 0 ? !is_atom(term) : !is_compound(term) || arity_of(term) != arity)
        return false;
    const Atom *atom = arity == 0 ? term.atom : name_of(term);
    return atom->size == strlen(name) && memcmp(atom->text, name, atom->size) == 0;
}
