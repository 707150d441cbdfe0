/* Waiting for descriptors. One is ready when a read or a write would not wait, even if it would only report
 * the end or an error. A signal that has a handler ends a wait early. */
#ifndef PLATFORM_WAITING_H
#define PLATFORM_WAITING_H

#include <stdbool.h>
#include <stddef.h>

void await_readable(int descriptor);
void await_writable(int descriptor);

typedef enum {
    INPUT_READY,
    INPUT_ABSENT, /* the time has passed */
    INPUT_UNKNOWN /* a signal came first */
} InputState;

/* Waits at most so long, which may be 0. */
InputState look_for_input(int descriptor, int milliseconds);

enum {
    MOST_AWAITED = 128
};

typedef struct {
    int descriptor; /* -1 is never ready */
    bool is_ready;
} Awaited;

/* Waits at most so long until some of at most MOST_AWAITED can be read, and sets `is_ready` in each. */
void await_any(Awaited *awaited, size_t count, int milliseconds);

/* Waits for standard input, unless `has_news` returns true. That is asked before the wait and after each
 * signal, and no signal can slip in between its answer and the wait. */
void await_input_or_news(bool (*has_news)(void *context), void *context);

#endif
