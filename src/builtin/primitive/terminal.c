/* What the top level needs of the terminal. */
#include "engine/builtin.h"
#include "terminal/completion.h"
#include "terminal/editor.h"
#include "terminal/input.h"

#include <unistd.h>

static int descriptor_of(Value stream_or_alias)
{
    const Stream *stream = find_stream(stream_or_alias, false);
    return stream ? stream->descriptor : -1;
}

/* '$start_terminal'(+Style): takes charge of a terminal on standard input. Style is `editing` or `plain`. */
static bool start(Engine *engine, const Value *args)
{
    start_terminal(&engine->store, is_named(args[0], "plain", 0));
    return true;
}

/* '$is_terminal'(+Stream): the stream or alias leads to a terminal. */
static bool is_terminal(Engine *engine, const Value *args)
{
    return isatty(descriptor_of(args[0]));
}

/* '$takes_escapes'(+Stream): it leads to a terminal that obeys escape codes. */
static bool obeys_escapes(Engine *engine, const Value *args)
{
    return takes_escapes(descriptor_of(args[0]));
}

/* '$has_colour'(+Stream): it leads to a terminal on which colour is welcome. */
static bool has_colour(Engine *engine, const Value *args)
{
    return takes_colour(descriptor_of(args[0]));
}

/* '$display_width'(+Atom, -Columns): the room that Atom takes on a screen. */
static bool measure(Engine *engine, const Value *args)
{
    size_t width = display_width(require_atom(&engine->store, args[0])->text);
    return unify(&engine->store, args[1], integer_value((int64_t)width));
}

/* '$terminal_size'(-Rows, -Columns): it fails unless standard input is a terminal that tells. */
static bool size_of_terminal(Engine *engine, const Value *args)
{
    size_t columns = terminal_columns(STDIN_FILENO);
    return columns > 0 &&
           unify(&engine->store, args[0], integer_value((int64_t)terminal_rows(STDIN_FILENO))) &&
           unify(&engine->store, args[1], integer_value((int64_t)columns));
}

/* '$begin_query'(+Prompt, +Continuation, +Hint, +PredicateNames, +FlagNames): the lines typed from now on
 * make one query, in which the tab key completes those names. */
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

/* '$end_query': the query is complete, and enters the history. */
static bool close_query(Engine *engine, const Value *args)
{
    end_query();
    return true;
}

/* '$discard_typed_line': drops the rest of the line that was typed last. */
static bool discard(Engine *engine, const Value *args)
{
    discard_typed_line();
    return true;
}

/* '$start_message_line': shows all pending output, and ends a line that a message would run into. */
static bool message_line(Engine *engine, const Value *args)
{
    start_message_line();
    return true;
}

/* '$after_interrupt': ends the line on which the terminal has shown ^C. */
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

/* '$read_key'(+Hint, -Key): shows Hint until a key is pressed. Key is a character, `other`, `interrupt` or
 * `end_of_file`. It fails where keys cannot be read singly. */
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

/* '$read_bare_key'(-Code): the next key, with nothing shown; Ctrl-D is -1. It fails where keys cannot be read
 * singly. */
static bool bare_key(Engine *engine, const Value *args)
{
    if (!has_single_keys())
        return false;
    int32_t code = 0;
    Typed typed;
    save_modes();
    take_single_keys();
    do
        typed = await_character(&code);
    while (typed == TYPED_RESUME || typed == TYPED_RESIZE);
    restore_modes();
    check_interrupt(&engine->store);
    if (typed == TYPED_INTERRUPT)
        throw_ball(&engine->store, named("$interrupted"));
    if (typed == TYPED_END || code == CONTROL_D)
        code = -1;
    return unify(&engine->store, args[0], integer_value(code == '\n' ? '\r' : code));
}

/* '$has_more_keys': another key has arrived already, as when text is pasted. */
static bool more_keys(Engine *engine, const Value *args)
{
    return has_single_keys() && is_input_waiting(0);
}

/* '$unread_key': the key just read starts the next edited line. */
static bool give_key_back(Engine *engine, const Value *args)
{
    unread_key();
    return true;
}

/* '$protocol_query'(+Text): adds a query from a pipe to the protocol. Typed lines enter it as they are read.
 */
static bool protocol_query(Engine *engine, const Value *args)
{
    const Atom *text = require_atom(&engine->store, args[0]);
    if (has_protocol() && !isatty(STDIN_FILENO)) {
        flush_all_streams();
        add_to_protocol("?- ", 3);
        add_to_protocol(text->text, text->size);
        add_to_protocol("\n", 1);
    }
    return true;
}

const Builtin terminal_primitives[] = {
    {"$protocol_query", 1, protocol_query},
    {"$start_terminal", 1, start},
    {"$is_terminal", 1, is_terminal},
    {"$takes_escapes", 1, obeys_escapes},
    {"$has_colour", 1, has_colour},
    {"$display_width", 2, measure},
    {"$terminal_size", 2, size_of_terminal},
    {"$begin_query", 5, open_query},
    {"$end_query", 0, close_query},
    {"$discard_typed_line", 0, discard},
    {"$start_message_line", 0, message_line},
    {"$after_interrupt", 0, after_interrupt},
    {"$read_key", 2, key},
    {"$read_bare_key", 1, bare_key},
    {"$has_more_keys", 0, more_keys},
    {"$unread_key", 0, give_key_back},
    {0},
};
