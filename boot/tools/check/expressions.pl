% What evaluating an expression (7.9) would meet: errors, extensions, and values that the standard
% leaves open.
%
% The walk gives each subexpression a value: a number, or where that is not known its type, which is
% integer, float or number. It never evaluates an extension, which might have an effect.

:- module(expressions,
          [ '$expression_notes'//3,
            '$is_plain_arithmetic'/1,
            '$is_wide_integer'/1
          ]).

% '$expression_notes'(+Expression, +Layout, +Unbound)//: notes as for '$goal_notes'/4. What only
% --audit reports is wrapped in open(_).
'$expression_notes'(Expression, Layout, Unbound) -->
    (   { acyclic_term(Expression) }
    ->  value(Expression, Layout, Unbound, _)
    ;   []
    ).

% '$is_wide_integer'(@Term): an integer that does not fit in 64 bits.
'$is_wide_integer'(Term) :-
    integer(Term),
    (   Term > 0x7fffffffffffffff
    ->  true
    ;   Term < -0x8000000000000000
    ).

% '$is_plain_arithmetic'(+Goal): a quick test that clears most arithmetic, so that it needs no walk.
'$is_plain_arithmetic'(_ is X) :-
    is_plain(X, 4, _).
'$is_plain_arithmetic'(Comparison) :-
    comparison(Comparison, X, Y),
    is_plain(X, 4, _),
    is_plain(Y, 4, _).

comparison(X =:= Y, X, Y).
comparison(X =\= Y, X, Y).
comparison(X < Y, X, Y).
comparison(X =< Y, X, Y).
comparison(X > Y, X, Y).
comparison(X >= Y, X, Y).

is_plain(Term, Depth, Value) :-
    (   integer(Term)
    ->  Value = Term
    ;   Depth > 0,
        compound(Term),
        plain_operation(Term, X, Y, Operation, A, B),
        Less is Depth - 1,
        is_plain(X, Less, A),
        is_plain(Y, Less, B),
        A >= 0,
        B > 0,
        Value is Operation
    ),
    \+ '$is_wide_integer'(Value).

