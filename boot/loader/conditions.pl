% Conditional compilation. Each open :- if is a fact condition(Stream, State, If) of the load, where State is
% `taking`, `seeking` a branch to take, or `done`. If is if(Place), or else(Place) after the :- else.

:- module(load_conditions,
          [ '$conditional_directive'/2,
            '$load_is_skipping'/0,
            '$end_conditions'/1
          ]).

% '$load_is_skipping': the term being read is in a branch that is not taken.
'$load_is_skipping' :-
    once('$during'(condition(_, State, _))),
    State \== taking.

% '$conditional_directive'(+Directive, +Module)
'$conditional_directive'(Directive, Module) :-
    once('$during'(place(Place))),
    (   '$during'(text(_, Stream))
    ->  true
    ;   Stream = none
    ),
    (   Directive = if(Goal)
    ->  (   '$load_is_skipping'
        ->  State = done
        ;   evaluate(Module:Goal, Place, State)
        ),
        '$note_during'(condition(Stream, State, if(Place)))
    ;   once('$during'(condition(Stream, State, If))),
        (   Directive == endif
        ;   If = if(_)
        )
    ->  '$forget_during'(condition(Stream, _, _)),
        go_on(Directive, Module, Place, condition(Stream, State, If))
    ;   functor(Directive, Name, _),
        '$report_load'(error, without_if(Name))
    ).

go_on(endif, _, _, _).
go_on(else, _, _, condition(Stream, Old, if(Start))) :-
    (   Old == seeking
    ->  New = taking
    ;   New = done
    ),
    '$note_during'(condition(Stream, New, else(Start))).
go_on(elif(Goal), Module, Place, condition(Stream, Old, If)) :-
    (   Old == seeking
    ->  evaluate(Module:Goal, Place, New)
    ;   New = done
    ),
    '$note_during'(condition(Stream, New, If)).

evaluate(Goal, Place, State) :-
    (   catch(Goal, Ball, ('$load_error'(Place, Ball), fail))
    ->  State = taking
    ;   State = seeking
    ).

% '$end_conditions'(+Stream): reports and closes those that the text has left open.
'$end_conditions'(Stream) :-
    (   '$forget_during'(condition(Stream, _, If))
    ->  arg(1, If, Place),
        '$count_load_error',
        print_message(error, at(Place, load(without_endif))),
        '$end_conditions'(Stream)
    ;   true
    ).
