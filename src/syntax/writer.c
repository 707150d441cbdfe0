/* Writing a term (7.10.5). What remains to be written waits on a stack of tasks. */
#include "syntax/writer.h"

#include "syntax/characters.h"
#include "syntax/cycles.h"
#include "syntax/emitter.h"
#include "syntax/lettering.h"
#include "syntax/style.h"
#include "term/list.h"
#include "term/walk.h"

enum {
    USUAL_DEPTH = 32,
    USUAL_SIZE = 512,
    DRAIN_PERIOD = 1024 /* in tasks */
};

typedef enum {
    TASK_TERM,      /* it stands alone or as an argument */
    TASK_OPERAND,   /* here an atom that is an operator needs brackets */
    TASK_ARGUMENTS, /* those of `term` from `number` on */
    TASK_ITEMS,     /* the rest of a list */
    TASK_SUFFIX,    /* the infix or postfix operator of `term` */
    TASK_CLOSE,     /* the character `number` */
    TASK_FULL_STOP
} TaskKind;

typedef struct {
    Value term;
    TaskKind kind;
    size_t number; /* for a term, the highest priority that needs no brackets */
    size_t depth;
} Task;

struct Writer {
    Store *store;
    Emitter out;
    Stream *stream; /* NULL if the text is the result */
    bool offered;   /* the top task has been offered to the caller */
    Task *tasks;
    size_t task_count;
    size_t task_capacity;
};

static void push(Writer *writer, TaskKind kind, Value term, size_t number, size_t depth)
{
    if (writer->task_count == writer->task_capacity)
        writer->tasks = make_room(writer->tasks, writer->task_count, &writer->task_capacity, sizeof(Task));
    writer->tasks[writer->task_count++] = (Task){term, kind, number, depth};
}

/* ---- Operator form (7.10.5 h) */

static Operators operators_named(const Writer *writer, const Atom *name)
{
    return find_operators(&current_operators, name, writer->store->flags.iso);
}

/* The operator with which a term is written. Its priority is 0 if there is none. */
static Operator operator_of(const Writer *writer, Value term)
{
    if (!is_compound(term) || arity_of(term) > 2 || writer->out.options.ignore_ops || is_cons(term) ||
        has_functor(term, functor_curly) || is_numbered_variable(&writer->out, term))
        return (Operator){0};
    Operators operators = operators_named(writer, name_of(term));
    if (arity_of(term) == 2)
        return operators.infix;
    return operators.prefix.priority ? operators.prefix : operators.postfix;
}

static void open_bracket(Writer *writer, char open, char close)
{
    emit_character(&writer->out, open);
    push(writer, TASK_CLOSE, NO_VALUE, close, 0);
}

/* Whether the first token of a term could be taken for an infix or postfix operator. */
static bool starts_like_suffix(const Writer *writer, Value term)
{
    Operator op = operator_of(writer, term);
    Walk walk = {0};
    for (size_t steps = 0; op.priority && !is_prefix_specifier(op.specifier);
         op = operator_of(writer, term)) {
        if (++steps == writer->out.options.max_depth || was_visited(&walk, term, NO_VALUE))
            return false;
        term = argument(term, 0);
    }
    if (is_number(term))
        return is_negative(term);
    if (!is_callable(term) || (is_cons(term) && !writer->out.options.no_lists))
        return false;
    return suffix_of(operators_named(writer, is_atom(term) ? term.atom : name_of(term))).priority;
}

static bool needs_brackets_after(const Writer *writer, const Atom *name, Operator prefix, Value operand)
{
    if (prefix.extension) /* the reader takes it for an atom before such a token */
        return starts_like_suffix(writer, operand);
    if (name != atom_minus || writer_style->trusts_priorities)
        return false;
    Operator inner = operator_of(writer, operand); /* lest a number at its start become negative */
    return is_number(operand) ? !is_negative(operand)
                              : inner.priority && !is_prefix_specifier(inner.specifier);
}

static void write_prefix_form(Writer *writer, Value term, Operator op, size_t depth)
{
    Value operand = argument(term, 0);
    emit_atom(&writer->out, name_of(term));
    writer->out.after_prefix = true;
    if (name_of(term) == atom_minus && writer_style->spaces_prefixes)
        writer->out.after = AFTER_MINUS;
    if (needs_brackets_after(writer, name_of(term), op, operand)) {
        open_bracket(writer, '(', ')');
        push(writer, TASK_TERM, operand, MAX_PRIORITY, depth + 1);
        return;
    }
    push(writer, TASK_OPERAND, operand, right_priority(op), depth + 1);
}

static void write_operator_form(Writer *writer, Value term, Operator op, size_t depth)
{
    if (is_prefix_specifier(op.specifier)) {
        write_prefix_form(writer, term, op, depth);
        return;
    }
    if (arity_of(term) == 2)
        push(writer, TASK_OPERAND, argument(term, 1), right_priority(op), depth + 1);
    push(writer, TASK_SUFFIX, term, 0, 0);

    /* A right-associative operator of the same priority would take this one into its operand (table 6). */
    Value left = argument(term, 0);
    Operator inner = operator_of(writer, left);
    bool captures =
        inner.priority && right_priority(inner) >= op.priority && !writer_style->trusts_priorities;
    push(writer, TASK_OPERAND, left, captures ? 0 : left_priority(op), depth + 1);
}

