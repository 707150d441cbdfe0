% Tells what the modules of boot/ export, define and call. boundary.py runs it:
%
%     isopl -q calls.pl -g main -t halt -- FILE...
%
% Each line of the output is one of these, with tabs between its fields:
%
%     exports  FILE  NAME  ARITY
%     defines  FILE  NAME  ARITY
%     calls    FILE  NAME  ARITY  CALLER  SCOPE
%     mentions FILE  NAME  ARITY
%
% SCOPE is the file of the module in which the call is looked up, or the name of a module that is none of these.
% A mention is any term with a '$' name in a clause of another name. It may be a goal that is called later.
%
% A goal may stand inside another, as p(X) does in findall(X, p(X), Xs), or lack arguments, as p does in
% maplist(p, Xs). To find it we must know which arguments of the outer goal are called. For C we list them below.
% In boot/ they are declared with meta_predicate/1, or else we see them from the clauses: `try(G) :- \+ G.` calls
% its argument, so `try(p)` calls p/0. A goal that waits in a table or inside other data is not seen as a call.

:- use_module(library(clpfd)).  % for the operators in boot/library/constraints/

:- dynamic(module_file/2).      % module_file(Name, File)
:- dynamic(exports/2).          % exports(File, Name/Arity)
:- dynamic(defines/2).          % defines(File, Name/Arity)
:- dynamic(mentions/2).         % mentions(File, Name/Arity)
:- dynamic(rule/3).             % rule(File, Head, Body)
:- dynamic(called_argument/5).  % called_argument(Name, Arity, File, Index, How), see goal_argument/5
:- dynamic(is_mark/3).          % is_mark(Atom, Extra, Scope), see note_marks/0

main :-
    current_prolog_flag(argv, Arguments),
    forall(member(File, Arguments), read_module(File)),
    infer_called_arguments,
    note_marks,
    forall(exports(File, Name/Arity), print_fields([exports, File, Name, Arity])),
    forall(defines(File, Name/Arity), print_fields([defines, File, Name, Arity])),
    forall(mentions(File, Name/Arity), print_fields([mentions, File, Name, Arity])),
    forall(call_in_rule(File, Caller, Scope, Name/Arity),
           print_fields([calls, File, Name, Arity, Caller, Scope])).

print_fields([Field]) :-
    !,
    format('~w~n', [Field]).
print_fields([Field|Fields]) :-
    format('~w\t', [Field]),
    print_fields(Fields).

% ---- Reading

read_module(File) :-
    read_file_to_terms(File, Terms, []),
    forall(member(Term, Terms), note_term(Term, File)).

note_term((:- module(Name, Exports)), File) :-
    !,
    atom_concat($, Name, Module),
    assertz(module_file(Module, File)),
    forall(listed_indicator(Exports, Indicator), assertz(exports(File, Indicator))).
note_term((:- dynamic(Items)), File) :-
    !,
    forall(listed_indicator(Items, Indicator), note(defines(File, Indicator))).
note_term((:- meta_predicate(Items)), File) :-
    !,
    forall(( listed(Items, Specification), declared_argument(Specification, Index, Extra) ),
           ( functor(Specification, Name, Arity),
             assertz(called_argument(Name, Arity, File, Index, as_given(Extra)))
           )).
note_term((:- _), _) :-
    !.
note_term((Head --> Body), File) :-
    !,
    '$translate_rule'((Head --> Body), [], Clause, _),
    note_term(Clause, File).
note_term((Head :- Body), File) :-
    !,
    functor(Head, Name, Arity),
    note(defines(File, Name/Arity)),
    forall(( dollar_term((Head :- Body), Other/Count), Other \== Name ), note(mentions(File, Other/Count))),
    assertz(rule(File, Head, Body)).
note_term(Fact, File) :-
    note_term((Fact :- true), File).

dollar_term(Clause, Name/Arity) :-
    sub_term(Term, Clause),
    callable(Term),
    functor(Term, Name, Arity),
    sub_atom(Name, 0, 1, _, $).

note(Fact) :-
    (   call(Fact)
    ->  true
    ;   assertz(Fact)
    ).

% listed(+Items, -Item): Items is a list, or a sequence parted by commas.
listed(Items, Item) :-
    (   is_list(Items)
    ->  member(Item, Items)
    ;   Items = (First, Rest)
    ->  (   Item = First
        ;   listed(Rest, Item)
        )
    ;   Item = Items
    ).

listed_indicator(Items, Name/Arity) :-
    listed(Items, Item),
    (   Item = Name//Own
    ->  Arity is Own + 2
    ;   Item = Name/Arity
    ).

