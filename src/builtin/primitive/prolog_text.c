/* The clauses of a Prolog text (7.4.3): adding them, reading them back, and removing those of a file.
 *
 * A *source* is a file that is loaded, with all that it includes. A procedure belongs to one source, while a
 * clause knows the very file that it stood in. An origin is origin(File, Layout, VariableNames), or none. */
#include "builtin/clauses.h"
#include "builtin/grammar.h"
#include "builtin/io.h"
#include "builtin/primitive/procedures.h"
#include "syntax/characters.h"
#include "syntax/reader.h"
#include "syntax/rejected.h"
#include "term/walk.h"

#include <string.h>

/* The procedure that got the last clause, and the source of that clause. */
static const Procedure *previous;
static const Atom *previous_source;

/* How that clause was written. */
static struct {
    Atom *file;
    uint32_t line; /* 0 if unknown */
    uint32_t column;
    uint32_t end_line;
    bool is_rule;
} previous_text;

static void add_to(Store *store, Procedure *record, const ClauseParts *parts, const Origin *origin)
{
    add_clause(store, record, new_clause(store, parts, origin), AT_BACK);
}

static void note_addition(Procedure *record, Atom *source, Value term, const Origin *origin)
{
    previous_text.file = origin ? origin->file : NULL;
    Value layout = origin ? origin->layout : empty_list();
    previous_text.line = layout_line(layout);
    previous_text.column = layout_column(layout);
    previous_text.end_line = layout_end_line(layout);
    previous_text.is_rule = has_functor(term, functor_neck);
    if (!record->file)
        record->file = source;
    previous = record;
    previous_source = source;
}

/* NULL for `none`. */
static const Origin *require_origin(Store *store, Value term, Origin *origin)
{
    if (!is_named(term, "origin", 3))
        return NULL;
    *origin = (Origin){require_atom(store, argument(term, 0)), argument(term, 1), argument(term, 2)};
    return origin;
}

/* The record that a clause goes to. */
static Procedure *require_definable(Store *store, const ClauseParts *parts)
{
    Functor *functor = principal_functor(parts->head);
    if (standard_procedure(functor) || is_reserved(parts->module, functor) || parts->module->system)
        permission_error(store, OPERATION_MODIFY, OBJECT_STATIC_PROCEDURE, indicator_of(functor));
    return record_of(parts->module, functor);
}

/* test/1 or test/2 in a unit of tests. */
static bool holds_tests(const Procedure *record)
{
    const Functor *functor = record->functor;
    return record->module->parent && functor->name == atom_named("test") &&
           (functor->arity == 1 || functor->arity == 2);
}

/* Why the loader must look before the source adds a clause to this record, or NULL. */
static const char *obstacle(const Procedure *record, const Atom *source)
{
    if (holds_tests(record))
        return "test";
    if (record->import)
        return "imported";
    if (record->multifile || (record == previous && source == previous_source))
        return NULL;
    if (record->file != source)
        return record->file || is_defined(record) ? "taken" : NULL;
    if (record->discontiguous || !record->clauses.live || source != previous_source)
        return NULL;
    return record->clauses.end[-1].clause->source ? "scattered" : NULL;
}

static struct {
    Functor *hooks[4];
    Functor *query;
    Functor *quad;
} known;

static void find_known_functors(void)
{
    if (known.quad)
        return;
    Atom *term_expansion = atom_named("term_expansion");
    Atom *goal_expansion = atom_named("goal_expansion");
    known.hooks[0] = functor_named(term_expansion, 2);
    known.hooks[1] = functor_named(term_expansion, 6);
    known.hooks[2] = functor_named(goal_expansion, 2);
    known.hooks[3] = functor_named(goal_expansion, 5);
    known.query = functor_named(atom_named("?-"), 1);
    known.quad = functor_named(atom_named("?-"), 2);
}

static bool has_expansion_hooks(void)
{
    for (size_t index = 0; index < COUNT_OF(known.hooks); index++)
        for (const Procedure *hook = known.hooks[index]->procedures; hook; hook = hook->same_functor)
            if (hook->clauses.live && !hook->module->system)
                return true;
    return false;
}

static bool may_expand(Store *store, const Module *module, Value term)
{
    find_known_functors();
    if (module->strict)
        return false;
    if (has_expansion_hooks() || (store->flags.compile_lambdas && mentions_lambda(store, term)))
        return true;
    if (has_functor(term, functor_neck))
        return mentions_loop(store, argument(term, 1));
    bool holds_goals = has_functor(term, functor_directive) || has_functor(term, known.query) ||
                       has_functor(term, functor_grammar_rule) || has_functor(term, functor_colon) ||
                       is_cons(term);
    return holds_goals && mentions_loop(store, term);
}

