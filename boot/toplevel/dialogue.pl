% The answers to one query, in the layout of a quad, and the keys that are pressed between them.
%
%     ?- member(X, [1,2]).
%        X = 1
%     ;  X = 2.

:- module(dialogue,
          [ '$answer_query'/3,
            '$ask_key'/2,
            '$extend_selector'/3,
            '$fresh_line'/0
          ]).

% '$answer_query'(+Goal, +Query, +Names): shows the answers that Goal gives to the variables of Query.
'$answer_query'(Goal, Query, Names) :-
    term_variables(Query, Variables),
    functor(Progress, progress, 2),
    nb_setarg(1, Progress, '   '),
    (   '$is_terminal'(user_input)
    ->  nb_setarg(2, Progress, ask)
    ;   nb_setarg(2, Progress, all)
    ),
    (   call_cleanup(Goal, Ending = last),
        (   var(Ending)
        ->  Turn = more
        ;   Turn = last
        ),
        project(Variables),
        '$answer'(Names, Variables, Answer),
        is_enough(Turn, Answer, Progress)
    ->  true
    ;   arg(1, Progress, Margin),
        '$fresh_line',
        format(user_output, '~afalse.~n', [Margin])
    ),
    flush_output(user_output).

project(Variables) :-
    term_attvars(Variables, Attributed),
    (   Attributed == []
    ->  true
    ;   '$project_attributes'(Variables, Attributed)
    ).

% Shows an answer, and fails if the next is wanted. Progress holds the margin, and whether to ask.
is_enough(Turn, Answer, Progress) :-
    arg(1, Progress, Margin),
    nb_setarg(1, Progress, ';  '),
    (   Turn == more,
        has_query_hooks
    ->  consult_hooks(shown(Answer, Margin, Turn), Progress, Choice)
    ;   arg(2, Progress, ask)
    ->  converse(shown(Answer, Margin, Turn), view(brief, []), Choice)
    ;   '$show_answer'(Answer, view(usual, []), Margin, Turn, _),
        Choice = next
    ),
    (   Turn == last
    ->  true
    ;   Choice == stop
    ->  format(user_output, ';  ... .~n', [])
    ;   Choice == all,
        nb_setarg(2, Progress, all),
        fail
    ).

has_query_hooks :-
    '$member'(Hook, [ user:query_hook(_, _, _, _, _, _),
                      user:query_class_hook(_, _, _, _, _),
                      user:query_input_hook(_, _, _),
                      user:query_map_hook(_, _, _, _),
                      'SU_messages':query_class(_, _, _, _, _),
                      'SU_messages':query_abbreviation(_, _, _)
                    ]),
    '$defined'(Hook),
    !.

% Whether to go on is the question next_solution of ask_query/4. If no hook takes it up, the keys decide.
consult_hooks(Shown, Progress, Choice) :-
    Shown = shown(Answer, Margin, Turn),
    '$show_answer'(Answer, view(usual, []), Margin, Turn, Extent),
    '$answer_bindings'(Answer, Bindings),
    (   '$ask_hooks'(next_solution, solutions(Bindings), bindings_help, Reply)
    ->  (   Reply == yes
        ->  Choice = next
        ;   Choice = stop
        )
    ;   arg(2, Progress, ask)
    ->  await_key(Shown, view(usual, []), Extent, Choice)
    ;   Choice = next
    ).

converse(Shown, View, Choice) :-
    Shown = shown(Answer, Margin, Turn),
    '$show_answer'(Answer, View, Margin, Turn, Extent),
    (   Turn-Extent == last-whole
    ->  Choice = stop
    ;   await_key(Shown, View, Extent, Choice)
    ).

await_key(Shown, View, Extent, Choice) :-
    Shown = shown(_, _, Turn),
    '$ask_key'(toplevel(answer_keys(Turn, Extent)), Key),
    (   Turn == last,
        \+ memberchk(Key, [w, <, ^, ?])
    ->  start_next_query(Key),
        Choice = stop
    ;   answer_key(Key, Action)
    ->  act_on(Action, Shown, View, Extent, Choice)
    ;   '$has_more_keys'                % it is the start of pasted text
    ->  '$unread_key',
        Choice = stop
    ;   print_message(help, toplevel(no_such_key)),
        await_key(Shown, View, Extent, Choice)
    ).

