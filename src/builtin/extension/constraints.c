/* The predicates of library(clpfd) that programs call in their inner loops. */
#include "engine/constraints.h"
#include "constraint/functions.h"
#include "constraint/parts.h"
#include "engine/builtin.h"

static bool post_sum(Engine *engine, Sum *sum, Comparison comparison, const Value *sides)
{
    begin_propagation();
    return (sum->has_parts ? impose_with_parts(sum, comparison, sides) : impose(sum, comparison)) &&
           propagate(engine);
}

static NEVER_INLINE bool post_comparison(Engine *engine, const Value *args, unsigned accepted)
{
    if (engine->store.flags.clpfd_monotonic && !calling_module(engine)->system) {
        require_declared_integers(args[0]);
        require_declared_integers(args[1]);
    }
    Sum sum;
    Comparison comparison = compare_as_sum(&sum, args[0], args[1], accepted);
    return post_sum(engine, &sum, comparison, args);
}

/* With known operands it is plain arithmetic. engine/plan/ has the same shortcut. */
ALWAYS_INLINE bool compare(Engine *engine, const Value *args, unsigned accepted)
{
    Value left = known_value(args[0]);
    Value right = known_value(args[1]);
    if (!is_none(left) && !is_none(right))
        return accepted & (is_below(left, right) ? LESS : are_equal(left, right) ? EQUAL : GREATER);
    if (accepted == EQUAL && is_none(left) != is_none(right) &&
        LIKELY(!engine->store.flags.clpfd_monotonic)) {
        Value unknown = args[is_none(right)];
        if (is_variable(unknown) && unknown.cell->tag == TAG_UNBOUND) {
            bind_cell(&engine->store, unknown.cell, is_none(left) ? right : left);
            return true;
        }
    }
    return post_comparison(engine, args, accepted);
}

static bool equal(Engine *engine, const Value *args)
{
    return compare(engine, args, EQUAL);
}

static bool different(Engine *engine, const Value *args)
{
    return compare(engine, args, LESS | GREATER);
}

static bool less(Engine *engine, const Value *args)
{
    return compare(engine, args, LESS);
}

static bool more(Engine *engine, const Value *args)
{
    return compare(engine, args, GREATER);
}

static bool less_or_equal(Engine *engine, const Value *args)
{
    return compare(engine, args, LESS | EQUAL);
}

static bool more_or_equal(Engine *engine, const Value *args)
{
    return compare(engine, args, GREATER | EQUAL);
}

/* The arguments are those of sum/3. Without a list of coefficients, all are 1. */
static bool compare_list(Engine *engine, Value coefficients, const Value *args)
{
    Store *store = &engine->store;
    size_t count = require_list(store, args[0]);
    unsigned accepted = require_relation(args[1], "scalar_product_relation");
    if (!is_none(coefficients) && require_list(store, coefficients) != count)
        return false;
    Value sign = sign_of_left_side(accepted);
    Sum sum;
    begin_sum(&sum);
    for (Value rest = args[0]; is_cons(rest); rest = tail_of(rest)) {
        require_integer_or_variable(store, head_of(rest));
        add_operand(&sum, is_none(coefficients) ? sign : product_of(sign, head_of(coefficients)),
                    head_of(rest));
        coefficients = is_none(coefficients) ? coefficients : tail_of(coefficients);
    }
    return post_sum(engine, &sum, add_right_side(&sum, args[2], accepted), (Value[]){args[2], args[2]});
}

static bool sum_of_list(Engine *engine, const Value *args)
{
    return compare_list(engine, NO_VALUE, args);
}

static bool scalar_product(Engine *engine, const Value *args)
{
    require_list(&engine->store, args[0]);
    for (Value rest = args[0]; is_cons(rest); rest = tail_of(rest))
        require_integer(&engine->store, head_of(rest));
    return compare_list(engine, args[0], args + 1);
}

static bool in(Engine *engine, const Value *args)
{
    require_integer_or_variable(&engine->store, args[0]);
    Domain domain = domain_from_term(&engine->store, args[1]);
    begin_propagation();
    return narrow(args[0], domain) && propagate(engine);
}

static bool ins(Engine *engine, const Value *args)
{
    Vector variables = as_vector(vector_from_list(args[0]));
    Domain domain = domain_from_term(&engine->store, args[1]);
    begin_propagation();
    for (size_t index = 0; index < variables.count; index++)
        if (!narrow(item(variables, index), domain))
            return false;
    return propagate(engine);
}

static bool fd_var(Engine *engine, const Value *args)
{
    return is_variable(args[0]) && record_at(args[0]);
}

static Domain require_domain(Engine *engine, Value term)
{
    require_integer_or_variable(&engine->store, term);
    return domain_of(term);
}

static bool fd_inf(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[1], lowest(require_domain(engine, args[0])));
}

static bool fd_sup(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[1], highest(require_domain(engine, args[0])));
}

static bool fd_size(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[1], size_of(require_domain(engine, args[0])));
}

static bool fd_dom(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[1], domain_as_term(require_domain(engine, args[0])));
}

static bool fd_degree(Engine *engine, const Value *args)
{
    require_integer_or_variable(&engine->store, args[0]);
    return unify(&engine->store, args[1],
                 integer_value(is_variable(args[0]) ? (int64_t)degree_of(args[0]) : 0));
}

const Builtin constraint_builtins[] = {
    {"#=", 2, equal},
    {"#\\=", 2, different},
    {"#<", 2, less},
    {"#>", 2, more},
    {"#=<", 2, less_or_equal},
    {"#>=", 2, more_or_equal},
    {"sum", 3, sum_of_list},
    {"scalar_product", 4, scalar_product},
    {"in", 2, in},
    {"ins", 2, ins},
    {"fd_var", 1, fd_var},
    {"fd_inf", 2, fd_inf},
    {"fd_sup", 2, fd_sup},
    {"fd_min", 2, fd_inf},
    {"fd_max", 2, fd_sup},
    {"fd_size", 2, fd_size},
    {"fd_dom", 2, fd_dom},
    {"fd_degree", 2, fd_degree},
    {0},
};
