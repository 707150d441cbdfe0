/* if(Condition, Then, Else), and the same in a grammar body, where it has two more arguments.
 *
 * They mean (Condition *-> Then ; Else), so a cut in Then or Else cuts the clause. But they cannot be control
 * constructs, because a standard program may define procedures of those names. So they are procedures of the
 * library, and a goal becomes the construct only when it is reached and turns out to name the library's. */
#ifndef ENGINE_IF_H
#define ENGINE_IF_H

#include "engine/subgoal.h"

/* Whether a goal of the module with this functor would call the library's procedure now. */
RARE bool calls_library_if(Store *store, Module *module, Functor *functor);

ALWAYS_INLINE bool is_soft_if(Store *store, Value goal, Module *module)
{
    return is_compound(goal) && UNLIKELY(name_of(goal) == atom_if) &&
           calls_library_if(store, module, functor_of(goal));
}

/* The construct for such a goal, which must be a term that may be kept. */
Subgoal construct_for_if(Engine *engine, Subgoal subgoal);

/* translate_grammar_body(), which belongs to a later folder. */
extern Value (*grammar_translator)(Store *store, Value body, Value before, Value after, bool strict);

#endif
