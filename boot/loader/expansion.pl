% Term and goal expansion: the user's hooks, grammar rules and do-loops.
%
% A layout here is the at/N term of database/clause.h. The hooks of arity 5 and 6 see line layouts instead: a line
% number, or a list of one and the layouts of the arguments.

:- module(expansion,
          [ expand_term/2,
            expand_goal/2,
            '$load_with_expansion'/3,
            '$load_virtual'/3,
            '$assert_expanded'/4,
            '$expand_call'/3,
            '$auxiliary_name'/4,
            '$add_auxiliary_clause'/3
          ]).

:- meta_predicate(expand_goal(:, -)).

% expand_term(@Term, ?Expanded)
expand_term(Term, Expanded) :-
    (   '$loading'(_, Module)
    ->  true
    ;   Module = user
    ),
    apply_term_hooks(Term, [], Module, Hooked, _),
    translate(Hooked, [], Translated, _),
    Expanded = Translated.

% expand_goal(:Goal, ?Expanded)
expand_goal(Qualified, Expanded) :-
    strip_module(Qualified, Module, Goal),
    (   acyclic_term(Goal)
    ->  body(Goal, [], Result, _, scope(Module, [], all_hooks))
    ;   Result = Goal
    ),
    Expanded = Result.

% '$assert_expanded'(+Module, @Clause, +End, -Reference): in place of assert if Clause may hold a do-loop or is
% written with =>, or there is a goal_expansion/5. End is front or back.
'$assert_expanded'(Given, Qualified, End, Reference) :-
    strip_module(Given:Qualified, Module, '=>'(Head, Body)),
    current_prolog_flag(matching_rules, true),
    !,
    '$assert_matching_rule'(Module, '=>'(Head, Body), End, Reference).
'$assert_expanded'(Module, Clause, End, Reference) :-
    (   acyclic_term(Clause)
    ->  sentence(Clause, [], Hooked, _, scope(Module, [], run_time_hook)),
        translate_loops(Hooked, [], Expanded, _, Module, rounds)
    ;   Expanded = Clause
    ),
    (   End == front
    ->  asserta(Module:Expanded, Reference)
    ;   assertz(Module:Expanded, Reference)
    ).

% '$expand_call'(+Module, @Goal, -Expanded): goal_expansion/5 has another goal for one that is called as a term.
'$expand_call'(Module, Goal, Expanded) :-
    acyclic_term(Goal),
    body(Goal, [], Expanded, _, scope(Module, [], run_time_hook)),
    Expanded \= Goal.

% '$load_with_expansion'(@Term, +Module, +Origin)
'$load_with_expansion'(Term, Module, origin(File, Layout, Names)) :-
    apply_term_hooks(Term, Layout, Module, Hooked, HookedLayout),
    load(Hooked, HookedLayout, Module, origin(File, Layout, Names)).

% '$load_virtual'(+Term, +Module, +Origin): beginning_of_file and end_of_file are for the hooks alone.
'$load_virtual'(Term, Module, Origin) :-
    apply_term_hooks(Term, [], Module, Hooked, Layout),
    (   Hooked == Term
    ->  true
    ;   load(Hooked, Layout, Module, Origin)
    ).

load(Term, Layout, Module, Origin) :-
    is_list(Term),
    !,
    forall(element(Term, Layout, Sentence, SentenceLayout), load_element(Sentence, SentenceLayout, Module, Origin)).
load(Term, _, _, _) :-
    (   Term == end_of_file
    ;   Term == beginning_of_file
    ),
    !.
load(Term, Layout, Module, Origin) :-
    Origin = origin(File, _, Names),
    translate(Term, Layout, Translated, TranslatedLayout),
    sentence(Translated, TranslatedLayout, Hooked, HookedLayout, scope(Module, [], all_hooks)),
    (   current_prolog_flag(compile_lambdas, true),
        '$has_lambdas_to_compile'(Hooked),
        \+ '$mentions_loop'(Hooked)
    ->  '$compile_lambdas'(Hooked, Module, Origin, Sentence),
        SentenceLayout = HookedLayout
    ;   translate_loops(Hooked, HookedLayout, Sentence, SentenceLayout, Module, procedures(Hooked, Origin))
    ),
    '$load_expanded'(Sentence, Module, origin(File, SentenceLayout, Names)).

% An earlier element may have been a module declaration.
load_element(Sentence, Layout, _, Origin) :-
    once('$loading'(_, Module)),
    '$origin_place'(Origin, Place),
    ignore(catch(load(Sentence, Layout, Module, Origin), Ball, '$load_error'(Place, Ball))).

