% isopl --compare: runs each goal here and on other systems, and shows the results side by side.
%
% Every system, isopl too, is a process that runs the driver (driver.pl) and lasts from one query to the next.
% It is known as peer(Name, Command, Folder, Process), where Process is `none` until it has been started, and
% not_loaded(Names) if it could not load the files. Such a system is asked no more, and counts for no difference.

:- module(test_compare, ['$compare'/2]).

% '$compare'(+Files, +Options)
'$compare'(Files, Options) :-
    '$given_option'(compare(Named), Options, ''),
    (   '$find_systems'(Named, Options, Found)
    ->  list_to_set([system(isopl, here)|Found], Systems),
        '$with_temporary_folder'(session(Files, Systems, Options))
    ;   '$earn_status'(2)
    ).

start_report(Options, Report) :-
    (   memberchk(json(_), Options)
    ->  '$start_findings'(compare, [compare(json)]),
        Report = '$report_difference'
    ;   Report = '$write_comparison'
    ).

% Loads a file here, and fails if the others cannot have it either.
load_here(Name, Load) :-
    (   '$is_pipe'(Name)
    ->  catch('$copy_pipe'(Name, File), error(Formal, Context), refuse(Name, error(Formal, Context))),
        '$loads_decide_status'(true),
        catch('$load_copy'(File, standard), Ball, '$file_not_loaded'(Name, Ball)),
        '$loads_decide_status'(false)
    ;   '$load_argument'(Name),
        catch('$find_source'(Name, ['', '.pl', '.pro'], File), error(_, _), fail)
    ),
    '$foreign_load'(File, Load).

refuse(Name, Ball) :-
    print_message(error, test(not_copied(Name, Ball))),
    '$earn_status'(1),
    fail.

session(Files, Systems, Options) :-
    '$observe_loading'('$note_quoted_text'),
    convlist(load_here, Files, Loads),
    '$time_limit_option'(Options, Seconds),
    '$given_option'('max-answers'(LimitText), Options, '10'),
    atom_number(LimitText, Limit),
    start_report(Options, Report),
    Settings = settings(Loads, Limit, Seconds, Report),
    '$make_temporary_folder'(Folder),
    foldl(make_peer(Folder), Systems, Peers, 1, _),
    findall(Text, member(goal(Text), Options), Texts),
    (   Texts == []
    ->  (   memberchk(plain(_), Options)
        ->  '$start_terminal'(plain)
        ;   '$start_terminal'(editing)
        ),
        prompt_loop(Peers, Settings)
    ;   foldl(compare_goal(Settings), Texts, Peers, _)
    ).

make_peer(Temporary, system(Name, Command), peer(Name, Command, Folder, none), Number, Next) :-
    Next is Number + 1,
    atomic_list_concat([Temporary, Number], /, Folder),
    '$make_folder'(Folder),
    '$write_driver'(Folder).

compare_goal(Settings, Text, Peers0, Peers) :-
    (   is_whole_query(Text)
    ->  Query = Text
    ;   atom_concat(Text, '\n.', Query)
    ),
    compare_query(Query, Text, Settings, Peers0, Peers).

% Ctrl-C drops the line being typed.
prompt_loop(Peers0, Settings) :-
    repeat,
    catch(read_query(Text), '$aborted', fail),
    !,
    (   ( Text == '' ; Text == 'halt.' )
    ->  (   '$is_terminal'(user_input)
        ->  '$set_status'(0)
        ;   true
        )
    ;   compare_query(Text, Text, Settings, Peers0, Peers),
        prompt_loop(Peers, Settings)
    ).

% A query is only cut out of the input here. Each system parses it, with the operators that it has by then.
read_query(Text) :-
    setup_call_cleanup(prompt(Old, '?- '),
                       ( '$skip_layout'(user_input),
                         prompt(_, '|  '),
                         read_rest([], Text)
                       ),
                       prompt(_, Old)).

