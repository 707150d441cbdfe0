/* Noting the variables that get their first attribute, which call_residue_vars/2 needs to know. */
#ifndef BUILTIN_ATTRIBUTES_H
#define BUILTIN_ATTRIBUTES_H

#include "term/store.h"

/* As set_attributes, and notes the variable if it had none. */
void change_attributes(Store *store, Value variable, Value attributes);

/* Starts noting, until backtracking, and returns a mark. */
Value start_noting_attvars(Store *store);

/* The list of the variables noted since the mark, oldest first. The outermost mark also ends the noting. */
Value attvars_noted_since(Store *store, Value mark);

#endif
