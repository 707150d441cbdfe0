/* The translation of grammar rules (ISO/IEC TS 13211-3). */
#ifndef BUILTIN_GRAMMAR_H
#define BUILTIN_GRAMMAR_H

#include "term/store.h"

/* The clause for Head --> Body. Unless `strict`, (:)/2, (*->)/2 and do/2 are grammar constructs too. */
Value translate_grammar_rule(Store *store, Value rule, bool strict);

#endif
