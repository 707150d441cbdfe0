/* The data of the page: tables of JSON arrays that refer to each other by number, so that whatever steps
 * share is written once. Numbers count from 1, and 0 is "none". model.js names the fields. Those about
 * constraints come last, and are left out where they would be empty. */
#include "explain/views.h"
#include "term/list.h"
#include "term/walk.h"

/* A page takes at most this much, apart from the program's text. */
enum {
    BYTES_PER_STEP = 800,
    LEAST_STEPS = 1000
};

/* How much a page shows. It gets the first of these with which it is small enough. */
typedef struct {
    size_t items; /* goals, bindings, clauses or changes in one list */
    size_t characters;
} Detail;

static const Detail details[] = {{MOST_GOALS, 2000}, {12, 200}, {6, 100}, {3, 64}, {2, 32}, {1, 16}};

enum {
    TEXTS,
    CLAUSES,
    CALLS,
    CONTENTS,
    ROWS,
    NODES,
    STEPS,
    TABLE_COUNT
};

typedef struct {
    Detail detail;
    Marks numbers; /* of what has been written */
    Text tables[TABLE_COUNT];
    size_t counts[TABLE_COUNT];
} Page;

/* 0 if it has not been written. */
static size_t number_of(Page *page, const void *object)
{
    return (size_t)mark_of(&page->numbers, opaque_value(object), NO_VALUE)->integer;
}

/* Adds an entry to a table, and returns its number. */
static size_t enter(Page *page, size_t table, const void *object, const Text *entry)
{
    text_add_string(&page->tables[table], page->counts[table] ? ",\n" : "");
    text_add_bytes(&page->tables[table], entry->bytes, entry->size);
    *mark_of(&page->numbers, opaque_value(object), NO_VALUE) = integer_value((int64_t)++page->counts[table]);
    return page->counts[table];
}

static size_t whole_text_number(Page *page, const Atom *atom)
{
    if (!atom || number_of(page, atom))
        return number_of(page, atom);
    Text entry = {0};
    text_add_json_string(&entry, atom->text, atom->size, true);
    return enter(page, TEXTS, atom, &entry);
}

static size_t text_number(Page *page, const Atom *atom)
{
    return atom ? whole_text_number(page, shortened_atom(atom, page->detail.characters)) : 0;
}

static size_t shown_count(const Page *page, size_t count)
{
    return count < page->detail.items ? count : page->detail.items;
}

/* [omitted, variable, value, variable, value, ...] */
static void add_bindings(Page *page, Text *entry, Bindings bindings)
{
    size_t count = shown_count(page, bindings.count);
    text_printf(entry, ",[%zu", bindings.omitted + bindings.count - count);
    for (size_t index = 0; index < count; index++) {
        text_printf(entry, ",%zu", text_number(page, bindings.items[index].variable));
        text_printf(entry, ",%zu", text_number(page, bindings.items[index].value.brief));
    }
    text_add_code(entry, ']');
}

/* [omitted, variable, before, after, is bound, variable, ...] */
static void add_narrowings(Page *page, Text *entry, Narrowings narrowed)
{
    size_t count = shown_count(page, narrowed.count);
    text_printf(entry, ",[%zu", narrowed.omitted + narrowed.count - count);
    for (const Narrowing *each = narrowed.items; count > 0; each++, count--) {
        text_printf(entry, ",%zu", text_number(page, each->variable));
        text_printf(entry, ",%zu", text_number(page, each->before.brief));
        text_printf(entry, ",%zu,%d", text_number(page, each->after.brief), each->is_bound);
    }
    text_add_code(entry, ']');
}

/* [omitted, goal, goal, ...] */
static void add_residue(Page *page, Text *entry, Residue residue)
{
    size_t count = shown_count(page, residue.count);
    text_printf(entry, ",[%zu", residue.omitted + residue.count - count);
    for (size_t index = 0; index < count; index++)
        text_printf(entry, ",%zu", text_number(page, residue.items[index].brief));
    text_add_code(entry, ']');
}

static Value *file_number(Page *page, const Atom *file)
{
    return mark_of(&page->numbers, atom_value(file), NO_VALUE);
}

static size_t clause_number_in(Page *page, const ClauseText *clause)
{
    if (!clause || number_of(page, clause))
        return number_of(page, clause);
    Text entry = {0};
    size_t file = clause->file ? (size_t)file_number(page, clause->file)->integer : 0;
    text_printf(&entry, "[%zu,%zu,%u,%u,%zu]", text_number(page, clause->text), file, clause->line,
                clause->column, clause->removed);
    return enter(page, CLAUSES, clause, &entry);
}

static size_t call_number(Page *page, const Call *call)
{
    if (!call || number_of(page, call))
        return number_of(page, call);
    Text entry = {0};
    text_printf(&entry, "[%zu,%zu", text_number(page, call->indicator), call->count);
    for (size_t index = 0; index < shown_count(page, MOST_CLAUSES) && call->first[index]; index++)
        text_printf(&entry, ",%zu", clause_number_in(page, call->first[index]));
    text_add_code(&entry, ']');
    return enter(page, CALLS, call, &entry);
}

static size_t contents_number(Page *page, const Contents *contents)
{
    if (number_of(page, contents))
        return number_of(page, contents);
    Text entry = {0};
    size_t count = shown_count(page, contents->goal_count);
    text_printf(&entry, "[%zu,%d,[%zu", contents->inside, contents->inherits,
                contents->omitted_goals + contents->goal_count - count);
    for (size_t index = 0; index < count; index++)
        text_printf(&entry, ",%zu,%zu", text_number(page, contents->goals[index].activator.brief),
                    contents->goals[index].cutparent);
    text_add_code(&entry, ']');
    add_bindings(page, &entry, contents->added);
    add_bindings(page, &entry, contents->values);
    if (contents->domains.count)
        add_bindings(page, &entry, contents->domains);
    text_add_code(&entry, ']');
    return enter(page, CONTENTS, contents, &entry);
}

