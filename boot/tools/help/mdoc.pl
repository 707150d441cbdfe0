% The part of mdoc(7) that the entries of the reference use, written as plain text.

:- module(mdoc, ['$mdoc_show'/1, '$mdoc_arguments'/2, '$mdoc_first_sentence'/2, '$show_tagged'/4]).

width(79).
indent(4).

% '$mdoc_show'(+Text)
'$mdoc_show'(Text) :-
    atomic_list_concat(Lines, '\n', Text),
    indent(Indent),
    blocks(Lines, Indent).

blocks([], _).
blocks([Line|Lines], Indent) :-
    (   request(Line, Name, Arguments),
        block(Name, Arguments, Indent, Indent1, Lines, Rest)
    ->  blocks(Rest, Indent1)
    ;   paragraph([Line|Lines], prose, Text, Rest),
        '$show_tagged'(0, '', Indent, Text),
        blocks(Rest, Indent)
    ).

% block(+Name, +Arguments, +Indent0, -Indent, +Lines0, -Lines)
block('Pp', _, Indent, Indent) -->
    { nl }.
block('Dl', Arguments, Indent, Indent) -->
    { joined(Arguments, Text),
      verbatim(Indent, Text)
    }.
block('Bl', _, Outer, Inner) -->
    { Inner is Outer + 6 }.
block('El', _, Inner, Outer) -->
    { Outer is Inner - 6 }.
block('It', Arguments, Indent, Indent, Lines, Rest) :-
    joined(Arguments, Tag),
    paragraph(Lines, prose, Text, Rest),
    TagIndent is Indent - 6,
    '$show_tagged'(TagIndent, Tag, Indent, Text).
block('Bd', _, Indent, Indent, Lines, Rest) :-
    once(append(Display, ['.Ed'|Rest], Lines)),
    forall(member(Line, Display), (plain(Line, Text), verbatim(Indent, Text))).

is_block(Name) :-
    memberchk(Name, ['Pp', 'Dl', 'Bl', 'El', 'It', 'Bd']).

