/* Extensions that assign: to arguments, to mutable terms and to global variables. */
#include "arithmetic/evaluate.h"
#include "builtin/counters.h"
#include "engine/builtin.h"
#include "term/copy.h"
#include "term/residue.h"
#include "term/walk.h"

static Value lasting_copy(Store *store, Value term)
{
    return noted_copy(store, renamed_copy(store, term, COPY_ATTRIBUTES | COPY_LASTING | COPY_ASSIGNABLE));
}

static bool duplicate_term(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value copy = renamed_copy(store, args[0], COPY_ATTRIBUTES | COPY_ASSIGNABLE);
    return unify(store, args[1], noted_copy(store, copy));
}

/* NULL if the term has no such argument. */
static Value *require_place(Store *store, Value index, Value term)
{
    size_t n = require_count(store, index);
    require_compound(store, term);
    if (n < 1 || n > arity_of(term))
        return NULL;
    if (!is_assignable(term))
        permission_error(store, OPERATION_MODIFY, OBJECT_TERM, term);
    return &term.environment[n - 1];
}

/* A place that is itself a variable is bound instead. */
static bool setarg(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value *place = require_place(store, args[0], args[1]);
    if (!place)
        return false;
    if (is_unbound(place))
        return unify(store, reference_to(place), args[2]);
    assign(store, place, args[2], NULL);
    return true;
}

static bool nb_setarg(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value *place = require_place(store, args[0], args[1]);
    if (place)
        put(place, lasting_copy(store, args[2]));
    return place != NULL;
}

/* Whether some part of the term is reached through a variable of a clause, which backtracking may unbind. */
static bool depends_on_bindings(Store *store, Value term)
{
    Value *base = store->work_top;
    Walk walk = {0};
    bool depends = false;
    for (push_work(store, term); store->work_top != base && !depends;) {
        term = pop_work(store);
        if (is_variable(term))
            depends = !is_unbound(term.cell);
        if (!is_compound(term) || !term.environment || was_visited(&walk, term, NO_VALUE))
            continue;
        depends = !is_assignable(term);
        for (size_t index = 0; !depends && index < arity_of(term); index++)
            push_work(store, term.environment[index]);
    }
    store->work_top = base;
    return depends;
}

/* In the lean mode a goal's terms hold the values that its variables had at the call. The other modes rename
 * a clause whole, so there only a copy can keep those values. */
static Value linkable(Engine *engine, Value term)
{
    Store *store = &engine->store;
    if (engine->mode != MODE_LEAN && !calling_module(engine)->system && depends_on_bindings(store, term))
        return lasting_copy(store, term);
    return is_compound(term) && !is_assignable(term) ? unshare(store, term) : term;
}

static bool nb_linkarg(Engine *engine, const Value *args)
{
    Value *place = require_place(&engine->store, args[0], args[1]);
    if (place && !same_value(args[2], reference_to(place)))
        put(place, linkable(engine, args[2]));
    return place != NULL;
}

/* A mutable term is '$mutable'(Value, Stamp-Successor). A copy that comes out of a clause shares its skeleton
 * and so cannot be assigned to: its first update binds Successor to a mutable term that can. */
static Functor *functor_mutable(void)
{
    static Functor *functor;
    return functor ? functor : (functor = functor_named(atom_named("$mutable"), 2));
}

static Value new_mutable(Store *store, Value value)
{
    Value bookkeeping = make_binary(functor_pair, integer_value(store->births++), new_variable(store));
    return make_binary(functor_mutable(), value, bookkeeping);
}

static bool is_mutable(Value term)
{
    return has_functor(term, functor_mutable()) && has_functor(argument(term, 1), functor_pair) &&
           is_small_integer(argument(argument(term, 1), 0));
}

static Value successor_of(Value mutable)
{
    return argument(argument(mutable, 1), 1);
}

/* The last in the chain of successors. */
static Value require_mutable(Store *store, Value term)
{
    require_instantiated(store, term);
    Walk walk = {0};
    for (Value link = term; is_mutable(link) && !was_visited(&walk, link, NO_VALUE);
         link = successor_of(link))
        if (!is_mutable(successor_of(link)))
            return link;
    type_error(store, TYPE_MUTABLE, term);
}

static bool create_mutable(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    require_instantiated(store, args[0]);
    return unify(store, args[1], new_mutable(store, args[0]));
}

static bool get_mutable(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    return unify(store, args[0], argument(require_mutable(store, args[1]), 0));
}

