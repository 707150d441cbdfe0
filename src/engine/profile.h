/* The profiler. It counts the calls and redos that pass through the hook, and charges the ticks of a CPU
 * clock to the procedures that are running. */
#ifndef ENGINE_PROFILE_H
#define ENGINE_PROFILE_H

#include "engine/stack.h"

typedef enum {
    PROFILE_OFF,
    PROFILE_PLAIN,     /* a tick goes to the innermost procedure */
    PROFILE_CUMULATIVE /* and to each of its ancestors, once */
} ProfileStatus;

typedef struct Tally {
    const Procedure *procedure;
    int64_t calls;
    int64_t redos;
    int64_t ticks;
    int64_t charged_at; /* the total of all ticks when it was last charged */
    struct Tally *older;
} Tally;

typedef struct {
    ProfileStatus status;
    int64_t ticks;
    Tally *newest;
} Profile;

extern Profile profile;

static inline bool is_profiling(void)
{
    return profile.status != PROFILE_OFF;
}

void set_profile_status(ProfileStatus status);
void clear_profile(void);

/* Counts a call, and puts the mark of its exit in front of `rest`. */
Subgoals profile_call(Engine *engine, const Procedure *procedure, Subgoals rest);

#endif
