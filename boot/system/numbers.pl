% Asking what kind of number one has, and taking it apart.

:- module(numbers,
          [ rational/1, rational/3, float_class/2, float_parts/4, bounded_number/3, abs/2,
            arithmetic_expression_value/2
          ]).

:- meta_predicate(arithmetic_expression_value(:, ?)).

% rational(@Term)
rational(Term) :-
    integer(Term).

% rational(@Term, -Numerator, -Denominator)
rational(Term, Numerator, Denominator) :-
    integer(Term),
    Numerator/Denominator = Term/1.

% float_class(+Float, -Class)
float_class(Float, Class) :-
    must_be(float, Float),
    current_prolog_flag(float_min, Least),
    current_prolog_flag(float_max, Most),
    (   Float =\= Float
    ->  Class = nan
    ;   Float =:= 0
    ->  Class = zero
    ;   abs(Float) < Least
    ->  Class = subnormal
    ;   abs(Float) > Most
    ->  Class = infinite
    ;   Class = normal
    ).

% float_parts(+Number, -Mantissa, -Base, -Exponent)
float_parts(Number, Mantissa, 2, Exponent) :-
    (   integer(Number)
    ->  Float is float(Number)
    ;   must_be(float, Number),
        Float = Number
    ),
    (   float_class(Float, Class),
        memberchk(Class, [infinite, nan])
    ->  Scaled-Power = Float-0
    ;   scaled(Float, 0, Scaled, Power)
    ),
    Mantissa-Exponent = Scaled-Power.

scaled(Float, Power0, Scaled, Power) :-
    (   abs(Float) >= 1
    ->  Next is Float / 2,
        Power1 is Power0 + 1,
        scaled(Next, Power1, Scaled, Power)
    ;   abs(Float) < 0.5,
        Float =\= 0
    ->  Next is Float * 2,
        Power1 is Power0 - 1,
        scaled(Next, Power1, Scaled, Power)
    ;   Scaled-Power = Float-Power0
    ).

% bounded_number(?Low, ?High, +Number)
bounded_number(Low, High, Number) :-
    (   var(Low),
        var(High)
    ->  must_be(number, Number),
        neighbours(Number, Low, High)
    ;   maplist(must_be(number), [Low, High, Number]),
        Low < Number,
        Number < High
    ).

neighbours(Number, Low, High) :-
    (   integer(Number)
    ->  Low is Number - 1,
        High is Number + 1
    ;   current_prolog_flag(float_max, Most),
        abs(Number) < Most,
        Low is nexttoward(Number, -Most),
        High is nexttoward(Number, Most)
    ).

% abs(+Expression, -Magnitude)
abs(Expression, Magnitude) :-
    Magnitude is abs(Expression).

% arithmetic_expression_value(:Expression, -Value)
arithmetic_expression_value(Qualified, Value) :-
    strip_module(Qualified, Module, Expression),
    (   '$function'(_, _, _)
    ->  call(Module:(Value is Expression))
    ;   Value is Expression
    ).
