% Flags by the names that other systems use. The table is in src/builtin/flag_table.c.

:- module(flags,
          [ prolog_flag/2, prolog_flag/3, create_prolog_flag/3, unknown/2, '$other_typein_module'/1,
            get_flag/2, set_flag/2
          ]).

:- meta_predicate(unknown(:, ?)).

% prolog_flag(?Flag, ?Value)
prolog_flag(Flag, Value) :-
    current_prolog_flag(Flag, Value).

% prolog_flag(+Flag, ?Old, +New)
prolog_flag(Flag, Old, New) :-
    must_be(atom, Flag),
    current_prolog_flag(Flag, Old),
    (   current_prolog_flag(Flag, Current),
        Current == New
    ->  true
    ;   set_prolog_flag(Flag, New)
    ).

% create_prolog_flag(+Flag, +Value, +Options)
create_prolog_flag(Flag, Value, Options) :-
    must_be(atom, Flag),
    must_be(ground, Value),
    must_be(list(ground), Options),
    (   memberchk(access(Access), Options)
    ->  '$must_be_one_of'([read_write, read_only], Access)
    ;   Access = read_write
    ),
    (   '$new_flag'(Flag, Value, Access)
    ->  true
    ;   memberchk(keep(true), Options)
    ->  true
    ;   set_prolog_flag(Flag, Value)
    ).

% unknown(:Old, +New)
unknown(Qualified, New) :-
    strip_module(Qualified, Module, Old),
    (   Module == user
    ->  prolog_flag(unknown, Old, New)
    ;   '$module_unknown'(Module, Old, New)
    ),
    print_message(informational, system(unknown(New))).

% '$other_typein_module'(-Module): queries run in a module other than user.
'$other_typein_module'(Module) :-
    catch(current_prolog_flag(typein_module, Module), error(_, _), fail),
    Module \== user.

% get_flag(+Key, -Value): the values of flag/3.
get_flag(Key, Value) :-
    flag(Key, Old, Old),
    Value = Old.

% set_flag(+Key, +Value)
set_flag(Key, Value) :-
    must_be(nonvar, Value),
    (   (   atom(Value)
        ;   number(Value)
        )
    ->  flag(Key, _, Value)
    ;   type_error(flag_value, Value)
    ).
