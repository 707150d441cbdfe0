% Judging a case: making the runs that its outcomes (loader/descriptions.pl) call for, and matching their traces.

:- module(test_judge, ['$judge_case'/4]).

:- meta_predicate('$judge_case'(+, +, 3, -)).

% How far the answers are searched for one that is unexpected.
answers_searched(100).

% '$judge_case'(+Descriptions, +Names, :Run, -Verdict)
%
% Each description is Text-Outcomes, and call(Run, run(OccursCheck, Input), Limit, Trace) runs the query, where
% OccursCheck is `true` or `unchanged`. Verdict is `passed`, or failed(Expected, Got) or undecided(Expected, Got).
'$judge_case'(Descriptions, Names, Run, Verdict) :-
    make_runs(Descriptions, unchanged, Run, Runs),
    exclude(holds(Runs), Descriptions, Doubtful),
    make_runs(Doubtful, true, Run, CheckedRuns),
    exclude(holds(CheckedRuns), Doubtful, Broken),
    (   Broken = [Description|_]
    ->  append(Runs, CheckedRuns, AllRuns),
        failure(Description, AllRuns, Names, Verdict)
    ;   Verdict = passed
    ).

% One run serves all the outcomes that have the same input.
make_runs(Descriptions, OccursCheck, Run, Runs) :-
    findall(run(OccursCheck, Input)-Count,
            ( member(_-Outcomes, Descriptions),
              member(Outcome, Outcomes),
              applies(run(OccursCheck, Input), Outcome),
              steps_needed(Outcome, Count)
            ),
            Needs),
    keysort(Needs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist(make_run(Run), Groups, Runs).

make_run(Run, Conditions-Counts, Conditions-Trace) :-
    max_list(Counts, Limit),
    call(Run, Conditions, Limit, Trace).

applies(run(unchanged, Input), outcome(_, _, Input, _)).
applies(run(true, Input), outcome(_, true, Input, _)).

steps_needed(outcome(_, _, _, Entries), Count) :-
    entries_needed(Entries, Count).

entries_needed([], 1).
entries_needed([more|_], 0).
entries_needed([expected(_)|Entries], Count) :-
    entries_needed(Entries, Later),
    Count is Later + 1.
entries_needed([unexpected(entry(Result, _, _))|Entries], Count) :-
    (   Result == false,
        Entries == []
    ->  Count = 1
    ;   answers_searched(Searched),
        entries_needed(Entries, Later),
        Count is Searched + Later
    ).

holds(Runs, _-Outcomes) :-
    member(Outcome, Outcomes),
    member(Conditions-Trace, Runs),
    applies(Conditions, Outcome),
    Trace \= [step(not_started(_), _, _)],
    Outcome = outcome(Order, _, Input, Entries),
    matches(Entries, Trace, Order, Input),
    !.

% matches(+Entries, +Trace, +Order, +Input)
matches(_, undecided, _, _) :-
    !.
matches([], [step(false, _, _)|_], _, _).
matches([more|_], _, _, _).
matches([expected(First)|Others], [Step|Steps], Order, Input) :-
    (   Order == any_order
    ->  take_fitting([expected(First)|Others], Step, Input, Entries)
    ;   fits(First, Step, Input),
        Entries = Others
    ),
    (   Step = step(answer(_, _, _), _, _)
    ->  matches(Entries, Steps, Order, Input)
    ;   Entries == []
    ).
matches([unexpected(Entry)|Entries], [Step|Steps], Order, Input) :-
    never_fits([Step|Steps], Entry, Input),
    (   Entries == []
    ;   matches(Entries, [Step|Steps], Order, Input)
    ;   matches(Entries, Steps, Order, Input)
    ).

% Of entries that are the same only the first is tried, or a mismatch would try all their permutations.
take_fitting([Entry|Entries], Step, Input, Rest) :-
    (   Entry = expected(Expected),
        fits(Expected, Step, Input),
        \+ ( member(Other, Entries),
             Other =@= Entry
           ),
        Rest = Entries
    ;   Rest = [Entry|Rest1],
        take_fitting(Entries, Step, Input, Rest1)
    ).

% Every query ends some time, so an unexpected `false` speaks of its own place only.
never_fits(undecided, _, _).
never_fits([], _, _).
never_fits([Step|Steps], Entry, Input) :-
    Step = step(Result, _, _),
    functor(Result, Name, _),
    memberchk(Name, [answer, false, throw, waits]),
    \+ fits(Entry, Step, Input),
    (   Entry = entry(false, _, _)
    ->  true
    ;   never_fits(Steps, Entry, Input)
    ).

fits(entry(Expected, Pattern, Reading), step(Result, Output, Progress), Input) :-
    \+ \+ result_fits(Expected, Result),
    output_fits(Pattern, Output),
    reading_fits(Reading, Progress, Input),
    !.

result_fits(false, false).
result_fits(loops, loops).
result_fits(waits, waits).
result_fits(throw(Pattern), throw(Ball)) :-
    term_fits(Pattern, Ball).
result_fits(answer(Pattern, Bindings, Residue), answer(Values, Goals, Pending)) :-
    maplist(bind, Bindings),
    (   Residue == maybe
    ->  Pending == true,
        term_fits(Pattern, Values)
    ;   maplist(maplist('$without_constraint_prefix'), [Residue, Goals], [Described, Found]),
        term_fits(Pattern-Described, Values-Found)
    ).

bind(Term = Term).

% The two are variants, once all that stands in the place of a `...` is ignored.
term_fits(Pattern, Term) :-
    (   Pattern =@= Term
    ->  true
    ;   acyclic_term(Pattern),
        mask(Pattern, Term, Masked),
        Pattern =@= Masked
    ).

mask(Pattern, Term, Masked) :-
    (   Pattern == ...
    ->  Masked = ...
    ;   compound(Pattern)
    ->  compound(Term),
        Pattern =.. [Name|Patterns],
        Term =.. [Name|Terms],
        maplist(mask, Patterns, Terms, Arguments),
        Masked =.. [Name|Arguments]
    ;   Masked = Term
    ).

output_fits(any, _) :-
    !.
output_fits(Pattern, Output) :-
    pattern_pieces(Pattern, [First|Pieces]),
    sub_atom(Output, 0, Length, _, First),
    pieces_follow(Pieces, Length, Output).

% The pieces are the texts between the occurrences of `...`.
pattern_pieces(Pattern, [Piece|Pieces]) :-
    (   append(Before, [...|After], Pattern)
    ->  atom_chars(Piece, Before),
        pattern_pieces(After, Pieces)
    ;   atom_chars(Piece, Pattern),
        Pieces = []
    ).

pieces_follow([], End, Output) :-
    atom_length(Output, End).
pieces_follow([Piece|Pieces], From, Output) :-
    (   Pieces == []
    ->  After = 0
    ;   true
    ),
    sub_atom(Output, Start, Length, After, Piece),
    Start >= From,
    !,
    End is Start + Length,
    pieces_follow(Pieces, End, Output).

reading_fits(any, _, _).
reading_fits(reading(_, _), unknown, _).
reading_fits(reading(Consumed, Peeked), input(Consumed, Seen), _) :-
    Seen >= Peeked.
reading_fits(reading(Consumed, _), left(Left), closed(Text)) :-
    atom_length(Text, Length),
    Consumed + Left =:= Length.

failure(Text-Outcomes, AllRuns, Names, Verdict) :-
    include(concerns(Outcomes), AllRuns, Runs),
    (   member(outcome(_, _, _, Entries), Outcomes),
        memberchk(expected(entry(throw(error(_, Context)), _, _)), Entries),
        Context \== ...
    ->  Detail = context
    ;   Detail = formal
    ),
    maplist(run_text(Names, Detail), Runs, Texts),
    atomic_list_concat(Texts, '\n', Got),
    (   convlist(cut_at_time_out, Runs, Unfinished),
        holds(Unfinished, Text-Outcomes)
    ->  Verdict = undecided(Text, Got)
    ;   Verdict = failed(Text, Got)
    ).

concerns(Outcomes, Conditions-_) :-
    member(Outcome, Outcomes),
    applies(Conditions, Outcome),
    !.

% The trace ends in `undecided`, which matches whatever was still expected.
cut_at_time_out(Conditions-Trace, Conditions-Cut) :-
    append(Steps, [step(loops, _, _)], Trace),
    !,
    append(Steps, undecided, Cut).

run_text(Names, Detail, run(OccursCheck, Input)-Trace, Text) :-
    arg(1, Input, Given),
    '$trace_text'(Trace, Names, Given, Detail, Steps),
    (   OccursCheck == true
    ->  atom_concat(Steps, '  % with the occurs check', Text)
    ;   Text = Steps
    ).
