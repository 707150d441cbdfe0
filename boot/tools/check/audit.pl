% --audit: every goal of the program passes through here on its way to the engine.
%
% A goal's whereabouts are where(Site, Goal). Site is the engine's, goal(Text) in a query, or none in
% a directive. A goal that is called as a term, or stands in an asserted clause, takes the site of
% the goal that called it.

:- module(audit,
          [ '$start_audit'/1,
            '$audit_query'/3,
            '$audit_goal'/2
          ]).

% '$start_audit'(+Options)
'$start_audit'(Options) :-
    '$start_findings'(audit, Options),
    nb_setval('$audit_caller', caller(none, ordered)),
    '$observe_loading'('$audit_term'),
    '$set_mode'(traced('$audit_goal')).

% '$audit_query'(:Goal, +Query, +Options)
'$audit_query'(Goal, query(Query, _), _) :-
    (   '$noted'(main(Main)),
        Main == Query
    ->  strip_module(Main, _, Term)    % the loader has added the prefix
    ;   Term = Query
    ),
    '$audit_query_text'(Term, Site),
    control(Term, where(Site, Term)),
    as_caller(where(Site, Term), same, Goal).

% '$audit_goal'(+Goal, +Site)
'$audit_goal'(Module:Goal, Site) :-
    (   has_no_place(Site)
    ->  b_getval('$audit_caller', caller(Outer, _)),
        Where = where(Outer, Goal)
    ;   '$audit_site'(Site),
        Where = where(Site, Goal)
    ),
    functor(Goal, Name, Arity),
    (   '$signature'(Goal, _, _)
    ->  standard(Module, Goal, Where)
    ;   '$home'(Module, Name/Arity, Home)
    ->  (   '$is_system_module'(Home)
        ->  extension(Module:Goal, Name/Arity, Where)
        ;   '$audit_heads'(Home, Module:Goal)
        )
    ;   '$run_goal'(Module:Goal)
    ).

has_no_place(none).
has_no_place(site(_, [], _, _, _)).

% Runs Goal as the caller of the goals inside it. Under `unordered`, the order of their solutions
% cannot show in the result.
as_caller(where(Site, _), Order, Goal) :-
    b_getval('$audit_caller', Outer),
    (   Order == same
    ->  Outer = caller(_, Inner)
    ;   Inner = Order
    ),
    b_setval('$audit_caller', caller(Site, Inner)),
    call(Goal),
    b_setval('$audit_caller', Outer).

% How a text is prepared for execution is up to the processor (7.5.1), so a query may load one.
extension(Goal, Indicator, Where) :-
    (   (   '$is_made_by_loader'(Goal)
        ;   loads(Indicator),
            Where = where(goal(_), _)
        )
    ->  true
    ;   '$report_at'(Where, predicate(Indicator))
    ),
    (   loads(Indicator)
    ->  as_caller(where(none, Goal), ordered, '$run_goal'(Goal))
    ;   as_caller(Where, same, '$run_goal'(Goal))
    ).

loads(Name/_) :-
    '$is_loading_predicate'(Name).

% The control constructs of a term that is called do not pass through '$audit_goal'/2.
control(Goal, Where) :-
    forall(( acyclic_term(Goal), control_extension(Goal, Indicator) ),
           '$report_at'(Where, control(Indicator))).

control_extension(Goal, Indicator) :-
    compound(Goal),
    functor(Goal, Name, 2),
    (   memberchk(Name, [*->, :])
    ->  Indicator = Name/2
    ;   memberchk(Name, [',', ;, ->]),
        ( arg(1, Goal, Part) ; arg(2, Goal, Part) ),
        control_extension(Part, Indicator)
    ).

standard(Module, catch(Goal, Catcher, Recovery), Where) :-
    callable(Goal),
    !,
    (   current_prolog_flag(error_context, predicate)    % the program sees another ball than we do
    ->  true
    ;   '$widened_catcher'(Catcher, Wide)
    ),
    on_exception(Wide,
                 run_caller(Module:call(Goal), Where),
                 recover(Wide, Catcher, Module:call(Recovery), Where)).
standard(Module, Goal, _) :-
    '$is_plain_arithmetic'(Goal),
    !,
    '$run_goal'(Module:Goal).
standard(Module, Goal, Where) :-
    '$goal_notes'(Goal, [], all, Notes),
    (   Notes == []
    ->  faultless(Module, Goal, Where)
    ;   findall(Error, member(_-error(Error), Notes), Found),
        sort(Found, Errors),
        Errors \== []
    ->  report_all(Where, Finding, '$erroneous_reliance'(Goal, Errors, Finding)),
        (   '$run_goal'(Module:Goal)
        *-> report_leniency(Goal, Errors, Where)
        ;   report_leniency(Goal, Errors, Where),
            fail
        )
    ;   report_all(Where, Finding, ( member(_-Note, Notes), certain(Note, Finding) )),
        (   faultless(Module, Goal, Where)
        *-> report_accepted(Notes, Where)
        ;   report_accepted(Notes, Where),
            fail
        )
    ).

