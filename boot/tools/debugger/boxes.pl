% The procedure box: how control enters and leaves one invocation.
%
% A box keeps one landmark on the execution stack, entry(Box), by which backtracking comes to its Fail port. If it
% exits with a choice left it keeps a second, exit(Box), for its Redo port; otherwise it removes all its states.
% A jump cuts back to a landmark and fails into it.

:- module(debugger_boxes,
          [ '$debug_goal'/2,
            '$coroutine_port'/2,
            '$further_solution'/1,
            '$jump_target'/3
          ]).

% '$debug_goal'(+Goal, +Site): the hook of the traced mode, which src/engine/hook.h describes.
'$debug_goal'(Goal, Site) :-
    '$current_box'(Parent),
    (   is_unseen(Goal, Parent)
    ->  '$run_goal'(Goal)
    ;   '$new_box'(Goal, Site, Parent, Box),
        enter(call, Box)
    ).

% A call that a block declaration will suspend shows only its Block port.
is_unseen(Module:Goal, Parent) :-
    (   nb_current('$traceable', false)
    ->  true
    ;   (   '$watched'(Goal, _)
        ;   '$debugger_mode'(trace)
        )
    ->  (   is_never_shown(Goal, Module)
        ;   '$awaited'(Module:Goal, _)
        )
    ;   '$debugger_mode'(debug),
        '$is_too_deep'(Parent),
        \+ '$defined'(user:error_exception(_))
    ->  true
    ;   is_never_shown(Goal, Module)
    ).

is_never_shown(Goal, Module) :-
    functor(Goal, Name, Arity),
    (   is_control(Name, Arity, Goal)
    ->  '$home'(Module, Name/Arity, Home),
        '$is_system_module'(Home)
    ;   is_arithmetic(Name, Arity)
    ->  '$options'(Options),
        memberchk(optimise(_), Options)
    ;   sub_atom(Name, 0, _, _, '$do_')
    ).

is_control(call, Arity, _) :-
    Arity > 0.
is_control('$run_loop', 2, _).
is_control('$loop_bound', 2, _).
is_control(halt, _, _).
is_control(trace, 0, _).
is_control(debug, 0, _).
is_control(zip, 0, _).
is_control(notrace, 0, _).
is_control(nodebug, 0, _).
is_control(nozip, 0, _).
is_control(tracing, 0, _).
is_control(debugging, 0, _).
is_control(leash, 1, _).
is_control(visible, 1, _).
is_control(spy, _, _).
is_control(nospy, 1, _).
is_control(nospyall, 0, _).
is_control(add_breakpoint, 2, _).
is_control(remove_breakpoints, 1, _).
is_control(disable_breakpoints, 1, _).
is_control(enable_breakpoints, 1, _).
is_control(current_breakpoint, 5, _).
is_control(execution_state, _, _).
is_control(set_prolog_flag, 2, Goal) :-
    is_about_debugging(Goal).
is_control(current_prolog_flag, 2, Goal) :-
    is_about_debugging(Goal).

is_arithmetic(is, 2).
is_arithmetic(=:=, 2).
is_arithmetic(=\=, 2).
is_arithmetic(<, 2).
is_arithmetic(=<, 2).
is_arithmetic(>, 2).
is_arithmetic(>=, 2).

is_about_debugging(Goal) :-
    arg(1, Goal, Flag),
    (   Flag == debug
    ;   Flag == debugging
    ).

% ---- The way in

% enter(+Way, +Box): Way is call, fail, raise(Ball) or a command that replaces the goal.
enter(Way, Box) :-
    '$choice'(Base),
    '$landmark'(entry(Box), Turn),
    (   Turn == first
    ->  pass(Way, Box, Base)
    ;   take_jump(Next)
    ->  enter(Next, Box)
    ;   Way \== fail,
        enter(fail, Box)
    ).

pass(call, Box, Base) :-
    '$box_invocation'(Box, Invocation),
    '$set_last_invocation'(Invocation),
    '$port'(call, Box, Command),
    pass(Command, Box, Base).
pass(fail, Box, _) :-
    cross(fail, Box),
    fail.
pass(raise(Ball), Box, _) :-
    escape(Ball, Box).
pass(proceed, Box, Base) :-
    '$box_goal'(Box, Goal),
    (   '$port_is'(visible, unify)
    ->  run('$run_goal'(Goal, '$debugger_boxes':cross(unify, Box)), Box, Base)
    ;   run('$run_goal'(Goal), Box, Base)
    ).
pass(proceed(Old, New), Box, Base) :-
    run(replace(Box, Old, New), Box, Base).
pass(flit, Box, Base) :-
    give_up(Box, Base),
    '$box_goal'(Box, Goal),
    '$run_goal'(Goal).
pass(flit(Old, New), Box, Base) :-
    give_up(Box, Base),
    replace(Box, Old, New).
