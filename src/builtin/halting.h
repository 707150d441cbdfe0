/* Ending the process. */
#ifndef BUILTIN_HALTING_H
#define BUILTIN_HALTING_H

#include "engine/builtin.h"

/* Closes the streams and exits. Output that could not be delivered is an error, unless the status already
 * tells of one. */
_Noreturn void exit_with(Engine *engine, int status);

/* An integer as an exit status: the system keeps its lowest eight bits. */
int require_status(Store *store, Value term);

/* at_halt/1 has been called, so halt/0,1 must leave the end to Prolog. */
extern bool has_halt_goals;

#endif
