% The command line, and the course of a run: load the files, run the goals, enter the top level.
%
% Every run reads this file, so whatever a plain run does not need lives elsewhere.

:- module(start,
          [ '$start'/1,
            '$options'/1,
            '$given_option'/3,
            '$run_query'/2,
            '$set_query_wrapper'/1,
            '$option'/3
          ]).

:- dynamic(given_options/1).
:- dynamic(query_wrapper/1).

% '$start'(+Arguments): the whole run. It ends the process.
'$start'(Arguments) :-
    (   catch(run(Arguments), Ball, end_by_ball(Ball))
    ->  true
    ;   '$earn_status'(1)
    ),
    halt.

end_by_ball(Ball) :-
    '$report_uncaught'(Ball),
    halt(2).

run(Arguments) :-
    parse(Arguments, Given, Files, Argv),
    drop_overridden(Given, Options),
    assertz(given_options(Options)),
    set_prolog_flag(argv, Argv),
    each(Options, check_context(Options)),
    '$apply_environment',
    each(Options, apply_setting),
    (   has_role(Options, command(Command))
    ->  call(Command, Files, Options)
    ;   session(Files, Options)
    ).

% '$options'(-Options): those of the command line, in order, each as name(Atom) or name(true).
'$options'(Options) :-
    given_options(Options).

% '$given_option'(?Option, +Options, +Default): Option has the value given for it, else Default.
'$given_option'(Option, Options, Default) :-
    (   '$member'(Option, Options)
    ->  true
    ;   arg(1, Option, Default)
    ).

each([], _).
each([Item|Items], Action) :-
    call(Action, Item),
    !,
    each(Items, Action).

% ---- Arguments

parse([], [], [], []).
parse([Argument|Arguments], Options, Files, Argv) :-
    (   Argument == '--'
    ->  Options = [],
        Files = [],
        Argv = Arguments
    ;   sub_atom(Argument, 0, 1, _, -)
    ->  (   Arguments = [Script|_],
            sub_atom(Argument, _, _, _, ' '),
            '$is_script'(Script)
        ->  '$interpreter_line_words'(Argument, Words, Arguments),
            parse(Words, Options, Files, Argv)
        ;   parse_option(Argument, Arguments, Option, Rest),
            Options = [Option|Others],
            parse(Rest, Others, Files, Argv)
        )
    ;   '$is_script'(Argument)
    ->  Options = [quiet(true)],
        Files = [Argument],
        (   Arguments = ['--'|Argv]
        ->  true
        ;   Argv = Arguments
        )
    ;   Files = [Argument|Others],
        parse(Arguments, Options, Others, Argv)
    ).

parse_option(Argument, Arguments, Option, Rest) :-
    (   split_option(Argument, Name, Attached),
        option(Name, Kind, _)
    ->  option_value(Attached, Kind, Argument, Arguments, Value, Rest),
        Option =.. [Name, Value]
    ;   bad_usage(unknown_option(Argument))
    ).

split_option(Argument, Name, none) :-
    short_option(Argument, Name),
    !.
split_option(Argument, Name, Attached) :-
    atom_concat('--', Long, Argument),
    !,
    (   sub_atom(Long, Before, 1, After, =)
    ->  sub_atom(Long, 0, Before, _, Name),
        sub_atom(Long, _, After, 0, Value),
        Attached = value(Value)
    ;   Name = Long,
        Attached = none
    ).
split_option(Argument, Name, value(Value)) :-
    prefix_option(Prefix, Name),
    atom_concat(Prefix, Value, Argument).

option_value(none, Kind, Argument, Arguments, Value, Rest) :-
    (   (   Kind = none
        ;   Kind = optional
        ;   Kind = optional(_)
        )
    ->  Value = true,
        Rest = Arguments
    ;   Arguments = [Next|Later]
    ->  option_value(value(Next), Kind, Argument, Later, Value, Rest)
    ;   bad_usage(missing_value(Argument))
    ).
