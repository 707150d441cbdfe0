% style_check/1. What it changes during a load is restored when that load ends.

:- module(style, [style_check/1]).

:- dynamic(atom_check/1).

atom_check(on).

% style_check(+Spec)
style_check(Spec) :-
    (   is_list(Spec)
    ->  maplist(one_check, Spec)
    ;   one_check(Spec)
    ).

one_check(Spec) :-
    must_be(ground, Spec),
    (   Spec =.. [Sign, Option],
        '$member'(Sign, [+, -, ?])
    ->  (   setting(Option, On, _)
        ->  act(Sign, Option, On)
        ;   is_never_checked(Option)
        ->  Sign \== (?)
        ;   domain_error(style_name, Option)
        )
    ;   domain_error(style_spec, Spec)
    ).

is_never_checked(charset).
is_never_checked(no_effect).
is_never_checked(var_branches).

act(?, Option, On) :-
    value(Option, On).
act(+, Option, On) :-
    change(Option, On).
act(-, Option, _) :-
    setting(Option, _, Off),
    (   Option == string,
        \+ value(string, atom)
    ->  true
    ;   change(Option, Off)
    ).

% setting(?Option, -On, -Off)
setting(singleton, on, off).
setting(discontiguous, on, off).
setting(atom, on, off).
setting(string, atom, codes).
setting(dollar, true, false).

flag_of(singleton, single_var_warnings).
flag_of(discontiguous, discontiguous_warnings).
flag_of(string, double_quotes).

value(Option, Value) :-
    (   flag_of(Option, Flag)
    ->  current_prolog_flag(Flag, Value)
    ;   Option == atom
    ->  atom_check(Value)
    ;   '$dollar_is_letter'(Current, Current),
        Value = Current
    ).

change(Option, New) :-
    value(Option, Old),
    ignore('$note_during'(undo('$style':set_value(Option, Old)))),
    set_value(Option, New).

set_value(Option, Value) :-
    (   flag_of(Option, Flag)
    ->  set_prolog_flag(Flag, Value)
    ;   Option == atom
    ->  retractall(atom_check(_)),
        assertz(atom_check(Value))
    ;   '$dollar_is_letter'(_, Value)
    ).
