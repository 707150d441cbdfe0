% Calling a closure on the elements of lists.
%
% Each export passes its closure to a helper that takes a list first, so that the list selects the clause.

:- module(apply,
          [ maplist/2, maplist/3, maplist/4, maplist/5, maplist/6, maplist/7, maplist/8,
            foldl/4, foldl/5, foldl/6, foldl/7,
            scanl/4, scanl/5, scanl/6, scanl/7,
            include/3, exclude/3, partition/4, partition/5, convlist/3,
            checklist/2, sublist/3
          ]).

:- meta_predicate(maplist(1, ?)).
:- meta_predicate(maplist(2, ?, ?)).
:- meta_predicate(maplist(3, ?, ?, ?)).
:- meta_predicate(maplist(4, ?, ?, ?, ?)).
:- meta_predicate(maplist(5, ?, ?, ?, ?, ?)).
:- meta_predicate(maplist(6, ?, ?, ?, ?, ?, ?)).
:- meta_predicate(maplist(7, ?, ?, ?, ?, ?, ?, ?)).
:- meta_predicate(foldl(3, ?, ?, ?)).
:- meta_predicate(foldl(4, ?, ?, ?, ?)).
:- meta_predicate(foldl(5, ?, ?, ?, ?, ?)).
:- meta_predicate(foldl(6, ?, ?, ?, ?, ?, ?)).
:- meta_predicate(scanl(3, ?, ?, ?)).
:- meta_predicate(scanl(4, ?, ?, ?, ?)).
:- meta_predicate(scanl(5, ?, ?, ?, ?, ?)).
:- meta_predicate(scanl(6, ?, ?, ?, ?, ?, ?)).
:- meta_predicate(include(1, +, -)).
:- meta_predicate(exclude(1, +, -)).
:- meta_predicate(partition(1, +, -, -)).
:- meta_predicate(partition(2, +, -, -, -)).
:- meta_predicate(convlist(2, +, -)).
:- meta_predicate(checklist(1, ?)).
:- meta_predicate(sublist(1, +, -)).

% maplist(:Goal, ?As)
maplist(Goal, As) :-
    map(As, Goal).

map([], _).
map([A|As], Goal) :-
    call(Goal, A),
    map(As, Goal).

% maplist(:Goal, ?As, ?Bs)
maplist(Goal, As, Bs) :-
    map(As, Bs, Goal).

map([], [], _).
map([A|As], [B|Bs], Goal) :-
    call(Goal, A, B),
    map(As, Bs, Goal).

% maplist(:Goal, ?As, ?Bs, ?Cs)
maplist(Goal, As, Bs, Cs) :-
    map(As, Bs, Cs, Goal).

map([], [], [], _).
map([A|As], [B|Bs], [C|Cs], Goal) :-
    call(Goal, A, B, C),
    map(As, Bs, Cs, Goal).

% maplist(:Goal, ?As, ?Bs, ?Cs, ?Ds)
maplist(Goal, As, Bs, Cs, Ds) :-
    map(As, Bs, Cs, Ds, Goal).

map([], [], [], [], _).
map([A|As], [B|Bs], [C|Cs], [D|Ds], Goal) :-
    call(Goal, A, B, C, D),
    map(As, Bs, Cs, Ds, Goal).

% maplist(:Goal, ?As, ?Bs, ?Cs, ?Ds, ?Es)
maplist(Goal, As, Bs, Cs, Ds, Es) :-
    map(As, Bs, Cs, Ds, Es, Goal).

map([], [], [], [], [], _).
map([A|As], [B|Bs], [C|Cs], [D|Ds], [E|Es], Goal) :-
    call(Goal, A, B, C, D, E),
    map(As, Bs, Cs, Ds, Es, Goal).

% maplist(:Goal, ?As, ?Bs, ?Cs, ?Ds, ?Es, ?Fs)
maplist(Goal, As, Bs, Cs, Ds, Es, Fs) :-
    map(As, Bs, Cs, Ds, Es, Fs, Goal).

map([], [], [], [], [], [], _).
map([A|As], [B|Bs], [C|Cs], [D|Ds], [E|Es], [F|Fs], Goal) :-
    call(Goal, A, B, C, D, E, F),
    map(As, Bs, Cs, Ds, Es, Fs, Goal).

% maplist(:Goal, ?As, ?Bs, ?Cs, ?Ds, ?Es, ?Fs, ?Gs)
maplist(Goal, As, Bs, Cs, Ds, Es, Fs, Gs) :-
    map(As, Bs, Cs, Ds, Es, Fs, Gs, Goal).

map([], [], [], [], [], [], [], _).
map([A|As], [B|Bs], [C|Cs], [D|Ds], [E|Es], [F|Fs], [G|Gs], Goal) :-
    call(Goal, A, B, C, D, E, F, G),
    map(As, Bs, Cs, Ds, Es, Fs, Gs, Goal).

% foldl(:Goal, ?As, ?First, ?Last)
foldl(Goal, As, V0, V) :-
    fold(As, Goal, V0, V).

fold([], _, V, V).
fold([A|As], Goal, V0, V) :-
    call(Goal, A, V0, V1),
    fold(As, Goal, V1, V).

