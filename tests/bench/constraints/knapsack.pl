% scalar_product/4 and a maximum: the most valuable load that is not too heavy.

:- use_module(library(clpfd)).

main :-
    best(19, 250, 429).

top :-
    best(8, 100, 170).

weights([23, 31, 29, 44, 53, 38, 12, 17, 41, 26, 35, 19, 47, 14, 33, 28, 21, 39, 16]).
values([41, 52, 47, 70, 88, 59, 17, 30, 69, 40, 61, 28, 79, 25, 51, 49, 32, 66, 23]).

best(Count, Capacity, Expected) :-
    weights(AllWeights),
    values(AllValues),
    first(Count, AllWeights, Weights),
    first(Count, AllValues, Values),
    length(Taken, Count),
    Taken ins 0..1,
    scalar_product(Weights, Taken, #=<, Capacity),
    scalar_product(Values, Taken, #=, Value),
    once(labeling([max(Value)], Taken)),
    Value == Expected.

first(Count, List, Front) :-
    length(Front, Count),
    append(Front, _, List).
