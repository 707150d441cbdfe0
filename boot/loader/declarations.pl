% Declarations of the properties of procedures (7.4.2.1 to 7.4.2.3, and extensions), as directives and as goals.

:- module(declarations,
          [ '$declare'/3,
            '$declared_indicators'/3,
            '$plain_indicator'/2,
            (dynamic)/1,
            (dynamic)/2,
            (multifile)/1,
            (discontiguous)/1,
            (public)/1,
            (volatile)/1,
            (thread_local)/1,
            (module_transparent)/1,
            (meta_predicate)/1
          ]).

:- meta_predicate(dynamic(:)).
:- meta_predicate(dynamic(:, +)).
:- meta_predicate(multifile(:)).
:- meta_predicate(discontiguous(:)).
:- meta_predicate(public(:)).
:- meta_predicate(volatile(:)).
:- meta_predicate(thread_local(:)).
:- meta_predicate(module_transparent(:)).
:- meta_predicate(meta_predicate(:)).

% '$declare'(+Property, +Module, +PIs): a directive, which is part of its text's definition of each procedure.
'$declare'(Property, Module, PIs) :-
    '$declared_indicators'(PIs, Module, List),
    forall('$member'(Home:PI, List), declare(Property, Home, PI)).

declare(Property, Module, PI) :-
    (   claim(Property, Module, PI)
    ->  (   Property == (dynamic),
            '$is_strict_module'(Module)
        ->  must_not_be_static(Module, PI)
        ;   true
        ),
        '$set_property'(Module, PI, Property)
    ;   true
    ).

% A multifile procedure stays as it is. Any other that comes from elsewhere is defined anew, unless the flag
% redefine_at leaves that to its first clause.
claim(Property, Module, PI) :-
    once('$loading'(Source, _)),
    (   '$property'(Module, PI, file(Source))
    ->  true
    ;   '$property'(Module, PI, multifile)
    ->  true
    ;   Property == (multifile),
        '$property'(Module, PI, defined)
    ->  true
    ;   current_prolog_flag(redefine_at, clause),
        '$property'(Module, PI, defined),
        \+ '$property'(Module, PI, imported_from(_))
    ->  share_if_unowned(Module, PI)
    ;   (   '$property'(Module, PI, _)
        ->  '$take_over'(Module, PI)
        ;   true
        ),
        '$set_property'(Module, PI, file(Source))
    ).

share_if_unowned(Module, PI) :-
    (   '$property'(Module, PI, file(_))
    ->  true
    ;   '$share'(Module, PI)
    ).

must_not_be_static(Module, PI) :-
    (   current_prolog_flag(protect_static_code, true),
        \+ '$property'(Module, PI, dynamic),
        '$property'(Module, PI, number_of_clauses(Count)),
        Count > 0
    ->  permission_error(modify, static_procedure, PI)
    ;   true
    ).

% '$declared_indicators'(@PIs, +Module, -List): List holds Module:Name/Arity for each part of a predicate indicator,
% sequence or list. All are checked before any is declared.
'$declared_indicators'(PIs, Module, List) :-
    parts(PIs, Module, Parts),
    findall(Home:PI, ('$member'(Home:Part, Parts), indicator(Part, Home, PI)), List).

parts(Term, Module, Parts) :-
    (   acyclic_term(Term)
    ->  parts(Term, Module, Parts, [])
    ;   representation_error(term)
    ).

parts(Term, _, _, _) :-
    var(Term),
    !,
    instantiation_error(Term).
parts([], _, Parts, Parts) :-
    !.
parts(Term, Module, Parts, Rest) :-
    '$member'(Term, [(First, Others), [First|Others]]),
    !,
    parts(First, Module, Parts, Middle),
    parts(Others, Module, Middle, Rest).
parts(Prefix:Term, Module, Parts, Rest) :-
    \+ '$is_strict_module'(Module),
    !,
    must_be(atom, Prefix),
    parts(Term, Prefix, Parts, Rest).
parts(as(Term, _), Module, Parts, Rest) :-
    \+ '$is_strict_module'(Module),
    !,
    parts(Term, Module, Parts, Rest).
