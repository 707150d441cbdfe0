% Showing the steps of a goal: steps/1, explain/2, --steps and --explain. src/explain observes the engine.

:- module(steps,
          [ steps/1,
            explain/2,
            '$run_observed'/3,
            '$limit_steps'/1
          ]).

:- meta_predicate steps(0), explain(0, +).

% steps(:Goal)
steps(Qualified) :-
    query_of(Qualified, Query),
    (   '$can_step'
    ->  recording_limit(Limit),
        observe(Qualified, Query, plan(stepper, own, none, Limit, go_on))
    ;   printing_limit(Limit),
        observe(Qualified, Query, plan(tables, none, none, Limit, go_on))
    ).

% explain(:Goal, +File)
explain(Qualified, Given) :-
    query_of(Qualified, Query),
    '$spelled_file_name'(Given, File),
    must_be(atom, File),
    (   '$explanation_format'(File, _)
    ->  '$check_writable'(File)
    ;   domain_error(explanation_file, File)
    ),
    recording_limit(Limit),
    (   '$choice'(Choice),
        observe(Qualified, Query, plan(none, own, file(File), Limit, give_up(Choice))),
        fail
    ;   print_message(informational, steps(written(File)))
    ).

query_of(Qualified, query(Goal, Names)) :-
    strip_module(Qualified, _, Goal),
    must_be(callable, Goal),
    (   nb_current('$query_names', Given)
    ->  Names = Given
    ;   Names = []
    ).

% '$run_observed'(+Goal, +Query, +Options): runs a goal of the command line or a query as the options ask.
'$run_observed'(Goal, query(Term, Names), Options) :-
    '$given_option'(steps(Format), Options, false),
    view_for(Format, View),
    '$given_option'(explain(File), Options, []),
    (   Term == halt
    ->  call(Goal)
    ;   File == []
    ->  printing_limit(Limit),
        observe(Goal, query(Term, Names), plan(View, none, none, Limit, go_on))
    ;   check_file_option(File),
        recording_limit(Limit),
        observe(Goal, query(Term, Names), plan(View, whole_run, option(File), Limit, go_on))
    ).

view_for(false, none).
view_for(true, tables).
view_for(json, json).

check_file_option(File) :-
    (   '$explanation_format'(File, _)
    ->  '$check_writable'(File)
    ;   print_message(error, steps(bad_file(File))),
        halt(2)
    ).

% ---- Limits

% '$limit_steps'(+Value): acts on --max-steps.
'$limit_steps'(Value) :-
    atom_number(Value, Number),
    current_prolog_flag(max_tagged_integer, Largest),
    Limit is min(Number, Largest),
    set_prolog_flag(max_steps, Limit).

recording_limit(Limit) :-
    current_prolog_flag(max_steps, Given),
    (   Given == default
    ->  Limit = 5000
    ;   Limit = Given
    ).

printing_limit(Limit) :-
    current_prolog_flag(max_steps, Given),
    (   Given == default
    ->  current_prolog_flag(max_tagged_integer, Limit)
    ;   Limit = Given
    ).

% The goal may never end, so its file is written now.
at_limit(Number, Plan) :-
    Plan = plan(_, _, Output, _, Sequel),
    (   Sequel = give_up(Choice)
    ->  report_limit(Plan, Sequel),
        '$cut_to'(Choice),
        fail
    ;   deliver(Output, Number),
        report_limit(Plan, Sequel)
    ).

% A view that prints its steps says so itself.
report_limit(plan(View, _, _, Limit, _), Sequel) :-
    (   View == none
    ->  print_message(warning, steps(limit(Limit, Sequel)))
    ;   true
    ).

% ---- Observing

% Plan is plan(View, Keeping, Output, Limit, Sequel). View and Keeping are those of '$open_observation'/7; Output is
% none, file(File) or option(File); Sequel, what follows the limit, is go_on or give_up(Choice).
observe(Goal, query(Term, Names), Plan) :-
    Plan = plan(View, Keeping, _, Limit, _),
    as_body(Goal, Body),
    AtLimit = '$steps':at_limit(Number, Plan),
    setup_call_cleanup('$open_observation'(Term, Names, View, Keeping, Limit, AtLimit, Number),
                       answers(Body, Term, Number),
                       finish(Number, Plan)).

% A term that cannot be converted (7.6.2) gets a state in which to raise its error.
as_body(Qualified, Body) :-
    strip_module(Qualified, Module, Goal),
    (   nonvar(Goal),
        catch(\+ call((fail, Goal)), error(type_error(callable, _), _), fail)
    ->  Body = Qualified
    ;   Body = Module:call(Goal)
    ).

% The catch takes no ball: it is there for the observer to see one leave the query.
answers(Goal, Term, Number) :-
    catch(answer(Goal, Term, Number, Last), '$no_ball', true),
    (   Last == true
    ->  !
    ;   (   true
        ;   '$observe_redo'(Number),
            fail
        )
    ).

answer(Goal, Term, Number, Last) :-
    '$choice'(Choice),
    '$observe_query'(Number),
    call(Goal),
    '$determinism'(Choice, Last),
    '$pause_at_constraints'(Number, Constrained),
    (   Constrained == []
    ->  '$observe_answer'(Number, [])
    ;   residual_goals(Term, Constrained, Goals),
        '$observe_answer'(Number, Goals)
    ).

% The variables that the steps have shown stay themselves, and so keep their names. The solver's own are copied.
residual_goals(Term, Constrained, Goals) :-
    term_attvars(Term, Reached),
    maplist(sort, [Reached, Constrained], [ReachedSet, ConstrainedSet]),
    ord_intersection(ReachedSet, ConstrainedSet, Shown),
    term_variables(Term-Shown, Variables),
    copy_term(Variables, Copies, Qualified),
    Copies = Variables,
    maplist('$without_constraint_prefix', Qualified, Goals).

finish(Number, Plan) :-
    Plan = plan(_, _, Output, _, _),
    '$end_observation'(Number, Owed),
    (   Owed == true
    ->  report_limit(Plan, ended)
    ;   true
    ),
    call_cleanup(deliver(Output, Number), '$forget_observation'(Number)).

% The cleanup that writes the file of --explain may run while the process ends, when nobody else would report.
deliver(none, _).
deliver(file(File), Number) :-
    '$write_explanation'(File, Number).
deliver(option(File), Number) :-
    catch('$write_explanation'(File, Number), error(Formal, Context),
          ( print_message(error, error(Formal, Context)),
            '$earn_status'(2)
          )).
