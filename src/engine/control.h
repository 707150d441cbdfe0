/* The procedures that change the subgoals or S themselves: control constructs, and built-ins that run goals.
 */
#ifndef ENGINE_CONTROL_H
#define ENGINE_CONTROL_H

#include "engine/subgoal.h"

/* `frame` is that of the call, with the arguments resolved. The function may use a few slots after them. It
 * returns the subgoals to go on with. */
typedef Subgoals ControlFunction(Engine *engine, Frame *frame);

typedef struct Control {
    const char *name;
    size_t arity;
    ControlFunction *function;
    const char *subclause;
} Control;

void define_controls(void);

/* call_term(), for a goal in a frame that stays while it runs. The frame must not keep its terms alive. */
ALWAYS_INLINE Subgoals call_argument(Engine *engine, Value *goal, Module *module, Subgoals rest)
{
    Subgoals next = call_term(engine, *goal, module, rest);
    put(goal, atom_value(atom_true));
    return next;
}

/* These cut back to the cutparent of their frame. The second then fails. */
extern const Goal commit_node;
extern const Goal commit_and_fail_node;

/* 7.7.7 b */
Subgoals unknown_procedure(Engine *engine, Value goal, Module *module, Subgoals rest);

/* Whether this is the state of a call of findall/3. */
bool is_collecting(const State *state);

/* Takes apart the lists of the calls of findall/3 that a ball is ending. The collector is conservative: one
 * stale word that points into such a list would keep all the rest of it alive. */
void discard_instances_above(const Engine *engine, const State *base);

/* throw.c */

/* The slots of the frame that follows the goal of a catch. While it is among the subgoals, the catch is
 * active. */
enum {
    CATCH_GOAL,
    CATCH_CATCHER,
    CATCH_RECOVERY,
    CATCH_MODULE,
    CATCH_SLOTS
};

extern const Goal end_of_catch_node;

ControlFunction control_catch;
ControlFunction control_throw;

/* 7.8.10.1, from the engine's frame. */
Subgoals throw_copy(Engine *engine, Value ball);

/* Goes on with a ball that is already a copy. */
Subgoals unwind(Engine *engine, Value ball);

/* 7.12.1, for the ball with which C code has jumped to the handler. */
Subgoals raise_ball(Engine *engine);

bool is_memory_error(Value ball);

/* Where a run ends if no catch takes its ball, which is then the store's. */
extern const Goal uncaught_node;

/* cleanup.c */

ControlFunction control_setup_call_cleanup;
ControlFunction control_call_cleanup;

/* For the engine's own store, which is its first member. */
bool runs_setup_or_cleanup(const Store *store);

/* For an error: the call of setup_call_cleanup/3 or call_cleanup/2 that is starting its goal, or NO_VALUE. */
Value goal_being_installed(const Engine *engine);

/* The newest state is a STATE_CLEANUP whose goal has failed. */
Subgoals clean_up_after_failure(Engine *engine);

/* A ball passes the newest cleanup on its way to the catch of `marker`. */
Subgoals clean_up_for_ball(Engine *engine, Value ball, Frame *marker);

/* The ball that has made the innermost running cleanup goal run, or NO_VALUE if it runs for another reason.
 */
Value ball_being_passed(const Engine *engine);

/* Puts the cleanup goals of the states above `cutparent` in front of `rest`, and removes no state. */
Subgoals clean_up_above(Engine *engine, State *cutparent, Subgoals rest);

/* Takes the newest cleanup goal that has not run, as Module:Goal; NO_VALUE if there is none. */
Value take_cleanup(Engine *engine);

#endif
