% The predicates on lists, goals and the like that differ in SWI-Prolog in a case or two. Each sees to those, and
% leaves the rest to the usual one.

:- module(swi_libraries,
          [ nth0/3, nth1/3, nth0/4, nth1/4, sort/4, top_sort/3,
            call_nth/2, copy_term/3, frozen/2,
            must_be/2, is_of_type/2
          ]).

:- meta_predicate(call_nth(0, ?)).

% nth0(?Index, ?List, ?Element): a negative Index fails, as when a program looks over the edge of a grid.
nth0(Index, List, X) :-
    (   integer(Index),
        Index < 0
    ->  fail
    ;   '$lists':nth0(Index, List, X)
    ).

% nth1(?Index, ?List, ?Element)
nth1(Index, List, X) :-
    (   integer(Index),
        Index < 0
    ->  fail
    ;   '$lists':nth1(Index, List, X)
    ).

% nth0(?Index, ?List, ?Element, ?Rest)
nth0(Index, List, X, Rest) :-
    unbound_or(nonneg, Index),
    '$lists':nth0(Index, List, X, Rest).

% nth1(?Index, ?List, ?Element, ?Rest)
nth1(Index, List, X, Rest) :-
    unbound_or(positive_integer, Index),
    '$lists':nth1(Index, List, X, Rest).

unbound_or(Type, Term) :-
    (   var(Term)
    ->  true
    ;   '$error':must_be(Type, Term)
    ).

% sort(+Key, +Order, +List, -Sorted): Order may lack its @, and Key may be a list that leads into each element.
sort(Key, Order, List, Sorted) :-
    (   atom(Order),
        term_order(Order, Named)
    ->  true
    ;   Named = Order
    ),
    (   subsumes_term([_|_], Key)
    ->  must_be(list, List),
        map_list_to_pairs(part_at(Key), List, Pairs),
        '$system':sort(1, Named, Pairs, SortedPairs),
        pairs_values(SortedPairs, Sorted)
    ;   '$system':sort(Key, Named, List, Sorted)
    ).

term_order(<, @<).
term_order(=<, @=<).
term_order(>, @>).
term_order(>=, @>=).

part_at(Path, Term, Part) :-
    must_be(list(positive_integer), Path),
    foldl(argument, Path, Term, Part).

argument(Position, Term, Argument) :-
    (   arg(Position, Term, Argument)
    ->  true
    ;   existence_error(argument, Position, Term)
    ).

% top_sort(+Graph, ?Tail, -Sorted)
top_sort(Graph, Tail, Sorted) :-
    '$ugraphs':top_sort(Graph, Sorted, Tail).

% call_nth(:Goal, ?Nth)
call_nth(Goal, Nth) :-
    (   integer(Nth),
        Nth < 1
    ->  domain_error(not_less_than_one, Nth)
    ;   '$solution_sequences':call_nth(Goal, Nth)
    ).

% copy_term(@Term, -Copy, -Goals): a goal that waits has its module, even if that is user.
copy_term(Term, Copy, Goals) :-
    '$attributes':copy_term(Term, Copy, Plain),
    maplist(with_modules, Plain, Goals).

% frozen(@Term, -Goal)
frozen(Term, Goal) :-
    '$attributes':frozen(Term, Plain),
    with_modules(Plain, Goal).

with_modules(Plain, Goal) :-
    (   Plain = (First, Second)
    ->  maplist(with_modules, [First, Second], [Left, Right]),
        Goal = (Left, Right)
    ;   Plain =.. [Name, Condition, Waiting],
        memberchk(Name, [freeze, when])
    ->  strip_module(user:Waiting, Module, Bare),
        Goal =.. [Name, Condition, Module:Bare]
    ;   Goal = Plain
    ).

% must_be(+Type, @Term)
must_be(Type, Term) :-
    (   is_of_type(Type, Term)
    ->  true
    ;   nonvar(Term),
        is_blamed_whole(Type, Term, Name)
    ->  type_error(Name, Term)
    ;   is_list(Term),
        element_type(Type, Element)
    ->  maplist(must_be(Element), Term)
    ;   '$error':must_be(Type, Term)
    ).

is_blamed_whole(Type, Term, Name) :-
    (   element_type(Type, Element)
    ->  Name = list(Element),
        \+ '$error':is_of_type(list_or_partial_list, Term)
    ;   Name = Type,
        memberchk(Type, [atom, symbol, callable, char, code, proper_list]),
        \+ ( Type == proper_list, '$error':is_of_type(list_or_partial_list, Term) )
    ).

element_type(list(Type), Type).
element_type(chars, char).
element_type(codes, code).

% is_of_type(+Type, @Term): [] is no atom.
is_of_type(Type, Term) :-
    '$error':is_of_type(Type, Term),
    \+ ( Term == [], memberchk(Type, [atom, symbol, callable]) ).
