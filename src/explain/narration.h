/* What each event of the engine means: for the mirror of S, for the tree, and in words. */
#ifndef EXPLAIN_NARRATION_H
#define EXPLAIN_NARRATION_H

#include "engine/observer.h"
#include "explain/observation.h"

void narrate_step(Observation *observation, const Step *step);

/* 7.7.4, 7.7.6, and the end of the process in the middle of a query. */
void narrate_answer(Observation *observation, Value residual_goals);
void narrate_re_execution(Observation *observation);
void narrate_halt(Observation *observation);

Atom *limit_sentence(size_t limit);

#endif
