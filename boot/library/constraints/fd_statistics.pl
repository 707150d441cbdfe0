% How much work the solver has done, as SICStus Prolog tells it.

:- module(fd_statistics, [fd_statistics/0, fd_statistics/2]).

% fd_statistics
fd_statistics :-
    forall(( counter(_, Place, Title),
             '$fd_take_count'(Place, Count)
           ),
           format(user_error, '~a: ~d~n', [Title, Count])).

% fd_statistics(?Key, -Count)
fd_statistics(Key, Count) :-
    (   \+ counter(Key, _, _)
    ->  domain_error(fd_statistics_key, Key)
    ;   counter(Key, Place, _),
        '$fd_take_count'(Place, Count)
    ).

% In the order of Counter in solver.h.
counter(resumptions, 0, 'Resumptions').
counter(entailments, 1, 'Entailments').
counter(prunings, 2, 'Prunings').
counter(backtracks, 3, 'Backtracks').
counter(constraints, 4, 'Constraints created').
