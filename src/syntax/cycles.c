/* Cuts the cycles of a term: a compound that is met again within itself is replaced by a variable. */
#include "syntax/cycles.h"

#include "term/inspect.h"
#include "term/list.h"
#include "term/minimal.h"
#include "term/walk.h"

/* A compound whose arguments are being copied. */
typedef struct Visit {
    Value original;
    Value copy;
    Value variable; /* NO_VALUE unless it is met again */
    size_t done;
    struct Visit *parent;
} Visit;

/* The mark of a compound is its visit while that lasts, and then what stands for it. Returns NO_VALUE after
 * starting a visit. */
static Value enter(Store *store, Marks *marks, Visit **visit, Value term)
{
    if (!is_compound(term))
        return term;
    Value mark = *mark_of(marks, term, NO_VALUE);
    if (mark.tag == TAG_OPAQUE) {
        Visit *ancestor = mark.opaque;
        if (is_none(ancestor->variable))
            ancestor->variable = new_variable(store);
        return ancestor->variable;
    }
    if (is_none(mark)) {
        Visit *child = allocate(sizeof *child);
        *child = (Visit){term, new_compound(functor_of(term)), .parent = *visit};
        *mark_of(marks, term, NO_VALUE) = opaque_value(child);
        *visit = child;
    }
    return mark;
}

Value factor_cycles(Store *store, Value term, Value *substitutions)
{
    Marks marks = {0};
    ListBuilder equations = {0};
    Visit *visit = NULL;
    Value result = enter(store, &marks, &visit, minimal_term(store, resolve(term)));
    while (visit) {
        if (!is_none(result))
            put(&visit->copy.environment[visit->done++], result);
        if (visit->done < arity_of(visit->original)) {
            result = enter(store, &marks, &visit, argument(visit->original, visit->done));
            continue;
        }
        result = is_none(visit->variable) ? visit->copy : visit->variable;
        if (!is_none(visit->variable))
            list_add(&equations, make_binary(functor_equal, visit->variable, visit->copy));
        *mark_of(&marks, visit->original, NO_VALUE) = result;
        visit = visit->parent;
    }
    *substitutions = list_finish(&equations);
    return result;
}

Value without_cycles(Store *store, Value term)
{
    if (!is_compound(term) || is_acyclic(store, term))
        return term;
    Value substitutions;
    Value template = factor_cycles(store, term, &substitutions);
    return MAKE("@", template, substitutions);
}
