/* Narrowing a variable, and waking the constraints that watch it. */
#include "constraint/solver.h"
#include "term/attributes.h"
#include "term/error.h"
#include "term/list.h"
#include "term/residue.h"

enum {
    LEAST_CREDIT = 256,
    MOST_WAKES = 8,   /* in one propagation, by a variable whose domain stays infinite */
    TIRING_WAKES = 8, /* by such a variable in all its life */
    SHORT_WAVE = 8    /* wakes by all such variables in one propagation */
};

RecordShape record_shape;

void start_variables(void)
{
    Functor *functor = functor_named(atom_named("$fd"), sizeof(Record) / sizeof(Value));
    record_shape = (RecordShape){named("$clpfd"), new_compound(functor).skeleton};
}

/* ---- The record */

Record *record_among(Value attributes)
{
    Value attribute = attribute_in(attributes, record_shape.module);
    return attribute.skeleton == record_shape.skeleton ? (Record *)attribute.environment : NULL;
}

Value other_attributes(Value attributes)
{
    return with_attribute(attributes, record_shape.module, NO_VALUE);
}

static void start_place(Restorable *place, Value contents)
{
    put(&place->contents, contents);
    init_variable(solver.store, &place->stamp);
}

ALWAYS_INLINE void change_place(Restorable *place, Value contents)
{
    Value stamp = read_cell(&place->stamp);
    bool has_stamp = is_variable(stamp) && stamp.cell->tag == TAG_UNBOUND;
    assign(solver.store, &place->contents, contents, LIKELY(has_stamp) ? &stamp.cell->birth : NULL);
}

static Record *add_record(Value variable, Domain domain)
{
    Value attribute = new_compound(record_shape.skeleton->functor);
    Record *record = (Record *)attribute.environment;
    start_place(&record->domain, domain);
    for (Event event = 0; event < EVENT_COUNT; event++)
        start_place(&record->watchers[event], empty_list());
    put(&record->credit, integer_value(LEAST_CREDIT));
    put(&record->wakes, integer_value(0));
    put(&record->all_wakes, integer_value(0));
    change_attributes(solver.store, variable,
                      with_attribute(attributes_of(variable), record_shape.module, attribute));
    return record;
}

Record *constrained(Value variable)
{
    Record *record = record_at(variable);
    return record ? record : add_record(variable, all_integers);
}

static RARE void drop_finished(Record *record)
{
    record->credit.integer = LEAST_CREDIT;
    for (Event event = 0; event < EVENT_COUNT; event++) {
        ListBuilder live = {0};
        for (Value rest = record->watchers[event].contents; is_cons(rest); rest = tail_of(rest)) {
            if (!is_finished(constraint_in(rest))) {
                list_add(&live, head_of(rest));
                record->credit.integer++;
            }
        }
        change_place(&record->watchers[event], list_finish(&live));
    }
}

/* A loop that posts constraints on one variable must not keep those that are finished. They are dropped from
 * the front at once, and from the rest when more have been added than were left the last time. */
static void add_watcher(Record *record, Event event, Value constraint)
{
    if (UNLIKELY(--record->credit.integer < 0))
        drop_finished(record);
    Value older = get(&record->watchers[event].contents);
    while (is_compound(older) && is_finished(constraint_in(older)))
        older = get(&older.environment[1]);
    change_place(&record->watchers[event], cons(constraint, older));
}

void watch(Value variable, Event event, Value constraint)
{
    add_watcher(constrained(variable), event, constraint);
}

/* ---- Narrowing */

ALWAYS_INLINE void wake(const Record *record, Event event)
{
    for (; event < EVENT_COUNT; event++)
        if (is_compound(record->watchers[event].contents))
            schedule_all(get(&record->watchers[event].contents));
}

/* X #> Y, Y #> X, X #> 0 would raise the two lower bounds for ever. So a variable whose domain stays infinite
 * wakes its constraints only a few times in one propagation. They still hold, and a later change wakes them.
 *
 * A recursion with N #> 0, N #= M + 1 would send a wave through all its older variables at each step. So a
 * long wave also ends at a variable that has passed on many. */
static bool may_wake(Record *record)
{
    bool is_tired = record->all_wakes.integer >= TIRING_WAKES;
    if (is_tired && solver.wave_length >= SHORT_WAVE)
        return false;
    int64_t first = solver.propagation * (MOST_WAKES + 1);
    if (record->wakes.integer < first)
        record->wakes.integer = first;
    if (record->wakes.integer == first + MOST_WAKES)
        return false;
    record->wakes.integer++;
    solver.wave_length++;
    if (!is_tired)
        assign(solver.store, &record->all_wakes, integer_value(record->all_wakes.integer + 1), NULL);
    return true;
}

/* Our own attribute has been seen to, so only those of other modules are left to their hooks. */
ALWAYS_INLINE void bind_variable(Value variable, Value term)
{
    Value attributes = attributes_of(variable);
    if (is_compound(attributes) && UNLIKELY(is_compound(argument(attributes, 2)) || !record_at(variable)))
        wake_later(solver.store, other_attributes(attributes), term);
    mark_variable(solver.store, variable, term);
}

