/* GMP's own memory, and the way out of a long computation. GMP works on malloc'ed blocks that are all known
 * here, and into one variable, so whatever breaks a computation off can free them and leak nothing. */
#ifndef TERM_ACCUMULATOR_H
#define TERM_ACCUMULATOR_H

#include "term/store.h"

#include <gmp.h>

void start_gmp(Store *owner);

/* The one variable that GMP computes into. */
mpz_ptr accumulator(void);

/* Initialises GMP's Mersenne Twister, in memory that a broken computation does not free. */
void start_twister(gmp_randstate_t twister);

/* Only GMP may run between these two. A signal that ends a built-in then does so at once. */
void begin_computation(void);
void end_computation(void);

/* For the handler of a signal that has been made pending. It does not return if it ends a computation. */
void interrupt_computation(void);

#endif
