/* Steps as lines of JSON, for tools. */
#include "explain/views.h"

void text_add_json_string(Text *text, const char *bytes, size_t size, bool in_page)
{
    text_add_code(text, '"');
    for (const char *end = bytes + size; bytes < end;) {
        int32_t code = next_code(&bytes);
        bool is_control = code < ' ' || (code >= 0x7F && code < 0xA0) || code == 0x2028 || code == 0x2029;
        if (code == '"' || code == '\\')
            text_printf(text, "\\%c", code);
        else if (code == '\n')
            text_add_string(text, "\\n");
        else if (is_control || (in_page && code == '<'))
            text_printf(text, "\\u%04x", (unsigned)code);
        else
            text_add_code(text, code);
    }
    text_add_code(text, '"');
}

static void add_atom(Text *text, const char *before, const Atom *atom)
{
    text_add_string(text, before);
    text_add_json_string(text, atom->text, atom->size, false);
}

static void add_binding(Text *text, const Binding *binding, bool *is_first)
{
    add_atom(text, *is_first ? "" : ",", binding->variable);
    add_atom(text, ":", binding->value.whole);
    *is_first = false;
}

static void add_substitution(Text *text, const Contents *contents)
{
    bool is_first = true;
    for (size_t index = 0; index < contents->values.count; index++)
        add_binding(text, &contents->values.items[index], &is_first);
    for (size_t index = 0; index < contents->added.count; index++)
        if (!binds(contents->values, contents->added.items[index].variable))
            add_binding(text, &contents->added.items[index], &is_first);
}

static void add_state(Text *text, const Row *row)
{
    const Contents *contents = row->contents;
    text_printf(text, "{\"index\":%zu,\"goals\":[", row->index);
    for (size_t index = 0; index < contents->goal_count; index++) {
        add_atom(text, index ? ",{\"goal\":" : "{\"goal\":", contents->goals[index].activator.whole);
        text_printf(text, ",\"cutparent\":%zu}", contents->goals[index].cutparent);
    }
    text_add_string(text, "],\"substitution\":{");
    add_substitution(text, contents);
    text_add_string(text, "},\"bi\":\"");
    text_add_bi(text, row, true);
    text_add_code(text, '"');
    if (contents->inside)
        text_printf(text, ",\"inside\":%zu", contents->inside);
    text_add_code(text, '}');
}

static void add_stack(Text *text, const Row *top)
{
    size_t depth = top ? top->index : 0;
    const Row **rows = allocate_array(depth, sizeof(Row *));
    for (size_t index = depth; index-- > 0; top = top->below)
        rows[index] = top;
    for (size_t index = 0; index < depth; index++) {
        text_add_string(text, index ? "," : "");
        add_state(text, rows[index]);
    }
}

static void add_effects(Text *text, const Effects *effects)
{
    if (effects->output)
        add_atom(text, ",\"output\":", effects->output);
    for (size_t index = 0; index < effects->change_count; index++) {
        text_add_string(text, index ? "," : ",\"changes\":[");
        add_atom(text, effects->changes[index].added ? "{\"added\":" : "{\"removed\":",
                 effects->changes[index].clause->text);
        text_add_string(text, index + 1 < effects->change_count ? "}" : "}]");
    }
    if (effects->omitted_changes)
        text_printf(text, ",\"more_changes\":%zu", effects->omitted_changes);
}

static void add_narrowings(Text *text, Narrowings narrowed)
{
    for (size_t index = 0; index < narrowed.count; index++) {
        const Narrowing *narrowing = &narrowed.items[index];
        text_add_string(text, index ? "," : ",\"narrowed\":[");
        add_atom(text, "{\"variable\":", narrowing->variable);
        add_atom(text, ",\"before\":", narrowing->before.whole);
        add_atom(text, ",\"after\":", narrowing->after.whole);
        text_printf(text, ",\"bound\":%s}", narrowing->is_bound ? "true" : "false");
    }
    text_add_string(text, narrowed.count ? "]" : "");
}

static void add_domains(Text *text, Bindings domains)
{
    bool is_first = true;
    text_add_string(text, domains.count ? ",\"domains\":{" : "");
    for (size_t index = 0; index < domains.count; index++)
        add_binding(text, &domains.items[index], &is_first);
    text_add_string(text, domains.count ? "}" : "");
}

static void add_residue(Text *text, Residue residue)
{
    for (size_t index = 0; index < residue.count; index++)
        add_atom(text, index ? "," : ",\"residual_goals\":[", residue.items[index].whole);
    text_add_string(text, residue.count ? "]" : "");
}

static bool is_at_selection(const Record *record)
{
    const Row *top = record->stack;
    return top && top->bi == BI_NIL && top->contents->goal_count > 0 && !is_event(record, "limit") &&
           !record->wakes_constraints;
}

void print_json(const Record *record)
{
    Text text = {0};
    text_printf(&text, "{\"step\":%zu,\"event\":\"%s\",\"subclause\":\"%s\"", record->number, record->event,
                record->subclause);
    add_atom(&text, ",\"text\":", record->sentence);
    text_printf(&text, ",\"selects\":%s", is_at_selection(record) ? "true" : "false");
    add_effects(&text, &record->effects);
    add_narrowings(&text, record->narrowed);
    if (record->stack)
        add_domains(&text, record->stack->contents->domains);
    if (is_event(record, "answer"))
        add_residue(&text, record->node->residue);
    text_add_string(&text, ",\"stack\":[");
    add_stack(&text, record->stack);
    text_add_string(&text, "]}\n");
    print_lines(&text);
}
