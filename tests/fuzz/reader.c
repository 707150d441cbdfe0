/* Reads any bytes as Prolog text. Each term must read back from its quoted form, and each ball must be a
 * syntax error. The first byte chooses the strictness, the meaning of double quotes and the encoding. */
#include "target.h"

#include "syntax/clauses.h"
#include "syntax/reader.h"
#include "term/inspect.h"

#include <stdlib.h>

static void require_same(Store *store, Value term, const Text *text)
{
    if (!are_variants(store, term, read_term_from_text(store, text->bytes, text->size, NULL)))
        abort();
}

static void check_written_forms(void *context)
{
    Store *store = &engine.store;
    Value term = *(Value *)context;
    Text text = {0};
    text_add_term(store, &text, term, &(WriteOptions){.quoted = true});
    text_add_string(&text, " .");
    require_same(store, term, &text);

    Stream *sink = memory_sink();
    Value clause = make_binary(functor_grammar_rule, term, term);
    write_clause(store, sink, clause, &(WriteOptions){.quoted = true});
    text = memory_sink_text(sink);
    require_same(store, clause, &text);
}

static void read_one(void *source)
{
    Store *store = &engine.store;
    Reading reading = {current_syntax(store),
                       WANT_VARIABLES | WANT_LAYOUT | WANT_EXTENSIONS | WANT_CHOICES | WANT_TEXT};
    skip_layout_text(store, source);
    Value term = read_term(store, source, &reading);
    if (!is_none(term) && !attempt(store, check_written_forms, &term))
        abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0)
        return 0;
    Store *store = &engine.store;
    store->flags.iso = data[0] & 1;
    store->flags.double_quotes = (data[0] >> 1 & 3) % 3;
    Stream *source = memory_source((const char *)data + 1, size - 1);
    if (data[0] & 0x80)
        set_encoding(source, (data[0] >> 3 & 0xF) % (ENCODING_UTF_32BE + 1));
    else
        detect_encoding(source, true);
    while (!source->past_end) {
        if (!attempt(store, read_one, source) && !is_named(argument(store->ball, 0), "syntax_error", 1))
            abort();
    }
    return 0;
}
