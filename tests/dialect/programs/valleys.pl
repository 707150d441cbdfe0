% Roads between valleys, parsed with a grammar, and the shortest way along them.

:- use_module(library(pio)).
:- use_module(library(dcg/basics)).
:- use_module(library(dcg/high_order)).
:- use_module(library(heaps)).
:- use_module(library(rbtrees)).
:- use_module(library(main)).

:- initialization(main, main).

valleys([]) --> blanks, eos, !.
valleys([V|Vs]) --> valley(V), eol, valleys(Vs).

valley(valley(Name, Height, Roads)) -->
    "Valley ", name(Name), " (height=", number(Height), ")", whites,
    ( "leads to " -> sequence(road, `, `, Roads) ; "is a dead end", { Roads = [] } ).

road(Name-Length) --> name(Name), ":", integer(Length).

name(Name) --> string_without(" :,\n", Codes), { Codes \== [], string_codes(Name, Codes) }.

shortest(Valleys, From, Distances) :-
    singleton_heap(Heap, 0, From),
    rb_empty(Seen),
    search(Heap, Valleys, Seen, Done),
    rb_visit(Done, Distances).

search(Heap, _, Seen, Done), empty_heap(Heap) => Done = Seen.
search(Heap0, Valleys, Seen0, Done) =>
    get_from_heap(Heap0, Distance, Name, Heap1),
    (   rb_insert_new(Seen0, Name, Distance, Seen)
    ->  memberchk(valley(Name, _, Roads), Valleys),
        foldl(relax(Distance), Roads, Heap1, Heap),
        search(Heap, Valleys, Seen, Done)
    ;   search(Heap1, Valleys, Seen0, Done)
    ).

relax(Distance, Name-Length, Heap0, Heap) :-
    Total is Distance + Length,
    add_to_heap(Heap0, Total, Name, Heap).

report([]) --> [].
report([Name-Distance|Rest]) -->
    { string_codes(Name, Codes) },
    Codes, " is ", integer(Distance), " km away\n", report(Rest).

main(_) :-
    phrase_from_file(valleys(Valleys), 'valleys.txt'),
    forall(member(V, Valleys), (print(V), nl)),
    shortest(Valleys, "Ash", Distances),
    phrase(report(Distances), Codes),
    format("~s", [Codes]),
    findall(H, member(valley(_, H, _), Valleys), Heights),
    msort(Heights, Sorted), writeln(Sorted),
    max_member(Highest, Heights), Rounded is round(Highest), writeln(Highest/Rounded),
    pairs_values(Distances, Values), foldl([X, A, B]>>(B is gcd(A, X)), Values, 0, Gcd),
    divmod(100, Gcd, Q, R), format("~w ~w ~e~n", [Q, R, Highest]).