static void write_suffix(Writer *writer, Value term)
{
    const Atom *name = name_of(term);
    bool infix = arity_of(term) == 2;
    if (infix && name == atom_comma) {
        emit_comma(&writer->out);
        return;
    }
    if (infix && writer_style->balances_spaces) {
        emit_balanced_operator(&writer->out, name);
        return;
    }
    const char *text = name->text;
    bool is_word = infix && is_alphanumeric(next_code(&text));
    if (is_word && writer->out.options.spaced)
        emit_character(&writer->out, ' ');
    if (name == atom_bar)
        emit_character(&writer->out, '|');
    else
        emit_atom(&writer->out, name);
    if (is_word)
        emit_character(&writer->out, ' ');
}

/* ---- Terms */

static bool is_too_deep(const Writer *writer, size_t depth)
{
    return writer->out.options.max_depth && depth > writer->out.options.max_depth;
}

/* 7.10.5 f */
static void write_next_argument(Writer *writer, Value term, size_t index, size_t depth)
{
    if (index > 0)
        emit_comma(&writer->out);
    if (index + 1 < arity_of(term))
        push(writer, TASK_ARGUMENTS, term, index + 1, depth);
    push(writer, TASK_TERM, argument(term, index), ARGUMENT_PRIORITY, depth);
}

/* 7.10.5 g. Each further element counts as one level deeper. */
static void write_next_item(Writer *writer, Value list, size_t depth)
{
    push(writer, TASK_ITEMS, tail_of(list), 0, depth + 1);
    push(writer, TASK_TERM, head_of(list), ARGUMENT_PRIORITY, depth);
}

static void write_items(Writer *writer, Value rest, size_t depth)
{
    if (is_nil(rest))
        return;
    if (is_cons(rest) && !is_too_deep(writer, depth)) {
        emit_comma(&writer->out);
        write_next_item(writer, rest, depth);
    } else {
        emit_character(&writer->out, '|');
        push(writer, TASK_TERM, rest, ARGUMENT_PRIORITY,
             is_cons(rest) || writer_style->counts_tails ? depth : depth - 1);
    }
}

static void write_compound(Writer *writer, Value term, size_t priority, size_t depth)
{
    Operator op = operator_of(writer, term);
    if (op.priority) {
        if ((size_t)op.priority > priority)
            open_bracket(writer, '(', ')');
        write_operator_form(writer, term, op, depth);
    } else if (is_numbered_variable(&writer->out, term)) {
        emit_numbered_variable(&writer->out, argument(term, 0));
    } else if (is_cons(term) && !writer->out.options.no_lists) {
        open_bracket(writer, '[', ']');
        write_next_item(writer, term, depth + 1);
    } else if (has_functor(term, functor_curly) &&
               (!writer->out.options.ignore_ops || writer->out.options.brace_terms)) {
        open_bracket(writer, '{', '}');
        push(writer, TASK_TERM, argument(term, 0), MAX_PRIORITY, depth + 1);
    } else {
        emit_atom(&writer->out, name_of(term));
        writer->out.after_prefix = false;
        open_bracket(writer, '(', ')');
        write_next_argument(writer, term, 0, depth + 1);
    }
}

static void write_subterm(Writer *writer, const Task *task)
{
    Value term = task->term;
    if (is_too_deep(writer, task->depth) && !is_numbered_variable(&writer->out, term)) {
        emit_ellipsis(&writer->out);
    } else if (is_compound(term)) {
        write_compound(writer, term, task->number, task->depth);
    } else if (is_variable(term)) {
        emit_variable(&writer->out, term);
    } else if (is_number(term)) {
        emit_number(&writer->out, term);
    } else if (is_string(term)) {
        emit_string(&writer->out, term.atom);
    } else {
        if (task->kind == TASK_OPERAND && needs_brackets_as_operand(operators_named(writer, term.atom)))
            open_bracket(writer, '(', ')');
        emit_atom(&writer->out, term.atom);
    }
}

static void do_next_task(Writer *writer)
{
    Task task = writer->tasks[--writer->task_count];
    switch (task.kind) {
    case TASK_TERM:
    case TASK_OPERAND:
        write_subterm(writer, &task);
        break;
    case TASK_ARGUMENTS:
        write_next_argument(writer, task.term, task.number, task.depth);
        break;
    case TASK_ITEMS:
        write_items(writer, task.term, task.depth);
        break;
    case TASK_SUFFIX:
        write_suffix(writer, task.term);
        break;
    case TASK_CLOSE:
        emit_character(&writer->out, (char)task.number);
        break;
    case TASK_FULL_STOP:
        emit_text(&writer->out, ".", 1);
        break;
    }
}

