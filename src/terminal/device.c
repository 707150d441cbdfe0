/* What the terminal shows and what is typed at it, Ctrl-C included. */
#include "terminal/device.h"

#include "platform/waiting.h"
#include "stream/encoding.h"
#include "term/accumulator.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <utf8proc.h>

static Store *interrupted_store;

/* If the engine has not seen the last Ctrl-C yet, it is inside a long built-in, which can only be aborted. */
static void on_control_c(void)
{
    bool again = take_pending(interrupted_store, PENDING_INTERRUPT);
    set_pending(interrupted_store, again ? PENDING_ABORT : PENDING_INTERRUPT);
    interrupt_computation();
}

void start_device(Store *store)
{
    interrupted_store = store;
    watch_terminal(on_control_c);
}

FILE *screen(void)
{
    if (isatty(STDOUT_FILENO))
        return stdout;
    return isatty(STDERR_FILENO) ? stderr : NULL;
}

size_t screen_width(void)
{
    size_t columns = terminal_columns(STDIN_FILENO);
    return columns > 0 ? columns : 80;
}

size_t display_width(const char *text)
{
    size_t width = 0;
    for (size_t left = strlen(text); left > 0;) {
        int32_t code = 0;
        size_t size = decode(ENCODING_UTF_8, (const unsigned char *)text, left, true, &code);
        width += (size_t)utf8proc_charwidth(code);
        text += size;
        left -= size;
    }
    return width;
}

/* Emacs names its mode in INSIDE_EMACS, as in "29.1,comint". Three modes imitate a whole terminal. */
static bool is_in_emacs_buffer(void)
{
    const char *mode = getenv("INSIDE_EMACS");
    return mode && *mode && !strstr(mode, ",term:") && !strstr(mode, "vterm") && !strstr(mode, ",eat");
}

bool is_dumb_terminal(void)
{
    const char *kind = getenv("TERM");
    return (kind && (strcmp(kind, "dumb") == 0 || strcmp(kind, "emacs") == 0)) || is_in_emacs_buffer();
}

bool takes_escapes(int descriptor)
{
    return getenv("TERM") && !is_dumb_terminal() && isatty(descriptor);
}

bool takes_colour(int descriptor)
{
    const char *refusal = getenv("NO_COLOR");
    return !(refusal && *refusal) && takes_escapes(descriptor);
}

static Typed take_signal(void)
{
    if (take_pending(interrupted_store, PENDING_INTERRUPT | PENDING_ABORT) ||
        is_interrupted(interrupted_store))
        return TYPED_INTERRUPT;
    if (take_resumption())
        return TYPED_RESUME;
    return take_resize() ? TYPED_RESIZE : TYPED_INPUT;
}

static bool has_signal(void *context)
{
    Typed *typed = context;
    *typed = take_signal();
    return *typed != TYPED_INPUT;
}

static Typed await_input(void)
{
    Typed typed = TYPED_INPUT;
    await_input_or_news(has_signal, &typed);
    return typed;
}

/* Ctrl-C discards what was typed, so the read may have to wait after all. */
Typed await_bytes(void *bytes, size_t room, size_t *size)
{
    for (;;) {
        Typed typed = await_input();
        if (typed != TYPED_INPUT)
            return typed;
        ssize_t count = read(STDIN_FILENO, bytes, room);
        if (count > 0) {
            *size = (size_t)count;
            return TYPED_INPUT;
        }
        if (count == 0 || errno != EINTR)
            return TYPED_END;
    }
}

bool is_input_waiting(int milliseconds)
{
    return look_for_input(STDIN_FILENO, milliseconds) == INPUT_READY;
}

/* Bytes are read singly, so that what is typed ahead stays with the terminal for whoever reads next. A Ctrl-D
 * that was typed ahead, while the terminal still gathered lines, arrives as NUL. */
Typed await_character(int32_t *code)
{
    static unsigned char bytes[LONGEST_CHARACTER];
    static size_t count;
    for (;;) {
        size_t size = count > 0 ? decode(ENCODING_UTF_8, bytes, count, count == sizeof bytes, code) : 0;
        if (size > 0) {
            count -= size;
            memmove(bytes, bytes + size, count);
            if (*code == 0)
                *code = CONTROL_D;
            return TYPED_INPUT;
        }
        Typed typed = await_bytes(&bytes[count], 1, &size);
        if (typed != TYPED_INPUT)
            return typed;
        count++;
    }
}
