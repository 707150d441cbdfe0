% The options of a test, of a unit, and of all tests.

:- module(plunit_options, [set_test_options/1, '$test_setting'/1, '$checked_test_options'/3, '$expectation'/2]).

:- dynamic(setting/1).

setting(run(make)).

% set_test_options(+Options)
set_test_options(Given) :-
    must_be(list, Given),
    '$checked_test_options'(global, Given, Options),
    forall(member(Option, Options),
           ( functor(Option, Name, 1),
             functor(Old, Name, 1),
             retractall(setting(Old)),
             assertz(setting(Option))
           )).

% '$test_setting'(?Option): set_test_options/1 has set it.
'$test_setting'(Option) :-
    setting(Option).

% '$checked_test_options'(+Level, @Given, -Options): Level is test, unit or global. Given is a list or one option.
'$checked_test_options'(Level, Given, Options) :-
    must_be(nonvar, Given),
    (   ( Given == [] ; Given = [_|_] )
    ->  must_be(list, Given),
        Options = Given
    ;   Options = [Given]
    ),
    maplist(check(Level), Options),
    (   '$expectation'(Options, _)
    ->  true
    ;   domain_error(compatible_test_options, Options)
    ).

check(Level, Option) :-
    must_be(nonvar, Option),
    (   is_option(Level, Option)
    ->  true
    ;   domain_error(test_option, Option)
    ).

is_option(test, Option) :-
    expects(Option, _).
is_option(test, nondet).
is_option(test, forall(Generator)) :-
    callable(Generator).
is_option(test, fixme(_)).
is_option(test, Option) :-
    is_option(unit, Option).
is_option(unit, blocked(_)).
is_option(unit, Option) :-
    member(Option, [condition(Goal), setup(Goal), cleanup(Goal)]),
    callable(Goal).
is_option(unit, sto(Trees)) :-
    is_one_of(Trees, [finite_trees, rational_trees]).
is_option(unit, concurrent(Boolean)) :-
    is_one_of(Boolean, [true, false]).
is_option(_, timeout(Seconds)) :-
    number(Seconds).
is_option(_, occurs_check(Mode)) :-
    is_one_of(Mode, [false, true, error]).
is_option(global, load(When)) :-
    is_one_of(When, [never, always, normal]).
is_option(global, run(When)) :-
    is_one_of(When, [manual, make, make(all)]).
is_option(global, Option) :-
    member(Option, [silent(Boolean), sto(Boolean), cleanup(Boolean), concurrent(Boolean)]),
    is_one_of(Boolean, [true, false]).
is_option(global, Option) :-
    member(Option, [format(_), output(_), jobs(_)]).

is_one_of(Value, Values) :-
    ground(Value),
    memberchk(Value, Values).

% '$expectation'(+Options, -Expected): what the body of a test must do. It fails if the options contradict each
% other. Expected is true(Condition), fail, throws(Ball), all(Comparison) or set(Comparison).
'$expectation'(Options, Expected) :-
    convlist(expects, Options, All),
    (   All = [First|Others]
    ->  foldl(both, Others, First, Expected)
    ;   Expected = true(true)
    ).

both(true(Second), true(First), true((First, Second))).

expects(true, true(true)).
expects(true(Condition), true(Condition)) :-
    ( var(Condition) -> true ; callable(Condition) ).
expects(Left == Right, true(Left == Right)).
expects(Left = Right, true(Left = Right)).
expects(Left =:= Right, true(Left =:= Right)).
expects(Left =@= Right, true(Left =@= Right)).
expects(fail, fail).
expects(false, fail).
expects(throws(Ball), throws(Ball)).
expects(exception(Ball), throws(Ball)).
expects(error(Formal), throws(error(Formal, _))).
expects(error(Formal, Context), throws(error(Formal, Context))).
expects(all(Comparison), all(Comparison)) :-
    is_comparison(Comparison).
expects(set(Comparison), set(Comparison)) :-
    is_comparison(Comparison).

is_comparison(Term) :-
    compound(Term),
    functor(Term, _, 2).
