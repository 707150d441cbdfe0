/* A finer index for large tables of facts or rules.
 *
 * An ordinary index looks only at the principal functor of one argument. With a million facts at(pos(X, Y),
 * Thing) that is no help, as every first argument is a pos/2. This file looks inside the arguments, and at
 * several at once, so that the call at(pos(3, 4), T) finds its fact at once.
 *
 * Which parts to look at depends on the call. Its *shape* says which of them it has bound:
 *
 *     at(pos(3, 4), T)    WHOLE SKIP               hashes pos/2, 3 and 4
 *     at(pos(3, Y), T)    ENTER WHOLE SKIP SKIP    hashes pos/2 and 3
 *
 * Each shape gets an index of its own, in which the same parts of every fact are hashed. A fact with a
 * variable at one of them has no key, and is tried for every call.
 *
 * Three walks go over an argument in preorder: one compares, one finds the shape, and one hashes. All stop
 * after the same number of subterms. That bounds their recursion, and ensures that the index skips only facts
 * which the comparison would reject too. So it never changes whether a choice is left. */
#include "database/rows.h"
#include "database/procedure.h"

enum {
    MOST_SUBTERMS = 256
};

/* A shape is a series of these, from its low bits up. */
enum {
    SKIP,  /* a variable, or a term that is not read */
    WHOLE, /* a term without variables */
    ENTER, /* any other compound; the steps for its arguments follow */
    STEP_BITS = 2
};

static void make_row(Procedure *procedure, Clause *clause)
{
    procedure->rows += !clause->is_row;
    clause->is_row = true;
}

/* The rules that a procedure had while it was small become rows with the first one after them. */
static void make_all_rows(Store *store, Procedure *procedure)
{
    const Entries *clauses = &procedure->clauses;
    for (const Entry *entry = clauses->first; entry != clauses->end; entry++)
        procedure->has_had_assignment |=
            entry->clause->died == ALIVE && assigns_arguments(store, entry->clause);
    if (procedure->has_had_assignment)
        return;
    for (const Entry *entry = clauses->first; entry != clauses->end; entry++)
        if (entry->clause->died == ALIVE)
            make_row(procedure, entry->clause);
    procedure->indexes = NULL;
}

/* A rule may change an argument with nb_setarg/3, and then fail to a clause that did not match before. So
 * what follows a rule is a row only in a large procedure, and rules are not if one of them is seen to do
 * that. */
void choose_rows(Store *store, Procedure *procedure, Clause *added)
{
    if (is_fact(added) && !procedure->has_had_rule) {
        make_row(procedure, added);
        return;
    }
    bool is_large = procedure->clauses.live >= FEW_CLAUSES;
    bool takes_rules = is_large && !procedure->module->system && !procedure->has_had_assignment;
    procedure->has_had_assignment |= takes_rules && assigns_arguments(store, added);
    if (takes_rules && !procedure->has_had_assignment && procedure->rows < procedure->clauses.live)
        make_all_rows(store, procedure);
    if (is_fact(added) ? is_large : takes_rules && !procedure->has_had_assignment)
        make_row(procedure, added);
    procedure->has_had_rule |= !is_fact(added);
}

/* The head of a clause is a skeleton with no environment. */
static Value part_of(Value compound, size_t index)
{
    bool is_open = compound.skeleton->nodes[index].tag == TAG_SLOT && !compound.environment;
    return is_open ? reference_to(NULL) : argument(compound, index);
}

static Value head_argument(const Clause *clause, size_t index)
{
    return part_of(molecule(clause->head, NULL), index);
}

static size_t part_count(Value term)
{
    return is_compound(term) ? arity_of(term) : 0;
}

bool has_inner_keys(const Clause *clause, size_t index)
{
    Value term = head_argument(clause, index);
    for (size_t inner = 0; clause->is_row && inner < part_count(term); inner++)
        if (!is_variable(part_of(term, inner)))
            return true;
    return false;
}

