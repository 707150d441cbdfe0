/* Measuring and making lists. */
#include "term/list.h"

/* Brent's method finds a cycle: the cell met at each power of two is compared with those that follow. */
ListPrefix list_prefix(Value term)
{
    size_t length = 0;
    Value milestone = NO_VALUE;
    for (; is_cons(term) && !same_value(term, milestone); term = tail_of(term)) {
        if ((length & (length - 1)) == 0)
            milestone = term;
        length++;
    }
    return (ListPrefix){length, term};
}

Value list_from_array(const Value *elements, size_t count)
{
    ListBuilder list = {0};
    for (size_t index = 0; index < count; index++)
        list_add(&list, elements[index]);
    return list_finish(&list);
}
