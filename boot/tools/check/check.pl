% --check: what keeps a program from being strictly conforming (5.2), found without running it.

:- module(check, ['$check_files'/2]).

:- dynamic(last_clause/2).
:- dynamic(has_clauses/4).
:- dynamic(declared/4).
:- dynamic(open_world/0).
:- dynamic(own_alias/1).
:- dynamic(rejected/2).

% '$check_files'(+Files, +Options): the files are one program.
'$check_files'([], _) :-
    !,
    print_message(error, portability(no_files)),
    '$earn_status'(2).
'$check_files'(Files, Options) :-
    '$start_findings'(check, Options),
    '$read_program'(Files, Items),
    '$learn_definitions'(Items),
    maplist(warn_if_no_neck, Items),
    maplist(item_uses, Items, UseLists),
    maplist(learn_from_item, Items, UseLists),
    maplist(item_findings, Items, UseLists, FindingLists),
    append(FindingLists, Findings),
    report_in_order(Findings).

% Such a fact conforms to the standard, so it is no finding.
warn_if_no_neck(item(_, File, What, Layout)) :-
    (   What = clause(Fact, Body, _),
        Body == true,
        '$lacks_neck'(Fact, _),
        functor(Fact, Name, Arity),
        \+ ( member(Property, [dynamic, discontiguous, multifile]), '$program_has'(Name/Arity, Property) )
    ->  '$layout_place'(File, Layout, Place),
        print_message(warning, at(Place, load(missing_neck(Name/Arity))))
    ;   true
    ).

% Files come in the order of their first findings.
report_in_order([]).
report_in_order([First|Findings]) :-
    First = place(File, _, _)-_,
    partition(is_in_file(File), [First|Findings], Here, Elsewhere),
    keysort(Here, Sorted),
    forall(member(Place-Finding, Sorted),
           '$report_finding'(Place, Finding)),
    report_in_order(Elsewhere).

is_in_file(File, place(File, _, _)-_).

item_uses(item(_, _, What, Layout), Uses) :-
    (   body_of(What, Layout, Head, Body, BodyLayout),
        Body \== true
    ->  '$body_uses'(Head, Body, BodyLayout, '$argument_kinds', Uses)
    ;   Uses = []
    ).

body_of(clause(Head, Body, Layout), _, Head, Body, Layout).
body_of(directive(Goal), Layout, [], Body, BodyLayout) :-
    (   nonvar(Goal),
        Goal =.. [Name, Body|_],
        memberchk(Name, [initialization, if, elif])
    ->  '$argument_layout'(1, Layout, BodyLayout)
    ;   \+ is_declaration(Goal),
        Body = Goal,
        BodyLayout = Layout
    ).

% A directive that is not run as a goal.
is_declaration(Goal) :-
    nonvar(Goal),
    functor(Goal, Name, Arity),
    memberchk(Name/Arity,
              [ (dynamic)/1, (discontiguous)/1, (multifile)/1, include/1, ensure_loaded/1,
                module/2, module/3, use_module/1, use_module/2, (meta_predicate)/1, (public)/1,
                (mode)/1, (block)/1, (volatile)/1, (module_transparent)/1, else/0, endif/0, encoding/1,
                (thread_local)/1, attribute/1, record/1
              ]).

% What an item tells about procedures that have no clauses in the text. The world is open when there
% is no telling which procedures exist, or when calling one that does not is no error.
learn_from_item(item(_, _, rejected(Parts), _), _) :-
    !,
    forall(( member(Part, Parts), arg(1, Part, Name/Arity) ),
           assertz(rejected(Name, Arity))).
learn_from_item(item(_, _, What, _), Uses) :-
    (   (   subsumes_term(finding(unreadable(_)), What)
        ;   subsumes_term(clause(term_expansion(_, _), _, _), What)
        )
    ->  assertz(open_world)
    ;   true
    ),
    forall(member(use(goal(Goal, _), _, _), Uses),
           ignore(learn_from(Goal, What))).

learn_from(Goal, What) :-
    functor(Goal, Name, Arity),
    (   '$is_loading_predicate'(Name),
        \+ '$program_has'(Name/Arity, defined)
    ->  What \== directive(Goal),
        assertz(open_world)
    ;   learn_from(Goal)
    ).

