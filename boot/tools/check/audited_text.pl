% For --audit: what the text of the program relies on, and where in it a goal stands.
%
% A finding in a clause waits until the run gets there: in the head, until the procedure is called;
% in the body, until the goal that holds it runs.

:- module(audited_text,
          [ '$audit_term'/4,
            '$audit_query_text'/2,
            '$audit_procedure'/1,
            '$audit_site'/1,
            '$note_double_quotes'/0,
            '$is_made_by_loader'/1,
            '$report_at'/2
          ]).

:- dynamic(in_head/4).
:- dynamic(in_body/4).
:- dynamic(source_term/4).
:- dynamic(directive/1).
:- dynamic(initializes/2).
:- dynamic(double_quotes_set/0).

% '$audit_term'(+File, +Term, +Layout, +Extensions): the loader has read Term.
'$audit_term'(File, Term, Layout, Extensions) :-
    (   callable(Term),
        compound(Layout),
        \+ '$load_is_skipping'
    ->  '$forget_heads',
        findall(Place-Finding, text_finding(File, Term, Layout, Extensions, Place, Finding), Findings),
        sentence(Term, File, Layout, Findings)
    ;   true
    ).

% '$note_double_quotes': the program has set that flag.
'$note_double_quotes' :-
    (   double_quotes_set
    ->  true
    ;   assertz(double_quotes_set)
    ).

text_finding(File, _, _, Extensions, place(File, Line, Column), Finding) :-
    member(extension(Extension, Line, Column), Extensions),
    (   Extension == double_quotes
    ->  \+ double_quotes_set,
        \+ current_prolog_flag(double_quotes, string),
        Finding = double_quotes
    ;   Extension = character(Char)
    ->  char_code(Char, Code),
        Finding = character_code(Code)
    ;   '$syntax_finding'(Extension, Finding)
    ).
text_finding(File, '=>'(_, _), Layout, _, Place, syntax(matching_rule)) :-
    current_prolog_flag(matching_rules, true),
    '$layout_place'(File, Layout, Place).
text_finding(File, Term, Layout, _, Place, wide_integer) :-
    subterm(Term, Layout, Part, Inner),
    '$is_wide_integer'(Part),
    '$layout_place'(File, Inner, Place).

subterm(Term, Layout, Term, Layout).
subterm(Term, Layout, Part, PartLayout) :-
    compound(Term),
    functor(Term, _, Arity),
    between(1, Arity, Index),
    arg(Index, Term, Argument),
    '$argument_layout'(Index, Layout, Inner),
    subterm(Argument, Inner, Part, PartLayout).

sentence(Term, File, Layout, Findings) :-
    ( Term = (:- Goal) ; Term = (?- Goal) ),
    !,
    keep_source(Term, File, Layout),
    forall(member(Place-Finding, Findings), '$report_finding'(Place, Finding)),
    '$argument_layout'(1, Layout, Inner),
    '$layout_place'(File, Inner, Here),
    '$layout_place'(File, Layout, Start),
    forall(directive_finding(Term, Goal, Start, Finding), '$report_finding'(Here, Finding)),
    retractall(directive(_)),
    assertz(directive(Goal)).
sentence((Head :- Body), File, Layout, Findings) :-
    !,
    keep_source((Head :- Body), File, Layout),
    '$argument_layout'(2, Layout, BodyLayout),
    '$layout_place'(File, BodyLayout, Start),
    arg(1, Layout, Line),
    forall(member(Place-Finding, Findings),
           (   Place @< Start
           ->  wait_for_call(Head, 0, Place-Finding)
           ;   assertz(in_body(Line, File, Place, Finding))
           )).
sentence(Rule, _, _, Findings) :-
    memberchk(Rule-Added, [(Left --> _)-2, '=>'(Left, _)-0]),
    !,
    (   nonvar(Left),
        Left = (Head, _)
    ->  true
    ;   Head = Left
    ),
    maplist(wait_for_call(Head, Added), Findings).
sentence(Head, _, _, Findings) :-
    maplist(wait_for_call(Head, 0), Findings).

keep_source(Term, File, Layout) :-
    arg(1, Layout, Line),
    assertz(source_term(Line, File, Term, Layout)).

