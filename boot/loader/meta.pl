% Which arguments of a predicate are goals, or otherwise depend on the calling module.

:- module(meta_arguments, ['$meta_specification'/3]).

% '$meta_specification'(+Module, @Goal, -Specification): as meta_predicate/1 gives it, for the goal called in Module.
'$meta_specification'(Module, Goal, Specification) :-
    functor(Goal, Name, Arity),
    '$home'(Module, Name/Arity, Home),
    (   '$property'(Home, Name/Arity, meta_predicate(Found))
    ->  true
    ;   '$is_system_module'(Home),
        functor(Found, Name, Arity),
        built_in(Found)
    ->  true
    ),
    Specification = Found.

% The engine and the built-ins in C know their caller's module, and so have no declaration.
built_in((0, 0)).
built_in((0 ; 0)).
built_in((0 -> 0)).
built_in((0 *-> 0)).
built_in(if(0, 0, 0)).
built_in(\+ 0).
built_in(not(0)).
built_in(once(0)).
built_in(ignore(0)).
built_in(catch(0, ?, 0)).
built_in(^(?, 0)).
built_in(apply(:, +)).
built_in(findall(?, 0, -)).
built_in(findall(?, 0, -, ?)).
built_in(bagof(?, ^, -)).
built_in(setof(?, ^, -)).
built_in(forall(0, 0)).
built_in(call_cleanup(0, 0)).
built_in(setup_call_cleanup(0, 0, 0)).
built_in(phrase(//, ?)).
built_in(phrase(//, ?, ?)).
built_in(assert(:)).
built_in(assert(:, -)).
built_in(asserta(:)).
built_in(asserta(:, -)).
built_in(assertz(:)).
built_in(assertz(:, -)).
built_in(retract(:)).
built_in(retractall(:)).
built_in(abolish(:)).
built_in(clause(:, ?)).
built_in(clause(:, ?, ?)).
built_in(current_predicate(:)).
built_in(Call) :-
    Call =.. [call, Count|Arguments],
    length(Arguments, Count),
    maplist(=(?), Arguments).
