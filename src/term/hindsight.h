/* What a run remembers only to explain an error later.
 *
 * By the time that atom_length/2 rejects [104,105], or between/3 rejects 3.0, nothing in the term tells that
 * the program wrote "hi" or 6/2. So the reader and the arithmetic leave a note here, which costs no memory.
 */
#ifndef TERM_HINDSIGHT_H
#define TERM_HINDSIGHT_H

#include "term/atom.h"

/* This text in double quotes has been read as a list of codes. */
void note_code_literal(const char *text, size_t size);

/* True for every text that has been noted, and by chance for a few others. */
bool was_code_literal(const Atom *text);

/* Whether / or ** has made a float of two integers, where an integer would have been exact. */
extern bool made_whole_float;

#endif
