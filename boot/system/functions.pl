% Predicates as arithmetic functions. An expression comes here only if it has a declared functor.

:- module(functions,
          [ arithmetic_function/1,
            current_arithmetic_function/1,
            '$call_with_functions'/2,
            '$function'/3,
            '$clear_functions'/0
          ]).

:- meta_predicate(arithmetic_function(:)).
:- meta_predicate(current_arithmetic_function(:)).

% '$function'(?Name, ?Arity, ?Module): the module has declared this function.
:- dynamic('$function'/3).

% '$clear_functions': takes all those declarations back.
'$clear_functions' :-
    retractall('$function'(_, _, _)).

% arithmetic_function(:Head): Head is Name/Arity or a callable term.
arithmetic_function(Qualified) :-
    strip_module(Qualified, Module, Head),
    must_be(callable, Head),
    (   Head = Name/Arity
    ->  true
    ;   functor(Head, Name, Arity)
    ),
    '$declare_function'(Name/Arity),
    (   '$function'(Name, Arity, Module)
    ->  true
    ;   assertz('$function'(Name, Arity, Module))
    ).

% current_arithmetic_function(:Head)
current_arithmetic_function(Qualified) :-
    strip_module(Qualified, Module, Head),
    (   var(Head)
    ->  true
    ;   must_be(callable, Head),
        functor(Head, Name, Arity)
    ),
    '$evaluables'(Evaluables),
    findall(Name/Arity,
            (   '$member'(Name/Arity, Evaluables)
            ;   visible_function(Name, Arity, Module, _)
            ),
            Found),
    sort(Found, Indicators),
    '$member'(Name/Arity, Indicators),
    functor(Head, Name, Arity).

visible_function(Name, Arity, Module, Home) :-
    '$member'(Home, [Module, user]),
    '$function'(Name, Arity, Home).

% '$call_with_functions'(+Goal, +Module): Goal is is/2 or an arithmetic comparison, called in Module.
'$call_with_functions'(Goal, Module) :-
    Goal =.. [Relation, Left, Right],
    (   Relation == (is)
    ->  LeftValue = Left
    ;   finite_value(Left, Module, LeftValue)
    ),
    finite_value(Right, Module, RightValue),
    call(Relation, LeftValue, RightValue).

finite_value(Expression, Module, Value) :-
    (   acyclic_term(Expression)
    ->  value(Module, Expression, Value)
    ;   representation_error(term)
    ).

value(Module, Expression, Value) :-
    subsumes_term([_], Expression),
    Expression = [Element],
    \+ is_of_type(char, Element),
    !,
    value(Module, Element, Value).
value(Module, Expression, Value) :-
    callable(Expression),
    functor(Expression, Name, Arity),
    (   visible_function(Name, Arity, Module, Home)
    ->  Result = predicate(Home)
    ;   '$evaluables'(Evaluables),
        memberchk(Name/Arity, Evaluables),
        Result = evaluable
    ),
    !,
    Expression =.. [Name|Arguments],
    maplist(value(Module), Arguments, Operands),
    Operation =.. [Name|Operands],
    apply_operation(Result, Operation, Value).
value(_, Expression, Value) :-
    Value is Expression.

apply_operation(evaluable, Operation, Value) :-
    Value is Operation.
apply_operation(predicate(Home), Operation, Value) :-
    once(call(Home:Operation, Value)),
    must_be(number, Value).
