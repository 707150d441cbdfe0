% Comparisons over lists, and the residual goals of the linear and the reified propagators.

:- module(fd_sums, [scalar_product/5, chain/2]).

% scalar_product(+Coefficients, +Variables, +Relation, ?Expression, +Options): the options only tell how hard to prune.
scalar_product(Coefficients, Variables, Relation, Expression, Options) :-
    must_be(list, Options),
    scalar_product(Coefficients, Variables, Relation, Expression).

% chain(+Variables, +Relation)
chain(Variables, Relation) :-
    Variables ins inf..sup,
    (   Relation == (#\=)
    ->  domain_error(chain_relation, Relation)
    ;   '$fd_relation'(chain_relation, Relation)
    ),
    (   Variables = [First|Rest]
    ->  foldl(link(Relation), Rest, First, _)
    ;   true
    ).

link(Relation, Next, Previous, Next) :-
    call(Relation, Previous, Next).

% ---- Residual goals

wording(reified_member(X, Domain, Truth)) -->
    { membership(X, Domain, Goal) },
    [Goal #<==> Truth].
wording(reified_pair_equal(X, Y, Offset, Equal, Truth)) -->
    { nth0(Equal, [#\=, #=], Relation),
      comparison([1, -1], [X, Y], -Offset, Relation, Goal)
    },
    [Goal #<==> Truth].
wording(reified_sum(Coefficients, Variables, Constant, Number, Truth)) -->
    { nth0(Number, [#=, #\=, #=<], Relation),
      comparison(Coefficients, Variables, Constant, Relation, Goal)
    },
    [Goal #<==> Truth].
wording(connective(Bits, P, Q, Truth)) -->
    { Table is Bits /\ 0b1111,
      connective(Table, P, Q, Goal)
    },
    (   { Truth == 1 }
    ->  [Goal]
    ;   [Goal #<==> Truth]
    ).
wording(Constraint) -->
    { as_sum(Constraint, Coefficients, Variables, Constant, Relation),
      comparison(Coefficients, Variables, Constant, Relation, Goal)
    },
    [Goal].

membership(X, Domain, Goal) :-
    (   Domain = Value..Value
    ->  Goal = (X #= Value)
    ;   Domain = inf..High
    ->  Goal = (X #=< High)
    ;   Domain = Low..sup
    ->  Goal = (X #>= Low)
    ;   Domain = inf..Below \/ Above..sup,
        Above =:= Below + 2
    ->  Gap is Below + 1,
        Goal = (X #\= Gap)
    ;   Goal = (X in Domain)
    ).

connective(0b1000, P, Q, P #/\ Q).
connective(0b1110, P, Q, P #\/ Q).
connective(0b0110, P, Q, P #\ Q).
connective(0b1001, P, Q, P #<==> Q).
connective(0b1011, P, Q, P #==> Q).

as_sum(sum_is_zero(Coefficients, Variables, Constant), Coefficients, Variables, Constant, #=).
as_sum(sum_is_not_zero(Coefficients, Variables, Constant), Coefficients, Variables, Constant, #\=).
as_sum(sum_is_at_most_zero(Coefficients, Variables, Constant), Coefficients, Variables, Constant, #=<).
as_sum(pair_equal(X, Y, Offset), [1, -1], [X, Y], -Offset, #=).
as_sum(pair_different(X, Y, Offset), [1, -1], [X, Y], -Offset, #\=).
as_sum(pair_at_most(X, Y, Offset), [1, -1], [X, Y], -Offset, #=<).
as_sum(pair_opposite(X, Y, Total), [1, 1], [X, Y], -Total, #=).

% The sum is compared with 0. What is known joins the constant, and what is negative goes to the right side.
comparison(Coefficients, Variables, Constant, Relation, Goal) :-
    foldl(sort_addend, Coefficients, Variables, sides(none, none, Constant), sides(Left, Right, Known)),
    Rest is Known,
    sides(Relation, Left, Right, Rest, Goal).

sort_addend(Coefficient, X, sides(Left0, Right0, Known0), sides(Left, Right, Known)) :-
    (   integer(X)
    ->  Known is Known0 + Coefficient * X,
        Left-Right = Left0-Right0
    ;   Coefficient > 0
    ->  add_addend(Left0, Coefficient, X, Left),
        Right-Known = Right0-Known0
    ;   Opposite is -Coefficient,
        add_addend(Right0, Opposite, X, Right),
        Left-Known = Left0-Known0
    ).

add_addend(Side, Coefficient, X, Longer) :-
    (   Coefficient =:= 1
    ->  Addend = X
    ;   Addend = Coefficient * X
    ),
    (   Side == none
    ->  Longer = Addend
    ;   Longer = Side + Addend
    ).

sides(Relation, Left, Right, Constant, Goal) :-
    Opposite is -Constant,
    (   Left == none,
        Right \== none
    ->  reversed(Relation, Reversed),
        Goal =.. [Reversed, Right, Constant]
    ;   Right == none
    ->  ( Left == none -> Side = 0 ; Side = Left ),
        Goal =.. [Relation, Side, Opposite]
    ;   Constant =:= 0
    ->  Goal =.. [Relation, Left, Right]
    ;   Relation-Constant == (#=<)-1
    ->  Goal = (Left #< Right)
    ;   Constant > 0
    ->  Goal =.. [Relation, Left + Constant, Right]
    ;   Goal =.. [Relation, Left, Right + Opposite]
    ).

reversed(#=, #=).
reversed(#\=, #\=).
reversed(#=<, #>=).
