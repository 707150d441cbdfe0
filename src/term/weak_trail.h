/* Keeping the trail from holding on to garbage. */
#ifndef TERM_WEAK_TRAIL_H
#define TERM_WEAK_TRAIL_H

#include "term/store.h"

/* Before any other sweep is added, since this one may keep more alive. */
void weaken_trail(Store *owner);

#endif
