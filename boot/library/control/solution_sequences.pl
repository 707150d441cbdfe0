% Counting, limiting, filtering and ordering the solutions of a goal.

:- module(solution_sequences,
          [call_nth/2, countall/2, limit/2, offset/2, distinct/1, distinct/2, order_by/2, group_by/4]).

:- meta_predicate(call_nth(0, ?)).
:- meta_predicate(countall(0, ?)).
:- meta_predicate(limit(+, 0)).
:- meta_predicate(offset(+, 0)).
:- meta_predicate(distinct(0)).
:- meta_predicate(distinct(?, 0)).
:- meta_predicate(order_by(+, 0)).
:- meta_predicate(group_by(?, ?, 0, -)).

:- dynamic(seen/3).

% call_nth(:Goal, ?Nth)
call_nth(Goal, Nth) :-
    '$must_be_count'(Nth),
    (   var(Nth)
    ->  numbered(Goal, Nth)
    ;   Nth > 0,
        numbered(Goal, Nth)
    ->  true
    ).

numbered(Goal, Nth) :-
    duplicate_term(count(0), Counter),
    call(Goal),
    increment(Counter, Count),
    Nth = Count.

increment(Counter, Count) :-
    arg(1, Counter, Earlier),
    Count is Earlier + 1,
    nb_setarg(1, Counter, Count).

% countall(:Goal, ?Count)
countall(Goal, Count) :-
    '$must_be_count'(Count),
    duplicate_term(count(0), Counter),
    (   call(Goal),
        increment(Counter, _),
        fail
    ;   arg(1, Counter, Count)
    ).

% limit(+Count, :Goal)
limit(Count, Goal) :-
    (   (   Count == infinite
        ;   Count == inf
        )
    ->  call(Goal)
    ;   must_be(integer, Count),
        Count > 0,
        numbered(Goal, Nth),
        (   Nth =:= Count
        ->  !
        ;   true
        )
    ).

% offset(+Count, :Goal)
offset(Count, Goal) :-
    must_be(integer, Count),
    '$must_be_count'(Count),
    numbered(Goal, Nth),
    Nth > Count.

% distinct(:Goal)
distinct(Goal) :-
    term_variables(Goal, Witness),
    distinct(Witness, Goal).

% distinct(?Witness, :Goal)
distinct(Witness, Goal) :-
    flag('$distinct', Search, Search + 1),
    call_cleanup(unseen(Search, Witness, Goal), retractall(seen(_, Search, _))).

% Variants have the same key, by which the index on seen/3 finds them.
unseen(Search, Witness, Goal) :-
    call(Goal),
    copy_term_nat(Witness, Copy),
    copy_term(Copy, Numbered),
    numbervars(Numbered, 0, _),
    '$hash_term'(Numbered, Key),
    \+ (   seen(Key, Search, Earlier),
           Earlier =@= Copy
       ),
    assertz(seen(Key, Search, Copy)).

% order_by(+Orders, :Goal)
order_by(Orders, Goal) :-
    must_be(list, Orders),
    (   Orders == []
    ->  domain_error(non_empty_list, Orders)
    ;   maplist(sort_key, Orders, Keys, Directions)
    ),
    term_variables(Goal, Answer),
    Row =.. [row, Answer|Keys],
    findall(Row, Goal, Rows),
    sort_rows(Directions, 2, Rows, Sorted),
    member(Row, Sorted).

sort_key(Order, Key, Direction) :-
    must_be(nonvar, Order),
    (   Order = asc(Key)
    ->  Direction = (@=<)
    ;   Order = desc(Key)
    ->  Direction = (@>=)
    ;   domain_error(order_specifier, Order)
    ).

% The sorts are stable, so the least significant key goes first.
sort_rows([], _, Rows, Rows).
sort_rows([Direction|Directions], Position, Rows, Sorted) :-
    Next is Position + 1,
    sort_rows(Directions, Next, Rows, ByOthers),
    sort(Position, Direction, ByOthers, Sorted).

% group_by(?By, @Template, :Goal, -Bag)
group_by(By, Template, Goal, Bag) :-
    findall(By-Template, Goal, Pairs),
    bagof(Instance, Pairs^member(By-Instance, Pairs), Bag).
