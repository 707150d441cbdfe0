% Spy points and advice points: adding, listing, choosing and removing them.

:- module(debugger_breakpoints,
          [ (spy)/1,
            (spy)/2,
            (nospy)/1,
            nospyall/0,
            add_breakpoint/2,
            current_breakpoint/5,
            remove_breakpoints/1,
            disable_breakpoints/1,
            enable_breakpoints/1,
            '$watched'/2,
            '$select_breakpoint'/3,
            '$spy_point'/4,
            '$listed_breakpoints'/1
          ]).

:- meta_predicate(spy(:)).
:- meta_predicate(spy(:, :)).
:- meta_predicate(nospy(:)).
:- meta_predicate(add_breakpoint(:, -)).
:- meta_predicate(current_breakpoint(:, ?, ?, ?, ?)).

% breakpoint(Bid, Type, Kind, Module:Spec), the oldest first, and conditions(Head, Type, Bid, Tests, Actions), the
% newest first. Head is a variable for a generic breakpoint.
:- dynamic(breakpoint/4).
:- dynamic(conditions/5).
:- dynamic(disabled/1).

% '$watched'(?Head, ?Type): an enabled breakpoint of this type may apply to such a goal.
:- dynamic('$watched'/2).

% spy(:Predicates)
spy(Predicates) :-
    spy(Predicates, user:[]).

% spy(:Predicates, :Spec)
spy(Predicates, Qualified) :-
    strip_module(Qualified, Module, Spec),
    must_be(nonvar, Spec),
    named_predicates(Predicates, Found),
    forall('$member'(Predicate, Found), spy_on(Predicate, Module, Spec)).

spy_on(missing(Part), _, _) :-
    print_message(warning, debugger(no_predicate(Part))).
spy_on(Home:Indicator, Module, Spec) :-
    (   Spec == [],
        breakpoint(Bid, debugger, plain(Home:Indicator), _)
    ->  switch_on(debugger),
        (   disabled(Bid)
        ->  enable_breakpoints(Bid)
        ;   print_message(informational, debugger(breakpoint(kept, Bid, debugger, plain(Home:Indicator))))
        )
    ;   with_test(Spec, pred(Home:Indicator), Extended),
        add_breakpoint(Module:Extended, _)
    ).

with_test(Spec, Test, Extended) :-
    (   subsumes_term(_-_, Spec)
    ->  Spec = Tests-Actions,
        with_test(Tests, Test, All),
        Extended = All-Actions
    ;   subsumes_term(-_, Spec)
    ->  Spec = -Actions,
        Extended = [Test]-Actions
    ;   is_list(Spec)
    ->  Extended = [Test|Spec]
    ;   Extended = [Test, Spec]
    ).

% nospy(:Predicates)
nospy(Predicates) :-
    named_predicates(Predicates, Found),
    forall('$member'(Predicate, Found), remove_spy_points(Predicate)).

remove_spy_points(Found) :-
    (   Found = missing(Predicate)
    ->  true
    ;   Predicate = Found
    ),
    findall(Bid, '$spy_point'(Predicate, Bid, _, _), Bids),
    (   Bids == []
    ->  print_message(warning, debugger(no_spy_point(Predicate)))
    ;   remove_breakpoints(Bids)
    ).

% nospyall
nospyall :-
    remove_breakpoints(debugger).

% Found holds Module:Indicator for each predicate that the spec covers, built-ins too, and missing(Module:Part) for
% each part that covers none.
named_predicates(Qualified, Found) :-
    must_be(acyclic, Qualified),
    findall(Predicate, named_predicate(Qualified, Predicate), Found).

