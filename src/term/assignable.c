/* Flat copies of shared terms. */
#include "term/assignable.h"
#include "term/walk.h"

bool all_terms_are_flat;
void (*on_flat_terms)(void);

void make_all_terms_flat(void)
{
    all_terms_are_flat = true;
    if (on_flat_terms)
        on_flat_terms();
}

Value unshare(Store *store, Value term)
{
    if (!is_compound(term))
        return term;
    Value *base = store->work_top;
    Walk walk = {0};
    Marks copies = {0};
    Value result = NO_VALUE;
    push_work(store, opaque_value(&result));
    push_work(store, term);
    while (store->work_top != base) {
        term = pop_work(store);
        Value *place = pop_work(store).opaque;
        Value *known = result_for(&walk, &copies, term);
        if (known && !is_none(*known)) {
            put(place, *known);
            continue;
        }
        Value copy = new_compound(functor_of(term));
        put(place, copy);
        if (known)
            *known = copy;
        for (size_t index = 0; index < arity_of(term); index++) {
            Value part = argument(term, index);
            put(&copy.environment[index], part);
            if (is_compound(part) && term.skeleton->nodes[index].tag != TAG_SLOT) {
                push_work(store, opaque_value(&copy.environment[index]));
                push_work(store, part);
            }
        }
    }
    return result;
}
