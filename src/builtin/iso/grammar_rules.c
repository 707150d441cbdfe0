/* The built-in of grammar rules: phrase/2,3 (8.18 of ISO/IEC TS 13211-3). */
#include "builtin/grammar.h"
#include "engine/builtin.h"

/* Only the first cell is checked: a grammar that calls phrase/3 at each step must not become quadratic. */
static void require_start_of_list(Store *store, Value list)
{
    if (!is_variable(list) && !is_nil(list) && !is_cons(list))
        type_error(store, TYPE_LIST, list);
}

/* 8.18.1 */
static bool phrase_with_rest(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Module *module = calling_module(engine);
    Value body = strip_module(args[0], &module);
    if (!is_string(body))
        require_callable(store, body);
    require_start_of_list(store, args[1]);
    require_start_of_list(store, args[2]);
    return continue_with(engine, translate_grammar_body(store, body, args[1], args[2], module->strict),
                         module);
}

static bool phrase(Engine *engine, const Value *args)
{
    return phrase_with_rest(engine, (Value[]){args[0], args[1], empty_list()});
}

const Builtin grammar_rule_builtins[] = {
    {"phrase", 2, phrase, .subclause = "8.18.1"},
    {"phrase", 3, phrase_with_rest, .subclause = "8.18.1"},
    {0},
};
