% What the loader does about faults in a text: it reports them, and goes on where it can.

:- module(load_faults,
          [ '$file_not_loaded'/2,
            '$load_error'/2,
            '$pass_on'/1,
            '$load_read_failed'/2,
            '$report_load'/2,
            '$report_failed_goal'/3,
            '$warn_of_singletons'/1,
            '$blame_directive'/2,
            '$overcome'/3,
            '$warn_if_no_neck'/3,
            '$share'/2,
            '$has_shared'/3,
            '$take_over'/2,
            '$may_redefine'/2,
            '$not_provided'/1,
            read_clause/1
          ]).

:- dynamic(marked/5).
:- dynamic(has_shared/4).

% '$pass_on'(@Ball): throws it again if it ends a computation from outside, so that no load or hook absorbs it.
'$pass_on'(Ball) :-
    (   '$member'(Pattern, ['$aborted', time_limit_exceeded, inference_limit_exceeded, unwind(_)]),
        subsumes_term(Pattern, Ball)
    ->  throw(Ball)
    ;   true
    ).

% '$file_not_loaded'(+Name, +Ball): reports why a file of the command line was not loaded.
'$file_not_loaded'(Name, Ball) :-
    '$pass_on'(Ball),
    '$count_load_error',
    (   '$load_refusal'(Ball, Reason, _)
    ->  print_message(error, load(not_loadable(Reason, Name)))
    ;   '$report_uncaught'(Ball)
    ).

% '$load_error'(+Place, +Ball)
'$load_error'(_, Ball) :-
    Ball == '$left_to_tester',
    !.
'$load_error'(Place, Ball) :-
    subsumes_term(error(existence_error(procedure, _), _), Ball),
    Ball = error(existence_error(_, Culprit), _),
    '$left_out_predicate'(Culprit, Feature),
    '$during'(place(Place)),
    !,
    '$leave_out'(Feature).
'$load_error'(Place, Ball) :-
    '$pass_on'(Ball),
    '$count_load_error',
    (   '$load_refusal'(Ball, Reason, Name)
    ->  print_message(error, at(Place, load(not_loadable(Reason, Name))))
    ;   '$report_uncaught'(Place, Ball)
    ).

% '$load_read_failed'(+Ball, +File): succeeds if the rest of the text cannot be read.
'$load_read_failed'(Ball, File) :-
    (   subsumes_term(error(syntax_error(_), _), Ball)
    ->  \+ '$load_is_skipping',
        report_syntax_error(Ball),
        fail
    ;   '$load_error'(place(File, 0, 0), Ball),
        \+ subsumes_term(error(representation_error(_), _), Ball)
    ).

% `table` is no operator, since programs use it as an atom.
report_syntax_error(Ball) :-
    (   Ball = error(_, syntax_error(_, position(File, Line, _, _), _, Left, _)),
        Left == [':-', table],
        \+ '$is_strict_module'(user)
    ->  '$guard_load'('$not_provided'(tabling), origin(File, at(Line, 1, Line, 1), []))
    ;   '$count_load_error',
        note_skipped_text(Ball),
        print_message(error, Ball)
    ).

note_skipped_text(Ball) :-
    (   subsumes_term(error(_, syntax_error(_, position(_, _, _, _), _, _, _)), Ball)
    ->  Ball = error(_, syntax_error(_, position(File, Line, Column, _), _, _, _)),
        '$skipped_parts'(Ball, Parts),
        '$note_rejected'(Parts, syntax_error, place(File, Line, Column)),
        set_neighbour(File, Line-Column, none)
    ;   true
    ).

% '$report_load'(+Severity, +Detail): a message about the term being loaded, if there is one.
'$report_load'(Severity, Detail) :-
    report(Severity, Detail, []).

report(Severity, Detail, Names) :-
    (   Severity == error
    ->  '$count_load_error'
    ;   true
    ),
    (   Names == []
    ->  Message = load(Detail)
    ;   Message = named(Names, load(Detail))
    ),
    (   '$during'(place(Place))
    ->  print_message(Severity, at(Place, Message))
    ;   print_message(Severity, Message)
    ).

