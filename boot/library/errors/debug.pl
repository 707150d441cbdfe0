% Assertions, and messages that are switched on by topic.

:- module(debug, [assertion/1, debug/1, nodebug/1, debugging/1, debug/3, '$collect_assertions'/2]).

:- meta_predicate(assertion(0)).
:- meta_predicate('$collect_assertions'(0, -)).
:- meta_predicate(debug(+, +, :)).

:- dynamic(enabled/1).

% assertion(:Goal)
assertion(Goal) :-
    (   \+ catch(Goal, Ball, rethrow(Ball, Goal))
    ->  violated(fail, Goal)
    ;   true
    ).

% A ball that stops the program from outside says nothing about the assertion.
rethrow(Ball, Goal) :-
    (   memberchk(Ball, ['$aborted', time_limit_exceeded, inference_limit_exceeded])
    ->  throw(Ball)
    ;   violated(Ball, Goal)
    ).

violated(Why, Goal) :-
    (   nb_current('$failed_assertions', Earlier),
        Earlier \== none
    ->  note_violation(Why, Goal, Earlier)
    ;   throw(error(assertion_error(Why, Goal), _))
    ).

% The ball serves to learn the callers. A loop may fail one assertion very often, so only the first ten are kept.
note_violation(Why, Goal, Earlier) :-
    (   length(Earlier, 10)
    ->  true
    ;   catch(throw(error(assertion_error(Why, Goal), _)), _, '$backtrace'(Callers, _)),
        nb_setval('$failed_assertions', [failure(Why, Goal, Callers)|Earlier])
    ).

% '$collect_assertions'(:Goal, -Failures): calls Goal once. Meanwhile an assertion that does not hold succeeds, and
% adds failure(Why, Assertion, Callers) to Failures, where Why is `fail` or a ball.
'$collect_assertions'(Goal, Failures) :-
    (   nb_current('$failed_assertions', Outer)
    ->  true
    ;   Outer = none
    ),
    setup_call_cleanup(nb_setval('$failed_assertions', []),
                       ( once(Goal),
                         nb_getval('$failed_assertions', Reversed)
                       ),
                       nb_setval('$failed_assertions', Outer)),
    reverse(Reversed, Failures).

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
        catch(Module:format(atom(Text), Format, Arguments), error(Formal, _), '$raise'(Formal)),
        format(user_error, '% ~a~n', [Text])
    ).
