% What the debugger remembers of a run: the boxes of each break level, and where their goals stand in the program.
%
% A break leaves the landmark level(Box, Private, LastInvocation) for the level that it suspends. A level is named by
% its number, or as `now`.

:- module(debugger_backtrace,
          [ '$start_backtrace'/0,
            '$current_box'/1,
            '$set_current_box'/1,
            '$new_box'/4,
            '$set_last_invocation'/1,
            '$in_new_break_level'/1,
            '$level_number'/2,
            '$level_state'/4,
            '$level_landmarks'/2,
            '$invocation_box'/3,
            '$has_exited'/2,
            '$box_ancestors'/2,
            '$box_procedure'/3,
            '$procedure_home'/3,
            '$shown_module'/2,
            '$box_place'/3,
            '$box_clause'/4,
            '$box_variables'/2,
            '$note_blocked'/1,
            '$blocked_goals'/2
          ]).

:- meta_predicate('$in_new_break_level'(0)).

% '$start_backtrace'
'$start_backtrace' :-
    '$set_last_invocation'(0),
    b_setval('$debugger_box', none),
    b_setval('$debugger_focus', none),
    b_setval('$debugger_private', private(_)),
    b_setval('$debugger_blocked', []).

% '$current_box'(-Box): the innermost box that control is in, or none.
'$current_box'(Box) :-
    (   nb_current('$debugger_box', Found)
    ->  Box = Found
    ;   Box = none
    ).

% '$set_current_box'(+Box)
'$set_current_box'(Box) :-
    b_setval('$debugger_box', Box).

% '$new_box'(+Goal, +Site, +Parent, -Box)
'$new_box'(Goal, Site, Parent, Box) :-
    last_invocation(Last),
    Invocation is Last + 1,
    '$make_box'(Invocation, Goal, Site, Parent, Box).

last_invocation(Last) :-
    flag('$debugger_invocation', Last, Last).

% '$set_last_invocation'(+Number): backtracking does not undo it.
'$set_last_invocation'(Number) :-
    flag('$debugger_invocation', _, Number).

% ---- Break levels

% '$in_new_break_level'(:Goal): runs Goal once, with the debugger off at first and a backtrace of its own.
'$in_new_break_level'(Goal) :-
    '$debugger_mode'(Mode),
    '$level_state'(now, Box, Private, Last),
    \+ \+ ( '$landmark'(level(Box, Private, Last), first),
            '$start_backtrace',
            setup_call_cleanup('$switch_debugger'(off), once(Goal), resume_level(Mode, Last))
          ).

resume_level(Mode, Last) :-
    '$set_last_invocation'(Last),
    '$forget_shown',
    '$switch_debugger'(Mode).

% Levels is a list of level(Number, State, Landmarks), the innermost first. State is `now` or its landmark.
levels(Levels) :-
    '$landmarks'(Landmarks),
    split_levels(Landmarks, now, _, Levels).

split_levels(Landmarks, State, Number, [level(Number, State, Own)|Levels]) :-
    Break = level(_, _, _),
    (   append(Own, [_-Break|Older], Landmarks)
    ->  split_levels(Older, Break, Outer, Levels),
        Number is Outer + 1
    ;   Number = 0,
        Own = Landmarks,
        Levels = []
    ).

level(Level, Number, State, Landmarks) :-
    levels(Levels),
    (   Level == now
    ->  Levels = [level(Number, State, Landmarks)|_]
    ;   memberchk(level(Level, State, Landmarks), Levels),
        Number = Level
    ).

% '$level_number'(+Level, ?Number): fails if there is no such level.
'$level_number'(Level, Number) :-
    level(Level, Number, _, _).

% '$level_landmarks'(+Level, -Pairs): Choice-Landmark, the newest first.
'$level_landmarks'(Level, Landmarks) :-
    level(Level, _, _, Landmarks).

% '$level_state'(+Level, -Box, -Private, -LastInvocation): Box is its current invocation, or none.
'$level_state'(Level, Box, Private, Last) :-
    (   Level \== now,
        level(Level, _, State, _),
        State \== now
    ->  State = level(Box, Private, Last)
    ;   (   nb_current('$debugger_focus', Focus),
            Focus \== none
        ->  arg(1, Focus, Box)
        ;   '$current_box'(Box)
        ),
        (   nb_current('$debugger_private', Holder)
        ->  true
        ;   Holder = private(_),
            b_setval('$debugger_private', Holder)
        ),
        Holder = private(Private),
        last_invocation(Last)
    ).

% '$invocation_box'(+Level, +Invocation, -Box): fails unless it is in the backtrace.
'$invocation_box'(Level, Invocation, Box) :-
    '$level_landmarks'(Level, Landmarks),
    '$box_invocation'(Box, Invocation),
    memberchk(_-entry(Box), Landmarks).

% '$has_exited'(+Level, +Box)
'$has_exited'(Level, Box) :-
    '$box_invocation'(Box, Invocation),
    '$box_invocation'(Exited, Invocation),
    '$level_landmarks'(Level, Landmarks),
    memberchk(_-exit(Exited), Landmarks).

% '$box_ancestors'(+Box, -Boxes): the parent first.
'$box_ancestors'(Box, Boxes) :-
    '$box_parent'(Box, Parent),
    (   Parent == none
    ->  Boxes = []
    ;   Boxes = [Parent|Older],
        '$box_ancestors'(Parent, Older)
    ).