learn_from(Goal) :-
    changes(Goal, add, Head),
    (   callable(Head)
    ->  note_defined(Head)
    ;   var(Head),
        assertz(open_world)
    ).
learn_from(current_predicate(Name/Arity)) :-
    atom(Name),
    '$note_property'(Name/Arity, tested).
learn_from(set_prolog_flag(Flag, Value)) :-
    Flag == unknown,
    Value \== error,
    assertz(open_world).
learn_from(open(_, _, _, Options)) :-
    is_list(Options),
    forall(( member(Option, Options), nonvar(Option), Option = alias(Alias) ),
           assertz(own_alias(Alias))).

note_defined(Head) :-
    functor(Head, Name, Arity),
    (   '$program_has'(Name/Arity, defined)
    ->  true
    ;   '$note_property'(Name/Arity, defined),
        '$note_property'(Name/Arity, dynamic)
    ).

% changes(+Goal, -Change, -Head)
changes(asserta(Clause), add, Head) :-
    clause_head(Clause, Head).
changes(assertz(Clause), add, Head) :-
    clause_head(Clause, Head).
changes(assert(Clause), add, Head) :-
    \+ '$program_has'(assert/1, clauses),
    clause_head(Clause, Head).
changes(retract(Clause), remove, Head) :-
    clause_head(Clause, Head).
changes(retractall(Head), remove, Head).
changes(abolish(Name/Arity), remove, Head) :-
    atom(Name),
    integer(Arity),
    between(0, 1024, Arity),
    functor(Head, Name, Arity).
changes(clause(Head, _), inspect, Head).

clause_head(Clause, Head) :-
    (   var(Clause)
    ->  Head = Clause
    ;   ( Clause = (Inner :- _) ; Clause = _:Inner )
    ->  clause_head(Inner, Head)
    ;   Head = Clause
    ).

item_findings(item(Text, File, What, Layout), Uses, Findings) :-
    findall(Place-Finding,
            (   (   item_finding(What, Text, Finding),
                    Where = Layout
                ;   member(use(Use, UseLayout, Catchers), Uses),
                    use_finding(Use, UseLayout, Where, Finding),
                    \+ is_expected(Finding, Catchers),
                    \+ is_reported_as_directive(What, Use)
                ),
                '$layout_place'(File, Where, Place)
            ),
            Findings),
    remember(What, Text).

is_reported_as_directive(directive(Directive), goal(Goal, _)) :-
    Directive == Goal,
    functor(Goal, Name, Arity),
    '$is_extension'(Name/Arity).

% An error that a catch/3 around the goal takes is the program's own business.
is_expected(Finding, Catchers) :-
    finding_error(Finding, Error),
    member(Catcher, Catchers),
    \+ Catcher \= error(Error, _).

finding_error(error(_, Error), Error).
finding_error(undefined(Indicator), existence_error(procedure, Indicator)).
finding_error(static(_, Indicator), permission_error(modify, static_procedure, Indicator)).
finding_error(private(Indicator), permission_error(access, private_procedure, Indicator)).

% use_finding(+Use, +Layout, -Where, -Finding)
use_finding(control(Indicator), Layout, Layout, control(Indicator)).
use_finding(extension(Indicator), Layout, Layout, predicate(Indicator)).
use_finding(error(Error), Layout, Layout, error('7.8.3', Error)).
use_finding(goal(Goal, Unbound), Layout, Where, Finding) :-
    '$signature'(Goal, _, Subclause),
    '$goal_notes'(Goal, Layout, Unbound, Notes),
    member(Where-Note, Notes),
    note_finding(Note, Subclause, Finding).
use_finding(goal(Goal, _), Layout, Layout, Finding) :-
    functor(Goal, Name, Arity),
    \+ '$is_standard'(Name/Arity),
    \+ '$program_has'(Name/Arity, defined),
    (   (   '$is_extension'(Name/Arity)
        ;   Goal == main,
            '$program_has'(main/1, defined)
        )
    ->  Finding = predicate(Name/Arity)
    ;   \+ open_world,
        \+ '$program_has'(Name/Arity, tested),
        \+ rejected(Name, Arity),
        Finding = undefined(Name/Arity)
    ).