pass(jump(Choice, Way), _, _) :-
    jump(Choice, Way).

give_up(Box, Base) :-
    '$box_invocation'(Box, Invocation),
    Last is Invocation - 1,
    '$set_last_invocation'(Last),
    '$cut_to'(Base).

replace(Box, Old, New) :-
    '$box_goal'(Box, _:Goal),
    strip_module(Old, _, Goal),
    call(New).

run(Goal, Box, Base) :-
    '$set_current_box'(Box),
    '$choice'(Choice),
    catch(Goal, Ball, escape(Ball, Box)),
    '$determinism'(Choice, IsDeterministic),
    (   IsDeterministic == true
    ->  leave(exit, det, Box),
        '$cut_to'(Base)
    ;   leave(exit, nondet, Box)
    ).

% ---- The ways out

% leave(+Way, +Determinacy, +Box): Way is exit or redo.
leave(Way, Determinacy, Box) :-
    '$landmark'(exit(Box), Turn),
    (   Turn == again
    ->  (   take_jump(Next)
        ->  true
        ;   Way == exit,
            Next = redo
        ),
        leave(Next, Determinacy, Box)
    ;   Way == exit
    ->  cross(exit(Determinacy), Box),
        '$box_parent'(Box, Parent),
        '$set_current_box'(Parent)
    ;   cross(redo, Box),
        fail
    ).

escape(Ball, Box) :-
    (   Ball == '$aborted'
    ->  true
    ;   cross(exception(Ball), Box)
    ),
    '$rethrow'(Ball).

% Any port but Call.
cross(Port, Box) :-
    '$port'(Port, Box, Command),
    divert(Command, Port, Box).

divert(proceed, _, _) :-
    !.
divert(flit, _, _) :-
    !.
divert(jump(Choice, Way), _, _) :-
    !,
    jump(Choice, Way).
divert(raise(Ball), Port, _) :-
    memberchk(Port, [exception(_), block, unblock]),
    !,
    throw(Ball).
divert(Command, _, Box) :-
    '$box_invocation'(Box, Invocation),
    (   '$jump_target'(retry(Invocation), Choice, _)
    ->  jump(Choice, Command)
    ;   true
    ).

% '$further_solution'(+Goal): a built-in has succeeded again. If it was called before the debugger was on, it has no
% box. It gets an Exit port all the same if no goal has been shown since its last solution.
'$further_solution'(Goal) :-
    '$current_box'(Parent),
    (   '$debugger_mode'(trace),
        \+ nb_current('$traceable', false),
        \+ is_box_of(Goal, Parent),
        '$new_box'(Goal, none, Parent, Box),
        '$box_invocation'(Box, Invocation),
        flag('$debugger_solution', Before, Invocation),
        Before =:= Invocation
    ->  cross(exit(nondet), Box)
    ;   true
    ).

is_box_of(_:Goal, Box) :-
    '$box_goal'(Box, _:Boxed),
    Boxed == Goal.

% ---- Jumps

% '$jump_target'(+Command, -Choice, -Way): fails if the backtrace has no such port. The Call or Fail port of an
% invocation that is gone is replaced by that of the latest before it.
'$jump_target'(Command, Choice, Way) :-
    destination(Command, Invocation, Way),
    '$level_landmarks'(now, Landmarks),
    '$member'(Choice-Landmark, Landmarks),
    (   memberchk(Way, [call, fail])
    ->  Landmark = entry(Box),
        '$box_invocation'(Box, Found),
        Found =< Invocation
    ;   Landmark = exit(Box),
        '$box_invocation'(Box, Invocation)
    ),
    !.

destination(retry(Invocation), Invocation, call).
destination(fail(Invocation), Invocation, fail).
destination(reexit(Invocation), Invocation, exit).
destination(redo(Invocation), Invocation, redo).

% The cut may run cleanup goals, whose own boxes must not take the jump.
jump(Choice, Way) :-
    b_setval('$traceable', false),
    '$cut_to'(Choice),
    nb_setval('$debugger_jump', Way),
    fail.

take_jump(Way) :-
    nb_current('$debugger_jump', Way),
    nb_delete('$debugger_jump').

% ---- Coroutines

% '$coroutine_port'(+Event, +Goal): Event is block(Variables) or unblock, whose ports belong to no invocation; or
% wait(Variables), which has no port.
'$coroutine_port'(Event, Goal) :-
    (   nb_current('$traceable', false)
    ->  true
    ;   Event = wait(Variables)
    ->  '$note_blocked'(Variables)
    ;   (   Event = block(Variables)
        ->  '$note_blocked'(Variables),
            Port = block
        ;   Port = unblock
        ),
        '$current_box'(Parent),
        strip_module(Goal, Module, Plain),
        (   callable(Plain)
        ->  '$coroutine_box'(Module:Plain, Parent, Box),
            cross(Port, Box)
        ;   true
        )
    ).
