% Goals that wait until a variable is bound.
%
% The attribute is a conjunction of qualified goals, the oldest leftmost.

:- module(freeze, [freeze/2]).

:- meta_predicate(freeze(?, 0)).

% freeze(?Variable, :Goal)
freeze(Variable, Goal) :-
    (   nonvar(Variable)
    ->  call(Goal)
    ;   '$pass_port'(block([Variable]), Goal),
        (   get_attr(Variable, '$freeze', Older)
        ->  put_attr(Variable, '$freeze', (Older, Goal))
        ;   put_attr(Variable, '$freeze', Goal)
        )
    ).

attr_unify_hook(Goals, Value) :-
    (   nonvar(Value)
    ->  run(Goals)
    ;   get_attr(Value, '$freeze', Older)
    ->  put_attr(Value, '$freeze', (Older, Goals))
    ;   put_attr(Value, '$freeze', Goals)
    ).

% Each goal is called by itself, so that its cut is local to it.
run((Older, Newer)) :-
    run(Older),
    run(Newer).
run(Module:Goal) :-
    '$pass_port'(unblock, Module:Goal),
    call(Module:Goal).

attribute_goals(Variable) -->
    { get_attr(Variable, '$freeze', Goals) },
    waiting(Goals, Variable).

waiting((Older, Newer), Variable) -->
    waiting(Older, Variable),
    waiting(Newer, Variable).
waiting(Module:Goal, Variable) -->
    { '$as_seen_from_user'(Module:Goal, Shown) },
    [freeze(Variable, Shown)].
