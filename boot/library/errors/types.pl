% Exceptions in the manner of SICStus and Quintus Prolog, whose error terms also name the goal at fault.

:- module(types, [must_be/4, on_exception/3, raise_exception/1, otherwise/0, '$whole_error'/2]).

:- meta_predicate(on_exception(?, 0, 0)).

% otherwise
otherwise.

% on_exception(?Pattern, :Goal, :Handler)
on_exception(Pattern, Goal, Handler) :-
    (   var(Pattern)
    ->  catch(Goal, Pattern, recover_from_any(Pattern, Handler))
    ;   catch(Goal, Pattern, Handler)
    ).

% The engine keeps only a program's own catch/3 from stopping abort/0.
recover_from_any(Ball, Handler) :-
    (   Ball == '$aborted'
    ->  ignore(Handler),
        throw(Ball)
    ;   call(Handler)
    ).

% raise_exception(+Exception)
raise_exception(Exception) :-
    (   '$whole_error'(Exception, Error)
    ->  throw(Error)
    ;   throw(Exception)
    ).

% '$whole_error'(@Long, -Error): Long has the form of a second argument of error/2, and Error is that term.
'$whole_error'(Long, error(Formal, Long)) :-
    nonvar(Long),
    once(long_form(Formal, _, _, Long)).

% long_form(?Formal, ?Goal, ?Position, ?Long)
long_form(instantiation_error, Goal, N, instantiation_error(Goal, N)).
long_form(uninstantiation_error(X), Goal, N, uninstantiation_error(Goal, N, X)).
long_form(type_error(Type, X), Goal, N, type_error(Goal, N, Type, X)).
long_form(domain_error(Domain, X), Goal, N, domain_error(Goal, N, Domain, X)).
long_form(existence_error(Kind, X), Goal, N, existence_error(Goal, N, Kind, X, _)).
long_form(permission_error(Action, Kind, X), Goal, _, permission_error(Goal, Action, Kind, X, _)).
long_form(context_error(Context, Command), Goal, _, context_error(Goal, Context, Command)).
long_form(syntax_error(Message), Goal, _, syntax_error(Goal, _, Message, _, _)).
long_form(evaluation_error(Kind), Goal, N, evaluation_error(Goal, N, Kind, _)).
long_form(representation_error(Limit), Goal, N, representation_error(Goal, N, Limit)).
long_form(consistency_error(X, Y, Message), Goal, _, consistency_error(Goal, X, Y, Message)).
long_form(resource_error(Resource), Goal, _, resource_error(Goal, Resource)).
long_form(system_error, _, _, system_error(_)).

% must_be(@Term, +Type, +Goal, +Position)
must_be(Term, Type, Goal, Position) :-
    catch(check(Type, Term), error(Formal, _), blame(Formal, Goal, Position)).

blame(Formal, Goal, Position) :-
    ignore(long_form(Formal, Goal, Position, Long)),
    throw(error(Formal, Long)).

check(Type, Term) :-
    must_be(nonvar, Type),
    (   Type =.. [Kind, Range],
        memberchk(Kind, [integer, float, number])
    ->  must_be(Kind, Term),
        (   in_range(Range, Term)
        ->  true
        ;   domain_error(Type, Term)
        )
    ;   Type = oneof(Choices)
    ->  must_be(nonvar, Term),
        (   memberchk(Term, Choices)
        ->  true
        ;   domain_error(Type, Term)
        )
    ;   list_of(Type, ElementType)
    ->  must_be(list, Term),
        maplist(check(ElementType), Term)
    ;   synonym(Type, Known)
    ->  must_be(Known, Term)
    ;   must_be(Type, Term)
    ).

in_range(Range, Number) :-
    must_be(nonvar, Range),
    (   Range = between(Low, High)
    ->  Number >= Low,
        Number =< High
    ;   Range =.. [Comparison, Bound],
        memberchk(Comparison, [<, =<, >, >=, =:=, =\=])
    ->  call(Comparison, Number, Bound)
    ;   domain_error(range, Range)
    ).

list_of(list(Type), Type).
list_of(proper_list(Type), Type).

synonym(term, any).
synonym(character, char).
synonym(character_code, code).
synonym(byte, between(0, 255)).
