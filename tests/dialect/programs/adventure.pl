/* The Lighthouse: a text adventure that reads commands in plain words. */

:- use_module(library(readutil)).
:- use_module(library(lists)).

:- dynamic here/1, at/2, holding/1, lit/0, moves/1.
:- discontiguous describe/1, action/1.
:- initialization(main, main).

here(beach).
moves(0).

at(lamp, hut).
at(matches, beach).
at('brass key', cave).

path(beach, north, hut).
path(hut, south, beach).
path(beach, east, cave) :- lit.
path(cave, west, beach).
path(hut, up, tower) :- holding('brass key').

describe(beach) :-
    writeln("You stand on a grey beach.
A hut lies to the north, and a dark cave to the east.").
describe(hut) :-
    write('The keeper''s hut smells of tar. A door leads up.'), nl.

action([]).
action([look]) :-
    here(Room),
    describe(Room),
    forall(at(Thing, Room), format("\tYou see: ~w~n", Thing)).

describe(cave) :- format("Water drips~*c~n", [3, 0'.]).
describe(tower) :- ansi_format([bold], "You have reached the top!~n", []).

action([go, Way]) :-
    here(Room),
    (   path(Room, Way, Next)
    ->  retract(here(Room)), assert(here(Next)), action([look])
    ;   string_upper(Way, Loud),
        format("You can't go ~s.~n", [Loud])
    ).
action([take|Words]) :-
    atomic_list_concat(Words, ' ', Thing),
    here(Room),
    (   retract(at(Thing, Room))
    ->  assertz(holding(Thing)), print(taken(Thing)), nl
    ;   string_concat("There is no ", Thing, Text), writeln(Text)
    ).
action([light, lamp]) :-
    holding(lamp), holding(matches),
    assertz(lit),
    writeln("It burns brightly.").
action([inventory]) :-
    findall(Thing, holding(Thing), Things),
    length(Things, Count),
    format("~n~`-t~30|~n~w~t~20|~t~d~10+~n", ["Things", Count]),
    forall(nth1(I, Things, Thing), format("~t~d.~4| ~a~n", [I, Thing])).
action([wait, Time]) :-
    atom_number(Time, Minutes),
    Hours is Minutes / 60,
    format("~w hours pass (~2f).~n", [Hours, Hours]).

words(Line, Words) :-
    string_lower(Line, Lower),
    split_string(Lower, " ", " .!", Parts0),
    exclude([P]>>memberchk(P, ["", "the", "a"]), Parts0, Parts),
    maplist([S, A]>>atom_string(A, S), Parts, Words).

loop :-
    write("> "),
    flush_output,
    read_line_to_string(user_input, Line),
    (   ( Line == end_of_file ; Line == "quit" )
    ->  true
    ;   words(Line, Words),
        retract(moves(N)), succ(N, M), asserta(moves(M)),
        (   action(Words) -> true ; format("I don't understand ~q.~n", [Line]) ),
        (   here(tower) -> true ; loop )
    ).

main :-
    action([look]),
    loop,
    moves(N),
    format("~nThat took ~D moves.~n", [N]),
    listing(holding/1).
