% Wording: --test and --compare.

:- module(test_messages, ['$test_message'//1]).

% '$test_message'(+Detail)//
'$test_message'(no_cases) -->
    ['No test case was found.'-[]].
'$test_message'(not_judged) -->
    ['This case could not be judged.'-[]].
'$test_message'(cannot_write(File)) -->
    ['The report ~w cannot be written.'-[File]].
'$test_message'(unknown_system(Name, Names)) -->
    { atomic_list_concat(Names, ', ', Known) },
    ['The table of systems has no ~q. It has ~w.'-[Name, Known], nl],
    ['isopl-testing(7) tells how to add one.'-[]].
'$test_message'(not_installed(Name, Program)) -->
    ['The system ~w is not installed: the program ~w was not found.'-[Name, Program]].
'$test_message'(bad_system_row(Term)) -->
    ['This is no row of the table of systems: '-[], write_term(Term), nl],
    ['A row is system(Name, [Program, Argument, ...]), all atoms, and one argument is ''DRIVER''.'-[]].
'$test_message'(said_while_loading(Name, Lines)) -->
    ['While it loaded the files, ~w said:'-[Name]],
    indented_lines(Lines).
'$test_message'(not_copied(Name, error(Formal, Context))) -->
    (   { Formal == resource_error(piped_text) }
    ->  ['~w gives more than 64 MB. Put so long a text in a file.'-[Name]]
    ;   { Formal = permission_error(open, _, _) }
    ->  ['~w cannot be read.'-[Name]]
    ;   { '$message_lines'(error(Formal, Context), Lines) },
        Lines
    ).
'$test_message'(restarted) -->
    ['Every system starts again from the files, without the effects of the queries so far.'-[]].

indented_lines([]) -->
    [].
indented_lines([Line|Lines]) -->
    [nl, '    ~w'-[Line]],
    indented_lines(Lines).
