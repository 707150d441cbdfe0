/* The terminal's modes and signals. */
#include "terminal/device.h"

#include "stream/encoding.h"
#include "term/accumulator.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>
#include <utf8proc.h>

static Store *interrupted_store;
static struct termios usual_modes;
static volatile sig_atomic_t modes_saved;
static volatile sig_atomic_t resumed;
static volatile sig_atomic_t resized;

/* A signal that the parent process had ignored, as nohup does, stays ignored. Only Ctrl-C breaks off a
 * system call that waits. */
static void handle(int number, void (*handler)(int))
{
    struct sigaction action;
    if (sigaction(number, NULL, &action) != 0 || action.sa_handler == SIG_IGN)
        return;
    action = (struct sigaction){.sa_handler = handler, .sa_flags = number == SIGINT ? 0 : SA_RESTART};
    sigaction(number, &action, NULL);
}

/* If the engine has not seen the last Ctrl-C yet, it is inside a long built-in, which can only be aborted. */
static void on_interrupt(int number)
{
    bool again = take_pending(interrupted_store, PENDING_INTERRUPT);
    set_pending(interrupted_store, again ? PENDING_ABORT : PENDING_INTERRUPT);
    interrupt_computation();
}

static void on_resize(int number)
{
    resized = true;
}

/* Takes the signal's default action with the usual modes. Only a stop comes back from that. */
static void on_leaving(int number)
{
    int saved_errno = errno;
    struct termios current;
    bool changed = modes_saved && tcgetattr(STDIN_FILENO, &current) == 0;
    if (changed)
        tcsetattr(STDIN_FILENO, TCSANOW, &usual_modes);

    sigset_t this_signal;
    sigemptyset(&this_signal);
    sigaddset(&this_signal, number);
    handle(number, SIG_DFL);
    sigprocmask(SIG_UNBLOCK, &this_signal, NULL);
    (void)raise(number);
    handle(number, on_leaving);

    if (changed) {
        tcsetattr(STDIN_FILENO, TCSANOW, &current);
        resumed = true;
    }
    errno = saved_errno;
}

void start_device(Store *store)
{
    static const int leaving[] = {SIGTSTP, SIGTERM, SIGHUP, SIGQUIT, SIGABRT};
    interrupted_store = store;
    handle(SIGINT, on_interrupt);
    handle(SIGWINCH, on_resize);
    for (size_t i = 0; i < sizeof leaving / sizeof *leaving; i++)
        handle(leaving[i], on_leaving);
}

FILE *screen(void)
{
    if (isatty(STDOUT_FILENO))
        return stdout;
    return isatty(STDERR_FILENO) ? stderr : NULL;
}

size_t screen_width(void)
{
    struct winsize size;
    return ioctl(STDIN_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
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

bool takes_colour(int descriptor)
{
    const char *refusal = getenv("NO_COLOR");
    const char *kind = getenv("TERM");
    return !(refusal && *refusal) && kind && strcmp(kind, "dumb") != 0 && isatty(descriptor);
}

void save_modes(void)
{
    modes_saved = tcgetattr(STDIN_FILENO, &usual_modes) == 0;
}

void restore_modes(void)
{
    if (modes_saved)
        tcsetattr(STDIN_FILENO, TCSANOW, &usual_modes);
    modes_saved = false;
}

void take_single_keys(void)
{
    struct termios modes = usual_modes;
    modes.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
    modes.c_cc[VMIN] = 1;
    modes.c_cc[VTIME] = 0;
    if (modes_saved)
        tcsetattr(STDIN_FILENO, TCSANOW, &modes);
}

static Typed take_signal(void)
{
    if (take_pending(interrupted_store, PENDING_INTERRUPT | PENDING_ABORT) ||
        is_interrupted(interrupted_store))
        return TYPED_INTERRUPT;
    if (resumed) {
        resumed = false;
        return TYPED_RESUME;
    }
    if (resized) {
        resized = false;
        return TYPED_RESIZE;
    }
    return TYPED_INPUT;
}

/* Signals get through only inside ppoll, so none can slip in between looking for one and waiting. */
static Typed await_input(void)
{
    sigset_t all;
    sigset_t usual;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &usual);
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    Typed typed;
    do
        typed = take_signal();
    while (typed == TYPED_INPUT && ppoll(&input, 1, NULL, &usual) < 0 && errno == EINTR);
    sigprocmask(SIG_SETMASK, &usual, NULL);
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
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    return poll(&input, 1, milliseconds) > 0;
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
                *code = CEOF;
            return TYPED_INPUT;
        }
        Typed typed = await_bytes(&bytes[count], 1, &size);
        if (typed != TYPED_INPUT)
            return typed;
        count++;
    }
}
