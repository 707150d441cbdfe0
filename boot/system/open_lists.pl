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
% If that is an open tail, they may make the list go on, with other elements.
'$member_if_woken_goals_agree'(Element, List) :-
    var(List),
    !,
    List = [_|_],
    memberchk(Element, List),
    !.
'$member_if_woken_goals_agree'(Element, List) :-
    '$skip_list'(Length, List, Tail),
    first_match(Length, List, Element, Tail).

first_match(0, _, Element, Tail) :-
    !,
    (   nonvar(Tail),
        Tail = [_|_]
    ->  type_error(list, Tail)
    ;   memberchk(Element, Tail)
    ).
first_match(Left, [First|Rest], Element, Tail) :-
    (   Element = First
    ->  true
    ;   Fewer is Left - 1,
        first_match(Fewer, Rest, Element, Tail)
    ).
