% Questions to the user: ask_query/4, with its classes, input methods and map methods.

:- module(queries,
          [ ask_query/4,
            query_class/5,
            query_abbreviation/3,
            query_input/3,
            query_map/4,
            '$ask_hooks'/4,
            '$await_reply'/2,
            '$is_asking'/0
          ]).

:- meta_predicate('$await_reply'(+, 0)).

% '$is_asking': the system is waiting for the reply to a question.
:- dynamic('$is_asking'/0).

% ask_query(+Class, +Query, +Help, -Answer)
ask_query(Class, Query, Help, Answer) :-
    must_be(nonvar, Class),
    lines_of(Query, QueryLines),
    lines_of(Help, HelpLines),
    (   '$try_hook'(user:query_hook(Class, Query, QueryLines, Help, HelpLines, Found))
    ->  true
    ;   step(query_class(Class, Prompt, Input, Map, Failure)),
        '$print_lines'(query, Query, QueryLines),
        ask(class(Prompt, Input, Map, Failure), Query-QueryLines, Help-HelpLines, Found)
    ),
    Answer = Found.

% '$ask_hooks'(+Class, +Query, +Help, -Answer): for a question that the system puts in a way of its own, and has
% shown already. It fails unless the program's hooks answer it, or change how it is asked.
'$ask_hooks'(Class, Query, Help, Answer) :-
    lines_of(Query, QueryLines),
    lines_of(Help, HelpLines),
    (   '$try_hook'(user:query_hook(Class, Query, QueryLines, Help, HelpLines, Found))
    ->  true
    ;   step(query_class(Class, Prompt, Input, Map, Failure)),
        (   \+ query_class(Class, Prompt, Input, Map, Failure)
        ;   query_abbreviation(Class, Usual, Pairs),
            Prompt-Map \== Usual-char(Pairs)
        ;   '$defined'(user:query_input_hook(_, _, _))
        ;   '$defined'(user:query_map_hook(_, _, _, _))
        )
    ->  ask(class(Prompt, Input, Map, Failure), Query-QueryLines, Help-HelpLines, Found)
    ),
    Answer = Found.

lines_of(Message, Lines) :-
    (   Message == []
    ->  Lines = []
    ;   '$message_lines'(Message, Lines)
    ).

ask(Class, Query, Help, Answer) :-
    Class = class(Prompt, Input, Map, Failure),
    step(query_input(Input, Prompt, Raw)),
    step(query_map(Map, Raw, Result, Mapped)),
    (   Result == success
    ->  Answer = Mapped
    ;   Raw == end_of_file
    ->  permission_error(input, past_end_of_stream, user_input)
    ;   (   Result = failure(Complaint)
        ->  print_message(warning, Complaint)
        ;   true
        ),
        repeat_text(help, Failure, Help),
        repeat_text(query, Failure, Query),
        ask(Class, Query, Help, Answer)
    ).

repeat_text(Severity, Failure, Message-Lines) :-
    (   memberchk(Failure, [Severity, help_query])
    ->  '$print_lines'(Severity, Message, Lines)
    ;   true
    ).

% The user's hook is tried first, then the clauses that a program gave to 'SU_messages', then those below.
step(Goal) :-
    Goal =.. [Name, Key|Arguments],
    atom_concat(Name, '_hook', HookName),
    Hook =.. [HookName, Key|Arguments],
    (   (   '$try_hook'(user:Hook)
        ;   '$try_hook'('SU_messages':Goal)
        ;   call(Goal)
        )
    ->  true
    ;   domain_error(Name, Key)
    ).

% query_class(?Class, -Prompt, -InputMethod, -MapMethod, -FailureMode)
query_class(debugger, ' ? ', echoed_line, debugger, none).
query_class(Class, Prompt, line, char(Pairs), Failure) :-
    (   '$try_hook'('SU_messages':query_abbreviation(Class, Prompt, Pairs))
    ->  true
    ;   query_abbreviation(Class, Prompt, Pairs)
    ),
    (   Class == next_solution
    ->  Failure = help
    ;   Failure = help_query
    ).

% query_abbreviation(?Class, -Prompt, -Pairs)
query_abbreviation(yes_or_no, ' (y or n) ', [yes-"yY", no-"nN"]).
query_abbreviation(yes_no_proceed, ' (y, n, p, s, a, or ?) ',
                   [yes-"yY", no-"nN", proceed-"pP", suppress-"sS", abort-"aA"]).
query_abbreviation(next_solution, ' ? ', [yes-";", no-"\n"]).

% query_input(+InputMethod, +Prompt, -RawInput)
query_input(line, Prompt, Line) :-
    '$await_reply'(Prompt, read_line(user_input, Line)).
query_input(echoed_line, Prompt, Line) :-
    step(query_input(line, Prompt, Line)),
    (   '$is_terminal'(user_input)
    ->  true
    ;   Line == end_of_file
    ->  nl(user_error)
    ;   format(user_error, '~s~n', [Line])
    ).
query_input(term(Options), Prompt, Term) :-
    query_input(Read^term(Read, Options), Prompt, Term).
query_input(Final^term(Term, Options), Prompt, Raw) :-
    while_asking(Prompt, read_term(user_input, Term, Options)),
    '$finish_line'(Term),
    Raw = Final.

% '$await_reply'(+Question, :Goal): shows Question, and Goal reads the reply on the same line.
'$await_reply'(Question, Goal) :-
    flush_output(user_output),
    while_asking('', ( write(user_error, Question), flush_output(user_error), Goal )).

% Meanwhile Ctrl-C aborts, rather than put a second question. That must hold from the moment the first one is seen.
while_asking(Prompt, Goal) :-
    setup_call_cleanup(( prompt(Old, Prompt), assertz('$is_asking') ),
                       once(Goal),
                       ( prompt(_, Old), retractall('$is_asking') )).

% query_map(+MapMethod, +RawInput, -Result, -Answer)
query_map(char(Pairs), Line, Result, Answer) :-
    (   first_code(Line, Code),
        member(Name-Abbreviations, Pairs),
        abbreviates(Code, Abbreviations)
    ->  Result = success,
        Answer = Name
    ;   Result = failure
    ).
query_map(=, Input, success, Input).
query_map(debugger, Line, success, Command) :-
    '$tools'(debugger_command(Line, Command)).

% A blank line counts as the character newline.
first_code([], 0'\n).
first_code([Code|Codes], First) :-
    (   Code =< 32
    ->  first_code(Codes, First)
    ;   First = Code
    ).

% The abbreviations are written in double quotes, under whatever flag their file had.
abbreviates(Code, Abbreviations) :-
    char_code(Char, Code),
    (   is_list(Abbreviations)
    ->  ( memberchk(Code, Abbreviations) ; memberchk(Char, Abbreviations) )
    ;   sub_atom(Abbreviations, _, 1, _, Char)
    ).
