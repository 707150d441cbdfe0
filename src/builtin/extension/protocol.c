/* protocol/1 and its kin, which copy the dialogue with the user to a file. */
#include "builtin/file_names.h"
#include "stream/path.h"
#include "terminal/input.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>

static Atom *protocol_file;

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
    Atom *name = require_atom(store, spelled_file_name(store, file));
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
    if (rewrite_file_names(engine, args, 0, 1))
        return true;
    return start_protocol(&engine->store, args[0], O_TRUNC);
}

static bool protocola(Engine *engine, const Value *args)
{
    if (rewrite_file_names(engine, args, 0, 1))
        return true;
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

const Builtin protocol_builtins[] = {
    {"protocol", 1, protocol},
    {"protocola", 1, protocola},
    {"noprotocol", 0, noprotocol},
    {"protocolling", 1, protocolling},
    {0},
};
