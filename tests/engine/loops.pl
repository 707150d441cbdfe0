% Loops that must run in constant memory, and recursions that must not overflow anything.

increment([], []).
increment([X|Xs], [Y|Ys]) :-
    Y is X + 1,
    increment(Xs, Ys).

plain(0, [First|_]) :-
    !,
    write(First).
plain(N, List) :-
    increment(List, Next),
    M is N - 1,
    plain(M, Next).

guarded(N, List) :-
    (   N =:= 0
    ->  plain(0, List)
    ;   catch(increment(List, Next), _, fail),
        (   Next = [First|_],
            First > 0
        ->  M is N - 1
        ;   M = 0
        ),
        guarded(M, Next)
    ).

% Each round runs Goal, which may bind old variables, leave choices or change terms, and goes on by call/N.
round(0, _) :- !.
round(N, Goal) :-
    call(Goal, N),
    !,
    M is N - 1,
    call(round, M, Goal).

with_cleanup(N) :- setup_call_cleanup(true, member(_, [N, N]), true).
with_soft_cut(N) :- ( N > 0 *-> true ; fail ).
with_woken_goal(N) :- freeze(X, X > 0), X = N.
with_mutable(Mutable, N) :- catch(update_mutable(f(N), Mutable), _, true).
with_setarg(Term, N) :- setarg(1, Term, f(N)).
with_global(N) :- b_setval(key, f(N)).
with_late_variables(N) :- ( M is N + 1, M > 0 -> true ; fail ), \+ ( K is M - N, K > 1 ).
with_rerun_body(N) :- between(1, 3, I), M is N + I, M > N + 2.
with_unknown_name(N) :- atom_number(Name, N), catch(Name, error(existence_error(_, _), _), true).

% Nothing needs the list that these make, though frames that are gone have pointed to its head.
make_list(0, []) :- !.
make_list(N, [N|Rest]) :-
    M is N - 1,
    make_list(M, Rest).

after_a_plan(N) :- make_list(100, _), make_list(N, _).
after_a_loop(N, List) :- between(1, 40, I), I >= 40, !, make_list(N, List).
after_a_loop(N) :- after_a_loop(N, _).
dropped(N) :- make_list(N, _).

depth(0, 0) :- !.
depth(N, Depth) :-
    M is N - 1,
    depth(M, Below),
    Depth is Below + 1.

endless(X) :-
    endless(f(X)),
    write(X).

% The last goal of a round is a library predicate, whose own last goal starts the next round.
through_library(0, _) :- !.
through_library(N, Way) :-
    M is N - 1,
    by_way_of(Way, through_library(M, Way)).

by_way_of(freeze, Goal) :- freeze(now, Goal).
by_way_of(when, Goal) :- when(nonvar(now), Goal).
by_way_of(apply, Goal) :- apply(Goal, []).
by_way_of(caret, Goal) :- _^Goal.
by_way_of(lambda, Goal) :- call([]>>Goal).