% ---- Goals and the program

% '$box_procedure'(+Box, -Home, -Indicator)
'$box_procedure'(Box, Home, Name/Arity) :-
    '$box_goal'(Box, Module:Goal),
    functor(Goal, Name, Arity),
    '$procedure_home'(Module, Name/Arity, Home).

% '$procedure_home'(+Module, +Indicator, ?Home): the module that defines it, or Module if none does.
'$procedure_home'(Module, Indicator, Home) :-
    (   '$home'(Module, Indicator, Found)
    ->  Home = Found
    ;   Home = Module
    ).

% '$shown_module'(+Home, ?Name): the name by which users know a module of boot/. The built-ins are in prolog.
'$shown_module'(Home, Name) :-
    (   Home == '$system'
    ->  Name = prolog
    ;   '$is_constraint_module'(Home)
    ->  Name = clpfd
    ;   '$is_system_module'(Home)
    ->  atom_concat($, Found, Home),
        Name = Found
    ;   Name = Home
    ).

% '$box_place'(+Box, -File, -Line): a goal that a built-in calls stands where that built-in does.
'$box_place'(Box, File, Line) :-
    (   '$box_site'(Box, site(_, Source, ClauseLine, Layout, _, _))
    ->  Source \== [],
        File = Source,
        (   compound(Layout)
        ->  arg(1, Layout, Line)
        ;   ClauseLine > 0,
            Line = ClauseLine
        )
    ;   '$box_parent'(Box, Parent),
        '$box_procedure'(Parent, Home, _),
        '$is_system_module'(Home),
        '$box_place'(Parent, File, Line)
    ).

% '$box_clause'(+Box, -Clause, -Selector, -Number): the goal is call Number of the body, and Selector leads to it.
'$box_clause'(Box, (Head :- Body), Selector, Number) :-
    '$box_goal'(Box, _:Goal),
    '$box_site'(Box, site(_, _, _, Layout, _, renamed((Head :- Body), BodyLayout))),
    call_nth(body_goal(Body, BodyLayout, Path, Found, FoundLayout), Nth),
    Found-FoundLayout == Goal-Layout,
    !,
    Selector-Number = Path-Nth.

body_goal(Body, Layout, Path, Goal, GoalLayout) :-
    (   nonvar(Body),
        inner_goals(Body, Indexes)
    ->  '$member'(Index, Indexes),
        arg(Index, Body, Part),
        Place is Index + 4,
        (   compound(Layout),
            arg(Place, Layout, PartLayout)
        ->  true
        ;   PartLayout = []
        ),
        Path = [Index|Rest],
        body_goal(Part, PartLayout, Rest, Goal, GoalLayout)
    ;   Path = [],
        Goal = Body,
        GoalLayout = Layout
    ).

inner_goals((_, _), [1, 2]).
inner_goals((_ ; _), [1, 2]).
inner_goals((_ -> _), [1, 2]).
inner_goals((_ *-> _), [1, 2]).
inner_goals(\+ _, [1]).
inner_goals(_:_, [2]).

% '$box_variables'(+Box, -Names): Name = Value for the variables of the clause or query that holds the goal.
'$box_variables'(Box, Names) :-
    '$box_parent'(Box, Parent),
    (   '$box_site'(Box, site(Module:Indicator, _, _, _, Number, Renamed))
    ->  Renamed = renamed(Clause, _),
        call_nth('$source_clause'(Module, Indicator, Head, Body, Origin), Number),
        Origin = origin(_, _, Names),
        subsumes((Head :- Body), Clause)
    ;   Parent == none
    ->  nb_current('$query_names', Names)
    ;   '$box_variables'(Parent, Names)
    ).

% ---- Blocked goals

% '$note_blocked'(+Variables): goals wait for them.
'$note_blocked'(Variables) :-
    noted_variables(Older),
    drop_bound(Older, Live),
    append(Variables, Live, Noted),
    b_setval('$debugger_blocked', Noted).

noted_variables(Variables) :-
    (   nb_current('$debugger_blocked', Found)
    ->  Variables = Found
    ;   Variables = []
    ).

drop_bound(Terms, Live) :-
    (   Terms = [Term|Older],
        nonvar(Term)
    ->  drop_bound(Older, Live)
    ;   Live = Terms
    ).

% '$blocked_goals'(+Box, -Pairs): Variable-Goal, for the variables that were noted or that Box can reach.
'$blocked_goals'(Box, Pairs) :-
    noted_variables(Noted),
    '$box_ancestors'(Box, Ancestors),
    maplist('$box_goal', [Box|Ancestors], Goals),
    (   nb_current('$query_names', Names)
    ->  true
    ;   Names = []
    ),
    term_attvars(Noted-Goals-Names, Found),
    sort(Found, Variables),
    frozen(Variables, Conjunction),
    waiting_goals(Conjunction, Pairs).

waiting_goals(Conjunction, Pairs) :-
    (   Conjunction == true
    ->  Pairs = []
    ;   (   Conjunction = (Goal, Rest)
        ->  true
        ;   Goal = Conjunction,
            Rest = true
        ),
        term_attvars(Goal, [Variable|_]),
        Pairs = [Variable-Goal|Others],
        waiting_goals(Rest, Others)
    ).
