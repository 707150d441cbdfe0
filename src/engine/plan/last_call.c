/* Annotating a last call, whose arguments overwrite the frame from which they are made. They are put in an
 * order in which no slot is written while another argument still reads it. */
#include "engine/plan/planner.h"
#include "term/inspect.h"
#include "term/list.h"

typedef struct Argument {
    Value term;
    Value variables;
    size_t readers;   /* the other arguments, not yet made, that read this one's slot */
    Variable *lodger; /* the variable that lives in that slot */
    bool settled;     /* it has, or needs no, place in the queue */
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
    const Variable *variable = variable_for(call->planner, term);
    size_t index = (variable->slot - SLOT_OFFSET(0)) / sizeof(Value);
    return variable->seen && index < call->count ? &call->arguments[index] : NULL;
}

static void enqueue(Call *call, Argument *argument)
{
    if (argument->settled)
        return;
    argument->settled = true;
    *(call->first ? &call->last->next : &call->first) = argument;
    call->last = argument;
}

/* A variable that is new here gives up any slot that another arm gave it, and gets one beyond the arguments.
 */
static void note_reads(const Call *call, const Argument *reader)
{
    for (Value rest = reader->variables; is_cons(rest); rest = tail_of(rest)) {
        Variable *variable = variable_for(call->planner, head_of(rest));
        Argument *read = lodging(call, head_of(rest));
        if (!variable->seen)
            variable->slot = 0;
        if (read && read != reader) {
            read->lodger = variable;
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
    Pattern *move = allocate_array(2, sizeof(Pattern));
    move[0] = (Pattern){.kind = PATTERN_VARIABLE, .slot = argument->lodger->slot};
    argument->lodger->slot = new_slot(call->planner);
    move[1] = (Pattern){.kind = PATTERN_FIRST, .slot = argument->lodger->slot};
    add_node(call->planner, GOAL_UNIFY, place)->arguments = move;
    enqueue(call, argument);
}

Goal *plan_last_call(Planner *planner, Value goal, Place place)
{
    Functor *functor = principal_functor(goal);
    size_t count = functor->arity;
    if (planner->slot_count < count)
        planner->slot_count = count;
    Argument *arguments = allocate_array(count, sizeof(Argument));
    Call call = {planner, arguments, count};
    Pattern *patterns = allocate_array(count, sizeof(Pattern));
    size_t moved = count;
    for (size_t index = 0; index < count; index++) {
        Value term = arguments[index].term = argument(goal, index);
        if (is_variable(term) && lodging(&call, term) == &arguments[index]) {
            patterns[--moved] = (Pattern){PATTERN_VARIABLE, SLOT_OFFSET(index), .slot = SLOT_OFFSET(index)};
            arguments[index].settled = true;
        } else {
            arguments[index].variables = variables_of(planner->store, term);
            note_reads(&call, &arguments[index]);
        }
    }
    for (size_t index = 0; index < count; index++)
        if (arguments[index].readers == 0)
            enqueue(&call, &arguments[index]);
    for (size_t planned = 0, blocked = 0; planned < moved; planned++) {
        while (!call.first)
            evict(&call, &arguments[blocked++], place);
        patterns[planned] = plan_next(&call);
    }
    /* In the other arms of a choice the variables are where they were. */
    for (size_t index = 0; index < count; index++)
        if (arguments[index].lodger)
            arguments[index].lodger->slot = SLOT_OFFSET(index);

    Goal *node = add_node(planner, GOAL_LAST_CALL, place);
    node->procedure = record_of(place.module, functor);
    node->arguments = patterns;
    node->argument_count = (uint32_t)count;
    node->moved = (uint32_t)moved;
    return node;
}
