/* Signals: what a handler is, and keeping signals out of work that they must not break.
 *
 * The signals of the timers are in timers.h, and those of the terminal in tty.h. */
#ifndef PLATFORM_SIGNALS_H
#define PLATFORM_SIGNALS_H

#include "platform/waiting.h"

/* Called for a signal, between any two instructions. So it may set a SignalFlag or an atomic variable, and
 * call only what is said to be safe in a signal handler. */
typedef void Handler(void);
typedef volatile int SignalFlag;

/* At the start: undoes what a parent may have done to the signals that isopl relies on. Any other that the
 * parent had ignored, as nohup(1) does, stays ignored. */
void claim_signals(void);

/* Before this process becomes another program: each signal gets the action that it had at the start. */
void give_back_signals(void);

/* Calls `start`, which starts libgc, and takes back the signals that it chooses for stopping other threads.
 * No other thread uses the heap, and one of those signals tells that the limit on CPU time is reached. */
void start_collector(void (*start)(void));

/* From now on a write to a pipe with no reader, or beyond the limit on the size of files, fails with an errno
 * value and does not end the process. Commands that isopl runs are not affected. */
void let_writes_fail(void);

/* ---- Interruptions: Ctrl-C and the alarm, the two signals whose handlers may end a goal */

typedef unsigned HeldInterruptions;

/* An interruption that comes between these two waits for the second. Pairs may be nested. */
HeldInterruptions hold_interruptions(void);
void release_interruptions(HeldInterruptions held);

/* An interruption is held while its own handler runs. A handler that leaves by longjmp calls this first. */
void release_all_interruptions(void);

/* ---- Fatal signals: Ctrl-C, a hang-up, a request to terminate, and the limit on CPU time. The process dies
 * of one as it would with no handler, but has a few seconds to put things in order. */

/* From now on a fatal signal calls `act` first, which is a handler. watch_terminal takes Ctrl-C from it. */
void set_last_act(void (*act)(int number));

/* As await_any. But if a fatal signal comes, it calls `clean_up`, and then the process dies of that signal.
 */
void await_any_or_die(Awaited *awaited, size_t count, int milliseconds, void (*clean_up)(void));

/* Between these two, a fatal signal that comes outside that wait acts at the next one. A second Ctrl-C acts
 * at once. */
void defer_fatal_signals(void);
void stop_deferring_fatal_signals(void);

#endif
