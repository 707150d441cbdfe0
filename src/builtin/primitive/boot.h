/* The Prolog text of boot/, which is part of the binary. */
#ifndef BUILTIN_PRIMITIVE_BOOT_H
#define BUILTIN_PRIMITIVE_BOOT_H

#include "engine/builtin.h"

/* Makes the module of each file, so that its exports can be found. */
void index_boot(Store *store);

/* Reads the rest of one file. No Prolog runs meanwhile, so this can happen in the middle of any call. */
void read_boot_module(Store *store, Module *module);

#endif
