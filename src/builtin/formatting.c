/* The directives of format/2.
 *
 * The text is made whole before any of it is output, so an error outputs nothing. Directives that run goals
 * take two passes: the first collects the goals, boot/ runs each with its output captured, and the second
 * puts those texts in.
 *
 * The flag format_style may ask for SWI-Prolog's ways instead. The text before an error is then output, the
 * errors are its own, integers may be expressions, and a column stop outlasts its line.
 */
#include "builtin/formatting.h"
#include "arithmetic/evaluate.h"
#include "builtin/characters.h"
#include "builtin/format_numbers.h"
#include "builtin/text/arguments.h"
#include "builtin/writing.h"
#include "term/skeleton.h"

#include <string.h>

enum {
    USUAL_SIZE = 512,
    DEFAULT_PRECISION = 6,
    DEFAULT_RADIX = 8,
    USUAL_GROUP = 3,
    LARGEST_RADIX = 36,
    NO_NUMBER = -1
};

/* A place where ~t allows padding. */
typedef struct {
    size_t offset;
    int32_t code;
} Fill;

typedef struct {
    Engine *engine;
    Store *store;
    bool as_swi;
    const Atom *control;
    Value all_arguments;
    Value arguments; /* those not yet used */
    Text text;

    size_t counted; /* the bytes of `text` that `column` has taken into account */
    size_t column;
    size_t column_stop; /* the last one on this line */
    Fill *fills;        /* since that stop */
    size_t fill_count;
    size_t fill_capacity;

    ListBuilder goals; /* collected in the first pass */
    Value outputs;     /* theirs in the second; NO_VALUE in the first */
} Formatter;

/* A declaration by format_predicate/2. */
typedef struct FormatPredicate {
    int32_t directive;
    Module *module;
    Functor *functor;
    struct FormatPredicate *next;
} FormatPredicate;

static FormatPredicate *format_predicates;

static FormatPredicate *find_format_predicate(int32_t directive)
{
    FormatPredicate *declared = format_predicates;
    while (declared && declared->directive != directive)
        declared = declared->next;
    return declared;
}

void declare_format_predicate(int32_t directive, Module *module, Functor *functor)
{
    FormatPredicate *declared = find_format_predicate(directive);
    if (!declared) {
        declared = allocate(sizeof *declared);
        *declared = (FormatPredicate){directive, .next = format_predicates};
        format_predicates = declared;
    }
    declared->module = module;
    declared->functor = functor;
}

Value declared_format_predicates(Store *store)
{
    Value pairs = empty_list();
    for (const FormatPredicate *declared = format_predicates; declared; declared = declared->next) {
        Value head = qualify(declared->module, most_general_term(store, declared->functor));
        pairs = cons(make_binary(functor_pair, integer_value(declared->directive), head), pairs);
    }
    return pairs;
}

void forget_format_predicates(void)
{
    format_predicates = NULL;
}

/* ---- Arguments */

static _Noreturn void reject_argument_count(Formatter *formatter, const char *complaint)
{
    if (formatter->as_swi)
        raise_error(formatter->store, MAKE("format", named(complaint)));
    named_domain_error(formatter->store, "format_arguments", formatter->all_arguments);
}

/* In SWI-Prolog's style, an argument that does not suit its directive has an error of its own. */
static void check_suits(Formatter *formatter, bool suits, int32_t directive, Value culprit)
{
    if (formatter->as_swi && !suits)
        raise_error(formatter->store,
                    MAKE("format_argument_type", atom_value(character_atom(directive)), culprit));
}

static Value next_argument(Formatter *formatter)
{
    if (!is_cons(formatter->arguments))
        reject_argument_count(formatter, "not enough arguments");
    Value next = head_of(formatter->arguments);
    formatter->arguments = tail_of(formatter->arguments);
    return next;
}

static Value next_integer(Formatter *formatter, int32_t directive)
{
    Value next = next_argument(formatter);
    Value value = formatter->as_swi ? evaluate(formatter->store, next, false) : next;
    check_suits(formatter, is_integer(value), directive, next);
    require_integer(formatter->store, value);
    return value;
}

static int32_t next_character_code(Formatter *formatter)
{
    Value next = next_argument(formatter);
    check_suits(formatter, code_of_element(next, AS_CODES) >= 0, 'c', next);
    return require_character_code(formatter->store, require_integer(formatter->store, next));
}

