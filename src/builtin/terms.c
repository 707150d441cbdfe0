/* Extensions that inspect terms and name their variables. */
#include "arithmetic/evaluate.h"
#include "database/entries.h"
#include "engine/builtin.h"
#include "term/inspect.h"
#include "term/walk.h"

static bool simple(Engine *engine, const Value *args)
{
    return !is_compound(args[0]);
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

/* A compound on the work stack, with the hash of its functor and of the arguments that are done. */
typedef struct {
    Value compound;
    Value done;
    Value hash;
} Hashing;

/* The term is acyclic. The hash of an atom holds only as long as the atom lives. */
static Value hash_of(Store *store, Value term)
{
    Value *base = store->work_top;
    Walk walk = {0};
    Marks hashes = {0};
    for (;;) {
        Value *known = is_compound(term) ? result_for(&walk, &hashes, term) : NULL;
        Value hash = known && !is_none(*known) ? *known : integer_value((int64_t)key_of(term));
        if (is_compound(term) && (!known || is_none(*known))) {
            push_work(store, term);
            push_work(store, integer_value(0));
            push_work(store, hash);
            term = argument(term, 0);
            continue;
        }
        for (;;) {
            if (store->work_top == base)
                return hash;
            Hashing *top = (Hashing *)store->work_top - 1;
            hash = top->hash = integer_value((int64_t)scramble(3 * top->hash.bits + scramble(hash.bits)));
            if ((size_t)++top->done.integer < arity_of(top->compound)) {
                term = argument(top->compound, (size_t)top->done.integer);
                break;
            }
            if (walk.shared)
                *mark_of(&hashes, top->compound, NO_VALUE) = hash;
            store->work_top = (Value *)top;
        }
    }
}

/* '$hash_term'(+Term, -Hash): identical terms have the same hash, and so have all variables. */
static bool hash_term(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    if (!is_acyclic(store, args[0]))
        representation_error(store, LIMIT_TERM);
    return unify(store, args[1], hash_of(store, args[0]));
}

const Builtin term_builtins[] = {
    {"simple", 1, simple},         {"=@=", 2, variant},          {"\\=@=", 2, not_variant},
    {"numbervars", 3, numbervars}, {"$hash_term", 2, hash_term}, {0},
};
