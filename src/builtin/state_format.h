/* The bytes of a saved state, which isopl-states(5) describes. */
#ifndef BUILTIN_STATE_FORMAT_H
#define BUILTIN_STATE_FORMAT_H

/* How every version starts. It is a shell script that runs the state. */
#define STATE_SIGNATURE "#!/bin/sh\n# isopl saved state\n"

#endif
