% An expert system as a textbook has it, with operators and list predicates of its own.
:- op(800, fx, if).
:- op(700, xfx, then).
:- op(300, xfy, or).
:- op(200, xfy, and).
:- op(900, fy, not).
:- dynamic fact/1.

member(X, [X|_]).
member(X, [_|T]) :- member(X, T).
append([], L, L).
append([H|T], L, [H|R]) :- append(T, L, R).
select(X, [X|T], T).
select(X, [H|T], [H|R]) :- select(X, T, R).
delete(X, [X|T], T).
delete(X, [H|T], [H|R]) :- delete(X, T, R).
length([], 0).
length([_|T], N) :- length(T, M), N is M + 1.
not P :- P, !, fail ; true.

if hall_wet and kitchen_dry then leak_in_bathroom.
if hall_wet and bathroom_dry then problem_in_kitchen.
if window_closed or no_rain then no_water_from_outside.
if problem_in_kitchen and no_water_from_outside then leak_in_kitchen.
fact(hall_wet).
fact(bathroom_dry).
fact(window_closed).

forward :- new_fact(P), !, write('Derived: '), write(P), nl, assert(fact(P)), forward
    ; write('No more facts'), nl.
new_fact(C) :- if Cond then C, not fact(C), holds(Cond).
holds(C) :- fact(C).
holds(A and B) :- holds(A), holds(B).
holds(A or B) :- holds(A) ; holds(B).

gensym(Root, Atom) :- (retract(counter(Root, N)) -> true ; N = 0), M is N + 1, asserta(counter(Root, M)),
    name(Root, A), name(M, B), append(A, B, C), name(Atom, C).
solve(true) :- !.
solve((A, B)) :- !, solve(A), solve(B).
solve(A) :- clause(A, B), solve(B).
sentence(s(N, V)) --> noun(N), verb(V).
noun(cat) --> [cat].
verb(sleeps) --> [sleeps] | [naps].
main :-
    forward, gensym(a, X), print(X), nl, solve(fact(leak_in_kitchen)), length([a,b], N), tab(N), display(N+1), nl,
    phrase(sentence(T), [cat, naps]), writeq(T), nl, permutation([1,2], P), P \== [1,2], write(P), nl.
