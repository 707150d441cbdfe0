% Constraints that a program defines itself, by clauses for clpfd:run_propagator/2.
%
% Names such as kill/1 are too common to export. boot/loader/constraint_library.pl imports them into module clpfd
% alone.

:- module(fd_custom, []).

% make_propagator(@Term, -Propagator): Term is what run_propagator/2 will get.
make_propagator(Term, Propagator) :-
    '$fd_make_propagator'(Term, Propagator).

% init_propagator(@X, +Propagator)
init_propagator(X, Propagator) :-
    '$fd_watch'(X, Propagator).

% trigger_once(+Propagator)
trigger_once(Propagator) :-
    '$fd_trigger'(Propagator).

% kill(+State): State is the variable whose binding finishes a constraint.
kill(dead).

% The solver hands a run over as if a variable with this attribute had been bound to State.
attr_unify_hook(Term, State) :-
    (   var(State)
    ->  clpfd:run_propagator(Term, State)
    ;   true
    ).

% The term is a goal that posts the constraint again, if the program has named the two alike.
wording(propagator(Term)) -->
    [user:Term].
