% Prints what a system makes of generated expressions, dates and draws, one to a line. The generator is the
% system's own, so the lines agree only if a seed gives the same numbers too.

show(Case, Result, Goal) :-
    catch(( Goal -> true ; Result = failed ), error(Result, _), true),
    writeq(Case-Result),
    nl.

% Each expression is the body of a clause, with a variable for each leaf, so that plans are put to work.
expressions :-
    set_random(seed(1)),
    forall(between(1, 3000, _),
           (   phrase(expression(3, Expression), Leaves),
               pairs_keys_values(Leaves, Variables, Values),
               random_member(Body, [X is Expression, X is Expression, ( Expression =< 1.0 -> X = yes ; X = no )]),
               assertz((value(Variables, X) :- Body)),
               Variables = Values,
               show(Expression, Result, value(Values, Result)),
               retractall(value(_, _))
           )).

expression(Depth, Expression) -->
    { random_between(0, Depth, Choice), Below is Depth - 1 },
    (   { Choice =:= 0 }
    ->  { random_member(Leaf, [0, 1, -1, 2, 3, -7, 12, 0.0, 1.0, 0.5, -2.5, 4294967296, 1.0e100, 0, 2, 6, a, "a"]) },
        [Expression-Leaf]
    ;   { Choice =:= 1, maybe }
    ->  { random_member(Name, [-, abs, sign, floor, round, ceiling, truncate, sqrt, float, float_integer_part]) },
        expression(Below, Operand),
        { Expression =.. [Name, Operand] }
    ;   { maybe(0.15) }
    ->  { random_member(Exponent, [0, 1, 2, -1, -2, 0.5]), random_member(Name, [**, ^]) },
        expression(Below, Base),
        { Expression =.. [Name, Base, Exponent] }
    ;   { random_member(Name, [+, -, *, /, +, -, *, /, //, mod, min, max, copysign]) },
        expression(Below, Left),
        expression(Below, Right),
        { Expression =.. [Name, Left, Right] }
    ).

dates :-
    set_random(seed(2)),
    atom_chars(aAbBcCdDefFgGhHIjklmMpPrRsSTuUVwWxXyYzZ, Letters),
    atomic_list_concat(['%:z %+'|Letters], ' %', Format),
    forall(between(1, 150, _),
           (   random_between(-1000000000, 2000000000, Stamp),
               show(Stamp, Local, stamp_date_time(Stamp, Local, local)),
               show(Stamp, Fixed, stamp_date_time(Stamp, Fixed, -19800)),
               show(Stamp, Text, format_time(atom(Text), Format, Stamp)),
               show(Stamp, Read, ( format_time(atom(Iso), '%FT%T%:z', Stamp), parse_time(Iso, Read) )),
               maplist(random_between, [1950, -20, -400, 6, -100], [2030, 30, 400, 20, 100], [Y, M, D, H, Minute]),
               Date = date(Y, M, D, H, Minute, 1.5, _, _, _),
               show(Date, Back, date_time_stamp(Date, Back)),
               show(date(Y, M, D), Weekday, day_of_the_week(date(Y, M, D), Weekday))
           )).

draws :-
    numlist(1, 9, List),
    forall(( member(Seed, [0, 7, 100000000000000000000]),
             set_random(seed(Seed)),
             member(Goal,
                    [ X is random(10^30), random(X), random(5, 50, X), random(1.0, 3.0, X), random_member(X, List),
                      random_select(_, List, X), random_permutation(List, X), random_numlist(0.5, 1, 9, X)
                    ])
           ),
           show(Seed, X, Goal)).
