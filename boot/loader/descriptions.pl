% Understanding the descriptions of a quad, and the expectations of the Inria format.
%
% A description becomes a list of outcome(Order, Sto, Input, Entries), of which one must match.
%
%     Order    in_order or any_order
%     Sto      true or false
%     Input    what standard input must hold: open(Text) if the outcome awaits more, else closed(Text)
%     Entries  expected(Entry) or unexpected(Entry) for each answer, and `more` if the rest is not checked
%     Entry    entry(Result, Output, Reading)
%     Result   answer(Values, Bindings, Residue), false, throw(Ball), loops or waits
%     Residue  maybe, or the list of residual goals
%     Output   a list of characters and `...`, or any
%     Reading  reading(Consumed, Seen), both in characters since the start; or any

:- module(test_descriptions,
          ['$description_outcomes'/4, '$inria_outcomes'/4, '$is_standard_error'/1, '$named_variable'/3]).

% '$description_outcomes'(+Description, +Bindings, +Names, -Outcomes): Bindings names the variables of the
% description, and Names are those of the query that are compared. Fails if it cannot be understood.
'$description_outcomes'(Description, Bindings, Names, Outcomes) :-
    maplist('$named_variable'(Bindings), Names, Values),
    operands(Description, '|', Alternatives),
    partition(==(other_answer_sequence), Alternatives, Marks, Sequences),
    Sequences \== [],
    (   Marks == []
    ->  Order = in_order
    ;   Order = any_order
    ),
    maplist(outcome(Order, Values), Sequences, Outcomes).

% '$named_variable'(+Bindings, +Name, -Variable): a new variable if Bindings has no such name.
'$named_variable'(Bindings, Name, Variable) :-
    ignore(memberchk(Name = Variable, Bindings)).

% operands(+Term, +Operator, -Operands): fails if one is a variable.
operands(Term, Operator, Operands) :-
    operands(Term, Operator, Operands, []).

operands(Term, Operator, Operands, Rest) :-
    nonvar(Term),
    (   Term =.. [Operator, Left, Right]
    ->  operands(Left, Operator, Operands, Middle),
        operands(Right, Operator, Middle, Rest)
    ;   Operands = [Term|Rest]
    ).

outcome(Order, Values, Sequence, outcome(Order, Sto, Input, Entries)) :-
    operands(Sequence, ;, Answers),
    maplist(answer_items, Answers, ItemLists),
    (   member(Items, ItemLists),
        memberchk(sto, Items)
    ->  Sto = true
    ;   Sto = false
    ),
    (   ItemLists == [[sto]]
    ->  Entries = [more],
        Given = []
    ;   foldl(entry(Values), ItemLists, Listed, []-[], Consumed-Given),
        ends_properly(Listed),
        with_final_reading(Given, Consumed, Listed, Entries)
    ),
    atom_chars(Text, Given),
    (   member(Items1, ItemLists),
        memberchk(waits, Items1)
    ->  Input = open(Text)
    ;   Input = closed(Text)
    ).

answer_items(Answer, Items) :-
    operands(Answer, ',', Items).

% Nothing can follow the end of the answers.
ends_properly([]).
ends_properly([Entry|Entries]) :-
    (   Entry == more
    ->  maplist(==(more), Entries)
    ;   Entry = expected(entry(Result, _, _)),
        Result \= answer(_, _, _)
    ->  Entries == []
    ;   ends_properly(Entries)
    ).

% Other systems tell how much they have consumed only after the last answer.
with_final_reading(Given, Consumed, Listed, Entries) :-
    (   Given \== [],
        last(Listed, expected(entry(answer(_, _, _), _, _)))
    ->  length(Consumed, Count),
        append(Listed, [expected(entry(false, any, reading(Count, Count)))], Entries)
    ;   Entries = Listed
    ).

% The state is Consumed-Given: the characters consumed by the answers so far, and all those that they name.
entry(Values, Items, Entry, State0, State) :-
    exclude(==(sto), Items, Rest),
    (   Rest = [Item],
        memberchk(Item, [..., ad_infinitum])
    ->  Entry = more,
        State = State0
    ;   partition(==(unexpected), Rest, Marks, Claims),
        Claims \== [],
        partition(has_name(outputs), Claims, Outputs, Claims1),
        partition(has_name(inputs), Claims1, Inputs, Claims2),
        partition(has_name(peeks), Claims2, Peeks, Claims3),
        result(Claims3, Values, Result),
        output(Outputs, Output),
        reading(Inputs, Peeks, Reading, State0, State),
        (   Marks == []
        ->  Entry = expected(entry(Result, Output, Reading))
        ;   Entry = unexpected(entry(Result, Output, Reading))
        )
    ).

has_name(Name, Item) :-
    functor(Item, Name, 1).

result([Item], _, Result) :-
    final_result(Item, Result),
    !.
result(Items, Values, answer(Values, Bindings, Residue)) :-
    exclude(==(true), Items, Items1),
    partition(is_binding, Items1, Bindings, Others),
    maplist(binds_known_variable(Values, Bindings), Bindings),
    (   Others == [maybe]
    ->  Residue = maybe
    ;   maplist(is_residual_goal, Others),
        Residue = Others
    ).