wait_for_call(Qualified, Added, Place-Finding) :-
    strip_module(Qualified, _, Head),
    (   callable(Head)
    ->  functor(Head, Name, Count),
        Arity is Count + Added,
        assertz(in_head(Name, Arity, Place, Finding))
    ;   true
    ).

directive_finding((?- _), _, _, query_directive).
directive_finding(_, Goal, Place, Finding) :-
    callable(Goal),
    (   '$directive_finding'(Goal, Found)
    ->  Finding = Found
    ;   subsumes_term(set_prolog_flag(double_quotes, _), Goal)
    ->  '$note_double_quotes',
        fail
    ;   Goal = initialization(_)
    ->  Place = place(File, _, _),
        assertz(initializes(File, Place)),
        once(( initializes(File, Earlier), Earlier @< Place )),
        Finding = initialization_order
    ).

% '$is_made_by_loader'(+Goal): Goal is the directive being obeyed, or no text of the program has it.
'$is_made_by_loader'(_:Goal) :-
    (   directive(Directive),
        Directive =@= Goal
    ->  true
    ;   functor(Goal, Name, _),
        sub_atom(Name, 0, 1, _, $)
    ).

% '$audit_query_text'(+Query, -Site): Site stands for a query or a goal of -g.
'$audit_query_text'(Query, goal(Text)) :-
    (   nb_current('$query_text', Text),
        catch(read_term_from_atom(Text, _, [layout(Layout), '$notes'(Extensions)]), error(_, _), fail)
    ->  true
    ;   format(atom(Text), '~q', [Query]),
        Layout = [],
        Extensions = []
    ),
    forall(text_finding([], Query, Layout, Extensions, _, Finding),
           '$report_finding'(goal(Text), Finding)).

% '$audit_procedure'(+Indicator): the procedure is being called.
'$audit_procedure'(Name/Arity) :-
    forall(retract(in_head(Name, Arity, Place, Finding)),
           '$report_finding'(Place, Finding)).

% '$audit_site'(+Site): the goal there is about to run. An operator may stand between goals.
'$audit_site'(site(_, File, Line, Layout, _)) :-
    (   in_body(Line, File, Place, Finding),
        is_reached(Finding, Place, Layout),
        retractall(in_body(Line, File, Place, Finding)),
        '$report_finding'(Place, Finding),
        fail
    ;   true
    ).

is_reached(Finding, place(_, Line, Column), Layout) :-
    (   compound(Layout),
        \+ memberchk(Finding, [operator(_, _, *->), operator(_, _, :), syntax(bar)])
    ->  Layout =.. [_, StartLine, StartColumn, EndLine, EndColumn|_],
        StartLine-StartColumn @=< Line-Column,
        Line-Column @< EndLine-EndColumn
    ;   true
    ).

% '$report_at'(+Where, +Finding)
'$report_at'(where(Site, Goal), Finding) :-
    site_place(Site, Goal, Place),
    '$report_finding'(Place, Finding).

site_place(goal(Text), _, goal(Text)).
site_place(site(_, File, Line, Layout, _), Goal, Place) :-
    (   compound(Layout)
    ->  '$layout_place'(File, Layout, Outer)
    ;   Outer = place(File, Line, 1)
    ),
    nearest_place(Line, Outer, Goal, Place).
site_place(none, Goal, Place) :-
    (   '$during'(place(place(File, Line, Column)))
    ->  nearest_place(Line, place(File, Line, Column), Goal, Place)
    ;   initializes(_, Directive),
        arg(2, Directive, Line),
        written_place(Line, Directive, Goal, Found)
    ->  Place = Found
    ;   initializes(_, Directive)
    ->  Place = Directive
    ;   Place = goal([])
    ).

% The site of a goal that was called as a term is its caller's. If the goal is written inside the
% caller, as in findall/3, that is the better place.
nearest_place(Line, Outer, Goal, Place) :-
    (   written_place(Line, Outer, Goal, Found)
    ->  Place = Found
    ;   Place = Outer
    ).

written_place(Line, Outer, Goal, Place) :-
    Outer = place(File, _, _),
    source_term(Line, File, Term, Layout),
    subterm(Term, Layout, Caller, CallerLayout),
    '$layout_place'(File, CallerLayout, Outer),
    subterm(Caller, CallerLayout, Part, PartLayout),
    nonvar(Part),
    subsumes_term(Part, Goal),
    '$layout_place'(File, PartLayout, Place).
