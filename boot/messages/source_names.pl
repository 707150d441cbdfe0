% Giving the variables of a faulty goal the names that they have in the source.
%
% The ball holds a copy of the goal, such as _ is 1 + _, and the engine has noted where the goal stands. There the
% source has S is H + R. Laying one over the other names the variables S and R. So nothing is kept while the program
% runs, and the ball stays as it is.

:- module(source_names, ['$source_names'/4]).

% '$source_names'(@Goal, +Callers, +Start, -Names): Callers are those of '$backtrace'/2. Start is what the run began
% with: query(Goal, Names), or the place of a directive. Names is [] if it is in doubt which goal was running.
'$source_names'(Qualified, Callers, Start, Names) :-
    strip_module(Qualified, _, Goal),
    term_variables(Goal, Variables),
    (   '$within_bounds'(( member(Search, [placed, inner, any]),
                           setof(Reading, reading(Search, Callers, Start, Goal, Variables, Reading), Readings)
                         )),
        Readings = [Only]
    ->  maplist(numbered_name(Variables), Only, Names)
    ;   Names = []
    ).

% A reading is a list of Name = Index, for the variable at that index.
reading(Search, Callers, Start, Goal, Variables, Reading) :-
    findall(Numbered,
            (   written_goal(Search, Callers, Start, Goal, Body, Written, Plain),
                with_named_lists(Body, Written, Plain, Known),
                overlay(Written, Goal, Known, Found, []),
                findall(Name = Index, ( member(Name = Variable, Found), index(Variable, Variables, Index) ), Numbered)
            ),
            Readings),
    member(Reading, Readings).

index(Variable, Variables, Index) :-
    nth1(Index, Variables, Other),
    Other == Variable,
    !.

numbered_name(Variables, Name = Index, Name = Variable) :-
    nth1(Index, Variables, Variable).

% written_goal(+Search, +Callers, +Start, @Goal, -Body, -Written, -Names): each goal of the source that Goal may be,
% and the body in which it stands.
%
% The engine has no place for a goal that a built-in such as findall/3 runs. If that built-in is a last call, even its
% clause is gone, so it may be in any procedure that the known clause leads to.
written_goal(placed, [Caller|_], _, Goal, Body, Written, Names) :-
    Caller = caller(_, _, _, Line, Column),
    Line > 0,
    running_body([Caller], _, Module, Body, Layout, Names),
    placed_goal(Body, Layout, Placed, Line-Column),
    (   functor(Goal, Name, Arity),
        functor(Placed, Name, Arity)
    ->  Written = Placed
    ;   fitting_goal(Module, Placed, Goal, Written)
    ).
written_goal(inner, Callers, Start, Goal, Body, Written, Names) :-
    has_no_place(Callers),
    running_body(Callers, Start, Context, Known, _, KnownNames),
    (   Module-Body-Names = Context-Known-KnownNames
    ;   findall(Callee, '$callee'(Context, Known, Callee), Roots),
        '$call_graph'(Roots, Graph),
        member((Module:PI)-_, Graph),
        '$source_clause'(Module, PI, _, Body, Origin),
        Body \== true,
        (   Origin = origin(_, _, Names)
        ->  true
        ;   Names = []
        )
    ),
    body_goal(Body, Outer),
    inner_goal(Module, Outer, Inner),
    fitting_goal(Module, Inner, Goal, Written).
written_goal(any, Callers, Start, Goal, Body, Written, Names) :-
    has_no_place(Callers),
    running_body(Callers, Start, Module, Body, _, Names),
    fitting_goal(Module, Body, Goal, Written).

has_no_place(Callers) :-
    \+ ( Callers = [caller(_, _, _, Line, _)|_],
         Line > 0
       ).

% After Vs = [X, Y], the list in label(Vs) is known to hold X and Y. So Names also has list(Vs, [X, Y]), for each such
% goal that Body must have passed on its way to Written.
with_named_lists(Body, Written, Plain, Names) :-
    (   subsumes_term((_, _), Body),
        Body = (First, Rest),
        \+ ( sub_term(Part, First), Part == Written )
    ->  (   subsumes_term(_ = [_|_], First)
        ->  First = (Variable = List),
            Names = [list(Variable, List)|Later]
        ;   Names = Later
        ),
        with_named_lists(Rest, Written, Plain, Later)
    ;   Names = Plain
    ).

running_body([], Start, Module, Body, [], Names) :-
    start(Start, Module, Body, Names).
running_body([caller(Indicator, File, Line, _, _)|_], _, Module, Body, Layout, Names) :-
    strip_module(user:Indicator, Module, PI),
    '$source_clause'(Module, PI, _, Body, origin(File, at(Line, _, _, _, _, Layout), Names)).

body_goal(Body, Goal) :-
    nonvar(Body),
    (   '$control_parts'(Body, Parts)
    ->  member(Part, Parts),
        body_goal(Part, Goal)
    ;   Goal = Body
    ).

start(query(Query, Names), user, Body, Known) :-
    copy_term_nat(Query-Names, Body-Known).
start(place(File, Line, Column), Module, Body, Names) :-
    '$noted'(directive(_, Module, Body, origin(File, at(Line, Column, _, _), Names))).

% The goals of a body that have a place of their own.
placed_goal(Body, Layout, Goal, Place) :-
    (   compound(Body),
        compound(Layout),
        functor(Layout, at, Size),
        Size > 4
    ->  Body =.. [_|Parts],
        Layout =.. [at, _, _, _, _|Layouts],
        nth1(Index, Parts, Part),
        nth1(Index, Layouts, Inner),
        placed_goal(Part, Inner, Goal, Place)
    ;   callable(Body),
        Goal = Body,
        '$origin_place'(origin([], Layout, []), place(_, Line, Column)),
        Place = Line-Column
    ).

% A variable fits any goal, and names nothing in it.
fitting_goal(Context, Body, Goal, Written) :-
    strip_module(Context:Body, Module, Plain),
    (   subsumes_term(Plain, Goal),
        Written = Plain
    ;   inner_goal(Module, Plain, Inner),
        fitting_goal(Module, Inner, Goal, Written)
    ).

inner_goal(Module, Goal, Inner) :-
    compound(Goal),
    (   Goal = (_ >> Inner)
    ->  true
    ;   '$meta_specification'(Module, Goal, Specification),
        Specification =.. [_|Kinds],
        nth1(Index, Kinds, Kind),
        ( integer(Kind) ; Kind == (^) ),
        arg(Index, Goal, Inner)
    ).

% overlay(@Written, @Term, +Names)//: Name = Variable wherever both have a variable.
overlay(Written, Term, Names) -->
    (   { var(Written),
          var(Term),
          member(Name = Variable, Names),
          Variable == Written
        }
    ->  [Name = Term]
    ;   { var(Written),
          is_list(Term),
          select(list(Variable, List), Names, Others),
          Variable == Written
        }
    ->  overlay(List, Term, Others)
    ;   { compound(Written),
          compound(Term),
          functor(Written, Functor, Arity),
          functor(Term, Functor, Arity)
        }
    ->  { Written =.. [_|Parts],
          Term =.. [_|Arguments]
        },
        foldl(overlay_argument(Names), Parts, Arguments)
    ;   []
    ).

overlay_argument(Names, Written, Term) -->
    overlay(Written, Term, Names).