ALWAYS_INLINE bool take_value(Value variable, const Record *record, Value integer)
{
    solver.counts[PRUNINGS]++;
    bind_variable(variable, integer);
    if (record)
        wake(record, ON_VALUE);
    return true;
}

/* The variable's domain goes from `old` to `new`, which is a part of it. */
ALWAYS_INLINE bool shrink(Value variable, Record *record, Domain old, Domain new)
{
    if (is_empty(new))
        return false;
    Bound low = lowest(new);
    Bound high = highest(new);
    if (are_equal(low, high))
        return take_value(variable, record, low);
    solver.counts[PRUNINGS]++;
    if (UNLIKELY(!record)) {
        add_record(variable, new);
        return true;
    }
    change_place(&record->domain, new);
    if (LIKELY(is_finite(low) && is_finite(high)) || may_wake(record))
        wake(record, are_equal(low, lowest(old)) && are_equal(high, highest(old)) ? ON_DOMAIN : ON_BOUNDS);
    return true;
}

/* Two copies of that, of which the first needs no test for the form of a domain. */
static NEVER_INLINE bool shrink_bits(Value variable, Record *record, uint64_t old, uint64_t new)
{
    return shrink(variable, record, bit_set(old), bit_set(new));
}

static NEVER_INLINE bool shrink_any(Value variable, Record *record, Domain new)
{
    Domain old = domain_in(record);
    return (record && same_value(old, new)) || shrink(variable, record, old, new);
}

/* For a variable whose domain is a bit set. */
ALWAYS_INLINE bool keep_bits(Value variable, Record *record, uint64_t kept)
{
    uint64_t old = record->domain.contents.bits;
    return !(old & ~kept) || shrink_bits(variable, record, old, old & kept);
}

ALWAYS_INLINE bool has_bit_set(const Record *record)
{
    return LIKELY(record) && is_bit_set(record->domain.contents);
}

bool narrow(Value x, Domain domain)
{
    x = resolve(x);
    if (!is_variable(x))
        return contains(domain, x);
    Record *record = record_at(x);
    if (has_bit_set(record) && is_bit_set(domain))
        return keep_bits(x, record, domain.bits);
    return shrink_any(x, record, intersection(domain_in(record), domain));
}

bool narrow_between(Value x, Bound low, Bound high)
{
    x = resolve(x);
    if (!is_variable(x))
        return !is_below(x, low) && !is_below(high, x);
    Record *record = record_at(x);
    if (has_bit_set(record))
        return keep_bits(x, record, bits_within(low, high));
    return shrink_any(x, record, clipped(domain_in(record), low, high));
}

bool exclude(Value x, Value integer)
{
    x = resolve(x);
    if (!is_variable(x))
        return !are_equal(x, integer);
    Record *record = record_at(x);
    if (has_bit_set(record))
        return !is_bit_number(integer) || keep_bits(x, record, ~((uint64_t)1 << integer.bits));
    return shrink_any(x, record, without(domain_in(record), integer));
}

bool fix(Value x, Value integer)
{
    x = resolve(x);
    if (!is_variable(x))
        return are_equal(x, integer);
    const Record *record = record_at(x);
    return contains(domain_in(record), integer) && take_value(x, record, integer);
}

/* ---- Two variables become one */

static bool merge_into(Value variable, const Record *lost)
{
    Record *kept = constrained(variable);
    for (Event event = 0; event < EVENT_COUNT; event++) {
        for (Value rest = lost->watchers[event].contents; is_compound(rest); rest = rest.environment[1]) {
            if (!is_finished(constraint_in(rest))) {
                add_watcher(kept, event, rest.environment[0]);
                schedule_aliased(constraint_in(rest));
            }
        }
    }
    return narrow(variable, lost->domain.contents);
}

/* Any goal or head may have bound the variable, so the error blames the unification itself. */
static _Noreturn void refuse_binding(Value term)
{
    Value goal = MAKE("=", new_variable(solver.store), term);
    Value context = MAKE("type_error", goal, integer_value(2), named("integer"), term);
    throw_ball(solver.store, MAKE("error", MAKE("type_error", named("integer"), term), context));
}

bool accept_binding(Record *record, Value term)
{
    if (is_variable(term))
        return merge_into(term, record);
    if (!is_integer(term))
        refuse_binding(term);
    if (!contains(record->domain.contents, term))
        return false;
    wake(record, ON_VALUE);
    return true;
}

/* As in unification, a plain variable is bound to a constrained one, and else the younger to the older. */
bool equate(Value x, Value y)
{
    x = resolve(x);
    y = resolve(y);
    if (!is_variable(x) || !is_variable(y))
        return is_variable(x) ? fix(x, y) : fix(y, x);
    bool keeps_x = !record_at(x) == !record_at(y) ? birth_of(x.cell) < birth_of(y.cell) : !record_at(y);
    Value kept = keeps_x ? x : y;
    Value lost = keeps_x ? y : x;
    constrained(kept);
    if (same_value(x, y))
        return true;
    const Record *record = record_at(lost);
    bind_variable(lost, kept);
    return !record || merge_into(kept, record);
}
