/* Waiting by poll(2) and pselect(2). */
#include "platform/features.h"

#include "platform/waiting.h"

#include <assert.h>
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <sys/select.h>

enum {
    FOREVER = -1
};

static int poll_one(int descriptor, short events, int milliseconds)
{
    return poll(&(struct pollfd){.fd = descriptor, .events = events}, 1, milliseconds);
}

void await_readable(int descriptor)
{
    poll_one(descriptor, POLLIN, FOREVER);
}

void await_writable(int descriptor)
{
    poll_one(descriptor, POLLOUT, FOREVER);
}

InputState look_for_input(int descriptor, int milliseconds)
{
    int ready = poll_one(descriptor, POLLIN, milliseconds);
    return ready > 0 ? INPUT_READY : ready == 0 ? INPUT_ABSENT : INPUT_UNKNOWN;
}

void await_any(Awaited *awaited, size_t count, int milliseconds)
{
    assert(count <= MOST_AWAITED);
    struct pollfd polled[MOST_AWAITED];
    for (size_t i = 0; i < count; i++)
        polled[i] = (struct pollfd){.fd = awaited[i].descriptor, .events = POLLIN};
    poll(polled, count, milliseconds);
    for (size_t i = 0; i < count; i++)
        awaited[i].is_ready = polled[i].revents != 0;
}

/* Unblocks signals and starts to wait in one step. True if one of them ends the wait. */
static bool is_woken_by_signal(const sigset_t *mask)
{
    fd_set input;
    FD_ZERO(&input);
    FD_SET(STDIN_FILENO, &input);
    return pselect(STDIN_FILENO + 1, &input, NULL, NULL, NULL, mask) < 0 && errno == EINTR;
}

void await_input_or_news(bool (*has_news)(void *context), void *context)
{
    sigset_t all;
    sigset_t usual;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &usual);
    while (!has_news(context) && is_woken_by_signal(&usual))
        continue;
    sigprocmask(SIG_SETMASK, &usual, NULL);
}
