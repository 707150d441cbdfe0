/* All flags: the standard's (7.11), and then the extensions. */
#include "arithmetic/evaluate.h"
#include "builtin/extension/system.h"
#include "builtin/flags.h"
#include "builtin/io.h"
#include "syntax/characters.h"
#include "syntax/style.h"
#include "term/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <sys/utsname.h>

static Value no_value(Engine *engine)
{
    return NO_VALUE;
}

static bool accepts_integer(Engine *engine, Value value)
{
    return is_integer(value);
}

static bool is_atom_setting(Engine *engine, Value value)
{
    return is_atom(value);
}

static bool accepts_count(Engine *engine, Value value)
{
    return is_small_integer(value) && value.integer >= 0;
}

static bool accepts_step_limit(Engine *engine, Value value)
{
    return is_named(value, "default", 0) || (is_small_integer(value) && value.integer > 0);
}

static bool accepts_arity(Engine *engine, Value value)
{
    return is_integer(value) || is_named(value, "unbounded", 0);
}

static bool accepts_list(Engine *engine, Value value)
{
    return is_nil(list_prefix(value).tail);
}

static bool accepts_atoms(Engine *engine, Value value)
{
    if (!accepts_list(engine, value))
        return false;
    while (is_cons(value) && is_atom(head_of(value)))
        value = tail_of(value);
    return is_nil(value);
}

static bool is_standard_unknown(Engine *engine, Value value)
{
    return !is_strict(engine) || !is_named(value, "trace", 0);
}

static bool is_standard_quoting(Engine *engine, Value value)
{
    return !is_strict(engine) || !is_named(value, "string", 0);
}

static struct utsname this_system(void)
{
    struct utsname system = {0};
    uname(&system);
    for (char *letter = system.sysname; *letter; letter++)
        *letter = (char)tolower((unsigned char)*letter);
    return system;
}

static Value host_type(Engine *engine)
{
    struct utsname system = this_system();
    Text text = {0};
    text_printf(&text, "%s-%s", system.machine, system.sysname);
    return atom_value(text_atom(&text));
}

static Value describe_system(const char *name)
{
    struct utsname system = this_system();
    return MAKE(name, named("unix"), named(system.sysname), empty_list());
}

static Value os_data(Engine *engine)
{
    return describe_system("os");
}

static Value platform_data(Engine *engine)
{
    return describe_system("platform");
}

static Value version_data(Engine *engine)
{
    Value numbers[3];
    char *cursor = ISOPL_VERSION;
    for (size_t i = 0; i < COUNT_OF(numbers); i++)
        numbers[i] = integer_value(strtol(cursor + (i > 0), &cursor, 10));
    return MAKE("isopl", numbers[0], numbers[1], numbers[2], integer_value(0), empty_list());
}

static void set_occurs_check(Engine *engine, Value value)
{
    if (is_named(value, "error", 0))
        forget_plans();
}

static void set_ieee_floats(Engine *engine, Value value)
{
    choose_evaluables(is_named(value, "true", 0));
}

static void set_legacy_classification(Engine *engine, Value value)
{
    legacy_classification = is_named(value, "on", 0);
}

static void set_writer_style(Engine *engine, Value value)
{
    writer_style = is_named(value, "swi", 0) ? &swi_style : &standard_style;
}

static bool accepts_input(Engine *engine, Value value)
{
    const Stream *stream = find_stream(value, false);
    return stream && is_input(stream) && !stream->binary;
}

static bool accepts_output(Engine *engine, Value value)
{
    const Stream *stream = find_stream(value, false);
    return stream && is_output(stream) && !stream->binary;
}

static Value get_user_input(Engine *engine)
{
    return stream_term(streams.user_input);
}

static void set_user_input(Engine *engine, Value value)
{
    streams.user_input = find_stream(value, false);
}

static Value get_user_output(Engine *engine)
{
    return stream_term(streams.user_output);
}

static void set_user_output(Engine *engine, Value value)
{
    streams.user_output = find_stream(value, false);
}

static Value get_user_error(Engine *engine)
{
    return stream_term(streams.user_error);
}

static void set_user_error(Engine *engine, Value value)
{
    streams.user_error = find_stream(value, false);
}

#define PRINT_OPTIONS "[quoted(true), numbervars(true), portrayed(true), max_depth(10)]."

