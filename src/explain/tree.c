/* The nodes of the search tree. */
#include "explain/tree.h"
#include "term/unify.h"

enum {
    MOST_HANGING_CLAUSES = 6,
    FARTHEST_LOOK = 200, /* in clauses */
    MOST_NAMED_CHOICES = 3,
    MOST_OPEN_CONJUNCTIONS = 16
};

Node *add_tree_node(Tree *tree, Node *parent, const char *edge)
{
    Node *node = allocate(sizeof *node);
    *node = (Node){.edge = atom_named(edge ? edge : ""), .made = tree->now};
    Recording *recording = tree->recording;
    if (recording) {
        recording->nodes =
            make_room(recording->nodes, recording->node_count, &recording->node_capacity, sizeof(Node *));
        recording->nodes[recording->node_count++] = node;
        node->number = recording->node_count;
        node->parent = parent;
    }
    return node;
}

Node *hang(Tree *tree, Level *level, const char *edge)
{
    Node **end = &level->hanging;
    while (*end)
        end = &(*end)->next_hanging;
    return *end = add_tree_node(tree, level->node, edge);
}

bool unifies_without_error(Store *store, Value left, Value right)
{
    OccursCheck flag = store->flags.occurs_check;
    if (flag == OCCURS_CHECK_ERROR)
        store->flags.occurs_check = OCCURS_CHECK_TRUE;
    bool unifies = are_unifiable(store, left, right);
    store->flags.occurs_check = flag;
    return unifies;
}

void hang_clauses(Tree *tree, Value goal)
{
    Level *level = top_level(tree->mirror);
    Store *store = tree->mirror->scribe.store;
    Snapshot snapshot = level->state->clauses;
    size_t count = 0;
    for (size_t number = 1; seek_key(&snapshot, 0); number++) {
        if (count == MOST_HANGING_CLAUSES || number > FARTHEST_LOOK) {
            if (seek_match(&snapshot, arguments_of(goal)))
                hang(tree, level, "later clauses")->stands_for_rest = true;
            return;
        }
        if (unifies_without_error(store, goal, rename_clause(store, take_clause(&snapshot)).head)) {
            Text edge = {0};
            text_printf(&edge, "clause %zu", number);
            hang(tree, level, text_string(&edge));
            count++;
        }
    }
}

Node *next_child(Tree *tree, Level *level, const char *edge)
{
    Node *node = level->hanging;
    if (!node)
        return add_tree_node(tree, level->node, edge);
    level->hanging = node->next_hanging;
    node->edge = atom_named(edge);
    return node;
}

/* Conjunctions that nest too deeply to the left, or hold nothing but `true`, are left as they are. */
static void add_flattened(Tree *tree, Node *node, Value goal)
{
    Value later[MOST_OPEN_CONJUNCTIONS + 1] = {goal};
    for (size_t count = 1, opened = 0; count > 0 && !node->has_more_goals;) {
        goal = later[--count];
        for (; has_functor(goal, functor_comma) && opened < MOST_OPEN_CONJUNCTIONS; opened++) {
            later[count++] = argument(goal, 1);
            goal = argument(goal, 0);
        }
        if (is_this_atom(goal, atom_true))
            continue;
        node->has_more_goals = node->goal_count == MOST_NODE_GOALS;
        if (!node->has_more_goals)
            node->goals[node->goal_count++] =
                shortened_atom(goal_text(&tree->mirror->scribe, goal).brief, LONGEST_NODE_GOAL);
    }
}

void label_node(Tree *tree, Node *node, Subgoals subgoals)
{
    node->goal_count = 0;
    node->has_more_goals = false;
    for (subgoals = visible_subgoals(subgoals);
         tree->recording && subgoals.goal->kind == GOAL_LITERAL && !node->has_more_goals;
         subgoals = visible_subgoals(rest_of(subgoals.frame)))
        add_flattened(tree, node, resolve(top_subgoal(subgoals).activator));
}

void visit(Tree *tree, Node *node)
{
    if (!node->visited)
        node->visited = tree->now;
    if (node->parent)
        node->parent->has_visited_child = true;
}

void enter_node(Tree *tree, Node *node)
{
    Level *level = top_level(tree->mirror);
    level->node = node;
    node->unifier = level->row->contents->added;
    label_node(tree, node, level->state->subgoals);
    visit(tree, node);
}

void drop_known_bindings(Node *node, const Node *ancestor)
{
    Bindings all = node->unifier;
    node->unifier = (Bindings){allocate_array(all.count, sizeof(Binding))};
    for (size_t index = 0; index < all.count; index++) {
        const Node *above = node->parent;
        while (above && above != ancestor && !binds(above->unifier, all.items[index].variable))
            above = above->parent;
        if (!above || above == ancestor)
            node->unifier.items[node->unifier.count++] = all.items[index];
    }
}

Node *add_failing_node(Tree *tree, Node *parent, const char *edge)
{
    Node *node = add_tree_node(tree, parent, edge);
    node->goals[node->goal_count++] = atom_fail;
    visit(tree, node);
    return node;
}

void seal(Tree *tree, Node *node, Fate fate)
{
    if (node->fate == FATE_OPEN) {
        node->fate = fate;
        node->fated = tree->now;
    }
}

static void name_choice(Tree *tree, const Level *level)
{
    const Node *first = level->hanging;
    Text *text = &tree->removed;
    if (++tree->removed_count > MOST_NAMED_CHOICES) {
        text_add_string(text, tree->removed_count == MOST_NAMED_CHOICES + 1 ? " and other choices" : "");
        return;
    }
    text_add_string(text, text->size ? ", " : "");
    if (level->row->call)
        text_printf(text, "%s of %s", first->next_hanging ? "the later clauses" : first->edge->text,
                    level->row->call->indicator->text);
    else if (level->indicator)
        text_printf(text, "%s of %s", first->edge->text, level->indicator->text);
    else
        text_printf(text, "the %s", first->edge->text);
    text_printf(text, " (state %zu)", level->row->index);
}

void remove_hanging(Tree *tree, size_t index, Fate fate)
{
    for (Level *level = top_level(tree->mirror); level > &tree->mirror->levels[index]; level--) {
        if (level->hanging && fate != FATE_NEEDLESS)
            name_choice(tree, level);
        for (; level->hanging; level->hanging = level->hanging->next_hanging)
            seal(tree, level->hanging, fate);
    }
}
