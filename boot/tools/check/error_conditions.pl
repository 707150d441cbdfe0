% The error conditions of clause 8 that a goal meets, and the extensions in its arguments.
%
% --check asks about a goal as written, in which most variables may be bound by the time it runs.
% So each condition here stays true however they are bound, and a variable counts as unbound only
% if it is in the list Unbound. --audit asks about a goal at its call, with Unbound = all.

:- module(error_conditions,
          [ '$goal_notes'/4,
            '$known_unbound'/2,
            '$open_stream_term'/2
          ]).

% '$goal_notes'(+Goal, +Layout, +Unbound, -Notes): Goal calls a procedure of the standard. Notes is
% a list of Layout-Note, where Note is error(Error) or a finding.
'$goal_notes'(Goal, Layout, Unbound, Notes) :-
    '$signature'(Goal, Types, _),
    findall(Layout-Note, relation(Goal, Unbound, Note), Related),
    arguments(Types, 1, Goal, Layout, Unbound, Notes, Related).

% '$known_unbound'(@Term, +Unbound)
'$known_unbound'(Term, Unbound) :-
    var(Term),
    (   Unbound == all
    ->  true
    ;   '$member'(Variable, Unbound),
        Variable == Term
    ->  true
    ).

% '$open_stream_term'(@StreamOrAlias, -Stream): fails unless that is an open stream.
'$open_stream_term'(Alias, Stream) :-
    atom(Alias),
    !,
    once(stream_property(Stream, alias(Alias))).
'$open_stream_term'(Stream, Stream) :-
    ground(Stream),
    catch(once(stream_property(Stream, mode(_))), error(_, _), fail).

arguments([], _, _, _, _) -->
    [].
arguments([Type|Types], Index, Goal, Layout, Unbound) -->
    (   { Type == term }
    ->  []
    ;   { arg(Index, Goal, Argument),
          '$argument_layout'(Index, Layout, Inner)
        },
        argument(Type, Argument, Inner, Unbound)
    ),
    { Next is Index + 1 },
    arguments(Types, Next, Goal, Layout, Unbound).

argument(Type, Term, Layout, Unbound) -->
    { var(Term) },
    !,
    (   { Type = +_,
          '$known_unbound'(Term, Unbound)
        }
    ->  [Layout-error(instantiation_error)]
    ;   []
    ).
argument(+list(Type), List, Layout, Unbound) -->
    !,
    list(List, Type, +term, Layout, Unbound).
argument(+Type, Term, Layout, Unbound) -->
    !,
    argument(Type, Term, Layout, Unbound).
argument(list(Type), List, Layout, Unbound) -->
    !,
    list(List, Type, term, Layout, Unbound).
argument(expression, Expression, Layout, Unbound) -->
    !,
    '$expression_notes'(Expression, Layout, Unbound).
argument(operators, _:_, Layout, _) -->
    !,
    [Layout-control((:)/2)].
argument(operators, Operators, Layout, Unbound) -->
    !,
    (   { atom(Operators) }
    ->  argument(operator, Operators, Layout, Unbound)
    ;   argument(+list(+operator), Operators, Layout, Unbound)
    ).
argument(clause, Clause, Layout, Unbound) -->
    !,
    (   { Clause = (Head :- _) }
    ->  argument(+callable, Head, Layout, Unbound)
    ;   argument(+callable, Clause, Layout, Unbound)
    ).
argument(Type, _:_, Layout, _) -->
    { memberchk(Type, [indicator, indicator_pattern]) },
    !,
    [Layout-control((:)/2)].
argument(indicator, Name/Arity, Layout, Unbound) -->
    !,
    argument(+atom, Name, Layout, Unbound),
    argument(+count, Arity, Layout, Unbound).
argument(Type, Term, Layout, Unbound) -->
    (   { note(Type, Term, Unbound, Note) }
    ->  [Layout-Note]
    ;   []
    ).

% list(+List, +ElementType, +TailType, +Layout, +Unbound)//
list(List, Type, TailType, Layout, Unbound) -->
    { '$skip_list'(_, List, Tail) },
    (   { nonvar(Tail),
          Tail \== []
        }
    ->  [Layout-error(type_error(list, List))]
    ;   argument(TailType, Tail, Layout, Unbound),
        (   { Type == term }
        ->  []
        ;   elements(List, Type, Layout, Unbound)
        )
    ).

