/* Finding files that were named under a Latin-1 locale. */
#include "stream/path.h"
#include "term/text.h"

#include <string.h>
#include <sys/stat.h>

static bool exists(Text *path)
{
    struct stat status;
    return lstat(text_string(path), &status) == 0;
}

/* False if some character has no code in Latin-1. */
static bool add_latin_1(Text *path, const char *part, const char *end)
{
    while (part < end) {
        int32_t code = next_code(&part);
        if (code > 0xFF)
            return false;
        text_add_bytes(path, &(char){(char)code}, 1);
    }
    return true;
}

static void add_part(Text *path, const char *part, size_t size)
{
    size_t start = path->size;
    text_add_bytes(path, part, size);
    if (exists(path))
        return;
    path->size = start;
    if (add_latin_1(path, part, part + size) && exists(path))
        return;
    path->size = start;
    text_add_bytes(path, part, size);
}

const char *system_path(const Atom *path)
{
    if (path->size == path->character_count)
        return path->text;
    Text found = {0};
    for (const char *part = path->text; *part;) {
        size_t size = 1 + strcspn(part + 1, "/");
        add_part(&found, part, size);
        part += size;
    }
    return text_string(&found);
}
