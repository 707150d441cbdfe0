% The debugger's settings: its mode, the ports that it shows and stops at, and what they ask of the engine.
%
% The mode is off, trace, debug, zip, skip(Invocation) or qskip(Invocation).

:- module(debugger_modes,
          [ trace/0,
            debug/0,
            zip/0,
            notrace/0,
            nodebug/0,
            nozip/0,
            tracing/0,
            debugging/0,
            leash/1,
            visible/1,
            '$debugger_mode'/1,
            '$switch_debugger'/1,
            '$announce_debugger'/1,
            '$set_debug_flag'/1,
            '$update_engine'/0,
            '$port_is'/2,
            '$debug_query'/3
          ]).

% '$debugger_mode'(?Mode)
:- dynamic('$debugger_mode'/1).

:- dynamic(ports/2).

% The engine's mode, while the debugger has put another in its place.
:- dynamic(displaced/1).

'$debugger_mode'(off).

ports(leashed, [call, exception, exit, fail, redo]).
ports(visible, [block, call, exception, exit, fail, redo, unblock]).

% trace
trace :-
    '$announce_debugger'(trace).

% debug
debug :-
    '$announce_debugger'(debug).

% zip
zip :-
    '$announce_debugger'(zip).

% notrace
notrace :-
    '$announce_debugger'(off).

% nodebug
nodebug :-
    '$announce_debugger'(off).

% nozip
nozip :-
    '$announce_debugger'(off).

% tracing
tracing :-
    '$debugger_mode'(Mode),
    flag_value(Mode, trace).

% debugging
debugging :-
    current_prolog_flag(debugging, Mode),
    current_prolog_flag(unknown, Unknown),
    ports(leashed, Leashed),
    '$listed_breakpoints'(Breakpoints),
    print_message(help, debugger(status(Mode, Unknown, Leashed, Breakpoints))).

% '$announce_debugger'(+Mode): switches, and says so.
'$announce_debugger'(Mode) :-
    '$switch_debugger'(off),
    print_message(informational, debugger(mode(Mode))),
    '$switch_debugger'(Mode).

% '$switch_debugger'(+Mode)
'$switch_debugger'(Mode) :-
    (   '$debugger_mode'(Mode)
    ->  true
    ;   asserta('$debugger_mode'(Mode)),
        once(( '$debugger_mode'(Old), Old \== Mode )),
        retractall('$debugger_mode'(Old)),
        flag_value(Mode, Value),
        '$store_flag'(debugging, Value),
        (   Mode == off
        ->  '$store_flag'(debug, off)
        ;   '$store_flag'(debug, on)
        ),
        '$update_engine'
    ).

flag_value(Mode, Value) :-
    (   atom(Mode)
    ->  Value = Mode
    ;   Value = trace
    ).

% '$set_debug_flag'(+Value): a program that is to conform, or is being audited, gets no trace by the flag.
'$set_debug_flag'(Value) :-
    (   Value == off
    ->  '$switch_debugger'(off)
    ;   '$debugger_mode'(off),
        \+ '$is_strict_run',
        \+ is_audited
    ->  '$switch_debugger'(trace)
    ;   true
    ),
    '$store_flag'(debug, Value).

is_audited :-
    '$mode'(traced(Hook)),
    Hook \= debugger(_, _).

% ---- The engine

% '$update_engine': to be called after a change of the mode, the breakpoints or the profiler's status.
'$update_engine' :-
    '$debugger_mode'(Mode),
    (   engine_mode(Mode, Wanted)
    ->  (   displaced(_)
        ->  true
        ;   '$mode'(Old),
            assertz(displaced(Old))
        ),
        '$set_query_wrapper'('$debug_query'),
        '$set_mode'(Wanted)
    ;   retract(displaced(Old))
    ->  '$set_mode'(Old)
    ;   true
    ).

