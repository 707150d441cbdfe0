/* Constraints, and the queue of those that are due to run.
 *
 * A *propagator* is a function that narrows the domains of a constraint's operands as far as it can see. With
 *
 *     X in 1..9, Y in 1..5, X #< Y
 *
 * it leaves X in 1..4 and Y in 2..5. Each change puts the constraints that watch that variable into the
 * queue, and *propagation* runs them until the queue is empty or a domain is.
 *
 * A constraint is a flat term in the attributes of its variables, so backtracking, copying and the collector
 * treat it like any other. Mind that a copy may have one such term for each of the variables. */
#ifndef CONSTRAINT_SOLVER_H
#define CONSTRAINT_SOLVER_H

#include "constraint/variable.h"
#include "engine/engine.h"

/* The arguments of that term. */
typedef struct {
    Value finished; /* a variable, until the constraint holds whatever values are chosen */
    Value queued;   /* the number of the propagation in whose queue it stands; negated after aliasing */
    Value kind;     /* its propagator's place among all */
    Value operands[];
} Constraint;

/* A propagator may remove only values that belong to no solution, and must decide the constraint once all
 * operands are known. It returns false if the constraint cannot hold. Two operands may be the same variable
 * (*aliases*), so a narrowing can change any other operand too. Unless it is idempotent, a propagator runs
 * again after its own changes. */
typedef struct {
    const char *name;

    /* A letter for each operand:
     *     v b d     an integer or a variable, watched for its value, its bounds or its domain
     *     u         the same, unwatched
     *     V B D U   a list of those, which is kept as a vector
     *     #         a domain
     *     _         any term */
    const char *operands;

    bool (*propagate)(Constraint *constraint);
    bool is_costly;     /* it waits until no cheap one is left */
    bool is_idempotent; /* to run again after its own changes would bring nothing, even with aliases */

    /* Filled in by define_propagators(). */
    Functor *functor;
    int64_t kind;
    const char *module;
} Propagator;

/* What fd_statistics/2 tells: runs of propagators, finished constraints, narrowed domains, failed
 * propagations and new constraints. */
typedef enum {
    RESUMPTIONS,
    ENTAILMENTS,
    PRUNINGS,
    BACKTRACKS,
    CONSTRAINTS,
    COUNTER_COUNT
} Counter;

typedef struct {
    Store *store;
    int64_t propagation; /* counts them */
    bool has_aliases;    /* some variables of the running constraint may just have been unified */
    int64_t counts[COUNTER_COUNT];
    size_t wave_length; /* see may_wake() in variable.c */
} Solver;

extern Solver solver;

/* Starts this whole folder. Nothing here costs anything before that. */
void start_solver(Engine *engine);

/* A row of zeros ends the table. `module` is that of boot/ whose wording//1 gives the residual goals. */
void define_propagators(Propagator *table, const char *module);

/* ---- For a built-in:
 *
 *     begin_propagation();
 *     return narrow(x, domain) && propagate(engine); */

void begin_propagation(void);

/* It may leave the rest of the queue to a goal, so it must be the last thing that the built-in does. */
bool propagate(Engine *engine);

/* Goes on with what propagate() has left. */
bool resume_propagation(Engine *engine, int64_t propagation, Value constraints);

/* Sees to the constrained variables among those that unification has bound, a list of Attributes-Value. The
 * hooks of their other attributes run later. */
bool accept_bindings(Value woken);

/* ---- For a propagator */

RARE _Noreturn void reject_operand(Value term);

ALWAYS_INLINE Value integer_or_variable(Value *place)
{
    Value term = read_cell(place);
    if (UNLIKELY(!is_variable(term) && !is_integer(term)))
        reject_operand(term);
    return term;
}

/* One whose letter is v, b, d or u. */
ALWAYS_INLINE Value operand(Constraint *constraint, size_t index)
{
    return integer_or_variable(&constraint->operands[index]);
}

/* One whose letter is # or _. */
ALWAYS_INLINE Value plain_operand(Constraint *constraint, size_t index)
{
    return read_cell(&constraint->operands[index]);
}

typedef struct {
    Value *items;
    size_t count;
} Vector;

ALWAYS_INLINE Vector as_vector(Value term)
{
    return (Vector){term.environment, is_compound(term) ? term.skeleton->slot_count : 0};
}

ALWAYS_INLINE Vector vector_operand(Constraint *constraint, size_t index)
{
    return as_vector(get(&constraint->operands[index]));
}

ALWAYS_INLINE Value item(Vector vector, size_t index)
{
    return integer_or_variable(&vector.items[index]);
}

/* The caller must put a term into each of its items. */
Value new_vector(size_t count);

/* It raises the errors for what is no list of integers and variables. */
Value vector_from_list(Value list);

/* Adds a constraint, and puts it into the queue. Lists must be vectors already. It returns true. */
bool post(const Propagator *propagator, const Value *operands);

/* The same without the queue. It returns the constraint's term. */
Value new_constraint(const Propagator *propagator, const Value *operands);

#define POST(propagator, ...) post(propagator, (const Value[]){__VA_ARGS__})

/* The constraint need never run again. It returns true. */
ALWAYS_INLINE bool finish(Constraint *constraint)
{
    Value finished = read_cell(&constraint->finished);
    if (is_variable(finished)) {
        bind_cell(solver.store, finished.cell, atom_value(atom_true));
        solver.counts[ENTAILMENTS]++;
    }
    return true;
}

/* Changes an operand until backtracking. Neither its old contents nor `term` may be a variable. */
void change_operand(Constraint *constraint, size_t index, Value term);

/* ---- Constraints as Prolog sees them: Name(Operand, ...), with lists and domains as they are written */

bool post_term(Value term);

/* Finished-(Module:Term) for each constraint that watches a resolved variable, the oldest first. */
Value constraints_of(Value variable);

/* How many those are. */
size_t degree_of(Value variable);

/* ---- For variable.c */

/* The first in a list of watchers. */
ALWAYS_INLINE Constraint *constraint_in(Value list)
{
    return (Constraint *)list.environment[0].environment;
}

ALWAYS_INLINE bool is_finished(Constraint *constraint)
{
    uintptr_t tag = constraint->finished.tag;
    return tag == TAG_ATOM ||
           (UNLIKELY(tag != TAG_UNBOUND) && !is_variable(read_cell(&constraint->finished)));
}

/* These put a constraint, or a list of watchers, into the queue unless it is there. */
void schedule(Constraint *constraint);
void schedule_all(Value list);

/* As schedule(), and its next run sees solver.has_aliases. */
void schedule_aliased(Constraint *constraint);

/* All that have been defined, by their `kind`. */
extern const Propagator **propagators;

#endif
