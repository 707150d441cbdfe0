/* Telling what the constraints of library(clpfd) do.
 *
 * A built-in has run the constraints that it wakes by the time that it succeeds, so they belong to its step.
 * Those that a head wakes run once the body is on S, and so take a step of their own. */
#include "explain/constrained.h"
#include "explain/scene.h"
#include "term/inspect.h"
#include "term/list.h"
#include "term/unify.h"

#include <string.h>

enum {
    MOST_NAMED_VARIABLES = 4
};

Value activator_at(const Scene *scene, size_t index)
{
    return resolve(top_subgoal(level_at(scene, index)->state->subgoals).activator);
}

/* ---- The library's goals */

typedef enum {
    OTHER_GOAL,
    CONSTRAINT_GOAL,
    SEARCH_GOAL
} Role;

/* Of the built-in of the state that took the step. The predicates with fd in their names look at domains, as
 * fd_size/2 does, or work on sets. */
static Role role_of_builtin(const Scene *scene)
{
    const Level *level = level_at(scene, scene->index);
    Value goal = activator_at(scene, scene->index);
    Functor *functor = principal_functor(goal);
    const Procedure *procedure =
        visible_procedure(&scene->engine->store, top_subgoal(level->state->subgoals).module, functor);
    if (!procedure || !is_constraint_module(procedure->module->name))
        return OTHER_GOAL;
    if (is_named(goal, "label", 1) || is_named(goal, "labeling", 2) || is_named(goal, "indomain", 1))
        return SEARCH_GOAL;
    if (level->has_run_goal || strstr(functor->name->text, "fd") || is_named(goal, "transpose", 2))
        return OTHER_GOAL;
    return CONSTRAINT_GOAL;
}

/* ---- Narrowing */

static void say_narrowed(Scene *scene, Narrowings narrowed)
{
    size_t total = narrowed.count + narrowed.omitted;
    SAY(scene, "the domain%s of ", total > 1 ? "s" : "");
    if (total > MOST_NAMED_VARIABLES) {
        SAY(scene, "%zu variables", total);
        return;
    }
    for (size_t index = 0; index < total; index++)
        SAY(scene, "%s%s",
            index == 0          ? ""
            : index + 1 < total ? ", "
                                : " and ",
            quoted(narrowed.items[index].variable));
}

static Narrowings narrowed_since(Scene *scene, Balance before, Value goal)
{
    Mirror *mirror = scene->mirror;
    Narrowings narrowed = update_ledger(&mirror->ledger, &mirror->scribe, &before, goal);
    set_balance(mirror, before);
    return narrowed;
}

void note_first_domains(Scene *scene)
{
    if (has_solver())
        narrowed_since(scene, (Balance){0}, activator_at(scene, 1));
}

void note_domains(Scene *scene, Balance before, Value goal)
{
    if (!has_solver())
        return;
    if (are_constraints_due(&scene->engine->store)) {
        set_balance(scene->mirror, before);
        await_constraints(scene);
        return;
    }
    Narrowings narrowed = narrowed_since(scene, before, goal);
    bool is_builtin = scene->step->kind == STEP_BUILTIN_SUCCEEDS;
    if (narrowed.count == 0) {
        if (is_builtin && role_of_builtin(scene) == CONSTRAINT_GOAL &&
            !is_ground(&scene->engine->store, goal))
            SAY(scene, " That narrows no domain.");
        return;
    }
    scene->record.narrowed = top_level(scene->mirror)->node->narrowed = narrowed;
    SAY(scene, is_builtin ? " That narrows " : " Meanwhile the constraints have narrowed ");
    say_narrowed(scene, narrowed);
    SAY(scene, ".");
}

/* ---- Bindings that wake constraints */

/* Why the bindings that have just been made will have failed, if they do. */
static Atom *reason_for_refusal(Scene *scene)
{
    Mirror *mirror = scene->mirror;
    Narrowing outsider = find_outsider(&mirror->ledger, &mirror->scribe, top_level(mirror)->balance);
    if (!outsider.variable)
        return atom_named("they could no longer all hold");
    Text text = {0};
    text_printf(&text, "%s is in %s and cannot be %s", quoted(outsider.variable), outsider.before.brief->text,
                quoted(outsider.after.brief));
    return text_atom(&text);
}

