/* Letters as the names of variables. Private to this folder. */
#ifndef SYNTAX_LETTERING_H
#define SYNTAX_LETTERING_H

#include "syntax/writer.h"

enum {
    LETTERS = 26
};

/* Changes the options so that the variables of a finite term which they do not name become A, B, ..., or _ if
 * they occur once. */
void letter_variables(Store *store, Value term, WriteOptions *options);

#endif
