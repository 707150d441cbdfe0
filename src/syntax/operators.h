/* The operator table (6.3.4.4). */
#ifndef SYNTAX_OPERATORS_H
#define SYNTAX_OPERATORS_H

#include "term/atom.h"

enum {
    ARGUMENT_PRIORITY = 999,
    COMMA_PRIORITY = 1000,
    MAX_PRIORITY = 1200
};

/* Table 4 */
typedef enum {
    SPECIFIER_FX,
    SPECIFIER_FY,
    SPECIFIER_XFX,
    SPECIFIER_XFY,
    SPECIFIER_YFX,
    SPECIFIER_XF,
    SPECIFIER_YF,
    SPECIFIER_COUNT
} Specifier;

extern const char *const specifier_names[SPECIFIER_COUNT];

/* The specifier that an atom names, or -1. */
int specifier_of(Value term);

typedef struct {
    int16_t priority; /* 0 if there is no such operator */
    uint8_t specifier;
    bool extension; /* predefined, but not by table 7 */
} Operator;

/* The operators of one name. Only the relaxed syntax lets it be both infix and postfix (6.3.4.3). */
typedef struct {
    Operator prefix;
    Operator infix;
    Operator postfix;
} Operators;

typedef struct {
    Atom *name;
    Operators operators;
} OperatorEntry;

typedef struct {
    OperatorEntry *entries; /* a hash table; an unused entry has no name */
    size_t capacity;
    size_t count;
} OperatorTable;

extern OperatorTable current_operators;
extern OperatorTable initial_operators;

void start_syntax(void);

/* If `strict`, extensions are left out. */
Operators find_operators(const OperatorTable *table, const Atom *name, bool strict);

/* Priority 0 removes the operator of that class. Nothing is checked. */
void define_operator(OperatorTable *table, Atom *name, int priority, Specifier specifier);
void change_operators(Operators *operators, Operator op);

/* The same for several names, with spaces between them. */
void define_operators(OperatorTable *table, const char *names, Operator op);

OperatorTable copy_operators(const OperatorTable *table);

static inline bool is_prefix_specifier(Specifier specifier)
{
    return specifier <= SPECIFIER_FY;
}

static inline bool is_postfix_specifier(Specifier specifier)
{
    return specifier >= SPECIFIER_XF;
}

/* The operator that the name is after a term. */
static inline Operator suffix_of(Operators operators)
{
    return operators.infix.priority ? operators.infix : operators.postfix;
}

static inline bool is_operator(Operators operators)
{
    return operators.prefix.priority || suffix_of(operators).priority;
}

/* Whether the atom has priority 1201 (6.3.1.3). One that is only an extension stays a plain operand (5.5.1).
 */
static inline bool needs_brackets_as_operand(Operators operators)
{
    return (operators.prefix.priority && !operators.prefix.extension) ||
           (operators.infix.priority && !operators.infix.extension) || operators.postfix.priority;
}

/* The highest priorities that the operands may have (6.3.4.2). */
static inline int left_priority(Operator op)
{
    return op.priority - (op.specifier != SPECIFIER_YFX && op.specifier != SPECIFIER_YF);
}

static inline int right_priority(Operator op)
{
    return op.priority - (op.specifier != SPECIFIER_XFY && op.specifier != SPECIFIER_FY);
}

#endif
