% Built-ins on whole terms: sort/2, msort/2, keysort/2, copy_term/2, term_variables/2 and comparison.

main :-
    forall(between(1, 110, _), top).

top :-
    records(3000, 7, Pairs),
    keysort(Pairs, ByKey),
    copy_term(ByKey, Copy),
    term_variables(Copy, Variables),
    fill(Variables),
    sort(Copy, Distinct),
    msort(Copy, All),
    All @=< Distinct,
    length(Variables, 3000),
    length(Distinct, Count),
    Count == 1625.

records(0, _, []) :- !.
records(N, Seed, [Key-item(Colour, [Size, _])|Rest]) :-
    Next is (Seed * 75 + 74) mod 65537,
    Key is Seed mod 101,
    Size is Seed mod 7,
    Which is Seed mod 3 + 1,
    arg(Which, colours(red, green, blue), Colour),
    M is N - 1,
    records(M, Next, Rest).

fill([]).
fill([none|Variables]) :-
    fill(Variables).
