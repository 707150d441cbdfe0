/* What the libFuzzer targets share. Each is linked with all of isopl but main.c. */
#ifndef FUZZ_TARGET_H
#define FUZZ_TARGET_H

#include "builtin/start.h"
#include "stream/stream.h"

/* Small, so that an input that asks for too much is soon refused. */
#define MEMORY_LIMIT ((size_t)64 << 20)

static Engine engine;

int LLVMFuzzerInitialize(int *count, char ***arguments)
{
    start_prolog(&engine, MEMORY_LIMIT);
    return 0;
}

static inline bool throws_only_errors(Value goal)
{
    Store *store = &engine.store;
    Value caught =
        MAKE("catch", goal, MAKE("error", new_variable(store), new_variable(store)), named("true"));
    return run_engine(&engine, MAKE("\\+", MAKE(",", caught, named("fail"))));
}

#endif
