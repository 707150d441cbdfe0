/* Stream selection and control (8.11). */
#include "builtin/file_names.h"
#include "builtin/io.h"
#include "builtin/opening.h"

static void require_stream_or_variable(Store *store, Value term)
{
    if (!is_variable(term) && !(is_stream_term(term) && find_stream(term, true)))
        domain_error(store, DOMAIN_STREAM, term);
}

/* 8.11.1 */
static bool current_input(Engine *engine, const Value *args)
{
    require_stream_or_variable(&engine->store, args[0]);
    return unify(&engine->store, args[0], stream_term(streams.input));
}

/* 8.11.2 */
static bool current_output(Engine *engine, const Value *args)
{
    require_stream_or_variable(&engine->store, args[0]);
    return unify(&engine->store, args[0], stream_term(streams.output));
}

/* 8.11.3 */
static bool set_input(Engine *engine, const Value *args)
{
    streams.input = require_stream_for(engine, args[0], FOR_INPUT);
    return true;
}

/* 8.11.4 */
static bool set_output(Engine *engine, const Value *args)
{
    streams.output = require_stream_for(engine, args[0], FOR_OUTPUT);
    return true;
}

/* 8.11.5 */
static bool open_3(Engine *engine, const Value *args)
{
    return open_with_options(engine, args, empty_list(), !is_strict(engine));
}

static bool open_4(Engine *engine, const Value *args)
{
    return open_with_options(engine, args, args[3], !is_strict(engine));
}

/* As an extension, close/1,2 takes the name by which see/1 or tell/1 opened a file. */
static Value stream_to_close(Engine *engine, Value term)
{
    Value name = spelled_file_name(&engine->store, term);
    if (is_atom(name) && !is_strict(engine) && !find_stream(name, false)) {
        for (Stream *stream = stream_after(0); stream; stream = stream_after(stream->number)) {
            if (stream->edinburgh_name == name.atom)
                return stream_term(stream);
        }
    }
    return term;
}

/* 8.11.6 */
static bool close_2(Engine *engine, const Value *args)
{
    static const Option close_options[] = {{"force", BOOLEAN_NAMES}, {0}};
    Store *store = &engine->store;
    require_instantiated(store, args[0]);
    require_instantiated_options(store, args[1]);
    require_list(store, args[1]);
    Value target = stream_to_close(engine, args[0]);
    require_stream_or_alias(store, target);
    Value force = integer_value(false);
    for (Value options = args[1]; is_cons(options); options = tail_of(options))
        require_option(engine, head_of(options), close_options, DOMAIN_CLOSE_OPTION, &force);
    close_stream(require_open_stream(engine, target), force.integer);
    return true;
}

static bool close_1(Engine *engine, const Value *args)
{
    return close_2(engine, (Value[]){args[0], empty_list()});
}

/* 8.11.7 */
static bool flush_output(Engine *engine, const Value *args)
{
    flush_stream(require_stream_for(engine, take_target(engine, &args, 1), FOR_OUTPUT));
    return true;
}

/* ---- Stream properties (7.10.2.13). Each function gives the list of the values that a stream has. */

static Value only_if(bool condition, Value value)
{
    return condition ? cons(value, empty_list()) : empty_list();
}

static Value file_names(Stream *stream, bool strict)
{
    return only_if(stream->file_name, atom_value(stream->file_name));
}

static Value modes(Stream *stream, bool strict)
{
    return only_if(true, nth_choice(IO_MODE_NAMES, stream->mode));
}

static Value if_input(Stream *stream, bool strict)
{
    return only_if(is_input(stream), empty_list());
}

static Value if_output(Stream *stream, bool strict)
{
    return only_if(is_output(stream), empty_list());
}

static Value aliases(Stream *stream, bool strict)
{
    return aliases_of(stream, strict);
}

static Value positions(Stream *stream, bool strict)
{
    return only_if(true, position_term(stream_position(stream)));
}

/* Listing the properties must not wait for a pipe or a terminal. */
static Value ends(Stream *stream, bool strict)
{
    if (!is_input(stream) || stream->past_end)
        return only_if(is_input(stream), named("past"));
    bool at_end = (!stream->may_block || stream->ended) && peek_byte(stream) == END_OF_STREAM;
    return only_if(true, named(at_end ? "at" : "not"));
}

static Value eof_actions(Stream *stream, bool strict)
{
    return only_if(true, nth_choice(EOF_ACTION_NAMES, stream->eof_action));
}

static Value repositions(Stream *stream, bool strict)
{
    return only_if(true, boolean_value(stream->reposition));
}

static Value types(Stream *stream, bool strict)
{
    return only_if(true, named(stream->binary ? "binary" : "text"));
}

