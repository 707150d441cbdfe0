/* Writing a term (7.10.5). What remains to be written waits on a stack of tasks. */
#include "syntax/writer.h"

#include "syntax/characters.h"
#include "syntax/cycles.h"
#include "syntax/spelling.h"
#include "term/integer.h"
#include "term/list.h"
#include "term/walk.h"

#include <string.h>

enum {
    USUAL_DEPTH = 32,
    USUAL_SIZE = 512,
    DRAIN_PERIOD = 1024, /* in tasks */
    LETTERS = 26
};

typedef enum {
    TASK_TERM,      /* it stands alone or as an argument */
    TASK_OPERAND,   /* here an atom that is an operator needs brackets */
    TASK_ARGUMENTS, /* those of `term` from `number` on */
    TASK_ITEMS,     /* the rest of a list */
    TASK_SUFFIX,    /* the infix or postfix operator of `term` */
    TASK_CLOSE      /* the character `number` */
} TaskKind;

typedef struct {
    Value term;
    TaskKind kind;
    size_t number; /* for a term, the highest priority that needs no brackets */
    size_t depth;
} Task;

/* What the last token could run into. */
typedef enum {
    AFTER_BREAK,
    AFTER_ALPHANUMERIC,
    AFTER_ZERO, /* 0'a would be a number */
    AFTER_GRAPHIC,
    AFTER_QUOTE
} After;

