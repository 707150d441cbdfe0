/* Names of files beyond the standard's atoms. boot/system/file_arguments.pl does the rewriting. */
#include "builtin/file_names.h"
#include "builtin/spelling.h"
#include "engine/boot_calls.h"
#include "stream/path.h"
#include "term/list.h"

#include <sys/stat.h>

static bool can_spell_name(Value element, bool as_code)
{
    if (!as_code)
        return is_atom(element) && element.atom->character_count == 1;
    return is_small_integer(element) && element.integer >= '\t' && is_character_code(element.integer);
}

Value spelled_file_name(Store *store, Value term)
{
    if (is_string(term))
        return atom_value(term.atom);
    if (!is_cons(term) || !is_nil(list_prefix(term).tail))
        return term;
    for (Value rest = term; is_cons(rest); rest = tail_of(rest))
        if (!can_spell_name(head_of(rest), is_integer(head_of(term))))
            return term;
    return atom_value(require_any_text(store, term));
}

bool has_file_prefix(Value name)
{
    return is_atom(name) && (name.atom->text[0] == '~' || name.atom->text[0] == '$');
}

bool rewrite_file_names(Engine *engine, const Value *args, size_t first, size_t count)
{
    ListBuilder numbers = {0};
    for (size_t index = first; index < first + count; index++) {
        Value name = spelled_file_name(&engine->store, args[index]);
        struct stat status;
        if (has_file_prefix(name) && lstat(system_path(name.atom), &status) != 0)
            list_add(&numbers, integer_value((int64_t)index + 1));
    }
    Value list = list_finish(&numbers);
    if (is_nil(list))
        return false;
    Value goal = make_term(engine->builtin->functor, args);
    return continue_with(engine, BOOT_GOAL(BOOT_CALL_REWRITTEN, goal, list), system_module);
}
