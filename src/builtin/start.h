/* Starting every part of isopl, in order. */
#ifndef BUILTIN_START_H
#define BUILTIN_START_H

#include "engine/builtin.h"

/* The engine must be a static variable, with its flag `iso` set. The memory limit is lifted until the caller
 * ends the overdraft. */
void start_prolog(Engine *engine, size_t limit);

#endif
