% Look-ups among rules that differ inside an argument, and among grammar rules that differ in their terminal.

:- dynamic(rule/1).
:- dynamic(word/3).

size(20000).

prepare(Size) :-
    forall(between(1, Size, N),
           ( assertz((rule(key(N)) :- N > 0)),
             expand_term((word(N) --> [N]), Clause),
             assertz(Clause)
           )).

job(Size) :-
    forall(between(1, Size, N), ( rule(key(N)), word(_, [N], []) )).