struct Writer {
    Store *store;
    WriteOptions options;
    Stream *stream; /* NULL if the text is the result */
    Text *text;
    After after;
    bool after_prefix;
    bool offered; /* the top task has been offered to the caller */
    Marks names;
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

/* ---- Tokens, and the spaces that keep them apart (7.10.5 h 1) */

static After ending_of(int32_t code)
{
    if (is_alphanumeric(code))
        return AFTER_ALPHANUMERIC;
    return class_of(code) == CHAR_GRAPHIC ? AFTER_GRAPHIC : code == '\'' ? AFTER_QUOTE : AFTER_BREAK;
}

static void begin_token(Writer *writer, int32_t first)
{
    After kind = ending_of(first);
    bool joins = writer->after == AFTER_ZERO ? kind == AFTER_ALPHANUMERIC || kind == AFTER_QUOTE
                                             : kind == writer->after && kind != AFTER_BREAK;
    if (joins || (writer->after_prefix && first == '('))
        text_add_code(writer->text, ' ');
    writer->after_prefix = false;
}

static void emit_character(Writer *writer, char character)
{
    if (writer->after_prefix && character == '(')
        text_add_code(writer->text, ' ');
    text_add_code(writer->text, character);
    writer->after = AFTER_BREAK;
    writer->after_prefix = false;
}

static void emit_text(Writer *writer, const char *bytes, size_t size)
{
    if (size == 0)
        return;
    const char *first = bytes;
    begin_token(writer, next_code(&first));
    text_add_bytes(writer->text, bytes, size);
    writer->after = ending_of(code_before(bytes + size));
}

static void emit_ellipsis(Writer *writer)
{
    emit_text(writer, "...", 3);
}

static void emit_comma(Writer *writer)
{
    emit_character(writer, ',');
    if (writer->options.spaced)
        emit_character(writer, ' ');
}

static void emit_atom(Writer *writer, const Atom *atom)
{
    const WriteOptions *options = &writer->options;
    if (options->escaped && !options->quoted) {
        Text text = {0};
        text_add_escaped(&text, atom);
        emit_text(writer, text_string(&text), text.size);
        return;
    }
    if (!options->quoted || !needs_quotes(atom, options->only_ascii)) {
        emit_text(writer, atom->text, atom->size);
        return;
    }
    begin_token(writer, '\'');
    text_add_quoted(writer->text, atom, !options->unescaped, options->only_ascii);
    writer->after = AFTER_QUOTE;
}

static void emit_string(Writer *writer, const Atom *text)
{
    if (!writer->options.quoted) {
        emit_atom(writer, text);
        return;
    }
    begin_token(writer, '"');
    text_add_code(writer->text, '"');
    text_add_escaped(writer->text, text);
    text_add_code(writer->text, '"');
    writer->after = AFTER_QUOTE;
}

static bool is_negative(Value number)
{
    return is_float(number) ? number.real < 0 : is_negative_integer(number);
}

static void emit_number(Writer *writer, Value number)
{
    begin_token(writer, is_negative(number) ? '-' : '0');
    text_add_number(writer->text, number);
    writer->after = is_small_integer(number) && number.integer == 0 ? AFTER_ZERO : AFTER_ALPHANUMERIC;
}

/* 7.10.5 a */
static void emit_variable(Writer *writer, Value variable)
{
    const WriteOptions *options = &writer->options;
    Value name = writer->names.count ? *mark_of(&writer->names, variable, NO_VALUE) : NO_VALUE;
    if (!is_none(name)) {
        emit_text(writer, name.atom->text, name.atom->size);
        return;
    }
    begin_token(writer, '_');
    if (!options->name_variable || !options->name_variable(options->context, variable, writer->text)) {
        int64_t birth = birth_of(variable.cell);
        text_add_string(writer->text, birth < 0 ? "_G" : "_");
        text_add_number(writer->text, integer_value(birth < 0 ? -birth : birth));
    }
    writer->after = AFTER_ALPHANUMERIC;
}

/* 7.10.5 e */
static bool is_numbered_variable(const Writer *writer, Value term)
{
    if (!writer->options.numbervars || !has_functor(term, functor_var))
        return false;
    Value number = argument(term, 0);
    return is_integer(number) && !is_negative_integer(number);
}

static void emit_numbered_variable(Writer *writer, Value number)
{
    IntegerView view;
    unsigned long letter = mpz_fdiv_q_ui(accumulator(), view_integer(number, &view), LETTERS);
    Value quotient = accumulated_integer();
    begin_token(writer, 'A');
    text_add_code(writer->text, 'A' + (int32_t)letter);
    if (!same_value(quotient, integer_value(0)))
        text_add_number(writer->text, quotient);
    writer->after = AFTER_ALPHANUMERIC;
}

/* ---- Operator form (7.10.5 h) */

static Operators operators_named(const Writer *writer, const Atom *name)
{
    return find_operators(&current_operators, name, writer->store->flags.iso);
}

/* The operator with which a term is written. Its priority is 0 if there is none. */
static Operator operator_of(const Writer *writer, Value term)
{
    if (!is_compound(term) || arity_of(term) > 2 || writer->options.ignore_ops || is_cons(term) ||
        is_numbered_variable(writer, term))
        return (Operator){0};
    Operators operators = operators_named(writer, name_of(term));
    if (arity_of(term) == 1 && operators.prefix.priority)
        return operators.prefix;
    bool fits = is_postfix_specifier(operators.suffix.specifier) == (arity_of(term) == 1);
    return fits ? operators.suffix : (Operator){0};
}

static void open_bracket(Writer *writer, char open, char close)
{
    emit_character(writer, open);
    push(writer, TASK_CLOSE, NO_VALUE, close, 0);
}

/* Whether the first token of a term could be taken for an infix or postfix operator. */
static bool starts_like_suffix(const Writer *writer, Value term)
{
    Operator op = operator_of(writer, term);
    Walk walk = {0};
    for (size_t steps = 0; op.priority && !is_prefix_specifier(op.specifier);
         op = operator_of(writer, term)) {
        if (++steps == writer->options.max_depth || was_visited(&walk, term, NO_VALUE))
            return false;
        term = argument(term, 0);
    }
    if (is_number(term))
        return is_negative(term);
    if (is_variable(term) || (is_cons(term) && !writer->options.ignore_ops))
        return false;
    return operators_named(writer, is_atom(term) ? term.atom : name_of(term)).suffix.priority;
}

static bool needs_brackets_after(const Writer *writer, const Atom *name, Operator prefix, Value operand)
{
    if (prefix.extension) /* the reader takes it for an atom before such a token */
        return starts_like_suffix(writer, operand);
    if (name != atom_minus)
        return false;
    Operator inner = operator_of(writer, operand); /* lest a number at its start become negative */
    return is_number(operand) ? !is_negative(operand)
                              : inner.priority && !is_prefix_specifier(inner.specifier);
}

static void write_prefix_form(Writer *writer, Value term, Operator op, size_t depth)
{
    Value operand = argument(term, 0);
    emit_atom(writer, name_of(term));
    writer->after_prefix = true;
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
    bool captures = inner.priority && right_priority(inner) >= op.priority;
    push(writer, TASK_OPERAND, left, captures ? 0 : left_priority(op), depth + 1);
}

static void write_suffix(Writer *writer, Value term)
{
    const Atom *name = name_of(term);
    bool infix = arity_of(term) == 2;
    if (infix && name == atom_comma) {
        emit_comma(writer);
        return;
    }
    const char *text = name->text;
    bool is_word = infix && is_alphanumeric(next_code(&text));
    if (is_word && writer->options.spaced)
        emit_character(writer, ' ');
    if (name == atom_bar)
        emit_character(writer, '|');
    else
        emit_atom(writer, name);
    if (is_word)
        emit_character(writer, ' ');
}

/* ---- Terms */

static bool is_too_deep(const Writer *writer, size_t depth)
{
    return writer->options.max_depth && depth > writer->options.max_depth;
}

/* 7.10.5 f */
static void write_next_argument(Writer *writer, Value term, size_t index, size_t depth)
{
    if (index > 0)
        emit_comma(writer);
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
        emit_comma(writer);
        write_next_item(writer, rest, depth);
    } else {
        emit_character(writer, '|');
        push(writer, TASK_TERM, rest, ARGUMENT_PRIORITY, is_cons(rest) ? depth : depth - 1);
    }
}

