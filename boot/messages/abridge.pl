% Cutting a term down to what a message has room for.
%
% The write option max_depth/1 is not enough. It leaves a number with a million digits as it is, and likewise a long
% atom, a term with a million arguments, or one that branches at every level.

:- module(abridge,
          [ '$abridged'/5,
            '$abridged_atom'/2
          ]).

% '$abridged'(@Term, +MaxDepth, -Short, -Depth, -Names): Short stands for Term if it is written with max_depth(Depth)
% and variable_names(Names). Nothing is lost of a term that is small.
'$abridged'(Term, MaxDepth, Short, Depth, Names) :-
    between(0, MaxDepth, Less),
    Depth is MaxDepth - Less,
    member(Style, [style(200, 20), style(40, 8)]),
    fit(Term, Depth, Style, Short, 600-Names, _-[]),
    !.

% '$abridged_atom'(+Atom, -Short): without its middle, if it is long.
'$abridged_atom'(Atom, Short) :-
    short_atom(Atom, 400, Short).

% fit(@Term, +Depth, +Style, -Short, +Before, -After): fails if Short would take too many characters. Style is
% style(LongestAtom, MostArguments). Before and After are Room-Names.
fit(Term, Depth, Style, Short, Before, After) :-
    Style = style(Longest, Most),
    (   Depth =:= 0
    ->  stub(Term, Short),
        take_room(3, Before, After)
    ;   var(Term)
    ->  Short = Term,
        take_room(2, Before, After)
    ;   atom(Term)
    ->  fit_atom(Term, Longest, Short, Before, After)
    ;   string(Term)
    ->  fit_string(Term, Longest, Short, Before, After)
    ;   number(Term)
    ->  fit_number(Term, Short, Before, After)
    ;   functor(Term, Name, Arity),
        fit_atom(Name, Longest, ShortName, Before, Named),
        findall(Index, ( between(1, Most, Index), Index =< Arity ), Indexes),
        Deeper is Depth - 1,
        foldl(fit_argument(Term, Deeper, Style), Indexes, Arguments, Named, After),
        (   Arity > Most
        ->  append(Arguments, ['...'], Shown)
        ;   Shown = Arguments
        ),
        Short =.. [ShortName|Shown]
    ).

fit_argument(Term, Depth, Style, Index, Short, Before, After) :-
    arg(Index, Term, Argument),
    fit(Argument, Depth, Style, Short, Before, After).

% At this depth the writer shows only whether a list ends, and how.
stub(Term, Short) :-
    (   Term == []
    ->  Short = []
    ;   subsumes_term([_|_], Term)
    ->  Short = [[]]
    ;   Short = '...'
    ).

take_room(Length, Room-Names, Left-Names) :-
    Left is Room - Length - 1,
    Left >= 0.

fit_atom(Atom, Longest, Short, Before, After) :-
    short_atom(Atom, Longest, Short),
    atom_length(Short, Length),
    take_room(Length, Before, After).

short_atom(Atom, Longest, Short) :-
    (   sub_atom(Atom, Longest, 1, _, _)
    ->  Kept is Longest // 4,
        sub_atom(Atom, 0, Kept, _, Start),
        sub_atom(Atom, _, Kept, 0, End),
        atomic_list_concat([Start, '...', End], Short)
    ;   Short = Atom
    ).

% A variable stands in for a long string, as for a long number below.
fit_string(String, Longest, Short, Room-Names, After) :-
    format(atom(Whole), '~q', [String]),
    short_atom(Whole, Longest, Text),
    (   Text == Whole
    ->  Short = String,
        Rest = Names
    ;   Names = [Text = Short|Rest]
    ),
    atom_length(Text, Length),
    take_room(Length, Room-Rest, After).

% No term is written as 12...89, so a variable stands in that has this for its name.
fit_number(Number, Short, Room-Names, After) :-
    (   integer(Number),
        abs(Number) >= 10 ^ 60
    ->  integer_summary(Number, Text),
        Names = [Text = Short|Rest]
    ;   atomic_list_concat([Number], Text),
        Short = Number,
        Rest = Names
    ),
    atom_length(Text, Length),
    take_room(Length, Room-Rest, After).

% The digits in the middle are never worked out. The first ones are not either, if that would take seconds.
integer_summary(Integer, Text) :-
    Size is abs(Integer),
    Last is Size mod 10 ^ 10,
    Dropped is truncate(msb(Size) * log10(2)) - 12,
    (   Integer < 0
    ->  Sign = (-)
    ;   Sign = ''
    ),
    (   Dropped < 5000000
    ->  Leading is Size // 10 ^ Dropped,
        atomic_list_concat([Leading], Digits),
        atom_length(Digits, Length),
        sub_atom(Digits, 0, 10, _, First),
        Count is Dropped + Length,
        About = ''
    ;   First = '',
        Count is Dropped + 13,
        About = 'about '
    ),
    Padded is 10 ^ 10 + Last,
    atomic_list_concat([Padded], Ending),
    sub_atom(Ending, 1, 10, _, End),
    format(atom(Text), '~a~a...~a<~a~d digits>', [Sign, First, End, About, Count]).
