/* Reading boot/. Its files hold clauses, grammar rules, and the directives module/2, meta_predicate/1,
 * dynamic/1 and discontiguous/1. Module `lists` is known as '$lists', so that it cannot clash with a user's.
 *
 * The files boot/dialect/swi_*.pl are not looked at until the dialect is entered. Their public exports then
 * go to the dialect's module, and may have the names of built-ins.
 *
 * Nor are those of boot/library/constraints/ until library(clpfd) is opened. They are read with its
 * operators, and their public exports all count as those of module clpfd.
 */
#include "builtin/primitive/boot.h"
#include "builtin/constraints.h"
#include "builtin/grammar.h"
#include "builtin/tables.h"
#include "platform/signals.h"
#include "syntax/reader.h"
#include "syntax/writer.h"
#include "term/text.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Store *store;
    const EmbeddedFile *file;
    Module *module;
} BootFile;

static Functor *declared_functor(Store *store, Value indicator)
{
    if (!is_named(indicator, "//", 2))
        return require_indicator(store, indicator);
    return functor_named(require_atom(store, argument(indicator, 0)),
                         require_count(store, argument(indicator, 1)) + 2);
}

static bool is_public(const Functor *functor)
{
    return functor->name->text[0] != '$';
}

/* When a file becomes known. */
typedef enum {
    AT_START,
    WITH_DIALECT,
    WITH_CONSTRAINTS
} Group;

static Module *constraint_library;
static OperatorTable constraint_syntax; /* the initial operators and the library's */

static bool has_prefix(const EmbeddedFile *file, const char *prefix)
{
    return strncmp(file->path, prefix, strlen(prefix)) == 0;
}

static Group group_of(const EmbeddedFile *file)
{
    if (has_prefix(file, "boot/dialect/swi_"))
        return WITH_DIALECT;
    return has_prefix(file, "boot/library/constraints/") ? WITH_CONSTRAINTS : AT_START;
}

static void export(Store *store, Module *module, Group module_group, Functor *functor)
{
    bool is_taken;
    Group group = is_public(functor) ? module_group : AT_START;
    if (group == WITH_CONSTRAINTS) {
        is_taken = functor->library || find_record(system_module, functor);
        functor->library = constraint_library;
        import_procedure(record_of(constraint_library, functor), record_of(module, functor));
    } else if (group == WITH_DIALECT) {
        Procedure *record = record_of(dialect_module, functor);
        is_taken = is_defined(record) || record->import;
        import_procedure(record, record_of(module, functor));
    } else {
        is_taken = functor->library;
        if (!find_record(system_module, functor))
            functor->library = module;
    }
    if (is_taken)
        raise_error(store, MAKE("permission_error", named("export"), named("twice"), indicator_of(functor)));
}

static void declare_module(void *context)
{
    const BootFile *boot = context;
    Store *store = boot->store;
    Module *module = new_system_module(atom_named(boot->file->module));
    if (module->unread || module == system_module)
        raise_error(store,
                    MAKE("permission_error", named("create"), named("module"), atom_value(module->name)));
    module->unread = boot->file;
    const Export *rows = boot->file->exports;
    Group group = group_of(boot->file);
    size_t count = 0;
    while (rows[count].name)
        count++;
    module->exports = (Functor **)allocate_array(count + 1, sizeof(Functor *));
    for (size_t index = 0; index < count; index++) {
        module->exports[index] = functor_named(atom_named(rows[index].name), rows[index].arity);
        export(store, module, group, module->exports[index]);
    }
}

static void declare(Store *store, Module *module, Value directive, Value item)
{
    if (is_named(directive, "meta_predicate", 1))
        declare_meta_predicate(store, record_of(module, functor_of(item)), item);
    else if (is_named(directive, "dynamic", 1))
        require_dynamic(store, module, declared_functor(store, item));
    else if (!is_named(directive, "discontiguous", 1))
        named_domain_error(store, "directive", directive);
}

static void obey(Store *store, Module *module, Value directive)
{
    if (is_named(directive, "module", 2))
        return;
    require_compound(store, directive);
    Value rest = argument(directive, 0);
    for (; has_functor(rest, functor_comma); rest = argument(rest, 1))
        declare(store, module, directive, argument(rest, 0));
    declare(store, module, directive, rest);
}

static void read_clauses(void *context)
{
    const BootFile *boot = context;
    Store *store = boot->store;
    const char *cursor = boot->file->text;
    const char *end = cursor + boot->file->size;
    Group group = group_of(boot->file);
    const OperatorTable *operators = group == WITH_CONSTRAINTS ? &constraint_syntax : &initial_operators;
    for (Value term; !is_none(term = read_with_operators(store, &cursor, end, operators));) {
        if (has_functor(term, functor_directive)) {
            obey(store, boot->module, argument(term, 0));
            continue;
        }
        if (has_functor(term, functor_grammar_rule))
            term = translate_grammar_rule(store, term, false);
        ClauseParts parts = convert_to_clause(store, boot->module, term);
        Functor *functor = principal_functor(parts.head);
        if ((standard_procedure(functor) && group != WITH_DIALECT) || is_reserved(parts.module, functor))
            permission_error(store, OPERATION_MODIFY, OBJECT_STATIC_PROCEDURE, indicator_of(functor));
        add_clause(store, record_of(parts.module, functor), new_clause(store, &parts, NULL), AT_BACK);
    }
}

/* An error in boot/ is a fault of the build. */
static void read_or_complain(void (*read)(void *), BootFile boot)
{
    if (attempt(boot.store, read, &boot))
        return;
    fprintf(stderr, "isopl: %s: ", boot.file->path);
    write_plainly(boot.store, stderr, boot.store->ball);
    fputc('\n', stderr);
}

