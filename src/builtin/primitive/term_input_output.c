/* The parts of reading and writing terms that boot/ steers. */
#include "builtin/formatting.h"
#include "builtin/io.h"
#include "builtin/writing.h"
#include "syntax/characters.h"
#include "syntax/cycles.h"
#include "syntax/reader.h"
#include "term/inspect.h"

/* '$skip_layout'(+Stream): reads past layout and comments, up to the next token. */
static bool skip_layout(Engine *engine, const Value *args)
{
    Stream *stream = require_stream_for(engine, args[0], FOR_INPUT);
    if (!stream->past_end)
        skip_layout_text(&engine->store, stream);
    return true;
}

/* '$skip_rest_of_term'(+Stream): reads past what is left of a term whose reading an error broke off. */
static bool skip_rest(Engine *engine, const Value *args)
{
    skip_rest_of_term(&engine->store, require_stream_for(engine, args[0], FOR_INPUT));
    return true;
}

/* '$dollar_is_letter'(-Old, +New): reads and sets whether $ counts as a letter in names. */
static bool swap_dollar_is_letter(Engine *engine, const Value *args)
{
    if (!unify(&engine->store, args[0], boolean_value(dollar_is_letter)))
        return false;
    dollar_is_letter = is_this_atom(resolve(args[1]), atom_true);
    return true;
}

/* Set just before backtracking into the newest '$write_to_subterm'/4, so one variable serves nested calls. */
static bool subterm_was_portrayed;

/* '$write_to_subterm'(+Stream, +Term, +Options, -Subterm): writes a little more of Term for each solution. */
static bool write_to_subterm(Engine *engine, const Value *args, Progress *progress)
{
    Stream *stream = require_text_output(engine, args[0]);
    if (!progress->resumed) {
        WriteOptions options = {0};
        apply_write_options(engine, args[2], &options);
        progress->pointers[0] = begin_writing(&engine->store, stream, args[1], &options);
    }
    bool taken = subterm_was_portrayed;
    subterm_was_portrayed = false;
    Value subterm = write_to_next_subterm(progress->pointers[0], taken);
    progress->more = !is_none(subterm);
    return progress->more && unify(&engine->store, args[3], subterm);
}

/* '$subterm_was_portrayed': the hook has written the last subterm, so '$write_to_subterm'/4 leaves it out. */
static bool note_portrayed(Engine *engine, const Value *args)
{
    subterm_was_portrayed = true;
    return true;
}

/* '$factor_cycles'(@Term, -Template, -Substitutions): a term with its cycles cut, and the list of Variable =
 * Subterm that ties them again. */
static bool factor_cycles_builtin(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value substitutions = empty_list();
    Value template = is_acyclic(store, args[0]) ? args[0] : factor_cycles(store, args[0], &substitutions);
    return unify(store, args[1], template) && unify(store, args[2], substitutions);
}

/* '$format_with_outputs'(+Sink, +Control, +Arguments, +Outputs): format/3, given the texts that the goals of
 * its directives have written. */
static bool format_with_outputs(Engine *engine, const Value *args)
{
    return format_to(engine, args[0], args[1], args[2], args[3]);
}

/* '$format_predicates'(-Pairs): Code-(Module:Head) for each declaration of format_predicate/2. */
static bool list_format_predicates(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[0], declared_format_predicates(&engine->store));
}

/* '$clear_format_predicates': takes all those declarations back. */
static bool clear_format_predicates(Engine *engine, const Value *args)
{
    forget_format_predicates();
    return true;
}

const Builtin term_input_output_primitives[] = {
    {"$skip_layout", 1, skip_layout},
    {"$skip_rest_of_term", 1, skip_rest},
    {"$dollar_is_letter", 2, swap_dollar_is_letter},
    {"$write_to_subterm", 4, .re_executable = write_to_subterm},
    {"$subterm_was_portrayed", 0, note_portrayed},
    {"$factor_cycles", 3, factor_cycles_builtin},
    {"$format_with_outputs", 4, format_with_outputs},
    {"$format_predicates", 1, list_format_predicates},
    {"$clear_format_predicates", 0, clear_format_predicates},
    {0},
};
