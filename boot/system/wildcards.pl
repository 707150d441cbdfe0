% File names with wildcards. No shell sees them.

:- module(wildcards, [expand_file_name/2, wildcard_match/2]).

% expand_file_name(+Wildcard, -Files)
expand_file_name(Wildcard, Files) :-
    '$text_atom'(Wildcard, Given),
    '$expand_file_prefix'(Given, Name),
    parse(Name, Wildcard, Pattern),
    (   literal(Pattern, File)
    ->  Files = [File]
    ;   findall(File, matching_file(Pattern, File), Found),
        sort(Found, Sorted),
        Files = Sorted
    ).

% wildcard_match(+Wildcard, +Text)
wildcard_match(Wildcard, Text) :-
    '$text_atom'(Wildcard, Given),
    parse(Given, Wildcard, Pattern),
    '$text_atom'(Text, Name),
    atom_chars(Name, Chars),
    phrase(chosen(Pattern), Items),
    matches(Items, Chars),
    !.

parse(Name, Wildcard, Pattern) :-
    atom_chars(Name, Chars),
    (   phrase(pattern(outside, Pattern), Chars)
    ->  true
    ;   domain_error(wildcard, Wildcard)
    ).

% pattern(+Where, -Items)//: an item is a character, any(one), any(many), set(Sense, Ranges) or either(Patterns).
pattern(Where, [Item|Items]) -->
    item(Where, Item),
    !,
    pattern(Where, Items).
pattern(_, []) -->
    [].

item(Where, Item) -->
    [Char],
    item(Char, Where, Item).

item(?, _, any(one)) -->
    !.
item(*, _, any(many)) -->
    !.
item(\, _, Char) -->
    [Char],
    !.
item('[', _, set(Sense, [Range|Ranges])) -->
    !,
    sense(Sense),
    range(Range),
    ranges(Ranges).
item('{', _, either(Patterns)) -->
    !,
    alternatives(Patterns).
item(Char, Where, Char) -->
    { Where == outside
    ; \+ memberchk(Char, [',', '}'])
    }.

sense(out) -->
    [Char],
    { memberchk(Char, [!, ^]) },
    !.
sense(in) -->
    [].

ranges([]) -->
    [']'],
    !.
ranges([Range|Ranges]) -->
    range(Range),
    ranges(Ranges).

range(Low-High) -->
    [Low, -, High],
    { High \== ']' },
    !.
range(Char-Char) -->
    [Char].

alternatives([Pattern|Patterns]) -->
    pattern(inside, Pattern),
    (   [',']
    ->  alternatives(Patterns)
    ;   ['}'],
        { Patterns = [] }
    ).

literal(Items, Name) :-
    maplist(atom, Items),
    atom_chars(Name, Items).

matching_file(Pattern, File) :-
    phrase(chosen(Pattern), Items),
    descend(Items, '', File).

% chosen(+Pattern)//: the pattern with one alternative for each pair of braces.
chosen([]) -->
    [].
chosen([Item|Items]) -->
    (   { Item = either(Patterns) }
    ->  { member(Pattern, Patterns) },
        chosen(Pattern)
    ;   [Item]
    ),
    chosen(Items).

% descend(+Items, +Directory, -File): Directory is empty or ends with a slash.
descend(Items, Directory, File) :-
    (   append(First, [/|Rest], Items)
    ->  matching_entry(First, Directory, Name),
        atomic_list_concat([Directory, Name, /], Deeper),
        descend(Rest, Deeper, File)
    ;   matching_entry(Items, Directory, Name),
        atom_concat(Directory, Name, File),
        as_it_stands(File, Path),
        access_file(Path, exist)
    ).

% A name that starts with a dot is matched only by a pattern that does.
matching_entry(Items, Directory, Name) :-
    (   literal(Items, Name)
    ->  true
    ;   atom_concat(Directory, '.', Itself),
        as_it_stands(Itself, Readable),
        catch(directory_files(Readable, Names), error(Formal, Context), unreadable(Formal, Context)),
        member(Name, Names),
        \+ memberchk(Name, ['.', '..']),
        atom_chars(Name, Chars),
        (   Chars = ['.'|_]
        ->  Items = ['.'|_]
        ;   true
        ),
        matches(Items, Chars)
    ).

% A folder that has been found may be called ~.
as_it_stands(Name, Path) :-
    directory_file_path('./', Name, Path).

unreadable(Formal, Context) :-
    Formal = resource_error(_),
    throw(error(Formal, Context)).

% What follows a star is matched up to the next star, as early as it can be. No later place could do better.
matches([], []).
matches([Item|Items], Chars) :-
    (   Item == any(many)
    ->  once(( append(_, Later, Chars),
               up_to_star(Items, Later, Remaining, Rest)
             )),
        matches(Remaining, Rest)
    ;   Chars = [Char|Rest],
        admits(Item, Char),
        matches(Items, Rest)
    ).

up_to_star([], [], [], []).
up_to_star([Item|Items], Chars, Remaining, Rest) :-
    (   Item == any(many)
    ->  Remaining = [Item|Items],
        Rest = Chars
    ;   Chars = [Char|Later],
        admits(Item, Char),
        up_to_star(Items, Later, Remaining, Rest)
    ).

admits(any(one), _).
admits(set(Sense, Ranges), Char) :-
    (   member(Low-High, Ranges),
        Low @=< Char,
        Char @=< High
    ->  Sense == in
    ;   Sense == out
    ).
admits(Char, Char).
