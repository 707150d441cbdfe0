/* The list of all tables of built-in predicates. */
#include "builtin/tables.h"

#define DEFINE(table)                                                                                        \
    extern const Builtin table[];                                                                            \
    define_builtins(table)

void define_all_builtins(void)
{
    DEFINE(control_builtins);
    DEFINE(procedure_builtins);
    DEFINE(prolog_text_builtins);
    DEFINE(source_file_builtins);
}
