/* The terminal by termios(3), and its signals. */
#include "platform/features.h"

#include "platform/tty.h"

#include <errno.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <termios.h>

static Handler *volatile control_c_handler;
static struct termios usual_modes;
static SignalFlag modes_saved;
static SignalFlag resumed;
static SignalFlag resized;

static size_t terminal_extent(int descriptor, bool is_height)
{
#ifdef TIOCGWINSZ
    struct winsize size;
    if (ioctl(descriptor, TIOCGWINSZ, &size) == 0)
        return is_height ? size.ws_row : size.ws_col;
#endif
    return 0;
}

size_t terminal_columns(int descriptor)
{
    return terminal_extent(descriptor, false);
}

size_t terminal_rows(int descriptor)
{
    return terminal_extent(descriptor, true);
}

bool has_echo(void)
{
    struct termios modes;
    return tcgetattr(STDIN_FILENO, &modes) == 0 && modes.c_lflag & ECHO;
}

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

static void on_interrupt(int number)
{
    control_c_handler();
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

void watch_terminal(Handler *on_control_c)
{
    static const int leaving[] = {SIGTSTP, SIGQUIT, SIGABRT};
    control_c_handler = on_control_c;
    handle(SIGINT, on_interrupt);
#ifdef SIGWINCH
    handle(SIGWINCH, on_resize);
#endif
    for (size_t i = 0; i < sizeof leaving / sizeof *leaving; i++)
        handle(leaving[i], on_leaving);
}

static bool take_flag(SignalFlag *flag)
{
    if (!*flag)
        return false;
    *flag = false;
    return true;
}

bool take_resize(void)
{
    return take_flag(&resized);
}

bool take_resumption(void)
{
    return take_flag(&resumed);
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
