/* The child processes of --test and --compare.
 *
 * A test may loop, halt or crash, so boot/tools/tester/ runs it in a child: a copy of this process, which may
 * go on to become another Prolog. The parent holds one end of each of its pipes:
 *
 *     input    --->  standard input      the text that the test may read
 *     control  --->  control_descriptor  one byte for each further request
 *     output   <---  standard output     what the test writes, with records of its results in between
 *     errors   <---  standard error
 *
 * A record is a line that begins with RECORD_START; boot/tools/tester/driver.pl describes the rest of it.
 * Prolog knows a child by its place in `children`. */
#ifndef BUILTIN_PRIMITIVE_TESTER_CHILDREN_H
#define BUILTIN_PRIMITIVE_TESTER_CHILDREN_H

#include "engine/builtin.h"
#include "platform/processes.h"
#include "platform/waiting.h"
#include "term/text.h"

#define RECORD_START "\036\002"

enum {
    MOST_CHILDREN = MOST_AWAITED / 2 /* the output and the errors of each are awaited */
};

/* The parent's end of a pipe, which is -1 once closed, and what has come through it. */
typedef struct {
    int descriptor;
    Text text;
} Channel;

typedef struct {
    ProcessId id; /* 0 in a free place */
    int input;
    int control;
    Channel output;
    Channel errors;
    size_t searched; /* of the output, in vain */
    bool in_record;
    size_t record; /* where it starts, if in_record */
    bool was_late; /* a deadline has passed while it was awaited */
} Child;

extern Child children[MOST_CHILDREN];

/* The same in every child. It is none that isopl was given, as bash gives 63 for <(...). */
int control_descriptor(Store *store);

Child *require_child(Store *store, Value term);

/* Closes it, unless it is -1, and makes it -1. */
void close_descriptor(int *descriptor);

/* Closes its pipes and frees its place, but leaves the process alone. */
void forget_child(Child *child);

/* Kills them, and whatever they have started. */
void stop_all_children(void);

/* In a new child: it moves to `folder`, and takes over its ends of the standard pipes. */
void set_up_child(const char *folder, const int standard[3]);

#endif