static void write_compound(Writer *writer, Value term, size_t priority, size_t depth)
{
    Operator op = operator_of(writer, term);
    if (op.priority) {
        if ((size_t)op.priority > priority)
            open_bracket(writer, '(', ')');
        write_operator_form(writer, term, op, depth);
    } else if (is_numbered_variable(writer, term)) {
        emit_numbered_variable(writer, argument(term, 0));
    } else if (is_cons(term) && !writer->options.ignore_ops) {
        open_bracket(writer, '[', ']');
        write_next_item(writer, term, depth + 1);
    } else if (has_functor(term, functor_curly) && !writer->options.ignore_ops) {
        open_bracket(writer, '{', '}');
        push(writer, TASK_TERM, argument(term, 0), MAX_PRIORITY, depth + 1);
    } else {
        emit_atom(writer, name_of(term));
        writer->after_prefix = false;
        open_bracket(writer, '(', ')');
        write_next_argument(writer, term, 0, depth + 1);
    }
}

static void write_subterm(Writer *writer, const Task *task)
{
    Value term = task->term;
    if (is_too_deep(writer, task->depth) && !is_numbered_variable(writer, term)) {
        emit_ellipsis(writer);
    } else if (is_compound(term)) {
        write_compound(writer, term, task->number, task->depth);
    } else if (is_variable(term)) {
        emit_variable(writer, term);
    } else if (is_number(term)) {
        emit_number(writer, term);
    } else if (is_string(term)) {
        emit_string(writer, term.atom);
    } else {
        if (task->kind == TASK_OPERAND && needs_brackets_as_operand(operators_named(writer, term.atom)))
            open_bracket(writer, '(', ')');
        emit_atom(writer, term.atom);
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
        emit_character(writer, (char)task.number);
        break;
    }
}

/* ---- Starting and running */

/* The leftmost name of a variable is the one that counts. */
static void record_names(Writer *writer, Value names)
{
    for (; is_cons(names); names = tail_of(names)) {
        Value variable = argument(head_of(names), 1);
        Value *name = is_variable(variable) ? mark_of(&writer->names, variable, NO_VALUE) : NULL;
        if (name && is_none(*name))
            *name = argument(head_of(names), 0);
    }
}

static void start(Writer *writer, Value term)
{
    const WriteOptions *options = &writer->options;
    term = resolve(term);
    if (!options->max_depth || options->cycles)
        term = without_cycles(writer->store, term);
    writer->options.only_ascii |= options->quoted && writer->store->flags.quotes_only_ascii;
    record_names(writer, options->variable_names);
    if (options->is_operand)
        push(writer, TASK_OPERAND, term, options->priority, 1);
    else
        push(writer, TASK_TERM, term, MAX_PRIORITY, 1);
}

static void drain(Writer *writer)
{
    if (!writer->stream)
        return;
    size_t size = writer->text->size;
    writer->text->size = 0;
    put_text(writer->stream, writer->text->bytes, size);
}

static void write_whole(Store *store, Stream *stream, Text *text, Value term, const WriteOptions *options)
{
    Task tasks[USUAL_DEPTH];
    Writer writer = {store, *options, stream, text, .tasks = tasks, .task_capacity = USUAL_DEPTH};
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

void write_plainly(Store *store, FILE *file, Value term)
{
    Text text = {0};
    text_add_term(store, &text, term, AS_WRITEQ);
    fputs(text_string(&text), file);
}

Writer *begin_writing(Store *store, Stream *stream, Value term, const WriteOptions *options)
{
    Writer *writer = allocate(sizeof *writer);
    *writer = (Writer){store, *options, stream, allocate(sizeof(Text))};
    start(writer, term);
    return writer;
}

Value write_to_next_subterm(Writer *writer, bool taken)
{
    if (writer->offered && taken) {
        writer->task_count--;
        writer->after = AFTER_ALPHANUMERIC;
        writer->after_prefix = false;
    } else if (writer->offered) {
        do_next_task(writer);
    }
    for (; writer->task_count > 0; do_next_task(writer)) {
        const Task *task = &writer->tasks[writer->task_count - 1];
        if (task->kind <= TASK_OPERAND && !is_variable(task->term) && !is_too_deep(writer, task->depth))
            break;
    }
    writer->offered = writer->task_count > 0;
    if (writer->offered && writer->after_prefix && writer->after == AFTER_ALPHANUMERIC)
        emit_character(writer, ' ');
    drain(writer);
    return writer->offered ? writer->tasks[writer->task_count - 1].term : NO_VALUE;
}
