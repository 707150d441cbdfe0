% The parts of an expression that are not linear: their residual goals, and their place in a reified comparison.
%
% There a function without a value makes the comparison false, and must not fail. So it gets arguments that it always
% accepts, and a condition under which those are the real ones:
%
%     X // Y #= 3 #<==> B    becomes    Y #= 0 #<==> U,  (U #= 0 #/\ X // (Y + U) #= 3) #<==> B

:- module(fd_expressions, ['$fd_reify_with_parts'/2]).

% '$fd_reify_with_parts'(+Comparison, ?Truth): as '$fd_reify'/2, when a side is not linear.
'$fd_reify_with_parts'(Comparison, Truth) :-
    (   Truth == 1
    ->  call(Comparison)
    ;   Comparison =.. [Relation, Left, Right],
        (   acyclic_term(Comparison)
        ->  linear(Left - Right, Difference, Conditions, [])
        ;   representation_error(term)
        ),
        Linear =.. [Relation, Difference, 0],
        foldl(add_condition, Conditions, Linear, Formula),
        Formula #<==> Truth
    ).

add_condition(Condition, Formula, Formula #/\ Condition).

% linear(+Expression, -Linear)// lists the conditions under which Expression has a value, which is that of Linear.
linear(Expression, Linear) -->
    { '$fd_split'(Expression, Linear, Parts) },
    foldl(part, Parts).

part(Value-Part) -->
    { Part =.. [Function|Arguments] },
    (   { Function == (*),
          Arguments = [Factor, Same],
          Factor == Same
        }
    ->  operand(Factor, X),
        { Value #= X * X }
    ;   foldl(operand, Arguments, Operands),
        { Simple =.. [Function|Operands] },
        total(Simple, Total),
        { Value #= Total }
    ).

operand(Expression, Operand) -->
    linear(Expression, Linear),
    { Operand #= Linear }.

% total(+Function, -Total)//: Total always has a value. Under the conditions, Function has the same.
total(X // Y, X // Divisor) --> !, divisor(Y, Divisor).
total(X div Y, X div Divisor) --> !, divisor(Y, Divisor).
total(X mod Y, X mod Divisor) --> !, divisor(Y, Divisor).
total(X rem Y, X rem Divisor) --> !, divisor(Y, Divisor).
total(rdiv(X, Y), X // Divisor) --> !, divisor(Y, Divisor), [X mod Divisor #= 0].
total(msb(X), msb(Positive)) --> !, at_least(1, X, Positive).
total(lsb(X), lsb(Positive)) --> !, at_least(1, X, Positive).
total(popcount(X), popcount(Natural)) --> !, at_least(0, X, Natural).
total(X ^ Y, X ^ Exponent) --> !, exponent(X, Y, Exponent).
total(Function, Function) --> [].

divisor(Y, Divisor) -->
    { Y #= 0 #<==> IsZero },
    (   { IsZero == 0 }
    ->  { Divisor = Y }
    ;   { Divisor #= Y + IsZero },
        [#\ IsZero]
    ).

at_least(Least, X, Raised) -->
    { Raised #= max(X, Least) },
    (   { Raised == X }
    ->  []
    ;   [X #>= Least]
    ).

exponent(X, Y, Exponent) -->
    (   { fd_inf(Y, Least),
          Least \== inf,
          Least >= 0
        }
    ->  { Exponent = Y }
    ;   { Y #>= 0 #\/ X in -1 \/ 1 #<==> IsWhole,
          Exponent #= abs(Y) * IsWhole
        },
        [IsWhole]
    ).

% ---- Residual goals

wording(distance_differs(X, Y, Distance)) -->
    [abs(X - Y) #\= Distance].
wording(distance_at_least(X, Y, Distance)) -->
    [abs(X - Y) #>= Distance].
wording(compared(Order, X, Y)) -->
    (   { var(Order) }
    ->  [zcompare(Order, X, Y)]
    ;   []
    ).
wording(Constraint) -->
    { Constraint =.. [Function|Operands],
      append(Arguments, [Result], Operands),
      Expression =.. [Function|Arguments]
    },
    (   { memberchk(Function, [*, ^, //, div, mod, rem, <<, >>]) }
    ->  [Expression #= Result]
    ;   [Result #= Expression]
    ).
