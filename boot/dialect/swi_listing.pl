% portray_clause/1,2,3 and listing/0,1 in the layout of SWI-Prolog.
%
% One goal stands on a line. The goals in an argument such as those of forall/2 are laid out like a body, and a goal
% that is too long for its line gets a line for each argument. A Column is the one at which a part starts.

:- module(swi_listing, [listing/0, listing/1, listing/2, portray_clause/1, portray_clause/2, portray_clause/3]).

:- meta_predicate(listing(:)).
:- meta_predicate(listing(:, +)).

% listing
listing :-
    current_prolog_flag(typein_module, Module),
    listing(Module:_).

% listing(:Spec)
listing(Spec) :-
    listing(Spec, []).

% listing(:Spec, +Options)
listing(Spec, Options) :-
    option(variable_names(Naming), Options, source),
    '$must_be_one_of'([source, generated], Naming),
    '$listed_procedures'(Spec, _, Pattern, Procedures),
    (   Procedures == [],
        strip_module(Spec, _, Plain),
        ground(Plain),
        Plain \== []
    ->  existence_error(procedure, Plain)
    ;   forall('$member'(Module:PI, Procedures), list_procedure(Module, PI, Pattern, Naming))
    ).

list_procedure(Module, PI, Pattern, Naming) :-
    '$list_declarations'(Module, PI, Module, [dynamic, multifile, public, volatile], _),
    current_output(Stream),
    forall('$listed_clause'(Module, PI, Pattern, Module, Clause, Names),
           (   Naming == source
           ->  portray_clause(Stream, Clause, [variable_names(Names)])
           ;   portray_clause(Stream, Clause)
           )),
    nl.

% portray_clause(@Clause)
portray_clause(Clause) :-
    current_output(Stream),
    portray_clause(Stream, Clause, []).

% portray_clause(+Stream, @Clause)
portray_clause(Stream, Clause) :-
    portray_clause(Stream, Clause, []).

% portray_clause(+Stream, @Clause, +Options)
portray_clause(Stream, Clause, Options) :-
    must_be(list, Options),
    (   memberchk(variable_names(Given), Options)
    ->  must_be(list, Given)
    ;   Given = []
    ),
    copy_term_nat(Clause-Given, Copy-Names),
    finite(Copy, Finite),
    name_variables(Finite, Names),
    append([portray(true), quoted(true), numbervars(true), spacing(next_argument)|Options], [variable_names([])], All),
    sentence(Finite, out(Stream, All)).

% ---- Variables

finite(Term, Finite) :-
    '$factor_cycles'(Term, Template, Substitutions),
    (   Substitutions == []
    ->  Finite = Term
    ;   Finite = @(Template, Substitutions),
        foldl(name_substitution, Substitutions, -1, _)
    ).

name_substitution('$VAR'(Number) = _, Number, Next) :-
    Next is Number - 1.

% Binds each variable to '$VAR'(Name): the name that it is given, or _ if it occurs once, or else a letter.
name_variables(Term, Names) :-
    maplist(give_name, Names),
    term_singletons(Term, Singletons),
    maplist(=('$VAR'('_')), Singletons),
    term_variables(Term, Variables),
    foldl(give_letter(Names), Variables, 0, _).

give_name(Name = Variable) :-
    ignore(Variable = '$VAR'(Name)).

give_letter(Names, Variable, Number, Next) :-
    format(atom(Name), '~w', ['$VAR'(Number)]),
    Later is Number + 1,
    (   memberchk(Name = _, Names)
    ->  give_letter(Names, Variable, Later, Next)
    ;   Variable = '$VAR'(Name),
        Next = Later
    ).

% ---- Clauses

sentence((Head :- Body), Out) :-
    Body == true,
    !,
    last_term(Head, Out).
sentence(Rule, Out) :-
    Rule =.. [Neck, Head, Body],
    memberchk(Neck, [:-, -->, =>]),
    !,
    term(Head, 1199, Out),
    text(' ~a', [Neck], Out),
    new_line(4, Out),
    last_body(Body, 4, Out).
