% The goals of test_limits.py.

:- use_module(library(clpfd)).

% The bounds move toward each other in steps of 1, so this propagation would take thousands of years.
endless :-
    [X, Y] ins 0..1000000000000000000,
    X #< Y,
    Y #< X.

% The same, started by a unification and by labeling.
endless_after(unification) :-
    [X, Y, Z] ins 0..1000000000000000000,
    X #< Y,
    Y #< Z,
    Z = X.
endless_after(labeling) :-
    [X, Y] ins 0..1000000000000000000,
    Gap in 0..1,
    X #< Y,
    Y #< X + 2 * Gap,
    label([Gap]).

% Each step copies a domain of many intervals, and there is a copy for each variable.
greedy :-
    alternate(20000, Domain),
    length(Xs, 2000),
    foldl(follow, Xs, X, _),
    X in Domain.

follow(Next, X, Next) :-
    Next #= X + 1.

alternate(Count, Domain) :-
    numlist(1, Count, Ns),
    foldl(add_even, Ns, 0, Domain).

add_even(N, Domain, Domain \/ Even) :-
    Even is 2 * N.

% works: the solver is in order.
works :-
    findall(X-Y, ( [X, Y] ins 1..4, X #< Y, X + Y #= 5, label([X, Y]) ), [1-4, 2-3]).

% The lower bounds creep up to Top in steps of 1. If the queue were lost on the way, X would stay unknown.
creep(Top, X) :-
    [X, Y] ins 0..Top,
    X #=< Y,
    Top * X #>= (Top - 1) * Y + Top.

% ---- Trouble at each point in turn

% sweep(+Trouble): the first allocation or inference of job/0 goes wrong, then the second, until it gets through.
sweep(Trouble) :-
    job,
    between(1, inf, Number),
    attempt(Trouble, Number, Outcome),
    (   works
    ->  Outcome == done
    ;   throw(disorder(Number))
    ),
    !,
    Number > 100.

attempt(allocation, Number, Outcome) :-
    catch(( '$fail_allocation'(Number), checked_job, '$fail_allocation'(0), Outcome = done ),
          error(resource_error(memory), _),
          Outcome = failed).
attempt(interrupt, Number, Outcome) :-
    call_with_inference_limit(checked_job, Number, Result),
    (   Result == inference_limit_exceeded
    ->  Outcome = failed
    ;   Outcome = done
    ).

checked_job :-
    (   job
    ->  true
    ;   '$fail_allocation'(0),
        throw(wrong_result)
    ).

job :-
    [X, Y, Z] ins -1..3 \/ 70 \/ 18446744073709551616,
    freeze(Z, Woken = Z),
    all_distinct([X, Y, Z]),
    X * Y #= Z + 7 #\/ X #> 70,
    X + Y #=< 5,
    copy_term(X, _, [_|_]),
    element(Place, [1, 3, 70], W),
    W = Y,
    once(labeling([max(Z)], [X, Y, Z])),
    [X, Y, Woken, Place] == [2, 3, -1, 2].

% ---- Loops that must run in constant memory

loop(Kind, Rounds) :-
    start(Kind, State),
    loop(Rounds, Kind, State).

loop(0, _, _) :-
    !.
loop(Rounds, Kind, State0) :-
    round(Kind, Rounds, State0, State),
    Fewer #= Rounds - 1,
    loop(Fewer, Kind, State).

start(_, X) :-
    X in 0..1000000000.

round(overlapping, N, State, X-Next) :-
    ( var(State) -> X = State ; State = X-Last ),
    X #\= Next,
    Last is -N.
round(known, N, X, X) :-
    N + 1 #> N.
round(bound_later, N, X, X) :-
    A #= B + C,
    B #= C + 1,
    C = N,
    integer(A).
round(labeled, _, X, X) :-
    [A, B] ins 1..3,
    A #< B,
    once(label([A, B])).
round(dropped, _, X, X) :-
    _ #< _.
round(narrowed, N, X, X) :-
    X #< 1000 + N.
round(watched, N, X, X) :-
    X #\= Y,
    Y #= -N.
round(unified, _, X, Y) :-
    Y in 0..sup,
    X #= Y.
round(handed_on, _, X, Y) :-
    Y #> X - 5,
    Y in 1..9,
    X = 1.

% ---- Large terms

large(left_sum, N) :-
    length(Xs, N),
    foldl([X, Sum, Sum + X]>>true, Xs, 0, Total),
    Xs ins 0..1,
    Total #= N,
    ground(Xs).
large(right_sum, N) :-
    numlist(1, N, Ns),
    foldl([_, Sum, X + Sum]>>true, Ns, 0, Total),
    term_variables(Total, Xs),
    maplist(=(X), Xs),
    Total #= 2 * N,
    X == 2.
large(negations, N) :-
    nested(N, A, -(-A), X, Deep),
    Deep #= 3,
    X == 3.
large(factors, N) :-
    nested(N, A, 1 * A, X, Deep),
    Deep #= 3,
    X == 3.
large(known_functions, N) :-
    nested(N, A, max(A, 0) + 1, 0, Deep),
    Deep #= X,
    X == N.
large(functions, N) :-
    nested(N, A, max(A, 0) + 1, X, Deep),
    Deep #= Y,
    X = 0,
    Y == N.
large(formula, N) :-
    nested(N, A, 0 #\/ A, X #= 3, Deep),
    call(Deep),
    X == 3.
large(union, N) :-
    alternate(N, Domain),
    X in Domain,
    fd_size(X, Size),
    Size =:= N + 1,
    fd_dom(X, Shown),
    Shown == Domain.
large(right_union, N) :-
    nested(N, A, 1 \/ A, 3, Domain),
    X in Domain,
    fd_dom(X, 1 \/ 3).
large(chain, N) :-
    length(Xs, N),
    foldl(follow, Xs, First, Last),
    copy_term(First, _, Goals),
    length(Goals, N),
    findall(First-Last, true, [0-Copy]),
    Copy == N.
large(watchers, N) :-
    length(Xs, N),
    maplist(#<(X), Xs),
    X #= Y,
    Y = 0,
    last(Xs, Last),
    fd_inf(Last, 1).

% nested(+Depth, +Hole, +Layer, +Core, -Term): Term is Core within Depth copies of Layer.
nested(0, _, _, Term, Term) :-
    !.
nested(Depth, Hole, Layer, Core, Term) :-
    copy_term(Hole-Layer, Inner-Wrapped),
    Inner = Core,
    Less is Depth - 1,
    nested(Less, Hole, Layer, Wrapped, Term).

% All its operands are known, and there are 2^33 of them.
huge_expression :-
    length(Levels, 33),
    foldl(doubled, Levels, 1, Expression),
    _ #= Expression.

doubled(_, Half, max(Half, Half)).

% One unification wakes Count constraints, and after those one that it has made false.
unify_many(Count) :-
    length(Xs, Count),
    maplist(#=<, Xs, Ys),
    all_different([P, Q]),
    Xs-P = Ys-Q.

cyclic(( E = E + 1, _ #= E )).
cyclic(( E = _ - E, E #< 0 )).
cyclic(( E = 2 * E, _ #= E )).
cyclic(( E = E * E, _ #= E )).
cyclic(( E = abs(E), _ #= E )).
cyclic(( E = max(_, E) + 1, _ #= E #<==> _ )).
cyclic(( F = ( _ #\/ F ), #\ F )).
cyclic(( D = 1 \/ D, _ in D )).
cyclic(( D = D \/ 1, [_] ins D )).
cyclic(( L = [_|L], L ins 1..2 )).
cyclic(( L = [_|L], sum(L, #=, _) )).
cyclic(( L = [1|L], scalar_product(L, L, #=, _) )).
cyclic(( L = [_|L], chain(L, #<) )).
