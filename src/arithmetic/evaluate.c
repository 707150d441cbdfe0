/* Evaluating an expression (7.9), from left to right, with the unfinished operations on the work stack. */
#include "arithmetic/operations.h"
#include "term/list.h"
#include "term/walk.h"

typedef struct {
    Store *store;
    bool strict;
    bool varies; /* something like random/1 was met, so no value may be used twice */
    Walk walk;
    Marks values; /* once the walk has found sharing: the value of each subterm, or UNFINISHED */
} Evaluation;

#define UNFINISHED opaque_value(NULL)

/* A compound term that waits for an operand. */
typedef struct {
    Value expression;
    Value first_operand; /* NO_VALUE until it is known */
} Waiting;

/* 7.9.2 b, c */
static _Noreturn void reject(Store *store, Value expression)
{
    for (size_t i = 0; is_compound(expression) && i < arity_of(expression); i++)
        if (is_variable(argument(expression, i)))
            instantiation_error(store);
    type_error(store, TYPE_EVALUABLE, indicator_of(principal_functor(expression)));
}

static const Evaluable *require_evaluable(Evaluation *evaluation, Value expression)
{
    const Evaluable *evaluable = principal_functor(expression)->evaluable;
    if (!evaluable || (evaluation->strict && !evaluable->subclause))
        reject(evaluation->store, expression);
    evaluation->varies |= evaluable->varies;
    return evaluable;
}

/* [X] stands for X, and so "a" for its code whatever the flag double_quotes. */
static Value only_element(Evaluation *evaluation, Value list)
{
    if (evaluation->strict || !is_nil(tail_of(list)))
        reject(evaluation->store, list);
    int32_t code = character_of(head_of(list));
    return code < 0 ? head_of(list) : integer_value(code);
}

/* The value that a shared subterm had before, or NO_VALUE. Meeting an unfinished one means a cycle. */
static Value recall(Evaluation *evaluation, Value *mark)
{
    check_interrupt(evaluation->store);
    if (same_value(*mark, UNFINISHED))
        representation_error(evaluation->store, LIMIT_TERM);
    if (is_number(*mark) && !evaluation->varies)
        return *mark;
    *mark = UNFINISHED;
    return NO_VALUE;
}

/* Starts on a term that is no number. Returns its value, or else the argument to evaluate first. */
static Value descend(Evaluation *evaluation, Value term)
{
    Store *store = evaluation->store;
    if (is_variable(term))
        instantiation_error(store);
    if (is_atom(term))
        return require_evaluable(evaluation, term)->function(store, NO_VALUE, NO_VALUE);
    Value *mark = result_for(&evaluation->walk, &evaluation->values, term);
    if (UNLIKELY(mark)) {
        Value known = recall(evaluation, mark);
        if (!is_none(known))
            return known;
    }
    push_work(store, term);
    push_work(store, NO_VALUE);
    if (is_cons(term))
        return only_element(evaluation, term);
    require_evaluable(evaluation, term);
    return argument(term, 0);
}

/* Gives a value to the innermost waiting term. Returns the value of that, or else its second argument. */
static Value ascend(Evaluation *evaluation, Value value)
{
    Store *store = evaluation->store;
    Waiting *waiting = (Waiting *)store->work_top - 1;
    Value expression = waiting->expression;
    const Evaluable *evaluable = functor_of(expression)->evaluable;
    if (!is_none(waiting->first_operand)) {
        value = evaluable->function(store, waiting->first_operand, value);
    } else if (arity_of(expression) == 1) {
        value = evaluable->function(store, value, NO_VALUE);
    } else if (!is_cons(expression)) {
        waiting->first_operand = value;
        return argument(expression, 1);
    }
    store->work_top = (Value *)waiting;
    if (UNLIKELY(value.tag == TAG_BIGNUM))
        check_interrupt(store);
    if (UNLIKELY(evaluation->walk.shared))
        *mark_of(&evaluation->values, expression, NO_VALUE) = value;
    return value;
}

Value evaluate(Store *store, Value term, bool strict)
{
    term = resolve(term);
    if (is_number(term))
        return term;
    Evaluation evaluation = {.store = store, .strict = strict};
    const Value *bottom = store->work_top;
    do
        term = is_number(term) ? ascend(&evaluation, term) : descend(&evaluation, term);
    while (store->work_top != bottom);
    return term;
}

bool has_arithmetic_functions;

/* The table of atoms is weak, and this list also keeps the names in it. */
static Value indicators;

Value evaluable_indicators(void)
{
    return indicators;
}

void start_arithmetic(void)
{
    static const Evaluable *const tables[] = {simple_evaluables, other_evaluables, bitwise_evaluables,
                                              extension_evaluables, random_evaluables};
    ListBuilder list = {0};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        for (const Evaluable *row = tables[i]; row->name; row++) {
            Functor *functor = functor_named(atom_named(row->name), row->arity);
            functor->evaluable = row;
            list_add(&list, indicator_of(functor));
        }
    }
    indicators = list_finish(&list);
}