use_finding(goal(Goal, _), Layout, Layout, Finding) :-
    changes(Goal, Change, Head),
    callable(Head),
    functor(Head, Name, Arity),
    is_static(Name/Arity),
    (   Change == inspect
    ->  \+ '$program_has'(Name/Arity, public),
        Finding = private(Name/Arity)
    ;   '$is_standard'(Name/Arity)
    ->  Finding = static(standard, Name/Arity)
    ;   Finding = static(program, Name/Arity)
    ).

note_finding(error(Error), Subclause, Finding) :-
    !,
    (   Error = type_error(evaluable, Indicator),
        '$program_has'(Indicator, evaluable)
    ->  Finding = evaluable(Indicator)
    ;   Finding = error(Subclause, Error)
    ).
note_finding(alias(Alias), _, alias(Alias)) :-
    !,
    \+ own_alias(Alias).
note_finding(Finding, _, Finding) :-
    Finding \= open(_).

is_static(Indicator) :-
    (   '$is_standard'(Indicator)
    ->  true
    ;   '$program_has'(Indicator, defined),
        \+ '$program_has'(Indicator, dynamic)
    ).

% item_finding(+What, +Text, -Finding): the rules of 7.4.
item_finding(finding(Finding), _, Finding).
item_finding(clause(Head, _, _), Text, Finding) :-
    (   var(Head)
    ->  Finding = error('7.4.3', instantiation_error)
    ;   \+ callable(Head)
    ->  Finding = error('7.4.3', type_error(callable, Head))
    ;   functor(Head, Name, Arity),
        clause_finding(Name/Arity, Text, Finding)
    ).
item_finding(directive(Goal), Text, Finding) :-
    callable(Goal),
    (   '$directive_finding'(Goal, Found)
    ->  Finding = Found
    ;   declaration(Goal, Declaration, Indicator),
        declaration_finding(Declaration, Indicator, Text, Finding)
    ).

declaration(Goal, Declaration, Indicator) :-
    nonvar(Goal),
    Goal =.. [Declaration, Indicators],
    memberchk(Declaration, [dynamic, discontiguous, multifile]),
    '$declared_indicator'(Indicators, Indicator).

clause_finding(Indicator, _, static(standard, Indicator)) :-
    '$is_standard'(Indicator),
    !.
clause_finding(Name/Arity, Root-Unit, Finding) :-
    (   has_clauses(Name, Arity, Root, Unit)
    ->  \+ last_clause(Unit, Name/Arity),
        \+ declared(Name, Arity, Unit, discontiguous),
        Finding = apart(Name/Arity)
    ;   has_clauses(Name, Arity, Root, Other),
        \+ ( declared(Name, Arity, Unit, multifile), declared(Name, Arity, Other, multifile) ),
        \+ declared([], 0, Unit, module),
        \+ declared([], 0, Other, module)
    ->  Finding = several_files(Name/Arity, Other)
    ).

declaration_finding(Declaration, Indicator, _-Unit, Finding) :-
    '$goal_notes'(abolish(Indicator), [], all, Notes),
    (   Notes = [_-error(Error)|_]
    ->  Finding = error('7.4.2', Error)
    ;   '$is_standard'(Indicator)
    ->  Finding = static(standard, Indicator)
    ;   Indicator = Name/Arity,
        has_clauses(Name, Arity, _, Unit),
        \+ declared(Name, Arity, Unit, Declaration),
        Finding = late(Declaration, Indicator)
    ).

remember(clause(Head, _, _), Root-Unit) :-
    callable(Head),
    !,
    functor(Head, Name, Arity),
    retractall(last_clause(Unit, _)),
    assertz(last_clause(Unit, Name/Arity)),
    (   has_clauses(Name, Arity, Root, Unit)
    ->  true
    ;   assertz(has_clauses(Name, Arity, Root, Unit))
    ).
remember(directive(Goal), _-Unit) :-
    callable(Goal),
    !,
    (   functor(Goal, module, _)
    ->  assertz(declared([], 0, Unit, module))
    ;   forall(( declaration(Goal, Declaration, Name/Arity), ground(Name/Arity) ),
               assertz(declared(Name, Arity, Unit, Declaration)))
    ).
remember(_, _).
