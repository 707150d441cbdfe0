/* Finding procedures, and changing them (7.5). */
#include "database/procedure.h"
#include "database/index.h"
#include "database/precedence.h"
#include "database/terminals.h"
#include "term/error.h"
#include "term/list.h"
#include "term/skeleton.h"

#include <assert.h>

/* The target of every record whose own has not been looked up. */
static Procedure unknown_target;

Procedure *passing_record(Module *module, Functor *functor)
{
    Procedure *record = allocate(sizeof(Procedure));
    record->target = &unknown_target;
    record->functor = functor;
    record->module = module;
    return record;
}

Procedure *foreseen_record(Module *module, Functor *functor)
{
    Procedure *record = find_record(module, functor);
    if (record)
        return record;
    record = passing_record(module, functor);
    record->same_functor = functor->procedures;
    return functor->procedures = record;
}

Procedure *record_of(Module *module, Functor *functor)
{
    Procedure *record = foreseen_record(module, functor);
    if (!record->next && record != module->last) {
        *(module->last ? &module->last->next : &module->first) = record;
        module->last = record;
    }
    return record;
}

/* A change to one record can change what any other of its functor falls back to. */
void forget_targets(const Functor *functor)
{
    for (Procedure *record = functor->procedures; record; record = record->same_functor)
        record->target = is_defined(record) ? record : &unknown_target;
}

Procedure *standard_procedure(const Functor *functor)
{
    Procedure *record = find_record(system_module, functor);
    return record && record->subclause ? record : NULL;
}

/* Follows imports to the record that defines the procedure, or should. */
static Procedure *origin_of(Procedure *record)
{
    while (record && !is_defined(record) && record->import)
        record = record->import;
    return record;
}

static Procedure *if_defined(Procedure *record)
{
    return record && is_defined(record) ? record : NULL;
}

Procedure *program_procedure(Module *module, const Functor *functor)
{
    Procedure *procedure = if_defined(origin_of(find_record(module, functor)));
    if (procedure && (module->system || !procedure->module->system))
        return procedure;
    return standard_procedure(functor);
}

Procedure *inherited_procedure(Module *module, const Functor *functor)
{
    Procedure *procedure = NULL;
    for (; module && !procedure; module = module->parent)
        procedure = program_procedure(module, functor);
    return procedure;
}

static Procedure *definition_in(Store *store, Module *module, const Functor *functor)
{
    ensure_read(store, module);
    Procedure *record = origin_of(find_record(module, functor));
    if (record)
        ensure_read(store, record->module);
    return if_defined(record);
}

/* call/12 to call/255 are made when they are first needed, so that they cost the start nothing. */
static Procedure *longer_call(const Functor *functor)
{
    enum {
        MODEL = 8,
        LONGEST = 255
    };
    if (functor->name != functor_call->name || functor->arity < MODEL || functor->arity > LONGEST)
        return NULL;
    Procedure *record = define_system_procedure("call", functor->arity, PROCEDURE_CONTROL, NULL);
    record->control = standard_procedure(functor_named(functor->name, MODEL))->control;
    return record;
}

bool is_replaced_by_dialect(const Module *module, const Functor *functor)
{
    return dialect_module && !module->system && find_record(dialect_module, functor);
}

static Procedure *look_in_parents(Store *store, Module *module, Functor *functor)
{
    for (Module *parent = module->parent; parent; parent = parent->parent) {
        Procedure *procedure = definition_in(store, parent, functor);
        if (procedure) {
            record_of(module, functor)->is_inherited = true;
            return procedure;
        }
    }
    return NULL;
}

static Procedure *look_for(Store *store, Module *module, Functor *functor)
{
    Procedure *procedure = definition_in(store, module, functor);
    if (!procedure)
        procedure = look_in_parents(store, module, functor);
    if (procedure)
        return procedure;
    if (module->strict)
        return standard_procedure(functor);
    Procedure *users = module->system ? NULL : definition_in(store, user_module, functor);
    if (users && !precedes_user(module, functor))
        return users;
    if (is_replaced_by_dialect(module, functor))
        procedure = definition_in(store, dialect_module, functor);
    if (!procedure)
        procedure = if_defined(find_record(system_module, functor));
    if (!procedure && functor->library)
        procedure = definition_in(store, functor->library, functor);
    if (!procedure)
        procedure = users;
    return procedure ? procedure : longer_call(functor);
}

