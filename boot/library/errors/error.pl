% Checking arguments, and throwing the errors of 7.12.2.

:- module(error,
          [ must_be/2,
            is_of_type/2,
            current_type/3,
            instantiation_error/1,
            uninstantiation_error/1,
            type_error/2,
            domain_error/2,
            existence_error/2,
            existence_error/3,
            permission_error/3,
            representation_error/1,
            resource_error/1,
            syntax_error/1,
            '$must_be_count'/1,
            '$must_be_one_of'/2,
            '$must_end'/1,
            '$must_be_finite_body'/1
          ]).

% instantiation_error(@Culprit)
instantiation_error(_) :-
    '$raise'(instantiation_error).

% uninstantiation_error(@Culprit)
uninstantiation_error(Culprit) :-
    '$raise'(uninstantiation_error(Culprit)).

% type_error(+Type, @Culprit)
type_error(Type, Culprit) :-
    '$raise'(type_error(Type, Culprit)).

% domain_error(+Domain, @Culprit)
domain_error(Domain, Culprit) :-
    '$raise'(domain_error(Domain, Culprit)).

% existence_error(+Kind, @Culprit)
existence_error(Kind, Culprit) :-
    '$raise'(existence_error(Kind, Culprit)).

% existence_error(+Kind, @Culprit, @Set)
existence_error(Kind, Culprit, Set) :-
    '$raise'(existence_error(Kind, Culprit, Set)).

% permission_error(+Operation, +Kind, @Culprit)
permission_error(Operation, Kind, Culprit) :-
    '$raise'(permission_error(Operation, Kind, Culprit)).

% representation_error(+Limit)
representation_error(Limit) :-
    '$raise'(representation_error(Limit)).

% resource_error(+Resource)
resource_error(Resource) :-
    '$raise'(resource_error(Resource)).

% syntax_error(+Description)
syntax_error(Description) :-
    '$raise'(syntax_error(Description)).

% '$must_be_count'(@Count): Count is unbound, or an integer that is not negative.
'$must_be_count'(Count) :-
    (   var(Count)
    ->  true
    ;   \+ integer(Count)
    ->  type_error(integer, Count)
    ;   Count < 0
    ->  domain_error(not_less_than_zero, Count)
    ;   true
    ).

% '$must_be_one_of'(+Atoms, @Term)
'$must_be_one_of'(Atoms, Term) :-
    must_be(atom, Term),
    (   memberchk(Term, Atoms)
    ->  true
    ;   domain_error(oneof(Atoms), Term)
    ).

% '$must_end'(@List): the tails of List do not go round a cycle. It may be partial, or no list.
'$must_end'(List) :-
    (   is_list(List)
    ->  true
    ;   '$skip_list'(_, List, Tail),
        subsumes_term([_|_], Tail)
    ->  type_error(list, List)
    ;   true
    ).

% '$must_be_finite_body'(@Term): its conjunctions and disjunctions have no cycle, which call/1 finds without a step.
'$must_be_finite_body'(Term) :-
    \+ catch((fail, Term), error(type_error(_, _), _), fail).

% must_be(+Type, @Term)
must_be(Type, Term) :-
    (   nonvar(Type),
        has_type(Type, Term)
    ->  true
    ;   var(Type)
    ->  instantiation_error(Type)
    ;   has_type(type, Type)
    ->  (   has_own_type(Type, Term)
        ->  true
        ;   reject(Type, Term)
        )
    ;   existence_error(type, Type)
    ).

% is_of_type(+Type, @Term)
is_of_type(Type, Term) :-
    (   var(Type)
    ->  instantiation_error(Type)
    ;   has_type(Type, Term)
    ->  true
    ;   has_own_type(Type, Term)
    ).

% A program adds types with clauses for error:has_type/2.
has_own_type(Type, Term) :-
    has_own_types,
    once(error:has_type(Type, Term)).

has_own_types :-
    current_module(error),
    '$defined'(error:has_type(_, _)).

% current_type(?Type, ?Term, -Test)
current_type(Type, Term, is_of_type(Type, Term)) :-
    (   type_names(Types),
        member(Type, Types)
    ;   has_own_types,
        '$source_clause'(error, has_type/2, has_type(Type, _), _, _)
    ).

type_names([ acyclic, any, atom, atomic, between(_, _), bool, boolean, callable, char, chars,
             code, codes, compound, constant, cyclic, float, ground, integer, list, list(_),
             list_or_partial_list, negative_integer, nonneg, nonvar, number, oneof(_), pair,
             positive_integer, proper_list, proper_list(_), rational, stream, string, symbol,
             text, type, var
           ]).

