% The time of day, as library(system) of SICStus Prolog gives it.

:- module(clock, [now/1, datime/1, datime/2]).

% now(-Seconds)
now(Seconds) :-
    get_time(Time),
    Seconds is floor(Time).

% datime(-Datime)
datime(Datime) :-
    now(Seconds),
    datime(Seconds, Datime).

% datime(?Seconds, ?Datime)
datime(Seconds, Datime) :-
    (   nonvar(Seconds)
    ->  must_be(integer, Seconds),
        convert_time(Seconds, Year, Month, Day, Hour, Minute, Second, _),
        Datime = datime(Year, Month, Day, Hour, Minute, Second)
    ;   Datime = datime(Year, Month, Day, Hour, Minute, Second)
    ->  must_be(list(integer), [Year, Month, Day, Hour, Minute, Second]),
        date_time_stamp(date(Year, Month, Day, Hour, Minute, Second, _, _, _), Time),
        Seconds is round(Time)
    ;   type_error(datime, Datime)
    ).
