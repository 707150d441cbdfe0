/* Extensions on files and directories. */
#include "builtin/extension/system.h"
#include "builtin/file_names.h"
#include "platform/host.h"
#include "stream/path.h"
#include "stream/stream.h"

#include <dirent.h>
#include <errno.h>
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *require_path(Store *store, Value name)
{
    if (is_number(name))
        type_error(store, TYPE_TEXT, name);
    return system_path(require_system_text(store, name));
}

/* The error for what `errno` says of an operation on the named file. */
static _Noreturn void file_error(Store *store, Operation operation, ObjectType type, Value name)
{
    switch (errno) {
    case ENOENT:
    case ENOTDIR:
    case ELOOP:
        existence_error(store, type, name);
    case ENAMETOOLONG:
        raise_error(store, MAKE("representation_error", named("max_path_length")));
    case EACCES:
    case EPERM:
    case EROFS:
    case EEXIST:
    case EISDIR:
    case ENOTEMPTY:
    case EBUSY:
    case EINVAL:
    case EXDEV:
        permission_error(store, operation, type, name);
    default:
        raise_stream_fault(errno);
    }
}

static struct stat require_status(Store *store, Value name)
{
    struct stat status;
    if (stat(require_path(store, name), &status) != 0)
        file_error(store, OPERATION_ACCESS, OBJECT_FILE, name);
    return status;
}

static bool has_kind(const char *path, mode_t kind)
{
    struct stat status;
    return stat(path, &status) == 0 && (status.st_mode & S_IFMT) == kind;
}

static bool exists_file(Engine *engine, const Value *args)
{
    if (rewrite_file_names(engine, args, 0, 1))
        return true;
    return has_kind(require_path(&engine->store, args[0]), S_IFREG);
}

static bool exists_directory(Engine *engine, const Value *args)
{
    if (rewrite_file_names(engine, args, 0, 1))
        return true;
    return has_kind(require_path(&engine->store, args[0]), S_IFDIR);
}

/* For dirname and basename, which write into their argument. */
static char *copy_of(const char *path)
{
    size_t size = strlen(path) + 1;
    return memcpy(allocate_bytes(size), path, size);
}

static bool is_writable_or_creatable(const char *path)
{
    if (access(path, W_OK) == 0)
        return true;
    return errno == ENOENT && *path && access(dirname(copy_of(path)), W_OK | X_OK) == 0;
}

static bool access_file(Engine *engine, const Value *args)
{
    if (rewrite_file_names(engine, args, 0, 1))
        return true;
    Store *store = &engine->store;
    const char *path = require_path(store, args[0]);
    Value mode = args[1];
    require_atom(store, mode);
    if (is_named(mode, "write", 0) || is_named(mode, "append", 0))
        return is_writable_or_creatable(path);
    if (is_named(mode, "read", 0))
        return access(path, R_OK) == 0;
    if (is_named(mode, "execute", 0))
        return access(path, X_OK) == 0;
    if (is_named(mode, "search", 0))
        return has_kind(path, S_IFDIR) && access(path, X_OK) == 0;
    if (is_named(mode, "exist", 0))
        return access(path, F_OK) == 0;
    if (!is_named(mode, "none", 0))
        domain_error(store, DOMAIN_IO_MODE, mode);
    return true;
}

static bool same_file(Engine *engine, const Value *args)
{
    if (rewrite_file_names(engine, args, 0, 2))
        return true;
    const char *first = require_path(&engine->store, args[0]);
    const char *second = require_path(&engine->store, args[1]);
    struct stat left, right;
    return strcmp(first, second) == 0 || (stat(first, &left) == 0 && stat(second, &right) == 0 &&
                                          left.st_dev == right.st_dev && left.st_ino == right.st_ino);
}

static bool size_file(Engine *engine, const Value *args)
{
    if (rewrite_file_names(engine, args, 0, 1))
        return true;
    Store *store = &engine->store;
    return unify(store, args[1], integer_value(require_status(store, args[0]).st_size));
}

static bool time_file(Engine *engine, const Value *args)
{
    if (rewrite_file_names(engine, args, 0, 1))
        return true;
    Store *store = &engine->store;
    struct stat status = require_status(store, args[0]);
    struct timespec modified = modification_time(&status);
    return unify(store, args[1], float_value((double)modified.tv_sec + (double)modified.tv_nsec / 1e9));
}

static bool delete_file(Engine *engine, const Value *args)
{
    if (rewrite_file_names(engine, args, 0, 1))
        return true;
    if (remove(require_path(&engine->store, args[0])) != 0)
        file_error(&engine->store, OPERATION_DELETE, OBJECT_FILE, args[0]);
    return true;
}

