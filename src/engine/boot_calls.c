/* Making the goals with which C calls boot/. */
#include "engine/boot_calls.h"
#include "term/atom.h"

#include <assert.h>

#define DESCRIBE_BOOT_CALL(identifier, name, arity) [identifier] = {name, arity},

static struct {
    const char *name;
    size_t arity;
    Functor *functor; /* looked up at the first call, since most runs make few of them */
} calls[] = {BOOT_CALLS(DESCRIBE_BOOT_CALL)};

Value boot_goal(BootCall call, size_t count, const Value *arguments)
{
    assert(count == calls[call].arity);
    if (!calls[call].functor)
        calls[call].functor = functor_named(atom_named(calls[call].name), calls[call].arity);
    return make_term(calls[call].functor, arguments);
}
