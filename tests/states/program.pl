% The program of which version-1.sav is the saved state.

:- module(shapes, [area/2, op(700, xfx, ===)]).

:- dynamic(seen/1).
:- volatile(scratch/1).
:- dynamic(scratch/1).
:- meta_predicate(twice(0)).

area(square(Side), Area) :-
    Area is Side * Side.

twice(Goal) :-
    call(Goal),
    call(Goal).

seen([-1, 9223372036854775807, -9223372036854775808, -340282366920938463463374607431768211456]).
seen([1.5e300, 'grüß\0\', "ab", f(X, _, X), a === b]).

scratch(lost).

:- recordz(key, noted).
:- bb_put(key, posted).
:- set_prolog_flag(unknown, fail).
:- char_conversion('`', q).
:- initialization(write('initialized ')).
