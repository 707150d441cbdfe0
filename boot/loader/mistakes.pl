% What a term was meant to be, when it can be read but is no clause, or looks like a directive that lacks its :-.
%
% The same term can come from opposite slips. `b, c.` on an indented line after a rule is the rest of that rule,
% which ended too soon. At the margin it is two facts, of which the first did not end. So the layout decides.
%
% The loader and --check both ask here. What stood before the term is its *neighbour*: none, or neighbour(Kind,
% Column, EndLine), where Kind is fact, or rule for anything that has goals.

:- module(load_mistakes,
          [ '$clause_mistake'/4,
            '$as_neighbour'/4,
            '$is_no_module_prefix'/2,
            '$meant_parts'/3,
            '$lacks_neck'/2
          ]).

% '$as_neighbour'(@Term, +Layout, +Neighbour, -Next): the neighbour of the term that follows this one.
'$as_neighbour'(Term, Layout, Neighbour, Next) :-
    (   extent(Layout, _, Column, EndLine)
    ->  (   has_goals(Term)
        ->  Next = neighbour(rule, Column, EndLine)
        ;   Neighbour = neighbour(Kind, Margin, _),
            '$clause_mistake'(Term, Layout, Neighbour, _),
            goes_on(Layout, Neighbour, _)
        ->  Next = neighbour(Kind, Margin, EndLine)
        ;   Next = neighbour(fact, Column, EndLine)
        )
    ;   Next = none
    ).

has_goals(Term) :-
    is_one_of(Term, [(_ :- _), (_ --> _), (:- _), (?- _)]).

is_one_of(Term, Patterns) :-
    '$member'(Pattern, Patterns),
    subsumes_term(Pattern, Term),
    !.

extent(Layout, Line, Column, EndLine) :-
    compound(Layout),
    functor(Layout, at, _),
    arg(1, Layout, Line),
    arg(2, Layout, Column),
    arg(3, Layout, EndLine).

inner(Index, Layout, Inner) :-
    Place is Index + 4,
    (   compound(Layout),
        arg(Place, Layout, Found)
    ->  Inner = Found
    ;   Inner = []
    ).

% The term is laid out as a part of its neighbour. Where tells where that has its full stop.
goes_on(Layout, neighbour(_, Margin, EndLine), Where) :-
    extent(Layout, Line, Column, _),
    Column > Margin,
    full_stop(Line, EndLine, Where).

full_stop(Line, EndLine, Where) :-
    (   EndLine =:= Line
    ->  Where = this_line
    ;   EndLine =:= Line - 1
    ->  Where = line_before
    ;   Where = line(EndLine)
    ).

% '$clause_mistake'(@Term, +Layout, +Neighbour, -Mistake): fails unless Term is no clause, and something points to
% the reason. boot/messages/mistakes.pl has a sentence for each Mistake.
'$clause_mistake'(Term, Layout, Neighbour, Mistake) :-
    nonvar(Term),
    (   is_one_of(Term, [(_ :- _), (_ --> _)])
    ->  inner(1, Layout, HeadLayout),
        rule_mistake(Term, HeadLayout, Found)
    ;   is_no_head(Term),
        fact_mistake(Term, Layout, Neighbour, Found)
    ),
    !,
    Mistake = Found.

is_no_head(Term) :-
    (   subsumes_term(_:_, Term)
    ->  Term = Prefix:Rest,
        '$is_no_module_prefix'(Prefix, Rest)
    ;   is_built_in(Term)
    ).

% '$is_no_module_prefix'(@Prefix, @Rest): Prefix:Rest is a rule with : for :-, as `p(X) : q(X)`, `p : nl` or `p : - q`.
'$is_no_module_prefix'(Prefix, Rest) :-
    (   compound(Prefix)
    ;   subsumes_term(-(_), Rest)
    ;   is_built_in(Rest)
    ),
    !.

is_built_in(Goal) :-
    callable(Goal),
    \+ has_goals(Goal),
    functor(Goal, Name, Arity),
    (   Name/Arity == (*->)/2
    ->  true
    ;   '$is_standard'(Name/Arity)
    ).