void await_constraints(Scene *scene)
{
    if (!has_solver() || !are_constraints_due(&scene->engine->store))
        return;
    top_level(scene->mirror)->refusal = reason_for_refusal(scene);
    scene->record.wakes_constraints = true;
    SAY(scene, " That wakes constraints.");
}

void narrate_propagation(Scene *scene)
{
    Level woken = *top_level(scene->mirror);
    Value goal = resolve(top_subgoal(visible_subgoals(scene->engine->top->subgoals)).activator);
    pop_levels(scene, scene->index - 1, FATE_NEEDLESS);
    push_level(scene->mirror, scene->engine->top, scene->place);
    Node *node = add_tree_node(scene->tree, woken.node, "constraints");
    enter_node(scene->tree, node);
    drop_known_bindings(node, level_at(scene, scene->index - 1)->node);
    scene->record.narrowed = node->narrowed = narrowed_since(scene, woken.balance, goal);
    SAY(scene, "The constraints accept the bindings of state %zu", scene->index);
    if (node->narrowed.count) {
        SAY(scene, ", and narrow ");
        say_narrowed(scene, node->narrowed);
    }
    SAY(scene, ".");
    tell(scene, "propagate", "7.7.7");
}

void narrate_refusal(Scene *scene)
{
    Level *level = top_level(scene->mirror);
    SAY(scene, "The constraints refuse the bindings of state %zu, as %s: the state is popped.", scene->index,
        level->refusal->text);
    level->node = add_failing_node(scene->tree, level->node, "constraints");
    tell_failed(scene, "refuse", "7.7.7");
}

/* ---- Built-ins that fail */

/* NULL unless the goal binds a constrained variable, and nothing but the constraints can have refused that.
 */
static const char *refusal_of_unification(Scene *scene, Value goal)
{
    Store *store = &scene->engine->store;
    if (is_named(goal, "is", 2) && !is_none(own_domain(argument(goal, 0))))
        return "they do not allow that value";
    if (!has_functor(goal, functor_equal) ||
        !unifies_without_error(store, argument(goal, 0), argument(goal, 1)))
        return NULL;
    Trial trial = begin_trial(store);
    bool is_refused = unify(store, argument(goal, 0), argument(goal, 1)) && are_constraints_due(store);
    const char *reason = is_refused ? reason_for_refusal(scene)->text : NULL;
    undo_trial(store, trial);
    return reason;
}

static void add_failure_of_constraint(Scene *scene, Text *text, Value goal)
{
    text_printf(text, "The constraint %s ", scene->goal);
    if (is_ground(&scene->engine->store, goal)) {
        text_add_string(text, "does not hold");
        return;
    }
    Bindings domains = domains_in(&scene->mirror->scribe, goal, MOST_NAMED_VARIABLES);
    bool is_alone = is_nil(attributed_variables_of(&scene->engine->store, goal));
    text_add_string(text,
                    is_alone ? "cannot hold for any integers" : "cannot hold together with the earlier ones");
    text_add_string(text, domains.count ? ", which leave " : "");
    text_add_bindings(text, domains, "in");
}

void explain_failure(Scene *scene)
{
    Level *level = top_level(scene->mirror);
    if (!has_solver() || level->row->bi != BI_BIP || level->has_succeeded || level->is_unknown)
        return;
    turn_to(scene, scene->mirror->depth);
    Value goal = activator_at(scene, scene->index);
    const char *refusal = level->has_run_goal ? NULL : refusal_of_unification(scene, goal);
    Text text = {0};
    if (refusal)
        text_printf(&text, "The constraints refuse %s, as %s", scene->goal, refusal);
    else if (role_of_builtin(scene) == SEARCH_GOAL)
        text_printf(&text, "%s finds no values with which all the constraints hold", scene->goal);
    else if (role_of_builtin(scene) == CONSTRAINT_GOAL)
        add_failure_of_constraint(scene, &text, goal);
    level->failure = text.size ? text_atom(&text) : NULL;
}
