% Running the tests of a unit. Nothing is printed here: run_tests/0,1 and isopl --test each report in their own way.
%
% A result is result(Subject, Place, Instance, Outcome). Subject is Unit:Name, Instance has Name = Value for the
% variables that forall/1 has bound, and Outcome is one of
%
%     passed(How)               How is `choice` if the test has left one and does not say nondet, else `cleanly`
%     failed(Expected, Got)     Expected is Names-Expectation (plunit_options.pl), as it was before the body ran
%     not_run(Option, Got)      the goal of setup/1 has failed, or it or that of condition/1 has thrown a ball
%     skipped                   the goal of condition/1 has failed
%     blocked(Reason)
%     fixme(Reason, Word)       Word is passed or failed
%
% and Got is one of
%
%     true    false    timed_out(Seconds)    assertions(Failures)
%     thrown(Seen, Ball, Callers)   Seen is the ball as the program would catch it, and Ball as messages need it
%     bindings(Bindings)            an answer for which the condition is false
%     answers(List)                 those of a test with all/1 or set/1

:- module(plunit_results, ['$unit_result'/3, '$test_time_limit'/3]).

% '$unit_result'(+Module, +Tests, -Result): runs Tests (plunit_units.pl) one by one, as it is re-executed. The unit's
% cleanup goal runs when there is no further result.
'$unit_result'(Module, Tests, result(Unit:Name, Place, Instance, Outcome)) :-
    Tests \== [],
    '$noted'(unit(Module, _, _, Unit, UnitPlace, Options)),
    prepare(Module, Options, Readiness),
    (   Readiness == ready
    ->  (   member(test(Clause, Name, Place), Tests),
            test_outcome(Module, Clause, Place, Instance, Outcome)
        ;   clean_up(Module, Options, UnitPlace),
            fail
        )
    ;   member(test(_, Name, Place), Tests),
        Instance = [],
        Outcome = Readiness
    ).

% prepare(+Module, +Options, -Readiness): for a test or a unit. Readiness is `ready`, or else an outcome.
prepare(Module, Options, Readiness) :-
    (   memberchk(blocked(Reason), Options)
    ->  Readiness = blocked(Reason)
    ;   try_option(condition(_), Module, Options, Condition),
        (   Condition == true
        ->  try_option(setup(_), Module, Options, Setup),
            (   Setup == true
            ->  Readiness = ready
            ;   Readiness = not_run(setup, Setup)
            )
        ;   Condition == false
        ->  Readiness = skipped
        ;   Readiness = not_run(condition, Condition)
        )
    ).

clean_up(Module, Options, Place) :-
    try_option(cleanup(_), Module, Options, Got),
    (   Got == true
    ->  true
    ;   print_message(warning, at(Place, unit_test(bad_cleanup(Got))))
    ).

try_option(Option, Module, Options, Got) :-
    (   memberchk(Option, Options)
    ->  arg(1, Option, Goal),
        try(Module:Goal, Got)
    ;   Got = true
    ).

% try(+Goal, -Got): calls Goal once, and keeps its bindings.
try(Goal, Got) :-
    (   catch(Goal, Ball, caught(Ball, Got))
    ->  ignore(Got = true)
    ;   Got = false
    ).

caught(Ball, thrown(Seen, Ball, Callers)) :-
    (   memberchk(Ball, ['$aborted', unwind(_)])
    ->  throw(Ball)
    ;   '$backtrace'(Callers, _),
        '$ball_for_program'(Ball, Seen)
    ).

% There is one outcome for each solution of forall/1.
test_outcome(Module, Clause, Place, Instance, Outcome) :-
    '$test_goal'(Module, Clause, Goal, Options, Names),
    (   memberchk(forall(Generator), Options),
        \+ memberchk(blocked(_), Options)
    ->  names_in(Generator, Names, Generated),
        catch(Module:Generator, Ball, caught(Ball, Got))
    ;   Generated = []
    ),
    (   var(Got)
    ->  include(is_bound, Generated, Bindings),
        copy_term_nat(Bindings, Instance),
        instance_outcome(Goal, Options, Names, Place, Outcome)
    ;   Instance = [],
        Outcome = failed([]-forall, Got)
    ).

instance_outcome(Goal, Options, Names, Place, Outcome) :-
    Goal = Module:_,
    prepare(Module, Options, Readiness),
    (   Readiness == ready
    ->  judge(Goal, Options, Names, Judged),
        clean_up(Module, Options, Place),
        (   memberchk(fixme(Reason), Options)
        ->  functor(Judged, Word, _),
            Outcome = fixme(Reason, Word)
        ;   Outcome = Judged
        )
    ;   Outcome = Readiness
    ).

