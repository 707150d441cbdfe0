% Counts, sums, extremes and collections over the solutions of a goal.

:- module(aggregate,
          [aggregate_all/3, aggregate_all/4, aggregate/3, aggregate/4, foreach/2, free_variables/4]).

:- meta_predicate(aggregate_all(?, 0, -)).
:- meta_predicate(aggregate_all(?, ?, 0, -)).
:- meta_predicate(aggregate(?, ^, -)).
:- meta_predicate(aggregate(?, ?, ^, -)).
:- meta_predicate(foreach(0, 0)).

% aggregate_all(+Template, :Goal, -Result)
aggregate_all(Template, Goal, Result) :-
    require_template(Template),
    (   Template == count
    ->  countall(Goal, Count),
        Result = Count
    ;   running(Template, Start)
    ->  run(Template, Goal, Start, Result)
    ;   findall(Template, Goal, Instances),
        summary(Template, Instances, Result)
    ).

% Keeps only the result so far, however many solutions there are.
run(Template, Goal, Start, Result) :-
    duplicate_term(so_far(Start), State),
    (   call(Goal),
        arg(1, State, Old),
        combine(Template, Old, New),
        New \== Old,
        nb_setarg(1, State, New),
        fail
    ;   arg(1, State, Final),
        Final \== none,
        Result = Final
    ).

% aggregate_all(+Template, ?Discriminator, :Goal, -Result)
aggregate_all(Template, Discriminator, Goal, Result) :-
    require_template(Template),
    findall(Discriminator-Template, Goal, Pairs),
    sort(Pairs, Distinct),
    pairs_values(Distinct, Instances),
    summary(Template, Instances, Result).

% aggregate(+Template, ^Goal, -Result)
aggregate(Template, Goal, Result) :-
    require_template(Template),
    bagof(Template, Goal, Instances),
    summary(Template, Instances, Result).

% aggregate(+Template, ?Discriminator, ^Goal, -Result)
aggregate(Template, Discriminator, Goal, Result) :-
    require_template(Template),
    setof(Discriminator-Template, Goal, Distinct),
    pairs_values(Distinct, Instances),
    summary(Template, Instances, Result).

require_template(Template) :-
    (   operation(Template)
    ->  true
    ;   compound(Template),
        Template =.. [_|Parts],
        maplist(operation, Parts)
    ->  true
    ;   domain_error(aggregate_template, Template)
    ).

operation(Template) :-
    must_be(nonvar, Template),
    (   running(Template, _)
    ->  true
    ;   memberchk(Template, [bag(_), set(_)])
    ).

% running(?Operation, ?Start): Operation can be computed one solution at a time.
running(count, 0).
running(sum(_), 0).
running(max(_), none).
running(min(_), none).
running(max(_, _), none).
running(min(_, _), none).

% summary(+Template, +Instances, -Result)
summary(Template, Instances, Result) :-
    (   running(Template, Start)
    ->  foldl(combine, Instances, Start, Final),
        Final \== none,
        Result = Final
    ;   Template = bag(_)
    ->  must_be(list_or_partial_list, Result),
        maplist(arg(1), Instances, Result)
    ;   Template = set(_)
    ->  maplist(arg(1), Instances, Bag),
        sort(Bag, Result)
    ;   Template =.. [Name|Parts],
        foldl(part_summary(Instances), Parts, Results, 1, _),
        Result =.. [Name|Results]
    ).

part_summary(Instances, Part, Result, Position, Next) :-
    maplist(arg(Position), Instances, Column),
    summary(Part, Column, Result),
    Next is Position + 1.

combine(count, Old, New) :-
    New is Old + 1.
combine(sum(X), Old, New) :-
    New is Old + X.
combine(max(X), Old, New) :-
    (   Old == none
    ->  New is X
    ;   New is max(Old, X)
    ).
combine(min(X), Old, New) :-
    (   Old == none
    ->  New is X
    ;   New is min(Old, X)
    ).
combine(max(X, Witness), Old, New) :-
    Value is X,
    (   Old = max(Best, _),
        Best >= Value
    ->  New = Old
    ;   New = max(Value, Witness)
    ).
combine(min(X, Witness), Old, New) :-
    Value is X,
    (   Old = min(Best, _),
        Best =< Value
    ->  New = Old
    ;   New = min(Value, Witness)
    ).

% foreach(:Generator, :Goal)
foreach(Generator, Goal) :-
    term_variables(Generator, Generated),
    variables_outside(Generated, Goal, Shared),
    findall(Generated, Generator, Solutions),
    maplist(prove_instance(Generated-Shared-Goal, Shared), Solutions).

prove_instance(Pattern, Shared, Solution) :-
    copy_term_nat(Pattern, Solution-Shared-Goal),
    call(Goal).

% free_variables(@Goal, @Template, +Known, -Variables)
free_variables(Goal, Template, Known, Variables) :-
    must_be(acyclic, Goal),
    '$fold_subterms'(bindable, Goal, Bindable),
    variables_outside(Template-Known, Bindable, Found),
    append(Found, Known, Variables).

% bindable(+Subterm, +Below, -Bindable): the variables of Bindable are those that Subterm could bind.
bindable(Subterm, Below, Bindable) :-
    (   var(Subterm)
    ->  Bindable = Subterm
    ;   binder(Subterm, Below, Local, Scope)
    ->  variables_outside(Local, Scope, Bindable)
    ;   Bindable = Below
    ).

variables_outside(Excluded, Term, Variables) :-
    term_variables(Excluded, Known),
    term_variables(Known-Term, All),
    append(Known, Variables, All).

% binder(+Goal, +Below, -Local, -Scope): of Goal, only the variables of Scope that are not in Local can be bound.
binder(\+ _, _, [], []).
binder(not(_), _, [], []).
binder(Local^_, [_, Goal], Local, Goal).
binder(findall(_, _, _), [_, _, List], [], List).
binder(bagof(Local, _, _), [_|Scope], Local, Scope).
binder(setof(Local, _, _), [_|Scope], Local, Scope).