engine_mode(Mode, Wanted) :-
    selection(Mode, Selection),
    (   (   Selection \== []
        ;   is_zipping(Mode)
        ;   current_prolog_flag(profiling, on),
            \+ is_audited
        )
    ->  Wanted = traced(debugger('$debug_goal', Selection))
    ;   Mode = skip(_),
        Wanted = lean
    ).

is_zipping(zip).
is_zipping(qskip(_)).

% The goals that the debugger has to be shown: all, or those with the functors of a list of heads.
selection(Mode, Selection) :-
    (   (   Mode == trace
        ;   Mode == debug
        ;   is_zipping(Mode),
            '$defined'(user:error_exception(_))
        )
    ->  Selection = all
    ;   findall(Head, ( '$watched'(Head, Type), ( Type == advice -> true ; is_zipping(Mode) ) ), Heads),
        (   maplist(nonvar, Heads)
        ->  Selection = Heads
        ;   Selection = all
        )
    ).

% '$debug_query'(:Goal, +Query, +Options): a query starts afresh, and ends a skip that the last one left.
'$debug_query'(Goal, _, _) :-
    (   '$debugger_mode'(Mode),
        compound(Mode)
    ->  '$switch_debugger'(trace)
    ;   '$update_engine'
    ),
    '$start_backtrace',
    '$forget_shown',
    call(Goal).

% ---- Ports

% '$port_is'(+Property, +Port): Property is leashed or visible.
'$port_is'(Property, Port) :-
    functor(Port, Name, _),
    ports(Property, Names),
    memberchk(Name, Names).

% leash(+Ports)
leash(Spec) :-
    change_ports(leashed, Spec).

% visible(+Ports)
visible(Spec) :-
    change_ports(visible, Spec).

change_ports(Property, Spec) :-
    must_be(ground, Spec),
    ports(Property, Old),
    (   atom(Spec),
        plain_set(Spec, Property, Names)
    ->  sort(Names, New)
    ;   (   Spec = [_|_]
        ->  must_be(list, Spec),
            Changes = Spec
        ;   Changes = [Spec]
        ),
        (   maplist(compound, Changes)
        ->  Start = Old
        ;   Start = []
        ),
        foldl(change(Property), Changes, Start, New)
    ),
    retractall(ports(Property, _)),
    assertz(ports(Property, New)),
    (   Property == leashed,
        New \== Old
    ->  print_message(informational, debugger(leashing(New)))
    ;   true
    ).

change(Property, Change, Old, New) :-
    (   signed(Change, Sign, Name),
        signed_set(Name, Property, Names)
    ->  sort(Names, Set),
        apply_sign(Sign, Set, Old, New)
    ;   port(Property, Change)
    ->  ord_add_element(Old, Change, New)
    ;   domain_error(port_spec, Change)
    ).

signed(+Name, +, Name).
signed(-Name, -, Name).
signed(?(Name), ?, Name).

apply_sign(+, Set, Old, New) :-
    ord_union(Old, Set, New).
apply_sign(-, Set, Old, New) :-
    ord_subtract(Old, Set, New).
apply_sign(?, Set, Old, Old) :-
    ord_subset(Set, Old).

plain_set([], _, []).
plain_set(off, _, []).
plain_set(half, _, [call, redo, exception]).
plain_set(loose, _, [call, exception]).
plain_set(tight, _, [call, redo, fail, exception]).
plain_set(all, Property, Names) :-
    signed_set(full, Property, Names).
plain_set(full, Property, Names) :-
    signed_set(full, Property, Names).

signed_set(half, _, [call, redo, fail]).
signed_set(all, Property, Names) :-
    findall(Name, port(Property, Name), Names).
signed_set(full, Property, Names) :-
    findall(Name, ( port(Property, Name), Name \== unify ), Names).
signed_set(Name, Property, [Name]) :-
    port(Property, Name).

port(_, Name) :-
    '$member'(Name, [call, exit, redo, fail, exception, unify]).
port(visible, Name) :-
    '$member'(Name, [block, unblock]).
