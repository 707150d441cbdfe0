/* Writing a term as a list of write-options (7.10.4) asks. */
#include "builtin/writing.h"
#include "builtin/flags.h"
#include "builtin/io.h"
#include "syntax/style.h"
#include "term/walk.h"

/* A list of Atom = Term. One that can never become such is refused even if it is also incomplete (5.5.12). */
static bool accepts_names(Store *store, Value names)
{
    ListPrefix prefix = list_prefix(names);
    if (!is_nil(prefix.tail) && !is_variable(prefix.tail))
        return false;
    bool complete = is_nil(prefix.tail);
    for (; is_cons(names); names = tail_of(names)) {
        Value element = head_of(names);
        Value name = has_functor(element, functor_equal) ? argument(element, 0) : NO_VALUE;
        if (is_variable(element) || is_variable(name))
            complete = false;
        else if (!is_atom(name))
            return false;
    }
    if (!complete)
        instantiation_error(store);
    return true;
}

static bool accepts_priority(Store *store, Value priority)
{
    return accepts_natural(store, priority) && priority.integer <= MAX_PRIORITY;
}

/* 7.10.4 */
enum {
    WRITE_QUOTED,
    WRITE_IGNORE_OPS,
    WRITE_NUMBERVARS,
    WRITE_VARIABLE_NAMES,
    WRITE_MAX_DEPTH,
    WRITE_PORTRAYED,
    WRITE_PORTRAY,
    WRITE_CYCLES,
    WRITE_PRIORITY,
    WRITE_SPACING,
    WRITE_ESCAPED,
    WRITE_KEEP_VARIABLE_NUMBERS,
    WRITE_CHARACTER_ESCAPES,
    WRITE_UNICODE_ESCAPES,
    WRITE_DOTLISTS,
    WRITE_BRACE_TERMS,
    WRITE_FULLSTOP,
    WRITE_NL,
    WRITE_OPTION_COUNT
};

static const Option write_options[WRITE_OPTION_COUNT + 1] = {
    [WRITE_QUOTED] = {"quoted", BOOLEAN_NAMES},
    [WRITE_IGNORE_OPS] = {"ignore_ops", BOOLEAN_NAMES},
    [WRITE_NUMBERVARS] = {"numbervars", BOOLEAN_NAMES},
    [WRITE_VARIABLE_NAMES] = {"variable_names", .accepts = accepts_names},
    [WRITE_MAX_DEPTH] = {"max_depth", .accepts = accepts_natural, .extension = true},
    [WRITE_PORTRAYED] = {"portrayed", BOOLEAN_NAMES, .extension = true},
    [WRITE_PORTRAY] = {"portray", BOOLEAN_NAMES, .extension = true},
    [WRITE_CYCLES] = {"cycles", BOOLEAN_NAMES, .extension = true},
    [WRITE_PRIORITY] = {"priority", .accepts = accepts_priority, .extension = true},
    [WRITE_SPACING] = {"spacing", "standard next_argument", .extension = true},
    [WRITE_ESCAPED] = {"escaped", BOOLEAN_NAMES, .extension = true},
    [WRITE_KEEP_VARIABLE_NUMBERS] = {"keep_variable_numbers", BOOLEAN_NAMES, .extension = true},
    [WRITE_CHARACTER_ESCAPES] = {"character_escapes", BOOLEAN_NAMES, .extension = true},
    [WRITE_UNICODE_ESCAPES] = {"character_escapes_unicode", BOOLEAN_NAMES, .extension = true},
    [WRITE_DOTLISTS] = {"dotlists", BOOLEAN_NAMES, .extension = true},
    [WRITE_BRACE_TERMS] = {"brace_terms", BOOLEAN_NAMES, .extension = true},
    [WRITE_FULLSTOP] = {"fullstop", BOOLEAN_NAMES, .extension = true},
    [WRITE_NL] = {"nl", BOOLEAN_NAMES, .extension = true},
};

