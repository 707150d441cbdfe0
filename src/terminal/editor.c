/* Line editing on libedit, which is started when the first line is wanted. */
#include "terminal/editor.h"

#include "terminal/completion.h"
#include "terminal/history.h"

#include <histedit.h>
#include <langinfo.h>
#include <locale.h>
#include <string.h>
#include <wchar.h>

enum {
    ESCAPE = 27,
    LONGEST_KEY = 8,
    SEQUENCE_MILLISECONDS = 20
};

static EditLine *editor;
static History *entries;
static const char *current_prompt;
static Typed outcome;
static wchar_t last_key[LONGEST_KEY + 1];
static bool key_is_unread;

static const char *give_prompt(EditLine *unused)
{
    return current_prompt;
}

/* After Ctrl-C it gives newlines, which make libedit finish the line on the screen from any state. */
static int give_character(EditLine *unused, wchar_t *character)
{
    int32_t code = '\n';
    while (outcome == TYPED_INPUT) {
        Typed typed = await_character(&code);
        if (typed == TYPED_INPUT)
            break;
        if (typed == TYPED_RESIZE)
            el_resize(editor);
        else if (typed == TYPED_RESUME)
            el_set(editor, EL_REFRESH);
        else
            outcome = typed;
    }
    *character = code;
    return outcome != TYPED_END;
}

/* Keys that people expect from their shell, and that libedit leaves unbound. */
static void bind_keys(void)
{
    static const char *const bindings[][2] = {
        {"^I", "isopl-complete"},     {"^R", "em-inc-search-prev"}, {"^W", "ed-delete-prev-word"},
        {"\\e[1~", "ed-move-to-beg"}, {"\\e[4~", "ed-move-to-end"}, {"\\e[3~", "ed-delete-next-char"},
        {"\\e[1;5C", "em-next-word"}, {"\\e[1;5D", "ed-prev-word"},
    };
    el_set(editor, EL_ADDFN, "isopl-complete", "Complete a name", complete);
    for (size_t i = 0; i < sizeof bindings / sizeof *bindings; i++)
        el_set(editor, EL_BIND, bindings[i][0], bindings[i][1], NULL);
}

static bool start_editor(void)
{
    /* libedit drops what is not ASCII unless the locale is UTF-8. */
    if (!setlocale(LC_CTYPE, "") || strcmp(nl_langinfo(CODESET), "UTF-8") != 0)
        (void)setlocale(LC_CTYPE, "C.UTF-8");
    entries = load_history();
    editor = entries ? el_init("isopl", stdin, screen(), stderr) : NULL;
    if (!editor)
        return false;
    el_set(editor, EL_EDITOR, "emacs");
    el_set(editor, EL_PROMPT, give_prompt);
    el_set(editor, EL_GETCFN, give_character);
    el_set(editor, EL_HIST, history, entries);
    bind_keys();
    el_source(editor, NULL);
    return true;
}

Typed edit_line(const char *prompt, Text *line)
{
    if (!editor && !start_editor())
        return TYPED_END;
    if (key_is_unread)
        el_wpush(editor, last_key);
    key_is_unread = false;
    current_prompt = prompt;
    outcome = TYPED_INPUT;

    /* The modes change before the prompt appears, so that nothing typed after it is echoed twice. */
    save_modes();
    el_set(editor, EL_PREP_TERM, 1);
    int count = 0;
    const char *typed = el_gets(editor, &count);
    el_set(editor, EL_PREP_TERM, 0);
    restore_modes();

    if (outcome == TYPED_INTERRUPT)
        return outcome;
    if (!typed || count <= 0) {
        (void)fputc('\n', screen());
        (void)fflush(screen());
        return TYPED_END;
    }
    text_add_string(line, typed);
    return TYPED_INPUT;
}

void remember(const char *entry)
{
    if (entries)
        add_to_history(entries, entry);
}

static void show_hint(const char *hint, int width)
{
    bool dim = takes_colour(fileno(screen()));
    (void)fprintf(screen(), "%s%.*s%s", dim ? "\033[2m" : "", width, hint, dim ? "\033[0m" : "");
    (void)fflush(screen());
}

static void finish_escape_sequence(void)
{
    int32_t code = 0;
    for (size_t length = 1; length < LONGEST_KEY && is_input_waiting(SEQUENCE_MILLISECONDS); length++) {
        if (await_character(&code) != TYPED_INPUT)
            return;
        last_key[length] = code;
        if (length > 1 && code >= '@')
            return;
    }
}

static int32_t key_of_sequence(void)
{
    if (last_key[2] == 'D')
        return KEY_LEFT;
    return last_key[2] == 'C' ? KEY_RIGHT : KEY_OTHER;
}

/* The hint is kept within one line of the screen, so that a carriage return and spaces can take it away. */
Typed read_key(const char *hint, int32_t *key)
{
    size_t room = screen_width() - 1;
    int width = (int)(strlen(hint) < room ? strlen(hint) : room);
    save_modes();
    take_single_keys();
    show_hint(hint, width);
    Typed typed;
    while ((typed = await_character(key)) == TYPED_RESUME || typed == TYPED_RESIZE) {
        if (typed == TYPED_RESUME)
            show_hint(hint, width);
    }

    wmemset(last_key, 0, LONGEST_KEY + 1);
    if (typed == TYPED_INPUT) {
        last_key[0] = *key;
        if (*key == ESCAPE) {
            finish_escape_sequence();
            *key = key_of_sequence();
        } else if (*key == '\r') {
            *key = '\n';
        } else if (*key == CONTROL_D) {
            typed = TYPED_END;
        }
    }
    (void)fprintf(screen(), "\r%*s\r", width, "");
    (void)fflush(screen());
    restore_modes();
    return typed;
}

void unread_key(void)
{
    key_is_unread = last_key[0] != 0;
}