Procedure *visible_procedure(Store *store, Module *module, Functor *functor)
{
    Procedure *record = find_record(module, functor);
    if (record && is_defined(record->target))
        return record->target;
    Procedure *procedure = look_for(store, module, functor);
    if (procedure)
        record_of(module, functor)->target = procedure;
    return procedure;
}

static ProcedureKind kind_with_clauses(const Procedure *record)
{
    if (!is_none(record->block_specs))
        return PROCEDURE_BLOCKING;
    return record->meta_arguments ? PROCEDURE_META : PROCEDURE_CLAUSES;
}

void define_procedure(Procedure *record)
{
    if (is_defined(record))
        return;
    record->kind = kind_with_clauses(record);
    record->import = NULL;
    forget_targets(record->functor);
}

Procedure *define_system_procedure(const char *name, size_t arity, ProcedureKind kind, const char *subclause)
{
    Procedure *record = record_of(system_module, functor_named(atom_named(name), arity));
    assert(!is_defined(record));
    record->target = record;
    record->kind = kind;
    record->subclause = subclause;
    return record;
}

Procedure *define_dialect_procedure(const char *name, size_t arity, ProcedureKind kind)
{
    Procedure *record = record_of(dialect_module, functor_named(atom_named(name), arity));
    record->kind = kind;
    forget_targets(record->functor);
    return record;
}

void set_dialect_module(Module *module)
{
    dialect_module = module;
    for (const Procedure *record = module->first; record; record = record->next)
        forget_targets(record->functor);
}

static void note_change(Procedure *procedure)
{
    procedure->selection = NULL;
    procedure->calls_unchanged = 0;
}

void forget_plans(void)
{
    for (const Module *module = system_module; module; module = module->next) {
        for (Procedure *record = module->first; record; record = record->next) {
            note_change(record);
            for (const Entry *entry = record->clauses.first; entry != record->clauses.end; entry++) {
                entry->clause->plan = NULL;
                entry->clause->calls = 0;
            }
        }
    }
}

void undefine_procedure(Procedure *record)
{
    uint64_t generation = record->generation + 1;
    for (const Entry *entry = record->clauses.first; entry != record->clauses.end; entry++)
        if (entry->clause->died == ALIVE)
            entry->clause->died = generation;
    *record = (Procedure){
        .functor = record->functor,
        .generation = generation,
        .module = record->module,
        .exported = record->exported,
        .same_functor = record->same_functor,
        .next = record->next,
    };
    forget_targets(record->functor);
}

void set_parent_module(Module *module, Module *parent)
{
    module->parent = parent;
    for (Procedure *record = module->first; record; record = record->next) {
        record->is_inherited = false;
        forget_targets(record->functor);
    }
}

/* An import that would close a circle is one of a procedure that nobody defines, and is left out. */
void import_procedure(Procedure *record, Procedure *from)
{
    for (const Procedure *link = from; link; link = link->import)
        if (link == record)
            return;
    record->import = from;
    forget_targets(record->functor);
}

static bool is_meta_argument(Value mode)
{
    return is_small_integer(mode) || is_named(mode, ":", 0) || is_named(mode, "^", 0) ||
           is_named(mode, "//", 0);
}

void declare_meta_predicate(Store *store, Procedure *record, Value specification)
{
    uint64_t arguments = 0;
    for (size_t index = 0; index < record->functor->arity; index++) {
        if (!is_meta_argument(argument(specification, index)))
            continue;
        if (index >= 64)
            representation_error(store, LIMIT_MAX_ARITY);
        arguments |= (uint64_t)1 << index;
    }
    record->meta_arguments = arguments;
    record->meta_specification = is_compound(specification) ? abstract(store, specification) : specification;
    if (has_clauses(record))
        record->kind = kind_with_clauses(record);
}

void declare_block(Store *store, Procedure *record, Value spec)
{
    ListBuilder specs = {0};
    for (Value rest = record->block_specs; is_cons(rest); rest = tail_of(rest))
        list_add(&specs, head_of(rest));
    list_add(&specs, spec);
    record->block_specs = abstract(store, list_finish(&specs));
    define_procedure(record);
    record->kind = PROCEDURE_BLOCKING;
}

/* [] if one of them is bound. */
static Value marked_variables(Value spec, Value goal)
{
    Value variables = empty_list();
    for (size_t index = arity_of(spec); index-- > 0;) {
        if (!is_named(argument(spec, index), "-", 0))
            continue;
        if (!is_variable(argument(goal, index)))
            return empty_list();
        variables = cons(argument(goal, index), variables);
    }
    return variables;
}

