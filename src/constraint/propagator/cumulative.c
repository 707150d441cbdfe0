/* Tasks that share a resource, for cumulative/2.
 *
 * A task of duration 4 that starts in 0..2 runs from 2 to 4 wherever it starts. That is its *core*. The
 * cores, piled up, make a *profile* of what is used for certain:
 *
 *     limit 3 - - - - - - - - - - - -
 *                   +-------+
 *           +-------+       |           A task that needs 2 cannot run from 4 to 8,
 *           |               +---+       so it must end by 4 or start from 8 on.
 *     ------+---------------+---+----
 *           0       4       8   10
 *
 * The profile has a step for each end of a core, so the length of the schedule costs nothing. The method is
 * known as time-tabling. */
#include "constraint/scratch.h"
#include "constraint/solver.h"

#include <stdlib.h>

enum {
    STARTS,
    DURATIONS,
    HEIGHTS,
    LIMIT,
    ENDS
};

enum {
    FEW_STEPS = 48, /* up to which sorting by insertion is faster */
    FEW_TASKS = 2
};

typedef struct {
    Interval starts;
    Interval ends;
    Bound duration; /* the least, as is the height */
    Bound height;
} Task;

/* It lasts until the next one's time. */
typedef struct {
    Bound time; /* comes first, for sorting */
    Value height;
    Value area; /* of the profile before this time */
} Step;

typedef struct {
    Task *tasks;
    size_t task_count;
    Step *steps; /* the first is at inf, and one more after the last is at sup */
    size_t step_count;
    Bound limit;
    Bound peak;
} Schedule;

/* ---- The profile */

static bool takes_room(const Task *task)
{
    return sign_of_bound(task->duration) > 0 && sign_of_bound(task->height) > 0;
}

static bool has_core(const Task *task)
{
    return is_below(task->starts.high, task->ends.low);
}

static void sort_steps(Step *steps, size_t count)
{
    if (count > FEW_STEPS) {
        qsort(steps, count, sizeof(Step), compare_leading_bounds);
        return;
    }
    for (size_t index = 1; index < count; index++) {
        Step step = steps[index];
        size_t place = index;
        for (; place > 0 && is_below(step.time, steps[place - 1].time); place--)
            steps[place] = steps[place - 1];
        steps[place] = step;
    }
}

static Value area_before(const Step *step, Bound time)
{
    return sign_of_bound(step->height) ? plus(step->area, product_of(step->height, minus(time, step->time)))
                                       : step->area;
}

/* The steps first hold the changes of height, which are then summed up. */
static void pile_up_cores(Schedule *schedule)
{
    static Scratch room;
    Step *steps = SCRATCH(&room, Step, 2 * schedule->task_count + 2);
    size_t changes = 0;
    for (const Task *task = schedule->tasks; task != schedule->tasks + schedule->task_count; task++) {
        if (has_core(task) && takes_room(task)) {
            steps[++changes] = (Step){task->starts.high, task->height};
            steps[++changes] = (Step){task->ends.low, negated(task->height)};
        }
    }
    sort_steps(steps + 1, changes);
    Step *last = steps;
    *last = (Step){no_lower_bound, integer_value(0), integer_value(0)};
    schedule->peak = integer_value(0);
    for (size_t index = 1; index <= changes; index++) {
        Step change = steps[index];
        if (is_below(last->time, change.time)) {
            schedule->peak = greater(schedule->peak, last->height);
            last[1] = (Step){change.time, last->height, area_before(last, change.time)};
            last++;
        }
        last->height = plus(last->height, change.height);
    }
    last[1].time = no_upper_bound;
    schedule->steps = steps;
    schedule->step_count = (size_t)(last - steps) + 1;
}

/* Without a vector of ends, those follow from the starts and the durations. */
static Schedule read_schedule(Constraint *constraint, Vector ends)
{
    static Scratch room;
    size_t count = vector_operand(constraint, STARTS).count;
    Schedule schedule = {SCRATCH(&room, Task, count), count, .limit = max_of(operand(constraint, LIMIT))};
    for (size_t index = 0; index < count; index++) {
        Interval starts = range_of(item(vector_operand(constraint, STARTS), index));
        Interval durations = range_of(item(vector_operand(constraint, DURATIONS), index));
        schedule.tasks[index] = (Task){
            starts,
            ends.count ? range_of(item(ends, index))
                       : (Interval){plus(starts.low, durations.low), plus(starts.high, durations.high)},
            durations.low, min_of(item(vector_operand(constraint, HEIGHTS), index))};
    }
    pile_up_cores(&schedule);
    return schedule;
}

static const Step *step_at(const Schedule *schedule, Bound time)
{
    const Step *step = schedule->steps;
    for (size_t count = schedule->step_count; count > 1; count -= count / 2)
        step += is_below(time, step[count / 2].time) ? 0 : count / 2;
    return step;
}

/* ---- Narrowing a task */

/* What the other tasks leave during a step. */
static Bound room_for(const Task *task, const Schedule *schedule, const Step *step)
{
    Bound room = minus(schedule->limit, step->height);
    bool is_in_core = !is_below(step->time, task->starts.high) && is_below(step->time, task->ends.low);
    return is_in_core ? plus(room, task->height) : room;
}

static Bound earliest_start(const Task *task, const Schedule *schedule)
{
    Bound start = task->starts.low;
    Bound end = task->ends.low;
    for (const Step *step = step_at(schedule, start); is_below(step->time, end); step++) {
        if (is_below(room_for(task, schedule, step), task->height)) {
            start = step[1].time;
            end = greater(end, plus(start, task->duration));
        }
    }
    return start;
}

