/* What is known of a step once it has been observed. All of it is text and numbers, so it stays true whatever
 * becomes of the terms, and the views need no engine. Steps count from 1; as a time, 0 means "never". */
#ifndef EXPLAIN_RECORD_H
#define EXPLAIN_RECORD_H

#include "term/text.h"

/* How much is kept for people to read. Tools get all goals and bindings. */
enum {
    MOST_GOALS = 24,
    MOST_BINDINGS = 24,
    MOST_CLAUSES = 16,
    MOST_CHANGES = 16,
    MOST_NODE_GOALS = 4,
    LONGEST_NODE_GOAL = 52
};

typedef struct {
    Atom *brief; /* for people: shortened if it is large */
    Atom *whole; /* for tools: as writeq/1 has it; NULL unless they asked */
} TermText;

typedef struct {
    Atom *text;
    Atom *file; /* NULL if it was not read from one */
    uint32_t line;
    uint32_t column;
    size_t removed; /* the step that took it from the database */
} ClauseText;

/* A goal in the source. Its positions are 0 if only the clause is known, and that is NULL in a query. */
typedef struct {
    const ClauseText *clause;
    uint32_t positions[4]; /* as in a layout */
} SourcePlace;

typedef struct {
    TermText activator;
    size_t cutparent;
} SubgoalText;

typedef struct {
    Atom *variable;
    TermText value;
} Binding;

typedef struct {
    Binding *items;
    size_t count;
    size_t omitted;
} Bindings;

/* What a step has done to the domain of a constrained variable. */
typedef struct {
    Atom *variable;
    TermText before;
    TermText after;
    bool is_bound; /* `after` is its value */
} Narrowing;

typedef struct {
    Narrowing *items;
    size_t count;
    size_t omitted;
} Narrowings;

/* The goals that an answer leaves pending. */
typedef struct {
    TermText *items;
    size_t count;
    size_t omitted;
} Residue;

/* The decorated subgoal stack and the substitution of a state. */
typedef struct {
    SubgoalText *goals;
    size_t goal_count;
    size_t omitted_goals;
    size_t inside;    /* the index of the built-in that runs these goals and goes on after them, or 0 */
    size_t remaining; /* the goals up to the end of the query, those around such built-ins too */
    Bindings added;   /* to the substitution of the state below */
    bool inherits;    /* that substitution is not empty */
    Bindings values;  /* of the query's variables that are bound */
    Bindings domains; /* of the constrained variables that are not */
    SourcePlace place;
} Contents;

/* The snapshot (7.5.4) that a call holds. Its clauses are numbered from 1. */
typedef struct {
    Atom *indicator;
    size_t count;
    const ClauseText *first[MOST_CLAUSES];
} Call;

typedef enum {
    BI_NIL,
    BI_CTRL,
    BI_BIP,
    BI_UP
} BacktrackInformation;

/* A state, and S from there down. Steps share the rows that they did not change. */
typedef struct Row {
    const struct Row *below;
    size_t index;
    const Contents *contents;
    BacktrackInformation bi;
    const Call *call; /* of up(CL) */
    size_t clause;    /* the number of the head of CL */
} Row;

typedef enum {
    FATE_OPEN,
    FATE_ANSWER,
    FATE_FAILURE,
    FATE_CUT,     /* it hung, and a cut or a built-in removed it */
    FATE_UNWOUND, /* it hung, and a ball removed it */
    FATE_NEEDLESS /* it stood for further solutions, and there were none */
} Fate;

/* A node of the search tree (A.2.1.3). It *hangs* from the step that makes it to the one that visits it. */
typedef struct Node {
    struct Node *parent;
    struct Node *next_hanging;
    size_t number; /* from 1, in the order of making, which is that of siblings from left to right */
    Atom *goals[MOST_NODE_GOALS];
    size_t goal_count;
    bool has_more_goals;
    Atom *edge; /* what leads here, such as "clause 2" */
    Bindings unifier;
    Narrowings narrowed;
    Bindings answer;
    Residue residue;
    bool stands_for_rest; /* for any number of further clauses or solutions */
    bool has_visited_child;
    size_t made;
    size_t visited;
    Fate fate;
    size_t fated;
} Node;

typedef struct {
    bool added; /* else removed */
    const ClauseText *clause;
} Change;

/* 7.7.9 */
typedef struct {
    Atom *output; /* NULL if there was none */
    Change *changes;
    size_t change_count;
    size_t omitted_changes;
} Effects;

typedef struct {
    size_t number;
    const char *event; /* isopl-steps(7) lists them */
    const char *subclause;
    Atom *sentence;
    const Row *stack; /* after the step; NULL if S is empty */
    SourcePlace place;
    const Node *node;
    const Node *thrower; /* where the ball came from, if this step brought one to `node` */
    Effects effects;
    Narrowings narrowed;
    bool wakes_constraints; /* which run before the top state's goal does */
} Record;

/* The steps of one or more queries, kept for a page or for going back. */
typedef struct {
    const Record **records;
    size_t count;
    size_t capacity;
    const Node **nodes;
    size_t node_count;
    size_t node_capacity;
} Recording;

bool is_event(const Record *record, const char *event);
bool binds(Bindings bindings, const Atom *variable);

/* nil, ctrl, bip, or up(CL) with the numbers of the clauses. Unless `whole`, a long list is shortened. */
void text_add_bi(Text *text, const Row *row, bool whole);

/* X = a, Y = b, with `sign` between a variable and its value. */
void text_add_bindings(Text *text, Bindings bindings, const char *sign);

/* X in 1..9 → 1..4 */
void text_add_narrowing(Text *text, const Narrowing *narrowing);

/* At most `most` characters, of which the last is an ellipsis if any were left out. */
Atom *shortened(const char *bytes, size_t size, size_t most);

static inline Atom *shortened_atom(const Atom *atom, size_t most)
{
    return shortened(atom->text, atom->size, most);
}

#endif
