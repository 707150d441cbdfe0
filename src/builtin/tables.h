/* The start of the built-in predicates, those in C and those in boot/. */
#ifndef BUILTIN_TABLES_H
#define BUILTIN_TABLES_H

#include "engine/builtin.h"

void define_all_builtins(void);

/* Those of dialect/, once `dialect_module` is there. */
void define_dialect_builtins(void);

#endif
