/* The first pass of the planner: from the control constructs of a body to points.
 *
 * It does once what direct.c does at each call. For the body (a -> b ; c), d the points are
 *
 *     condition --> a --> commit --> b --> d --> exit
 *         '-- otherwise --> c -------------^
 *
 * They are made from the last goal backward, so each knows at once what follows it. */
#include "engine/if.h"
#include "engine/plan/planner.h"
#include "term/inspect.h"
#include "term/list.h"
#include "term/walk.h"

/* A body that is deeper or larger gets no plan. The first bounds the recursion here. */
enum {
    DEEPEST_CONSTRUCT = 200,
    MOST_POINTS = 8192
};

static void add_live(const Planner *planner, Point *point, const Point *later)
{
    for (size_t word = 0; later && word < words_in_set(planner); word++)
        point->live[word] |= later->live[word];
}

Point *new_point(Planner *planner, PointKind kind, Place place, Point *next)
{
    Point *point = allocate(sizeof(Point));
    *point = (Point){kind, NO_VALUE, place, next};
    point->live = allocate_array(words_in_set(planner), sizeof(uint64_t));
    add_live(planner, point, next);
    return point;
}

static Point *goal_point(Planner *planner, PointKind kind, Value goal, Place place, Point *next)
{
    Point *point = new_point(planner, kind, place, next);
    point->goal = goal;
    for (Value rest = variables_of(planner->store, goal); is_cons(rest); rest = tail_of(rest))
        add_to_set(point->live, number_of(planner, head_of(rest)));
    return point;
}

static Point *choice_point(Planner *planner, PointKind kind, Place place, Point *first, Point *otherwise)
{
    Point *point = new_point(planner, kind, place, first);
    point->otherwise = otherwise;
    add_live(planner, point, otherwise);
    return point;
}

static Place place_of_argument(Place place, size_t index)
{
    Value layout = argument_layout(place.layout, index);
    if (is_compound(layout))
        place.layout = layout;
    return place;
}

/* NOLINTBEGIN(misc-no-recursion) */
static Point *outline_argument(Planner *planner, Value whole, size_t index, Place place, Point *next)
{
    return outline(planner, argument(whole, index), place_of_argument(place, index), next);
}

/* A long conjunction leans to the right, and takes no recursion. */
static Point *outline_conjunction(Planner *planner, Value body, Place place, Point *next)
{
    Store *store = planner->store;
    Value *base = store->work_top;
    for (; has_functor(body, functor_comma); body = argument(body, 1), place = place_of_argument(place, 1)) {
        push_work(store, argument(body, 0));
        push_work(store, place_of_argument(place, 0).layout);
    }
    for (next = outline(planner, body, place, next); store->work_top != base;) {
        place.layout = pop_work(store);
        next = outline(planner, pop_work(store), place, next);
    }
    return next;
}

/* A cut within the condition is local to it. */
static Point *outline_condition(Planner *planner, Value condition, Place place, PointKind commit, Point *then,
                                Point *otherwise)
{
    place.cut_slot = allocate(sizeof(uint32_t));
    Point *first = outline(planner, condition, place, new_point(planner, commit, place, then));
    return choice_point(planner, POINT_CONDITION, place, first, otherwise);
}

static Point *outline_conditional(Planner *planner, Value if_then, Place place, Point *next, Point *otherwise)
{
    PointKind commit = has_functor(if_then, functor_if_then) ? POINT_COMMIT : POINT_SOFT_COMMIT;
    Point *then = outline_argument(planner, if_then, 1, place, next);
    return outline_condition(planner, argument(if_then, 0), place_of_argument(place, 0), commit, then,
                             otherwise);
}

static Point *outline_disjunction(Planner *planner, Value body, Place place, Point *next)
{
    Point *otherwise = outline_argument(planner, body, 1, place, next);
    if (is_conditional(argument(body, 0), place.module->strict))
        return outline_conditional(planner, argument(body, 0), place_of_argument(place, 0), next, otherwise);
    return choice_point(planner, POINT_CHOICE, place, outline_argument(planner, body, 0, place, next),
                        otherwise);
}

static Point *outline_qualified(Planner *planner, Value body, Place place, Point *next)
{
    Value name = argument(body, 0);
    if (!is_atom(name))
        return goal_point(planner, POINT_TERM, body, place, next);
    place.module = foreseen_module(name.atom);
    Point *first = outline_argument(planner, body, 1, place, next);
    return name.atom->module ? first : new_point(planner, POINT_MODULE, place, first);
}

static Point *outline_predication(Planner *planner, Value goal, Place place, Point *next)
{
    planner->gives_up |= is_soft_if(planner->store, goal, place.module);
    InPlace kind = in_place_kind(place.module, goal);
    if (kind < IN_PLACE_FAIL ||
        ((kind == IN_PLACE_NOT || kind == IN_PLACE_ONCE) &&
         !is_written_body(planner->store, goal.skeleton->nodes[0], place.module->strict)))
        return goal_point(planner, POINT_PREDICATION, goal, place, next);
    Point *failure = new_point(planner, POINT_FAIL, place, NULL);
    if (kind == IN_PLACE_FAIL)
        return failure;
    if (kind == IN_PLACE_NOT_UNIFIABLE) {
        Value unification = make_binary(functor_equal, argument(goal, 0), argument(goal, 1));
        return outline_condition(planner, unification, place, POINT_COMMIT, failure, next);
    }
    bool is_once = kind == IN_PLACE_ONCE;
    return outline_condition(planner, argument(goal, 0), place_of_argument(place, 0), POINT_COMMIT,
                             is_once ? next : failure, is_once ? failure : next);
}

Point *outline(Planner *planner, Value body, Place place, Point *next)
{
    planner->gives_up |= ++place.depth > DEEPEST_CONSTRUCT || ++planner->point_count > MOST_POINTS;
    if (planner->gives_up)
        return next;
    if (has_functor(body, functor_comma))
        return outline_conjunction(planner, body, place, next);
    if (has_functor(body, functor_semicolon))
        return outline_disjunction(planner, body, place, next);
    if (is_conditional(body, place.module->strict))
        return outline_conditional(planner, body, place, next, new_point(planner, POINT_FAIL, place, NULL));
    if (has_functor(body, functor_colon) && !place.module->strict)
        return outline_qualified(planner, body, place, next);
    if (is_this_atom(body, atom_cut))
        return new_point(planner, POINT_CUT, place, next);
    /* `true` does nothing. But in (p, true) it keeps p from being a last call, as it does in the direct way.
     */
    if (is_this_atom(body, atom_true))
        return next == planner->exit ? new_point(planner, POINT_EXIT, place, NULL) : next;
    return outline_predication(planner, body, place, next);
}
/* NOLINTEND(misc-no-recursion) */
