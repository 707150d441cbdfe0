% Looking at the program: which predicates there are, and their properties.

:- module(properties,
          [ predicate_property/2,
            current_predicate/2,
            current_atom/1,
            abolish/2,
            '$program_predicate'/3,
            '$predicate_spec'/3,
            '$required_predicate'/3
          ]).

:- meta_predicate(predicate_property(:, ?)).
:- meta_predicate(current_predicate(?, :)).
:- meta_predicate(abolish(:, +)).

:- dynamic(known_libraries/2).

% current_atom(?Atom)
current_atom(Atom) :-
    (   var(Atom)
    ->  '$atoms'(Atoms),
        '$member'(Atom, Atoms)
    ;   atom(Atom)
    ).

% As strip_module/3, but an unbound prefix stands for each module in turn.
split(Qualified, Module, Term) :-
    strip_module(Qualified, Outer, Rest),
    (   nonvar(Rest),
        Rest = Prefix:Inner
    ->  (   var(Prefix)
        ->  current_module(Prefix),
            split(Prefix:Inner, Module, Term)
        ;   atom(Prefix)
        ->  representation_error(term)
        ;   type_error(atom, Prefix)
        )
    ;   Module = Outer,
        Term = Rest
    ).

% The records of a module that agree with PI, without the procedures that stand for do-loops.
record(Module, PI) :-
    (   ground(PI)
    ->  true
    ;   '$records'(Module, PIs),
        '$member'(PI, PIs),
        PI = Name/_,
        \+ sub_atom(Name, 0, _, _, '$do_')
    ).

% '$program_predicate'(+Qualified, -Module, -PI): the head, which may be unbound, is that of a procedure that Module
% defines.
'$program_predicate'(Qualified, Module, PI) :-
    visible(Qualified, _, _, Module, PI).

visible(Qualified, Context, Name, Home, Name/Arity) :-
    split(Qualified, Context, Head),
    (   var(Head)
    ->  true
    ;   must_be(callable, Head),
        functor(Head, Name, Arity)
    ),
    record(Context, Name/Arity),
    own_or_imported(Context, Name/Arity, Home),
    functor(Head, Name, Arity).

own_or_imported(Context, PI, Home) :-
    (   '$property'(Context, PI, defined)
    ->  Home = Context
    ;   '$property'(Context, PI, imported_from(From))
    ->  own_or_imported(From, PI, Home)
    ;   '$noted'(unit(Context, Parent, _, _, _, _))
    ->  own_or_imported(Parent, PI, Home)
    ),
    \+ '$is_system_module'(Home).

% current_predicate(?Name, :Head): with an unbound module, each procedure comes once.
current_predicate(Name, Qualified) :-
    (   var(Name)
    ->  true
    ;   must_be(atom, Name)
    ),
    strip_module(Qualified, _, Head),
    (   subsumes_term(_:_, Head)
    ->  visible(Qualified, Module, Name, Module, _)
    ;   visible(Qualified, _, Name, _, _)
    ).

% predicate_property(:Head, ?Property)
predicate_property(Qualified, Property) :-
    split(Qualified, Module, Head),
    (   var(Head)
    ->  candidate(Module, Property, Name/Arity),
        functor(Head, Name, Arity)
    ;   must_be(callable, Head),
        functor(Head, Name, Arity)
    ),
    '$home'(Module, Name/Arity, Home),
    (   atom(Property)
    ->  once(property(Property, Module, Home, Name/Arity))
    ;   findall(Property, property(Property, Module, Home, Name/Arity), Properties),
        '$member'(Property, Properties)
    ).

% The system's predicates are enumerated only when they are asked for, or their library has been named.
candidate(Module, _, PI) :-
    record(Module, PI),
    own_or_imported(Module, PI, _).
candidate(Module, Property, PI) :-
    (   nonvar(Property),
        '$member'(Property, [built_in, iso, control_construct])
    ->  Wanted = any
    ;   once('$noted'(library(Module, _)))
    ->  Wanted = named
    ),
    '$predicate_names'(Found),
    sort(Found, PIs),
    '$member'(PI, PIs),
    '$home'(Module, PI, Home),
    '$is_system_module'(Home),
    (   Wanted == any
    ->  true
    ;   library_of(Home, Library),
        '$noted'(library(Module, Library))
    ).

% A meta-interpreter asks this for every goal, so the answer is kept.
library_of(Home, Library) :-
    '$is_system_module'(Home),
    (   known_libraries(Home, Libraries)
    ->  true
    ;   findall(Found, find_library(Home, Found), Libraries),
        assertz(known_libraries(Home, Libraries))
    ),
    Libraries = [Library].

find_library(Home, clpfd) :-
    '$is_constraint_module'(Home).
find_library(Home, Library) :-
    atom_concat($, Name, Home),
    \+ '$member'(Name, [attributes, block, dif, do_loops, freeze, suspension, when]),
    (   atom_concat(dcg_, Base, Name)
    ->  Library = dcg/Base
    ;   Library = Name
    ),
    '$is_embedded_library'(Library).

property(Kind, _, Home, PI) :-
    \+ \+ '$member'(Kind, [built_in, compiled, interpreted]),
    (   library_of(Home, _)
    ->  Kind = compiled
    ;   '$is_system_module'(Home)
    ->  Kind = built_in
    ;   \+ '$property'(Home, PI, dynamic),
        '$property'(Home, PI, file(Source)),
        '$noted'(compiled(Source))
    ->  Kind = compiled
    ;   Kind = interpreted
    ).