const Flag flag_table[] = {
    {"bounded", "false true", .read_only = true, .subclause = "7.11.1.1"},
    {"max_integer", .accepts = accepts_integer, .get = no_value, .read_only = true, .subclause = "7.11.1.2"},
    {"min_integer", .accepts = accepts_integer, .get = no_value, .read_only = true, .subclause = "7.11.1.3"},
    {"integer_rounding_function", "toward_zero down", .read_only = true, .subclause = "7.11.1.4"},
    {"char_conversion", "on off", FIELD(char_conversion_off), .subclause = "7.11.2.1"},
    {"debug", "off on", .setter = BOOT_SET_DEBUG_FLAG, .subclause = "7.11.2.2"},
    {"max_arity", .accepts = accepts_arity, .initial = "unbounded.", .read_only = true,
     .subclause = "7.11.2.3"},
    {"unknown", "error fail warning trace", is_standard_unknown, FIELD(unknown), .subclause = "7.11.2.4"},
    {"double_quotes", QUOTES_NAMES, is_standard_quoting, FIELD(double_quotes), .subclause = "7.11.2.5"},

    {"occurs_check", "false true error", FIELD(occurs_check), .set = set_occurs_check},
    {"strings", BOOLEAN_NAMES, FIELD(strings), .read_only = true},
    {"protect_static_code", "true false", FIELD(opens_static_code)},
    {"check_result_lists", "true false", FIELD(takes_any_result)},
    {"error_context", "goal predicate", FIELD(short_contexts)},
    {"compile_lambdas", "false true", FIELD(compile_lambdas)},
    {"matching_rules", "false true", FIELD(matching_rules)},
    {"redefine_at", "declaration clause", FIELD(redefines_at_clause)},
    {"argv", .accepts = accepts_atoms, .initial = "[]."},
    {"dialect", .initial = "isopl.", .read_only = true},
    {"version", .initial = "'isopl " ISOPL_VERSION "'.", .read_only = true},
    {"version_data", .get = version_data, .read_only = true},
    {"system_type", "development runtime", .read_only = true},
    {"host_type", .get = host_type, .read_only = true},
    {"os_data", .get = os_data, .read_only = true},
    {"platform_data", .get = platform_data, .read_only = true},
    {"max_tagged_integer", .initial = "9223372036854775807.", .read_only = true},
    {"min_tagged_integer", .initial = "-9223372036854775808.", .read_only = true},
    {"fileerrors", "on off"},
    {"format_style", "isopl swi", FIELD(format_style)},
    {"stream_type_check", "true loose false", FIELD(stream_type_check)},

    {"syntax_errors", SYNTAX_ERRORS_NAMES, FIELD(syntax_errors)},
    {"relaxed_syntax", BOOLEAN_NAMES, FIELD(relaxed_syntax)},
    {"back_quotes", QUOTES_NAMES, FIELD(back_quotes)},
    {"writer_style", "standard swi", .set = set_writer_style},
    {"print_write_options", .accepts = accepts_list, .initial = "[portray(true), numbervars(true)]."},
    {"unknown_option", "error ignore", FIELD(ignores_unknown_options)},
    {"quoted_charset", "prolog portable", FIELD(quotes_only_ascii)},
    {"legacy_char_classification", "off on", .set = set_legacy_classification},
    {"user_input", .accepts = accepts_input, .get = get_user_input, .set = set_user_input},
    {"user_output", .accepts = accepts_output, .get = get_user_output, .set = set_user_output},
    {"user_error", .accepts = accepts_output, .get = get_user_error, .set = set_user_error},

    {"prefer_integers", "false true", FIELD(prefer_integers)},
    {"ieee_floats", "false true", FIELD(ieee_floats), .set = set_ieee_floats},
    {"evaluation", "standard operands_first", FIELD(operands_first)},
    {"number_order", "type value", FIELD(numbers_by_value)},
    {"random_generator", "splitmix mersenne_twister", FIELD(uses_twister)},
    {"float_overflow", "error infinity", FIELD(allows_overflow)},
    {"float_zero_div", "error infinity", FIELD(allows_zero_divisor)},
    {"float_undefined", "error nan", FIELD(allows_undefined)},
    {"float_underflow", "ignore error", FIELD(forbids_underflow)},
    {"float_rounding", "to_nearest", .read_only = true},
    {"float_min", .initial = "2.2250738585072014e-308.", .read_only = true},
    {"float_max", .initial = "1.7976931348623157e308.", .read_only = true},
    {"float_max_integer", .initial = "9007199254740992.0.", .read_only = true},

    {"clpfd_monotonic", "false true", FIELD(clpfd_monotonic)},
    {"clpfd_goal_expansion", "true false"},

    {"gc", "on off", .set = set_gc},
    {"gc_margin", .accepts = accepts_count, .initial = "1000.", .set = set_gc_margin},
    {"gc_trace", "off terse verbose", .set = set_gc_trace},
    {"agc_margin", .accepts = accepts_count, .initial = "10000."},

    {"max_steps", .accepts = accepts_step_limit, .initial = "default."},
    {"informational", "on off"},
    {"toplevel_print_options", .accepts = accepts_list, .initial = PRINT_OPTIONS},
    {"debugger_print_options", .accepts = accepts_list, .initial = PRINT_OPTIONS},
    {"debugging", "off trace debug zip", .setter = BOOT_SWITCH_DEBUGGER},
    {"source_info", "off on emacs"},
    {"profiling", "off on", .setter = BOOT_SET_PROFILING_FLAG},

    {"compiling", "compactcode debugcode"},
    {"discontiguous_warnings", "on off"},
    {"single_var_warnings", "on off"},
    {"redefine_warnings", "on off reject proceed suppress"},
    {"typein_module", .accepts = is_atom_setting, .initial = "user."},
    {0},
};
