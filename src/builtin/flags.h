/* Flags (7.11): the row that declares one in flag_table.c, and its value at run time. */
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
    BootCall setter; /* called with the value in place of storing it: see '$store_flag'/2 */

    bool read_only;
    const char *subclause; /* set only for the standard's own: visible under --iso */
} Flag;

#define FIELD(member) .field = {offsetof(Flags, member), sizeof(((Flags *)0)->member)}

/* A row of zeros ends it. */
extern const Flag flag_table[];

/* The value of a flag that is in the table. */
Value flag_value(Engine *engine, const char *name);

/* A flag at run time: a row of the table, or one that create_prolog_flag/3 made. */
typedef struct Setting {
    Atom *name;
    const Flag *flag;
    Value value; /* NO_VALUE until it is first needed */
    struct Setting *next;
} Setting;

Setting *new_setting(Atom *name, const Flag *flag);

/* The first of the chain, which is in the order that current_prolog_flag/2 shows. */
Setting *all_settings(void);

/* NULL if there is no such flag. */
Setting *find_setting(const Atom *name);

/* A strict module sees only the standard's flags. */
bool is_flag_visible(const Engine *engine, const Setting *setting);

/* The errors of 8.17.1.3, for the flag's name and for its value. */
Setting *require_flag(Engine *engine, Value name);
void require_appropriate(Engine *engine, const Setting *setting, Value value);

/* NO_VALUE if the flag has no value. */
Value value_of_setting(Engine *engine, Setting *setting);

/* It checks nothing, and does not call the flag's `setter`. */
void store_setting(Engine *engine, Setting *setting, Value value);

/* One of the flag's `choices`, or NO_VALUE past the last; and the reverse, or -1. */
Value flag_choice_at(const Flag *flag, int index);
int index_of_flag_choice(const Flag *flag, Value value);

#endif
