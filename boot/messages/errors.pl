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
    '$backtrace'(Callers, Runaway),
    '$print_message'(error, Ball, at(Place, uncaught(Ball, Callers, Runaway))).

% '$report_from_query'(+Ball, +Query, +Names): the same, with the query's names for the variables of a goal in it.
'$report_from_query'(Ball, Query, Names) :-
    '$backtrace'(Callers, Runaway),
    (   Ball == '$aborted'
    ->  print_message(informational, toplevel(aborted))
    ;   Callers == [],
        nonvar(Ball),
        Ball = error(_, Context),
        context_goal(Context, Goal),
        copy_term_nat(Query-Names, Copy-CopiedNames),
        findall(Copy-CopiedNames-Part, ( subgoal(Copy, Part), subsumes_term(Part, Goal) ), [_-Known-Goal])
    ->  '$print_message'(error, Ball, named(Known, uncaught(Ball, [], Runaway)))
    ;   '$print_message'(error, Ball, uncaught(Ball, Callers, Runaway))
    ).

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
        Info = []
    ).

% '$ball_message'(+Ball, +Callers, +Runaway)//: Callers and Runaway are those of '$backtrace'/2.
'$ball_message'(Ball, Callers, _) -->
    { subsumes_term(error(syntax_error(_), _), Ball) },
    '$syntax_message'(Ball),
    !,
    callers(Callers).
'$ball_message'(Ball, Callers, Runaway) -->
    { nonvar(Ball),
      Ball = error(Formal, Context),
      nonvar(Formal)
    },
    !,
    { (   context_goal(Context, Goal)
      ->  true
      ;   true
      )
    },
    (   { is_complete(Formal) },
        '$error_sentence'(Formal, Goal, Runaway)
    ->  []
    ;   ['An error was raised, and nothing caught it.'-[]]
    ),
    reason(Context),
    '$strictness_note'(Formal, Goal),
    [nl, '  error: '-[], term(Formal)],
    goal_line(Goal, Context),
    callers(Callers).
'$ball_message'(Ball, Callers, _) -->
    (   { Ball == time_limit_exceeded }
    ->  ['The time given to call_with_time_limit/2 ran out.'-[]]
    ;   { Ball == '$aborted' }
    ->  '$toplevel_message'(aborted)
    ;   ['A term was thrown, and no catch/3 was waiting for it.'-[]]
    ),
    [nl, '  ball:  '-[], term(Ball)],
    callers(Callers).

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
    goal_source_info(Annotated, Qualified, _),
    (   subsumes_term(user:_, Qualified)
    ->  Qualified = user:Goal
    ;   Goal = Qualified
    ).

% What the operating system or the thrower had to add.
reason(Context) -->
    (   { nonvar(Context),
          context_reason(Context, Reason),
          atom(Reason),
          Reason \== '',
          Reason \== []
        }
    ->  [nl, '  cause: ~a'-[Reason]]
    ;   []
    ).

context_reason(existence_error(_, _, _, _, Reason), Reason).
context_reason(permission_error(_, _, _, _, Reason), Reason).
context_reason(system_error(Reason), Reason).
context_reason(context(_, Reason), Reason).

goal_line(Goal, Context) -->
    (   { nonvar(Goal) }
    ->  [nl, '  goal:  '-[], term(Goal)]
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

context_line(Where) -->
    (   { var(Where) }
    ->  []
    ;   [nl, '  where: '-[], term(Where)]
    ).

callers(Callers) -->
    { clumped(Callers, Runs) },
    caller_lines(Runs, 'in:  ', 8).

caller_lines([], _, _) -->
    [].
caller_lines([caller(Indicator, File, ClauseLine, Line, Column)-Count|Runs], Label, Room) -->
    (   { Room =:= 0 }
    ->  [nl, '  and further callers'-[]]
    ;   [nl, '  ~a  '-[Label], term(Indicator)],
        caller_place(File, ClauseLine, Line, Column),
        (   { Count > 1 }
        ->  [', repeatedly'-[]]
        ;   []
        ),
        { Left is Room - 1 },
        caller_lines(Runs, 'from:', Left)
    ).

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
