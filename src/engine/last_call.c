/* Annotating a last call, whose arguments overwrite the frame from which they are made. They are put in an
 * order in which no slot is written while another argument still reads it. */
#include "engine/planner.h"
#include "term/inspect.h"
#include "term/list.h"

typedef struct {
    Value term;
    Value variables;
    size_t readers;   /* the other arguments, not yet made, that read this one's slot */
    Variable *lodger; /* the variable that lives in that slot */
    bool done;
} Argument;

/* The argument whose slot holds the variable; NULL if there is none. */
static Argument *lodging(Argument *arguments, size_t count, const Variable *variable)
{
    size_t index = (variable->slot - SLOT_OFFSET(0)) / sizeof(Value);
    return variable->seen && index < count ? &arguments[index] : NULL;
}

static void count_readers(Planner *planner, Argument *arguments, size_t count, const Argument *reader,
                          int change)
{
    for (Value rest = reader->variables; is_cons(rest); rest = tail_of(rest)) {
        Variable *variable = variable_for(planner, head_of(rest));
        Argument *read = lodging(arguments, count, variable);
        if (!variable->seen)
            variable->slot = 0;
        if (read)
            read->lodger = variable;
        if (read && read != reader)
            read->readers += (size_t)change;
    }
}

/* Breaks a circle of arguments by moving one variable to a new slot, as by the goal Old = New. */
static void evict(Planner *planner, Argument *argument, Place place)
{
    Pattern *move = allocate_array(2, sizeof(Pattern));
    move[0] = (Pattern){.kind = PATTERN_VARIABLE, .slot = argument->lodger->slot};
    move[1] = (Pattern){.kind = PATTERN_FIRST, .slot = argument->lodger->slot = new_slot(planner)};
    add_node(planner, GOAL_UNIFY, place)->arguments = move;
    argument->readers = 0;
}

/* Returns how many patterns it has added. */
static size_t plan_ready(Planner *planner, Argument *arguments, size_t count, Pattern *patterns)
{
    size_t added = 0;
    for (size_t index = 0; index < count; index++) {
        Argument *argument = &arguments[index];
        if (argument->done || argument->readers > 0)
            continue;
        count_readers(planner, arguments, count, argument, -1);
        patterns[added] = making_pattern(planner, argument->term);
        patterns[added++].place = SLOT_OFFSET(index);
        argument->done = true;
    }
    return added;
}

Goal *plan_last_call(Planner *planner, Value goal, Place place)
{
    Functor *functor = principal_functor(goal);
    size_t count = functor->arity;
    if (planner->slot_count < count)
        planner->slot_count = count;
    Argument *arguments = allocate_array(count, sizeof(Argument));
    Pattern *patterns = allocate_array(count, sizeof(Pattern));
    size_t moved = count;
    for (size_t index = 0; index < count; index++) {
        Value term = arguments[index].term = argument(goal, index);
        if (is_variable(term) &&
            lodging(arguments, count, variable_for(planner, term)) == &arguments[index]) {
            patterns[--moved] = (Pattern){PATTERN_VARIABLE, SLOT_OFFSET(index), .slot = SLOT_OFFSET(index)};
            arguments[index].done = true;
        } else {
            arguments[index].variables = variables_of(planner->store, term);
            count_readers(planner, arguments, count, &arguments[index], 1);
        }
    }
    for (size_t planned = 0, blocked = 0; planned < moved;) {
        size_t added = plan_ready(planner, arguments, count, &patterns[planned]);
        planned += added;
        while (!added && arguments[blocked].done)
            blocked++;
        if (!added)
            evict(planner, &arguments[blocked], place);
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
