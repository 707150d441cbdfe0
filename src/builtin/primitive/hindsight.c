/* Where a faulty argument may have come from; see term/hindsight.h. */
#include "term/hindsight.h"
#include "engine/builtin.h"

/* '$code_literal'(+Text, -String): the atom Text has been read in double quotes, as a list of codes. String
 * is what it would have been as a string. */
static bool code_literal(Engine *engine, const Value *args)
{
    Atom *text = require_atom(&engine->store, args[0]);
    return was_code_literal(text) && unify(&engine->store, args[1], string_value(text));
}

/* '$made_whole_float': / or ** has made a float where an integer would have been exact. */
static bool has_made_whole_float(Engine *engine, const Value *args)
{
    return made_whole_float;
}

/* '$forget_whole_floats': from now on '$made_whole_float' fails, until it happens again. */
static bool forget_whole_floats(Engine *engine, const Value *args)
{
    made_whole_float = false;
    return true;
}

const Builtin hindsight_primitives[] = {
    {"$code_literal", 2, code_literal},
    {"$made_whole_float", 0, has_made_whole_float},
    {"$forget_whole_floats", 0, forget_whole_floats},
    {0},
};
