/* Planning a last call, so that it can reuse its caller's frame with as little copying as possible.
 *
 * A loop runs in constant memory because its last call takes over the caller's frame. The direct way makes
 * the new arguments above that frame and then moves them down. A plan writes each straight into its final
 * slot, and leaves alone those that are there already. In
 *
 *     reverse([X|Xs], Sofar, Result) :- reverse(Xs, [X|Sofar], Result).
 *
 * Result stays where it is, and only two slots are written.
 *
 * The catch is that a slot may hold a variable, its *lodger*, which another argument still has to read. So
 * the arguments are put in an order in which each slot is written only after its last reader. If they wait
 * for each other in a circle, as in p(X, Y) :- p(Y, X), one lodger is first moved to a spare slot. */
#include "engine/plan/planner.h"
#include "term/inspect.h"
#include "term/list.h"

#include <string.h>

typedef struct Argument {
    Value term;
    Value variables;
    size_t readers; /* the other arguments, not yet made, that read this one's slot */
    size_t lodger;  /* the number of the variable that lives in that slot, if it has readers */
    bool is_new;    /* it holds a variable that has not been met */
    bool settled;   /* it has, or needs no, place in the queue */
    struct Argument *next;
} Argument;

typedef struct {
    Planner *planner;
    Argument *arguments;
    size_t count;
    Argument *first; /* the queue of those that can be made now */
    Argument *last;
} Call;

/* The argument whose slot holds the variable; NULL if there is none. */
static Argument *lodging(const Call *call, Value term)
{
    size_t index = (call->planner->slots[number_of(call->planner, term)] - SLOT_OFFSET(0)) / sizeof(Value);
    return is_seen_variable(call->planner, term) && index < call->count ? &call->arguments[index] : NULL;
}

static void enqueue(Call *call, Argument *argument)
{
    if (argument->settled)
        return;
    argument->settled = true;
    *(call->first ? &call->last->next : &call->first) = argument;
    call->last = argument;
}

/* A variable that is new here gives up any slot that another path gave it, and gets one beyond the arguments.
 */
static void note_reads(const Call *call, Argument *reader)
{
    for (Value rest = reader->variables; is_cons(rest); rest = tail_of(rest)) {
        size_t number = number_of(call->planner, head_of(rest));
        Argument *read = lodging(call, head_of(rest));
        if (!holds(call->planner->seen, number)) {
            call->planner->slots[number] = 0;
            reader->is_new = true;
        }
        if (read && read != reader) {
            read->lodger = number;
            read->readers++;
        }
    }
}

static Pattern plan_next(Call *call)
{
    Argument *reader = call->first;
    call->first = reader->next;
    for (Value rest = reader->variables; is_cons(rest); rest = tail_of(rest)) {
        Argument *read = lodging(call, head_of(rest));
        if (read && read != reader && --read->readers == 0)
            enqueue(call, read);
    }
    Pattern pattern = making_pattern(call->planner, reader->term);
    pattern.place = SLOT_OFFSET(reader - call->arguments);
    return pattern;
}

/* Breaks a circle of arguments by moving one variable to a new slot, as by the goal Old = New. */
static void evict(Call *call, Argument *argument, Place place)
{
    if (argument->settled)
        return;
    uint32_t *slot = &call->planner->slots[argument->lodger];
    Pattern lodger = {.kind = PATTERN_VARIABLE, .slot = *slot};
    *slot = new_slot(call->planner);
    add_move(call->planner, lodger, *slot, place);
    enqueue(call, argument);
}

/* New variables must be born from left to right, as in the direct way, since their age is their order. If an
 * argument that holds one has to wait for another such, they are all made beforehand. */
static void keep_order_of_births(Call *call, Value goal, Place place)
{
    bool one_waits = false;
    bool is_overtaken = false;
    for (const Argument *argument = call->arguments; argument != call->arguments + call->count; argument++) {
        is_overtaken |= argument->is_new && one_waits;
        one_waits |= argument->is_new && argument->readers > 0;
    }
    Planner *planner = call->planner;
    Value variables = is_overtaken ? variables_of(planner->store, goal) : empty_list();
    for (; is_cons(variables); variables = tail_of(variables)) {
        if (is_seen_variable(planner, head_of(variables)))
            continue;
        Pattern variable = making_pattern(planner, head_of(variables));
        add_move(planner, variable, variable.slot, place);
    }
}

Node *plan_last_call(Planner *planner, Value goal, Place place)
{
    Functor *functor = principal_functor(goal);
    size_t count = functor->arity;
    if (planner->slot_count < count)
        planner->slot_count = count;
    /* On other paths the variables are where they were. */
    uint32_t *slots = planner->slots;
    size_t size = planner->variable_count * sizeof(uint32_t);
    planner->slots = memcpy(allocate(size), slots, size);

    Argument *arguments = allocate_array(count, sizeof(Argument));
    Call call = {planner, arguments, count};
    Pattern *patterns = allocate_array(count, sizeof(Pattern));
    size_t moved = count;
    for (size_t index = 0; index < count; index++) {
        Value term = arguments[index].term = argument(goal, index);
        if (is_variable(term) && lodging(&call, term) == &arguments[index]) {
            patterns[--moved] =
                (Pattern){.kind = PATTERN_VARIABLE, .place = SLOT_OFFSET(index), .slot = SLOT_OFFSET(index)};
            arguments[index].settled = true;
        } else {
            arguments[index].variables = variables_of(planner->store, term);
            note_reads(&call, &arguments[index]);
        }
    }
    keep_order_of_births(&call, goal, place);
    for (size_t index = 0; index < count; index++)
        if (arguments[index].readers == 0)
            enqueue(&call, &arguments[index]);
    for (size_t planned = 0, blocked = 0; planned < moved; planned++) {
        while (!call.first)
            evict(&call, &arguments[blocked++], place);
        patterns[planned] = plan_next(&call);
    }
    planner->slots = slots;

    Node *node = add_node(planner, NODE_LAST_CALL, place);
    node->goal.procedure = foreseen_record(place.module, functor);
    node->arguments = patterns;
    node->argument_count = (uint32_t)count;
    node->moved = (uint32_t)moved;
    return node;
}
