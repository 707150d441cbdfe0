/* Extensions that inspect terms and name their variables. */
#include "arithmetic/evaluate.h"
#include "engine/builtin.h"
#include "term/inspect.h"
#include "term/integer.h"
#include "term/walk.h"

static bool simple(Engine *engine, const Value *args)
{
    return !is_compound(args[0]);
}

static bool string(Engine *engine, const Value *args)
{
    return is_string(args[0]);
}

static bool variant(Engine *engine, const Value *args)
{
    return are_variants(&engine->store, args[0], args[1]);
}

static bool not_variant(Engine *engine, const Value *args)
{
    return !are_variants(&engine->store, args[0], args[1]);
}

static bool numbervars(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value number = args[1];
    require_integer(store, number);
    require_integer_or_variable(store, args[2]);
    for (Value rest = variables_of(store, args[0]); is_cons(rest); rest = tail_of(rest)) {
        bind_cell(store, head_of(rest).cell, make_term(functor_var, &number));
        number = add_integers(number, integer_value(1));
    }
    return unify(store, args[2], number);
}

/* Two compounds are the same if setarg/3 on the one would show in the other. */
static bool same_term(Engine *engine, const Value *args)
{
    if (is_integer(args[0]) && is_integer(args[1]))
        return compare_integers(args[0], args[1]) == 0;
    return same_value(args[0], args[1]);
}

/* A subterm that is met a third time has nothing more to tell, so shared and cyclic terms take no longer. */
static void count_up_to_two(Store *store, Marks *counts, Value term)
{
    Value *base = store->work_top;
    push_work(store, term);
    while (store->work_top != base) {
        term = pop_work(store);
        if (is_atomic(term))
            continue;
        Value *count = mark_of(counts, term, NO_VALUE);
        if (count->integer == 2)
            continue;
        *count = integer_value(count->integer + 1);
        for (size_t index = 0; is_compound(term) && index < arity_of(term); index++)
            push_work(store, argument(term, index));
    }
}

static bool term_singletons(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Marks counts = {0};
    count_up_to_two(store, &counts, args[0]);
    ListBuilder singletons = {0};
    for (Value rest = variables_of(store, args[0]); is_cons(rest); rest = tail_of(rest))
        if (mark_of(&counts, head_of(rest), NO_VALUE)->integer == 1)
            list_add(&singletons, head_of(rest));
    return unify(store, args[1], list_finish(&singletons));
}

const Builtin term_builtins[] = {
    {"simple", 1, simple},
    {"string", 1, string},
    {"=@=", 2, variant},
    {"\\=@=", 2, not_variant},
    {"numbervars", 3, numbervars},
    {"same_term", 2, same_term},
    {"term_singletons", 2, term_singletons},
    {0},
};
