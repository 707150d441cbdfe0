% The report on memory and time.

:- module(statistics, [statistics/0]).

% statistics
statistics :-
    statistics(memory_used, Total),
    statistics(globallimit, Limit),
    findall(area(Key, Used, Free),
            (   '$member'(Key, [global_stack, local_stack, trail, choice]),
                statistics(Key, [Used, Free])
            ),
            Areas),
    statistics(atoms, [Atoms, AtomBytes, _]),
    statistics(garbage_collection, [Collections, Freed, Collecting]),
    statistics(inferences, Inferences),
    findall(time(Key, Time),
            (   '$member'(Key, [runtime, total_runtime, walltime]),
                statistics(Key, [Time, _])
            ),
            Times),
    append([ [memory(Total, Limit)|Areas],
             [atoms(Atoms, AtomBytes), collections(Collections, Freed, Collecting), inferences(Inferences)],
             Times
           ],
           Rows),
    print_message(help, system(statistics(Rows))).
