% Wording: the usage of a program that has declared its options for library(main), and faults in its arguments.

:- module(argument_messages, ['$arguments_message'//1]).

% '$arguments_message'(+Detail)//
'$arguments_message'(unknown_option(_:Flag)) -->
    { spelled_flag(Flag, Text) },
    ['There is no option ~a. Use -h to list the options.'-[Text]].
'$arguments_message'(missing_value(Flag, Type)) -->
    { spelled_flag(Flag, Text) },
    ['The option ~a needs a value of type ~w.'-[Text, Type]].
'$arguments_message'(value_type(Given, Type, Value)) -->
    { atomic_list_concat([Flag|_], =, Given),
      spelled_flag(Flag, Text)
    },
    ['The option ~a needs a value of type ~w, not "~a".'-[Text, Type, Value]].
'$arguments_message'(access_file(File, Access)) -->
    ['The file ~a does not allow the access "~w".'-[File, Access]].
'$arguments_message'(usage(Script, Parts, HelpFlags, Described)) -->
    { (   HelpFlags == []
      ->  Options = Described
      ;   Options = [option(HelpFlags, '', 'Show this help message and exit')|Described]
      ),
      maplist(synopsis, Options, Synopses),
      maplist(atom_length, Synopses, Lengths),
      max_list(Lengths, Longest),
      Column is min(Longest, 30) + 1,
      atomic_list_concat([isopl|Script], ' ', Command),
      (   memberchk(usage-Arguments, Parts)
      ->  true
      ;   Arguments = ' [options]'
      )
    },
    part(header, Parts),
    ['Usage: ~a~a'-[Command, Arguments], nl, nl, 'Options:'-[], nl],
    foldl(option_lines(Column), Synopses, Options),
    part(footer, Parts).

spelled_flag(Flag, Text) :-
    (   atom_length(Flag, 1)
    ->  atom_concat(-, Flag, Text)
    ;   atom_concat(--, Flag, Text)
    ).

part(Name, Parts) -->
    (   { memberchk(Name-Text, Parts) }
    ->  ['~a'-[Text], nl]
    ;   []
    ).

% As in -n COUNT, --count=COUNT.
synopsis(option(Flags, Placeholder, _), Synopsis) :-
    partition(is_short, Flags, Short, Long),
    maplist(flag_with_value(' ', Placeholder), Short, First),
    maplist(flag_with_value(=, Placeholder), Long, Last),
    append(First, Last, All),
    atomic_list_concat(All, ', ', Synopsis).

is_short(Flag) :-
    atom_length(Flag, 1).

flag_with_value(Joint, Placeholder, Flag, Text) :-
    spelled_flag(Flag, Spelled),
    (   Placeholder == ''
    ->  Text = Spelled
    ;   atomic_list_concat([Spelled, Joint, Placeholder], Text)
    ).

option_lines(Column, Synopsis, option(_, _, Help)) -->
    { atomic_list_concat(Paragraphs, '\n', Help),
      Width is 78 - Column,
      foldl(wrapped(Width), Paragraphs, Lines, [])
    },
    (   { atom_length(Synopsis, Length),
          Length < Column,
          Lines = [First|Others]
        }
    ->  help_line(Column, Synopsis, First)
    ;   ['~a'-[Synopsis], nl],
        { exclude(==(''), Lines, Others) }
    ),
    foldl(help_line(Column, ''), Others).

help_line(Column, Left, Right) -->
    ['~a'-[Line], nl],
    { format(atom(Line), '~a~t~*|~a', [Left, Column, Right]) }.

wrapped(Width, Paragraph) -->
    { atomic_list_concat([First|Words], ' ', Paragraph) },
    filled(Words, First, Width).

filled([], Line, _) -->
    [Line].
filled([Word|Words], Line, Width) -->
    { atomic_list_concat([Line, ' ', Word], Longer),
      atom_length(Longer, Length)
    },
    (   { Length =< Width }
    ->  filled(Words, Longer, Width)
    ;   [Line],
        filled(Words, Word, Width)
    ).
