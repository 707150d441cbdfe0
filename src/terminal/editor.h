/* Lines edited with libedit, and single keys. Both need a screen. */
#ifndef TERMINAL_EDITOR_H
#define TERMINAL_EDITOR_H

#include "term/text.h"
#include "terminal/device.h"

/* Adds a line with its newline to `line` if the result is TYPED_INPUT. The others are TYPED_END and
 * TYPED_INTERRUPT. */
Typed edit_line(const char *prompt, Text *line);

/* Enters a text in the history, of this run and of later ones. */
void remember(const char *entry);

/* Keys that send an escape sequence. */
enum {
    KEY_OTHER = -1,
    KEY_LEFT = -2,
    KEY_RIGHT = -3
};

/* Shows `hint` until a key is pressed, and leaves no trace of either. The results are those of edit_line. */
Typed read_key(const char *hint, int32_t *key);

/* Makes the key just read the start of the next edited line. */
void unread_key(void);

#endif
