% Sound inequality of terms.

:- module(dif, [dif/2, (?=)/2, '$deciding_variables'/2]).

% dif(?Left, ?Right)
dif(Left, Right) :-
    (   unifiable(Left, Right, Unifier)
    ->  keep_apart(Unifier, Left, Right)
    ;   true
    ).

keep_apart([Equation|Others], Left, Right) :-
    (   Others == [],
        compound(Left),
        compound(Right)
    ->  Equation = (Variable = Term),
        Goal = dif(Variable, Term)
    ;   Goal = dif(Left, Right)
    ),
    '$deciding_variables'([Equation|Others], Variables),
    '$suspend'(Variables, '$dif':Goal, Goal).

% '$deciding_variables'(+Unifier, -Variables): the two sides cannot become identical unless one is bound.
'$deciding_variables'([], []).
'$deciding_variables'([Variable = Term|Equations], [Variable|Variables]) :-
    (   var(Term)
    ->  Variables = [Term|Others]
    ;   Variables = Others
    ),
    '$deciding_variables'(Equations, Others).

% ?=(@Left, @Right)
?=(Left, Right) :-
    \+ unifiable(Left, Right, [_|_]).