/* '$may_expand'(+Module, @Term): there are expansion hooks, or the term may hold a do-loop or a lambda. */
static bool term_may_expand(Engine *engine, const Value *args)
{
    return may_expand(&engine->store, require_module(&engine->store, args[0]), args[1]);
}

/* '$mentions_loop'(@Term): the term may hold a do-loop. */
static bool term_mentions_loop(Engine *engine, const Value *args)
{
    return mentions_loop(&engine->store, args[0]);
}

static bool is_ordinary_clause(Value term)
{
    if (is_atom(term))
        return term.atom != atom_end_of_file && term.atom != atom_nil;
    if (!is_compound(term))
        return false;
    const Functor *functor = functor_of(term);
    return functor != functor_directive && functor != functor_grammar_rule && functor != functor_colon &&
           functor != functor_list && functor != known.query && functor != known.quad;
}

typedef struct {
    Store *store;
    Module *module;
    Value term;
    ClauseParts parts;
    Procedure *record;
} Conversion;

static void convert(void *context)
{
    Conversion *it = context;
    it->parts = convert_to_clause(it->store, it->module, it->term);
    it->record = require_definable(it->store, &it->parts);
}

/* An underscore in front says that a variable is meant to occur once. Under the flag
 * legacy_char_classification a capital of Latin-1 must follow it. */
static bool is_suspect_singleton(const Atom *name)
{
    const char *rest = name->text + 1;
    if (name->text[0] != '_' || !legacy_classification)
        return name->text[0] != '_';
    return *rest == '_' || class_of(next_code(&rest)) != CHAR_CAPITAL;
}

static Value suspect_names(Value singletons)
{
    ListBuilder names = {0};
    for (; is_cons(singletons); singletons = tail_of(singletons))
        if (is_suspect_singleton(argument(head_of(singletons), 0).atom))
            list_add(&names, argument(head_of(singletons), 0));
    return list_finish(&names);
}

/* '$suspect_singletons'(+Singletons, -Names): of a list that the read option singletons/1 gave, the names
 * that deserve a warning. */
static bool suspect_singletons(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[1], suspect_names(args[0]));
}

static bool is_among(const Atom *name, const char *const *names)
{
    for (; *names; names++)
        if (name->text[0] == **names && strcmp(name->text, *names) == 0)
            return true;
    return false;
}

/* boot/loader/mistakes.pl then takes a closer look. A table of facts such as block(a) need not wait for it.
 */
static bool is_named_as_directive(Value term)
{
    static const char *const of_any_term[] = {"consult",        "ensure_loaded", "include",
                                              "initialization", "use_module",    NULL};
    static const char *const of_a_compound[] = {
        "block",  "discontiguous",      "dynamic",   "meta_predicate", "mode",
        "module", "module_transparent", "multifile", "public",         "style_check",
        "table",  "volatile",           NULL};
    if (!is_compound(term) || arity_of(term) > 2 || functor_of(term) == functor_neck)
        return false;
    return is_among(name_of(term), of_any_term) ||
           (is_compound(argument(term, arity_of(term) - 1)) && is_among(name_of(term), of_a_compound));
}

/* '$is_named_as_directive'(@Term): as a fact, the term may be a directive that lacks its :-. */
static bool term_is_named_as_directive(Engine *engine, const Value *args)
{
    return is_named_as_directive(args[0]);
}

/* The names of the predicates that write terms or give strings. */
static bool is_named_for_text(Value compound)
{
    static const char *const writers[] = {"ansi_format", "display", "format", "maplist", "print", NULL};
    const Atom *name = name_of(compound);
    return is_among(name, writers) || strstr(name->text, "write") || strstr(name->text, "string");
}

static bool has_list_as_format(Value goal)
{
    if (is_named(goal, "format", 3))
        return is_cons(argument(goal, 1));
    return (is_named(goal, "format", 1) || is_named(goal, "format", 2)) && is_cons(argument(goal, 0));
}

/* Whether boot/loader/swi/double_quotes.pl must take a closer look. Most texts in double quotes need not wait
 * for it: they are formats, or stand in a term that neither writes nor makes a string. */
static bool may_mean_strings(const Conversion *it, Value literals)
{
    if (!is_cons(literals) || it->module->strict)
        return false;
    Store *store = it->store;
    const Value *bottom = store->work_top;
    bool handles_text = false;
    push_work(store, it->term);
    while (store->work_top != bottom) {
        Value term = pop_work(store);
        if (!is_compound(term))
            continue;
        if (!is_cons(term) && is_named_for_text(term)) {
            handles_text = true;
            if (is_cons(literals) && has_list_as_format(term))
                literals = tail_of(literals);
        }
        for (size_t index = 0; index < arity_of(term); index++)
            push_work(store, argument(term, index));
    }
    return handles_text && is_cons(literals);
}

