/* Procedures (7.5). Each module has its own *record* for a predicate indicator that it defines, imports or
 * calls. */
#ifndef DATABASE_PROCEDURE_H
#define DATABASE_PROCEDURE_H

#include "database/entries.h"

typedef enum {
    PROCEDURE_UNDEFINED,
    PROCEDURE_CLAUSES,
    PROCEDURE_META,     /* has clauses too, and some arguments are qualified with the caller's module */
    PROCEDURE_BLOCKING, /* likewise, and a call may have to wait */
    PROCEDURE_BUILTIN,
    PROCEDURE_RE_EXECUTABLE,
    PROCEDURE_CONTROL
} ProcedureKind;

/* A procedure with no more clauses than this is searched without an index. */
enum {
    FEW_CLAUSES = 8
};

struct Procedure {
    Procedure
        *target; /* what a call of this record runs; of kind PROCEDURE_UNDEFINED until that is looked up */
    ProcedureKind kind;
    bool dynamic;
    bool public;
    bool multifile;
    bool discontiguous;
    bool is_volatile;
    bool exported;
    bool transparent;
    bool is_inherited; /* a call has found the procedure in the module's parent */
    bool has_had_rule; /* since it was last empty, as is the next */
    bool has_had_assignment;
    uint8_t in_place; /* for engine/, as are the next two */
    bool is_surveyed;
    bool is_faultless;
    Functor *functor;
    Entries clauses;
    uint64_t generation;      /* counts removals */
    uint32_t keyed_arguments; /* those of any of its entries */
    uint32_t calls_unchanged; /* for engine/plan/, as is `selection`; any change of the clauses clears both */
    const struct Selection *selection;
    struct Index *indexes;
    size_t rows; /* among its live clauses, as are the next */
    size_t terminal_rules;
    Module *module;
    Procedure *import;
    const char *subclause;   /* set if the standard defines it */
    uint64_t meta_arguments; /* a bit for each argument to qualify */
    Value meta_specification;
    Value block_specs; /* a list of heads such as merge(-, ?, -), or NO_VALUE */
    Atom *file;        /* that defined it; for the loader */
    union {            /* for engine/ */
        const struct Builtin *builtin;
        const struct Control *control;
    };
    Procedure *same_functor;
    Procedure *next; /* in its module */
};

static inline bool is_defined(const Procedure *record)
{
    return record->kind != PROCEDURE_UNDEFINED;
}

static inline bool has_clauses(const Procedure *record)
{
    return record->kind >= PROCEDURE_CLAUSES && record->kind <= PROCEDURE_BLOCKING;
}

/* Whether it is one of the program's own. To steps and hooks, that of a library is a built-in. */
static inline bool has_visible_clauses(const Procedure *procedure)
{
    return procedure && has_clauses(procedure) && !procedure->module->system;
}

/* The module's own record, or NULL. */
static inline Procedure *find_record(const Module *module, const Functor *functor)
{
    Procedure *record = functor->procedures;
    while (record && record->module != module)
        record = record->same_functor;
    return record;
}

/* The same, made if need be. */
Procedure *record_of(Module *module, Functor *functor);

/* The same, for a call that may never come. The module lists its records in the order in which record_of()
 * first asked for them, and so does not list this one yet. */
Procedure *foreseen_record(Module *module, Functor *functor);

/* A record that the module does not keep. */
Procedure *passing_record(Module *module, Functor *functor);

/* The control construct or built-in predicate of the standard with this functor, or NULL. */
Procedure *standard_procedure(const Functor *functor);

/* Whether a call in `module` finds the dialect's predicate before the built-in or the library's. */
bool is_replaced_by_dialect(const Module *module, const Functor *functor);

/* What a call in `module` runs (7.7.7 a), or NULL. It looks in this order: the module's own definition, its
 * import, the dialect (unless the module is one of boot/), the built-ins, the exports of boot/ (which it
 * reads), and `user`. But see precedence.h for when `user` comes sooner. */
Procedure *visible_procedure(Store *store, Module *module, Functor *functor);

/* The same, but without extensions and libraries, which a program may define for itself. This is the
 * procedure that 8.8 and 8.9 inspect and change. */
Procedure *program_procedure(Module *module, const Functor *functor);

/* The same, or else that of the module's parent, and so on. */
Procedure *inherited_procedure(Module *module, const Functor *functor);

/* Functors that no program may define although they may name no procedure: (-->)/2 and the constructs of
 * bodies. */
bool is_reserved(const Module *module, const Functor *functor);

/* Makes the record a procedure with no clauses, unless it is defined. It ends any import. */
void define_procedure(Procedure *record);

/* Makes the record of a procedure that is written in C. */
Procedure *define_system_procedure(const char *name, size_t arity, ProcedureKind kind, const char *subclause);
Procedure *define_dialect_procedure(const char *name, size_t arity, ProcedureKind kind);

/* From now on the calls of a program look in this module before the built-ins. */
void set_dialect_module(Module *module);

/* Removes the clauses and properties, as if the procedure had never existed. */
void undefine_procedure(Procedure *record);

/* Drops the plans and selections of all clauses, when something changes that they took for granted. They are
 * made again when they are due. */
void forget_plans(void);

/* Every module forgets what its calls of this functor have found. */
void forget_targets(const Functor *functor);

/* The module forgets what its calls have found so far. */
void set_parent_module(Module *module, Module *parent);

void import_procedure(Procedure *record, Procedure *from);

/* `specification` is a ground head, as in meta_predicate/1: 0..9, (:), (^) and (//) mark arguments to
 * qualify. */
void declare_meta_predicate(Store *store, Procedure *record, Value specification);

/* Adds a block declaration to a procedure, which it defines. `spec` is a ground head. */
void declare_block(Store *store, Procedure *record, Value spec);

/* A call waits while all the arguments that some block declaration marks with (-) are unbound. This gives the
 * list of those variables, or [] if the call may go on. The procedure must be a PROCEDURE_BLOCKING. */
Value awaited_variables(const Procedure *procedure, Value goal);

/* Whether goals that the module asserts or calls must be shown to some goal_expansion/5. */
bool has_run_time_expansion(const Module *module);

/* Name/Arity, qualified unless the module is `user` or part of the system. */
Value procedure_indicator(const Module *module, const Functor *functor);

/* The place of a clause among those that its procedure has now, from 1. */
size_t clause_number(const Clause *clause);

typedef enum {
    AT_FRONT,
    AT_BACK
} End;

/* These check no permission. Each is done whole or, on a resource error, not at all. */
void add_clause(Store *store, Procedure *procedure, Clause *clause, End end);
void remove_clause(Clause *clause);

/* The dynamic procedure with this functor, or NULL if there is none. A static one is a permission error. */
Procedure *changeable_procedure(Store *store, Module *module, const Functor *functor);

/* The same, but one is made if there is none. */
Procedure *require_dynamic(Store *store, Module *module, Functor *functor);

#endif
