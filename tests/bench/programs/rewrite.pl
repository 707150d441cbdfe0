% Symbolic rewriting with functor/3 and arg/3: innermost normalisation of arithmetic on numerals.

main :-
    forall(between(1, 1300, _), top).

top :-
    Two = s(s(0)),
    normal(if(even(fact(plus(Two, Two))), size(flip(tree(s(plus(Two, Two))))), 0), Numeral),
    value(Numeral, 32).

normal(Term, Term) :-
    atomic(Term),
    !.
normal(Term, Normal) :-
    functor(Term, Name, Arity),
    functor(Inner, Name, Arity),
    normal_arguments(Arity, Term, Inner),
    (   rule(Inner, Next)
    ->  normal(Next, Normal)
    ;   Normal = Inner
    ).

normal_arguments(0, _, _) :- !.
normal_arguments(N, Term, Inner) :-
    arg(N, Term, Argument),
    arg(N, Inner, Normal),
    normal(Argument, Normal),
    M is N - 1,
    normal_arguments(M, Term, Inner).

rule(plus(0, Y), Y).
rule(plus(s(X), Y), s(plus(X, Y))).
rule(times(0, _), 0).
rule(times(s(X), Y), plus(Y, times(X, Y))).
rule(fact(0), s(0)).
rule(fact(s(X)), times(s(X), fact(X))).
rule(even(0), true).
rule(even(s(X)), not(even(X))).
rule(not(true), false).
rule(not(false), true).
rule(if(true, X, _), X).
rule(if(false, _, Y), Y).
rule(tree(0), leaf).
rule(tree(s(X)), node(tree(X), tree(X))).
rule(flip(leaf), leaf).
rule(flip(node(L, R)), node(flip(R), flip(L))).
rule(size(leaf), s(0)).
rule(size(node(L, R)), plus(size(L), size(R))).

value(0, 0).
value(s(X), N) :-
    value(X, M),
    N is M + 1.
