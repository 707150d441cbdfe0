% Programs that are run as commands: main/0, and the options among their arguments.
%
% A program declares its options by opt_type/3, and describes them by opt_help/2 and opt_meta/2. The words of the
% usage and of the errors are in boot/messages/arguments.pl.

:- module(main,
          [ argv_options/3, argv_options/4, argv_usage/1,
            cli_parse_debug_options/2, cli_enable_development_system/0,
            '$call_main'/1
          ]).

:- meta_predicate(argv_options(:, -, -)).
:- meta_predicate(argv_options(:, -, -, +)).
:- meta_predicate(argv_usage(:)).

:- dynamic(wants_top_level/0).

% '$call_main'(+Module): what main/0 does in a module that has main/1 instead. It is no export, so that main/0 stays
% an unknown procedure in a program that has neither.
'$call_main'(Module) :-
    current_prolog_flag(argv, Arguments),
    call(Module:main(Arguments)),
    (   retract(wants_top_level)
    ->  break
    ;   true
    ).

% cli_enable_development_system
cli_enable_development_system :-
    retractall(wants_top_level),
    assertz(wants_top_level).

% cli_parse_debug_options(+Options, -Others)
cli_parse_debug_options(Options, Others) :-
    must_be(list(nonvar), Options),
    exclude(debug_option, Options, Others).

debug_option(interactive(Wanted)) :-
    (   Wanted == true
    ->  cli_enable_development_system
    ;   true
    ).
debug_option(debug(Text)) :-
    term_to_atom(Topic, Text),
    debug(Topic).
debug_option(spy(Text)) :-
    term_to_atom(Predicate, Text),
    '$tools'(command(spy(Predicate), Goal)),
    call(Goal).

% declared(+Module, ?Fact): the program has that fact about its options.
declared(Module, Fact) :-
    functor(Fact, Name, Arity),
    '$home'(Module, Name/Arity, _),
    call(Module:Fact).

% argv_options(:Arguments, -Positional, -Options)
argv_options(Arguments, Positional, Options) :-
    argv_options(Arguments, Positional, Options, []).

% argv_options(:Arguments, -Positional, -Options, +Settings)
argv_options(Given, Positional, Options, Settings) :-
    strip_module(Given, Module, Arguments),
    must_be(list(atomic), Arguments),
    option(options_after_arguments(Mixed), Settings, true),
    option(on_error(Action), Settings, halt(1)),
    (   \+ declared(Module, opt_type(_, _, _))
    ->  parse(Arguments, untyped, true, Others, Found)
    ;   asks_for_help(Arguments, Module)
    ->  argv_usage(Module:help),
        halt(0)
    ;   Action = halt(Status)
    ->  catch(parse(Arguments, typed(Module), Mixed, Others, Found), error(Formal, _), give_up(Formal, Status))
    ;   parse(Arguments, typed(Module), Mixed, Others, Found)
    ),
    Positional-Options = Others-Found.

asks_for_help([Argument], Module) :-
    '$text_atom'(Argument, Atom),
    memberchk(Atom-Flag, ['-h'-h, '-?'-(?), '--help'-help]),
    \+ declared(Module, opt_type(Flag, _, _)).

give_up(Formal, Status) :-
    (   Formal = opt_error(Fault)
    ->  print_message(error, arguments(Fault))
    ;   print_message(error, error(Formal, _))
    ),
    halt(Status).

% Mixed tells whether an option may follow a positional argument.
parse([], _, _, [], []).
parse([Argument|Arguments], Style, Mixed, Positional, Options) :-
    '$text_atom'(Argument, Atom),
    atom_chars(Atom, Chars),
    (   Chars == [-, -]
    ->  Positional = Arguments,
        Options = []
    ;   options(Style, Chars, Options, Later, Arguments, Rest)
    ->  parse(Rest, Style, Mixed, Positional, Later)
    ;   Mixed == false
    ->  Positional = [Argument|Arguments],
        Options = []
    ;   Positional = [Argument|Others],
        parse(Arguments, Style, Mixed, Others, Options)
    ).

