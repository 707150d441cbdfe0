% The keys of statistics/2 that SWI-Prolog and SICStus Prolog both have, with values of different shapes.

:- module(swi_statistics, [statistics/2]).

% statistics(+Key, -Value)
statistics(Key, Value) :-
    must_be(atom, Key),
    (   Key == atoms
    ->  '$system':statistics(atoms_nbused, Value)
    ;   Key == garbage_collection
    ->  '$system':statistics(garbage_collection, [Count, Freed, Time]),
        '$system':statistics(global_stack_free, Free),
        Value = [Count, Freed, Time, Free]
    ;   catch('$system':statistics(Key, Value), error(domain_error(key, Key), _), domain_error(statistics_key, Key))
    ).
