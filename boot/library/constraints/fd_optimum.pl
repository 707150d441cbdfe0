% Finding the best solutions, by branch and bound.
%
% The search runs as usual, but each solution sets a bound that the next must reach, and every branch that is still
% to be tried starts by imposing it. When none is left, the last solution was the best.
%
% To maximise X in 1..1000000000 that way would visit every value. So after many improvements the bound begins to
% move in strides that double. If the search then ends, the optimum lies within the last stride, and a new round
% starts from the best solution so far.
%
% All this is kept in a race(Direction, Cost, Bound, Improvements, Best), whose last three arguments outlive
% backtracking. Bound is an integer or none, and Best is Value-Solution or none.

:- module(fd_optimum,
          [ minimize/2,
            maximize/2,
            '$fd_optimise'/6,
            '$fd_in_order'/4,
            '$fd_keep_up'/1
          ]).

:- meta_predicate minimize(0, ?), maximize(0, ?).

% minimize(:Goal, ?Expression)
minimize(Goal, Expression) :-
    best_of_goal(min(Expression), Goal).

% maximize(:Goal, ?Expression)
maximize(Goal, Expression) :-
    best_of_goal(max(Expression), Goal).

% A copy has no constraints, so a solution that leaves variables open is found once more.
best_of_goal(Objective, Goal) :-
    cost(Objective, Direction, Cost),
    new_race(Direction, Cost, Race),
    optimum(restart, Goal, Goal, Race, Value-Solution),
    Cost = Value,
    (   ground(Solution)
    ->  Goal = Solution
    ;   once(Goal)
    ).

% '$fd_optimise'(+Which, +Method, +Objective, +Search, +Path0, -Path): the best solution, or all that improve on those
% before them. Method is bab or restart, Objective is min(Expression) or max(Expression), and Search is
% search(Variables, Selection, Branching).
'$fd_optimise'(best, Method, Objective, Search, Path0, Path) :-
    cost(Objective, Direction, Cost),
    best_labeling(Method, Direction, Cost, Search, Path0, Value-(Values-Path)),
    Cost = Value,
    arg(1, Search, Values).
'$fd_optimise'(all, Method, Objective, Search, Path0, Path) :-
    cost(Objective, Direction, Cost),
    new_race(Direction, Cost, Race),
    improvement(Method, search(Search, [race(Race)|Path0], Path), Race, Value),
    set_bound(Race, Value, 1).

% '$fd_in_order'(+Objectives, +Search, +Path0, -Path): all solutions, from the best to the worst. Equally good ones
% come in the order of the search.
'$fd_in_order'([], Search, Path0, Path) :-
    search(Search, Path0, Path).
'$fd_in_order'([Objective|Objectives], Search, Path0, Path) :-
    cost(Objective, Direction, Cost),
    from_best(Direction, Cost, Objectives, Search, Path0, Path).

from_best(Direction, Cost, Objectives, Search, Path0, Path) :-
    best_labeling(bab, Direction, Cost, Search, Path0, Value-(First-_)),
    \+ ( member(Clock, Path0),
         '$fd_has_expired'(Clock)
       ),
    (   Cost = Value,
        (   Objectives-Path0 == []-[],
            has_fixed_order(Search)
        ->  Path = [],
            starting_with(First, Search)
        ;   '$fd_in_order'(Objectives, Search, Path0, Path)
        )
    ;   worse(Direction, Cost, Value),
        from_best(Direction, Cost, Objectives, Search, Path0, Path)
    ).

worse(min, Cost, Value) :-
    Cost #> Value.
worse(max, Cost, Value) :-
    Cost #< Value.

% The order of such a search does not depend on what has been pruned, so the race has already found its first
% solution among the best.
has_fixed_order(search(_, leftmost, Branching)) :-
    memberchk(Branching, [step(up), step(down), enum(up), enum(down), bisect(up), bisect(down)]).

starting_with(First, Search) :-
    arg(1, Search, Variables),
    (   Variables = First
    ;   search(Search, [], _),
        Variables \== First
    ).

search(search(Variables, Selection, Branching), Path0, Path) :-
    '$fd_search'(Variables, Selection, Branching, Path0, Path).

best_labeling(Method, Direction, Cost, Search, Path0, Best) :-
    new_race(Direction, Cost, Race),
    arg(1, Search, Variables),
    optimum(Method, search(Search, [race(Race)|Path0], [_|Path]), Variables-Path, Race, Best).

% ---- The race

cost(Objective, Direction, Cost) :-
    Objective =.. [Direction, Expression],
    Cost #= Expression.

new_race(Direction, Cost, Race) :-
    duplicate_term(race(Direction, _, none, 0, none), Race),
    arg(2, Race, Cost).

% optimum(+Method, :Goal, @Template, +Race, -Best): Best is Value-Solution, where Solution is a copy of Template. It
% fails if Goal does.
optimum(Method, Goal, Template, Race, Best) :-
    forall(improvement(Method, Goal, Race, Value), record(Race, Value, Template)),
    Race = race(_, _, Bound, _, Reached-Solution),
    (   abs(Reached - Bound) =:= 1
    ->  Best = Reached-Solution
    ;   set_bound(Race, Reached, 1),
        nb_setarg(4, Race, 0),
        optimum(Method, Goal, Template, Race, Best)
    ).

% Each solution is within the bound that the caller has set after the one before.
improvement(bab, Goal, Race, Value) :-
    '$fd_keep_up'(Race),
    call(Goal),
    arg(2, Race, Value),
    must_be(integer, Value),
    '$fd_keep_up'(Race).
improvement(restart, Goal, Race, Value) :-
    repeat,
    (   improvement(bab, Goal, Race, Value)
    ->  true
    ;   !,
        fail
    ).

record(Race, Value, Template) :-
    copy_term_nat(Template, Solution),
    nb_setarg(5, Race, Value-Solution),
    arg(4, Race, Earlier),
    Improvements is Earlier + 1,
    nb_setarg(4, Race, Improvements),
    single_steps(Single),
    Stride is 1 << max(0, Improvements - Single),
    set_bound(Race, Value, Stride).

% A new round repeats some work, so most searches should need only one.
single_steps(64).

set_bound(Race, Value, Stride) :-
    (   arg(1, Race, min)
    ->  Bound is Value - Stride
    ;   Bound is Value + Stride
    ),
    nb_setarg(3, Race, Bound).

% '$fd_keep_up'(+Race): constrains its cost to be within its bound.
'$fd_keep_up'(race(Direction, Cost, Bound, _, _)) :-
    (   Bound == none
    ->  true
    ;   Direction == min
    ->  '$fd_at_most'(Cost, Bound)
    ;   '$fd_at_least'(Cost, Bound)
    ).
