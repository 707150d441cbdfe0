/* The bytes of a saved state, which isopl-states(5) describes: a shell script, a sequence of terms and a
 * checksum. */
#ifndef BUILTIN_SAVED_STATE_FORMAT_H
#define BUILTIN_SAVED_STATE_FORMAT_H

#include "term/text.h"
#include "term/walk.h"

/* How every version starts. The number of the version follows. */
#define STATE_SIGNATURE "#!/bin/sh\n# isopl saved state, format "

enum {
    STATE_VERSION = 2,
    CHECKSUM_SIZE = 4
};

uint32_t state_checksum(const unsigned char *bytes, size_t size);

typedef struct {
    Text text;
    Marks atoms; /* the number of each that has been written */
    int64_t atom_count;
} StateWriter;

/* `program` is the binary that is to run the state, and `folder` where the state will be. */
void begin_state(StateWriter *writer, const char *program, const Atom *folder);

/* The term must be acyclic. */
void write_state_term(Store *store, StateWriter *writer, Value term);
void end_state(StateWriter *writer);

typedef enum {
    STATE_IS_SOUND,
    STATE_IS_FOREIGN, /* it is no saved state */
    STATE_IS_NEWER,
    STATE_IS_DAMAGED
} StateCondition;

typedef struct {
    const unsigned char *next;
    const unsigned char *end;
    int64_t version;
    const Atom *old_folder;
    const Atom *new_folder;
    Atom **atoms;
    size_t atom_count;
    size_t atom_capacity;
} StateReader;

/* Checks the version and the checksum. `folder` is where the state is now, and the bytes must outlive the
 * reader. */
StateCondition open_state(StateReader *reader, const unsigned char *bytes, size_t size, const Atom *folder);

static inline bool is_state_at_end(const StateReader *reader)
{
    return reader->next == reader->end;
}

/* NO_VALUE if the bytes are no term. */
Value read_state_term(Store *store, StateReader *reader);

#endif
