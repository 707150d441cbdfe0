% Disjunctions: the shortest schedule for jobs that each visit the machines in an order of their own.

:- use_module(library(clpfd)).

main :-
    forall(between(1, 2, _), shortest(7, 37)).

top :-
    shortest(3, 26).

% The steps of a job, as Machine-Duration.
job([1-3, 2-6, 3-2, 4-5, 5-4]).
job([2-5, 1-4, 5-7, 3-3, 4-2]).
job([3-6, 4-3, 1-5, 2-2, 5-6]).
job([1-4, 3-7, 2-3, 5-2, 4-6]).
job([4-5, 2-4, 5-3, 1-6, 3-4]).
job([5-2, 3-5, 4-7, 2-6, 1-3]).
job([2-6, 5-4, 1-2, 4-3, 3-7]).

shortest(Count, Expected) :-
    findall(Job, job(Job), All),
    length(Jobs, Count),
    append(Jobs, _, All),
    End in 0..120,
    maplist(in_order(End), Jobs, Nested),
    append(Nested, Steps),
    one_at_a_time(Steps, Orders, []),
    append(Orders, [End], Choices),
    once(labeling([min(End)], Choices)),
    End == Expected.

in_order(End, Job, Steps) :-
    steps(Job, 0, End, Steps).

steps([], Ready, End, []) :-
    Ready #=< End.
steps([Machine-Duration|Job], Ready, End, [step(Machine, Start, Duration)|Steps]) :-
    Start in 0..120,
    Ready #=< Start,
    steps(Job, Start + Duration, End, Steps).

one_at_a_time([], Orders, Orders).
one_at_a_time([Step|Steps], Orders0, Orders) :-
    apart(Steps, Step, Orders0, Orders1),
    one_at_a_time(Steps, Orders1, Orders).

apart([], _, Orders, Orders).
apart([step(Machine2, Start2, Duration2)|Steps], step(Machine1, Start1, Duration1), Orders0, Orders) :-
    (   Machine1 == Machine2
    ->  Start1 + Duration1 #=< Start2 #<==> Before,
        Start2 + Duration2 #=< Start1 #<==> After,
        Before #\/ After,
        Orders0 = [Before|Orders1]
    ;   Orders0 = Orders1
    ),
    apart(Steps, step(Machine1, Start1, Duration1), Orders1, Orders).
