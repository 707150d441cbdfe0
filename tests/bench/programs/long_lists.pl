% Memory: a long list that lives through recursions which are not last calls.

main :-
    forall(between(1, 24, _), top).

top :-
    count_down(50000, List),
    double(List, Doubled),
    total(Doubled, Total),
    size(List, Size),
    Total =:= Size * (Size + 1).

count_down(0, []) :- !.
count_down(N, [item(N)|Items]) :-
    M is N - 1,
    count_down(M, Items).

double([], []).
double([item(N)|Items], [item(D)|Doubled]) :-
    D is 2 * N,
    double(Items, Doubled).

total([], 0).
total([item(N)|Items], Total) :-
    total(Items, Rest),
    Total is Rest + N.

size([], 0).
size([_|Items], Size) :-
    size(Items, Rest),
    Size is Rest + 1.
