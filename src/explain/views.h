/* The ways to show steps. isopl-steps(7) describes each. */
#ifndef EXPLAIN_VIEWS_H
#define EXPLAIN_VIEWS_H

#include "explain/record.h"
#include "stream/stream.h"

/* table.c: a step in the form of tables 10 to 39, on standard error. The rows that it shares with `before`
 * are folded. If `whole`, nothing is folded or left out. */
void print_table(const Record *record, const Row *before, bool whole);

/* json.c: a step as one line on standard error. */
void print_json(const Record *record);

/* The only code that escapes text for JSON; boot/ reaches it as '$json_string'/2. With `in_page` the result
 * is safe inside a script element. */
void text_add_json_string(Text *text, const char *bytes, size_t size, bool in_page);

/* page.c: the data that page.js reads. `sources` is a list of source(File, Title, Text), for the files that
 * the page is to hold. */
void write_page_data(Stream *stream, const Recording *recording, Value sources);

/* The files from which the recorded steps took clauses. */
Value recorded_files(const Recording *recording);

/* dot.c: the search tree as it stands after the last step, for Graphviz. */
void write_dot(Stream *stream, const Recording *recording);

/* Writes whole lines on standard error, after ending a line that the program has left open there. */
void print_lines(const Text *text);

#endif
