% Building goals and clause bodies, and taking them apart.

:- module(prolog_code,
          [ comma_list/2, semicolon_list/2, mkconj/3, mkdisj/3,
            pi_head/2, head_name_arity/3, most_general_goal/2, extend_goal/3
          ]).

% comma_list(?Conjunction, ?Goals)
comma_list(Conjunction, Goals) :-
    operands(',', Conjunction, Goals).

% semicolon_list(?Disjunction, ?Goals)
semicolon_list(Disjunction, Goals) :-
    operands(;, Disjunction, Goals).

operands(Name, Term, Goals) :-
    (   var(Term)
    ->  Goals = [First|Others],
        joined(Others, First, Name, Term)
    ;   must_be(acyclic, Term),
        leaves(Name, Term, Found, []),
        Goals = Found
    ).

joined([], Last, _, Last).
joined([Next|Others], First, Name, Term) :-
    Term =.. [Name, First, Rest],
    joined(Others, Next, Name, Rest).

leaves(Name, Term) -->
    (   { compound(Term),
          Term =.. [Name, Left, Right]
        }
    ->  leaves(Name, Left),
        leaves(Name, Right)
    ;   [Term]
    ).

% mkconj(@First, @Second, -Conjunction)
mkconj(First, Second, Conjunction) :-
    (   First == true
    ->  Conjunction = Second
    ;   Second == true
    ->  Conjunction = First
    ;   Conjunction = (First, Second)
    ).

% mkdisj(@Either, @Or, -Disjunction)
mkdisj(Either, Or, Disjunction) :-
    (   is_false(Either)
    ->  Disjunction = Or
    ;   is_false(Or)
    ->  Disjunction = Either
    ;   Disjunction = (Either ; Or)
    ).

is_false(Goal) :-
    atom(Goal),
    memberchk(Goal, [fail, false]).

% pi_head(?Indicator, ?Head)
pi_head(Indicator, Head) :-
    (   (   subsumes_term(_:_, Indicator)
        ;   subsumes_term(_:_, Head)
        )
    ->  Indicator = Module:InnerIndicator,
        Head = Module:InnerHead,
        pi_head(InnerIndicator, InnerHead)
    ;   subsumes_term(_//_, Indicator)
    ->  '$plain_indicator'(Indicator, Name/Arity),
        functor(Head, Name, Arity)
    ;   Indicator = Name/Arity,
        functor(Head, Name, Arity)
    ).

% head_name_arity(?Head, ?Name, ?Arity)
head_name_arity(Head, Name, Arity) :-
    (   (   subsumes_term(_:_, Head)
        ;   subsumes_term(_:_, Name)
        )
    ->  Head = Module:InnerHead,
        Name = Module:InnerName,
        head_name_arity(InnerHead, InnerName, Arity)
    ;   functor(Head, Name, Arity)
    ).

% most_general_goal(+Goal, -General)
most_general_goal(Goal, General) :-
    must_be(callable, Goal),
    pi_head(Indicator, Goal),
    pi_head(Indicator, General).

% extend_goal(@Closure, +Arguments, -Goal)
extend_goal(Closure, Arguments, Goal) :-
    must_be(list, Arguments),
    (   var(Closure)
    ->  Goal =.. [call, Closure|Arguments]
    ;   Closure = Module:Inner
    ->  Goal = Module:Extended,
        extend_goal(Inner, Arguments, Extended)
    ;   must_be(callable, Closure),
        Closure =.. Own,
        append(Own, Arguments, All),
        Goal =.. All
    ).
