/* Constraints that a program defines in Prolog. boot/library/constraints/fd_custom.pl runs them.
 *
 * The program holds the very term of the constraint, and says which variables it watches. */
#include "constraint/solver.h"
#include "engine/builtin.h"
#include "term/attributes.h"

/* The program's clause runs once this propagation has ended, as the hook of an attribute would. */
static bool hand_over(Constraint *constraint)
{
    Value chain = with_attribute(empty_list(), named("$fd_custom"), plain_operand(constraint, 0));
    wake_later(solver.store, chain, read_cell(&constraint->finished));
    return true;
}

/* It is costly so as to be handed over once, when the others have done their work. */
Propagator custom_propagators[] = {
    {"propagator", "_", hand_over, .is_costly = true},
    {0},
};

static Constraint *require_custom(Store *store, Value term)
{
    require_instantiated(store, term);
    const Propagator *custom = &custom_propagators[0];
    Constraint *constraint = (Constraint *)term.environment;
    if (!is_compound(term) || term.skeleton != custom->functor->flat ||
        !is_small_integer(constraint->queued) || !same_value(constraint->kind, integer_value(custom->kind)))
        named_domain_error(store, "clpfd_propagator", term);
    return constraint;
}

/* '$fd_make_propagator'(@Term, -Propagator): a constraint that watches nothing yet. */
static bool fd_make_propagator(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[1], new_constraint(&custom_propagators[0], args));
}

/* '$fd_watch'(@X, +Propagator): it runs whenever X loses a value. */
static bool fd_watch(Engine *engine, const Value *args)
{
    require_custom(&engine->store, args[1]);
    if (is_variable(args[0]))
        watch(args[0], ON_DOMAIN, args[1]);
    return true;
}

/* '$fd_trigger'(+Propagator): runs it now, unless it is finished. */
static bool fd_trigger(Engine *engine, const Value *args)
{
    Constraint *constraint = require_custom(&engine->store, args[0]);
    return is_finished(constraint) || hand_over(constraint);
}

const Builtin custom_primitives[] = {
    {"$fd_make_propagator", 2, fd_make_propagator},
    {"$fd_watch", 2, fd_watch},
    {"$fd_trigger", 1, fd_trigger},
    {0},
};
