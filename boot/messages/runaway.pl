% Which recursion has filled the memory, if any.
%
% The engine only counts what its stacks were full of. That alone proves little: a search through link/2 facts
% leaves a million choices of link/2, which calls nothing. So the counts are held against the program's clauses.
% Arguments are never compared at run time, as a frame keeps only those that it still needs. That a call repeats
% itself exactly is worked out from the text, by unfolding the clauses that were running.

:- module(runaway, ['$diagnose_runaway'/3]).

% '$diagnose_runaway'(+Stacks, +Callers, -Runaway): Stacks and Callers are those of '$backtrace'/2. Runaway is none,
% or repeats(Indicator, Manner, Through). Manner is same_arguments, follows_facts or unknown. Through lists a
% procedure by way of which it calls itself, or nothing.
'$diagnose_runaway'(Stacks, Callers, Runaway) :-
    (   '$within_bounds'(diagnose(Stacks, Callers, Found))
    ->  Runaway = Found
    ;   Runaway = none
    ).

diagnose(stacks(Many, Tallies, Spinning), Callers, repeats(Indicator, Manner, Through)) :-
    findall(Procedure,
            (   member(tally(Procedure, _, _, _), Tallies),
                Procedure \== library
            ;   caller_procedure(Callers, Procedure)
            ),
            Roots),
    '$call_graph'(Roots, Graph),
    culprit(Many, Tallies, Spinning, Callers, Graph, Culprit),
    !,
    '$as_seen_from_user'(Culprit, Indicator),
    cycle(Culprit, Graph, Cycle),
    findall(Running-Number, ( member(tally(Running, Number, Pending, Kept), Tallies),
                              Number > 0,
                              (Pending + Kept) * 100 >= Many
                            ),
            Clauses),
    manner(Culprit, loop(Cycle, Clauses), Graph, Manner),
    through(Culprit, Cycle, Graph, Through).

caller_procedure(Callers, Module:PI) :-
    member(caller(Indicator, _, _, _, _), Callers),
    strip_module(user:Indicator, Module, PI).

% ---- The culprit

% Calls that wait for each other are proof enough.
culprit(Many, Tallies, _, _, _, Culprit) :-
    totals(pending, Tallies, Totals, Most),
    Most >= Many,
    !,
    member(Culprit-Count, Totals),
    Count * 4 >= Most.
% Of the calls that choices keep, those of a recursion count, unless a loop around it has just called it often.
culprit(Many, Tallies, _, _, Graph, Culprit) :-
    totals(kept, Tallies, Totals, Most),
    Most >= Many,
    !,
    findall(Procedure, ( member(Procedure-Count, Totals), Count * 100 >= Most ), Frequent),
    \+ memberchk(library, Frequent),
    include(is_recursive(Graph), Frequent, Recursive),
    member(Culprit, Recursive),
    \+ ( member(Outer, Recursive),
         leads_to(Graph, Outer, Culprit),
         \+ leads_to(Graph, Culprit, Outer)
       ).
% A last call that builds a term leaves nothing on the stacks.
culprit(_, _, true, Callers, Graph, Culprit) :-
    once(caller_procedure(Callers, Culprit)),
    \+ ( caller_procedure(Callers, Outer),
         is_recursive(Graph, Outer),
         \+ leads_to(Graph, Culprit, Outer)
       ).

