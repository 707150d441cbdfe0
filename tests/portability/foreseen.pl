% Holds the error conditions that --check and --audit know against iso-suite/. For a query that is one
% call of a built-in predicate, each error foreseen must be an outcome that the case allows, and an
% error that the case demands must be foreseen. It writes the cases that disagree.

:- op(1200, xfx, ?-).
:- op(1105, xfy, '|').

agree :-
    current_prolog_flag(argv, Files),
    findall(Case, ( member(File, Files), case(File, Case) ), Cases),
    length(Cases, Count),
    Count > 500,
    forall(( member(Query-Description, Cases), disagrees(Query, Description, Errors) ),
           format('~q: ~q~n', [Query, Errors])).

case(File, Query-Description) :-
    open(File, read, Stream),
    repeat,
    read(Stream, Term),
    (   Term == end_of_file
    ->  !,
        close(Stream),
        fail
    ;   Term = (_ ?- Query),
        '$signature'(Query, Types, _),
        \+ ( member(Type, [goal, +iterated, +grammar]), memberchk(Type, Types) ),
        read(Stream, Description)
    ).

disagrees(Query, Description, Errors) :-
    '$goal_notes'(Query, [], all, Notes),
    findall(Error, member(_-error(Error), Notes), Errors),
    (   Notes == []
    ->  forall(outcome(Description, Outcome), is_foreseeable(Outcome))
    ;   member(Error, Errors),
        \+ ( outcome(Description, Outcome), Outcome = Error )
    ),
    !.

outcome(Description, Outcome) :-
    (   Description = (First | Rest)
    ->  ( outcome(First, Outcome) ; outcome(Rest, Outcome) )
    ;   Description = syntax_error(_)
    ->  Outcome = syntax_error(_)
    ;   Outcome = Description
    ).

% Other errors depend on the database, the operators, the files, or a goal that is called.
is_foreseeable(instantiation_error).
is_foreseeable(type_error(Type, _)) :-
    Type \== callable.
is_foreseeable(domain_error(Domain, _)) :-
    Domain \== source_sink.
is_foreseeable(evaluation_error(Error)) :-
    Error \== float_overflow.