elements(List, Type, Layout, Unbound) -->
    (   { nonvar(List),
          List = [Element|Rest]
        }
    ->  { '$argument_layout'(1, Layout, ElementLayout),
          '$argument_layout'(2, Layout, RestLayout)
        },
        argument(Type, Element, ElementLayout, Unbound),
        elements(Rest, Type, RestLayout, Unbound)
    ;   []
    ).

% note(+Type, +Term, +Unbound, -Note): the first thing wrong with Term, which is bound.
note(Type, Term, _, error(Error)) :-
    demand(Type, Term, Test, Error),
    \+ Test.
note(io_mode, Mode, _, Note) :-
    \+ memberchk(Mode, [read, write, append]),
    (   memberchk(Mode, [read_write, read_append])
    ->  Note = option(io_mode, Mode)
    ;   Note = error(domain_error(io_mode, Mode))
    ).
note(flag, Flag, _, flag(Flag)) :-
    \+ '$standard_flag'(Flag, _, _).
note(option(Kind), Option, Unbound, Note) :-
    (   '$standard_option'(Kind, Option, Value)
    ->  Value \== any,
        arg(1, Option, Argument),
        option_error(Value, Argument, Unbound, domain_error(Kind, Option), Error),
        Note = error(Error)
    ;   Note = option(Kind, Option)
    ).
note(stream(Direction, Type), Term, Unbound, Note) :-
    (   Term == user_error
    ->  Note = alias(Term)
    ;   '$open_stream_term'(Term, Stream)
    ->  wrong_stream(Stream, Direction, Type, Why),
        Note = error(permission_error(Direction, Why, Term))
    ;   atom(Term)
    ->  Unbound == all,
        Note = error(existence_error(stream, Term))
    ;   Note = error(domain_error(stream_or_alias, Term))
    ).
note(source_sink, Term, Unbound, error(domain_error(source_sink, Term))) :-
    Unbound == all,
    number(Term).

% demand(+Type, +Term, -Test, -Error)
demand(atom, X, atom(X), type_error(atom, X)).
demand(number, X, number(X), type_error(number, X)).
demand(integer, X, integer(X), type_error(integer, X)).
demand(compound, X, compound(X), type_error(compound, X)).
demand(callable, X, callable(X), type_error(callable, X)).
demand(goal, X, callable(X), type_error(callable, X)).
demand(iterated, X, callable(X), type_error(callable, X)).
demand(closure, X, callable(X), type_error(callable, X)).
demand(variable, X, fail, uninstantiation_error(X)).
demand(count, X, integer(X), type_error(integer, X)).
demand(count, X, X >= 0, domain_error(not_less_than_zero, X)).
demand(order, X, atom(X), type_error(atom, X)).
demand(order, X, memberchk(X, [<, =, >]), domain_error(order, X)).
demand(pair, X, X = _-_, type_error(pair, X)).
demand(character, X, is_of_type(char, X), type_error(character, X)).
demand(convertible, X, is_of_type(char, X), representation_error(character)).
demand(in_character, X, (X == end_of_file ; is_of_type(char, X)), type_error(in_character, X)).
demand(code, X, integer(X), type_error(integer, X)).
demand(code, X, X >= 0, representation_error(character_code)).
demand(in_code, X, integer(X), type_error(integer, X)).
demand(in_code, X, X >= -1, representation_error(in_character_code)).
demand(byte, X, is_between(0, 255, X), type_error(byte, X)).
demand(in_byte, X, is_between(-1, 255, X), type_error(in_byte, X)).
demand(indicator, X, fail, type_error(predicate_indicator, X)).
demand(indicator_pattern, X, is_indicator_pattern(X), type_error(predicate_indicator, X)).
demand(stream_term, X, (\+ atom(X), '$open_stream_term'(X, _)), domain_error(stream, X)).
demand(io_mode, X, atom(X), type_error(atom, X)).
demand(flag, X, atom(X), type_error(atom, X)).
demand(priority, X, integer(X), type_error(integer, X)).
demand(priority, X, Test, Error) :-
    demand(priority_pattern, X, Test, Error).
demand(priority_pattern, X, is_between(0, 1200, X), domain_error(operator_priority, X)).
demand(specifier, X, atom(X), type_error(atom, X)).
demand(specifier, X, Test, Error) :-
    demand(specifier_pattern, X, Test, Error).
demand(specifier_pattern, X, is_specifier(X), domain_error(operator_specifier, X)).
demand(operator, X, atom(X), type_error(atom, X)).
demand(operator, X, X \== (','), permission_error(modify, operator, X)).
demand(operator, X, X \== {}, permission_error(create, operator, X)).