sentence((:- module(Name, Exports)), Out) :-
    !,
    text(':- ', [], Out),
    arguments(module, [broken-Name, broken-Exports], 3, Out),
    text('.~n', [], Out).
sentence(Directive, Out) :-
    Directive =.. [Neck, Body],
    memberchk(Neck, [:-, ?-]),
    !,
    text('~a ', [Neck], Out),
    last_body(Body, 3, Out).
sentence(Term, Out) :-
    (   ( is_control(Term) ; Term = {_} ; Term = (\+ _) ; has_control_argument(Term, _) )
    ->  last_body(Term, 0, Out)
    ;   last_term(Term, Out)
    ).

last_term(Term, out(Stream, Options)) :-
    write_term(Stream, Term, [fullstop(true), nl(true)|Options]).

% A space keeps the full stop from becoming part of a symbol.
last_body(Body, Column, out(Stream, Options)) :-
    with_output_to(atom(Text), ( current_output(Sink), body(Body, 1000, Column, out(Sink, Options)) )),
    (   sub_atom(Text, _, 1, 0, Last),
        char_type(Last, prolog_symbol)
    ->  format(Stream, '~a .~n', [Text])
    ;   format(Stream, '~a.~n', [Text])
    ).

% ---- Bodies

is_control((_, _)).
is_control(Body) :-
    branches(Body, _, _, _, _).

% branches(+Body, -Priority, -Left, -Operator, -Right)
branches((Left ; Right), 1100, Left, ';   ', Right).
branches((Left -> Right), 1050, Left, '->  ', Right).
branches((Left *-> Right), 1050, Left, '*-> ', Right).

% body(+Body, +Priority, +Column, +Out): Priority is the highest that needs no brackets.
body((First, Second), Priority, Column, Out) :-
    !,
    (   Priority >= 1000
    ->  conjunction(First, Second, Column, Out)
    ;   block('( ', (First, Second), 1000, ')', Column, Out)
    ).
body(Body, Priority, Column, Out) :-
    branches(Body, Own, Left, Operator, Right),
    !,
    (   Priority >= Own
    ->  Lower is Own - 1,
        body(Left, Lower, Column, Out),
        Margin is Column - 4,
        new_line(Margin, Out),
        text('~a', [Operator], Out),
        (   is_left_of_semicolon(Priority)
        ->  body(Right, Lower, Column, Out)
        ;   body(Right, Own, Column, Out)
        )
    ;   block('(   ', Body, 1200, ')', Column, Out)
    ).
body(\+ Goal, _, Column, Out) :-
    !,
    text('\\+ ', [], Out),
    Inner is Column + 3,
    body(Goal, 900, Inner, Out).
body({Goal}, _, Column, Out) :-
    !,
    block('{ ', Goal, 1000, '}', Column, Out).
body(Module:Goal, _, Column, Out) :-
    is_control(Goal),
    !,
    term(Module, 0, Out),
    text(:, [], Out),
    new_line(Column, Out),
    block('(   ', Goal, 1000, ')', Column, Out).
body(Goal, _, Column, Out) :-
    has_control_argument(Goal, Pairs),
    !,
    functor(Goal, Name, _),
    arguments(Name, Pairs, Column, Out).
body(Goal, Priority, Column, Out) :-
    Highest is min(Priority, 999),
    fitted(Goal, Highest, Column, Out).

is_left_of_semicolon(1099).

conjunction(First, Second, Column, Out) :-
    (   First = (Goal, Next)
    ->  Rest = (Next, Second)
    ;   Goal-Rest = First-Second
    ),
    body(Goal, 999, Column, Out),
    text(',', [], Out),
    new_line(Column, Out),
    body(Rest, 1000, Column, Out).

