/* The values that flag/3 keeps. */
#include "builtin/counters.h"
#include "term/list.h"
#include "term/skeleton.h"
#include "term/walk.h"

static Marks values;

static struct {
    Value *identities;
    size_t count;
    size_t capacity;
} keys;

static Value identity_of(Value key)
{
    return is_compound(key) ? opaque_value(functor_of(key)) : key;
}

Value counter_value(Value key)
{
    Value value = *mark_of(&values, identity_of(key), NO_VALUE);
    return is_none(value) ? integer_value(0) : value;
}

void set_counter(Value key, Value value)
{
    Value *place = mark_of(&values, identity_of(key), NO_VALUE);
    if (is_none(*place)) {
        keys.identities = make_room(keys.identities, keys.count, &keys.capacity, sizeof(Value));
        keys.identities[keys.count++] = identity_of(key);
    }
    *place = value;
}

Value all_counters(Store *store)
{
    ListBuilder pairs = {0};
    for (size_t index = 0; index < keys.count; index++) {
        Value identity = keys.identities[index];
        Value key = identity.tag == TAG_OPAQUE ? most_general_term(store, identity.opaque) : identity;
        list_add(&pairs, make_binary(functor_pair, key, counter_value(key)));
    }
    return list_finish(&pairs);
}
