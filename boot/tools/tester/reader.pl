% A reader: the process that consults one file of tests and runs its cases as it meets them.
%
% For each run of a query the reader forks a worker. The worker tells the loader that the file has ended, so it
% has just what consulting the text so far would give, and then it runs the query. Several readers can go through
% one file at once: a case belongs to the first that makes a folder with its number. An item's number is its
% offset in the file. Unit tests (units.pl) are run at the end of the file, and numbered on from there.
%
% A reader sends these records (driver.pl) to the runner. They go to standard error, in order with its messages:
%
%     loading(Number, Line)                the loader has this program text
%     judging                              it has finished with it
%     faulty(Number, Line)                 the item has an error, which the messages before this tell
%     judged(Number, Case, Verdicts)       a result, as in runner.pl
%     done

:- module(test_reader, ['$read_tests'/2]).

:- dynamic(in_loader/3).     % in_loader(Number, Line, ErrorsBefore)
:- dynamic(program_text/1).  % for other systems
:- dynamic(query_setting/1). % a goal that they run after loading it
:- dynamic(postponed/1).     % an Inria case that waits for the helpers
:- dynamic(awaited/1).       % what a .plt file still needs: program(Path), and then module_of(Path)
:- dynamic(helper_given/1).
:- dynamic(worker_job/1).
:- dynamic(load_trouble/2).  % load_trouble(Extent, Lines), from the last run of a case on another system

% '$read_tests'(+File, +Settings): never returns. It runs in the folder `text` of its home. File is a path or a
% copy (files.pl), and Settings is a list of
%
%     home(Folder)     this reader's own folder     claims(Folder)   shared by the readers of the file
%     skip(Numbers)    program text to pass over    filter(Text)     what labels must contain
%     systems(List)    as '$find_systems'/3 gives   timeout(Seconds)
'$read_tests'(File, Settings0) :-
    current_output(Out),
    once(stream_property(Errors, alias(user_error))),
    Settings = [records(Errors), file(Path)|Settings0],
    memberchk(home(Home), Settings),
    (   has_other_systems(Settings)
    ->  '$write_driver'(Home)
    ;   true
    ),
    '$note'(loaded_by(tester)),
    forall(( atom(File),
             \+ '$is_strict_module'(user),
             '$program_beside'(File, Program)
           ),
           assertz(awaited(program(Program)))),
    Reader = '$test_reader':next_term(Settings),
    (   File = copy(Path, _, _)
    ->  '$load_copy'(File, Reader)
    ;   Path = File,
        '$consult_with_reader'(File, Reader)
    ),
    '$forget'(loaded_by(tester)),
    (   retract(worker_job(Stored))
    ->  duplicate_term(Stored, Job), % flat again, like a query that has just been read
        work(Job, Out)
    ;   in_loader(_, _, _)
    ->  leave_loader(Settings),
        finish(Settings)
    ;   '$end_process' % without `done`, since the loader has given up the rest of the file
    ).

has_other_systems(Settings) :-
    memberchk(systems([_, _|_]), Settings).

% The stream has no buffer, so the record is written in one piece.
send(Settings, Record) :-
    memberchk(records(Stream), Settings),
    with_output_to(atom(Text), ( current_output(Sink), '$send_record'(Sink, Record) )),
    write(Stream, Text).

finish(Settings) :-
    send(Settings, done),
    '$end_process'.

next_term(Settings, Stream, Options, Term) :-
    leave_loader(Settings),
    catch(next_text(Settings, Stream, Options, Found),
          '$worker'(Job),
          ( assertz(worker_job(Job)),
            Found = end_of_file
          )),
    Term = Found.

leave_loader(Settings) :-
    (   retract(in_loader(Number, Line, Before))
    ->  '$load_error_count'(After),
        (   After > Before
        ->  send(Settings, faulty(Number, Line))
        ;   send(Settings, judging)
        )
    ;   true
    ).

