% Loading a large file of facts and rules, which the program first writes into the current folder.
% Not for: gplc

main :-
    write_and_load(30000).

top :-
    write_and_load(500).

write_and_load(Size) :-
    open('loading_data.pl', write, Out),
    forall(between(1, Size, N), fact(Out, N)),
    Rules is Size // 5,
    forall(between(1, Rules, N), rule(Out, N)),
    close(Out),
    consult('loading_data.pl'),
    call(route, Rules, Stops),
    Stops == [Rules, north, 'Main Street'].

fact(Out, N) :-
    write(Out, 'stop('),
    write(Out, N),
    write(Out, ', place(\'Main Street\', 12.5), [north, east, south]).\n').

rule(Out, N) :-
    write(Out, 'route('),
    write(Out, N),
    write(Out, ', [N, Way, Name]) :-\n    N is '),
    write(Out, N),
    write(Out, ', stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).\n').
