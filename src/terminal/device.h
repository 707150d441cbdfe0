/* The terminal on standard input: its screen, Ctrl-C, and waiting for what is typed. */
#ifndef TERMINAL_DEVICE_H
#define TERMINAL_DEVICE_H

#include "platform/tty.h"
#include "term/store.h"

#include <stdio.h>

enum {
    CONTROL_D = 4 /* the key that ends the input */
};

/* What can end a wait. */
typedef enum {
    TYPED_INPUT,
    TYPED_END,
    TYPED_INTERRUPT, /* Ctrl-C, or an alarm that check_interrupt will raise */
    TYPED_RESUME,    /* the process is back from Ctrl-Z */
    TYPED_RESIZE
} Typed;

/* From now on Ctrl-C asks the engine to pause. */
void start_device(Store *store);

/* Where the terminal can be written: stdout, stderr, or NULL if neither leads to one. */
FILE *screen(void);
size_t screen_width(void);

/* The columns that a text takes on a screen. */
size_t display_width(const char *text);

/* Whether the environment speaks of a terminal that can only add text at the end, as a buffer of Emacs. */
bool is_dumb_terminal(void);

/* Whether a descriptor leads to a terminal that obeys escape codes, and to one on which colour is welcome. */
bool takes_escapes(int descriptor);
bool takes_colour(int descriptor);

/* Waits for input, and reads at most `room` bytes of it. `*size` is set only if there was some. */
Typed await_bytes(void *bytes, size_t room, size_t *size);

/* Waits for one character in UTF-8. */
Typed await_character(int32_t *code);
bool is_input_waiting(int milliseconds);

#endif
