/* Opening a source or sink (8.11.5). */
#include "builtin/opening.h"
#include "builtin/file_names.h"
#include "builtin/flags.h"
#include "builtin/io.h"
#include "stream/path.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool accepts_encoding(Store *store, Value name)
{
    Encoding encoding;
    return is_atom(name) && find_encoding(name.atom->text, &encoding);
}

/* 7.10.2.11 */
enum {
    OPEN_TYPE,
    OPEN_REPOSITION,
    OPEN_ALIAS,
    OPEN_EOF_ACTION,
    OPEN_ENCODING,
    OPEN_BOM,
    OPEN_IF_EXISTS,
    OPEN_OPTION_COUNT
};

enum {
    IF_EXISTS_DEFAULT,
    IF_EXISTS_ERROR,
    IF_EXISTS_UNIQUE
};

static const Option stream_options[OPEN_OPTION_COUNT + 1] = {
    [OPEN_TYPE] = {"type", "text binary"},
    [OPEN_REPOSITION] = {"reposition", BOOLEAN_NAMES},
    [OPEN_ALIAS] = {"alias", .accepts = accepts_atom},
    [OPEN_EOF_ACTION] = {"eof_action", EOF_ACTION_NAMES},
    [OPEN_ENCODING] = {"encoding", .accepts = accepts_encoding, .extension = true},
    [OPEN_BOM] = {"bom", BOOLEAN_NAMES, .extension = true},
    [OPEN_IF_EXISTS] = {"if_exists", "default error generate_unique_name", .extension = true},
};

typedef struct {
    Value source_sink;
    const char *path;
    IoMode mode;
    Value options[OPEN_OPTION_COUNT]; /* the rightmost of each, or NO_VALUE, whose choice is 0 */
    Value aliases;
    Stream *stream;
} Request;

static int64_t chosen(const Request *request, size_t option)
{
    return request->options[option].integer;
}

static bool was_given(const Request *request, size_t option)
{
    return !is_none(request->options[option]);
}

static _Noreturn void refuse_to_open(Store *store, Value culprit)
{
    permission_error(store, OPERATION_OPEN, OBJECT_SOURCE_SINK, culprit);
}

static void read_options(Engine *engine, Request *request, Value options)
{
    for (; is_cons(options); options = tail_of(options)) {
        Value value;
        size_t option =
            require_option(engine, head_of(options), stream_options, DOMAIN_STREAM_OPTION, &value);
        request->options[option] = value;
        if (option == OPEN_ALIAS)
            request->aliases = cons(value, request->aliases);
    }
}

/* Errors l and m. They are found before the sink is emptied. */
static void require_possible_options(Engine *engine, const Request *request)
{
    Store *store = &engine->store;
    struct stat status;
    bool exists = stat(request->path, &status) == 0;
    if (!exists && request->mode == IO_READ)
        return;
    for (Value aliases = request->aliases; is_cons(aliases); aliases = tail_of(aliases)) {
        if (find_stream(head_of(aliases), is_strict(engine)))
            refuse_to_open(store, MAKE("alias", head_of(aliases)));
    }
    if (chosen(request, OPEN_REPOSITION) &&
        (request->mode == IO_APPEND || (exists && !S_ISREG(status.st_mode))))
        refuse_to_open(store, MAKE("reposition", boolean_value(true)));
    if (request->mode >= IO_READ_WRITE && !chosen(request, OPEN_TYPE))
        refuse_to_open(store, MAKE("type", named("text")));
}

static Atom *absolute_name(const char *path)
{
    Text name = {0};
    char here[PATH_MAX];
    if (path[0] != '/' && getcwd(here, sizeof here))
        text_printf(&name, "%s%s", here, here[1] ? "/" : "");
    text_add_string(&name, name.size > 0 && strncmp(path, "./", 2) == 0 ? path + 2 : path);
    return atom_from_system(text_string(&name));
}

/* Returns the descriptor, or -1 with errno set. The stream gets its file name first, so that nothing can be
 * raised while the descriptor has no owner. */
static int open_descriptor(Store *store, const Request *request)
{
    static const int flags[] = {[IO_READ] = O_RDONLY,
                                [IO_WRITE] = O_WRONLY | O_CREAT | O_TRUNC,
                                [IO_APPEND] = O_WRONLY | O_CREAT | O_APPEND,
                                [IO_READ_WRITE] = O_RDWR | O_CREAT,
                                [IO_READ_APPEND] = O_RDWR | O_CREAT | O_APPEND};
    int64_t if_exists = request->mode == IO_READ ? IF_EXISTS_DEFAULT : chosen(request, OPEN_IF_EXISTS);
    Text path = {0};
    text_add_string(&path, request->path);
    for (unsigned tries = 1;; tries++) {
        request->stream->file_name = absolute_name(text_string(&path));
        int descriptor =
            open(text_string(&path), flags[request->mode] | O_CLOEXEC | (if_exists ? O_EXCL : 0), 0666);
        if (descriptor < 0 && errno == EEXIST && if_exists == IF_EXISTS_UNIQUE) {
            path.size = strlen(request->path);
            text_printf(&path, "%u", tries);
        } else if (descriptor >= 0 || errno != EINTR) {
            return descriptor;
        }
        check_interrupt(store);
    }
}