judge(Goal, Options, Names, Outcome) :-
    Goal = Module:_,
    '$expectation'(Options, Expectation),
    names_in(Expectation, Names, Shown),
    copy_term_nat(Shown-Expectation, Expected),
    '$collect_assertions'(run_body(Module, Options, body_goal(Expectation, Goal, Det, Answers), Ran), Failures),
    (   Failures \== []
    ->  Outcome = failed([]-assertions, assertions(Failures))
    ;   fault(Expectation, Ran, Module, Shown, Answers, Got)
    ->  Outcome = failed(Expected, Got)
    ;   Det == false,
        \+ memberchk(nondet, Options)
    ->  Outcome = passed(choice)
    ;   Outcome = passed(cleanly)
    ).

body_goal(Expectation, Goal, Det, Answers) :-
    (   ( Expectation = all(Comparison) ; Expectation = set(Comparison) )
    ->  arg(1, Comparison, Template),
        findall(Template, Goal, Answers)
    ;   '$choice'(Choice),
        call(Goal),
        '$determinism'(Choice, Det)
    ).

run_body(Module, Options, Goal, Got) :-
    current_prolog_flag(occurs_check, Usual),
    (   inherited(occurs_check(Mode), Module, Options)
    ->  Limited = with_occurs_check(Mode, Usual, Goal)
    ;   '$test_setting'(sto(true)),
        inherited(sto(finite_trees), Module, Options)
    ->  Limited = with_occurs_check(true, Usual, Goal)
    ;   Limited = Goal
    ),
    (   time_limit(Module, Options, Seconds)
    ->  try(call_with_time_limit(Seconds, Limited), Timed),
        (   Timed = thrown(time_limit_exceeded, _, _)
        ->  Got = timed_out(Seconds)
        ;   Got = Timed
        )
    ;   try(Limited, Got)
    ).

with_occurs_check(Mode, Usual, Goal) :-
    setup_call_cleanup(set_prolog_flag(occurs_check, Mode), once(Goal), set_prolog_flag(occurs_check, Usual)).

% The test's own option, or else that of its unit, or else that of all tests.
inherited(Option, Module, Options) :-
    functor(Option, Name, 1),
    functor(Found, Name, 1),
    (   memberchk(Found, Options)
    ;   '$noted'(unit(Module, _, _, _, _, UnitOptions)),
        memberchk(Found, UnitOptions)
    ;   '$test_setting'(Found)
    ),
    !,
    Option = Found.

time_limit(Module, Options, Seconds) :-
    inherited(timeout(Seconds), Module, Options),
    Seconds > 0.

% '$test_time_limit'(+Module, +Test, -Seconds): fails if its options give it none.
'$test_time_limit'(Module, test(Clause, _, _), Seconds) :-
    '$test_goal'(Module, Clause, _, Options, _),
    time_limit(Module, Options, Seconds).

% fault(+Expectation, +Ran, +Module, +Shown, +Answers, -Got): fails if the body has done what it should.
fault(true(Condition), true, Module, Shown, _, Got) :-
    !,
    try(Module:Condition, Held),
    (   Held == false
    ->  Got = bindings(Shown)
    ;   Held \== true,
        Got = Held
    ).
fault(all(Comparison), true, Module, _, Answers, answers(Answers)) :-
    !,
    Comparison =.. [Relation, _, Wanted],
    \+ agree(Module:Relation, Answers, Wanted).
fault(set(Comparison), true, Module, _, Answers, answers(Set)) :-
    !,
    Comparison =.. [Relation, _, Wanted],
    sort(Answers, Set),
    \+ ( is_list(Wanted),
         sort(Wanted, WantedSet),
         agree(Module:Relation, Set, WantedSet)
       ).
fault(Expectation, Ran, _, _, _, Ran) :-
    \+ is_as_expected(Expectation, Ran).

is_as_expected(fail, false).
is_as_expected(throws(Pattern), thrown(Seen, _, _)) :-
    subsumes_term(Pattern, Seen).
is_as_expected(throws(Pattern), timed_out(_)) :-
    Pattern == time_limit_exceeded.

agree(Relation, Answers, Wanted) :-
    is_list(Wanted),
    try(maplist(Relation, Answers, Wanted), Got),
    Got == true.

% Those of Name = Variable whose variable occurs in Term.
names_in(Term, Names, Found) :-
    term_variables(Term, Variables),
    include(is_among(Variables), Names, Found).

is_among(Variables, _ = Variable) :-
    member(Other, Variables),
    Other == Variable,
    !.

is_bound(_ = Value) :-
    nonvar(Value).
