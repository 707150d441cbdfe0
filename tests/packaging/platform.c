/* Holds src/platform/ to its headers. test_platform.py builds this with and without the fallbacks, and runs
 * one check in each process: platform CHECK. */
#include "platform/clocks.h"
#include "platform/host.h"
#include "platform/memory.h"
#include "platform/processes.h"
#include "platform/timers.h"

#include <assert.h>
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static SignalFlag rings;

static void count_ring(void)
{
    rings++;
}

static void await_rings(int count)
{
    while (rings < count)
        await_any(NULL, 0, 10);
}

static void address_space(void)
{
    const size_t mib = 1 << 20;
    char *start = reserve_address_space(64 * mib);
    assert(start && start[64 * mib - 1] == 0);
    memset(start, 1, 3 * mib);
    release_pages(start + mib, mib);
    assert(start[mib - 1] == 1 && start[mib] == 0 && start[2 * mib - 1] == 0 && start[2 * mib] == 1);
    start[mib] = 2;
    assert(!reserve_address_space((size_t)-1 / 2));
}

static bool has_seen_rings;

static void look_for_rings(void *start, void *end)
{
    has_seen_rings |= (char *)start <= (char *)&rings && (char *)&rings < (char *)end;
}

static void static_data(void)
{
    visit_static_data(look_for_rings);
    assert(has_seen_rings == can_find_static_data());
}

static void bytes(void)
{
    char text[] = "aab\0abc";
    assert(find_bytes(text, 7, "ab", 2) == text + 1);
    assert(find_bytes(text, 7, "\0abc", 4) == text + 3);
    assert(find_bytes(text, 7, "", 0) == text);
    assert(!find_bytes(text, 6, "abc", 3) && !find_bytes(text, 1, "aa", 2));
    wipe_bytes(text + 1, 2);
    assert(memcmp(text, "a\0\0\0abc", 7) == 0);
}

static void time_limit_rings_again(void)
{
    double start = steady_seconds();
    assert(start_time_limit_timer(0.1, count_ring) == 0);
    await_rings(2);
    assert(steady_seconds() - start >= 0.35);
}

static SignalFlag was_broken_into;

static void stay_until_next_ring(void)
{
    if (++rings == 1) {
        await_rings(2);
        was_broken_into = true;
    }
}

static void time_limit_breaks_into_its_handler(void)
{
    assert(start_time_limit_timer(0.01, stay_until_next_ring) == 0);
    await_rings(2);
    assert(was_broken_into);
}

static void alarm_breaks_off_a_read(void)
{
    int ends[2];
    assert(pipe(ends) == 0);
    set_alarm_timer(0.01, count_ring);
    assert(read(ends[0], &(char){0}, 1) < 0 && errno == EINTR && rings > 0);
}

static void interruptions_wait_for_the_outer_release(void)
{
    set_alarm_timer(0, count_ring);
    HeldInterruptions outer = hold_interruptions();
    HeldInterruptions inner = hold_interruptions();
    raise(SIGALRM);
    release_interruptions(inner);
    assert(rings == 0);
    release_interruptions(outer);
    assert(rings == 1);
}

/* The signal comes just after the first answer, where a plain wait would miss it. */
static bool has_rung(void *context)
{
    bool answer = rings > 0;
    if (!answer)
        raise(SIGALRM);
    return answer;
}

static void no_signal_slips_in_before_a_wait(void)
{
    int ends[2];
    assert(pipe(ends) == 0 && dup2(ends[0], STDIN_FILENO) == STDIN_FILENO);
    set_alarm_timer(0, count_ring);
    await_input_or_news(has_rung, NULL);
    assert(rings == 1);
}

static int status_of(const char *script)
{
    ProcessId command;
    int status;
    assert(start_command(&command, (const char *[]){"sh", "-c", script, NULL}) == 0);
    assert(await_command(command, &status));
    return status;
}

static void commands(void)
{
    assert(status_of("exit $STATUS") == 7); /* from the environment */
    assert(status_of("kill -KILL $$") == 128 + SIGKILL);
}

static void children(void)
{
    after_fork(count_ring);
    ProcessId child = fork_child();
    assert(child >= 0);
    if (child == 0)
        end_process(getpgrp() == own_process_id() ? 10 + rings : 1);
    Ending ending;
    while (!has_ended(child, &ending))
        await_any(NULL, 0, 1);
    assert(!ending.signal && ending.status == 11 && rings == 0 && !is_busy(child));
    kill_child(child);
    assert(kill(child, 0) < 0 && errno == ESRCH);
}

static void file_age(void)
{
    FILE *file = tmpfile();
    struct stat status;
    assert(futimens(fileno(file), (struct timespec[]){{0, 0}, {1000, 0}}) == 0);
    assert(fstat(fileno(file), &status) == 0 && modification_time(&status).tv_sec == 1000);
    fclose(file);
}

static const struct {
    const char *name;
    void (*run)(void);
} checks[] = {
    {"address space", address_space},
    {"static data", static_data},
    {"bytes", bytes},
    {"the time limit rings again", time_limit_rings_again},
    {"the time limit breaks into its handler", time_limit_breaks_into_its_handler},
    {"the alarm breaks off a read", alarm_breaks_off_a_read},
    {"interruptions wait for the outer release", interruptions_wait_for_the_outer_release},
    {"no signal slips in before a wait", no_signal_slips_in_before_a_wait},
    {"commands", commands},
    {"children", children},
    {"the age of a file", file_age},
};

/* With no argument it lists the checks. */
int main(int count, char **arguments)
{
    claim_signals();
    for (size_t i = 0; i < sizeof checks / sizeof *checks; i++) {
        if (count < 2) {
            puts(checks[i].name);
        } else if (strcmp(arguments[1], checks[i].name) == 0) {
            checks[i].run();
            puts("passed");
        }
    }
    return 0;
}
