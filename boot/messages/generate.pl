% From a message term to its lines. The table at the end tells which file of this folder words which terms.
%
% A wording yields the format-commands of print_message_lines/3, and one more: term(T) writes T quoted and
% shortened, with its variables named _A, _B, ... throughout the message, or as a command names(Names) says.

:- module(generate_messages,
          [ generate_message//1,
            '$message_lines'/2,
            '$message_lines'/3,
            '$built_in_lines'/2,
            '$split_lines'/2,
            '$join_lines'/2,
            '$message'//1,
            '$place'//1,
            '$enumeration'//2
          ]).

% '$message_lines'(+Message, -Lines): the generation phase.
'$message_lines'(Message, Lines) :-
    '$message_lines'(Message, Message, Lines).

% '$message_lines'(+Message, +Fuller, -Lines): hooks see Message, and the built-in wording sees Fuller.
'$message_lines'(Message, Fuller, Lines) :-
    (   (   '$try_hook'(user:generate_message_hook(Message, Commands, []))
        ;   '$try_hook'('SU_messages':generate_message(Message, Commands, []))
        ;   current_module(prolog),
            (   '$try_hook'(prolog:message(Message, Commands, []))
            ;   subsumes_term(error(_, _), Message),
                arg(1, Message, Formal),
                nonvar(Formal),
                '$try_hook'(prolog:error_message(Formal, Commands, []))
            )
        ),
        is_list(Commands)
    ->  '$split_lines'(Commands, Lines)
    ;   '$built_in_lines'(Fuller, Lines)
    ).

% '$built_in_lines'(+Message, -Lines): the same without hooks. A term with no wording is shown as it is.
'$built_in_lines'(Message, Lines) :-
    (   catch(generate_message(Message, Commands, []), error(_, _), fail)
    ->  '$split_lines'(Commands, Lines)
    ;   Lines = [['~q'-[Message]]]
    ).

% generate_message(+Message)//
generate_message(Message, Commands, Tail) :-
    once('$message'(Message, Whole, [])),
    (   is_about_a_fault(Message)
    ->  maplist(abridge_arguments, Whole, Abridged)
    ;   Abridged = Whole
    ),
    maplist(abridge_term, Abridged, Draft),
    shown_terms(Draft, Terms, Given),
    '$name_variables'(Terms, Given, Names),
    finish(Draft, Names, Commands, Tail).

% Such a message quotes names from the program. Others hold text that is meant to be read whole.
is_about_a_fault(Message) :-
    (   ( Message = at(_, Inner) ; Message = named(_, Inner) )
    ->  nonvar(Inner),
        is_about_a_fault(Inner)
    ;   memberchk(Message, [error(_, _), uncaught(_, _, _), load(_), help(_)])
    ).

abridge_arguments(Command, Abridged) :-
    (   Command = Format-Arguments
    ->  maplist(abridge_name, Arguments, Short),
        Abridged = Format-Short
    ;   Abridged = Command
    ).

abridge_name(Argument, Short) :-
    (   atom(Argument)
    ->  '$abridged_atom'(Argument, Short)
    ;   subsumes_term(_/_, Argument),
        Argument = Name/Arity,
        atom(Name)
    ->  '$abridged_atom'(Name, ShortName),
        Short = ShortName/Arity
    ;   Short = Argument
    ).

abridge_term(Command, Abridged) :-
    (   Command = term(Term)
    ->  '$abridged'(Term, 12, Short, Depth, Numbers),
        Abridged = term(Short, Depth, Numbers)
    ;   Abridged = Command
    ).

shown_terms([], [], []).
shown_terms([Command|Commands], Terms, Names) :-
    (   Command = term(Term, _, Numbers)
    ->  Terms = [Term|Others],
        append(Numbers, Later, Names),
        shown_terms(Commands, Others, Later)
    ;   Command = names(Given)
    ->  append(Given, Later, Names),
        shown_terms(Commands, Terms, Later)
    ;   shown_terms(Commands, Terms, Names)
    ).

finish([], _) -->
    [nl].
finish([Command|Commands], Names) -->
    (   { Command-Commands == nl-[] }
    ->  []
    ;   { Command = names(_) }
    ->  []
    ;   { Command = term(Term, Depth, _) }
    ->  { (   subsumes_term((_, _), Term)
          ->  Priority = [priority(999)]
          ;   Priority = []
          )
        },
        [write_term(Term, [quoted(true), max_depth(Depth), variable_names(Names)|Priority])]
    ;   [Command]
    ),
    finish(Commands, Names).

