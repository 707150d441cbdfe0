/* The table of options, and the parser of the command line.
 *
 * The parser is in C because --memory-limit and --iso must be known before there is a heap for Prolog to run
 * on. Only a parser that knows every option can find them: in `--filter --iso` the second word is a value,
 * and in `./script.pl --iso` it belongs to the script.
 */
#include "builtin/primitive/command_line.h"
#include "syntax/reader.h"
#include "term/text.h"

#include <ctype.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define LEAST_MEMORY ((size_t)8 << 20)
#define MOST_MEMORY ((size_t)1 << 40)

/* ---- The options */

typedef enum {
    VALUE_NONE,
    VALUE_OPTIONAL, /* it can only follow = */
    VALUE_REQUIRED  /* it follows =, or is the next word */
} ValueRule;

typedef struct {
    const char *name; /* as in --name */
    ValueRule rule;
    const char *roles;
    const char *alias;  /* a whole word, as -g */
    const char *prefix; /* the value is joined to it, as in -L100 */
    void (*before_start)(CommandLine *line, const char *value);
    bool is_hidden; /* Prolog is not told of it, so that not even the name of a variable depends on it */
} Option;

static void set_iso(CommandLine *line, const char *value)
{
    line->iso = true;
}

static void set_direct(CommandLine *line, const char *value)
{
    line->direct = true;
}

static void set_plan_at(CommandLine *line, const char *value)
{
    char *rest;
    unsigned long call = strtoul(value, &rest, 10);
    if (!isdigit((unsigned char)*value) || *rest || call < 1 || call > LATEST_PLAN) {
        fprintf(stderr, "isopl: --plan-at needs a number from 1 to %d, not \"%s\".\n", LATEST_PLAN, value);
        exit(STATUS_ERROR);
    }
    line->plan_at = (unsigned)call;
}

/* A number of bytes, or of kibibytes, mebibytes or gibibytes with the suffix k, m or g. */
static size_t parse_size(const char *text)
{
    static const char units[] = "kmg";
    char *rest;
    double size = strtod(text, &rest);
    if (isdigit((unsigned char)*text)) {
        const char *unit = *rest ? strchr(units, tolower((unsigned char)*rest)) : NULL;
        if (unit) {
            size *= (double)(1 << 10 * (unit - units + 1));
            rest += 1 + (tolower((unsigned char)rest[1]) == 'b');
        }
        if (!*rest && size >= (double)LEAST_MEMORY && size <= (double)MOST_MEMORY)
            return (size_t)size;
    }
    fprintf(stderr, "isopl: --memory-limit needs a size from 8m to 1024g, such as 512m or 2g, not \"%s\".\n",
            text);
    exit(STATUS_ERROR);
}

static void set_memory(CommandLine *line, const char *value)
{
    line->memory_limit = parse_size(value);
}

/* The roles are Prolog text, and tell boot/toplevel/start.pl what to do with the option:
 *
 *   takes(Kind)   its value must be a count, seconds, one_of(Atoms) or optional(Kind)
 *   cumulative    it counts each time that it is given, and not only the last
 *   with(Names)   it needs one of those options
 *   without(Names) it cannot stand beside any of those
 *   setting(P)    call(P, Value), before anything else
 *   command(P)    call(P, Files, Options) is the whole run
 *   before(P)     call(P, Options), before the files are loaded; no command allows it
 *   around(P)     call(P, Goal, query(Term, Names), Options) runs each goal and query
 *
 * Whatever its roles, '$options'/1 shows an option to those who look for it. The text of --help is in
 * boot/messages/usage.pl.
 */