verbatim(Indent, Text) :-
    (   Text == ''
    ->  nl
    ;   Deeper is Indent + 2,
        format('~*c~a~n', [Deeper, 0'\x20\, Text])
    ).

% paragraph(+Lines, +Extent, -Text, -Rest): Extent is prose for all up to the next block, or sentence.
paragraph(Lines, Extent, Text, Rest) :-
    pieces(Lines, Extent, Pieces, Rest),
    exclude(==(''), Pieces, Filled),
    atomic_list_concat(Filled, ' ', Text).

pieces([], _, [], []).
pieces([Line|Lines], Extent, Pieces, Rest) :-
    (   running_text(Line, Piece)
    ->  Pieces = [Piece|Others],
        (   Extent == sentence,
            sub_atom(Piece, _, 1, 0, '.')
        ->  Others = [],
            Rest = Lines
        ;   pieces(Lines, Extent, Others, Rest)
        )
    ;   Pieces = [],
        Rest = [Line|Lines]
    ).

running_text(Line, Text) :-
    (   sub_atom(Line, 0, _, _, '.\\"')
    ->  Text = ''
    ;   request(Line, Name, Arguments)
    ->  \+ is_block(Name),
        joined([word(Name)|Arguments], Text)
    ;   plain(Line, Text)
    ).

% '$mdoc_first_sentence'(+Text, -Sentence)
'$mdoc_first_sentence'(Text, Sentence) :-
    atomic_list_concat(Lines, '\n', Text),
    (   append(_, [Line|Others], Lines),
        \+ sub_atom(Line, 0, _, _, '.Dl'),
        running_text(Line, _)
    ->  paragraph([Line|Others], sentence, Sentence, _)
    ;   Sentence = ''
    ).

% '$mdoc_arguments'(+Line, -Text): Line is what follows the name of a request.
'$mdoc_arguments'(Line, Text) :-
    arguments(Line, Arguments),
    joined(Arguments, Text).

request(Line, Name, Arguments) :-
    atom_concat('.', Rest, Line),
    arguments(Rest, [word(Name)|Arguments]).

arguments(Line, Arguments) :-
    atom_codes(Line, Codes),
    once(phrase(arguments(Arguments), Codes)).

arguments(Arguments) -->
    " ",
    !,
    arguments(Arguments).
arguments([]) -->
    eos,
    !.
arguments([quoted(Text)|Arguments]) -->
    "\"",
    !,
    quoted(Codes),
    { atom_codes(Text, Codes) },
    arguments(Arguments).
arguments([word(Text)|Arguments]) -->
    word(Codes),
    { atom_codes(Text, Codes) },
    arguments(Arguments).

quoted(Codes) -->
    (   "\"\""
    ->  { Codes = [0'"|Rest] },
        quoted(Rest)
    ;   [Code],
        { Code =\= 0'" }
    ->  { Codes = [Code|Rest] },
        quoted(Rest)
    ;   { Codes = [] },
        (   "\""
        ->  []
        ;   []
        )
    ).

word(Codes) -->
    (   [0'\\, Code]
    ->  { Codes = [0'\\, Code|Rest] },
        word(Rest)
    ;   [Code],
        { Code =\= 0'\x20\ }
    ->  { Codes = [Code|Rest] },
        word(Rest)
    ;   { Codes = [] }
    ).

% joined(+Arguments, -Text): the arguments of a request, with the macros among them applied.
joined(Arguments, Text) :-
    spaced(Arguments, '', Parts, []),
    atomic_list_concat(Parts, Text).

spaced([], _) -->
    [].
spaced([word('Xr'), word(Page), word(Section)|Arguments], Gap) -->
    !,
    { plain(Page, Name) },
    [Gap, Name, '(', Section, ')'],
    spaced(Arguments, ' ').
spaced([word('Ns')|Arguments], _) -->
    !,
    spaced(Arguments, '').
spaced([word('Fl'), word(Flag)|Arguments], Gap) -->
    !,
    [Gap, -],
    spaced([quoted(Flag)|Arguments], '').
spaced([word(Macro)|Arguments], Gap) -->
    { memberchk(Macro, ['Ar', 'Cm', 'Dv', 'Em', 'Ev', 'Ic', 'Li', 'Nm', 'No', 'Pa', 'Ql', 'Sx', 'Sy']) },
    !,
    spaced(Arguments, Gap).
spaced([word(Closer)|Arguments], _) -->
    { memberchk(Closer, ['.', ',', ;, :, ')', ']', ?, !]) },
    !,
    [Closer],
    spaced(Arguments, ' ').
spaced([word(Opener)|Arguments], Gap) -->
    { memberchk(Opener, ['(', '[']) },
    !,
    [Gap, Opener],
    spaced(Arguments, '').
spaced([Argument|Arguments], Gap) -->
    { arg(1, Argument, Escaped),
      plain(Escaped, Text)
    },
    [Gap, Text],
    spaced(Arguments, ' ').

% plain(+Escaped, -Text)
plain(Escaped, Text) :-
    (   sub_atom(Escaped, _, _, _, \)
    ->  atom_codes(Escaped, Codes),
        unescaped(Codes, Plain),
        atom_codes(Text, Plain)
    ;   Text = Escaped
    ).

unescaped([], []).
unescaped([Code|Codes], Plain) :-
    (   Code =:= 0'\\,
        escape(Meaning, Codes, Rest)
    ->  append(Meaning, Others, Plain),
        unescaped(Rest, Others)
    ;   Plain = [Code|Others],
        unescaped(Codes, Others)
    ).

escape("\\") --> "e".
escape("") --> "&".
escape("-") --> "-".
escape(" ") --> " ".
escape(" ") --> "~".
escape("\"") --> "(dq".
escape("'") --> "(aq".
escape("`") --> "(ga".
escape("^") --> "(ha".
escape("~") --> "(ti".
escape("|") --> "(ba".
escape("\\") --> "(rs".
escape("--") --> "(em".
escape("-") --> "(en".
escape([Code]) --> "[u", xinteger(Code), "]".

% '$show_tagged'(+TagIndent, +Tag, +Indent, +Text): fills Text, beside Tag if that leaves room, else below it.
'$show_tagged'(TagIndent, Tag, Indent, Text) :-
    atom_length(Tag, Length),
    End is TagIndent + Length,
    format('~*c~a', [TagIndent, 0'\x20\, Tag]),
    atomic_list_concat(Parts, ' ', Text),
    exclude(==(''), Parts, Words),
    (   Words = [First|Others]
    ->  (   End + 2 =< Indent
        ->  start_line(First, End, Indent, Column)
        ;   nl,
            start_line(First, 0, Indent, Column)
        ),
        foldl(fill(Indent), Others, Column, _),
        nl
    ;   Tag == ''
    ->  true
    ;   nl
    ).

start_line(Word, Column0, Indent, Column) :-
    Gap is Indent - Column0,
    format('~*c~a', [Gap, 0'\x20\, Word]),
    atom_length(Word, Length),
    Column is Indent + Length.

fill(Indent, Word, Column0, Column) :-
    atom_length(Word, Length),
    width(Width),
    (   Column0 + 1 + Length =< Width
    ->  Next is Column0 + 1,
        start_line(Word, Column0, Next, Column)
    ;   nl,
        start_line(Word, 0, Indent, Column)
    ).
