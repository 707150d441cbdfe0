% Goals that wait until a condition holds.

:- module(when, [when/2]).

:- meta_predicate(when(+, 0)).

% when(+Condition, :Goal)
when(Condition, Goal) :-
    (   finite(Condition),
        well_formed(Condition)
    ->  (   unmet(Condition, Rest, Variables, [])
        ->  '$as_seen_from_user'(Goal, Shown),
            '$pass_port'(block(Variables), Goal),
            wait(Variables, Rest, Goal, when(Condition, Shown))
        ;   call(Goal)
        )
    ;   domain_error(when_condition, Condition)
    ).

finite(Condition) :-
    (   nonvar(Condition),
        connective(Condition, _, _)
    ->  '$must_be_finite_body'(Condition)
    ;   true
    ).

well_formed(Condition) :-
    (   var(Condition)
    ->  instantiation_error(Condition)
    ;   connective(Condition, Left, Right)
    ->  well_formed(Left),
        well_formed(Right)
    ;   test(Condition)
    ).

connective((Left, Right), Left, Right).
connective((Left ; Right), Left, Right).

test(nonvar(_)).
test(ground(_)).
test(?=(_, _)).

wait(Variables, Condition, Goal, Shown) :-
    '$suspend'(Variables, '$when':attempt(Condition, Goal, Shown), Shown).

attempt(Condition, Goal, Shown) :-
    (   unmet(Condition, Rest, Variables, [])
    ->  wait(Variables, Rest, Goal, Shown)
    ;   '$pass_port'(unblock, Goal),
        call(Goal)
    ).

% unmet(+Condition, -Rest)//: fails if Condition holds. Otherwise Rest is what remains to be tested, and
% cannot hold before one of the listed variables is bound.
unmet(nonvar(Term), nonvar(Term)) -->
    { var(Term) },
    [Term].
unmet(ground(Term), Rest) -->
    unmet(all_ground([Term]), Rest).
unmet(all_ground([Term|Terms]), Rest) -->
    (   { var(Term) }
    ->  { Rest = all_ground([Term|Terms]) },
        [Term]
    ;   { term_variables(Term, Variables),
          append(Variables, Terms, Open)
        },
        unmet(all_ground(Open), Rest)
    ).
unmet(?=(Left, Right), ?=(Left, Right), Variables, Tail) :-
    unifiable(Left, Right, Unifier),
    Unifier \== [],
    '$deciding_variables'(Unifier, Deciding),
    append(Deciding, Tail, Variables).
unmet((Left, Right), Rest) -->
    (   unmet(Left, LeftRest)
    ->  { Rest = (LeftRest, Right) }
    ;   unmet(Right, Rest)
    ).
unmet((Left ; Right), (LeftRest ; RightRest)) -->
    unmet(Left, LeftRest),
    unmet(Right, RightRest).
