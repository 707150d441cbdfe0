% The flags as SWI-Prolog has them: more of them, true and false for on and off, and no error for an unknown name.

:- module(swi_flags, [current_prolog_flag/2, set_prolog_flag/2, '$add_swi_flags'/0]).

% current_prolog_flag(?Flag, ?Value)
current_prolog_flag(Flag, Value) :-
    (   var(Flag)
    ->  '$system':current_prolog_flag(Flag, Own)
    ;   must_be(atom, Flag),
        own_value(Flag, Own)
    ),
    (   reported(Flag, Own, Reported)
    ->  Value = Reported
    ;   Value = Own
    ).

own_value(Flag, Value) :-
    catch('$system':current_prolog_flag(Flag, Value), error(domain_error(prolog_flag, _), _), fail).

% Programs test the version to learn what they may use.
reported(version, _, 90004).
reported(version_data, _, swi(9, 0, 4, [])).
reported(Flag, Switch, Boolean) :-
    is_switch(Flag),
    switch(Switch, Boolean).

is_switch(char_conversion).
is_switch(debug).
is_switch(fileerrors).
is_switch(gc).

switch(on, true).
switch(off, false).

% set_prolog_flag(+Flag, +Value)
set_prolog_flag(Flag, Given) :-
    must_be(atom, Flag),
    must_be(ground, Given),
    (   '$new_flag'(Flag, Given, read_write)
    ->  true
    ;   own_form(Flag, Given, Value),
        catch('$system':set_prolog_flag(Flag, Value),
              error(domain_error(flag_value, _), _),
              domain_error(Flag, Given)),
        forall(consequence(Flag, Value, Other, Setting), '$system':set_prolog_flag(Other, Setting))
    ).

own_form(Flag, Given, Value) :-
    (   own_value(Flag, Old),
        ( switch(Old, _) ; switch(_, Old) )
    ->  (   switch(Switch, Boolean),
            ( Given == Switch ; Given == Boolean )
        ->  ( switch(Old, _) -> Value = Switch ; Value = Boolean )
        ;   has_more_values(Flag)
        ->  Value = Given
        ;   type_error(bool, Given)
        )
    ;   Value = Given
    ).

has_more_values(Flag) :-
    memberchk(Flag, [autoload, debugging, gc_trace, occurs_check, redefine_warnings, source_info,
                     stream_type_check]).

% consequence(+Flag, +Value, -Other, -Setting): the flag of ours that does the work.
consequence(answer_write_options, Options, toplevel_print_options, Ours) :-
    maplist(own_write_option, Options, Ours).
consequence(debugger_write_options, Options, debugger_print_options, Ours) :-
    maplist(own_write_option, Options, Ours).
consequence(verbose, silent, informational, off).
consequence(iso, true, prefer_integers, false).
consequence(iso, false, prefer_integers, true).

own_write_option(Option, Own) :-
    (   Option = portray(Boolean)
    ->  Own = portrayed(Boolean)
    ;   Own = Option
    ).

% '$add_swi_flags': makes those that isopl does not have.
'$add_swi_flags' :-
    forall(added(Flag, Value, Access), ignore('$new_flag'(Flag, Value, Access))).

added(address_bits, 64, read_only).
added(answer_write_options, [quoted(true), portray(true), max_depth(10), spacing(next_argument)], read_write).
added(autoload, true, read_write).
added(character_escapes, true, read_write).
added(cpu_count, 1, read_write).
added(debugger_write_options, [quoted(true), portray(true), max_depth(10), spacing(next_argument)], read_write).
added(encoding, utf8, read_write).
added(generate_debug_info, true, read_write).
added(iso, false, read_write).
added(last_call_optimisation, true, read_write).
added(max_char_code, 0x10FFFF, read_only).
added(optimise, false, read_write).
added(prefer_rationals, false, read_write).
added(stack_limit, 1073741824, read_write).
added(threads, false, read_only).
added(unix, true, read_only).
added(verbose, normal, read_write).
added(verbose_load, silent, read_write).
