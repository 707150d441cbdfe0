/* A minimum is a maximum seen in a mirror: min(X, Y) is -max(-X, -Y). So one rule serves both, if it reads
 * and narrows its operands with these functions. */
#ifndef CONSTRAINT_PROPAGATOR_MIRROR_H
#define CONSTRAINT_PROPAGATOR_MIRROR_H

#include "constraint/variable.h"

ALWAYS_INLINE Interval as_seen(Interval range, bool is_mirrored)
{
    return is_mirrored ? (Interval){negated(range.high), negated(range.low)} : range;
}

ALWAYS_INLINE Interval range_as_seen(Value x, bool is_mirrored)
{
    return as_seen(range_of(x), is_mirrored);
}

ALWAYS_INLINE bool narrow_as_seen(Value x, Bound low, Bound high, bool is_mirrored)
{
    Interval range = as_seen((Interval){low, high}, is_mirrored);
    return at_least(x, range.low) && at_most(x, range.high);
}

#endif
