% Goals that wait on several variables, and run once when any of them is bound or aliased.
% dif/2, when/2 and block declarations resume by testing their condition again.
%
% The attribute is entries(List, Credit), with the newest entry first. An entry is alone(Resume, Shown) if its goal
% waits on just this variable. Otherwise the variables have one entry in common, shared(Done, Mutable). Mutable
% holds waiting(Variables, Resume, Shown). When the goal is resumed, Done is bound and Mutable is emptied, so that it
% keeps no term alive. Done is needed since a copy of the variables may have a Mutable for each.
%
% The other variables must then lose the entry. To search their lists each time would be quadratic. So done entries
% are dropped from the front at once, and from the rest when Credit more are done. A variable thus keeps no more
% done entries than it had live ones, and has no attribute once all are done.

:- module(suspension, ['$suspend'/3]).

% '$suspend'(+Variables, +Resume, +Shown): Resume is a qualified goal, and Shown stands for it in answers.
'$suspend'(Variables, Resume, Shown) :-
    '$pass_port'(wait(Variables), Resume),
    (   Variables = [Variable]
    ->  attach(Variable, alone(Resume, Shown))
    ;   create_mutable(waiting(Variables, Resume, Shown), Mutable),
        attach_all(Variables, shared(_, Mutable))
    ).

attach_all([], _).
attach_all([Variable|Variables], Entry) :-
    attach(Variable, Entry),
    attach_all(Variables, Entry).

attach(Variable, Entry) :-
    (   get_attr(Variable, '$suspension', entries(Older, Credit))
    ->  put_attr(Variable, '$suspension', entries([Entry|Older], Credit))
    ;   put_attr(Variable, '$suspension', entries([Entry], 0))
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
        detach_all(Variables),
        call(Resume)
    ;   true
    ).

detach_all([]).
detach_all([Variable|Variables]) :-
    (   get_attr(Variable, '$suspension', entries(Entries, Credit))
    ->  tidy(Entries, Credit, Kept, Left),
        (   Kept == []
        ->  del_attr(Variable, '$suspension')
        ;   put_attr(Variable, '$suspension', entries(Kept, Left))
        )
    ;   true
    ),
    detach_all(Variables).

tidy(Entries, Credit, Kept, Left) :-
    (   Credit > 0
    ->  drop_done(Entries, Kept),
        Left is Credit - 1
    ;   live_entries(Entries, Kept, 0, Left)
    ).

drop_done(Entries, Kept) :-
    (   Entries = [Entry|Older],
        is_done(Entry)
    ->  drop_done(Older, Kept)
    ;   Kept = Entries
    ).

live_entries([], [], Count, Count).
live_entries([Entry|Older], Live, Count0, Count) :-
    (   is_done(Entry)
    ->  live_entries(Older, Live, Count0, Count)
    ;   Live = [Entry|Others],
        Count1 is Count0 + 1,
        live_entries(Older, Others, Count1, Count)
    ).

is_done(shared(Done, _)) :-
    nonvar(Done).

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
