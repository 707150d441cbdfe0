% Goals that wait on several variables, and run once when any of them is bound or aliased.
% dif/2, when/2 and block declarations resume by testing their condition again.
%
% The attribute is entries(List, Credit), with the newest entry first. An entry is alone(Resume, Shown) if its goal
% waits on just this variable. Otherwise the variables have one entry in common, shared(Done, Mutable). Mutable
% holds waiting(Variables, Resume, Shown). When the goal is resumed, Done is bound and Mutable is emptied, so that it
% keeps no term alive. Done is needed since a copy of the variables may have a Mutable for each.
%
% src/builtin/primitive/library/suspension.c adds entries to the lists, drops those that are done, and explains Credit.

:- module(suspension, ['$suspend'/3]).

% '$suspend'(+Variables, +Resume, +Shown): Resume is a qualified goal, and Shown stands for it in answers.
'$suspend'(Variables, Resume, Shown) :-
    '$pass_port'(wait(Variables), Resume),
    (   Variables = [_]
    ->  '$attach_entry'(Variables, alone(Resume, Shown))
    ;   create_mutable(waiting(Variables, Resume, Shown), Mutable),
        '$attach_entry'(Variables, shared(_, Mutable))
    ).

attr_unify_hook(entries([Newest|Older], _), _) :-
    resume_from(Older, Newest).

% The oldest runs first, and the newest as a last call.
resume_from([], Entry) :-
    resume(Entry).
resume_from([Next|Older], Entry) :-
    resume_from(Older, Next),
    resume(Entry).

resume(alone(Resume, _)) :-
    call(Resume).
resume(shared(Done, Mutable)) :-
    (   var(Done)
    ->  Done = resumed,
        get_mutable(waiting(Variables, Resume, _), Mutable),
        update_mutable([], Mutable),
        '$detach_done'(Variables),
        call(Resume)
    ;   true
    ).

attribute_goals(Variable) -->
    { get_attr(Variable, '$suspension', entries(Entries, _)) },
    unfinished(Entries).

unfinished([]) -->
    [].
unfinished([Entry|Older]) -->
    unfinished(Older),
    shown(Entry).

shown(alone(_, Shown)) -->
    [Shown].
shown(shared(Done, Mutable)) -->
    (   { var(Done) }
    ->  { Done = listed,
          get_mutable(waiting(_, _, Shown), Mutable)
        },
        [Shown]
    ;   []
    ).