static Value encodings(Stream *stream, bool strict)
{
    return only_if(!stream->binary, named(encoding_name(stream->encoding)));
}

static Value marks(Stream *stream, bool strict)
{
    return only_if(!stream->binary, boolean_value(stream->has_mark));
}

static Value if_interactive(Stream *stream, bool strict)
{
    return only_if(stream->interactive, empty_list());
}

typedef struct {
    const char *name;
    size_t arity;
    Value (*values)(Stream *stream, bool strict);
    bool extension;
} Property;

static const Property properties[] = {
    {"file_name", 1, file_names},
    {"mode", 1, modes},
    {"input", 0, if_input},
    {"output", 0, if_output},
    {"alias", 1, aliases},
    {"position", 1, positions},
    {"end_of_stream", 1, ends},
    {"eof_action", 1, eof_actions},
    {"reposition", 1, repositions},
    {"type", 1, types},
    {"encoding", 1, encodings, .extension = true},
    {"bom", 1, marks, .extension = true},
    {"interactive", 0, if_interactive, .extension = true},
};

static bool is_asked_for(const Property *property, Value pattern, bool strict)
{
    return !(property->extension && strict) &&
           (is_variable(pattern) || is_named(pattern, property->name, property->arity));
}

static void add_properties(ListBuilder *pairs, Stream *stream, Value pattern, bool strict)
{
    for (const Property *property = properties; property < properties + COUNT_OF(properties); property++) {
        if (!is_asked_for(property, pattern, strict))
            continue;
        for (Value values = property->values(stream, strict); is_cons(values); values = tail_of(values)) {
            Value term = make_named(property->name, property->arity, (Value[]){head_of(values)});
            list_add(pairs, make_binary(functor_pair, stream_term(stream), term));
        }
    }
}

/* 8.11.8 */
static bool stream_property(Engine *engine, const Value *args)
{
    bool strict = is_strict(engine);
    require_stream_or_variable(&engine->store, args[0]);
    bool known = false;
    for (size_t i = 0; i < COUNT_OF(properties); i++)
        known |= is_asked_for(&properties[i], args[1], strict);
    if (!known)
        domain_error(&engine->store, DOMAIN_STREAM_PROPERTY, args[1]);

    ListBuilder pairs = {0};
    if (is_variable(args[0])) {
        for (Stream *stream = stream_after(0); stream; stream = stream_after(stream->number))
            add_properties(&pairs, stream, args[1], strict);
    } else {
        add_properties(&pairs, find_stream(args[0], strict), args[1], strict);
    }
    return unify_each(engine, make_binary(functor_pair, args[0], args[1]), list_finish(&pairs));
}

static bool at_end_of_stream(Engine *engine, const Value *args)
{
    Value target = take_target(engine, &args, 1);
    Stream *stream = is_none(target) ? streams.input : require_open_stream(engine, target);
    if (is_this_atom(target, atom_user) && !find_stream(target, false))
        stream = streams.user_input;
    return is_input(stream) && (stream->past_end || peek_byte(stream) == END_OF_STREAM);
}

/* 8.11.9 */
static bool set_stream_position(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    require_instantiated(store, args[0]);
    require_instantiated(store, args[1]);
    require_stream_or_alias(store, args[0]);
    Position position = require_position(store, args[1]);
    Stream *stream = require_open_stream(engine, args[0]);
    if (!stream->reposition)
        permission_error(store, OPERATION_REPOSITION, OBJECT_STREAM, args[0]);
    set_position(stream, position);
    return true;
}

const Builtin stream_control_builtins[] = {
    {"current_input", 1, current_input, .subclause = "8.11.1"},
    {"current_output", 1, current_output, .subclause = "8.11.2"},
    {"set_input", 1, set_input, .subclause = "8.11.3"},
    {"set_output", 1, set_output, .subclause = "8.11.4"},
    {"open", 3, open_3, .subclause = "8.11.5"},
    {"open", 4, open_4, .subclause = "8.11.5"},
    {"close", 1, close_1, .subclause = "8.11.6"},
    {"close", 2, close_2, .subclause = "8.11.6"},
    {"flush_output", 0, flush_output, .subclause = "8.11.7"},
    {"flush_output", 1, flush_output, .subclause = "8.11.7"},
    {"stream_property", 2, stream_property, .subclause = "8.11.8"},
    {"at_end_of_stream", 0, at_end_of_stream, .subclause = "8.11.8"},
    {"at_end_of_stream", 1, at_end_of_stream, .subclause = "8.11.8"},
    {"set_stream_position", 2, set_stream_position, .subclause = "8.11.9"},
    {0},
};
