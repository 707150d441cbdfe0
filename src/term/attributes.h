/* A variable's attributes are a chain att(Module, Value, Rest) that ends in []. */
#ifndef TERM_ATTRIBUTES_H
#define TERM_ATTRIBUTES_H

#include "term/store.h"

Functor *att_functor(void);

/* The value that `module` has in the chain, or NO_VALUE. */
static inline Value attribute_in(Value chain, Value module)
{
    for (; is_compound(chain); chain = argument(chain, 2))
        if (same_value(argument(chain, 0), module))
            return argument(chain, 1);
    return NO_VALUE;
}

/* A new chain in which `module` has this value, or no link if that is NO_VALUE. */
Value with_attribute(Value chain, Value module, Value value);

#endif