has_type(acyclic, X) :-
    acyclic_term(X).
has_type(any, _).
has_type(atom, X) :-
    atom(X).
has_type(atomic, X) :-
    atomic(X).
has_type(between(Low, High), X) :-
    range_type(Low, High, Type),
    has_type(Type, X),
    X >= Low,
    (   infinite(High)
    ->  true
    ;   X =< High
    ).
has_type(bool, X) :-
    has_type(boolean, X).
has_type(boolean, X) :-
    has_type(oneof([true, false]), X).
has_type(callable, X) :-
    callable(X).
has_type(char, X) :-
    atom(X),
    atom_length(X, 1).
has_type(chars, X) :-
    has_type(list(char), X).
has_type(code, X) :-
    has_type(between(0, 0x10ffff), X).
has_type(codes, X) :-
    has_type(list(code), X).
has_type(compound, X) :-
    compound(X).
has_type(constant, X) :-
    atomic(X).
has_type(cyclic, X) :-
    \+ acyclic_term(X).
has_type(float, X) :-
    float(X).
has_type(ground, X) :-
    ground(X).
has_type(integer, X) :-
    integer(X).
has_type(list, X) :-
    is_list(X).
has_type(list(Type), X) :-
    is_list(X),
    all_of_type(X, Type).
has_type(list_or_partial_list, X) :-
    '$skip_list'(_, X, Tail),
    (   var(Tail)
    ->  true
    ;   Tail == []
    ).
has_type(negative_integer, X) :-
    integer(X),
    X < 0.
has_type(nonneg, X) :-
    integer(X),
    X >= 0.
has_type(nonvar, X) :-
    nonvar(X).
has_type(number, X) :-
    number(X).
has_type(oneof(Choices), X) :-
    nonvar(X),
    \+ \+ memberchk(X, Choices).
has_type(pair, X) :-
    nonvar(X),
    X = _-_.
has_type(positive_integer, X) :-
    integer(X),
    X > 0.
has_type(proper_list, X) :-
    is_list(X).
has_type(proper_list(Type), X) :-
    has_type(list(Type), X).
has_type(rational, X) :-
    integer(X).
has_type(stream, X) :-
    nonvar(X),
    (   atom(X)
    ->  stream_property(_, alias(X))
    ;   stream_property(Stream, mode(_)),
        Stream == X
    ).
has_type(string, X) :-
    string(X).
has_type(symbol, X) :-
    atom(X).
has_type(text, X) :-
    (   atom(X)
    ;   string(X)
    ;   has_type(chars, X)
    ;   has_type(codes, X)
    ).
has_type(type, X) :-
    nonvar(X),
    \+ \+ current_type(X, _, _).
has_type(var, X) :-
    var(X).

all_of_type([], _).
all_of_type([X|Xs], Type) :-
    is_of_type(Type, X),
    all_of_type(Xs, Type).

range_type(Low, High, Type) :-
    (   integer(Low),
        (   integer(High)
        ;   infinite(High)
        )
    ->  Type = integer
    ;   Type = number
    ).

infinite(High) :-
    (   High == inf
    ->  true
    ;   High == infinite
    ).

% reject(+Type, @Term): throws the error that says why Term is not of Type.
reject(var, X) :-
    !,
    uninstantiation_error(X).
reject(cyclic, X) :-
    !,
    domain_error(cyclic_term, X).
reject(acyclic, X) :-
    !,
    domain_error(acyclic_term, X).
reject(Type, X) :-
    (   var(X)
    ;   Type == ground
    ),
    !,
    instantiation_error(X).
reject(text, X) :-
    '$skip_list'(_, X, Tail),
    (   var(Tail)
    ;   Tail == [],
        member(Element, X),
        var(Element)
    ),
    !,
    instantiation_error(X).
reject(Type, X) :-
    list_type(Type, Name, ElementType),
    !,
    '$skip_list'(_, X, Tail),
    (   var(Tail)
    ->  instantiation_error(X)
    ;   Tail \== []
    ->  type_error(Name, X)
    ;   maplist(must_be(ElementType), X)
    ).
reject(Type, X) :-
    (   reported_as(Type, Name)
    ->  type_error(Name, X)
    ;   type_error(Type, X)
    ).

list_type(list, list, any).
list_type(proper_list, list, any).
list_type(list(Type), list, Type).
list_type(proper_list(Type), list, Type).
list_type(chars, list, char).
list_type(codes, list, code).

reported_as(char, character).
reported_as(code, character_code).
reported_as(list_or_partial_list, list).
