/* The checks of arguments that built-in predicates share. */
#include "term/require.h"
#include "term/integer.h"
#include "term/list.h"

void require_instantiated(Store *store, Value term)
{
    if (is_variable(term))
        instantiation_error(store);
}

void require_variable(Store *store, Value term)
{
    if (!is_variable(term))
        uninstantiation_error(store, term);
}

static _Noreturn void reject(Store *store, ValidType type, Value term)
{
    require_instantiated(store, term);
    type_error(store, type, term);
}

Atom *require_atom(Store *store, Value term)
{
    if (!is_atom(term))
        reject(store, TYPE_ATOM, term);
    return term.atom;
}

void require_atom_or_variable(Store *store, Value term)
{
    if (!is_variable(term))
        require_atom(store, term);
}

void require_callable(Store *store, Value term)
{
    if (!is_callable(term))
        reject(store, TYPE_CALLABLE, term);
}

void require_compound(Store *store, Value term)
{
    if (!is_compound(term))
        reject(store, TYPE_COMPOUND, term);
}

int64_t require_integer(Store *store, Value term)
{
    if (is_small_integer(term))
        return term.integer;
    if (!is_integer(term))
        reject(store, TYPE_INTEGER, term);
    return is_negative_integer(term) ? INT64_MIN : INT64_MAX;
}

void require_integer_or_variable(Store *store, Value term)
{
    if (!is_variable(term))
        require_integer(store, term);
}

size_t require_count(Store *store, Value term)
{
    if (require_integer(store, term) < 0)
        domain_error(store, DOMAIN_NOT_LESS_THAN_ZERO, term);
    return is_small_integer(term) ? (size_t)term.integer : SIZE_MAX;
}

void require_count_or_variable(Store *store, Value term)
{
    if (!is_variable(term))
        require_count(store, term);
}

size_t require_list(Store *store, Value term)
{
    ListPrefix prefix = list_prefix(term);
    require_instantiated(store, prefix.tail);
    if (!is_nil(prefix.tail))
        type_error(store, TYPE_LIST, term);
    return prefix.length;
}

void require_list_or_partial_list(Store *store, Value term)
{
    Value tail = list_prefix(term).tail;
    if (!is_variable(tail) && !is_nil(tail))
        type_error(store, TYPE_LIST, term);
}

void require_result_list(Store *store, Value term)
{
    if (!store->flags.takes_any_result)
        require_list_or_partial_list(store, term);
}

Functor *require_indicator(Store *store, Value term)
{
    if (!has_functor(term, functor_slash))
        reject(store, TYPE_PREDICATE_INDICATOR, term);
    Value name = argument(term, 0);
    Value arity = argument(term, 1);
    require_instantiated(store, name);
    require_integer(store, arity);
    Atom *atom = require_atom(store, name);
    return functor_named(atom, require_count(store, arity));
}
