/* Noting the variables that get their first attribute. */
#include "builtin/attributes.h"
#include "engine/builtin.h"

/* The variables that have got their first attribute, newest first; NO_VALUE if
 * nobody asks. */
static Value noted;
static int64_t noted_stamp;

void change_attributes(Store *store, Value variable, Value attributes)
{
    if (!is_none(noted) && !is_attributed(variable))
        assign(store, &noted, cons(variable, noted), &noted_stamp);
    set_attributes(store, variable, attributes);
}

Value start_noting_attvars(Store *store)
{
    if (!is_none(noted))
        return integer_value((int64_t)list_prefix(noted).length);
    assign(store, &noted, empty_list(), &noted_stamp);
    return named("outermost");
}

Value attvars_noted_since(Store *store, Value mark)
{
    size_t before = is_small_integer(mark) ? (size_t)mark.integer : 0;
    Value variables = empty_list();
    Value rest = noted;
    for (size_t count = list_prefix(noted).length; count > before; count--, rest = tail_of(rest))
        variables = cons(head_of(rest), variables);
    if (!is_small_integer(mark))
        assign(store, &noted, NO_VALUE, &noted_stamp);
    return variables;
}
