/* Extensions that collect garbage and limit memory, and the system properties that do. Other systems' global
 * stack is our heap, their local stack our frames, and their choice stack our S. */
#include "builtin/extension/system.h"
#include "term/text.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    STACK_HEADROOM = 512 * KIB, /* a limit leaves at least this much above what is in use */
    HEAP_HEADROOM = 8 * MIB
};

/* One collection sees to terms, atoms and stacks alike. */
static bool collect(Engine *engine, const Value *args)
{
    collect_garbage();
    return true;
}

static struct {
    bool off;
    size_t margin;
    Value trace;
} collection;

void set_gc(Engine *engine, Value value)
{
    collection.off = is_named(value, "off", 0);
    set_collection_margin(collection.off ? SIZE_MAX : collection.margin);
}

void set_gc_margin(Engine *engine, Value value)
{
    collection.margin = value.bits > SIZE_MAX / KIB ? SIZE_MAX : value.bits * KIB;
    set_collection_margin(collection.off ? SIZE_MAX : collection.margin);
}

/* It runs inside the collector, where nothing may be allocated, so it cannot be a message. */
static void trace_collection(void)
{
    HeapStatistics heap = heap_statistics();
    if (is_named(collection.trace, "terse", 0))
        fprintf(stderr, "%% Garbage collection %zu.\n", heap.collections);
    else if (is_named(collection.trace, "verbose", 0))
        fprintf(stderr, "%% Garbage collection %zu: %zu bytes of heap, %zu of stacks.\n", heap.collections,
                heap.heap_size, heap.stacks_granted);
}

void set_gc_trace(Engine *engine, Value value)
{
    if (is_none(collection.trace))
        after_marking(trace_collection);
    collection.trace = value;
}

static size_t larger_of(size_t left, size_t right)
{
    return left > right ? left : right;
}

/* `reserved` remembers the end that the region had at first. */
static void limit_region(Region *region, char **reserved, size_t size)
{
    if (!*reserved)
        *reserved = region->end;
    size = larger_of(size, region->top(region->owner) - region->base + STACK_HEADROOM);
    region->end = size < (size_t)(*reserved - region->base) ? region->base + size : *reserved;
}

static void limit_local(Engine *engine, size_t size)
{
    static char *frames_end, *states_end;
    limit_region(&engine->frames, &frames_end, size);
    limit_region(&engine->states, &states_end, size);
}

static void limit_trail(Engine *engine, size_t size)
{
    static char *trail_end;
    limit_region(&engine->store.trail, &trail_end, size);
}

/* The heap has no limit of its own, so this is the one that covers everything. */
static void limit_global(Engine *engine, size_t size)
{
    HeapStatistics heap = heap_statistics();
    set_memory_limit(larger_of(size, heap.heap_used + heap.stacks_granted + HEAP_HEADROOM));
}

static size_t size_limit(size_t count, size_t unit)
{
    return count == 0 || count > SIZE_MAX / unit ? SIZE_MAX : count * unit;
}

static bool limit_stack(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    require_atom(store, args[0]);
    size_t size = size_limit(is_named(args[1], "unlimited", 0) ? 0 : require_count(store, args[1]), KIB);
    if (!is_named(args[0], "local", 0) && !is_named(args[0], "global", 0) && !is_named(args[0], "trail", 0))
        named_domain_error(store, "key", args[0]);
    collect_garbage();
    if (is_named(args[0], "local", 0))
        limit_local(engine, size);
    else if (is_named(args[0], "trail", 0))
        limit_trail(engine, size);
    else
        limit_global(engine, size);
    return true;
}

static void start_local(Engine *engine, size_t size)
{
    grow_region(&engine->frames, engine->frames.base + size);
}

static void start_choice(Engine *engine, size_t size)
{
    grow_region(&engine->states, engine->states.base + size);
}

static void start_trail(Engine *engine, size_t size)
{
    grow_region(&engine->store.trail, engine->store.trail.base + size);
}

static const struct {
    const char *name;
    void (*apply)(Engine *engine, size_t size);
} properties[] = {
    {"PROLOGMAXSIZE", limit_global}, {"SP_ULIMIT_DATA_SEGMENT_SIZE", limit_global},
    {"LOCALSTKSIZE", start_local},   {"CHOICESTKSIZE", start_choice},
    {"TRAILSTKSIZE", start_trail},
};

/* Bytes, or with K, M or G. Zero is unlimited. */
static size_t require_size(Store *store, const char *name, const char *value)
{
    static const char units[] = "KMG";
    if (strcmp(value, "unlimited") == 0)
        return SIZE_MAX;
    char *end;
    size_t count = strtoull(value, &end, 10);
    const char *unit = *end ? strchr(units, toupper((unsigned char)*end)) : NULL;
    if (!isdigit((unsigned char)*value) || (*end && (!unit || end[1])))
        named_domain_error(store, "memory_size",
                           make_binary(functor_equal, named(name), atom_value(atom_from_system(value))));
    return size_limit(count, unit ? (size_t)KIB << 10 * (unit - units) : 1);
}

void apply_memory_property(Engine *engine, const char *name, const char *value)
{
    for (size_t i = 0; i < COUNT_OF(properties); i++) {
        if (strcmp(name, properties[i].name) != 0)
            continue;
        size_t size = require_size(&engine->store, name, value);
        /* An initial size is advice, and must not use up the limit. */
        if (properties[i].apply == limit_global || size < heap_statistics().limit / 4)
            properties[i].apply(engine, size);
    }
}

void apply_memory_environment(Engine *engine)
{
    for (size_t i = 0; i < COUNT_OF(properties); i++) {
        const char *value = getenv(properties[i].name);
        if (value && *value)
            apply_memory_property(engine, properties[i].name, value);
    }
}

const Builtin memory_builtins[] = {
    {"garbage_collect", 0, collect}, {"garbage_collect_atoms", 0, collect}, {"trimcore", 0, collect},
    {"trim_stacks", 0, collect},     {"limit_stack", 2, limit_stack},       {0},
};
