/* Finding a file before it is read: its one name, its age, what it holds, and opening it by that name. */
#include "builtin/file_names.h"
#include "builtin/opening.h"
#include "builtin/saved_state_format.h"
#include "builtin/spelling.h"
#include "engine/builtin.h"
#include "platform/host.h"
#include "stream/path.h"
#include "term/text.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* '$is_saved_state'(+Path): the file starts as a saved state does. A pipe is none, and is left unread. */
static bool is_saved_state(Engine *engine, const Value *args)
{
    const char *path = system_path(require_atom(&engine->store, args[0]));
    struct stat status;
    FILE *file = stat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "rbe") : NULL;
    if (!file)
        return false;
    char start[sizeof STATE_SIGNATURE - 1];
    size_t size = fread(start, 1, sizeof start, file);
    fclose(file);
    return size == sizeof start && memcmp(start, STATE_SIGNATURE, size) == 0;
}

/* '$file_status'(+Path, -Status): missing, folder, or file(Stamp). The stamp changes when the file does, and
 * a later one follows in the order of terms. */
static bool file_status(Engine *engine, const Value *args)
{
    const Atom *path = require_atom(&engine->store, args[0]);
    struct stat status;
    if (strlen(path->text) != path->size || stat(system_path(path), &status) != 0)
        return unify(&engine->store, args[1], named("missing"));
    if (S_ISDIR(status.st_mode))
        return unify(&engine->store, args[1], named("folder"));
    struct timespec modified = modification_time(&status);
    Value stamp = MAKE("stamp", integer_value(modified.tv_sec), integer_value(modified.tv_nsec),
                       integer_value(status.st_size));
    return unify(&engine->store, args[1], MAKE("file", stamp));
}

/* '$is_link'(+Name): the file, named by any text, is a symbolic link. */
static bool is_link(Engine *engine, const Value *args)
{
    if (rewrite_file_names(engine, args, 0, 1))
        return true;
    struct stat status;
    return lstat(system_path(require_any_text(&engine->store, args[0])), &status) == 0 &&
           S_ISLNK(status.st_mode);
}

/* '$file_facts'(+Name, -Pairs): Property-Integer for the times and the owner of a file, if there is one. */
static bool file_facts(Engine *engine, const Value *args)
{
    if (rewrite_file_names(engine, args, 0, 1))
        return true;
    struct stat status;
    if (stat(system_path(require_any_text(&engine->store, args[0])), &status) != 0)
        return false;
    const struct {
        const char *name;
        int64_t value;
    } facts[] = {{"create_timestamp", status.st_ctime},
                 {"modify_timestamp", status.st_mtime},
                 {"access_timestamp", status.st_atime},
                 {"owner_user_id", status.st_uid},
                 {"owner_group_id", status.st_gid}};
    ListBuilder pairs = {0};
    for (size_t i = 0; i < COUNT_OF(facts); i++)
        list_add(&pairs, make_binary(functor_pair, named(facts[i].name), integer_value(facts[i].value)));
    return unify(&engine->store, args[1], list_finish(&pairs));
}

/* '$split_path'(+Path, -Folder, -Base): Folder is absolute and free of links. It fails if there is no such
 * folder. */
static bool split_path(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const Atom *path = require_atom(store, args[0]);
    const char *slash = strrchr(path->text, '/');
    const char *base = slash ? slash + 1 : path->text;
    size_t folder_size = (size_t)(base - path->text);
    char folder[PATH_MAX];
    if (!realpath(slash ? system_path(intern(path->text, folder_size)) : ".", folder))
        return false;
    return unify(store, args[1], atom_value(atom_from_system(folder))) &&
           unify(store, args[2], atom_value(intern(base, path->size - folder_size)));
}

/* '$open_as_named'(+File, +Mode, -Stream, +Options): open/4, with no rewriting of the name. */
static bool open_as_named(Engine *engine, const Value *args)
{
    return open_with_options(engine, args, args[3], false);
}

/* '$spelled_file_name'(@Term, -Name): the atom for a list of codes or characters that can be a file's name.
 * Any other term stays as it is. */
static bool file_name_of_text(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[1], spelled_file_name(&engine->store, args[0]));
}

const Builtin source_file_primitives[] = {
    {"$is_saved_state", 1, is_saved_state},
    {"$file_status", 2, file_status},
    {"$split_path", 3, split_path},
    {"$open_as_named", 4, open_as_named},
    {"$spelled_file_name", 2, file_name_of_text},
    {"$is_link", 1, is_link},
    {"$file_facts", 2, file_facts},
    {0},
};
