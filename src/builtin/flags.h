/* The row that declares a flag (7.11). The rows are in flag_table.c, and the built-ins of 8.17 read them. */
#ifndef BUILTIN_FLAGS_H
#define BUILTIN_FLAGS_H

#include "engine/builtin.h"

/* A flag with none of `field`, `get` and `initial` starts as its first choice. */
typedef struct {
    const char *name;

    /* The range of values: atoms parted by spaces, or a test. With neither it is any ground term. */
    const char *choices;
    bool (*accepts)(Engine *engine, Value value);

    /* Where the value lives, unless it is kept with the row. */
    struct {
        size_t offset;
        size_t size;
    } field;                      /* FIELD(member of Flags), which holds the number of the choice */
    Value (*get)(Engine *engine); /* NO_VALUE if the flag has no value */
    const char *initial;          /* a read-term */

    void (*set)(Engine *engine, Value value); /* called with each new value, after the checks */
    const char
        *setter; /* an export of boot/, called with the value in place of storing it: see '$store_flag'/2 */

    bool read_only;
    const char *subclause; /* set only for the standard's own: visible under --iso */
} Flag;

#define FIELD(member) .field = {offsetof(Flags, member), sizeof(((Flags *)0)->member)}

/* A row of zeros ends it. */
extern const Flag flag_table[];

/* The value of a flag that is in the table. */
Value flag_value(Engine *engine, const char *name);

#endif
