/* Terms (7.1) as values, skeletons and environments, and the accessors that hide how they are shared.
 *
 * A value is *resolved* if it is not a reference to a bound cell. The tests and accessors here take resolved
 * values and return resolved values. A variable that may have been bound since must pass through resolve().
 */
#ifndef TERM_VALUE_H
#define TERM_VALUE_H

#include "term/heap.h"

#include <stdint.h>

typedef struct Atom Atom;
typedef struct Attributed Attributed;
typedef struct Bignum Bignum;
typedef struct Functor Functor;
typedef struct Skeleton Skeleton;
typedef struct Value Value;

enum {
    TAG_NONE,       /* no term at all: what zeroed memory holds */
    TAG_UNBOUND,    /* only in a cell, with its birth number */
    TAG_ATTRIBUTED, /* only in a cell: unbound, with attributes */
    TAG_REFERENCE,  /* a variable, as seen from outside its cell */
    TAG_FLOAT,
    TAG_INTEGER,
    TAG_BIGNUM, /* only an integer that does not fit 64 bits */
    TAG_STRING, /* an extension: its text is in `atom` */
    TAG_ATOM,
    TAG_OPAQUE, /* a pointer or number private to C: a walk's mark, a slot of a frame */
    TAG_SLOT,   /* only in a skeleton: a numbered variable */
    TAG_NESTED, /* only in a skeleton: a compound that shares its parent's environment */
    TAG_COUNT   /* anything larger is the skeleton of a molecule */
};

struct Value {
    union {
        uintptr_t tag;
        const Skeleton *skeleton;
    };
    union {
        uint64_t bits;
        int64_t integer;
        double real;
        const Bignum *bignum;
        Atom *atom;
        Value *cell;
        Value *environment; /* NULL if the skeleton is ground */
        int64_t birth;
        Attributed *attributed;
        size_t slot;
        const Skeleton *nested;
        void *opaque;
    };
};

struct Attributed {
    int64_t birth;
    int64_t stamp; /* of the last change to the attributes */
    Value attributes;
};

/* Each node is TAG_SLOT, TAG_NESTED, or a ground term as it stands. */
struct Skeleton {
    Functor *functor;
    uint32_t slot_count; /* the size of the environment, if this is the root of its term; else 0 */
    bool flat;           /* f(V1,...,Vn): the environment is the argument vector */
    uint8_t size;        /* it and the skeletons nested in it, counted as a tree, up to UINT8_MAX */
    Value nodes[];
};

struct Functor {
    Atom *name;
    size_t arity;
    const Skeleton *flat;              /* made on first use */
    Functor *next;                     /* of the same name */
    struct Procedure *procedures;      /* for database/ */
    struct Module *library;            /* for database/: the module of boot/ that exports it */
    const struct Evaluable *evaluable; /* for arithmetic/ */
    struct Global *global;             /* for builtin/: the global variable of this name */
};

#define NO_VALUE ((Value){.tag = TAG_NONE})

ALWAYS_INLINE Value integer_value(int64_t integer)
{
    return (Value){.tag = TAG_INTEGER, .integer = integer};
}

/* Adding zero turns -0.0 into 0.0. The number must be finite. */
ALWAYS_INLINE Value float_value(double real)
{
    return (Value){.tag = TAG_FLOAT, .real = real + 0.0};
}

/* Any float, which only the flag ieee_floats allows. Floats unify by their bits, so there is just one NaN. */
ALWAYS_INLINE Value ieee_float_value(double real)
{
    return (Value){.tag = TAG_FLOAT, .real = __builtin_isnan(real) ? __builtin_nan("") : real};
}

ALWAYS_INLINE Value atom_value(const Atom *atom)
{
    return (Value){.tag = TAG_ATOM, .atom = (Atom *)atom};
}

/* Strings of equal text share one Atom, so they unify and are indexed as cheaply as atoms. */
ALWAYS_INLINE Value string_value(const Atom *text)
{
    return (Value){.tag = TAG_STRING, .atom = (Atom *)text};
}

ALWAYS_INLINE Value reference_to(Value *cell)
{
    return (Value){.tag = TAG_REFERENCE, .cell = cell};
}

ALWAYS_INLINE Value molecule(const Skeleton *skeleton, Value *environment)
{
    return (Value){.skeleton = skeleton, .environment = environment};
}

ALWAYS_INLINE Value opaque_value(const void *pointer)
{
    return (Value){.tag = TAG_OPAQUE, .opaque = (void *)pointer};
}

/* Assignment word by word. A 16-byte move that follows two 8-byte stores stalls the processor. */
ALWAYS_INLINE void put(Value *place, Value value)
{
    place->tag = value.tag;
    place->bits = value.bits;
}

ALWAYS_INLINE Value get(const Value *place)
{
    return (Value){.tag = place->tag, .bits = place->bits};
}