% foldl(:Goal, ?As, ?Bs, ?First, ?Last)
foldl(Goal, As, Bs, V0, V) :-
    fold(As, Bs, Goal, V0, V).

fold([], [], _, V, V).
fold([A|As], [B|Bs], Goal, V0, V) :-
    call(Goal, A, B, V0, V1),
    fold(As, Bs, Goal, V1, V).

% foldl(:Goal, ?As, ?Bs, ?Cs, ?First, ?Last)
foldl(Goal, As, Bs, Cs, V0, V) :-
    fold(As, Bs, Cs, Goal, V0, V).

fold([], [], [], _, V, V).
fold([A|As], [B|Bs], [C|Cs], Goal, V0, V) :-
    call(Goal, A, B, C, V0, V1),
    fold(As, Bs, Cs, Goal, V1, V).

% foldl(:Goal, ?As, ?Bs, ?Cs, ?Ds, ?First, ?Last)
foldl(Goal, As, Bs, Cs, Ds, V0, V) :-
    fold(As, Bs, Cs, Ds, Goal, V0, V).

fold([], [], [], [], _, V, V).
fold([A|As], [B|Bs], [C|Cs], [D|Ds], Goal, V0, V) :-
    call(Goal, A, B, C, D, V0, V1),
    fold(As, Bs, Cs, Ds, Goal, V1, V).

% scanl(:Goal, ?As, ?First, ?Values)
scanl(Goal, As, V0, [V0|Vs]) :-
    scan(As, Goal, V0, Vs).

scan([], _, _, []).
scan([A|As], Goal, V0, [V|Vs]) :-
    call(Goal, A, V0, V),
    scan(As, Goal, V, Vs).

% scanl(:Goal, ?As, ?Bs, ?First, ?Values)
scanl(Goal, As, Bs, V0, [V0|Vs]) :-
    scan(As, Bs, Goal, V0, Vs).

scan([], [], _, _, []).
scan([A|As], [B|Bs], Goal, V0, [V|Vs]) :-
    call(Goal, A, B, V0, V),
    scan(As, Bs, Goal, V, Vs).

% scanl(:Goal, ?As, ?Bs, ?Cs, ?First, ?Values)
scanl(Goal, As, Bs, Cs, V0, [V0|Vs]) :-
    scan(As, Bs, Cs, Goal, V0, Vs).

scan([], [], [], _, _, []).
scan([A|As], [B|Bs], [C|Cs], Goal, V0, [V|Vs]) :-
    call(Goal, A, B, C, V0, V),
    scan(As, Bs, Cs, Goal, V, Vs).

% scanl(:Goal, ?As, ?Bs, ?Cs, ?Ds, ?First, ?Values)
scanl(Goal, As, Bs, Cs, Ds, V0, [V0|Vs]) :-
    scan(As, Bs, Cs, Ds, Goal, V0, Vs).

scan([], [], [], [], _, _, []).
scan([A|As], [B|Bs], [C|Cs], [D|Ds], Goal, V0, [V|Vs]) :-
    call(Goal, A, B, C, D, V0, V),
    scan(As, Bs, Cs, Ds, Goal, V, Vs).

% include(:Test, +List, -Included)
include(Test, List, Included) :-
    '$must_end'(List),
    split(List, Test, Included, _).

% exclude(:Test, +List, -Excluded)
exclude(Test, List, Excluded) :-
    '$must_end'(List),
    split(List, Test, _, Excluded).

% partition(:Test, +List, -Included, -Excluded)
partition(Test, List, Included, Excluded) :-
    '$must_end'(List),
    split(List, Test, Included, Excluded).

split([], _, [], []).
split([X|Xs], Test, Included, Excluded) :-
    (   call(Test, X)
    ->  Included = [X|Included1],
        split(Xs, Test, Included1, Excluded)
    ;   Excluded = [X|Excluded1],
        split(Xs, Test, Included, Excluded1)
    ).

% partition(:Classify, +List, -Less, -Equal, -Greater)
partition(Classify, List, Less, Equal, Greater) :-
    '$must_end'(List),
    split(List, Classify, Less, Equal, Greater).

split([], _, [], [], []).
split([X|Xs], Classify, Less, Equal, Greater) :-
    call(Classify, X, Order),
    (   Order == (<)
    ->  Less = [X|Less1],
        split(Xs, Classify, Less1, Equal, Greater)
    ;   Order == (=)
    ->  Equal = [X|Equal1],
        split(Xs, Classify, Less, Equal1, Greater)
    ;   must_be(oneof([<, =, >]), Order),
        Greater = [X|Greater1],
        split(Xs, Classify, Less, Equal, Greater1)
    ).

% convlist(:Goal, +List, -Converted)
convlist(Goal, List, Converted) :-
    '$must_end'(List),
    convert(List, Goal, Converted).

convert([], _, []).
convert([X|Xs], Goal, Converted) :-
    (   call(Goal, X, Y)
    ->  Converted = [Y|Converted1]
    ;   Converted = Converted1
    ),
    convert(Xs, Goal, Converted1).

% checklist(:Goal, ?List)
checklist(Goal, List) :-
    map(List, Goal).

% sublist(:Test, +List, -Included)
sublist(Test, List, Included) :-
    include(Test, List, Included).
