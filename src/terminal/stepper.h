/* steps/1 at a terminal: one table at a time, with keys that move through them. */
#ifndef TERMINAL_STEPPER_H
#define TERMINAL_STEPPER_H

#include "explain/observation.h"

/* Whether there is a terminal to show tables and read keys. */
bool can_step(void);

/* Sets the audience's `show` and `context`. It needs a recording of its own. */
void attach_stepper(Audience *audience);

#endif
