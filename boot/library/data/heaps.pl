% Priority queues, as pairing heaps.
%
% A heap is heap(Tree, Size). A tree is nil or t(Key, Priority, Subtrees), and no subtree has a lesser priority.
% Adding only links two trees. The work is done when the root is taken: its subtrees are then linked two by two.

:- module(heaps,
          [ empty_heap/1, singleton_heap/3, is_heap/1, heap_size/2, list_to_heap/2, heap_to_list/2,
            add_to_heap/4, get_from_heap/4, delete_from_heap/4, merge_heaps/3, min_of_heap/3, min_of_heap/5
          ]).

% empty_heap(?Heap)
empty_heap(heap(nil, 0)).

% singleton_heap(?Heap, ?Priority, ?Key)
singleton_heap(heap(t(Key, Priority, []), 1), Priority, Key).

% is_heap(@Term)
is_heap(Term) :-
    acyclic_term(Term),
    nonvar(Term),
    Term = heap(Tree, Size),
    integer(Size),
    (   Tree == nil
    ->  Size =:= 0
    ;   Size > 0,
        is_tree(Tree, _)
    ).

is_tree(Tree, Priority) :-
    nonvar(Tree),
    Tree = t(_, Priority, Subtrees),
    is_list(Subtrees),
    maplist(is_below(Priority), Subtrees).

is_below(Least, Tree) :-
    is_tree(Tree, Priority),
    Least @=< Priority.

% heap_size(+Heap, -Size)
heap_size(heap(_, Size), Size).

% list_to_heap(+Pairs, -Heap)
list_to_heap(Pairs, Heap) :-
    empty_heap(Empty),
    foldl(add_pair, Pairs, Empty, Heap).

add_pair(Priority-Key, Heap0, Heap) :-
    add_to_heap(Heap0, Priority, Key, Heap).

% heap_to_list(+Heap, -Pairs)
heap_to_list(heap(Tree, _), Pairs) :-
    ascending(Tree, Pairs).

ascending(nil, []).
ascending(t(Key, Priority, Subtrees), [Priority-Key|Pairs]) :-
    link_all(Subtrees, Tree),
    ascending(Tree, Pairs).

% add_to_heap(+Heap0, +Priority, ?Key, -Heap)
add_to_heap(heap(Tree0, Size0), Priority, Key, heap(Tree, Size)) :-
    Size is Size0 + 1,
    link(Tree0, t(Key, Priority, []), Tree).

% get_from_heap(+Heap0, ?Priority, ?Key, -Heap)
get_from_heap(heap(t(Key, Priority, Subtrees), Size0), Priority, Key, heap(Tree, Size)) :-
    Size is Size0 - 1,
    link_all(Subtrees, Tree).

% delete_from_heap(+Heap0, ?Priority, ?Key, -Heap)
delete_from_heap(Heap0, Priority, Key, Heap) :-
    take_through(Priority-Key, Heap0, Rest, [], Passed),
    foldl(add_pair, Passed, Rest, Heap).

take_through(Wanted, Heap0, Heap, Passed0, Passed) :-
    get_from_heap(Heap0, Priority, Key, Rest),
    (   Wanted = Priority-Key
    ->  Heap = Rest,
        Passed = Passed0
    ;   take_through(Wanted, Rest, Heap, [Priority-Key|Passed0], Passed)
    ).

% merge_heaps(+Heap1, +Heap2, -Heap)
merge_heaps(heap(Tree1, Size1), heap(Tree2, Size2), heap(Tree, Size)) :-
    Size is Size1 + Size2,
    link(Tree1, Tree2, Tree).

% min_of_heap(+Heap, ?Priority, ?Key)
min_of_heap(heap(t(Key, Priority, _), _), Priority, Key).

% min_of_heap(+Heap, ?Priority1, ?Key1, ?Priority2, ?Key2)
min_of_heap(Heap, Priority1, Key1, Priority2, Key2) :-
    get_from_heap(Heap, Priority1, Key1, Rest),
    min_of_heap(Rest, Priority2, Key2).

% Of two equal priorities, that of the second tree comes first.
link(First, Second, Tree) :-
    (   First = t(Key1, Priority1, Subtrees1)
    ->  (   Second = t(Key2, Priority2, Subtrees2)
        ->  (   Priority1 @< Priority2
            ->  Tree = t(Key1, Priority1, [Second|Subtrees1])
            ;   Tree = t(Key2, Priority2, [First|Subtrees2])
            )
        ;   Tree = First
        )
    ;   Tree = Second
    ).

link_all([], nil).
link_all([First|Others], Tree) :-
    (   Others = [Second|Rest]
    ->  link(First, Second, Pair),
        link_all(Rest, Later),
        link(Pair, Later, Tree)
    ;   Tree = First
    ).
