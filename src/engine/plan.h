/* The annotations with which the lean mode runs a clause. They are trees that mirror the clause's own: a
 * pattern for each argument, an expression for each operand of arithmetic, and a goal node for each goal. */
#ifndef ENGINE_PLAN_H
#define ENGINE_PLAN_H

#include "arithmetic/evaluate.h"
#include "engine/engine.h"

typedef enum {
    PATTERN_VARIABLE,
    PATTERN_FIRST,    /* the first occurrence of a variable: its slot holds nothing yet */
    PATTERN_PAIR,     /* a compound of two distinct variables, as [H|T] */
    PATTERN_CONSTANT, /* an atom, a float or a small integer */
    PATTERN_FLAT,     /* a compound of any other number of distinct variables */
    PATTERN_COMPOUND,
    PATTERN_GROUND,    /* any other ground term */
    PATTERN_WHOLE,     /* a compound that is matched by making it and unifying */
    PATTERN_ASSIGNABLE /* the same, made so that setarg/3 can change it */
} PatternKind;

/* Where the environment of a term gets one of its variables. */
typedef struct {
    uint32_t slot;
    uint32_t first;
} Capture;

typedef struct Pattern {
    PatternKind kind;
    uint32_t place; /* of an argument of a head or goal: its slot in the frame of the call */
    union {
        uint32_t slot;
        Value constant;
        struct {
            const Functor *functor;
            const Skeleton *skeleton;
        };
    };
    union {
        Capture pair[2];
        struct {
            const Capture *captures;
            const struct Pattern *arguments; /* of PATTERN_COMPOUND */
        };
    };
} Pattern;

typedef enum {
    EXPRESSION_VARIABLE,
    EXPRESSION_NUMBER,
    EXPRESSION_ADD,
    EXPRESSION_SUBTRACT,
    EXPRESSION_MULTIPLY,
    EXPRESSION_DIVIDE,
    EXPRESSION_QUOTIENT,
    EXPRESSION_MODULO,
    EXPRESSION_AND,
    EXPRESSION_SHIFT_RIGHT,
    EXPRESSION_OTHER
} ExpressionKind;

typedef struct Expression {
    ExpressionKind kind;
    union {
        uint32_t slot;
        bool has_only_leaves; /* its operands are variables and numbers */
    };
    union {
        Value number;
        struct {
            const struct Expression *operands; /* always two: those beyond the arity are the number 0 */
            const Evaluable *evaluable;
        };
    };
} Expression;

/* The *guard* is the run of goals at the start of the body that need no frame: tests, unification and
 * arithmetic. */
typedef struct Plan {
    const Pattern
        *head; /* for the arguments that are more than a new variable; one with no place ends them */
    const Goal *body;
    const Goal *after_guard;
    uint32_t frame_size;
    bool commits;        /* a cut follows the guard */
    bool is_ground_fact; /* it has no patterns: the nodes of the head are matched as they are */
} Plan;

/* The bits of `accepted` for comparisons. */
enum {
    ACCEPT_LESS = 1,
    ACCEPT_EQUAL = 2,
    ACCEPT_GREATER = 4
};

#define SLOT_OFFSET(index) ((uint32_t)(sizeof(Frame) + (index) * sizeof(Value)))

RARE const Plan *make_plan(Engine *engine, Clause *clause);

ALWAYS_INLINE const Plan *plan_of(Engine *engine, Clause *clause)
{
    return LIKELY(clause->plan) ? clause->plan : make_plan(engine, clause);
}

/* A plan for a body that is called as a term, with the environment of this root skeleton as its arguments.
 * NULL if the conversion of the term (7.6.2) depends on that environment, or fails. */
RARE const Plan *make_plan_for_term(Engine *engine, const Skeleton *root, Module *module);

/* Whether the clause calls setarg/3 or nb_setarg/3, so that its terms must be assignable. */
bool assigns_arguments(Store *store, const Clause *clause);

#endif
