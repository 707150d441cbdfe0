% The course of a run: act on the options, load the files, run the goals, enter the top level.
%
% The table of options and their parser are in src/builtin/primitive/command_line.c.
% Every run reads this file, so whatever a plain run does not need lives elsewhere.

:- module(start,
          [ '$start'/1,
            '$run_query'/2,
            '$set_query_wrapper'/1,
            '$be_quiet'/1,
            '$be_literal'/1
          ]).

:- dynamic(query_wrapper/1).

% '$start'(+CommandLine): the whole run. It ends the process. CommandLine is command_line(Given, Files, Argv), and
% each of Given is bare(Option), valued(Option, Word) or problem(Problem).
'$start'(CommandLine) :-
    (   catch(run(CommandLine), Ball, end_by_ball(Ball))
    ->  true
    ;   '$earn_status'(1)
    ),
    halt.

end_by_ball(Ball) :-
    '$report_uncaught'(Ball),
    halt(2).

end_by_error(Error, Goal, Names) :-
    '$report_from_query'(Error, Goal, Names),
    halt(2).

run(command_line(Given, Files, Argv)) :-
    accept(Given, Options),
    '$set_options'(Options),
    set_prolog_flag(argv, Argv),
    each(Options, check_context(Options)),
    '$apply_environment',
    each(Options, apply_setting),
    (   has_role(Options, command(Command))
    ->  call(Command, Files, Options)
    ;   session(Files, Options)
    ).

each([], _).
each([Item|Items], Action) :-
    call(Action, Item),
    !,
    each(Items, Action).

% ---- The options

% accept(+Given, -Options): refuses the first that is bad, and leaves out those that a later one overrides.
accept([], []).
accept([Given|Later], Options) :-
    checked_option(Given, Option),
    accept(Later, Others),
    (   is_overridden(Option, Others)
    ->  Options = Others
    ;   Options = [Option|Others]
    ).

checked_option(bare(Option), Option).
checked_option(valued(Option, Word), Option) :-
    arg(1, Option, Value),
    (   role(Option, takes(Kind)),
        \+ '$is_option_value'(Kind, Value)
    ->  bad_usage(bad_value(Word, Kind, Value))
    ;   true
    ).
checked_option(problem(Problem), _) :-
    bad_usage(Problem).

is_overridden(Option, Later) :-
    functor(Option, Name, 1),
    functor(Again, Name, 1),
    '$member'(Again, Later),
    \+ role(Option, cumulative).

check_context(Options, Option) :-
    (   role(Option, with(Names)),
        \+ ( '$member'(Name, Names),
             '$member'(Other, Options),
             functor(Other, Name, 1)
           )
    ->  functor(Option, Lone, 1),
        bad_usage(needs_option(Lone, Names))
    ;   role(Option, Role),
        '$member'(Other, Options),
        excludes_option(Role, Other)
    ->  functor(Option, First, 1),
        functor(Other, Second, 1),
        bad_usage(exclusive_options(First, Second))
    ;   true
    ).

excludes_option(without(Names), Option) :-
    !,
    functor(Option, Name, 1),
    '$member'(Name, Names).
excludes_option(Role, Option) :-
    role(Option, OtherRole),
    excludes(Role, OtherRole),
    OtherRole \== Role.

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
    '$option_roles'(Name, Roles),
    '$member'(Role, Roles).

has_role(Options, Role) :-
    '$member'(Option, Options),
    role(Option, Role).

apply_setting(Option) :-
    (   role(Option, setting(Action))
    ->  arg(1, Option, Value),
        call(Action, Value)
    ;   true
    ).

% '$be_quiet'(+Value): acts on --quiet.
'$be_quiet'(_) :-
    set_prolog_flag(informational, off).

% '$be_literal'(+Value): acts on --literal.
'$be_literal'(_) :-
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
    '$loads_decide_status'(not_provided),
    each(Options, run_goal_option),
    (   '$noted'(main(Main))
    ->  run_goal(Main, [], main)
    ;   '$member'(toplevel(Text), Options)
    ->  run_text(Text)
    ;   '$loads_decide_status'(false),
        '$last_top_level'
    ).

load_init_file(Options) :-
    (   \+ '$member'('no-init'(_), Options),
        \+ '$member'(iso(_), Options),
        '$configuration_file'('init.pl', File)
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
    (   catch('$run_query'(Goal, Names), error(Formal, Context), end_by_error(error(Formal, Context), Goal, Names))
    ->  true
    ;   print_message(warning, usage(goal_failed(Text))),
        fail
    ).

% '$run_query'(+Goal, +Names): calls a user's goal, inside whatever the options and the debugger put around it.
% Meanwhile the global variable '$query_names' holds Names, and '$query_text' the text if it was typed.
% The debugger shows no goal while '$traceable' is false, such as those of hooks that print an answer.
'$run_query'(Goal, Names) :-
    b_setval('$query_names', Names),
    '$forget_whole_floats',
    '$options'(Options),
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