% Handles items until one is for the loader.
next_text(Settings, Stream, Options, Term) :-
    repeat,
    (   retract(postponed(Place-Item))
    ->  true
    ;   awaited_directive(Stream, Number, Goal)
    ->  Place = Number-0,
        format(atom(Text), ':- ~q.', [Goal]),
        setup_call_cleanup('$open_text'(Text, Own), '$read_test_item'(Own, Options, Item), close(Own))
    ;   '$skip_layout'(Stream),
        character_count(Stream, Number),
        line_count(Stream, Before),
        Line is Before + 1,
        Place = Number-Line,
        '$read_test_item'(Stream, Options, Item)
    ),
    for_loader(Item, Place, Settings, Term),
    !.

% A .plt file is read as if it began by loading its program, and then went on in the module of that.
awaited_directive(Stream, -3, ensure_loaded(Program)) :-
    awaited(program(Program)),
    \+ '$is_at_preamble'(Stream),
    retract(awaited(_)),
    \+ '$noted'(read(_, Program, _)),
    assertz(awaited(module_of(Program))).
awaited_directive(_, -2, '$set_source_module'(Module)) :-
    retract(awaited(module_of(Program))),
    prolog_load_context(module, user),
    '$noted'(module(Module, Program, _, _)).

% for_loader(+Item, +Place, +Settings, -Term): fails after dealing with an item that is not for the loader.
for_loader(text(Term, Text), Number-Line, Settings, Term) :-
    !,
    (   Term == end_of_file,
        \+ '$load_is_skipping'
    ->  run_units(Number, Settings),
        finish(Settings)
    ;   memberchk(skip(Numbers), Settings),
        \+ memberchk(Number, Numbers),
        \+ '$ends_own_test_run'(Term),
        note_text(Term, Text, Settings),
        '$load_error_count'(Errors),
        assertz(in_loader(Number, Line, Errors)),
        send(Settings, loading(Number, Line))
    ).
for_loader(_, _, _, _) :-
    '$load_is_skipping',
    !,
    fail.
for_loader(unreadable(Ball), Place, Settings, _) :-
    report_unreadable(Ball, Place, Settings),
    fail.
for_loader(quad(Term, Bindings, Text, Descriptions), Place, Settings, _) :-
    (   Term = ?-(Label, Goal)
    ->  label_text(Label, Bindings, LabelText)
    ;   Term = ?-(Goal),
        LabelText = ''
    ),
    claim(Place, LabelText, Settings),
    run_quad(query(quad, Goal, Bindings, Text), LabelText, Descriptions, Place, Settings),
    fail.
for_loader(inria(Goal, Expected, Bindings, Text), Place, Settings, Term) :-
    (   inria_helper(Term),
        \+ helper_given(Term)
    ->  assertz(helper_given(Term)),
        assertz(postponed(Place-inria(Goal, Expected, Bindings, Text))),
        with_output_to(atom(Clause), portray_clause(Term)),
        note_text(Term, Clause, Settings)
    ;   run_inria(query(inria, Goal, Bindings, Text), Expected, Place, Settings),
        fail
    ).

% The Inria suite counts on its driver to define these. It asks only whether the first is there.
inria_helper(run_tests(_)).
inria_helper((exists(Name/Arity) :- functor(Goal, Name, Arity), call(Goal))).

label_text(Label, Bindings, Text) :-
    with_output_to(atom(Text), write_term(Label, [variable_names(Bindings)])).

report_unreadable(Ball, Number-Line, Settings) :-
    print_message(error, Ball),
    send(Settings, faulty(Number, Line)).

claim(Number-_, Label, Settings) :-
    memberchk(filter(Filter), Settings),
    once(sub_atom(Label, _, _, _, Filter)),
    memberchk(claims(Claims), Settings),
    atomic_list_concat([Claims, Number], /, Folder),
    '$make_folder'(Folder).

run_quad(Query, Label, Described, Place, Settings) :-
    Query = query(_, _, Bindings, _),
    (   memberchk(unreadable(Ball), Described)
    ->  report_unreadable(Ball, Place, Settings)
    ;   findall(Name, (member(Name = _, Bindings), is_compared(Name, Described)), Names),
        maplist(understand(Names), Described, Descriptions),
        run_case(Query, Label, Names, Descriptions, Place, Settings)
    ).

