/* Reading the first terminal off a translated grammar rule (7.14.2). */
#include "database/terminals.h"
#include "database/rows.h"

static const Skeleton *skeleton_at(const Value *node, const Functor *functor)
{
    const Skeleton *skeleton = node->tag == TAG_NESTED ? node->nested
                               : is_compound(*node)    ? node->skeleton
                                                       : NULL;
    return skeleton && skeleton->functor == functor ? skeleton : NULL;
}

Key key_of_terminals(const Clause *clause, size_t subterms)
{
    size_t arity = clause->procedure->functor->arity;
    if (is_fact(clause) || arity < 2 || clause->head->nodes[arity - 2].tag != TAG_SLOT)
        return 0;
    const Value *goal = &clause->root->nodes[1];
    for (const Skeleton *conjunction; (conjunction = skeleton_at(goal, functor_comma));)
        goal = &conjunction->nodes[0];
    const Skeleton *unification = skeleton_at(goal, functor_equal);
    if (!unification || !same_value(unification->nodes[0], clause->head->nodes[arity - 2]))
        return 0;
    const Skeleton *list = skeleton_at(&unification->nodes[1], functor_list);
    if (!list)
        return 0;
    Key key = key_of_start(molecule(list, NULL), subterms);
    return key || subterms == FIRST_TERMINAL ? key : key_of_start(molecule(list, NULL), subterms - 1);
}

bool starts_with_terminal(const Clause *clause)
{
    return !is_fact(clause) && !clause->procedure->module->system && key_of_terminals(clause, FIRST_TERMINAL);
}