% options(+Style, +Chars, -Options, ?Tail)//: those of one argument. The grammar reads the arguments that follow.
options(untyped, [-, -|Chars], [Option|Tail], Tail) -->
    { name_and_value(Chars, Name, Given),
      (   Given = value(Text)
      ->  (   spelled_number(Text, Number)
          ->  Option =.. [Name, Number]
          ;   Option =.. [Name, Text]
          )
      ;   Chars = [n, o, -|_]
      ->  atom_concat(no_, Negated, Name),
          Option =.. [Negated, false]
      ;   Option =.. [Name, true]
      )
    }.
options(typed(Module), [-, First|Chars], Options, Tail) -->
    (   { First == (-) }
    ->  long_option(Chars, Module, Option),
        { Options = [Option|Tail] }
    ;   short_options([First|Chars], Module, Options, Tail)
    ).

name_and_value(Chars, Name, Given) :-
    (   append(Before, [=|After], Chars)
    ->  atom_chars(Text, After),
        Given = value(Text)
    ;   Before = Chars,
        Given = none
    ),
    maplist(name_char, Before, NameChars),
    atom_chars(Name, NameChars).

name_char(Char, InName) :-
    (   Char == (-)
    ->  InName = '_'
    ;   InName = Char
    ).

spelled_number(Text, Number) :-
    atom_codes(Text, Codes),
    '$spelled_number'(Codes, Number).

long_option(Chars, Module, Option) -->
    { name_and_value(Chars, Flag, Given) },
    (   { declared(Module, opt_type(Flag, Name, Type)) }
    ->  (   { Given = value(Text) }
        ->  { atom_chars(Whole, Chars),
              converted(Type, Text, Whole, Value)
            }
        ;   { switch(Type, Value) }
        ->  []
        ;   next_value(Flag, Type, Value)
        )
    ;   { Given == none,
          member(Prefix, [no_, no]),
          atom_concat(Prefix, Negated, Flag),
          declared(Module, opt_type(Negated, Name, Type)),
          switch(Type, Usual)
        }
    ->  { opposite(Usual, Value) }
    ;   { fault(unknown_option(Module:Flag)) }
    ),
    { Option =.. [Name, Value] }.

short_options([], _, Tail, Tail) -->
    [].
short_options([Flag|Chars], Module, [Option|Options], Tail) -->
    (   { \+ declared(Module, opt_type(Flag, _, _)) }
    ->  { fault(unknown_option(Module:Flag)) }
    ;   { once(declared(Module, opt_type(Flag, Name, Type))),
          Option =.. [Name, Value]
        },
        (   { switch(Type, Value) }
        ->  short_options(Chars, Module, Options, Tail)
        ;   { Chars == [] }
        ->  next_value(Flag, Type, Value),
            { Options = Tail }
        ;   { atom_chars(Text, Chars),
              converted(Type, Text, Flag, Value),
              Options = Tail
            }
        )
    ).

next_value(Flag, Type, Value) -->
    (   [Argument]
    ->  { '$text_atom'(Argument, Text),
          converted(Type, Text, Flag, Value)
        }
    ;   { fault(missing_value(Flag, Type)) }
    ).

% switch(+Type, -Value): an option of this type needs no value.
switch(boolean, true).
switch(boolean(Value), Value).

opposite(true, false).
opposite(false, true).

fault(Fault) :-
    '$raise'(opt_error(Fault)).

% ---- Values

converted(Type, Text, Flag, Value) :-
    (   value(Type, Text, Found)
    ->  Value = Found
    ;   fault(value_type(Flag, Type, Text))
    ).

value('|'(First, Second), Text, Value) :-
    value((First ; Second), Text, Value).
value((First ; Second), Text, Value) :-
    (   value(First, Text, Value)
    ;   value(Second, Text, Value)
    ).
