% The control constructs that SICStus Prolog also allows in a grammar body. They are non-terminals, and not part of the
% translation, so that a program can have its own of these names.

:- module(grammar_control, [once//1, if//3, (^)//2]).

:- meta_predicate(once(//, ?, ?)).
:- meta_predicate(if(//, //, //, ?, ?)).
:- meta_predicate(^(?, //, ?, ?)).

% once(:Body)//
once(Body, List, Rest) :-
    once(phrase(Body, List, Left)),
    Rest = Left.

% if(:Condition, :Then, :Else)//: like if/3, this is reached only by call/N.
if(Condition, Then, Else, List, Rest) :-
    phrase((Condition *-> Then ; Else), List, Rest).

% ?Variable ^ :Body //
_ ^ Body -->
    Body.
