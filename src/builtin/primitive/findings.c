/* What the findings of boot/tools/check/ take from C, so that nothing is written down twice: what the tables
 * of built-ins and flags say of the standard, and the escapes of JSON. */
#include "builtin/flags.h"
#include "explain/views.h"

/* '$subclause'(+PI, -Subclause): where the standard defines that procedure; it fails for any other. */
static bool subclause(Engine *engine, const Value *args)
{
    const Procedure *procedure = standard_procedure(require_indicator(&engine->store, args[0]));
    return procedure && unify(&engine->store, args[1], named(procedure->subclause));
}

static Value list_of_choices(const Flag *flag)
{
    ListBuilder choices = {0};
    for (int index = 0; !is_none(flag_choice_at(flag, index)); index++)
        list_add(&choices, flag_choice_at(flag, index));
    return list_finish(&choices);
}

/* '$standard_flag'(@Flag, -Access, -Values): Access is fixed or changeable; Values is [] for a number. */
static bool standard_flag(Engine *engine, const Value *args)
{
    const Flag *flag = flag_table;
    while (flag->name && !is_named(args[0], flag->name, 0))
        flag++;
    return flag->subclause &&
           unify(&engine->store, args[1], named(flag->read_only ? "fixed" : "changeable")) &&
           unify(&engine->store, args[2], list_of_choices(flag));
}

/* '$json_string'(+Atom, -String): Atom as JSON writes it, between double quotes. */
static bool json_string(Engine *engine, const Value *args)
{
    const Atom *atom = require_atom(&engine->store, args[0]);
    Text string = {0};
    text_add_json_string(&string, atom->text, atom->size, false);
    return unify(&engine->store, args[1], atom_value(text_atom(&string)));
}

const Builtin finding_primitives[] = {
    {"$subclause", 2, subclause},
    {"$standard_flag", 3, standard_flag},
    {"$json_string", 2, json_string},
    {0},
};
