/* Checking the streams and options of the input and output built-ins. */
#include "builtin/io.h"

#include "builtin/text/arguments.h"

#include <string.h>

Value take_target(Engine *engine, const Value **args, size_t full_arity)
{
    if (engine->builtin->functor->arity < full_arity)
        return NO_VALUE;
    require_instantiated(&engine->store, **args);
    return *(*args)++;
}

void require_stream_or_alias(Store *store, Value target)
{
    if (is_variable(target))
        instantiation_error(store);
    if (!is_none(target) && !is_atom(target) && !is_stream_term(target))
        domain_error(store, DOMAIN_STREAM_OR_ALIAS, target);
}

/* As extensions, `user` stands for `user_stream`, and current_input and current_output for those. */
static Stream *require_named_stream(Engine *engine, Value name, Stream *user_stream)
{
    require_stream_or_alias(&engine->store, name);
    Stream *stream = find_stream(name, is_strict(engine));
    if (stream)
        return stream;
    int choice = choice_of(name, "user current_input current_output");
    if (choice < 0 || is_strict(engine))
        existence_error(&engine->store, OBJECT_STREAM, name);
    return choice == 0 ? user_stream : choice == 1 ? streams.input : streams.output;
}

Stream *require_open_stream(Engine *engine, Value stream_or_alias)
{
    return require_named_stream(engine, stream_or_alias, streams.user_output);
}

static _Noreturn void refuse(Engine *engine, Direction direction, ObjectType type, Value target,
                             const Stream *stream)
{
    permission_error(&engine->store, direction == FOR_INPUT ? OPERATION_INPUT : OPERATION_OUTPUT, type,
                     is_none(target) ? stream_term(stream) : target);
}

Stream *require_stream_for(Engine *engine, Value target, Direction direction)
{
    bool input = direction == FOR_INPUT;
    if (is_none(target))
        return input ? streams.input : streams.output;
    Stream *stream = require_named_stream(engine, target, input ? streams.user_input : streams.user_output);
    if (!(input ? is_input(stream) : is_output(stream)))
        refuse(engine, direction, OBJECT_STREAM, target, stream);
    return stream;
}

/* Whether the flag stream_type_check lets a stream be used as one of the other type. */
static bool may_mix_types(const Store *store, const Stream *stream)
{
    if (stream->mode >= IO_READ_WRITE || (is_output(stream) && is_kept_in_memory(stream)))
        return false;
    if (store->flags.stream_type_check == TYPE_CHECK_LOOSE)
        return stream->encoding == ENCODING_LATIN_1;
    return store->flags.stream_type_check == TYPE_CHECK_FALSE;
}

static Stream *require_ready(Engine *engine, Value target, Direction direction, bool binary)
{
    Stream *stream = require_stream_for(engine, target, direction);
    if (stream->binary != binary && !may_mix_types(&engine->store, stream))
        refuse(engine, direction, binary ? OBJECT_TEXT_STREAM : OBJECT_BINARY_STREAM, target, stream);
    if (direction == FOR_INPUT && stream->past_end) {
        if (stream->eof_action == EOF_ERROR)
            refuse(engine, direction, OBJECT_PAST_END_OF_STREAM, target, stream);
        stream->past_end = stream->eof_action != EOF_RESET;
    }
    return stream;
}

Stream *require_text_output(Engine *engine, Value target)
{
    return require_ready(engine, target, FOR_OUTPUT, false);
}

Stream *require_binary_output(Engine *engine, Value target)
{
    return require_ready(engine, target, FOR_OUTPUT, true);
}

Stream *require_text_input(Engine *engine, Value target)
{
    return require_ready(engine, target, FOR_INPUT, false);
}

Stream *require_binary_input(Engine *engine, Value target)
{
    return require_ready(engine, target, FOR_INPUT, true);
}

/* ---- Stream positions (7.10.2.8) */

enum {
    POSITION_COUNTS = 4
};

static Functor *position_functor(void)
{
    static Functor *functor;
    if (!functor)
        functor = functor_named(atom_named("$stream_position"), POSITION_COUNTS);
    return functor;
}

bool unify_new_stream(Store *store, Value term, Stream *stream)
{
    require_variable(store, term);
    add_stream(stream);
    return unify(store, term, stream_term(stream));
}

Value position_term(Position position)
{
    return make_term(position_functor(),
                     (Value[]){integer_value(position.bytes), integer_value(position.characters),
                               integer_value(position.lines), integer_value(position.column)});
}

Position require_position(Store *store, Value term)
{
    int64_t counts[POSITION_COUNTS];
    require_instantiated(store, term);
    for (size_t i = 0; i < POSITION_COUNTS; i++) {
        Value count = has_functor(term, position_functor()) ? argument(term, i) : NO_VALUE;
        if (!is_small_integer(count) || count.integer < 0 || count.integer > INT64_MAX / 4)
            domain_error(store, DOMAIN_STREAM_POSITION, term);
        counts[i] = count.integer;
    }
    return (Position){counts[0], counts[1], counts[2], counts[3]};
}

