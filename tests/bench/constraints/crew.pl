% cumulative/2: the earliest end for tasks that share a crew of five.
% Not for: gprolog gplc

:- use_module(library(clpfd)).

main :-
    forall(between(1, 3, _), (earliest(8, 15), earliest(9, 15))).

top :-
    earliest(4, 9).

% Duration-Workers
work([4-3, 3-2, 5-2, 2-4, 3-3, 2-1, 4-2, 3-4, 5-1]).

earliest(Count, Expected) :-
    work(All),
    length(Work, Count),
    append(Work, _, All),
    End in 0..25,
    maplist(task(End), Work, Tasks, Starts),
    cumulative(Tasks, [limit(5)]),
    append(Starts, [End], Choices),
    once(labeling([ff, min(End)], Choices)),
    End == Expected.

task(End, Duration-Workers, task(Start, Duration, Finish, Workers, _), Start) :-
    Start in 0..25,
    Finish #=< End.