% The goal has raised none of the errors that the standard asks for.
report_leniency(Goal, [Error|_], Where) :-
    (   current_prolog_flag(dialect, swi)
    ->  '$signature'(Goal, _, Subclause),
        '$report_at'(Where, error(Subclause, Error))
    ;   true
    ).

certain(open(Finding), Finding).
certain(evaluable(Indicator), evaluable(Indicator)).

% An option or flag that isopl does not have either is no extension: it has raised an error by now.
report_accepted(Notes, Where) :-
    report_all(Where, Finding, ( member(_-Finding, Notes), \+ certain(Finding, _) )).

recover(Ball, Catcher, Recovery, Where) :-
    '$ball_for_program'(Ball, Seen),
    '$widened_catcher'(Catcher, Wide),
    report_all(Where, Finding, ( \+ Seen \= Wide, '$ball_reliance'(Seen, Catcher, Finding) )),
    (   Seen = Catcher
    ->  run_caller(Recovery, Where)
    ;   throw(Ball)
    ).

report_all(Where, Finding, Goal) :-
    forall(Goal, '$report_at'(Where, Finding)).

% A built-in is run with a new variable for its result, so that the last unification can be seen.
faultless(Module, Goal, Where) :-
    report_all(Where, Finding, '$reliance_before'(Goal, Finding)),
    (   separated(Goal, General, Result, Expected)
    ->  run(Module, General, Where),
        report_all(Where, Finding, '$reliance_after'(General, Finding)),
        report_all(Where, Finding, '$unification_reliance'(Result, Expected, Finding)),
        Result = Expected
    ;   run(Module, Goal, Where),
        report_all(Where, Finding, '$reliance_after'(Goal, Finding))
    ).

separated(arg(Index, Term, Y), arg(Index, Term, X), X, Y).
separated(Term =.. Y, Term =.. X, X, Y) :-
    nonvar(Term).
separated(Y =.. List, X =.. List, X, Y) :-
    var(Y).
separated(copy_term(Term, Y), copy_term(Term, X), X, Y).
separated(term_variables(Term, Y), term_variables(Term, X), X, Y).
separated(sort(List, Y), sort(List, X), X, Y).
separated(keysort(List, Y), keysort(List, X), X, Y).
separated(findall(Template, Goal, Y), findall(Template, Goal, X), X, Y).
separated(bagof(Template, Goal, Y), bagof(Template, Goal, X), X, Y).
separated(setof(Template, Goal, Y), setof(Template, Goal, X), X, Y).
separated(read(Y), read(X), X, Y).
separated(read(Stream, Y), read(Stream, X), X, Y).

run(Module, Goal, Where) :-
    (   calls_goal(Goal, _, _)
    ->  '$choice'(Choice),
        run_caller(Module:Goal, Where),
        '$determinism'(Choice, Deterministic),
        (   Deterministic == false,
            groups_solutions(Goal)
        ->  several_solutions(Goal, Where)
        ;   true
        )
    ;   (   enumerates(Goal),
            copy_term_nat(Goal, Copy),
            catch(call_nth('$run_goal'(Module:Copy), 2), error(_, _), fail)
        ->  several_solutions(Goal, Where)
        ;   true
        ),
        '$run_goal'(Module:Goal)
    ).

run_caller(Module:Goal, Where) :-
    once(calls_goal(Goal, Inner, Order)),
    control(Inner, Where),
    as_caller(Where, Order, '$run_goal'(Module:Goal)).

calls_goal(\+ Goal, Goal, unordered).
calls_goal(once(Goal), Goal, ordered).
calls_goal(findall(_, Goal, _), Goal, same).
calls_goal(bagof(_, Goal, _), Goal, same).
calls_goal(setof(_, Goal, _), Goal, unordered).
calls_goal(catch(_, _, Recovery), Recovery, same).
calls_goal(phrase(_, _), true, same).
calls_goal(phrase(_, _, _), true, same).
calls_goal(Call, Goal, same) :-
    functor(Call, call, _),
    arg(1, Call, Goal).

groups_solutions(bagof(_, _, _)).
groups_solutions(setof(_, _, _)).

enumerates(current_predicate(_)).
enumerates(stream_property(_, _)).
enumerates(current_op(_, _, _)).
enumerates(current_char_conversion(_, _)).
enumerates(current_prolog_flag(_, _)).

several_solutions(Goal, Where) :-
    (   b_getval('$audit_caller', caller(_, ordered))
    ->  functor(Goal, Name, Arity),
        '$signature'(Goal, _, Subclause),
        '$report_at'(Where, solution_order(Name/Arity, Subclause))
    ;   true
    ).
