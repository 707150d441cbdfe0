/* A program in the Edinburgh style: it writes a file, copies its terms and reads its words. */

:- public go/0.
:- mode copy(+, +), words(+, -).
?- op(700, xfx, likes).

go :- tell(data), writeq(john likes 'Mary'), put("."), nl, told,
      copy(data, user), see(data), get0(C), words(C, Ws), seen, write(Ws), nl,
      nofileerrors, ( see(absent) ; write(none) ), fileerrors, nl,
      tell(data), ttyskip(":"), ttyget(A), ttyget0(B), ttyput(B), ttyput(A), ttynl, told.

copy(In, Out) :- seeing(OldIn), see(In), telling(OldOut), tell(Out),
      repeat, read(T), ( T == end_of_file, ! ; write(T), nl, fail ),
      seen, see(OldIn), told, tell(OldOut).

words(-1, []) :- !.
words(C, Ws) :- C =< 32, !, get0(D), words(D, Ws).
words(C, [W|Ws]) :- word(C, Cs, D), name(W, Cs), words(D, Ws).

word(C, [C|Cs], E) :- C > 32, !, get0(D), word(D, Cs, E).
word(C, [], C).

:- go.
