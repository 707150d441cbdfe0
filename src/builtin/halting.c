/* Ending the process. */
#include "builtin/halting.h"
#include "stream/stream.h"
#include "term/integer.h"

#include <stdlib.h>

bool has_halt_goals;

_Noreturn void exit_with(Engine *engine, int status)
{
    allow_overdraft(true);
    bool delivered = close_all_streams(&engine->store);
    exit(delivered || status ? status : 2);
}

int require_status(Store *store, Value term)
{
    require_integer(store, term);
    IntegerView view;
    return (int)mpz_fdiv_ui(view_integer(term, &view), 256);
}