/* Numbers the variables from 0, in the order in which they are written. */
static bool renumber_variable(void *context, Value variable, Text *text)
{
    Marks *numbers = context;
    Value next = integer_value((int64_t)numbers->count);
    Value *number = mark_of(numbers, variable, NO_VALUE);
    if (is_none(*number))
        *number = next;
    text_add_code(text, '_');
    text_add_number(text, *number);
    return true;
}

static void apply_option(WriteOptions *options, size_t option, Value value)
{
    switch (option) {
    case WRITE_QUOTED:
        options->quoted = value.integer;
        break;
    case WRITE_IGNORE_OPS:
        options->ignore_ops = value.integer;
        break;
    case WRITE_NUMBERVARS:
        options->numbervars = value.integer;
        break;
    case WRITE_VARIABLE_NAMES:
        options->variable_names = value;
        break;
    case WRITE_MAX_DEPTH:
        options->max_depth = value.integer;
        break;
    case WRITE_CYCLES:
        options->cycles = value.integer;
        break;
    case WRITE_PRIORITY:
        options->is_operand = true;
        options->priority = (int)value.integer;
        break;
    case WRITE_SPACING:
        options->spaced = value.integer;
        break;
    case WRITE_ESCAPED:
        options->escaped = value.integer;
        options->unescaped = !value.integer;
        break;
    case WRITE_CHARACTER_ESCAPES:
        options->unescaped = !value.integer;
        break;
    case WRITE_UNICODE_ESCAPES:
        options->unicode_escapes = value.integer;
        break;
    case WRITE_DOTLISTS:
        options->no_lists = value.integer;
        break;
    case WRITE_BRACE_TERMS:
        options->brace_terms = value.integer;
        break;
    case WRITE_FULLSTOP:
        options->full_stop = value.integer;
        break;
    case WRITE_NL:
        options->new_line = value.integer;
        break;
    default:
        options->name_variable = value.integer ? NULL : renumber_variable;
        options->context = allocate(sizeof(Marks));
    }
}

bool apply_write_options(Engine *engine, Value list, WriteOptions *options)
{
    bool portrayed = false;
    bool mentions_numbervars = false;
    require_instantiated_options(&engine->store, list);
    require_list(&engine->store, list);
    options->unicode_escapes = writer_style->escapes_in_hex;
    for (list = known_options(&engine->store, list, write_options); is_cons(list); list = tail_of(list)) {
        Value value;
        size_t option = require_option(engine, head_of(list), write_options, DOMAIN_WRITE_OPTION, &value);
        mentions_numbervars |= option == WRITE_NUMBERVARS;
        if (option == WRITE_PORTRAYED || option == WRITE_PORTRAY)
            portrayed = value.integer;
        else
            apply_option(options, option, value);
    }
    options->numbervars |= portrayed && !mentions_numbervars && writer_style->names_variables;
    return portrayed;
}

Value print_options(Engine *engine)
{
    return flag_value(engine, "print_write_options");
}

Stream *prepare_writing(Engine *engine, Value target, Value list, WriteOptions *options, bool *portrayed)
{
    require_instantiated_options(&engine->store, list);
    require_list(&engine->store, list);
    require_stream_or_alias(&engine->store, target);
    *portrayed = apply_write_options(engine, list, options);
    return require_text_output(engine, target);
}

bool write_with_list(Engine *engine, Value target, Value term, Value list)
{
    WriteOptions options = {0};
    bool portrayed;
    Stream *stream = prepare_writing(engine, target, list, &options, &portrayed);
    if (portrayed && has_portray_hook())
        return continue_with(engine, BOOT_GOAL(BOOT_WRITE_PORTRAYED, stream_term(stream), term, list),
                             system_module);
    write_term(&engine->store, stream, term, &options);
    return true;
}

Stream *write_as(Engine *engine, const Value *args, const WriteOptions *options)
{
    Stream *stream = require_text_output(engine, take_target(engine, &args, 2));
    write_term(&engine->store, stream, args[0], options);
    return stream;
}