element([First|_], Layout, First, FirstLayout) :-
    part(1, Layout, FirstLayout).
element([_|Others], Layout, Element, ElementLayout) :-
    part(2, Layout, OthersLayout),
    element(Others, OthersLayout, Element, ElementLayout).

translate(Term, Layout, Translated, TranslatedLayout) :-
    (   is_rule(Term)
    ->  '$translate_rule'(Term, Layout, Translated, TranslatedLayout)
    ;   nonvar(Term),
        Term = Module:Rule,
        is_rule(Rule)
    ->  Translated = Module:Clause,
        '$translate_rule'(Rule, [], Clause, _),
        outline(Layout, TranslatedLayout)
    ;   is_list(Term)
    ->  maplist(translate_element, Term, Translated),
        TranslatedLayout = Layout
    ;   Translated = Term,
        TranslatedLayout = Layout
    ).

translate_element(Term, Translated) :-
    (   is_list(Term)
    ->  Translated = Term
    ;   translate(Term, [], Translated, _)
    ).

is_rule(Term) :-
    nonvar(Term),
    Term = (_ --> _).

% Term expansion

apply_term_hooks(Term, Layout, Module, Expanded, ExpandedLayout) :-
    (   var(Term)
    ->  Expanded = Term,
        ExpandedLayout = Layout
    ;   token_hook(Term, Layout, [], Middle, MiddleLayout),
        (   (   Module == user
            ;   '$noted'(unit(Module, _, _, _, _, _)),
                '$home'(Module, term_expansion/2, user)
            )
        ->  Modules = [user|Last]
        ;   Modules = [Module, user|Last]
        ),
        findall(system, '$property'(system, term_expansion/2, number_of_clauses(_)), Last),
        foldl(plain_hook, Modules, Middle, Expanded),
        (   Expanded == Middle
        ->  ExpandedLayout = MiddleLayout
        ;   outline(Layout, ExpandedLayout)
        )
    ).

% term_expansion/6 is applied to its own results, for as long as it adds tokens.
token_hook(Term, Layout, Tokens, Expanded, ExpandedLayout) :-
    (   nonvar(Term),
        '$defined'(user:term_expansion(_, _, _, _, _, _)),
        line_layout(Layout, Lines),
        user:term_expansion(Term, Lines, Tokens, Next, NextLines, NextTokens)
    ->  layout_from_lines(NextLines, Lines, Layout, NextLayout),
        (   ground(NextTokens),
            NextTokens \== Tokens
        ->  hook_again(Next, NextLayout, NextTokens, Expanded, ExpandedLayout)
        ;   Expanded = Next,
            ExpandedLayout = NextLayout
        )
    ;   Expanded = Term,
        ExpandedLayout = Layout
    ).

hook_again(Term, Layout, Tokens, Expanded, ExpandedLayout) :-
    (   is_list(Term)
    ->  outline(Layout, ExpandedLayout),
        maplist(hook_element(ExpandedLayout, Tokens), Term, Lists),
        append(Lists, Expanded)
    ;   token_hook(Term, Layout, Tokens, Expanded, ExpandedLayout)
    ).

hook_element(Layout, Tokens, Term, List) :-
    token_hook(Term, Layout, Tokens, Expanded, _),
    as_list(Expanded, List).

plain_hook(Module, Term, Expanded) :-
    (   \+ '$defined'(Module:term_expansion(_, _))
    ->  Expanded = Term
    ;   is_list(Term)
    ->  maplist(plain_hook(Module), Term, Results),
        maplist(as_list, Results, Lists),
        append(Lists, Expanded)
    ;   nonvar(Term),
        Module:term_expansion(Term, Result)
    ->  Expanded = Result
    ;   Expanded = Term
    ).

as_list(Term, List) :-
    (   is_list(Term)
    ->  List = Term
    ;   List = [Term]
    ).

% Goal expansion. A scope is scope(Module, Ancestors, Job). No goal is expanded within its own expansion. The job is
% all_hooks, run_time_hook for goal_expansion/5 alone, or loops(Form).

sentence(Term, Layout, Term, Layout, _) :-
    var(Term),
    !.
sentence(Module:Term, Layout, Module:Expanded, Outline, scope(_, Ancestors, Job)) :-
    atom(Module),
    !,
    outline(Layout, Outline),
    sentence(Term, [], Expanded, _, scope(Module, Ancestors, Job)).
sentence((Head :- Body), Layout, Clause, ClauseLayout, Scope) :-
    !,
    arguments((Head :- Body), (? :- 0), Layout, (Head :- New), ClauseLayout, Scope),
    (   Scope = scope(_, _, loops(_)),
        New \== Body
    ->  Clause = (Head :- '$as_written'(Body, New))
    ;   Clause = (Head :- New)
    ).