value(boolean, Text, Value) :-
    (   memberchk(Text, [true, 'True', 'TRUE', on, 'On', '1'])
    ->  Value = true
    ;   memberchk(Text, [false, 'False', 'FALSE', off, 'Off', '0'])
    ->  Value = false
    ).
value(boolean(_), Text, Value) :-
    value(boolean, Text, Value).
value(number, Text, Number) :-
    spelled_number(Text, Number).
value(integer, Text, Integer) :-
    spelled_number(Text, Integer),
    integer(Integer).
value(float, Text, Float) :-
    spelled_number(Text, Number),
    Float is float(Number).
value(nonneg, Text, Integer) :-
    value(integer, Text, Integer),
    Integer >= 0.
value(natural, Text, Integer) :-
    value(integer, Text, Integer),
    Integer >= 1.
value(between(Low, High), Text, Number) :-
    (   (   float(Low)
        ;   float(High)
        )
    ->  value(float, Text, Number)
    ;   value(integer, Text, Number)
    ),
    is_of_type(between(Low, High), Number).
value(atom, Atom, Atom).
value(oneof(Atoms), Atom, Atom) :-
    memberchk(Atom, Atoms).
value(string, Text, String) :-
    format(string(String), '~a', [Text]).
value(file, File, File).
value(file(Access), File, File) :-
    (   (   File == (-)
        ;   access_file(File, Access)
        )
    ->  true
    ;   fault(access_file(File, Access))
    ).
value(term, Text, Term) :-
    read_term_from_atom(Text, Term, []).
value(term(Options), Text, Value) :-
    read_term_from_atom(Text, Term, Options),
    (   option(variable_names(Names), Options)
    ->  Value = Term-Names
    ;   Value = Term
    ).

% ---- The usage

% argv_usage(:Severity)
argv_usage(Given) :-
    strip_module(Given, Module, Level),
    (   Level == debug
    ->  Severity = help
    ;   Severity = Level
    ),
    findall(Part-Text, ( member(Part, [header, usage, footer]), help_text(Module, help(Part), Text) ), Parts),
    findall(Name, declared(Module, opt_type(_, Name, _)), Mentions),
    list_to_set(Mentions, Names),
    maplist(description(Module), Names, Descriptions),
    findall(Flag, ( member(Flag, [h, ?, help]), \+ declared(Module, opt_type(Flag, _, _)) ), HelpFlags),
    findall(File, script(Module, File), Script),
    print_message(Severity, arguments(usage(Script, Parts, HelpFlags, Descriptions))).

help_text(Module, Topic, Text) :-
    once(declared(Module, opt_help(Topic, Given))),
    (   is_of_type(text, Given)
    ->  '$text_atom'(Given, Text)
    ;   is_list(Given)
    ->  maplist(piece_of_help, Given, Pieces),
        atomic_list_concat(Pieces, Text)
    ;   piece_of_help(Given, Text)
    ).

piece_of_help(Piece, Text) :-
    (   Piece == nl
    ->  Text = '\n'
    ;   (   Piece = Format-Arguments
        ;   Piece = ansi(_, Format, Arguments)
        )
    ->  format(atom(Text), Format, Arguments)
    ;   is_of_type(text, Piece)
    ->  '$text_atom'(Piece, Text)
    ;   format(atom(Text), '~w', [Piece])
    ).

description(Module, Name, option(Flags, Placeholder, Help)) :-
    findall(Flag, declared(Module, opt_type(Flag, Name, _)), Flags),
    once(declared(Module, opt_type(_, Name, Type))),
    (   switch(Type, _)
    ->  Placeholder = ''
    ;   declared(Module, opt_meta(Name, Meta))
    ->  '$text_atom'(Meta, Placeholder)
    ;   functor(Type, Kind, _),
        upcase_atom(Kind, Placeholder)
    ),
    (   help_text(Module, Name, Text)
    ->  Help = Text
    ;   Help = ''
    ).

script(Module, File) :-
    once(( member(Head, [main(_), opt_type(_, _, _)]),
           source_file(Module:Head, Path)
         )),
    '$short_path'(Path, File).
