/* The operator table and its initial state. */
#include "syntax/operators.h"

#include <string.h>

const char *const specifier_names[SPECIFIER_COUNT] = {"fx", "fy", "xfx", "xfy", "yfx", "xf", "yf"};

OperatorTable current_operators;
OperatorTable initial_operators;

static const struct {
    Operator op;
    const char *names;
} predefined[] = {
    /* Table 7 */
    {{1200, SPECIFIER_XFX}, ":- -->"},
    {{1200, SPECIFIER_FX}, ":- ?-"},
    {{1100, SPECIFIER_XFY}, ";"},
    {{1050, SPECIFIER_XFY}, "->"},
    {{1000, SPECIFIER_XFY}, ","},
    {{900, SPECIFIER_FY}, "\\+"},
    {{700, SPECIFIER_XFX}, "= \\= == \\== @< @=< @> @>= =.. is =:= =\\= < =< > >="},
    {{500, SPECIFIER_YFX}, "+ - /\\ \\/"},
    {{400, SPECIFIER_YFX}, "* / // rem mod div << >>"},
    {{200, SPECIFIER_XFX}, "**"},
    {{200, SPECIFIER_XFY}, "^"},
    {{200, SPECIFIER_FY}, "- + \\"},

    {{1150, SPECIFIER_FX, .extension = true},
     "block discontiguous dynamic initialization meta_predicate mode"},
    {{1150, SPECIFIER_FX, .extension = true}, "module_transparent multifile public volatile"},
    {{1100, SPECIFIER_XFY, .extension = true}, "do"},
    {{1050, SPECIFIER_XFY, .extension = true}, "*->"},
    {{900, SPECIFIER_FY, .extension = true}, "spy nospy"},
    {{700, SPECIFIER_XFX, .extension = true}, "=@= \\=@="},
    {{600, SPECIFIER_XFY, .extension = true}, ":"},
    {{500, SPECIFIER_YFX, .extension = true}, "\\"},
    {{400, SPECIFIER_YFX, .extension = true}, "xor"},
};

int specifier_of(Value term)
{
    for (int specifier = 0; specifier < SPECIFIER_COUNT; specifier++) {
        if (is_named(term, specifier_names[specifier], 0))
            return specifier;
    }
    return -1;
}

static OperatorEntry *find_entry(const OperatorTable *table, const Atom *name)
{
    size_t index = name->hash & (table->capacity - 1);
    while (table->entries[index].name && table->entries[index].name != name)
        index = (index + 1) & (table->capacity - 1);
    return &table->entries[index];
}

Operators find_operators(const OperatorTable *table, const Atom *name, bool strict)
{
    Operators operators = find_entry(table, name)->operators;
    if (strict && operators.prefix.extension)
        operators.prefix = (Operator){0};
    if (strict && operators.infix.extension)
        operators.infix = (Operator){0};
    return operators;
}

/* The copy leaves out names that are operators no longer, and is at most a quarter full. */
OperatorTable copy_operators(const OperatorTable *table)
{
    OperatorTable copy = {.capacity = 256};
    for (size_t i = 0; i < table->capacity; i++)
        copy.count += is_operator(table->entries[i].operators);
    while (copy.capacity < 4 * copy.count)
        copy.capacity *= 2;
    copy.entries = allocate_array(copy.capacity, sizeof *copy.entries);
    for (size_t i = 0; i < table->capacity; i++) {
        if (is_operator(table->entries[i].operators))
            *find_entry(&copy, table->entries[i].name) = table->entries[i];
    }
    return copy;
}

void change_operators(Operators *operators, Operator op)
{
    if (is_prefix_specifier(op.specifier))
        operators->prefix = op;
    else if (is_postfix_specifier(op.specifier))
        operators->postfix = op;
    else
        operators->infix = op;
    if (operators->postfix.priority && operators->infix.extension) /* standard text knows nothing of it */
        operators->infix = (Operator){0};
}

static void put_operator(OperatorTable *table, Atom *name, Operator op)
{
    if (2 * table->count >= table->capacity)
        *table = copy_operators(table);
    OperatorEntry *entry = find_entry(table, name);
    table->count += !entry->name;
    entry->name = name;
    change_operators(&entry->operators, op);
}

void define_operator(OperatorTable *table, Atom *name, int priority, Specifier specifier)
{
    put_operator(table, name, (Operator){(int16_t)priority, specifier});
}

void define_operators(OperatorTable *table, const char *names, Operator op)
{
    for (const char *name = names; *name; name += strspn(name, " ")) {
        size_t size = strcspn(name, " ");
        put_operator(table, intern(name, size), op);
        name += size;
    }
}

void start_syntax(void)
{
    for (size_t i = 0; i < COUNT_OF(predefined); i++)
        define_operators(&initial_operators, predefined[i].names, predefined[i].op);
    current_operators = copy_operators(&initial_operators);
}