is_between(Low, High, Term) :-
    integer(Term),
    Term >= Low,
    Term =< High.

is_specifier(Term) :-
    memberchk(Term, [fx, fy, xfx, xfy, yfx, xf, yf]).

is_indicator_pattern(Name/Arity) :-
    ( var(Name) ; atom(Name) ),
    ( var(Arity) ; integer(Arity), Arity >= 0 ).

option_error(_, Argument, Unbound, _, instantiation_error) :-
    var(Argument),
    !,
    '$known_unbound'(Argument, Unbound).
option_error(atom, Argument, _, Error, Error) :-
    \+ atom(Argument).
option_error(names, Argument, _, Error, Error) :-
    \+ is_of_type(list_or_partial_list, Argument).
option_error([Choice|Choices], Argument, _, Error, Error) :-
    \+ memberchk(Argument, [Choice|Choices]).

wrong_stream(Stream, Direction, Type, Why) :-
    nonvar(Direction),
    (   \+ stream_property(Stream, Direction)
    ->  Why = stream
    ;   nonvar(Type),
        once(stream_property(Stream, type(Found))),
        Found \== Type,
        atom_concat(Found, '_stream', Why)
    ).

% relation(+Goal, +Unbound, -Note): the conditions that depend on more than one argument.
relation(functor(Term, Name, Arity), Unbound, Note) :-
    '$known_unbound'(Term, Unbound),
    (   argument(+count, Arity, [], Unbound, [_-Note], [])
    ;   '$known_unbound'(Name, Unbound),
        Note = error(instantiation_error)
    ;   compound(Name),
        Note = error(type_error(atomic, Name))
    ;   ( number(Name) ; string(Name) ),
        integer(Arity),
        Arity > 0,
        Note = error(type_error(atom, Name))
    ).
relation(Term =.. List, Unbound, error(Error)) :-
    '$known_unbound'(Term, Unbound),
    '$skip_list'(Length, List, Tail),
    (   List == []
    ->  Error = domain_error(non_empty_list, [])
    ;   (   '$known_unbound'(Tail, Unbound)
        ;   Length > 0,
            arg(1, List, Name),
            '$known_unbound'(Name, Unbound)
        )
    ->  Error = instantiation_error
    ).
relation(_ =.. List, _, error(Error)) :-
    is_list(List),
    List = [Name|Arguments],
    nonvar(Name),
    (   Arguments == []
    ->  compound(Name),
        Error = type_error(atomic, Name)
    ;   \+ atom(Name),
        Error = type_error(atom, Name)
    ).
relation(atom_concat(Start, End, Whole), Unbound, error(instantiation_error)) :-
    '$known_unbound'(Whole, Unbound),
    once(( '$known_unbound'(Start, Unbound) ; '$known_unbound'(End, Unbound) )).
relation(char_code(Char, Code), Unbound, error(instantiation_error)) :-
    '$known_unbound'(Char, Unbound),
    '$known_unbound'(Code, Unbound).
relation(atom_chars(Atom, List), Unbound, Note) :-
    incomplete_text(Atom, List, Unbound, Note).
relation(atom_codes(Atom, List), Unbound, Note) :-
    incomplete_text(Atom, List, Unbound, Note).
relation(number_chars(Number, List), Unbound, Note) :-
    (   incomplete_text(Number, List, Unbound, Note)
    ;   no_number(number_chars(_, List), List, Note)
    ).
relation(number_codes(Number, List), Unbound, Note) :-
    (   incomplete_text(Number, List, Unbound, Note)
    ;   no_number(number_codes(_, List), List, Note)
    ).
relation(set_prolog_flag(Flag, Value), _, Note) :-
    atom(Flag),
    nonvar(Value),
    '$standard_flag'(Flag, Access, Values),
    (   memberchk(Flag+Value, [unknown+trace, double_quotes+string])
    ->  Note = flag_value(Flag, Value)
    ;   Values \== [],
        \+ memberchk(Value, Values)
    ->  Note = error(domain_error(flag_value, Flag+Value))
    ;   Access == fixed,
        Note = error(permission_error(modify, flag, Flag))
    ).

incomplete_text(Atomic, List, Unbound, error(instantiation_error)) :-
    '$known_unbound'(Atomic, Unbound),
    argument(+list(+term), List, [], Unbound, Notes, []),
    memberchk(_-error(instantiation_error), Notes).

no_number(Conversion, List, error(syntax_error(_))) :-
    ground(List),
    catch((Conversion, fail), error(Error, _), Error = syntax_error(_)).