% '$split_lines'(+Commands, -Lines): breaks a list at each nl.
'$split_lines'([], []).
'$split_lines'([Command|Commands], [Line|Lines]) :-
    take_line([Command|Commands], Line, Rest),
    '$split_lines'(Rest, Lines).

take_line([], [], []).
take_line([Command|Commands], Line, Rest) :-
    (   Command == nl
    ->  Line = [],
        Rest = Commands
    ;   Line = [Command|More],
        take_line(Commands, More, Rest)
    ).

% '$join_lines'(+Lines, -Commands): the lines as one list, with nl between them.
'$join_lines'([], []).
'$join_lines'([Line|Lines], Commands) :-
    (   Lines == []
    ->  Commands = Line
    ;   append(Line, [nl|Rest], Commands),
        '$join_lines'(Lines, Rest)
    ).

% '$message'(+Message)//: the wording, for use inside another.
'$message'(Message) -->
    { nonvar(Message),
      area(Pattern, Wording),
      subsumes_term(Pattern, Message),
      Pattern = Message
    },
    call(Wording).
'$message'(Long) -->
    { '$whole_error'(Long, error(Formal, _)),
      (   subsumes_term(existence_error(procedure, user:_), Formal)
      ->  Formal = existence_error(_, _:Indicator),
          Shown = existence_error(procedure, Indicator)
      ;   Shown = Formal
      )
    },
    error_wording(error(Shown, Long)).

located(Place, Message) -->
    '$place'(Place),
    [': '-[]],
    (   '$message'(Message)
    ->  []
    ;   [term(Message)]
    ).

error_wording(Error) -->
    (   '$syntax_message'(Error)
    ->  []
    ;   '$ball_message'(Error, [], none)
    ).

named(Names, Message) -->
    [names(Names)],
    '$message'(Message).

formatted(Format, Arguments) -->
    { format(atom(Text), Format, Arguments),
      atomic_list_concat(Lines, '\n', Text)
    },
    text_lines(Lines).

text_lines([Line|Lines]) -->
    ['~a'-[Line]],
    (   { Lines == [] ; Lines == [''] }
    ->  []
    ;   [nl],
        text_lines(Lines)
    ).

% '$place'(+Place)//: file:line:column for place(File, Line, Column), without the parts that are 0.
'$place'(place(File, Line, Column)) -->
    { '$short_path'(File, Path) },
    ['~w'-[Path]],
    place_part(Line),
    place_part(Column).

place_part(Number) -->
    (   { Number == 0 }
    ->  []
    ;   [':~d'-[Number]]
    ).

% '$enumeration'(+Commands, +Word)//: "a", "a or b", "a, b or c".
'$enumeration'([Command|Commands], Word) -->
    [Command],
    (   { Commands == [] }
    ->  []
    ;   { Commands = [Last] }
    ->  [' ~a '-[Word], Last]
    ;   [', '-[]],
        '$enumeration'(Commands, Word)
    ).

area(at(Place, Message), located(Place, Message)).
area(format(Format, Arguments), formatted(Format, Arguments)).
area(error(Formal, Context), error_wording(error(Formal, Context))).
area(uncaught(Ball, Callers, Runaway), '$ball_message'(Ball, Callers, Runaway)).
area(named(Names, Message), named(Names, Message)).
area(arguments(Detail), '$arguments_message'(Detail)).
area(usage(Detail), '$usage_message'(Detail)).
area(toplevel(Detail), '$toplevel_message'(Detail)).
area(solutions(Bindings), '$toplevel_message'(solutions(Bindings))).
area(bindings_help, '$toplevel_message'(bindings_help)).
area(load(Detail), '$load_message'(Detail)).
area(test(Detail), '$test_message'(Detail)).
area(unit_test(Detail), '$unit_test_message'(Detail)).
area(portability(Detail), '$portability_message'(Detail)).
area(steps(Detail), '$steps_message'(Detail)).
area(help(Detail), '$help_message'(Detail)).
area(debugger(Detail), '$debugger_message'(Detail)).
area(profiler(Detail), '$profiler_message'(Detail)).
area(system(Detail), '$system_message'(Detail)).
