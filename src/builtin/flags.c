/* Reading and changing flags (8.17.1, 8.17.2). */
#include "builtin/flags.h"
#include "syntax/reader.h"
#include "term/copy.h"
#include "term/inspect.h"

#include <string.h>

/* A flag at run time: a row of the table, or one that create_prolog_flag/3 made. */
typedef struct Setting {
    Atom *name;
    const Flag *flag;
    Value value; /* NO_VALUE until it is first needed */
    struct Setting *next;
} Setting;

static Setting *new_setting(Atom *name, const Flag *flag)
{
    Setting *setting = allocate(sizeof(Setting));
    *setting = (Setting){.name = name, .flag = flag};
    return setting;
}

static Setting *all_settings(void)
{
    static Setting *settings;
    if (!settings) {
        Setting *first = NULL, **end = &first;
        for (const Flag *flag = flag_table; flag->name; flag++, end = &(*end)->next)
            *end = new_setting(atom_named(flag->name), flag);
        settings = first;
    }
    return settings;
}

static Setting *find_setting(const Atom *name)
{
    Setting *setting = all_settings();
    while (setting && setting->name != name)
        setting = setting->next;
    return setting;
}

static bool is_visible(const Engine *engine, const Setting *setting)
{
    return setting->flag->subclause || !is_strict(engine);
}

static Setting *require_flag(Engine *engine, Value name)
{
    Setting *setting = find_setting(require_atom(&engine->store, name));
    if (!setting || !is_visible(engine, setting))
        domain_error(&engine->store, DOMAIN_PROLOG_FLAG, name);
    return setting;
}

/* NO_VALUE past the last. */
static Value choice_at(const Flag *flag, int index)
{
    const char *word = flag->choices;
    for (; word && index > 0; index--)
        word = strchr(word, ' ') ? strchr(word, ' ') + 1 : NULL;
    return word ? atom_value(intern(word, strcspn(word, " "))) : NO_VALUE;
}

/* -1 if the value is none of the choices. */
static int index_of_choice(const Flag *flag, Value value)
{
    for (int index = 0; !is_none(choice_at(flag, index)); index++)
        if (same_value(choice_at(flag, index), value))
            return index;
    return -1;
}

static void *field_of(Engine *engine, const Flag *flag)
{
    return (char *)&engine->store.flags + flag->field.offset;
}

static Value value_of(Engine *engine, Setting *setting)
{
    const Flag *flag = setting->flag;
    if (flag->get)
        return flag->get(engine);
    if (flag->field.size == sizeof(bool))
        return choice_at(flag, *(bool *)field_of(engine, flag));
    if (flag->field.size)
        return choice_at(flag, *(int *)field_of(engine, flag));
    if (is_none(setting->value)) {
        const char *text = flag->initial;
        setting->value =
            text ? read_system_term(&engine->store, &text, text + strlen(text)) : choice_at(flag, 0);
    }
    return setting->value;
}

static void store_value(Engine *engine, Setting *setting, Value value)
{
    const Flag *flag = setting->flag;
    if (flag->set)
        flag->set(engine, value);
    if (flag->field.size == sizeof(bool))
        *(bool *)field_of(engine, flag) = index_of_choice(flag, value);
    else if (flag->field.size)
        *(int *)field_of(engine, flag) = index_of_choice(flag, value);
    else
        setting->value = renamed_copy(&engine->store, value, COPY_LASTING);
}

Value flag_value(Engine *engine, const char *name)
{
    return value_of(engine, find_setting(atom_named(name)));
}

static void require_appropriate(Engine *engine, const Setting *setting, Value value)
{
    const Flag *flag = setting->flag;
    bool in_range = flag->choices ? index_of_choice(flag, value) >= 0 : is_ground(&engine->store, value);
    if (!in_range || (flag->accepts && !flag->accepts(engine, value)))
        domain_error(&engine->store, DOMAIN_FLAG_VALUE, MAKE("+", atom_value(setting->name), value));
}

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
        return continue_with(engine, MAKE(setting->flag->setter, args[1]), system_module);
    store_value(engine, setting, args[1]);
    return true;
}

/* 8.17.2 */
static bool current_prolog_flag(Engine *engine, const Value *args)
{
    if (!is_variable(args[0])) {
        Value value = value_of(engine, require_flag(engine, args[0]));
        return !is_none(value) && unify(&engine->store, args[1], value);
    }
    ListBuilder pairs = {0};
    for (Setting *setting = all_settings(); setting; setting = setting->next) {
        Value value = is_visible(engine, setting) ? value_of(engine, setting) : NO_VALUE;
        if (!is_none(value))
            list_add(&pairs, make_binary(functor_pair, atom_value(setting->name), value));
    }
    return unify_each(engine, make_binary(functor_pair, args[0], args[1]), list_finish(&pairs));
}

/* '$store_flag'(Flag, Value) goes past `read_only` and `setter`. */
static bool store_flag(Engine *engine, const Value *args)
{
    Setting *setting = require_flag(engine, args[0]);
    require_appropriate(engine, setting, args[1]);
    store_value(engine, setting, args[1]);
    return true;
}

/* '$new_flag'(Flag, Value, Access) adds a flag that takes any ground term. It fails if the flag exists. */
static bool new_flag(Engine *engine, const Value *args)
{
    static const Flag writable = {0}, read_only = {.read_only = true};
    if (find_setting(require_atom(&engine->store, args[0])))
        return false;
    Setting *setting = new_setting(args[0].atom, is_named(args[2], "read_only", 0) ? &read_only : &writable);
    require_appropriate(engine, setting, args[1]);
    store_value(engine, setting, args[1]);
    Setting *last = all_settings();
    while (last->next)
        last = last->next;
    last->next = setting;
    return true;
}

/* '$module_unknown'(Module, Old, New): the flag unknown, as one module other than user has it. */
static bool module_unknown(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Module *module = module_named(require_atom(store, args[0]));
    const Setting *setting = find_setting(atom_named("unknown"));
    Unknown old = module->has_own_unknown ? module->unknown : store->flags.unknown;
    if (!unify(store, args[1], choice_at(setting->flag, old)))
        return false;
    Value value = resolve(args[2]);
    require_instantiated(store, value);
    require_appropriate(engine, setting, value);
    module->unknown = index_of_choice(setting->flag, value);
    module->has_own_unknown |= module->unknown != old;
    return true;
}

const Builtin flag_builtins[] = {
    {"set_prolog_flag", 2, set_prolog_flag, .subclause = "8.17.1"},
    {"current_prolog_flag", 2, current_prolog_flag, .subclause = "8.17.2"},
    {"$store_flag", 2, store_flag},
    {"$new_flag", 3, new_flag},
    {"$module_unknown", 3, module_unknown},
    {0},
};
