/* Raising errors, and where the last ball came from. */
#include "engine/backtrace.h"
#include "engine/builtin.h"
#include "engine/context.h"
#include "engine/short_context.h"

/* '$raise'(+Formal): raises an error as a built-in in C does, so that it names the program's goal. */
static bool raise_formal(Engine *engine, const Value *args)
{
    raise_error(&engine->store, args[0]);
}

/* '$raise'(+Formal, +Reason): the same for an existence or permission error that has more to say. */
static bool raise_with_reason(Engine *engine, const Value *args)
{
    throw_ball(&engine->store, make_binary(functor_error, args[0], MAKE("because", args[1])));
}

/* '$long_form'(+Formal, @Goal, -Context): the second argument of error/2, if Goal is to blame. It fails for a
 * kind of error that has none. */
static bool long_form_for_goal(Engine *engine, const Value *args)
{
    Value context = long_form(&engine->store, args[0], args[1], integer_value(0));
    return !is_none(context) && unify(&engine->store, args[2], context);
}

/* '$ball_for_program'(@Ball, -Seen): a ball that boot/ has just caught, as a catch of the program would get
 * it. */
static bool for_program(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[1], ball_for_program(engine, args[0]));
}

/* '$ball_for_message'(@Seen, -Ball): the reverse. */
static bool for_message(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[1], ball_for_message(engine, args[0]));
}

/* stacks(Many, Tallies, IsSpinning). So Many calls may have filled the memory. Each tally is tally(Module:PI
 * or `library`, ClauseNumber or 0, Pending, Kept). */
static Value describe_stacks(const Backtrace *last)
{
    enum {
        LARGE_CALL = 16 * KIB
    };
    ListBuilder tallies = {0};
    for (const Tally *tally = last->tallies; tally < last->tallies + MOST_TALLIES; tally++) {
        const Procedure *procedure = tally->procedure;
        if (tally->pending + tally->kept == 0)
            continue;
        list_add(&tallies, MAKE("tally",
                                procedure ? qualify(procedure->module, indicator_of(procedure->functor))
                                          : named("library"),
                                integer_value(tally->clause ? (int64_t)clause_number(tally->clause) : 0),
                                integer_value((int64_t)tally->pending), integer_value((int64_t)tally->kept)));
    }
    return MAKE("stacks", integer_value((int64_t)(memory_limit() / LARGE_CALL)), list_finish(&tallies),
                boolean_value(last->is_spinning));
}

/* '$backtrace'(-Callers, -Stacks): for the last ball, a list of caller(Indicator, File, ClauseLine,
 * GoalLine, GoalColumn), and what the stacks held if memory ran out, or else `none`. */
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
    Value stacks = last->has_tallies ? describe_stacks(last) : named("none");
    return unify(&engine->store, args[0], list_finish(&callers)) && unify(&engine->store, args[1], stacks);
}

/* '$faulty_goal'(-Goal): the program's goal that raised the last ball, if that was an error and it is known.
 */
static bool faulty_goal(Engine *engine, const Value *args)
{
    return !is_none(engine->backtrace->goal) && unify(&engine->store, args[0], engine->backtrace->goal);
}

const Builtin backtrace_primitives[] = {
    {"$raise", 1, raise_formal},           {"$raise", 2, raise_with_reason},
    {"$long_form", 3, long_form_for_goal}, {"$faulty_goal", 1, faulty_goal},
    {"$backtrace", 2, backtrace},          {"$ball_for_program", 2, for_program},
    {"$ball_for_message", 2, for_message}, {0},
};