rule_mistake(Rule, Layout, Mistake) :-
    Rule =.. [Neck, Head, _],
    nonvar(Head),
    (   Head = (_, Second),
        \+ ( Neck == (-->), is_one_of(Second, [[], [_|_]]) ),
        callable(Second)
    ->  (   comma_at_line_end(Head, Layout, Line)
        ->  Mistake = joined_clauses(Line)
        ;   Mistake = several_heads
        )
    ;   Head = (_ ; _)
    ->  Mistake = several_heads
    ;   Neck == (:-),
        is_function(Head)
    ->  Mistake = function
    ;   Head = (\+ _)
    ->  Mistake = negation
    ).

fact_mistake(Term, _, _, split_neck) :-
    leftmost(Term, Part),
    subsumes_term(_ : -(_), Part).
fact_mistake(Term, Layout, Neighbour, Mistake) :-
    goes_on(Layout, Neighbour, Where),
    (   Neighbour = neighbour(rule, _, _)
    ->  Mistake = early_full_stop(Where)
    ;   Where \== this_line,
        Mistake = full_stop_for_neck(Where)
    ).
fact_mistake(Term, _, _, Mistake) :-
    (   leftmost(Term, Part),
        is_one_of(Part, [_ : _, (_ ; -(_))])
    ->  Mistake = wrong_neck
    ;   (   is_one_of(Term, [(_ -> _), (_ *-> _)])
        ;   subsumes_term((_ -> _ ; _), Term),
            Term = (Condition -> _ ; _),
            \+ is_built_in(Condition)
        )
    ->  Mistake = arrow
    ;   leftmost(Term, Part),
        is_function(Part)
    ->  Mistake = function
    ;   is_one_of(Term, [op(_, _, _), set_prolog_flag(_, _), char_conversion(_, _)])
    ->  Mistake = missing_neck
    ).
fact_mistake(Term, Layout, Neighbour, Mistake) :-
    Term = (_, _),
    forall(conjunct(Term, Part), ( callable(Part), \+ is_built_in(Part) )),
    (   comma_at_line_end(Term, Layout, Line)
    ->  inner(2, Layout, Rest),
        (   extent(Layout, _, Margin, _),
            extent(Rest, _, Column, _),
            Column > Margin
        ->  Mistake = comma_for_neck(Line)
        ;   ground(Term)
        ->  Mistake = joined_clauses(Line)
        ;   or_goal(joined_clauses(Line), Layout, Neighbour, Mistake)
        )
    ;   or_goal(joined_facts, Layout, Neighbour, Mistake)
    ).
fact_mistake(Term, Layout, Neighbour, Mistake) :-
    (   Term = (\+ Fact),
        \+ is_built_in(Fact)
    ->  Likely = negation
    ;   Term = (First ; _),
        \+ is_built_in(First)
    ->  Likely = alternatives
    ;   is_usual_goal(Term),
        Likely = stray_goal
    ),
    or_goal(Likely, Layout, Neighbour, Mistake).

% Not everyone indents, so a term right after a rule may belong to it all the same.
or_goal(Likely, Layout, Neighbour, Mistake) :-
    (   Neighbour = neighbour(rule, _, EndLine),
        extent(Layout, Line, _, _),
        Line - EndLine =< 1
    ->  full_stop(Line, EndLine, Where),
        Mistake = either(Likely, goal_after(Where))
    ;   Mistake = Likely
    ).

% Nobody means to define these, unlike arg/3 or atom/1.
is_usual_goal(Goal) :-
    functor(Goal, Name, Arity),
    '$member'(Name/Arity, [ (',')/2, (;)/2, !/0, (\+)/1, (is)/2, (=)/2, (\=)/2, (==)/2, (\==)/2, (<)/2, (>)/2,
                            (=<)/2, (>=)/2, (=:=)/2, (=\=)/2, nl/0, write/1, fail/0, halt/0, asserta/1, assertz/1,
                            retract/1, retractall/1, findall/3
                          ]).

% As in double(X) = X * 2.
is_function(Term) :-
    is_one_of(Term, [_ = _, _ is _, _ == _, _ =:= _]),
    arg(1, Term, Left),
    callable(Left).

% What was typed for :- binds more tightly than the operators of a body, so it ends up in a left operand.
leftmost(Term, Term).
leftmost(Term, Part) :-
    compound(Term),
    functor(Term, Name, 2),
    current_op(Priority, _, Name),
    Priority >= 700,
    !,
    arg(1, Term, Left),
    leftmost(Left, Part).

conjunct(Term, Part) :-
    (   subsumes_term((_, _), Term)
    ->  Term = (First, Rest),
        (   Part = First
        ;   conjunct(Rest, Part)
        )
    ;   Part = Term
    ).

