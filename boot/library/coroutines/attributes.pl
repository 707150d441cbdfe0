% Attributed variables: waking their hooks, and describing them by goals.
%
% An attribute is named after a module. That module defines attr_unify_hook(Attribute, Value), which runs
% after the variable is bound, and may define attribute_goals//1, which lists goals that restore it.

:- module(attributes,
          [ copy_term/3,
            frozen/2,
            call_residue_vars/2,
            '$wake'/1,
            '$as_seen_from_user'/2
          ]).

:- meta_predicate(call_residue_vars(0, -)).

% '$wake'(+Woken): runs the hooks for a list of Attributes-Value, one for each variable just bound.
% The last is a last call, so that a goal which runs for long is not kept with its arguments.
'$wake'([]).
'$wake'([Attributes-Value|Woken]) :-
    (   Woken == []
    ->  run_hooks(Attributes, Value)
    ;   run_hooks(Attributes, Value),
        '$wake'(Woken)
    ).

run_hooks(att(Module, Attribute, Others), Value) :-
    (   Others == []
    ->  Module:attr_unify_hook(Attribute, Value)
    ;   Module:attr_unify_hook(Attribute, Value),
        run_hooks(Others, Value)
    ).

% copy_term(@Term, -Copy, -Goals)
copy_term(Term, Copy, Goals) :-
    term_attvars(Term, Variables),
    (   Variables == []
    ->  copy_term(Term, Copy),
        Goals = []
    ;   findall(Plain, plain_copy(Term, Variables, Plain), [Copy-Goals])
    ).

plain_copy(Term, Variables, Plain) :-
    residual_goals(Variables, Goals),
    copy_term_nat(Term-Goals, Plain).

% frozen(@Term, -Goal)
frozen(Term, Goal) :-
    term_attvars(Term, Variables),
    maplist(get_attrs, Variables, Attributes),
    term_variables(Variables-Attributes, Shared),
    findall(Plain, plain_copy(Shared, Variables, Plain), [Copies-Goals]),
    maplist(rejoin, Copies, Shared),
    (   Goals = [First|Others]
    ->  conjunction(Others, First, Goal)
    ;   Goal = true
    ).

rejoin(Copy, Original) :-
    (   var(Copy)
    ->  Copy = Original
    ;   true
    ).

conjunction([], Goal, Goal).
conjunction([Next|Others], Goal, (Goal, Rest)) :-
    conjunction(Others, Next, Rest).

% call_residue_vars(:Goal, -Variables)
call_residue_vars(Goal, Variables) :-
    '$attvars_mark'(Mark),
    call(Goal),
    '$attvars_since'(Mark, Noted),
    include(has_goals, Noted, Constrained),
    sort(Constrained, Variables).

has_goals(Variable) :-
    \+ \+ residual_goals([Variable], [_|_]).

% A goal that waits on several variables marks itself when it is listed. Callers undo that by backtracking.
residual_goals(Variables, Goals) :-
    sort(Variables, OldestFirst),
    foldl(variable_goals, OldestFirst, Found, []),
    !,
    Goals = Found.

variable_goals(Variable) -->
    (   { get_attrs(Variable, Attributes) }
    ->  module_goals(Attributes, Variable)
    ;   []
    ).

module_goals([], _) -->
    [].
module_goals(att(Module, Attribute, Others), Variable) -->
    (   { nonvar(Variable) }
    ->  []
    ;   { '$defined'(Module:attribute_goals(_, _, _)) },
        call(Module:attribute_goals(Variable))
    ->  []
    ;   [put_attr(Variable, Module, Attribute)]
    ),
    module_goals(Others, Variable).

% '$as_seen_from_user'(+Qualified, -Goal): Goal has a module prefix only if that is not user.
'$as_seen_from_user'(Qualified, Goal) :-
    strip_module(Qualified, Module, Plain),
    (   Module == user
    ->  Goal = Plain
    ;   Goal = Module:Plain
    ).
