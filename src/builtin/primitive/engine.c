/* The engine's choices, its mode and its memory. */
#include "engine/builtin.h"
#include "engine/control.h"
#include "engine/stack.h"
#include "term/copy.h"

/* '$choice'(-Choice): the index of the newest state. */
static bool choice(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[0], integer_value(engine->top - bottom_state(engine)));
}

/* '$determinism'(+Choice, -Boolean): whether no choice has been left since. */
static bool determinism(Engine *engine, const Value *args)
{
    size_t index = require_count(&engine->store, args[0]);
    bool has_choice = index < (size_t)(engine->top - bottom_state(engine)) &&
                      has_choice_above(engine, bottom_state(engine) + index);
    return unify(&engine->store, args[1], boolean_value(!has_choice));
}

/* '$passing_ball'(-Ball): the cleanup goal that asks is running because of this ball. */
static bool passing_ball(Engine *engine, const Value *args)
{
    Value ball = ball_being_passed(engine);
    return !is_none(ball) && unify(&engine->store, args[0], renamed_copy(&engine->store, ball, COPY_PLAIN));
}

/* '$set_mode'(+Mode): lean, literal, or traced(Hook). */
static bool set_mode(Engine *engine, const Value *args)
{
    if (is_named(args[0], "traced", 1)) {
        engine->trace_hook = renamed_copy(&engine->store, argument(args[0], 0), COPY_LASTING);
        engine->mode = MODE_TRACED;
    } else {
        engine->mode = is_named(args[0], "literal", 0) ? MODE_LITERAL : MODE_LEAN;
    }
    update_watch(engine);
    return true;
}

/* '$mode'(-Mode): the present mode, as '$set_mode'/1 takes it. */
static bool mode(Engine *engine, const Value *args)
{
    if (engine->mode == MODE_TRACED)
        return unify(&engine->store, args[0], MAKE("traced", engine->trace_hook));
    return unify(&engine->store, args[0], named(engine->mode == MODE_LEAN ? "lean" : "literal"));
}

/* '$is_confined': the limit on memory is the host's, so that no option can raise it. */
static bool confined(Engine *engine, const Value *args)
{
    return is_confined();
}

const Builtin engine_primitives[] = {
    {"$choice", 1, choice},
    {"$determinism", 2, determinism},
    {"$set_mode", 1, set_mode},
    {"$mode", 1, mode},
    {"$is_confined", 0, confined},
    {"$passing_ball", 1, passing_ball},
    {0},
};
