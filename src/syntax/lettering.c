/* Naming the variables of a term with letters, in the order in which they are written. */
#include "syntax/lettering.h"

#include "term/list.h"
#include "term/walk.h"

enum {
    CHECK_PERIOD = 1 << 16
};

typedef struct {
    Marks variables; /* each to its name, or until it has one, to the number of its occurrences */
    Marks used_names;
    size_t letters_used;
} Lettering;

static Value lettered_name(size_t number)
{
    Text name = {0};
    text_add_code(&name, 'A' + (int32_t)(number % LETTERS));
    if (number >= LETTERS)
        text_printf(&name, "%zu", number / LETTERS);
    return atom_value(text_atom(&name));
}

static void use_name(Lettering *lettering, Value name)
{
    *mark_of(&lettering->used_names, name, NO_VALUE) = name;
}

static void count_occurrences(Store *store, Lettering *lettering, Value whole, bool numbervars)
{
    const Value *bottom = store->work_top;
    push_work(store, whole);
    for (size_t steps = 1; store->work_top != bottom; steps++) {
        Value term = pop_work(store);
        if (is_variable(term)) {
            Value *count = mark_of(&lettering->variables, term, NO_VALUE);
            *count = integer_value(count->integer + 1);
        }
        if (has_functor(term, functor_var) && numbervars && is_small_integer(argument(term, 0)))
            use_name(lettering, lettered_name(argument(term, 0).integer));
        for (size_t i = is_compound(term) ? arity_of(term) : 0; i-- > 0;)
            push_work(store, argument(term, i));
        if (steps % CHECK_PERIOD == 0)
            check_interrupt(store);
    }
}

static void take_given_names(Lettering *lettering, Value names)
{
    for (; is_cons(names); names = tail_of(names)) {
        Value name = argument(head_of(names), 0);
        Value variable = argument(head_of(names), 1);
        if (is_variable(variable) && !is_atom(*mark_of(&lettering->variables, variable, NO_VALUE))) {
            *mark_of(&lettering->variables, variable, NO_VALUE) = name;
            use_name(lettering, name);
        }
    }
}

static bool name_variable(void *context, Value variable, Text *text)
{
    Lettering *lettering = context;
    Value name = *mark_of(&lettering->variables, variable, NO_VALUE);
    if (is_small_integer(name) && name.integer == 1)
        name = named("_");
    while (!is_atom(name)) {
        Value candidate = lettered_name(lettering->letters_used++);
        if (is_none(*mark_of(&lettering->used_names, candidate, NO_VALUE)))
            *mark_of(&lettering->variables, variable, NO_VALUE) = name = candidate;
    }
    text_add_atom(text, name.atom);
    return true;
}

void letter_variables(Store *store, Value term, WriteOptions *options)
{
    Lettering *lettering = allocate(sizeof *lettering);
    count_occurrences(store, lettering, term, options->numbervars);
    take_given_names(lettering, options->variable_names);
    options->variable_names = NO_VALUE;
    options->name_variable = name_variable;
    options->context = lettering;
}
