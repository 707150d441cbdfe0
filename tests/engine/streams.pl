% Each run/2 makes and uses a list of N elements, and needs only a few of them at any time.

from(N, L) :- freeze(L, (L = [N|T], M is N + 1, from(M, T))).
from_when(N, L) :- when(nonvar(L), (L = [N|T], M is N + 1, from_when(M, T))).

:- block from_block(?, -).
from_block(N, [N|T]) :- M is N + 1, from_block(M, T).

skip(0, _) :- !.
skip(N, [_|T]) :- M is N - 1, skip(M, T).

id(_).
build(0, []) :- !.
build(N, [N|T]) :- M is N - 1, build(M, T).

sum_freeze(L, S0, S) :- freeze(L, ( L = [X|T] -> S1 is S0 + X, sum_freeze(T, S1, S) ; S = S0 )).
sum_when(L, S0, S) :- when(nonvar(L), ( L = [X|T] -> S1 is S0 + X, sum_when(T, S1, S) ; S = S0 )).

:- block sum_block(-, ?, ?).
sum_block([], S, S).
sum_block([X|T], S0, S) :- S1 is S0 + X, sum_block(T, S1, S).

double(In, Out) :- freeze(Out, ( In = [X|Xs], Y is 2 * X, Out = [Y|Ys], double(Xs, Ys) )).

queue(0, _) :- !.
queue(N, [_|Front]-[N|Back]) :- M is N - 1, queue(M, Front-Back).

pairs(0, _) :- !.
pairs(N, _-Tail) :- Pair = Tail-New, Tail = [N|New], M is N - 1, pairs(M, Pair).

tokens(0) --> !.
tokens(N) --> [_], { M is N - 1 }, tokens(M).

is_sum(N, S) :- S =:= N * (N + 1) // 2.

run(freeze, N) :- from(0, L), skip(N, L).
run(when, N) :- from_when(0, L), skip(N, L).
run(block, N) :- from_block(0, L), skip(N, L).
run(pipeline, N) :- from(0, L), double(L, D), skip(N, D).
run(freeze_consumer, N) :- sum_freeze(L, 0, S), build(N, L), is_sum(N, S).
run(when_consumer, N) :- sum_when(L, 0, S), build(N, L), is_sum(N, S).
run(block_consumer, N) :- sum_block(L, 0, S), build(N, L), is_sum(N, S).
run(last_call, N) :- id(L), build(N, L).
run(earlier_call, N) :- id(L), build(N, L), id(N).
run(argument, N) :- id(L), passes_on(N, L).
run(queue, N) :- queue(N, [a,b|T]-T), id(N).
run(pairs, N) :- pairs(N, _-_), id(N).
run(condition, N) :- from(0, L), ( skip(N, L) -> true ; id(N) ).
run(plain_condition, N) :- id(L), ( build(N, L) -> true ; id(N) ).
run(under_a_choice, N) :- member(_, [1, 2]), from(0, L), skip(N, L), !.
run(after_a_cut, N) :- id(L), once(member(_, [L, L])), build(N, L), id(N).
run(catch, N) :- catch(( from(0, L), skip(N, L) ), _, fail).
run(once, N) :- once(( id(L), build(N, L), R = done )), R == done.
run(call, N) :- Goal = ( id(L), build(N, L), R = done ), call(Goal), R == done.
run(negation, N) :- from(0, L), \+ \+ skip(N, L).
run(findall, N) :- findall(x, ( from(0, L), skip(N, L) ), [x]).
run(forall, N) :- forall(from(0, L), skip(N, L)).
run(ignore, N) :- ignore(( id(L), build(N, L) )).
run(cleanup, N) :- setup_call_cleanup(true, ( from(0, L), skip(N, L) ), true).
run(nth0, N) :- from(0, L), nth0(N, L, X), X == N.
run(member, N) :- from(0, L), member(X, L), X >= N, !.
run(memberchk, N) :- from(0, L), memberchk(N, L).
run(phrase, N) :- from(0, L), phrase(tokens(N), L, _).

passes_on(N, L) :- build(N, L), id(N).

% survivors: terms that only a choice, a catch or an old value on the trail still leads to.
survivors :-
    numlist(1, 3, Kept),
    ( churn, fail ; Kept == [1, 2, 3] ),
    catch(( churn, throw(ball) ), ball, Kept == [1, 2, 3]),
    findall(N-Late, ( member(N, Kept), Late = f(N), churn ), [1-f(1), 2-f(2), 3-f(3)]),
    second_clause(f(Kept), Found),
    Found == [1, 2, 3],
    only_by_old_values(Kept).

second_clause(_, _) :- churn, fail.
second_clause(f(List), List).

% Inner is bound while only the old value of Outer leads to it, and must be unbound again afterwards.
only_by_old_values(Kept) :-
    create_mutable([], Outer),
    hide(Outer, Kept),
    (   bind_and_drop(Outer),
        churn,
        fail
    ;   get_mutable(Inner-Attributed, Outer),
        var(Inner),
        get_attr(Attributed, kept, [1, 2, 3])
    ).

hide(Outer, Kept) :- copy_term(Kept, Copy), put_attr(Attributed, kept, Copy), update_mutable(_-Attributed, Outer).

bind_and_drop(Outer) :-
    get_mutable(Inner-Attributed, Outer),
    Inner = bound,
    put_attr(Attributed, kept, changed),
    update_mutable(dropped, Outer).

% Allocates enough for the frames to be cleared, and for freed memory to be used again.
churn :- id(A), build(60000, A), garbage_collect, id(B), build(60000, B).
