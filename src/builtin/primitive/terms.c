/* Work on lists and other terms that boot/ needs to be fast, or cannot do in Prolog. */
#include "builtin/text/arguments.h"
#include "database/entries.h"
#include "engine/builtin.h"
#include "term/inspect.h"
#include "term/residue.h"
#include "term/walk.h"

/* ---- Lists */

static Value skip_to_unifiable(Store *store, Value term, Value list)
{
    while (is_cons(list) && !are_unifiable(store, term, head_of(list))) {
        check_interrupt(store);
        list = tail_of(list);
    }
    return list;
}

/* '$member'(?Term, +List): as member/2, but it leaves no choice after the last element that unifies. */
static bool member(Engine *engine, const Value *args, Progress *progress)
{
    Store *store = &engine->store;
    Value list = progress->resumed ? progress->terms[0] : skip_to_unifiable(store, args[0], args[1]);
    if (!is_cons(list))
        return false;
    progress->terms[0] = skip_to_unifiable(store, args[0], tail_of(list));
    progress->more = is_cons(progress->terms[0]);
    return unify(store, args[0], head_of(list));
}

/* '$skip_list'(-Length, @List, -Tail): List starts with Length cells, and Tail follows them. For a cyclic
 * list, Tail is a cell of the cycle. */
static bool skip_list(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    ListPrefix prefix = list_prefix(args[1]);
    return unify(store, args[0], integer_value(prefix.length)) && unify(store, args[2], prefix.tail);
}

enum {
    CELLS_BETWEEN_CHECKS = 4096
};

/* '$drop_cells'(+Count, @List, -Left, -Rest): Rest comes after the first Count cells of List. If it has
 * fewer, Left says how many are lacking. */
static bool drop_cells(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    if (!is_small_integer(args[0]))
        return unify(store, args[2], args[0]) && unify(store, args[3], args[1]);
    size_t left = require_count(store, args[0]);
    Value list = args[1];
    for (; left > 0 && is_cons(list); left--, list = tail_of(list))
        if (left % CELLS_BETWEEN_CHECKS == 0)
            check_interrupt(store);
    return unify(store, args[2], integer_value(left)) && unify(store, args[3], list);
}

/* ---- Hashing */

/* A compound on the work stack, with the hash of its functor and of the arguments that are done. */
typedef struct {
    Value compound;
    Value done;
    Value hash;
} Hashing;

/* Names count by their text and not by their address, so that every run gives the same hash. */
static Value outermost_hash(Value term)
{
    if (is_compound(term))
        return integer_value((int64_t)(name_of(term)->hash + arity_of(term)));
    if (is_atom(term) || is_string(term))
        return integer_value((int64_t)(term.atom->hash - is_string(term)));
    return integer_value((int64_t)scramble(key_of(term)));
}

/* The term is acyclic. */
static Value hash_of(Store *store, Value term)
{
    Value *base = store->work_top;
    Walk walk = {0};
    Marks hashes = {0};
    for (;;) {
        Value *known = is_compound(term) ? result_for(&walk, &hashes, term) : NULL;
        Value hash = known && !is_none(*known) ? *known : outermost_hash(term);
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

/* ---- Text and attributes */

/* '$text_atom'(+Text, ?Atom): the atom for an atom, a string, a number, or a list of codes or characters. */
static bool text_as_atom(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    return unify_as_text(store, args[1], require_any_text(store, args[0]));
}

/* '$text_string'(+Text, ?String): the same as a string, or as an atom if the flag `strings` is off. */
static bool text_as_string(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    return unify_string(store, args[1], require_any_text(store, args[0]));
}

/* '$attvars_mark'(-Mark): starts noting the variables that get an attribute, until backtracking. */
static bool attvars_mark(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[0], start_noting_attvars(&engine->store));
}

/* '$attvars_since'(+Mark, -Variables): those noted since Mark that still have attributes. */
static bool attvars_since(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[1], attvars_noted_since(&engine->store, args[0]));
}

const Builtin term_primitives[] = {
    {"$member", 2, .re_executable = member},
    {"$skip_list", 3, skip_list},
    {"$drop_cells", 4, drop_cells},
    {"$hash_term", 2, hash_term},
    {"$text_atom", 2, text_as_atom},
    {"$text_string", 2, text_as_string},
    {"$attvars_mark", 1, attvars_mark},
    {"$attvars_since", 2, attvars_since},
    {0},
};
