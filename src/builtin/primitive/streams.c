/* Streams in memory, and what boot/ notes or asks about a stream. */
#include "builtin/io.h"
#include "builtin/spelling.h"
#include "syntax/characters.h"

#include <string.h>

/* '$open_text'(+Text, -Stream): opens an input stream that reads the text. */
static bool open_text(Engine *engine, const Value *args)
{
    return unify_new_stream(&engine->store, args[1], text_source(require_any_text(&engine->store, args[0])));
}

/* '$open_sink'(+Result, -Stream): opens an output stream in memory. Result is as for with_output_to/2, and is
 * only checked. */
static bool open_sink(Engine *engine, const Value *args)
{
    require_instantiated(&engine->store, args[0]);
    if (engine->store.flags.format_style == FORMAT_SWI)
        require_sink(engine, args[0]);
    if (!is_text_result(args[0]))
        named_domain_error(&engine->store, "output_sink", args[0]);
    return unify_new_stream(&engine->store, args[1], memory_sink());
}

/* '$sink_result'(+Stream, ?Result): what has been written to such a stream, in the form that Result asks for.
 */
static bool sink_result(Engine *engine, const Value *args)
{
    const Stream *stream = require_text_output(engine, args[0]);
    if (stream->descriptor >= 0 || !is_text_result(args[1]))
        return false;
    Text text = memory_sink_text(stream);
    return unify_text_result(&engine->store, args[1], &text);
}

/* '$edinburgh_name'(+Stream, -Name): the name by which see/1 or tell/1 opened the stream, if one did. */
static bool edinburgh_name(Engine *engine, const Value *args)
{
    const Atom *name = require_open_stream(engine, args[0])->edinburgh_name;
    return name && unify(&engine->store, args[1], atom_value(name));
}

/* '$set_edinburgh_name'(+Stream, +Name): notes that name. */
static bool set_edinburgh_name(Engine *engine, const Value *args)
{
    require_open_stream(engine, args[0])->edinburgh_name = require_atom(&engine->store, args[1]);
    return true;
}

/* '$set_encoding'(+Stream, +Name): the rest of the stream has this encoding. */
static bool set_encoding_builtin(Engine *engine, const Value *args)
{
    Stream *stream = require_open_stream(engine, args[0]);
    Encoding encoding;
    if (!find_encoding(require_atom(&engine->store, args[1])->text, &encoding))
        named_domain_error(&engine->store, "encoding", args[1]);
    /* The byte order of a file that has been read this far is already right. */
    if (extends_ascii(stream->encoding) || extends_ascii(encoding) || !is_input(stream))
        set_encoding(stream, encoding);
    return true;
}

/* '$stream_details'(+StreamOrAlias, -Stream, -Descriptor, -Buffering): Descriptor is -1 for a stream in
 * memory, and Buffering is full, line or false. */
static bool stream_details(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const Stream *stream = require_open_stream(engine, args[0]);
    return unify(store, args[1], stream_term(stream)) &&
           unify(store, args[2], integer_value(stream->descriptor)) &&
           unify(store, args[3], nth_choice(BUFFERING_NAMES, stream->buffering));
}

/* '$looks_binary'(+Stream): a file whose first characters hold NUL, or many other control characters.
 * The escape that starts a terminal's colour does not count. */
static bool looks_binary(Engine *engine, const Value *args)
{
    enum {
        SAMPLE = 1024,
        CONTROL_SHARE = 20
    };
    Stream *stream = require_text_input(engine, args[0]);
    if (stream->may_block)
        return false;
    Text sample = {0};
    peek_code(stream);
    add_buffered_text(stream, stream_offset(stream), stream_offset(stream) + SAMPLE, &sample);
    size_t controls = 0;
    for (size_t i = 0; i < sample.size; i++)
        controls += (unsigned char)sample.bytes[i] < ' ' && class_of(sample.bytes[i]) != CHAR_LAYOUT &&
                    sample.bytes[i] != '\x1b';
    return strlen(text_string(&sample)) < sample.size || controls > 1 + sample.size / CONTROL_SHARE;
}

/* '$set_bookmark'(+Stream): notes the place, to which even a pipe can then go back. */
static bool set_bookmark_builtin(Engine *engine, const Value *args)
{
    set_bookmark(require_text_input(engine, args[0]));
    return true;
}

/* '$drop_bookmark'(+Stream, +GoBack): forgets that place, after going back to it if GoBack is true. */
static bool drop_bookmark_builtin(Engine *engine, const Value *args)
{
    drop_bookmark(require_open_stream(engine, args[0]), is_this_atom(args[1], atom_true));
    return true;
}

const Builtin stream_primitives[] = {
    {"$set_bookmark", 1, set_bookmark_builtin},
    {"$drop_bookmark", 2, drop_bookmark_builtin},
    {"$open_text", 2, open_text},
    {"$open_sink", 2, open_sink},
    {"$sink_result", 2, sink_result},
    {"$edinburgh_name", 2, edinburgh_name},
    {"$set_edinburgh_name", 2, set_edinburgh_name},
    {"$set_encoding", 2, set_encoding_builtin},
    {"$stream_details", 4, stream_details},
    {"$looks_binary", 1, looks_binary},
    {0},
};
