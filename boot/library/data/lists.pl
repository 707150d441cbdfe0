% Lists: membership, positions, rearranging, extremes, and lists as unordered sets.

:- module(lists,
          [ member/2, memberchk/2, nonmember/2, append/2, append/3, prefix/2,
            select/3, selectchk/3, select/4, selectchk/4, nextto/3, delete/3,
            nth0/3, nth1/3, nth0/4, nth1/4, last/2,
            proper_list/1, proper_length/2, same_length/2,
            reverse/2, permutation/2, flatten/2, clumped/2,
            max_member/2, min_member/2, max_member/3, min_member/3,
            sum_list/2, sumlist/2, max_list/2, min_list/2, numlist/3,
            is_set/1, list_to_set/2, intersection/3, union/3, subset/2, subtract/3
          ]).

:- meta_predicate(max_member(2, ?, +)).
:- meta_predicate(min_member(2, ?, +)).

% member(?Element, ?List)
member(X, [First|Rest]) :-
    member_from(Rest, First, X).

% Looking one cell ahead leaves no choice behind the last element.
member_from(_, X, X).
member_from([Next|Rest], _, X) :-
    member_from(Rest, Next, X).

% nonmember(?Element, ?List)
nonmember(X, List) :-
    '$must_end'(List),
    \+ member(X, List).

% append(?Front, ?Back, ?Whole)
append([], Back, Back).
append([X|Front], Back, [X|Whole]) :-
    append(Front, Back, Whole).

% append(+Lists, ?Whole)
append(Lists, Whole) :-
    must_be(list, Lists),
    append_all(Lists, Whole).

append_all([], []).
append_all([List|Lists], Whole) :-
    append(List, Rest, Whole),
    append_all(Lists, Rest).

% prefix(?Front, ?Whole)
prefix(Front, Whole) :-
    append(Front, _, Whole).

% select(?Element, ?List, ?Rest)
select(X, [First|Others], Rest) :-
    select_from(Others, First, X, Rest).

select_from(Rest, X, X, Rest).
select_from([Next|Others], Kept, X, [Kept|Rest]) :-
    select_from(Others, Next, X, Rest).

% selectchk(?Element, ?List, ?Rest)
selectchk(X, List, Rest) :-
    select(X, List, Rest0),
    !,
    Rest = Rest0.

% select(?Old, ?OldList, ?New, ?NewList)
select(Old, [Old|Rest], New, [New|Rest]).
select(Old, [Kept|Olds], New, [Kept|News]) :-
    select(Old, Olds, New, News).

% selectchk(?Old, ?OldList, ?New, ?NewList)
selectchk(Old, Olds, New, News) :-
    select(Old, Olds, New, News),
    !.

% nextto(?Left, ?Right, ?List)
nextto(Left, Right, [Left, Right|_]).
nextto(Left, Right, [_|Rest]) :-
    nextto(Left, Right, Rest).

% delete(+List, @Pattern, -Rest)
delete(List, Pattern, Rest) :-
    '$must_end'(List),
    unlike(List, Pattern, Rest).

unlike([], _, []).
unlike([X|Xs], Pattern, Rest) :-
    (   X \= Pattern
    ->  Rest = [X|Rest1]
    ;   Rest = Rest1
    ),
    unlike(Xs, Pattern, Rest1).

% nth0(?Index, ?List, ?Element)
nth0(Index, List, X) :-
    nth(Index, 0, List, X).

% nth1(?Index, ?List, ?Element)
nth1(Index, List, X) :-
    nth(Index, 1, List, X).

nth(Index, Base, List, X) :-
    (   integer(Index),
        Index >= Base
    ->  Skip is Index - Base,
        '$drop_cells'(Skip, List, Left, Rest),
        element_after(Left, Rest, X)
    ;   var(Index)
    ->  List = [First|Others],
        each_element(Others, First, X, Base, Index)
    ;   '$must_be_count'(Index),
        fail
    ).

% A partial list grows as far as it must.
element_after(Skip, [First|Others], X) :-
    (   Skip =:= 0
    ->  X = First
    ;   Skip1 is Skip - 1,
        element_after(Skip1, Others, X)
    ).