totals(Kind, Tallies, Totals, Most) :-
    findall(Procedure-Count, ( member(Tally, Tallies), count(Kind, Tally, Procedure, Count) ), Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    findall(Procedure-Total, ( member(Procedure-Counts, Groups), sum_list(Counts, Total) ), Totals),
    pairs_values(Totals, Sums),
    max_list([0|Sums], Most).

count(pending, tally(Procedure, _, Count, _), Procedure, Count) :-
    Procedure \== library.
count(kept, tally(Procedure, _, _, Count), Procedure, Count).

% ---- Cycles

% By one call or more.
leads_to(Graph, From, To) :-
    memberchk(From-Callees, Graph),
    member(Callee, Callees),
    reachable(Callee, Graph, Reached),
    memberchk(To, Reached),
    !.

is_recursive(Graph, Procedure) :-
    leads_to(Graph, Procedure, Procedure).

cycle(Procedure, Graph, Cycle) :-
    reachable(Procedure, Graph, Callees),
    transpose_ugraph(Graph, Reversed),
    reachable(Procedure, Reversed, Callers),
    ord_intersection(Callees, Callers, Cycle).

through(Procedure, Cycle, Graph, Through) :-
    memberchk(Procedure-Callees, Graph),
    (   \+ memberchk(Procedure, Callees),
        ord_intersection(Callees, Cycle, [Only])
    ->  '$as_seen_from_user'(Only, Indicator),
        Through = [Indicator]
    ;   Through = []
    ).

% ---- The manner
%
% In loop(Cycle, Clauses), Cycle has the procedures that call each other, and Clauses those of their clauses that
% were seen to run, as Procedure-Number.

manner(Procedure, Loop, Graph, Manner) :-
    (   \+ leads_to(Graph, Procedure, effect),
        '$within_bounds'(always_repeats(Procedure, Loop))
    ->  Manner = same_arguments
    ;   '$within_bounds'(follows_facts(Procedure, Loop, Graph))
    ->  Manner = follows_facts
    ;   Manner = unknown
    ).

recursive_clause(Module:PI, loop(Cycle, Clauses), Head, Body) :-
    call_nth('$source_clause'(Module, PI, Head, Body, _), Number),
    (   memberchk((Module:PI)-_, Clauses)
    ->  memberchk((Module:PI)-Number, Clauses)
    ;   true
    ),
    enters(Module, Body, Cycle).

enters(Module, Goal, Cycle) :-
    '$callee'(Module, Goal, Callee),
    memberchk(Callee, Cycle),
    !.

% first_call(+Module, +Body, +Cycle, -Before, -Call): on each way through Body, the first goal that enters the cycle.
first_call(Module, Body, Cycle, Before, Call) :-
    enters(Module, Body, Cycle),
    (   '$control_parts'(Body, [Left, Right])
    ->  (   first_call(Module, Left, Cycle, Before, Call)
        ;   Body = (_ ; _)
        ->  first_call(Module, Right, Cycle, Before, Call)
        ;   ( '$control_parts'(Left, _) ; \+ enters(Module, Left, Cycle) )
        ->  Before = [Left|Others],
            first_call(Module, Right, Cycle, Others, Call)
        )
    ;   Before = [],
        Call = Body
    ).

% A value that is not known is a numbered variable, which equals only itself. So p(X, Y) :- p(X, Z), ... goes from
% p(A, B) to p(A, _), and from there to a variant of that.
always_repeats(Procedure, Loop) :-
    once(recursive_clause(Procedure, Loop, _, _)),
    Procedure = Module:_,
    forall(recursive_clause(Procedure, Loop, Head, Body),
           ( numbervars(Head, 0, Next),
             body_repeats(Module, Body, Loop, [Procedure-Head], Next)
           )).

body_repeats(Module, Body, Loop, Seen, Number) :-
    Loop = loop(Cycle, _),
    forall(first_call(Module, Body, Cycle, Before, Call),
           ( numbervars(Before, Number, Next),
             '$called_procedure'(Module, Call, Procedure),
             call_repeats(Procedure, Call, Loop, Seen, Next)
           )).

call_repeats(Procedure, Call, Loop, Seen, Number) :-
    (   member(Earlier, Seen),
        Earlier =@= Procedure-Call
    ->  true
    ;   length(Seen, Depth),
        Depth < 8,
        copy_term(Procedure-Call, Copy),
        Procedure = Module:_,
        once(recursive_clause(Procedure, Loop, _, _)),
        forall(recursive_clause(Procedure, Loop, Head, Body),
               ( unify_with_occurs_check(Head, Call),
                 body_repeats(Module, Body, Loop, [Copy|Seen], Number)
               ))
    ).

% As in path(X, Y) :- link(X, Z), path(Z, Y), where link/2 has only facts.
follows_facts(Procedure, Loop, Graph) :-
    Procedure = Module:_,
    Loop = loop(Cycle, _),
    recursive_clause(Procedure, Loop, Head, Body),
    first_call(Module, Body, Cycle, Before, Call),
    member(Step, Before),
    '$called_procedure'(Module, Step, Stepper),
    reachable(Stepper, Graph, Reached),
    once(( member(Facts, Reached), has_only_facts(Facts) )),
    Step =.. [_|Places],
    compound(Head),
    functor(Head, _, Arity),
    between(1, Arity, Index),
    arg(Index, Head, From),
    compound(Call),
    arg(Index, Call, To),
    From \== To,
    forall(member(Place, [From, To]), ( var(Place), member(Other, Places), Other == Place )).

has_only_facts(Module:PI) :-
    \+ ( '$source_clause'(Module, PI, _, Body, _),
         Body \== true
       ).