read_rest(Reversed, Text) :-
    get_char(user_input, Character),
    (   Character == end_of_file
    ->  reversed_text(Reversed, Text)
    ;   Character == '.',
        peek_char(user_input, Next),
        memberchk(Next, [' ', '\t', '\r', '\n', '%', end_of_file]),
        reversed_text(['.'|Reversed], Candidate),
        is_whole_query(Candidate)
    ->  Text = Candidate
    ;   read_rest([Character|Reversed], Text)
    ).

reversed_text(Reversed, Text) :-
    reverse(Reversed, Characters),
    atom_chars(Text, Characters).

% Text has an end token if what follows it is read as the next term.
is_whole_query(Text) :-
    atom_concat(Text, ' 0.', Followed),
    setup_call_cleanup('$open_text'(Followed, Stream),
                       catch(( catch(read(Stream, _), error(syntax_error(_), _), true),
                               read(Stream, Next)
                             ),
                             error(syntax_error(_), _),
                             fail),
                       close(Stream)),
    Next == 0.

compare_query(Query, Shown, Settings, Peers0, Peers) :-
    current_prolog_flag(occurs_check, OccursCheck),
    ask_all(Query, Settings, OccursCheck, Peers0, Peers1, Comparison),
    Comparison = comparison(_, _, Traces, Difference),
    (   Difference == none,
        \+ ( member(Trace, Traces),
             is_not_loaded(Trace)
           )
    ->  true
    ;   '$earn_status'(1)
    ),
    suspects(Query, Shown, Settings, OccursCheck, Comparison, Suspects),
    examine(Suspects, Difference, Settings, OccursCheck, Peers1-Traces, Peers2-Latest, Cause),
    Settings = settings(_, _, _, Report),
    call(Report, Shown, Comparison, Cause),
    set_prolog_flag(occurs_check, OccursCheck),
    (   maplist(leaves_process_ready, Latest)
    ->  Peers = Peers2
    ;   maplist(stop, Peers2, Peers),
        print_message(informational, test(restarted))
    ).

% A comparison is comparison(VariableNames, Systems, Traces, Difference).
ask_all(Query, Settings, OccursCheck, Peers0, Peers, comparison(Names, Systems, Traces, Difference)) :-
    maplist(ask(Query, Settings, OccursCheck), Peers0, Peers, Reported),
    findall(Name, reported_name(Reported, Name), Repeated),
    list_to_set(Repeated, Names),
    maplist(maplist(with_values(Names)), Reported, Traces),
    findall(Name, member(peer(Name, _, _, _), Peers), Systems),
    Traces = [Ours|_],
    maplist(compared_trace(Ours), Traces, Compared),
    (   first_difference(Compared, 1, Found)
    ->  Difference = Found
    ;   Difference = none
    ).

compared_trace(Ours, Trace, Compared) :-
    (   is_not_loaded(Trace)
    ->  Compared = Ours
    ;   Compared = Trace
    ).

is_not_loaded([step(not_loaded(_), _, _)]).

suspects(Query, Shown, settings(_, _, Seconds, _), OccursCheck, comparison(_, _, Traces, Difference), Suspects) :-
    (   Difference = difference(Row, _, _),
        maplist(leaves_process_ready, Traces)
    ->  convlist(nth1(Row), Traces, Steps),
        set_prolog_flag(occurs_check, OccursCheck),
        '$find_suspects'(Query, Shown, Steps, Row, Seconds, Suspects),
        set_prolog_flag(occurs_check, false)
    ;   Suspects = []
    ).

% Cause is cause(Place, Finding) for the first suspect that is confirmed, or `none`. The state is Peers-Traces,
% with the traces of what they were last asked.
examine([], _, _, _, State, State, none).
examine([suspect(Place, What)|Suspects], Difference, Settings, OccursCheck, Peers0-Traces0, State, Cause) :-
    (   What = evident(Finding)
    ->  Cause = cause(Place, Finding),
        State = Peers0-Traces0
    ;   question(What, Question),
        Settings = settings(Loads, _, Seconds, Report),
        ask_all(Question, settings(Loads, 1, Seconds, Report), OccursCheck, Peers0, Peers, Comparison),
        Comparison = comparison(_, _, Traces, _),
        (   differs_likewise(Comparison, Difference)
        ->  confirmed(What, Comparison, Finding),
            Cause = cause(Place, Finding),
            State = Peers-Traces
        ;   maplist(leaves_process_ready, Traces)
        ->  examine(Suspects, Difference, Settings, OccursCheck, Peers-Traces, State, Cause)
        ;   Cause = none,
            State = Peers-Traces
        )
    ).

