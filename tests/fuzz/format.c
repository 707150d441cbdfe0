/* Gives format/3 any control text. Each byte before the first new line picks one of a few harmless arguments;
 * the rest is the text. Nothing but error/2 may be thrown. */
#include "target.h"

#include "syntax/reader.h"

#include <stdlib.h>
#include <string.h>

static const char samples[] =
    "samples(0, 1, -1, 3, 16, 97, 955, 55296, 9223372036854775807, -9223372036854775808,"
    "123456789012345678901234567890, 0.5, -1.0e308, 5.0e-324, '', 'a b', [], \"text\","
    "[a|_], _, f(X, '$VAR'(1), X), 1/0, nl, fail, [quoted(true), max_depth(2)])";

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Store *store = &engine.store;
    const uint8_t *line_end = memchr(data, '\n', size);
    if (!line_end)
        return -1;
    Value choices = read_term_from_text(store, samples, strlen(samples), NULL);
    ListBuilder arguments = {0};
    for (const uint8_t *byte = data; byte < line_end; byte++)
        list_add(&arguments, argument(choices, *byte % arity_of(choices)));
    Stream *rest = memory_source((const char *)line_end + 1, data + size - line_end - 1);
    Text control = {0};
    add_buffered_text(rest, 0, INT64_MAX, &control);

    Value format = MAKE("format", MAKE("atom", new_variable(store)), atom_value(text_atom(&control)),
                        list_finish(&arguments));
    if (!throws_only_errors(format))
        abort();
    return 0;
}
