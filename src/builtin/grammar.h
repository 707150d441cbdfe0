/* The translation of grammar rules (ISO/IEC TS 13211-3). */
#ifndef BUILTIN_GRAMMAR_H
#define BUILTIN_GRAMMAR_H

#include "term/store.h"

/* The clause for Head --> Body. Unless `strict`, (:)/2, (*->)/2 and do/2 are grammar constructs too. */
Value translate_grammar_rule(Store *store, Value rule, bool strict);

/* The same, and `*layout` changes from that of the rule to that of the clause. */
Value translate_grammar_rule_with_layout(Store *store, Value rule, Value *layout, bool strict);

/* The goal that parses `body` from the list `before`, and leaves `after`. */
Value translate_grammar_body(Store *store, Value body, Value before, Value after, bool strict);

#endif
