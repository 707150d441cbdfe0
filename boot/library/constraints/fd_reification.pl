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

% The whole formula is read first, since posting one half may bind a variable of the other.
holds(Formula) :-
    (   acyclic_term(Formula)
    ->  form(Formula, Form),
        reify(Form, 1)
    ;   representation_error(term)
    ).

% ---- Reading a formula

form(Formula, Form) :-
    (   var(Formula)
    ->  Form = truth(Formula)
    ;   simple(Formula, Simple)
    ->  Form = Simple
    ;   joined(Formula, Connective, P, Q)
    ->  form(P, First),
        form(Q, Second),
        join(Connective, First, Second, Form)
    ;   Formula = (#\ P)
    ->  Form = not(Operand),
        form(P, Operand)
    ;   domain_error(clpfd_reifiable_expression, Formula)
    ).

simple(0, truth(0)).
simple(1, truth(1)).
simple(?(P), truth(P)).
simple(#(P), truth(P)).
simple(X #= Y, comparison(X #= Y)).
simple(X #\= Y, comparison(X #\= Y)).
simple(X #< Y, comparison(X #< Y)).
simple(X #> Y, comparison(X #> Y)).
simple(X #=< Y, comparison(X #=< Y)).
simple(X #>= Y, comparison(X #>= Y)).
simple(X in Domain, in(X, Domain)).
simple(X in_set Set, in(X, Domain)) :-
    fdset_to_range(Set, Domain).
simple(tuples_in(Tuples, Rows), tuples(Tuples, Rows)) :-
    must_be(list(list), Tuples),
    must_be(list(list(integer)), Rows).

joined(P #/\ Q, and, P, Q).
joined(P #\/ Q, or, P, Q).
joined(P #\ Q, differ, P, Q).
joined(P #<==> Q, agree, P, Q).
joined(P #<=> Q, agree, P, Q).
joined(P #==> Q, implies, P, Q).
joined(P #=> Q, implies, P, Q).
joined(Q #<== P, implies, P, Q).
joined(Q #<= P, implies, P, Q).

% X #= 1 #\/ X #= 3 is read as X in 1\/3, which prunes more.
join(Connective, P, Q, Form) :-
    (   Connective == or,
        values(P, X, Some),
        values(Q, Y, Others),
        X == Y
    ->  Form = values(X, Some \/ Others)
    ;   Form = joined(Connective, P, Q)
    ).

values(values(X, Domain), X, Domain).
values(comparison(Left #= Right), X, Value) :-
    (   var(Left)
    ->  X-Value = Left-Right
    ;   X-Value = Right-Left
    ),
    var(X),
    integer(Value).

% ---- Posting it

% reify(+Form, ?Truth): Truth is left in 0..1.
reify(truth(P), Truth) :-
    P in 0..1,
    Truth = P.
reify(comparison(Comparison), Truth) :-
    '$fd_reify'(Comparison, Truth).
reify(values(X, Domain), Truth) :-
    reify(in(X, Domain), Truth).
reify(in(X, Domain), Truth) :-
    Truth in 0..1,
    '$fd_post'(reified_member(X, Domain, Truth)).
reify(tuples(Tuples, Rows), Truth) :-
    (   Truth == 1
    ->  tuples_in(Tuples, Rows)
    ;   Tuples = [Tuple]
    ->  reify_tuple(Rows, Tuple, Truth)
    ;   maplist(reify_tuple(Rows), Tuples, Truths),
        length(Truths, Count),
        foldl(add_truth, Truths, 0, Sum),
        '$fd_reify'(Sum #= Count, Truth)
    ).
reify(not(P), Truth) :-
    (   integer(Truth)
    ->  Opposite is 1 - Truth,
        reify(P, Opposite)
    ;   connect(differ, P, truth(Truth), 1)
    ).
reify(joined(Connective, P, Q), Truth) :-
    (   integer(Truth),
        shares_truth(Connective, Truth, Shared)
    ->  share_truth(P, Q, Shared)
    ;   connect(Connective, P, Q, Truth)
    ).

% In these cases both operands have the same truth, and nothing else need be said.
shares_truth(and, 1, 1).
shares_truth(or, 0, 0).
shares_truth(agree, 1, _).
shares_truth(differ, 0, _).

share_truth(P, Q, Truth) :-
    (   var(Truth),
        Q = truth(Given)
    ->  reify(P, Given)
    ;   var(Truth),
        P = truth(Given)
    ->  reify(Q, Given)
    ;   reify(P, Truth),
        reify(Q, Truth)
    ).

% connective/4 of src/constraint/propagator/reified.c describes the bits.
connect(Connective, P, Q, Truth) :-
    truth_table(Connective, Table),
    operand(P, First, OwnsFirst),
    operand(Q, Second, OwnsSecond),
    Truth in 0..1,
    Bits is Table + 0b10000 * OwnsFirst + 0b100000 * OwnsSecond,
    '$fd_post'(connective(Bits, First, Second, Truth)).

truth_table(and, 0b1000).
truth_table(or, 0b1110).
truth_table(differ, 0b0110).
truth_table(agree, 0b1001).
truth_table(implies, 0b1011).

operand(Form, Truth, IsOwn) :-
    (   Form = truth(_)
    ->  IsOwn = 0
    ;   IsOwn = 1
    ),
    reify(Form, Truth).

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
