/* statistics/2, with the keys of both SICStus Prolog and SWI-Prolog. Their global stack is our heap,
 * their local stack our frames, and their choice stack our S. */
#include "database/procedure.h"
#include "engine/builtin.h"
#include "engine/stack.h"
#include "platform/clocks.h"
#include "term/walk.h"

/* Sizes are in bytes, and times in milliseconds. */
typedef enum {
    END_OF_MEASURES,
    ZERO,
    RUN_TIME,
    TOTAL_RUN_TIME,
    WALL_TIME,
    SYSTEM_TIME,
    CALENDAR_TIME, /* in seconds */
    RUN_TIME_LAP,
    TOTAL_RUN_TIME_LAP,
    WALL_TIME_LAP,
    SYSTEM_TIME_LAP,
    CALENDAR_TIME_LAP,
    CPU_SECONDS,
    EPOCH,
    ONE,
    INFERENCES,
    LIMIT,
    FRAMES_LIMIT,
    TRAIL_LIMIT,
    MEMORY_USED,
    MEMORY_FREE,
    HEAP_SIZE,
    HEAP_USED,
    HEAP_FREE,
    FRAMES_SIZE,
    FRAMES_USED,
    FRAMES_FREE,
    STATES_USED,
    STATES_FREE,
    TRAIL_USED,
    TRAIL_FREE,
    COLLECTIONS,
    COLLECTED,
    COLLECTION_TIME,
    ATOMS,
    ATOM_BYTES,
    ATOMS_FREE,
    ATOMS_COLLECTED,
    ATOM_BYTES_COLLECTED,
    FUNCTORS,
    PREDICATES,
    MODULES,
    CODES,
    EXTERNALS,
    CULPRIT,
    BUCKETS
} Measure;

/* One measure is a value by itself, and several make a list. */
typedef struct {
    const char *name;
    Measure measures[4];
} Statistic;

static const Statistic keys[] = {
    {"runtime", {RUN_TIME, RUN_TIME_LAP}},
    {"total_runtime", {TOTAL_RUN_TIME, TOTAL_RUN_TIME_LAP}},
    {"walltime", {WALL_TIME, WALL_TIME_LAP}},
    {"global_stack", {HEAP_USED, HEAP_FREE}},
    {"local_stack", {FRAMES_USED, FRAMES_FREE}},
    {"trail", {TRAIL_USED, TRAIL_FREE}},
    {"choice", {STATES_USED, STATES_FREE}},
    {"memory", {MEMORY_USED, ZERO}},
    {"core", {MEMORY_USED, ZERO}},
    {"program", {HEAP_USED, HEAP_FREE}},
    {"heap", {HEAP_USED, HEAP_FREE}},
    {"garbage_collection", {COLLECTIONS, COLLECTED, COLLECTION_TIME}},
    {"stack_shifts", {ZERO, ZERO, ZERO}},
    {"atoms", {ATOMS, ATOM_BYTES, ATOMS_FREE}},
    {"atom_garbage_collection", {COLLECTIONS, ATOM_BYTES_COLLECTED, ZERO}},
    {"defragmentation", {ZERO, ZERO}},
    {"memory_used", {MEMORY_USED}},
    {"memory_free", {MEMORY_FREE}},
    {"global_stack_used", {HEAP_USED}},
    {"global_stack_free", {HEAP_FREE}},
    {"local_stack_used", {FRAMES_USED}},
    {"local_stack_free", {FRAMES_FREE}},
    {"trail_used", {TRAIL_USED}},
    {"trail_free", {TRAIL_FREE}},
    {"choice_used", {STATES_USED}},
    {"choice_free", {STATES_FREE}},
    {"atoms_used", {ATOM_BYTES}},
    {"atoms_nbused", {ATOMS}},
    {"atoms_nbfree", {ATOMS_FREE}},
    {"ss_global", {ZERO}},
    {"ss_local", {ZERO}},
    {"ss_choice", {ZERO}},
    {"ss_time", {ZERO}},
    {"gc_count", {COLLECTIONS}},
    {"gc_freed", {COLLECTED}},
    {"gc_time", {COLLECTION_TIME}},
    {"agc_count", {COLLECTIONS}},
    {"agc_nbfreed", {ATOMS_COLLECTED}},
    {"agc_freed", {ATOM_BYTES_COLLECTED}},
    {"agc_time", {ZERO}},
    {"defrag_count", {ZERO}},
    {"defrag_time", {ZERO}},
    {"dpgc_count", {ZERO}},
    {"dpgc_time", {ZERO}},
    {"dcgc_count", {ZERO}},
    {"dcgc_time", {ZERO}},
    {"memory_culprit", {CULPRIT}},
    {"memory_buckets", {BUCKETS}},
    {"jit_count", {ZERO}},
    {"jit_time", {ZERO}},
    {"cputime", {CPU_SECONDS}},
    {"process_cputime", {CPU_SECONDS}},
    {"inferences", {INFERENCES}},
    {"heapused", {HEAP_USED}},
    {"local", {FRAMES_SIZE}},
    {"localused", {FRAMES_USED}},
    {"locallimit", {FRAMES_LIMIT}},
    {"global", {HEAP_SIZE}},
    {"globalused", {HEAP_USED}},
    {"globallimit", {LIMIT}},
    {"trailused", {TRAIL_USED}},
    {"traillimit", {TRAIL_LIMIT}},
    {"functors", {FUNCTORS}},
    {"predicates", {PREDICATES}},
    {"modules", {MODULES}},
    {"externals", {EXTERNALS}},
    {"codes", {CODES}},
    {"system_time", {SYSTEM_TIME, SYSTEM_TIME_LAP}},
    {"real_time", {CALENDAR_TIME, CALENDAR_TIME_LAP}},
    {"epoch", {EPOCH}},
    {"process_epoch", {EPOCH}},
    {"stack", {MEMORY_USED}},
    {"stack_limit", {LIMIT}},
    {"stacks", {HEAP_USED, FRAMES_USED}},
    {"atom_space", {ATOM_BYTES}},
    {"collections", {COLLECTIONS}},
    {"collected", {COLLECTED}},
    {"threads", {ONE}},
};

