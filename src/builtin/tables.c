/* The list of all tables of built-in predicates. */
#include "builtin/tables.h"

#define DEFINE(table)                                                                                        \
    extern const Builtin table[];                                                                            \
    define_builtins(table)

void define_all_builtins(void)
{
    DEFINE(control_builtins);
}