named_predicate(Qualified, Predicate) :-
    strip_module(Qualified, Module, Spec),
    must_be(nonvar, Spec),
    (   (   Spec == []
        ;   Spec = [_|_]
        )
    ->  must_be(list, Spec),
        '$member'(Part, Spec),
        named_predicate(Module:Part, Predicate)
    ;   Spec = (First, Second)
    ->  named_predicate(Module:[First, Second], Predicate)
    ;   (   '$predicate_spec'(Module:Spec, Home, Indicator)
        *-> true
        ;   built_in(Spec, Indicator),
            '$home'(Module, Indicator, Home)
        )
    *-> '$shown_module'(Home, Shown),
        Predicate = Shown:Indicator
    ;   Predicate = missing(Module:Spec)
    ).

built_in(Spec, Name/Arity) :-
    (   Spec = Name/Arity
    ->  true
    ;   Spec = Name//Own
    ->  integer(Own),
        Arity is Own + 2
    ;   Name = Spec
    ),
    atom(Name),
    '$predicate_names'(Indicators),
    '$member'(Name/Arity, Indicators).

% ---- Adding

% add_breakpoint(:Spec, -Bid)
add_breakpoint(Qualified, Bid) :-
    must_be(acyclic, Qualified),
    strip_module(Qualified, Module, Spec),
    must_be(nonvar, Spec),
    split_spec(Spec, GivenTests, GivenActions),
    must_be(nonvar, GivenTests),
    '$translate_condition'(GivenTests, Module, test, Tests),
    conjuncts(Tests, Conjuncts, []),
    (   memberchk(test(advice, _), Conjuncts)
    ->  Type = advice
    ;   Type = debugger
    ),
    (   GivenActions == [],
        Type == debugger
    ->  '$translate_condition'([print, ask], Module, action, Actions)
    ;   '$translate_condition'(GivenActions, Module, action, Actions)
    ),
    kind(Conjuncts, GivenActions, Kind, Head),
    aggregate_all(max(Used), ( Used = 0 ; breakpoint(Used, _, _, _) ), Last),
    New is Last + 1,
    Bid = New,
    switch_on(Type),
    assertz(breakpoint(New, Type, Kind, Module:Spec)),
    asserta(conditions(Head, Type, New, Tests, Actions)),
    print_message(informational, debugger(breakpoint(added, New, Type, Kind))),
    warn_if_undefined(Kind),
    take_effect.

split_spec(Spec, Tests, Actions) :-
    (   Spec = Tests-Actions
    ->  true
    ;   Spec = -Actions
    ->  Tests = []
    ;   Tests = Spec,
        Actions = []
    ).

conjuncts(Condition) -->
    (   { Condition = and(First, Second) }
    ->  conjuncts(First),
        conjuncts(Second)
    ;   { Condition == true }
    ->  []
    ;   [Condition]
    ).

kind(Conjuncts, Actions, Kind, Head) :-
    (   select(test(Test, Context), Conjuncts, Others),
        specific(Test, Context, Module, Name/Arity)
    ->  functor(Head, Name, Arity),
        '$procedure_home'(Module, Name/Arity, Home),
        '$shown_module'(Home, Shown),
        (   Test = pred(_),
            Actions == [],
            subtract(Others, [test(advice, _), test(debugger, _)], [])
        ->  Kind = plain(Shown:Name/Arity)
        ;   Kind = conditional(Shown:Name/Arity)
        )
    ;   Kind = generic
    ).