% As at the prompt, a variable that starts with an underscore is hidden, unless a description speaks of it.
is_compared(Name, Described) :-
    (   sub_atom(Name, 0, 1, _, '_')
    ->  once(( member(described(_, Bindings, _), Described),
               memberchk(Name = _, Bindings)
             ))
    ;   true
    ).

understand(Names, described(Term, Bindings, Text), Text-Outcomes) :-
    (   '$description_outcomes'(Term, Bindings, Names, Understood)
    ->  Outcomes = Understood
    ;   Outcomes = []
    ).

run_inria(Query, Expected, Place, Settings) :-
    Query = query(_, Goal, Bindings, _),
    memberchk(file(File), Settings),
    atomic_list_concat(Parts, /, File),
    last(Parts, Label),
    (   claim(Place, Label, Settings)
    ->  term_variables(Goal, Variables),
        findall(Name, (member(Name = Variable, Bindings), member(V, Variables), V == Variable), Names),
        with_output_to(atom(Text), write_term(Expected, [quoted(true), variable_names(Bindings)])),
        (   '$inria_outcomes'(Expected, Bindings, Names, Outcomes)
        ->  true
        ;   Outcomes = []
        ),
        run_case(Query, Label, Names, [Text-Outcomes], Place, Settings)
    ;   true
    ),
    carry_over(Goal).

% This is the one effect that an Inria case means to have on those after it.
carry_over(Goal) :-
    (   subsumes_term(set_prolog_flag(double_quotes, _), Goal),
        catch(Goal, error(_, _), fail)
    ->  assertz(query_setting(Goal))
    ;   true
    ).

run_units(End, Settings) :-
    memberchk(file(File), Settings),
    findall(Case-Test, ('$noted'(unit(_, _, _, _, _, _)) -> '$unit_case'(File, Case, Test)), Cases),
    forall(( nth1(Index, Cases, Case-Test),
             Case = case(_, Label, _),
             Number is End + Index,
             claim(Number-0, Label, Settings)
           ),
           run_unit_test(Test, Case, Number, Settings)).

run_unit_test(Test, Case, Number, Settings) :-
    Case = case(_, Label, _),
    '$unit_query'(Test, Label, Query),
    memberchk(timeout(Usual), Settings),
    '$unit_time_limit'(Test, Usual, Seconds),
    Job = job(Query, ['Verdict'], _, [], [timeout(Seconds)|Settings]),
    judge_on_all(unit_verdict(Test), Job, Case, Number-0).

unit_verdict(Test, Job, system(Name, Command), Name-Verdict) :-
    run(Command, Job, run(unchanged, closed('')), 1, Trace),
    '$unit_verdict'(Command, Test, Trace, Judged),
    with_load_trouble(Judged, Verdict).

run_case(Query, Label, Names, Descriptions, Number-Line, Settings) :-
    Query = query(_, _, _, Text),
    judge_on_all(verdict, job(Query, Names, _, Descriptions, Settings), case(Line, Label, Text), Number-Line).

judge_on_all(Judge, Job, Case, Number-Line) :-
    Job = job(_, _, OccursCheck, _, Settings),
    memberchk(systems(Systems), Settings),
    current_prolog_flag(occurs_check, OccursCheck),
    set_prolog_flag(occurs_check, false),
    % Whatever goes wrong in the judging, such as an answer too large for memory, the case must not go uncounted.
    (   catch(maplist(call(Judge, Job), Systems, Verdicts), error(Formal, Context),
              ( print_message(error, error(Formal, Context)),
                fail
              ))
    ->  send(Settings, judged(Number, Case, Verdicts))
    ;   '$stop_processes',
        print_message(error, test(not_judged)),
        send(Settings, faulty(Number, Line))
    ),
    set_prolog_flag(occurs_check, OccursCheck).