sentence('=>'(Head, Body), Layout, Rule, RuleLayout, Scope) :-
    current_prolog_flag(matching_rules, true),
    !,
    arguments('=>'(Head, Body), '=>'(?, 0), Layout, Rule, RuleLayout, Scope).
sentence(Term, Layout, Expanded, Layout, Scope) :-
    '$member'(Term-Expanded, [(:- Goal)-(:- New), (?- Goal)-(?- New)]),
    !,
    body(Goal, [], New, _, Scope).
sentence(Term, Layout, Term, Layout, _).

body(Goal, Layout, Goal, Layout, _) :-
    \+ callable(Goal),
    !.
body(Module:Goal, Layout, Expanded, ExpandedLayout, scope(_, Ancestors, Job)) :-
    !,
    (   atom(Module)
    ->  arguments(Module:Goal, (?):0, Layout, Expanded, ExpandedLayout, scope(Module, Ancestors, Job))
    ;   Expanded = Module:Goal,
        ExpandedLayout = Layout
    ).
body(Goal, Layout, Expanded, ExpandedLayout, scope(Module, Ancestors, Job)) :-
    Job \= loops(_),
    \+ ( '$member'(Ancestor, Ancestors),
         Ancestor =@= Goal
       ),
    (   layout_hook(Goal, Layout, Module, New, NewLayout)
    ;   Job == all_hooks,
        plain_goal_hook(Goal, Module, New),
        outline(Layout, NewLayout)
    ),
    !,
    body(New, NewLayout, Expanded, ExpandedLayout, scope(Module, [Goal|Ancestors], Job)).
body(do(Iterators, Body), Layout, Goal, Outline, scope(Module, _, loops(Form))) :-
    \+ '$defined'(Module:do(_, _)),
    outline(Layout, Outline),
    loop_goal(Form, do(Iterators, Body), Module, Outline, Goal),
    !.
body(Goal, Layout, Expanded, ExpandedLayout, Scope) :-
    Scope = scope(Module, _, _),
    compound(Goal),
    '$meta_specification'(Module, Goal, Specification),
    !,
    arguments(Goal, Specification, Layout, Expanded, ExpandedLayout, Scope).
body(Goal, Layout, Goal, Layout, _).

arguments(Term, Specification, Layout, Expanded, ExpandedLayout, Scope) :-
    Term =.. [Name|Arguments],
    Specification =.. [_|Modes],
    each_argument(Modes, Arguments, 1, Layout, Results, Layouts, Scope),
    Expanded =.. [Name|Results],
    (   Layout =.. [at, Line, Column, EndLine, EndColumn|_]
    ->  ExpandedLayout =.. [at, Line, Column, EndLine, EndColumn|Layouts]
    ;   ExpandedLayout = []
    ).

each_argument([], [], _, _, [], [], _).
each_argument([Mode|Modes], [Argument|Arguments], Index, Layout, [Result|Results], [Last|Layouts], Scope) :-
    part(Index, Layout, Own),
    argument(Mode, Argument, Own, Result, Last, Scope),
    Next is Index + 1,
    each_argument(Modes, Arguments, Next, Layout, Results, Layouts, Scope).

% The variables that an expansion brings into bagof/3 or setof/3 must not count among the free ones.
argument(0, Goal, Layout, Expanded, ExpandedLayout, Scope) :-
    !,
    body(Goal, Layout, Expanded, ExpandedLayout, Scope).
argument(^, Goal, Layout, Expanded, ExpandedLayout, Scope) :-
    !,
    body(Goal, Layout, Body, ExpandedLayout, Scope),
    term_variables(Goal, Old),
    term_variables(Old-Body, All),
    append(Old, New, All),
    (   New == []
    ->  Expanded = Body
    ;   Expanded = New^Body
    ).
argument(_, Term, Layout, Term, Layout, _).

layout_hook(Goal, Layout, Module, New, NewLayout) :-
    functor(Goal, Name, Arity),
    (   '$home'(Module, Name/Arity, Home),
        \+ '$is_system_module'(Home)
    ->  true
    ;   '$property'(Module, Name/Arity, imported_from(Home))
    ->  true
    ;   Home = Module
    ),
    '$defined'(Home:goal_expansion(_, _, _, _, _)),
    line_layout(Layout, Lines),
    Home:goal_expansion(Goal, Lines, Module, Body, NewLines),
    !,
    (   Home == Module
    ->  New = Body,
        layout_from_lines(NewLines, Lines, Layout, NewLayout)
    ;   New = Home:Body,
        outline(Layout, NewLayout)
    ).

