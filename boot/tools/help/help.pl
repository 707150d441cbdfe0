% help/1 and apropos/1: finding entries in the reference pages, which the binary carries.
%
% An entry runs from a line `.Ss Heading` to the next subsection or section. Its heading lists what it
% describes, as in `nth0/3, nth1/3`, `(is)/2`, `digit//1` or `flag occurs_check`. Options, keys and the like
% have no heading: they are items, `.It Tag`, of a list within an entry.

:- module(help, [help/0, help/1, apropos/1, '$undocumented'/1]).

% help
help :-
    say(introduction).

% help(+Topic)
help(Topic) :-
    must_be(acyclic, Topic),
    topic(Topic, Name, Arity),
    (   (   findall(Heading-Text, entry_on(Name, Arity, Heading, Text), [First|Others])
        ;   findall(Heading-Text, item_on(Name, Arity, Heading, Text), [First|Others])
        )
    ->  show_entry(First),
        forall(member(Entry, Others), (nl, show_entry(Entry)))
    ;   say(no_entry(Topic)),
        related(Name, Related),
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
    '$predicate_names'(Usual),
    '$constraint_names'(Late),
    append(Usual, Late, Names),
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
    ;   (   string(Topic)
        ;   Topic = [_|_],
            is_of_type(text, Topic)
        )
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

% item_on(+Name, ?Arity, -Heading, -Text): Text is a list of one item, from the entry with that Heading.
item_on(Name, Arity, Heading, Text) :-
    entry(Heading, Whole),
    has_word(Whole, Name),
    atomic_list_concat([_|Items], '\n.It ', Whole),
    member(Item, Items),
    atomic_list_concat([Line|_], '\n', Item),
    '$mdoc_arguments'(Line, Tag),
    atom_codes(Tag, Codes),
    once(phrase(tag(Forms), Codes)),
    \+ \+ memberchk(Name/Arity, Forms),
    atomic_list_concat([Own|_], '\n.El', Item),
    atomic_list_concat(['.Bl\n.It ', Own, '\n.El'], Text).

% tag(-Forms)//: the Name/Arity of each form in a tag such as `line(Line), line(File, Line)`.
tag([Name/Arity|Forms]) -->
    string_without("(, ", Codes),
    { atom_codes(Name, Codes) },
    (   "(",
        string_without(")", Inside)
    ->  { include(==(0',), Inside, Commas),
          length([_|Commas], Arity)
        }
    ;   { Arity = 0 }
    ),
    (   string(_),
        ", "
    ->  tag(Forms)
    ;   remainder(_),
        { Forms = [] }
    ).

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

% related(+Name, -Found): what apropos/1 finds, or else the entries that use the word anywhere. Nearly all
% would mention a very short name, so for that it is the entries of its other arities.
related(Name, Found) :-
    (   atom_length(Name, Length),
        Length < 3
    ->  findall(Heading-Summary,
                ( entry_on(Name, _, Heading, Text),
                  '$mdoc_first_sentence'(Text, Summary)
                ),
                Found)
    ;   mentions(Name, [First|Others])
    ->  Found = [First|Others]
    ;   findall(Heading-Summary,
                ( entry(Heading, Text),
                  has_word(Text, Name),
                  '$mdoc_first_sentence'(Text, Summary)
                ),
                Found)
    ).

has_word(Text, Word) :-
    sub_atom(Text, Start, Length, _, Word),
    Before is Start - 1,
    After is Start + Length,
    \+ is_in_word(Text, Before),
    \+ is_in_word(Text, After),
    !.

is_in_word(Text, Index) :-
    Index >= 0,
    sub_atom(Text, Index, 1, _, Character),
    char_type(Character, csym).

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
