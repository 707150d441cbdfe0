/* The arguments that the built-ins of 8.11 to 8.14 share: streams, stream positions and lists of options. */
#ifndef BUILTIN_IO_H
#define BUILTIN_IO_H

#include "engine/builtin.h"
#include "stream/stream.h"

/* ---- Streams */

typedef enum {
    FOR_INPUT,
    FOR_OUTPUT
} Direction;

/* For a built-in whose stream argument is optional: if it was called with `full_arity`, returns that argument
 * and steps
 * `*args` past it. Else returns NO_VALUE, which stands for the current stream (7.10.2.5). */
Value take_target(Engine *engine, const Value **args, size_t full_arity);

/* Raises the errors for a term that is no stream-term or alias. NO_VALUE passes. */
void require_stream_or_alias(Store *store, Value target);

/* Each of these adds the errors that its name suggests, in the standard's order. */
Stream *require_open_stream(Engine *engine, Value stream_or_alias);
Stream *require_stream_for(Engine *engine, Value target, Direction direction);
Stream *require_text_output(Engine *engine, Value target);
Stream *require_binary_output(Engine *engine, Value target);

/* These also take the eof_action of a stream that is past its end (7.10.2.11). */
Stream *require_text_input(Engine *engine, Value target);
Stream *require_binary_input(Engine *engine, Value target);

/* Opens a stream that has no file, and binds the variable `term` to it. */
bool unify_new_stream(Store *store, Value term, Stream *stream);

Value position_term(Position position);
Position require_position(Store *store, Value term);

/* In the order of IoMode, EofAction, Buffering, SyntaxErrors and DoubleQuotes. */
#define IO_MODE_NAMES "read write append read_write read_append"
#define EOF_ACTION_NAMES "error eof_code reset"
#define BUFFERING_NAMES "full line false"
#define SYNTAX_ERRORS_NAMES "error fail quiet dec10"
#define QUOTES_NAMES "codes chars atom string"

/* ---- Options (5.5.12) */

#define BOOLEAN_NAMES "false true"

/* An option name(Argument). With neither `choices` nor `accepts`, the argument is any term. */
typedef struct {
    const char *name;
    const char *choices;                           /* atoms, parted by spaces */
    bool (*accepts)(Store *store, Value argument); /* may raise an instantiation error */
    bool extension;
} Option;

/* The place of an atom among names parted by spaces, or -1; and the reverse. */
int choice_of(Value term, const char *choices);
Value nth_choice(const char *choices, int index);

/* Raises the instantiation error for a partial list, or a list with an unbound element. */
void require_instantiated_options(Store *store, Value options);

/* Checks an element against a table that a row of zeros ends. Returns the number of its row, and sets
 * `*value` to its argument, or to the number of its choice. */
size_t require_option(Engine *engine, Value option, const Option *table, ValidDomain domain, Value *value);

/* A list as it is, unless the flag unknown_option is ignore. Then the options that the table lacks are left
 * out, and Name = Value, a bare Name, on and off are spelled in the standard's way. A bad choice raises
 * type_error(bool, Value) or domain_error(Name, Value). */
Value known_options(Store *store, Value options, const Option *table);

bool accepts_atom(Store *store, Value argument);
bool accepts_natural(Store *store, Value argument);

/* ---- Hooks, and text as a result */

bool has_portray_hook(void);

/* Whether the term is atom(A), string(S), codes(Cs), codes(Cs, Tail), chars(Cs) or chars(Cs, Tail). */
bool is_text_result(Value term);
bool unify_text_result(Store *store, Value result, const Text *text);

/* The text output that a sink such as that of format/3 names, or NULL if it is one of those results. */
Stream *require_sink(Engine *engine, Value sink);

#endif
