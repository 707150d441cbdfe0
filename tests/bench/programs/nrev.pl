% List recursion: naive reverse of 30 elements.

main :-
    forall(between(1, 210, _), top).

top :-
    range(1, 30, List),
    again(300, List, Reversed),
    Reversed = [30, 29|_].

again(N, List, Reversed) :-
    nrev(List, Reversed0),
    (   N =:= 1
    ->  Reversed = Reversed0
    ;   M is N - 1,
        again(M, List, Reversed)
    ).

nrev([], []).
nrev([X|Xs], Reversed) :-
    nrev(Xs, Ys),
    app(Ys, [X], Reversed).

app([], Ys, Ys).
app([X|Xs], Ys, [X|Zs]) :-
    app(Xs, Ys, Zs).

range(N, N, [N]) :- !.
range(I, N, [I|Is]) :-
    J is I + 1,
    range(J, N, Is).
