% Random numbers, choices and arrangements, drawn from the evaluables random/1 and random_float/0.

:- module(random,
          [ random/1, random/3, random_between/3, maybe/0, maybe/1, maybe/2,
            random_member/2, random_select/3, random_subseq/3, random_numlist/4,
            random_permutation/2, random_perm2/4, randset/3, randseq/3,
            getrand/1, setrand/1
          ]).

% random(-Float)
random(Float) :-
    Float is random_float.

% random(+Low, +High, -Number)
random(Low, High, Number) :-
    must_be(number, Low),
    must_be(number, High),
    (   integer(Low),
        integer(High)
    ->  Size is High - Low,
        (   Size >= 1
        ->  Number is Low + random(Size)
        ;   domain_error(not_less_than_one, Size)
        )
    ;   Number is Low + (High - Low) * random_float
    ).

% random_between(+Low, +High, -Integer)
random_between(Low, High, Integer) :-
    must_be(integer, Low),
    must_be(integer, High),
    Low =< High,
    Integer is Low + random(High - Low + 1).

% maybe
maybe :-
    random(2) =:= 0.

% maybe(+Probability)
maybe(Probability) :-
    must_be(between(0.0, 1.0), Probability),
    random_float < Probability.

% maybe(+Chances, +OutOf)
maybe(Chances, OutOf) :-
    must_be(nonneg, Chances),
    must_be(nonneg, OutOf),
    (   Chances =< OutOf
    ->  random(OutOf) < Chances
    ;   domain_error(not_less_than_zero, OutOf-Chances)
    ).

% random_member(-Element, +List)
random_member(X, List) :-
    must_be(list, List),
    length(List, Length),
    random_between(1, Length, Index),
    nth1(Index, List, X).

% random_select(?Element, ?List, ?Rest)
random_select(X, List, Rest) :-
    (   proper_length(List, Length)
    ->  true
    ;   must_be(list_or_partial_list, List),
        must_be(list, Rest),
        length([X|Rest], Length)
    ),
    random_between(1, Length, Index),
    nth1(Index, List, X, Rest).

% random_subseq(?List, ?Chosen, ?Rest)
random_subseq(List, Chosen, Rest) :-
    (   is_list(List)
    ->  partition(by_chance(0.5), List, Chosen0, Rest0),
        Chosen-Rest = Chosen0-Rest0
    ;   must_be(list_or_partial_list, List),
        must_be(list(list), [Chosen, Rest]),
        length(Chosen, ChosenLength),
        length(Rest, RestLength),
        interleave(ChosenLength, Chosen, RestLength, Rest, List)
    ).

by_chance(Probability, _) :-
    random_float < Probability.

interleave(M, Xs, N, Ys, List) :-
    (   M + N =:= 0
    ->  List = []
    ;   random(M + N) < M
    ->  Xs = [X|Xs1],
        List = [X|Rest],
        M1 is M - 1,
        interleave(M1, Xs1, N, Ys, Rest)
    ;   Ys = [Y|Ys1],
        List = [Y|Rest],
        N1 is N - 1,
        interleave(M, Xs, N1, Ys1, Rest)
    ).

% random_numlist(+Probability, +Low, +High, -Integers)
random_numlist(Probability, Low, High, Integers) :-
    must_be(between(0.0, 1.0), Probability),
    findall(N, (between(Low, High, N), by_chance(Probability, N)), Integers).

% random_permutation(?List, ?Permuted)
random_permutation(List, Permuted) :-
    (   is_list(List)
    ->  shuffle(List, Permuted)
    ;   must_be(list_or_partial_list, List),
        must_be(list, Permuted),
        shuffle(Permuted, List)
    ).

shuffle(List, Shuffled) :-
    map_list_to_pairs(random_key, List, Keyed),
    keysort(Keyed, Sorted),
    pairs_values(Sorted, Shuffled).

random_key(_, Key) :-
    Key is random_float.

% random_perm2(?A, ?B, ?X, ?Y)
random_perm2(A, B, X, Y) :-
    (   maybe
    ->  X-Y = A-B
    ;   X-Y = B-A
    ).

% randset(+Size, +High, -Set)
randset(Size, High, Set) :-
    must_be(nonneg, Size),
    must_be(integer, High),
    Size =< High,
    First is High - Size + 1,
    findall(Limit, between(First, High, Limit), Limits),
    empty_assoc(Empty),
    foldl(draw, Limits, Empty, Drawn),
    assoc_to_keys(Drawn, Set).

% Floyd's sampling: Limit itself cannot have been drawn yet, so it stands in for a repeat.
draw(Limit, Drawn0, Drawn) :-
    random_between(1, Limit, N),
    (   get_assoc(N, Drawn0, _)
    ->  put_assoc(Limit, Drawn0, drawn, Drawn)
    ;   put_assoc(N, Drawn0, drawn, Drawn)
    ).

% randseq(+Size, +High, -List)
randseq(Size, High, List) :-
    randset(Size, High, Set),
    shuffle(Set, List).

% getrand(-State): restarts the generator from a seed drawn from it, so that the seed is its whole state.
getrand(random_state(Seed)) :-
    Seed is random(1 << 62),
    set_random(seed(Seed)).

% setrand(+State)
setrand(State) :-
    must_be(ground, State),
    (   State = random_state(Seed)
    ->  set_random(seed(Seed))
    ;   type_error(random_state, State)
    ).
