% For --audit: the unifications of a goal with the heads of its clauses.
%
% The engine skips the clauses that cannot match, but a unification that fails may still be subject
% to occurs check. Most calls can be cleared beforehand. For the others the engine skips no clause,
% and shows each head just before it tries it. So a head is reported only if execution gets to it.

:- module(heads,
          [ '$audit_heads'/2,
            '$forget_heads'/0
          ]).

:- dynamic(known/4).
:- dynamic(pattern/4).

% '$audit_heads'(+Home, +Goal): runs Goal, whose procedure is defined in the module Home.
'$audit_heads'(Home, Module:Goal) :-
    functor(Goal, Name, Arity),
    kind(Name, Arity, Home, Kind),
    (   is_suspect(Kind, Home, Goal)
    ->  '$run_every_clause'(Module:Goal, '$heads':audit_head(Goal))
    ;   '$run_goal'(Module:Goal)
    ).

% '$forget_heads': the static procedures may have changed.
'$forget_heads' :-
    (   known(_, _, _, _)
    ->  retractall(known(_, _, _, _)),
        retractall(pattern(_, _, _, _))
    ;   true
    ).

kind(Name, Arity, Home, Kind) :-
    (   known(Name, Arity, Home, Found)
    ->  Kind = Found
    ;   '$audit_procedure'(Name/Arity),
        (   '$property'(Home, Name/Arity, dynamic)
        ->  Kind = (dynamic)
        ;   Kind = static,
            forall(( '$source_clause'(Home, Name/Arity, Head, _, _), head_pattern(Head, Pattern) ),
                   assertz(pattern(Name, Arity, Home, Pattern)))
        ),
        assertz(known(Name, Arity, Home, Kind))
    ).

% Terms that share no variable are NSTO unless each of them repeats a variable.
is_suspect(static, Home, Goal) :-
    functor(Goal, Name, Arity),
    pattern(Name, Arity, Home, Pattern),
    equations(Pattern, Goal, Equations, []),
    pairs_keys_values(Equations, Lefts, Rights),
    '$is_sto'(Lefts, Rights).
is_suspect(dynamic, _, Goal) :-
    \+ ground(Goal),
    acyclic_term(Goal),
    '$repeated_variables'(Goal, [_|_]).
is_suspect(_, _, Goal) :-
    '$holds_context'(Goal).

% A pattern is the part of a head that holds its repeated variables, so that the rest of the goal,
% which may be large, is never looked at.
head_pattern(Head, Pattern) :-
    '$repeated_variables'(Head, Repeated),
    Repeated \== [],
    term_pattern(Repeated, Head, Pattern).

term_pattern(Repeated, Term, Pattern) :-
    (   compound(Term)
    ->  Term =.. [_|Arguments],
        maplist(term_pattern(Repeated), Arguments, Patterns),
        (   maplist(==(skip), Patterns)
        ->  Pattern = skip
        ;   Pattern = compound(Term, Patterns)
        )
    ;   '$known_unbound'(Term, Repeated)
    ->  Pattern = variable(Term)
    ;   Pattern = skip
    ).

equations(skip, _) -->
    [].
equations(variable(Variable), Term) -->
    [Variable-Term].
equations(compound(Part, Patterns), Term) -->
    (   { var(Term) }
    ->  [Part-Term]
    ;   { functor(Part, Name, Arity),
          functor(Term, Name, Arity)
        }
    ->  { Term =.. [_|Arguments] },
        foldl(equations, Patterns, Arguments)
    ;   []
    ).

audit_head(Goal, Head, Origin) :-
    forall('$unification_reliance'(Goal, Head, Finding),
           (   Origin = origin(_, _, _)
           ->  '$origin_place'(Origin, Place),
               '$report_finding'(Place, Finding)
           ;   b_getval('$audit_caller', caller(Site, _)),
               '$report_at'(where(Site, Goal), Finding)
           )).
