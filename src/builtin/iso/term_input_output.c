/* Term input/output (8.14). */
#include "builtin/io.h"
#include "builtin/reading.h"
#include "builtin/writing.h"
#include "syntax/characters.h"
#include "syntax/operators.h"

/* 8.14.1 */
static bool read_term_builtin(Engine *engine, const Value *args)
{
    const Value *rest = args;
    Value target = take_target(engine, &rest, 3);
    return read_from(engine, args, target, rest[0], rest[1]);
}

static bool read_builtin(Engine *engine, const Value *args)
{
    const Value *rest = args;
    Value target = take_target(engine, &rest, 2);
    return read_from(engine, args, target, rest[0], empty_list());
}

/* 8.14.2 */
static bool write_term_builtin(Engine *engine, const Value *args)
{
    Value target = take_target(engine, &args, 3);
    return write_with_list(engine, target, args[0], args[1]);
}

static bool write_builtin(Engine *engine, const Value *args)
{
    write_as(engine, args, AS_WRITE);
    return true;
}

static bool writeq(Engine *engine, const Value *args)
{
    write_as(engine, args, AS_WRITEQ);
    return true;
}

static bool write_canonical(Engine *engine, const Value *args)
{
    write_as(engine, args, AS_CANONICAL);
    return true;
}

static bool is_operator_priority(Value term)
{
    return is_small_integer(term) && term.integer >= 0 && term.integer <= MAX_PRIORITY;
}

/* 6.3.4.3. An operator that is an extension gives way, as standard text knows nothing of it. */
static bool may_become_operator(const Store *store, const Atom *name, int priority, Specifier specifier)
{
    bool relaxed = store->flags.relaxed_syntax;
    if (name == atom_nil || name == atom_curly)
        return relaxed;
    bool is_infix = !is_prefix_specifier(specifier) && !is_postfix_specifier(specifier);
    if (name == atom_bar)
        return is_infix && (priority == 0 || priority > COMMA_PRIORITY);
    Operators existing = find_operators(&current_operators, name, true);
    Operator rival = is_infix ? existing.postfix : existing.infix;
    return priority == 0 || is_prefix_specifier(specifier) || !rival.priority || relaxed;
}

/* An extension: Module:Names. The module makes no difference, as all share one table. */
static Value without_module(Engine *engine, Value names)
{
    bool is_qualified = has_functor(names, functor_colon) && is_atom(argument(names, 0));
    return is_qualified && !is_strict(engine) ? argument(names, 1) : names;
}

/* 8.14.3. After an error the table is as it was. */
static bool op(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value names = without_module(engine, args[2]);
    if (is_atom(names))
        names = cons(names, empty_list());
    require_instantiated(store, args[0]);
    require_instantiated(store, args[1]);
    require_instantiated_options(store, names);
    int priority = (int)require_integer(store, args[0]);
    require_atom(store, args[1]);
    require_list(store, names);
    for (Value list = names; is_cons(list); list = tail_of(list))
        require_atom(store, head_of(list));
    if (!is_operator_priority(args[0]))
        domain_error(store, DOMAIN_OPERATOR_PRIORITY, args[0]);
    int specifier = specifier_of(args[1]);
    if (specifier < 0)
        domain_error(store, DOMAIN_OPERATOR_SPECIFIER, args[1]);
    for (Value list = names; is_cons(list); list = tail_of(list)) {
        if (head_of(list).atom == atom_comma)
            permission_error(store, OPERATION_MODIFY, OBJECT_OPERATOR, head_of(list));
        if (!may_become_operator(store, head_of(list).atom, priority, specifier))
            permission_error(store, OPERATION_CREATE, OBJECT_OPERATOR, head_of(list));
    }

    for (Value list = names; is_cons(list); list = tail_of(list))
        define_operator(&current_operators, head_of(list).atom, priority, specifier);
    return true;
}

static void add_definitions(Store *store, ListBuilder *triples, const Atom *name)
{
    Operators operators = find_operators(&current_operators, name, store->flags.iso);
    Operator all[] = {operators.prefix, operators.infix, operators.postfix};
    for (size_t i = 0; i < COUNT_OF(all); i++) {
        if (all[i].priority)
            list_add(triples, MAKE("op", integer_value(all[i].priority),
                                   named(specifier_names[all[i].specifier]), atom_value(name)));
    }
}

/* 8.14.4 */
static bool current_op(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    if (!is_variable(args[0]) && !is_operator_priority(args[0]))
        domain_error(store, DOMAIN_OPERATOR_PRIORITY, args[0]);
    if (!is_variable(args[1]) && specifier_of(args[1]) < 0)
        domain_error(store, DOMAIN_OPERATOR_SPECIFIER, args[1]);
    Value name = without_module(engine, args[2]);
    require_atom_or_variable(store, name);

    ListBuilder triples = {0};
    if (is_atom(name))
        add_definitions(store, &triples, name.atom);
    for (size_t i = 0; is_variable(name) && i < current_operators.capacity; i++) {
        if (current_operators.entries[i].name)
            add_definitions(store, &triples, current_operators.entries[i].name);
    }
    return unify_each(engine, MAKE("op", args[0], args[1], name), list_finish(&triples));
}

/* 8.14.5 */
static bool char_conversion(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    require_instantiated(store, args[0]);
    require_instantiated(store, args[1]);
    if (character_of(args[0]) < 0 || character_of(args[1]) < 0)
        representation_error(store, LIMIT_CHARACTER);
    set_conversion(character_of(args[0]), character_of(args[1]));
    return true;
}

/* 8.14.6 */
static bool current_char_conversion(Engine *engine, const Value *args)
{
    for (size_t i = 0; i < 2; i++) {
        if (!is_variable(args[i]) && character_of(args[i]) < 0)
            type_error(&engine->store, TYPE_CHARACTER, args[i]);
    }
    return unify_each(engine, make_binary(functor_pair, args[0], args[1]), list_of_conversions());
}

const Builtin term_input_output_builtins[] = {
    {"read_term", 2, read_term_builtin, .subclause = "8.14.1"},
    {"read_term", 3, read_term_builtin, .subclause = "8.14.1"},
    {"read", 1, read_builtin, .subclause = "8.14.1"},
    {"read", 2, read_builtin, .subclause = "8.14.1"},
    {"write_term", 2, write_term_builtin, .subclause = "8.14.2"},
    {"write_term", 3, write_term_builtin, .subclause = "8.14.2"},
    {"write", 1, write_builtin, .subclause = "8.14.2"},
    {"write", 2, write_builtin, .subclause = "8.14.2"},
    {"writeq", 1, writeq, .subclause = "8.14.2"},
    {"writeq", 2, writeq, .subclause = "8.14.2"},
    {"write_canonical", 1, write_canonical, .subclause = "8.14.2"},
    {"write_canonical", 2, write_canonical, .subclause = "8.14.2"},
    {"op", 3, op, .subclause = "8.14.3"},
    {"current_op", 3, current_op, .subclause = "8.14.4"},
    {"char_conversion", 2, char_conversion, .subclause = "8.14.5"},
    {"current_char_conversion", 2, current_char_conversion, .subclause = "8.14.6"},
    {0},
};
