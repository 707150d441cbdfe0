/* S as the standard has it: the literal states above the one at which a query began, numbered from 1.
 *
 * Each state is turned into text when it is pushed, which is when its substitution is the current one. */
#ifndef EXPLAIN_MIRROR_H
#define EXPLAIN_MIRROR_H

#include "engine/subgoal.h"
#include "explain/ledger.h"

typedef struct {
    const State *state;
    const Frame *frame; /* of its first subgoal; NULL if it has none */
    const Row *row;
    Node *node;
    Node *hanging; /* the children of `node` that re-executing this state would visit */
    size_t tried;  /* clauses of a call */
    Balance balance;
    Atom *refusal; /* set while the constraints that its bindings woke are running: why they may fail */

    /* Of a built-in. */
    Atom *indicator;
    bool is_unknown; /* 7.7.7 b */
    bool has_run_goal;
    bool has_succeeded;
    Node *inner_success; /* set if it fails just after its goal has succeeded, as \+ does */
    Atom *failure;       /* says that constraints have made it fail */
} Level;

typedef struct {
    Scribe scribe;
    Ledger ledger;
    const State *base;
    Level *levels; /* by index; the first stands for the empty stack */
    size_t depth;
    size_t capacity;
} Mirror;

void start_mirror(Mirror *mirror, const State *base);

/* It moves when a level is pushed. A popped level can be read until then. */
static inline Level *top_level(const Mirror *mirror)
{
    return &mirror->levels[mirror->depth];
}

/* The index of the nearest mirrored state at or below any state. */
size_t index_at_or_below(const Mirror *mirror, const State *state);

/* Passes the marks that end a catch or the condition of a soft cut, which the standard does not have. The
 * result has a literal subgoal on top, unless the query or the goal of a built-in is at its end. */
Subgoals visible_subgoals(Subgoals subgoals);

/* The index of the built-in that goes on after these subgoals, or 0. */
size_t enclosing_builtin(const Mirror *mirror, Subgoals subgoals);

/* Mirrors a new state. `place` is taken for its activator's if the source does not tell that. */
Level *push_level(Mirror *mirror, const State *state, SourcePlace place);

/* These change the top state. */
void set_bi(Mirror *mirror, BacktrackInformation bi);
void set_clauses(Mirror *mirror, const Call *call, size_t first);
void replace_activator(Mirror *mirror, Value activator);
void set_balance(Mirror *mirror, Balance balance);

/* The bindings of named variables that are recorded from `mark` on. */
Bindings bindings_since(Mirror *mirror, const TrailEntry *mark);

#endif
