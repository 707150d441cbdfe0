% Goals that wait on several variables, and run once when any of them is bound or aliased.
% dif/2, when/2 and block declarations resume by testing their condition again.
%
% The attribute is a list of waiting(Done, Resume, Shown), newest first. Done is bound once the goal has run.

:- module(suspension, ['$suspend'/3]).

% '$suspend'(+Variables, +Resume, +Shown): Resume is a qualified goal, and Shown stands for it in answers.
'$suspend'(Variables, Resume, Shown) :-
    attach(Variables, waiting(_, Resume, Shown)).

attach([], _).
attach([Variable|Variables], Waiting) :-
    (   get_attr(Variable, '$suspension', Older)
    ->  drop_finished(Older, Live)
    ;   Live = []
    ),
    put_attr(Variable, '$suspension', [Waiting|Live]),
    attach(Variables, Waiting).

% Without this, a variable that outlives many resumptions would collect an entry for each.
drop_finished(Entries, Live) :-
    (   Entries = [waiting(Done, _, _)|Older],
        nonvar(Done)
    ->  drop_finished(Older, Live)
    ;   Live = Entries
    ).

attr_unify_hook(Entries, _) :-
    resume(Entries).

resume([]).
resume([waiting(Done, Resume, _)|Older]) :-
    resume(Older),
    (   var(Done)
    ->  Done = resumed,
        call(Resume)
    ;   true
    ).

attribute_goals(Variable) -->
    { get_attr(Variable, '$suspension', Entries) },
    unfinished(Entries).

unfinished([]) -->
    [].
unfinished([waiting(Done, _, Shown)|Older]) -->
    unfinished(Older),
    (   { var(Done) }
    ->  { Done = listed },
        [Shown]
    ;   []
    ).
