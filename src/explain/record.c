/* The notation that all views share. */
#include "explain/record.h"

#include <string.h>

enum {
    LONGEST_CLAUSE_LIST = 4
};

bool is_event(const Record *record, const char *event)
{
    return strcmp(record->event, event) == 0;
}

bool binds(Bindings bindings, const Atom *variable)
{
    for (size_t index = 0; index < bindings.count; index++)
        if (bindings.items[index].variable == variable)
            return true;
    return false;
}

void text_add_bi(Text *text, const Row *row, bool whole)
{
    static const char *const names[] = {
        [BI_NIL] = "nil", [BI_CTRL] = "ctrl", [BI_BIP] = "bip", [BI_UP] = "up"};
    text_add_string(text, names[row->bi]);
    if (row->bi != BI_UP)
        return;
    size_t last = row->call->count;
    text_add_string(text, "([");
    if (!whole && last >= row->clause + LONGEST_CLAUSE_LIST)
        text_printf(text, "%zu,…,%zu", row->clause, last);
    else
        for (size_t number = row->clause; number <= last; number++)
            text_printf(text, number < last ? "%zu," : "%zu", number);
    text_add_string(text, "])");
}

void text_add_bindings(Text *text, Bindings bindings, const char *sign)
{
    for (size_t index = 0; index < bindings.count; index++) {
        const Binding *binding = &bindings.items[index];
        text_printf(text, "%s%s %s %s", index ? ", " : "", binding->variable->text, sign,
                    binding->value.brief->text);
    }
    if (bindings.omitted)
        text_printf(text, ", … %zu more", bindings.omitted);
}

void text_add_narrowing(Text *text, const Narrowing *narrowing)
{
    text_printf(text, "%s in %s → %s", narrowing->variable->text, narrowing->before.brief->text,
                narrowing->after.brief->text);
}

Atom *shortened(const char *bytes, size_t size, size_t most)
{
    if (size <= most)
        return size ? intern(bytes, size) : atom_empty;
    const char *cursor = bytes;
    const char *last = bytes;
    for (size_t count = 0; count < most && cursor < bytes + size; count++) {
        last = cursor;
        next_code(&cursor);
    }
    if (cursor == bytes + size)
        return intern(bytes, size);
    Text text = {0};
    text_add_bytes(&text, bytes, (size_t)(last - bytes));
    text_add_string(&text, "…");
    return text_atom(&text);
}
