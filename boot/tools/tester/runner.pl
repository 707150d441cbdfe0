% isopl --test: finds the files, starts readers (reader.pl) on each, and gathers their results for report.pl.
%
% The results of a file are suite(File, Results), each result(case(Line, Label, Text), Verdicts). Verdicts has a
% Name-Verdict for each system, isopl first. To the verdicts of judge.pl come not_understood(Description), and
% faulty(Message) for a file or a piece of program text that cannot be loaded.
%
% A unit test (units.pl) has test(Name) for Text, and Path:Line for Line if it stands in another file.

:- module(test_runner, ['$run_tests'/2, '$time_limit_option'/2, '$with_temporary_folder'/1]).

:- meta_predicate('$with_temporary_folder'(0)).

:- dynamic(found/2). % found(Number, Result), for the file in hand

% '$run_tests'(+Paths, +Options): fails if a case fails or there is none.
'$run_tests'(Paths, Options) :-
    (   '$given_option'(system(Named), Options, isopl),
        '$find_systems'(Named, Options, Counted),
        maplist(check_writable(Options), [junit, report])
    ->  list_to_set([system(isopl, here)|Counted], Systems),
        findall(Name, member(system(Name, _), Counted), Names),
        foldl(test_files, Paths, Files, []),
        settings(Options, Systems, Settings),
        '$start_report'(Options, Names, Report0),
        '$defer_fatal_signals',
        '$with_temporary_folder'(( '$make_temporary_folder'(Folder),
                                   rehearse(Folder),
                                   foldl(run_file(Folder, Settings), Files, Report0, Report)
                                 )),
        '$finish_report'(Report)
    ;   '$earn_status'(2)
    ).

% '$time_limit_option'(+Options, -Seconds): the time that one query has.
'$time_limit_option'(Options, Seconds) :-
    '$given_option'(timeout(Text), Options, '5'),
    atom_number(Text, Seconds).

% A report that cannot be written should be known before the tests have taken their time.
check_writable(Options, Name) :-
    Option =.. [Name, File],
    forall(member(Option, Options),
           (   access_file(File, write),
               \+ exists_directory(File)
           ->  true
           ;   print_message(error, test(cannot_write(File))),
               fail
           )).

settings(Options, Systems, [jobs(Jobs), timeout(Seconds), filter(Filter), systems(Systems)]) :-
    '$given_option'(filter(Filter), Options, ''),
    '$time_limit_option'(Options, Seconds),
    '$given_option'(jobs(JobsText), Options, all),
    (   atom_number(JobsText, Wanted)
    ->  true
    ;   '$processor_count'(Wanted)
    ),
    Jobs is min(Wanted, 64).

% What is loaded and linked before the first fork need not be so again for each case.
rehearse(Folder) :-
    atom_concat(Folder, '/empty.pl', File),
    '$write_text_file'(File, ''),
    '$consult_with_reader'(File, '$read_past_quads'),
    '$forget'(loaded(_, _)),
    '$forget'(read(_, _, _)),
    '$description_outcomes'(true, [], [], _),
    '$judge_case'([], [], _, _),
    '$decode_record'('', _),
    \+ '$program_beside'(File, _),
    open_null_stream(Null),
    '$observe_query'((X = [f(_), 1] ; throw(ball)), [X], 2, Null),
    close(Null).

% '$with_temporary_folder'(:Goal): removes the one that Goal makes. The children of this process leave it alone.
'$with_temporary_folder'(Goal) :-
    call_cleanup(once(Goal), '$remove_temporary_folder').

test_files(Path, Files, Rest) :-
    (   exists_directory(Path)
    ->  '$folder_entries'(Path, Entries),
        map_list_to_pairs(natural_key, Entries, Keyed),
        keysort(Keyed, Sorted),
        pairs_values(Sorted, Ordered),
        foldl(entry_files(Path), Ordered, Files, Rest)
    ;   Files = [Path|Rest]
    ).

entry_files(Folder, Name-Type, Files, Rest) :-
    (   sub_atom(Folder, _, 1, 0, /)
    ->  atom_concat(Folder, Name, Path)
    ;   atomic_list_concat([Folder, Name], /, Path)
    ),
    (   sub_atom(Name, 0, 1, _, '.')
    ->  Files = Rest
    ;   Type == folder
    ->  test_files(Path, Files, Rest)
    ;   is_suite(Name, Path)
    ->  Files = [Path|Rest]
    ;   Files = Rest
    ).

natural_key(Name-_, Key) :-
    '$natural_order_key'(Name, Key).

% The files of the Inria suite have no extension, and start with a case.
is_suite(Name, Path) :-
    (   sub_atom(Name, _, _, 0, '.quads')
    ->  true
    ;   \+ '$is_strict_module'(user),
        is_unit_suite(Name, Path)
    ->  true
    ;   ( \+ sub_atom(Name, _, _, _, '.') ; sub_atom(Name, _, _, 0, '.pl') ; sub_atom(Name, _, _, 0, '.inria') )
    ->  exists_file(Path),
        catch(setup_call_cleanup(open(Path, read, Stream),
                                 ( '$skip_layout'(Stream),
                                   peek_char(Stream, '[')
                                 ),
                                 close(Stream)),
              error(_, _),
              fail)
    ).

