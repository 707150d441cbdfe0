% Wording: the debugger.

:- module(debugger_messages, ['$debugger_message'//1]).

% '$debugger_message'(+Detail)//
'$debugger_message'(line(Exit, Mark, Invocation, IsFrame, Depth, Label, Selector, Term, Options)) -->
    { exit_sign(Exit, ExitSign),
      mark_sign(Mark, MarkSign),
      label(Label, Word),
      (   Invocation =:= 0
      ->  Number-Level = (-)-(-)
      ;   IsFrame == true
      ->  Number = Invocation,
          atomic_list_concat([@, Depth], Level)
      ;   Number-Level = Invocation-Depth
      ),
      format(atom(Start), '~a~a~t ~w~9|~t ~w~7+ ~a: ', [ExitSign, MarkSign, Number, Level, Word])
    },
    ['~a'-[Start]],
    selector(Selector),
    [write_term(Term, Options)].
'$debugger_message'(place(File, Line)) -->
    ['at '-[]],
    '$place'(place(File, Line, 0)).
'$debugger_message'(scope(File, Line, Text)) -->
    ['in scope of a goal at line ~d in ~a'-[Line, File]],
    (   { Text == [] }
    ->  []
    ;   [nl, '  | ~s'-[Text]]
    ).
'$debugger_message'(pending(Ball)) -->
    (   { subsumes_term(error(_, _), Ball) }
    ->  '$message'(Ball)
    ;   ['A term was thrown: '-[], term(Ball)]
    ).
'$debugger_message'(still_pending(Ball)) -->
    (   { subsumes_term(error(_, _), Ball) }
    ->  { arg(1, Ball, Formal) },
        ['An error is on its way: '-[], term(Formal)]
    ;   ['A term was thrown: '-[], term(Ball)]
    ).
'$debugger_message'(mode(Mode)) -->
    { mode(Mode, Sentence) },
    [Sentence-[]].
'$debugger_message'(leashing(Ports)) -->
    (   { Ports == [] }
    ->  ['Leashing is off: creeping stops at no port.'-[]]
    ;   { findall('~a'-[Port],
                  ( member(Port, [call, exit, redo, fail, exception, unify]), memberchk(Port, Ports) ),
                  Words)
        },
        ['Leashing: creeping stops at '-[]],
        '$enumeration'(Words, and),
        ['.'-[]]
    ).
'$debugger_message'(status(Mode, Unknown, Leashed, Breakpoints)) -->
    '$debugger_message'(mode(Mode)),
    [nl],
    '$debugger_message'(leashing(Leashed)),
    [nl],
    '$system_message'(unknown(Unknown)),
    [nl],
    (   { Breakpoints == [] }
    ->  ['There are no breakpoints.'-[]]
    ;   ['Breakpoints:'-[], nl],
        foldl(breakpoint_row, Breakpoints)
    ).
'$debugger_message'(breakpoint(Change, Bid, Type, Kind)) -->
    breakpoint(Kind, Type),
    (   { Change == added }
    ->  [' added, BID=~d.'-[Bid]]
    ;   { Change == kept }
    ->  [' is already set, BID=~d.'-[Bid]]
    ;   [', BID=~d, ~a.'-[Bid, Change]]
    ).
'$debugger_message'(no_predicate(Spec)) -->
    ['No predicate matches '-[], term(Spec), ', so no spypoint was added.'-[]].
'$debugger_message'(not_defined_yet(Predicate)) -->
    ['The predicate '-[], term(Predicate), ' is not defined. The breakpoint waits for it.'-[]].
'$debugger_message'(no_spy_point(Spec)) -->
    ['There is no spypoint on '-[], term(Spec), '.'-[]].
'$debugger_message'(broken_condition(Bid, error(Formal, _))) -->
    (   { Bid == none }
    ->  ['A condition'-[]]
    ;   ['A condition of breakpoint ~d'-[Bid]]
    ),
    [' raised '-[], term(Formal), ', and counts as failed.'-[]].
'$debugger_message'(title(Title)) -->
    { title(Title, Text) },
    [Text-[]].
'$debugger_message'(blocked(Number, Variable, Goal, Options)) -->
    ['~d (~q): '-[Number, Variable], write_term(Goal, Options)].
'$debugger_message'(unbound(Name, Variable)) -->
    ['   ~a is unbound: ~q'-[Name, Variable]].
'$debugger_message'(definition(Predicate, Definition)) -->
    [term(Predicate)],
    definition(Definition).
'$debugger_message'(question(Question)) -->
    question(Question).
'$debugger_message'(no_such_port(Command)) -->
    { Command =.. [Name, Invocation],
      memberchk(Name-Port, [retry-'Call', fail-'Fail', reexit-'Exit', redo-'Redo'])
    },
    ['The backtrace has no ~a port of invocation ~d. Type t to see what it has.'-[Port, Invocation]].
'$debugger_message'(not_an_ancestor(Invocation)) -->
    ['Invocation ~d is not an ancestor of this goal. Type g to see those that are.'-[Invocation]].
'$debugger_message'(no_such_invocation(Invocation)) -->
    ['Invocation ~d is not in the backtrace. Type t to see those that are.'-[Invocation]].
'$debugger_message'(help) -->
    { findall(Keys-Text, help(Keys, Text), Rows) },
    ['Type a command, then Enter. <i> is an invocation number, <n> a count; both may be left out.'-[], nl],
    foldl(help_row, Rows).
'$debugger_message'(Detail) -->
    { atom(Detail),
      sentence(Detail, Sentence)
    },
    [Sentence-[]].

exit_sign(nondet, ?).
exit_sign(det, ' ').

mark_sign(plain, +).
mark_sign(conditional, *).
mark_sign(generic, #).
mark_sign(none, ' ').

label(call, 'Call').
label(exit, 'Exit').
label(redo, 'Redo').
label(fail, 'Fail').
label(exception, 'Exception').
label(unify, 'Unify').
label(block, 'Block').
label(unblock, 'Unblock').
label(ancestor, 'Ancestor').

selector([]) -->
    [].
selector([Number|Numbers]) -->
    { atomic_list_concat([Number|Numbers], ^, Path) },
    ['^~a '-[Path]].

mode(trace, 'The debugger will creep: it shows every goal (trace).').
mode(debug, 'The debugger will leap: it shows spypoints, and keeps their ancestors (debug).').
mode(zip, 'The debugger will zip: it shows spypoints (zip).').
mode(off, 'The debugger is off.').

breakpoint(Kind, Type) -->
    { memberchk(Type-Noun, [debugger-spypoint, advice-'advice point']) },
    (   { Kind = plain(Predicate) }
    ->  ['Plain ~a for ~q'-[Noun, Predicate]]
    ;   { Kind = conditional(Predicate) }
    ->  ['Conditional ~a for ~q'-[Noun, Predicate]]
    ;   ['Generic ~a'-[Noun]]
    ).

breakpoint_row(row(Bid, Status, Kind, Type, Spec)) -->
    { functor(Kind, Mark, _),
      mark_sign(Mark, Sign)
    },
    ['~t~d~6| ~a '-[Bid, Sign]],
    (   { Kind =.. [_, Predicate] }
    ->  ['~q'-[Predicate]]
    ;   ['any goal'-[]]
    ),
    (   { Mark == plain }
    ->  []
    ;   { numbervars(Spec, 0, _) },
        [' if ~q'-[Spec]]
    ),
    (   { Type == advice }
    ->  [' (advice)'-[]]
    ;   []
    ),
    (   { Status == off }
    ->  [' (disabled)'-[]]
    ;   []
    ),
    [nl].

title(ancestors, 'Ancestors:').
title(backtrace, 'Backtrace:').
title(blocked, 'Blocked goals:').

definition(none) -->
    [' is not defined.'-[]].
definition(built_in) -->
    [' is built in.'-[]].
definition(no_file) -->
    [' has no clause from a file.'-[]].
definition(place(File, Line, Column)) -->
    [' is defined at '-[]],
    '$place'(place(File, Line, Column)),
    ['.'-[]].

question(goal) -->
    ['| :- '-[]].
question(solution) -->
    ['Solution, or Head :- Body: '-[]].
question(ball) -->
    ['Term to throw: '-[]].
question(conditions(Predicate)) -->
    ['Placing spypoint on ~q with conditions: '-[Predicate]].

sentence(no_such_command, 'That is no command of the debugger. Type h for help, or Enter for the next step.').
sentence(no_more_commands, 'The input has ended, so the program runs on without the debugger.').
sentence(no_ancestor, 'The debugger knows of no such ancestor.').
sentence(no_descendant, 'This is the innermost goal.').
sentence(no_such_subterm, 'The goal has no such subterm.').
sentence(no_variables, 'No names of variables are known for the clause of this goal.').
sentence(no_breakpoint_here, 'No breakpoint stopped the debugger here. Give the number of one; = lists them.').
sentence(nothing_blocked, 'There is no such blocked goal.').
sentence(only_at_call, 'A solution can be given only at a Call port. Type r to go back to it.').
sentence(command_failed, 'That goal failed.').

help_row(Keys-Text) -->
    ['  ~a~t~16|~a'-[Keys, Text], nl].

help('Enter, c', 'creep: go to the next port').
help('s <i>', 'skip: run this goal, or ancestor i, to its end').
help('q <i>', 'quasi-skip: the same, but stop at spypoints').
help('o <n>', 'out: run the parent, or the nth ancestor, to its end').
help(l, 'leap: run to the next spypoint').
help(z, 'zip: the same, faster, without keeping ancestors').
help('r <i>', 'retry: go back to the Call port').
help('f <i>', 'fail: go to the Fail port').
help('j<p> <i>', 'jump to a port: jc Call, je Exit, jr Redo, jf Fail').
help(u, 'unify: type a solution in place of running the goal').
help(e, 'raise an exception').
help('n, a', 'nodebug: run on without the debugger; abort the query').
help('p <n>, w, d', 'print the goal to depth n; write it whole; display it without operators').
help('< <n>', 'set the print depth; 0 is no limit').
help('^ <n>...', 'look at a subterm; 0 goes up').
help('g <n>, t <n>', 'list the ancestors; the backtrace, with the goals that can be redone').
help('[ <i>, ] <i>', 'move the frame up to an ancestor; down again').
help('v <i>', 'show the variables of the clause').
help('& <n>', 'list the blocked goals').
help('.', 'find where the predicate is defined').
help('+, *, -', 'spy this predicate; spy it on conditions; nospy it').
help('\\ <n>', 'remove this breakpoint, or number n').
help('D <n>, E <n>', 'disable; enable a breakpoint').
help(=, 'debugging: show the settings and the breakpoints').
help('@, b', 'run one goal as a command; break to a new top level').
help('h, ?', 'help').