% declared_argument(+Specification, -Index, -Extra): that argument is called with Extra more arguments. Extra is ^
% for a goal as bagof/3 takes it, // for a grammar body, and : if only its module is passed on.
declared_argument(Specification, Index, Extra) :-
    Specification =.. [_|Modes],
    nth1(Index, Modes, Extra),
    (   integer(Extra)
    ->  true
    ;   memberchk(Extra, [^, //, :])
    ).

% ---- The arguments that are called

written_in_c((0, 0)).
written_in_c((0 ; 0)).
written_in_c((0 -> 0)).
written_in_c((0 *-> 0)).
written_in_c(\+ 0).
written_in_c(once(0)).
written_in_c(catch(0, ?, 0)).
written_in_c(findall(?, 0, ?)).
written_in_c(findall(?, 0, ?, ?)).
written_in_c(bagof(?, ^, ?)).
written_in_c(setof(?, ^, ?)).
written_in_c(call_cleanup(0, 0)).
written_in_c(setup_call_cleanup(0, 0, 0)).
written_in_c(phrase(//, ?)).
written_in_c(phrase(//, ?, ?)).
written_in_c('$run_goal'(0)).
written_in_c('$run_goal'(0, 0)).
written_in_c('$run_every_clause'(0, 2)).

% goal_argument(+Goal, +Scope, -Argument, -Extra, -ArgumentScope): Goal calls Argument. A declared argument takes
% its module along. Any other is looked up where the predicate that calls it is defined.
goal_argument(Goal, Scope, Closure, Extra, Scope) :-
    Goal =.. [call, Closure|Arguments],
    !,
    length(Arguments, Extra).
goal_argument(Goal, Scope, Argument, Extra, Scope) :-
    functor(Goal, Name, Arity),
    functor(Specification, Name, Arity),
    written_in_c(Specification),
    !,
    declared_argument(Specification, Index, Extra),
    arg(Index, Goal, Argument).
goal_argument(Goal, Scope, Argument, Extra, ArgumentScope) :-
    functor(Goal, Name, Arity),
    (   defines(Scope, Name/Arity)
    ->  Home = Scope
    ;   exports(Home, Name/Arity)
    ->  true
    ),
    called_argument(Name, Arity, Home, Index, How),
    arg(Index, Goal, Argument),
    (   How = as_given(Extra)
    ->  Extra \== (:),
        ArgumentScope = Scope
    ;   How = looked_up(Extra, ArgumentScope)
    ).

% One discovery can lead to the next, so this goes on until a round finds nothing new.
infer_called_arguments :-
    findall(Fact, ( inferred_argument(Fact), \+ call(Fact) ), Found),
    sort(Found, New),
    (   New == []
    ->  true
    ;   maplist(assertz, New),
        infer_called_arguments
    ).

inferred_argument(called_argument(Name, Arity, File, Index, How)) :-
    rule(File, Head, Body),
    reached(Body, 0, File, variable(Variable, Extra, Scope)),
    Head =.. [Name|Arguments],
    nth1(Index, Arguments, Argument),
    Argument == Variable,
    length(Arguments, Arity),
    (   called_argument(Name, Arity, File, Index, as_given(_))
    ->  How = as_given(Extra)
    ;   How = looked_up(Extra, Scope)
    ).

% In `( Reader == standard -> ... ; call(Reader, Term) )` the atom stands in place of a closure, and is not called.
note_marks :-
    forall(( rule(File, _, Body),
             reached(Body, 0, File, variable(Variable, Extra, Scope)),
             related(==, Variable, Body, Mark),
             atom(Mark)
           ),
           note(is_mark(Mark, Extra, Scope))).

% ---- Calls

call_in_rule(File, Caller, Scope, Name/Arity) :-
    rule(File, Head, Body),
    functor(Head, CallerName, CallerArity),
    format(atom(Caller), '~q/~d', [CallerName, CallerArity]),
    (   reached(Body, 0, File, goal(Goal, Scope))
    ;   reached(Body, 0, File, variable(Variable, Extra, VariableScope)),
        related(=, Variable, Body, Closure),
        reached(Closure, Extra, VariableScope, goal(Goal, Scope))
    ),
    functor(Goal, Name, Arity).

% related(+Relation, @Variable, @Body, -Term): Body has a goal such as Variable = Term.
related(Relation, Variable, Body, Term) :-
    Goal =.. [Relation, Left, Term],
    reached(Body, 0, nowhere, goal(Goal, _)),
    Left == Variable.

% reached(@Term, +Extra, +Scope, -Reached): to call Term is to call Reached, which is goal(Goal, Scope), or
% variable(Variable, Extra, Scope) for a part that is known only at run time.
reached(Term, Extra, Scope, Reached) :-
    var(Term),
    !,
    Reached = variable(Term, Extra, Scope).
reached(Module:Term, Extra, _, Reached) :-
    !,
    scope_of(Module, Scope),
    reached(Term, Extra, Scope, Reached).
reached(Term, ^, Scope, Reached) :-
    !,
    (   Term = _^Goal
    ->  reached(Goal, ^, Scope, Reached)
    ;   reached(Term, 0, Scope, Reached)
    ).
reached(Body, //, Scope, Reached) :-
    !,
    '$translate_rule'((start --> Body), [], (_ :- Goal), _),
    reached(Goal, 0, Scope, Reached).
reached(Parameters>>Body, Extra, Scope, Reached) :-
    !,
    (   Parameters = _/List
    ->  true
    ;   List = Parameters
    ),
    length(List, Taken),
    Left is max(0, Extra - Taken),
    reached(Body, Left, Scope, Reached).
reached(Closure, Extra, Scope, Reached) :-
    \+ is_mark(Closure, Extra, Scope),
    Closure =.. Parts,
    length(More, Extra),
    append(Parts, More, AllParts),
    Goal =.. AllParts,
    (   Reached = goal(Goal, Scope)
    ;   goal_argument(Goal, Scope, Argument, ArgumentExtra, ArgumentScope),
        reached(Argument, ArgumentExtra, ArgumentScope, Reached)
    ).

scope_of(Module, Scope) :-
    (   var(Module)
    ->  Scope = user
    ;   module_file(Module, File)
    ->  Scope = File
    ;   Scope = Module
    ).
