/* The layout of portray_clause/1 and listing/1. What it writes reads back as a variant of the clause. */
#include "syntax/clauses.h"

#include "syntax/characters.h"
#include "syntax/cycles.h"
#include "syntax/lettering.h"

#include <string.h>

enum {
    INDENT = 4,
    DEEPEST_INDENT = 120
};

/* A part of a body that is still to be written, or a piece of text that comes between parts. */
typedef struct Step {
    Value body;
    int priority;
    const char *text; /* a line break in it is followed by the indentation */
    size_t indent;
    struct Step *next;
} Step;

typedef struct {
    Store *store;
    Stream *stream;
    WriteOptions options;
    Text line;
    Step *steps;
} Layout;

/* ---- Lines */

static void add_term(Layout *layout, Value term, int priority)
{
    layout->options.priority = priority;
    text_add_term(layout->store, &layout->line, term, &layout->options);
}

static void add_text(Layout *layout, const char *text, size_t indent)
{
    for (; *text; text++) {
        text_add_code(&layout->line, *text);
        if (*text != '\n')
            continue;
        put_text(layout->stream, layout->line.bytes, layout->line.size);
        layout->line.size = 0;
        text_printf(&layout->line, "%*s", indent < DEEPEST_INDENT ? (int)indent : DEEPEST_INDENT, "");
    }
}

/* ---- Bodies */

static void push_step(Layout *layout, Step step)
{
    step.next = layout->steps;
    layout->steps = allocate(sizeof step);
    *layout->steps = step;
}

static void push_body(Layout *layout, Value body, int priority, size_t indent)
{
    push_step(layout, (Step){body, priority, .indent = indent});
}

static void push_text(Layout *layout, const char *text, size_t indent)
{
    push_step(layout, (Step){.text = text, .indent = indent});
}

/* The operator of a term with this functor. Its priority is 0 if the functor differs, or if the program has
 * changed the operator, for then the usual layout might not read back. */
static Operator usual_operator(const Layout *layout, Value term, const Functor *functor)
{
    if (!has_functor(term, functor) || layout->options.ignore_ops)
        return (Operator){0};
    Operators now = find_operators(&current_operators, functor->name, layout->store->flags.iso);
    Operators usual = find_operators(&initial_operators, functor->name, false);
    Operator op = functor->arity == 1 ? now.prefix : now.infix;
    Operator usual_op = functor->arity == 1 ? usual.prefix : usual.infix;
    return op.priority == usual_op.priority && op.specifier == usual_op.specifier ? op : (Operator){0};
}

/* The text that starts the line of the second operand, if the term is a disjunction or an if-then. */
static const char *branch_text(const Layout *layout, Value term, Operator *op)
{
    const Functor *functors[] = {functor_semicolon, functor_if_then, functor_soft_if_then};
    const char *texts[] = {"\n;   ", "\n->  ", "\n*-> "};
    for (size_t i = 0; i < COUNT_OF(functors); i++) {
        *op = usual_operator(layout, term, functors[i]);
        if (op->priority)
            return texts[i];
    }
    return NULL;
}

/* The bracket of a block stands one indentation to the left of its goals. */
static void open_block(Layout *layout, Value body, size_t indent)
{
    add_text(layout, "(   ", 0);
    push_text(layout, "\n)", indent);
    push_body(layout, body, MAX_PRIORITY, indent + INDENT);
}

static void add_body(Layout *layout, Value body, int priority, size_t indent)
{
    Operator op;
    const char *branch = branch_text(layout, body, &op);
    if (branch && op.priority <= priority) {
        push_body(layout, argument(body, 1), right_priority(op), indent);
        push_text(layout, branch, indent - INDENT);
        push_body(layout, argument(body, 0), left_priority(op), indent);
    } else if (has_functor(body, functor_comma) && priority >= COMMA_PRIORITY) {
        push_body(layout, argument(body, 1), COMMA_PRIORITY, indent);
        push_text(layout, ",\n", indent);
        push_body(layout, argument(body, 0), ARGUMENT_PRIORITY, indent);
    } else if (branch || has_functor(body, functor_comma)) {
        open_block(layout, body, indent);
    } else if ((op = usual_operator(layout, body, functor_not)).priority) {
        add_text(layout, "\\+ ", 0);
        push_body(layout, argument(body, 0), right_priority(op), indent + strlen("\\+ "));
    } else {
        add_term(layout, body, priority < ARGUMENT_PRIORITY ? priority : ARGUMENT_PRIORITY);
    }
}

static void add_whole_body(Layout *layout, Value body, size_t indent)
{
    push_body(layout, body, COMMA_PRIORITY, indent);
    while (layout->steps) {
        Step step = *layout->steps;
        layout->steps = step.next;
        if (step.text)
            add_text(layout, step.text, step.indent);
        else
            add_body(layout, step.body, step.priority, step.indent);
        check_interrupt(layout->store);
    }
}

/* ---- Clauses */

static bool is_sentence(Value term)
{
    return has_functor(term, functor_neck) || has_functor(term, functor_directive) ||
           has_functor(term, functor_grammar_rule);
}

static void add_directive(Layout *layout, Value body)
{
    Operator op;
    add_text(layout, ":- ", 0);
    if (has_functor(body, functor_comma) || branch_text(layout, body, &op))
        add_whole_body(layout, body, strlen(":- "));
    else
        add_term(layout, body, MAX_PRIORITY - 1);
}

static void add_clause(Layout *layout, Value clause)
{
    bool is_rule = usual_operator(layout, clause, functor_neck).priority;
    if (is_rule && is_this_atom(argument(clause, 1), atom_true) && !is_sentence(argument(clause, 0))) {
        add_term(layout, argument(clause, 0), MAX_PRIORITY);
    } else if (is_rule || usual_operator(layout, clause, functor_grammar_rule).priority) {
        add_term(layout, argument(clause, 0), MAX_PRIORITY - 1);
        add_text(layout, is_rule ? " :-\n" : " -->\n", INDENT);
        add_whole_body(layout, argument(clause, 1), INDENT);
    } else if (usual_operator(layout, clause, functor_directive).priority) {
        add_directive(layout, argument(clause, 0));
    } else {
        add_term(layout, clause, MAX_PRIORITY);
    }
}

void write_clause(Store *store, Stream *stream, Value clause, const WriteOptions *options)
{
    Layout layout = {store, stream, *options};
    layout.options.spaced = layout.options.is_operand = true;
    layout.options.full_stop = layout.options.new_line = false;
    clause = without_cycles(store, clause);
    letter_variables(store, clause, &layout.options);
    add_clause(&layout, clause);
    bool touches =
        layout.line.size > 0 && class_of(code_before(layout.line.bytes + layout.line.size)) == CHAR_GRAPHIC;
    add_text(&layout, touches ? " .\n" : ".\n", 0);
}