static Bound latest_end(const Task *task, const Schedule *schedule)
{
    Bound start = task->starts.high;
    Bound end = task->ends.high;
    for (const Step *next = step_at(schedule, predecessor(end)) + 1; is_below(start, next->time); next--) {
        if (is_below(room_for(task, schedule, next - 1), task->height)) {
            end = next[-1].time;
            start = lesser(start, minus(end, task->duration));
        }
    }
    return end;
}

static Bound greatest_height(const Task *task, const Schedule *schedule)
{
    Bound height = schedule->limit;
    if (!has_core(task))
        return height;
    for (const Step *step = step_at(schedule, task->starts.high); is_below(step->time, task->ends.low);
         step++)
        height = lesser(height, room_for(task, schedule, step));
    return height;
}

static bool narrow_task(Constraint *constraint, const Schedule *schedule, size_t index)
{
    const Task *task = &schedule->tasks[index];
    Value height = item(vector_operand(constraint, HEIGHTS), index);
    if (!at_most(height, is_variable(height) ? greatest_height(task, schedule) : schedule->limit))
        return false;
    bool is_placed =
        are_equal(task->starts.low, task->starts.high) && are_equal(task->ends.low, task->ends.high);
    if (is_placed || !is_below(schedule->limit, plus(schedule->peak, task->height)))
        return true;
    return at_least(item(vector_operand(constraint, STARTS), index), earliest_start(task, schedule)) &&
           at_most(item(vector_operand(constraint, ENDS), index), latest_end(task, schedule));
}

/* ---- Counting areas
 *
 * Five tasks of duration 2 cannot follow each other between 0 and 9, although none has a core. To see that,
 * we take each stretch from an earliest start to a latest end, and compare the area that the profile leaves
 * there with what the tasks inside need beyond their cores. This narrows nothing, so it spares a search its
 * dead ends but leaves the order of the solutions alone. */

typedef struct {
    Interval stretch;
    Interval vacancies; /* the area that is free up to each end of the stretch, counted from time 0 */
    Value area;
} Demand;

static Value vacancy_at(const Schedule *schedule, Value time)
{
    return minus(product_of(schedule->limit, time), area_before(step_at(schedule, time), time));
}

/* Keeps the demands in the order of their starts, the latest first. It returns their new count. */
static size_t add_demand(Demand *demands, size_t count, const Task *task, const Schedule *schedule)
{
    Interval stretch = {task->starts.low, task->ends.high};
    if (!takes_room(task) || !is_finite(stretch.low) || !is_finite(stretch.high))
        return count;
    Bound rest =
        has_core(task) ? minus(task->duration, minus(task->ends.low, task->starts.high)) : task->duration;
    if (sign_of_bound(rest) <= 0)
        return count;
    size_t place = count;
    for (; place > 0 && is_below(demands[place - 1].stretch.low, stretch.low); place--)
        demands[place] = demands[place - 1];
    demands[place] = (Demand){stretch,
                              {vacancy_at(schedule, stretch.low), vacancy_at(schedule, stretch.high)},
                              product_of(rest, task->height)};
    return count + 1;
}

/* For the stretches that end with `last`. */
static bool demands_fit(const Demand *demands, size_t count, const Demand *last)
{
    Value vacancy = last->vacancies.high;
    for (const Demand *each = demands; each != demands + count; each++) {
        if (is_below(last->stretch.high, each->stretch.high))
            continue;
        vacancy = minus(vacancy, each->area);
        if (is_below(vacancy, each->vacancies.low))
            return false;
    }
    return true;
}

static bool has_room(const Schedule *schedule)
{
    static Scratch room;
    if (!is_finite(schedule->limit))
        return true;
    Demand *demands = SCRATCH(&room, Demand, schedule->task_count);
    size_t count = 0;
    for (size_t index = 0; index < schedule->task_count; index++)
        count = add_demand(demands, count, &schedule->tasks[index], schedule);
    for (size_t index = 0; index < count; index++) {
        check_interrupt(solver.store);
        bool is_repeated =
            index > 0 && are_equal(demands[index - 1].stretch.high, demands[index].stretch.high);
        if (!is_repeated && !demands_fit(demands, count, &demands[index]))
            return false;
    }
    return true;
}

/* ---- The propagators */

/* With few tasks left to place, the areas are not worth counting. */
static bool has_many_to_place(Constraint *constraint)
{
    Vector starts = vector_operand(constraint, STARTS);
    size_t count = 0;
    for (size_t index = 0; index < starts.count && count <= FEW_TASKS; index++)
        count += is_variable(item(starts, index));
    return count > FEW_TASKS;
}

/* cumulative(Starts, Durations, Heights, Limit, Ends, Tasks). Other constraints tie each end to its start,
 * and keep the durations positive and the heights from being negative. */
static bool cumulative(Constraint *constraint)
{
    Schedule schedule = read_schedule(constraint, vector_operand(constraint, ENDS));
    if (!at_least(operand(constraint, LIMIT), schedule.peak))
        return false;
    for (size_t index = 0; index < schedule.task_count; index++) {
        check_interrupt(solver.store);
        if (!narrow_task(constraint, &schedule, index))
            return false;
    }
    return !has_many_to_place(constraint) || has_room(&schedule);
}

/* areas_fit(Starts, Durations, Heights, Limit). It only helps another constraint, and so decides nothing. */
static bool areas_fit(Constraint *constraint)
{
    if (!has_many_to_place(constraint))
        return finish(constraint);
    Schedule schedule = read_schedule(constraint, (Vector){0});
    return has_room(&schedule);
}

Propagator cumulative_propagators[] = {
    {"cumulative", "BBBbB_", cumulative, .is_costly = true},
    {"areas_fit", "BBBb", areas_fit, .is_costly = true},
    {0},
};
