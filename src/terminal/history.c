/* The user's own files, in the folders that the XDG Base Directory Specification gives.
 *
 * The history file has one entry to a line, with \n for a newline and \\ for a backslash. Entries are
 * appended as they are made, so that several runs at once lose none; libedit's own way to save replaces the
 * whole file.
 */
#include "terminal/history.h"

#include "platform/processes.h"
#include "term/text.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    ENTRIES_KEPT = 1000
};

static char *user_file(const char *variable, const char *usual_folder, const char *name)
{
    const char *folder = getenv(variable);
    const char *home = getenv("HOME");
    Text path = {0};
    if (folder && *folder == '/')
        text_printf(&path, "%s/isopl/%s", folder, name);
    else if (home && *home)
        text_printf(&path, "%s/%s/isopl/%s", home, usual_folder, name);
    return path.bytes;
}

const char *find_configuration_file(const char *name)
{
    const char *path = user_file("XDG_CONFIG_HOME", ".config", name);
    return path && access(path, F_OK) == 0 ? path : NULL;
}

static char *history_file(void)
{
    return user_file("XDG_STATE_HOME", ".local/state", "history");
}

static void make_folders(char *path)
{
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, S_IRWXU);
        *slash = '/';
    }
}

static void encode_entry(const char *entry, Text *lines)
{
    for (; *entry; entry++) {
        if (*entry == '\n' || *entry == '\\')
            text_add_string(lines, *entry == '\n' ? "\\n" : "\\\\");
        else
            text_add_bytes(lines, entry, 1);
    }
    text_add_code(lines, '\n');
}

/* Gives valid UTF-8, since libedit stops at an entry that is not, and so hides all before it. NULs, which a
 * crash can leave in a file, are dropped. */
static const char *decode_entry(char *line, size_t size)
{
    char *to = line;
    for (const char *from = line; from < line + size && *from != '\n'; from++) {
        if (from[0] == '\\' && (from[1] == 'n' || from[1] == '\\'))
            *to++ = *++from == 'n' ? '\n' : '\\';
        else if (*from)
            *to++ = *from;
    }
    *to = '\0';
    return atom_from_system(line)->text;
}

static bool write_lines(const char *path, int how, const Text *lines)
{
    int descriptor = open(path, O_WRONLY | O_CREAT | O_CLOEXEC | how, S_IRUSR | S_IWUSR);
    if (descriptor < 0)
        return false;
    bool written = write(descriptor, lines->bytes, lines->size) == (ssize_t)lines->size;
    return close(descriptor) == 0 && written;
}

static void append_entry(const char *path, const char *entry)
{
    Text line = {0};
    encode_entry(entry, &line);
    write_lines(path, O_APPEND, &line);
}

static void shorten_file(const char *path, History *entries)
{
    Text lines = {0};
    HistEvent event;
    for (int step = H_LAST; history(entries, &event, step) == 0; step = H_PREV)
        encode_entry(event.str, &lines);
    Text draft = {0};
    text_printf(&draft, "%s.%ld", path, (long)own_process_id());
    if (!write_lines(draft.bytes, O_TRUNC, &lines) || rename(draft.bytes, path) != 0)
        unlink(draft.bytes);
}

History *load_history(void)
{
    const char *path = history_file();
    History *entries = history_init();
    if (!entries)
        return NULL;
    HistEvent event;
    history(entries, &event, H_SETSIZE, ENTRIES_KEPT);
    history(entries, &event, H_SETUNIQUE, 1);
    FILE *file = path ? fopen(path, "re") : NULL;
    if (!file)
        return entries;

    char *line = NULL;
    size_t capacity = 0;
    size_t count = 0;
    bool is_unfinished = false;
    for (ssize_t size; (size = getline(&line, &capacity, file)) > 0; count++) {
        is_unfinished = line[size - 1] != '\n';
        const char *entry = decode_entry(line, (size_t)size);
        if (*entry)
            history(entries, &event, H_ENTER, entry);
    }
    free(line);
    (void)fclose(file);
    if (is_unfinished)
        append_entry(path, "");
    if (count / 2 > ENTRIES_KEPT)
        shorten_file(path, entries);
    return entries;
}

void add_to_history(History *entries, const char *entry)
{
    HistEvent event;
    char *path = history_file();
    if (history(entries, &event, H_ENTER, entry) <= 0 || !path)
        return;
    make_folders(path);
    append_entry(path, entry);
}