/* Errors j and k. Returns only if the flag fileerrors asks for failure. */
static void report_unopened(Engine *engine, const Request *request, int fault)
{
    Store *store = &engine->store;
    raise_if_shortage(fault);
    if (is_named(flag_value(engine, "fileerrors"), "off", 0))
        return;
    if (fault == ENOENT || fault == ENOTDIR)
        existence_error(store, OBJECT_SOURCE_SINK, request->source_sink);
    refuse_to_open(store, request->source_sink);
}

static void start_text(const Request *request, Stream *stream)
{
    Encoding encoding = ENCODING_UTF_8;
    if (was_given(request, OPEN_ENCODING))
        find_encoding(request->options[OPEN_ENCODING].atom->text, &encoding);
    set_encoding(stream, encoding);
    bool has_mark = was_given(request, OPEN_BOM)
                        ? chosen(request, OPEN_BOM)
                        : is_input(stream) || encoding == ENCODING_UTF_16 || encoding == ENCODING_UTF_32;
    if (has_mark && is_input(stream) && !stream->may_block)
        detect_encoding(stream, !was_given(request, OPEN_ENCODING));
    if (has_mark && is_output(stream) && stream_offset(stream) == 0)
        put_byte_order_mark(stream);
}

static void set_up_stream(void *context)
{
    const Request *request = context;
    Stream *stream = request->stream;
    stream->binary = chosen(request, OPEN_TYPE);
    stream->eof_action = (EofAction)chosen(request, OPEN_EOF_ACTION);
    stream->reposition = was_given(request, OPEN_REPOSITION)
                             ? chosen(request, OPEN_REPOSITION)
                             : !stream->may_block && request->mode != IO_APPEND;
    /* A pipe has no end to start from, and neither have some files that the system makes up. */
    int64_t size =
        request->mode == IO_APPEND && !stream->may_block ? lseek(stream->descriptor, 0, SEEK_END) : -1;
    if (size >= 0)
        set_position(stream, (Position){.bytes = size});
    if (stream->binary)
        set_encoding(stream, ENCODING_LATIN_1);
    else
        start_text(request, stream);
    add_stream(stream);
    for (Value aliases = request->aliases; is_cons(aliases); aliases = tail_of(aliases))
        add_alias(stream, head_of(aliases).atom);
}

static bool open_file(Engine *engine, Request *request, Value result)
{
    Store *store = &engine->store;
    require_possible_options(engine, request);
    request->stream = descriptor_stream(-1, request->mode);
    int descriptor = open_descriptor(store, request);
    struct stat status;
    if (descriptor >= 0 && fstat(descriptor, &status) == 0 && S_ISDIR(status.st_mode)) {
        close(descriptor);
        descriptor = -1;
        errno = EISDIR;
    }
    if (descriptor < 0) {
        report_unopened(engine, request, errno);
        return false;
    }
    rebind_stream(request->stream, descriptor);
    if (!attempt(store, set_up_stream, request)) {
        close_stream(request->stream, true);
        throw_ball(store, store->ball);
    }
    return unify(store, result, stream_term(request->stream));
}

/* Whether the term may stand for another name, as library(lists) and '~/notes' do. That is an extension. */
static bool may_be_rewritten(Value source_sink)
{
    return has_file_prefix(source_sink) || (is_compound(source_sink) && arity_of(source_sink) == 1);
}

bool open_with_options(Engine *engine, const Value *args, Value options, bool rewrites)
{
    Store *store = &engine->store;
    Request request = {.source_sink = args[0], .aliases = empty_list()};
    require_instantiated(store, args[0]);
    require_instantiated(store, args[1]);
    require_instantiated_options(store, options);
    require_atom(store, args[1]);
    require_list(store, options);
    require_variable(store, args[2]);
    Value name = rewrites ? spelled_file_name(store, args[0]) : args[0];
    if (rewrites && may_be_rewritten(name))
        return continue_with(engine, BOOT_GOAL(BOOT_OPEN_REWRITTEN, args[0], args[1], args[2], options),
                             system_module);
    if (!is_atom(name) || strlen(name.atom->text) != name.atom->size)
        domain_error(store, DOMAIN_SOURCE_SINK, args[0]);
    int mode = choice_of(args[1], IO_MODE_NAMES);
    if (mode < 0 || (mode > IO_APPEND && is_strict(engine)))
        domain_error(store, DOMAIN_IO_MODE, args[1]);
    request.mode = mode;
    request.path = system_path(name.atom);
    read_options(engine, &request, options);
    return open_file(engine, &request, args[2]);
}
