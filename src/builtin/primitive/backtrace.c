/* Where the last ball came from, for the message that reports it. */
#include "engine/backtrace.h"
#include "engine/builtin.h"

/* '$backtrace'(-Callers, -Runaway): for the last ball, a list of caller(Indicator, File, ClauseLine,
 * GoalLine, GoalColumn), and `none` or repeats(Indicator, SameArguments). */
static bool backtrace(Engine *engine, const Value *args)
{
    const Backtrace *last = engine->backtrace;
    ListBuilder callers = {0};
    for (size_t index = 0; index < last->count; index++) {
        const Clause *clause = last->callers[index].clause;
        const Source *source = clause->source;
        Value layout = last->callers[index].layout;
        list_add(&callers,
                 MAKE("caller", procedure_indicator(clause->procedure->module, clause->procedure->functor),
                      source && source->file ? atom_value(source->file) : empty_list(),
                      integer_value(source ? source->line : 0), integer_value(layout_line(layout)),
                      integer_value(layout_column(layout))));
    }
    const Procedure *repeating = last->repeating;
    Value runaway = repeating ? MAKE("repeats", procedure_indicator(repeating->module, repeating->functor),
                                     boolean_value(last->same_arguments))
                              : named("none");
    return unify(&engine->store, args[0], list_finish(&callers)) && unify(&engine->store, args[1], runaway);
}

/* '$faulty_goal'(-Goal): the program's goal that raised the last ball, if that was an error and it is known.
 */
static bool faulty_goal(Engine *engine, const Value *args)
{
    return !is_none(engine->backtrace->goal) && unify(&engine->store, args[0], engine->backtrace->goal);
}

const Builtin backtrace_primitives[] = {
    {"$faulty_goal", 1, faulty_goal},
    {"$backtrace", 2, backtrace},
    {0},
};
