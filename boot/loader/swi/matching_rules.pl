% Rules written with =>, which there are while the flag matching_rules is true. Such a rule is chosen if its head
% matches the call without binding any variable of it, and its guard holds. It then commits, and a call that no rule
% takes is an error. The rules become ordinary clauses:
%
%     len([_|T], N), N > 0 => Body.       len(A, N) :- nonvar(A), A = [_|T], N > 0, !, Body.
%                                         len(A, B) :- throw(error(existence_error(matching_rule, len(A, B)), ...)).
%
% The second clause is the *refusal*. Each new rule takes it away, and adds it again after itself.

:- module(matching_rules, ['$load_matching_rule'/3, '$assert_matching_rule'/4]).

% '$load_matching_rule'(@Rule, +Module, +Origin): adds a rule of the text that is being loaded. A unit test
% is called with no arguments to match, so it stays one clause.
'$load_matching_rule'('=>'(Head, Body), Module, Origin) :-
    ( subsumes_term(test(_), Head) ; subsumes_term(test(_, _), Head) ),
    '$during'(open_unit(_, _, _)),
    !,
    '$load_expanded'((Head :- Body), Module, Origin).
'$load_matching_rule'(Rule, Given, origin(File, Layout, Names)) :-
    translate(Rule, Given, Module, Head, Conditions, Body),
    refusal(Head, Refusal),
    indicator(Head, PI),
    once('$loading'(Source, _)),
    (   '$remove_last_clause'(Module, Refusal)
    ->  true
    ;   '$property'(Module, PI, file(Source)),
        has_clauses(Module, PI)
    ->  refuse_mixture(PI)
    ;   '$note_during'(ending('$matching_rules':check_last_clause(Module, Head, origin(File, Layout, []))))
    ),
    clause_layout(Layout, Conditions, Outline, ClauseLayout),
    clause_of(Head, Conditions, Body, Clause),
    call_cleanup('$load_expanded'(Clause, Module, origin(File, ClauseLayout, Names)),
                 end_with(Refusal, Module, PI, origin(File, Outline, []))).

% The rule may have been refused.
end_with(Refusal, Module, PI, Origin) :-
    (   has_clauses(Module, PI)
    ->  '$add_clause'(Module, Refusal, Origin)
    ;   true
    ).

% A plain clause after the rules would never be tried.
check_last_clause(Module, Head, Origin) :-
    indicator(Head, PI),
    findall((Each :- Body), '$source_clause'(Module, PI, Each, Body, _), Clauses),
    refusal(Head, Refusal),
    (   append(_, [Clause, _|_], Clauses),
        Clause =@= Refusal
    ->  '$guard_load'(refuse_mixture(PI), Origin)
    ;   true
    ).

% '$assert_matching_rule'(+Module, @Rule, +End, -Reference): End is front or back.
'$assert_matching_rule'(Given, Rule, End, Reference) :-
    translate(Rule, Given, Module, Head, Conditions, Body),
    clause_of(Head, Conditions, Body, Clause),
    refusal(Head, Refusal),
    indicator(Head, PI),
    (   \+ '$property'(Module, PI, dynamic),
        '$property'(Module, PI, defined)
    ->  permission_error(modify, static_procedure, PI)
    ;   '$remove_last_clause'(Module, Refusal)
    ->  true
    ;   has_clauses(Module, PI)
    ->  refuse_mixture(PI)
    ;   true
    ),
    call_cleanup('$assert_expanded'(Module, Clause, End, Reference), end_with(Refusal, Module, PI, none)).

has_clauses(Module, PI) :-
    '$property'(Module, PI, number_of_clauses(Count)),
    Count > 0.

refuse_mixture(PI) :-
    permission_error(define, procedure, PI).

indicator(Head, Name/Arity) :-
    functor(Head, Name, Arity).

refusal(Head, (Call :- throw(error(existence_error(matching_rule, Call), context(Name/Arity, _))))) :-
    functor(Head, Name, Arity),
    functor(Call, Name, Arity).

clause_of(Head, Conditions, Body, (Head :- Whole)) :-
    reverse(Conditions, Backwards),
    foldl(in_front, Backwards, Body, Whole).

in_front(Goal, Rest, (Goal, Rest)).

% Messages find the goals of the body where they stood, and the conditions at the start of the rule.
clause_layout(Layout, Conditions, Outline, ClauseLayout) :-
    (   Layout = at(Line, Column, EndLine, EndColumn, _, BodyLayout)
    ->  Outline = at(Line, Column, EndLine, EndColumn),
        foldl(layout_in_front(Outline), [head|Conditions], BodyLayout, ClauseLayout)
    ;   Outline = Layout,
        ClauseLayout = Layout
    ).

layout_in_front(at(Line, Column, EndLine, EndColumn), _, Rest, at(Line, Column, EndLine, EndColumn, [], Rest)).

% ---- Matching

% translate(@Rule, +Given, -Module, -Head, -Conditions, -Body): the arguments of Head are distinct variables, and
% Conditions is the list of goals that come before Body.
translate('=>'(Left, Body), Given, Module, Head, Conditions, Body) :-
    (   acyclic_term(Left)
    ->  conjuncts(Left, [Qualified|Guards], [])
    ;   representation_error(term)
    ),
    strip_module(Given:Qualified, Module, Pattern),
    must_be(callable, Pattern),
    phrase(( match_arguments(Pattern, Head, [], Seen),
             guards(Guards, Head, Seen),
             [!]
           ),
           Conditions).

conjuncts(Term, Goals, Rest) :-
    (   nonvar(Term),
        Term = (First, Others)
    ->  conjuncts(First, Goals, Middle),
        conjuncts(Others, Middle, Rest)
    ;   Goals = [Term|Rest]
    ).

% Seen holds the variables of the pattern that have been met.
match_arguments(Pattern, General, Seen0, Seen) -->
    { Pattern =.. [Name|Parts] },
    match_each(Parts, Variables, Seen0, Seen),
    { General =.. [Name|Variables] }.

match_each([], [], Seen, Seen) -->
    [].
match_each([Pattern|Patterns], [Variable|Variables], Seen0, Seen) -->
    (   { var(Pattern),
          \+ contains_var(Pattern, Seen0)
        }
    ->  { Variable = Pattern,
          Seen1 = [Pattern|Seen0]
        }
    ;   match(Pattern, Variable, Seen0, Seen1)
    ),
    match_each(Patterns, Variables, Seen1, Seen).

match(Pattern, Variable, Seen0, Seen) -->
    (   { var(Pattern) ; ground(Pattern) }
    ->  [Variable == Pattern],
        { Seen = Seen0 }
    ;   [nonvar(Variable), Variable = General],
        match_arguments(Pattern, General, Seen0, Seen)
    ).

% A guard that starts with Argument = Term goes on with the matching, and so does not bind Argument either.
guards([], _, _) -->
    [].
guards([Guard|Guards], Head, Seen0) -->
    (   { nonvar(Guard),
          ( Guard = (Variable = Pattern) ; Guard = (Pattern = Variable) ),
          var(Variable),
          nonvar(Pattern),
          contains_var(Variable, Head)
        }
    ->  match(Pattern, Variable, Seen0, Seen),
        guards(Guards, Head, Seen)
    ;   as_they_are([Guard|Guards])
    ).

as_they_are(Goals, List, Rest) :-
    append(Goals, Rest, List).
