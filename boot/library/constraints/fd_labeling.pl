% Labeling, and its options. fd_search.pl walks the tree of choices, and fd_optimum.pl finds the best solutions in it.

:- module(fd_labeling, [label/1, indomain/1, labeling/2, domain/3]).

:- meta_predicate labeling(:, +).

% domain(+Variables, +Low, +High)
domain(Variables, Low, High) :-
    Variables ins Low..High.

% indomain(?Variable)
indomain(Variable) :-
    label([Variable]).

% label(+Variables)
label(Variables) :-
    '$fd_must_be_finite'(Variables),
    '$fd_search'(Variables, leftmost, step(up), [], _).

% labeling(:Options, +Variables)
labeling(Qualified, Variables) :-
    strip_module(Qualified, Module, Options),
    must_be(list, Options),
    '$fd_must_be_finite'(Variables),
    (   only_selects(Options, Selection)
    ->  '$fd_search'(Variables, Selection, step(up), [], _)
    ;   label_with(Options, Module, Variables)
    ).

% Most calls are of this kind, and a program may make one for each variable.
only_selects([], leftmost).
only_selects([Option], Selection) :-
    atom(Option),
    option(Option, _, selection, Selection).

label_with(Options, Module, Variables) :-
    foldl(add_option(Module, Options), Options, [], Settings),
    strategy(Settings, Selection, Branching),
    convlist(limit, Settings, Path),
    Search = search(Variables, Selection, Branching),
    (   memberchk(time-time_out(Milliseconds, Outcome), Settings)
    ->  '$fd_start_clock'(Milliseconds, Clock),
        solve_in_time(Settings, Search, Clock, Path, Result),
        Outcome = Result
    ;   solve(Settings, Search, Path)
    ).

% ---- Reading the options into settings, a list of Category-Setting with the last option first

add_option(Module, Options, Option, Settings, [Category-Setting|Settings]) :-
    must_be(nonvar, Option),
    (   option(Option, Module, Category, Setting)
    ->  check_setting(Setting)
    ;   domain_error(labeling_option, Option)
    ),
    (   \+ may_repeat(Category),
        memberchk(Category-Earlier, Settings)
    ->  (   Earlier == Setting
        ->  domain_error(nonrepeating_labeling_options, Options)
        ;   domain_error(consistent_labeling_options, Options)
        )
    ;   member(Other-_, Settings),
        exclusive(Category, Other)
    ->  domain_error(consistent_labeling_options, Options)
    ;   true
    ).

may_repeat(ranking).
may_repeat(extent).

exclusive(ranking, aim).
exclusive(aim, ranking).

% SWI-Prolog's
option(leftmost, _, selection, leftmost).
option(ff, _, selection, ff).
option(ffc, _, selection, ffc).
option(min, _, selection, min).
option(max, _, selection, max).
option(random_variable(Seed), _, selection, random(Seed)).
option(up, _, order, up).
option(down, _, order, down).
option(random_value(Seed), _, order, random(Seed)).
option(step, _, branching, step).
option(enum, _, branching, enum).
option(bisect, _, branching, bisect).
option(min(Expression), _, ranking, min(Expression)).
option(max(Expression), _, ranking, max(Expression)).
option(upto_ground, _, extent, upto_ground).
option(upto_in, _, extent, upto_in(_)).
option(upto_in(Count), _, extent, upto_in(Count)).
% SICStus Prolog's
option(input_order, _, selection, leftmost).
option(first_fail, _, selection, ff).
option(most_constrained, _, selection, ffc).
option(smallest, _, selection, min).
option(largest, _, selection, max).
option(anti_first_fail, _, selection, anti_first_fail).
option(occurrence, _, selection, occurrence).
option(max_regret, _, selection, max_regret).
option(variable(Selector), Module, selection, by(Module:Selector)).
option(median, _, branching, median).
option(middle, _, branching, middle).
option(value(Enumerator), Module, branching, by(Module:Enumerator)).
option(satisfy, _, aim, satisfy).
option(minimize(Expression), _, aim, min(Expression)).
option(maximize(Expression), _, aim, max(Expression)).
option(best, _, solutions, best).
option(all, _, solutions, all).
option(bab, _, method, bab).
option(restart, _, method, restart).
option(assumptions(Count), _, assumptions, assumptions(Count)).
option(discrepancy(Most), _, discrepancy, discrepancy(Most)).
option(time_out(Milliseconds, Outcome), _, time, time_out(Milliseconds, Outcome)).

