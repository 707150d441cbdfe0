/* Telling the steps of 7.7, in the order of the standard. */
#include "explain/scene.h"
#include "term/list.h"
#include "term/unify.h"

enum {
    LONGEST_ANSWER = 240
};

/* ---- The query (7.7.3 to 7.7.6) */

static void start(Scene *scene)
{
    push_level(scene->mirror, scene->engine->top, scene->place);
    enter_node(scene->tree, add_tree_node(scene->tree, NULL, NULL));
    turn_to(scene, 1);
    note_first_domains(scene);
    SAY(scene, "The goal %s starts as state 1, with cutparent 0.", scene->goal);
    tell(scene, "start", "7.7.3");
}

static Residue residue_of(Scribe *scribe, Value goals)
{
    Residue residue = {0};
    for (size_t capacity = 0; is_cons(goals); goals = tail_of(goals)) {
        if (residue.count == MOST_GOALS && !scribe->for_tools) {
            residue.omitted++;
            continue;
        }
        residue.items = make_room(residue.items, residue.count, &capacity, sizeof(TermText));
        residue.items[residue.count++] = goal_text(scribe, head_of(goals));
    }
    return residue;
}

void narrate_answer(Observation *observation, Value residual_goals)
{
    Scene scene = scene_of(observation, NULL);
    if (scene.index == 0)
        return;
    Node *node = top_level(scene.mirror)->node;
    node->answer = top_contents(&scene)->values;
    node->residue = residue_of(&scene.mirror->scribe, residual_goals);
    seal(scene.tree, node, FATE_ANSWER);
    Text answer = {0};
    text_add_bindings(&answer, node->answer, "=");
    for (size_t index = 0; index < node->residue.count && index < MOST_GOALS; index++)
        text_printf(&answer, "%s%s", answer.size ? ", " : "", node->residue.items[index].brief->text);
    text_add_string(&answer, node->residue.count + node->residue.omitted > MOST_GOALS ? ", …" : "");
    SAY(&scene, "No subgoal is left: answer %zu is %s.", ++observation->answers,
        answer.size ? shortened(answer.bytes, answer.size, LONGEST_ANSWER)->text : "true");
    tell(&scene, "answer", "7.7.4");
}

void narrate_re_execution(Observation *observation)
{
    Scene scene = scene_of(observation, NULL);
    /* A goal of a system module takes no steps, so its answers may have no state to pop. */
    if (scene.index == 0 || top_level(scene.mirror)->row->bi != BI_NIL)
        return;
    SAY(&scene, "Another answer is wanted: state %zu is popped, and backtracking starts.", scene.index);
    tell_popped(&scene, scene.index - 1, "redo", "7.7.6");
}

void narrate_halt(Observation *observation)
{
    Scene scene = scene_of(observation, NULL);
    if (scene.index == 0)
        return;
    SAY(&scene, "%s ends the run.", scene.goal);
    tell(&scene, "halt", "8.17.3");
}

Atom *limit_sentence(size_t limit)
{
    Text text = {0};
    text_printf(&text, "The limit of %zu steps is reached, and no later step is shown. --max-steps sets it.",
                limit);
    return text_atom(&text);
}

/* ---- Selecting and backtracking (7.7.7, 7.7.8) */

static void select_activator(Scene *scene)
{
    Level *level = top_level(scene->mirror);
    level->hanging = NULL; /* the Or of a disjunction has waited for this */
    visit(scene->tree, level->node);
    set_bi(scene->mirror, BI_CTRL);
}

/* The node of the goal that has just succeeded inside the built-in of that state, or NULL. */
static Node *inner_success(const Scene *scene, size_t builtin)
{
    const Contents *contents = top_contents(scene);
    return contents->goal_count == 0 && contents->inside == builtin ? top_level(scene->mirror)->node : NULL;
}

/* Lean code drops states without a word: the last of findall/3's goal, and all those of a goal that has
 * succeeded inside \+. */
static void backtrack(Scene *scene)
{
    size_t index = index_at_or_below(scene->mirror, scene->engine->top);
    level_at(scene, index)->inner_success = inner_success(scene, index);
    pop_levels(scene, index, FATE_CUT);
    explain_failure(scene);
    scene->observation->is_backtracking = true;
}

