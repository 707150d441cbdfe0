/* What Tab does: it completes the name of a predicate, a flag or a file. */
#ifndef TERMINAL_COMPLETION_H
#define TERMINAL_COMPLETION_H

#include "term/value.h"

#include <histedit.h>

/* Both are lists of atoms. They are copied. */
void set_known_names(Value predicates, Value flags);

/* An editor function for libedit. */
unsigned char complete(EditLine *editor, int key);

#endif