start_next_query(Key) :-
    (   answer_key(Key, choose(_)),
        \+ ( atom_length(Key, 1), char_type(Key, alpha) )
    ->  true
    ;   '$unread_key'
    ).

answer_key(;, choose(next)).
answer_key(' ', choose(next)).
answer_key('\t', choose(next)).
answer_key(n, choose(next)).
answer_key(a, choose(all)).
answer_key('\n', choose(stop)).
answer_key('.', choose(stop)).
answer_key(y, choose(stop)).
answer_key(q, choose(stop)).
answer_key(interrupt, choose(stop)).
answer_key(end_of_file, choose(stop)).
answer_key(w, whole).
answer_key(<, depth).
answer_key(^, select).
answer_key(b, break).
answer_key(h, help).
answer_key(?, help).

act_on(choose(Choice), _, _, _, Choice).
act_on(whole, Shown, view(_, Selector), _, Choice) :-
    converse(Shown, view(whole, Selector), Choice).
act_on(depth, Shown, view(_, Selector), _, Choice) :-
    ask_numbers(depth_prompt, Numbers),
    (   Numbers = [Depth|_]
    ->  true
    ;   Depth = 10
    ),
    current_prolog_flag(toplevel_print_options, Old),
    delete(Old, max_depth(_), Others),
    set_prolog_flag(toplevel_print_options, [max_depth(Depth)|Others]),
    converse(Shown, view(brief, Selector), Choice).
act_on(select, Shown, view(Detail, Old), _, Choice) :-
    ask_numbers(selector_prompt, Numbers),
    (   Numbers == []
    ->  Selector = []
    ;   foldl('$extend_selector', Numbers, Old, Selector)
    ),
    converse(Shown, view(Detail, Selector), Choice).
act_on(break, Shown, View, _, Choice) :-
    break,
    converse(Shown, View, Choice).
act_on(help, Shown, View, Extent, Choice) :-
    print_message(help, toplevel(answer_help)),
    await_key(Shown, View, Extent, Choice).

% '$extend_selector'(+Number, +Old, -New): goes down to an argument, or up for 0.
'$extend_selector'(Number, Old, New) :-
    (   Number > 0
    ->  append(Old, [Number], New)
    ;   append(New, [_], Old)
    ->  true
    ;   New = []
    ).

ask_numbers(Question, Numbers) :-
    '$message_text'(query, toplevel(Question), Prompt),
    query_input(line, Prompt, Line),
    (   is_list(Line),
        atom_codes(Text, Line),
        atomic_list_concat(Words, ' ', Text),
        exclude(==(''), Words, Numerals),
        maplist(natural_number, Numerals, Found)
    ->  Numbers = Found
    ;   Line == end_of_file
    ->  Numbers = []
    ;   ask_numbers(Question, Numbers)
    ).

natural_number(Numeral, Number) :-
    atom_number(Numeral, Number),
    integer(Number),
    Number >= 0.

% '$ask_key'(+Message, -Key): shows a line until a key is pressed. Key is a character in lower case, interrupt,
% end_of_file or other. Where keys cannot be read singly it is the first of a line, and < and ^ leave the rest.
'$ask_key'(Message, Key) :-
    '$message_text'(query, Message, Text),
    (   '$read_key'(Text, Pressed)
    ->  true
    ;   atom_concat(Text, ' ', Question),
        '$await_reply'(Question, first_of_line(Pressed))
    ),
    downcase_atom(Pressed, Key).

first_of_line(Char) :-
    get_char(user_input, Char),
    (   memberchk(Char, ['\n', end_of_file, <, ^])
    ->  true
    ;   skip_line(user_input)
    ).

% '$fresh_line': ends a line that the program left open on standard output.
'$fresh_line' :-
    (   line_position(user_output, 0)
    ->  true
    ;   nl(user_output)
    ).
