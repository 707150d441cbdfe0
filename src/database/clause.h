/* Clauses, and the conversions between terms and clauses (7.6). */
#ifndef DATABASE_CLAUSE_H
#define DATABASE_CLAUSE_H

#include "database/module.h"
#include "term/assignable.h"

/* A *layout* gives the source positions of a term: at(Line, Column, EndLine, EndColumn, Layout1, ...,
 * LayoutN), with one more layout for each argument. Any other term, or a missing argument, means "unknown".
 */
enum {
    LAYOUT_POSITIONS = 4
};

/* 0 if unknown. */
uint32_t layout_line(Value layout);
uint32_t layout_column(Value layout);
uint32_t layout_end_line(Value layout);

static inline Value argument_layout(Value layout, size_t index)
{
    bool known = is_compound(layout) && arity_of(layout) > LAYOUT_POSITIONS + index;
    return known ? argument(layout, LAYOUT_POSITIONS + index) : atom_value(atom_nil);
}

typedef struct {
    Atom *file;
    uint32_t line;
    uint32_t column;
    Atom **variable_names; /* by slot, NULL for an anonymous variable; NULL if the clause is ground */
    Value body_layout;     /* as deep as the control constructs and the goals within them */
} Source;

#define ALIVE UINT64_MAX

typedef struct Clause {
    uint64_t died;           /* the generation of its procedure at which it was removed, or ALIVE */
    const struct Plan *plan; /* for engine/plan/, as are `calls` and `is_unplannable` */
    const Skeleton *head;    /* NULL if the head is an atom */
    const Skeleton *root;    /* :-(Head, Body) or :-(Head, Body, Written); the same as `head` for a fact */
    Procedure *procedure;
    int64_t position;       /* orders the clauses of a procedure */
    const Source *source;   /* NULL unless it was read from a user's text */
    int64_t reference : 48; /* the number of its database reference, or 0 */
    unsigned calls : 12;
    bool is_unplannable : 1;
    bool is_row : 1;      /* see rows.h */
    bool is_surveyed : 1; /* `assigns` is known */
    bool assigns : 1;
} Clause;

static inline bool is_fact(const Clause *clause)
{
    return clause->root == clause->head;
}

static inline size_t variable_count(const Clause *clause)
{
    return clause->root ? clause->root->slot_count : 0;
}

RARE void survey_clause(Store *store, Clause *clause);

/* Whether the clause itself mentions setarg/3 or its kin. */
ALWAYS_INLINE bool assigns_arguments(Store *store, Clause *clause)
{
    if (is_fact(clause))
        return false;
    if (UNLIKELY(!clause->is_surveyed))
        survey_clause(store, clause);
    return clause->assigns;
}

/* Whether a clause that has been surveyed makes flat terms. A library's clause that assigns does so even in a
 * program that shares all other terms. `clause` is NULL for a goal. */
ALWAYS_INLINE bool has_flat_terms(const Clause *clause)
{
    return UNLIKELY(all_terms_are_flat || (clause && clause->assigns));
}

/* Whether both arguments are goals (7.6.2 b). */
static inline bool is_control_pair(const Functor *functor, bool strict)
{
    return functor == functor_comma || functor == functor_semicolon || functor == functor_if_then ||
           (functor == functor_soft_if_then && !strict);
}

/* In the relaxed syntax (a | b) is a term of its own, which conversion makes a disjunction. */
static inline bool is_bar(const Store *store, Value term)
{
    return store->flags.relaxed_syntax && is_compound(term) && name_of(term) == atom_bar &&
           arity_of(term) == 2;
}

static inline bool is_conditional(Value term, bool strict)
{
    return has_functor(term, functor_if_then) || (has_functor(term, functor_soft_if_then) && !strict);
}

/* 7.6.2. Raises type_error(callable, term). Unless `strict`, the second argument of (:)/2 is a goal too. */
Value convert_to_body(Store *store, Value term, bool strict);

/* 7.6.1, after the module prefixes are taken off. */
Value require_head(Store *store, Value term, Module **module);

/* Whether the term is a body as it stands, whatever becomes of its variables. */
bool is_converted_body(Store *store, Value term, bool strict);

/* The same for a node of a skeleton, whatever its variables are bound to at present. */
bool is_written_body(Store *store, Value node, bool strict);

/* The term Head :- Body, or Head, taken apart and converted with the errors of 8.9.1.3 a to c.
 *
 * boot/ translates the do-loops of a clause into other goals, which are no business of clause/2. So it gives
 * such a clause as Head :- '$as_written'(Written, Body). Body is what runs, and Written what is shown. */
typedef struct {
    Module *module; /* of the head; a body that belongs to another is qualified */
    Value head;
    Value body;
    Value written; /* NO_VALUE if that is `body` */
} ClauseParts;

ClauseParts split_clause(Store *store, Module *module, Value term); /* a and b alone */
ClauseParts convert_to_clause(Store *store, Module *module, Value term);

/* Where a clause was read. `variable_names` is a list of Name = Variable, and `layout` that of the clause. */
typedef struct {
    Atom *file;
    Value layout;
    Value variable_names;
} Origin;

/* A clause that is in no procedure yet. `origin` may be NULL. */
Clause *new_clause(Store *store, const ClauseParts *parts, const Origin *origin);

/* A renamed copy (7.6.3, 7.6.4). `variables` has one cell for each slot. */
typedef struct {
    Value head;
    Value body;
    Value *variables;
} Renamed;

Renamed rename_clause(Store *store, const Clause *clause);

/* The body of that copy as it was written, for those who inspect the clause. */
Value written_body(const Clause *clause, const Renamed *renamed);

/* Where the clause was read, as origin(File, Layout, Names) with the variables of the copy; or `none`. */
Value origin_of_clause(const Clause *clause, const Renamed *renamed);

#endif
