% Finding the goals in a clause body as written, also inside meta-calls and closures.
%
% The walk yields a list of use(What, Layout, Catchers), where Catchers are those of the calls of
% catch/3 around the place. What is one of
%
%     goal(Goal, Unbound)    a goal, and those of its variables that must be unbound at its call
%     variable(Var, Kind)    a variable that is called; Kind is as in meta_predicate/1
%     control(Indicator)     a control construct that the standard does not have
%     extension(Indicator)   a predicate of isopl that only its module's prefix reaches
%     error(Error)           a term that cannot be called

:- module(calls,
          [ '$body_uses'/5,
            '$rule_as_clause'/4
          ]).

:- meta_predicate('$body_uses'(+, +, +, 2, -)).

% '$body_uses'(+Head, +Body, +Layout, :Kinds, -Uses). call(Kinds, Goal, List) gives the kinds of the
% arguments of a procedure that is not the standard's. A kind caught(Kind) runs under a catch/3.
'$body_uses'(Head, Body, Layout, Kinds, Uses) :-
    empty_assoc(None),
    after(Head, scope(None, [], [], Kinds), Scope),
    goal(Body, Layout, Scope, Uses, []).

% '$rule_as_clause'(+Rule, +Layout, -Clause, -ClauseLayout): throws if the grammar rule is faulty.
'$rule_as_clause'(Rule, Layout, Clause, ClauseLayout) :-
    '$translate_rule'(Rule, Layout, Translated, TranslatedLayout),
    (   Translated = (_ :- _)
    ->  Clause = Translated
    ;   Clause = (Translated :- true)
    ),
    (   compound(TranslatedLayout)
    ->  ClauseLayout = TranslatedLayout
    ;   '$argument_layout'(3, Layout, ClauseLayout)
    ).

% In scope(Seen, Known, Catchers, Kinds), the keys of Seen are the variables that may be bound by now, and
% Known lists known(Variable, Term, Layout) for those that are bound to a term of the clause.

use(What, Layout, scope(_, _, Catchers, _)) -->
    [use(What, Layout, Catchers)].

after(Term, scope(Seen, Known, Catchers, Kinds), scope(More, Known, Catchers, Kinds)) :-
    term_variables(Term, Variables),
    foldl(note_seen, Variables, Seen, More).

note_seen(Variable, Seen, More) :-
    put_assoc(Variable, Seen, [], More).

within(Catcher, scope(Seen, Known, Catchers, Kinds), scope(Seen, Known, [Catcher|Catchers], Kinds)).

unbound(Term, scope(Seen, _, _, _), Unbound) :-
    term_variables(Term, Variables),
    exclude(is_seen(Seen), Variables, Unbound).

is_seen(Seen, Variable) :-
    get_assoc(Variable, Seen, _).

% A variable that first occurs in Variable = Term stands for Term in the goals that follow.
learn(Goal, Layout, Scope, scope(Seen, Learned, Catchers, Kinds)) :-
    after(Goal, Scope, scope(Seen, Known, Catchers, Kinds)),
    (   nonvar(Goal),
        Goal = (Variable = Term),
        var(Variable),
        nonvar(Term),
        after(Term, Scope, Beside),
        unbound(Variable, Beside, [_])
    ->  '$argument_layout'(2, Layout, Inner),
        Learned = [known(Variable, Term, Inner)|Known]
    ;   Learned = Known
    ).

% Each is used once on the way down, so that variables bound to each other's terms cannot loop.
recall(Variable, scope(Seen, Known, Catchers, Kinds), Term, Layout, scope(Seen, Rest, Catchers, Kinds)) :-
    select(known(Other, Term, Layout), Known, Rest),
    Other == Variable,
    !.

goal(Goal, Layout, Scope) -->
    called(0, Goal, Layout, Scope).

% called(+Kind, +Term, +Layout, +Scope)//
called(caught(Kind), Term, Layout, Scope) -->
    !,
    { within(_, Scope, Inner) },
    called(Kind, Term, Layout, Inner).
called(Kind, Variable, Layout, Scope) -->
    { var(Variable) },
    !,
    (   { recall(Variable, Scope, Term, TermLayout, Rest) }
    ->  called(Kind, Term, TermLayout, Rest)
    ;   { unbound(Variable, Scope, [_]) }
    ->  use(error(instantiation_error), Layout, Scope)
    ;   use(variable(Variable, Kind), Layout, Scope)
    ).
