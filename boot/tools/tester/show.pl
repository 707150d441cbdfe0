% Writing a trace (traces.pl) in the notation of quads.

:- module(test_show, ['$trace_text'/5, '$step_text'/4]).

% The most characters that one step may take up.
longest_step(600).

% '$trace_text'(+Trace, +Names, +Given, +Detail, -Text): Given is the text of standard input. Detail is
% `context` if the second argument of error/2 is to be shown, else `formal`.
'$trace_text'(Trace, Names, Given, Detail, Text) :-
    (   append(Answers, [step(false, '', _)], Trace),
        Answers \== []
    ->  Steps = Answers,
        Ending = []
    ;   last(Trace, step(Result, _, _)),
        Result \= answer(_, _, _)
    ->  Steps = Trace,
        Ending = []
    ;   Steps = Trace,
        Ending = [...]
    ),
    foldl(step_with_input(Names, Given, Detail), Steps, Texts, 0, _),
    append(Texts, Ending, Parts),
    atomic_list_concat(Parts, ' ; ', Text0),
    (   last(Trace, step(_, _, left(Left))),
        sub_atom(Given, _, Left, 0, Rest)
    ->  format(atom(Text), '~w  % leaving ~q unread', [Text0, Rest])
    ;   Text = Text0
    ).

step_with_input(Names, Given, Detail, Step, Text, Before, Consumed) :-
    '$step_text'(Step, Names, Detail, StepText),
    (   Step = step(_, _, input(Consumed, Seen)),
        Taken is Consumed - Before,
        Peeked is max(0, Seen - Consumed),
        sub_atom(Given, Before, Taken, _, Inputs),
        sub_atom(Given, Consumed, Peeked, _, Peeks)
    ->  convlist(text_item, [inputs-Inputs, peeks-Peeks], Items),
        append(Items, [StepText], Parts),
        atomic_list_concat(Parts, ', ', Text)
    ;   Consumed = Before,
        Text = StepText
    ).

% '$step_text'(+Step, +Names, +Detail, -Text)
'$step_text'(step(Result, Output, _), Names, Detail, Text) :-
    result_text(Result, Names, Detail, Whole),
    shortened(Whole, ResultText),
    (   text_item(outputs-Output, Item)
    ->  atomic_list_concat([Item, ResultText], ', ', Text)
    ;   Text = ResultText
    ).

text_item(Name-Whole, Item) :-
    Whole \== '',
    shortened(Whole, Text),
    atom_chars(Text, Characters),
    maplist(in_double_quotes, Characters, Spellings),
    atomic_list_concat(Spellings, Spelled),
    format(atom(Item), '~w("~w")', [Name, Spelled]).

in_double_quotes(Character, Spelling) :-
    char_code(Character, Code),
    (   memberchk(Character-Escape, ['"'-'\\"', (\)-'\\\\', '\n'-'\\n', '\t'-'\\t'])
    ->  Spelling = Escape
    ;   ( Code < 32 ; Code >= 127, Code < 160 )
    ->  format(atom(Spelling), '\\x~16r\\', [Code])
    ;   Spelling = Character
    ).

shortened(Whole, Text) :-
    longest_step(Longest),
    (   sub_atom(Whole, 0, Longest, After, Start),
        After > 0
    ->  atom_concat(Start, ..., Text)
    ;   Text = Whole
    ).

result_text(answer(Values, Qualified, _), Names, _, Text) :-
    !,
    maplist('$without_constraint_prefix', Qualified, Goals),
    name_variables(Names, Values, Bindings, [], Named),
    variable_names(Values-Goals, Named, VariableNames),
    maplist(binding_text(VariableNames), Bindings, BindingTexts),
    maplist(term_text(999, VariableNames), Goals, GoalTexts),
    append(BindingTexts, GoalTexts, Items),
    (   Items == []
    ->  Text = true
    ;   atomic_list_concat(Items, ', ', Text)
    ).
result_text(throw(Ball), _, Detail, Text) :-
    !,
    ball_item(Ball, Detail, Item),
    variable_names(Item, [], VariableNames),
    term_text(999, VariableNames, Item, Text).
