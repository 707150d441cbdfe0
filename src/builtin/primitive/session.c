/* What the top level and its messages ask about this run of isopl. */
#include "engine/builtin.h"
#include "stream/stream.h"
#include "terminal/history.h"

#include <errno.h>
#include <limits.h>
#include <string.h>
#include <unistd.h>

/* '$version'(-Version): that of isopl, as an atom. */
static bool version(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[0], named(ISOPL_VERSION));
}

/* '$configuration_file'(+Name, -Path): the user's file of that name; it fails if there is none. */
static bool configuration_file(Engine *engine, const Value *args)
{
    const char *path = find_configuration_file(require_atom(&engine->store, args[0])->text);
    return path && unify(&engine->store, args[1], atom_value(atom_from_system(path)));
}

/* '$short_path'(+Path, -Short): a path below the working folder, as seen from there.
 * Any other term stays as it is. */
static bool short_path(Engine *engine, const Value *args)
{
    char folder[PATH_MAX];
    Value path = args[0];
    if (is_atom(path) && getcwd(folder, sizeof folder)) {
        size_t size = strlen(folder);
        if (strncmp(path.atom->text, folder, size) == 0 && path.atom->text[size] == '/')
            path = named(path.atom->text + size + 1);
    }
    return unify(&engine->store, args[1], path);
}

/* '$is_unheard': standard error is a pipe that nobody reads any more. */
static bool is_unheard(Engine *engine, const Value *args)
{
    return streams.message_fault == EPIPE;
}

const Builtin session_primitives[] = {
    {"$version", 1, version},
    {"$configuration_file", 2, configuration_file},
    {"$short_path", 2, short_path},
    {"$is_unheard", 0, is_unheard},
    {0},
};