static const Option options[] = {
    {"goal", VALUE_REQUIRED, "cumulative", .alias = "-g"},
    {"toplevel", VALUE_REQUIRED, .alias = "-t"},
    {"quiet", VALUE_NONE, "setting('$be_quiet')", .alias = "-q"},
    {"noinfo", VALUE_NONE, "setting('$be_quiet')"},
    {"nologo", VALUE_NONE},
    {"no-init", VALUE_NONE, .alias = "-f"},
    {"source", VALUE_NONE, .alias = "-s"},
    {"restore", VALUE_REQUIRED, "before('$restore_option')", .alias = "-r"},
    {"plain", VALUE_NONE, .alias = "-tty"},
    {"optimise", VALUE_NONE, .alias = "-O"},
    {"property", VALUE_REQUIRED, "cumulative, setting('$define_property')", .prefix = "-D"},
    {"local-limit", VALUE_REQUIRED, "takes(count), setting('$limit_stack'(local))", .prefix = "-L"},
    {"global-limit", VALUE_REQUIRED, "takes(count), setting('$limit_stack'(global))", .prefix = "-G"},
    {"trail-limit", VALUE_REQUIRED, "takes(count), setting('$limit_stack'(trail))", .prefix = "-T"},
    {"iso", VALUE_NONE, .before_start = set_iso},
    {"dialect", VALUE_REQUIRED, "takes(one_of([swi])), without([iso]), setting(expects_dialect)"},
    {"literal", VALUE_NONE, "setting('$be_literal')"},
    {"direct", VALUE_NONE, .before_start = set_direct, .is_hidden = true},
    {"plan-at", VALUE_REQUIRED, .before_start = set_plan_at, .is_hidden = true},
    {"steps", VALUE_OPTIONAL, "takes(optional(one_of([json]))), around('$run_observed')"},
    {"explain", VALUE_REQUIRED, "around('$run_observed')"},
    {"max-steps", VALUE_REQUIRED, "takes(count), setting('$limit_steps')"},
    {"memory-limit", VALUE_REQUIRED, .before_start = set_memory},
    {"time-limit", VALUE_REQUIRED, "takes(seconds), setting('$limit_time')"},
    {"help", VALUE_NONE, "setting('$show_usage')", .alias = "-h"},
    {"version", VALUE_NONE, "setting('$show_version')"},
    {"test", VALUE_NONE, "command('$run_tests')"},
    {"check", VALUE_OPTIONAL, "takes(optional(one_of([text, json]))), command('$check_files')"},
    {"audit", VALUE_OPTIONAL,
     "takes(optional(one_of([text, json]))), before('$start_audit'), around('$audit_query')"},
    {"findings", VALUE_REQUIRED, "with([check, audit])"},
    {"compare", VALUE_REQUIRED, "command('$compare')"},
    {"jobs", VALUE_REQUIRED, "takes(count), with([test])"},
    {"timeout", VALUE_REQUIRED, "takes(seconds), with([test, compare])"},
    {"filter", VALUE_REQUIRED, "with([test])"},
    {"tap", VALUE_NONE, "with([test])"},
    {"junit", VALUE_REQUIRED, "with([test])"},
    {"report", VALUE_REQUIRED, "with([test])"},
    {"system", VALUE_REQUIRED, "with([test])"},
    {"systems", VALUE_REQUIRED, "cumulative, with([test, compare])"},
    {"max-answers", VALUE_REQUIRED, "takes(count), with([compare])"},
    {"json", VALUE_NONE, "with([compare])"},
    {0},
};

/* ---- From words to items */

typedef enum {
    ITEM_OPTION,
    ITEM_FILE,
    ITEM_ARGUMENT, /* for the flag argv */
    ITEM_UNKNOWN_OPTION,
    ITEM_MISSING_VALUE,
    ITEM_UNWANTED_VALUE
} ItemKind;

typedef struct Item {
    ItemKind kind;
    const char *word;
    const Option *option;
    const char *value; /* NULL if none was given */
    struct Item *next;
} Item;

typedef struct {
    char **arguments;
    char *joined; /* the words that remain of an argument that holds several, or NULL */
} Words;

static void add_item(CommandLine *line, Item item)
{
    Item *last = malloc(sizeof item);
    if (!last) {
        perror("isopl: cannot read the command line");
        exit(STATUS_ERROR);
    }
    *last = item;
    *(line->last ? &line->last->next : &line->first) = last;
    line->last = last;
}

/* NULL after the last. */
static char *next_word(Words *words)
{
    char *word = words->joined ? strtok_r(NULL, " ", &words->joined) : NULL;
    if (word)
        return word;
    words->joined = NULL;
    return *words->arguments ? *words->arguments++ : NULL;
}

