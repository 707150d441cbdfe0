% Sets that keep their elements on backtracking.
%
% A set is nb_set(Buckets, Size), a hash table that nb_setarg/3 changes. Each argument of Buckets lists the elements
% with one hash. Variants have the same hash, and count as the same element.

:- module(nb_set, [empty_nb_set/1, add_nb_set/2, add_nb_set/3, gen_nb_set/2, size_nb_set/2, nb_set_to_list/2]).

% empty_nb_set(?Set)
empty_nb_set(Set) :-
    (   var(Set)
    ->  empty_buckets(32, Buckets),
        Set =.. [nb_set, Buckets, 0]
    ;   size_nb_set(Set, 0)
    ).

empty_buckets(Count, Buckets) :-
    length(Lists, Count),
    maplist(=([]), Lists),
    Buckets =.. [buckets|Lists].

% add_nb_set(@Key, +Set)
add_nb_set(Key, Set) :-
    add_nb_set(Key, Set, _).

% add_nb_set(@Key, +Set, ?IsNew)
add_nb_set(Key, Set, IsNew) :-
    arg(1, Set, Buckets),
    bucket(Key, Buckets, Index, Keys),
    (   member(Known, Keys),
        Known =@= Key
    ->  IsNew = false
    ;   IsNew = true,
        nb_setarg(Index, Buckets, [Key|Keys]),
        count_one_more(Set)
    ).

bucket(Key, Buckets, Index, Keys) :-
    (   acyclic_term(Key)
    ->  '$hash_term'(key(Key), Hash)
    ;   Hash = 0
    ),
    functor(Buckets, _, Count),
    Index is Hash mod Count + 1,
    arg(Index, Buckets, Keys).

count_one_more(Set) :-
    Set = nb_set(Buckets, Size0),
    Size is Size0 + 1,
    nb_setarg(2, Set, Size),
    functor(Buckets, _, Count),
    (   Size > Count
    ->  More is 4 * Count,
        empty_buckets(More, Larger),
        elements(Set, Keys),
        maplist(put_in(Larger), Keys),
        nb_setarg(1, Set, Larger)
    ;   true
    ).

put_in(Buckets, Key) :-
    bucket(Key, Buckets, Index, Keys),
    setarg(Index, Buckets, [Key|Keys]).

elements(nb_set(Buckets, _), Keys) :-
    Buckets =.. [_|Lists],
    append(Lists, Keys).

% gen_nb_set(+Set, ?Key)
gen_nb_set(Set, Key) :-
    nb_set_to_list(Set, Keys),
    member(Key, Keys).

% size_nb_set(+Set, -Size)
size_nb_set(nb_set(_, Size), Size).

% nb_set_to_list(+Set, -Keys)
nb_set_to_list(Set, Keys) :-
    elements(Set, Unordered),
    sort(Unordered, Keys).
