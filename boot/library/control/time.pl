% Limits on the time and the inferences that a goal may take.
:- module(time, [call_with_time_limit/2, call_with_inference_limit/3]).

:- meta_predicate call_with_time_limit(+, 0), call_with_inference_limit(0, +, -).

% The times at which the calls now running are due, the innermost first. None is later than the next.
:- dynamic deadline/1.

% call_with_time_limit(+Seconds, :Goal)
call_with_time_limit(Seconds, Goal) :-
    must_be(number, Seconds),
    (   Seconds > 0
    ->  setup_call_cleanup(push_deadline(Seconds), timed(Goal), pop_deadline)
    ;   throw(time_limit_exceeded)
    ).

timed(Goal) :-
    set_alarm,
    call(Goal),
    alarm_is_heard,
    !.

% An alarm that came during the goal's last built-in is heard at the next call.
alarm_is_heard.

push_deadline(Seconds) :-
    '$monotonic_seconds'(Now),
    Own is Now + min(Seconds, 100000000),
    (   deadline(Outer)
    ->  Due is min(Own, Outer)
    ;   Due = Own
    ),
    asserta(deadline(Due)).

pop_deadline :-
    '$set_alarm'(0.0),
    once(retract(deadline(_))),
    set_alarm.

% A deadline that has passed gets a moment more, so that its ball is not thrown within a cleanup goal.
set_alarm :-
    (   deadline(Due)
    ->  '$monotonic_seconds'(Now),
        Seconds is max(Due - Now, 0.001),
        '$set_alarm'(Seconds)
    ;   true
    ).

% call_with_inference_limit(:Goal, +Limit, -Result)
call_with_inference_limit(Goal, Limit, Result) :-
    must_be(nonneg, Limit),
    '$inference_limit'(_, Outer),
    catch(caught(Goal, Limit, Outer, Outcome, Ball), inference_limit_exceeded, '$set_inference_limit'(Outer)),
    (   Outcome == true
    ->  Result = true
    ;   Outcome == !
    ->  !,
        Result = !
    ;   nonvar(Ball),
        Ball \== inference_limit_exceeded
    ->  throw(Ball)
    ;   Result = inference_limit_exceeded
    ).

% The call that ends the count after a ball can itself pass the limit, so the caller has a second catch.
% If the outer limit has passed too, the next call throws again.
caught(Goal, Limit, Outer, Outcome, Ball) :-
    catch(limited(Goal, Limit, Outer, Outcome), Ball, '$set_inference_limit'(Outer)).

% Each solution may take Limit inferences.
limited(Goal, Limit, Outer, Outcome) :-
    (   '$choice'(Choice),
        start_counting(Limit, Outer),
        call(Goal),
        '$set_inference_limit'(Outer),
        '$determinism'(Choice, Deterministic),
        outcome(Deterministic, Limit, Outer, Outcome)
    ;   '$set_inference_limit'(Outer),
        fail
    ).

outcome(true, _, _, !).
outcome(false, _, _, true).
outcome(false, Limit, Outer, _) :-
    start_counting(Limit, Outer),
    fail.

% The two calls that start the goal, and the one that ends the count, are not the goal's own.
start_counting(Limit, Outer) :-
    '$inference_limit'(Now, _),
    Own is Now + Limit + 3,
    (   Outer > 0
    ->  Due is min(Own, Outer)
    ;   Due = Own
    ),
    '$set_inference_limit'(Due).
