% The dialect of SWI-Prolog 9. Entering it sets some flags and operators, and makes the exports of the files swi_*.pl
% and the built-ins of src/builtin/dialect/ take the place of the usual ones. It then holds for the whole process.

:- module(swi, [expects_dialect/1]).

% expects_dialect(+Dialect)
expects_dialect(Dialect) :-
    must_be(atom, Dialect),
    (   Dialect == swi
    ->  '$enter_swi'
    ;   memberchk(Dialect, [isopl, iso, sicstus, sicstus4])
    ->  true
    ;   domain_error(dialect, Dialect)
    ).

'$enter_swi' :-
    (   '$open_dialect'
    ->  forall(flag_setting(Flag, Value), '$store_flag'(Flag, Value))
    ;   true
    ).

flag_setting(dialect, swi).
flag_setting(double_quotes, string).
flag_setting(prefer_integers, true).
flag_setting(ieee_floats, true).
flag_setting(evaluation, operands_first).
flag_setting(number_order, value).