static int64_t next_count(Formatter *formatter)
{
    Value next = next_argument(formatter);
    if (formatter->as_swi && !accepts_natural(formatter->store, next))
        raise_error(formatter->store, MAKE("format", named("no or negative integer for `*' argument")));
    size_t count = require_count(formatter->store, next);
    return count < INT64_MAX ? (int64_t)count : INT64_MAX;
}

/* ---- Columns */

static size_t current_column(Formatter *formatter)
{
    for (; formatter->counted < formatter->text.size; formatter->counted++) {
        char byte = formatter->text.bytes[formatter->counted];
        bool ends_line = byte == '\n' || byte == '\r';
        if (ends_line && !formatter->as_swi)
            formatter->column_stop = formatter->fill_count = 0;
        if (ends_line)
            formatter->column = 0;
        else if (byte == '\b' && formatter->as_swi)
            formatter->column -= formatter->column > 0;
        else if (byte == '\t' && formatter->as_swi) /* it counts one column too few */
            formatter->column = (formatter->column + 1) | (TAB_WIDTH - 1);
        else if (byte == '\t')
            formatter->column += TAB_WIDTH - formatter->column % TAB_WIDTH;
        else
            formatter->column += (byte & 0xC0) != 0x80;
    }
    return formatter->column;
}

static void add_fill(Formatter *formatter, int32_t code)
{
    current_column(formatter);
    formatter->fills =
        make_room(formatter->fills, formatter->fill_count, &formatter->fill_capacity, sizeof(Fill));
    formatter->fills[formatter->fill_count++] = (Fill){formatter->text.size, code};
}

/* Whether a fill gets one of the columns that are left over. They go to the last fills; or in SWI-Prolog's
 * style to the middle one, then the one 1 after it, 2 before it, 3 after it, and so on. */
static bool takes_leftover(const Formatter *formatter, size_t index, size_t leftover)
{
    size_t middle = formatter->fill_count / 2;
    if (!formatter->as_swi)
        return formatter->fill_count - index <= leftover;
    size_t distance = index > middle ? index - middle : middle - index;
    return distance < leftover && distance % 2 == (index > middle);
}

/* The fills share the padding equally. */
static void pad(Formatter *formatter, size_t padding)
{
    if (formatter->fill_count == 0)
        add_fill(formatter, ' ');
    Text *text = &formatter->text;
    size_t count = formatter->fill_count;
    size_t start = formatter->fills[0].offset;
    Text padded = {0};
    for (size_t i = 0; i < count; i++) {
        const Fill *fill = &formatter->fills[i];
        size_t end = i + 1 < count ? fill[1].offset : text->size;
        add_repeated(&padded, fill->code, padding / count + takes_leftover(formatter, i, padding % count));
        text_add_bytes(&padded, text->bytes + fill->offset, end - fill->offset);
    }
    text->size = start;
    text_add_bytes(text, padded.bytes, padded.size);
    formatter->counted = text->size;
    formatter->column += padding;
}

/* Text that has passed the stop moves it. In SWI-Prolog's style it moves the later stops of the line too. */
static void set_column_stop(Formatter *formatter, bool relative, int64_t number)
{
    size_t column = current_column(formatter);
    size_t stop = number != NO_NUMBER ? (size_t)number : relative ? TAB_WIDTH : column;
    stop += relative ? formatter->column_stop : 0;
    if (stop > column)
        pad(formatter, stop - column);
    if (formatter->as_swi)
        formatter->column = stop;
    formatter->column_stop = formatter->column;
    formatter->fill_count = 0;
}

/* ---- Directives that run goals */

static void add_output_of(Formatter *formatter, Value goal)
{
    if (is_none(formatter->outputs)) {
        list_add(&formatter->goals, goal);
    } else if (is_cons(formatter->outputs)) {
        text_add_atom(&formatter->text, require_atom(formatter->store, head_of(formatter->outputs)));
        formatter->outputs = tail_of(formatter->outputs);
    }
}

static void call_format_predicate(Formatter *formatter, const FormatPredicate *declared, int64_t number)
{
    Value goal = new_compound(declared->functor);
    put(&goal.environment[0], number == NO_NUMBER ? named("default") : integer_value(number));
    for (size_t i = 1; i < arity_of(goal); i++)
        put(&goal.environment[i], next_argument(formatter));
    add_output_of(formatter, qualify(declared->module, goal));
}

