% The table of other Prolog systems, and how to start the driver on one of them.

:- module(test_systems,
          [ '$find_systems'/3, '$write_driver'/1, '$write_request'/3, '$request_file'/2, '$exec_system'/2,
            '$write_text_file'/2
          ]).

% system(?Name, ?Command): Command loads the file that stands for 'DRIVER' and calls isopl_driver/0.
system(swipl,
       [swipl, '-q', '-f', none, '--no-packs', '-g', 'prompt(_, \'\'), isopl_driver', '-t', halt, 'DRIVER']).
system('swipl-iso',
       [ swipl, '--traditional', '-q', '-f', none, '--no-packs',
         '-g', 'set_prolog_flag(iso, true), prompt(_, \'\'), isopl_driver', '-t', halt, 'DRIVER'
       ]).
system(gprolog, [gprolog, '--consult-file', 'DRIVER', '--entry-goal', isopl_driver, '--entry-goal', halt]).

% '$find_systems'(+Text, +Options, -Systems): a system(Name, Command) for each name between the commas of Text,
% with the full path of its program. Fails with a message if one is unknown or not installed.
'$find_systems'(Text, Options, Systems) :-
    atomic_list_concat(Parts, ',', Text),
    list_to_set(Parts, Names),
    table_files(Options, Files),
    maplist(read_table, Files, Tables),
    findall(system(Name, Command), system(Name, Command), Known),
    append([[system(isopl, here)]|Tables], Own),
    append(Own, Known, Table),
    maplist(find_system(Table), Names, Systems).

table_files(Options, Files) :-
    findall(File, member(systems(File), Options), Named),
    (   '$configuration_file'('systems.pl', Usual),
        exists_file(Usual)
    ->  append(Named, [Usual], Files)
    ;   Files = Named
    ).

read_table(File, Rows) :-
    catch(setup_call_cleanup(open(File, read, Stream), read_rows(Stream, File, Rows), close(Stream)),
          error(Formal, Context),
          complain(error(Formal, Context))).

read_rows(Stream, File, Rows) :-
    read(Stream, Term),
    (   Term == end_of_file
    ->  Rows = []
    ;   subsumes_term(system(_, [_|_]), Term),
        Term = system(Name, Command),
        is_list(Command),
        maplist(atom, [Name|Command]),
        memberchk('DRIVER', Command)
    ->  Rows = [Term|Rest],
        read_rows(Stream, File, Rest)
    ;   complain(at(place(File, 0, 0), test(bad_system_row(Term))))
    ).

find_system(Table, Name, system(Name, Command)) :-
    (   memberchk(system(Name, Listed), Table)
    ->  locate(Listed, Name, Command)
    ;   setof(Known, Row^member(system(Known, Row), Table), Names),
        complain(test(unknown_system(Name, Names)))
    ).

locate(here, _, here).
locate([Program|Arguments], Name, [Path|Arguments]) :-
    (   program_path(Program, Candidate),
        exists_file(Candidate),
        access_file(Candidate, execute)
    ->  '$absolute_path'(Candidate, Path)
    ;   complain(test(not_installed(Name, Program)))
    ).

program_path(Program, Path) :-
    (   sub_atom(Program, _, _, _, /)
    ->  Path = Program
    ;   getenv('PATH', Text),
        atomic_list_concat(Folders, :, Text),
        member(Folder, Folders),
        atomic_list_concat([Folder, /, Program], Path)
    ).

complain(Message) :-
    print_message(error, Message),
    fail.

% '$write_driver'(+Folder): puts in Folder a driver that takes its requests from there.
'$write_driver'(Folder) :-
    '$embedded'('boot/tools/tester/driver.pl', Module),
    '$embedded'('boot/tools/tester/driver.foreign', Foreign),
    once(sub_atom(Module, Start, _, _, '% From here on')),
    sub_atom(Module, Start, _, 0, Portable),
    '$request_file'(Folder, File),
    format(atom(Text), '~w~n~w~q.~n', [Portable, Foreign, isopl_request_file(File)]),
    atom_concat(Folder, '/driver.pl', Driver),
    '$write_text_file'(Driver, Text).

% '$request_file'(+Folder, -File)
'$request_file'(Folder, File) :-
    atom_concat(Folder, '/request.pl', File).

% '$write_request'(+Folder, +Request, +Query): Request is as driver.pl describes it, and Query is text.
'$write_request'(Folder, Request, Query) :-
    with_output_to(atom(First), write_portably(Request)),
    format(atom(Text), '~w.~n~w~n', [First, Query]),
    '$request_file'(Folder, File),
    '$write_text_file'(File, Text).

% No operator is used, and every atom is in brackets, since it may be an operator there.
write_portably(Term) :-
    (   Term == []
    ->  write([])
    ;   atom(Term)
    ->  format('(~q)', [Term])
    ;   atomic(Term)
    ->  writeq(Term)
    ;   is_list(Term)
    ->  write_sequence('[', Term, ']')
    ;   Term =.. [Name|Arguments],
        writeq(Name),
        write_sequence('(', Arguments, ')')
    ).

write_sequence(Open, [First|Others], Close) :-
    write(Open),
    write_portably(First),
    forall(member(Other, Others), (write(','), write_portably(Other))),
    write(Close).

% '$exec_system'(+Command, +Folder): this process becomes the system, running the driver in Folder.
'$exec_system'(Command, Folder) :-
    atom_concat(Folder, '/driver.pl', Driver),
    maplist(argument(Driver), Command, Arguments),
    '$exec'(Arguments).

argument(Driver, Word, Argument) :-
    (   Word == 'DRIVER'
    ->  Argument = Driver
    ;   Argument = Word
    ).

% '$write_text_file'(+File, +Text)
'$write_text_file'(File, Text) :-
    setup_call_cleanup(open(File, write, Stream), write(Stream, Text), close(Stream)).
