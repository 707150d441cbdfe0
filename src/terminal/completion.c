/* Completion. The text before the cursor tells which kind of name is being typed. */
#include "terminal/completion.h"

#include "term/list.h"
#include "term/text.h"
#include "terminal/device.h"

#include <ctype.h>
#include <dirent.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum {
    MOST_LISTED = 120
};

/* Names are on malloc: an error must not be raised through libedit. */
typedef struct {
    char **names;
    size_t count;
} Names;

static Names predicate_names;
static Names flag_names;

static void add_name(Names *set, const char *name, const char *suffix)
{
    char **grown = realloc(set->names, (set->count + 1) * sizeof *grown);
    if (!grown)
        return;
    set->names = grown;
    size_t size = strlen(name) + strlen(suffix) + 1;
    char *whole = malloc(size);
    if (!whole)
        return;
    snprintf(whole, size, "%s%s", name, suffix);
    set->names[set->count++] = whole;
}

static void clear_names(Names *set)
{
    for (size_t i = 0; i < set->count; i++)
        free(set->names[i]);
    free(set->names);
    *set = (Names){0};
}

static void copy_names(Names *set, Value list)
{
    clear_names(set);
    for (; is_cons(list); list = tail_of(list)) {
        if (is_atom(head_of(list)))
            add_name(set, head_of(list).atom->text, "");
    }
}

void set_known_names(Value predicates, Value flags)
{
    copy_names(&predicate_names, predicates);
    copy_names(&flag_names, flags);
}

static bool is_name_byte(char byte)
{
    return isalnum((unsigned char)byte) || byte == '_' || (unsigned char)byte >= 0x80;
}

static bool starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

static bool is_letter_digit_token(const char *name)
{
    if (isupper((unsigned char)*name) || isdigit((unsigned char)*name) || *name == '_')
        return false;
    while (is_name_byte(*name))
        name++;
    return *name == '\0';
}

static void match_names(const Names *known, const char *typed, Names *matches)
{
    for (size_t i = 0; i < known->count; i++) {
        if (starts_with(known->names[i], typed) && is_letter_digit_token(known->names[i]))
            add_name(matches, known->names[i], "");
    }
}

/* In quotes any file will do. Outside them it must be a source file, whose name needs no .pl and no quotes.
 */
static void match_file(DIR *folder, char *name, bool quoted, Names *matches)
{
    struct stat status;
    char *dot = strrchr(name, '.');
    if (quoted) {
        bool is_folder = fstatat(dirfd(folder), name, &status, 0) == 0 && S_ISDIR(status.st_mode);
        add_name(matches, name, is_folder ? "/" : "");
    } else if (dot && strcmp(dot, ".pl") == 0) {
        *dot = '\0';
        if (is_letter_digit_token(name))
            add_name(matches, name, "");
    }
}

/* Returns the last part of the path, which is what the matches start with. */
static const char *match_files(const char *path, bool quoted, Names *matches)
{
    const char *slash = strrchr(path, '/');
    const char *typed = slash ? slash + 1 : path;
    const char *home = starts_with(path, "~/") ? getenv("HOME") : NULL;
    const char *from = home ? path + 1 : path;
    char place[PATH_MAX];
    int size = snprintf(place, sizeof place, "%s%.*s.", home ? home : "", (int)(typed - from), from);
    DIR *folder = size > 0 && size < PATH_MAX ? opendir(place) : NULL;
    if (!folder)
        return typed;
    for (struct dirent *entry; (entry = readdir(folder));) {
        if (starts_with(entry->d_name, typed) && (*typed || entry->d_name[0] != '.'))
            match_file(folder, entry->d_name, quoted, matches);
    }
    closedir(folder);
    return typed;
}

/* The text after a quote that is still open, or NULL. */
static const char *open_quotation(const char *line)
{
    const char *start = NULL;
    for (const char *at = line; *at; at++) {
        if (start && *at == '\\' && at[1])
            at++;
        else if (start && *at == start[-1])
            start = NULL;
        else if (!start && (*at == '"' || (*at == '\'' && (at == line || at[-1] != '0'))))
            start = at + 1;
    }
    return start;
}

