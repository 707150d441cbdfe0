% help/1 and apropos/1: finding entries in the reference pages, which the binary carries.
%
% An entry runs from a line `.Ss Heading` to the next subsection or section. Its heading lists what it
% describes, as in `nth0/3, nth1/3`, `(is)/2`, `digit//1` or `flag occurs_check`.

:- module(help, [help/0, help/1, apropos/1, '$undocumented'/1]).

% help
help :-
    say(introduction).

% help(+Topic)
help(Topic) :-
    must_be(acyclic, Topic),
    topic(Topic, Name, Arity),
    findall(Heading-Text, entry_on(Name, Arity, Heading, Text), Entries),
    (   Entries = [First|Others]
    ->  show_entry(First),
        forall(member(Entry, Others), (nl, show_entry(Entry)))
    ;   say(no_entry(Topic)),
        mentions(Name, Related),
        (   Related == []
        ->  true
        ;   say(related),
            maplist(show_summary, Related)
        )
    ).

% apropos(+Word)
apropos(Word) :-
    (   Word = [_|_]
    ->  format(atom(Atom), '~s', [Word])
    ;   must_be(atomic, Word),
        format(atom(Atom), '~w', [Word])
    ),
    mentions(Atom, Found),
    (   Found == []
    ->  say(no_mention(Atom))
    ;   maplist(show_summary, Found)
    ).

% '$undocumented'(-Indicators): the public predicates that have no entry.
'$undocumented'(Indicators) :-
    findall(Name/Arity, (entry(Heading, _), subject(Heading, '', Name, Arity)), Subjects),
    sort(Subjects, Documented),
    '$predicate_names'(Names),
    sort(Names, Public),
    ord_subtract(Public, Documented, Indicators).

say(Detail) :-
    '$message_lines'(help(Detail), Lines),
    current_output(Stream),
    print_message_lines(Stream, help, Lines).

% topic(+Topic, -Name, -Arity): Arity stays unbound if any will do.
topic(Topic, Name, Arity) :-
    must_be(nonvar, Topic),
    (   Topic = _:Plain
    ->  topic(Plain, Name, Arity)
    ;   Topic = Name/Arity
    ->  must_be(atom, Name),
        '$must_be_count'(Arity)
    ;   Topic = Name//Count
    ->  must_be(atom, Name),
        must_be(nonneg, Count),
        Arity is Count + 2
    ;   Topic = [_|_],
        is_of_type(text, Topic)
    ->  format(atom(Name), '~s', [Topic])
    ;   atom(Topic)
    ->  Name = Topic
    ;   must_be(callable, Topic),
        functor(Topic, Name, Arity)
    ).

entry(Heading, Text) :-
    '$embedded'(Path, Page),
    once(sub_atom(Path, _, _, _, 'isopl-reference')),
    atomic_list_concat([_|Subsections], '\n.Ss ', Page),
    member(Subsection, Subsections),
    atomic_list_concat([Entry|_], '\n.Sh ', Subsection),
    (   sub_atom(Entry, Before, 1, After, '\n')
    ->  sub_atom(Entry, 0, Before, _, Line),
        sub_atom(Entry, _, After, 0, Text)
    ;   Line = Entry,
        Text = ''
    ),
    '$mdoc_arguments'(Line, Heading).

entry_on(Name, Arity, Heading, Text) :-
    entry(Heading, Text),
    \+ \+ subject(Heading, _, Name, Arity).

% subject(+Heading, ?Kind, ?Name, ?Arity): Kind is the words before the name, '' for a predicate.
subject(Heading, Kind, Name, Arity) :-
    atomic_list_concat(Items, ', ', Heading),
    member(Item, Items),
    atomic_list_concat(Words, ' ', Item),
    once(append(KindWords, [Word], Words)),
    atomic_list_concat(KindWords, ' ', Kind),
    atom_codes(Word, Codes),
    (   phrase(indicator(NameCodes, Low, High), Codes)
    ->  atom_codes(Name0, NameCodes),
        between(Low, High, Arity)
    ;   Name0 = Word,
        Arity = none
    ),
    Name = Name0.

indicator(Name, Low, High) -->
    name(Name),
    (   "//"
    ->  integer(Count),
        { Low is Count + 2,
          High = Low
        }
    ;   "/",
        integer(Low),
        (   ".."
        ->  integer(High)
        ;   { High = Low }
        )
    ).

name(Name) -->
    "(",
    name(Name),
    ")".
name(Name) -->
    "'",
    string(Name),
    "'".
name([First|Others]) -->
    string([First|Others]).

mentions(Word, Found) :-
    downcase_atom(Word, Lower),
    findall(Heading-Summary, mention(Lower, Heading, Summary), Unsorted),
    sort(Unsorted, Found).

mention(Word, Heading, Summary) :-
    entry(Heading, Text),
    '$mdoc_first_sentence'(Text, Summary),
    atomic_list_concat([Heading, Summary], '\n', Both),
    downcase_atom(Both, Lower),
    once(sub_atom(Lower, _, _, _, Word)).

show_entry(Heading-Text) :-
    format('~a~n', [Heading]),
    '$mdoc_show'(Text).

show_summary(Heading-Summary) :-
    '$show_tagged'(0, Heading, 26, Summary).
