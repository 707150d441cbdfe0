% Exceptions: catches that are not needed, balls thrown through several frames, and errors of built-ins.

main :-
    forall(between(1, 190, _), top).

top :-
    attempts(3000, 0, Total),
    Total =:= 1000 * (1 + 10 + 100).

attempts(0, Total, Total) :- !.
attempts(N, Sum, Total) :-
    Kind is N mod 3,
    catch(guarded(Kind, N, Points), found(_, Points), true),
    Sum1 is Sum + Points,
    M is N - 1,
    attempts(M, Sum1, Total).

guarded(Kind, N, Points) :-
    catch(descend(8, Kind, N, Points), error(evaluation_error(_), _), Points = 100).

descend(0, Kind, N, Points) :-
    !,
    act(Kind, N, Points).
descend(Depth, Kind, N, Points) :-
    Deeper is Depth - 1,
    descend(Deeper, Kind, N, Points),
    integer(Points).

act(0, _, 1).
act(1, N, _) :- throw(found([N, place(N)], 10)).
act(2, N, Points) :- Zero is N - N, Points is N // Zero.
