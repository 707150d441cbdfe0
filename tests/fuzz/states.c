/* A libFuzzer target for the reader of saved states. tests/fuzz/run builds and runs it.
 *
 * An input is read as it stands, and again as the terms of a file with a right header and checksum. Whatever
 * term can be read must survive being written and read back. */
#include "builtin/saved_state_format.h"
#include "term/error.h"
#include "term/inspect.h"

#include <stdlib.h>

enum {
    MEMORY_LIMIT = 1 << 28
};

static Store store;

typedef struct {
    const unsigned char *bytes;
    size_t size;
} Input;

static StateCondition open_written(StateReader *reader, const StateWriter *writer, const char *folder)
{
    return open_state(reader, (const unsigned char *)writer->text.bytes, writer->text.size,
                      atom_named(folder));
}

static void check_round_trip(Value term)
{
    StateWriter writer;
    begin_state(&writer, "isopl", atom_named("/a"));
    write_state_term(&store, &writer, term);
    end_state(&writer);
    StateReader reader;
    if (open_written(&reader, &writer, "/a") != STATE_IS_SOUND)
        abort();
    Value copy = read_state_term(&store, &reader);
    if (is_none(copy) || !is_state_at_end(&reader) || !are_variants(&store, term, copy))
        abort();
}

static void read_all(StateReader *reader)
{
    while (!is_state_at_end(reader)) {
        Value term = read_state_term(&store, reader);
        if (is_none(term))
            return;
        check_round_trip(term);
    }
}

static void try_input(void *context)
{
    const Input *input = context;
    StateReader reader;
    if (open_state(&reader, input->bytes, input->size, atom_named("/b")) == STATE_IS_SOUND)
        read_all(&reader);

    StateWriter writer;
    begin_state(&writer, "isopl", atom_named("/a"));
    text_add_bytes(&writer.text, (const char *)input->bytes, input->size);
    end_state(&writer);
    if (open_written(&reader, &writer, "/moved") != STATE_IS_SOUND)
        abort();
    read_all(&reader);
}

int LLVMFuzzerTestOneInput(const unsigned char *bytes, size_t size);

int LLVMFuzzerTestOneInput(const unsigned char *bytes, size_t size)
{
    static bool started;
    if (!started)
        start_store(&store, MEMORY_LIMIT);
    started = true;
    TrailEntry *mark = store.trail_top;
    if (!attempt(&store, try_input, &(Input){bytes, size}))
        abort();
    undo_to(&store, mark);
    return 0;
}
