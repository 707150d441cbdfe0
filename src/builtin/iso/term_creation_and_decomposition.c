/* Term creation and decomposition (8.5). */
#include "engine/builtin.h"
#include "term/copy.h"
#include "term/inspect.h"
#include "term/residue.h"

/* There is no max_arity, but a term and its skeleton must fit the memory, and their slots 32 bits. */
static Value compound_to_fill(Store *store, Atom *name, size_t arity)
{
    if (arity > UINT32_MAX)
        resource_error(store, "memory");
    return new_compound(functor_named(name, arity));
}

/* 8.5.1 */
static bool functor(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value term = args[0], name = args[1], arity = args[2];
    if (is_compound(term))
        return unify(store, name, atom_value(name_of(term))) &&
               unify(store, arity, integer_value(arity_of(term)));
    if (is_atomic(term))
        return unify(store, name, term) && unify(store, arity, integer_value(0));
    require_instantiated(store, name);
    require_instantiated(store, arity);
    if (!is_atomic(name))
        type_error(store, TYPE_ATOMIC, name);
    size_t count = require_count(store, arity);
    if (count == 0)
        return unify(store, term, name);
    Value compound = compound_to_fill(store, require_atom(store, name), count);
    for (size_t i = 0; i < count; i++)
        init_variable(store, &compound.environment[i]);
    return unify(store, term, compound);
}

/* 8.5.2 */
static bool arg(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    require_instantiated(store, args[0]);
    require_instantiated(store, args[1]);
    require_integer(store, args[0]);
    require_compound(store, args[1]);
    size_t n = require_count(store, args[0]);
    return n >= 1 && n <= arity_of(args[1]) && unify(store, args[2], argument(args[1], n - 1));
}

static Value list_of_parts(Value term)
{
    if (is_atomic(term))
        return cons(term, empty_list());
    Value arguments = empty_list();
    for (size_t i = arity_of(term); i-- > 0;)
        arguments = cons(argument(term, i), arguments);
    return cons(atom_value(name_of(term)), arguments);
}

static Value term_of_parts(Store *store, Value list)
{
    size_t length = require_list(store, list);
    if (length == 0)
        domain_error(store, DOMAIN_NON_EMPTY_LIST, list);
    require_instantiated(store, head_of(list));
    if (length == 1)
        return head_of(list);
    Value compound = compound_to_fill(store, head_of(list).atom, length - 1);
    for (size_t i = 0; i < length - 1; i++) {
        list = tail_of(list);
        put(&compound.environment[i], head_of(list));
    }
    return compound;
}

/* 8.5.3.3 d and e, which hold whether or not the term is known. */
static void require_fitting_name(Store *store, Value list)
{
    if (!is_cons(list) || is_atom(head_of(list)) || is_variable(head_of(list)) ||
        !is_nil(list_prefix(list).tail))
        return;
    if (!is_nil(tail_of(list)))
        type_error(store, TYPE_ATOM, head_of(list));
    if (is_compound(head_of(list)))
        type_error(store, TYPE_ATOMIC, head_of(list));
}

/* 8.5.3 */
static bool univ(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    require_list_or_partial_list(store, args[1]);
    require_fitting_name(store, args[1]);
    if (is_variable(args[0]))
        return unify(store, args[0], term_of_parts(store, args[1]));
    return unify(store, args[1], list_of_parts(args[0]));
}

/* 8.5.4 */
static bool copy_term(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    return unify(store, args[1], noted_copy(store, renamed_copy(store, args[0], COPY_ATTRIBUTES)));
}

/* 8.5.5 */
static bool term_variables(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    require_result_list(store, args[1]);
    return unify(store, args[1], variables_of(store, args[0]));
}

const Builtin term_creation_builtins[] = {
    {"functor", 3, functor, .subclause = "8.5.1"},
    {"arg", 3, arg, .subclause = "8.5.2"},
    {"=..", 2, univ, .subclause = "8.5.3"},
    {"copy_term", 2, copy_term, .subclause = "8.5.4"},
    {"term_variables", 2, term_variables, .subclause = "8.5.5"},
    {0},
};
