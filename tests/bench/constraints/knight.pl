% tuples_in/2: the walks of a knight from a corner of a small board that enter no square twice.

:- use_module(library(clpfd)).

main :-
    walks(5, 12, 45978).

top :-
    walks(4, 4, 10).

walks(Side, Length, Count) :-
    findall([From, To], jump(Side, From, To), Jumps),
    findall(Walk, walk(Jumps, Length, Walk), All),
    length(All, Count).

walk(Jumps, Length, Walk) :-
    length(Walk, Length),
    Walk = [0|_],
    moves(Walk, Moves),
    tuples_in(Moves, Jumps),
    all_different(Walk),
    label(Walk).

moves([_], []).
moves([From, To|Walk], [[From, To]|Moves]) :-
    moves([To|Walk], Moves).

jump(Side, From, To) :-
    Last is Side * Side - 1,
    between(0, Last, From),
    between(0, Last, To),
    abs((From // Side - To // Side) * (From mod Side - To mod Side)) =:= 2.