Value awaited_variables(const Procedure *procedure, Value goal)
{
    Value variables = empty_list();
    for (Value rest = procedure->block_specs; is_cons(rest) && is_nil(variables); rest = tail_of(rest))
        variables = marked_variables(head_of(rest), goal);
    return variables;
}

bool has_run_time_expansion(const Module *module)
{
    static const Functor *hook;
    if (module->system || module->strict)
        return false;
    if (!hook)
        hook = functor_named(atom_named("goal_expansion"), 5);
    for (const Procedure *record = hook->procedures; record; record = record->same_functor)
        if (record->clauses.live)
            return true;
    return false;
}

Value procedure_indicator(const Module *module, const Functor *functor)
{
    Value indicator = indicator_of(functor);
    return module == user_module || module->system ? indicator : qualify(module, indicator);
}

size_t clause_number(const Clause *clause)
{
    const Entries *clauses = &clause->procedure->clauses;
    size_t count = (size_t)(clauses->end - clauses->first);
    size_t guess = count ? (size_t)(clause->position - clauses->first->clause->position) : 0;
    if (count == clauses->live && guess < count && clauses->first[guess].clause == clause)
        return guess + 1;
    size_t number = 1;
    for (const Entry *entry = clauses->first;
         entry != clauses->end && entry->clause->position < clause->position; entry++)
        number += entry->clause->died == ALIVE;
    return number;
}

void add_clause(Store *store, Procedure *procedure, Clause *clause, End end)
{
    Entries *clauses = &procedure->clauses;
    bool at_front = end == AT_FRONT;
    if (clauses->live >= 1024 && (at_front ? clauses->room_before : clauses->room_after) == 0)
        require_memory(2 * clauses->live * sizeof(Entry));
    if (clauses->first != clauses->end)
        clause->position =
            at_front ? clauses->first->clause->position - 1 : clauses->end[-1].clause->position + 1;
    clause->procedure = procedure;

    bool overdraft = allow_overdraft(true);
    define_procedure(procedure);
    note_change(procedure);
    choose_rows(store, procedure, clause);
    procedure->terminal_rules += starts_with_terminal(clause);
    procedure->keyed_arguments |= keyed_arguments_of(clause);
    entries_add(clauses, clause, at_front);
    for (Index *index = procedure->indexes; index; index = index->next)
        index_add(index, clause, at_front);
    allow_overdraft(overdraft);
}

void remove_clause(Clause *clause)
{
    if (clause->died != ALIVE)
        return;
    Procedure *procedure = clause->procedure;
    clause->died = ++procedure->generation;
    procedure->rows -= clause->is_row;
    procedure->terminal_rules -= starts_with_terminal(clause);
    note_change(procedure);

    bool overdraft = allow_overdraft(true);
    entries_note_death(&procedure->clauses);
    if (procedure->clauses.live == 0) {
        procedure->indexes = NULL;
        procedure->has_had_rule = procedure->has_had_assignment = false;
    }
    for (Index *index = procedure->indexes; index; index = index->next)
        index_note_death(index, clause);
    allow_overdraft(overdraft);
}

Procedure *changeable_procedure(Store *store, Module *module, const Functor *functor)
{
    Procedure *procedure = program_procedure(module, functor);
    /* As in SWI-Prolog, a unit of tests changes a procedure of its parent only after it has called it. */
    const Procedure *record = !procedure && module->parent ? find_record(module, functor) : NULL;
    if (record && record->is_inherited)
        procedure = inherited_procedure(module, functor);
    if (procedure ? !procedure->dynamic : is_reserved(module, functor))
        permission_error(store, OPERATION_MODIFY, OBJECT_STATIC_PROCEDURE,
                         procedure_indicator(procedure ? procedure->module : user_module, functor));
    return procedure;
}

Procedure *require_dynamic(Store *store, Module *module, Functor *functor)
{
    Procedure *procedure = changeable_procedure(store, module, functor);
    if (!procedure) {
        procedure = record_of(module, functor);
        define_procedure(procedure);
        procedure->dynamic = true;
    }
    return procedure;
}

bool is_reserved(const Module *module, const Functor *functor)
{
    return functor == functor_grammar_rule || is_control_pair(functor, module->strict);
}
