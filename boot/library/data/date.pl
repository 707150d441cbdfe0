% Taking dates apart, and reading them from text. The built-ins convert between dates and time stamps.

:- module(date, [date/1, date_time_value/3, day_of_the_week/2, day_of_the_year/2, parse_time/2, parse_time/3]).

% date(-Today)
date(date(Year, Month, Day)) :-
    get_time(Now),
    stamp_date_time(Now, date(Year, Month, Day, _, _, _, _, _, _), local).

% date_time_value(?Key, +Date, ?Value)
date_time_value(year, date(Year, _, _, _, _, _, _, _, _), Year).
date_time_value(month, date(_, Month, _, _, _, _, _, _, _), Month).
date_time_value(day, date(_, _, Day, _, _, _, _, _, _), Day).
date_time_value(hour, date(_, _, _, Hour, _, _, _, _, _), Hour).
date_time_value(minute, date(_, _, _, _, Minute, _, _, _, _), Minute).
date_time_value(second, date(_, _, _, _, _, Second, _, _, _), Second).
date_time_value(utc_offset, date(_, _, _, _, _, _, Offset, _, _), Offset).
date_time_value(time_zone, date(_, _, _, _, _, _, _, Zone, _), Zone) :-
    Zone \== (-).
date_time_value(daylight_saving, date(_, _, _, _, _, _, _, _, Saving), Saving) :-
    Saving \== (-).
date_time_value(date, date(Year, Month, Day, _, _, _, _, _, _), date(Year, Month, Day)).
date_time_value(time, date(_, _, _, Hour, Minute, Second, _, _, _), time(Hour, Minute, Second)).

% day_of_the_week(+Date, -Number): Monday is 1.
day_of_the_week(Date, Number) :-
    converted('%u', Date, Number).

% day_of_the_year(+Date, -Number)
day_of_the_year(Date, Number) :-
    converted('%j', Date, Number).

converted(Conversion, date(Year, Month, Day), Number) :-
    format_time(codes(Digits), Conversion, date(Year, Month, Day, 0, 0, 0, 0, -, -)),
    number_codes(Converted, Digits),
    Number = Converted.

% parse_time(+Text, -Stamp)
parse_time(Text, Stamp) :-
    parse_time(Text, _, Stamp).

% parse_time(+Text, ?Format, -Stamp)
parse_time(Text, Format, Stamp) :-
    (   ( string(Text) ; number(Text) )
    ->  true
    ;   must_be(atom, Text)
    ),
    format(chars(Characters), '~w', [Text]),
    phrase(written_date(Format, Year-Month-Day, Hour:Minute:Second, Offset), Characters),
    !,
    date_time_stamp(date(Year, Month, Day, Hour, Minute, Second, Offset, -, -), Stamp).

written_date(iso_8601, Date, Time, Offset) -->
    iso_date(Date),
    (   ( ['T'] ; [' '] )
    ->  time_of_day(Time),
        iso_zone(Offset)
    ;   { Time = 0:0:0, Offset = 0 }
    ).
written_date(rfc_1123, Year-Month-Day, Hour:Minute:Second, Offset) -->
    name_among(['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'], _),
    [','],
    spaces,
    field(2, 1, 31, Day),
    spaces,
    name_among(['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'], Month),
    spaces,
    field(4, 0, 9999, Year),
    spaces,
    field(2, 0, 23, Hour),
    [:],
    field(2, 0, 59, Minute),
    [:],
    field(2, 0, 60, Second),
    spaces,
    (   name_among(['GMT', 'UTC'], _)
    ->  { Offset = 0 }
    ;   iso_zone(Offset)
    ).

iso_date(Year-Month-Day) -->
    (   [-]
    ->  field(4, 0, 9999, Before),
        { Year is -Before }
    ;   field(4, 0, 9999, Year)
    ),
    separator(-, Style),
    day_in_year(Style, Year, Month, Day).

day_in_year(Style, _, Month, Day) -->
    field(2, 1, 12, Month),
    separator(-, Style),
    field(2, 1, 31, Day).
day_in_year(extended, _, Month, 1) -->
    field(2, 1, 12, Month).
day_in_year(extended, _, 1, Day) -->
    field(3, 1, 366, Day).
day_in_year(Style, Year, 1, Day) -->
    ['W'],
    field(2, 1, 53, Week),
    separator(-, Style),
    field(1, 1, 7, Weekday),
    {   % The first week is the one with 4 January.
        day_of_the_week(date(Year, 1, 4), Fourth),
        Day is 4 - Fourth + 7 * (Week - 1) + Weekday
    }.

time_of_day(Hour:Minute:Second) -->
    field(2, 0, 23, Hour),
    (   separator(:, Style),
        field(2, 0, 59, Minute)
    ->  seconds(Style, Second)
    ;   { Minute = 0, Second = 0 }
    ).

seconds(Style, Second) -->
    (   separator(:, Style),
        field(2, 0, 60, Whole)
    ->  fraction(Fraction),
        { Second is Whole + Fraction }
    ;   { Second = 0 }
    ).

fraction(Fraction) -->
    (   ( ['.'] ; [','] ),
        decimals([First|Others])
    ->  { number_chars(Fraction, ['0', '.', First|Others]) }
    ;   { Fraction = 0 }
    ).

decimals(Digits) -->
    (   decimal(Digit)
    ->  { Digits = [Digit|Others] },
        decimals(Others)
    ;   { Digits = [] }
    ).

% The text counts eastward, and a date westward.
iso_zone(0) -->
    ( ['Z'] ; [] ).
iso_zone(Offset) -->
    (   [+]
    ->  { Sign = -1 }
    ;   [-],
        { Sign = 1 }
    ),
    field(2, 0, 23, Hours),
    (   separator(:, _),
        field(2, 0, 59, Minutes)
    ->  []
    ;   { Minutes = 0 }
    ),
    { Offset is Sign * (Hours * 60 + Minutes) * 60 }.

% The style is extended in 2020-03-04 and 05:06, and basic in 20200304 and 0506.
separator(Character, extended) -->
    [Character].
separator(_, basic) -->
    [].

% A number of exactly so many digits.
field(Width, Low, High, Number) -->
    { length(Digits, Width) },
    foldl(decimal, Digits),
    {   number_chars(Number, Digits),
        between(Low, High, Number)
    }.

decimal(Digit) -->
    [Digit],
    { Digit @>= '0', Digit @=< '9' }.

name_among(Names, Position) -->
    [A, B, C],
    {   atom_chars(Name, [A, B, C]),
        nth1(Position, Names, Name)
    }.

spaces -->
    (   [' ']
    ->  spaces
    ;   []
    ).