block(Open, Body, Priority, Close, Column, Out) :-
    text('~a', [Open], Out),
    atom_length(Open, Width),
    Inner is Column + Width,
    body(Body, Priority, Inner, Out),
    new_line(Column, Out),
    text('~a', [Close], Out).

% Pairs has goal-Argument or data-Argument for each.
has_control_argument(Goal, Pairs) :-
    Goal =.. [_|Arguments],
    \+ \+ ( '$member'(Control, Arguments), is_control(Control) ),
    \+ is_operation(Goal),
    predicate_property(user:Goal, meta_predicate(Head)),
    Head =.. [_|Specifiers],
    maplist(kind_of_argument, Specifiers, Arguments, Pairs),
    '$member'(goal-Argument, Pairs),
    is_control(Argument).

kind_of_argument(Specifier, Argument, Kind-Argument) :-
    (   integer(Specifier)
    ->  Kind = goal
    ;   Kind = data
    ).

% ---- Terms

% fitted(+Term, +Priority, +Column, +Out): on one line if it fits there, or if it cannot be broken.
fitted(Term, Priority, Column, Out) :-
    (   compound(Term),
        Column > 0,
        \+ fits(Term, Column)
    ->  broken(Term, Priority, Column, Out)
    ;   term(Term, Priority, Out)
    ).

% SWI-Prolog measures a term without its quotes and spaces, and with $VAR(A) for a variable.
fits(Term, Column) :-
    format(atom(Text), '~W', [Term, []]),
    atom_length(Text, Length),
    Column + Length =< 78.

broken([First|Rest], _, Column, Out) :-
    !,
    text('[ ', [], Out),
    items(First, Rest, Column, Out),
    new_line(Column, Out),
    text(']', [], Out).
broken({Term}, _, Column, Out) :-
    !,
    text('{ ', [], Out),
    Inner is Column + 2,
    fitted(Term, 999, Inner, Out),
    new_line(Column, Out),
    text('}', [], Out).
broken(Term, Priority, Column, Out) :-
    (   compound(Term),
        Term \= '$VAR'(_),
        \+ is_operation(Term)
    ->  Term =.. [Name|Arguments],
        findall(data-Argument, '$member'(Argument, Arguments), Pairs),
        arguments(Name, Pairs, Column, Out)
    ;   term(Term, Priority, Out)
    ).

is_operation(Term) :-
    functor(Term, Name, Arity),
    current_op(_, Specifier, Name),
    atom_length(Specifier, Letters),
    Letters =:= Arity + 1,
    !.

items(Item, Rest, Column, Out) :-
    Inner is Column + 2,
    fitted(Item, 999, Inner, Out),
    (   Rest == []
    ->  true
    ;   Rest = [Next|Others]
    ->  text(',', [], Out),
        new_line(Inner, Out),
        items(Next, Others, Column, Out)
    ;   new_line(Column, Out),
        text('| ', [], Out),
        fitted(Rest, 999, Inner, Out)
    ).

% arguments(+Name, +Pairs, +Column, +Out): a compound term with a line for each Kind-Argument.
arguments(Name, [First|Rest], Column, Out) :-
    format(atom(Start), '~q(', [Name]),
    text('~a', [Start], Out),
    atom_length(Start, Width),
    Inner is Column + Width,
    argument(First, Inner, Out),
    forall('$member'(Next, Rest), ( text(',', [], Out), new_line(Inner, Out), argument(Next, Inner, Out) )),
    text(')', [], Out).

argument(goal-Goal, Column, Out) :-
    body(Goal, 999, Column, Out).
argument(data-Term, Column, Out) :-
    fitted(Term, 999, Column, Out).
argument(broken-Term, Column, Out) :-
    broken(Term, 999, Column, Out).

term(Term, Priority, out(Stream, Options)) :-
    write_term(Stream, Term, [priority(Priority)|Options]).

text(Format, Arguments, out(Stream, _)) :-
    format(Stream, Format, Arguments).

new_line(Column, Out) :-
    text('~n~*c', [Column, 32], Out).