each_element(_, X, X, Index, Index).
each_element([Next|Others], _, X, Here, Index) :-
    There is Here + 1,
    each_element(Others, Next, X, There, Index).

% nth0(?Index, ?List, ?Element, ?Rest)
nth0(Index, List, X, Rest) :-
    nth(Index, 0, List, X, Rest).

% nth1(?Index, ?List, ?Element, ?Rest)
nth1(Index, List, X, Rest) :-
    nth(Index, 1, List, X, Rest).

nth(Index, Base, List, X, Rest) :-
    (   var(Index)
    ->  List = [First|Others],
        each_removal(Others, First, X, Rest, Base, Index)
    ;   '$must_be_count'(Index),
        Skip is Index - Base,
        Skip >= 0,
        remove_after(Skip, List, X, Rest)
    ).

remove_after(Skip, [First|Others], X, Rest) :-
    (   Skip =:= 0
    ->  X = First,
        Rest = Others
    ;   Skip1 is Skip - 1,
        Rest = [First|Rest1],
        remove_after(Skip1, Others, X, Rest1)
    ).

each_removal(Rest, X, X, Rest, Index, Index).
each_removal([Next|Others], Kept, X, [Kept|Rest], Here, Index) :-
    There is Here + 1,
    each_removal(Others, Next, X, Rest, There, Index).

% last(?List, ?Last)
last(List, Last) :-
    '$skip_list'(Length, List, Tail),
    (   Tail == []
    ->  Length > 0,
        Skip is Length - 1,
        '$drop_cells'(Skip, List, _, [Last])
    ;   '$must_end'(List),
        List = [First|Others],
        last_from(Others, First, Last)
    ).

last_from([], Last, Last).
last_from([Next|Others], _, Last) :-
    last_from(Others, Next, Last).

% proper_list(@Term)
proper_list(Term) :-
    is_list(Term).

% proper_length(@List, -Length)
proper_length(List, Length) :-
    '$skip_list'(Cells, List, Tail),
    Tail == [],
    Length = Cells.

% same_length(?List1, ?List2)
same_length([], []).
same_length([_|Xs], [_|Ys]) :-
    same_length(Xs, Ys).

% reverse(?List, ?Reversed)
reverse(List, Reversed) :-
    (   is_list(List)
    ->  true
    ;   '$must_end'(List),
        '$must_end'(Reversed),
        same_length(List, Reversed)
    ),
    reverse_onto(List, [], Reversed).

reverse_onto([], Reversed, Reversed).
reverse_onto([X|Xs], Seen, Reversed) :-
    reverse_onto(Xs, [X|Seen], Reversed).

% permutation(?List, ?Permuted)
permutation(List, Permuted) :-
    must_be(list_or_partial_list, List),
    must_be(list_or_partial_list, Permuted),
    same_length(List, Permuted),
    permute(Permuted, List).

permute([], []).
permute([X|Xs], List) :-
    select(X, List, Rest),
    permute(Xs, Rest).

% flatten(+Nested, -Flat)
flatten(Nested, Flat) :-
    must_be(acyclic, Nested),
    leaves(Nested, Leaves, []),
    Flat = Leaves.

leaves(Term, Leaves, Tail) :-
    (   var(Term)
    ->  Leaves = [Term|Tail]
    ;   Term = [First|Rest]
    ->  leaves(First, Leaves, Middle),
        leaves(Rest, Middle, Tail)
    ;   Term == []
    ->  Leaves = Tail
    ;   Leaves = [Term|Tail]
    ).

% clumped(+Items, -ItemCounts)
clumped(Items, Counts) :-
    '$must_end'(Items),
    runs(Items, Counts).

runs([], []).
runs([Item|Items], [Item-Count|Counts]) :-
    count_run(Items, Item, 1, Count, Rest),
    runs(Rest, Counts).

count_run(Items, Item, Seen, Count, Rest) :-
    (   Items = [Next|Others],
        Next == Item
    ->  Seen1 is Seen + 1,
        count_run(Others, Item, Seen1, Count, Rest)
    ;   Count = Seen,
        Rest = Items
    ).

% max_member(-Max, +List)
max_member(Max, List) :-
    max_member(@=<, Max, List).

% min_member(-Min, +List)
min_member(Min, List) :-
    min_member(@=<, Min, List).

