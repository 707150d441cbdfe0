/* Naming variables, and writing terms in a time and size that do not depend on how large they are. */
#include "explain/scribe.h"
#include "syntax/writer.h"
#include "term/inspect.h"
#include "term/list.h"

#include <stdlib.h>
#include <string.h>

enum {
    DEEPEST_TERM = 24,
    LONGEST_TERM = 400,
    LETTERS = 26,
    VALUE_PRIORITY = 699
};

/* ---- Names */

static Value *name_place(Scribe *scribe, int64_t birth)
{
    return mark_of(&scribe->names, integer_value(birth), NO_VALUE);
}

void give_name(Scribe *scribe, const Value *cell, Atom *name)
{
    *name_place(scribe, birth_of(cell)) = atom_value(name);
}

Atom *name_by_birth(Scribe *scribe, int64_t birth)
{
    Value name = *name_place(scribe, birth);
    return is_none(name) ? NULL : name.atom;
}

/* A query that has a variable X_1 or _1 leaves the number 1 to nobody else. */
static void take_number_of(Scribe *scribe, const Atom *name)
{
    const char *last = strrchr(name->text, '_');
    if (last)
        *mark_of(&scribe->taken, integer_value(strtoll(last + 1, NULL, 10)), NO_VALUE) = empty_list();
}

static size_t free_number_after(Scribe *scribe, size_t number)
{
    do
        number++;
    while (scribe->taken.count &&
           !is_none(*mark_of(&scribe->taken, integer_value((int64_t)number), NO_VALUE)));
    return number;
}

static Text letter_name(size_t number)
{
    Text name = {0};
    text_add_code(&name, 'A' + (int32_t)(number % LETTERS));
    if (number >= LETTERS)
        text_printf(&name, "%zu", number / LETTERS);
    return name;
}

void start_scribe(Scribe *scribe, Store *store, Value query, Value names, bool for_tools)
{
    *scribe = (Scribe){store, for_tools};
    bool has_names = false;
    for (; is_cons(names); names = tail_of(names)) {
        Atom *name = argument(head_of(names), 0).atom;
        Value variable = argument(head_of(names), 1);
        take_number_of(scribe, name);
        if (is_variable(variable) && !name_by_birth(scribe, birth_of(variable.cell))) {
            give_name(scribe, variable.cell, name);
            has_names = true;
        }
    }
    ListBuilder shown = {0};
    size_t count = 0;
    for (Value rest = variables_of(store, query); is_cons(rest); rest = tail_of(rest)) {
        Value variable = head_of(rest);
        if (!has_names) {
            Text letter = letter_name(count++);
            give_name(scribe, variable.cell, text_atom(&letter));
        }
        Atom *name = name_by_birth(scribe, birth_of(variable.cell));
        if (name && name->text[0] != '_')
            list_add(&shown, make_binary(functor_equal, atom_value(name), variable));
    }
    scribe->query = list_finish(&shown);
    scribe->renamings = free_number_after(scribe, 0);
}

Atom *name_to_show(Scribe *scribe, int64_t birth)
{
    if (!name_by_birth(scribe, birth)) {
        Text name = {0};
        scribe->strangers = free_number_after(scribe, scribe->strangers);
        text_printf(&name, "_%zu", scribe->strangers);
        *name_place(scribe, birth) = atom_value(text_atom(&name));
    }
    return name_by_birth(scribe, birth);
}

static bool name_variable(void *context, Value variable, Text *text)
{
    text_add_atom(text, name_to_show(context, birth_of(variable.cell)));
    return true;
}

/* Without a `number` the names are those of the clause itself. An asserted clause has none, and gets letters.
 */
static void name_clause_variables(Scribe *scribe, const Clause *clause, Renamed renamed, size_t number)
{
    Atom **names = clause->source ? clause->source->variable_names : NULL;
    for (size_t slot = 0; slot < variable_count(clause); slot++) {
        Text name = names ? (Text){0} : letter_name(slot);
        if (names && names[slot])
            text_add_atom(&name, names[slot]);
        else if (names && number)
            continue;
        else if (names)
            text_add_code(&name, '_');
        if (number)
            text_printf(&name, "_%zu", number);
        give_name(scribe, &renamed.variables[slot], text_atom(&name));
    }
}

