% Games of coloured cubes, parsed with split_string/4.

:- use_module(library(aggregate)).
:- use_module(library(assoc)).
:- initialization(main, main).

lines(File, Lines) :-
    read_file_to_string(File, Text, []),
    split_string(Text, "\n", "", All),
    exclude(==(""), All, Lines).

game(Line, game(Id, Draws)) :-
    split_string(Line, ":", " ", [Title, Rest]),
    string_concat("Game ", Digits, Title),
    number_string(Id, Digits),
    split_string(Rest, ";,", " ", Parts),
    maplist(draw, Parts, Draws).

draw(Text, Colour-Count) :-
    sub_string(Text, Before, _, After, " "),
    sub_string(Text, 0, Before, _, Digits),
    sub_string(Text, _, After, 0, Colour),
    term_string(Count, Digits).

limit_of("red", 12).
limit_of("green", 13).
limit_of("blue", 14).

possible(game(_, Draws)) :-
    forall(member(Colour-Count, Draws), (limit_of(Colour, Limit), Count =< Limit)).

power(game(_, Draws), Power) :-
    aggregate(max(N), Colour^member(Colour-N, Draws), Top),
    findall(Max, (limit_of(C, _), aggregate_all(max(N), member(C-N, Draws), Max)), Maxima),
    foldl([X, Y, Z]>>(Z is X * Y), Maxima, 1, Product),
    Power is Product + 2 ** Top / 2.

tally(Colour-Count, Old, New) :-
    (   get_assoc(Colour, Old, Sum0) -> true ; Sum0 = 0 ),
    Sum is Sum0 + Count,
    put_assoc(Colour, Old, Sum, New).

count_solutions(Goal, Count) :-
    State = count(0),
    (   call(Goal),
        arg(1, State, N0), N is N0 + 1, nb_setarg(1, State, N),
        fail
    ;   arg(1, State, Count)
    ).

main :-
    lines("cubes.txt", Lines),
    maplist(game, Lines, Games),
    Games = [First|_],
    print(First), nl,
    aggregate_all(sum(Id), (member(G, Games), possible(G), G = game(Id, _)), Part1),
    format("Part 1: ~d~n", Part1),
    maplist(power, Games, Powers),
    sum_list(Powers, Part2),
    Scaled is Part2 * 1_000,
    format("Part 2: ~D~n", [Scaled]),
    findall(D, (member(game(_, Ds), Games), member(D, Ds)), Draws),
    empty_assoc(Empty),
    foldl(tally, Draws, Empty, Totals),
    assoc_to_list(Totals, Pairs),
    writeq(Pairs), nl,
    sort(2, @>=, Pairs, Ranked),
    length(Games, Length),
    forall(member(Colour-Sum, Ranked),
           ( Mean is Sum / Length, string_length(Colour, Width),
             format("~w~t~8|~w~t~16|~d letters~n", [Colour, Mean, Width]) )),
    count_solutions((member(Line, Lines), sub_string(Line, _, _, _, "red")), Reds),
    atomic_list_concat([Reds, "times", red], ' ', Summary),
    writeln(Summary),
    atom_chars(Part1, Digits), atom_length(Part2, Size),
    print(Digits-Size), nl.
