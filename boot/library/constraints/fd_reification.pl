% Formulas: constraints that are joined by connectives. Each subformula gets a truth, which is 1 or 0.

:- module(fd_reification,
          [ (#<==>)/2, (#==>)/2, (#<==)/2, (#\/)/2, (#/\)/2, (#\)/2, (#\)/1, (#<=>)/2, (#=>)/2, (#<=)/2 ]).

% ?P #<==> ?Q
P #<==> Q :-
    holds(P #<==> Q).

% ?P #==> ?Q
P #==> Q :-
    holds(P #==> Q).

% ?Q #<== ?P
Q #<== P :-
    holds(P #==> Q).

% ?P #\/ ?Q
P #\/ Q :-
    holds(P #\/ Q).

% ?P #/\ ?Q
P #/\ Q :-
    holds(P #/\ Q).

% ?P #\ ?Q
P #\ Q :-
    holds(P #\ Q).

% #\ ?P
#\ P :-
    holds(#\ P).

% ?P #<=> ?Q
P #<=> Q :-
    holds(P #<==> Q).

% ?P #=> ?Q
P #=> Q :-
    holds(P #==> Q).

% ?Q #<= ?P
Q #<= P :-
    holds(P #==> Q).

holds(Formula) :-
    (   acyclic_term(Formula)
    ->  reify(Formula, 1)
    ;   representation_error(term)
    ).

% reify(+Formula, ?Truth): Truth is an integer or a variable, and is left in 0..1.
reify(Formula, Truth) :-
    (   var(Formula)
    ->  Truth = Formula,
        Truth in 0..1
    ;   reifiable(Formula, Form)
    ->  reify_form(Form, Truth)
    ;   domain_error(clpfd_reifiable_expression, Formula)
    ).

reifiable(0, truth(0)).
reifiable(1, truth(1)).
reifiable(?(P), truth(P)).
reifiable(#(P), truth(P)).
reifiable(X #= Y, comparison(X #= Y)).
reifiable(X #\= Y, comparison(X #\= Y)).
reifiable(X #< Y, comparison(X #< Y)).
reifiable(X #> Y, comparison(X #> Y)).
reifiable(X #=< Y, comparison(X #=< Y)).
reifiable(X #>= Y, comparison(X #>= Y)).
reifiable(X in Domain, in(X, Domain)).
reifiable(X in_set Set, in_set(X, Set)).
reifiable(tuples_in(Tuples, Rows), tuples(Tuples, Rows)).
reifiable(#\ P, not(P)).
reifiable(P #/\ Q, and(P, Q)).
reifiable(P #\/ Q, or(P, Q)).
reifiable(P #\ Q, differ(P, Q)).
reifiable(P #<==> Q, agree(P, Q)).
reifiable(P #<=> Q, agree(P, Q)).
reifiable(P #==> Q, implies(P, Q)).
reifiable(P #=> Q, implies(P, Q)).
reifiable(Q #<== P, implies(P, Q)).
reifiable(Q #<= P, implies(P, Q)).

% Where the truth is known and tells that of the operands, no connective is posted.
reify_form(truth(P), Truth) :-
    P in 0..1,
    Truth = P.
reify_form(comparison(Comparison), Truth) :-
    '$fd_reify'(Comparison, Truth).
reify_form(in(X, Domain), Truth) :-
    Truth in 0..1,
    '$fd_post'(reified_member(X, Domain, Truth)).
reify_form(in_set(X, Set), Truth) :-
    fdset_to_range(Set, Domain),
    reify_form(in(X, Domain), Truth).
reify_form(tuples(Tuples, Rows), Truth) :-
    must_be(list(list), Tuples),
    must_be(list(list(integer)), Rows),
    (   Truth == 1
    ->  tuples_in(Tuples, Rows)
    ;   maplist(reify_tuple(Rows), Tuples, Truths),
        length(Truths, Count),
        foldl(add_truth, Truths, 0, Sum),
        '$fd_reify'(Sum #= Count, Truth)
    ).
reify_form(not(P), Truth) :-
    (   integer(Truth)
    ->  Opposite is 1 - Truth,
        reify(P, Opposite)
    ;   connect(0b0110, P, Truth, 1)
    ).
reify_form(and(P, Q), Truth) :-
    (   Truth == 1
    ->  reify(P, 1),
        reify(Q, 1)
    ;   connect(0b1000, P, Q, Truth)
    ).
reify_form(or(P, Q), Truth) :-
    (   Truth == 0
    ->  reify(P, 0),
        reify(Q, 0)
    ;   values(P #\/ Q, X, Domain)
    ->  reify_form(in(X, Domain), Truth)
    ;   reify_disjunction(P, Q, Truth)
    ).
reify_form(differ(P, Q), Truth) :-
    connect(0b0110, P, Q, Truth).
reify_form(agree(P, Q), Truth) :-
    (   Truth \== 1
    ->  connect(0b1001, P, Q, Truth)
    ;   var(Q)
    ->  reify(P, Q)
    ;   var(P)
    ->  reify(Q, P)
    ;   reify(Q, Shared),
        reify(P, Shared)
    ).
reify_form(implies(P, Q), Truth) :-
    connect(0b1011, P, Q, Truth).

% Bit 2*P + Q of Table is the truth of the connective.
connect(Table, P, Q, Truth) :-
    reify(P, First),
    reify(Q, Second),
    post_connective(Table, First, Second, Truth).

post_connective(Table, First, Second, Truth) :-
    Truth in 0..1,
    '$fd_post'(connective(Table, First, Second, Truth)).

% ---- Disjunctions

% values(+Formula, -X, -Domain): Formula is X #= 1 #\/ X #= 3 or the like, which means X in 1\/3.
values(Formula, X, Domain) :-
    nonvar(Formula),
    (   Formula = (P #\/ Q)
    ->  Domain = Some \/ Others,
        values(Q, X, Others),
        values(P, Y, Some),
        X == Y
    ;   Formula = (Left #= Right),
        (   var(Left)
        ->  X-Domain = Left-Right
        ;   X-Domain = Right-Left
        ),
        var(X),
        integer(Domain)
    ).

% A long one is not searched for values again at each level.
reify_disjunction(P, Q, Truth) :-
    (   nonvar(P),
        P = (Earlier #\/ Later)
    ->  reify_disjunction(Earlier, Later, First)
    ;   reify(P, First)
    ),
    reify(Q, Second),
    post_connective(0b1110, First, Second, Truth).

% ---- Tuples

reify_tuple(Rows, Tuple, Truth) :-
    include(same_length(Tuple), Rows, Fitting),
    (   Tuple == [],
        Fitting \== []
    ->  Truth = 1
    ;   append(Fitting, Cells),
        Truth in 0..1,
        '$fd_post'(reified_tuple(Tuple, Cells, Truth))
    ).

add_truth(Truth, Sum, Sum + Truth).

wording(reified_tuple(Tuple, Cells, Truth)) -->
    { rows(Cells, Tuple, Rows) },
    [tuples_in([Tuple], Rows) #<==> Truth].

rows([], _, []).
rows([Cell|Cells], Tuple, [Row|Rows]) :-
    same_length(Tuple, Row),
    append(Row, Rest, [Cell|Cells]),
    rows(Rest, Tuple, Rows).
