% The tree of choices that labeling walks.
%
% Each node chooses a variable, and has a branch for each way to narrow it: X #= 1 or X #\= 1, say. The next node
% chooses anew. What limits the search goes down with it in a list, the path, which is [] for a plain labeling:
%
%     choices(N)       N branches lead here
%     spare(N)         N more may be taken that are not the first of their node
%     clock(Due, Run)  no other branch is tried once the time is up
%     race(Race)       only a better solution than the last will do; see fd_optimum.pl

:- module(fd_search,
          [ first_bound/2,
            later_bound/2,
            '$fd_search'/5,
            '$fd_start_clock'/2,
            '$fd_has_expired'/1
          ]).

% '$fd_search'(+Variables, +Selection, +Branching, +Path0, -Path): labels Variables, whose domains are finite.
'$fd_search'(Variables, Selection, Branching, Path0, Path) :-
    (   Path0 == [],
        Branching == step(up),
        atom(Selection)
    ->  Path = [],
        step_up(Variables, Selection)
    ;   search(Variables, Selection, Branching, Path0, Path)
    ).

search(Variables, Selection, Branching, Path0, Path) :-
    choose(Selection, Variables, X, Rest),
    (   var(X)
    ->  branch(Branching, X, Rest, Path0, Path1),
        search(Rest, Selection, Branching, Path1, Path)
    ;   Path = Path0
    ).

% The same for the search that most programs ask for, with half the calls.
step_up(Variables, Selection) :-
    (   '$fd_choose'(Selection, Variables, X, Rest)
    ->  fd_inf(X, Value),
        (   '$fd_fix'(X, Value)
        ;   '$fd_exclude'(X, Value)
        ),
        step_up(Rest, Selection)
    ;   true
    ).

% ---- Variables

% choose(+Selection, +Variables, -X, -Rest): Rest is what is still to be labeled, with X. If nothing is, X is none.
choose(Selection, Variables, X, Rest) :-
    (   atom(Selection)
    ->  ( '$fd_choose'(Selection, Variables, X, Rest) -> true ; X = none )
    ;   term_variables(Variables, Open),
        Open = [_|_]
    ->  choose_among(Selection, Open, X, Rest)
    ;   X = none
    ).

choose_among(random(_), Open, X, Open) :-
    random_member(X, Open).
choose_among(among_constrained(Selection), Open, X, Open) :-
    include(is_constrained, Open, Constrained),
    choose(Selection, Constrained, X, _).
choose_among(by(Selector), Open, X, [X|Others]) :-
    once(call(Selector, Open, X, Others)),
    must_be(var, X),
    '$fd_must_be_finite'([X|Others]).

is_constrained(X) :-
    fd_degree(X, Degree),
    Degree > 0.

% ---- Branches

branch(step(Order), X, _, Path0, Path) :-
    value(Order, X, Value),
    (   first_bound(Path0, Path),
        '$fd_fix'(X, Value)
    ;   later_bound(Path0, Path),
        '$fd_exclude'(X, Value)
    ).
branch(enum(Order), X, _, Path0, Path) :-
    fd_dom(X, Domain),
    (   Order == up,
        Path0 == []
    ->  Path = [],
        ascending(Domain, Value)
    ;   Twin in Domain,
        value(Order, Twin, First),
        (   first_bound(Path0, Path),
            Value = First
        ;   '$fd_exclude'(Twin, First),
            later_value(Order, Twin, Path0, Value),
            later_bound(Path0, Path)
        )
    ),
    '$fd_fix'(X, Value).
