% Wording: a term of a text that is no clause, and what to write instead. boot/loader/mistakes.pl finds the mistake.

:- module(mistake_messages,
          [ '$clause_error_message'//3,
            '$mistake_advice'/2,
            '$rule_advice'/1
          ]).

% '$clause_error_message'(+Formal, @Clause, +Mistake)//: Mistake may be none.
'$clause_error_message'(_, _, split_neck) -->
    !,
    ['This is not a rule, because there is a space between : and -.'-[]],
    advice(split_neck).
'$clause_error_message'(permission_error(modify, static_procedure, PI), _, Mistake) -->
    !,
    (   { PI == (',')/2 }
    ->  ['This clause would define the control construct (\',\')/2, which cannot be changed.'-[]]
    ;   ['This clause would define ~q, a built-in of the standard, which cannot be changed.'-[PI]]
    ),
    (   { Mistake == none }
    ->  [nl, 'Give your predicate another name.'-[]]
    ;   { PI \== (',')/2,
          Mistake = early_full_stop(Where)
        }
    ->  advice(goal_after(Where))
    ;   advice(Mistake)
    ).
'$clause_error_message'(Formal, Clause, Mistake) -->
    ['This is not a clause: '-[], term(Clause)],
    (   { Mistake \== none }
    ->  advice(Mistake)
    ;   { Formal == instantiation_error,
          head(Clause, Head),
          var(Head)
        }
    ->  [nl, 'Its head is a variable. The name of a predicate starts with a small letter.'-[]]
    ;   { Formal = type_error(callable, Culprit),
          is_string_goal(Culprit)
        }
    ->  [nl, 'A string cannot be a head or a goal.'-[]]
    ;   { Formal = type_error(callable, _) }
    ->  [nl, 'A number cannot be a head or a goal.'-[]]
    ;   [nl],
        '$message'(error(Formal, _))
    ).

head(Clause, Head) :-
    (   nonvar(Clause),
        ( Clause = (Inner :- _) ; Clause = (Inner --> _) )
    ->  Head = Inner
    ;   Head = Clause
    ).

advice(Mistake) -->
    { '$mistake_advice'(Mistake, Sentences) },
    foldl(line, Sentences).

line(Sentence) -->
    [nl, '~a'-[Sentence]].

% '$rule_advice'(-Sentence): for whatever was typed in the place of :-.
'$rule_advice'('A rule is written Head :- Body.').

% '$mistake_advice'(+Mistake, -Sentences)
'$mistake_advice'(split_neck, ['Write :- as one symbol.']).
'$mistake_advice'(wrong_neck, [Rule]) :-
    '$rule_advice'(Rule).
'$mistake_advice'(arrow, [Rule, 'The conclusion comes first. A grammar rule is written Head --> Body.']) :-
    '$rule_advice'(Rule).
'$mistake_advice'(function, [Rule, Result]) :-
    '$rule_advice'(Rule),
    Result = 'A predicate returns no value. Give it an argument for the result, as in next(X, Y) :- Y is X + 1.'.
'$mistake_advice'(missing_neck, ['If it is meant as a directive, put :- before it.']).
'$mistake_advice'(several_heads, ['A rule has only one head. Write a clause for each, and end it with a full stop.']).
'$mistake_advice'(joined_facts, ['A comma does not join facts. End each with a full stop.']).
'$mistake_advice'(joined_clauses(Line), [Sentence]) :-
    format(atom(Sentence), 'The comma at the end of line ~d joins two clauses. End each with a full stop.', [Line]).
'$mistake_advice'(comma_for_neck(Line), [Sentence, Rule]) :-
    format(atom(Sentence), 'Line ~d ends in a comma. If it is a fact, end it with a full stop.', [Line]),
    '$rule_advice'(Rule).
'$mistake_advice'(alternatives, ['A fact cannot say "or". If both hold, end each with a full stop.']).
'$mistake_advice'(negation, ['A clause says what is true. Leave out what is false, and ask with \\+ Goal.']).
'$mistake_advice'(early_full_stop(Where), [Sentence]) :-
    (   Where == this_line
    ->  Sentence = 'The likely cause is a full stop typed for a comma earlier on this line.'
    ;   about_line('The likely cause is a full stop typed for a comma at the end of ~a.', Where, Sentence)
    ).
'$mistake_advice'(full_stop_for_neck(Where), [Sentence]) :-
    about_line('If it is meant as the body of a rule, ~a must end in :- and not in a full stop.', Where, Sentence).
'$mistake_advice'(goal_after(Where), [Sentence]) :-
    (   Where == this_line
    ->  Sentence = 'If it is meant as a goal, the full stop before it should be a comma.'
    ;   about_line('If it is meant as a goal, ~a may end in a full stop that should be a comma.', Where, Sentence)
    ).
'$mistake_advice'(stray_goal, ['A goal belongs in the body of a rule, or after :- to run while the file is loaded.']).
'$mistake_advice'(either(Likely, Other), [First, Second]) :-
    '$mistake_advice'(Likely, [First]),
    '$mistake_advice'(Other, [Second]).

about_line(Format, Where, Sentence) :-
    (   Where = line(Number)
    ->  format(atom(Line), 'line ~d', [Number])
    ;   Line = 'the line before'
    ),
    format(atom(Sentence), Format, [Line]).

is_string_goal(Body) :-
    (   string(Body)
    ->  true
    ;   nonvar(Body),
        member(Body, [(Left, Right), (Left ; Right), (Left -> Right), (Left :- Right)]),
        ( is_string_goal(Left) ; is_string_goal(Right) )
    ).
