/* The digest for library(md5), which libmd computes. */
#include "builtin/text/arguments.h"
#include "engine/builtin.h"

#include <md5.h>

static void add_octets(Store *store, MD5_CTX *context, const Atom *text)
{
    for (const char *cursor = text->text; cursor < text->text + text->size;) {
        int32_t code = next_code(&cursor);
        if (code > UINT8_MAX)
            raise_error(store, MAKE("representation_error", named("encoding")));
        MD5Update(context, &(uint8_t){(uint8_t)code}, 1);
    }
}

/* '$md5'(+Text, +Encoding, -Hash): Encoding is utf8 or octet, and Hash an atom of hexadecimal digits. */
static bool md5(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const Atom *text = require_text(store, args[0], FROM_TEXT, "text");
    MD5_CTX context;
    MD5Init(&context);
    if (is_this_atom(args[1], atom_named("octet")))
        add_octets(store, &context, text);
    else
        MD5Update(&context, (const uint8_t *)text->text, text->size);
    char digits[MD5_DIGEST_STRING_LENGTH];
    return unify(store, args[2], named(MD5End(&context, digits)));
}

const Builtin digest_primitives[] = {
    {"$md5", 3, md5},
    {0},
};
