% Lists of Key-Value pairs.

:- module(pairs,
          [ pairs_keys_values/3,
            pairs_keys/2,
            pairs_values/2,
            group_pairs_by_key/2,
            transpose_pairs/2,
            map_list_to_pairs/3
          ]).

:- meta_predicate(map_list_to_pairs(2, +, -)).

% pairs_keys_values(?Pairs, ?Keys, ?Values)
pairs_keys_values([], [], []).
pairs_keys_values([Key-Value|Pairs], [Key|Keys], [Value|Values]) :-
    pairs_keys_values(Pairs, Keys, Values).

% pairs_keys(?Pairs, ?Keys)
pairs_keys([], []).
pairs_keys([Key-_|Pairs], [Key|Keys]) :-
    pairs_keys(Pairs, Keys).

% pairs_values(?Pairs, ?Values)
pairs_values([], []).
pairs_values([_-Value|Pairs], [Value|Values]) :-
    pairs_values(Pairs, Values).

% group_pairs_by_key(+Pairs, -Groups)
group_pairs_by_key(Pairs, Groups) :-
    '$must_end'(Pairs),
    groups(Pairs, Groups).

groups([], []).
groups([Key-Value|Pairs], [Key-[Value|Values]|Groups]) :-
    leading_values(Pairs, Key, Values, Rest),
    groups(Rest, Groups).

leading_values(Pairs, Key, Values, Rest) :-
    (   Pairs = [Next-Value|Others],
        Next == Key
    ->  Values = [Value|Values1],
        leading_values(Others, Key, Values1, Rest)
    ;   Values = [],
        Rest = Pairs
    ).

% transpose_pairs(+Pairs, -Transposed)
transpose_pairs(Pairs, Transposed) :-
    '$must_end'(Pairs),
    pairs_keys_values(Pairs, Keys, Values),
    pairs_keys_values(Swapped, Values, Keys),
    keysort(Swapped, Transposed).

% map_list_to_pairs(:KeyOf, +Values, -Pairs)
map_list_to_pairs(KeyOf, Values, Pairs) :-
    '$must_end'(Values),
    maplist(KeyOf, Values, Keys),
    pairs_keys_values(Pairs, Keys, Values).
