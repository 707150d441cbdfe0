% The program of which translated-1.sav is the saved state. There the block declarations are clauses, and the loops
% are notes.

:- dynamic(gate/2).
:- block gate(-, ?), gate(?, -).

gate(1, one).

:- dynamic(sum/2).

sum(List, Sum) :-
    (   foreach(X, List),
        fromto(0, S0, S, Sum)
    do  S is S0 + X
    ).
