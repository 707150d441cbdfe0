% An expert system that asks, remembers the answers, and explains itself.

:- op(900, fx, if).
:- op(850, xfx, then).
:- op(800, xfx, with).
:- op(500, xfy, and).
:- op(400, fy, not).
:- dynamic known/2.
:- dynamic derived/2.
:- initialization(main, main).

production(1, if 'has feathers' then bird with 100).
production(2, if 'gives milk' then mammal with 100).
production(3, if bird and swims and not flies then penguin with 90).
production(4, if mammal and swims then whale with 75).

goal(penguin).
goal(whale).

holds(A and B, CF) :- !, holds(A, X), holds(B, Y), CF is min(X, Y).
holds(not A, 100) :- !, \+ holds(A, _).
holds(Fact, CF) :-
    production(_, if _ then Fact with _), !,
    production(N, if Condition then Fact with Strength),
    holds(Condition, C),
    CF is C * Strength / 100,
    assertz(derived(Fact, N)).
holds(Fact, CF) :-
    (   known(Fact, Answer) -> true ; ask(Fact, Answer) ),
    Answer = yes(CF).

ask(Fact, Answer) :-
    repeat,
    format("Is it true that it ~w? ", [Fact]),
    read(Reply),
    (   reply(Reply, Answer)
    ->  nl, !, assertz(known(Fact, Answer))
    ;   format("~nPlease answer yes, no or a number, not ~p.~n", [Reply]), fail
    ).

reply(yes, yes(100)).
reply(no, no).
reply(end_of_file, no).
reply(N, yes(N)) :- number(N), between(0, 100, N).

capitalised(Word, Capitalised) :-
    sub_atom(Word, 0, 1, _, First), sub_atom(Word, 1, _, 0, Rest),
    upcase_atom(First, Upper), string_concat(Upper, Rest, Capitalised).

main :-
    forall(( goal(G), holds(G, CF) ),
           ( capitalised(G, Name), format("~a: ~w% sure~n", [Name, CF]) )),
    forall(derived(F, N), ( production(N, R), format("~w by rule ~d: ~q~n", [F, N, R]) )),
    (   setof(F-A, known(F, A), Known) -> print(Known), nl ; true ),
    with_output_to(string(S), forall(known(F, no), write(F))), print(S), nl,
    listing(known), listing(production/2).
