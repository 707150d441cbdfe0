% Random changes and look-ups on a table, beside the same on a plain list. agrees/2 fails at the first difference.

:- dynamic(row/3).

agrees(Seed, Steps) :-
    set_random(seed(Seed)),
    retractall(row(_, _, _)),
    steps(Steps, []).

steps(0, _) :- !.
steps(N, Rows0) :-
    random_between(1, 20, Dice),
    key(A),
    key(B),
    step(Dice, row(A, B, N), row(A, B, _), Rows0, Rows),
    !,
    M is N - 1,
    steps(M, Rows).

key(Key) :-
    random_member(Key, [_, _, a, b, c, [], 1, 2, 3, 1.0, 2.5, 18446744073709551617, -18446744073709551617,
                        f(_), f(a), f(b), f(_, _), g(1), [_|_], [a]]).

step(Dice, Row, _, Rows0, Rows) :-
    Dice =< 5,
    !,
    assertz(Row),
    append(Rows0, [Row], Rows).
step(Dice, Row, _, Rows, [Row|Rows]) :-
    Dice =< 8,
    !,
    asserta(Row).
step(Dice, _, Pattern, Rows0, Rows) :-
    Dice =< 13,
    !,
    (   append(Before, [Row|After], Rows0),
        \+ Row \= Pattern
    ->  append(Before, After, Rows),
        arg(3, Row, Number),
        once(retract(Pattern)),
        arg(3, Pattern, Number)
    ;   \+ retract(Pattern),
        Rows = Rows0
    ).
% The call sees its snapshot, although each answer removes a row and adds another.
step(14, _, Pattern, Rows0, Rows) :-
    findall(Pattern, member(Pattern, Rows0), Expected),
    findall(Pattern, ( call(Pattern), once(retract(row(A, B, C))), assertz(row(A, B, C)) ), Found),
    Found =@= Expected,
    findall(row(A, B, C), row(A, B, C), Rows).
% Enough calls for the procedure to get a selection.
step(15, _, Pattern, Rows, Rows) :-
    length(Rows, Length),
    Calls is 40 + 8 * Length,
    forall(between(1, Calls, _), \+ row(none, none, none)),
    same_answers(Pattern, Rows),
    forall(( key(A), key(B) ), same_answers(row(A, B, _), Rows)).
step(Dice, _, Pattern, Rows, Rows) :-
    Dice > 15,
    same_answers(Pattern, Rows).

same_answers(Pattern, Rows) :-
    findall(Pattern, member(Pattern, Rows), Expected),
    findall(Pattern, Pattern, Called),
    findall(Pattern, clause(Pattern, true), Inspected),
    Called =@= Expected,
    Inspected =@= Expected.

% finds_inner_keys(+Size, +ChanceOfVariable): on a changing table with compound keys, each call gives the clauses
% that unify with it, and leaves no choice after the last.
finds_inner_keys(Size, Chance) :-
    set_random(seed(Size)),
    retractall(row(_, _, _)),
    forall(between(1, Size, N), add_nested_row(Chance, N)),
    forall(between(1, 300, N), ( change_nested_rows(Chance, N), look_up_nested )).

add_nested_row(Chance, N) :-
    nested(3, Chance, A),
    nested(1, Chance, B),
    assertz(row(A, B, N)).

% The last calls meet no change, so that the procedure gets a selection.
change_nested_rows(Chance, N) :-
    (   N < 100
    ->  add_nested_row(Chance, N),
        once(retract(row(_, _, _)))
    ;   forall(between(1, 10, _), \+ row(_, _, none))
    ).

look_up_nested :-
    nested(3, 0.15, A),
    nested(1, 0.3, B),
    findall(N, ( clause(row(C, D, N), true), C-D = A-B ), Expected),
    forall(member(Goal, [row(A, B, N), clause(row(A, B, N), true)]),
           ( findall(N-Done, call_cleanup(Goal, Done = true), Found),
             pairs_keys_values(Found, Expected, Flags),
             ( last(Flags, Last) -> Last == true ; true )
           )).

% nested(+Depth, +ChanceOfVariable, -Term)
nested(Depth, Chance, Term) :-
    (   maybe(Chance)
    ->  true
    ;   Depth =:= 0
    ->  random_member(Term, [a, 1, 1.0, 18446744073709551617])
    ;   random_member(Term, [a, f(_), f(_), f(_), f(_, _), f(_, _), [_|_]]),
        term_variables(Term, Arguments),
        Lower is Depth - 1,
        maplist(nested(Lower, Chance), Arguments)
    ).

% finds_rules(+Size): the same for rules, from the first on. clause/2 sees their bodies.
finds_rules(Size) :-
    retractall(rule(_, _)),
    forall(between(1, Size, N), assertz((rule(k(N, [N]), Twice) :- Twice is 2 * N))),
    forall(( between(1, Size, N), member(Key, [k(N, _), k(_, [N]), k(N, [N])]) ),
           (   only_answer(rule(Key, Twice)),
               Twice =:= 2 * N,
               only_answer(clause(rule(Key, _), _ is 2 * N))
           )),
    \+ rule(k(0, _), _).

only_answer(Goal) :-
    call_cleanup(Goal, Done = true),
    Done == true.

:- dynamic(word/3).

% finds_words(+Size): a random grammar parses as it does when each of its rules is tried.
finds_words(Size) :-
    set_random(seed(Size)),
    retractall(word(_, _, _)),
    forall(between(1, Size, N), ( grammar_body(Body), add_rule((word(N) --> Body)) )),
    forall(( between(1, 100, _), key(A), key(B), member(Input, [[A], [A, B|_], A]) ),
           (   findall(N-Input-Rest, word(N, Input, Rest), Called),
               findall(N-Input-Rest, ( clause(word(N, List, Rest), Body), List = Input, Body ), Expected),
               Called =@= Expected,
               aggregate_all(count, clause(word(_, [none], _), _), Size)
           )).

grammar_body(Body) :-
    key(A),
    key(B),
    random_member(Body, [[A], [A], [A, B], ([A], [B]), (([A], []), [B]), ([A] ; [B]), ({true}, [A]), []]).

add_rule(Rule) :-
    expand_term(Rule, Clause),
    assertz(Clause).