static double start_of_run;
static double date_of_start;

__attribute__((constructor)) static void note_start_of_run(void)
{
    start_of_run = steady_seconds();
    date_of_start = calendar_seconds();
}

static int64_t time_on(Measure clock)
{
    if (clock == CALENDAR_TIME)
        return (int64_t)calendar_seconds();
    if (clock == SYSTEM_TIME)
        return (int64_t)(kernel_seconds() * 1000);
    if (clock == WALL_TIME)
        return (int64_t)((steady_seconds() - start_of_run) * 1000);
    double collecting = clock == RUN_TIME ? heap_statistics().collection_seconds : 0;
    return (int64_t)((processor_seconds() - collecting) * 1000);
}

/* The last two readings of each clock, from RUN_TIME on. */
static struct {
    int64_t latest;
    int64_t previous;
} readings[RUN_TIME_LAP - RUN_TIME];

static int64_t read_clock(Measure clock)
{
    readings[clock - RUN_TIME].previous = readings[clock - RUN_TIME].latest;
    return readings[clock - RUN_TIME].latest = time_on(clock);
}

static int64_t used_in(const Region *region)
{
    return region->top(region->owner) - region->base;
}

static int64_t excess(int64_t whole, int64_t part)
{
    return whole > part ? whole - part : 0;
}

static int64_t free_in(const Region *region)
{
    return excess(region->granted - region->base, used_in(region));
}

static int64_t limit_of(const Region *region)
{
    size_t own = region->end - region->base, common = heap_statistics().limit;
    return own < common ? own : common;
}

/* The heap in use grows by whole blocks, so the difference wavers. It is taken once for each collection. */
static int64_t bytes_collected(const HeapStatistics *heap)
{
    static size_t collections;
    static int64_t collected;
    if (collections != heap->collections)
        collected += excess(excess(heap->allocated, heap->heap_used), collected);
    collections = heap->collections;
    return collected;
}

static int64_t count_functors(void)
{
    int64_t count = 0;
    for (Value rest = list_of_atoms(); is_cons(rest); rest = tail_of(rest))
        for (const Functor *functor = head_of(rest).atom->functors; functor; functor = functor->next)
            count++;
    return count;
}

/* The nodes of its term, or for EXTERNALS those that are functors or atoms. */
static int64_t size_of_clause(Store *store, const Clause *clause, Measure measure)
{
    if (!clause->root)
        return 1;
    int64_t size = 0;
    Walk walk = {0};
    const Value *bottom = store->work_top;
    push_work(store, (Value){.tag = TAG_NESTED, .nested = clause->root});
    while (store->work_top != bottom) {
        Value node = pop_work(store);
        bool is_nested = node.tag == TAG_NESTED;
        size_t arity = is_nested ? node.nested->functor->arity : is_compound(node) ? arity_of(node) : 0;
        size += measure == CODES || arity > 0 || is_atom(node);
        if (arity == 0 || was_visited(&walk, node, NO_VALUE))
            continue;
        for (size_t index = 0; index < arity; index++)
            push_work(store, is_nested ? node.nested->nodes[index] : argument(node, index));
    }
    return size;
}

static int64_t size_of_procedure(Store *store, const Procedure *record, Measure measure)
{
    if (measure == PREDICATES)
        return is_defined(record);
    int64_t sum = 0;
    for (const Entry *entry = record->clauses.first; entry != record->clauses.end; entry++)
        if (entry->clause->died == ALIVE)
            sum += size_of_clause(store, entry->clause, measure);
    return sum;
}

