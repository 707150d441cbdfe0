/* The step that is being told, and the moves that its narrators share. */
#ifndef EXPLAIN_SCENE_H
#define EXPLAIN_SCENE_H

#include "explain/narration.h"

typedef struct {
    Observation *observation;
    Engine *engine;
    Mirror *mirror;
    Tree *tree;
    const Step *step;
    size_t index;      /* of the state that took it */
    const char *goal;  /* its activator */
    SourcePlace place; /* of that */
    Record record;
    Text sentence;
} Scene;

/* Adds to the sentence. */
#define SAY(scene, ...) text_printf(&(scene)->sentence, __VA_ARGS__)

const char *quoted(const Atom *text);
const char *term_in(Scene *scene, Value term);
Level *level_at(const Scene *scene, size_t index);
const Contents *contents_at(const Scene *scene, size_t index);
const Contents *top_contents(const Scene *scene);
void turn_to(Scene *scene, size_t index);
Scene scene_of(Observation *observation, const Step *step);
void say_states(Scene *scene, size_t lowest, size_t highest);
void say_removed(Scene *scene);

/* Ends the step. The node and the place are the top state's, unless the record has its own. */
void tell(Scene *scene, const char *event, const char *subclause);
void pop_levels(Scene *scene, size_t index, Fate of_hanging);

/* The newest level that lean code has left on S, below the state that it has just pushed. */
size_t surviving_index(const Scene *scene);

/* Mirrors the top state as a child of the state that took the step. */
void go_to_child(Scene *scene, const char *edge);

/* 7.7.5 */
void tell_popped(Scene *scene, size_t index, const char *event, const char *subclause);

/* A state that fails at its first execution is a failure node. */
void tell_failed(Scene *scene, const char *event, const char *subclause);

/* Gives the top state another activator, in a child of its node. */
void replace_goal(Scene *scene, Value goal, const char *edge);

/* constructs.c */
void narrate_true(Scene *scene);
void narrate_fail(Scene *scene);
void narrate_call(Scene *scene);
void narrate_cut(Scene *scene);
void narrate_cut_redone(Scene *scene);
void narrate_conjunction(Scene *scene);
void narrate_disjunction(Scene *scene);
void narrate_if_then(Scene *scene);
void narrate_if_then_else(Scene *scene);
void narrate_else(Scene *scene);
void narrate_qualified(Scene *scene);
void narrate_if(Scene *scene);
void narrate_catch(Scene *scene);
void narrate_throw(Scene *scene);
void narrate_ball_at_catch(Scene *scene);
void narrate_recovery(Scene *scene);

/* propagation.c. All but the first do nothing until library(clpfd) is loaded. */
Value activator_at(const Scene *scene, size_t index);
void note_first_domains(Scene *scene);

/* Gives the new top state its domains, and tells what has been narrowed since `before`. Only variables of
 * `goal` can have become constrained. */
void note_domains(Scene *scene, Balance before, Value goal);

/* If the bindings of the new top state have woken constraints, one of the next two steps will follow. */
void await_constraints(Scene *scene);
void narrate_propagation(Scene *scene);
void narrate_refusal(Scene *scene);

/* Sets the `failure` of the top level, while the bindings of its state are still in place. */
void explain_failure(Scene *scene);

#endif
