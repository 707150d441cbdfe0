/* Evaluating an expression (7.9), with the unfinished operations on the work stack.
 *
 * The standard leaves open which error a faulty expression raises if it has several. We look at a functor
 * first, and then at its operands from left to right. When the flag evaluation is operands_first, it is all
 * the other way round. */
#include "arithmetic/operations.h"
#include "term/list.h"
#include "term/require.h"
#include "term/text.h"
#include "term/walk.h"

enum {
    DEEPEST_NESTING = 200
};

struct Evaluation {
    Store *store;
    int nesting; /* the number of evaluations that wait for this one on the C stack */
    bool strict;
    bool varies; /* something like random/1 was met, so no value may be used twice */
    Walk walk;
    Marks values; /* once the walk has found sharing: the value of each subterm, or UNFINISHED */
};

#define UNFINISHED opaque_value(NULL)

/* A compound term that waits for an operand. */
typedef struct {
    Value expression;
    Value first_operand; /* the one that is evaluated first: NO_VALUE until it is known */
} Waiting;

/* NOLINTBEGIN(misc-no-recursion): DEEPEST_NESTING bounds it */

/* 7.9.2 b, c */
static _Noreturn void reject(Evaluation *evaluation, Value expression)
{
    Store *store = evaluation->store;
    size_t arity = is_compound(expression) ? arity_of(expression) : 0;
    if (store->flags.operands_first && is_nil(expression))
        type_error(store, TYPE_EVALUABLE, expression);
    if (store->flags.operands_first && evaluation->nesting < DEEPEST_NESTING)
        for (size_t i = arity; i-- > 0;)
            evaluate_operand(evaluation, argument(expression, i));
    for (size_t i = 0; i < arity; i++)
        if (is_variable(argument(expression, i)))
            instantiation_error(store);
    type_error(store, TYPE_EVALUABLE, indicator_of(principal_functor(expression)));
}

static const Evaluable *require_evaluable(Evaluation *evaluation, Value expression)
{
    const Evaluable *evaluable = principal_functor(expression)->evaluable;
    if (!evaluable || (evaluation->strict && !evaluable->subclause))
        reject(evaluation, expression);
    evaluation->varies |= evaluable->varies;
    return evaluable;
}

/* The code of the only character of a string or a list. */
static Value only_character(Store *store, Value text)
{
    if (is_string(text) ? text.atom->character_count != 1 : !is_nil(tail_of(text)))
        raise_error(store, MAKE("type_error", empty_list(), text));
    Value element = is_string(text) ? atom_value(text.atom) : head_of(text);
    require_instantiated(store, element);
    if (is_small_integer(element) && is_character_code(element.integer))
        return element;
    if (character_of(element) < 0)
        type_error(store, TYPE_CHARACTER, element);
    return integer_value(character_of(element));
}

/* [X] stands for X, and so "a" for its code whatever the flag double_quotes. */
static Value only_element(Evaluation *evaluation, Value list)
{
    if (evaluation->store->flags.operands_first)
        return only_character(evaluation->store, list);
    if (evaluation->strict || !is_nil(tail_of(list)))
        reject(evaluation, list);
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
    if (is_string(term))
        return only_character(store, term);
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
    const Evaluable *evaluable = require_evaluable(evaluation, term);
    if (UNLIKELY(evaluable->on_term))
        return evaluable->on_term(evaluation, term);
    return argument(term, store->flags.operands_first ? evaluable->arity - 1 : 0);
}

/* Gives a value to the innermost waiting term. Returns the value of that, or else its other argument. */
static Value ascend(Evaluation *evaluation, Value value)
{
    Store *store = evaluation->store;
    Waiting *waiting = (Waiting *)store->work_top - 1;
    Value expression = waiting->expression;
    const Evaluable *evaluable = functor_of(expression)->evaluable;
    if (!is_none(waiting->first_operand)) {
        value = store->flags.operands_first ? evaluable->function(store, value, waiting->first_operand)
                                            : evaluable->function(store, waiting->first_operand, value);
    } else if (arity_of(expression) == 1) {
        value = evaluable->function(store, value, NO_VALUE);
    } else if (evaluable && evaluable->function) { /* else the value is that of the whole term already */
        waiting->first_operand = value;
        return argument(expression, store->flags.operands_first ? 0 : 1);
    }
    store->work_top = (Value *)waiting;
    if (UNLIKELY(value.tag == TAG_BIGNUM))
        check_interrupt(store);
    if (UNLIKELY(evaluation->walk.shared))
        *mark_of(&evaluation->values, expression, NO_VALUE) = value;
    return value;
}

static Value run_evaluation(Evaluation *evaluation, Value term)
{
    const Store *store = evaluation->store;
    const Value *bottom = store->work_top;
    do
        term = is_number(term) ? ascend(evaluation, term) : descend(evaluation, term);
    while (store->work_top != bottom);
    return term;
}

Value evaluate_operand(Evaluation *evaluation, Value operand)
{
    if (is_number(operand))
        return operand;
    check_interrupt(evaluation->store);
    if (evaluation->nesting > DEEPEST_NESTING)
        representation_error(evaluation->store, LIMIT_TERM);
    Evaluation inner = {evaluation->store, evaluation->nesting + 1, evaluation->strict};
    Value value = run_evaluation(&inner, operand);
    evaluation->varies |= inner.varies;
    return value;
}
/* NOLINTEND(misc-no-recursion) */

Value evaluate(Store *store, Value term, bool strict)
{
    term = resolve(term);
    return is_number(term) ? term : run_evaluation(&(Evaluation){.store = store, .strict = strict}, term);
}

Store *store_of(const Evaluation *evaluation)
{
    return evaluation->store;
}

bool has_arithmetic_functions;

/* The table of atoms is weak, and this list also keeps the names in it. */
static Value indicators;

Value evaluable_indicators(void)
{
    return indicators;
}

void choose_evaluables(bool ieee_floats)
{
    static const Evaluable *const tables[] = {simple_evaluables,    other_evaluables,   bitwise_evaluables,
                                              extension_evaluables, special_evaluables, random_evaluables,
                                              ieee_evaluables};
    ListBuilder list = {0};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        for (const Evaluable *row = tables[i]; row->name; row++) {
            Functor *functor = functor_named(atom_named(row->name), row->arity);
            functor->evaluable = tables[i] != ieee_evaluables || ieee_floats ? row : NULL;
            if (functor->evaluable)
                list_add(&list, indicator_of(functor));
        }
    }
    indicators = list_finish(&list);
}
