% Which clauses a load has lost through errors, so that a call of an unknown procedure can point to the error.
%
% A text with a syntax error is no term, so its heads are looked for among its tokens. There may be several, since
% a missing full stop takes the next clause with it.

:- module(load_rejected,
          [ '$note_rejected'/3,
            '$forget_rejected'/1,
            '$rejected'/5,
            '$skipped_parts'/2
          ]).

:- dynamic(rejected/6).

% '$note_rejected'(+Parts, +Cause, +Place): the text being loaded has lost these parts. Each is clause(Name/Arity) or
% declaration(Name/Arity), and Arity is unbound if it is not known. Cause is syntax_error, error, missing_neck
% or left_out(Feature).
'$note_rejected'(Parts, Cause, Place) :-
    (   '$loading'(Source, Module)
    ->  sort(Parts, Distinct),
        forall(( '$member'(Part, Distinct), arg(1, Part, Name/_) ),
               assertz(rejected(Name, Part, Module, Source, Cause, Place)))
    ;   true
    ).

% '$forget_rejected'(+Source)
'$forget_rejected'(Source) :-
    retractall(rejected(_, _, _, Source, _, _)).

% '$rejected'(+Module, +PI, -Part, -Cause, -Place): a lost part that a call of PI in Module may have been meant for.
'$rejected'(Module, Name/Arity, Part, Cause, Place) :-
    rejected(Name, Part, Home, _, Cause, Place),
    \+ \+ arg(1, Part, Name/Arity),
    (   '$member'(Home, [Module, user])
    ->  true
    ;   '$property'(Module, Name/Arity, imported_from(Home))
    ).

% '$skipped_parts'(+Error, -Parts): the parts in the text of the syntax error that was raised last.
'$skipped_parts'(Error, Parts) :-
    (   Error = error(_, syntax_error(_, position(_, Line, Column, _), _, _, _)),
        '$rejected_tokens'(Line, Column, Tokens),
        Tokens = [token(_, _, Margin)|_]
    ->  scan(Tokens, token(end, 0, 0), head, text(Margin, Line-Column), Parts, [])
    ;   Parts = []
    ).

% scan(+Tokens, +Previous, +Within, +Text)//: Within is head until a neck has been passed, and then body or declaration.
scan([], _, _, _) -->
    [].
scan([Token|Tokens], Previous, Within, Text) -->
    (   { part([Token|Tokens], Previous, Within, Text, Part) }
    ->  [Part]
    ;   []
    ),
    { within(Previous, Token, Within, Next) },
    scan(Tokens, Token, Next, Text).

within(token(Before, _, _), token(Kind, _, _), Within, Next) :-
    (   Kind == end
    ->  Next = head
    ;   neck(Kind, _)
    ->  Next = body
    ;   Before-Kind == name(:-)-name(dynamic)
    ->  Next = declaration
    ;   Next = Within
    ).

% neck(?Kind, -AddedArguments)
neck(name(:-), 0).
neck(name(-->), 2).

part([token(name(Name), _, _), token(name(/), _, _), token(number(Arity), _, _)|_], _, declaration, _, Part) :-
    !,
    Part = declaration(Name/Arity).
part(Tokens, token(Before, Line, _), Within, text(Margin, Error), clause(PI)) :-
    Tokens = [token(_, FirstLine, Column)|_],
    (   '$member'(Before, [end, name('.')])
    ->  head(Tokens, Error, PI, _)
    ;   FirstLine > Line,
        Column =< Margin,
        (   \+ continues(Before)
        ;   Before-Within == comma-head
        )
    ->  head(Tokens, Error, PI, _)
    ;   (   FirstLine > Line
        ;   Before-Within == comma-body
        ),
        \+ '$member'(Before, [open, open_ct]),
        head(Tokens, Error, PI, [token(After, _, _)|_]),
        neck(After, _)
    ).

% After this token the clause goes on.
continues(Kind) :-
    (   Kind = name(Name)
    ->  current_op(_, _, Name)
    ;   '$member'(Kind, [comma, open, open_ct])
    ).

% head(+Tokens, +Error, -PI, -Rest): the number of arguments is not trusted if the error lies among them.
head([token(name(_), _, _), token(name(:), _, _)|Tokens], Error, PI, Rest) :-
    Tokens = [token(name(_), _, _), token(open_ct, _, _)|_],
    !,
    head(Tokens, Error, PI, Rest).
head([_, token(name(Name), _, _), Operand|Rest], _, Name/2, Rest) :-
    Operand \= token(open_ct, _, _),
    current_op(Priority, Specifier, Name),
    Priority < 1000,
    atom_length(Specifier, 3),
    is_word(Name),
    \+ '$is_standard'(Name/2),
    !.
head([token(Kind, Line, Column)|Tokens], Error, Name/Arity, Rest) :-
    head_name(Kind, Tokens, Name),
    (   Tokens = [token(open_ct, _, _)|Inner]
    ->  arguments(Inner, 1, 1, Count, Last, Rest)
    ;   Rest = Tokens,
        Last = Line-Column,
        (   Tokens = [token(open, _, _)|_]
        ->  true
        ;   Count = 0
        )
    ),
    (   (   var(Count)
        ;   Error @> Line-Column,
            Error @=< Last
        )
    ->  true
    ;   Rest = [token(After, _, _)|_],
        neck(After, Added)
    ->  Arity is Count + Added
    ;   Arity = Count
    ).

% Father(tom, bob) is meant for father/2.
head_name(name(Name), _, Name) :-
    is_word(Name).
head_name(variable(Written), [token(open_ct, _, _)|_], Name) :-
    sub_atom(Written, 0, 1, _, Capital),
    atom_concat(Capital, Rest, Written),
    downcase_atom(Capital, Small),
    atom_concat(Small, Rest, Name).

is_word(Name) :-
    sub_atom(Name, 0, 1, _, First),
    char_type(First, alpha).

% arguments(+Tokens, +Depth, +Seen, -Count, -Last, -Rest): Count stays unbound if the bracket is not seen to close.
arguments([], _, _, _, _, []).
arguments([token(Kind, Line, Column)|Tokens], Depth, Seen, Count, Last, Rest) :-
    (   Kind-Depth == close-1
    ->  Count = Seen,
        Last = Line-Column,
        Rest = Tokens
    ;   Kind-Depth == comma-1
    ->  More is Seen + 1,
        arguments(Tokens, Depth, More, Count, Last, Rest)
    ;   ( Kind == end ; Depth > 20 )
    ->  Rest = []
    ;   '$member'(Kind-Change, [open-1, open_ct-1, close-(-1)])
    ->  Deeper is Depth + Change,
        arguments(Tokens, Deeper, Seen, Count, Last, Rest)
    ;   arguments(Tokens, Depth, Seen, Count, Last, Rest)
    ).