final_result(false, false).
final_result(loops, loops).
final_result(waits, waits).
final_result(throw(Ball), throw(Pattern)) :-
    ball_pattern(Ball, Pattern).
final_result(error(Formal, Context), throw(Pattern)) :-
    ball_pattern(error(Formal, Context), Pattern).
final_result(Formal, throw(error(Formal, ...))) :-
    '$is_standard_error'(Formal).

% The second argument of error/2 is implementation defined, so a variable there stands for anything.
ball_pattern(Ball, Pattern) :-
    (   nonvar(Ball),
        Ball = error(Formal, Context),
        var(Context)
    ->  Pattern = error(Formal, ...)
    ;   Pattern = Ball
    ).

% '$is_standard_error'(@Formal): Formal has one of the forms of 7.12.2.
'$is_standard_error'(Formal) :-
    callable(Formal),
    functor(Formal, Name, Arity),
    memberchk(Name/Arity,
              [ instantiation_error/0, uninstantiation_error/1, type_error/2, domain_error/2,
                existence_error/2, permission_error/3, representation_error/1, evaluation_error/1,
                resource_error/1, syntax_error/1, system_error/0
              ]).

is_binding(Variable = _) :-
    var(Variable).

% A variable that is not the query's can only name a part of another binding, as in a cyclic answer.
binds_known_variable(Values, Bindings, Variable = _) :-
    findall(Position, (nth1(Position, Bindings, Left = _), Left \== Variable), Positions),
    maplist(right_side(Bindings), Positions, Terms),
    term_variables(Values-Terms, Known),
    member(Other, Known),
    Other == Variable,
    !.

right_side(Bindings, Position, Term) :-
    nth1(Position, Bindings, _ = Term).

is_residual_goal(dif(_, _)).
is_residual_goal(freeze(_, _)).
is_residual_goal(when(_, _)).
is_residual_goal(put_attr(_, _, _)).
is_residual_goal(_:_).
is_residual_goal(Goal) :-
    '$is_constraint_goal'(Goal).

output([], any) :-
    !.
output(Items, Pattern) :-
    items_text(Items, Pattern).

reading([], [], any, State, State) :-
    !.
reading(Inputs, Peeks, reading(ConsumedCount, SeenCount), Consumed0-Given0, Consumed-Given) :-
    items_text(Inputs, Taken),
    items_text(Peeks, Left),
    append(Consumed0, Taken, Consumed),
    append(Consumed, Left, Seen),
    \+ memberchk(..., Seen),
    (   prefix(Given0, Seen)
    ->  Given = Seen
    ;   prefix(Seen, Given0),
        Given = Given0
    ),
    length(Consumed, ConsumedCount),
    length(Seen, SeenCount).

items_text(Items, Characters) :-
    foldl(item_text, Items, Characters, []).

item_text(Item, Characters, Rest) :-
    arg(1, Item, Text),
    ground(Text),
    text(Text, Characters, Rest).

% A text is an atom, a string, or a list of characters or codes. Commas join texts, and `...` is any text.
text([]) -->
    !.
text(...) -->
    !,
    [...].
text((First, Second)) -->
    !,
    text(First),
    text(Second).
text([Element|Elements]) -->
    !,
    character(Element),
    text(Elements).
text(Text) -->
    { once(( atom(Text) ; string(Text) )),
      '$text_atom'(Text, Atom),
      atom_chars(Atom, Characters)
    },
    text(Characters).

character(Element) -->
    (   { integer(Element) }
    ->  { catch(char_code(Character, Element), error(_, _), fail) },
        [Character]
    ;   { Element == ...
        ; atom(Element),
          atom_length(Element, 1)
        }
    ->  [Element]
    ).

% '$inria_outcomes'(+Expected, +Bindings, +Names, -Outcomes): as '$description_outcomes'/4.
'$inria_outcomes'(Expected, Bindings, Names, [outcome(in_order, false, closed(''), Entries)]) :-
    nonvar(Expected),
    maplist('$named_variable'(Bindings), Names, Values),
    inria_results(Expected, Values, Results),
    maplist(plain_entry, Results, Entries).

plain_entry(Result, expected(entry(Result, any, any))).

inria_results(success, Values, [answer(Values, [], [])]) :-
    !.
inria_results(failure, _, [false]) :-
    !.
inria_results([Answer|Answers], Values, Results) :-
    !,
    is_list(Answers),
    maplist(inria_answer(Values), [Answer|Answers], Results).
inria_results(Formal, _, [throw(error(Pattern, ...))]) :-
    copy_term(Formal, Pattern),
    term_variables(Pattern, Variables),
    maplist(=(...), Variables).

inria_answer(Values, Substitutions, answer(Values, Bindings, [])) :-
    is_list(Substitutions),
    maplist(inria_binding, Substitutions, Bindings).

inria_binding(Substitution, Variable = Term) :-
    nonvar(Substitution),
    Substitution = '<--'(Variable, Term).
