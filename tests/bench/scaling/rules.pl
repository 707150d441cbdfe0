% Look-ups among rules that differ only inside an argument.

:- dynamic(keyed/1).

size(20000).

prepare(Size) :-
    forall(between(1, Size, N), assertz((keyed(key(N)) :- N > 0))).

job(Size) :-
    forall(between(1, Size, N), keyed(key(N))).
