% Lambda expressions: Parameters>>Body, Free/Parameters>>Body and Free/Closure.
%
% Each call works on a copy of the expression, in which only the variables of Free stay shared.

:- module(yall,
          [ (>>)/2, (>>)/3, (>>)/4, (>>)/5, (>>)/6, (>>)/7, (>>)/8, (>>)/9,
            (/)/2, (/)/3, (/)/4, (/)/5, (/)/6, (/)/7, (/)/8, (/)/9,
            is_lambda/1, lambda_calls/2, lambda_calls/3
          ]).

:- meta_predicate('>>'(?, :)).
:- meta_predicate('>>'(?, :, ?)).
:- meta_predicate('>>'(?, :, ?, ?)).
:- meta_predicate('>>'(?, :, ?, ?, ?)).
:- meta_predicate('>>'(?, :, ?, ?, ?, ?)).
:- meta_predicate('>>'(?, :, ?, ?, ?, ?, ?)).
:- meta_predicate('>>'(?, :, ?, ?, ?, ?, ?, ?)).
:- meta_predicate('>>'(?, :, ?, ?, ?, ?, ?, ?, ?)).
:- meta_predicate('/'(?, :)).
:- meta_predicate('/'(?, :, ?)).
:- meta_predicate('/'(?, :, ?, ?)).
:- meta_predicate('/'(?, :, ?, ?, ?)).
:- meta_predicate('/'(?, :, ?, ?, ?, ?)).
:- meta_predicate('/'(?, :, ?, ?, ?, ?, ?)).
:- meta_predicate('/'(?, :, ?, ?, ?, ?, ?, ?)).
:- meta_predicate('/'(?, :, ?, ?, ?, ?, ?, ?, ?)).

% >>(+Parameters, :Body, ?Argument...)
'>>'(Parameters, Body) :-
    run(Parameters, Body, []).
'>>'(Parameters, Body, A1) :-
    run(Parameters, Body, [A1]).
'>>'(Parameters, Body, A1, A2) :-
    run(Parameters, Body, [A1, A2]).
'>>'(Parameters, Body, A1, A2, A3) :-
    run(Parameters, Body, [A1, A2, A3]).
'>>'(Parameters, Body, A1, A2, A3, A4) :-
    run(Parameters, Body, [A1, A2, A3, A4]).
'>>'(Parameters, Body, A1, A2, A3, A4, A5) :-
    run(Parameters, Body, [A1, A2, A3, A4, A5]).
'>>'(Parameters, Body, A1, A2, A3, A4, A5, A6) :-
    run(Parameters, Body, [A1, A2, A3, A4, A5, A6]).
'>>'(Parameters, Body, A1, A2, A3, A4, A5, A6, A7) :-
    run(Parameters, Body, [A1, A2, A3, A4, A5, A6, A7]).

% /(+Free, :Closure, ?Argument...)
'/'(Free, Closure) :-
    run(Free/[], Closure, []).
'/'(Free, Closure, A1) :-
    run(Free/[], Closure, [A1]).
'/'(Free, Closure, A1, A2) :-
    run(Free/[], Closure, [A1, A2]).
'/'(Free, Closure, A1, A2, A3) :-
    run(Free/[], Closure, [A1, A2, A3]).
'/'(Free, Closure, A1, A2, A3, A4) :-
    run(Free/[], Closure, [A1, A2, A3, A4]).
'/'(Free, Closure, A1, A2, A3, A4, A5) :-
    run(Free/[], Closure, [A1, A2, A3, A4, A5]).
'/'(Free, Closure, A1, A2, A3, A4, A5, A6) :-
    run(Free/[], Closure, [A1, A2, A3, A4, A5, A6]).
'/'(Free, Closure, A1, A2, A3, A4, A5, A6, A7) :-
    run(Free/[], Closure, [A1, A2, A3, A4, A5, A6, A7]).

run(Head, Body, Arguments) :-
    renamed(Head, Body, Arguments, Closure, Extra),
    (   Extra == []
    ->  call(Closure)
    ;   apply(Closure, Extra)
    ).

% renamed(+Head, +Body, +Arguments, -Closure, -Extra): Extra are the arguments that no parameter takes.
renamed(Head, Body, Arguments, Closure, Extra) :-
    head_parts(Head, Free, Parameters),
    term_variables(Free, Shared),
    copy_term_nat(Shared-Parameters-Body, Shared-Fresh-Closure),
    (   append(Fresh, Extra, Arguments)
    ->  true
    ;   length(Parameters, Wanted),
        length(Arguments, Given),
        Given < Wanted,
        domain_error(lambda_parameters, Head>>Body)
    ).

head_parts(Head, Free, Parameters) :-
    (   is_list(Head)
    ->  Free = {},
        Parameters = Head
    ;   nonvar(Head),
        Head = Free/Parameters
    ->  must_be(nonvar, Free),
        (   is_free(Free)
        ->  must_be(list, Parameters)
        ;   type_error(lambda_free, Free)
        )
    ;   must_be(list, Head)
    ).

is_free(Free) :-
    (   Free == {}
    ->  true
    ;   subsumes_term({_}, Free)
    ).

% is_lambda(@Term)
is_lambda(Term) :-
    nonvar(Term),
    lambda_parts(Term, Head, Body),
    callable(Body),
    catch(head_parts(Head, _, _), error(_, _), fail).

lambda_parts(Head>>Body, Head, Body).
lambda_parts(Free/Body, Free/[], Body).

% lambda_calls(+Call, -Goal): Call is a lambda expression with its arguments appended.
lambda_calls(Call, Goal) :-
    must_be(compound, Call),
    Call =.. [Name, Left, Body|Arguments],
    Lambda =.. [Name, Left, Body],
    lambda_calls(Lambda, Arguments, Goal).

% lambda_calls(+Lambda, +ArgumentsOrCount, -Goal)
lambda_calls(Lambda, Given, Goal) :-
    must_be(nonvar, Lambda),
    (   integer(Given)
    ->  length(Arguments, Given)
    ;   must_be(list, Given),
        Arguments = Given
    ),
    lambda_parts(Lambda, Head, Body),
    renamed(Head, Body, Arguments, Closure, Extra),
    extend(Closure, Extra, Goal).

extend(Closure, Extra, Goal) :-
    must_be(callable, Closure),
    (   Closure = Module:Plain
    ->  Goal = Module:Extended,
        extend(Plain, Extra, Extended)
    ;   Closure =.. Front,
        append(Front, Extra, Parts),
        Goal =.. Parts
    ).
