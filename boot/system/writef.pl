% Formatted output in the manner of C-Prolog.

:- module(writef, [
    writef/1,
    writef/2,
    swritef/2,
    swritef/3
]).

%! writef(+Format) is det.
writef(Format) :-
    writef(Format, []).

%! writef(+Format, +Arguments) is det.
writef(Format, Arguments) :-
    '$text_atom'(Format, Atom),
    atom_chars(Atom, Chars),
    must_be(list, Arguments),
    write_chars(Chars, Arguments).

%! swritef(?Text, +Format) is semidet.
swritef(Text, Format) :-
    swritef(Text, Format, []).

%! swritef(?Text, +Format, +Arguments) is semidet.
swritef(Text, Format, Arguments) :-
    with_output_to(string(Text), writef(Format, Arguments)).

% A sequence that means nothing, or has no argument left, is output as it stands.
write_chars([], _).
write_chars([Char|Chars], Arguments) :-
    (   Char == '%',
        directive(Goal, Arguments, Unused, Chars, Rest)
    ->  call(Goal),
        write_chars(Rest, Unused)
    ;   Char == (\),
        escape(Code, Chars, Rest)
    ->  put_code(Code),
        write_chars(Rest, Arguments)
    ;   put_char(Char),
        write_chars(Chars, Arguments)
    ).

escape(0'\n) --> [n].
escape(0'\n) --> [l].
escape(0'\r) --> [r].
escape(0'\t) --> [t].
escape(0'\\) --> [\].
escape(0'%) --> ['%'].
escape(Code) -->
    digit(First),
    more_digits(2, First, Code).

directive(print(Term), [Term|Unused], Unused) --> [t].
directive(print(Term), [Term|Unused], Unused) --> [p].
directive(write(Term), [Term|Unused], Unused) --> [w].
directive(writeq(Term), [Term|Unused], Unused) --> [q].
directive(write_plainly(Term), [Term|Unused], Unused) --> [d].
directive(put(Code), [Code|Unused], Unused) --> [n].
directive(format('~s', [Text]), [Text|Unused], Unused) --> [s].
directive(write_times(Term, Count), [Term, Count|Unused], Unused) --> [r].
directive(ttyflush, Unused, Unused) --> [f].
directive(write_aligned(Term, Alignment, Width), [Term|Unused], Unused) -->
    digit(First),
    more_digits(8, First, Width),
    [Letter],
    { alignment(Letter, Alignment) }.

digit(Weight) -->
    [Char],
    { Char @>= '0', Char @=< '9', number_chars(Weight, [Char]) }.

more_digits(Most, SoFar, Number) -->
    (   { Most > 0 },
        digit(Weight)
    ->  { Fewer is Most - 1, Next is 10*SoFar + Weight },
        more_digits(Fewer, Next, Number)
    ;   { Number = SoFar }
    ).

alignment(l, '~w~t~*|').
alignment('L', '~w~t~*|').
alignment(r, '~t~w~*|').
alignment('R', '~t~w~*|').
alignment(c, centred).
alignment('C', centred).

% An odd space goes to the right, or in SWI-Prolog's style to the left.
write_aligned(Term, centred, Width) :-
    !,
    format(atom(Text), '~w', [Term]),
    atom_length(Text, Length),
    (   current_prolog_flag(format_style, swi)
    ->  Before is (Width - Length + 1) // 2
    ;   Before is (Width - Length) // 2
    ),
    tab(Before),
    write(Text),
    tab(Width - Length - max(Before, 0)).
write_aligned(Term, Alignment, Width) :-
    format(atom(Padded), Alignment, [Term, Width]),
    write(Padded).

write_plainly(Term) :-
    (   current_prolog_flag(format_style, swi)
    ->  write_canonical(Term)
    ;   display(Term)
    ).

write_times(Term, Count) :-
    forall(between(1, Count, _), write(Term)).