/* It declines, with no effect, a term that needs expanding, running or a message. */
static bool add_if_plain(Conversion *it, Atom *source, Atom *file, const Reading *reading)
{
    Store *store = it->store;
    if (may_expand(store, it->module, it->term) || !is_ordinary_clause(it->term) ||
        is_matching_rule(store, it->term) || is_cons(suspect_names(reading->singletons)) ||
        is_named_as_directive(it->term))
        return false;
    if (!attempt(store, convert, it)) {
        if (!has_functor(store->ball, functor_error))
            throw_ball(store, store->ball);
        return false;
    }
    if (obstacle(it->record, source))
        return false;
    Origin origin = {file, reading->layout, reading->variable_names};
    add_to(store, it->record, &it->parts, &origin);
    note_addition(it->record, source, it->term, &origin);
    return true;
}

/* '$read_past_plain_clauses'(+Stream, +Module, +Source, +File, -Read, -Literals): reads and adds clauses up
 * to the first term that the loader must see. It also stops when the engine has something to see to. Read is
 * read(Term, VariableNames, Singletons, Layout, Position). Literals has Line-Column for each of its texts in
 * double quotes, or is [] if none can be meant as a string. */
static bool read_past_plain_clauses(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Stream *stream = require_text_input(engine, args[0]);
    Conversion it = {store, require_module(store, args[1])};
    Atom *source = require_atom(store, args[2]);
    Atom *file = require_atom(store, args[3]);
    Syntax syntax = current_syntax(store);
    find_known_functors();
    if (!syntax.strict && !find_operators(syntax.operators, known.quad->name, false).infix.priority) {
        Value label = MAKE("op", integer_value(MAX_PRIORITY), named("xfx"), atom_value(known.quad->name));
        syntax.more_operators = cons(label, empty_list());
    }
    for (;;) {
        Reading reading = {syntax, WANT_VARIABLES | WANT_LAYOUT};
        it.term = read_term(store, stream, &reading);
        if (is_none(it.term))
            it.term = atom_value(atom_end_of_file);
        bool urgent = pending_reasons(store) & (PENDING_INTERRUPT | PENDING_ABORT | PENDING_ALARM);
        bool doubtful = may_mean_strings(&it, reading.code_literals);
        if (urgent || doubtful || !add_if_plain(&it, source, file, &reading))
            return unify(store, args[5], doubtful ? reading.code_literals : empty_list()) &&
                   unify(store, args[4],
                         MAKE("read", it.term, reading.variable_names, reading.singletons, reading.layout,
                              position_term(reading.start)));
    }
}

/* '$clause_obstacle'(+Module, @Clause, +Source, -Obstacle): why the loader must look before it adds the
 * clause. Obstacle is none, test(Module, PI), imported(Module, PI), taken(Module, PI) or scattered(Module,
 * PI). It raises the errors of 7.4.3. */
static bool clause_obstacle(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Conversion it = {store, require_module(store, args[0]), args[1]};
    convert(&it);
    const char *name = obstacle(it.record, require_atom(store, args[2]));
    Value module = atom_value(it.parts.module->name);
    return unify(store, args[3], name ? MAKE(name, module, indicator_of(it.record->functor)) : named("none"));
}

/* '$add_source_clause'(+Module, @Clause, +Source, +Origin): adds a clause that was read from Source. */
static bool add_source_clause(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Conversion it = {store, require_module(store, args[0]), args[1]};
    convert(&it);
    Atom *source = require_atom(store, args[2]);
    const Origin *origin = require_origin(store, args[3], &(Origin){0});
    add_to(store, it.record, &it.parts, origin);
    note_addition(it.record, source, it.term, origin);
    return true;
}

/* '$add_clause'(+Module, @Clause, +Origin): adds a clause that is no read-term of the current source. */
static bool add_other_clause(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Conversion it = {store, require_module(store, args[0]), args[1]};
    convert(&it);
    add_to(store, it.record, &it.parts, require_origin(store, args[2], &(Origin){0}));
    return true;
}

static bool next_source_clause(Engine *engine, const Value *args, Progress *progress, bool with_written)
{
    Store *store = &engine->store;
    if (!progress->resumed) {
        Procedure *record = find_record(require_module(store, args[0]), require_indicator(store, args[1]));
        if (!record || !has_clauses(record))
            return false;
        progress->clauses = whole_snapshot(record);
    }
    if (!seek_match(&progress->clauses, NULL))
        return false;
    const Clause *clause = take_clause(&progress->clauses);
    progress->more = seek_match(&progress->clauses, NULL);
    Renamed renamed = rename_clause(store, clause);
    return unify(store, args[2], renamed.head) && unify(store, args[3], renamed.body) &&
           unify(store, args[4], origin_of_clause(clause, &renamed)) &&
           (!with_written || unify(store, args[5], written_body(clause, &renamed)));
}

