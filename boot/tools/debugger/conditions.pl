% Breakpoint conditions: reading them, and evaluating them in a state of execution.
%
% That state is a focus (see focus.pl). A condition is translated to true, and/2, or/2, if/3, not/1,
% test(Test, Module), get(Variable), set(Variable, Module) or later(Condition, Module, Part), where Part is test or
% action.

:- module(debugger_conditions,
          [ execution_state/1,
            execution_state/2,
            '$translate_condition'/4,
            '$holds'/2
          ]).

:- meta_predicate(execution_state(:)).
:- meta_predicate(execution_state(+, :)).

% execution_state(:Tests)
execution_state(Tests) :-
    (   nb_current('$debugger_focus', Focus),
        Focus \== none
    ->  true
    ;   '$current_box'(Box),
        '$new_focus'(Box, none, now, Focus)
    ),
    tests_hold(Tests, Focus).

% execution_state(+Where, :Tests)
execution_state(Where, Tests) :-
    must_be(ground, Where),
    (   is_list(Where)
    ->  Parts = Where
    ;   Parts = [Where]
    ),
    maplist(must_be_focus, Parts),
    (   nb_current('$debugger_focus', Outer)
    ->  true
    ;   Outer = none
    ),
    (   memberchk(break_level(Level), Parts)
    ->  '$level_number'(Level, _)
    ;   Outer == none
    ->  Level = now
    ;   '$focus'(Outer, level(Level))
    ),
    (   memberchk(inv(Invocation), Parts)
    ->  '$invocation_box'(Level, Invocation, Box)
    ;   '$level_state'(Level, Box, _, _)
    ),
    '$new_focus'(Box, none, Level, Focus),
    b_setval('$debugger_focus', Focus),
    tests_hold(Tests, Focus),
    b_setval('$debugger_focus', Outer).

must_be_focus(Part) :-
    (   ( Part = break_level(Number) ; Part = inv(Number) )
    ->  must_be(integer, Number)
    ;   domain_error(execution_state_focus, Part)
    ).

tests_hold(Qualified, Focus) :-
    must_be(acyclic, Qualified),
    strip_module(Qualified, Module, Tests),
    '$translate_condition'(Tests, Module, test, Condition),
    (   '$holds'(Condition, Focus)
    ->  true
    ).

% ---- Translation

% '$translate_condition'(+Given, +Module, +Part, -Condition)
'$translate_condition'(Given, Module, Part, Condition) :-
    (   var(Given)
    ->  Condition = later(Given, Module, Part)
    ;   Given = Inner:Rest,
        atom(Inner)
    ->  '$translate_condition'(Rest, Inner, Part, Condition)
    ;   composite(Given, Parts, Condition, Translated)
    ->  maplist(translate(Module, Part), Parts, Translated)
    ;   macro(Given, Body)
    ->  '$translate_condition'(Body, Module, Part, Condition)
    ;   simple(Given, Module, Part, Found)
    ->  Condition = Found
    ;   domain_error(breakpoint_condition, Given)
    ).

translate(Module, Part, Given, Condition) :-
    '$translate_condition'(Given, Module, Part, Condition).

composite([], [], true, []).
composite([A|B], [A, B], and(X, Y), [X, Y]).
composite((A, B), [A, B], and(X, Y), [X, Y]).
composite((Either ; C), [A, B, C], if(X, Y, Z), [X, Y, Z]) :-
    nonvar(Either),
    Either = (A -> B).
composite((A ; B), [A, B], or(X, Y), [X, Y]).
composite((A -> B), [A, B], if(X, Y, not(true)), [X, Y]).
composite(\+ A, [A], not(X), [X]).

macro(Given, Body) :-
    '$defined'(user:breakpoint_expansion(_, _)),
    untraced(user:breakpoint_expansion(Given, Body)).
macro(leash, [print, ask]).
macro(unleash, [print, proceed]).
macro(hide, [silent, proceed]).

untraced(Goal) :-
    (   nb_current('$traceable', Outer)
    ->  true
    ;   Outer = true
    ),
    b_setval('$traceable', false),
    call(Goal),
    b_setval('$traceable', Outer).

simple(true, _, _, true).
simple(false, _, _, not(true)).
simple(get(Given), _, _, get(Variable)) :-
    must_be(nonvar, Given),
    action_variable(Given, Variable).
simple(port(Port), Module, _, test(port(Port), Module)) :-
    (   var(Port)
    ->  true
    ;   is_port(Port)
    ).
simple(Port, Module, _, test(port(Port), Module)) :-
    is_port(Port).
simple(Given, Module, _, test(Test, Module)) :-
    names_file(Given, File, Absolute, Test),
    '$spelled_file_name'(File, Name),
    atom(Name),
    absolute_file_name(Name, Absolute).
simple(Test, Module, _, test(Test, Module)) :-
    functor(Test, Name, Arity),
    test_name(Name, Arities),
    memberchk(Arity, Arities).
