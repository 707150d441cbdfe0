/* The order in which the parts start. */
#include "builtin/start.h"
#include "arithmetic/evaluate.h"
#include "builtin/primitive/boot.h"
#include "builtin/tables.h"
#include "platform/signals.h"
#include "stream/stream.h"
#include "syntax/operators.h"

void start_prolog(Engine *engine, size_t memory_limit)
{
    Store *store = &engine->store;
    claim_signals();
    start_store(store, memory_limit);
    start_streams(store);
    start_syntax();
    start_arithmetic();
    start_modules(store, read_boot_module);
    start_engine(engine);
    define_all_builtins();
    index_boot(store);
}
