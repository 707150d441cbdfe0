/* Gives restore/1 a state with any records. An input is read as the terms of a state, which are saved again
 * but for those that would run goals. Nothing but error/2 may be thrown. */
#include "target.h"

#include "builtin/saved_state_format.h"

#include <stdio.h>
#include <stdlib.h>

static void make_state(StateWriter *state, const uint8_t *data, size_t size)
{
    Atom *folder = atom_named("/");
    StateWriter input;
    begin_state(&input, "isopl", folder);
    text_add_bytes(&input.text, (const char *)data, size);
    end_state(&input);
    StateReader reader;
    if (open_state(&reader, (const unsigned char *)input.text.bytes, input.text.size, folder) !=
        STATE_IS_SOUND)
        abort();

    begin_state(state, "isopl", folder);
    for (Value record; !is_none(record = read_state_term(&engine.store, &reader));)
        if (!is_named(record, "goal", 1) && !is_named(record, "directives", 2))
            write_state_term(&engine.store, state, record);
    end_state(state);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    StateWriter state;
    make_state(&state, data, size);
    FILE *file = fopen("fuzzed.sav", "wbe");
    if (!file || fwrite(state.text.bytes, 1, state.text.size, file) != state.text.size || fclose(file) != 0)
        abort();
    if (!throws_only_errors(MAKE("restore", named("fuzzed.sav"))))
        abort();
    return 0;
}
