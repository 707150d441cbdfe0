% Wording: balls that nothing caught. An error (7.12) gets a sentence, advice, its term, its goal and the callers.

:- module(error_messages,
          [ goal_source_info/3,
            '$report_uncaught'/1,
            '$report_uncaught'/2,
            '$report_from_query'/3,
            '$ball_message'//3
          ]).

% '$report_uncaught'(+Ball): reports the ball that was thrown last.
'$report_uncaught'(Ball) :-
    '$report_from_query'(Ball, true, []).

% '$report_uncaught'(+Place, +Ball): the same for a ball from the directive at Place.
'$report_uncaught'(Place, Ball) :-
    uncaught(Ball, Place, Message),
    '$print_message'(error, Ball, at(Place, Message)).

% '$report_from_query'(+Ball, +Query, +Names): the same, with the query's names for the variables of a goal in it.
'$report_from_query'(Ball, Query, Names) :-
    (   Ball == '$aborted'
    ->  print_message(informational, toplevel(aborted))
    ;   uncaught(Ball, query(Query, Names), Message),
        '$print_message'(error, Ball, Message)
    ).

% uncaught(+Ball, +Start, -Message): Start is as for '$source_names'/4.
uncaught(Thrown, Start, named(Names, uncaught(Shown, Callers, Diagnosis))) :-
    '$ball_for_message'(Thrown, Ball),
    '$backtrace'(Callers, Stacks),
    with_faulty_goal(Ball, Fuller),
    diagnose(Fuller, Stacks, Callers, Diagnosis),
    (   Callers == [],
        subsumes_term(error(_, _), Ball),
        Diagnosis \= labeling(infinite(_, _, _)),
        Start = query(Query, Given),
        copy_term_nat(Query-Given, Copy-Names),
        tie_to_query(Fuller, Copy, Shown)
    ->  true
    ;   subsumes_term(error(_, _), Ball),
        copy_term_nat(Fuller, Shown),
        arg(2, Shown, Context),
        context_goal(Context, Goal),
        \+ ground(Goal)
    ->  '$source_names'(Goal, Callers, Start, Names)
    ;   Shown = Fuller,
        Names = []
    ).

diagnose(Ball, Stacks, Callers, Diagnosis) :-
    (   Stacks \== none
    ->  '$diagnose_runaway'(Stacks, Callers, Diagnosis)
    ;   subsumes_term(error(instantiation_error, _), Ball),
        arg(2, Ball, Context),
        context_goal(Context, Goal),
        ( '$diagnose_labeling'(Goal, Diagnosis) ; '$diagnose_constraints'(Goal, Diagnosis) )
    ->  true
    ;   Diagnosis = none
    ).

% A library written in Prolog leaves the goal out of its errors, but the engine has noted it.
with_faulty_goal(Ball, Fuller) :-
    (   subsumes_term(error(_, _), Ball),
        Ball = error(Formal, Context),
        var(Context),
        '$faulty_goal'(Goal)
    ->  Fuller = error(Formal, library_error(Goal, 0))
    ;   Fuller = Ball
    ).

% A ball is a copy, so its goal is matched with the one goal of the query that fits. If it has none, that is known
% only if no other goal of the query can have left it out.
tie_to_query(Ball, Query, Tied) :-
    copy_term_nat(Ball, error(Formal, Context)),
    (   context_goal(Context, Goal)
    ->  findall(x, ( subgoal(Query, Part), subsumes_term(Part, Goal) ), [_]),
        subgoal(Query, Part),
        subsumes_term(Part, Goal),
        Part = Goal,
        Tied = error(Formal, Context)
    ;   var(Context),
        findall(x, ( subgoal(Query, Part), may_omit_goal(Part) ), [_]),
        subgoal(Query, Part),
        may_omit_goal(Part),
        Part \= throw(_),
        \+ '$defined'(user:Part),
        \+ runs_goals(Part),
        Tied = error(Formal, library_error(Part, 0))
    ).