% The first comma of a conjunction after which a new line starts.
comma_at_line_end(Term, Layout, Line) :-
    subsumes_term((_, _), Term),
    inner(1, Layout, First),
    inner(2, Layout, Rest),
    extent(First, _, _, EndLine),
    extent(Rest, Next, _, _),
    (   Next > EndLine
    ->  Line = EndLine
    ;   arg(2, Term, Others),
        comma_at_line_end(Others, Rest, Line)
    ).

% '$meant_parts'(@Term, +Mistake, -Parts): the clauses that a rejected term was meant to be, as for
% '$note_rejected'/3. Mistake may be none.
'$meant_parts'(Term, Mistake, Parts) :-
    findall(clause(PI), ( nonvar(Term), meant(Mistake, Term, PI), PI = Name/_, atom(Name) ), Parts).

meant(Mistake, Term, PI) :-
    (   Mistake = either(Likely, _)
    ->  meant(Likely, Term, PI)
    ;   Term = (Head :- _)
    ->  meant_by_head(Mistake, Head, 0, PI)
    ;   Term = (Head --> _)
    ->  meant_by_head(Mistake, Head, 2, PI)
    ;   meant_by_head(Mistake, Term, 0, PI)
    ).

meant_by_head(Mistake, Term, Added, Name/Arity) :-
    (   Mistake == function
    ->  once(( leftmost(Term, Part), is_function(Part) )),
        arg(1, Part, Head),
        functor(Head, Name, _)
    ;   written_head(Mistake, Term, Head),
        callable(Head),
        \+ is_built_in(Head),
        functor(Head, Name, Count),
        Arity is Count + Added
    ).

written_head(Mistake, Term, Head) :-
    (   '$member'(Mistake, [joined_clauses(_), joined_facts, several_heads])
    ->  conjunct(Term, Head)
    ;   '$member'(Mistake, [none, comma_for_neck(_)])
    ->  once(conjunct(Term, Head))
    ;   Mistake == arrow
    ->  '$member'(Index, [1, 2]),
        arg(Index, Term, Head)
    ;   '$member'(Mistake, [wrong_neck, split_neck]),
        leftmost(Term, Part),
        is_one_of(Part, [_ : _, (_ ; -(_))])
    ->  arg(1, Part, Head)
    ).

% '$lacks_neck'(@Term, -Parts): Term is a fact, with the name and the arguments of a directive. Parts are the
% declarations of dynamic procedures in it. The names are also in src/builtin/primitive/prolog_text.c.
'$lacks_neck'(Term, Parts) :-
    '$is_named_as_directive'(Term),
    Term =.. [Name|Arguments],
    directive_form(Names, Arguments),
    '$member'(Name, Names),
    !,
    findall(declaration(PI), ( Term = dynamic(PIs), indicator(PIs, PI) ), Parts).

directive_form([dynamic, discontiguous, multifile, public, volatile, module_transparent, table], [PIs]) :-
    are_indicators(PIs).
directive_form([use_module, ensure_loaded], [File]) :-
    (   atom(File)
    ;   is_file(File)
    ).
directive_form([consult, include], [File]) :-
    is_file(File).
directive_form([use_module], [File, Imports]) :-
    is_file(File),
    are_indicators(Imports).
directive_form([module], [Name, Exports]) :-
    atom(Name),
    is_list(Exports),
    once(( '$member'(Export, Exports), are_indicators(Export) )).
directive_form([initialization], [Goal]) :-
    callable(Goal).
directive_form([initialization], [Goal, When]) :-
    callable(Goal),
    When == main.
directive_form([meta_predicate, block, mode], [Heads]) :-
    ground(Heads),
    once(conjunct(Heads, Head)),
    compound(Head),
    Head =.. [_|Modes],
    exclude(integer, Modes, [Sign|Signs]),
    subtract([Sign|Signs], [+, -, ?, :, ^, //, *, @], []).
directive_form([style_check], [Change]) :-
    is_one_of(Change, [+(_), -(_)]).

is_file(File) :-
    (   subsumes_term(library(_), File)
    ->  true
    ;   atom(File),
        catch('$resolve_source'(File, source, _), error(_, _), fail)
    ).

are_indicators(Term) :-
    indicator(Term, _),
    !.

indicator(Term, PI) :-
    catch('$declared_indicators'(Term, user, List), error(_, _), fail),
    '$member'(_:PI, List).
