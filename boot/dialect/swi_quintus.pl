% Functions of arithmetic as predicates, which SWI-Prolog loads unasked from its library for Quintus Prolog. They are
% kept to the dialect: elsewhere a call of sqrt/2 is a beginner's mistake, and gets its explanation.

:- module(swi_quintus,
          [ sign/2, floor/2, ceiling/2, round/2, sqrt/2, pow/3, log/2, log10/2,
            sin/2, cos/2, tan/2, asin/2, acos/2, atan/2, atan2/3
          ]).

% sign(+X, -Value)
sign(X, Value) :-
    evaluate(sign(X), Value).

% floor(+X, -Value)
floor(X, Value) :-
    evaluate(floor(X), Value).

% ceiling(+X, -Value)
ceiling(X, Value) :-
    evaluate(ceiling(X), Value).

% round(+X, -Value)
round(X, Value) :-
    evaluate(round(X), Value).

% sqrt(+X, -Value)
sqrt(X, Value) :-
    evaluate(sqrt(X), Value).

% pow(+X, +Y, -Value)
pow(X, Y, Value) :-
    evaluate(X ** Y, Value).

% log(+X, -Value)
log(X, Value) :-
    evaluate(log(X), Value).

% log10(+X, -Value)
log10(X, Value) :-
    evaluate(log10(X), Value).

% sin(+X, -Value)
sin(X, Value) :-
    evaluate(sin(X), Value).

% cos(+X, -Value)
cos(X, Value) :-
    evaluate(cos(X), Value).

% tan(+X, -Value)
tan(X, Value) :-
    evaluate(tan(X), Value).

% asin(+X, -Value)
asin(X, Value) :-
    evaluate(asin(X), Value).

% acos(+X, -Value)
acos(X, Value) :-
    evaluate(acos(X), Value).

% atan(+X, -Value)
atan(X, Value) :-
    evaluate(atan(X), Value).

% atan2(+X, +Y, -Value)
atan2(X, Y, Value) :-
    evaluate(atan2(X, Y), Value).

% The program's arithmetic, which is the dialect's.
evaluate(Expression, Value) :-
    user:(Value is Expression).
