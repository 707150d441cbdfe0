/* The one way to store a cyclic term that depends only on the tree that it stands for.
 *
 * After X = f(X) and Y = f(f(Y)), both are the endless tree f(f(f(...))), and no program may be able to tell
 * them apart. But a walk that stops where it meets a compound again takes one step in X and two in Y. So a
 * walk whose result depends on where it stops is made on the minimal term instead. */
#ifndef TERM_MINIMAL_H
#define TERM_MINIMAL_H

#include "term/store.h"

/* An identical term, with the same variables, in which identical compounds are the same value. */
Value minimal_term(Store *store, Value compound);

#endif
