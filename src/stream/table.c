/* The open streams, their stream-terms (7.10.2.1) and their aliases (7.10.2.2). */
#include "stream/stream.h"
#include "term/list.h"

#include <string.h>

typedef struct Alias {
    Atom *name;
    Stream *stream;
    struct Alias *next;
} Alias;

/* In the order of their numbers, which are never used again. */
static Stream **open_streams;
static size_t open_count;
static size_t open_capacity;
static int64_t last_number;

static Alias *aliases;
static Functor *functor_stream;
static Atom *alias_input;
static Atom *alias_output;
static Atom *alias_error;

static size_t index_after(int64_t number)
{
    size_t low = 0;
    size_t high = open_count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (open_streams[middle]->number <= number)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

Stream *stream_after(int64_t number)
{
    size_t index = index_after(number);
    return index < open_count ? open_streams[index] : NULL;
}

void add_stream(Stream *stream)
{
    if (!functor_stream) {
        functor_stream = functor_named(atom_named("$stream"), 1);
        alias_input = atom_named("user_input");
        alias_output = atom_named("user_output");
        alias_error = atom_named("user_error");
    }
    open_streams = make_room(open_streams, open_count, &open_capacity, sizeof(Stream *));
    stream->number = ++last_number;
    open_streams[open_count++] = stream;
}

static void replace_stream(Stream **role, const Stream *closed, Stream *successor)
{
    if (*role == closed)
        *role = successor;
}

void remove_stream(Stream *stream)
{
    size_t after = index_after(stream->number);
    if (after == 0 || open_streams[after - 1] != stream)
        return;
    memmove(&open_streams[after - 1], &open_streams[after], (open_count - after) * sizeof(Stream *));
    open_streams[--open_count] = NULL;

    for (Alias **link = &aliases; *link;) {
        if ((*link)->stream == stream)
            *link = (*link)->next;
        else
            link = &(*link)->next;
    }
    replace_stream(&streams.user_input, stream, streams.standard[0]);
    replace_stream(&streams.user_output, stream, streams.standard[1]);
    replace_stream(&streams.user_error, stream, streams.standard[2]);
    replace_stream(&streams.input, stream, streams.user_input);
    replace_stream(&streams.output, stream, streams.user_output);
}

Value stream_term(const Stream *stream)
{
    return make_term(functor_stream, (Value[]){integer_value(stream->number)});
}

bool is_stream_term(Value term)
{
    return has_functor(term, functor_stream) && is_small_integer(argument(term, 0));
}

/* The place that says which stream has this alias, or NULL. */
static Stream **holder_of(const Atom *name, bool strict)
{
    if (name == alias_input)
        return &streams.user_input;
    if (name == alias_output)
        return &streams.user_output;
    if (name == alias_error && !strict)
        return &streams.user_error;
    for (Alias *alias = aliases; alias; alias = alias->next) {
        if (alias->name == name)
            return &alias->stream;
    }
    return NULL;
}

static Stream *find_alias(const Atom *name, bool strict)
{
    Stream **holder = holder_of(name, strict);
    return holder ? *holder : NULL;
}

Stream *find_stream(Value stream_or_alias, bool strict)
{
    if (is_atom(stream_or_alias))
        return find_alias(stream_or_alias.atom, strict);
    if (!is_stream_term(stream_or_alias))
        return NULL;
    int64_t number = argument(stream_or_alias, 0).integer;
    size_t after = index_after(number);
    return after > 0 && open_streams[after - 1]->number == number ? open_streams[after - 1] : NULL;
}

void add_alias(Stream *stream, Atom *alias)
{
    if (find_alias(alias, true) == stream)
        return;
    Alias *entry = allocate(sizeof *entry);
    *entry = (Alias){alias, stream, aliases};
    aliases = entry;
}

void move_alias(Stream *stream, Atom *alias)
{
    Stream **holder = holder_of(alias, false);
    if (holder)
        *holder = stream;
    else
        add_alias(stream, alias);
}

Value aliases_of(const Stream *stream, bool strict)
{
    Value list = empty_list();
    for (const Alias *alias = aliases; alias; alias = alias->next) {
        if (alias->stream == stream)
            list = cons(atom_value(alias->name), list);
    }
    if (stream == streams.user_error && !strict)
        list = cons(atom_value(alias_error), list);
    if (stream == streams.user_output)
        list = cons(atom_value(alias_output), list);
    if (stream == streams.user_input)
        list = cons(atom_value(alias_input), list);
    return list;
}
