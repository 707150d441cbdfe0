% Which procedures of the program call which, as far as their text shows. Messages use it to check a diagnosis.

:- module(call_graph,
          [ '$call_graph'/2,
            '$callee'/3,
            '$control_parts'/2,
            '$called_procedure'/3,
            '$within_bounds'/1
          ]).

:- meta_predicate('$within_bounds'(0)).

% '$within_bounds'(:Goal): once, but it fails if Goal takes long or finds no memory. A message must not be held up.
'$within_bounds'(Goal) :-
    catch(call_with_inference_limit(Goal, 3000000, Result), error(resource_error(_), _), fail),
    Result \== inference_limit_exceeded,
    !.

% '$call_graph'(+Roots, -Graph): a ugraph of all that Roots lead to. A vertex is Module:Name/Arity, or `effect` for
% any goal after which the same call may go another way, such as assertz/1, read/1 or a variable.
'$call_graph'(Roots, Graph) :-
    call_graph(Roots, [], Graph).

call_graph([], Edges, Graph) :-
    keysort([effect-[]|Edges], Graph).
call_graph([Procedure|Procedures], Edges, Graph) :-
    (   ( Procedure == effect ; memberchk(Procedure-_, Edges) )
    ->  call_graph(Procedures, Edges, Graph)
    ;   Procedure = Module:PI,
        findall(Callee,
                ( '$source_clause'(Module, PI, _, Body, _),
                  Body \== true,
                  '$callee'(Module, Body, Callee)
                ),
                All),
        sort(All, Callees),
        append(Callees, Procedures, Waiting),
        call_graph(Waiting, [Procedure-Callees|Edges], Graph)
    ).

% '$callee'(+Module, @Body, -Vertex): each that Body calls, also through the arguments of a meta-predicate.
'$callee'(Context, Qualified, Callee) :-
    strip_module(Context:Qualified, Module, Goal),
    (   \+ callable(Goal)
    ->  Callee = effect
    ;   '$control_parts'(Goal, Parts)
    ->  member(Part, Parts),
        '$callee'(Module, Part, Callee)
    ;   '$called_procedure'(Module, Goal, Procedure)
    ->  Callee = Procedure
    ;   '$meta_specification'(Module, Goal, Specification)
    ->  Specification =.. [_|Kinds],
        nth1(Index, Kinds, Kind),
        arg(Index, Goal, Argument),
        argument_callee(Kind, Module, Argument, Callee)
    ;   \+ is_harmless(Module, Goal),
        Callee = effect
    ).

% '$control_parts'(+Goal, -Parts)
'$control_parts'((Left, Right), [Left, Right]).
'$control_parts'((Left ; Right), [Left, Right]).
'$control_parts'((Left -> Right), [Left, Right]).
'$control_parts'((Left *-> Right), [Left, Right]).

% '$called_procedure'(+Module, +Goal, -Vertex): fails unless the program defines it.
'$called_procedure'(Module, Goal, Home:Name/Arity) :-
    functor(Goal, Name, Arity),
    '$home'(Module, Name/Arity, Home),
    \+ '$is_system_module'(Home).

argument_callee(Kind, Context, Argument, Callee) :-
    strip_module(Context:Argument, Module, Closure),
    (   Kind == (^),
        subsumes_term(_ ^ _, Closure)
    ->  arg(2, Closure, Inner),
        argument_callee(^, Module, Inner, Callee)
    ;   ( integer(Kind) -> Count = Kind ; memberchk(Kind-Count, [(^)-0, (//)-2]) ),
        callable(Closure)
    ->  Closure =.. Parts,
        length(Added, Count),
        append(Parts, Added, GoalParts),
        Goal =.. GoalParts,
        '$callee'(Module, Goal, Callee)
    ;   \+ memberchk(Kind, [+, -, ?, *]),
        Callee = effect
    ).

is_harmless(Module, Goal) :-
    functor(Goal, Name, Arity),
    (   memberchk(Name, [is, <, >, =<, >=, =:=, =\=])
    ->  \+ ( sub_term(Part, Goal),
             callable(Part),
             functor(Part, Changing, _),
             memberchk(Changing, [random, random_float, cputime, realtime])
           )
    ;   memberchk(Name, [ true, fail, false, !, =, \=, ==, \==, @<, @>, @=<, @>=, compare, dif, var, nonvar, atom,
                          number, integer, float, atomic, compound, is_list, functor, arg, =.., length, between,
                          succ, sort, msort, memberchk, nl, write, writeq, writeln, print, format, tab
                        ])
    ->  true
    ;   '$home'(Module, Name/Arity, '$lists')
    ).
