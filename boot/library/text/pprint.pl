% Writing a large term over several lines. A part that fits on what is left of its line is written there; any other
% gets a line for each argument or element:
%
%     np(det(the),
%        [ big,
%          black
%        ])
%
% A page is page(Stream, RightMargin, TabWidth, Step, WriteOptions), where Step is the option indent_arguments.

:- module(pprint, [print_term/2]).

% print_term(@Term, +Options)
print_term(Term, Options) :-
    must_be(list, Options),
    maplist(must_be(nonvar), Options),
    page(Options, Page),
    Page = page(Stream, _, _, _, _),
    line_position(Stream, Column),
    setting(left_margin, nonneg, Options, Column, Indent),
    setting(fullstop, boolean, Options, false, Stop),
    setting(nl, boolean, Options, false, NewLine),
    copy_term_nat(Term, Copy),
    numbervars(Copy, 0, _, [singletons(true)]),
    (   acyclic_term(Copy)
    ->  lay_out(Copy, 1200, Indent, Page)
    ;   write_term(Stream, Copy, [quoted(true), numbervars(true), cycles(true)])
    ),
    forall('$member'(true-Char, [Stop-'.', NewLine-'\n']), put_char(Stream, Char)).

page(Options, page(Stream, Margin, TabWidth, Step, WriteOptions)) :-
    current_output(Current),
    setting(output, stream, Options, Current, Stream),
    setting(right_margin, nonneg, Options, 72, Margin),
    setting(tab_width, nonneg, Options, 8, TabWidth),
    setting(indent_arguments, nonvar, Options, auto, Step),
    (   integer(Step)
    ->  must_be(nonneg, Step)
    ;   '$must_be_one_of'([auto, true, false], Step)
    ),
    setting(write_options, list, Options, [], Given),
    exclude(is_given(Given), [quoted(true), numbervars(true), portray(true)], Defaults),
    append(Defaults, Given, WriteOptions).

setting(Name, Type, Options, Default, Value) :-
    Option =.. [Name, Value],
    '$given_option'(Option, Options, Default),
    must_be(Type, Value).

is_given(Given, Default) :-
    same_functor(Default, Option),
    memberchk(Option, Given).

% lay_out(+Term, +Priority, +Indent, +Page): further lines of Term start at the column Indent, or right of it.
lay_out(Term, Priority, Indent, Page) :-
    Page = page(Stream, Margin, _, Step, _),
    (   (   \+ compound(Term)
        ;   Term = '$VAR'(_)
        ;   Step == false
        )
    ->  text_of(Term, Priority, Page, Text),
        write(Stream, Text)
    ;   Room is Margin - Indent,
        has_fewer_parts(Term, Room, _),
        text_of(Term, Priority, Page, Text),
        atom_length(Text, Length),
        Length < Room
    ->  write(Stream, Text)
    ;   break_up(Term, Priority, Indent, Page)
    ).

% Each compound takes a column at least. So a large term is not written out at every level just to be measured.
has_fewer_parts(Term, Room, Left) :-
    (   compound(Term),
        Term \= '$VAR'(_)
    ->  Room > 0,
        Rest is Room - 1,
        Term =.. [_|Arguments],
        foldl(has_fewer_parts, Arguments, Rest, Left)
    ;   Left = Room
    ).

text_of(Term, Priority, page(_, _, _, _, Options), Text) :-
    mapsubterms(anonymous(Blank), Term, Shown),
    with_output_to(atom(Text), write_term(Shown, [priority(Priority), variable_names(['_' = Blank])|Options])).

anonymous(Blank, '$VAR'(Name), Blank) :-
    Name == '_'.

break_up([First|Rest], _, Indent, Page) :-
    !,
    Inner is Indent + 2,
    put_text('[ ', Page),
    lay_out(First, 999, Inner, Page),
    elements(Rest, Indent, Page).
break_up((First, Second), _, Indent, Page) :-
    !,
    Inner is Indent + 2,
    comma_list((First, Second), Goals),
    put_text('( ', Page),
    one_to_a_line(Goals, Inner, Page),
    new_line(Indent, Page),
    put_text(')', Page).
break_up(Term, Priority, Indent, Page) :-
    operation(Term, Own, Parts),
    !,
    (   Own > Priority
    ->  Inner is Indent + 1,
        put_text('(', Page),
        operands(Parts, Inner, Page),
        put_text(')', Page)
    ;   operands(Parts, Indent, Page)
    ).
break_up(Term, _, Indent, Page) :-
    Term =.. [Name|Arguments],
    text_of(Name, 1200, Page, Text),
    put_text(Text, Page),
    put_text('(', Page),
    Page = page(_, _, _, Step, _),
    (   integer(Step)
    ->  Inner is Indent + Step
    ;   atom_length(Text, Length),
        Inner is Indent + Length + 1
    ),
    one_to_a_line(Arguments, Inner, Page),
    put_text(')', Page).

elements(List, Indent, Page) :-
    Inner is Indent + 2,
    (   List == []
    ->  new_line(Indent, Page),
        put_text(']', Page)
    ;   List = [Next|Rest]
    ->  next_line(Inner, Page, Next),
        elements(Rest, Indent, Page)
    ;   new_line(Indent, Page),
        put_text('| ', Page),
        lay_out(List, 999, Inner, Page),
        elements([], Indent, Page)
    ).

one_to_a_line([First|Others], Indent, Page) :-
    lay_out(First, 999, Indent, Page),
    maplist(next_line(Indent, Page), Others).

next_line(Indent, Page, Term) :-
    put_text(',', Page),
    new_line(Indent, Page),
    lay_out(Term, 999, Indent, Page).

% operation(+Term, -Priority, -Parts): Term is written with an operator, and each operand has a priority.
operation(Term, Priority, prefix(Name, Operand-Below)) :-
    Term =.. [Name, Operand],
    user:current_op(Priority, Specifier, Name),
    memberchk(Specifier-Less, [fx-1, fy-0]),
    Below is Priority - Less.
operation(Term, Priority, infix(Left-LeftPriority, Name, Right-RightPriority)) :-
    Term =.. [Name, Left, Right],
    user:current_op(Priority, Specifier, Name),
    memberchk(Specifier-(LeftLess-RightLess), [xfx-(1-1), xfy-(1-0), yfx-(0-1)]),
    LeftPriority is Priority - LeftLess,
    RightPriority is Priority - RightLess.

operands(prefix(Name, Operand-Priority), Indent, Page) :-
    format(atom(Text), '~q ', [Name]),
    put_text(Text, Page),
    atom_length(Text, Length),
    Inner is Indent + Length,
    lay_out(Operand, Priority, Inner, Page).
operands(infix(Left-LeftPriority, Name, Right-RightPriority), Indent, Page) :-
    Page = page(Stream, _, _, _, _),
    lay_out(Left, LeftPriority, Indent, Page),
    format(Stream, ' ~q ', [Name]),
    lay_out(Right, RightPriority, Indent, Page).

put_text(Text, page(Stream, _, _, _, _)) :-
    write(Stream, Text).

new_line(Indent, page(Stream, _, TabWidth, _, _)) :-
    (   TabWidth > 0
    ->  Tabs is Indent // TabWidth
    ;   Tabs = 0
    ),
    Spaces is Indent - Tabs * TabWidth,
    format(Stream, '~n~*c~*c', [Tabs, 0'\t, Spaces, 0'\x20\]).