parts(Term, Module, [Module:Term|Rest], Rest).

indicator(Part, Module, PI) :-
    '$plain_indicator'(Part, PI),
    (   (   '$is_standard'(PI)
        ;   '$is_system_module'(Module)
        )
    ->  permission_error(modify, static_procedure, PI)
    ;   true
    ).

% '$plain_indicator'(@Indicator, -PI): PI is Name/Arity for that or for Name//Arity. The errors are those of 8.9.4.3.
'$plain_indicator'(Indicator, PI) :-
    (   nonvar(Indicator),
        Indicator = Name//Arity
    ->  ignore('$is_standard'(Name/Arity)),
        Full is Arity + 2,
        PI = Name/Full
    ;   ignore('$is_standard'(Indicator)),
        PI = Indicator
    ).

% As a goal, a declaration changes the procedure that there is.
mark(Property, Qualified) :-
    strip_module(Qualified, Module, PIs),
    '$declared_indicators'(PIs, Module, List),
    forall('$member'(Named:PI, List), mark(Property, Named, PI)).

mark(Property, Named, PI) :-
    (   '$property'(Named, PI, imported_from(Module))
    ->  true
    ;   Module = Named
    ),
    (   Property == (dynamic)
    ->  must_not_be_static(Module, PI)
    ;   true
    ),
    '$set_property'(Module, PI, Property).

declare_or_mark(Property, Qualified) :-
    (   '$loading'(_, _)
    ->  strip_module(Qualified, Module, PIs),
        '$declare'(Property, Module, PIs)
    ;   mark(Property, Qualified)
    ).

% dynamic(:PIs)
dynamic(Qualified) :-
    mark(dynamic, Qualified),
    (   current_prolog_flag(redefine_at, clause),
        '$loading'(_, _)
    ->  strip_module(Qualified, Module, PIs),
        '$declared_indicators'(PIs, Module, List),
        forall('$member'(Home:PI, List), share_if_unowned(Home, PI))
    ;   true
    ).

% dynamic(:PIs, +Options)
dynamic(PIs, Options) :-
    must_be(list, Options),
    declare_or_mark(dynamic, PIs),
    forall(( '$member'(Property, [multifile, discontiguous, volatile]),
             Option =.. [Property, true],
             memberchk(Option, Options)
           ),
           declare_or_mark(Property, PIs)).

% multifile(:PIs)
multifile(PIs) :-
    mark(multifile, PIs).

% discontiguous(:PIs)
discontiguous(PIs) :-
    mark(discontiguous, PIs).

% public(:PIs)
public(PIs) :-
    declare_or_mark(public, PIs).

% volatile(:PIs)
volatile(PIs) :-
    declare_or_mark(volatile, PIs).

% thread_local(:PIs): there is only one thread.
thread_local(PIs) :-
    declare_or_mark(dynamic, PIs),
    declare_or_mark(volatile, PIs).

% module_transparent(:PIs)
module_transparent(PIs) :-
    declare_or_mark(transparent, PIs).

% meta_predicate(:Heads)
meta_predicate(Qualified) :-
    strip_module(Qualified, Module, Heads),
    parts(Heads, Module, Parts),
    forall('$member'(_:Head, Parts), must_be_meta_head(Head)),
    forall('$member'(Home:Head, Parts),
           ( functor(Head, Name, Arity),
             declare_or_mark(meta_predicate(Head), Home:Name/Arity)
           )).

must_be_meta_head(Head) :-
    must_be(callable, Head),
    Head =.. [_|Arguments],
    forall('$member'(Argument, Arguments), must_be_meta_argument(Argument)).

must_be_meta_argument(Argument) :-
    (   var(Argument)
    ->  instantiation_error(Argument)
    ;   integer(Argument),
        Argument >= 0
    ->  true
    ;   '$member'(Argument, [:, ^, //, +, -, ?, *, @, ++, --])
    ->  true
    ;   domain_error(meta_argument_specifier, Argument)
    ).
