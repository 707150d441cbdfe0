% Measuring a goal: time/1, and the profiler, whose counting is in src/engine/profile.c.

:- module(profiler,
          [ time/1,
            profile/1,
            profile/2,
            profile/3,
            profiler/2,
            show_profile/1,
            reset_profiler/0,
            profile_count/3,
            '$set_profiling_flag'/1
          ]).

:- meta_predicate(time(0)).
:- meta_predicate(profile(0)).
:- meta_predicate(profile(0, +)).
:- meta_predicate(profile(0, +, +)).
:- meta_predicate(profile_count(:, ?, ?)).

% The style in which the counts were collected.
:- dynamic(style/1).

style(plain).

% time(:Goal)
time(Goal) :-
    functor(Timer, timer, 1),
    restart(Timer),
    (   '$choice'(Choice),
        catch(Goal, Ball, ( report(Timer), '$rethrow'(Ball) )),
        '$determinism'(Choice, IsLast),
        report(Timer),
        (   IsLast == true
        ->  !
        ;   (   true
            ;   restart(Timer),
                fail
            )
        )
    ;   report(Timer),
        fail
    ).

restart(Timer) :-
    clocks(Clocks),
    nb_setarg(1, Timer, Clocks).

clocks(clocks(Inferences, Cpu, Wall)) :-
    statistics(inferences, Inferences),
    statistics(cputime, Cpu),
    '$monotonic_seconds'(Wall).

% Nine of the inferences between the two readings are those of time/1.
report(timer(clocks(Inferences0, Cpu0, Wall0))) :-
    clocks(clocks(Inferences1, Cpu1, Wall1)),
    Inferences is max(0, Inferences1 - Inferences0 - 9),
    Cpu is Cpu1 - Cpu0,
    Wall is Wall1 - Wall0,
    print_message(help, profiler(time(Inferences, Cpu, Wall))).

% profile(:Goal)
profile(Goal) :-
    profile(Goal, []).

% profile(:Goal, +Options)
profile(Goal, Options) :-
    must_be(list(nonvar), Options),
    foldl(profile_option, Options, plain-25, Style-Count),
    profile(Goal, Style, Count).

profile_option(Option, Style0-Count0, Style-Count) :-
    (   Option = top(Count)
    ->  Style = Style0
    ;   Option = cumulative(Boolean)
    ->  must_be(boolean, Boolean),
        memberchk(Boolean-Style, [true-cumulative, false-plain]),
        Count = Count0
    ;   domain_error(profile_option, Option)
    ).

% profile(:Goal, +Style, +Count)
profile(Goal, Style, Count) :-
    status_named(Style, Status),
    must_be(nonneg, Count),
    reset_profiler,
    (   time(setup_call_cleanup(set_status(Status), once(Goal), set_status(off)))
    ->  show_profile(Count)
    ;   show_profile(Count),
        fail
    ).

% profiler(?Old, +New)
profiler(Old, New) :-
    (   current_prolog_flag(profiling, on)
    ->  style(Current)
    ;   Current = off
    ),
    (   var(Old)
    ->  Old = Current
    ;   spelling(Old, Current)
    ->  true
    ),
    status_named(New, Status),
    set_status(Status).

status_named(Name, Status) :-
    must_be(atom, Name),
    (   spelling(Name, Found)
    ->  Status = Found
    ;   domain_error(profiler_status, Name)
    ).

spelling(off, off).
spelling(false, off).
spelling(plain, plain).
spelling(true, plain).
spelling(cumulative, cumulative).
spelling(cummulative, cumulative).

% '$set_profiling_flag'(+Value)
'$set_profiling_flag'(on) :-
    set_status(plain).
'$set_profiling_flag'(off) :-
    set_status(off).

% Counts of the two styles do not add up, so a change of style clears them.
set_status(Status) :-
    (   Status == off
    ->  '$store_flag'(profiling, off)
    ;   '$store_flag'(profiling, on),
        (   style(Status)
        ->  true
        ;   '$clear_tallies',
            retractall(style(_)),
            assertz(style(Status))
        )
    ),
    '$update_engine',
    '$set_profiler'(Status).

% reset_profiler
reset_profiler :-
    set_status(off),
    '$clear_tallies'.

% show_profile(+Count)
show_profile(Count) :-
    must_be(nonneg, Count),
    set_status(off),
    '$tallies'(Total, Tallies),
    findall((Ticks-Calls)-row(Predicate, Calls, Redos, Share),
            (   '$member'(tally(Home:Indicator, Calls, Redos, Ticks), Tallies),
                Indicator = Name/_,
                \+ ( '$is_system_module'(Home), is_own(Name) ),
                (   ( Home == user ; '$is_system_module'(Home) )
                ->  Predicate = Indicator
                ;   Predicate = Home:Indicator
                ),
                per_mille(Ticks, Total, Share)
            ),
            Pairs),
    sort(1, @>=, Pairs, Sorted),
    findall(Row, limit(Count, '$member'(_-Row, Sorted)), Rows),
    style(Style),
    '$message_lines'(profiler(profile(Style, Total, Rows)), Lines),
    current_output(Stream),
    print_message_lines(Stream, help, Lines).

is_own(Name) :-
    memberchk(Name, [profiler, show_profile, profile_count]).

per_mille(Ticks, Total, Share) :-
    (   Total =:= 0
    ->  Share = 0
    ;   Share is (2000 * Ticks + Total) // (2 * Total)
    ).

% profile_count(:Head, ?Calls, ?Share)
profile_count(Qualified, Count, Share) :-
    strip_module(Qualified, Module, Head),
    must_be(callable, Head),
    functor(Head, Name, Arity),
    (   '$home'(Module, Name/Arity, Home)
    ->  true
    ;   existence_error(procedure, Name/Arity)
    ),
    '$tallies'(Total, Tallies),
    (   memberchk(tally(Home:Name/Arity, Calls, Redos, Ticks), Tallies)
    ->  Sum is Calls + Redos,
        per_mille(Ticks, Total, Found)
    ;   Sum = 0,
        Found = 0
    ),
    Count-Share = Sum-Found.