/* '$source_clause'(+Module, +PI, -Head, -Body, -Origin): each clause of the module's own procedure, though it
 * be private. Body is what runs. */
static bool source_clause(Engine *engine, const Value *args, Progress *progress)
{
    return next_source_clause(engine, args, progress, false);
}

/* '$source_clause'(+Module, +PI, -Head, -Body, -Origin, -Written): the same, with the body as written. */
static bool source_clause_as_written(Engine *engine, const Value *args, Progress *progress)
{
    return next_source_clause(engine, args, progress, true);
}

/* '$last_clause'(+Source, -File, -Start, -Neighbour): of the clause that was added last, if that came from
 * Source. Start is Line-Column, and Neighbour is as in boot/loader/mistakes.pl. */
static bool last_clause(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    if (previous_source != require_atom(store, args[0]) || !previous_text.line)
        return false;
    Value column = integer_value(previous_text.column);
    Value kind = named(previous_text.is_rule ? "rule" : "fact");
    return unify(store, args[1], atom_value(previous_text.file)) &&
           unify(store, args[2], MAKE("-", integer_value(previous_text.line), column)) &&
           unify(store, args[3], MAKE("neighbour", kind, column, integer_value(previous_text.end_line)));
}

/* '$rejected_tokens'(+Line, +Column, -Tokens): the text that the syntax error at this place made the reader
 * skip, as syntax/rejected.h describes it. */
static bool tokens_of_error(Engine *engine, const Value *args)
{
    bool is_place = is_small_integer(args[0]) && is_small_integer(args[1]);
    return is_place && unify(&engine->store, args[2], rejected_tokens(args[0].integer, args[1].integer));
}

/* '$rejected_text'(+Line, +Column, -Text): the same text as an atom. It fails unless the last syntax error
 * was at this place. */
static bool text_of_error(Engine *engine, const Value *args)
{
    bool is_place = is_small_integer(args[0]) && is_small_integer(args[1]);
    const Atom *text = is_place ? rejected_text(args[0].integer, args[1].integer) : NULL;
    return text && unify(&engine->store, args[2], atom_value(text));
}

static void remove_clauses_of(const Procedure *procedure, Value files)
{
    Snapshot snapshot = whole_snapshot(procedure);
    while (seek_match(&snapshot, NULL)) {
        Clause *clause = take_clause(&snapshot);
        for (Value rest = files; is_cons(rest) && clause->died == ALIVE; rest = tail_of(rest))
            if (is_this_atom(head_of(rest), file_of_clause(clause)))
                remove_clause(clause);
    }
}

/* '$unload'(+Module, +Source, +Files): removes the procedures of the source, and the clauses that its files
 * gave to others. If the flag redefine_at is clause, its dynamic procedures count among those others. */
static bool unload(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const Atom *source = require_atom(store, args[1]);
    require_list(store, args[2]);
    for (Procedure *record = require_module(store, args[0])->first; record; record = record->next) {
        bool keeps_asserted = record->dynamic && store->flags.redefines_at_clause;
        if (record->file == source && !record->multifile && !keeps_asserted)
            undefine_procedure(record);
        else if (record->dynamic || record->multifile)
            remove_clauses_of(record, args[2]);
    }
    previous_source = NULL;
    return true;
}

/* '$translate_rule'(@Rule, +Layout, -Clause, -ClauseLayout): the clause for a grammar rule. It fails for any
 * other term. */
static bool translate_with_layout(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    if (!has_functor(args[0], functor_grammar_rule))
        return false;
    Value layout = args[1];
    Value clause = translate_grammar_rule_with_layout(store, args[0], &layout, store->flags.iso);
    return unify(store, args[2], clause) && unify(store, args[3], layout);
}

const Builtin prolog_text_builtins[] = {
    {"$may_expand", 2, term_may_expand},
    {"$mentions_loop", 1, term_mentions_loop},
    {"$read_past_plain_clauses", 6, read_past_plain_clauses},
    {"$suspect_singletons", 2, suspect_singletons},
    {"$clause_obstacle", 4, clause_obstacle},
    {"$add_source_clause", 4, add_source_clause},
    {"$add_clause", 3, add_other_clause},
    {"$source_clause", 5, .re_executable = source_clause},
    {"$source_clause", 6, .re_executable = source_clause_as_written},
    {"$is_named_as_directive", 1, term_is_named_as_directive},
    {"$last_clause", 4, last_clause},
    {"$rejected_tokens", 3, tokens_of_error},
    {"$rejected_text", 3, text_of_error},
    {"$unload", 3, unload},
    {"$translate_rule", 4, translate_with_layout},
    {0},
};
