/* The side table in which walks keep their marks. */
#include "term/walk.h"

struct Mark {
    Value left;
    Value right;
    Value mark;
};

static struct Mark *place_for(const Marks *marks, Value left, Value right)
{
    size_t index = scramble(scramble(left.bits + 3 * left.tag) + right.bits + 3 * right.tag);
    for (;; index++) {
        struct Mark *entry = &marks->entries[index & (marks->capacity - 1)];
        if (is_none(entry->left) || (same_value(entry->left, left) && same_value(entry->right, right)))
            return entry;
    }
}

static void grow(Marks *marks)
{
    Marks larger = {.count = marks->count, .capacity = marks->capacity ? 2 * marks->capacity : 8};
    larger.entries = allocate_array(larger.capacity, sizeof(struct Mark));
    for (size_t index = 0; index < marks->capacity; index++) {
        const struct Mark *entry = &marks->entries[index];
        if (!is_none(entry->left))
            *place_for(&larger, entry->left, entry->right) = *entry;
    }
    *marks = larger;
}

Value *mark_of(Marks *marks, Value left, Value right)
{
    if (4 * marks->count >= 3 * marks->capacity)
        grow(marks);
    struct Mark *entry = place_for(marks, left, right);
    if (is_none(entry->left)) {
        entry->left = left;
        entry->right = right;
        marks->count++;
    }
    return &entry->mark;
}

bool record_visit(Walk *walk, Value left, Value right)
{
    Value *mark = mark_of(&walk->marks, left, right);
    bool visited = !is_none(*mark);
    *mark = integer_value(0);
    walk->shared |= visited;
    return visited;
}
