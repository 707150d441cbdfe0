/* Where isopl runs, for the system properties and the rewriting of file names in boot/system/. */
#include "builtin/extension/system.h"
#include "platform/host.h"
#include "term/text.h"

#include <string.h>

/* Name-Value for the text Name=Value. A name alone has the empty value. */
static Value split_definition(const Atom *definition)
{
    size_t length = strcspn(definition->text, "=");
    const char *value = definition->text + length + (length < definition->size);
    return make_binary(functor_pair, atom_value(intern(definition->text, length)), named(value));
}

/* '$environment'(-Pairs): Name-Value for each variable of the environment. */
static bool environment(Engine *engine, const Value *args)
{
    ListBuilder pairs = {0};
    for (char **entry = environment_entries(); *entry; entry++)
        if (strchr(*entry, '='))
            list_add(&pairs, split_definition(atom_from_system(*entry)));
    return unify(&engine->store, args[0], list_finish(&pairs));
}

/* '$define_property'(+Definition): does at once what the option -D asks with Name=Value, if anything. */
static bool define_property(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value pair = split_definition(require_atom(store, args[0]));
    if (is_named(argument(pair, 0), "SP_STARTUP_DIR", 0))
        change_directory(store, argument(pair, 1));
    apply_memory_property(engine, argument(pair, 0).atom->text, argument(pair, 1).atom->text);
    return true;
}

/* '$apply_environment': obeys the variables of the environment that limit memory or size the stacks. */
static bool apply_environment(Engine *engine, const Value *args)
{
    apply_memory_environment(engine);
    return true;
}

/* '$executable'(-Path): isopl's own binary; it fails where the host does not tell. */
static bool executable(Engine *engine, const Value *args)
{
    return unify_with_string(&engine->store, args[0], executable_path());
}

/* '$startup_directory'(-Directory): the working directory that the run began with. */
static bool startup_directory(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    return unify(store, args[0], atom_value(starting_directory(store)));
}

/* '$home_directory'(+User, -Directory): the home of User, where '' is the current one; it fails if there is
 * no such user. */
static bool home_directory(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const char *user = require_system_text(store, args[0])->text;
    return unify_with_string(store, args[1], home_folder(user));
}

const Builtin environment_primitives[] = {
    {"$environment", 1, environment},
    {"$define_property", 1, define_property},
    {"$apply_environment", 0, apply_environment},
    {"$executable", 1, executable},
    {"$startup_directory", 1, startup_directory},
    {"$home_directory", 2, home_directory},
    {0},
};
