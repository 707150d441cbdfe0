/* Unification, tests and arithmetic on the written term of a goal. */
#include "engine/in_place.h"
#include "engine/builtin.h"

static const struct {
    const char *name;
    size_t arity;
    InPlace kind;
} procedures[] = {
    {"=", 2, IN_PLACE_UNIFY},           {"is", 2, IN_PLACE_IS},
    {"arg", 3, IN_PLACE_ARG},           {"<", 2, IN_PLACE_COMPARE},
    {">", 2, IN_PLACE_COMPARE},         {"=<", 2, IN_PLACE_COMPARE},
    {">=", 2, IN_PLACE_COMPARE},        {"=:=", 2, IN_PLACE_COMPARE},
    {"=\\=", 2, IN_PLACE_COMPARE},      {"@<", 2, IN_PLACE_TEST},
    {"@>", 2, IN_PLACE_TEST},           {"@=<", 2, IN_PLACE_TEST},
    {"@>=", 2, IN_PLACE_TEST},          {"==", 2, IN_PLACE_TEST},
    {"\\==", 2, IN_PLACE_TEST},         {"var", 1, IN_PLACE_TEST},
    {"nonvar", 1, IN_PLACE_TEST},       {"atom", 1, IN_PLACE_TEST},
    {"integer", 1, IN_PLACE_TEST},      {"float", 1, IN_PLACE_TEST},
    {"number", 1, IN_PLACE_TEST},       {"atomic", 1, IN_PLACE_TEST},
    {"compound", 1, IN_PLACE_TEST},     {"callable", 1, IN_PLACE_TEST},
    {"fail", 0, IN_PLACE_FAIL},         {"false", 0, IN_PLACE_FAIL},
    {"\\+", 1, IN_PLACE_NOT},           {"once", 1, IN_PLACE_ONCE},
    {"\\=", 2, IN_PLACE_NOT_UNIFIABLE},
};

void mark_in_place_procedures(void)
{
    for (size_t row = 0; row < COUNT_OF(procedures); row++) {
        Functor *functor = functor_named(atom_named(procedures[row].name), procedures[row].arity);
        foreseen_record(system_module, functor)->in_place = procedures[row].kind;
    }
}

/* Whether the arguments that the built-in only reads hold no empty variable. */
static bool has_inputs_met(const Scope *scope, InPlace kind, Value goal)
{
    if (kind == IN_PLACE_UNIFY || kind >= IN_PLACE_FAIL)
        return true;
    const Value *nodes = goal.skeleton->nodes;
    return (kind == IN_PLACE_IS || is_met(scope, &nodes[0])) &&
           (arity_of(goal) == 1 || is_met(scope, &nodes[1]));
}

/* 8.2.1. One side is made and the other matched, whichever way round makes less. */
static bool unify_in_place(const Scope *scope, Value goal)
{
    const Value *left = &goal.skeleton->nodes[0];
    const Value *right = &goal.skeleton->nodes[1];
    bool swaps = left->tag == TAG_SLOT ? is_empty_node(scope, left)
                                       : right->tag == TAG_SLOT && !is_empty_node(scope, right);
    return swaps ? match_written(scope, left, make_written(scope, right))
                 : match_written(scope, right, make_written(scope, left));
}

Value no_argument(Engine *engine, Value number, Value term)
{
    if (!is_small_integer(number) || number.integer < 0 || !is_compound(term)) {
        const Procedure *arg = standard_procedure(engine->goal->procedure->functor);
        arg->builtin->function(engine, (Value[]){number, term, number}); /* for its errors */
    }
    return NO_VALUE;
}

/* 8.5.2 */
static bool arg_in_place(const Scope *scope, Value goal)
{
    const Value *nodes = goal.skeleton->nodes;
    Value number = resolve(make_written(scope, &nodes[0]));
    Value found = numbered_argument(scope->engine, number, resolve(make_written(scope, &nodes[1])));
    return !is_none(found) && match_written(scope, &nodes[2], found);
}