simple(Given, Module, Part, Condition) :-
    action_variable(Given, Variable),
    (   Part == test
    ->  Condition = get(Variable)
    ;   Condition = set(Variable, Module)
    ).

names_file(file(File), File, Absolute, file(Absolute)).
names_file(line(File, Line), File, Absolute, line(Absolute, Line)).

is_port(Port) :-
    '$member'(Port, [call, exit, exit(_), redo, fail, exception, exception(_), block, unblock, unify]).

test_name(advice, [0]).
test_name(ancestor, [2]).
test_name(bid, [1]).
test_name(break_level, [1]).
test_name(debugger, [0]).
test_name(depth, [1]).
test_name(exited, [1]).
test_name(file, [1]).
test_name(goal, [1]).
test_name(goal_private, [1]).
test_name(inv, [1]).
test_name(line, [1, 2]).
test_name(max_inv, [1]).
test_name(module, [1]).
test_name(parent_clause, [1, 2, 3]).
test_name(parent_inv, [1]).
test_name(parent_pred, [1, 2]).
test_name(pred, [1]).
test_name(private, [1]).
test_name(true, [1]).

% The values of the three variables differ, so a value may stand without the name of its variable.
action_variable(Given, Variable) :-
    '$member'(Variable, [show(Value), command(Value), mode(Value)]),
    (   Given = Variable
    ->  (   var(Value)
        ->  true
        ;   value(Variable, _)
        )
    ;   Value = Given,
        value(Variable, _)
    ).

% value(+Variable, -Checks): Checks is a list of Type-Term, to be made when the value is assigned.
value(show(Method-Selector), [list(positive_integer)-Selector|Checks]) :-
    nonvar(Method),
    method(Method, Checks).
value(show(Method), Checks) :-
    method(Method, Checks).
value(command(Command), Checks) :-
    command(Command, Checks).
value(mode(Mode), Checks) :-
    mode(Mode, Checks).

method(print, []).
method(silent, []).
method(display, []).
method(write, []).
method(write_term(Options), [list-Options]).

command(ask, []).
command(proceed, []).
command(flit, []).
command(abort, []).
command(proceed(_, _), []).
command(flit(_, _), []).
command(raise(Ball), [nonvar-Ball]).
command(retry(Invocation), [integer-Invocation]).
command(reexit(Invocation), [integer-Invocation]).
command(redo(Invocation), [integer-Invocation]).
command(fail(Invocation), [integer-Invocation]).

mode(trace, []).
mode(debug, []).
mode(zip, []).
mode(off, []).
mode(skip(Invocation), [integer-Invocation]).
mode(qskip(Invocation), [integer-Invocation]).

% ---- Evaluation

% '$holds'(+Condition, +Focus): an error in a breakpoint is reported, and counts as its failure.
'$holds'(Condition, Focus) :-
    (   '$focus'(Focus, port(none))
    ->  holds(Condition, Focus)
    ;   catch(holds(Condition, Focus), error(Formal, Context), broken(error(Formal, Context), Focus))
    ).

broken(Error, Focus) :-
    '$focus'(Focus, bid(Bid)),
    print_message(warning, debugger(broken_condition(Bid, Error))),
    fail.

holds(true, _).
holds(and(First, Second), Focus) :-
    holds(First, Focus),
    holds(Second, Focus).
holds(or(Either, Other), Focus) :-
    (   holds(Either, Focus)
    ;   holds(Other, Focus)
    ).
holds(if(If, Then, Else), Focus) :-
    (   holds(If, Focus)
    ->  holds(Then, Focus)
    ;   holds(Else, Focus)
    ).
holds(not(Condition), Focus) :-
    \+ holds(Condition, Focus).
holds(later(Given, Module, Part), Focus) :-
    must_be(nonvar, Given),
    '$translate_condition'(Given, Module, Part, Condition),
    holds(Condition, Focus).
holds(get(Variable), Focus) :-
    (   Variable = mode(_)
    ->  true
    ;   \+ '$focus'(Focus, port(none))
    ),
    '$focus'(Focus, Variable).
holds(set(Variable, Module), Focus) :-
    arg(1, Variable, Value),
    must_be(nonvar, Value),
    (   value(Variable, Checks)
    ->  forall('$member'(Type-Term, Checks), must_be(Type, Term))
    ;   domain_error(breakpoint_condition, Variable)
    ),
    (   Value =.. [Name, Old, New],
        Name \== (-)
    ->  Replacement =.. [Name, Old, Module:New],
        '$set_actions'(Focus, [command(Replacement)])
    ;   '$set_actions'(Focus, [Variable])
    ).
holds(test(Test, Module), Focus) :-
    test(Test, Module, Focus).

test(true(Goal), Module, _) :-
    !,
    untraced(Module:Goal).
