/* The steps of a search: choosing a variable, and narrowing it. boot/library/constraints/fd_search.pl makes
 * the choices. */
#include "constraint/solver.h"
#include "engine/builtin.h"

/* ---- Choosing a variable: the leftmost of those with the lowest rank */

typedef Bound Rank(Value variable);

static Bound by_size(Value variable)
{
    return size_of(domain_of(variable));
}

static Bound largest_size_first(Value variable)
{
    return negated(by_size(variable));
}

static Bound by_lower_bound(Value variable)
{
    return min_of(variable);
}

static Bound highest_bound_first(Value variable)
{
    return negated(max_of(variable));
}

static Bound most_constraints_first(Value variable)
{
    return integer_value(-(int64_t)degree_of(variable));
}

/* As in SWI-Prolog, those count too that can no longer fail. */
static Bound most_watchers_first(Value variable)
{
    const Record *record = record_at(variable);
    int64_t count = 0;
    for (Event event = 0; record && event < EVENT_COUNT; event++)
        for (Value rest = record->watchers[event].contents; is_cons(rest); rest = tail_of(rest))
            count++;
    return integer_value(-count);
}

static Bound widest_first_gap_first(Value variable)
{
    Bound low = min_of(variable);
    return minus(low, value_after(domain_of(variable), low));
}

typedef struct {
    const char *name;
    Rank *rank;
    Rank *tie_break;
    const Atom *atom; /* of that name, once it has been needed */
} Selection;

static const Selection *selection_named(Store *store, Value name)
{
    static Selection selections[] = {
        {"leftmost"},
        {"ff", by_size},
        {"ffc", by_size, most_watchers_first},
        {"min", by_lower_bound},
        {"max", highest_bound_first},
        {"anti_first_fail", largest_size_first},
        {"occurrence", most_constraints_first},
        {"max_regret", widest_first_gap_first},
    };
    for (Selection *row = selections; row != selections + COUNT_OF(selections); row++) {
        if (UNLIKELY(!row->atom))
            row->atom = atom_named(row->name);
        if (is_this_atom(name, row->atom))
            return row;
    }
    named_domain_error(store, "labeling_option", name);
}

/* No variable has fewer than two values. So ff takes no longer than leftmost on a long list of bits. */
static bool is_unbeatable(const Selection *selection, Bound rank)
{
    return selection->rank == by_size && !selection->tie_break && same_value(rank, integer_value(2));
}

static Value best_variable(const Selection *selection, Value first, Value others)
{
    Value best = first;
    Bound best_rank = selection->rank(best);
    Bound best_tie = NO_VALUE; /* until it is needed */
    for (; is_cons(others) && !is_unbeatable(selection, best_rank); others = tail_of(others)) {
        Value next = head_of(others);
        if (!is_variable(next))
            continue;
        Bound rank = selection->rank(next);
        if (is_below(rank, best_rank)) {
            best = next;
            best_rank = rank;
            best_tie = NO_VALUE;
        } else if (selection->tie_break && are_equal(rank, best_rank)) {
            best_tie = is_none(best_tie) ? selection->tie_break(best) : best_tie;
            Bound tie = selection->tie_break(next);
            best = is_below(tie, best_tie) ? next : best;
            best_tie = lesser(tie, best_tie);
        }
    }
    return best;
}

/* '$fd_choose'(+Selection, +List, -Variable, -Rest): the variable to label next, by an option such as ff.
 * Rest is the list from its first variable on. It fails if there is none. */
static bool fd_choose(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value rest = args[1];
    while (is_cons(rest) && !is_variable(head_of(rest)))
        rest = tail_of(rest);
    if (!is_cons(rest))
        return false;
    const Selection *selection = selection_named(store, args[0]);
    Value chosen = selection->rank ? best_variable(selection, head_of(rest), tail_of(rest)) : head_of(rest);
    return unify(store, args[2], chosen) && unify(store, args[3], rest);
}

/* '$fd_must_be_finite'(@List): raises an error unless it holds only integers and variables with finite
 * domains. */
static bool fd_must_be_finite(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    if (is_variable(args[0]) && record_at(args[0]))
        type_error(store, TYPE_LIST, args[0]);
    require_list(store, args[0]);
    for (Value rest = args[0]; is_cons(rest); rest = tail_of(rest)) {
        Value x = head_of(rest);
        require_integer_or_variable(store, x);
        if (is_variable(x) && !is_finite_domain(domain_of(x)))
            instantiation_error(store);
    }
    return true;
}

/* ---- Narrowing */

static void begin_branch(Engine *engine, const Value *args)
{
    require_integer_or_variable(&engine->store, args[0]);
    require_integer(&engine->store, args[1]);
    begin_propagation();
}

/* '$fd_fix'(?X, +Integer): as X #= Integer. */
static bool fd_fix(Engine *engine, const Value *args)
{
    begin_branch(engine, args);
    return fix(args[0], args[1]) && propagate(engine);
}

/* '$fd_exclude'(?X, +Integer): as X #\= Integer. */
static bool fd_exclude(Engine *engine, const Value *args)
{
    begin_branch(engine, args);
    return exclude(args[0], args[1]) && propagate(engine);
}

/* '$fd_at_most'(?X, +Integer): as X #=< Integer. */
static bool fd_at_most(Engine *engine, const Value *args)
{
    begin_branch(engine, args);
    return at_most(args[0], args[1]) && propagate(engine);
}

/* '$fd_at_least'(?X, +Integer): as X #>= Integer. */
static bool fd_at_least(Engine *engine, const Value *args)
{
    begin_branch(engine, args);
    return at_least(args[0], args[1]) && propagate(engine);
}

/* '$fd_normal'(+Domain, -Normal): Domain is as for in/2, and Normal has its values as fd_dom/2 gives them. */
static bool fd_normal(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[1], domain_as_term(domain_from_term(&engine->store, args[0])));
}

const Builtin labeling_primitives[] = {
    {"$fd_choose", 4, fd_choose},   {"$fd_must_be_finite", 1, fd_must_be_finite},
    {"$fd_fix", 2, fd_fix},         {"$fd_exclude", 2, fd_exclude},
    {"$fd_at_most", 2, fd_at_most}, {"$fd_at_least", 2, fd_at_least},
    {"$fd_normal", 2, fd_normal},   {0},
};
