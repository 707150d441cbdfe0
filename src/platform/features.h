/* What this host offers beyond POSIX. Private to this folder, whose .c files include it first.
 *
 * The rest of isopl is ISO C, with the files and folders of POSIX. All else that it needs of a host comes
 * from here: address space, clocks, timers, signals, waiting, the terminal and processes. The headers speak
 * of purposes ("the alarm", "Ctrl-C") rather than of signal numbers, and know nothing of terms, so a port has
 * only to supply other .c files for them.
 *
 * isopl has been run on Linux alone. Where it uses more than POSIX, a fallback stands beside that use.
 * Compiling with -DISOPL_FALLBACKS chooses the fallbacks on Linux too, which is how they are tested. */
#ifndef PLATFORM_FEATURES_H
#define PLATFORM_FEATURES_H

/* A host hides what it has beyond the standard that a program names. */
#undef _XOPEN_SOURCE

#if defined(__linux__) && !defined(ISOPL_FALLBACKS)
#define USES_LINUX 1
#undef _GNU_SOURCE
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier) */
#else
#define USES_LINUX 0
#endif

#include <signal.h>
#include <unistd.h>

/* POSIX asks for timers and real-time signals, but some hosts that follow it otherwise have none. */
#if _POSIX_TIMERS > 0 && !defined(ISOPL_FALLBACKS)
#define USES_POSIX_TIMERS 1
#else
#define USES_POSIX_TIMERS 0
#endif

#ifdef SIGRTMIN
#define TIME_LIMIT_SIGNAL SIGRTMIN
#else
#define TIME_LIMIT_SIGNAL SIGVTALRM
#endif

#endif
