% Taking terms apart, copying them in part, numbering their variables and hashing them.

:- module(term_forms,
          [ compound_name_arity/3, compound_name_arguments/3, functor/4, blob/2,
            nonground/2, is_most_general_term/1, copy_term/4,
            numbervars/4, var_number/2,
            term_hash/2, term_hash/4, variant_hash/2
          ]).

% compound_name_arity(?Compound, ?Name, ?Arity)
compound_name_arity(Compound, Name, Arity) :-
    (   compound(Compound)
    ->  true
    ;   nonvar(Compound)
    ->  type_error(compound, Compound)
    ;   '$must_be_count'(Arity),
        must_be(integer, Arity),
        must_make_compound(Name, Arity)
    ),
    functor(Compound, Name, Arity).

% compound_name_arguments(?Compound, ?Name, ?Arguments)
compound_name_arguments(Compound, Name, Arguments) :-
    (   compound(Compound)
    ->  true
    ;   nonvar(Compound)
    ->  type_error(compound, Compound)
    ;   must_be(list, Arguments),
        length(Arguments, Arity),
        must_make_compound(Name, Arity)
    ),
    Compound =.. [Name|Arguments].

% There is no term f().
must_make_compound(Name, Arity) :-
    must_be(atom, Name),
    (   Arity =:= 0
    ->  domain_error(not_less_than_one, Arity)
    ;   true
    ).

% functor(?Term, ?Name, ?Arity, ?Type)
functor(Term, Name, Arity, Type) :-
    (   var(Type)
    ->  functor(Term, Name, Arity),
        once(has_type(Type, Term))
    ;   '$must_be_one_of'([compound, atom, callable, atomic], Type),
        functor(Term, Name, Arity),
        has_type(Type, Term)
    ).

has_type(compound, Term) :-
    compound(Term).
has_type(atom, Term) :-
    atom(Term).
has_type(callable, Term) :-
    callable(Term).
has_type(atomic, Term) :-
    atomic(Term).

% blob(@Term, ?Type)
blob(Term, Type) :-
    atom(Term),
    (   Term == []
    ->  Type = reserved_symbol
    ;   Type = text
    ).

% nonground(@Term, -Variable)
nonground(Term, Variable) :-
    term_variables(Term, Variables),
    Variables = [Variable|_].

% is_most_general_term(@Term)
is_most_general_term(Term) :-
    (   subsumes_term([_|_], Term)
    ->  is_list(Term),
        Arguments = Term
    ;   callable(Term),
        Term =.. [_|Arguments]
    ),
    term_variables(Arguments, Variables),
    Variables == Arguments,
    term_attvars(Variables, []).

% copy_term(@Variables, @Term, -NewVariables, -Copy)
copy_term(Variables, Term, NewVariables, Copy) :-
    term_variables(Variables, Renamed),
    term_variables(Renamed-Term, All),
    append(Renamed, Kept, All),
    copy_term(Kept-Variables-Term, Copies-FreshVariables-Fresh),
    maplist(del_attrs, Copies),
    Copies = Kept,
    NewVariables-Copy = FreshVariables-Fresh.

% numbervars(?Term, +Start, -End, +Options)
numbervars(Term, Start, End, Options) :-
    must_be(integer, Start),
    must_be(list, Options),
    maplist(must_be(nonvar), Options),
    '$given_option'(functor_name(Name), Options, '$VAR'),
    '$given_option'(singletons(Marks), Options, false),
    '$given_option'(attvar(Action), Options, error),
    must_be(atom, Name),
    must_be(boolean, Marks),
    '$must_be_one_of'([bind, skip, error], Action),
    term_variables(Term, All),
    to_number(Action, Term, All, Variables),
    (   Marks == true
    ->  term_singletons(Term, Singletons),
        to_number(Action, Term, Singletons, Marked),
        Mark =.. [Name, '_'],
        maplist(=(Mark), Marked)
    ;   true
    ),
    foldl(give_number(Name), Variables, Start, End).

to_number(bind, _, Variables, Variables).
to_number(skip, _, All, Variables) :-
    exclude(attvar, All, Variables).
to_number(error, Term, Variables, Variables) :-
    (   term_attvars(Variables, [])
    ->  true
    ;   type_error(free_of_attvar, Term)
    ).

give_number(Name, Variable, Number, Next) :-
    (   var(Variable)
    ->  Variable =.. [Name, Number],
        Next is Number + 1
    ;   Next = Number
    ).

% var_number(@Term, -Number)
var_number(Term, Number) :-
    nonvar(Term),
    Term = '$VAR'(Number).

% term_hash(@Term, -Hash)
term_hash(Term, Hash) :-
    (   ground(Term)
    ->  hash_below(Term, 0x1000000, Hash)
    ;   true
    ).

% term_hash(@Term, +Depth, +Range, -Hash)
term_hash(Term, Depth, Range, Hash) :-
    must_be(integer, Depth),
    must_be(integer, Range),
    (   Range < 1
    ->  domain_error(not_less_than_one, Range)
    ;   Depth < 0
    ->  Top = Term
    ;   top_of(Depth, Term, Top)
    ),
    (   ground(Top)
    ->  hash_below(Top, Range, Hash)
    ;   true
    ).

top_of(Depth, Term, Top) :-
    (   Depth =:= 0
    ->  Top = []
    ;   compound(Term)
    ->  Below is Depth - 1,
        Term =.. [Name|Arguments],
        maplist(top_of(Below), Arguments, Tops),
        Top =.. [Name|Tops]
    ;   Top = Term
    ).

% variant_hash(@Term, -Hash)
variant_hash(Term, Hash) :-
    copy_term_nat(Term, Copy),
    numbervars(Copy, 0, _, [functor_name('$variable')]),
    term_hash(Copy, Hash).

hash_below(Term, Range, Hash) :-
    '$hash_term'(Term, Wide),
    Hash is Wide mod Range.
