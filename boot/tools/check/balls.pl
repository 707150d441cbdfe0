% For --audit: the parts of an error term that the standard leaves to the processor (7.12).
%
% The contexts of the latest errors that were caught are kept, so that a later look inside one can
% be recognised. The context of a ball that the program threw itself is the program's own.

:- module(balls,
          [ '$widened_catcher'/2,
            '$note_throw'/1,
            '$ball_reliance'/3,
            '$holds_context'/1,
            '$matches_context'/2
          ]).

:- dynamic(context/1).
:- dynamic(thrown/1).

% '$widened_catcher'(+Catcher, -Wide): Wide also takes the errors that Catcher would take on some
% other processor.
'$widened_catcher'(Catcher, Wide) :-
    (   subsumes_term(error(_, _), Catcher),
        Catcher = error(Error, Context),
        (   has_cause(Error, General)
        ->  true
        ;   nonvar(Context),
            General = Error
        )
    ->  Wide = error(General, _)
    ;   Wide = Catcher
    ).

has_cause(Error, General) :-
    compound(Error),
    Error =.. [Name, Cause],
    memberchk(Name, [syntax_error, resource_error]),
    nonvar(Cause),
    functor(General, Name, 1).

% '$note_throw'(+Ball): the program is about to throw Ball.
'$note_throw'(Ball) :-
    retractall(thrown(_)),
    (   subsumes_term(error(_, _), Ball),
        acyclic_term(Ball),
        \+ '$holds_context'(Ball)
    ->  assertz(thrown(Ball))
    ;   true
    ).

% '$ball_reliance'(+Ball, +Catcher, -Finding): Ball has been caught with the widened Catcher.
'$ball_reliance'(Ball, Catcher, Finding) :-
    (   \+ acyclic_term(Ball)
    ->  Finding = sto_ball
    ;   subsumes_term(error(_, _), Ball),
        \+ ( thrown(Own), subsumes_term(Own, Ball) ),
        Ball = error(Error, Context),
        keep(Context),
        '$note_error'(Error, Context),
        Ball \== Catcher,
        Catcher = error(Wanted, WantedContext),
        (   has_cause(Wanted, _),
            Finding = error_cause
        ;   nonvar(WantedContext),
            Finding = error_context
        )
    ).

keep(Context) :-
    (   compound(Context),
        \+ is_context(Context)
    ->  asserta(context(Context)),
        ignore(( call_nth(clause(context(_), true, Reference), 9), erase(Reference) ))
    ;   true
    ).

is_context(Term) :-
    compound(Term),
    context(Context),
    Context =@= Term,
    !.

% '$holds_context'(@Term): Term is the context of an error, or has one near its top.
'$holds_context'(Term) :-
    once(context(_)),
    holds_context(3, Term),
    !.

holds_context(Depth, Term) :-
    compound(Term),
    (   is_context(Term)
    ;   Depth > 0,
        Less is Depth - 1,
        functor(Term, _, Arity),
        between(1, Arity, Index),
        arg(Index, Term, Argument),
        holds_context(Less, Argument)
    ).

% '$matches_context'(@Left, @Right): unifying or comparing them looks inside the context of an error.
'$matches_context'(Left, Right) :-
    once(context(_)),
    matches_context(3, Left, Right),
    !.

matches_context(Depth, Left, Right) :-
    nonvar(Left),
    nonvar(Right),
    (   ( is_context(Left) ; is_context(Right) )
    ->  \+ ( is_context(Left), is_context(Right) )
    ;   Depth > 0,
        Less is Depth - 1,
        functor(Left, Name, Arity),
        functor(Right, Name, Arity),
        between(1, Arity, Index),
        arg(Index, Left, LeftArgument),
        arg(Index, Right, RightArgument),
        matches_context(Less, LeftArgument, RightArgument)
    ).
