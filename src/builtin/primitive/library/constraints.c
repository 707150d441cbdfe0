/* What boot/library/constraints/ needs of the solver. */
#include "constraint/sum.h"
#include "engine/builtin.h"

/* '$fd_post'(+Constraint): posts Name(Operand, ...), for a propagator of src/constraint/. */
static bool fd_post(Engine *engine, const Value *args)
{
    begin_propagation();
    return post_term(args[0]) && propagate(engine);
}

/* '$fd_wake'(+Woken): as '$wake'/1, when some of the variables were constrained. */
static bool fd_wake(Engine *engine, const Value *args)
{
    begin_propagation();
    return accept_bindings(args[0]) && propagate(engine);
}

/* '$fd_resume'(+Number, +Constraints): goes on with a propagation that has paused. */
static bool fd_resume(Engine *engine, const Value *args)
{
    return resume_propagation(engine, args[0].integer, args[1]);
}

/* '$fd_split'(+Expression, -Linear, -Parts): Linear has a new variable for each subterm that is not linear,
 * and Parts lists them as Variable-Subterm. Linear is an integer or a variable if it is no more than that. */
static bool fd_split(Engine *engine, const Value *args)
{
    Sum sum;
    begin_sum(&sum);
    add_expression(&sum, integer_value(1), args[0]);
    return unify(&engine->store, args[2], replace_parts(&sum)) &&
           unify(&engine->store, args[1], sum_as_term(&sum));
}

/* '$fd_reify'(+Comparison, ?Truth): Truth is 1 if Comparison holds, and else 0. It fails unless that is a
 * goal such as X #< Y. */
static bool fd_reify(Engine *engine, const Value *args)
{
    unsigned accepted = is_compound(args[0]) ? accepted_by_constraint(functor_of(args[0])) : 0;
    if (!accepted)
        return false;
    require_integer_or_variable(&engine->store, args[1]);
    Sum sum;
    Comparison comparison = compare_as_sum(&sum, argument(args[0], 0), argument(args[0], 1), accepted);
    if (sum.has_parts)
        return continue_with(engine, BOOT_GOAL(BOOT_REIFY_WITH_PARTS, args[0], args[1]), system_module);
    begin_propagation();
    return reify(&sum, comparison, args[1]) && propagate(engine);
}

/* '$fd_relation'(+Domain, @Relation): raises an error that names Domain unless Relation is one of the six
 * comparisons. */
static bool fd_relation(Engine *engine, const Value *args)
{
    return require_relation(args[1], require_atom(&engine->store, args[0])->text);
}

/* '$fd_constraints'(@Variable, -Constraints): Finished-(Module:Constraint) for each that watches it, the
 * oldest first. To bind Finished ends that constraint. Once Finished has an attribute, [] stands for
 * Module:Constraint, which may be long. */
static bool fd_constraints(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[1], is_variable(args[0]) ? constraints_of(args[0]) : empty_list());
}

/* '$fd_take_count'(+Counter, -Count): reads one of the solver's counters, and sets it to 0. */
static bool fd_take_count(Engine *engine, const Value *args)
{
    int64_t count = solver.counts[args[0].integer];
    solver.counts[args[0].integer] = 0;
    return unify(&engine->store, args[1], integer_value(count));
}

const Builtin constraint_primitives[] = {
    {"$fd_post", 1, fd_post},
    {"$fd_wake", 1, fd_wake},
    {"$fd_resume", 2, fd_resume},
    {"$fd_split", 3, fd_split},
    {"$fd_reify", 2, fd_reify},
    {"$fd_relation", 2, fd_relation},
    {"$fd_constraints", 2, fd_constraints},
    {"$fd_take_count", 2, fd_take_count},
    {0},
};