/* A file that the kernel can have handed to isopl: it is executable and starts with #!. */
static bool is_script(const char *path)
{
    struct stat status;
    if (access(path, X_OK) != 0 || stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return false;
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return false;
    char start[2];
    bool marked = read(descriptor, start, sizeof start) == sizeof start && start[0] == '#' && start[1] == '!';
    close(descriptor);
    return marked;
}

/* The same for a word that may be an option. The kernel passes all the options of a #! line as one argument,
 * just before the name of the script, so such an argument is split at its spaces. */
static const char *next_word_or_option(Words *words)
{
    char *word = next_word(words);
    if (word && word[0] == '-' && strchr(word, ' ') && *words->arguments && is_script(*words->arguments))
        return strtok_r(word, " ", &words->joined);
    return word;
}

/* What follows `prefix` in `word`, or NULL if it does not start so. */
static const char *after(const char *prefix, const char *word)
{
    size_t size = strlen(prefix);
    return strncmp(word, prefix, size) == 0 ? word + size : NULL;
}

/* The option that one word names, with the value that is joined to it. */
static Item recognise(const char *word)
{
    const char *long_form = after("--", word);
    for (const Option *option = options; option->name; option++) {
        const char *rest = long_form ? after(option->name, long_form) : NULL;
        if (rest && *rest == '=')
            return (Item){ITEM_OPTION, word, option, rest + 1};
        if ((rest && !*rest) || (option->alias && strcmp(word, option->alias) == 0))
            return (Item){ITEM_OPTION, word, option};
        if (option->prefix && after(option->prefix, word))
            return (Item){ITEM_OPTION, word, option, after(option->prefix, word)};
    }
    return (Item){ITEM_UNKNOWN_OPTION, word};
}

static void read_option(CommandLine *line, const char *word, Words *words)
{
    Item item = recognise(word);
    const Option *option = item.option;
    if (option) {
        if (option->rule == VALUE_REQUIRED && !item.value)
            item.value = next_word(words);
        if (option->rule == VALUE_REQUIRED && !item.value)
            item.kind = ITEM_MISSING_VALUE;
        else if (option->rule == VALUE_NONE && item.value)
            item.kind = ITEM_UNWANTED_VALUE;
        else if (option->before_start)
            option->before_start(line, item.value);
    }
    if (item.kind != ITEM_OPTION || !item.option->is_hidden)
        add_item(line, item);
}

/* Every word that remains is for the program, but for a -- that comes first. */
static void read_arguments(CommandLine *line, const char *word, Words *words)
{
    if (word && strcmp(word, "--") == 0)
        word = next_word(words);
    for (; word; word = next_word(words))
        add_item(line, (Item){ITEM_ARGUMENT, word});
}

CommandLine read_command_line(char **arguments)
{
    CommandLine line = {.plan_at = PLAN_AT, .memory_limit = DEFAULT_LIMIT};
    Words words = {arguments};
    for (const char *word; (word = next_word_or_option(&words));) {
        if (strcmp(word, "--") == 0) {
            read_arguments(&line, word, &words);
        } else if (word[0] == '-') {
            read_option(&line, word, &words);
        } else {
            add_item(&line, (Item){ITEM_FILE, word});
            if (is_script(word)) {
                read_option(&line, "--quiet", &words);
                read_arguments(&line, next_word(&words), &words);
            }
        }
    }
    return line;
}

/* ---- From items to terms */

static Value word_term(const char *word)
{
    return atom_value(atom_from_system(word));
}

static Value given_term(const Item *item)
{
    Value word = word_term(item->word);
    if (item->kind == ITEM_UNKNOWN_OPTION)
        return MAKE("problem", MAKE("unknown_option", word));
    if (item->kind == ITEM_MISSING_VALUE)
        return MAKE("problem", MAKE("missing_value", word));
    if (item->kind == ITEM_UNWANTED_VALUE)
        return MAKE("problem", MAKE("bad_value", word, named("none"), word_term(item->value)));
    if (!item->value)
        return MAKE("bare", MAKE(item->option->name, boolean_value(true)));
    return MAKE("valued", MAKE(item->option->name, word_term(item->value)), word);
}

Value command_line_term(const CommandLine *line)
{
    ListBuilder given = {0};
    ListBuilder files = {0};
    ListBuilder argv = {0};
    for (const Item *item = line->first; item; item = item->next) {
        if (item->kind == ITEM_FILE)
            list_add(&files, word_term(item->word));
        else if (item->kind == ITEM_ARGUMENT)
            list_add(&argv, word_term(item->word));
        else
            list_add(&given, given_term(item));
    }
    return MAKE("command_line", list_finish(&given), list_finish(&files), list_finish(&argv));
}

/* '$option_names'(-Names): the names of all the options, without their dashes. */
static bool option_names(Engine *engine, const Value *args)
{
    ListBuilder names = {0};
    for (const Option *option = options; option->name; option++)
        list_add(&names, named(option->name));
    return unify(&engine->store, args[0], list_finish(&names));
}

/* '$option_roles'(+Name, -Roles): the list of that option's roles; it fails if there are none. */
static bool option_roles(Engine *engine, const Value *args)
{
    const Atom *name = require_atom(&engine->store, args[0]);
    const Option *option = options;
    while (option->name && strcmp(option->name, name->text) != 0)
        option++;
    if (!option->roles)
        return false;
    Text list = {0};
    text_printf(&list, "[%s].", option->roles);
    const char *cursor = text_string(&list);
    return unify(&engine->store, args[1], read_system_term(&engine->store, &cursor, cursor + list.size));
}

const Builtin command_line_builtins[] = {
    {"$option_names", 1, option_names},
    {"$option_roles", 2, option_roles},
    {0},
};
