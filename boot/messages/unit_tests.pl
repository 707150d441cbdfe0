% Wording: unit tests. library/testing/plunit_results.pl describes the results.

:- module(unit_test_messages, ['$unit_test_message'//1]).

% '$unit_test_message'(+Detail)//
'$unit_test_message'(result(Subject, Place, Instance, Outcome)) -->
    '$place'(Place),
    [': The test '-[]],
    subject(Subject),
    instance(Instance),
    outcome(Outcome).
'$unit_test_message'(name(Subject)) -->
    subject(Subject).
'$unit_test_message'(expected(Outcome)) -->
    expected(Outcome).
'$unit_test_message'(got(Instance, Outcome)) -->
    { got_lines(Outcome, Lines) },
    lines(Lines, ''),
    (   { Instance == [] }
    ->  []
    ;   [nl, 'for '-[]],
        bindings(Instance)
    ).
'$unit_test_message'(remark(Outcome)) -->
    remark(Outcome).
'$unit_test_message'(bad_cleanup(Got)) -->
    ['A cleanup goal has not succeeded.'-[]],
    got_row(failed(_, Got)).
'$unit_test_message'(no_such_test(Unit, Name)) -->
    ['The unit ~q has no test '-[Unit], term(Name), '.'-[]].
'$unit_test_message'(summary(Counts)) -->
    (   { Counts == [] }
    ->  ['There are no tests to run.'-[]]
    ;   { Counts = [passed-Count] }
    ->  (   { Count =:= 1 }
        ->  ['The test passed.'-[]]
        ;   ['All ~d tests passed.'-[Count]]
        )
    ;   { findall(Text, count_text(Counts, Text), Texts),
          atomic_list_concat(Texts, ', ', Tally)
        },
        ['Tests: ~w.'-[Tally]]
    ).

count_text(Counts, Text) :-
    member(Kind-Words,
           [ passed-passed, failed-failed, not_run-'could not be run', blocked-blocked, skipped-skipped,
             fixme-'marked fixme'
           ]),
    memberchk(Kind-Count, Counts),
    atomic_list_concat([Count, Words], ' ', Text).

subject(Unit:Name) -->
    (   { spelled(Name, Text) }
    ->  ['~q:"~w"'-[Unit, Text]]
    ;   ['~q'-[Unit:Name]]
    ).

% "Text" in double quotes is a list by default.
spelled(List, Text) :-
    List = [_|_],
    catch(format(atom(Text), '~s', [List]), error(_, _), fail),
    atom_codes(Text, Codes),
    forall(member(Code, Codes), (Code >= 32, Code =\= 0'", Code =\= 0'\\)).

instance(Instance) -->
    (   { Instance == [] }
    ->  []
    ;   [' (for '-[]],
        bindings(Instance),
        [')'-[]]
    ).

outcome(Outcome) -->
    (   { Outcome = failed(_, _), Words = failed
        ; Outcome = not_run(_, _), Words = 'could not be run'
        }
    ->  [' ~w.'-[Words], nl, '  expected: '-[]],
        expected(Outcome),
        got_row(Outcome)
    ;   [' '-[]],
        remark(Outcome),
        ['.'-[]]
    ).

remark(passed(choice)) -->
    ['passed, but left a choice. If it should, give it the option nondet'-[]].
remark(skipped) -->
    ['is not run, as its condition is false'-[]].
remark(no_instance) -->
    ['is not run, as the goal of forall/1 has no solution'-[]].
remark(blocked(Reason)) -->
    ['is blocked: '-[]],
    reason(Reason).
remark(fixme(Reason, Word)) -->
    ['~w, and is marked fixme: '-[Word]],
    reason(Reason).

reason(Reason) -->
    (   { spelled(Reason, Text) }
    ->  ['~w'-[Text]]
    ;   ['~w'-[Reason]]
    ).

expected(run_tests) -->
    ['that the test is loaded, and run_tests/1 succeeds'-[]].
expected(not_run(Option, _)) -->
    ['that the goal of ~w/1 succeeds'-[Option]].
expected(failed(Names-Expectation, _)) -->
    expectation(Expectation, Names).

expectation(true(Condition), Names) -->
    (   { Condition == true }
    ->  ['success'-[]]
    ;   condition(Condition, Names)
    ).
expectation(fail, _) -->
    ['failure'-[]].
expectation(throws(Ball), Names) -->
    ['the ball '-[]],
    whole(Ball, Names).
expectation(all(Comparison), Names) -->
    ['all the answers, in order: '-[]],
    condition(Comparison, Names).
expectation(set(Comparison), Names) -->
    ['the set of answers: '-[]],
    condition(Comparison, Names).
expectation(assertions, _) -->
    ['that every assertion holds'-[]].
expectation(forall, _) -->
    ['that the goal of forall/1 throws no ball'-[]].

% A comparison is easier to read with spaces.
condition(Condition, Given) -->
    { '$name_variables'(Condition, Given, Names) },
    (   { Condition =.. [Relation, Left, Right],
          current_op(700, xfx, Relation)
        }
    ->  whole(Left, Names),
        [' ~q '-[Relation]],
        whole(Right, Names)
    ;   whole(Condition, Names)
    ).

got_row(Outcome) -->
    { got_lines(Outcome, Lines) },
    [nl, '  got:      '-[]],
    lines(Lines, '            ').

got_lines(Outcome, Lines) :-
    arg(2, Outcome, Got),
    once(phrase(got(Got), Commands)),
    '$split_lines'(Commands, Lines).

lines([Line|Lines], Margin) -->
    Line,
    (   { Lines == [] }
    ->  []
    ;   [nl, '~w'-[Margin]],
        lines(Lines, Margin)
    ).

got(true) -->
    ['success'-[]].
got(false) -->
    ['failure'-[]].
got(timed_out(Seconds)) -->
    ['no answer within ~w s'-[Seconds]].
got(bindings(Bindings)) -->
    (   { Bindings == [] }
    ->  ['an answer for which that is false'-[]]
    ;   bindings(Bindings)
    ).
got(answers(Answers)) -->
    whole(Answers, []).
got(thrown(_, Ball, Callers)) -->
    (   { subsumes_term(error(_, _), Ball) }
    ->  { exclude(is_test_body, Callers, Shown) },
        '$ball_message'(Ball, Shown, none)
    ;   ['the ball '-[]],
        whole(Ball, [])
    ).
got(assertions([Failure|Failures])) -->
    assertion(Failure),
    (   { Failures == [] }
    ->  []
    ;   [nl],
        got(assertions(Failures))
    ).

% The place of the test has been given already.
is_test_body(caller(_:'unit test'/3, _, _, _, _)).

assertion(failure(Why, Qualified, Callers)) -->
    { strip_module(Qualified, _, Goal) },
    condition(Goal, []),
    (   { Why == fail }
    ->  [' is false'-[]]
    ;   [' throws '-[], term(Why)]
    ),
    (   { Callers = [Caller|_],
          \+ is_test_body(Caller),
          Caller = caller(Indicator, File, Line, _, _),
          File \== []
        }
    ->  [', in '-[], term(Indicator), ' at '-[]],
        '$place'(place(File, Line, 0))
    ;   []
    ).

bindings(Bindings) -->
    { '$name_variables'(Bindings, [], Names) },
    bindings(Bindings, Names).

bindings([Name = Value|Bindings], Names) -->
    ['~w = '-[Name]],
    whole(Value, Names),
    (   { Bindings == [] }
    ->  []
    ;   [', '-[]],
        bindings(Bindings, Names)
    ).

% Other messages shorten a term far more, which could hide the very part that differs.
whole(Term, Given) -->
    { '$name_variables'(Term, Given, Names),
      (   acyclic_term(Term)
      ->  Depth = 200
      ;   Depth = 8
      )
    },
    [write_term(Term, [quoted(true), priority(699), max_depth(Depth), variable_names(Names)])].