static bool agree(Value stored, Value given, size_t *left)
{
    if (is_variable(stored) || is_variable(given))
        return true;
    --*left;
    if (!is_compound(stored))
        return key_of(stored) == key_of(given);
    if (!has_functor(given, functor_of(stored)))
        return false;
    for (size_t index = 0; *left && index < arity_of(stored); index++)
        if (!agree(part_of(stored, index), argument(given, index), left))
            return false;
    return true;
}

bool agrees_with_row(const Clause *row, size_t index, Value given)
{
    return agree(head_argument(row, index), given, &(size_t){MOST_SUBTERMS});
}

typedef struct {
    Shape shape;
    size_t bits;
} Steps;

/* What does not fit is skipped. */
static void add_step(Steps *steps, Shape step)
{
    if (steps->bits < 8 * sizeof(Shape))
        steps->shape |= step << steps->bits;
    steps->bits += STEP_BITS;
}

typedef struct {
    Steps steps;
    size_t left;
    bool skips_rest;
} Survey;

/* Tells whether it has skipped nothing. `model` is the same part of the model, or NO_VALUE. */
static bool survey_term(Survey *survey, Value term, Value model)
{
    survey->skips_rest |= is_variable(model) && !is_variable(term);
    if (is_variable(term) || survey->skips_rest) {
        add_step(&survey->steps, SKIP);
        return false;
    }
    Steps before = survey->steps;
    bool whole = true;
    add_step(&survey->steps, ENTER);
    survey->left--;
    for (size_t index = 0; survey->left && index < part_count(term); index++)
        whole &= survey_term(survey, argument(term, index),
                             has_functor(model, functor_of(term)) ? part_of(model, index) : NO_VALUE);
    if (whole) {
        survey->steps = before;
        add_step(&survey->steps, WHOLE);
    }
    return whole;
}

Shape shape_of_call(const Value *arguments, uint32_t chosen, const Clause *model)
{
    Survey survey = {0};
    size_t bound = 0;
    for (size_t index = 0; chosen; index++, chosen >>= 1) {
        survey = (Survey){survey.steps, MOST_SUBTERMS, !(chosen & 1)};
        survey_term(&survey, read_cell((Value *)&arguments[index]),
                    model ? head_argument(model, index) : NO_VALUE);
        bound += MOST_SUBTERMS - survey.left;
    }
    return bound > 1 ? survey.steps.shape : 0;
}

typedef struct {
    Shape steps; /* those still to take */
    Key key;
    size_t left;
} Digest;

static Shape take_step(Digest *digest)
{
    Shape step = digest->steps % (1 << STEP_BITS);
    digest->steps >>= STEP_BITS;
    return step;
}

static bool digest_term(Digest *digest, Value term, Shape step)
{
    if (step == SKIP)
        return true;
    if (is_variable(term))
        return false;
    digest->key = scramble(digest->key + scramble(key_of(term)));
    digest->left--;
    for (size_t index = 0; digest->left && index < part_count(term); index++)
        if (!digest_term(digest, part_of(term, index), step == WHOLE ? WHOLE : take_step(digest)))
            return false;
    return true;
}

static bool digest_argument(Digest *digest, Value term)
{
    digest->left = MOST_SUBTERMS;
    return digest_term(digest, term, take_step(digest));
}

Key key_of_call(Shape shape, const Value *arguments, size_t arity)
{
    Digest digest = {shape};
    for (size_t index = 0; digest.steps && index < arity; index++)
        digest_argument(&digest, read_cell((Value *)&arguments[index]));
    return digest.key | 1;
}

Key key_of_row(Shape shape, const Clause *row)
{
    Digest digest = {shape};
    for (size_t index = 0; digest.steps && index < row->head->functor->arity; index++)
        if (!digest_argument(&digest, head_argument(row, index)))
            return 0;
    return digest.key | 1;
}

Key key_of_start(Value term, size_t subterms)
{
    Digest digest = {.left = subterms};
    return digest_term(&digest, term, WHOLE) ? digest.key | 1 : 0;
}
