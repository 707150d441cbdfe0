/* The values of the flags (7.11) at run time. */
#include "builtin/flags.h"
#include "syntax/reader.h"
#include "term/copy.h"
#include "term/inspect.h"

#include <string.h>

Setting *new_setting(Atom *name, const Flag *flag)
{
    Setting *setting = allocate(sizeof(Setting));
    *setting = (Setting){.name = name, .flag = flag};
    return setting;
}

Setting *all_settings(void)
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

Setting *find_setting(const Atom *name)
{
    Setting *setting = all_settings();
    while (setting && setting->name != name)
        setting = setting->next;
    return setting;
}

bool is_flag_visible(const Engine *engine, const Setting *setting)
{
    return setting->flag->subclause || !is_strict(engine);
}

Setting *require_flag(Engine *engine, Value name)
{
    Setting *setting = find_setting(require_atom(&engine->store, name));
    if (!setting || !is_flag_visible(engine, setting))
        domain_error(&engine->store, DOMAIN_PROLOG_FLAG, name);
    return setting;
}

Value flag_choice_at(const Flag *flag, int index)
{
    const char *word = flag->choices;
    for (; word && index > 0; index--)
        word = strchr(word, ' ') ? strchr(word, ' ') + 1 : NULL;
    return word ? atom_value(intern(word, strcspn(word, " "))) : NO_VALUE;
}

int index_of_flag_choice(const Flag *flag, Value value)
{
    for (int index = 0; !is_none(flag_choice_at(flag, index)); index++)
        if (same_value(flag_choice_at(flag, index), value))
            return index;
    return -1;
}

static void *field_of(Engine *engine, const Flag *flag)
{
    return (char *)&engine->store.flags + flag->field.offset;
}

Value value_of_setting(Engine *engine, Setting *setting)
{
    const Flag *flag = setting->flag;
    if (flag->get)
        return flag->get(engine);
    if (flag->field.size == sizeof(bool))
        return flag_choice_at(flag, *(bool *)field_of(engine, flag));
    if (flag->field.size)
        return flag_choice_at(flag, *(int *)field_of(engine, flag));
    if (is_none(setting->value)) {
        const char *text = flag->initial;
        setting->value =
            text ? read_system_term(&engine->store, &text, text + strlen(text)) : flag_choice_at(flag, 0);
    }
    return setting->value;
}

void store_setting(Engine *engine, Setting *setting, Value value)
{
    const Flag *flag = setting->flag;
    if (flag->set)
        flag->set(engine, value);
    if (flag->field.size == sizeof(bool))
        *(bool *)field_of(engine, flag) = index_of_flag_choice(flag, value);
    else if (flag->field.size)
        *(int *)field_of(engine, flag) = index_of_flag_choice(flag, value);
    else
        setting->value = renamed_copy(&engine->store, value, COPY_LASTING);
}

Value flag_value(Engine *engine, const char *name)
{
    return value_of_setting(engine, find_setting(atom_named(name)));
}

void require_appropriate(Engine *engine, const Setting *setting, Value value)
{
    const Flag *flag = setting->flag;
    bool in_range = flag->choices ? index_of_flag_choice(flag, value) >= 0 : is_ground(&engine->store, value);
    if (!in_range || (flag->accepts && !flag->accepts(engine, value)))
        domain_error(&engine->store, DOMAIN_FLAG_VALUE, MAKE("+", atom_value(setting->name), value));
}
