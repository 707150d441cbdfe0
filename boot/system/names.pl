% Names for people to read: of variables that have none, and those near a mistyped one.

:- module(names,
          [ '$name_variables'/3,
            '$near_names'/3
          ]).

% '$name_variables'(@Term, +Given, -Names): Name = Variable for each variable of Term. The first name that Given
% has for it is kept; the others become _A, _B, ..., leaving out the names in Given.
'$name_variables'(Term, Given, Names) :-
    term_variables(Term, Variables),
    copy_term_nat(Variables-Given, Marks-Copies),
    mark_given(Copies),
    name_each(Variables, Marks, Given, 0, Names).

mark_given([]).
mark_given([Name = Value|Given]) :-
    (   var(Value)
    ->  Value = Name
    ;   true
    ),
    mark_given(Given).

name_each([], [], _, _, []).
name_each([Variable|Variables], [Name|Marks], Given, Count, [Name = Variable|Names]) :-
    (   var(Name)
    ->  unused_name(Count, Given, Name, Next)
    ;   Next = Count
    ),
    name_each(Variables, Marks, Given, Next, Names).

unused_name(Count, Given, Name, Next) :-
    Letter is 0'A + Count mod 26,
    Round is Count // 26,
    (   Round =:= 0
    ->  Digits = []
    ;   number_codes(Round, Digits)
    ),
    atom_codes(Candidate, [0'_, Letter|Digits]),
    Following is Count + 1,
    (   '$member'(Candidate = _, Given)
    ->  unused_name(Following, Given, Name, Next)
    ;   Name = Candidate,
        Next = Following
    ).

% '$near_names'(+Typed, +Candidates, -Nearest): those atoms that the fewest slips turn into Typed, if that is few
% for its length. A slip adds, drops or changes a character or swaps two; case and underscores do not count.
'$near_names'(Typed, Candidates, Nearest) :-
    essence(Typed, Wanted),
    length(Wanted, Length),
    Most is min(2, (Length + 1) // 4),
    findall(Name-Chars, ( '$member'(Name, Candidates), Name \== Typed, essence(Name, Chars) ), Pairs),
    (   between(0, Most, Slips),
        setof(Name, Chars^( '$member'(Name-Chars, Pairs), within(Wanted, Chars, Slips) ), Found)
    ->  Nearest = Found
    ;   Nearest = []
    ).

essence(Name, Chars) :-
    downcase_atom(Name, Lower),
    atom_chars(Lower, All),
    exclude(==('_'), All, Chars).

within([], [], _) :-
    !.
within([Char|Left], [Char|Right], Slips) :-
    !,
    within(Left, Right, Slips).
within(Left, Right, Slips) :-
    Slips > 0,
    Fewer is Slips - 1,
    slip(Left, Right, LeftRest, RightRest),
    within(LeftRest, RightRest, Fewer),
    !.

slip([_|Left], Right, Left, Right).
slip(Left, [_|Right], Left, Right).
slip([_|Left], [_|Right], Left, Right).
slip([First, Second|Left], [Second, First|Right], Left, Right).
