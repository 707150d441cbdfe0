% A focus: the state of execution that breakpoints look at, with the action variables that they assign to.
%
% Its fields are box/1, which is none outside any box; invocation/1, that of the box; port/1, which is none except at
% a port; level/1; and those that can be set: show/1, command/1, mode/1, bid/1 and type/1. Backtracking undoes an
% assignment.

:- module(debugger_focus,
          [ '$new_focus'/4,
            '$focus'/2,
            '$set_actions'/2,
            '$apply_mode'/1,
            '$is_at_destination'/2
          ]).

% '$new_focus'(+Box, +Port, +Level, -Focus)
'$new_focus'(Box, Port, Level, focus(Box, Port, Level, Variables)) :-
    create_mutable(variables(silent, proceed, unchanged, none, none), Variables).

% '$focus'(+Focus, ?Field)
'$focus'(focus(Box, Port, Level, Variables), Field) :-
    get_mutable(Values, Variables),
    field(Field, Box, Port, Level, Values).

field(box(Box), Box, _, _, _).
field(invocation(Invocation), Box, _, _, _) :-
    '$box_invocation'(Box, Invocation).
field(port(Port), _, Port, _, _).
field(level(Level), _, _, Level, _).
field(show(Show), _, _, _, variables(Show, _, _, _, _)).
field(command(Command), _, _, _, variables(_, Command, _, _, _)).
field(bid(Bid), _, _, _, variables(_, _, _, Bid, _)).
field(type(Type), _, _, _, variables(_, _, _, _, Type)).
field(mode(Mode), _, _, _, variables(_, _, Chosen, _, _)) :-
    (   Chosen == unchanged
    ->  once('$debugger_mode'(Mode))
    ;   Mode = Chosen
    ).

% '$set_actions'(+Focus, +Fields)
'$set_actions'(focus(_, _, _, Variables), Fields) :-
    get_mutable(Old, Variables),
    assign_all(Fields, Old, New),
    update_mutable(New, Variables).

assign_all([], Values, Values).
assign_all([Field|Fields], Old, New) :-
    assign(Field, Old, Next),
    assign_all(Fields, Next, New).

assign(show(S), variables(_, C, M, B, T), variables(S, C, M, B, T)).
assign(command(C), variables(S, _, M, B, T), variables(S, C, M, B, T)).
assign(mode(M), variables(S, C, _, B, T), variables(S, C, M, B, T)).
assign(bid(B), variables(S, C, M, _, T), variables(S, C, M, B, T)).
assign(type(T), variables(S, C, M, B, _), variables(S, C, M, B, T)).

% '$apply_mode'(+Focus): switches to the mode that an action has chosen, if one has.
'$apply_mode'(Focus) :-
    arg(4, Focus, Variables),
    get_mutable(variables(_, _, Mode, _, _), Variables),
    (   Mode == unchanged
    ->  true
    ;   '$switch_debugger'(Mode),
        '$set_actions'(Focus, [mode(unchanged)])
    ).

% '$is_at_destination'(+Focus, +Command): Command is a jump to the port that control is at.
'$is_at_destination'(Focus, Command) :-
    '$focus'(Focus, invocation(Invocation)),
    '$focus'(Focus, port(Port)),
    memberchk(Port-Command,
              [call-retry(Invocation), fail-fail(Invocation), exit(_)-reexit(Invocation), redo-redo(Invocation)]).