static bool update_mutable(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    require_instantiated(store, args[0]);
    Value mutable = require_mutable(store, args[1]);
    Value bookkeeping = argument(mutable, 1);
    /* A lasting copy is older than any choice, whatever the stamp that it took from its original. */
    bool is_lasting = is_variable(successor_of(mutable)) && birth_of(successor_of(mutable).cell) < 0;
    if (is_assignable(mutable) && is_assignable(bookkeeping) && !is_unbound(&mutable.environment[0]) &&
        is_small_integer(bookkeeping.environment[0]))
        assign(store, &mutable.environment[0], args[0],
               is_lasting ? NULL : &bookkeeping.environment[0].integer);
    else if (is_variable(successor_of(mutable)))
        bind_cell(store, successor_of(mutable).cell, new_mutable(store, args[0]));
    else
        permission_error(store, OPERATION_MODIFY, OBJECT_TERM, args[1]);
    return true;
}

static bool test_mutable(Engine *engine, const Value *args)
{
    return is_mutable(args[0]);
}

/* A ring of them keeps their names alive. */
typedef struct Global {
    Value name;
    Value value; /* NO_VALUE once backtracking has undone the first b_setval/2 */
    int64_t stamp;
    struct Global *older;
    struct Global *newer;
} Global;

static Global globals = {.older = &globals, .newer = &globals};

static Global **place_of_global(Store *store, Value name)
{
    require_atom(store, name);
    return &principal_functor(name)->global;
}

static Global *global_named(Store *store, Value name)
{
    Global **place = place_of_global(store, name);
    if (!*place) {
        *place = allocate(sizeof(Global));
        **place = (Global){.name = name, .older = globals.older, .newer = &globals};
        globals.older = globals.older->newer = *place;
    }
    return *place;
}

static Value value_of_global(Store *store, Value name)
{
    const Global *global = *place_of_global(store, name);
    return global ? global->value : NO_VALUE;
}

static bool nb_setval(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Global *global = global_named(store, args[0]);
    global->value = lasting_copy(store, args[1]);
    global->stamp = 0;
    return true;
}

static bool nb_linkval(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Global *global = global_named(store, args[0]);
    global->value = linkable(engine, args[1]);
    global->stamp = 0;
    return true;
}

static bool b_setval(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Global *global = global_named(store, args[0]);
    assign(store, &global->value, args[1], &global->stamp);
    return true;
}

static bool getval(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value value = value_of_global(store, args[0]);
    if (is_none(value))
        existence_error(store, OBJECT_VARIABLE, args[0]);
    return unify(store, args[1], value);
}

/* The system's own names start with $, and are not enumerated. */
static bool nb_current(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    if (!is_variable(args[0])) {
        Value value = is_atom(args[0]) ? value_of_global(store, args[0]) : NO_VALUE;
        return !is_none(value) && unify(store, args[1], value);
    }
    Value pairs = empty_list();
    for (const Global *global = globals.older; global != &globals; global = global->older)
        if (!is_none(global->value) && global->name.atom->text[0] != '$')
            pairs = cons(make_binary(functor_pair, global->name, global->value), pairs);
    return unify_each(engine, make_binary(functor_pair, args[0], args[1]), pairs);
}

static bool nb_delete(Engine *engine, const Value *args)
{
    Global **place = place_of_global(&engine->store, args[0]);
    Global *global = *place;
    if (global) {
        global->older->newer = global->newer;
        global->newer->older = global->older;
        *global = (Global){0};
    }
    *place = NULL;
    return true;
}

/* flag(Key, Old, New) */
static bool flag(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    require_instantiated(store, args[0]);
    if (!is_callable(args[0]) && !is_small_integer(args[0]))
        named_type_error(store, "key", args[0]);
    Value old = counter_value(args[0]);
    if (is_attributed(args[1])) /* its goals may object, or compute New */
        return continue_with(
            engine, MAKE(",", MAKE("=", args[1], old), MAKE("flag", args[0], new_variable(store), args[2])),
            system_module);
    if (!unify(store, args[1], old))
        return false;
    Value replacement = resolve(args[2]);
    set_counter(args[0], is_atom(replacement) ? replacement : evaluate(store, replacement, false));
    return true;
}

const Builtin assignment_builtins[] = {
    {"duplicate_term", 2, duplicate_term},
    {"setarg", 3, setarg},
    {"nb_setarg", 3, nb_setarg},
    {"nb_linkarg", 3, nb_linkarg},
    {"create_mutable", 2, create_mutable},
    {"get_mutable", 2, get_mutable},
    {"update_mutable", 2, update_mutable},
    {"mutable", 1, test_mutable},
    {"nb_setval", 2, nb_setval},
    {"nb_linkval", 2, nb_linkval},
    {"b_setval", 2, b_setval},
    {"nb_getval", 2, getval},
    {"b_getval", 2, getval},
    {"nb_current", 2, nb_current},
    {"nb_delete", 1, nb_delete},
    {"flag", 3, flag},
    {0},
};
