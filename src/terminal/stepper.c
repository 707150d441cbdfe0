/* The engine waits while the newest step is on the screen. Earlier steps come from the recording, so going
 * back runs nothing again. */
#include "terminal/stepper.h"
#include "explain/views.h"
#include "terminal/editor.h"
#include "terminal/input.h"

#include <unistd.h>

typedef enum {
    TO_NEXT_STEP,
    PAST_GOAL,
    TO_ANSWER
} Aim;

typedef struct {
    Aim aim;
    const Row *skipped; /* the state whose goal is passed */
    const Row *on_screen;
} Stepper;

static const char hint[] = "Enter: forward  b: back  s: skip goal  a: next answer  q: quit  h: help";

static const char help[] =
    "Enter, space, right arrow  The next step.\n"
    "b, left arrow              The step before.\n"
    "s                          Skip to where the current goal has succeeded or failed.\n"
    "a, ;                       Jump to the next answer.\n"
    "w                          Show the whole stack.\n"
    "c                          Let the goal run on, with no more steps.\n"
    "q                          Give up the query.\n\n";

static bool is_wanted(const Stepper *stepper, const Record *record)
{
    const Row *top = record->stack;
    if (stepper->aim == TO_NEXT_STEP || !top || is_event(record, "answer") || is_event(record, "limit"))
        return true;
    return stepper->aim == PAST_GOAL && (top->index < stepper->skipped->index ||
                                         top->contents->remaining < stepper->skipped->contents->remaining);
}

static void show(Stepper *stepper, const Record *record, bool whole)
{
    print_table(record, stepper->on_screen, whole);
    stepper->on_screen = record->stack;
    stepper->aim = TO_NEXT_STEP;
}

static int32_t next_key(void)
{
    int32_t key = 0;
    return read_key(hint, &key) == TYPED_INPUT ? key : 'q';
}

/* Takes keys until the engine is to go on. */
static void converse(Observation *observation, Stepper *stepper)
{
    const Recording *recording = observation->audience.recording;
    for (size_t at = recording->count - 1; at < recording->count;) {
        const Record *record = recording->records[at];
        switch (next_key()) {
        case 'b':
        case '\b':
        case '\177':
        case KEY_LEFT:
            if (at > 0)
                show(stepper, recording->records[--at], false);
            continue;
        case 'w':
            show(stepper, record, true);
            continue;
        case 'q':
            set_pending(&observation->engine->store, PENDING_ABORT);
            stop_observing(observation);
            return;
        case 'c':
            stop_observing(observation);
            return;
        case 's':
            stepper->skipped = record->stack;
            stepper->aim = record->stack && record->stack->contents->goal_count ? PAST_GOAL : TO_NEXT_STEP;
            break;
        case 'a':
        case ';':
            stepper->aim = TO_ANSWER;
            break;
        case '\n':
        case ' ':
        case 'n':
        case KEY_RIGHT:
            break;
        default:
            print_lines(&(Text){(char *)help, sizeof help - 1});
            continue;
        }
        while (++at < recording->count && !is_wanted(stepper, recording->records[at]))
            continue;
        if (at < recording->count)
            show(stepper, recording->records[at], false);
    }
}

static void offer_step(Observation *observation, const Record *record)
{
    Stepper *stepper = observation->audience.context;
    if (!is_wanted(stepper, record))
        return;
    show(stepper, record, false);
    if (!is_event(record, "halt"))
        converse(observation, stepper);
}

bool can_step(void)
{
    return has_single_keys() && isatty(STDERR_FILENO);
}

void attach_stepper(Audience *audience)
{
    audience->show = offer_step;
    audience->context = allocate(sizeof(Stepper));
}
