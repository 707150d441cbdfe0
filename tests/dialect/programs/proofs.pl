% A meta-interpreter that builds proof trees, for a program that is not declared dynamic.

:- op(700, xfx, user:because).
:- op(200, xfy, ::).
:- initialization(main, main).

parent(tom, bob).
parent(bob, ann).
parent(bob, 'Pat Smith').
parent('Pat Smith', "jim").

ancestor(X, Y) :- parent(X, Y).
ancestor(X, Z) :- parent(X, Y), ancestor(Y, Z).

childless(X) :- ( parent(_, X) ; X = eve ), \+ parent(X, _).

halve(N, 0) :- N =< 1.
halve(N, Steps) :- N > 1, M is N / 2, halve(M, S), Steps is S + 1.

prove(true, true) :- !.
prove((A, B), (PA, PB)) :- !, prove(A, PA), prove(B, PB).
prove((A ; B), P) :- !, ( prove(A, P) ; prove(B, P) ).
prove(\+ A, not(A)) :- !, \+ prove(A, _).
prove(G, builtin::G) :- predicate_property(G, built_in), !, call(G).
prove(G, G because P) :- clause(G, Body), prove(Body, P).

show(true, _) :- !.
show((A, B), D) :- !, show(A, D), show(B, D).
show(G because P, D) :- !, tab(D * 2), print(G), nl, D1 is D + 1, show(P, D1).
show(P, D) :- tab(D * 2), \+ \+ ( numbervars(P, 0, _), print(P) ), nl.

depth(T, 0) :- atomic(T), !.
depth(T, 0) :- var(T), !.
depth(T, D) :- aggregate_all(max(E), (arg(_, T, A), depth(A, E)), M), D is M + 1.

attempt(Goal) :-
    catch(Goal, error(Formal, context(Where, _)), (print(Formal-Where), nl)).

main :-
    forall(member(G, [ancestor(tom, "jim"), childless(_), halve(8, _)]),
           ( once(prove(G, Proof)), show(Proof, 0), depth(Proof, D), format("depth ~d~n", D) )),
    once(prove(ancestor(bob, _), Tree)),
    writeq(Tree), nl, write_canonical([Tree, "s", _]), nl,
    portray_clause(proof(Tree, [X, X, _], "text") :- (a, b -> c ; \+ d)),
    call_with_depth_limit(ancestor(tom, "jim"), 10, Reached), writeln(Reached),
    findall(H-B, (H = ancestor(_, _), clause(H, B)), Clauses), numbervars(Clauses), print(Clauses), nl,
    listing(halve), listing(parent/2),
    attempt(_ is 1 / 0), attempt(_ is foo + 1), attempt(atom_length(_, _)),
    writeq([-, (a :- b), - 1, -(-(1)), 1 - -1, {a, b}, 'a b'(c), f(:-), [a|b], 2 ** -1]), nl.
