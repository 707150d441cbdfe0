/* Noticing side effects (7.7.9): output to the standard streams, and changes to users' procedures. */
#ifndef EXPLAIN_EFFECTS_H
#define EXPLAIN_EFFECTS_H

#include "explain/scribe.h"

typedef struct Lookout {
    Marks procedures; /* the snapshot that each had when it was last looked at */
    Text output;
    struct Lookout *outer;
} Lookout;

/* Only what happens between these two is noticed. */
void open_lookout(Lookout *lookout);
void close_lookout(Lookout *lookout);

/* What has happened since the last call, or since the lookout was opened. `now` is the number of the step. */
Effects take_effects(Lookout *lookout, Scribe *scribe, size_t now);

/* Drops the output so far, which is the views' own. */
void ignore_output(Lookout *lookout);

#endif
