/* Starts Prolog, and hands the command line to boot/toplevel/start.pl. */
#include "builtin/primitive/command_line.h"
#include "builtin/start.h"
#include "engine/boot_calls.h"
#include "stream/stream.h"
#include "syntax/writer.h"

#include <stdlib.h>

static Engine engine;

int main(int count, char **command)
{
    CommandLine line = read_command_line(command + (count > 0));
    Store *store = &engine.store;
    store->flags.iso = line.iso;
    engine.plan_at = line.direct ? NEVER_PLAN : line.plan_at;
    start_prolog(&engine, line.memory_limit);

    Value start = BOOT_GOAL(BOOT_START, command_line_term(&line));
    allow_overdraft(false);
    const char *period = getenv("ISOPL_COLLECT_EVERY");
    if (period)
        collect_every(strtoul(period, NULL, 10));
    run_engine(&engine, start);

    /* '$start'/1 ends by halting, unless even its handler of last resort has failed. */
    allow_overdraft(true);
    fputs("isopl: cannot go on: ", stderr);
    write_plainly(store, stderr, is_none(store->ball) ? named("failure") : store->ball);
    fputc('\n', stderr);
    close_all_streams(store);
    return STATUS_ERROR;
}
