/* Telling the steps of the control constructs (7.8), in the order of the standard. */
#include "engine/control.h"
#include "explain/scene.h"

void narrate_true(Scene *scene)
{
    Level old = *top_level(scene->mirror);
    pop_levels(scene, scene->index - 1, FATE_NEEDLESS);
    push_level(scene->mirror, scene->engine->top, (SourcePlace){0})->node = old.node;
    set_balance(scene->mirror, old.balance);
    const Contents *contents = top_contents(scene);
    SAY(scene, "true is removed from state %zu", scene->index);
    if (contents->goal_count > 0)
        SAY(scene, ", and %s is next.", quoted(contents->goals[0].activator.brief));
    else if (contents->inside)
        SAY(scene, ": the goal inside %s has succeeded.", level_at(scene, contents->inside)->indicator->text);
    else
        SAY(scene, ".");
    tell(scene, "true", "7.8.1");
}

void narrate_fail(Scene *scene)
{
    SAY(scene, "fail pops state %zu.", scene->index);
    tell_failed(scene, "fail", "7.8.2");
}

void narrate_call(Scene *scene)
{
    go_to_child(scene, "call");
    SAY(scene, "call/1 makes its argument the goal, with cutparent %zu: a cut in it stays local.",
        scene->index - 1);
    tell(scene, "call", "7.8.3");
}

void narrate_cut(Scene *scene)
{
    const State *cutparent = top_level(scene->mirror)->state->subgoals.frame->cutparent;
    remove_hanging(scene->tree, index_at_or_below(scene->mirror, cutparent), FATE_CUT);
    SAY(scene, "The cut succeeds, and backtracking will skip the states above its cutparent %zu.",
        top_contents(scene)->goals[0].cutparent);
    if (scene->tree->removed_count)
        say_removed(scene);
    else
        SAY(scene, " They hold no choice.");
    go_to_child(scene, "cut");
    tell(scene, "cut", "7.8.4");
}

void narrate_cut_redone(Scene *scene)
{
    size_t index = index_at_or_below(scene->mirror, scene->engine->top);
    SAY(scene, "Backtracking reaches the cut: ");
    say_states(scene, index + 1, scene->index);
    if (index > top_contents(scene)->goals[0].cutparent)
        SAY(scene, ", and the goal inside %s has failed", level_at(scene, index)->indicator->text);
    SAY(scene, ".");
    tell_popped(scene, index, "cut_redone", "7.8.4");
}

void narrate_conjunction(Scene *scene)
{
    Node *node = top_level(scene->mirror)->node;
    push_level(scene->mirror, scene->engine->top, scene->place)->node = node;
    SAY(scene, "The conjunction becomes two subgoals with its cutparent, and %s is the first.",
        quoted(top_contents(scene)->goals[0].activator.brief));
    tell(scene, "conjunction", "7.8.5");
}

/* The Or waits in a state of its own, whose node hangs until that state is selected. */
void narrate_disjunction(Scene *scene)
{
    Node *parent = top_level(scene->mirror)->node;
    Node *either = add_tree_node(scene->tree, parent, "left branch");
    Level *waiting = push_level(scene->mirror, scene->engine->top - 1, scene->place);
    waiting->node = waiting->hanging = add_tree_node(scene->tree, parent, "right branch");
    label_node(scene->tree, waiting->node, waiting->state->subgoals);
    push_level(scene->mirror, scene->engine->top, scene->place);
    enter_node(scene->tree, either);
    SAY(scene,
        "The left branch of the disjunction runs in state %zu, while the right one waits in state %zu.",
        scene->index + 2, scene->index + 1);
    tell(scene, "disjunction", "7.8.6");
}

static void say_condition(Scene *scene)
{
    const Frame *condition = scene->engine->top->subgoals.frame;
    SAY(scene, "The condition %s runs first", quoted(top_contents(scene)->goals[0].activator.brief));
    if (condition->next == &soft_commit_node)
        SAY(scene, ", and each of its solutions leads to the then-part.");
    else
        SAY(scene, ", then a cut that commits to the then-part.");
}

void narrate_if_then(Scene *scene)
{
    go_to_child(scene, "if");
    say_condition(scene);
    tell(scene, "if_then", "7.8.7");
}

void narrate_if_then_else(Scene *scene)
{
    go_to_child(scene, "if");
    hang(scene->tree, level_at(scene, scene->index), "else-part");
    say_condition(scene);
    SAY(scene, " The else-part waits in state %zu.", scene->index);
    tell(scene, "if_then_else", "7.8.8");
}

void narrate_else(Scene *scene)
{
    go_to_child(scene, "else-part");
    SAY(scene,
        "The condition has failed, so the else-part runs, after a cut that prevents a second return here.");
    tell(scene, "else", "7.8.8");
}