option_value(value(Value), Kind, Argument, Arguments, Value, Arguments) :-
    (   (   Kind == required
        ;   '$is_option_value'(Kind, Value)
        )
    ->  true
    ;   bad_usage(bad_value(Argument, Kind, Value))
    ).

drop_overridden([], []).
drop_overridden([Option|Later], Options) :-
    (   functor(Option, Name, 1),
        \+ cumulative(Name),
        functor(Again, Name, 1),
        '$member'(Again, Later)
    ->  Options = Others
    ;   Options = [Option|Others]
    ),
    drop_overridden(Later, Others).

check_context(Options, Option) :-
    role(Option, Role),
    (   Role = with(Names),
        \+ ( '$member'(Name, Names),
             '$member'(Other, Options),
             functor(Other, Name, 1)
           )
    ->  functor(Option, Lone, 1),
        bad_usage(needs_option(Lone, Names))
    ;   '$member'(Other, Options),
        role(Other, OtherRole),
        excludes(Role, OtherRole),
        OtherRole \== Role
    ->  functor(Option, First, 1),
        functor(Other, Second, 1),
        bad_usage(exclusive_options(First, Second))
    ;   true
    ).

excludes(command(_), command(_)).
excludes(command(_), before(_)).
excludes(before('$start_audit'), around('$run_observed')).    % each needs the engine in a mode of its own

bad_usage(Problem) :-
    refuse(usage(Problem)).

refuse(Message) :-
    print_message(error, Message),
    halt(2).

role(Option, Role) :-
    functor(Option, Name, 1),
    option(Name, _, Role),
    !.

has_role(Options, Role) :-
    '$member'(Option, Options),
    role(Option, Role).

apply_setting(Option) :-
    (   role(Option, setting(Action))
    ->  arg(1, Option, Value),
        call(Action, Value)
    ;   true
    ).

be_quiet(_) :-
    set_prolog_flag(informational, off).

be_literal(_) :-
    '$set_mode'(literal).

% ---- A run that no option takes over

session(Files, Options) :-
    (   '$member'(plain(_), Options)
    ->  '$start_terminal'(plain)
    ;   '$start_terminal'(editing)
    ),
    (   \+ '$member'(toplevel(_), Options),
        \+ '$member'(nologo(_), Options),
        '$is_terminal'(user_input)
    ->  print_message(informational, toplevel(banner))
    ;   true
    ),
    load_init_file(Options),
    \+ ( has_role(Options, before(Preparation)),
         \+ call(Preparation, Options)
       ),
    each(Files, load),
    each(Options, run_goal_option),
    (   '$main_goal'(Main)
    ->  run_goal(Main, [], main)
    ;   '$member'(toplevel(Text), Options)
    ->  run_text(Text)
    ;   '$last_top_level'
    ).

load_init_file(Options) :-
    (   \+ '$member'('no-init'(_), Options),
        \+ '$member'(iso(_), Options),
        '$init_file'(File)
    ->  load(File),
        '$set_status'(0)
    ;   true
    ).

load(File) :-
    catch('$load_argument'(File), '$aborted', load_aborted).

load_aborted :-
    '$report_uncaught'('$aborted'),
    '$earn_status'(1).

run_goal_option(Option) :-
    (   Option = goal(Text)
    ->  run_text(Text)
    ;   true
    ).

run_text(halt) :-
    !,
    halt.
run_text(Text) :-
    catch(read_term_from_atom(Text, Goal, [variable_names(Names), syntax_errors(error)]), Error, refuse(Error)),
    b_setval('$query_text', Text),
    run_goal(Goal, Names, Text).

run_goal(Goal, Names, Text) :-
    (   '$run_query'(Goal, Names)
    ->  true
    ;   print_message(warning, usage(goal_failed(Text))),
        fail
    ).