may_omit_goal(Goal) :-
    callable(Goal),
    functor(Goal, Name, Arity),
    (   \+ '$is_standard'(Name/Arity)
    ;   Goal = throw(_)
    ;   runs_goals(Goal)
    ),
    !.

runs_goals(Head) :-
    (   Head = _:_
    ;   Head = call(_)
    ;   predicate_property(user:Head, meta_predicate(Declaration)),
        Declaration =.. [_|Arguments],
        member(Argument, Arguments),
        ( integer(Argument) ; Argument == (^) ; Argument == (//) )
    ),
    !.

subgoal(Body, Goal) :-
    nonvar(Body),
    (   (   Body = (Left, Right)
        ;   Body = (Left ; Right)
        ;   Body = (Left -> Right)
        )
    ->  (   subgoal(Left, Goal)
        ;   subgoal(Right, Goal)
        )
    ;   Goal = Body
    ).

% goal_source_info(+Annotated, -Goal, -Info)
goal_source_info(Annotated, Goal, Info) :-
    must_be(nonvar, Annotated),
    (   Annotated = $@(Plain, Source)
    ->  Goal = Plain,
        Info = Source
    ;   Goal = Annotated,
        source_of(Annotated, Info)
    ).

% The built-ins leave their goals plain, so that catchers can match them. The engine knows where the last stood.
source_of(Goal, Info) :-
    (   '$faulty_goal'(Faulty),
        Faulty =@= Goal,
        '$backtrace'([caller(_, File, ClauseLine, GoalLine, _)|_], _),
        File \== []
    ->  Line is max(ClauseLine, GoalLine),
        Info = fileref(File, Line)
    ;   Info = []
    ).

% '$ball_message'(+Ball, +Callers, +Diagnosis)//: Callers are from '$backtrace'/2. Diagnosis is `none`, or from
% '$diagnose_runaway'/3, '$diagnose_labeling'/2 or '$diagnose_constraints'/2.
'$ball_message'(Ball, Callers, Diagnosis) -->
    { nonvar(Ball),
      Ball = error(Formal, Context),
      nonvar(Formal)
    },
    !,
    (   { '$load_refusal'(Ball, Reason, File) }
    ->  '$load_message'(not_loadable(Reason, File))
    ;   { ignore(context_goal(Context, Goal)) },
        explanation(Ball, Goal, Diagnosis),
        [nl, '  error: '-[], term(Formal)],
        goal_line(Goal, Context)
    ),
    (   { Formal \== resource_error(memory) }
    ->  callers(Callers)
    ;   { list_to_set(Callers, Cycle) },
        callers(Cycle)
    ).
'$ball_message'(Ball, Callers, _) -->
    (   { Ball == time_limit_exceeded }
    ->  ['The time given to call_with_time_limit/2 ran out.'-[]]
    ;   { Ball == '$aborted' }
    ->  '$toplevel_message'(aborted)
    ;   ['A term was thrown, and no catch/3 was waiting for it.'-[]]
    ),
    [nl, '  ball:  '-[], term(Ball)],
    callers(Callers).

explanation(error(Formal, Context), Goal, _) -->
    '$syntax_message'(error(Formal, Context)),
    !,
    '$dialect_hint'(Formal, Goal).
explanation(error(Formal, Context), Goal, Diagnosis) -->
    (   { is_complete(Formal),
          catch('$error_sentence'(Formal, Goal, Diagnosis, Sentence, []), error(_, _), fail)
        }
    ->  foldl(command, Sentence)
    ;   ['An error was raised, and nothing caught it.'-[]]
    ),
    reason(Context),
    '$strictness_note'(Formal, Goal),
    '$dialect_hint'(Formal, Goal).

command(Command) -->
    [Command].

% A program may throw type_error(_, _), which must not be taken for the first kind that has a wording.
is_complete(Formal) :-
    \+ ( compound(Formal),
         Formal \= uninstantiation_error(_),
         arg(1, Formal, Kind),
         var(Kind)
       ).

context_goal(Context, Goal) :-
    compound(Context),
    functor(Context, Class, Arity),
    Arity >= 2,
    sub_atom(Class, _, _, 0, '_error'),
    arg(1, Context, Annotated),
    callable(Annotated),
    (   Annotated = $@(Qualified, _)
    ->  true
    ;   Qualified = Annotated
    ),
    without_user(Qualified, Plain),
    functor(Plain, Name, _),
    \+ sub_atom(Name, 0, 1, _, $),
    (   Plain = call(Called)
    ->  without_user(Called, Bare),
        Goal = call(Bare)
    ;   Goal = Plain
    ).

without_user(Qualified, Term) :-
    (   subsumes_term(user:_, Qualified)
    ->  Qualified = user:Term
    ;   Term = Qualified
    ).

% What the operating system or the thrower had to add.
reason(Context) -->
    (   { nonvar(Context),
          context_reason(Context, Reason),
          ( atom(Reason) ; string(Reason) ),
          Reason \== '',
          Reason \== []
        }
    ->  [nl, '  cause: ~w'-[Reason]]
    ;   []
    ).

context_reason(existence_error(_, _, _, _, Reason), Reason).
context_reason(permission_error(_, _, _, _, Reason), Reason).
context_reason(system_error(Reason), Reason).
context_reason(context(_, Reason), Reason).

goal_line(Goal, Context) -->
    (   { nonvar(Goal) }
    ->  { legible(Goal, Shown) },
        [nl, '  goal:  '-[], term(Shown)]
    ;   { nonvar(Context),
          Context = context(Where, _)
        }
    ->  context_line(Where)
    ;   { compound(Context),
          functor(Context, Class, _),
          sub_atom(Class, _, _, 0, '_error')
        }
    ->  []
    ;   context_line(Context)
    ).

% A format means the same as an atom, and is easier to recognise than its codes.
legible(Goal, Shown) :-
    (   member(Goal-Shown, [ format(Codes)-format(Atom),
                             format(Codes, Arguments)-format(Atom, Arguments),
                             format(Sink, Codes, Arguments)-format(Sink, Atom, Arguments)
                           ]),
        catch(atom_codes(Atom, Codes), error(_, _), fail)
    ->  true
    ;   Shown = Goal
    ).

context_line(Where) -->
    (   { var(Where) }
    ->  []
    ;   [nl, '  where: '-[], term(Where)]
    ).

callers(Callers) -->
    caller_lines(Callers, 'in:  ', 8).

caller_lines([], _, _) -->
    [].
caller_lines([caller(Indicator, File, ClauseLine, Line, Column)|Callers], Label, Room) -->
    (   { Room =:= 0 }
    ->  [nl, '  and further callers'-[]]
    ;   [nl, '  ~a  '-[Label]],
        caller_name(Indicator),
        caller_place(File, ClauseLine, Line, Column),
        { Left is Room - 1 },
        caller_lines(Callers, 'from:', Left)
    ).

caller_name(Indicator) -->
    (   { strip_module(Indicator, _, Name/_),
          auxiliary(Prefix, What),
          sub_atom(Name, 0, _, _, Prefix)
        }
    ->  [What-[]]
    ;   [term(Indicator)]
    ).

auxiliary('$do_:lambda:', 'a lambda expression').
auxiliary('$do_', 'a do-loop').

caller_place([], _, _, _) -->
    !.
caller_place(File, ClauseLine, 0, _) -->
    !,
    [' at '-[]],
    '$place'(place(File, ClauseLine, 0)).
caller_place(File, ClauseLine, Line, Column) -->
    [' at '-[]],
    '$place'(place(File, Line, Column)),
    (   { Line == ClauseLine }
    ->  []
    ;   [' (the clause starts on line ~d)'-[ClauseLine]]
    ).
