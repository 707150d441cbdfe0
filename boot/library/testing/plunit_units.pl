% Loading units of tests.
%
% The text between begin_tests(lists) and end_tests(lists) goes into a module of its own, plunit_lists, whose parent
% (database/module.h) is the module of the text around it. There the loader hands over each clause of test/1 and
% test/2. The third test of a unit, say test(empty, fail) :- last([], _), is kept as
%
%     'unit test'(3, empty, [fail]) :- last([], _).
%
% Being a clause like any other, it is expanded, traced, saved and unloaded with the rest of its file.

:- module(plunit_units,
          [ begin_tests/1,
            begin_tests/2,
            end_tests/1,
            '$add_test'/3,
            '$unit'/3,
            '$unit_tests'/2,
            '$test_goal'/5
          ]).

% begin_tests(+Unit)
begin_tests(Unit) :-
    begin_tests(Unit, []).

% begin_tests(+Unit, +Options)
begin_tests(Unit, Given) :-
    must_be(atom, Unit),
    '$checked_test_options'(unit, Given, Options),
    (   '$loading'(Source, Parent),
        '$during'(place(Place))
    ->  free_module(Unit, Module),
        '$set_parent'(Module, Parent),
        '$note'(unit(Module, Parent, Source, Unit, Place, Options)),
        current_prolog_flag(double_quotes, Quotes),
        '$note_during'(open_unit(Unit, Parent, Quotes)),
        '$set_source_module'(Module)
    ;   permission_error(create, unit_test, Unit)
    ).

% A second unit of one name gets the module plunit_lists_2, so that no test is lost.
free_module(Unit, Module) :-
    (   atom_concat(plunit_, Unit, Module)
    ;   between(2, inf, Number),
        atomic_list_concat([plunit, Unit, Number], '_', Module)
    ),
    \+ '$unit'(_, Module, _),
    \+ '$noted'(module(Module, _, _, _)),
    !.

% end_tests(+Unit)
end_tests(Unit) :-
    must_be(atom, Unit),
    (   '$during'(open_unit(Open, Parent, Quotes))
    ->  (   Open == Unit
        ->  '$forget_during'(open_unit(_, _, _)),
            set_prolog_flag(double_quotes, Quotes),
            '$set_source_module'(Parent)
        ;   '$report_load'(error, other_unit_open(Unit, Open))
        )
    ;   '$report_load'(error, no_unit_open(Unit))
    ).

% '$add_test'(+Module, @Clause, +Origin): takes a clause of test/1 or test/2. It fails if this load has no unit
% open, as when a unit consults a file.
'$add_test'(Module, Clause, Origin) :-
    once('$during'(open_unit(_, _, _))),
    (   Clause = (Head :- Body)
    ->  true
    ;   Head = Clause,
        Body = true
    ),
    strip_module(Head, _, Test),
    (   Test = test(Name, Given)
    ->  '$checked_test_options'(test, Given, Options)
    ;   Test = test(Name),
        Options = []
    ),
    must_be(nonvar, Name),
    (   '$test_setting'(load(never))
    ->  true
    ;   next_number(Module, Number),
        once('$loading'(Source, _)),
        '$add_source_clause'(Module, ('unit test'(Number, Name, Options) :- Body), Source, Origin)
    ).

next_number(Module, Number) :-
    (   '$property'(Module, 'unit test'/3, number_of_clauses(Count))
    ->  Number is Count + 1
    ;   Number = 1
    ).

% '$unit'(?Unit, ?Module, ?Source): the units, in the order of their loading.
'$unit'(Unit, Module, Source) :-
    '$noted'(unit(Module, _, Source, Unit, _, _)).

% '$unit_tests'(+Module, -Tests): each is test(Clause, Name, Place), where Clause is for '$test_goal'/5.
'$unit_tests'(Module, Tests) :-
    findall(test(clause(Head, Names), Name, Place),
            ( '$source_clause'(Module, 'unit test'/3, Head, _, Origin),
              arg(2, Head, Name),
              (   Origin = origin(_, _, Names)
              ->  '$origin_place'(Origin, Place)
              ;   Names = [],
                  Place = place(Module, 0, 0)
              )
            ),
            Tests).

% '$test_goal'(+Module, +Clause, -Goal, -Options, -Names): Goal runs the body of a test. It shares its variables with
% the options, and Names has Name = Variable for them.
'$test_goal'(Module, clause(Head, Names), Module:Head, Options, Names) :-
    arg(3, Head, Options).
