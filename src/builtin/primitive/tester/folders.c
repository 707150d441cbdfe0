/* The folders in which boot/tools/tester/ looks for tests and runs them. Names are taken as they are, with no
 * rewriting. */
#include "builtin/primitive/tester/folders.h"
#include "builtin/primitive/tester/children.h"
#include "platform/processes.h"
#include "stream/stream.h"
#include "term/text.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    DEEPEST_TREE = 200 /* folders below this are left, so that a case cannot exhaust the C stack */
};

static const char *temporary_folder;
static ProcessId temporary_folder_owner;

static bool is_dot_entry(const struct dirent *entry)
{
    return strcmp(entry->d_name, ".") == 0 || strcmp(entry->d_name, "..") == 0;
}

/* It follows no symbolic link, and removes as much as it can. */
static void remove_tree_at(int parent, const char *name, int depth)
{
    if (unlinkat(parent, name, AT_REMOVEDIR) == 0 || unlinkat(parent, name, 0) == 0 || depth == DEEPEST_TREE)
        return;
    fchmodat(parent, name, S_IRWXU, AT_SYMLINK_NOFOLLOW);
    int descriptor = openat(parent, name, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
    DIR *folder = descriptor < 0 ? NULL : fdopendir(descriptor);
    if (!folder)
        return;
    for (const struct dirent *entry; (entry = readdir(folder));)
        if (!is_dot_entry(entry))
            remove_tree_at(descriptor, entry->d_name, depth + 1);
    closedir(folder);
    unlinkat(parent, name, AT_REMOVEDIR);
}

void remove_temporary_folder(void)
{
    stop_all_children();
    if (temporary_folder && temporary_folder_owner == own_process_id())
        remove_tree_at(AT_FDCWD, temporary_folder, 0);
    temporary_folder = NULL;
}

static void add_absolute_path(Store *store, Text *text, const char *path)
{
    if (path[0] != '/') {
        char here[PATH_MAX];
        if (!getcwd(here, sizeof here))
            system_error(store, errno);
        text_printf(text, "%s/", here);
    }
    text_add_string(text, path);
}

/* '$absolute_path'(+Path, -Absolute): puts the working folder before a relative Path. */
static bool absolute_path(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Text path = {0};
    add_absolute_path(store, &path, require_atom(store, args[0])->text);
    return unify(store, args[1], atom_value(atom_from_system(text_string(&path))));
}

/* '$make_temporary_folder'(-Folder): makes one in TMPDIR or /tmp, unless this process has one already. */
static bool make_temporary_folder(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const char *parent = getenv("TMPDIR");
    if (!parent || !*parent)
        parent = "/tmp";
    if (!temporary_folder || temporary_folder_owner != own_process_id()) {
        Text path = {0};
        add_absolute_path(store, &path, parent);
        text_add_string(&path, "/isopl-XXXXXX");
        temporary_folder = mkdtemp((char *)text_string(&path));
        temporary_folder_owner = own_process_id();
    }
    if (!temporary_folder)
        permission_error(store, OPERATION_MODIFY, OBJECT_DIRECTORY, atom_value(atom_from_system(parent)));
    return unify(store, args[0], atom_value(atom_from_system(temporary_folder)));
}

/* '$remove_temporary_folder': stops the children, and removes the temporary folder with all that it holds. */
static bool remove_own_folder(Engine *engine, const Value *args)
{
    remove_temporary_folder();
    return true;
}

/* '$make_folder'(+Path): makes a folder for this user alone; it fails if Path exists. */
static bool make_folder(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    if (mkdir(require_atom(store, args[0])->text, S_IRWXU) == 0)
        return true;
    if (errno != EEXIST)
        system_error(store, errno);
    return false;
}

/* '$make_link'(+Target, +Path): makes a symbolic link; it fails if it cannot. */
static bool make_link(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    return symlink(require_atom(store, args[0])->text, require_atom(store, args[1])->text) == 0;
}

/* '$rename_stream'(+Stream, +Path): messages will take the stream for one of that file. */
static bool rename_stream(Engine *engine, const Value *args)
{
    Atom *path = require_atom(&engine->store, args[1]);
    Stream *stream = find_stream(args[0], false);
    if (stream)
        stream->file_name = path;
    return stream;
}

/* '$remove_tree'(+Path): removes a file, or as much as it can of a folder. */
static bool remove_tree(Engine *engine, const Value *args)
{
    remove_tree_at(AT_FDCWD, require_atom(&engine->store, args[0])->text, 0);
    return true;
}

static const char *entry_type(const char *folder, const char *name)
{
    Text path = {0};
    text_printf(&path, "%s/%s", folder, name);
    struct stat status;
    if (lstat(text_string(&path), &status) != 0)
        return "other";
    return S_ISDIR(status.st_mode) ? "folder" : S_ISREG(status.st_mode) ? "file" : "other";
}

static int is_proper_entry(const struct dirent *entry)
{
    return !is_dot_entry(entry);
}

/* '$folder_entries'(+Folder, -Entries): each is Name-Type, with the type `file`, `folder` or `other`. */
static bool folder_entries(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const char *folder = require_atom(store, args[0])->text;
    struct dirent **entries;
    int count = scandir(folder, &entries, is_proper_entry, alphasort);
    if (count < 0)
        permission_error(store, OPERATION_ACCESS, OBJECT_DIRECTORY, args[0]);
    ListBuilder list = {0};
    for (int i = 0; i < count; i++) {
        const char *name = entries[i]->d_name;
        Value type = named(entry_type(folder, name));
        list_add(&list, make_binary(functor_pair, atom_value(atom_from_system(name)), type));
        free(entries[i]);
    }
    free(entries);
    return unify(store, args[1], list_finish(&list));
}

const Builtin folder_primitives[] = {
    {"$absolute_path", 2, absolute_path},
    {"$make_temporary_folder", 1, make_temporary_folder},
    {"$remove_temporary_folder", 0, remove_own_folder},
    {"$make_folder", 1, make_folder},
    {"$make_link", 2, make_link},
    {"$rename_stream", 2, rename_stream},
    {"$remove_tree", 1, remove_tree},
    {"$folder_entries", 2, folder_entries},
    {0},
};
