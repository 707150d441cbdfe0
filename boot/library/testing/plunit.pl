% Unit tests in the notation of plunit: choosing the tests, running them, and saying how it went.
%
%     :- begin_tests(lists).
%     test(reverse, Reversed == [b, a]) :- reverse([a, b], Reversed).
%     :- end_tests(lists).
%
% plunit_units.pl loads such a unit, plunit_options.pl understands its options, and plunit_results.pl runs it.

:- module(plunit, [run_tests/0, run_tests/1, load_test_files/1, '$test_after_make'/1]).

% run_tests
run_tests :-
    run_units_of(_).

% run_tests(+Spec)
run_tests(Spec) :-
    (   is_list(Spec)
    ->  Specs = Spec
    ;   Specs = [Spec]
    ),
    findall(Chosen, (member(One, Specs), chosen(One, Chosen)), All),
    run(All).

run_units_of(Source) :-
    findall(Module-Tests, ('$unit'(_, Module, Source), '$unit_tests'(Module, Tests)), All),
    run(All).

chosen(Spec, Module-Tests) :-
    must_be(nonvar, Spec),
    (   Spec = Unit:Wanted
    ->  unit_named(Unit, Module),
        '$unit_tests'(Module, All),
        (   is_list(Wanted)
        ->  Names = Wanted
        ;   Names = [Wanted]
        ),
        include(is_among(Names), All, Tests),
        forall(( member(Name, Names),
                 \+ memberchk(test(_, Name, _), All)
               ),
               print_message(warning, unit_test(no_such_test(Unit, Name))))
    ;   unit_named(Spec, Module),
        '$unit_tests'(Module, Tests)
    ).

unit_named(Unit, Module) :-
    must_be(atom, Unit),
    (   \+ '$unit'(Unit, _, _)
    ->  existence_error(unit_test, Unit)
    ;   '$unit'(Unit, Module, _)
    ).

is_among(Names, test(_, Name, _)) :-
    \+ \+ memberchk(Name, Names).

% While isopl --test loads a file, a directive that calls run_tests/0,1 ends there, with a ball that the loader does
% not report. So it neither runs the tests a second time nor goes on to halt.
run(_) :-
    '$noted'(loaded_by(tester)),
    throw('$left_to_tester').
run(Units) :-
    findall(Kind,
            ( member(Module-Tests, Units),
              '$unit_result'(Module, Tests, Result),
              report(Result, Kind)
            ),
            Kinds),
    msort(Kinds, Sorted),
    clumped(Sorted, Counts),
    (   memberchk(failed, Kinds)
    ->  print_message(error, unit_test(summary(Counts))),
        fail
    ;   inform(summary(Counts))
    ).

report(Result, Kind) :-
    Result = result(_, _, _, Outcome),
    functor(Outcome, Kind, _),
    (   severity(Outcome, Severity)
    ->  (   Severity == informational
        ->  inform(Result)
        ;   print_message(Severity, unit_test(Result))
        )
    ;   true
    ).

severity(passed(choice), warning).
severity(failed(_, _), error).
severity(not_run(_, _), error).
severity(blocked(_), informational).
severity(fixme(_, _), informational).

inform(Detail) :-
    (   '$test_setting'(silent(true))
    ->  true
    ;   print_message(informational, unit_test(Detail))
    ).

% '$test_after_make'(+Sources): runs the units that set_test_options/1 asks for, now that make/0 has loaded Sources.
'$test_after_make'(Sources) :-
    (   Sources \== [],
        '$test_setting'(run(make(all)))
    ->  ignore(run_tests)
    ;   '$test_setting'(run(make))
    ->  forall(( member(Source, Sources),
                 once('$unit'(_, _, Source))
               ),
               ignore(run_units_of(Source)))
    ;   true
    ).

% load_test_files(+Options)
load_test_files(Options) :-
    must_be(list, Options),
    findall(Source, source_file(Source), Sources),
    forall(( member(Source, Sources),
             file_name_extension(Stem, Extension, Source),
             Extension \== plt,
             atom_concat(Stem, '.plt', File),
             exists_file(File)
           ),
           ( source_home(Source, Module),
             load_files(Module:File, [if(changed)])
           )).

% The module that has the procedures of a source.
source_home(Source, Module) :-
    (   (   '$noted'(module(Home, Source, _, _))
        ;   '$noted'(loaded(Source, Home))
        )
    ->  Module = Home
    ;   Module = user
    ).
