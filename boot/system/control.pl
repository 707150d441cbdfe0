% Control beyond the standard's, and the goals by which the engine runs cleanup goals.
:- module(control, [
    forall/2, ignore/1, not/1, if/3, (^)/2, apply/2, abort/0, at_halt/1, with_mutex/2,
    '$clean_up'/1, '$clean_up_quietly'/1, '$halt'/1
]).

:- meta_predicate forall(0, 0), ignore(0), not(0), if(0, 0, 0), ^(?, 0), apply(:, +), with_mutex(+, 0), at_halt(0).

:- dynamic(halt_goal/1).

% forall(:Condition, :Action)
forall(Condition, Action) :-
    \+ ( call(Condition),
         \+ call(Action)
       ).

% abort
abort :-
    throw('$aborted').

% ignore(:Goal)
ignore(Goal) :-
    (   call(Goal)
    ->  true
    ;   true
    ).

% not(:Goal)
not(Goal) :-
    \+ call(Goal).

% if(:Condition, :Then, :Else): for call/N. In a body the engine runs it as the construct; see engine/if.h.
if(Condition, Then, Else) :-
    call((Condition *-> Then ; Else)).

% ^(?Variables, :Goal)
_^Goal :-
    call(Goal).

% apply(:Closure, +Arguments)
apply(Qualified, Extra) :-
    strip_module(Qualified, Module, Closure),
    must_be(callable, Closure),
    must_be(list, Extra),
    Closure =.. Own,
    append(Own, Extra, All),
    Goal =.. All,
    call(Module:Goal).

% with_mutex(+Mutex, :Goal): there is no other thread to keep out.
with_mutex(Mutex, Goal) :-
    must_be(atom, Mutex),
    once(Goal).

% '$clean_up'(+Goal)
'$clean_up'(Goal) :-
    (   call(Goal)
    ->  true
    ;   true
    ).

% '$clean_up_quietly'(+Goal): another ball is on its way, or the process is ending.
'$clean_up_quietly'(Goal) :-
    catch('$clean_up'(Goal), _, true).

% at_halt(:Goal)
at_halt(Qualified) :-
    strip_module(Qualified, _, Goal),
    must_be(callable, Goal),
    assertz(halt_goal(Qualified)),
    '$expect_halt_goals'.

% '$halt'(+Status)
'$halt'(Status) :-
    (   '$take_cleanup'(Goal)
    ->  '$clean_up_quietly'(Goal),
        '$halt'(Status)
    ;   retract(halt_goal(Goal))
    ->  catch('$clean_up'(Goal), Ball, print_message(warning, Ball)),
        '$halt'(Status)
    ;   '$exit'(Status)
    ).