void narrate_qualified(Scene *scene)
{
    go_to_child(scene, "module");
    SAY(scene, "%s runs its goal in that module.", scene->goal);
    tell(scene, "module", "7.7.7");
}

void narrate_if(Scene *scene)
{
    go_to_child(scene, "if");
    SAY(scene, "%s is a soft cut, as with (*->)/2.", scene->goal);
    tell(scene, "if", "7.7.7");
}

/* ---- Balls (7.8.9, 7.8.10, 7.12.1) */

void narrate_catch(Scene *scene)
{
    go_to_child(scene, "catch");
    SAY(scene, "catch/3 calls its goal. Until that succeeds, state %zu takes a ball that unifies with %s.",
        scene->index, term_in(scene, scene->engine->top[-1].marker->slots[CATCH_CATCHER]));
    tell(scene, "catch", "7.8.9");
}

void narrate_throw(Scene *scene)
{
    Value ball = scene->step->ball;
    Text text = {0};
    if (has_functor(ball, functor_error))
        text_printf(&text, "error(%s,…)", term_in(scene, argument(ball, 0)));
    else
        text_add_string(&text, term_in(scene, ball));
    scene->observation->flight = (Flight){top_level(scene->mirror)->node, text_string(&text), scene->index};
}

/* An error is told when it reaches a catch of the program: a library may raise and catch others by itself. */
static void raise_error_as_throw(Scene *scene)
{
    if (scene->index > 0 && top_contents(scene)->goal_count == 0)
        pop_levels(scene, top_contents(scene)->inside ? top_contents(scene)->inside : scene->index - 1,
                   FATE_UNWOUND);
    turn_to(scene, scene->mirror->depth);
    if (scene->index == 0)
        return;
    Level *level = top_level(scene->mirror);
    Value ball = scene->step->ball;
    if (level->is_unknown)
        SAY(scene, "There is no procedure %s", level->indicator->text);
    else
        SAY(scene, "%s raises %s", level->refusal ? "A woken constraint" : scene->goal,
            term_in(scene, has_functor(ball, functor_error) ? argument(ball, 0) : ball));
    SAY(scene, ", so the goal is replaced by throw/1.");
    level->refusal = NULL;
    replace_goal(scene, make_term(functor_throw, &ball), "error");
    tell(scene, "error", level->is_unknown ? "7.7.7" : "7.12.1");
    narrate_throw(scene);
}

static void say_flight(Scene *scene, size_t index)
{
    Flight *flight = &scene->observation->flight;
    SAY(scene, "The ball %s %s: ", flight->text, flight->has_passed ? "flies on" : "is thrown");
    flight->has_passed = true;
    say_states(scene, index + 1, flight->from);
    scene->record.thrower = flight->thrower;
    flight->from = index;
}

void narrate_ball_at_catch(Scene *scene)
{
    const State *state = scene->engine->top;
    Flight *flight = &scene->observation->flight;
    bool escapes = state <= scene->mirror->base;
    bool is_caught = scene->step->kind == STEP_CAUGHT;
    if (!escapes && !is_literal_state(state) && !(is_caught && flight->thrower))
        return;
    if (!flight->thrower)
        raise_error_as_throw(scene);
    if (!flight->thrower)
        return;
    size_t index = index_at_or_below(scene->mirror, state);
    pop_levels(scene, index, FATE_UNWOUND);
    if (is_caught && is_literal_state(state)) {
        flight->is_caught = true;
        flight->ball = scene->step->ball;
        flight->unifier = bindings_since(scene->mirror, state->substitution);
        return;
    }
    say_flight(scene, index);
    if (escapes)
        SAY(scene, ". No catch takes it, and the goal ends with it.");
    else if (is_caught)
        SAY(scene, ". The built-in that called the goal takes it.");
    else
        SAY(scene, ". It does not unify with %s, the catcher of state %zu.",
            term_in(scene, argument(top_subgoal(state->subgoals).activator, CATCH_CATCHER)), index);
    say_removed(scene);
    if (escapes || is_caught)
        *flight = (Flight){0};
    tell(scene, escapes ? "uncaught" : "throw", "7.8.10");
}

void narrate_recovery(Scene *scene)
{
    Flight *flight = &scene->observation->flight;
    Level catcher = *top_level(scene->mirror);
    say_flight(scene, scene->index);
    SAY(scene, ". The catch of state %zu takes it, and is replaced by a call of its recovery.", scene->index);
    say_removed(scene);
    pop_levels(scene, scene->index - 1, FATE_UNWOUND);
    push_level(scene->mirror, scene->engine->top, scene->place);
    enter_node(scene->tree, add_tree_node(scene->tree, catcher.node, "recovery"));
    top_level(scene->mirror)->node->unifier = flight->unifier;
    note_domains(scene, catcher.balance, flight->ball);
    *flight = (Flight){0};
    tell(scene, "caught", "7.8.10");
}
