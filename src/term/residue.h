/* Noting the variables that are given attributes, which call_residue_vars/2 needs to know.
 *
 * Backtracking undoes a note. So a copy that outlives backtracking, such as an instance of findall/3 or a
 * ball, is noted when the program gets it, and not when it is made. */
#ifndef TERM_RESIDUE_H
#define TERM_RESIDUE_H

#include "term/store.h"

/* As set_attributes, and notes the variable. */
void change_attributes(Store *store, Value variable, Value attributes);

/* Notes the attributed variables of a new copy, and returns it. It costs nothing while nobody asks. */
Value noted_copy(Store *store, Value copy);

/* Starts noting, and returns a mark. */
Value start_noting_attvars(Store *store);

/* The variables noted since the mark that still have attributes. The outermost mark also ends the noting. */
Value attvars_noted_since(Store *store, Value mark);

#endif