static void add_printed(Formatter *formatter, Value term)
{
    WriteOptions options = {0};
    if (apply_write_options(formatter->engine, print_options(formatter->engine), &options) &&
        has_portray_hook())
        add_output_of(formatter, MAKE("print", term));
    else
        text_add_term(formatter->store, &formatter->text, term, &options);
}

static void add_with_options(Formatter *formatter)
{
    Value term = next_argument(formatter);
    Value list = next_argument(formatter);
    WriteOptions options = {0};
    if (apply_write_options(formatter->engine, list, &options) && has_portray_hook())
        add_output_of(formatter, MAKE("write_term", term, list));
    else
        text_add_term(formatter->store, &formatter->text, term, &options);
}

/* ---- The directives. Each function returns false if the character is none of its own. */

static size_t number_or(int64_t number, size_t otherwise)
{
    return number == NO_NUMBER ? otherwise : (size_t)number;
}

static void add_atomic(Formatter *formatter, Value term)
{
    check_suits(formatter, is_atomic(term), 'a', term);
    text_add_atomic(formatter->store, &formatter->text, term);
}

/* In SWI-Prolog's style, the number is the most characters to take. */
static void add_text(Formatter *formatter, Value term, int64_t number)
{
    Atom *text = formatter->as_swi ? find_text(term, FROM_TEXT) : require_any_text(formatter->store, term);
    check_suits(formatter, text, 's', term);
    bool is_cut = formatter->as_swi && number_or(number, SIZE_MAX) < text->character_count;
    text_add_bytes(&formatter->text, text->text, is_cut ? character_offset(text, number) : text->size);
}

static bool do_term_directive(Formatter *formatter, int32_t directive, int64_t number)
{
    Store *store = formatter->store;
    Text *text = &formatter->text;
    switch (directive) {
    case 'w':
        text_add_term(store, text, next_argument(formatter), AS_WRITE);
        return true;
    case 'q':
        text_add_term(store, text, next_argument(formatter), AS_WRITEQ);
        return true;
    case 'k':
        text_add_term(store, text, next_argument(formatter), AS_CANONICAL);
        return true;
    case 'p':
        add_printed(formatter, next_argument(formatter));
        return true;
    case 'W':
        add_with_options(formatter);
        return true;
    case 'a':
        add_atomic(formatter, next_argument(formatter));
        return true;
    case 's':
        add_text(formatter, next_argument(formatter), number);
        return true;
    case '@':
        add_output_of(formatter, qualify(calling_module(formatter->engine), next_argument(formatter)));
        return true;
    case 'i':
        next_argument(formatter);
        return true;
    default:
        return false;
    }
}

static bool do_number_directive(Formatter *formatter, int32_t directive, int64_t number)
{
    Store *store = formatter->store;
    Text *text = &formatter->text;
    switch (directive) {
    case 'd':
    case 'D':
        add_fixed_point(text, next_integer(formatter, directive), number_or(number, 0), directive == 'D');
        return true;
    case 'I':
        add_grouped(text, next_integer(formatter, directive), number_or(number, USUAL_GROUP));
        return true;
    case 'r':
    case 'R':
        if (number != NO_NUMBER && (number < 2 || number > LARGEST_RADIX))
            named_domain_error(formatter->store, "radix", integer_value(number));
        text_add_in_radix(text, next_integer(formatter, directive), (int)number_or(number, DEFAULT_RADIX),
                          directive == 'R');
        return true;
    case 'e':
    case 'E':
    case 'f':
    case 'g':
    case 'G':
        add_as_float(store, text, evaluate(store, next_argument(formatter), false), (char)directive,
                     number_or(number, DEFAULT_PRECISION));
        return true;
    case 'c':
        add_repeated(text, next_character_code(formatter), number_or(number, 1));
        return true;
    default:
        return false;
    }
}

static bool do_layout_directive(Formatter *formatter, int32_t directive, int64_t number)
{
    switch (directive) {
    case '~':
        text_add_code(&formatter->text, '~');
        return true;
    case 'n':
        add_repeated(&formatter->text, '\n', number_or(number, 1));
        return true;
    case 'N':
        add_repeated(&formatter->text, '\n', current_column(formatter) > 0);
        return true;
    case 't':
        add_fill(formatter, number == NO_NUMBER ? ' ' : require_character_code(formatter->store, number));
        return true;
    case '|':
    case '+':
        set_column_stop(formatter, directive == '+', number);
        return true;
    default:
        return false;
    }
}

