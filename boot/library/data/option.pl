% Lists of options. An option is written Name(Value) or Name = Value, and the first of a name counts.

:- module(option, [option/2, option/3, select_option/3, select_option/4, merge_options/3, meta_options/3]).

:- meta_predicate(meta_options(1, :, -)).

% option(?Option, +Options)
option(Option, Options) :-
    must_be(nonvar, Option),
    must_be(list, Options),
    look_up(Option, Options, Found),
    Option = Found.

% option(?Option, +Options, +Default)
option(Option, Options, Default) :-
    must_be(list_or_partial_list, Options),
    (   look_up(Option, Options, Found)
    ->  Option = Found
    ;   arg(1, Option, Default)
    ).

look_up(Option, Options, Found) :-
    form(Option, Found, Written),
    memberchk(Written, Options),
    !.

% form(+Option, -General, -Written): General has just the name and arity of Option, and may be written so.
form(Option, General, Written) :-
    functor(Option, Name, Arity),
    functor(General, Name, Arity),
    (   Written = General
    ;   Arity =:= 1,
        arg(1, General, Value),
        Written = (Name = Value)
    ).

% select_option(?Option, +Options, -Others)
select_option(Option, Options, Others) :-
    take(Option, Options, Found, Rest),
    Option = Found,
    Others = Rest.

% select_option(?Option, +Options, -Others, +Default)
select_option(Option, Options, Others, Default) :-
    (   take(Option, Options, Found, Rest)
    ->  Option = Found,
        Others = Rest
    ;   Others = Options,
        arg(1, Option, Default)
    ).

take(Option, Options, Found, Rest) :-
    form(Option, Found, Written),
    select(Written, Options, Rest),
    !.

% merge_options(+New, +Old, -Merged)
merge_options(New, Old, Merged) :-
    canonical_options(New, Winners),
    canonical_options(Old, Others),
    (   (   Winners == []
        ;   Others == []
        )
    ->  append(Winners, Others, Merged)
    ;   exclude(is_overridden(Winners), Others, Kept),
        append(Winners, Kept, All),
        sort(All, Merged)
    ).

canonical_options(Options, Canonical) :-
    must_be(list(nonvar), Options),
    maplist(canonical_option, Options, Canonical).

canonical_option(Option, Canonical) :-
    (   (   Option = (Name = Value)
        ;   Option = Name-Value
        )
    ->  Canonical =.. [Name, Value]
    ;   Canonical = Option
    ).

is_overridden(Winners, Option) :-
    look_up(Option, Winners, _).

% meta_options(:IsMeta, :Options, -Qualified)
meta_options(IsMeta, Given, Qualified) :-
    strip_module(Given, Module, Options),
    must_be(list(nonvar), Options),
    maplist(meta_option(IsMeta, Module), Options, Qualified).

meta_option(IsMeta, Module, Option, Qualified) :-
    (   value_replaced(Option, Name, Value, Home:Plain, Replaced),
        call(IsMeta, Name)
    ->  strip_module(Module:Value, Home, Plain),
        Qualified = Replaced
    ;   Qualified = Option
    ).

value_replaced(Name = Old, Name, Old, New, Name = New).
value_replaced(Option, Name, Old, New, Replaced) :-
    Option =.. [Name, Old],
    Replaced =.. [Name, New].