property(defined, _, _, _).
property(static, _, Home, PI) :-
    \+ '$property'(Home, PI, dynamic).
property(iso, _, Home, PI) :-
    '$property'(Home, PI, iso).
property(control_construct, _, Home, PI) :-
    '$is_system_module'(Home),
    '$member'(PI, [true/0, fail/0, call/1, !/0, (',')/2, (;)/2, (->)/2, catch/3, throw/1, (*->)/2, (:)/2, if/3]).
property(Property, _, Home, PI) :-
    \+ '$is_system_module'(Home),
    '$member'(Property,
              [dynamic, multifile, discontiguous, volatile, public, transparent, file(_), number_of_clauses(_), block(_)]),
    '$property'(Home, PI, Property).
property(line_count(Line), _, Home, PI) :-
    once(( '$source_clause'(Home, PI, _, _, Origin),
           '$origin_place'(Origin, Place)
         )),
    Place = place(_, Line, _).
property(meta_predicate(Specification), Module, _, Name/Arity) :-
    functor(Head, Name, Arity),
    '$meta_specification'(Module, Head, Specification).
property(exported, Module, Module, PI) :-
    once('$module_exports'(Module, PI)).
property(imported_from(From), Module, Home, _) :-
    (   library_of(Home, Library)
    ->  From = Library
    ;   Home \== Module,
        \+ '$is_system_module'(Home),
        From = Home
    ).

% '$predicate_spec'(+Qualified, -Module, -PI): each procedure of the program that a generalized predicate spec
% covers, with the module that defines it.
'$predicate_spec'(Qualified, Module, PI) :-
    spec_part(Qualified, Context, Part),
    part_predicate(Part, Context, Module, PI).

% '$required_predicate'(+Qualified, -Module, -PI): the same, but it is an error if a ground part covers nothing.
'$required_predicate'(Qualified, Module, PI) :-
    spec_part(Qualified, Context, Part),
    (   ground(Qualified),
        \+ part_predicate(Part, Context, _, _)
    ->  existence_error(procedure, Part)
    ;   part_predicate(Part, Context, Module, PI)
    ).

spec_part(Qualified, Module, Part) :-
    (   acyclic_term(Qualified)
    ->  each_part(Qualified, Module, Part)
    ;   representation_error(term)
    ).

each_part(Qualified, Module, Part) :-
    split(Qualified, Context, Spec),
    (   nonvar(Spec),
        '$member'(Spec, [[], [_|_]])
    ->  must_be(list, Spec),
        '$member'(Element, Spec),
        each_part(Context:Element, Module, Part)
    ;   nonvar(Spec),
        Spec = (First, Second)
    ->  each_part(Context:[First, Second], Module, Part)
    ;   Module = Context,
        Part = Spec
    ).

part_predicate(Part, Context, Module, PI) :-
    copy_term(Part, Copy),
    pattern(Copy, PI),
    record(Context, PI),
    own_or_imported(Context, PI, Module).

pattern(Name, Name/_) :-
    (   var(Name)
    ;   atom(Name)
    ),
    !.
pattern(Name/Arity, Name/Arity) :-
    !,
    must_fit(Name, Arity).
pattern(Name//Arity, Name/Full) :-
    !,
    must_fit(Name, Arity),
    (   var(Arity)
    ->  true
    ;   Full is Arity + 2
    ).
pattern(Spec, _) :-
    type_error(predicate_indicator, Spec).

must_fit(Name, Arity) :-
    \+ \+ ( ignore(Name = any),
            ignore(Arity = 0),
            '$plain_indicator'(Name/Arity, _)
          ).

% abolish(:Spec, +Options), abolish(:Name, +Arity)
abolish(Qualified, Arity) :-
    integer(Arity),
    !,
    strip_module(Qualified, Module, Name),
    '$plain_indicator'(Name/Arity, PI),
    abolish(Module:PI, [force(true)]).
abolish(Qualified, Options) :-
    must_be(list, Options),
    forall('$member'(Option, Options), must_be_abolish_option(Option)),
    strip_module(Qualified, _, Spec),
    (   (   var(Spec)
        ;   '$member'(tree(false), Options)
        )
    ->  '$plain_indicator'(Spec, _)
    ;   true
    ),
    forall(spec_part(Qualified, _, Part), must_not_be_standard(Part)),
    findall(Module:PI, '$predicate_spec'(Qualified, Module, PI), Procedures),
    (   \+ '$member'(force(true), Options),
        '$member'(Module:PI, Procedures),
        \+ '$property'(Module, PI, dynamic)
    ->  permission_error(modify, static_procedure, PI)
    ;   forall('$member'(Module:PI, Procedures), '$undefine'(Module, PI))
    ).

must_be_abolish_option(Option) :-
    must_be(ground, Option),
    (   '$member'(Option, [force(true), force(false), tree(true), tree(false)])
    ->  true
    ;   domain_error(abolish_option, Option)
    ).

must_not_be_standard(Part) :-
    (   ground(Part),
        Part = _/_,
        '$is_standard'(Part)
    ->  permission_error(modify, static_procedure, Part)
    ;   true
    ).
