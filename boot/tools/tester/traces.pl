% Listening to a driver (driver.pl), and making a trace of what it reports.
%
% A trace is a list of step(Result, Output, Input), one for each time the query was asked for an answer.
%
%     Result  answer(Values, Goals, Pending), or one that ends the trace: false, throw(Ball), loops, waits,
%             ended(Status, Errors), unreadable(Ball), or not_started(Result) if the query was never reached;
%             --compare adds not_loaded(Names) for a system that could not load these files
%     Output  what the query wrote meanwhile, as an atom
%     Input   input(Consumed, Seen), both in characters since the start; left(Count); or unknown
%
% An atomic term of another system that isopl does not have, such as a string, is '$foreign'(Text).

:- module(test_traces, ['$receive_trace'/6, '$decode_record'/2]).

% Seconds of silence after which another system, if it is idle, is taken to be waiting for input.
patience(0.5).

% '$receive_trace'(+Process, +Limit, +Seconds, +Input, -Trace, -Said): the first Limit steps. Loading and the
% query have Seconds each. Input is `open` if silence may mean that the query waits, else `closed`. Said is
% said(Failures, Output, Errors), of the time before the query began. Failures has Number-false or
% Number-throw(Ball) for each file that could not be loaded.
'$receive_trace'(Process, Limit, Seconds, Input, Trace, Said) :-
    deadline(Seconds, Deadline),
    await_start(Process, Deadline, Result, Said),
    (   Result == started
    ->  deadline(Seconds, QueryDeadline),
        receive_steps(Limit, Process, QueryDeadline, Input, Trace)
    ;   Result = unreadable(_)
    ->  Trace = [step(Result, '', unknown)]
    ;   Trace = [step(not_started(Result), '', unknown)]
    ).

deadline(Seconds, Deadline) :-
    '$monotonic_seconds'(Now),
    Deadline is Now + Seconds.

await_start(Process, Deadline, Result, Said) :-
    '$receive'([Process], Deadline, _, message(Event, Output, Errors)),
    event_result(Event, Errors, First, _),
    (   First == finished
    ->  await_start(Process, Deadline, Result, Said)
    ;   First = not_loaded(Number, Why)
    ->  await_start(Process, Deadline, Result, said(Failures, LaterOutput, LaterErrors)),
        atom_concat(Output, LaterOutput, AllOutput),
        atom_concat(Errors, LaterErrors, AllErrors),
        Said = said([Number-Why|Failures], AllOutput, AllErrors)
    ;   Result = First,
        Said = said([], Output, Errors)
    ).

receive_steps(0, _, _, _, []) :-
    !.
receive_steps(Limit, Process, Deadline, Input, [Step|Steps]) :-
    next_step(Input, Process, Deadline, Step),
    (   Step = step(answer(_, _, _), _, _)
    ->  Left is Limit - 1,
        receive_steps(Left, Process, Deadline, Input, Steps)
    ;   Steps = []
    ).

next_step(closed, Process, Deadline, Step) :-
    receive_step(Process, Deadline, Step).
next_step(open, Process, Deadline, Step) :-
    step_or_idleness(Process, Deadline, First),
    (   First = step(loops, Output, _)
    ->  '$close_process_input'(Process),
        receive_step(Process, Deadline, Second),
        (   Second = step(loops, _, _)
        ->  Step = First
        ;   Step = step(waits, Output, unknown)
        )
    ;   Step = First
    ).

% Silence shows idleness only if the process was not busy when it was looked at, and had said nothing by then.
step_or_idleness(Process, Deadline, step(Result, Output, Input)) :-
    patience(Patience),
    deadline(Patience, Soon),
    receive_step(Process, Soon, step(First, Early, FirstInput)),
    (   First \== loops
    ->  step(Result, Late, Input) = step(First, '', FirstInput)
    ;   Soon < Deadline,
        '$is_process_busy'(Process)
    ->  step_or_idleness(Process, Deadline, step(Result, Late, Input))
    ;   receive_step(Process, Soon, step(Result, Late, Input))
    ),
    atom_concat(Early, Late, Output).

receive_step(Process, Deadline, step(Result, Output, Input)) :-
    '$receive'([Process], Deadline, _, message(Event, Output, Errors)),
    event_result(Event, Errors, Result, Input).

event_result(silence, _, loops, unknown).
event_result(ended(Status), Errors, ended(Status, Errors), unknown).
event_result(record(Text), _, Result, Input) :-
    '$decode_record'(Text, Record),
    (   Record = result(Result, Input)
    ->  true
    ;   Result = Record,
        Input = unknown
    ).

% '$decode_record'(+Text, -Term): a record that is a bare word, or is damaged, stands for itself.
'$decode_record'(Text, Term) :-
    atom_codes(Text, Codes),
    (   record(Decoded, Codes, [])
    ->  Term = Decoded
    ;   Term = Text
    ).

record(Term) -->
    "n",
    natural(Count),
    " ",
    { functor(Variables, variables, Count) },
    term(Term, [], Variables).

term(Term, Path, Variables) -->
    [Letter],
    node(Letter, Term, Path, Variables).

node(0'v, Variable, _, Variables) -->
    natural(N),
    " ",
    { arg(N, Variables, Variable) }.
node(0'n, Term, _, _) -->
    codes_until(32, Codes),
    { catch(number_codes(Term, Codes), error(_, _), foreign(Codes, Term)) }.
node(0'e, [], _, _) -->
    [].
node(0'a, Atom, _, _) -->
    "[",
    character_codes(Codes),
    { catch(atom_codes(Atom, Codes), error(_, _), fail) }.
node(0'o, Term, _, _) -->
    codes_until(31, Codes),
    { string_or_foreign(Codes, Term) }.
node(0'u, Term, Path, _) -->
    natural(Level),
    " ",
    { nth1(Level, Path, Term) }.
node(0'l, List, Path, Variables) -->
    { List = [Head|Tail] },
    term(Head, [List|Path], Variables),
    term(Tail, [List|Path], Variables).
node(0'c, Term, Path, Variables) -->
    natural(Arity),
    " ",
    term(Name, [], Variables),
    { atom(Name),
      length(Arguments, Arity),
      Term =.. [Name|Arguments]
    },
    terms(Arguments, [Term|Path], Variables).

terms([], _, _) -->
    [].
terms([Term|Terms], Path, Variables) -->
    term(Term, Path, Variables),
    terms(Terms, Path, Variables).

string_or_foreign(Codes, Term) :-
    (   current_prolog_flag(double_quotes, string),
        Codes = [0'"|_]
    ->  atom_codes(Text, Codes),
        term_to_atom(Term, Text)
    ;   foreign(Codes, Term)
    ).

foreign(Codes, '$foreign'(Text)) :-
    atom_codes(Text, Codes).

character_codes(Codes) -->
    (   "]"
    ->  { Codes = [] }
    ;   ( "," ; " " )
    ->  character_codes(Codes)
    ;   { Codes = [Code|Rest] },
        natural(Code),
        character_codes(Rest)
    ).

codes_until(End, Codes) -->
    [Code],
    (   { Code =:= End }
    ->  { Codes = [] }
    ;   { Codes = [Code|Rest] },
        codes_until(End, Rest)
    ).

natural(N) -->
    digit(First),
    more_digits(First, N).

more_digits(Before, N) -->
    (   digit(Digit)
    ->  { After is Before * 10 + Digit },
        more_digits(After, N)
    ;   { N = Before }
    ).

digit(Digit) -->
    [Code],
    { Code >= 0'0,
      Code =< 0'9,
      Digit is Code - 0'0
    }.