static int64_t sum_over_modules(Store *store, Measure measure)
{
    int64_t sum = 0;
    for (const Module *module = system_module; module; module = module->next) {
        sum += measure == MODULES;
        for (const Procedure *record = module->first; record && measure != MODULES; record = record->next)
            sum += size_of_procedure(store, record, measure);
    }
    return sum;
}

static int64_t count_of(Engine *engine, Measure measure)
{
    HeapStatistics heap = heap_statistics();
    int64_t unclaimed = excess(heap.limit, heap.heap_used + heap.stacks_granted);
    switch (measure) {
    case RUN_TIME ... CALENDAR_TIME:
        return read_clock(measure);
    case RUN_TIME_LAP ... CALENDAR_TIME_LAP:
        return excess(readings[measure - RUN_TIME_LAP].latest, readings[measure - RUN_TIME_LAP].previous);
    case ONE:
        return 1;
    case INFERENCES:
        return engine->inferences;
    case LIMIT:
        return heap.limit;
    case FRAMES_LIMIT:
        return limit_of(&engine->frames);
    case TRAIL_LIMIT:
        return limit_of(&engine->store.trail);
    case MEMORY_USED:
        return heap.heap_size + heap.stacks_granted;
    case MEMORY_FREE:
        return unclaimed;
    case HEAP_SIZE:
        return heap.heap_size;
    case HEAP_USED:
        return heap.heap_used;
    case HEAP_FREE:
        return heap.heap_size - heap.heap_used;
    case FRAMES_SIZE:
        return used_in(&engine->frames) + free_in(&engine->frames);
    case FRAMES_USED:
        return used_in(&engine->frames);
    case FRAMES_FREE:
        return free_in(&engine->frames);
    case STATES_USED:
        return used_in(&engine->states);
    case STATES_FREE:
        return free_in(&engine->states);
    case TRAIL_USED:
        /* The figure is not to depend on when the trail was last tidied. */
        if (is_nil(engine->store.woken))
            tidy_trail(engine);
        return used_in(&engine->store.trail);
    case TRAIL_FREE:
        return free_in(&engine->store.trail);
    case COLLECTIONS:
        return heap.collections;
    case COLLECTED:
        return bytes_collected(&heap);
    case COLLECTION_TIME:
        return (int64_t)(heap.collection_seconds * 1000);
    case ATOMS:
        return atom_count();
    case ATOMS_FREE:
        return unclaimed / (int64_t)(sizeof(Atom) + GRANULE);
    case ATOM_BYTES:
        return atoms_made.bytes - atoms_collected.bytes;
    case ATOMS_COLLECTED:
        return atoms_collected.count;
    case ATOM_BYTES_COLLECTED:
        return atoms_collected.bytes;
    case FUNCTORS:
        return count_functors();
    case PREDICATES ... EXTERNALS:
        return sum_over_modules(&engine->store, measure);
    default:
        return 0;
    }
}

static Value buckets(Engine *engine)
{
    static const Statistic areas[] = {{"global_stack", {HEAP_USED}},
                                      {"local_stack", {FRAMES_USED}},
                                      {"trail", {TRAIL_USED}},
                                      {"choice", {STATES_USED}}};
    ListBuilder list = {0};
    for (const Statistic *area = areas; area < areas + COUNT_OF(areas); area++)
        list_add(&list, make_binary(functor_pair, named(area->name),
                                    integer_value(count_of(engine, area->measures[0]))));
    return list_finish(&list);
}

static Value value_of_measure(Engine *engine, Measure measure)
{
    if (measure == CPU_SECONDS)
        return float_value(processor_seconds());
    if (measure == EPOCH)
        return float_value(date_of_start);
    if (measure == CULPRIT)
        return named(heap_statistics().exhaustions ? "memory" : "none");
    return measure == BUCKETS ? buckets(engine) : integer_value(count_of(engine, measure));
}

static Value value_of_key(Engine *engine, const Statistic *key)
{
    if (key->measures[1] == END_OF_MEASURES)
        return value_of_measure(engine, key->measures[0]);
    ListBuilder list = {0};
    for (const Measure *measure = key->measures; *measure != END_OF_MEASURES; measure++)
        list_add(&list, value_of_measure(engine, *measure));
    return list_finish(&list);
}

static const Statistic *require_key(Store *store, Value name)
{
    require_atom(store, name);
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (is_named(name, keys[i].name, 0))
            return &keys[i];
    named_domain_error(store, "key", name);
}

static bool statistics(Engine *engine, const Value *args, Progress *progress)
{
    Store *store = &engine->store;
    if (!is_variable(args[0]))
        return unify(store, args[1], value_of_key(engine, require_key(store, args[0])));
    const Statistic *key = &keys[progress->counts[0]++];
    progress->more = key + 1 < keys + COUNT_OF(keys);
    return unify(store, args[0], named(key->name)) && unify(store, args[1], value_of_key(engine, key));
}

const Builtin statistics_builtins[] = {
    {"statistics", 2, .re_executable = statistics},
    {0},
};