% '$report_failed_goal'(+Goal, +Role, +Place): with the names that the directive at Place has for its variables.
'$report_failed_goal'(Goal, Role, Place) :-
    strip_module(Goal, _, Plain),
    Place = place(File, Line, Column),
    (   '$noted'(directive(_, _, Directive, origin(File, at(Line, Column, _, _), Names))),
        Names \== [],
        '$member'(Directive, [Written, initialization(Written)]),
        Written =@= Plain
    ->  Written = Plain,
        Message = named(Names, load(failed(Role, Goal)))
    ;   Message = load(failed(Role, Goal))
    ),
    print_message(warning, at(Place, Message)).

% '$not_provided'(+Feature): says so once in a load.
'$not_provided'(Feature) :-
    (   '$during'(not_provided(Feature))
    ->  true
    ;   ignore('$note_during'(not_provided(Feature))),
        '$count_missing_feature',
        '$report_load'(error, not_provided(Feature))
    ).

% '$warn_of_singletons'(+Singletons)
'$warn_of_singletons'(Singletons) :-
    '$suspect_singletons'(Singletons, Names),
    (   Names \== [],
        current_prolog_flag(single_var_warnings, on)
    ->  '$report_load'(warning, singletons(Names))
    ;   true
    ).

% read_clause(-Term)
read_clause(Term) :-
    read_term(Read, [singletons(Singletons)]),
    '$warn_of_singletons'(Singletons),
    Term = Read.

% '$blame_directive'(+Error, @Directive): throws the error again, naming the directive and no part of the loader.
'$blame_directive'(error(Formal, Context), Directive) :-
    (   (   var(Context)
        ;   compound(Context),
            arg(1, Context, Goal),
            Goal == 0,
            \+ '$load_refusal'(error(Formal, Context), _, _),
            Formal \= resource_error(_)
        ),
        '$long_form'(Formal, Directive, Blamed)
    ->  throw(error(Formal, Blamed))
    ;   throw(error(Formal, Context))
    ).

% '$overcome'(+Obstacle, @Clause, +Origin): succeeds if the clause is to be added after all.
'$overcome'(error(Formal, Context), Clause, Origin) :-
    Origin = origin(File, Layout, Names),
    '$origin_place'(Origin, place(_, Line, Column)),
    neighbour(File, Line-Column, Neighbour),
    (   '$clause_mistake'(Clause, Layout, Neighbour, Mistake)
    ->  true
    ;   Mistake = none
    ),
    '$as_neighbour'(Clause, Layout, Neighbour, Next),
    set_neighbour(File, Line-Column, Next),
    '$meant_parts'(Clause, Mistake, Parts),
    '$note_rejected'(Parts, error, place(File, Line, Column)),
    report(error, clause_error(Clause, error(Formal, Context), Mistake), Names),
    fail.
'$overcome'(test(Module, _), Clause, Origin) :-
    \+ '$add_test'(Module, Clause, Origin).
'$overcome'(scattered(Module, PI), _, _) :-
    warn_if_scattered(Module, PI).
'$overcome'(imported(Module, PI), _, _) :-
    '$take_over'(Module, PI).
'$overcome'(taken(Module, PI), _, _) :-
    (   is_marked(Module, PI, shared)
    ->  warn_if_scattered(Module, PI)
    ;   \+ '$property'(Module, PI, dynamic)
    ->  '$take_over'(Module, PI)
    ;   may_share(Module, PI)
    ->  '$share'(Module, PI)
    ;   '$take_over'(Module, PI),
        '$set_property'(Module, PI, dynamic)
    ).

% The clauses that the dynamic procedure has may stay beside those of the source being loaded.
may_share(Module, Name/Arity) :-
    \+ '$source_clause'(Module, Name/Arity, _, _, origin(_, _, _)),
    (   current_prolog_flag(redefine_at, clause),
        '$source_clause'(Module, Name/Arity, _, _, _)
    ->  once('$loading'(Source, _)),
        has_shared(Name, Arity, Module, Source)
    ;   true
    ).

% '$share'(+Module, +PI): the source being loaded adds its clauses to those that the procedure has.
'$share'(Module, Name/Arity) :-
    mark(Module, Name/Arity, shared),
    once('$loading'(Source, _)),
    retractall(has_shared(Name, Arity, Module, Source)),
    assertz(has_shared(Name, Arity, Module, Source)).