called(Kind, Term, Layout, Scope) -->
    { \+ callable(Term),
      \+ ( Kind == (//), string(Term) )
    },
    !,
    use(error(type_error(callable, Term)), Layout, Scope).
called(Kind, Module:Term, Layout, Scope) -->
    !,
    (   { '$argument_layout'(2, Layout, Inner) }
    ->  use(control((:)/2), Layout, Scope),
        (   { '$propagator_goal'(Module:Term, Indicator) }
        ->  use(extension(Indicator), Inner, Scope)
        ;   called(Kind, Term, Inner, Scope)
        )
    ).
called(^, Term, Layout, Scope) -->
    !,
    (   { Term = _ ^ Goal }
    ->  { '$argument_layout'(2, Layout, Inner) },
        called(^, Goal, Inner, Scope)
    ;   goal(Term, Layout, Scope)
    ).
called(//, Body, Layout, Scope) -->
    !,
    { '$argument_layout'(0x10000, Layout, Position),
      Position =.. Parts,
      append(Parts, [Position, Layout], RuleParts),
      RuleLayout =.. RuleParts,
      catch('$rule_as_clause'((body --> Body), RuleLayout, Clause, ClauseLayout), error(Error, _), true)
    },
    (   { var(Error) }
    ->  { after(Body, Scope, Inner) },
        clause_body(Clause, ClauseLayout, Inner)
    ;   { Error == instantiation_error }
    ->  []
    ;   use(error(Error), Layout, Scope)
    ).
called(0, Goal, Layout, Scope) -->
    !,
    construct(Goal, Layout, Scope).
called(Count, Closure, Layout, Scope) -->
    { length(Added, Count),
      after(Added, Scope, Inner)
    },
    extended(Closure, Added, Layout, Inner).

extended(Closure, Added, Layout, Scope) -->
    { Closure =.. Parts,
      append(Parts, Added, GoalParts),
      Goal =.. GoalParts
    },
    goal(Goal, Layout, Scope).

clause_body(Clause, Layout, Scope) -->
    (   { nonvar(Clause),
          Clause = (Head :- Body)
        }
    ->  { after(Head, Scope, Inner) },
        argument(0, 2, Clause, Layout, Inner)
    ;   []
    ).

argument(Kind, Index, Term, Layout, Scope) -->
    { arg(Index, Term, Argument),
      '$argument_layout'(Index, Layout, Inner)
    },
    called(Kind, Argument, Inner, Scope).

construct((First, Second), Layout, Scope) -->
    !,
    sequence((First, Second), Layout, Scope).
construct((If -> Then), Layout, Scope) -->
    !,
    sequence((If -> Then), Layout, Scope).
construct((If *-> Then), Layout, Scope) -->
    !,
    use(control((*->)/2), Layout, Scope),
    sequence((If *-> Then), Layout, Scope).
construct((Either ; Or), Layout, Scope) -->
    !,
    argument(0, 1, (Either ; Or), Layout, Scope),
    argument(0, 2, (Either ; Or), Layout, Scope).
construct(catch(Goal, Catcher, Recovery), Layout, Scope) -->
    !,
    { within(Catcher, Scope, Caught),
      after(Catcher, Scope, Recovering)
    },
    argument(0, 1, catch(Goal, Catcher, Recovery), Layout, Caught),
    argument(0, 3, catch(Goal, Catcher, Recovery), Layout, Recovering).
construct(Goal, Layout, Scope) -->
    { unbound(Goal, Scope, Unbound) },
    use(goal(Goal, Unbound), Layout, Scope),
    inner_goals(Goal, Layout, Scope).

sequence(Pair, Layout, Scope) -->
    argument(0, 1, Pair, Layout, Scope),
    { arg(1, Pair, First),
      '$argument_layout'(1, Layout, FirstLayout),
      learn(First, FirstLayout, Scope, Next)
    },
    argument(0, 2, Pair, Layout, Next).

inner_goals(Goal, Layout, Scope) -->
    { Goal =.. [call, Closure, Argument|Arguments],
      callable(Closure),
      Closure \= _:_
    },
    !,
    { '$argument_layout'(1, Layout, Inner) },
    extended(Closure, [Argument|Arguments], Inner, Scope).
inner_goals(Goal, Layout, Scope) -->
    { Goal =.. [call, _|Arguments] },
    !,
    { length(Arguments, Count) },
    argument(Count, 1, Goal, Layout, Scope).
inner_goals(Goal, Layout, Scope) -->
    { '$signature'(Goal, Types, _) },
    !,
    (   { memberchk(Goal, [asserta(Clause), assertz(Clause)]) }
    ->  { '$argument_layout'(1, Layout, Inner),
          Scope = scope(Seen, Known, _, Kinds)
        },
        clause_body(Clause, Inner, scope(Seen, Known, [], Kinds))
    ;   { maplist(type_kind, Types, Kinds) },
        arguments(Kinds, 1, Goal, Layout, Scope)
    ).
inner_goals(Goal, Layout, Scope) -->
    { Scope = scope(_, _, _, KindsOf),
      call(KindsOf, Goal, Kinds)
    },
    !,
    { after(Goal, Scope, Inner) },
    arguments(Kinds, 1, Goal, Layout, Inner).
inner_goals(_, _, _) -->
    [].

type_kind(Type, Kind) :-
    (   memberchk(Type-Found, [(+goal)-0, (+iterated)-(^), (+grammar)-(//)])
    ->  Kind = Found
    ;   Kind = (?)
    ).

arguments([], _, _, _, _) -->
    [].
arguments([Kind|Kinds], Index, Goal, Layout, Scope) -->
    (   { is_goal_kind(Kind) }
    ->  argument(Kind, Index, Goal, Layout, Scope)
    ;   []
    ),
    { Next is Index + 1 },
    arguments(Kinds, Next, Goal, Layout, Scope).

is_goal_kind(Kind) :-
    (   integer(Kind)
    ->  Kind >= 0
    ;   nonvar(Kind),
        memberchk(Kind, [^, //, caught(_)])
    ).