plain_operation(X + Y, X, Y, A + B, A, B).
plain_operation(X - Y, X, Y, A - B, A, B).
plain_operation(X * Y, X, Y, A * B, A, B).
plain_operation(X // Y, X, Y, A // B, A, B).
plain_operation(X mod Y, X, Y, A mod B, A, B).
plain_operation(X /\ Y, X, Y, A /\ B, A, B).

value(Term, Layout, Unbound, number) -->
    { var(Term) },
    !,
    (   { '$known_unbound'(Term, Unbound) }
    ->  [Layout-error(instantiation_error)]
    ;   []
    ).
value(Number, Layout, _, Number) -->
    { number(Number) },
    !,
    width(Number, Layout).
value(Term, Layout, Unbound, Value) -->
    { '$standard_evaluable'(Term, OperandType, ResultType) },
    !,
    { Term =.. [Name|Operands] },
    operands(Operands, 1, OperandType, Layout, Unbound, Values),
    { Operation =.. [Name|Values] },
    result(Operation, Values, ResultType, Layout, Value).
value(String, _, _, integer) -->
    { string(String) },
    !.
value([_|_], Layout, _, number) -->
    !,
    [Layout-evaluable('.'/2)].
value(Term, Layout, Unbound, number) -->
    { functor(Term, Name, Arity) },
    (   { is_extension(Name, Arity) }
    ->  [Layout-evaluable(Name/Arity)],
        { Term =.. [_|Operands] },
        operands(Operands, 1, number, Layout, Unbound, _)
    ;   [Layout-error(type_error(evaluable, Name/Arity))]
    ).

is_extension(Name, Arity) :-
    functor(Head, Name, Arity),
    current_arithmetic_function(Head).

operands([], _, _, _, _, []) -->
    [].
operands([Operand|Operands], Index, Type, Layout, Unbound, [Value|Values]) -->
    { '$argument_layout'(Index, Layout, Inner) },
    value(Operand, Inner, Unbound, Found),
    (   { conflicts(Type, Found) }
    ->  { culprit(Found, Culprit) },
        [Inner-error(type_error(Type, Culprit))],
        { Value = Type }
    ;   { Value = Found }
    ),
    { Next is Index + 1 },
    operands(Operands, Next, Type, Layout, Unbound, Values).

conflicts(integer, Value) :-
    ( float(Value) ; Value == float ).
conflicts(float, Value) :-
    ( integer(Value) ; Value == integer ).

culprit(Value, Culprit) :-
    (   number(Value)
    ->  Culprit = Value
    ;   true
    ).

result(Operation, _, Type, Layout, Type) -->
    { is_vast(Operation) },
    !,
    [Layout-open(wide_integer)].
result(Operation, Values, Type, Layout, Value) -->
    { maplist(number, Values) },
    !,
    { catch(Result is Operation, error(Error, _), true) },
    (   { var(Error) }
    ->  { Value = Result },
        width(Value, Layout),
        (   { left_open(Operation, Value, Finding) }
        ->  [Layout-open(Finding)]
        ;   []
        )
    ;   { Value = Type },
        (   { is_limit(Error) }
        ->  []
        ;   [Layout-error(Error)]
        )
    ).
result(Operation, _, Type, Layout, Type) -->
    (   { Operation =.. [Name, _, Divisor],
          memberchk(Name, [/, //, rem, mod, div]),
          is_zero(Divisor)
        }
    ->  [Layout-error(evaluation_error(zero_divisor))]
    ;   []
    ).

is_zero(Value) :-
    number(Value),
    Value =:= 0.

% Another processor may have more room.
is_limit(resource_error(_)).
is_limit(evaluation_error(float_overflow)).

% A result that is certainly wide, and might take long to compute.
is_vast(Base ^ Exponent) :-
    integer(Base),
    integer(Exponent),
    abs(Base) > 1,
    Exponent > 10000.
is_vast(Base ** Exponent) :-
    current_prolog_flag(prefer_integers, true),
    is_vast(Base ^ Exponent).
is_vast(Integer << Count) :-
    integer(Integer),
    integer(Count),
    Integer =\= 0,
    Count > 10000.

width(Value, Layout) -->
    (   { '$is_wide_integer'(Value) }
    ->  [Layout-open(wide_integer)]
    ;   []
    ).

% left_open(+Operation, +Value, -Finding)
left_open(X // Y, _, rounding(X // Y)) :-
    X // Y =\= X div Y.
left_open(X rem Y, _, rounding(X rem Y)) :-
    X // Y =\= X div Y.
left_open(Operation, _, negative_bits(Operation)) :-
    bit_operands(Operation, X, Y),
    min(X, Y) < 0.
left_open(\ X, _, complement(\ X)).
left_open(X >> Count, _, long_shift(X >> Count)) :-
    Count > 64.
left_open(X << Count, _, long_shift(X << Count)) :-
    Count > 64,
    X =:= 0.
left_open(max(X, Y), _, mixed_types(max(X, Y))) :-
    differ_in_type(X, Y).
left_open(min(X, Y), _, mixed_types(min(X, Y))) :-
    differ_in_type(X, Y).
left_open(Operation, Value, underflow(Operation)) :-
    float(Value),
    abs(Value) < 2.2250738585072014e-308,
    (   Value =\= 0
    ->  true
    ;   is_never_zero(Operation)
    ).

bit_operands(X >> Y, X, Y).
bit_operands(X << Y, X, Y).
bit_operands(X /\ Y, X, Y).
bit_operands(X \/ Y, X, Y).
bit_operands(xor(X, Y), X, Y).

differ_in_type(X, Y) :-
    (   integer(X)
    ->  float(Y)
    ;   integer(Y)
    ).

is_never_zero(X * Y) :-
    X =\= 0,
    Y =\= 0.
is_never_zero(X / _) :-
    X =\= 0.
is_never_zero(X ** _) :-
    X =\= 0.
is_never_zero(X ^ _) :-
    X =\= 0.
is_never_zero(exp(_)).