specific(pred(Qualified), Context, Module, Name/Arity) :-
    strip_module(Context:Qualified, Module, Spec),
    nonvar(Spec),
    Spec \= _:_,
    (   Spec =.. [Slash, Name, Own],
        memberchk(Slash-Extra, [(/)-0, (//)-2])
    ->  nonvar(Name),
        nonvar(Own),
        must_be(atom, Name),
        must_be(nonneg, Own),
        Arity is Own + Extra
    ;   type_error(predicate_indicator, Spec)
    ).
specific(goal(Qualified), Context, Module, Name/Arity) :-
    strip_module(Context:Qualified, Module, Goal),
    nonvar(Goal),
    Goal \= _:_,
    must_be(callable, Goal),
    functor(Goal, Name, Arity).

switch_on(Type) :-
    (   Type == debugger,
        '$debugger_mode'(off)
    ->  '$announce_debugger'(zip)
    ;   true
    ).

warn_if_undefined(Kind) :-
    (   Kind =.. [_, Module:Indicator],
        \+ '$home'(Module, Indicator, _)
    ->  print_message(warning, debugger(not_defined_yet(Module:Indicator)))
    ;   true
    ).

take_effect :-
    retractall('$watched'(_, _)),
    forall(( conditions(Head, Type, Bid, _, _), \+ disabled(Bid) ), assertz('$watched'(Head, Type))),
    '$update_engine'.

% ---- Finding

% '$select_breakpoint'(+Focus, +Type, -Actions): the newest whose tests hold. It becomes that of the focus.
'$select_breakpoint'(Focus, Type, Actions) :-
    '$focus'(Focus, box(Box)),
    '$box_goal'(Box, _:Goal),
    conditions(Goal, Type, Bid, Tests, Actions),
    \+ disabled(Bid),
    '$set_actions'(Focus, [bid(Bid)]),
    \+ \+ '$holds'(Tests, Focus),
    !.

% current_breakpoint(:Spec, ?Bid, ?Status, ?Kind, ?Type)
current_breakpoint(Qualified, Bid, Status, Kind, Type) :-
    (   var(Bid)
    ->  true
    ;   must_be(integer, Bid)
    ),
    strip_module(Qualified, Context, Spec),
    breakpoint(Bid, Type, Kind, Module:Stored),
    status(Bid, Status),
    (   Module == Context
    ->  Spec = Stored
    ;   Spec = Module:Stored
    ).

status(Bid, Status) :-
    (   disabled(Bid)
    ->  Status = off
    ;   Status = on
    ).

% '$spy_point'(?Predicate, ?Bid, ?Status, ?Kind): a specific spy point. Kind is plain or conditional.
'$spy_point'(Predicate, Bid, Status, Name) :-
    breakpoint(Bid, debugger, Kind, _),
    Kind =.. [Name, Predicate],
    status(Bid, Status).

% '$listed_breakpoints'(-Rows): row(Bid, Status, Kind, Type, Module:Spec) for each.
'$listed_breakpoints'(Rows) :-
    findall(row(Bid, Status, Kind, Type, Spec), ( breakpoint(Bid, Type, Kind, Spec), status(Bid, Status) ), Rows).

% ---- Changing

% remove_breakpoints(+Bids)
remove_breakpoints(Bids) :-
    change(removed, Bids).

% disable_breakpoints(+Bids)
disable_breakpoints(Bids) :-
    change(disabled, Bids).

% enable_breakpoints(+Bids)
enable_breakpoints(Bids) :-
    change(enabled, Bids).

change(Change, Given) :-
    identifiers(Given, Bids),
    forall(( '$member'(Bid, Bids), breakpoint(Bid, Type, Kind, _) ),
           (   apply_change(Change, Bid),
               print_message(informational, debugger(breakpoint(Change, Bid, Type, Kind)))
           )),
    take_effect.

identifiers(Given, Bids) :-
    must_be(nonvar, Given),
    (   memberchk(Given-Type, [all-_, advice-advice, debugger-debugger])
    ->  findall(Bid, breakpoint(Bid, Type, _, _), Bids)
    ;   (   ( Given == [] ; Given = [_|_] )
        ->  Bids = Given
        ;   Bids = [Given]
        ),
        must_be(list(integer), Bids),
        forall(( '$member'(Bid, Bids), \+ breakpoint(Bid, _, _, _) ), existence_error(breakpoint, Bid))
    ).

apply_change(removed, Bid) :-
    retractall(breakpoint(Bid, _, _, _)),
    retractall(conditions(_, _, Bid, _, _)),
    retractall(disabled(Bid)).
apply_change(disabled, Bid) :-
    retractall(disabled(Bid)),
    assertz(disabled(Bid)).
apply_change(enabled, Bid) :-
    retractall(disabled(Bid)).
