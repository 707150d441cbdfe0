/* Attributed variables. */
#include "term/attributes.h"
#include "engine/builtin.h"
#include "term/copy.h"
#include "term/inspect.h"
#include "term/residue.h"

static bool attvar(Engine *engine, const Value *args)
{
    return is_attributed(args[0]);
}

static bool put_attr(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    require_variable(store, args[0]);
    require_atom(store, args[1]);
    change_attributes(store, args[0], with_attribute(attributes_of(args[0]), args[1], args[2]));
    return true;
}

static bool get_attr(Engine *engine, const Value *args)
{
    require_atom(&engine->store, args[1]);
    Value value = attribute_in(attributes_of(args[0]), args[1]);
    return !is_none(value) && unify(&engine->store, args[2], value);
}

static bool del_attr(Engine *engine, const Value *args)
{
    require_atom(&engine->store, args[1]);
    if (is_attributed(args[0]))
        set_attributes(&engine->store, args[0], with_attribute(attributes_of(args[0]), args[1], NO_VALUE));
    return true;
}

static bool get_attrs(Engine *engine, const Value *args)
{
    return is_attributed(args[0]) && unify(&engine->store, args[1], attributes_of(args[0]));
}

/* The links are made anew, so that nothing can change or extend the chain. */
static bool put_attrs(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    require_variable(store, args[0]);
    Value attributes = empty_list();
    Value chain = args[1];
    for (size_t count = 1; has_functor(chain, att_functor()); chain = argument(chain, 2), count++) {
        if (count == 1024 && !is_acyclic(store, chain))
            representation_error(store, LIMIT_TERM);
        require_atom(store, argument(chain, 0));
        attributes = with_attribute(attributes, argument(chain, 0), argument(chain, 1));
    }
    require_instantiated(store, chain);
    if (!is_nil(chain))
        named_type_error(store, "attributes", args[1]);
    change_attributes(store, args[0], attributes);
    return true;
}

static bool del_attrs(Engine *engine, const Value *args)
{
    if (is_attributed(args[0]))
        set_attributes(&engine->store, args[0], empty_list());
    return true;
}

static bool term_attvars(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[1], attributed_variables_of(&engine->store, args[0]));
}

static bool copy_term_nat(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[1], renamed_copy(&engine->store, args[0], COPY_PLAIN));
}

/* The trail of a trial unification is the unifier. */
static bool unifiable(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value equations = empty_list();
    Trial trial = begin_trial(store);
    bool unified = unify(store, args[0], args[1]);
    for (const TrailEntry *entry = trial.mark; unified && entry != store->trail_top; entry++) {
        Value *cell = trailed_cell(entry);
        if (cell != &store->woken)
            equations = cons(make_binary(functor_equal, reference_to(cell), *cell), equations);
    }
    undo_trial(store, trial);
    return unified && unify(store, args[2], equations);
}

const Builtin attribute_builtins[] = {
    {"attvar", 1, attvar},
    {"put_attr", 3, put_attr},
    {"get_attr", 3, get_attr},
    {"del_attr", 2, del_attr},
    {"get_attrs", 2, get_attrs},
    {"put_attrs", 2, put_attrs},
    {"del_attrs", 1, del_attrs},
    {"term_attvars", 2, term_attvars},
    {"copy_term_nat", 2, copy_term_nat},
    {"unifiable", 3, unifiable},
    {0},
};
