% Enumerating and listing integers.

:- module(between, [between/3, gen_nat/1, gen_int/1, repeat/1, numlist/2, numlist/5]).

% gen_nat(?Natural)
gen_nat(Natural) :-
    between(0, inf, Natural).

% gen_int(?Integer)
gen_int(Integer) :-
    (   var(Integer)
    ->  between(1, inf, Count),
        Integer is Count // 2 * (1 - 2 * (Count mod 2))
    ;   must_be(integer, Integer)
    ).

% repeat(+Times)
repeat(Times) :-
    must_be(integer, Times),
    between(1, Times, _).

% numlist(?High, ?Integers)
numlist(High, Integers) :-
    numlist(1, 1, High, High, Integers).

% numlist(?Low, ?Step, ?High, ?Length, ?Integers)
numlist(Low, Step, High, Length, Integers) :-
    include(nonvar, [Low, Step, High], Known),
    must_be(list(integer), Known),
    (   var(Length),
        Known = [_, _, _],
        Step =\= 0
    ->  Length is (High - Low) // Step + 1,
        Length > 0
    ;   true
    ),
    length(Integers, Length),
    Integers = [Low|_],
    last(Integers, High),
    known_points(Integers, 0, Points),
    line_through(Points, Low, Step),
    progression(Integers, Low, Step).

known_points([], _, []).
known_points([X|Xs], Index, Points) :-
    (   var(X)
    ->  Points = Others
    ;   must_be(integer, X),
        Points = [Index-X|Others]
    ),
    Next is Index + 1,
    known_points(Xs, Next, Others).

line_through(Points, Low, Step) :-
    (   Points = [Index-X|_],
        nonvar(Step)
    ->  Low is X - Index * Step
    ;   Points = [Index-X, Later-Y|_]
    ->  Step is (Y - X) // (Later - Index),
        line_through(Points, Low, Step)
    ;   instantiation_error(Low-Step)
    ).

progression([], _, _).
progression([X|Xs], X, Step) :-
    Next is X + Step,
    progression(Xs, Next, Step).
