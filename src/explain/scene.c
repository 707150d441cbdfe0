/* What the narrators of all steps have in common. */
#include "explain/scene.h"

enum {
    LONGEST_QUOTATION = 64
};

const char *quoted(const Atom *text)
{
    return shortened_atom(text, LONGEST_QUOTATION)->text;
}

const char *term_in(Scene *scene, Value term)
{
    return quoted(value_text(&scene->mirror->scribe, resolve(term)).brief);
}

Level *level_at(const Scene *scene, size_t index)
{
    return &scene->mirror->levels[index];
}

const Contents *contents_at(const Scene *scene, size_t index)
{
    static const Contents nothing;
    return index ? level_at(scene, index)->row->contents : &nothing;
}

const Contents *top_contents(const Scene *scene)
{
    return contents_at(scene, scene->mirror->depth);
}

void turn_to(Scene *scene, size_t index)
{
    const Contents *contents = contents_at(scene, index);
    scene->index = index;
    scene->goal = contents->goal_count ? quoted(contents->goals[0].activator.brief) : "";
    scene->place = contents->place;
}

Scene scene_of(Observation *observation, const Step *step)
{
    Scene scene = {observation, observation->engine, &observation->mirror, &observation->tree, step};
    turn_to(&scene, observation->mirror.depth);
    return scene;
}

void say_states(Scene *scene, size_t lowest, size_t highest)
{
    if (lowest == highest)
        SAY(scene, "state %zu is popped", lowest);
    else
        SAY(scene, "states %zu to %zu are popped", lowest, highest);
}

void say_removed(Scene *scene)
{
    if (scene->tree->removed_count)
        SAY(scene, " That removes %s.", text_string(&scene->tree->removed));
}

void tell(Scene *scene, const char *event, const char *subclause)
{
    const Level *top = top_level(scene->mirror);
    Record record = scene->record;
    record.event = event;
    record.subclause = subclause;
    record.sentence = text_atom(&scene->sentence);
    record.stack = top->row;
    if (!record.node)
        record.node = top->node ? top->node : level_at(scene, 1)->node;
    if (!record.place.clause)
        record.place = top_contents(scene)->place;
    scene->record = (Record){0};
    scene->sentence = (Text){0};
    scene->observation->is_backtracking = false;
    record_step(scene->observation, record);
}

void pop_levels(Scene *scene, size_t index, Fate of_hanging)
{
    remove_hanging(scene->tree, index, of_hanging);
    scene->mirror->depth = index;
}

size_t surviving_index(const Scene *scene)
{
    size_t index = index_at_or_below(scene->mirror, scene->engine->top - 1);
    while (index > 0 && !is_literal_state(level_at(scene, index)->state))
        index--;
    return index;
}

void go_to_child(Scene *scene, const char *edge)
{
    Node *child = next_child(scene->tree, level_at(scene, scene->index), edge);
    push_level(scene->mirror, scene->engine->top, scene->place);
    enter_node(scene->tree, child);
}

void tell_popped(Scene *scene, size_t index, const char *event, const char *subclause)
{
    pop_levels(scene, index, FATE_NEEDLESS);
    tell(scene, event, subclause);
    if (index == 0) {
        SAY(scene, "S is empty: the goal %s.", scene->observation->answers ? "has no more answers" : "fails");
        tell(scene, "failure", "7.7.5");
    }
}

void tell_failed(Scene *scene, const char *event, const char *subclause)
{
    Node *node = level_at(scene, scene->index)->node;
    if (!node->has_visited_child)
        seal(scene->tree, node, FATE_FAILURE);
    scene->record.node = node;
    scene->record.place = scene->place;
    tell_popped(scene, scene->index - 1, event, subclause);
}

void replace_goal(Scene *scene, Value goal, const char *edge)
{
    Level *level = top_level(scene->mirror);
    replace_activator(scene->mirror, goal);
    Node *node = level->node = add_tree_node(scene->tree, level->node, edge);
    node->goals[node->goal_count++] =
        shortened_atom(level->row->contents->goals[0].activator.brief, LONGEST_NODE_GOAL);
    visit(scene->tree, node);
}