% '$has_shared'(+Source, +Module, +PI): Source did so at some time.
'$has_shared'(Source, Module, Name/Arity) :-
    has_shared(Name, Arity, Module, Source).

% neighbour(+File, +Start, -Neighbour): what stood before the term at Start, as mistakes.pl wants it. Plain clauses
% are added in C and leave no note, so it is the latest of the last clause, the last error and the directives.
neighbour(File, Start, Neighbour) :-
    once('$loading'(Source, _)),
    findall(Place-Found, ( earlier_term(Source, File, Place, Found), Place @< Start ), Pairs),
    (   max_member(_-Latest, Pairs)
    ->  Neighbour = Latest
    ;   Neighbour = none
    ).

earlier_term(_, File, Place, Neighbour) :-
    '$during'(rejected(File, Place, Neighbour)).
earlier_term(Source, File, Line-Column, neighbour(rule, Column, EndLine)) :-
    '$noted'(directive(Source, _, _, origin(File, at(Line, Column, EndLine, _), _))).
earlier_term(Source, File, Place, Neighbour) :-
    '$last_clause'(Source, File, Place, Neighbour).

set_neighbour(File, Place, Neighbour) :-
    ignore('$forget_during'(rejected(File, _, _))),
    '$note_during'(rejected(File, Place, Neighbour)).

% '$warn_if_no_neck'(@Fact, +Module, +Origin): the standard lets a program define such a procedure, so the fact is
% added all the same. A declaration of the procedure shows that it is meant.
'$warn_if_no_neck'(Fact, Module, Origin) :-
    functor(Fact, Name, Arity),
    (   '$lacks_neck'(Fact, Parts),
        \+ ( '$member'(Property, [dynamic, discontiguous, multifile]),
             '$property'(Module, Name/Arity, Property)
           )
    ->  '$origin_place'(Origin, Place),
        '$note_rejected'(Parts, missing_neck, Place),
        '$report_load'(warning, missing_neck(Name/Arity))
    ;   true
    ).

% What has been settled about a procedure for the rest of this load. The name comes first, for the index.
is_marked(Module, Name/Arity, Mark) :-
    once('$loading'(Source, _)),
    marked(Name, Arity, Module, Source, Mark).

mark(Module, Name/Arity, Mark) :-
    once('$loading'(Source, _)),
    assertz(marked(Name, Arity, Module, Source, Mark)),
    '$note_during'(undo(retract('$load_faults':marked(Name, Arity, Module, Source, Mark)))).

warn_if_scattered(Module, PI) :-
    (   current_prolog_flag(discontiguous_warnings, on),
        \+ '$property'(Module, PI, discontiguous),
        \+ is_marked(Module, PI, scattered),
        '$source_clause'(Module, PI, _, _, Origin),
        '$origin_place'(Origin, First)
    ->  mark(Module, PI, scattered),
        '$report_load'(warning, scattered(Module:PI, First))
    ;   true
    ).

% '$take_over'(+Module, +PI): frees a procedure for the source being loaded. It fails if the old one is to stay.
'$take_over'(Module, PI) :-
    \+ is_marked(Module, PI, refused),
    (   may_redefine(Module, PI)
    ->  '$undefine'(Module, PI)
    ;   mark(Module, PI, refused),
        fail
    ).

may_redefine(Module, PI) :-
    '$property'(Module, PI, imported_from(From)),
    !,
    '$settle_clash'(Module, PI, From, Module).
may_redefine(Module, PI) :-
    '$source_clause'(Module, PI, _, _, Origin),
    '$origin_place'(Origin, Old),
    !,
    '$may_redefine'(Module:PI, Old).
may_redefine(_, _).

% '$may_redefine'(+What, +Place): whether What, defined at Place, may be replaced. It warns as the flag says.
'$may_redefine'(What, Old) :-
    current_prolog_flag(redefine_warnings, Policy),
    (   Policy == off
    ->  true
    ;   Policy == suppress
    ->  '$report_load'(warning, not_redefined(What, Old)),
        fail
    ;   Policy \== reject,
        '$report_load'(warning, redefined(What, Old))
    ).
