/* A merge sort. */
#include "builtin/sorting.h"
#include "engine/builtin.h"

#include <string.h>

enum {
    SHORT_RUN = 6,
    FEW_ITEMS = 32,
    LONG_RUN = 4096
};

typedef struct {
    Value key;
    Value element;
} Item;

typedef struct {
    Store *store;
    bool descending;
    Item *spare; /* room for half of the items */
} Sorter;

ALWAYS_INLINE int compare_keys(Store *store, Value left, Value right)
{
    if (is_small_integer(left) && is_small_integer(right))
        return (left.integer > right.integer) - (left.integer < right.integer);
    if (is_compound(left))
        check_interrupt(store);
    return compare_terms(store, left, right);
}

ALWAYS_INLINE bool precedes(const Sorter *sorter, const Item *left, const Item *right)
{
    int order = compare_keys(sorter->store, left->key, right->key);
    return sorter->descending ? order > 0 : order < 0;
}

static void sort_by_insertion(const Sorter *sorter, Item *items, size_t count)
{
    for (size_t i = 1; i < count; i++) {
        Item item = items[i];
        size_t place = i;
        for (; place > 0 && precedes(sorter, &item, &items[place - 1]); place--)
            items[place] = items[place - 1];
        items[place] = item;
    }
}

static void merge(const Sorter *sorter, Item *items, size_t half, size_t count)
{
    const Item *left = memcpy(sorter->spare, items, half * sizeof(Item));
    const Item *left_end = left + half;
    const Item *right = items + half;
    const Item *right_end = items + count;
    while (left < left_end && right < right_end)
        *items++ = precedes(sorter, right, left) ? *right++ : *left++;
    memcpy(items, left, (left_end - left) * sizeof(Item));
}

/* The recursion is only as deep as the logarithm of the count. */
static void sort_items(const Sorter *sorter, Item *items, size_t count)
{
    if (count <= SHORT_RUN) {
        sort_by_insertion(sorter, items, count);
        return;
    }
    if (count >= LONG_RUN)
        check_interrupt(sorter->store);
    size_t half = count / 2;
    sort_items(sorter, items, half);
    sort_items(sorter, items + half, count - half);
    if (precedes(sorter, &items[half], &items[half - 1]))
        merge(sorter, items, half, count);
}

Value sorted_list(Store *store, Value list, size_t length, Ordering ordering)
{
    if (length < 2)
        return list;
    Item few[FEW_ITEMS + FEW_ITEMS / 2];
    Item *items = length <= FEW_ITEMS ? few : allocate_array(length + length / 2, sizeof(Item));
    Value rest = list;
    for (size_t i = 0; i < length; i++, rest = tail_of(rest)) {
        Value element = head_of(rest);
        items[i] = (Item){ordering.key ? argument(element, ordering.key - 1) : element, element};
    }
    sort_items(&(Sorter){store, ordering.descending, items + length}, items, length);
    Value sorted = empty_list();
    for (size_t i = length; i-- > 0;)
        if (!ordering.unique || i == 0 || compare_keys(store, items[i - 1].key, items[i].key) != 0)
            sorted = cons(items[i].element, sorted);
    return sorted;
}
