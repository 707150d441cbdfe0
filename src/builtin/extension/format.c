/* format/1,2,3 and its kin. */
#include "builtin/characters.h"
#include "builtin/formatting.h"

static bool format_1(Engine *engine, const Value *args)
{
    return format_to(engine, NO_VALUE, args[0], empty_list(), NO_VALUE);
}

static bool format(Engine *engine, const Value *args)
{
    Value sink = take_target(engine, &args, 3);
    return format_to(engine, sink, args[0], args[1], NO_VALUE);
}

static bool sformat(Engine *engine, const Value *args)
{
    Value arguments = engine->builtin->functor->arity == 3 ? args[2] : empty_list();
    return format_to(engine, MAKE("string", args[0]), args[1], arguments, NO_VALUE);
}

static bool format_predicate(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    require_instantiated(store, args[0]);
    int32_t code = is_integer(args[0]) ? require_character_code(store, require_integer(store, args[0]))
                                       : character_of(args[0]);
    if (code < 0)
        type_error(store, TYPE_CHARACTER, args[0]);
    Module *module = calling_module(engine);
    Value head = strip_module(args[1], &module);
    require_compound(store, head);
    declare_format_predicate(code, module, functor_of(head));
    return true;
}

const Builtin format_builtins[] = {
    {"format", 1, format_1},
    {"format", 2, format},
    {"format", 3, format},
    {"sformat", 2, sformat},
    {"sformat", 3, sformat},
    {"format_predicate", 2, format_predicate},
    {0},
};
