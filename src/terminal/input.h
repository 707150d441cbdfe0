/* Standard input at a terminal: prompts, whole queries for the history, and the protocol. */
#ifndef TERMINAL_INPUT_H
#define TERMINAL_INPUT_H

#include "stream/stream.h"

/* Does nothing unless standard input is a terminal. There is no editing, and no single key, with `plain` or
 * on a terminal that is dumb or has no echo. */
void start_terminal(Store *store, bool plain);
bool has_single_keys(void);

/* Lines read between these two make one query. Its first gets `prompt` and the others `continuation`; `hint`
 * is shown after an empty line within it. Ctrl-C throws '$aborted' out of a query's reading, and
 * '$interrupted', which the engine turns into a pause, out of any other. */
void begin_query(const char *prompt, const char *continuation, const char *hint);
void end_query(void);

/* Drops the rest of the line that was typed last. */
void discard_typed_line(void);

/* Shows all pending output, and ends a line that is open on standard error or on its terminal. */
void start_message_line(void);

/* The user has ended the line on the screen, whatever stood on it. */
void note_new_line(void);

/* From now on the dialogue is copied to a descriptor, which is taken over; -1 ends that. Returns 0, or the
 * errno value if the former protocol lost any output. */
int set_protocol(int descriptor);
bool has_protocol(void);
void add_to_protocol(const void *bytes, size_t size);

#endif