% max_member(:AtMost, -Max, +List)
max_member(AtMost, Max, List) :-
    '$must_end'(List),
    List = [First|Others],
    foldl(greater(AtMost), Others, First, Max).

greater(AtMost, X, Max0, Max) :-
    (   call(AtMost, X, Max0)
    ->  Max = Max0
    ;   Max = X
    ).

% min_member(:AtMost, -Min, +List)
min_member(AtMost, Min, List) :-
    '$must_end'(List),
    List = [First|Others],
    foldl(lesser(AtMost), Others, First, Min).

lesser(AtMost, X, Min0, Min) :-
    (   call(AtMost, Min0, X)
    ->  Min = Min0
    ;   Min = X
    ).

% sum_list(+Numbers, -Sum)
sum_list(Numbers, Sum) :-
    '$must_end'(Numbers),
    sum_from(Numbers, 0, Sum).

sum_from([], Sum, Sum).
sum_from([X|Xs], Sum0, Sum) :-
    Sum1 is Sum0 + X,
    sum_from(Xs, Sum1, Sum).

% sumlist(+Numbers, -Sum)
sumlist(Numbers, Sum) :-
    sum_list(Numbers, Sum).

% max_list(+Numbers, -Max)
max_list(Numbers, Max) :-
    '$must_end'(Numbers),
    Numbers = [First|Others],
    max_from(Others, First, Max).

max_from([], Max, Max).
max_from([X|Xs], Max0, Max) :-
    Max1 is max(Max0, X),
    max_from(Xs, Max1, Max).

% min_list(+Numbers, -Min)
min_list(Numbers, Min) :-
    '$must_end'(Numbers),
    Numbers = [First|Others],
    min_from(Others, First, Min).

min_from([], Min, Min).
min_from([X|Xs], Min0, Min) :-
    Min1 is min(Min0, X),
    min_from(Xs, Min1, Min).

% numlist(+Low, +High, -Integers)
numlist(Low, High, Integers) :-
    must_be(integer, Low),
    must_be(integer, High),
    Low =< High,
    count_up(Low, High, Integers).

count_up(Low, High, [Low|Integers]) :-
    (   Low =:= High
    ->  Integers = []
    ;   Next is Low + 1,
        count_up(Next, High, Integers)
    ).

% is_set(@Term)
is_set(Term) :-
    proper_length(Term, Length),
    sort(Term, Distinct),
    length(Distinct, Length).

% list_to_set(+List, -Set)
list_to_set(List, Set) :-
    must_be(list, List),
    number_elements(List, 1, Numbered),
    sort(1, @<, Numbered, Firsts),
    sort(2, @<, Firsts, InOrder),
    pairs_keys(InOrder, Set).

number_elements([], _, []).
number_elements([X|Xs], Here, [X-Here|Numbered]) :-
    There is Here + 1,
    number_elements(Xs, There, Numbered).

% intersection(+Set1, +Set2, -Common)
intersection(Set1, Set2, Common) :-
    '$must_end'(Set1),
    present_in(Set1, Set2, Common).

present_in([], _, []).
present_in([X|Xs], Set, Common) :-
    (   memberchk(X, Set)
    ->  Common = [X|Common1]
    ;   Common = Common1
    ),
    present_in(Xs, Set, Common1).

% union(+Set1, +Set2, -Union)
union(Set1, Set2, Union) :-
    '$must_end'(Set1),
    absent_from(Set1, Set2, Union, Set2).

% subtract(+Set, +Unwanted, -Rest)
subtract(Set, Unwanted, Rest) :-
    '$must_end'(Set),
    absent_from(Set, Unwanted, Rest, []).

absent_from([], _, Tail, Tail).
absent_from([X|Xs], Set, Absent, Tail) :-
    (   memberchk(X, Set)
    ->  Absent = Absent1
    ;   Absent = [X|Absent1]
    ),
    absent_from(Xs, Set, Absent1, Tail).

% subset(+Subset, +Set)
subset(Subset, Set) :-
    '$must_end'(Subset),
    all_in(Subset, Set).

all_in([], _).
all_in([X|Xs], Set) :-
    memberchk(X, Set),
    all_in(Xs, Set).
