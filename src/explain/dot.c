/* The search tree in the language of Graphviz. */
#include "explain/views.h"

enum {
    LONGEST_BINDING = 48
};

/* Graphviz reads entities and backslash sequences even inside quotes. */
static void add_escaped(Text *text, const char *words)
{
    for (; *words; words++) {
        if (*words == '&')
            text_add_string(text, "&amp;");
        else if (*words == '"' || *words == '\\')
            text_printf(text, "\\%c", *words);
        else
            text_add_bytes(text, words, 1);
    }
}

static void add_bindings(Text *text, Bindings bindings, const char *sign)
{
    for (size_t index = 0; index < bindings.count; index++) {
        text_add_string(text, "\\n");
        add_escaped(text, bindings.items[index].variable->text);
        text_add_string(text, sign);
        add_escaped(text, shortened_atom(bindings.items[index].value.brief, LONGEST_BINDING)->text);
    }
    text_add_string(text, bindings.omitted ? "\\n…" : "");
}

/* A variable that has been bound is in the unifier. */
static void add_narrowings(Text *text, Narrowings narrowed)
{
    for (size_t index = 0; index < narrowed.count; index++) {
        if (narrowed.items[index].is_bound)
            continue;
        Text line = {0};
        text_add_narrowing(&line, &narrowed.items[index]);
        text_add_string(text, "\\n");
        add_escaped(text, shortened(line.bytes, line.size, 2 * (size_t)LONGEST_BINDING)->text);
    }
    text_add_string(text, narrowed.omitted ? "\\n…" : "");
}

static void add_residue(Text *text, Residue residue)
{
    size_t count = residue.count < MOST_GOALS ? residue.count : MOST_GOALS;
    for (size_t index = 0; index < count; index++) {
        text_add_string(text, "\\n");
        add_escaped(text, shortened_atom(residue.items[index].brief, LONGEST_NODE_GOAL)->text);
    }
    text_add_string(text, residue.count + residue.omitted > count ? "\\n…" : "");
}

static void add_goals(Text *text, const Node *node)
{
    for (size_t index = 0; index < node->goal_count; index++) {
        text_add_string(text, index ? ",\\n" : "");
        add_escaped(text, node->goals[index]->text);
    }
    text_add_string(text, node->has_more_goals ? ", …" : node->goal_count ? "" : "true");
}

static void add_node(Text *text, const Node *node)
{
    text_printf(text, "  n%zu [label=\"", node->number);
    if (!node->visited) {
        text_add_string(text, node->fate == FATE_CUT       ? "cut off"
                              : node->fate == FATE_UNWOUND ? "left by a ball"
                                                           : "not tried");
        text_add_string(text, "\", style=\"rounded,dashed\"];\n");
        return;
    }
    add_goals(text, node);
    if (node->fate == FATE_ANSWER) {
        text_add_string(text, "\\nanswer");
        add_bindings(text, node->answer, " = ");
        add_residue(text, node->residue);
    }
    text_add_string(text, node->fate == FATE_ANSWER    ? "\", peripheries=2];\n"
                          : node->fate == FATE_FAILURE ? "\\nfails\", style=filled, fillcolor=gray88];\n"
                                                       : "\"];\n");
}

static void add_edge(Text *text, const Node *node)
{
    text_printf(text, "  n%zu -> n%zu [label=\" ", node->parent->number, node->number);
    add_escaped(text, node->edge->text);
    add_bindings(text, node->unifier, " → ");
    add_narrowings(text, node->narrowed);
    text_add_string(text, node->visited ? "\"];\n" : "\", style=dashed];\n");
}

static void add_flight(Text *text, const Record *record)
{
    const Node *catcher = is_event(record, "caught") ? record->node->parent : record->node;
    text_printf(text, "  n%zu -> n%zu [label=\" %s\", style=dotted, penwidth=2, constraint=false];\n",
                record->thrower->number, catcher->number,
                is_event(record, "caught")     ? "ball caught"
                : is_event(record, "uncaught") ? "ball not caught"
                                               : "ball passes");
}

void write_dot(Stream *stream, const Recording *recording)
{
    Text text = {0};
    text_add_string(&text, "digraph search_tree {\n"
                           "  ordering=out;\n"
                           "  node [shape=box, style=rounded, fontname=\"monospace\"];\n"
                           "  edge [fontname=\"monospace\", fontsize=11];\n");
    for (size_t index = 0; index < recording->node_count; index++) {
        const Node *node = recording->nodes[index];
        if (node->fate == FATE_NEEDLESS)
            continue;
        add_node(&text, node);
        if (node->parent)
            add_edge(&text, node);
    }
    for (size_t index = 0; index < recording->count; index++) {
        const Record *record = recording->records[index];
        if (record->thrower)
            add_flight(&text, record);
        if (is_event(record, "limit")) {
            text_add_string(&text, "  label=\"");
            add_escaped(&text, record->sentence->text);
            text_add_string(&text, "\";\n");
        }
    }
    text_add_string(&text, "}\n");
    put_text(stream, text.bytes, text.size);
}
