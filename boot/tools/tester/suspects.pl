% For --compare: the places in a program that may be why a query differs between systems.
%
% The query runs once more, in a process of its own, where every goal passes through a hook. A suspect is
% suspect(Place, What), where Place is as for '$report_finding'/2 and What is, from the likeliest to the least,
%
%     evident(Finding)       a procedure that some system says it lacks, or syntax that one could not read
%     call(Text, Subclause)  a call that leaves no trace, so that each system can be asked about it alone
%     quoted                 double quoted text in the query, or in a procedure that it calls

:- module(test_suspects, ['$note_quoted_text'/4, '$find_suspects'/6, '$watch_goal'/2]).

:- dynamic(quoted/3).        % quoted(Name, Arity, Place)
:- dynamic(quotes_settled/0).
:- dynamic(is_missing/1).
:- dynamic(watched/2).       % watched(Place, Indicator), once for each call

most_calls_of_a_goal(20).
most_suspects(300).
longest_call(200).

% '$note_quoted_text'(+File, +Term, +Layout, +Notes): the loader has read Term.
'$note_quoted_text'(File, Term, _, Notes) :-
    (   subsumes_term((:- set_prolog_flag(double_quotes, _)), Term)
    ->  assertz(quotes_settled)
    ;   \+ quotes_settled,
        memberchk(extension(double_quotes, Line, Column), Notes),
        procedure_of(Term, Name, Arity),
        assertz(quoted(Name, Arity, place(File, Line, Column)))
    ).

procedure_of(Term, Name, Arity) :-
    (   Term = (Left --> _)
    ->  once(( Left = (Head, _) ; Head = Left )),
        Added = 2
    ;   once(( Term = (Head :- _) ; Head = Term )),
        Added = 0
    ),
    callable(Head),
    functor(Head, Name, Count),
    Arity is Count + Added.

% '$find_suspects'(+Query, +Shown, +Steps, +Row, +Seconds, -Suspects): those on the way to the result in Row.
% Query is whole text, Shown is how it was given, and Steps are what the systems made of that row.
'$find_suspects'(Query, Shown, Steps, Row, Seconds, Suspects) :-
    '$spawn'('.', closed(''), Process),
    (   Process == child
    ->  ignore(catch(watch(Query, goal(Shown), Steps, Row), _, true)),
        '$end_process'
    ;   '$monotonic_seconds'(Now),
        Deadline is Now + Seconds,
        most_suspects(Most),
        receive(Most, Process, Deadline, Received),
        '$stop_process'(Process),
        list_to_set(Received, Distinct),
        findall(suspect(Place, What),
                ( member(What, [evident(_), call(_, _), quoted]),
                  member(suspect(Place, What), Distinct)
                ),
                Suspects)
    ).

receive(Most, Process, Deadline, Suspects) :-
    (   Most > 0,
        '$receive'([Process], Deadline, _, message(record(Text), _, _))
    ->  '$decode_record'(Text, Suspect),
        Suspects = [Suspect|Others],
        Left is Most - 1,
        receive(Left, Process, Deadline, Others)
    ;   Suspects = []
    ).

% ---- In the process that runs the query

watch(Query, Place, Steps, Row) :-
    forall(( member(step(throw(Ball), _, _), Steps),
             subsumes_term(error(existence_error(procedure, _), _), Ball),
             Ball = error(existence_error(_, Indicator), _)
           ),
           assertz(is_missing(Indicator))),
    read_term_from_atom(Query, Goal, ['$notes'(Notes)]),
    forall(( member(extension(Note, _, _), Notes),
             text_suspect(Note, Steps, What)
           ),
           send(Place, What)),
    b_setval('$watched_caller', Place),
    '$set_mode'(traced('$watch_goal')),
    call_nth(user:Goal, Row).

text_suspect(double_quotes, _, quoted) :-
    !.
text_suspect(Note, Steps, evident(Finding)) :-
    Note \= character(_),
    memberchk(step(unreadable(_), _, _), Steps),
    '$syntax_finding'(Note, Finding).

