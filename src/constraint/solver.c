/* The queue, and the loop that empties it. */
#include "constraint/solver.h"
#include "constraint/functions.h"
#include "engine/builtin.h"
#include "engine/constraints.h"

enum {
    LONGEST_RUN = 1 << 14, /* of propagators, before the engine gets a turn */
    SIGNALS = PENDING_INTERRUPT | PENDING_ABORT | PENDING_ALARM
};

/* A ring, whose capacity is a power of two. */
typedef struct {
    Constraint **items;
    size_t capacity;
    size_t front; /* both only grow */
    size_t back;
} Queue;

Solver solver;

static Queue cheap;
static Queue costly;
static int64_t propagations;

static bool has_constrained_variable(Value woken)
{
    for (; is_cons(woken); woken = tail_of(woken))
        if (record_among(argument(head_of(woken), 0)))
            return true;
    return false;
}

void start_solver(Engine *engine)
{
    solver.store = &engine->store;
    start_bounds();
    start_domains();
    start_variables();
    start_functions();
    wakes_constraints = has_constrained_variable;
}

/* ---- The queue */

static RARE void enlarge(Queue *queue)
{
    Queue larger = {.capacity = queue->capacity ? 2 * queue->capacity : 64};
    larger.items = (Constraint **)allocate_array(larger.capacity, sizeof(Constraint *));
    for (size_t place = queue->front; place != queue->back; place++)
        larger.items[larger.back++] = queue->items[place & (queue->capacity - 1)];
    *queue = larger;
}

ALWAYS_INLINE void enqueue(Constraint *constraint)
{
    Queue *queue = propagators[constraint->kind.bits]->is_costly ? &costly : &cheap;
    if (UNLIKELY(queue->back - queue->front == queue->capacity))
        enlarge(queue);
    queue->items[queue->back++ & (queue->capacity - 1)] = constraint;
    constraint->queued.integer = solver.propagation;
}

/* NULL if both queues are empty. The place is cleared, so that it keeps nothing alive. */
ALWAYS_INLINE Constraint *dequeue(void)
{
    Queue *queue = cheap.front != cheap.back ? &cheap : &costly;
    if (queue->front == queue->back)
        return NULL;
    Constraint **place = &queue->items[queue->front++ & (queue->capacity - 1)];
    Constraint *constraint = *place;
    *place = NULL;
    return constraint;
}

/* A mark from an earlier propagation, which has failed or been copied from, counts for nothing. */
ALWAYS_INLINE bool is_queued(const Constraint *constraint)
{
    return constraint->queued.integer == solver.propagation ||
           constraint->queued.integer == -solver.propagation;
}

void schedule(Constraint *constraint)
{
    if (!is_queued(constraint))
        enqueue(constraint);
}

void schedule_all(Value list)
{
    for (; is_compound(list); list = get(&list.environment[1])) {
        Constraint *constraint = constraint_in(list);
        if (!is_finished(constraint) && !is_queued(constraint))
            enqueue(constraint);
    }
}

void schedule_aliased(Constraint *constraint)
{
    schedule(constraint);
    constraint->queued.integer = -solver.propagation;
}

void begin_propagation(void)
{
    while (dequeue())
        continue;
    solver.propagation = ++propagations;
    solver.wave_length = 0;
}

/* ---- The loop */

/* Signals and limits are the engine's business, so a long propagation goes on as a goal now and then. That
 * holds the queue as a list of Constraint-HasAliases, since other propagations may run before it does. */
static RARE bool pause_propagation(Engine *engine)
{
    ListBuilder rest = {0};
    for (Constraint *constraint; (constraint = dequeue());) {
        Value term = molecule(propagators[constraint->kind.bits]->functor->flat, (Value *)constraint);
        list_add(&rest, make_binary(functor_pair, term, integer_value(constraint->queued.integer < 0)));
        constraint->queued.integer = 0;
    }
    Value goal = BOOT_GOAL(BOOT_RESUME_PROPAGATION, integer_value(solver.propagation), list_finish(&rest));
    return continue_with(engine, goal, system_module);
}

bool resume_propagation(Engine *engine, int64_t propagation, Value constraints)
{
    begin_propagation();
    solver.propagation = propagation;
    for (; is_cons(constraints); constraints = tail_of(constraints)) {
        Constraint *constraint = (Constraint *)argument(head_of(constraints), 0).environment;
        if (argument(head_of(constraints), 1).integer)
            schedule_aliased(constraint);
        else
            schedule(constraint);
    }
    return propagate(engine);
}

ALWAYS_INLINE bool run_constraint(Constraint *constraint)
{
    const Propagator *propagator = propagators[constraint->kind.bits];
    solver.has_aliases = constraint->queued.integer < 0;
    if (!propagator->is_idempotent) {
        constraint->queued.integer = 0;
        return propagator->propagate(constraint);
    }
    bool holds = propagator->propagate(constraint);
    constraint->queued.integer = 0;
    return holds;
}

/* Each run of a propagator counts as an inference. */
bool propagate(Engine *engine)
{
    size_t runs = 0;
    for (Constraint *constraint; (constraint = dequeue());) {
        if (is_finished(constraint))
            continue;
        engine->inferences++;
        solver.counts[RESUMPTIONS]++;
        if (!run_constraint(constraint)) {
            solver.counts[BACKTRACKS]++;
            return false;
        }
        if (UNLIKELY(++runs == LONGEST_RUN || pending_reasons(&engine->store) & SIGNALS))
            return pause_propagation(engine);
    }
    return true;
}

/* One unification may bind many variables. All are checked before any propagator runs, so that none finds an
 * operand outside its domain. */
bool accept_bindings(Value woken)
{
    for (; is_cons(woken); woken = tail_of(woken)) {
        Value attributes = argument(head_of(woken), 0);
        Value term = argument(head_of(woken), 1);
        Record *record = record_among(attributes);
        Value others = record ? other_attributes(attributes) : attributes;
        if (!is_nil(others))
            wake_later(solver.store, others, term);
        if (record && !accept_binding(record, term))
            return false;
    }
    return true;
}
