/* The command line. It is read here and nowhere else; boot/toplevel/start.pl acts on what was found. */
#ifndef BUILTIN_PRIMITIVE_COMMAND_LINE_H
#define BUILTIN_PRIMITIVE_COMMAND_LINE_H

#include "engine/builtin.h"

enum {
    STATUS_ERROR = 2
};

typedef struct {
    bool iso;
    bool direct;
    unsigned plan_at;
    size_t memory_limit;
    struct Item *first, *last; /* the options, files and arguments, in order */
} CommandLine;

/* Needs no heap. `arguments` ends with NULL, leaves out the name of the program, and may be split in place. A
 * bad --memory-limit or --plan-at ends the process; any other bad usage is reported later, by Prolog. */
CommandLine read_command_line(char **arguments);

/* command_line(Given, Files, Argv), as '$start'/1 takes it. */
Value command_line_term(const CommandLine *line);

#endif