static bool follows(const char *line, const char *word, const char *opening)
{
    while (word > line && word[-1] == ' ')
        word--;
    size_t size = strlen(opening);
    return (size_t)(word - line) >= size && strncmp(word - size, opening, size) == 0;
}

static bool is_file_position(const char *line, const char *word)
{
    static const char *const loaders[] = {"consult(",    "consult([",   "compile(",
                                          "load_files(", "use_module(", "ensure_loaded("};
    for (size_t i = 0; i < sizeof loaders / sizeof *loaders; i++) {
        if (follows(line, word, loaders[i]))
            return true;
    }
    return line[strspn(line, " ")] == '[' && !strchr(line, ']');
}

/* Returns the part of the line that the matches start with, or NULL if no name is being typed. */
static const char *find_matches(const char *line, Names *matches)
{
    const char *quotation = open_quotation(line);
    if (quotation)
        return match_files(quotation, true, matches);
    const char *word = line + strlen(line);
    while (word > line && is_name_byte(word[-1]))
        word--;
    if (is_file_position(line, word))
        return match_files(word, false, matches);
    if (follows(line, word, "prolog_flag("))
        match_names(&flag_names, word, matches);
    else if (*word)
        match_names(&predicate_names, word, matches);
    else
        return NULL;
    return word;
}

static int compare_names(const void *left, const void *right)
{
    return strcmp(*(char *const *)left, *(char *const *)right);
}

static void sort_names(Names *set)
{
    qsort(set->names, set->count, sizeof *set->names, compare_names);
    size_t kept = 1;
    for (size_t i = 1; i < set->count; i++) {
        if (strcmp(set->names[i], set->names[kept - 1]) == 0)
            free(set->names[i]);
        else
            set->names[kept++] = set->names[i];
    }
    set->count = kept;
}

/* In whole characters. */
static size_t common_size(const char *first, const char *last)
{
    size_t size = 0;
    while (first[size] && first[size] == last[size])
        size++;
    while (size > 0 && ((unsigned char)first[size] & 0xC0) == 0x80)
        size--;
    return size;
}

static void list_names(const Names *set)
{
    size_t count = set->count < MOST_LISTED ? set->count : MOST_LISTED;
    size_t width = 0;
    for (size_t i = 0; i < count; i++) {
        if (display_width(set->names[i]) + 2 > width)
            width = display_width(set->names[i]) + 2;
    }
    size_t columns = width > 0 && screen_width() > width ? screen_width() / width : 1;
    for (size_t i = 0; i < count; i++) {
        if (i % columns == 0)
            (void)fputc('\n', screen());
        else
            (void)fprintf(screen(), "%*s", (int)(width - display_width(set->names[i - 1])), "");
        for (const char *at = set->names[i]; *at; at++)
            (void)fputc(iscntrl((unsigned char)*at) ? '?' : *at, screen());
    }
    (void)fputs(count < set->count ? "\n...\n" : "\n", screen());
}

static unsigned char offer(EditLine *editor, const char *typed, Names *matches)
{
    sort_names(matches);
    char *first = matches->names[0];
    size_t size = common_size(first, matches->names[matches->count - 1]);
    if (size > strlen(typed)) {
        first[size] = '\0';
        el_insertstr(editor, first + strlen(typed));
    } else if (matches->count > 1) {
        list_names(matches);
        el_set(editor, EL_REFRESH);
    }
    return CC_REFRESH;
}

unsigned char complete(EditLine *editor, int key)
{
    const LineInfo *info = el_line(editor);
    char *line = strndup(info->buffer, (size_t)(info->cursor - info->buffer));
    if (!line)
        return CC_ERROR;
    Names matches = {0};
    const char *typed = find_matches(line, &matches);
    unsigned char result = CC_REFRESH_BEEP;
    if (!typed)
        result = el_insertstr(editor, "    ") == 0 ? CC_REFRESH : CC_ERROR;
    else if (matches.count > 0)
        result = offer(editor, typed, &matches);
    clear_names(&matches);
    free(line);
    return result;
}