/* ---- Options */

int choice_of(Value term, const char *choices)
{
    for (int index = 0; is_atom(term) && *choices; index++) {
        size_t size = strcspn(choices, " ");
        if (size == term.atom->size && memcmp(choices, term.atom->text, size) == 0)
            return index;
        choices += size + (choices[size] == ' ');
    }
    return -1;
}

Value nth_choice(const char *choices, int index)
{
    for (; index > 0; index--)
        choices += strcspn(choices, " ") + 1;
    return atom_value(intern(choices, strcspn(choices, " ")));
}

void require_instantiated_options(Store *store, Value options)
{
    ListPrefix prefix = list_prefix(options);
    require_instantiated(store, prefix.tail);
    for (; is_nil(prefix.tail) && is_cons(options); options = tail_of(options))
        require_instantiated(store, head_of(options));
}

static bool fits(Store *store, const Option *row, Value *value)
{
    if (row->choices || row->accepts)
        require_instantiated(store, *value);
    if (!row->choices)
        return !row->accepts || row->accepts(store, *value);
    *value = integer_value(choice_of(*value, row->choices));
    return value->integer >= 0;
}

size_t require_option(Engine *engine, Value option, const Option *table, ValidDomain domain, Value *value)
{
    const Atom *name = is_compound(option) && arity_of(option) == 1 ? name_of(option) : NULL;
    for (const Option *row = table; name && row->name; row++) {
        if (row->name[0] != name->text[0] || !is_named(option, row->name, 1))
            continue;
        *value = argument(option, 0);
        if ((!row->extension || !is_strict(engine)) && fits(&engine->store, row, value))
            return row - table;
    }
    domain_error(&engine->store, domain, option);
}

static Value in_standard_form(Value option)
{
    if (is_atom(option))
        return MAKE(option.atom->text, boolean_value(true));
    if (has_functor(option, functor_equal) && is_atom(argument(option, 0)))
        option = MAKE(argument(option, 0).atom->text, argument(option, 1));
    int truth = is_compound(option) && arity_of(option) == 1 ? choice_of(argument(option, 0), "off on") : -1;
    return truth < 0 ? option : MAKE(name_of(option)->text, boolean_value(truth));
}

static void require_choice(Store *store, const Option *row, Value value)
{
    if (!row->choices || is_variable(value) || choice_of(value, row->choices) >= 0)
        return;
    if (strcmp(row->choices, BOOLEAN_NAMES) == 0)
        named_type_error(store, "bool", value);
    named_domain_error(store, row->name, value);
}

Value known_options(Store *store, Value options, const Option *table)
{
    if (!store->flags.ignores_unknown_options)
        return options;
    ListBuilder known = {0};
    for (; is_cons(options); options = tail_of(options)) {
        Value option = in_standard_form(head_of(options));
        const Option *row = table;
        while (row->name && !is_named(option, row->name, 1))
            row++;
        if (row->name) {
            require_choice(store, row, argument(option, 0));
            list_add(&known, option);
        } else if (!is_compound(head_of(options)) || arity_of(option) != 1) {
            named_type_error(store, "option", head_of(options));
        }
    }
    return list_finish(&known);
}

bool accepts_atom(Store *store, Value argument)
{
    return is_atom(argument);
}

bool accepts_natural(Store *store, Value argument)
{
    return is_small_integer(argument) && argument.integer >= 0;
}

/* ---- Hooks, and text as a result */

bool has_portray_hook(void)
{
    const Procedure *record = find_record(user_module, functor_named(atom_named("portray"), 1));
    return record && (is_defined(record) || record->import);
}

bool is_text_result(Value term)
{
    return is_named(term, "atom", 1) || is_named(term, "string", 1) || is_named(term, "codes", 1) ||
           is_named(term, "codes", 2) || is_named(term, "chars", 1) || is_named(term, "chars", 2);
}

Stream *require_sink(Engine *engine, Value sink)
{
    if (is_compound(sink) && is_text_result(sink))
        return NULL;
    bool may_be_stream = is_none(sink) || is_variable(sink) || is_atom(sink) || is_stream_term(sink);
    if (!may_be_stream && engine->store.flags.format_style == FORMAT_SWI)
        named_type_error(&engine->store, "output", sink);
    return require_text_output(engine, sink);
}

bool unify_text_result(Store *store, Value result, const Text *text)
{
    if (is_named(result, "atom", 1))
        return unify(store, argument(result, 0), atom_value(text_atom(text)));
    if (is_named(result, "string", 1))
        return unify_string(store, argument(result, 0), text_atom(text));
    bool as_codes = is_named(result, "codes", arity_of(result));
    ListBuilder list = {0};
    for (const char *cursor = text->bytes; cursor && cursor < text->bytes + text->size;) {
        int32_t code = next_code(&cursor);
        list_add(&list, as_codes ? integer_value(code) : atom_value(character_atom(code)));
    }
    Value tail = arity_of(result) == 2 ? argument(result, 1) : empty_list();
    return unify(store, argument(result, 0), list_finish_with(&list, tail));
}