/* ---- User-defined procedures (7.7.10, 7.7.11) */

static Value current_goal(const Scene *scene, const Procedure *procedure)
{
    Subgoal subgoal = top_subgoal(level_at(scene, scene->index)->state->subgoals);
    return goal_with_modules(procedure, subgoal.activator, subgoal.module);
}

static Atom *indicator_text(Scene *scene)
{
    Value goal = top_subgoal(scene->engine->top->subgoals).activator;
    Text text = {0};
    text_printf(&text, "%s/%zu", term_in(scene, is_atom(goal) ? goal : atom_value(name_of(goal))),
                principal_functor(goal)->arity);
    return text_atom(&text);
}

static void call_procedure(Scene *scene)
{
    const Procedure *procedure = scene->step->procedure;
    Call *call = allocate(sizeof *call);
    *call = (Call){indicator_text(scene), procedure->clauses.live};
    Snapshot snapshot = scene->engine->top->clauses;
    for (size_t index = 0; index < MOST_CLAUSES && seek_key(&snapshot, 0); index++)
        call->first[index] = clause_text(&scene->mirror->scribe, take_clause(&snapshot));
    set_clauses(scene->mirror, call, 1);
    hang_clauses(scene->tree, current_goal(scene, procedure));
}

static void rename_next_clause(Scene *scene)
{
    name_renamed(&scene->mirror->scribe, scene->step->clause, scene->step->renamed);
    top_level(scene->mirror)->tried++;
}

static void say_clause(Scene *scene)
{
    const Level *level = level_at(scene, scene->index);
    SAY(scene, "%s %zu of %s", scene->observation->is_backtracking ? "On backtracking, clause" : "Clause",
        level->tried, level->row->call->indicator->text);
}

/* Unifies the arguments again, one by one, to find the first pair that clashes. */
static void say_clash(Scene *scene, Value goal, Value head)
{
    Store *store = &scene->engine->store;
    Trial trial = begin_trial(store);
    size_t index = 0;
    for (; index + 1 < arity_of(goal) && are_unifiable(store, argument(goal, index), argument(head, index));
         index++)
        unify_toward_renamed(store, argument(goal, index), argument(head, index));
    const char *given = term_in(scene, argument(goal, index));
    const char *wanted = term_in(scene, argument(head, index));
    undo_trial(store, trial);
    bool would_unify =
        index > 0 && unifies_without_error(store, argument(goal, index), argument(head, index));
    SAY(scene, ": in argument %zu, %s%s does not unify with %s.", index + 1,
        would_unify ? "with the bindings of those before it, " : "", given, wanted);
}

static void head_differs(Scene *scene)
{
    const Step *step = scene->step;
    const Level *level = top_level(scene->mirror);
    say_clause(scene);
    SAY(scene, " does not match");
    say_clash(scene, current_goal(scene, step->clause->procedure), step->renamed.head);
    set_clauses(scene->mirror, level->row->call, level->tried + 1);
    scene->record.place = (SourcePlace){clause_text(&scene->mirror->scribe, step->clause)};
    tell(scene, "mismatch", "7.7.10");
}

static void head_unifies(Scene *scene)
{
    Level *level = top_level(scene->mirror);
    const Clause *clause = scene->step->clause;
    keep_renaming(&scene->mirror->scribe, clause);
    set_clauses(scene->mirror, level->row->call, level->tried);
    if (level->hanging && level->hanging->stands_for_rest && level->state->has_alternative)
        hang(scene->tree, level, "later clauses")->stands_for_rest = true;
    say_clause(scene);
    SAY(scene, " matches %s, which is replaced by %s.", scene->goal,
        is_fact(clause) ? "true" : "the clause's body");
    Text edge = {0};
    text_printf(&edge, "clause %zu", level->tried);
    scene->place = (SourcePlace){0};
    go_to_child(scene, text_string(&edge));
    await_constraints(scene);
    tell(scene, "clause", "7.7.10");
}

static void no_more_clauses(Scene *scene)
{
    const Call *call = top_level(scene->mirror)->row->call;
    SAY(scene, "%s has no %sclauses for %s: state %zu is popped.", call->indicator->text,
        call->count ? "more " : "", scene->goal, scene->index);
    tell_failed(scene, "exhausted", "7.7.11");
}

