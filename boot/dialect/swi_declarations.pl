% Declarations that tell SWI-Prolog's compiler and tools about a program. Most mean nothing to isopl, but a file that
% has them must load.

:- module(swi_declarations,
          [ license/1, license/2, noprofile/1, index/1, hash/1, compile_predicates/1, set_module/1,
            predicate_options/3
          ]).

:- meta_predicate(noprofile(:)).
:- meta_predicate(compile_predicates(:)).

% license(+License)
license(License) :-
    must_be(nonvar, License).

% license(+License, +Component)
license(License, _) :-
    license(License).

% noprofile(:PIs)
noprofile(Qualified) :-
    strip_module(Qualified, Module, PIs),
    '$declared_indicators'(PIs, Module, _).

% predicate_options(+PI, +Position, +Options)
predicate_options(PI, Position, Options) :-
    must_be(compound, PI),
    must_be(positive_integer, Position),
    must_be(list, Options).

% index(+Head)
index(Head) :-
    must_be(callable, Head).

% hash(+Head)
hash(Head) :-
    must_be(callable, Head).

% compile_predicates(:PIs)
compile_predicates(Qualified) :-
    strip_module(Qualified, Module, PIs),
    must_be(list, PIs),
    '$declared_indicators'(PIs, Module, _).

% set_module(+Setting): a property of a module, or as usual the type-in module.
set_module(Setting) :-
    strip_module(Setting, _, Property),
    (   \+ compound(Property)
    ->  '$system':set_module(Setting)
    ;   Property = base(Module)
    ->  must_be(atom, Module)
    ;   Property = class(Class)
    ->  must_be(atom, Class),
        (   memberchk(Class, [user, system, library, debug, test, development])
        ->  true
        ;   domain_error(module_class, Class)
        )
    ;   domain_error(module_property, Property)
    ).
