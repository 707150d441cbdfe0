% Consulting facts.

size(50000).

prepare(Size) :-
    open('facts.pl', write, Out),
    forall(between(1, Size, N), (Group is N mod 1000, writeq(Out, fact(N, group(Group), name)), write(Out, '.\n'))),
    close(Out).

job(Size) :-
    consult('facts.pl'),
    call(fact, Size, _, name).
