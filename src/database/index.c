/* The hash tables of indexes. */
#include "database/index.h"
#include "database/terminals.h"

/* Each costs memory, and time at every change of the procedure. */
enum {
    MOST_SHAPES = 8
};

typedef struct Bucket {
    Key key;
    struct Bucket *next;
    Entries entries;
} Bucket;

static Bucket **link_to(const Index *index, Key key)
{
    Bucket **link = &index->table[scramble(key) & (index->capacity - 1)];
    while (*link && (*link)->key != key)
        link = &(*link)->next;
    return link;
}

static void resize(Index *index, size_t capacity)
{
    Bucket **table = (Bucket **)allocate_array(capacity, sizeof(Bucket *));
    for (size_t place = 0; place < index->capacity; place++) {
        for (Bucket *bucket = index->table[place], *next; bucket; bucket = next) {
            Bucket **chain = &table[scramble(bucket->key) & (capacity - 1)];
            next = bucket->next;
            bucket->next = *chain;
            *chain = bucket;
        }
    }
    index->table = table;
    index->capacity = capacity;
}

const Entries *look_up(const Index *index, Key key)
{
    const Bucket *bucket = *link_to(index, key);
    return bucket ? &bucket->entries : NULL;
}

static Key key_in(const Index *index, const Clause *clause)
{
    if (index->terminal_subterms)
        return key_of_terminals(clause, index->terminal_subterms);
    if (!index->shape)
        return head_key(clause, index->argument);
    return clause->is_row ? key_of_row(index->shape, clause) : 0;
}

void index_add(Index *index, Clause *clause, bool at_front)
{
    Key key = key_in(index, clause);
    if (!key) {
        entries_add(&index->unkeyed, clause, at_front);
        return;
    }
    if (index->count >= index->capacity)
        resize(index, 4 * index->capacity);
    Bucket **link = link_to(index, key);
    if (!*link) {
        *link = allocate(sizeof(Bucket));
        (*link)->key = key;
        index->count++;
    }
    entries_add(&(*link)->entries, clause, at_front);
}

void index_note_death(Index *index, const Clause *clause)
{
    Key key = key_in(index, clause);
    if (!key) {
        entries_note_death(&index->unkeyed);
        return;
    }
    Bucket **link = link_to(index, key);
    Bucket *bucket = *link;
    entries_note_death(&bucket->entries);
    if (bucket->entries.live == 0) {
        *link = bucket->next;
        index->count--;
    }
}

static const Index *build_index(Procedure *procedure, Index kind)
{
    Index *index = allocate(sizeof(Index));
    *index = kind;
    resize(index, 32);
    for (const Entry *entry = procedure->clauses.first; entry != procedure->clauses.end; entry++)
        if (entry->clause->died == ALIVE)
            index_add(index, entry->clause, false);
    index->next = procedure->indexes;
    procedure->indexes = index;
    return index;
}

const Index *index_on(Procedure *procedure, size_t argument)
{
    for (const Index *index = procedure->indexes; index; index = index->next)
        if (index->argument == argument && !index->shape && !index->terminal_subterms)
            return index;
    return build_index(procedure, (Index){.argument = argument});
}

const Index *index_on_terminals(Procedure *procedure, size_t subterms)
{
    for (const Index *index = procedure->indexes; index; index = index->next)
        if (index->terminal_subterms == subterms)
            return index;
    return build_index(procedure, (Index){.terminal_subterms = subterms});
}

const Index *index_on_shape(Procedure *procedure, Shape shape)
{
    size_t count = 0;
    for (const Index *index = procedure->indexes; index; index = index->next) {
        if (index->shape == shape)
            return index;
        count += index->shape != 0;
    }
    return count < MOST_SHAPES ? build_index(procedure, (Index){.shape = shape}) : NULL;
}
