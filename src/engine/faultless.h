/* Which procedures of the libraries have no errors of their own. append/3 and member/2 only unify and call
 * themselves, so their calls need none of the notes of library_call.h. */
#ifndef ENGINE_FAULTLESS_H
#define ENGINE_FAULTLESS_H

#include "database/procedure.h"

/* Sets `is_faultless` of a procedure with clauses, and `is_surveyed` to say that this is done. */
RARE void survey_procedure(Store *store, Procedure *procedure);

#endif
