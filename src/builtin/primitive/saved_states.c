/* The files of saved states. boot/loader/saving.pl and restoring.pl know what their terms mean. */
#include "builtin/counters.h"
#include "builtin/saved_state_format.h"
#include "engine/builtin.h"
#include "platform/host.h"
#include "stream/path.h"
#include "stream/stream.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* The state being saved. No goal of the program runs while there is one. */
static StateWriter writer;

_Noreturn static void raise_file_fault(Store *store, Value path, int code)
{
    if (code == ENOENT || code == ENOTDIR)
        existence_error(store, OBJECT_SOURCE_SINK, path);
    if (code == EACCES || code == EPERM || code == EROFS || code == EISDIR)
        permission_error(store, OPERATION_OPEN, OBJECT_SOURCE_SINK, path);
    raise_stream_fault(code);
}

/* '$begin_state'(+Folder): starts a new state in memory, for a file that will be in Folder. */
static bool begin(Engine *engine, const Value *args)
{
    const char *program = executable_path();
    begin_state(&writer, program ? program : "", require_atom(&engine->store, args[0]));
    return true;
}

/* '$add_to_state'(@Term): appends Term. An error leaves the unfinished state to the collector. */
static bool add(Engine *engine, const Value *args)
{
    StateWriter taken = writer;
    writer = (StateWriter){0};
    write_state_term(&engine->store, &taken, args[0]);
    writer = taken;
    return true;
}

/* Returns 0 or the errno value. */
static int write_durably(int descriptor, const Text *text, mode_t mode)
{
    for (size_t done = 0; done < text->size;) {
        ssize_t count = write(descriptor, text->bytes + done, text->size - done);
        if (count < 0 && errno != EINTR)
            return errno;
        done += count < 0 ? 0 : (size_t)count;
    }
    return fchmod(descriptor, mode) == 0 && fsync(descriptor) == 0 ? 0 : errno;
}

/* A file that is replaced lends its permissions to the new one. */
static mode_t mode_for(const struct stat *old, bool executable)
{
    mode_t mask = umask(0);
    umask(mask);
    mode_t mode = old ? old->st_mode & 0777 : 0666 & ~mask;
    return executable ? mode | (mode & 0444) >> 2 : mode;
}

/* '$end_state'(+Path, +Executable): writes the state. The file has its old contents or all of the new,
 * whatever happens. */
static bool end(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const char *path = system_path(require_atom(store, args[0]));
    end_state(&writer);
    Text contents = writer.text;
    writer = (StateWriter){0};

    char target[PATH_MAX];
    struct stat old;
    bool exists = realpath(path, target) && stat(target, &old) == 0;
    if (exists && (!S_ISREG(old.st_mode) || access(target, W_OK) != 0))
        raise_file_fault(store, args[0], EACCES);
    path = exists ? target : path;
    Text temporary = {0};
    text_printf(&temporary, "%s.XXXXXX", path);
    char *name = (char *)text_string(&temporary);
    int descriptor = mkstemp(name);
    if (descriptor < 0)
        raise_file_fault(store, args[0], errno);
    int fault = write_durably(descriptor, &contents,
                              mode_for(exists ? &old : NULL, is_this_atom(args[1], atom_true)));
    if (close(descriptor) != 0 && !fault)
        fault = errno;
    if (!fault && rename(name, path) != 0)
        fault = errno;
    if (fault) {
        unlink(name);
        raise_file_fault(store, args[0], fault);
    }
    return true;
}

_Noreturn static void refuse(Store *store, Value path, Value reason)
{
    Value formal = MAKE("domain_error", named("saved_state"), path);
    throw_ball(store, make_binary(functor_error, formal, MAKE("not_loadable", reason)));
}

static StateReader *require_state(Store *store, Value path)
{
    char real[PATH_MAX];
    struct stat status;
    if (!realpath(system_path(require_atom(store, path)), real) || stat(real, &status) != 0)
        raise_file_fault(store, path, errno);
    if (!S_ISREG(status.st_mode))
        refuse(store, path, named("not_a_state"));
    unsigned char *bytes = allocate_bytes((size_t)status.st_size + 1);
    FILE *file = fopen(real, "rbe");
    if (!file)
        raise_file_fault(store, path, errno);
    size_t size = fread(bytes, 1, (size_t)status.st_size, file);
    fclose(file);

    char *slash = strrchr(real, '/');
    slash[slash == real] = '\0';
    StateReader *reader = allocate(sizeof(StateReader));
    StateCondition condition = open_state(reader, bytes, size, atom_from_system(real));
    if (condition == STATE_IS_NEWER)
        refuse(store, path, MAKE("newer", integer_value(reader->version)));
    if (condition != STATE_IS_SOUND || is_state_at_end(reader))
        refuse(store, path, named(condition == STATE_IS_FOREIGN ? "not_a_state" : "damaged"));
    return reader;
}

/* '$state_term'(+Path, -Term): each term of a saved state. */
static bool state_term(Engine *engine, const Value *args, Progress *progress)
{
    Store *store = &engine->store;
    if (!progress->resumed)
        progress->pointers[0] = require_state(store, args[0]);
    StateReader *reader = progress->pointers[0];
    Value term = read_state_term(store, reader);
    if (is_none(term))
        refuse(store, args[0], named("damaged"));
    progress->more = !is_state_at_end(reader);
    return unify(store, args[1], term);
}

/* '$counters'(-Pairs): Key-Value for each key that flag/3 has set. */
static bool counters(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[0], all_counters(&engine->store));
}

const Builtin saved_state_primitives[] = {
    {"$counters", 1, counters},
    {"$begin_state", 1, begin},
    {"$add_to_state", 1, add},
    {"$end_state", 2, end},
    {"$state_term", 2, .re_executable = state_term},
    {0},
};
