/* The terminal as a device: its size, the modes of standard input, and the signals that its user sends. */
#ifndef PLATFORM_TTY_H
#define PLATFORM_TTY_H

#include "platform/signals.h"

/* 0 if the descriptor leads to no terminal, or to one that does not tell. */
size_t terminal_columns(int descriptor);
size_t terminal_rows(int descriptor);

/* Whether the terminal on standard input shows what is typed. */
bool has_echo(void);

/* From now on Ctrl-C calls the handler, and breaks off a system call that waits. */
void watch_terminal(Handler *on_control_c);

/* Whether, since the last such question, the window has changed its size, or the process has come back from a
 * Ctrl-Z that was typed while the modes were saved. Both need watch_terminal. */
bool take_resize(void);
bool take_resumption(void);

/* Between these two the modes may be changed. After watch_terminal, a signal that stops or aborts the process
 * puts them back first; for the fatal signals of signals.h the last act must. restore_modes is safe in a
 * signal handler, and does nothing unless they are saved. */
void save_modes(void);
void restore_modes(void);

/* After save_modes: keys arrive one by one, and are not shown. */
void take_single_keys(void);

#endif