/* The digits, `c or * after a tilde. The control text ends with NUL, which stops the scan. */
static int64_t scan_number(Formatter *formatter, const char **cursor, const char *end)
{
    if (**cursor == '*') {
        ++*cursor;
        return next_count(formatter);
    }
    if (**cursor == '`' && *cursor + 1 < end) {
        ++*cursor;
        return next_code(cursor);
    }
    int64_t number = NO_NUMBER;
    for (; **cursor >= '0' && **cursor <= '9'; ++*cursor)
        number = number < INT64_MAX / 100 ? 10 * (int64_t)number_or(number, 0) + (**cursor - '0') : number;
    return number;
}

static _Noreturn void reject_directive(Formatter *formatter, int32_t directive, const Atom *spelling)
{
    Value character = atom_value(character_atom(directive < 0 ? 0 : directive));
    if (formatter->as_swi)
        raise_error(formatter->store, MAKE("existence_error", named("format_character"), character));
    named_domain_error(formatter->store, "format_directive", atom_value(spelling));
}

/* Returns the end of the directive that starts at `tilde`. */
static const char *do_directive(Formatter *formatter, const char *tilde, const char *end)
{
    const char *cursor = tilde + 1;
    int64_t number = scan_number(formatter, &cursor, end);
    if (*cursor == ':' && formatter->as_swi) /* asks for the locale's way, and we have no locale */
        cursor++;
    int32_t directive = cursor < end ? next_code(&cursor) : -1;
    const FormatPredicate *declared = find_format_predicate(directive);
    if (declared)
        call_format_predicate(formatter, declared, number);
    else if (!do_term_directive(formatter, directive, number) &&
             !do_number_directive(formatter, directive, number) &&
             !do_layout_directive(formatter, directive, number))
        reject_directive(formatter, directive, intern(tilde, cursor - tilde));
    return cursor;
}

static void interpret(void *context)
{
    Formatter *formatter = context;
    const Atom *control = formatter->control;
    const char *end = control->text + control->size;
    for (const char *cursor = control->text; cursor < end;) {
        const char *tilde = memchr(cursor, '~', end - cursor);
        text_add_bytes(&formatter->text, cursor, (tilde ? tilde : end) - cursor);
        cursor = tilde ? do_directive(formatter, tilde, end) : end;
    }
    if (!is_nil(formatter->arguments))
        reject_argument_count(formatter, "too many arguments");
}

/* An error outputs the text before it, but for what waits to be padded or lacks the output of a goal. */
static void interpret_for_stream(Formatter *formatter, Stream *stream)
{
    if (attempt(formatter->store, interpret, formatter))
        return;
    Value ball = formatter->store->ball;
    if (!formatter->goals.end)
        put_text(stream, formatter->text.bytes,
                 formatter->fill_count ? formatter->fills[0].offset : formatter->text.size);
    throw_ball(formatter->store, ball);
}

bool format_to(Engine *engine, Value sink, Value control, Value arguments, Value outputs)
{
    Store *store = &engine->store;
    Stream *stream = require_sink(engine, sink);
    if (!is_nil(list_prefix(arguments).tail))
        arguments = cons(arguments, empty_list());
    char bytes[USUAL_SIZE];
    bool as_swi = store->flags.format_style == FORMAT_SWI;
    const Atom *text =
        as_swi ? require_text(store, control, FROM_TEXT, "text") : require_any_text(store, control);
    Formatter formatter = {
        engine, store, as_swi, text, arguments, arguments, {bytes, 0, sizeof bytes}, .outputs = outputs};
    formatter.column = stream ? stream_position(stream).column : 0;
    if (stream && as_swi)
        interpret_for_stream(&formatter, stream);
    else
        interpret(&formatter);

    if (formatter.goals.end) {
        Value call = BOOT_GOAL(BOOT_FORMAT_WITH_GOALS, stream ? stream_term(stream) : sink, control,
                               arguments, list_finish(&formatter.goals));
        return continue_with(engine, call, system_module);
    }
    if (!stream)
        return unify_text_result(store, sink, &formatter.text);
    put_text(stream, formatter.text.bytes, formatter.text.size);
    return true;
}