result_text(unreadable(Ball), Names, _, Text) :-
    !,
    result_text(throw(Ball), Names, formal, Error),
    atom_concat('the query cannot be read: ', Error, Text).
result_text(not_started(Result), Names, Detail, Text) :-
    !,
    result_text(Result, Names, Detail, Cause),
    atom_concat('while the program was loading, ', Cause, Text).
result_text(not_loaded(Names), _, _, Text) :-
    !,
    atom_concat('could not load ', Names, Text).
result_text(ended(Status, Errors), _, _, Text) :-
    !,
    status_text(Status, Cause),
    (   text_item(says-Errors, Item)
    ->  atomic_list_concat([Cause, Item], ', ', Text)
    ;   Text = Cause
    ).
result_text(loops, _, _, 'no answer within the time limit') :-
    !.
result_text(Result, _, _, Text) :-
    format(atom(Text), '~q', [Result]).

status_text(exit(Code), Text) :-
    format(atom(Text), 'it halted with status ~d', [Code]).
status_text(signal(Description), Text) :-
    format(atom(Text), 'it crashed (~w)', [Description]).

ball_item(Ball, Detail, Item) :-
    (   \+ subsumes_term(error(_, _), Ball)
    ->  Item = throw(Ball)
    ;   Detail == context
    ->  Item = Ball
    ;   Ball = error(Formal, _),
        (   '$is_standard_error'(Formal)
        ->  Item = Formal
        ;   Item = error(Formal, _)
        )
    ).

% A variable of the query that is still free lends its name to its value, and needs no binding.
name_variables([], [], [], Named, Named).
name_variables([Name|Names], [Value|Values], Bindings, Named0, Named) :-
    (   var(Value),
        \+ has_name(Named0, Value)
    ->  Bindings = Rest,
        Named1 = [Name = Value|Named0]
    ;   Bindings = [Name = Value|Rest],
        Named1 = Named0
    ),
    name_variables(Names, Values, Rest, Named1, Named).

has_name(Named, Variable) :-
    member(_ = Other, Named),
    Other == Variable.

% The other variables are called _A, _B and so on.
variable_names(Term, Named, VariableNames) :-
    term_variables(Term, Variables),
    exclude(has_name(Named), Variables, Unnamed),
    foldl(invent_name(Named), Unnamed, Invented, 0, _),
    append(Named, Invented, VariableNames).

invent_name(Named, Variable, Name = Variable, Number, Next) :-
    format(atom(Candidate), '_~p', ['$VAR'(Number)]),
    Following is Number + 1,
    (   memberchk(Candidate = _, Named)
    ->  invent_name(Named, Variable, Name = Variable, Following, Next)
    ;   Name = Candidate,
        Next = Following
    ).

binding_text(VariableNames, Name = Value, Text) :-
    term_text(699, VariableNames, Value, ValueText),
    atomic_list_concat([Name, ValueText], ' = ', Text).

% A term of another system is written as that system wrote it, by standing in as the name of a variable.
term_text(Priority, VariableNames, Term, Text) :-
    (   acyclic_term(Term)
    ->  Finite = Term
    ;   '$factor_cycles'(Term, Template, Substitutions),
        Finite = @(Template, Substitutions)
    ),
    without_foreign_terms(200, Finite, Shown, Foreign, []),
    append(VariableNames, Foreign, Named),
    variable_names(Shown, Named, AllNames),
    with_output_to(atom(Text),
                   write_term(Shown, [quoted(true), priority(Priority), variable_names(AllNames)])).

without_foreign_terms(Depth, Term, Shown, Foreign, Rest) :-
    (   \+ compound(Term)
    ->  Shown = Term,
        Foreign = Rest
    ;   Term = '$foreign'(Text)
    ->  Foreign = [Text = Shown|Rest]
    ;   Depth =:= 0
    ->  Shown = ...,
        Foreign = Rest
    ;   Term =.. [Name|Arguments],
        Below is Depth - 1,
        foldl(without_foreign_terms(Below), Arguments, ShownArguments, Foreign, Rest),
        Shown =.. [Name|ShownArguments]
    ).
