/* The error terms of 7.12.2. */
#include "term/error.h"
#include "term/text.h"

#include <string.h>

#define AS_NAME(kind, name) #name,
static const char *const types[] = {VALID_TYPES(AS_NAME)};
static const char *const domains[] = {VALID_DOMAINS(AS_NAME)};
static const char *const objects[] = {OBJECT_TYPES(AS_NAME)};
static const char *const operations[] = {OPERATIONS(AS_NAME)};
static const char *const limits[] = {LIMITS(AS_NAME)};
static const char *const exceptional_values[] = {EXCEPTIONAL_VALUES(AS_NAME)};

void throw_ball(Store *store, Value ball)
{
    store->ball = ball;
    longjmp(*store->handler, 1);
}

void raise_error(Store *store, Value formal)
{
    throw_ball(store, make_binary(functor_error, formal, new_variable(store)));
}

void instantiation_error(Store *store)
{
    raise_error(store, named("instantiation_error"));
}

void uninstantiation_error(Store *store, Value culprit)
{
    raise_error(store, MAKE("uninstantiation_error", culprit));
}

void type_error(Store *store, ValidType type, Value culprit)
{
    raise_error(store, MAKE("type_error", named(types[type]), culprit));
}

void named_type_error(Store *store, const char *type, Value culprit)
{
    raise_error(store, MAKE("type_error", named(type), culprit));
}

void named_domain_error(Store *store, const char *domain, Value culprit)
{
    raise_error(store, MAKE("domain_error", named(domain), culprit));
}

void domain_error(Store *store, ValidDomain domain, Value culprit)
{
    named_domain_error(store, domains[domain], culprit);
}

void existence_error(Store *store, ObjectType type, Value culprit)
{
    raise_error(store, MAKE("existence_error", named(objects[type]), culprit));
}

void permission_error(Store *store, Operation operation, ObjectType type, Value culprit)
{
    raise_error(store, MAKE("permission_error", named(operations[operation]), named(objects[type]), culprit));
}

void representation_error(Store *store, Limit limit)
{
    raise_error(store, MAKE("representation_error", named(limits[limit])));
}

void evaluation_error(Store *store, ExceptionalValue value)
{
    raise_error(store, MAKE("evaluation_error", named(exceptional_values[value])));
}

void resource_error(Store *store, const char *resource)
{
    bool overdraft = allow_overdraft(true);
    Value ball = make_binary(functor_error, MAKE("resource_error", named(resource)), new_variable(store));
    allow_overdraft(overdraft);
    throw_ball(store, ball);
}

void system_error(Store *store, int code)
{
    Value message = MAKE("system_error", atom_value(atom_from_system(strerror(code))));
    throw_ball(store, make_binary(functor_error, named("system_error"), message));
}

bool attempt(Store *store, void (*action)(void *), void *context)
{
    jmp_buf *outer = store->handler;
    Value *work_top = store->work_top;
    Trial trial = {store->trail_top, store->boundary};
    jmp_buf handler;
    store->handler = &handler;
    if (setjmp(handler) != 0) {
        store->handler = outer;
        store->work_top = work_top;
        undo_trial(store, trial);
        return false;
    }
    action(context);
    store->handler = outer;
    return true;
}
