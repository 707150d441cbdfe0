% Showing lists of character codes as text, wherever portray/1 is asked.

:- module(portray_text, [portray_text/1, '$portray_text'/1]).

% portray_text(+Boolean): the clause stays once it is there, and a value of flag/3 switches it on and off.
portray_text(Boolean) :-
    must_be(boolean, Boolean),
    set_flag('$portray_text', Boolean),
    (   '$source_clause'(user, portray/1, _, '$portray_text'(_), _)
    ->  true
    ;   multifile(user:portray/1),
        '$add_clause'(user, (portray(Term) :- '$portray_text'(Term)), none)
    ).

% '$portray_text'(@Term): writes a list of at least three codes of ASCII text in back quotes, and fails for any other.
'$portray_text'(Term) :-
    get_flag('$portray_text', true),
    '$skip_list'(Length, Term, Tail),
    Length >= 3,
    (   var(Tail)
    ;   Tail == []
    ),
    length(Codes, Length),
    append(Codes, _, Term),
    maplist(is_text_code, Codes),
    !,
    abridged(Codes, Length, Shown),
    put_char('`'),
    maplist(put_escaped, Shown),
    (   var(Tail)
    ->  format('|~w', [Tail])
    ;   true
    ),
    put_char('`').

is_text_code(Code) :-
    integer(Code),
    (   between(0x20, 0x7E, Code)
    ;   escape(Code, _)
    ).

abridged(Codes, Length, Shown) :-
    (   Length > 30
    ->  length(Start, 25),
        length(End, 5),
        append(Start, _, Codes),
        once(append(_, End, Codes)),
        append([Start, "...", End], Shown)
    ;   Shown = Codes
    ).

put_escaped(Code) :-
    (   escape(Code, Letter)
    ->  format('\\~a', [Letter])
    ;   put_code(Code)
    ).

escape(0'\n, n).
escape(0'\r, r).
escape(0'\t, t).
escape(0'\`, '`').
