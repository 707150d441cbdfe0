% What a list holds: how often each value occurs, how many values there are, and the least and the greatest.

:- module(fd_counting, [global_cardinality/2, global_cardinality/3, count/4, nvalue/2, minimum/2, maximum/2]).

% global_cardinality(+Variables, +Pairs)
global_cardinality(Variables, Pairs) :-
    global_cardinality(Variables, Pairs, []).

% global_cardinality(+Variables, +Pairs, +Options)
global_cardinality(Variables, Pairs, Options) :-
    maplist(must_be(list), [Variables, Pairs, Options]),
    Variables ins inf..sup,
    maplist(check_pair, Pairs),
    maplist(must_be(nonvar), Options),
    sort(1, @<, Pairs, Sorted),
    (   same_length(Pairs, Sorted)
    ->  true
    ;   domain_error(gcc_unique_key_pairs, Pairs)
    ),
    pairs_keys_values(Sorted, Keys, Counts),
    (   Options == []
    ->  Goal = global_cardinality(Variables, Pairs)
    ;   Goal = global_cardinality(Variables, Pairs, Options)
    ),
    cardinalities(Keys, Variables, Counts, Options, Goal),
    (   memberchk(cost(Cost, Matrix), Options)
    ->  cost(Variables, Pairs, Matrix, Cost)
    ;   true
    ).

check_pair(Pair) :-
    must_be(nonvar, Pair),
    (   Pair = Key-Count
    ->  must_be(integer, Key),
        Count in inf..sup
    ;   domain_error(gcc_pair, Pair)
    ).

cardinalities([], [], [], _, _).
cardinalities([Key|Keys], Variables, Counts, Options, Goal) :-
    list_to_fdset([Key|Keys], Domain),
    Variables ins Domain,
    '$fd_post'(cardinalities(Variables, [Key|Keys], Counts, Goal)),
    (   member(Option, Options),
        Option == consistency(value)
    ->  true
    ;   '$fd_post'(cardinality_matching(Variables, [Key|Keys], Counts))
    ).

cost(Variables, Pairs, Matrix, Cost) :-
    must_be(list(list(integer)), Matrix),
    pairs_keys(Pairs, Keys),
    foldl(prices(Keys), Variables, Matrix, Prices, []),
    Total #= Cost,
    '$fd_post'(cardinality_cost(Variables, Keys, Prices, Total)).

% The prices of one variable, one for each key. It cannot have a key that its row is too short for.
prices([], _, _) -->
    [].
prices([Key|Keys], Variable, Row) -->
    (   { Row = [Price|Rest] }
    ->  [Price]
    ;   { Variable #\= Key,
          Rest = []
        },
        [0]
    ),
    prices(Keys, Variable, Rest).

% count(+Value, +Variables, +Relation, ?Expression)
count(Value, Variables, Relation, Expression) :-
    must_be(integer, Value),
    must_be(list, Variables),
    '$fd_relation'(count_relation, Relation),
    call(Relation, Count, Expression),
    '$fd_post'(count(Value, Variables, Count)).

% nvalue(?Count, +Variables)
nvalue(Count, Variables) :-
    '$fd_post'(nvalue(Count, Variables)).

% minimum(?Least, +Variables)
minimum(Least, Variables) :-
    '$fd_post'(list_minimum(Least, Variables)).

% maximum(?Greatest, +Variables)
maximum(Greatest, Variables) :-
    '$fd_post'(list_maximum(Greatest, Variables)).

% ---- Residual goals

wording(cardinalities(_, _, _, Goal)) -->
    [Goal].
wording(cardinality_matching(_, _, _)) -->
    [].
wording(cardinality_cost(_, _, _, _)) -->
    [].
wording(count(Value, Variables, Count)) -->
    [count(Value, Variables, #=, Count)].
wording(nvalue(Count, Variables)) -->
    [nvalue(Count, Variables)].
wording(list_minimum(Least, Variables)) -->
    [minimum(Least, Variables)].
wording(list_maximum(Greatest, Variables)) -->
    [maximum(Greatest, Variables)].