void name_renamed(Scribe *scribe, const Clause *clause, Renamed renamed)
{
    name_clause_variables(scribe, clause, renamed, scribe->renamings);
}

void keep_renaming(Scribe *scribe, const Clause *clause)
{
    if (variable_count(clause) > 0)
        scribe->renamings = free_number_after(scribe, scribe->renamings);
}

/* ---- Terms */

static WriteOptions options_for(Scribe *scribe, Value term, int priority)
{
    return (WriteOptions){.quoted = true,
                          .is_operand = is_compound(term),
                          .priority = priority,
                          .name_variable = name_variable,
                          .context = scribe};
}

static bool is_full(const Stream *sink)
{
    return stream_position(sink).characters > LONGEST_TERM;
}

static void put_term(Scribe *scribe, Stream *sink, Value term, int priority)
{
    WriteOptions options = options_for(scribe, term, priority);
    options.max_depth = DEEPEST_TERM;
    Writer *writer = begin_writing(scribe->store, sink, term, &options);
    while (!is_none(write_to_next_subterm(writer, false)) && !is_full(sink))
        continue;
}

/* Control constructs get spaces, so that the goals in them stand out. The recursion is bounded, since a few
 * levels always add to the sink. */
static void put_goal(Scribe *scribe, Stream *sink, Value goal, int priority)
{
    static const struct {
        const char *name;
        const char *spaced;
        int priority;
    } constructs[] = {{",", ", ", 1000}, {";", " ; ", 1100}, {"->", " -> ", 1050}, {"*->", " *-> ", 1050}};
    if (is_full(sink))
        return;
    for (size_t row = 0; row < COUNT_OF(constructs); row++) {
        if (!is_named(goal, constructs[row].name, 2))
            continue;
        int own = constructs[row].priority;
        put_string(sink, own > priority ? "(" : "");
        put_goal(scribe, sink, argument(goal, 0), own - 1);
        put_string(sink, constructs[row].spaced);
        put_goal(scribe, sink, argument(goal, 1), own);
        put_string(sink, own > priority ? ")" : "");
        return;
    }
    put_term(scribe, sink, goal, priority);
}

static Atom *text_in(const Stream *sink)
{
    Text text = memory_sink_text(sink);
    return shortened(text.bytes, text.size, LONGEST_TERM);
}

static TermText with_whole(Scribe *scribe, const Stream *brief, Value term)
{
    if (!scribe->for_tools)
        return (TermText){text_in(brief)};
    Text whole = {0};
    WriteOptions options = options_for(scribe, term, MAX_PRIORITY);
    text_add_term(scribe->store, &whole, term, &options);
    return (TermText){text_in(brief), text_atom(&whole)};
}

TermText goal_text(Scribe *scribe, Value goal)
{
    Stream *sink = memory_sink();
    put_goal(scribe, sink, goal, ARGUMENT_PRIORITY);
    return with_whole(scribe, sink, goal);
}

TermText value_text(Scribe *scribe, Value term)
{
    Stream *sink = memory_sink();
    put_term(scribe, sink, term, VALUE_PRIORITY);
    return with_whole(scribe, sink, term);
}

ClauseText *clause_text(Scribe *scribe, const Clause *clause)
{
    Value known = *mark_of(&scribe->clauses, opaque_value(clause), NO_VALUE);
    if (!is_none(known))
        return known.opaque;
    Renamed renamed = rename_clause(scribe->store, clause);
    name_clause_variables(scribe, clause, renamed, 0);
    Stream *sink = memory_sink();
    put_term(scribe, sink, renamed.head, MAX_PRIORITY - 1);
    if (!is_fact(clause)) {
        put_string(sink, " :- ");
        put_goal(scribe, sink, renamed.body, MAX_PRIORITY - 1);
    }
    put_string(sink, ".");

    ClauseText *text = allocate(sizeof *text);
    const Source *source = clause->source;
    *text = source ? (ClauseText){text_in(sink), source->file, source->line, source->column}
                   : (ClauseText){text_in(sink)};
    *mark_of(&scribe->clauses, opaque_value(clause), NO_VALUE) = opaque_value(text);
    return text;
}
