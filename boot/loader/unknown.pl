% What happens at a call of an unknown procedure (7.7.7 b), when there are hooks or something is to be reported.

:- module(unknown_procedures, ['$unknown_procedure'/3]).

% '$unknown_procedure'(+Module, +Goal, +Action): Action is the value of the flag unknown.
'$unknown_procedure'(Module, Goal, Action) :-
    functor(Goal, Name, Arity),
    (   Module == user
    ->  PI = Name/Arity
    ;   PI = Module:Name/Arity
    ),
    (   '$may_expand'(Module, true),
        '$expand_call'(Module, Goal, Expanded)
    ->  call(Module:Expanded)
    ;   has_hook(Module, unknown_predicate_handler(_, _, _)),
        user:unknown_predicate_handler(Goal, Module, Replacement)
    ->  call(Module:Replacement)
    ;   Action \== fail,
        has_hook(Module, exception(_, _, _)),
        user:exception(undefined_predicate, PI, Chosen),
        atom(Chosen),
        '$member'(Chosen, [retry, fail, error])
    ->  act(Chosen, Action, Module:Goal, PI)
    ;   act(Action, Action, Module:Goal, PI)
    ).

has_hook(Module, Head) :-
    \+ '$is_strict_module'(Module),
    '$defined'(user:Head).

act(error, _, Module:Goal, PI) :-
    functor(Goal, Name, Arity),
    throw(error(existence_error(procedure, PI), existence_error(Goal, 0, procedure, Module:Name/Arity, 0))).
act(warning, _, Module:Goal, _) :-
    functor(Goal, Name, Arity),
    print_message(warning, load(unknown_procedure(Module:Name/Arity))),
    fail.
act(trace, _, Goal, PI) :-
    \+ act(warning, warning, Goal, PI),
    '$tools'(debugger(trace)),
    fail.
act(retry, Action, Module:Goal, PI) :-
    functor(Goal, Name, Arity),
    (   '$home'(Module, Name/Arity, _)
    ->  call(Module:Goal)
    ;   act(Action, Action, Module:Goal, PI)
    ).
