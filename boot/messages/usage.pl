% Wording: the command line.

:- module(usage_messages, ['$usage_message'//1]).

% '$usage_message'(+Detail)//
'$usage_message'(version) -->
    { '$version'(Version) },
    ['isopl ~a'-[Version]].
'$usage_message'(help) -->
    ['Usage: isopl [option...] [file...] [-- argument...]'-[], nl, nl],
    ['Loads the files, runs each -g goal once, and then answers queries.'-[], nl, nl],
    { findall(Option-Effect, option_help(Option, Effect), Rows) },
    option_rows(Rows),
    [nl, 'Exit status: N after halt(N); 2 after an uncaught error or bad usage; 1 if a goal'-[], nl],
    ['or test failed, a check found something, or a file had errors; otherwise 0.'-[], nl],
    ['The manual is isopl(1). At the prompt, type help.'-[]].
'$usage_message'(unknown_option(Argument)) -->
    ['There is no option ~a.'-[Argument]],
    near_option(Argument),
    see_help.
'$usage_message'(missing_value(Argument)) -->
    ['The option ~a needs a value.'-[Argument]],
    see_help.
'$usage_message'(bad_value(Argument, Kind, Value)) -->
    { option_name(Argument, Name) },
    ['The option ~a takes '-[Name]],
    value_kind(Kind),
    [', but was given "~a".'-[Value]],
    see_help.
'$usage_message'(needs_option(Name, Needed)) -->
    { atomic_list_concat(Needed, ' or --', Choice) },
    ['The option --~a works only together with --~a.'-[Name, Choice]],
    see_help.
'$usage_message'(exclusive_options(First, Second)) -->
    ['The options --~a and --~a cannot be used together.'-[First, Second]],
    see_help.
'$usage_message'(goal_failed(Text)) -->
    ['The goal failed: ~a'-[Text]].
'$usage_message'(time_limit(Seconds, Callers)) -->
    ['The run was ended at its time limit of ~a s.'-[Seconds]],
    (   { Callers = [Caller|_] }
    ->  [nl],
        '$toplevel_message'(running(Caller))
    ;   []
    ).

see_help -->
    [nl, 'isopl --help lists the options.'-[]].

option_name(Argument, Name) :-
    atomic_list_concat([Name|_], =, Argument).

near_option(Argument) -->
    (   { option_name(Argument, Typed),
          '$option_names'(Names),
          maplist(atom_concat('--'), Names, Longs),
          '$near_names'(Typed, Longs, [Nearest|_])
        }
    ->  [' Did you mean ~a?'-[Nearest]]
    ;   []
    ).

value_kind(none) -->
    ['no value'-[]].
value_kind(count) -->
    ['a whole number above 0'-[]].
value_kind(seconds) -->
    ['a number of seconds above 0'-[]].
value_kind(optional(Kind)) -->
    value_kind(Kind),
    [' or no value'-[]].
value_kind(one_of(Values)) -->
    { atomic_list_concat(Values, ' or ', Choice) },
    ['~a'-[Choice]].

option_rows([]) -->
    [].
option_rows([Option-Effect|Rows]) -->
    { atom_length(Option, Length),
      Gap is max(24 - Length, 1)
    },
    ['  ~a~*c~a'-[Option, Gap, 0' , Effect], nl],
    option_rows(Rows).

option_help('-g GOAL', 'Run GOAL after loading; may be repeated').
option_help('-t GOAL', 'Run GOAL in place of the top level, as in -t halt').
option_help('-q', 'No banner or informational messages').
option_help('-f, --no-init', 'Do not load ~/.config/isopl/init.pl').
option_help('-r, --restore=STATE', 'Start from a program that save_program/1 has saved').
option_help('--plain', 'No line editing or single keys at the terminal').
option_help('-DNAME=VALUE', 'Set a system property').
option_help('--iso', 'Accept standard Prolog and nothing else').
option_help('--dialect=swi', 'Run programs that were written for SWI-Prolog').
option_help('--literal', 'Take every step of the standard''s execution model').
option_help('--direct', 'Always walk the clauses'' terms, and make no plans').
option_help('--plan-at=N', 'For tests: plan a clause at its Nth call (default 32)').
option_help('--steps[=json]', 'Show each step of goals and queries on standard error').
option_help('--explain=FILE', 'Write the steps as a page (.html) or a tree (.dot)').
option_help('--max-steps=N', 'Show at most N steps (default 5000 for a page)').
option_help('--memory-limit=SIZE', 'Memory for the program, such as 200m (default: up to 1g)').
option_help('-LN, -GN, -TN', 'Limit the local, global or trail stack to N kilobytes').
option_help('--time-limit=SECONDS', 'End the run with status 2 after that long').
option_help('--test', 'Run the files or folders as test suites').
option_help('  --jobs=N', 'Run N cases at a time').
option_help('  --timeout=SECONDS', 'The time for one query (default 5)').
option_help('  --filter=TEXT', 'Run only the cases whose label holds TEXT').
option_help('  --tap', 'Report in TAP').
option_help('  --junit=FILE', 'Write a JUnit report').
option_help('  --system=A,B', 'Run the cases on other Prologs too').
option_help('  --systems=FILE', 'Read more descriptions of other Prologs').
option_help('  --report=FILE', 'Write the results as a page').
option_help('--check[=json]', 'Report what is not standard in the files, without running them').
option_help('--audit[=json]', 'Report where the run relies on what the standard leaves open').
option_help('  --findings=FILE', 'Write the findings of either to a file').
option_help('--compare=A,B', 'Run the goals or queries on other Prologs too').
option_help('  --max-answers=N', 'Compare at most N answers (default 10)').
option_help('  --json', 'Report only the differences, in JSON').
option_help('-h, --help', 'Show this text').
option_help('--version', 'Show the version').
