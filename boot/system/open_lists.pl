% The cases of length/2 and memberchk/2 that leave choices or wake goals. The common ones are in C.

:- module(open_lists, ['$grow_list'/3, '$member_if_woken_goals_agree'/2]).

% '$grow_list'(?Tail, +Seen, ?Length): Tail ends a list of Length elements, of which Seen came before.
% It binds one cell at a time, so that a goal suspended on the tail can stop it.
'$grow_list'(Tail, Seen, Length) :-
    (   var(Length)
    ->  (   Tail = [],
            Length = Seen
        ;   grow_by_one(Tail, Seen, Length)
        )
    ;   Seen == Length
    ->  Tail = []
    ;   integer(Length),
        Seen < Length,
        grow_by_one(Tail, Seen, Length)
    ).

grow_by_one(List, Seen0, Length) :-
    List = [_|_],
    '$skip_list'(Added, List, Tail),
    Seen is Seen0 + Added,
    (   var(Tail)
    ->  '$grow_list'(Tail, Seen, Length)
    ;   Tail == []
    ->  Length = Seen
    ;   Tail = [_|_],
        var(Length),
        resource_error(finite_memory)
    ).

% '$member_if_woken_goals_agree'(?Element, +List): memberchk/2, from a place where unifying wakes goals.
'$member_if_woken_goals_agree'(Element, List) :-
    first_match(Element, List),
    !.

first_match(Element, List) :-
    '$skip_list'(Length, List, Tail),
    first_match(Length, List, Element, Tail).

% The goals that wait on an open tail may make the list go on with other elements.
first_match(0, _, Element, Tail) :-
    !,
    (   var(Tail)
    ->  Tail = [_|_],
        first_match(Element, Tail)
    ;   Tail \== [],
        throw(error(type_error(list, Tail), _))
    ).
first_match(Left, [First|Rest], Element, Tail) :-
    (   Element = First
    ->  true
    ;   Fewer is Left - 1,
        first_match(Fewer, Rest, Element, Tail)
    ).
