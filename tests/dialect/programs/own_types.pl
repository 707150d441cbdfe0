% A module of utilities that declares its options, and adds a type to must_be/2.

:- use_module(library(error)).
:- initialization(main, main).

:- predicate_options(halve/3, 3, [scale(integer)]).
:- multifile(error:has_type/2).

error:has_type(even, X) :-
    integer(X),
    X mod 2 =:= 0.

halve(Number, Half, Options) :-
    must_be(even, Number),
    option(scale(Scale), Options, 1),
    Half is Scale * Number / 2.

show(Goal) :-
    catch(( Goal -> Outcome = true ; Outcome = false ), error(Outcome, _), true),
    print(Outcome),
    nl.

main :-
    maplist(show,
            [ halve(4, 6, [scale(3)]), halve(3, _, []), halve(_, _, []),
              is_of_type(list(even), [2, 4]), is_of_type(even, 1), must_be(list(even), [2, 3]), must_be(odd, 1)
            ]).