% '$run_query'(+Goal, +Names): calls a user's goal, inside whatever the options and the debugger put around it.
% Meanwhile the global variable '$query_names' holds Names, and '$query_text' the text if it was typed.
% The debugger shows no goal while '$traceable' is false, such as those of hooks that print an answer.
'$run_query'(Goal, Names) :-
    b_setval('$query_names', Names),
    given_options(Options),
    findall(Wrapper,
            (   has_role(Options, around(Wrapper))
            ;   query_wrapper(Wrapper)
            ),
            Found),
    sort(Found, Wrappers),
    wrap(Wrappers, user:Goal, query(Goal, Names), Options, Wrapped),
    b_setval('$traceable', true),
    call(Wrapped),
    b_setval('$traceable', false).

wrap([], Goal, _, _, Goal).
wrap([Wrapper|Wrappers], Goal, Query, Options, Wrapped) :-
    wrap(Wrappers, '$start':call(Wrapper, Goal, Query, Options), Query, Options, Wrapped).

% '$set_query_wrapper'(+Wrapper): later queries run as under the role around(Wrapper); none ends that.
'$set_query_wrapper'(Wrapper) :-
    retractall(query_wrapper(_)),
    (   Wrapper == none
    ->  true
    ;   assertz(query_wrapper(Wrapper))
    ).

% ---- The options

% '$option'(?Name, ?Value, ?Role): a row of the table below.
'$option'(Name, Value, Role) :-
    option(Name, Value, Role).

short_option('-g', goal).
short_option('-t', toplevel).
short_option('-q', quiet).
short_option('-h', help).
short_option('-f', 'no-init').
short_option('-r', restore).
short_option('-O', optimise).
short_option('-tty', plain).

prefix_option('-D', property).
prefix_option('-L', 'local-limit').
prefix_option('-G', 'global-limit').
prefix_option('-T', 'trail-limit').

cumulative(goal).
cumulative(property).
cumulative(systems).

% option(Name, Value, Role). Value is none, optional, required, count, seconds, one_of(Atoms) or
% optional(one_of(Atoms)). The roles:
%
%   setting(P)    call(P, Value), before anything else
%   command(P)    call(P, Files, Options) is the whole run
%   before(P)     call(P, Options), before the files are loaded; no command allows it
%   around(P)     call(P, Goal, query(Term, Names), Options) runs each goal and query
%   with(Names)   it needs one of those options
%   noted         whoever needs it looks it up
option(goal, required, noted).
option(toplevel, required, noted).
option(quiet, none, setting(be_quiet)).
option(noinfo, none, setting(be_quiet)).
option(nologo, none, noted).
option('no-init', none, noted).
option(restore, required, before('$restore_option')).
option(plain, none, noted).
option(optimise, none, noted).
option(property, required, setting('$define_property')).
option('local-limit', count, setting('$limit_stack'(local))).
option('global-limit', count, setting('$limit_stack'(global))).
option('trail-limit', count, setting('$limit_stack'(trail))).
option(iso, none, noted).
option(literal, none, setting(be_literal)).
option(steps, optional(one_of([json])), around('$run_observed')).
option(explain, required, around('$run_observed')).
option('max-steps', count, setting('$limit_steps')).
option('memory-limit', required, noted).
option('time-limit', seconds, setting('$limit_time')).
option(help, none, setting('$show_usage')).
option(version, none, setting('$show_version')).
option(test, none, command('$run_tests')).
option(check, optional(one_of([text, json])), command('$check_files')).
option(audit, optional(one_of([text, json])), before('$start_audit')).
option(audit, optional(one_of([text, json])), around('$audit_query')).
option(findings, required, with([check, audit])).
option(compare, required, command('$compare')).
option(jobs, count, with([test])).
option(timeout, seconds, with([test, compare])).
option(filter, required, with([test])).
option(tap, none, with([test])).
option(junit, required, with([test])).
option(report, required, with([test])).
option(system, required, with([test])).
option(systems, required, with([test, compare])).
option('max-answers', count, with([compare])).
option(json, none, with([compare])).
