/* What a plan consists of: a pattern for each argument, an expression for each operand of arithmetic, and a
 * graph of nodes, each of which knows the next. For the clause
 *
 *     len([_|T], N) :- len(T, M), N is M + 1.
 *
 * the head is one pattern, a pair of new variables, since N just lives in the slot of its argument. The body
 * is
 *
 *     call len/2 (T, new M) --> is (N, add(M, 1)) --> exit
 *
 * A plan's frame is that of the call, with a slot for each further variable after the arguments. No slot is
 * ever tested or emptied, because each pattern knows whether its variable has been met. */
#ifndef ENGINE_PLAN_NODE_H
#define ENGINE_PLAN_NODE_H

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
    PATTERN_ASSIGNABLE /* any compound that is made flat, for setarg/3 */
} PatternKind;

/* Where the environment of a term gets one of its variables. */
typedef struct {
    uint32_t slot;
    uint32_t first;
} Capture;

typedef struct Pattern {
    uint8_t kind; /* a PatternKind */
    bool has_new; /* some of its `captures` are first */
    bool may_be_body;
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
            const struct Pattern *arguments; /* of PATTERN_COMPOUND, and of a small PATTERN_ASSIGNABLE */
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

typedef enum {
    /* Predications. */
    NODE_CALL = GOAL_PLANNED,
    NODE_LAST_CALL,
    NODE_MOVED_CALL, /* a last call that is made as the direct way does */
    NODE_KNOWN,      /* comes before the call of a constraint, and may skip it for `otherwise`: see known.h */
    /* The built-ins that run in place. The tests bind nothing. */
    NODE_UNIFY,
    NODE_IS,
    NODE_ARG,
    NODE_COMPARE,
    NODE_TYPE_TEST,
    NODE_ORDER,
    /* The parts of control constructs. */
    NODE_EXIT,
    NODE_FAIL,
    NODE_CUT,
    NODE_BRANCH,      /* leaves a choice of `otherwise`, and notes that state in `slot` */
    NODE_CUT_TO,      /* a cut within a condition: keeps the state in `slot` */
    NODE_COMMIT,      /* the end of a condition: removes that state too */
    NODE_SOFT_COMMIT, /* removes that state alone */
    NODE_MODULE,      /* makes its module, which was only foreseen */
    NODE_TERM         /* Module:Goal, which is made and run as a term; the last goal has no `next` */
} NodeKind;

typedef struct Node {
    Goal goal;
    const struct Node *next;
    const struct Node *otherwise; /* where the failure of a test or a branch leads; NULL for backtracking */
    const Pattern *arguments;
    uint32_t argument_count;
    union {
        uint32_t slot;     /* as an offset into the frame */
        uint32_t accepted; /* of a test: a bit for each Relation or tag that makes it true */
        uint32_t moved;    /* of a last call: see last_call_frame in run.c */
    };
    const Expression *expressions;
    uint64_t dead_slots; /* see plan.h */
} Node;

ALWAYS_INLINE Subgoals at_node(const Node *node, Frame *frame)
{
    return (Subgoals){(const Goal *)node, frame};
}

static inline bool runs_in_place(const Node *node)
{
    return node->goal.kind >= NODE_UNIFY && node->goal.kind <= NODE_ORDER;
}

/* The *guard* is the run of goals at the start of the body that run in place. */
typedef struct Plan {
    /* For the arguments that are more than a new variable. A pattern with no place ends them. */
    const Pattern *head;
    const Node *body;
    const Node *after_guard;
    uint32_t frame_size;
    bool commits; /* a cut follows the guard */
} Plan;

/* The clause's plan, which is made now if need be. NULL if the clause does not suit one. */
RARE const Plan *make_plan(Engine *engine, Clause *clause);

#endif