ALWAYS_INLINE bool is_none(Value term)
{
    return term.tag == TAG_NONE;
}

ALWAYS_INLINE bool is_variable(Value term)
{
    return term.tag == TAG_REFERENCE;
}

/* An integer that fits `term.integer`. */
ALWAYS_INLINE bool is_small_integer(Value term)
{
    return term.tag == TAG_INTEGER;
}

ALWAYS_INLINE bool is_integer(Value term)
{
    return term.tag == TAG_INTEGER || term.tag == TAG_BIGNUM;
}

ALWAYS_INLINE bool is_float(Value term)
{
    return term.tag == TAG_FLOAT;
}

ALWAYS_INLINE bool is_number(Value term)
{
    return term.tag >= TAG_FLOAT && term.tag <= TAG_BIGNUM;
}

ALWAYS_INLINE bool is_atom(Value term)
{
    return term.tag == TAG_ATOM;
}

ALWAYS_INLINE bool is_string(Value term)
{
    return term.tag == TAG_STRING;
}

ALWAYS_INLINE bool is_atomic(Value term)
{
    return term.tag >= TAG_FLOAT && term.tag <= TAG_ATOM;
}

ALWAYS_INLINE bool is_compound(Value term)
{
    return term.tag >= TAG_COUNT;
}

ALWAYS_INLINE bool is_callable(Value term)
{
    return is_atom(term) || is_compound(term);
}

ALWAYS_INLINE bool is_this_atom(Value term, const Atom *atom)
{
    return term.tag == TAG_ATOM && term.atom == atom;
}

ALWAYS_INLINE bool has_functor(Value term, const Functor *functor)
{
    return is_compound(term) && term.skeleton->functor == functor;
}

/* The same two words: the same variable, atom, string, small number or molecule. */
ALWAYS_INLINE bool same_value(Value left, Value right)
{
    return left.tag == right.tag && left.bits == right.bits;
}

ALWAYS_INLINE bool is_unbound(const Value *cell)
{
    return cell->tag <= TAG_ATTRIBUTED;
}

ALWAYS_INLINE Value resolve(Value term)
{
    while (term.tag == TAG_REFERENCE && !is_unbound(term.cell))
        term = get(term.cell);
    return term;
}

/* The term that a cell of an environment stands for. */
ALWAYS_INLINE Value read_cell(Value *cell)
{
    return is_unbound(cell) ? reference_to(cell) : resolve(get(cell));
}

ALWAYS_INLINE int64_t birth_of(const Value *cell)
{
    return cell->tag == TAG_UNBOUND ? cell->birth : cell->attributed->birth;
}

ALWAYS_INLINE Functor *functor_of(Value compound)
{
    return compound.skeleton->functor;
}

ALWAYS_INLINE size_t arity_of(Value compound)
{
    return compound.skeleton->functor->arity;
}

ALWAYS_INLINE Atom *name_of(Value compound)
{
    return compound.skeleton->functor->name;
}

/* Arguments count from 0. */
ALWAYS_INLINE Value argument(Value compound, size_t index)
{
    const Value *node = &compound.skeleton->nodes[index];
    if (node->tag == TAG_SLOT)
        return read_cell(&compound.environment[node->slot]);
    if (node->tag == TAG_NESTED)
        return molecule(node->nested, compound.environment);
    return get(node);
}

const Skeleton *make_flat_skeleton(Functor *functor);

/* A flat compound. The caller must put a term into every place of its `environment`. */
ALWAYS_INLINE Value new_compound(Functor *functor)
{
    const Skeleton *flat = functor->flat ? functor->flat : make_flat_skeleton(functor);
    return molecule(flat, allocate_granules(functor->arity));
}

/* A flat compound, or the atom if the arity is 0. */
Value make_term(Functor *functor, const Value *arguments);
Value make_named(const char *name, size_t arity, const Value *arguments);

/* MAKE("/", name, integer_value(2)) is name/2. */
#define MAKE(name, ...) \
    make_named(name, sizeof((Value[]){__VA_ARGS__}) / sizeof(Value), (Value[]){__VA_ARGS__})

ALWAYS_INLINE Value make_binary(Functor *functor, Value left, Value right)
{
    Value term = new_compound(functor);
    put(&term.environment[0], left);
    put(&term.environment[1], right);
    return term;
}

/* Spreads the bits of a word, for hash tables. */
ALWAYS_INLINE uint64_t scramble(uint64_t word)
{
    __uint128_t product = (__uint128_t)word * 0x9E3779B97F4A7C15U;
    return (uint64_t)(product >> 64) ^ (uint64_t)product;
}

/* Name/Arity (7.1.6.6). */
Value indicator_of(const Functor *functor);

/* Whether the term is the atom `name` (arity 0) or a compound name/arity. */
bool is_named(Value term, const char *name, size_t arity);

#endif
