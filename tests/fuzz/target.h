/* What the libFuzzer targets share. Each is linked with all of isopl but main.c. */
#ifndef FUZZ_TARGET_H
#define FUZZ_TARGET_H

#include "arithmetic/evaluate.h"
#include "builtin/boot.h"
#include "builtin/tables.h"
#include "stream/stream.h"
#include "syntax/operators.h"

/* Small, so that an input that asks for too much is soon refused. */
#define MEMORY_LIMIT ((size_t)64 << 20)

static Engine engine;

int LLVMFuzzerInitialize(int *count, char ***arguments)
{
    Store *store = &engine.store;
    start_store(store, MEMORY_LIMIT);
    start_streams(store);
    start_syntax();
    start_arithmetic();
    start_modules(store, read_boot_module);
    start_engine(&engine);
    define_all_builtins();
    index_boot(store);
    return 0;
}

#endif
