/* Making constraints, and turning them from and into the terms that Prolog sees. */
#include "constraint/solver.h"
#include "term/list.h"
#include "term/require.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    HEADER = sizeof(Constraint) / sizeof(Value),
    MOST_OPERANDS = 16
};

const Propagator **propagators;
static size_t propagator_count;
static size_t propagator_capacity;

void define_propagators(Propagator *table, const char *module)
{
    for (Propagator *row = table; row->name; row++) {
        row->functor = functor_named(atom_named(row->name), HEADER + strlen(row->operands));
        row->kind = (int64_t)propagator_count;
        row->module = module;
        propagators = (const Propagator **)make_room((void *)propagators, propagator_count,
                                                     &propagator_capacity, sizeof(Propagator *));
        propagators[propagator_count++] = row;
    }
}

void reject_operand(Value term)
{
    type_error(solver.store, TYPE_INTEGER, term);
}

/* ---- Vectors */

Value new_vector(size_t count)
{
    static Atom *name;
    if (!name)
        name = atom_named("$vector");
    return count ? new_compound(functor_named(name, count)) : empty_list();
}

Value vector_from_list(Value list)
{
    Value vector = new_vector(require_list(solver.store, list));
    for (size_t index = 0; is_cons(list); list = tail_of(list), index++) {
        require_integer_or_variable(solver.store, head_of(list));
        put(&vector.environment[index], head_of(list));
    }
    return vector;
}

static Value vector_as_list(Vector vector)
{
    ListBuilder list = {0};
    for (size_t index = 0; index < vector.count; index++)
        list_add(&list, read_cell(&vector.items[index]));
    return list_finish(&list);
}

/* ---- Posting */

static bool is_vector_letter(char letter)
{
    return letter >= 'A' && letter <= 'Z';
}

static void watch_operand(Value constraint, Value operand, int letter)
{
    operand = resolve(operand);
    if (!is_variable(operand) || letter == '_')
        return;
    if (letter == 'u')
        constrained(operand);
    else
        watch(operand, letter == 'v' ? ON_VALUE : letter == 'b' ? ON_BOUNDS : ON_DOMAIN, constraint);
}

Value new_constraint(const Propagator *propagator, const Value *operands)
{
    Value term = new_compound(propagator->functor);
    Constraint *constraint = (Constraint *)term.environment;
    solver.counts[CONSTRAINTS]++;
    init_variable(solver.store, &constraint->finished);
    put(&constraint->queued, integer_value(0));
    put(&constraint->kind, integer_value(propagator->kind));
    for (size_t index = 0; propagator->operands[index]; index++) {
        char letter = propagator->operands[index];
        put(&constraint->operands[index], operands[index]);
        if (!is_vector_letter(letter)) {
            watch_operand(term, operands[index], letter);
            continue;
        }
        Vector vector = as_vector(operands[index]);
        for (size_t place = 0; place < vector.count; place++)
            watch_operand(term, item(vector, place), tolower(letter));
    }
    return term;
}

bool post(const Propagator *propagator, const Value *operands)
{
    schedule((Constraint *)new_constraint(propagator, operands).environment);
    return true;
}

/* A constraint that is younger than the newest choice needs no entry on the trail. An older one gets an entry
 * for each change: a stamp (store.h) would spare some, but its several copies could come to share that. */
void change_operand(Constraint *constraint, size_t index, Value term)
{
    const Value *finished = &constraint->finished;
    if (finished->tag == TAG_UNBOUND && finished->birth >= solver.store->boundary)
        put(&constraint->operands[index], term);
    else
        assign(solver.store, &constraint->operands[index], term, NULL);
}

static Value operand_from_term(Value term, char letter)
{
    if (is_vector_letter(letter))
        return vector_from_list(term);
    if (letter == '#')
        return domain_from_term(solver.store, term);
    if (letter != '_')
        require_integer_or_variable(solver.store, term);
    return term;
}

static const Propagator *propagator_for(Value term)
{
    require_compound(solver.store, term);
    for (size_t kind = 0; kind < propagator_count; kind++) {
        const Functor *functor = propagators[kind]->functor;
        if (functor->name == name_of(term) && functor->arity == HEADER + arity_of(term))
            return propagators[kind];
    }
    named_domain_error(solver.store, "constraint", term);
}

bool post_term(Value term)
{
    const Propagator *propagator = propagator_for(term);
    Value operands[MOST_OPERANDS] = {0};
    for (size_t index = 0; index < arity_of(term); index++)
        operands[index] = operand_from_term(argument(term, index), propagator->operands[index]);
    return post(propagator, operands);
}

/* ---- The constraints of a variable */

static Value constraint_as_term(Constraint *constraint)
{
    const Propagator *propagator = propagators[constraint->kind.bits];
    Value term = new_compound(functor_named(propagator->functor->name, strlen(propagator->operands)));
    for (size_t index = 0; index < arity_of(term); index++) {
        Value operand = plain_operand(constraint, index);
        if (is_vector_letter(propagator->operands[index]))
            operand = vector_as_list(as_vector(operand));
        else if (propagator->operands[index] == '#')
            operand = domain_as_term(operand);
        put(&term.environment[index], operand);
    }
    return make_binary(functor_colon, named(propagator->module), term);
}

/* Counts the unfinished watchers, and lists them if there is a place for that. */
static size_t collect_watchers(Value variable, Constraint **found)
{
    const Record *record = record_at(variable);
    size_t count = 0;
    for (Event event = 0; record && event < EVENT_COUNT; event++) {
        for (Value rest = record->watchers[event].contents; is_cons(rest); rest = tail_of(rest)) {
            if (is_finished(constraint_in(rest)))
                continue;
            if (found)
                found[count] = constraint_in(rest);
            count++;
        }
    }
    return count;
}

size_t degree_of(Value variable)
{
    return collect_watchers(variable, NULL);
}

static int64_t birth_of_constraint(const void *place)
{
    return birth_of(read_cell(&(*(Constraint *const *)place)->finished).cell);
}

static int compare_ages(const void *left, const void *right)
{
    int64_t difference = birth_of_constraint(left) - birth_of_constraint(right);
    return (difference > 0) - (difference < 0);
}

Value constraints_of(Value variable)
{
    size_t count = degree_of(variable);
    Constraint **found = (Constraint **)allocate_array(count, sizeof(Constraint *));
    collect_watchers(variable, found);
    qsort((void *)found, count, sizeof(Constraint *), compare_ages);
    ListBuilder list = {0};
    for (size_t index = 0; index < count; index++) {
        Value finished = read_cell(&found[index]->finished);
        Value term = finished.cell->tag == TAG_ATTRIBUTED ? empty_list() : constraint_as_term(found[index]);
        list_add(&list, make_binary(functor_pair, finished, term));
    }
    return list_finish(&list);
}
