/* Opening library(clpfd). Until a program asks for it, none of its predicates or propagators is known. */
#include "builtin/constraints.h"
#include "constraint/sum.h"

#include <string.h>

extern const Builtin constraint_builtins[];

static const struct {
    Operator op;
    const char *names;
} operators[] = {
    {{760, SPECIFIER_YFX}, "#<==> #<=>"}, {{750, SPECIFIER_XFY}, "#==> #=>"},
    {{750, SPECIFIER_YFX}, "#<== #<="},   {{740, SPECIFIER_YFX}, "#\\/"},
    {{730, SPECIFIER_YFX}, "#\\"},        {{720, SPECIFIER_YFX}, "#/\\"},
    {{710, SPECIFIER_FY}, "#\\"},         {{700, SPECIFIER_XFX}, "#= #\\= #< #> #=< #>= in ins in_set"},
    {{450, SPECIFIER_XFX}, ".."},         {{150, SPECIFIER_FX}, "#"},
};

void add_constraint_operators(OperatorTable *table)
{
    for (size_t row = 0; row < COUNT_OF(operators); row++)
        define_operators(table, operators[row].names, operators[row].op);
}

void list_constraint_builtins(ListBuilder *indicators)
{
    for (const Builtin *row = constraint_builtins; row->name; row++)
        list_add(indicators, indicator_of(functor_named(atom_named(row->name), row->arity)));
}

#define PROPAGATORS(table, module) \
    extern Propagator table[];     \
    define_propagators(table, module)

#define PRIMITIVES(table)         \
    extern const Builtin table[]; \
    define_builtins(table)

static void define_exports(Module *library, const Builtin *table)
{
    for (const Builtin *row = table; row->name; row++) {
        Functor *functor = functor_named(atom_named(row->name), row->arity);
        Procedure *record = record_of(library, functor);
        record->kind = PROCEDURE_BUILTIN;
        record->builtin = row;
        functor->library = library;
        forget_targets(functor);
    }
}

void start_constraints(Engine *engine, Module *library)
{
    start_solver(engine);
    define_exports(library, constraint_builtins);

    PRIMITIVES(constraint_primitives);
    PRIMITIVES(relation_primitives);
    PRIMITIVES(labeling_primitives);
    PRIMITIVES(custom_primitives);

    define_propagators(linear_propagators, "$fd_sums");
    define_propagators(reified_propagators, "$fd_sums");
    PROPAGATORS(reified_tuple_propagators, "$fd_reification");
    PROPAGATORS(product_propagators, "$fd_expressions");
    PROPAGATORS(division_propagators, "$fd_expressions");
    PROPAGATORS(bit_propagators, "$fd_expressions");
    PROPAGATORS(order_propagators, "$fd_expressions");
    PROPAGATORS(custom_propagators, "$fd_custom");
    PROPAGATORS(distinct_propagators, "$fd_distinct");
    PROPAGATORS(permutation_propagators, "$fd_distinct");
    PROPAGATORS(counting_propagators, "$fd_counting");
    PROPAGATORS(list_extreme_propagators, "$fd_counting");
    PROPAGATORS(element_propagators, "$fd_tables");
    PROPAGATORS(tuple_propagators, "$fd_tables");
    PROPAGATORS(lexical_propagators, "$fd_sequences");
    PROPAGATORS(cumulative_propagators, "$fd_scheduling");
    PROPAGATORS(disjoint_propagators, "$fd_scheduling");
}