/* ---- Starting and running */

/* The leftmost name of a variable is the one that counts. */
static void record_names(Writer *writer, Value names)
{
    for (; is_cons(names); names = tail_of(names)) {
        Value variable = argument(head_of(names), 1);
        Value *name = is_variable(variable) ? mark_of(&writer->out.names, variable, NO_VALUE) : NULL;
        if (name && is_none(*name))
            *name = argument(head_of(names), 0);
    }
}

/* The variables that tie the cycles of a term become S_1, S_2 and so on. */
static void name_substitutions(Writer *writer, Value substitutions)
{
    for (size_t count = 1; is_cons(substitutions); substitutions = tail_of(substitutions)) {
        Text name = {0};
        text_printf(&name, "S_%zu", count++);
        *mark_of(&writer->out.names, argument(head_of(substitutions), 0), NO_VALUE) =
            atom_value(text_atom(&name));
    }
}

static void complete_options(const Store *store, WriteOptions *options)
{
    options->only_ascii |= options->quoted && store->flags.quotes_only_ascii;
    options->no_lists |= options->ignore_ops && !writer_style->keeps_lists;
    options->brace_terms |= writer_style->keeps_lists && !options->canonical;
}

static void start(Writer *writer, Value given)
{
    WriteOptions *options = &writer->out.options;
    complete_options(writer->store, options);
    given = resolve(given);
    Value term = !options->max_depth || options->cycles ? without_cycles(writer->store, given) : given;
    if (!same_value(term, given) && options->numbervars && writer_style->names_variables)
        name_substitutions(writer, argument(term, 1));
    if (options->canonical && writer_style->letters_canonical)
        letter_variables(writer->store, term, options);
    record_names(writer, options->variable_names);
    if (options->full_stop || options->new_line)
        push(writer, TASK_CLOSE, NO_VALUE, options->new_line ? '\n' : ' ', 0);
    if (options->full_stop)
        push(writer, TASK_FULL_STOP, NO_VALUE, 0, 0);
    int priority = options->is_operand ? options->priority : MAX_PRIORITY;
    bool is_argument = priority >= ARGUMENT_PRIORITY && writer_style->trusts_priorities;
    push(writer, options->is_operand && !is_argument ? TASK_OPERAND : TASK_TERM, term, priority, 1);
}

static void drain(Writer *writer)
{
    if (!writer->stream)
        return;
    size_t size = writer->out.text->size;
    writer->out.text->size = 0;
    put_text(writer->stream, writer->out.text->bytes, size);
}

static void write_whole(Store *store, Stream *stream, Text *text, Value term, const WriteOptions *options)
{
    Task tasks[USUAL_DEPTH];
    Writer writer = {store, {*options, text}, stream, .tasks = tasks, .task_capacity = USUAL_DEPTH};
    start(&writer, term);
    for (size_t done = 1; writer.task_count > 0; done++) {
        do_next_task(&writer);
        if (done % DRAIN_PERIOD == 0) {
            drain(&writer);
            check_interrupt(store);
        }
    }
    drain(&writer);
}

void write_term(Store *store, Stream *stream, Value term, const WriteOptions *options)
{
    char bytes[USUAL_SIZE];
    write_whole(store, stream, &(Text){bytes, 0, sizeof bytes}, term, options);
}

void text_add_term(Store *store, Text *text, Value term, const WriteOptions *options)
{
    write_whole(store, NULL, text, term, options);
}

Atom *written_text(Store *store, Value term, const WriteOptions *options)
{
    Text text = {0};
    text_add_term(store, &text, term, options);
    return text_atom(&text);
}

void write_plainly(Store *store, FILE *file, Value term)
{
    fputs(written_text(store, term, AS_WRITEQ)->text, file);
}

Writer *begin_writing(Store *store, Stream *stream, Value term, const WriteOptions *options)
{
    Writer *writer = allocate(sizeof *writer);
    *writer = (Writer){store, {*options, allocate(sizeof(Text))}, stream};
    start(writer, term);
    return writer;
}

Value write_to_next_subterm(Writer *writer, bool taken)
{
    if (writer->offered && taken) {
        writer->task_count--;
        writer->out.after = AFTER_ALPHANUMERIC;
        writer->out.after_prefix = false;
    } else if (writer->offered) {
        do_next_task(writer);
    }
    for (; writer->task_count > 0; do_next_task(writer)) {
        const Task *task = &writer->tasks[writer->task_count - 1];
        if (task->kind <= TASK_OPERAND && !is_variable(task->term) && !is_too_deep(writer, task->depth))
            break;
    }
    writer->offered = writer->task_count > 0;
    if (writer->offered && writer->out.after_prefix && writer->out.after == AFTER_ALPHANUMERIC)
        emit_character(&writer->out, ' ');
    drain(writer);
    return writer->offered ? writer->tasks[writer->task_count - 1].term : NO_VALUE;
}
