/* The lists of goals that wait on a variable, for boot/library/coroutines/suspension.pl.
 *
 * The attribute is entries(List, Credit), with the newest entry first. When a goal that waits on several
 * variables is resumed, the other variables must lose its entry. To search their lists each time would be
 * quadratic. So done entries are dropped from the front at once, and from the rest when Credit more are done.
 * A variable thus keeps no more done entries than it had live ones, and has no attribute once all are done.
 */
#include "engine/builtin.h"
#include "term/attributes.h"
#include "term/residue.h"

typedef struct {
    Value list;
    int64_t credit;
} Waiting;

static struct {
    Value module;
    Functor *entries;
    Functor *shared;
} names;

static Waiting entries_of(Value variable)
{
    if (!names.shared) {
        names.module = named("$suspension");
        names.entries = functor_named(atom_named("entries"), 2);
        names.shared = functor_named(atom_named("shared"), 2);
    }
    Value attribute = attribute_in(attributes_of(variable), names.module);
    if (is_none(attribute) || !has_functor(attribute, names.entries))
        return (Waiting){empty_list(), 0};
    return (Waiting){argument(attribute, 0), argument(attribute, 1).integer};
}

static Value attributes_with(Value variable, Waiting entries)
{
    Value attribute = NO_VALUE;
    if (is_cons(entries.list))
        attribute = make_binary(names.entries, entries.list, integer_value(entries.credit));
    return with_attribute(attributes_of(variable), names.module, attribute);
}

/* '$attach_entry'(+Variables, +Entry): puts Entry in front of the list of each. */
static bool attach_entry(Engine *engine, const Value *args)
{
    for (Value rest = args[0]; is_cons(rest); rest = tail_of(rest)) {
        Value variable = head_of(rest);
        require_variable(&engine->store, variable);
        Waiting entries = entries_of(variable);
        entries.list = cons(args[1], entries.list);
        change_attributes(&engine->store, variable, attributes_with(variable, entries));
    }
    return true;
}

static bool is_done(Value entry)
{
    return has_functor(entry, names.shared) && !is_variable(argument(entry, 0));
}

static Waiting without_done(Waiting entries)
{
    Value rest = entries.list;
    if (entries.credit > 0) {
        while (is_cons(rest) && is_done(head_of(rest)))
            rest = tail_of(rest);
        return (Waiting){rest, entries.credit - 1};
    }
    ListBuilder live = {0};
    int64_t count = 0;
    for (; is_cons(rest); rest = tail_of(rest)) {
        if (!is_done(head_of(rest))) {
            list_add(&live, head_of(rest));
            count++;
        }
    }
    return (Waiting){list_finish(&live), count};
}

/* '$detach_done'(+Variables): one more entry of each is done. Those that have been bound are passed over. */
static bool detach_done(Engine *engine, const Value *args)
{
    for (Value rest = args[0]; is_cons(rest); rest = tail_of(rest)) {
        Value variable = head_of(rest);
        Waiting entries = entries_of(variable);
        if (is_cons(entries.list))
            set_attributes(&engine->store, variable, attributes_with(variable, without_done(entries)));
    }
    return true;
}

const Builtin suspension_primitives[] = {
    {"$attach_entry", 2, attach_entry},
    {"$detach_done", 1, detach_done},
    {0},
};
