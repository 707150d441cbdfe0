% A queue kept by assertz/1 and retract/1, which stays as long as the job is large.

:- dynamic(waiting/1).

size(30000).

prepare(_).

job(Size) :-
    forall(between(1, Size, N), assertz(waiting(N))),
    forall(between(1, Size, N), (leave(N), assertz(waiting(N)))),
    forall(between(1, Size, N), leave(N)),
    \+ waiting(_).

leave(Expected) :-
    retract(waiting(First)),
    !,
    First == Expected.
