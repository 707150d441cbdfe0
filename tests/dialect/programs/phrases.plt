:- ensure_loaded(phrases).

pending :-
    current_prolog_flag(argv, ['--all'|_]).
pending :-
    write('TEST IS PENDING!\n'),
    fail.

:- begin_tests(phrases).

test(acronym, condition(true)) :-
    acronym("Portable - network_graphics", Result),
    writeln(Result),
    Result == "PNG".
test(isogram) :- isogram("six-year-old").
test(not_an_isogram, [fail]) :- isogram("Alphabet").
test(encode, [forall(member(In-Out, [""-"", "xyz"-"xyz", "aabccc"-"2ab3c"])), true(Got == Out)]) :-
    encode(In, Got),
    print(Got), nl.
test(armstrong, all(N == [153, 370, 371, 407])) :- between(100, 500, N), armstrong(N).
test(negative, error(type_error(nonneg, -1))) :- armstrong(-1).
test(anagrams, set(A == ["Silent", "enlist"])) :- anagram("listen", ["enlist", "LISTEN", "Silent", "tin"], A).
test(later, condition(pending)) :- writeln("never").

:- end_tests(phrases).

:- initialization((run_tests -> writeln("all passed") ; writeln("some failed")), main).