is_unit_suite(Name, Path) :-
    file_name_extension(_, Extension, Name),
    (   Extension == plt
    ->  true
    ;   memberchk(Extension, [pl, pro]),
        exists_file(Path),
        '$has_units'(Path)
    ).

run_file(Temporary, Settings, File, Report0, Report) :-
    memberchk(systems(Systems), Settings),
    source(File, Source),
    (   Source = refused(Message)
    ->  fault(0, Message, Systems, Result),
        Results = [Result]
    ;   atom_concat(Temporary, '/claims', Claims),
        '$make_folder'(Claims),
        Task = task(Source, Temporary, [claims(Claims)|Settings]),
        memberchk(jobs(Jobs), Settings),
        numlist(1, Jobs, Numbers),
        maplist(start_reader(Task, []), Numbers, Readers),
        listen(Readers, Task, File, Report0),
        '$remove_tree'(Claims),
        findall(Number-Result, retract(found(Number, Result)), Pairs),
        keysort(Pairs, Sorted),
        pairs_values(Sorted, Results)
    ),
    '$report_suite'(suite(File, Results), Report0, Report).

source(File, Source) :-
    (   \+ access_file(File, exist)
    ->  Source = refused('There is no such file or folder.')
    ;   '$is_pipe'(File)
    ->  catch('$copy_pipe'(File, Source),
              error(Formal, Context),
              ( '$message_text'(error, test(not_copied(File, error(Formal, Context))), Text),
                Source = refused(Text)
              ))
    ;   '$absolute_path'(File, Source)
    ).

fault(Line, Message, Systems, result(case(Line, '', ''), Verdicts)) :-
    findall(Name-faulty(Message), member(system(Name, _), Systems), Verdicts).

% A reader is reader(Process, Number, Skipped, State). State is loading(Item, Line, Deadline) or `judging`.
start_reader(task(Source, Temporary, Settings), Skipped, Number, reader(Process, Number, Skipped, judging)) :-
    atomic_list_concat([Temporary, Number], /, Home),
    '$remove_tree'(Home),
    '$make_folder'(Home),
    atom_concat(Home, '/text', Folder),
    '$make_folder'(Folder),
    '$spawn'(Folder, closed(''), Process),
    (   Process == child
    ->  '$swap_outputs',
        ignore(catch('$read_tests'(Source, [home(Home), skip(Skipped)|Settings]),
                     Ball,
                     '$report_uncaught'(Ball))),
        '$end_process'
    ;   true
    ).

listen([], _, _, _) :-
    !.
listen(Readers, Task, File, Report) :-
    findall(Process, member(reader(Process, _, _, _), Readers), Processes),
    findall(Time-Process, member(reader(Process, _, _, loading(_, _, Time)), Readers), Deadlines),
    (   min_member(Deadline-Late, Deadlines)
    ->  true
    ;   Deadline = never
    ),
    '$receive'(Processes, Deadline, Sender, message(Event, Said, _)),
    (   sub_atom(Said, 0, 16384, _, Errors)
    ->  true
    ;   Errors = Said
    ),
    (   Event == silence
    ->  Concerned = Late
    ;   Concerned = Sender
    ),
    Reader = reader(Concerned, _, _, _),
    selectchk(Reader, Readers, Others),
    hear(Event, Errors, Reader, Task, Remaining, Others),
    '$report_progress'(Report, File, '$test_runner':found_result),
    listen(Remaining, Task, File, Report).

found_result(Result) :-
    found(_, Result).

hear(record(Text), Errors, reader(Process, Number, Skipped, _), task(_, _, Settings), Readers, Others) :-
    !,
    '$decode_record'(Text, Record),
    (   Record == done
    ->  '$stop_process'(Process),
        Readers = Others
    ;   take_record(Record, Errors, Settings, State),
        Readers = [reader(Process, Number, Skipped, State)|Others]
    ).
% Program text that halts, crashes or loops costs one failure: a new reader passes over it.
hear(Event, Errors, reader(Process, Number, Skipped, State), Task, Readers, Others) :-
    '$stop_process'(Process),
    (   Event = ended(Status)
    ->  Result = ended(Status, Errors)
    ;   Result = loops
    ),
    '$step_text'(step(not_started(Result), '', unknown), [], formal, Message),
    Task = task(_, _, Settings),
    (   State = loading(Item, Line, _)
    ->  note_fault(Item, Line, Message, Settings),
        start_reader(Task, [Item|Skipped], Number, Reader),
        Readers = [Reader|Others]
    ;   (   Errors == ''
        ->  note_fault(-1, 0, Message, Settings)
        ;   note_fault(-1, 0, Errors, Settings)
        ),
        Readers = Others
    ).

take_record(loading(Item, Line), _, Settings, loading(Item, Line, Deadline)) :-
    !,
    memberchk(timeout(Seconds), Settings),
    '$monotonic_seconds'(Now),
    Deadline is Now + Seconds.
take_record(faulty(Item, Line), Errors, Settings, judging) :-
    !,
    note_fault(Item, Line, Errors, Settings).
take_record(judged(Item, Case, Verdicts), _, _, judging) :-
    !,
    assertz(found(Item, result(Case, Verdicts))).
take_record(_, _, _, judging).

% Every reader meets the same faults.
note_fault(Item, Line, Message, Settings) :-
    (   found(Item, _)
    ->  true
    ;   memberchk(systems(Systems), Settings),
        fault(Line, Message, Systems, Result),
        assertz(found(Item, Result))
    ).