static bool rename_file(Engine *engine, const Value *args)
{
    if (rewrite_file_names(engine, args, 0, 2))
        return true;
    Store *store = &engine->store;
    const char *from = require_path(store, args[0]);
    const char *to = require_path(store, args[1]);
    struct stat status;
    if (lstat(from, &status) != 0)
        file_error(store, OPERATION_ACCESS, OBJECT_FILE, args[0]);
    if (rename(from, to) != 0)
        file_error(store, OPERATION_CREATE, OBJECT_FILE, args[1]);
    return true;
}

static bool make_directory(Engine *engine, const Value *args)
{
    if (rewrite_file_names(engine, args, 0, 1))
        return true;
    if (mkdir(require_path(&engine->store, args[0]), 0777) != 0)
        file_error(&engine->store, OPERATION_CREATE, OBJECT_DIRECTORY, args[0]);
    return true;
}

static bool delete_directory(Engine *engine, const Value *args)
{
    if (rewrite_file_names(engine, args, 0, 1))
        return true;
    if (rmdir(require_path(&engine->store, args[0])) != 0)
        file_error(&engine->store, OPERATION_DELETE, OBJECT_DIRECTORY, args[0]);
    return true;
}

typedef struct {
    DIR *directory;
    ListBuilder names;
} Listing;

static void read_names(void *context)
{
    Listing *listing = context;
    for (const struct dirent *entry; (entry = readdir(listing->directory));)
        list_add(&listing->names, atom_value(atom_from_system(entry->d_name)));
}

static bool directory_files(Engine *engine, const Value *args)
{
    if (rewrite_file_names(engine, args, 0, 1))
        return true;
    Store *store = &engine->store;
    Listing listing = {opendir(require_path(store, args[0]))};
    if (!listing.directory)
        file_error(store, OPERATION_OPEN, OBJECT_DIRECTORY, args[0]);
    bool complete = attempt(store, read_names, &listing);
    closedir(listing.directory);
    if (!complete)
        throw_ball(store, store->ball);
    return unify(store, args[1], list_finish(&listing.names));
}

/* NULL if it has been deleted. */
static Atom *current_directory(void)
{
    char path[PATH_MAX];
    return getcwd(path, sizeof path) ? atom_from_system(path) : NULL;
}

static Atom *require_current_directory(Store *store)
{
    Atom *directory = current_directory();
    if (!directory)
        file_error(store, OPERATION_ACCESS, OBJECT_DIRECTORY, atom_value(atom_dot));
    return directory;
}

/* NULL until the directory is changed. */
static Atom *first_directory;

Atom *starting_directory(Store *store)
{
    return first_directory ? first_directory : require_current_directory(store);
}

void change_directory(Store *store, Value name)
{
    if (!first_directory)
        first_directory = current_directory();
    if (chdir(require_path(store, name)) != 0)
        file_error(store, OPERATION_ACCESS, OBJECT_DIRECTORY, name);
}

static bool chdir_to(Engine *engine, const Value *args)
{
    if (rewrite_file_names(engine, args, 0, 1))
        return true;
    change_directory(&engine->store, args[0]);
    return true;
}

/* working_directory(Old, New). Old ends with a slash. */
static bool working_directory(Engine *engine, const Value *args)
{
    if (rewrite_file_names(engine, args, 1, 1))
        return true;
    Store *store = &engine->store;
    const Atom *directory = require_current_directory(store);
    Text text = {0};
    text_printf(&text, "%s%s", directory->text, directory->size > 1 ? "/" : "");
    Value old = atom_value(text_atom(&text));
    if (!unify(store, args[0], old))
        return false;
    Value wanted = resolve(args[1]);
    if (!same_value(wanted, old) && !is_this_atom(wanted, atom_empty))
        change_directory(store, wanted);
    return true;
}

static bool file_base_name(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const char *path = require_system_text(store, args[0])->text;
    return unify(store, args[1], named(*path ? basename(copy_of(path)) : path));
}

static bool file_directory_name(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    return unify(store, args[1], named(dirname(copy_of(require_system_text(store, args[0])->text))));
}

const Builtin file_builtins[] = {
    {"exists_file", 1, exists_file},
    {"exists_directory", 1, exists_directory},
    {"access_file", 2, access_file},
    {"same_file", 2, same_file},
    {"size_file", 2, size_file},
    {"time_file", 2, time_file},
    {"delete_file", 1, delete_file},
    {"rename_file", 2, rename_file},
    {"make_directory", 1, make_directory},
    {"delete_directory", 1, delete_directory},
    {"directory_files", 2, directory_files},
    {"chdir", 1, chdir_to},
    {"working_directory", 2, working_directory},
    {"file_base_name", 2, file_base_name},
    {"file_directory_name", 2, file_directory_name},
    {0},
};