verdict(Job, system(Name, Command), Name-Verdict) :-
    Job = job(_, Names, _, Descriptions, _),
    (   Descriptions == []
    ->  Verdict = not_understood('')
    ;   memberchk(Text-[], Descriptions)
    ->  Verdict = not_understood(Text)
    ;   '$judge_case'(Descriptions, Names, run(Command, Job), Judged),
        with_load_trouble(Judged, Verdict)
    ).

% A case that passes without the program does not need it. One that fails is not blamed for what was never loaded.
with_load_trouble(Judged, Verdict) :-
    (   retract(load_trouble(Extent, Lines)),
        Judged =.. [_, Expected, Got]
    ->  (   Extent == whole
        ->  Heading = ['the program text could not be loaded']
        ;   Heading = [Got, 'while it loaded the program text, it said:']
        ),
        append(Heading, Lines, All),
        atomic_list_concat(All, '\n', Text),
        Verdict = failed(Expected, Text)
    ;   Verdict = Judged
    ).

note_load_trouble(Said, Trace, Home) :-
    retractall(load_trouble(_, _)),
    (   (   Said = said([_|_], _, _)
        ->  Extent = whole
        ;   last(Trace, step(Result, _, _)),
            subsumes_term(throw(error(existence_error(procedure, _), _)), Result),
            Extent = part
        ),
        program_file(Home, Program),
        '$load_complaints'(Said, [load('program text', Program, Program)], Lines),
        Extent-Lines \== part-[]
    ->  assertz(load_trouble(Extent, Lines))
    ;   true
    ).

program_file(Home, Program) :-
    atom_concat(Home, '/program.pl', Program).

% All that can be is done before the fork, where the pages that it writes need no copying.
run(Command, Job, run(OccursCheck, Input), Limit, Trace) :-
    Job = job(_, _, _, _, Settings),
    memberchk(home(Home), Settings),
    memberchk(timeout(Seconds), Settings),
    atom_concat(Home, '/case', Folder),
    '$remove_tree'(Folder),
    ignore('$make_folder'(Folder)),
    (   Command == here
    ->  prepare_worker(Job, Home, OccursCheck, Limit, Start),
        Silence = closed
    ;   prepare_system(Job, Home, OccursCheck, Input, Limit),
        Start = '$exec_system'(Command, Home),
        functor(Input, Silence, 1)
    ),
    '$spawn'(Folder, Input, Process),
    (   Process == child
    ->  call(Start)
    ;   '$receive_trace'(Process, Limit, Seconds, Silence, Trace, Said),
        '$stop_process'(Process),
        (   Command == here
        ->  true
        ;   note_load_trouble(Said, Trace, Home)
        )
    ).

prepare_worker(job(query(_, Goal, Bindings, _), Names, Usual, Descriptions, _), Home, OccursCheck, Limit,
               throw('$worker'(job(Query, Values, Limit, Flag, Quotes, Buffering)))) :-
    atom_concat(Home, '/text', Originals),
    atom_concat(Home, '/case', Copies),
    '$copy_files'(Originals, Copies), % each case gets its own copy of what the program text has made
    maplist('$named_variable'(Bindings), Names, Values),
    prolog_load_context(module, Module),
    (   Module == user
    ->  Query = Goal
    ;   Query = Module:Goal
    ),
    (   OccursCheck == true
    ->  Flag = true
    ;   Flag = Usual
    ),
    current_prolog_flag(double_quotes, Quotes),
    (   expects_output_then_loop(Descriptions)
    ->  Buffering = none
    ;   Buffering = full
    ).

prepare_system(job(query(Kind, _, _, Text), Names, _, _, _), Home, OccursCheck, Input, Limit) :-
    program_file(Home, Program),
    findall(Piece, program_text(Piece), Pieces),
    atomic_list_concat(Pieces, '\n', Whole),
    atom_concat(Whole, '\n', Lines),
    '$write_text_file'(Program, Lines),
    findall(Goal, preparation(Program, OccursCheck, Input, Goal), Goals),
    '$test_operators'(Kind, Operators),
    '$write_request'(Home, request(Goals, Kind-Operators, Names, Limit, halt), Text).