send(Place, What) :-
    '$send_record'(user_output, suspect(Place, What)).

% '$watch_goal'(+Goal, +Site): a goal that is called as a term has the place of its caller.
'$watch_goal'(Module:Goal, Site) :-
    b_getval('$watched_caller', Caller),
    (   Site = site(_, File, _, Layout, _),
        compound(Layout)
    ->  '$layout_place'(File, Layout, Place)
    ;   Place = Caller
    ),
    functor(Goal, Name, Arity),
    (   '$home'(Module, Name/Arity, Home)
    ->  true
    ;   Home = none
    ),
    (   '$is_system_module'(Home)
    ->  forall(built_in_suspect(Module:Goal, Home, Place, What), send(Place, What)),
        b_setval('$watched_caller', Place),
        '$run_goal'(Module:Goal),
        b_setval('$watched_caller', Caller)
    ;   forall(retract(quoted(Name, Arity, Quoted)), send(Quoted, quoted)),
        forall(missing_procedure(Home, Name/Arity, Finding), send(Place, evident(Finding))),
        '$run_goal'(Module:Goal)
    ).

missing_procedure(Home, Indicator, Finding) :-
    retract(is_missing(Indicator)),
    (   Home == none
    ->  Finding = undefined(Indicator)
    ;   Finding = missing_elsewhere(Indicator)
    ).

built_in_suspect(Module:Goal, Home, Place, What) :-
    functor(Goal, Name, Arity),
    (   '$signature'(Goal, _, Subclause)
    ->  is_traceless_standard(Name/Arity, Subclause),
        call_suspect(Goal, Subclause, Place, What)
    ;   retract(is_missing(Name/Arity))
    ->  What = evident(predicate(Name/Arity))
    ;   is_traceless_extension(Module:Goal, Home),
        call_suspect(Goal, '5.5.9', Place, What)
    ).

is_traceless_standard(Indicator, Subclause) :-
    atomic_list_concat(['8', Section|_], '.', Subclause),
    (   memberchk(Section, ['3', '4', '5', '6', '7', '8', '16'])
    ->  true
    ;   memberchk(Indicator,
                  [write/1, writeq/1, write_canonical/1, write_term/2, current_op/3, current_prolog_flag/2])
    ).

is_traceless_extension(Module:Goal, Home) :-
    functor(Goal, Name, Arity),
    (   memberchk(Name/Arity,
                  [ length/2, is_list/1, msort/2, sort/4, between/3, succ/2, plus/3, numbervars/3, name/2,
                    atom_number/2, atomic_list_concat/2, atomic_list_concat/3, term_to_atom/2, upcase_atom/2,
                    downcase_atom/2, char_type/2, code_type/2, atom_string/2, string_concat/3, string_chars/2,
                    string_codes/2, sub_string/5, print/1, writeln/1, format/1, format/2
                  ])
    ->  true
    ;   memberchk(Home, ['$lists', '$pairs', '$ordsets', '$strings']),
        \+ '$meta_specification'(Module, Goal, _)
    ).

call_suspect(Goal, Subclause, Place, call(Text, Subclause)) :-
    functor(Goal, Name, Arity),
    most_calls_of_a_goal(Most),
    \+ call_nth(watched(Place, Name/Arity), Most),
    assertz(watched(Place, Name/Arity)),
    acyclic_term(Goal),
    copy_term_nat(Goal, Copy),
    term_variables(Copy, Variables),
    foldl(letter_name, Variables, Names, 0, _),
    longest_call(Longest),
    with_output_to(atom(Text), write_term(Copy, [quoted(true), variable_names(Names), max_depth(Longest)])),
    atom_length(Text, Length),
    Length =< Longest.

letter_name(Variable, Name = Variable, Number, Next) :-
    format(atom(Name), '~W', ['$VAR'(Number), [numbervars(true)]]),
    Next is Number + 1.
