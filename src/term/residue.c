/* Noting the variables that are given attributes. */
#include "term/residue.h"
#include "term/inspect.h"
#include "term/list.h"

enum {
    LEAST_CREDIT = 64
};

/* The variables noted since the innermost mark; NO_VALUE if nobody asks. A mark is the list that was here
 * before it, or an atom. */
static Value noted;
static int64_t noted_stamp;

/* After this many more notes the list is swept, so that it does not keep a long stream alive. */
static size_t credit;

/* Each variable of the list that has attributes, once. */
static Value still_attributed(Store *store, Value list)
{
    ListBuilder kept = {0};
    credit = LEAST_CREDIT;
    Trial trial = begin_trial(store);
    for (; is_cons(list); list = tail_of(list)) {
        Value variable = head_of(list);
        if (is_attributed(variable)) {
            list_add(&kept, variable);
            mark_variable(store, variable, opaque_value(NULL));
            credit++;
        }
    }
    undo_trial(store, trial);
    return list_finish(&kept);
}

static void note(Store *store, Value variable)
{
    Value older = credit > 0 ? noted : still_attributed(store, noted);
    credit--;
    assign(store, &noted, cons(variable, older), &noted_stamp);
}

static void note_each(Store *store, Value variables)
{
    for (; is_cons(variables); variables = tail_of(variables))
        note(store, head_of(variables));
}

void change_attributes(Store *store, Value variable, Value attributes)
{
    if (!is_none(noted))
        note(store, variable);
    set_attributes(store, variable, attributes);
}

Value noted_copy(Store *store, Value copy)
{
    if (!is_none(noted) && !is_none(copy))
        note_each(store, attributed_variables_of(store, copy));
    return copy;
}

Value start_noting_attvars(Store *store)
{
    Value mark = is_none(noted) ? named("outermost") : noted;
    assign(store, &noted, empty_list(), &noted_stamp);
    return mark;
}

Value attvars_noted_since(Store *store, Value mark)
{
    Value variables = still_attributed(store, noted);
    bool is_nested = is_cons(mark) || is_nil(mark);
    assign(store, &noted, is_nested ? mark : NO_VALUE, &noted_stamp);
    if (is_nested)
        note_each(store, variables);
    return variables;
}
