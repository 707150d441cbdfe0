/* The order in which the parts start. */
#include "builtin/start.h"
#include "arithmetic/evaluate.h"
#include "builtin/extension/system.h"
#include "builtin/grammar.h"
#include "builtin/primitive/boot.h"
#include "builtin/tables.h"
#include "engine/if.h"
#include "platform/signals.h"
#include "platform/tty.h"
#include "stream/stream.h"
#include "syntax/operators.h"

/* Whoever ends a run from outside, as timeout(1) does, still gets what it has written. */
static void before_dying(int signal_number)
{
    signal_command(signal_number);
    restore_modes();
    salvage_output();
}

void start_prolog(Engine *engine, size_t limit)
{
    Store *store = &engine->store;
    claim_signals();
    start_store(store, limit);
    start_streams(store);
    set_last_act(before_dying);
    start_syntax();
    choose_evaluables(false);
    start_modules(store, read_boot_module);
    start_engine(engine);
    on_flat_terms = forget_plans;
    grammar_translator = translate_grammar_body;
    define_all_builtins();
    index_boot(store);
}
