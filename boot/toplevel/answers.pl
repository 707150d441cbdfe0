% One answer as Prolog text: bindings, aliases, cycles and pending goals.

:- module(answers,
          [ '$answer'/3,
            '$answer_bindings'/2,
            '$show_answer'/5
          ]).

% '$answer'(+Names, +Variables, -Answer): what the query's variables stand for now, as finite terms.
'$answer'(Names, Variables, answer(Items, AllNames)) :-
    (   term_attvars(Variables, [])
    ->  Bindings = Names,
        Goals = []
    ;   copy_term(Names-Variables, Bindings-_, Qualified),
        maplist('$plain_residual_goal', Qualified, Goals)
    ),
    partition(is_hidden, Bindings, Hidden, Visible),
    (   acyclic_term(Visible-Goals)
    ->  Finite-Pending = Visible-Goals,
        Cycles = []
    ;   '$factor_cycles'(Visible-Goals, Finite-Pending, Cycles)
    ),
    append(Finite, Hidden, Given),
    '$name_variables'(Finite-Cycles-Pending, Given, AllNames),
    items(Finite, Cycles, Pending, AllNames, Items, []).

is_hidden(Name = _) :-
    sub_atom(Name, 0, 1, _, '_').

items([Name = Value|Bindings], Cycles, Pending, Names) -->
    (   { nonvar(Value) }
    ->  [binding(Name, Value)],
        { Left = Cycles }
    ;   { name_of(Value, Names, First),
          First \== Name
        }
    ->  [alias(First, Name)],
        { Left = Cycles }
    ;   { select(Variable = Term, Cycles, Left),
          Variable == Value
        }
    ->  [binding(Name, Term)]
    ;   { Left = Cycles }
    ),
    items(Bindings, Left, Pending, Names).
items([], Cycles, Pending, Names) -->
    foldl(cycle_item(Names), Cycles),
    foldl(goal_item, Pending).

cycle_item(Names, Variable = Term) -->
    { name_of(Variable, Names, Name) },
    [binding(Name, Term)].

goal_item(Goal) -->
    [goal(Goal)].

name_of(Variable, Names, Name) :-
    member(Name = Named, Names),
    Named == Variable,
    !.

% '$answer_bindings'(+Answer, -Bindings): binding(Codes, Value) for each variable that has a value.
'$answer_bindings'(answer(Items, _), Bindings) :-
    convlist(coded_binding, Items, Bindings).

coded_binding(binding(Name, Value), binding(Codes, Value)) :-
    atom_codes(Name, Codes).

% '$show_answer'(+Answer, +View, +Margin, +Turn, -Extent): writes it, with a full stop if Turn is last.
% View is view(Detail, Selector), where Detail is brief, usual or whole. Extent is whole or shortened.
'$show_answer'(answer(All, Names), view(Detail, Selector), Margin, Turn, Extent) :-
    maplist(selected(Selector), All, Items),
    names_by_item(Items, Names, NameLists),
    maplist(item_text(Detail), NameLists, Items, Texts, Extents),
    (   ( Selector \== [] ; memberchk(shortened, Extents) )
    ->  Extent = shortened
    ;   Extent = whole
    ),
    join(Texts, Text),
    ending(Turn, Text, Ending),
    '$fresh_line',
    format(user_output, '~a~a~a', [Margin, Text, Ending]),
    show_spellings(Items),
    nl(user_output),
    flush_output(user_output).

% Giving all the names to each of many pending goals would take quadratic time.
names_by_item(Items, Names, NameLists) :-
    maplist(term_variables, Items, VariableLists),
    copy_term(VariableLists-Names, MarkLists-Copies),
    maplist(call, Copies),
    maplist(maplist(naming), MarkLists, VariableLists, NameLists).

naming(Name, Variable, Name = Variable).

selected(Selector, Item, Selected) :-
    (   Item = binding(Name, Value),
        Selector \== [],
        foldl(argument, Selector, Value, Part)
    ->  atomic_list_concat([Name|Selector], ^, Label),
        Selected = binding(Label, Part)
    ;   Selected = Item
    ).

argument(Number, Term, Argument) :-
    compound(Term),
    arg(Number, Term, Argument).

join([], true) :-
    !.
join(Texts, Text) :-
    atomic_list_concat(Texts, ', ', Line),
    atom_length(Line, Length),
    (   Length =< 72
    ->  Text = Line
    ;   atomic_list_concat(Texts, ',\n   ', Text)
    ).

% A full stop straight after a graphic character would become part of its token.
ending(more, _, '').
ending(last, Text, Ending) :-
    sub_atom(Text, _, 1, 0, Last),
    (   sub_atom('#$&*+-./:<=>?@^~\\', _, 1, _, Last)
    ->  Ending = ' .'
    ;   Ending = '.'
    ).

item_text(Detail, Names, Item, Text, Extent) :-
    (   Item = alias(First, Second)
    ->  atomic_list_concat([First, ' = ', Second], Text),
        Extent = whole
    ;   Item = binding(Name, Value)
    ->  term_text(Value, Detail, [priority(699), variable_names(Names)], Written, Extent),
        atomic_list_concat([Name, ' = ', Written], Text)
    ;   Item = goal(Goal),
        term_text(Goal, Detail, [priority(999), variable_names(Names)], Text, Extent)
    ).

% As long as the flag has its first value, only a huge term at a terminal is cut to the flag's depth, and
% '$VAR' terms are left as they are, so that the text reads back. Any other value is obeyed to the letter.
term_text(Term, Detail, Naming, Text, Extent) :-
    current_prolog_flag(toplevel_print_options, Flag),
    (   Flag == [quoted(true), numbervars(true), portrayed(true), max_depth(10)]
    ->  Style = [quoted(true), portrayed(true)],
        (   Detail == brief
        ->  brief_text(Term, Style, Naming, Text, Extent)
        ;   written(Term, Style, Naming, Text),
            Extent = whole
        )
    ;   Extent = whole,
        (   Detail == whole
        ->  delete(Flag, max_depth(_), Style)
        ;   Style = Flag
        ),
        written(Term, Style, Naming, Text)
    ).

brief_text(Term, Style, Naming, Text, Extent) :-
    (   fits(Term, 1000, _)
    ->  written(Term, Style, Naming, Long),
        SoFar = whole
    ;   written(Term, [max_depth(10)|Style], Naming, Long),
        SoFar = shortened
    ),
    (   sub_atom(Long, 0, 4000, _, _)
    ->  sub_atom(Long, 0, 200, _, Start),
        sub_atom(Long, _, 20, 0, End),
        atomic_list_concat([Start, ' ... ', End], Text),
        Extent = shortened
    ;   Text = Long,
        Extent = SoFar
    ).

fits(Term, Room, Left) :-
    Room > 0,
    Less is Room - 1,
    (   compound(Term)
    ->  Term =.. [_|Arguments],
        foldl(fits, Arguments, Less, Left)
    ;   Left = Less
    ).

written(Term, Style, Naming, Text) :-
    append(Style, Naming, Options),
    with_output_to(atom(Text), write_term(Term, Options)).

% ---- Code lists

show_spellings(Items) :-
    findall(Name-Text, ( member(binding(Name, Value), Items), '$spelled_text'(Value, Text) ), Spellings),
    (   Spellings == []
    ->  true
    ;   '$message_text'(query, toplevel(spellings(Spellings)), Hint),
        format(user_output, '  % ~a', [Hint])
    ).
