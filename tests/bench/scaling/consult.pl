% Consulting facts.

size(50000).

prepare(Size) :-
    open('facts.pl', write, Out),
    forall(between(1, Size, N), write_fact(Out, N)),
    close(Out).

write_fact(Out, N) :-
    Group is N mod 1000,
    format(Out, '~q.~n', [fact(N, group(Group), name)]).

job(Size) :-
    consult('facts.pl'),
    call(fact, Size, _, name).
