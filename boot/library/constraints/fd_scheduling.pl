% Tasks that share a resource, and lines and rectangles that must not overlap.

:- module(fd_scheduling,
          [cumulative/1, cumulative/2, serialized/2, serialized/3, disjoint1/1, disjoint1/2, disjoint2/1, disjoint2/2]).

% cumulative(+Tasks)
cumulative(Tasks) :-
    cumulative(Tasks, [limit(1)]).

% cumulative(+Tasks, +Options)
cumulative(Tasks, Options) :-
    must_be(list, Tasks),
    must_be(list, Options),
    maplist(must_be(nonvar), Options),
    (   foldl(selectchk, Options, [limit(Limit), global(_), precedences(Precedences)], Unused)
    ->  ignore(( memberchk(limit(_), Unused), Limit = 1 )),
        ignore(( memberchk(precedences(_), Unused), Precedences = [] ))
    ;   domain_error(cumulative_options_empty_or_limit, Options)
    ),
    '$fd_must_be_finite'([Limit]),
    maplist(task_times, Tasks, Starts, Durations, Ends),
    must_be(list, Precedences),
    maplist(task_distance(Tasks), Precedences),
    '$fd_must_be_finite'(Starts),
    '$fd_must_be_finite'(Durations),
    maplist(arg(4), Tasks, Heights),
    Heights ins 0..sup,
    (   Tasks == []
    ->  true
    ;   '$fd_post'(cumulative(Starts, Durations, Heights, Limit, Ends, Tasks))
    ).

task_times(Task, Start, Duration, End) :-
    must_be(nonvar, Task),
    (   Task = task(Start, Duration, End, _, _)
    ->  [Start, End] ins inf..sup,
        Duration in 1..sup,
        Start + Duration #= End
    ;   domain_error(cumulative_task, Task)
    ).

task_distance(Tasks, Precedence) :-
    must_be(nonvar, Precedence),
    (   Precedence = (One - Other #= Distance),
        start_of(Tasks, One, Start),
        start_of(Tasks, Other, OtherStart)
    ->  Start - OtherStart #= Distance
    ;   domain_error(precedence, Precedence)
    ).

start_of(Tasks, Name, Start) :-
    member(task(Start, _, _, _, Identifier), Tasks),
    Identifier == Name.

% ---- One after another

% serialized(?Starts, +Durations)
serialized(Starts, Durations) :-
    '$fd_must_be_finite'(Durations),
    must_be(list_or_partial_list, Starts),
    same_length(Durations, Starts),
    Durations ins 0..sup,
    lines_apart(Starts, Durations, serialized(Starts, Durations)).

% serialized(?Starts, +Durations, +Options)
serialized(Starts, Durations, Options) :-
    must_be(list, Options),
    serialized(Starts, Durations),
    maplist(serialized_option(Starts), Options).

serialized_option(Starts, Option) :-
    (   subsumes_term(precedences(_), Option)
    ->  Option = precedences(Precedences),
        must_be(list, Precedences),
        maplist(precedence(Starts), Precedences)
    ;   method(serialized_option, Option)
    ).

precedence(Starts, Precedence) :-
    must_be(ground, Precedence),
    (   distances(Precedence, One, Other, Distances),
        nth1(One, Starts, Start),
        nth1(Other, Starts, OtherStart)
    ->  Distance in Distances,
        Start - OtherStart #= Distance
    ;   domain_error(precedence, Precedence)
    ).

distances(One - Other in Distances, One, Other, Distances).
distances(d(One, Other, sup), One, Other, 0..sup).
distances(d(One, Other, Gap), One, Other, inf..Before \/ 0..sup) :-
    integer(Gap),
    Before is -Gap.

% These options only choose among methods, of which we have one.
method(Domain, Option) :-
    must_be(nonvar, Option),
    (   memberchk(Option, [bounds_only(_), decomposition(_), edge_finder(_), global(_), path_consistency(_),
                           static_sets(_), synchronization(_)])
    ->  true
    ;   domain_error(Domain, Option)
    ).

% disjoint1(+Lines)
disjoint1(Lines) :-
    must_be(list, Lines),
    maplist(line, Lines, Starts, Lengths),
    lines_apart(Starts, Lengths, disjoint1(Lines)).

% disjoint1(+Lines, +Options)
disjoint1(Lines, Options) :-
    must_be(list, Options),
    maplist(method(disjoint1_option), Options),
    disjoint1(Lines).

line(Line, Start, Length) :-
    shape(line, Line, [Start, Length]).

% The shape may have any name, and one more argument for its type.
shape(Kind, Shape, Numbers) :-
    must_be(compound, Shape),
    Shape =.. [_|Arguments],
    (   append(Numbers, Rest, Arguments),
        \+ Rest = [_, _|_]
    ->  true
    ;   domain_error(Kind, Shape)
    ).

lines_apart(Starts, Lengths, Goal) :-
    '$fd_post'(lines_apart(Starts, Lengths, Goal)),
    same_length(Starts, Heights),
    maplist(=(1), Heights),
    '$fd_post'(areas_fit(Starts, Lengths, Heights, 1)).

% ---- Rectangles

% disjoint2(+Rectangles)
disjoint2(Rectangles) :-
    must_be(list, Rectangles),
    maplist(rectangle, Rectangles, Across, Upward),
    pairs_keys_values(Across, Xs, Widths),
    pairs_keys_values(Upward, Ys, Heights),
    foldl(both, Xs, Ys, Starts, []),
    foldl(both, Widths, Heights, Lengths, []),
    '$fd_post'(rectangles_apart(Starts, Lengths, disjoint2(Rectangles))),
    areas_fit(Xs, Widths, Ys, Heights),
    areas_fit(Ys, Heights, Xs, Widths).

% disjoint2(+Rectangles, +Options)
disjoint2(Rectangles, Options) :-
    must_be(list, Options),
    maplist(method(disjoint2_option), Options),
    disjoint2(Rectangles).

rectangle(Rectangle, X-Width, Y-Height) :-
    shape(rectangle, Rectangle, [X, Width, Y, Height]).

both(First, Second) -->
    [First, Second].

% Along one axis the rectangles are like tasks, whose resource is the room along the other.
areas_fit(Xs, Widths, Ys, Heights) :-
    (   maplist(extent, Ys, Heights, Bottoms, Tops),
        min_list(Bottoms, Bottom),
        max_list(Tops, Top)
    ->  Limit is Top - Bottom,
        '$fd_post'(areas_fit(Xs, Widths, Heights, Limit))
    ;   true
    ).

extent(Y, Height, Bottom, Top) :-
    fd_inf(Y, Bottom),
    fd_sup(Y, Highest),
    fd_sup(Height, Tallest),
    maplist(integer, [Bottom, Highest, Tallest]),
    Top is Highest + Tallest.

% ---- Residual goals

wording(cumulative(_, _, _, Limit, _, Tasks)) -->
    [cumulative(Tasks, [limit(Limit)])].
wording(areas_fit(_, _, _, _)) -->
    [].
wording(lines_apart(_, _, Goal)) -->
    [Goal].
wording(rectangles_apart(_, _, Goal)) -->
    [Goal].