question(call(Text, _), Question) :-
    atom_concat(Text, ' .', Question).
question(quoted, 'X = "a".').

% A system that cannot read the question has said nothing about the call.
differs_likewise(comparison(_, _, Traces, difference(_, _, Positions)), difference(_, _, Wanted)) :-
    member(Position, Positions),
    memberchk(Position, Wanted),
    \+ nth1(Position, Traces, [step(unreadable(_), _, _)]),
    !.

confirmed(call(Text, Subclause), Comparison, differing_call(Text, Subclause, Results)) :-
    '$differing_results'(Comparison, Results).
confirmed(quoted, _, double_quotes).

reported_name(Traces, Name) :-
    member([step(answer(Bindings, _, _), _, _)|_], Traces),
    member(Name = _, Bindings).

with_values(Names, step(Reported, Output, Input), step(Result, Output, Input)) :-
    (   Reported = answer(Bindings, Goals, Pending)
    ->  maplist('$named_variable'(Bindings), Names, Values),
        Result = answer(Values, Goals, Pending)
    ;   Result = Reported
    ).

leaves_process_ready(Trace) :-
    last(Trace, step(Result, _, _)),
    functor(Result, Name, _),
    memberchk(Name, [answer, false, throw, unreadable, not_loaded]).

stop(peer(Name, Command, Folder, Process), peer(Name, Command, Folder, Stopped)) :-
    (   Process = not_loaded(_)
    ->  Stopped = Process
    ;   '$stop_process'(Process),
        Stopped = none
    ).

% The systems take turns, since they share the working folder. A cyclic answer needs the occurs check off here.
ask(_, _, _, Peer, Peer, [step(not_loaded(Names), '', unknown)]) :-
    Peer = peer(_, _, _, not_loaded(Names)),
    !.
ask(Query, Settings, OccursCheck, peer(Name, Command, Folder, Running), Peer, Trace) :-
    Settings = settings(Loads, Limit, Seconds, _),
    (   Running == none,
        Command \== here,
        Loads \== []
    ->  findall(isopl_load(Number, Real, Plain), nth1(Number, Loads, load(_, Real, Plain)), Loading),
        append(Loading, [isopl_end_loading], Goals)
    ;   Goals = []
    ),
    '$control_file'(Control),
    '$write_request'(Folder, request(Goals, goal-[], shown, Limit, wait(Control)), Query),
    set_prolog_flag(occurs_check, OccursCheck),
    (   Running == none
    ->  start(Command, Folder, Process)
    ;   Process = Running,
        ignore('$announce_request'(Process))
    ),
    set_prolog_flag(occurs_check, false),
    '$receive_trace'(Process, Limit, Seconds, closed, Received, Said),
    (   Goals \== [],
        '$load_complaints'(Said, Loads, [Line|Lines])
    ->  print_message(warning, test(said_while_loading(Name, [Line|Lines])))
    ;   true
    ),
    (   Said = said([], _, _)
    ->  Peer = peer(Name, Command, Folder, Process),
        Trace = Received
    ;   '$stop_process'(Process),
        names_not_loaded(Said, Loads, Names),
        ask(Query, Settings, OccursCheck, peer(Name, Command, Folder, not_loaded(Names)), Peer, Trace)
    ).

names_not_loaded(said(Failures, _, _), Loads, Names) :-
    findall(Short,
            ( member(Number-_, Failures),
              nth1(Number, Loads, load(Path, _, _)),
              '$short_path'(Path, Short)
            ),
            Shorts),
    atomic_list_concat(Shorts, ' and ', Whole),
    '$printable_text'(Whole, Names).

start(Command, Folder, Process) :-
    '$spawn'('.', closed(''), Process),
    (   Process \== child
    ->  true
    ;   Command == here
    ->  '$request_file'(Folder, File),
        ignore(catch('$serve_requests'(File), _, true)),
        '$end_process'
    ;   '$exec_system'(Command, Folder)
    ).

