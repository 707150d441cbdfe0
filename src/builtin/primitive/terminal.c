/* What the top level needs of the terminal, and the protocol of a dialogue. */
#include "engine/builtin.h"
#include "stream/path.h"
#include "terminal/completion.h"
#include "terminal/editor.h"
#include "terminal/input.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

static Atom *protocol_file;

static int descriptor_of(Value stream_or_alias)
{
    const Stream *stream = find_stream(stream_or_alias, false);
    return stream ? stream->descriptor : -1;
}

static bool start(Engine *engine, const Value *args)
{
    start_terminal(&engine->store, is_named(args[0], "plain", 0));
    return true;
}

static bool is_terminal(Engine *engine, const Value *args)
{
    return isatty(descriptor_of(args[0]));
}

static bool has_colour(Engine *engine, const Value *args)
{
    return takes_colour(descriptor_of(args[0]));
}

static bool measure(Engine *engine, const Value *args)
{
    size_t width = display_width(require_atom(&engine->store, args[0])->text);
    return unify(&engine->store, args[1], integer_value((int64_t)width));
}

/* '$begin_query'(+Prompt, +Continuation, +Hint, +PredicateNames, +FlagNames) */
static bool open_query(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    require_list(store, args[3]);
    require_list(store, args[4]);
    set_known_names(args[3], args[4]);
    begin_query(require_atom(store, args[0])->text, require_atom(store, args[1])->text,
                require_atom(store, args[2])->text);
    return true;
}

static bool close_query(Engine *engine, const Value *args)
{
    end_query();
    return true;
}

static bool discard(Engine *engine, const Value *args)
{
    discard_typed_line();
    return true;
}

static bool message_line(Engine *engine, const Value *args)
{
    start_message_line();
    return true;
}

/* The terminal has shown ^C. */
static bool after_interrupt(Engine *engine, const Value *args)
{
    flush_all_streams();
    if (screen()) {
        (void)fputc('\n', screen());
        (void)fflush(screen());
    }
    note_new_line();
    return true;
}

/* '$read_key'(+Hint, -Key). It fails where keys cannot be read singly. */
static bool key(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const Atom *hint = require_atom(store, args[0]);
    if (!has_single_keys())
        return false;
    start_message_line();
    int32_t code = 0;
    Typed typed = read_key(hint->text, &code);
    check_interrupt(store);
    if (typed != TYPED_INPUT)
        return unify(store, args[1], named(typed == TYPED_END ? "end_of_file" : "interrupt"));
    return unify(store, args[1], code < 0 ? named("other") : atom_value(character_atom(code)));
}

static bool more_keys(Engine *engine, const Value *args)
{
    return has_single_keys() && is_input_waiting(0);
}

static bool give_key_back(Engine *engine, const Value *args)
{
    unread_key();
    return true;
}

static bool close_protocol_at_halt(void)
{
    return confirm_delivery(protocol_file->text, set_protocol(-1));
}

static void change_protocol(int descriptor, Atom *file)
{
    int fault = set_protocol(descriptor);
    protocol_file = file;
    streams.close_witness = file ? close_protocol_at_halt : NULL;
    if (fault)
        raise_stream_fault(fault);
}

static bool start_protocol(Store *store, Value file, int how)
{
    Atom *name = require_atom(store, file);
    if (strlen(name->text) != name->size)
        domain_error(store, DOMAIN_SOURCE_SINK, file);
    flush_all_streams();
    int descriptor = open(system_path(name), O_WRONLY | O_CREAT | O_CLOEXEC | how, 0666);
    if (descriptor < 0) {
        check_interrupt(store);
        raise_if_shortage(errno);
        if (errno == ENOENT || errno == ENOTDIR)
            existence_error(store, OBJECT_SOURCE_SINK, file);
        permission_error(store, OPERATION_OPEN, OBJECT_SOURCE_SINK, file);
    }
    change_protocol(descriptor, name);
    return true;
}

static bool protocol(Engine *engine, const Value *args)
{
    return start_protocol(&engine->store, args[0], O_TRUNC);
}

static bool protocola(Engine *engine, const Value *args)
{
    return start_protocol(&engine->store, args[0], O_APPEND);
}

static bool noprotocol(Engine *engine, const Value *args)
{
    change_protocol(-1, NULL);
    return true;
}

static bool protocolling(Engine *engine, const Value *args)
{
    return protocol_file && unify(&engine->store, args[0], atom_value(protocol_file));
}

/* Lines typed at a terminal enter the protocol as they are read. A query from a pipe has to be put there. */
static bool protocol_query(Engine *engine, const Value *args)
{
    const Atom *text = require_atom(&engine->store, args[0]);
    if (protocol_file && !isatty(STDIN_FILENO)) {
        flush_all_streams();
        add_to_protocol("?- ", 3);
        add_to_protocol(text->text, text->size);
        add_to_protocol("\n", 1);
    }
    return true;
}

const Builtin terminal_builtins[] = {
    {"protocol", 1, protocol},
    {"protocola", 1, protocola},
    {"noprotocol", 0, noprotocol},
    {"protocolling", 1, protocolling},
    {"$protocol_query", 1, protocol_query},
    {"$start_terminal", 1, start},
    {"$is_terminal", 1, is_terminal},
    {"$has_colour", 1, has_colour},
    {"$display_width", 2, measure},
    {"$begin_query", 5, open_query},
    {"$end_query", 0, close_query},
    {"$discard_typed_line", 0, discard},
    {"$start_message_line", 0, message_line},
    {"$after_interrupt", 0, after_interrupt},
    {"$read_key", 2, key},
    {"$has_more_keys", 0, more_keys},
    {"$unread_key", 0, give_key_back},
    {0},
};
