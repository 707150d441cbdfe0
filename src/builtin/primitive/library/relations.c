/* What tuples_in/2 and table/2 need besides their propagator. */
#include "constraint/relation.h"
#include "engine/builtin.h"
#include "term/require.h"

/* '$fd_index_rows'(+Rows, +Arity, +Kind, -Relation): Relation holds those of the Rows that have Arity items,
 * as the propagator tuple_in/4 needs them. Kind is integers or domains, and tells what the items may be. */
static bool fd_index_rows(Engine *engine, const Value *args)
{
    size_t arity = require_count(&engine->store, args[1]);
    Value relation = relation_from_rows(args[0], arity, same_value(args[2], named("domains")));
    return unify(&engine->store, args[3], relation);
}

const Builtin relation_primitives[] = {
    {"$fd_index_rows", 4, fd_index_rows},
    {0},
};
