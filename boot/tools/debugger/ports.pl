% What happens at a port: advice points and then spy points set the action variables, and those are obeyed.

:- module(debugger_ports, ['$port'/3]).

% '$port'(+Port, +Box, -Command): Command is proceed/0,2, flit/0,2, raise(Ball) or jump(Choice, Way).
'$port'(Port, Box, Command) :-
    arrive(Port, Box, Mode),
    '$box_goal'(Box, _:Goal),
    (   Mode \== trace,
        \+ '$watched'(Goal, _)
    ->  quiet_command(Mode, Port, Box, Command)
    ;   '$new_focus'(Box, Port, now, Focus),
        b_setval('$traceable', false),
        b_setval('$debugger_focus', Focus),
        attend(Focus, Port, Box, Command),
        b_setval('$debugger_focus', none),
        b_setval('$traceable', true)
    ).

% The end of a skip, and a ball that the program wants to see, make the debugger creep.
arrive(Port, Box, Mode) :-
    '$debugger_mode'(Old),
    !,
    (   (   compound(Old),
            arg(1, Old, Awaited),
            '$box_invocation'(Box, Invocation),
            Invocation > 0,
            Invocation =< Awaited,
            Port \== unify
        ;   Port = exception(Ball),
            Old \== trace,
            is_spying(Old),
            is_trapped(Ball)
        )
    ->  '$switch_debugger'(trace),
        Mode = trace
    ;   Mode = Old
    ).

is_spying(trace).
is_spying(debug).
is_spying(zip).
is_spying(qskip(_)).

is_trapped(Ball) :-
    \+ \+ ( b_setval('$traceable', false),
            '$try_hook'(user:error_exception(Ball))
          ).

% Whether to build a box that nothing is to be shown of.
quiet_command(Mode, Port, Box, Command) :-
    (   Port == call,
        \+ needs_box(Mode, Box)
    ->  Command = flit
    ;   Command = proceed
    ).

needs_box(Mode, Box) :-
    \+ is_hidden(Box),
    (   Mode == trace
    ->  true
    ;   Mode == debug,
        '$box_parent'(Box, Parent),
        \+ '$is_too_deep'(Parent)
    ->  true
    ;   is_spying(Mode),
        '$defined'(user:error_exception(_)),
        may_raise(Box)
    ).

% Balls start in built-ins and in unknown procedures.
may_raise(Box) :-
    '$box_goal'(Box, Module:Goal),
    functor(Goal, Name, Arity),
    \+ ( '$home'(Module, Name/Arity, Home),
         \+ '$is_system_module'(Home)
       ).

is_hidden(Box) :-
    '$box_goal'(Box, Module:_),
    Module \== user,
    '$is_hidden_module'(Module),
    '$box_procedure'(Box, Home, _),
    (   '$is_hidden_module'(Home)
    ->  true
    ;   '$is_system_module'(Home)
    ).

% ---- Choosing the actions

attend(Focus, Port, Box, Command) :-
    (   once('$watched'(_, advice)),
        Port \== unify,
        '$set_actions'(Focus, [type(advice)]),
        '$select_breakpoint'(Focus, advice, Advice)
    ->  act(Advice, Focus),
        obey(Focus, Box, Advised)
    ;   Advised = flit
    ),
    (   memberchk(Advised, [proceed, flit])
    ->  spy_on(Focus, Port, Box, Spied),
        (   Spied == flit
        ->  Command = Advised
        ;   Command = Spied
        )
    ;   Command = Advised
    ).

spy_on(Focus, Port, Box, Command) :-
    once('$debugger_mode'(Mode)),
    usual_actions(Mode, Port, Box, Show, Usual),
    '$set_actions'(Focus, [type(debugger), bid(none), show(Show), command(Usual)]),
    (   is_spying(Mode),
        '$port_is'(visible, Port),
        '$select_breakpoint'(Focus, debugger, Actions)
    ->  act(Actions, Focus),
        obey(Focus, Box, Command)
    ;   Show == silent
    ->  Command = Usual
    ;   obey(Focus, Box, Command)
    ).

usual_actions(Mode, Port, Box, Show, Command) :-
    (   Mode == trace,
        '$port_is'(visible, Port),
        \+ is_hidden(Box)
    ->  Show = print,
        (   '$port_is'(leashed, Port)
        ->  Command = ask
        ;   Command = proceed
        )
    ;   Show = silent,
        quiet_command(Mode, call, Box, Command)
    ).

% Actions that fail may be meant for a later port, so they get a box.
act(Actions, Focus) :-
    (   '$holds'(Actions, Focus)
    ->  true
    ;   '$focus'(Focus, command(flit))
    ->  '$set_actions'(Focus, [command(proceed)])
    ;   true
    ).

% ---- Obeying them

obey(Focus, Box, Command) :-
    (   '$focus'(Focus, show(silent))
    ->  true
    ;   '$introduce_port'(Focus)
    ),
    obey_in_view(Focus, view(Box, []), Command).

% View is view(Frame, Selector): the ancestor and the subterm that the user is looking at.
obey_in_view(Focus, View, Command) :-
    '$apply_mode'(Focus),
    '$focus'(Focus, command(Wanted)),
    (   Wanted == ask
    ->  '$ask_command'(Focus, View, Next),
        obey_in_view(Focus, Next, Command)
    ;   '$port_message'(Focus, View, Message),
        (   Message == []
        ->  true
        ;   print_message(help, Message)
        ),
        (   carry_out(Wanted, Focus, Found)
        ->  Command = Found
        ;   print_message(warning, debugger(no_such_port(Wanted))),
            '$set_actions'(Focus, [show(print), command(ask)]),
            obey_in_view(Focus, View, Command)
        )
    ).

carry_out(abort, _, _) :-
    !,
    abort.
carry_out(Wanted, Focus, Command) :-
    (   '$is_at_destination'(Focus, Wanted)
    ->  Command = proceed
    ;   functor(Wanted, Name, 1),
        Name \== raise
    ->  '$jump_target'(Wanted, Choice, Way),
        Command = jump(Choice, Way)
    ;   Command = Wanted
    ).
