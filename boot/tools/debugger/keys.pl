% From a line typed at a port to the command that it stands for: the map method `debugger` of ask_query/4.

:- module(debugger_keys, ['$debugger_command'/2]).

% '$debugger_command'(+Line, -Command): Line is a list of codes, or end_of_file.
'$debugger_command'(Line, Command) :-
    (   Line == end_of_file
    ->  Command = end_of_file
    ;   phrase(command(Found), Line)
    ->  Command = Found
    ;   blanks(Line, Typed),
        Command = unknown(Typed, debugger(no_such_command))
    ).

command(Command) -->
    blanks,
    (   "j"
    ->  blanks,
        [Code],
        { memberchk([Code]-Port, ["c"-call, "e"-exit, "r"-redo, "f"-fail]) },
        numbers(Numbers),
        { Numbers \= [_, _|_],
          Command =.. [jump, Port|Numbers]
        }
    ;   "^"
    ->  numbers(Numbers),
        { Command = subterm(Numbers) }
    ;   [Code]
    ->  numbers(Numbers),
        { char_code(Key, Code),
          key(Key, Name, Most),
          length(Numbers, Count),
          Count =< Most,
          Command =.. [Name|Numbers]
        }
    ;   { Command = creep }
    ).

numbers(Numbers) -->
    blanks,
    (   digits([Digit|Digits])
    ->  { number_codes(Number, [Digit|Digits]),
          Numbers = [Number|Others]
        },
        numbers(Others)
    ;   { Numbers = [] }
    ).

% key(Key, Name, MostArguments)
key(c, creep, 0).
key(l, leap, 0).
key(z, zip, 0).
key(s, skip, 1).
key(o, out, 1).
key(q, qskip, 1).
key(r, retry, 1).
key(f, fail, 1).
key(d, display, 0).
key(w, write, 0).
key(p, print, 1).
key(g, ancestors, 1).
key(t, backtrace, 1).
key('[', up, 1).
key(']', down, 1).
key(v, variables, 1).
key(&, blocked, 1).
key(n, nodebug, 0).
key(=, debugging, 0).
key(+, spy, 0).
key(*, spy_conditionally, 0).
key(-, nospy, 0).
key(\, remove, 1).
key('D', disable, 1).
key('E', enable, 1).
key('.', find, 0).
key(a, abort, 0).
key(b, break, 0).
key(@, command, 0).
key(u, unify, 0).
key(e, raise, 0).
key(<, depth, 1).
key(?, help, 0).
key(h, help, 0).
