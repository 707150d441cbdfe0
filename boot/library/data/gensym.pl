% Atoms numbered in sequence. flag/3 keeps the numbers, so that a saved state has them too.

:- module(gensym, [gensym/2, reset_gensym/0, reset_gensym/1]).

% gensym(+Base, -Atom)
gensym(Base, Atom) :-
    key(Base, Key),
    flag(Key, Last, Last + 1),
    Number is Last + 1,
    atomic_list_concat([Base, Number], Atom).

% reset_gensym
reset_gensym :-
    '$counters'(Pairs),
    forall(( '$member'(Key-_, Pairs),
             atom(Key),
             atom_concat('$gensym ', _, Key)
           ),
           flag(Key, _, 0)).

% reset_gensym(+Base)
reset_gensym(Base) :-
    key(Base, Key),
    flag(Key, _, 0).

key(Base, Key) :-
    must_be(atomic, Base),
    atomic_list_concat(['$gensym ', Base], Key).
