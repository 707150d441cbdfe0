% Hash tables that change in place, and change back on backtracking.
%
% A table is ht(Count, Buckets). Each argument of Buckets is a list of Key-Value. When there are as many keys as
% buckets, the buckets are made four times as many.

:- module(hashtable,
          [ ht_new/1, ht_is_hashtable/1, ht_size/2, ht_get/3, ht_gen/3, ht_keys/2, ht_pairs/2,
            ht_put/3, ht_put/5, ht_put_new/3, ht_update/4, ht_del/3
          ]).

% ht_new(-Table)
ht_new(Table) :-
    empty_buckets(4, Buckets),
    Table =.. [ht, 0, Buckets].

empty_buckets(Size, Buckets) :-
    length(Lists, Size),
    maplist(=([]), Lists),
    Shared =.. [buckets|Lists],
    duplicate_term(Shared, Buckets).

% ht_is_hashtable(@Term)
ht_is_hashtable(Term) :-
    subsumes_term(ht(_, _), Term),
    Term = ht(Count, Buckets),
    integer(Count),
    compound(Buckets).

parts(Table, Count, Buckets) :-
    (   nonvar(Table),
        Table = ht(Size, Buckets),
        compound(Buckets)
    ->  Count = Size
    ;   must_be(nonvar, Table),
        type_error(hashtable, Table)
    ).

% ht_size(+Table, -Count)
ht_size(Table, Count) :-
    parts(Table, Count, _).

bucket(Buckets, Key, Index, Bucket) :-
    functor(Buckets, _, Size),
    '$hash_term'(Key, Hash),
    Index is Hash mod Size + 1,
    arg(Index, Buckets, Bucket).

take([Pair|Pairs], Key, Value, Others) :-
    Pair = Other-Found,
    (   Other == Key
    ->  Value = Found,
        Others = Pairs
    ;   Others = [Pair|Rest],
        take(Pairs, Key, Value, Rest)
    ).

% ht_get(+Table, +Key, -Value)
ht_get(Table, Key, Value) :-
    parts(Table, _, Buckets),
    bucket(Buckets, Key, _, Bucket),
    take(Bucket, Key, Value, _).

% ht_gen(+Table, ?Key, ?Value)
ht_gen(Table, Key, Value) :-
    ht_pairs(Table, Pairs),
    member(Key-Value, Pairs).

% ht_keys(+Table, -Keys)
ht_keys(Table, Keys) :-
    parts(Table, _, _),
    ht_pairs(Table, Pairs),
    pairs_keys(Pairs, Keys).

% ht_pairs(?Table, ?Pairs)
ht_pairs(Table, Pairs) :-
    (   var(Table)
    ->  must_be(list(pair), Pairs),
        ht_new(Table),
        maplist(put_pair(Table), Pairs)
    ;   parts(Table, _, Buckets),
        all_pairs(Buckets, Found),
        keysort(Found, Pairs)
    ).

put_pair(Table, Key-Value) :-
    ht_put(Table, Key, Value).

all_pairs(Buckets, Pairs) :-
    Buckets =.. [_|Lists],
    append(Lists, Pairs).

% ht_put(+Table, +Key, ?Value)
ht_put(Table, Key, Value) :-
    ht_put(Table, Key, Value, _, _).

% ht_put(+Table, +Key, ?Value, ?IfNew, -Old)
ht_put(Table, Key, Value, IfNew, Old) :-
    must_be(nonvar, Key),
    parts(Table, Count, Buckets),
    bucket(Buckets, Key, Index, Bucket),
    (   take(Bucket, Key, Found, Others)
    ->  Old = Found,
        setarg(Index, Buckets, [Key-Value|Others])
    ;   Old = IfNew,
        setarg(Index, Buckets, [Key-Value|Bucket]),
        More is Count + 1,
        setarg(1, Table, More),
        grow_if_full(Table)
    ).

grow_if_full(Table) :-
    Table = ht(Count, Buckets),
    (   functor(Buckets, _, Count)
    ->  Size is 4 * Count,
        empty_buckets(Size, Larger),
        all_pairs(Buckets, Pairs),
        maplist(move_to(Larger), Pairs),
        setarg(2, Table, Larger)
    ;   true
    ).

move_to(Buckets, Pair) :-
    Pair = Key-_,
    bucket(Buckets, Key, Index, Bucket),
    setarg(Index, Buckets, [Pair|Bucket]).

% ht_put_new(+Table, +Key, ?Value)
ht_put_new(Table, Key, Value) :-
    \+ ht_get(Table, Key, _),
    ht_put(Table, Key, Value).

% ht_update(+Table, +Key, ?Old, ?New)
ht_update(Table, Key, Old, New) :-
    ht_get(Table, Key, Old),
    ht_put(Table, Key, New).

% ht_del(+Table, +Key, -Value)
ht_del(Table, Key, Value) :-
    parts(Table, Count, Buckets),
    bucket(Buckets, Key, Index, Bucket),
    take(Bucket, Key, Value, Others),
    setarg(Index, Buckets, Others),
    Fewer is Count - 1,
    setarg(1, Table, Fewer).
