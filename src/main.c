/* Reads the options that the heap needs, and hands the command line to boot/toplevel/start.pl. */
#include "builtin/start.h"
#include "stream/stream.h"
#include "syntax/writer.h"
#include "term/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    STATUS_ERROR = 2
};

#define LEAST_MEMORY ((size_t)8 << 20)
#define DEFAULT_MEMORY ((size_t)1 << 30)
#define MOST_MEMORY ((size_t)1 << 40)

static Engine engine;

/* A number of bytes, or of kibibytes, mebibytes or gibibytes with the suffix k, m or g. */
static size_t parse_size(const char *text)
{
    static const char units[] = "kmg";
    char *rest;
    double size = strtod(text, &rest);
    if (isdigit((unsigned char)*text)) {
        const char *unit = *rest ? strchr(units, tolower((unsigned char)*rest)) : NULL;
        if (unit) {
            size *= (double)(1 << 10 * (unit - units + 1));
            rest += 1 + (tolower((unsigned char)rest[1]) == 'b');
        }
        if (!*rest && size >= (double)LEAST_MEMORY && size <= (double)MOST_MEMORY)
            return (size_t)size;
    }
    fprintf(stderr, "isopl: --memory-limit needs a size from 8m to 1024g, such as 512m or 2g, not \"%s\".\n",
            text);
    exit(STATUS_ERROR);
}

/* The options that must be known before any term exists. boot/toplevel/start.pl reads the others. */
static size_t read_early_options(char **arguments, Flags *flags)
{
    static const char memory_option[] = "--memory-limit=";
    size_t limit = DEFAULT_MEMORY;
    for (; *arguments && strcmp(*arguments, "--") != 0; arguments++) {
        if (strcmp(*arguments, "--iso") == 0)
            flags->iso = true;
        else if (strncmp(*arguments, memory_option, strlen(memory_option)) == 0)
            limit = parse_size(*arguments + strlen(memory_option));
        else if (strcmp(*arguments, "--memory-limit") == 0 && arguments[1])
            limit = parse_size(*++arguments);
        else if ((strcmp(*arguments, "-g") == 0 || strcmp(*arguments, "-t") == 0) && arguments[1])
            arguments++;
    }
    return limit;
}

int main(int count, char **command)
{
    char **arguments = command + (count > 0);
    Store *store = &engine.store;
    start_prolog(&engine, read_early_options(arguments, &store->flags));

    ListBuilder list = {0};
    for (; *arguments; arguments++)
        list_add(&list, atom_value(atom_from_system(*arguments)));
    Value start = MAKE("$start", list_finish(&list));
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