test(port(Wanted), _, Focus) :-
    !,
    '$focus'(Focus, port(Port)),
    Port \== none,
    (   atom(Wanted)
    ->  functor(Port, Wanted, _)
    ;   subsumes(Wanted, Port)
    ).
test(advice, _, Focus) :-
    !,
    '$focus'(Focus, type(advice)).
test(debugger, _, Focus) :-
    !,
    '$focus'(Focus, type(debugger)).
test(bid(Bid), _, Focus) :-
    !,
    \+ '$focus'(Focus, port(none)),
    '$focus'(Focus, bid(Bid)).
test(break_level(Number), _, Focus) :-
    !,
    '$focus'(Focus, level(Level)),
    '$level_number'(Level, Number).
test(max_inv(Last), _, Focus) :-
    !,
    '$focus'(Focus, level(Level)),
    '$level_state'(Level, _, _, Found),
    Last = Found.
test(private(Private), _, Focus) :-
    !,
    '$focus'(Focus, level(Level)),
    '$level_state'(Level, _, Private, _).
test(exited(Boolean), _, Focus) :-
    !,
    '$focus'(Focus, level(Level)),
    '$focus'(Focus, box(Box)),
    Box \== none,
    (   '$has_exited'(Level, Box),
        \+ '$focus'(Focus, port(redo))
    ->  Boolean = true
    ;   Boolean = false
    ).
test(Test, Module, Focus) :-
    '$focus'(Focus, box(Box)),
    Box \== none,
    box_test(Test, Module, Box).

box_test(inv(Invocation), _, Box) :-
    '$box_invocation'(Box, Invocation).
box_test(depth(Depth), _, Box) :-
    '$box_depth'(Box, Depth).
box_test(module(Module), _, Box) :-
    '$box_goal'(Box, Module:_).
box_test(goal_private(Private), _, Box) :-
    '$box_private'(Box, Private).
box_test(parent_inv(Invocation), _, Box) :-
    '$box_parent'(Box, Parent),
    '$box_invocation'(Parent, Invocation).
box_test(pred(Spec), Context, Box) :-
    '$box_procedure'(Box, Home, Indicator),
    names_procedure(Spec, Context, Home, Indicator).
box_test(goal(Pattern), Context, Box) :-
    is_goal_of(Pattern, Context, Box).
box_test(ancestor(Pattern, Invocation), Context, Box) :-
    '$box_parent'(Box, Parent),
    Parent \== none,
    (   is_goal_of(Pattern, Context, Parent)
    ->  '$box_invocation'(Parent, Invocation)
    ;   box_test(ancestor(Pattern, Invocation), Context, Parent)
    ).
box_test(file(File), _, Box) :-
    '$box_place'(Box, File, _).
box_test(line(Line), _, Box) :-
    '$box_place'(Box, _, Line).
box_test(line(File, Line), _, Box) :-
    '$box_place'(Box, File, Line).
box_test(parent_pred(Spec), Context, Box) :-
    box_test(parent_pred(Spec, _), Context, Box).
box_test(parent_pred(Spec, Number), Context, Box) :-
    '$box_site'(Box, site(Home:Indicator, _, _, _, Number, _)),
    (   var(Spec)
    ->  Spec = _:_
    ;   true
    ),
    names_procedure(Spec, Context, Home, Indicator).
box_test(parent_clause(Clause), Context, Box) :-
    box_test(parent_clause(Clause, _, _), Context, Box).
box_test(parent_clause(Clause, Selector), Context, Box) :-
    box_test(parent_clause(Clause, Selector, _), Context, Box).
box_test(parent_clause(Qualified, Selector, Number), Context, Box) :-
    '$box_clause'(Box, Clause, Selector, Number),
    qualifier(Qualified, Context, _, Pattern),
    subsumes(Pattern, Clause).

names_procedure(Spec, Context, Home, Indicator) :-
    qualifier(Spec, Context, Module, Pattern),
    (   subsumes_term(_//_, Pattern)
    ->  Indicator = Name/Arity,
        Own is Arity - 2,
        Pattern = Name//Own
    ;   Pattern = Indicator
    ),
    (   var(Module)
    ->  '$shown_module'(Home, Module)
    ;   '$procedure_home'(Module, Indicator, Home)
    ).

is_goal_of(Qualified, Context, Box) :-
    '$box_goal'(Box, Caller:Goal),
    qualifier(Qualified, Context, Module, Pattern),
    subsumes(Pattern, Goal),
    (   var(Module)
    ->  Module = Caller
    ;   '$box_procedure'(Box, Home, Indicator),
        '$procedure_home'(Module, Indicator, Home)
    ).

% Unlike strip_module/3, it takes a variable for a module.
qualifier(Term, Context, Module, Plain) :-
    (   nonvar(Term),
        Term = Inner:Rest
    ->  qualifier(Rest, Inner, Module, Plain)
    ;   Module = Context,
        Plain = Term
    ).