% first_difference(+Traces, +Number, -Difference): difference(Step, Aspect, Positions), where Positions are
% those of the traces that part from the first in that step.
first_difference([[Ours|Later]|Others], Number, Difference) :-
    findall(Aspect-Position,
            ( nth1(Index, Others, [Theirs|_]),
              differs(Ours, Theirs, Aspect),
              Position is Index + 1
            ),
            Found),
    (   Found = [Aspect-_|_]
    ->  pairs_values(Found, Positions),
        Difference = difference(Number, Aspect, Positions)
    ;   maplist(later_steps, Others, Rests),
        Next is Number + 1,
        first_difference([Later|Rests], Next, Difference)
    ).

later_steps([_|Steps], Steps).

% What a query has written when its time is up is a matter of chance.
differs(step(Ours, OurOutput, _), step(Theirs, TheirOutput, _), Aspect) :-
    essence(Ours, OurEssence),
    essence(Theirs, TheirEssence),
    (   OurEssence \=@= TheirEssence
    ->  Aspect = result
    ;   Ours \== loops,
        OurOutput \== TheirOutput,
        output_pattern(OurOutput, OurPattern),
        output_pattern(TheirOutput, TheirPattern),
        OurPattern \=@= TheirPattern,
        Aspect = output
    ).

% The essence of a result leaves out what the standard lets each system choose.
essence(answer(Values, _, Pending), answer(Plain, Pending)) :-
    !,
    without_streams(Values, Plain).
essence(throw(Ball), throw(Plain)) :-
    !,
    (   subsumes_term(error(syntax_error(_), _), Ball)
    ->  Plain = error(syntax_error)
    ;   subsumes_term(error(resource_error(_), _), Ball)
    ->  Plain = error(resource_error)
    ;   subsumes_term(error(_, _), Ball)
    ->  Ball = error(Formal, _),
        without_streams(error(Formal), Plain)
    ;   without_streams(ball(Ball), Plain)
    ).
essence(unreadable(_), unreadable) :-
    !.
essence(ended(Status, _), ended(Status)) :-
    !.
essence(Result, Result).

without_streams(Term, Plain) :-
    (   acyclic_term(Term)
    ->  replace_streams(Term, Plain)
    ;   Plain = Term
    ).

replace_streams(Term, Plain) :-
    (   \+ compound(Term)
    ->  Plain = Term
    ;   (   Term = '$stream'(_)
        ;   Term = '$foreign'(Text),
            atom(Text),
            sub_atom(Text, 0, _, _, '<stream>')
        )
    ->  Plain = '$stream'
    ;   Term =.. [Name|Arguments],
        same_length(Arguments, Replaced),
        Plain =.. [Name|Replaced],
        maplist(replace_streams, Arguments, Replaced)
    ).

% The codes of the output, with a variable for each word that is the name of one, such as _123 or _G7.
output_pattern(Output, Pattern) :-
    atom_codes(Output, Codes),
    empty_assoc(Variables),
    phrase(words(Pattern, Variables), Codes).

words(Pattern, Variables0) -->
    (   word([First|Codes])
    ->  { Pattern = [Item|Rest],
          word_item([First|Codes], Item, Variables0, Variables)
        },
        words(Rest, Variables)
    ;   [Code]
    ->  { Pattern = [Code|Rest] },
        words(Rest, Variables0)
    ;   { Pattern = [] }
    ).

word(Codes) -->
    (   [Code],
        { code_type(Code, csym) }
    ->  { Codes = [Code|Rest] },
        word(Rest)
    ;   { Codes = [] }
    ).

word_item(Word, Item, Variables0, Variables) :-
    (   Word = [0'_|Name],
        last(Name, Last),
        code_type(Last, digit)
    ->  (   get_assoc(Word, Variables0, Item)
        ->  Variables = Variables0
        ;   put_assoc(Word, Variables0, Item, Variables)
        )
    ;   Item = Word,
        Variables = Variables0
    ).