static void index_files(Store *store, Group group)
{
    for (const EmbeddedFile *file = embedded_files; file->path; file++)
        if (file->module && group_of(file) == group)
            read_or_complain(declare_module, (BootFile){store, file});
}

void index_boot(Store *store)
{
    index_files(store, AT_START);
}

/* The dialect's module, which is made when it is first needed. `dialect_module` names it only while it is
 * being filled, since to leave that set would open the dialect to programs. */
static Module *prepared_dialect(Store *store)
{
    static Module *prepared;
    if (prepared)
        return prepared;
    bool overdraft = allow_overdraft(true);
    prepared = dialect_module = new_system_module(atom_named("$dialect"));
    define_dialect_builtins();
    index_files(store, WITH_DIALECT);
    dialect_module = NULL;
    allow_overdraft(overdraft);
    return prepared;
}

/* '$prepare_dialect': boot/ can now call '$dialect':Goal, while programs see no change. */
static bool prepare_dialect(Engine *engine, const Value *args)
{
    prepared_dialect(&engine->store);
    return true;
}

/* '$open_dialect': from now on a program's calls look in the dialect's module first. It fails if they do
 * already. */
static bool open_dialect(Engine *engine, const Value *args)
{
    if (dialect_module)
        return false;
    set_dialect_module(prepared_dialect(&engine->store));
    forget_plans();
    return true;
}

/* The module of library(clpfd) has a record for each public predicate, whichever file defines it. */
static void export_every_record(Module *module)
{
    size_t count = 0;
    for (const Procedure *record = module->first; record; record = record->next)
        count++;
    Functor **each = module->exports = (Functor **)allocate_array(count + 1, sizeof(Functor *));
    for (const Procedure *record = module->first; record; record = record->next)
        *each++ = record->functor;
}

/* '$open_constraints': from now on library(clpfd) is like any other. */
static bool open_constraints(Engine *engine, const Value *args)
{
    if (constraint_library)
        return true;
    bool overdraft = allow_overdraft(true);
    constraint_library = new_system_module(atom_named("$clpfd"));
    constraint_syntax = copy_operators(&initial_operators);
    add_constraint_operators(&constraint_syntax);
    start_constraints(engine, constraint_library);
    index_files(&engine->store, WITH_CONSTRAINTS);
    export_every_record(constraint_library);
    allow_overdraft(overdraft);
    return true;
}

/* Neither the memory limit nor a signal may leave a module half read. */
void read_boot_module(Store *store, Module *module)
{
    const EmbeddedFile *file = module->unread;
    module->unread = NULL;
    HeldInterruptions held = hold_interruptions();
    unsigned urgent = pending_reasons(store) & (PENDING_ABORT | PENDING_ALARM);
    take_pending(store, urgent);
    bool overdraft = allow_overdraft(true);

    read_or_complain(read_clauses, (BootFile){store, file, module});

    allow_overdraft(overdraft);
    set_pending(store, urgent);
    release_interruptions(held);
}

/* '$embedded'(?Path, -Text): each file that the binary carries. */
static bool embedded(Engine *engine, const Value *args, Progress *progress)
{
    const EmbeddedFile *file = &embedded_files[progress->counts[0]++];
    while (is_atom(args[0]) && file->path && !is_named(args[0], file->path, 0))
        file++;
    if (!file->path)
        return false;
    progress->more = !is_atom(args[0]) && file[1].path;
    return unify(&engine->store, args[0], named(file->path)) &&
           unify(&engine->store, args[1], atom_value(intern(file->text, file->size)));
}

static void add_if_public(ListBuilder *list, const Functor *functor)
{
    if (is_public(functor))
        list_add(list, indicator_of(functor));
}

static bool is_usual(const Functor *functor)
{
    const Procedure *record = find_record(system_module, functor);
    return functor->library || (record && is_defined(record));
}

/* '$predicate_names'(-Indicators): those that every module can call, unless it is strict. */
static bool predicate_names(Engine *engine, const Value *args)
{
    ListBuilder names = {0};
    for (const Procedure *record = system_module->first; record; record = record->next)
        if (is_defined(record))
            add_if_public(&names, record->functor);
    for (const Procedure *record = dialect_module ? dialect_module->first : NULL; record;
         record = record->next)
        if ((is_defined(record) || record->import) && !is_usual(record->functor))
            add_if_public(&names, record->functor);
    for (const Module *module = system_module; module; module = module->next) {
        for (Functor **each = module->exports; each && *each; each++)
            if ((*each)->library == module)
                add_if_public(&names, *each);
    }
    return unify(&engine->store, args[0], list_finish(&names));
}

/* '$constraint_names'(-Indicators): the predicates of library(clpfd), even if it is not open. */
static bool constraint_names(Engine *engine, const Value *args)
{
    ListBuilder names = {0};
    list_constraint_builtins(&names);
    for (const EmbeddedFile *file = embedded_files; file->path; file++) {
        if (!file->module || group_of(file) != WITH_CONSTRAINTS)
            continue;
        for (const Export *row = file->exports; row->name; row++)
            add_if_public(&names, functor_named(atom_named(row->name), row->arity));
    }
    return unify(&engine->store, args[0], list_finish(&names));
}

const Builtin boot_primitives[] = {
    {"$constraint_names", 1, constraint_names},
    {"$embedded", 2, .re_executable = embedded},
    {"$open_constraints", 0, open_constraints},
    {"$open_dialect", 0, open_dialect},
    {"$prepare_dialect", 0, prepare_dialect},
    {"$predicate_names", 1, predicate_names},
    {0},
};
