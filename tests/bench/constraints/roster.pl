% automaton/3 and global_cardinality/2: the rosters of three nurses, of whom one works each day and one each night.
% Not for: gprolog gplc

:- use_module(library(clpfd)).

main :-
    rosters(8, 14112).

top :-
    rosters(3, 96).

rosters(Days, Count) :-
    findall(Nurses, roster(Days, Nurses), All),
    length(All, Count).

% 0 is a day off, 1 a day shift and 2 a night shift.
roster(Days, Nurses) :-
    length(Nurses, 3),
    maplist(rested(Days), Nurses),
    transpose(Nurses, Columns),
    maplist(covered, Columns),
    append(Columns, Shifts),
    label(Shifts).

% At most three shifts in a row, and no day shift after a night.
rested(Days, Shifts) :-
    length(Shifts, Days),
    automaton(Shifts,
              [source(off), sink(off), sink(day1), sink(day2), sink(night1), sink(night2), sink(tired)],
              [arc(off, 0, off), arc(off, 1, day1), arc(off, 2, night1),
               arc(day1, 0, off), arc(day1, 1, day2), arc(day1, 2, night2),
               arc(night1, 0, off), arc(night1, 2, night2),
               arc(day2, 0, off), arc(day2, 1, tired), arc(day2, 2, tired),
               arc(night2, 0, off), arc(night2, 2, tired),
               arc(tired, 0, off)]).

covered(Shifts) :-
    global_cardinality(Shifts, [0-1, 1-1, 2-1]).
