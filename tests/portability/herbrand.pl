% The definition of 7.3.3, run as it stands: it tries every order of the steps of 7.3.2. agree/1
% writes the random pairs of terms on which the test that --audit uses gives another verdict.

agree(Count) :-
    forall(( between(1, Count, _), random_pair(Left, Right), \+ same_verdict(Left, Right) ),
           format('~q~n', [Left = Right])).

same_verdict(Left, Right) :-
    (   \+ \+ reaches_occurs_check([Left = Right])
    ->  '$is_sto'(Left, Right)
    ;   \+ '$is_sto'(Left, Right)
    ).

% Decomposing and dropping never hide an occurs check, and failing at a clash can always wait.
reaches_occurs_check(Equations) :-
    foldl(decompose, Equations, Solved, []),
    (   member(Variable = Term, Solved),
        \+ unify_with_occurs_check(Variable, Term)
    ->  true
    ;   select(Variable = Term, Solved, Others),
        Variable = Term,
        reaches_occurs_check(Others)
    ).

decompose(Left = Right) -->
    (   { Left == Right }
    ->  []
    ;   { var(Left) }
    ->  [Left = Right]
    ;   { var(Right) }
    ->  [Right = Left]
    ;   { Left =.. [Name|Lefts],
          Right =.. [Name|Rights],
          maplist(equation, Lefts, Rights, Equations)
        }
    ->  foldl(decompose, Equations)
    ;   []
    ).

equation(Left, Right, Left = Right).

random_pair(Left, Right) :-
    length(Variables, 4),
    length(Lefts, 3),
    length(Rights, 3),
    maplist(random_term(Variables), Lefts),
    maplist(random_term(Variables), Rights),
    Left =.. [t|Lefts],
    Right =.. [t|Rights].

random_term(Variables, Term) :-
    random_member(Shape, [variable, variable, variable, variable, a, b, f(_), g(_), h(_, _)]),
    (   Shape == variable
    ->  random_member(Term, Variables)
    ;   Shape =.. [_|Arguments],
        maplist(random_term(Variables), Arguments),
        Term = Shape
    ).
