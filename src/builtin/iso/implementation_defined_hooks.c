/* Implementation defined hooks (8.17): the flags, and halting. */
#include "builtin/flags.h"
#include "builtin/halting.h"
#include "engine/stack.h"

/* 8.17.1 */
static bool set_prolog_flag(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    require_instantiated(store, args[0]);
    require_instantiated(store, args[1]);
    Setting *setting = require_flag(engine, args[0]);
    require_appropriate(engine, setting, args[1]);
    if (setting->flag->read_only)
        permission_error(store, OPERATION_MODIFY, OBJECT_FLAG, args[0]);
    if (setting->flag->setter)
        return continue_with(engine, BOOT_GOAL(setting->flag->setter, args[1]), system_module);
    store_setting(engine, setting, args[1]);
    return true;
}

/* 8.17.2 */
static bool current_prolog_flag(Engine *engine, const Value *args)
{
    if (!is_variable(args[0])) {
        Value value = value_of_setting(engine, require_flag(engine, args[0]));
        return !is_none(value) && unify(&engine->store, args[1], value);
    }
    ListBuilder pairs = {0};
    for (Setting *setting = all_settings(); setting; setting = setting->next) {
        Value value = is_flag_visible(engine, setting) ? value_of_setting(engine, setting) : NO_VALUE;
        if (!is_none(value))
            list_add(&pairs, make_binary(functor_pair, atom_value(setting->name), value));
    }
    return unify_each(engine, make_binary(functor_pair, args[0], args[1]), list_finish(&pairs));
}

static bool halt_with(Engine *engine, int status)
{
    if (engine->cleanup == bottom_state(engine) && !has_halt_goals)
        exit_with(engine, status);
    return continue_with(engine, BOOT_GOAL(BOOT_HALT, integer_value(status)), system_module);
}

/* 8.17.3 */
static bool halt(Engine *engine, const Value *args)
{
    return halt_with(engine, engine->status);
}

/* 8.17.4 */
static bool halt_with_status(Engine *engine, const Value *args)
{
    return halt_with(engine, require_status(&engine->store, args[0]));
}

const Builtin hook_builtins[] = {
    {"set_prolog_flag", 2, set_prolog_flag, .subclause = "8.17.1"},
    {"current_prolog_flag", 2, current_prolog_flag, .subclause = "8.17.2"},
    {"halt", 0, halt, .subclause = "8.17.3"},
    {"halt", 1, halt_with_status, .subclause = "8.17.4"},
    {0},
};
