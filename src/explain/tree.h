/* Growing the search tree of A.2 beside S. Each state belongs to a node. A conjunction and `true` stay in
 * their node, since its goal is flattened (A.2.1.1 g); any other step that pushes a state leads to a child.
 */
#ifndef EXPLAIN_TREE_H
#define EXPLAIN_TREE_H

#include "explain/mirror.h"

typedef struct {
    Mirror *mirror;
    Recording *recording; /* keeps the nodes, unless it is NULL */
    size_t now;           /* the number of the step that is being observed */
    Text removed;         /* names the hanging nodes that this step has removed */
    size_t removed_count;
} Tree;

/* `parent` is NULL for a root, and `edge` may be. */
Node *add_tree_node(Tree *tree, Node *parent, const char *edge);

/* Adds a child that re-executing the state of `level` would visit. */
Node *hang(Tree *tree, Level *level, const char *edge);

/* For a look ahead: an error of the occurs check belongs to the step that does unify the terms. */
bool unifies_without_error(Store *store, Value left, Value right);

/* Hangs a child for each clause of the top state's snapshot whose head unifies with `goal` (A.2.1.6). */
void hang_clauses(Tree *tree, Value goal);

/* The first hanging child of `level`, or else a new child. */
Node *next_child(Tree *tree, Level *level, const char *edge);

/* Gives a node the flattened goal of these subgoals. */
void label_node(Tree *tree, Node *node, Subgoals subgoals);
void visit(Tree *tree, Node *node);

/* Makes a node that of the top state, with that state's goal and new bindings, and visits it. */
void enter_node(Tree *tree, Node *node);

/* The edges that lead from `ancestor` to a node's parent need not be repeated on its own. */
void drop_known_bindings(Node *node, const Node *ancestor);

/* Adds a child whose goal is `fail`, and visits it. */
Node *add_failing_node(Tree *tree, Node *parent, const char *edge);

void seal(Tree *tree, Node *node, Fate fate);

/* Seals the hanging children of the states above `index`. */
void remove_hanging(Tree *tree, size_t index, Fate fate);

#endif
