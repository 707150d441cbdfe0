% A dialogue in plain language, whose rules the program can also show.

:- initialization(main, main).

main :-
    readln(Line, Last),
    (   Last == end_of_file
    ->  explain
    ;   print(Line), nl,
        forall(phrase(reply(Reply), Line, _), ( atomic_list_concat(Reply, ' ', Text), writeln(Text) )),
        (   Line == [slowly]
        ->  readln(Sentence, Stop, `.!?`, `-`, lowercase),
            print(Sentence-Stop), nl
        ;   true
        ),
        main
    ).

reply([why, are, you, Word|Words]) --> ['I', am], words(Word, Words), ['.'].
reply([is, Number, many]) --> [Number], { number(Number) }.

words(Word, Words) --> [Word|Words].

mood(glad).
mood(Mood) :-
    opposite(Mood, Other),
    mood(Other).

opposite(sad, glad).

explain :-
    forall(rule(mood(glad), Rule), portray_clause(Rule)),
    forall(( clause(mood(_), _, Reference),
             member(Property, [fact, line_count(_), predicate(_)]),
             clause_property(Reference, Property)
           ),
           writeln(Property)),
    listing(mood, [variable_names(generated)]),
    feature(bounded, Bounded),
    atom_char(Char, 0'a),
    convert_time(1000000, Time),
    sub_string(Time, _, 4, 0, Year),
    unix(system(true)),
    writeln(Bounded-Char-Year).