expects_output_then_loop(Descriptions) :-
    member(_-Outcomes, Descriptions),
    member(outcome(_, _, _, Entries), Outcomes),
    memberchk(expected(entry(loops, Output, _)), Entries),
    Output \== any.

work(job(Goal, Values, Limit, OccursCheck, Quotes, Buffering), Out) :-
    (   Buffering == none
    ->  '$unbuffer_output'
    ;   true
    ),
    set_prolog_flag(occurs_check, OccursCheck),
    set_prolog_flag(double_quotes, Quotes),
    '$observe_query'(Goal, Values, Limit, Out),
    '$end_process'.

preparation(Program, _, _, Goal) :-
    once(program_text(_)),
    member(Goal, [isopl_load(1, Program, Program), isopl_end_loading]).
preparation(_, _, _, Goal) :-
    query_setting(Goal).
preparation(_, true, _, set_prolog_flag(occurs_check, true)).
preparation(_, _, closed(Text), assertz(isopl_has_input)) :-
    Text \== ''.

note_text(Term, Text, Settings) :-
    (   has_other_systems(Settings),
        \+ '$load_is_skipping'
    ->  note_portable_text(Term, Text)
    ;   true
    ).

% Conditions are decided here, unit tests are run one by one, and names of files must hold in another folder.
note_portable_text(Term, Text) :-
    (   directive(Term, Goal)
    ->  (   memberchk(Goal, [if(_), elif(_), else, endif])
        ->  true
        ;   '$noted'(unit(_, _, _, _, _, _)),
            sub_term(Part, Goal),
            callable(Part),
            functor(Part, run_tests, _)
        ->  true
        ;   with_full_path(Goal, Moved)
        ->  format(atom(Rewritten), ':- ~q.', [Moved]),
            assertz(program_text(Rewritten))
        ;   sub_atom(Text, 2, _, 0, Body),
            ( sub_atom(Text, 0, 2, _, :-) ; sub_atom(Text, 0, 2, _, ?-) )
        ->  atom_concat(:-, Body, Rewritten),
            assertz(program_text(Rewritten))
        ;   assertz(program_text(Text))
        ),
        note_setting(Goal)
    ;   assertz(program_text(Text))
    ).

directive(Term, Goal) :-
    compound(Term),
    ( Term = (:- Goal) ; Term = (?- Goal) ),
    nonvar(Goal).

with_full_path(Goal, Moved) :-
    (   Goal = [_|_]
    ->  with_full_path(consult(Goal), Moved)
    ;   Goal =.. [Name, Given|Others],
        memberchk(Name, [include, ensure_loaded, consult, use_module, load_files]),
        prolog_load_context(directory, Folder),
        full_path(Folder, Given, Path),
        Path \== Given,
        (   Name == consult,
            member(Sign, ['[', '{', *, ?, $, \]),
            sub_atom(Folder, _, _, _, Sign)
        ->  Moved =.. [ensure_loaded, Path|Others] % consult/1 may take the name for a pattern
        ;   Moved =.. [Name, Path|Others]
        )
    ).

full_path(Folder, Given, Path) :-
    (   is_list(Given),
        \+ '$is_one_name'(Given, user)
    ->  maplist(full_path(Folder), Given, Path)
    ;   ground(Given),
        '$file_spec_with_atoms'(Given, Spec),
        '$path_name'(Spec, Name)
    ->  catch('$expand_file_prefix'(Name, Expanded), error(permission_error(_, _, _), _), Expanded = Name),
        directory_file_path(Folder, Expanded, Path)
    ;   Path = Given
    ).

% Some systems restore this flag at the end of a file, but the query is a part of the file.
note_setting(Goal) :-
    (   subsumes_term(set_prolog_flag(double_quotes, _), Goal),
        ground(Goal)
    ->  assertz(query_setting(Goal))
    ;   true
    ).