plain_goal_hook(Goal, Module, New) :-
    '$member'(Owner, [Module, user, system]),
    '$defined'(Owner:goal_expansion(_, _)),
    Owner:goal_expansion(Goal, New),
    New \== Goal.

% Do-loops. They become procedures(Sentence, Origin) in a text, and `rounds` in an asserted clause. The clause keeps
% its body as written too; see database/clause.h.

translate_loops(Sentence, Layout, Translated, TranslatedLayout, Module, Form) :-
    (   '$mentions_loop'(Sentence)
    ->  sentence(Sentence, Layout, Translated, TranslatedLayout, scope(Module, [], loops(Form)))
    ;   Translated = Sentence,
        TranslatedLayout = Layout
    ).

loop_goal(rounds, do(Iterators, Body), Module, _, Goal) :-
    body(Body, [], Inner, _, scope(Module, [], loops(rounds))),
    '$loop_with_round'(do(Iterators, Inner), Module, Goal).
loop_goal(procedures(Sentence, Origin), Loop, Module, Layout, Goal) :-
    '$auxiliary_name'('$do_', Module, Origin, Name),
    '$loop_clauses'(Loop, Name, Goal, Clauses),
    Origin = origin(_, _, Names),
    warn_of_strays(Loop, Sentence, Names),
    forall('$member'(Clause, Clauses), add_loop_clause(Clause, Module, Layout, Origin)).

% '$auxiliary_name'(+Prefix, +Module, +Origin, -Name): for a procedure that stands for a part of a clause. It holds
% the place of the clause, so that none from a saved state can have the same name.
'$auxiliary_name'(Prefix, Module, Origin, Name) :-
    '$origin_place'(Origin, place(File, Line, Column)),
    once(( between(1, inf, Count),
           atomic_list_concat([Prefix, File, Line, Column, Count], :, Name),
           \+ current_predicate(Module:Name/_)
         )).

warn_of_strays(Loop, Sentence, Names) :-
    '$loop_strays'(Loop, Sentence, Strays),
    findall(Name, ('$member'(Name = Variable, Names), contains_var(Variable, Strays)), Found),
    (   Found == []
    ->  true
    ;   '$report_load'(warning, do_loop_local(Found))
    ).

add_loop_clause(Clause, Module, Layout, Origin) :-
    Origin = origin(File, _, Names),
    sentence(Clause, Layout, Expanded, ExpandedLayout, scope(Module, [], loops(procedures(Clause, Origin)))),
    '$add_auxiliary_clause'(Module, Expanded, origin(File, ExpandedLayout, Names)).

% '$add_auxiliary_clause'(+Module, @Clause, +Origin): its procedure belongs to the text that is being loaded.
'$add_auxiliary_clause'(Module, Clause, Origin) :-
    '$add_clause'(Module, Clause, Origin),
    Clause = (Head :- _),
    functor(Head, Name, Arity),
    once('$loading'(Source, _)),
    '$set_property'(Module, Name/Arity, file(Source)).

% Layouts

% An argument whose own place is unknown has that of the whole.
part(Index, Layout, Part) :-
    Place is Index + 4,
    (   compound(Layout),
        arg(Place, Layout, Found),
        Found \== []
    ->  Part = Found
    ;   outline(Layout, Part)
    ).

outline(Layout, Outline) :-
    (   Layout =.. [at, Line, Column, EndLine, EndColumn|_]
    ->  Outline = at(Line, Column, EndLine, EndColumn)
    ;   Outline = []
    ).

line_layout(Layout, Lines) :-
    (   Layout =.. [at, Line, _, _, _|Parts]
    ->  (   Parts == []
        ->  Lines = Line
        ;   Lines = [Line|PartLines],
            maplist(line_layout, Parts, PartLines)
        )
    ;   Lines = []
    ).

layout_from_lines(Lines, OldLines, OldLayout, Layout) :-
    (   Lines == OldLines
    ->  Layout = OldLayout
    ;   acyclic_term(Lines),
        from_lines(Lines, Found),
        Found \== []
    ->  Layout = Found
    ;   outline(OldLayout, Layout)
    ).

from_lines(Lines, Layout) :-
    (   integer(Lines)
    ->  Layout = at(Lines, 0, Lines, 0)
    ;   is_list(Lines),
        Lines = [Line|Parts],
        integer(Line)
    ->  maplist(from_lines, Parts, Layouts),
        Layout =.. [at, Line, 0, Line, 0|Layouts]
    ;   Layout = []
    ).
