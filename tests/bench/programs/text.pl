% Atoms and text: splitting, joining, searching and converting.

main :-
    forall(between(1, 270, _), top).

top :-
    findall(Score, (between(1, 200, N), score(N, Score)), Scores),
    sum_list(Scores, Total),
    Total == 29857.

score(N, Score) :-
    number_codes(N, Digits),
    atom_codes(Suffix, Digits),
    atom_concat('a level civic madam refers to the radar on deck ', Suffix, Line),
    words(Line, Words),
    findall(Word, (member(Word, Words), backwards(Word, Word)), Palindromes),
    findall(Before, sub_atom(Line, Before, _, _, e), Places),
    glue(Palindromes, '', Glued),
    atom_length(Glued, Length),
    sum_list(Places, Sum),
    Score is Length + Sum.

words(Line, [Word|Words]) :-
    (   sub_atom(Line, Before, 1, After, ' ')
    ->  sub_atom(Line, 0, Before, _, Word),
        sub_atom(Line, _, After, 0, Rest),
        words(Rest, Words)
    ;   Word = Line,
        Words = []
    ).

backwards(Word, Backwards) :-
    atom_chars(Word, Chars),
    reverse(Chars, Reversed),
    atom_chars(Atom, Reversed),
    Backwards = Atom.

glue([], Atom, Atom).
glue([Word|Words], Front, Atom) :-
    atom_concat(Front, Word, Longer),
    glue(Words, Longer, Atom).
