% The top level: it reads a query, runs it, and shows its answers, until the input ends.

:- module(toplevel,
          [ prolog/0,
            break/0,
            '$last_top_level'/0,
            '$finish_line'/1,
            '$interrupt'/0,
            '$interrupt_reading'/0
          ]).

:- dynamic(break_level/1).

% '$last_top_level': the top level that a run ends with.
'$last_top_level' :-
    prolog,
    (   '$is_terminal'(user_input)
    ->  halt(0)
    ;   true
    ).

% prolog
prolog :-
    \+ \+ ( b_setval('$traceable', false),
            repeat,
            catch(take_query, Ball, ( '$report_uncaught'(Ball), fail ))
          ).

% break
break :-
    (   break_level(Outer)
    ->  Level is Outer + 1
    ;   Level = 1
    ),
    setup_call_cleanup(enter_break(Level, Saved), '$tools'(break(prolog)), leave_break(Level, Saved)).

enter_break(Level, saved(Input, Output, Prompt)) :-
    prompt(Prompt, Prompt),
    current_input(Input),
    current_output(Output),
    set_input(user_input),
    set_output(user_output),
    asserta(break_level(Level)),
    print_message(informational, toplevel(break(Level))).

% A query in the break may have closed either stream.
leave_break(Level, saved(Input, Output, Prompt)) :-
    prompt(_, Prompt),
    retractall(break_level(Level)),
    catch(set_input(Input), error(_, _), true),
    catch(set_output(Output), error(_, _), true),
    print_message(informational, toplevel(end_of_break(Level))).

% ---- Reading

% Fails after a query, which undoes all that it bound, and succeeds at the end of the input.
take_query :-
    prompt(_, '|: '),
    read_query(Query, Names),
    (   Query == end_of_file
    ->  true
    ;   '$status'(Status),
        call_cleanup(catch(obey(Query, Names), Ball, '$report_from_query'(Ball, Query, Names)),
                     '$set_status'(Status)),
        fail
    ).

% Fails after Ctrl-C, or after reporting a syntax error.
read_query(Query, Names) :-
    (   '$is_terminal'(user_input)
    ->  offer_prompt
    ;   true
    ),
    catch(read_term(user_input, Query, [variable_names(Names), syntax_errors(error), '$text'(Text)]), Ball, true),
    '$end_query',
    (   var(Ball)
    ->  '$finish_line'(Query),
        '$protocol_query'(Text),
        b_setval('$query_text', Text)
    ;   Ball == '$aborted'
    ->  fail
    ;   print_message(error, Ball),
        is_lasting_fault(Ball),
        Query = end_of_file
    ).

offer_prompt :-
    (   break_level(Level)
    ->  true
    ;   Level = 0
    ),
    maplist(prompt_text, [prompt(Level), continuation_prompt, full_stop_hint], [Prompt, Continuation, Hint]),
    findall(Name, predicate_name(Name), Predicates),
    findall(Flag, '$run_goal'(user:current_prolog_flag(Flag, _)), Flags),
    '$fresh_line',
    '$begin_query'(Prompt, Continuation, Hint, Predicates, Flags).

prompt_text(Detail, Text) :-
    '$message_text'(query, toplevel(Detail), Text).

predicate_name(Name) :-
    (   '$predicate_names'(Indicators),
        (   '$is_strict_run'
        ->  (   '$member'(Name/Arity, Indicators),
                '$is_standard'(Name/Arity)
            ;   command(Command, _),
                functor(Command, Name, _)
            )
        ;   '$member'(Name/_, Indicators)
        )
    ;   current_predicate(user:Name/_)
    ).

% '$finish_line'(+Term): the newline after a term just read from user_input is not input for whoever reads next.
'$finish_line'(Term) :-
    (   Term == end_of_file
    ->  true
    ;   skip_blanks
    ).

skip_blanks :-
    peek_char(user_input, Char),
    (   ( Char == ' ' ; Char == '\t' ; Char == '\r' )
    ->  get_char(user_input, _),
        skip_blanks
    ;   ( Char == '\n' ; Char == '%' )
    ->  skip_line(user_input)
    ;   true
    ).

is_lasting_fault(error(Formal, _)) :-
    (   Formal = syntax_error(_)
    ->  '$discard_typed_line',
        fail
    ;   Formal = resource_error(_)
    ->  '$skip_rest_of_term'(user_input),
        fail
    ;   true
    ).

% ---- Running

obey(Query, Names) :-
    (   subsumes_term((?- _), Query)
    ->  Query = (?- Inner),
        obey(Inner, Names)
    ;   subsumes_term((:- _), Query)
    ->  Query = (:- Directive),
        goal_of(Directive, Goal),
        (   '$run_query'(Goal, Names)
        ->  '$fresh_line'
        ;   print_message(warning, toplevel(directive_failed(Directive, Names)))
        )
    ;   strict_command(Query, Command)
    ->  '$answer_query'(Command, Query, Names)
    ;   goal_of(Query, Goal),
        '$answer_query'('$run_query'(Goal, Names), Query, Names)
    ).

goal_of(Query, Goal) :-
    (   '$other_typein_module'(Module)
    ->  Goal = Module:Query
    ;   Goal = Query
    ).

% Under --iso these are no predicates, but a whole query of this form is a command to the top level.
strict_command(Query, Command) :-
    nonvar(Query),
    '$is_strict_run',
    command(Query, Command),
    \+ '$defined'(user:Query).

command([File|Files], consult(user:[File|Files])).
command(consult(Files), consult(user:Files)).
command(make, make).
command(listing, listing(user:_)).
command(listing(Which), listing(user:Which)).
command(Query, Command) :-
    '$tools'(command(Query, Command)).

% ---- Ctrl-C

% '$interrupt': the engine calls this between goals, after Ctrl-C, at the time limit, or when messages have
% lost their reader.
'$interrupt' :-
    catch(throw(where), where, '$backtrace'(Callers, _)),
    (   '$is_time_up'
    ->  '$time_is_up'(Callers)
    ;   '$is_unheard'
    ->  halt(2)
    ;   '$is_asking'
    ->  '$after_interrupt',
        abort
    ;   '$after_interrupt',
        (   Callers = [Caller|_]
        ->  print_message(informational, toplevel(running(Caller)))
        ;   true
        ),
        ask_what_next
    ).

% '$interrupt_reading': the same while a built-in waits for a line. Only a program's own reading is paused.
'$interrupt_reading' :-
    (   nb_current('$query_names', _),
        \+ '$is_asking'
    ->  '$interrupt'
    ;   abort
    ).

ask_what_next :-
    '$ask_key'(toplevel(interrupted), Key),
    (   interrupt_key(Key, Choice)
    ->  true
    ;   Choice = help
    ),
    act_on(Choice).

interrupt_key(a, abort).
interrupt_key(interrupt, abort).
interrupt_key(b, break).
interrupt_key(c, continue).
interrupt_key(e, exit).
interrupt_key(end_of_file, exit).
interrupt_key(t, debugger(trace)).
interrupt_key(d, debugger(debug)).
interrupt_key(z, debugger(zip)).

act_on(abort) :-
    abort.
act_on(break) :-
    break,
    ask_what_next.
act_on(continue) :-
    print_message(informational, toplevel(continuing)).
act_on(exit) :-
    halt.
act_on(debugger(Mode)) :-
    '$tools'(debugger(Mode)).
act_on(help) :-
    print_message(help, toplevel(interrupt_help)),
    ask_what_next.
