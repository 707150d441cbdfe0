% A limit on the depth of recursion.
%
% The engine keeps no depths, since a last call leaves no trace. So while a limited goal runs, and only then, each
% goal of the program passes through the engine's hook, which counts. The global variable '$depth' holds
% at(Depth, Search): the depth of the clause that is running, and search(Limit, Deepest).
%
% Programs print these depths, so they are counted as SWI-Prolog counts them.

:- module(depth_limit, [call_with_depth_limit/3, '$deepen'/2]).

:- meta_predicate(call_with_depth_limit(0, +, -)).

% call_with_depth_limit(:Goal, +Limit, -Result)
call_with_depth_limit(Goal, Limit, Result) :-
    must_be(integer, Limit),
    '$must_be_count'(Limit),
    '$mode'(Mode),
    duplicate_term(search(Limit, 0), Search),
    (   nb_current('$depth', Outer)
    ->  true
    ;   Outer = none
    ),
    catch(limited(Goal, Search, Mode, Found), Ball, ('$set_mode'(Mode), '$rethrow'(Ball))),
    b_setval('$depth', Outer),
    Result = Found.

limited(Goal, Search, Mode, Result) :-
    '$choice'(Choice),
    start_counting,
    call_below(Goal, at(0, Search)),
    '$set_mode'(Mode),
    '$determinism'(Choice, IsLast),
    arg(2, Search, Result),
    (   IsLast == true
    ->  !
    ;   count_again_on_redo(Search)
    ).
limited(_, search(Limit, Deepest), Mode, depth_limit_exceeded) :-
    '$set_mode'(Mode),
    Deepest > Limit.

start_counting :-
    '$set_mode'(traced('$deepen')).

count_again_on_redo(_).
count_again_on_redo(Search) :-
    nb_setarg(2, Search, 1),
    start_counting,
    fail.

% The goal counts even if it is a mere test. A control construct is like a clause, whose goals lie deeper still.
call_below(Qualified, Here) :-
    deeper(Here, 1, Below),
    strip_module(Qualified, Module, Goal),
    (   is_construct(Goal)
    ->  b_setval('$depth', Below)
    ;   b_setval('$depth', Here)
    ),
    call(Module:Goal).

is_construct(Goal) :-
    nonvar(Goal),
    memberchk(Goal, [(_, _), (_ ; _), (_ -> _), (_ *-> _), \+ _]).

% It fails beyond the limit, but notes that it was there.
deeper(at(Depth, Search), Levels, at(Deeper, Search)) :-
    Search = search(Limit, Deepest),
    Deeper is min(Depth + Levels, Limit + 1),
    (   Deeper > Deepest
    ->  nb_setarg(2, Search, Deeper)
    ;   true
    ),
    Deeper =< Limit.

% '$deepen'(+Goal, +Site): the hook.
'$deepen'(Module:Goal, _) :-
    b_getval('$depth', Here),
    functor(Goal, Name, Arity),
    (   '$home'(Module, Name/Arity, Home),
        '$is_system_module'(Home)
    ->  system_goal(Home, Module, Goal, Here)
    ;   run_below(Module:Goal, 1, Here)
    ),
    b_setval('$depth', Here).

run_below(Goal, Levels, Here) :-
    deeper(Here, Levels, Below),
    b_setval('$depth', Below),
    '$run_goal'(Goal).

system_goal(Home, Module, Goal, Here) :-
    (   is_free(Goal)
    ->  '$run_goal'(Module:Goal)
    ;   Goal = call(Inner)
    ->  call_below(Module:Inner, Here)
    ;   functor(Goal, call, _)
    ->  '$run_goal'(Module:Goal)
    ;   plain_recursion(Goal, Module, Qualified)
    ->  follow(Qualified, Home, Here)
    ;   levels(Goal, Levels)
    ->  run_below(Module:Goal, Levels, Here)
    ;   run_below(Module:Goal, 1, Here)
    ).

% These are part of their clause, and no call.
is_free(Goal) :-
    functor(Goal, Name, Arity),
    memberchk(Name/Arity,
              [ true/0, fail/0, (\+)/1, (=)/2, (==)/2, (\==)/2,
                var/1, nonvar/1, atom/1, number/1, atomic/1, compound/1, callable/1, integer/1, float/1, string/1
              ]).

% levels(+Goal, -Levels): how deep a predicate of the system goes, before any goal that it calls.
levels(findall(_, Goal, _), Levels) :-
    above(Goal, 5, Levels).
levels(findall(_, Goal, _, _), Levels) :-
    above(Goal, 4, Levels).
levels(bagof(_, Goal, _), Levels) :-
    above(Goal, 6, Levels).
levels(setof(_, Goal, _), Levels) :-
    above(Goal, 6, Levels).
levels(Caller, Levels) :-
    memberchk(Caller, [forall(Goal, _), once(Goal), ignore(Goal), not(Goal), catch(Goal, _, _)]),
    above(Goal, 1, Levels).
levels(phrase(_, _), 3).
levels(phrase(_, _, _), 2).
levels(Goal, 2) :-
    memberchk(Goal, [memberchk(_, _), length(_, _), nth0(_, _, _), nth1(_, _, _), call_with_depth_limit(_, _, _)]).
levels(Goal, Levels) :-
    memberchk(Goal-Extra, [last(List, _)-1, reverse(List, _)-2, sum_list(List, _)-2, permutation(List, _)-3]),
    '$skip_list'(Length, List, _),
    Levels is Length + Extra.

above(Goal, Own, Levels) :-
    (   is_construct(Goal)
    ->  Levels is Own + 1
    ;   Levels = Own
    ).

% The libraries do not pass through the hook. These can go on for ever in a search, so their clauses are followed here.
plain_recursion(Goal, _, Goal) :-
    memberchk(Goal, [member(_, _), append(_, _, _), select(_, _, _), nextto(_, _, _)]).
plain_recursion(Goal, Module, Qualified) :-
    Goal =.. [maplist, Closure|Lists],
    Qualified =.. [maplist, Module:Closure|Lists].

follow(Goal, Home, Here) :-
    functor(Goal, Name, Arity),
    (   Goal = (First, Second)
    ->  follow(First, Home, Here),
        follow(Second, Home, Here)
    ;   memberchk(Name, [true, call])
    ->  b_setval('$depth', Here),
        call(Goal)
    ;   deeper(Here, 1, Below),
        findall(Head-Body, '$source_clause'(Home, Name/Arity, Head, Body, _), Clauses),
        '$member'(Goal-Body, Clauses),
        follow(Body, Home, Below)
    ).