/* A step adds at most a few rows to those of the steps before it, so the recursion is shallow. */
static size_t row_number(Page *page, const Row *row)
{
    if (!row || number_of(page, row))
        return number_of(page, row);
    Text bi = {0};
    text_add_bi(&bi, row, false);
    Text entry = {0};
    text_printf(&entry, "[%zu", row_number(page, row->below));
    text_printf(&entry, ",%zu", contents_number(page, row->contents));
    text_printf(&entry, ",%zu", whole_text_number(page, text_atom(&bi)));
    text_printf(&entry, ",%zu,%zu]", call_number(page, row->call), row->clause);
    return enter(page, ROWS, row, &entry);
}

static void enter_tree_node(Page *page, const Node *node)
{
    Text entry = {0};
    size_t count = shown_count(page, node->goal_count);
    text_printf(&entry, "[%zu,%zu,%zu,%d,%zu,%zu,[%d", node->parent ? node->parent->number : 0, node->made,
                node->visited, node->fate, node->fated, text_number(page, node->edge),
                node->has_more_goals || count < node->goal_count);
    for (size_t index = 0; index < count; index++)
        text_printf(&entry, ",%zu", text_number(page, node->goals[index]));
    text_add_code(&entry, ']');
    add_bindings(page, &entry, node->unifier);
    add_bindings(page, &entry, node->answer);
    if (node->narrowed.count || node->residue.count) {
        add_narrowings(page, &entry, node->narrowed);
        add_residue(page, &entry, node->residue);
    }
    text_add_code(&entry, ']');
    enter(page, NODES, node, &entry);
}

static void enter_step(Page *page, const Record *record)
{
    Text entry = {0};
    const uint32_t *positions = record->place.positions;
    const Effects *effects = &record->effects;
    text_printf(&entry, "[%zu", whole_text_number(page, atom_named(record->event)));
    text_printf(&entry, ",%zu", whole_text_number(page, atom_named(record->subclause)));
    text_printf(&entry, ",%zu",
                whole_text_number(page, shortened_atom(record->sentence, 100 + 2 * page->detail.characters)));
    text_printf(&entry, ",%zu,%zu,%zu", row_number(page, record->stack), record->node->number,
                record->thrower ? record->thrower->number : 0);
    text_printf(&entry, ",[%zu,%u,%u,%u,%u]", clause_number_in(page, record->place.clause), positions[0],
                positions[1], positions[2], positions[3]);
    size_t count = shown_count(page, effects->change_count);
    text_printf(&entry, ",%zu,[%zu", text_number(page, effects->output),
                effects->omitted_changes + effects->change_count - count);
    for (size_t index = 0; index < count; index++)
        text_printf(&entry, ",%d,%zu", effects->changes[index].added,
                    clause_number_in(page, effects->changes[index].clause));
    text_add_code(&entry, ']');
    if (record->narrowed.count)
        add_narrowings(page, &entry, record->narrowed);
    text_add_code(&entry, ']');
    enter(page, STEPS, record, &entry);
}

static Text source_table(Page *page, Value sources)
{
    Text table = {0};
    for (int64_t number = 1; is_cons(sources); sources = tail_of(sources), number++) {
        Value source = head_of(sources);
        *file_number(page, argument(source, 0).atom) = integer_value(number);
        for (size_t index = 1; index <= 2; index++) {
            const Atom *text = argument(source, index).atom;
            text_add_string(&table, index == 2 ? "," : number == 1 ? "[" : ",\n[");
            text_add_json_string(&table, text->text, text->size, true);
        }
        text_add_code(&table, ']');
    }
    return table;
}

static size_t fill(Page *page, const Recording *recording)
{
    for (size_t index = 0; index < recording->node_count; index++)
        enter_tree_node(page, recording->nodes[index]);
    for (size_t index = 0; index < recording->count; index++)
        enter_step(page, recording->records[index]);
    size_t size = 0;
    for (size_t table = 0; table < TABLE_COUNT; table++)
        size += page->tables[table].size;
    return size;
}

void write_page_data(Stream *stream, const Recording *recording, Value sources)
{
    static const char *const names[] = {"texts", "clauses", "calls", "contents", "rows", "nodes", "steps"};
    size_t budget = BYTES_PER_STEP * (recording->count > LEAST_STEPS ? recording->count : LEAST_STEPS);
    Page page;
    Text files;
    for (size_t choice = 0; choice < COUNT_OF(details); choice++) {
        page = (Page){details[choice]};
        files = source_table(&page, sources);
        if (fill(&page, recording) <= budget)
            break;
    }
    put_string(stream, "{\"files\":[");
    put_string(stream, text_string(&files));
    for (size_t table = 0; table < TABLE_COUNT; table++) {
        put_string(stream, "],\n\"");
        put_string(stream, names[table]);
        put_string(stream, "\":[");
        put_string(stream, text_string(&page.tables[table]));
    }
    put_string(stream, "]}");
}

static void note_file(ListBuilder *files, Walk *seen, const ClauseText *clause)
{
    if (clause && clause->file && !record_visit(seen, atom_value(clause->file), NO_VALUE))
        list_add(files, atom_value(clause->file));
}

Value recorded_files(const Recording *recording)
{
    ListBuilder files = {0};
    Walk seen = {0};
    for (size_t index = 0; index < recording->count; index++)
        note_file(&files, &seen, recording->records[index]->place.clause);
    return list_finish(&files);
}