/* ---- Built-in predicates (7.7.12), and the goals that they run, which the standard's model leaves out (D15)
 */

static void start_builtin(Scene *scene)
{
    Level *level = top_level(scene->mirror);
    level->indicator = indicator_text(scene);
    level->is_unknown = scene->step->kind == STEP_UNKNOWN;
    set_bi(scene->mirror, BI_BIP);
}

static bool has_lean_choice(const Scene *scene, const State *builtin)
{
    for (const State *state = builtin + 1; !is_literal_state(state); state++)
        if (state->kind <= STATE_PROGRESS)
            return true;
    return false;
}

static void builtin_succeeds(Scene *scene)
{
    size_t index = index_at_or_below(scene->mirror, scene->step->state);
    Node *parent = inner_success(scene, index);
    Balance before = level_at(scene, parent ? scene->index : surviving_index(scene))->balance;
    pop_levels(scene, surviving_index(scene), FATE_CUT);
    turn_to(scene, index);
    Level *level = level_at(scene, index);
    const Node *own = level->node;
    SAY(scene, "%s succeeds%s, and is replaced by true.", scene->goal, level->has_succeeded ? " again" : "");
    say_removed(scene);
    Text edge = {0};
    text_printf(&edge, "%s%s", parent || level->has_run_goal ? "end of " : "", level->indicator->text);
    Node *node = parent ? add_tree_node(scene->tree, parent, text_string(&edge))
                        : next_child(scene->tree, level, text_string(&edge));
    level->has_succeeded = true;
    if (!level->hanging && has_lean_choice(scene, level->state))
        hang(scene->tree, level, "further solutions")->stands_for_rest = true;
    push_level(scene->mirror, scene->engine->top, scene->place);
    enter_node(scene->tree, node);
    if (parent)
        drop_known_bindings(node, own);
    note_domains(scene, before, activator_at(scene, index));
    tell(scene, "builtin", "7.7.12");
}

/* A built-in that fails, or has no more solutions, has its state popped and is not run again (D3, D4). An
 * unknown procedure that is to fail is replaced by `fail` (D12). */
static void builtin_fails(Scene *scene)
{
    Level *level = top_level(scene->mirror);
    if (level->is_unknown && !level->has_succeeded) {
        SAY(scene, "There is no procedure %s, so %s is replaced by fail.", level->indicator->text,
            scene->goal);
        replace_goal(scene, atom_value(atom_fail), "unknown");
        tell(scene, "unknown", "7.7.7");
        narrate_fail(scene);
        return;
    }
    if (level->failure)
        SAY(scene, "%s", level->failure->text);
    else
        SAY(scene, "%s %s%s", scene->goal, level->has_succeeded ? "has no more solutions" : "fails",
            level->inner_success && !level->has_succeeded ? ", now that its goal has succeeded" : "");
    SAY(scene, ": state %zu is popped.", scene->index);
    say_removed(scene);
    if (level->inner_success && !level->has_succeeded) {
        Text edge = {0};
        text_printf(&edge, "end of %s", level->indicator->text);
        level->node = add_failing_node(scene->tree, level->inner_success, text_string(&edge));
    }
    tell_failed(scene, level->has_succeeded ? "pop" : "builtin_fails", "7.7.12");
}

static void re_execute(Scene *scene)
{
    if (top_level(scene->mirror)->row->bi == BI_BIP) {
        builtin_fails(scene);
        return;
    }
    SAY(scene, "Backtracking pops state %zu, as %s has nothing else to try.", scene->index, scene->goal);
    tell_popped(scene, scene->index - 1, "pop", "7.7.8");
}

/* A goal that a built-in calls, a woken goal, a cleanup goal, or the goals that those two have interrupted.
 */
