/* Numbers as the directives of format/2 write them. */
#ifndef BUILTIN_FORMAT_NUMBERS_H
#define BUILTIN_FORMAT_NUMBERS_H

#include "term/store.h"
#include "term/text.h"

/* ~d and ~D: the last `decimals` digits follow a point. If `grouped`, commas part the others in threes. */
void add_fixed_point(Text *text, Value integer, size_t decimals, bool grouped);

/* ~I: underscores part the digits in groups of this size, unless it is 0. */
void add_grouped(Text *text, Value integer, size_t size);

/* ~e, ~E, ~f, ~g and ~G, as printf(3) has them. ~f of an integer is exact. */
void add_as_float(Store *store, Text *text, Value number, char directive, size_t precision);

void add_repeated(Text *text, int32_t code, size_t count);

#endif
