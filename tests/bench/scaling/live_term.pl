% A large term that stays alive beside a busy loop. Both grow with the size.

size(100000).

prepare(_).

job(Size) :-
    findall(item(N, [N]), between(1, Size, N), Items),
    churn(Size, [a, b, c, d, e, f, g, h]),
    length(Items, Size).

churn(0, _) :- !.
churn(N, List) :-
    reverse(List, Reversed),
    M is N - 1,
    churn(M, Reversed).
