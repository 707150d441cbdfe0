% An exercise on words, to be tested by phrases.plt.

acronym(Phrase, Acronym) :-
    split_string(Phrase, " -_", " -_", Words),
    convlist([Word, Initial]>>sub_string(Word, 0, 1, _, Initial), Words, Initials),
    atomics_to_string(Initials, Joined),
    string_upper(Joined, Acronym).

isogram(Word) :-
    string_lower(Word, Lower),
    string_chars(Lower, Chars),
    include([C]>>char_type(C, alpha), Chars, Letters),
    is_set(Letters).

encode(Plain, Encoded) :-
    string_chars(Plain, Chars),
    clumped(Chars, Runs),
    foldl(add_run, Runs, "", Encoded).

add_run(Char-1, Old, New) :- !, string_concat(Old, Char, New).
add_run(Char-N, Old, New) :- format(string(New), "~s~d~a", [Old, N, Char]).

armstrong(N) :-
    must_be(nonneg, N),
    atom_chars(N, Chars),
    length(Chars, Length),
    aggregate_all(sum(D ** Length), (member(C, Chars), atom_number(C, D)), N).

anagram(Word, Candidates, Anagram) :-
    member(Anagram, Candidates),
    maplist(string_lower, [Word, Anagram], [A, B]),
    A \== B,
    maplist(string_codes, [A, B], Lists),
    maplist(msort, Lists, [Same, Same]).