check_setting(Setting) :-
    (   Setting = random(Seed)
    ->  must_be(integer, Seed),
        set_random(seed(Seed))
    ;   Setting = by(Qualified)
    ->  strip_module(Qualified, _, Closure),
        must_be(callable, Closure)
    ;   ( Setting = discrepancy(Count) ; Setting = time_out(Count, _) )
    ->  must_be(nonneg, Count)
    ;   true
    ).

setting(Settings, Category, Default, Setting) :-
    (   memberchk(Category-Given, Settings)
    ->  Setting = Given
    ;   Setting = Default
    ).

% ---- Acting on them

strategy(Settings, Selection, Branching) :-
    setting(Settings, selection, leftmost, Plain),
    (   setting(Settings, extent, upto_ground, upto_in(_))
    ->  Selection = among_constrained(Plain)
    ;   Selection = Plain
    ),
    setting(Settings, order, up, Order),
    setting(Settings, branching, step, Kind),
    branching(Kind, Order, Branching).

branching(step, Order, step(Order)).
branching(enum, Order, enum(Order)).
branching(bisect, Order, bisect(Order)) :-
    (   Order = random(Seed)
    ->  domain_error(bisect_up_or_down, random_value(Seed))
    ;   true
    ).
branching(median, _, step(median)).
branching(middle, _, step(middle)).
branching(by(Enumerator), _, by(Enumerator)).

limit(assumptions-_, choices(0)).
limit(discrepancy-discrepancy(Most), spare(Most)).

solve(Settings, Search, Path0) :-
    Search = search(Variables, Selection, Branching),
    (   memberchk(ranking-_, Settings)
    ->  foldl(add_ranking, Settings, [], Objectives),
        '$fd_in_order'(Objectives, Search, Path0, Path)
    ;   objective(Settings, Objective)
    ->  setting(Settings, solutions, best, Which),
        setting(Settings, method, bab, Method),
        '$fd_optimise'(Which, Method, Objective, Search, Path0, Path)
    ;   '$fd_search'(Variables, Selection, Branching, Path0, Path)
    ),
    report(Settings, Variables, Path).

add_ranking(Category-Setting, Later, Objectives) :-
    (   Category == ranking
    ->  Objectives = [Setting|Later]
    ;   Objectives = Later
    ).

objective(Settings, Objective) :-
    memberchk(aim-Objective, Settings),
    Objective \== satisfy.

solve_in_time(Settings, Search, Clock, Path, Outcome) :-
    solve(Settings, Search, [Clock|Path]),
    (   objective(Settings, _),
        setting(Settings, solutions, best, best)
    ->  !,
        ( '$fd_has_expired'(Clock) -> Outcome = success ; Outcome = optimality )
    ;   Outcome = success
    ).
solve_in_time(_, _, Clock, _, time_out) :-
    '$fd_has_expired'(Clock).

report(Settings, Variables, Path) :-
    (   memberchk(assumptions-assumptions(Choices), Settings)
    ->  memberchk(choices(Made), Path),
        Choices = Made
    ;   true
    ),
    (   setting(Settings, extent, upto_ground, upto_in(Count))
    ->  term_variables(Variables, Open),
        foldl(times_size, Open, 1, Count)
    ;   true
    ).

times_size(Variable, Product0, Product) :-
    fd_size(Variable, Size),
    Product is Product0 * Size.
