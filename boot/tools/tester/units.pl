% Unit tests (library/testing/) as cases of --test.
%
% When a reader (reader.pl) comes to the end of its file, each test of the units that are loaded becomes one case.
% Besides the verdicts of judge.pl it may get skipped(Text), or warned(Text) if it has passed with a warning.

:- module(test_units,
          [ '$has_units'/1, '$program_beside'/2, '$is_at_preamble'/1, '$ends_own_test_run'/1, '$unit_case'/3,
            '$unit_query'/3, '$unit_time_limit'/3, '$run_unit_case'/2, '$unit_verdict'/4
          ]).

% '$has_units'(+File): the text has a directive begin_tests/1,2. What cannot be read is passed over.
'$has_units'(File) :-
    catch(setup_call_cleanup(open(File, read, Stream), comes_to_unit(Stream), close(Stream)), error(_, _), fail).

comes_to_unit(Stream) :-
    \+ '$looks_binary'(Stream),
    repeat,
    catch(read(Stream, Term), error(syntax_error(_), _), fail),
    (   Term == end_of_file
    ->  !,
        fail
    ;   is_directive_of([begin_tests], Term)
    ->  !
    ).

is_directive_of(Names, Term) :-
    subsumes_term((:- _), Term),
    Term = (:- Goal),
    callable(Goal),
    functor(Goal, Name, _),
    memberchk(Name, Names).

% '$program_beside'(+File, -Program): File is a .plt file, and Program the file that it tests: queue.pl for
% queue.plt, queue_tests.plt, queue_test.plt and test_queue.plt.
'$program_beside'(File, Program) :-
    atom_concat(Stem, '.plt', File),
    '$split_path'(Stem, Folder, Base),
    (   Name = Base
    ;   atom_concat(Name, '_tests', Base)
    ;   atom_concat(Name, '_test', Base)
    ;   atom_concat(test_, Name, Base)
    ),
    atomic_list_concat([Folder, /, Name, '.pl'], Path),
    exists_file(Path),
    !,
    '$absolute_path'(Path, Program).

% '$is_at_preamble'(+Stream): the next term of a .plt file is to come before the program, as it may load that
% itself, or tell how to read it.
'$is_at_preamble'(Stream) :-
    '$set_bookmark'(Stream),
    catch(read_term(Stream, Term, [syntax_errors(error)]), error(_, _), true),
    '$drop_bookmark'(Stream, true),
    is_directive_of([ expects_dialect, encoding, set_prolog_flag, module, use_module, ensure_loaded, consult,
                      load_files, include, '.'
                    ],
                    Term).

% '$ends_own_test_run'(@Term): a directive that halts after some units. It is meant to follow run_tests/0, whose
% work the tester does.
'$ends_own_test_run'(Term) :-
    (   subsumes_term((:- initialization(_)), Term)
    ->  Term = (:- initialization(Goal)),
        is_directive_of([halt], (:- Goal))
    ;   is_directive_of([halt], Term)
    ),
    '$noted'(unit(_, _, _, _, _, _)).

% '$unit_case'(+File, -Case, -Test): each test that File has loaded. Those of the program beside it are cases of
% that file. Test is unit_test(Module, Test), and Case is as in runner.pl.
'$unit_case'(File, case(Where, Label, test(Label)), unit_test(Module, Test)) :-
    '$unit'(Unit, Module, Source),
    \+ '$program_beside'(File, Source),
    '$unit_tests'(Module, Tests),
    member(Test, Tests),
    Test = test(_, Name, place(Own, Line, _)),
    text(name(Unit:Name), Label),
    (   Own == File
    ->  Where = Line
    ;   Where = Own:Line
    ).

% '$unit_query'(+Test, +Label, -Query): Query has the goal for isopl, and the text for other systems. Their
% run_tests/1 succeeds for a test that they have refused to load.
'$unit_query'(Test, Label, query(quad, '$run_unit_case'(Test, Verdict), ['Verdict' = Verdict], Text)) :-
    format(atom(Text), '?- U:N = (~w), once(current_test(U, N, _, _, _)), run_tests(U:[N]).', [Label]).

% '$unit_time_limit'(+Test, +Usual, -Seconds): a test that has a limit of its own gets that time too.
'$unit_time_limit'(unit_test(Module, Test), Usual, Seconds) :-
    (   '$test_time_limit'(Module, Test, Own)
    ->  Seconds is Usual + Own
    ;   Seconds = Usual
    ).

% '$run_unit_case'(+Test, -Verdict): in the worker. Of the results of a test with forall/1, the worst counts.
'$run_unit_case'(unit_test(Module, Test), Verdict) :-
    findall(Rank-Result,
            ( '$unit_result'(Module, [Test], Result),
              arg(4, Result, Outcome),
              once(rank(Outcome, Rank))
            ),
            Ranked),
    (   keysort(Ranked, [_-result(_, _, Instance, Worst)|_])
    ->  verdict(Worst, Instance, Verdict)
    ;   verdict(no_instance, [], Verdict)
    ).

rank(failed(_, _), 1).
rank(not_run(_, _), 1).
rank(passed(choice), 2).
rank(passed(_), 3).
rank(_, 4).

verdict(Outcome, Instance, Verdict) :-
    (   Outcome == passed(cleanly)
    ->  Verdict = passed
    ;   once(rank(Outcome, Rank)),
        Rank =:= 1
    ->  text(expected(Outcome), Expected),
        text(got(Instance, Outcome), Got),
        Verdict = failed(Expected, Got)
    ;   text(remark(Outcome), Text),
        (   Outcome = passed(_)
        ->  Verdict = warned(Text)
        ;   Verdict = skipped(Text)
        )
    ).

text(Detail, Text) :-
    '$message_text'(query, unit_test(Detail), Text).

% '$unit_verdict'(+Command, +Test, +Trace, -Verdict): from the trace of its query on a system.
'$unit_verdict'(here, unit_test(Module, test(Clause, _, _)), [Step|_], Verdict) :-
    !,
    (   Step = step(answer([Given], _, _), _, _)
    ->  Verdict = Given
    ;   '$test_goal'(Module, Clause, _, Options, Names),
        '$expectation'(Options, Expectation),
        text(expected(failed(Names-Expectation, _)), Expected),
        bad_verdict(Expected, Step, Verdict)
    ).
'$unit_verdict'(_, _, [Step|_], Verdict) :-
    (   Step = step(answer(_, _, _), _, _)
    ->  Verdict = passed
    ;   text(expected(run_tests), Expected),
        bad_verdict(Expected, Step, Verdict)
    ).

bad_verdict(Expected, Step, Verdict) :-
    '$step_text'(Step, [], formal, Got),
    (   Step = step(loops, _, _)
    ->  Verdict = undecided(Expected, Got)
    ;   Verdict = failed(Expected, Got)
    ).