/* 8.6.1 */
static bool is_in_place(const Scope *scope, Value goal)
{
    Engine *engine = scope->engine;
    const Value *result = &goal.skeleton->nodes[0];
    Value number = evaluate(&engine->store, argument(goal, 1), is_strict(engine));
    if (!is_empty_node(scope, result))
        return unify(&engine->store, make_written(scope, result), number);
    fill(engine, &scope->variables[result->slot], number);
    return true;
}

/* A test only reads its arguments and keeps no part of them, so the built-in itself can be given them. */
static bool test_in_place(Engine *engine, const Procedure *procedure, Value goal)
{
    const Value arguments[] = {argument(goal, 0), arity_of(goal) > 1 ? argument(goal, 1) : NO_VALUE};
    return procedure->builtin->function(engine, arguments);
}

static bool succeeds(const Scope *scope, const Procedure *procedure, Value goal)
{
    switch (procedure->in_place) {
    case IN_PLACE_UNIFY:
    case IN_PLACE_NOT_UNIFIABLE:
        return unify_in_place(scope, goal);
    case IN_PLACE_IS:
        return is_in_place(scope, goal);
    case IN_PLACE_ARG:
        return arg_in_place(scope, goal);
    case IN_PLACE_FAIL:
        return false;
    default:
        return test_in_place(scope->engine, procedure, goal);
    }
}

/* 8.15.1: whatever runs first is followed by a cut and fail, and if it fails, by `rest`. */
static Subgoals push_refutation(Engine *engine, const Subgoal *negation, Subgoals rest)
{
    State *cutparent = engine->top;
    push_state(engine, STATE_BRANCH, rest);
    rest = push_constant(engine, *negation, atom_fail, cutparent, rest);
    return push_constant(engine, *negation, atom_cut, cutparent, rest);
}

/* 8.15.1 and 8.15.2 convert their argument when they are called (7.6.2). If that cannot depend on a variable,
 * the argument simply goes on as a part of the body. */
static bool run_inner_goal(Engine *engine, const Subgoal *subgoal, InPlace kind, Subgoals *next)
{
    if (!is_written_body(&engine->store, subgoal->activator.skeleton->nodes[0], subgoal->module->strict))
        return false;
    Subgoals rest = kind == IN_PLACE_NOT ? push_refutation(engine, subgoal, *next)
                                         : push_constant(engine, *subgoal, atom_cut, engine->top, *next);
    *next = push_subgoal(engine, with_cutparent(part_of_subgoal(*subgoal, 0), engine->top), rest);
    return true;
}

bool run_in_place(const Scope *scope, const Subgoal *subgoal, Subgoals *next)
{
    Engine *engine = scope->engine;
    const Procedure *procedure = engine->goal->procedure->target;
    InPlace kind = procedure->in_place;
    if (kind == IN_PLACE_NOT || kind == IN_PLACE_ONCE)
        return run_inner_goal(engine, subgoal, kind, next);
    if (!has_inputs_met(scope, kind, subgoal->activator))
        return false;
    if (may_call_functions(subgoal->module) && (kind == IN_PLACE_IS || kind == IN_PLACE_COMPARE)) {
        *next = push_constant(engine, *subgoal, atom_true, subgoal->cutparent, *next);
        return false;
    }
    if (kind == IN_PLACE_NOT_UNIFIABLE) /* 8.2.3 */
        *next = push_refutation(engine, subgoal, *next);

    engine->current.node.kind = GOAL_IN_PLACE;
    engine->current.activator = subgoal->activator;
    engine->current.next = next->goal;
    engine->frame = next->frame;
    *next = succeeds(scope, procedure, subgoal->activator) ? poll(engine, *next) : failure(engine);
    return true;
}

Value goal_in_place(Engine *engine)
{
    const CurrentGoal *current = &engine->current;
    InPlace kind = current->node.procedure->target->in_place;
    if (kind < IN_PLACE_IS || kind > IN_PLACE_COMPARE)
        return NO_VALUE;
    Scope scope =
        scope_of(engine, &(Subgoal){.activator = current->activator, .clause = current->node.clause});
    Value goal = new_compound(functor_of(current->activator));
    for (size_t index = 0; index < arity_of(goal); index++)
        put(&goal.environment[index], make_written(&scope, &current->activator.skeleton->nodes[index]));
    return goal;
}
