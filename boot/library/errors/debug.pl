% Assertions, and messages that are switched on by topic.

:- module(debug, [assertion/1, debug/1, nodebug/1, debugging/1, debug/3]).

:- meta_predicate(assertion(0)).
:- meta_predicate(debug(+, +, :)).

:- dynamic(enabled/1).

% assertion(:Goal)
assertion(Goal) :-
    (   \+ catch(Goal, Ball, rethrow(Ball, Goal))
    ->  throw(error(assertion_error(fail, Goal), _))
    ;   true
    ).

% A ball that stops the program from outside says nothing about the assertion.
rethrow(Ball, Goal) :-
    (   memberchk(Ball, ['$aborted', time_limit_exceeded, inference_limit_exceeded])
    ->  throw(Ball)
    ;   throw(error(assertion_error(Ball, Goal), _))
    ).

% debug(+Topic)
debug(Topic) :-
    nodebug(Topic),
    assertz(enabled(Topic)).

% nodebug(?Topic)
nodebug(Topic) :-
    retractall(enabled(Topic)).

% debugging(?Topic)
debugging(Topic) :-
    enabled(Topic).

% debug(+Topic, +Format, :Arguments)
debug(Topic, Format, Qualified) :-
    (   \+ enabled(Topic)
    ->  true
    ;   strip_module(Qualified, Module, Arguments),
        Module:format(atom(Text), Format, Arguments),
        format(user_error, '% ~a~n', [Text])
    ).
