% Do-loops. (Iterators do Body) means Before, loop(First), where
%
%     loop(Last) :- !.
%     loop(This) :- Step, Body, loop(Next).
%
% The loader makes these clauses for the loops of a text. An asserted clause holds them as a term, a *round*, so that
% they go when it does. do/2 makes the round for a loop that is called as a term.

:- module(do_loops,
          [ (do)/2,
            '$loop_clauses'/4,
            '$loop_with_round'/3,
            '$run_loop'/2,
            '$loop_strays'/3,
            '$loop_bound'/2
          ]).

:- meta_predicate(do(?, 0)).

% do(+Iterators, :Body)
do(Iterators, Body) :-
    plan(Iterators, Before, First, Last, This, Step, Next),
    copy_term_nat(round(Last, This, Step, Body, Next), Round),
    run(Before),
    '$run_loop'(First, Round).

% '$loop_with_round'(+Loop, +Module, -Goal): Goal runs Loop, and shares no local variable with it. It fails if the
% iterators are unknown or wrong.
'$loop_with_round'(do(Iterators, Body), Module, Goal) :-
    known_plan(Iterators, Before, First, Last, This, Step, Next),
    copy_term_nat(round(Last, This, Step, Module:Body, Next), Round),
    sequence(Before, '$run_loop'(First, Round), Goal).

% '$run_loop'(+State, @Round): State is the list of the arguments of loop/N.
'$run_loop'(State, Round) :-
    copy_term(Round, round(Last, This, Step, Body, Next)),
    (   State = Last
    ->  true
    ;   State = This,
        run(Step),
        call(Body),
        '$run_loop'(Next, Round)
    ).

run([]).
run([Goal|Goals]) :-
    call(Goal),
    run(Goals).

% '$loop_clauses'(+Loop, +Name, -Goal, -Clauses): fails if the iterators are unknown or wrong.
'$loop_clauses'(do(Iterators, Body), Name, Goal, [(Stop :- !), Repeat]) :-
    known_plan(Iterators, Before, First, Last, This, Step, Next),
    Start =.. [Name|First],
    Stop =.. [Name|Last],
    Head =.. [Name|This],
    Again =.. [Name|Next],
    sequence(Before, Start, Goal),
    sequence(Step, (Body, Again), Round),
    Repeat = (Head :- Round).

sequence([], Goal, Goal).
sequence([First|Others], Goal, (First, Rest)) :-
    sequence(Others, Goal, Rest).

known_plan(Iterators, Before, First, Last, This, Step, Next) :-
    catch(plan(Iterators, Before, First, Last, This, Step, Next), error(_, _), fail).

plan(Iterators, Before, First, Last, This, Step, Next) :-
    '$must_be_finite_body'(Iterators),
    flat(Iterators, List, []),
    maplist(iterator, List, Parts),
    maplist(gather(Parts), [1, 2, 3, 4, 5, 6], [Before, First, Last, This, Step, Next]).

gather(Parts, Position, Joined) :-
    maplist(arg(Position), Parts, Lists),
    append(Lists, Joined).

flat(Iterators) -->
    { must_be(callable, Iterators) },
    (   { Iterators = (Left, Right) }
    ->  flat(Left),
        flat(Right)
    ;   [Iterators]
    ).

iterator(Iterator, Parts) :-
    (   parts(Iterator, Found)
    ->  Parts = Found
    ;   domain_error(iterator, Iterator)
    ).

% parts(+Iterator, -parts(Before, First, Last, This, Step, Next))
parts(fromto(From, In, Out, To),
      parts([], [From, To], [End, End], [In, Limit], [], [Out, Limit])).
parts(foreach(Element, List),
      parts([], [List], [[]], [[Element|Rest]], [], [Rest])).
parts(foreacharg(Argument, Term), Parts) :-
    parts(foreacharg(Argument, Term, _), Parts).
parts(foreacharg(Argument, Term, Index),
      parts([functor(Term, _, Arity), Past is Arity + 1], [1, Past, Term], [End, End, _],
            [Index, Limit, Whole], [Later is Index + 1, arg(Index, Whole, Argument)], [Later, Limit, Whole])).
parts(count(Index, From, To),
      parts(['$loop_bound'(From, Low), Start is Low - 1], [Start, To], [End, End],
            [Earlier, Limit], [Index is Earlier + 1], [Index, Limit])).
parts(for(Index, From, To),
      parts(['$loop_bound'(From, Low), '$loop_bound'(To, High), Past is max(Low, High + 1)], [Low, Past],
            [End, End], [Index, Limit], [Later is Index + 1], [Later, Limit])).
parts(Parameters, parts([], Shared, Ignored, Shared, [], Shared)) :-
    functor(Parameters, param, _),
    term_variables(Parameters, Shared),
    same_length(Shared, Ignored).

% '$loop_bound'(+Expression, -Integer)
'$loop_bound'(Expression, Integer) :-
    Value is Expression,
    (   integer(Value)
    ->  Integer = Value
    ;   Integer is truncate(Value)
    ).

% '$loop_strays'(+Loop, +Clause, -Variables): those that are local to Loop, yet used outside it in Clause.
'$loop_strays'(do(Iterators, Body), Clause, Variables) :-
    known_plan(Iterators, _, _, _, This, Step, Next),
    flat(Iterators, List, []),
    include(is_param, List, Parameters),
    maplist(visible_variables, [Parameters, This-Step-Body-Next, Clause], [Shared, Inner, Outer]),
    ord_intersection(Inner, Outer, Both),
    ord_subtract(Both, Shared, Variables).

is_param(Iterator) :-
    functor(Iterator, param, _).

% The variables of Term, without those that are local to a loop in it.
visible_variables(Term, Variables) :-
    visible(Term, Found, []),
    sort(Found, Variables).

visible(Term) -->
    (   { var(Term) }
    ->  [Term]
    ;   { Term = do(Iterators, _),
          known_plan(Iterators, Before, First, _, _, _, _)
        }
    ->  visible(Before-First)
    ;   { Term =.. [_|Arguments] },
        foldl(visible, Arguments)
    ).