static void enter_from_lean_code(Scene *scene)
{
    Subgoals subgoals = scene->engine->top->subgoals;
    size_t inside = enclosing_builtin(scene->mirror, subgoals);
    size_t survivor = surviving_index(scene);
    const Contents *last = top_contents(scene);
    bool goes_forward = last->inside == inside && (last->goal_count == 0 || survivor + 1 == scene->index);
    Level parent = *level_at(scene, goes_forward ? scene->index : survivor);
    bool is_called = scene->engine->top[-1].kind == STATE_SPENT;
    pop_levels(scene, survivor, FATE_CUT);
    push_level(scene->mirror, scene->engine->top, scene->place);
    turn_to(scene, scene->mirror->depth);
    Text edge = {0};
    if (inside && is_called) {
        SAY(scene, "The built-in %s of state %zu calls %s.", level_at(scene, inside)->indicator->text, inside,
            scene->goal);
        level_at(scene, inside)->has_run_goal = true;
        text_printf(&edge, "inside %s", level_at(scene, inside)->indicator->text);
    } else {
        SAY(scene,
            is_called ? "The goal %s was waiting for this, and runs first." : "The run goes on with %s.",
            scene->goal);
        text_add_string(&edge, is_called ? "woken" : "resumed");
    }
    say_removed(scene);
    enter_node(scene->tree, add_tree_node(scene->tree, parent.node, text_string(&edge)));
    drop_known_bindings(top_level(scene->mirror)->node, level_at(scene, survivor)->node);
    note_domains(scene, parent.balance, activator_at(scene, scene->index));
    tell(scene, is_called ? "enter" : "resume", inside ? "7.7.12" : "7.7.7");
}

/* The top state is often only back from a detour: past the end of a catch, or to see to a signal. */
static void resume(Scene *scene)
{
    Level *level = top_level(scene->mirror);
    const State *state = scene->engine->top;
    if (scene->index == 0)
        start(scene);
    else if (scene->observation->flight.is_caught)
        narrate_recovery(scene);
    else if (level->row->bi != BI_NIL || level->frame != state->subgoals.frame)
        enter_from_lean_code(scene);
    else if (level->refusal)
        narrate_propagation(scene);
    else
        level->state = state;
}

/* Woken constraints fail without a word: all that shows it is that the run goes on elsewhere. */
static bool follows_refusal(const Scene *scene)
{
    StepKind kind = scene->step->kind;
    return top_level(scene->mirror)->refusal && (kind == STEP_BACKTRACK || kind == STEP_BUILTIN_SUCCEEDS);
}

void narrate_step(Observation *observation, const Step *step)
{
    static void (*const narrators[])(Scene *) = {
        [STEP_RESUME] = resume,
        [STEP_SELECT] = select_activator,
        [STEP_UNKNOWN] = start_builtin,
        [STEP_PROCEDURE] = call_procedure,
        [STEP_RENAMED] = rename_next_clause,
        [STEP_HEAD_DIFFERS] = head_differs,
        [STEP_CLAUSE] = head_unifies,
        [STEP_NO_MORE_CLAUSES] = no_more_clauses,
        [STEP_BUILTIN] = start_builtin,
        [STEP_BUILTIN_SUCCEEDS] = builtin_succeeds,
        [STEP_TRUE] = narrate_true,
        [STEP_FAIL] = narrate_fail,
        [STEP_CALL] = narrate_call,
        [STEP_CUT] = narrate_cut,
        [STEP_CONJUNCTION] = narrate_conjunction,
        [STEP_DISJUNCTION] = narrate_disjunction,
        [STEP_IF_THEN] = narrate_if_then,
        [STEP_IF_THEN_ELSE] = narrate_if_then_else,
        [STEP_CATCH] = narrate_catch,
        [STEP_THROW] = narrate_throw,
        [STEP_MODULE] = narrate_qualified,
        [STEP_IF] = narrate_if,
        [STEP_BACKTRACK] = backtrack,
        [STEP_POPPED] = re_execute,
        [STEP_CUT_POPPED] = narrate_cut_redone,
        [STEP_ELSE] = narrate_else,
        [STEP_CATCHER_DIFFERS] = narrate_ball_at_catch,
        [STEP_CAUGHT] = narrate_ball_at_catch,
    };
    Scene scene = scene_of(observation, step);
    if (follows_refusal(&scene)) {
        narrate_refusal(&scene);
        scene = scene_of(observation, step);
    }
    narrators[step->kind](&scene);
}