branch(bisect(Order), X, _, Path0, Path) :-
    fd_inf(X, Low),
    fd_sup(X, High),
    Middle is min((Low + High) // 2, High - 1),
    (   first_bound(Path0, Path),
        half(Order, X, Middle)
    ;   later_bound(Path0, Path),
        opposite(Order, Other),
        half(Other, X, Middle)
    ).
branch(by(Enumerator), X, Rest, Path0, Path) :-
    term_variables([X|Rest], [X|Others]),
    call(Enumerator, X, Others, Path0, Path).

ascending(Domain, Value) :-
    (   integer(Domain)
    ->  Value = Domain
    ;   Domain = Low..High
    ->  between(Low, High, Value)
    ;   Domain = Lower \/ Higher,
        (   ascending(Lower, Value)
        ;   ascending(Higher, Value)
        )
    ).

% The twin of a variable has its values and no constraints, so to exclude one from it propagates nothing. Once a
% limit refuses one of the later branches, it will refuse them all.
later_value(Order, Twin, Path, Value) :-
    \+ \+ later_bound(Path, _),
    (   integer(Twin)
    ->  Value = Twin
    ;   value(Order, Twin, Next),
        (   Value = Next
        ;   '$fd_exclude'(Twin, Next),
            later_value(Order, Twin, Path, Value)
        )
    ).

half(up, X, Middle) :-
    '$fd_at_most'(X, Middle).
half(down, X, Middle) :-
    Above is Middle + 1,
    '$fd_at_least'(X, Above).

opposite(up, down).
opposite(down, up).

% ---- Values

value(up, X, Value) :-
    fd_inf(X, Value).
value(down, X, Value) :-
    fd_sup(X, Value).
value(random(_), X, Value) :-
    fd_size(X, Size),
    Index is random(Size),
    nth_value(Index, X, Value).
value(median, X, Value) :-
    fd_size(X, Size),
    Index is (Size - 1) // 2,
    nth_value(Index, X, Value).
value(middle, X, Value) :-
    fd_inf(X, Low),
    fd_sup(X, High),
    Middle is (Low + High) div 2,
    Next is Middle + 1,
    fd_dom(X, Domain),
    fdset_max(Domain /\ Low..Middle, Below),
    fdset_min(Domain /\ Next..High, Above),
    (   Below + Above >= Low + High
    ->  Value = Below
    ;   Value = Above
    ).

nth_value(Index, X, Value) :-
    fd_dom(X, Domain),
    '$fd_intervals'(Domain, Intervals),
    nth_in_intervals(Intervals, Index, Value).

nth_in_intervals([Low..High|Intervals], Index, Value) :-
    (   Low + Index =< High
    ->  Value is Low + Index
    ;   Left is Index - (High - Low + 1),
        nth_in_intervals(Intervals, Left, Value)
    ).

% ---- The path

% first_bound(+Path0, -Path): goes down the first branch of a node.
first_bound([], []).
first_bound([Limit0|Path0], [Limit|Path]) :-
    (   Limit0 = choices(Count0)
    ->  Count is Count0 + 1,
        Limit = choices(Count)
    ;   Limit = Limit0
    ),
    first_bound(Path0, Path).

% later_bound(+Path0, -Path): goes down any other branch, unless a limit forbids that.
later_bound([], []).
later_bound([Limit0|Path0], [Limit|Path]) :-
    pass(Limit0, Limit),
    later_bound(Path0, Path).

pass(choices(Count0), choices(Count)) :-
    Count is Count0 + 1.
pass(spare(Count0), spare(Count)) :-
    Count0 > 0,
    Count is Count0 - 1.
pass(clock(Due, Run), clock(Due, Run)) :-
    statistics(runtime, [Now|_]),
    (   Now < Due
    ->  true
    ;   nb_setarg(1, Run, expired),
        fail
    ).
pass(race(Race), race(Race)) :-
    '$fd_keep_up'(Race).

% '$fd_start_clock'(+Milliseconds, -Clock): a limit for a path, in processor time.
'$fd_start_clock'(Milliseconds, clock(Due, Run)) :-
    statistics(runtime, [Now|_]),
    Due is Now + Milliseconds,
    duplicate_term(run(running), Run).

% '$fd_has_expired'(+Clock): a branch has been left out for lack of time.
'$fd_has_expired'(clock(_, run(expired))).
