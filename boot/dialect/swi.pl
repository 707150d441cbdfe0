% The dialect of SWI-Prolog 9. Entering it sets some flags and operators, and makes the exports of the files swi_*.pl
% and the built-ins of src/builtin/dialect/ take the place of the usual ones. It then holds for the whole process.

:- module(swi, [expects_dialect/1, '$set_up_swi'/0, '$as_in_swi'/1]).

:- meta_predicate('$as_in_swi'(0)).

% expects_dialect(+Dialect)
expects_dialect(Dialect) :-
    must_be(atom, Dialect),
    (   Dialect == swi
    ->  enter
    ;   memberchk(Dialect, [isopl, iso, sicstus, sicstus4])
    ->  true
    ;   domain_error(dialect, Dialect)
    ).

enter :-
    (   '$open_dialect'
    ->  '$add_swi_flags',
        '$set_up_swi'
    ;   true
    ).

% '$set_up_swi': gives the flags and the operators the values that the dialect starts with.
'$set_up_swi' :-
    forall(flag_setting(Flag, Value), '$store_flag'(Flag, Value)),
    '$dialect_operators'(Operators),
    forall('$member'(op(Priority, Specifier, Name), Operators), op(Priority, Specifier, Name)).

% '$as_in_swi'(:Goal): runs Goal once under the flags of the dialect, without entering it. Goal can call the dialect's
% predicates as '$dialect':Call.
'$as_in_swi'(Goal) :-
    '$prepare_dialect',
    findall(Flag-Value, flag_setting(Flag, Value), Settings),
    findall(Flag-Value, ( flag_setting(Flag, _), current_prolog_flag(Flag, Value) ), Before),
    setup_call_cleanup(store_flags(Settings), once(Goal), store_flags(Before)).

store_flags(Settings) :-
    forall('$member'(Flag-Value, Settings), '$store_flag'(Flag, Value)).

flag_setting(dialect, swi).
flag_setting(double_quotes, string).
flag_setting(protect_static_code, false).
flag_setting(check_result_lists, false).
flag_setting(error_context, predicate).
flag_setting(matching_rules, true).
flag_setting(compile_lambdas, true).
flag_setting(redefine_at, clause).
flag_setting(relaxed_syntax, true).
flag_setting(writer_style, swi).
flag_setting(unknown_option, ignore).
flag_setting(print_write_options, [portray(true), quoted(true), numbervars(true)]).
flag_setting(strings, true).
flag_setting(format_style, swi).
flag_setting(stream_type_check, loose).
flag_setting(prefer_integers, true).
flag_setting(ieee_floats, true).
flag_setting(evaluation, operands_first).
flag_setting(number_order, value).
flag_setting(random_generator, mersenne_twister).
