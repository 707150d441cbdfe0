% Reading a program for --check. No goal of it is run, but the directives that affect reading are
% obeyed, and those that name further files are followed.
%
% A program is a list of item(Text, File, What, Layout). File is where the item stands. Text is
% Root-Unit: the file of the command line that led to it, and the file that it is part of after
% inclusion. What is clause(Head, Body, BodyLayout), directive(Goal) or finding(Finding); or
% rejected(Parts) for the clauses that an error has taken with it.

:- module(program,
          [ '$read_program'/2,
            '$declared_indicator'/2
          ]).

:- dynamic(unit_read/1).

% '$read_program'(+Files, -Items)
'$read_program'(Files, Items) :-
    foldl(argument, Files, Items, []).

% '$declared_indicator'(+Declaration, -Element): each element of a sequence or list of indicators,
% with a non-terminal as its procedure.
'$declared_indicator'(Term, Element) :-
    (   var(Term)
    ->  Element = Term
    ;   ( Term = (First, Rest) ; Term = [First|Rest] )
    ->  ( '$declared_indicator'(First, Element) ; '$declared_indicator'(Rest, Element) )
    ;   ( Term = _:Inner ; Term = as(Inner, _) )
    ->  '$declared_indicator'(Inner, Element)
    ;   Term = Name//Count,
        integer(Count)
    ->  Arity is Count + 2,
        Element = Name/Arity
    ;   Term \== [],
        Element = Term
    ).

argument(Name) -->
    (   { existing_file(Name, ['', '.pl', '.pro'], File) }
    ->  unit(File, File)
    ;   [item(Name-Name, Name, finding(unreadable(Name)), [])]
    ).

% The suffixes are in the order in which the loader tries them.
existing_file(Name, Suffixes, File) :-
    member(Suffix, Suffixes),
    atom_concat(Name, Suffix, File),
    exists_file(File),
    access_file(File, read),
    !.

% A relative name is taken from the folder of the file that mentions it, or else from the working directory.
find_file(Name, From, File) :-
    (   \+ sub_atom(Name, 0, 1, _, /),
        file_directory_name(From, Folder),
        Folder \== '.',
        atomic_list_concat([Folder, /, Name], Path)
    ;   Path = Name
    ),
    existing_file(Path, ['.pl', '.pro', ''], File),
    !.

unit(Root, File) -->
    { absolute_file_name(File, Absolute) },
    (   { unit_read(Absolute) }
    ->  []
    ;   { assertz(unit_read(Absolute)) },
        file(source(Root-File, File, [Absolute]))
    ).

% In source(Text, File, Including), Including lists the files that are being included.
file(Source) -->
    { Source = source(_, File, _),
      open(File, read, Stream)
    },
    (   { '$looks_binary'(Stream) }
    ->  item(Source, finding(unreadable(File)), [])
    ;   terms(Stream, Source, none)
    ),
    { close(Stream) }.

item(source(Text, File, _), What, Layout) -->
    [item(Text, File, What, Layout)].

% Neighbour is as in boot/loader/mistakes.pl.
terms(Stream, Source, Neighbour) -->
    { ignore(stream_property(Stream, position(Start))),
      catch(read_term(Stream, Term, [layout(Layout), '$strict'(false), '$extensions'(Extensions)]),
            error(syntax_error(Cause), Context),
            '$skipped_parts'(error(syntax_error(Cause), Context), Parts))
    },
    (   { (   var(Cause)
          ->  Query = Term
          ;   read_again_as_quad(Stream, Start, Query, Layout)
          ),
          '$is_query_term'(Query),
          '$skip_descriptions'(Stream, Query, _)
        }
    ->  item(Source, finding(quad), Layout),
        terms(Stream, Source, none)
    ;   { nonvar(Cause) }
    ->  { Context = syntax_error(_, position(_, Line, Column, _), _, _, _) },
        item(Source, finding(syntax_error(Cause, Context)), at(Line, Column, Line, Column)),
        item(Source, rejected(Parts), []),
        (   { at_end_of_stream(Stream) }
        ->  []
        ;   terms(Stream, Source, none)
        )
    ;   { Term == end_of_file }
    ->  []
    ;   (   { '$clause_mistake'(Term, Layout, Neighbour, Mistake) }
        ->  mistaken(Term, Mistake, Layout, Source)
        ;   foldl(extension(Source), Extensions),
            term(Term, Layout, Stream, Source)
        ),
        { '$as_neighbour'(Term, Layout, Neighbour, Next) },
        terms(Stream, Source, Next)
    ).

mistaken(Term, Mistake, Layout, Source) -->
    { '$meant_parts'(Term, Mistake, Parts),
      (   ( Term = (Head :- _) ; Term = (Head --> _) )
      ->  true
      ;   Head = Term
      ),
      functor(Head, Name, Arity)
    },
    item(Source, finding(no_clause(Name/Arity, Mistake)), Layout),
    item(Source, rejected(Parts), []).

% The operator of a label is no part of the program's own syntax.
read_again_as_quad(Stream, Start, Query, Layout) :-
    '$test_operators'(quad, Operators),
    catch(( set_stream_position(Stream, Start),
            read_term(Stream, Query, [layout(Layout), '$strict'(false), '$operators'(Operators)])
          ),
          error(_, _),
          fail).

extension(Source, extension(What, Line, Column)) -->
    { '$syntax_finding'(What, Finding) },
    item(Source, finding(Finding), at(Line, Column, Line, Column)).

term(Term, Layout, _, Source) -->
    { var(Term) },
    !,
    item(Source, clause(Term, true, []), Layout).
term((:- Goal), Layout, Stream, Source) -->
    !,
    directive(Goal, Layout, Stream, Source).
term((?- Goal), Layout, Stream, Source) -->
    !,
    item(Source, finding(query_directive), Layout),
    directive(Goal, Layout, Stream, Source).
term((Head --> Body), Layout, Stream, Source) -->
    !,
    { catch('$rule_as_clause'((Head --> Body), Layout, Clause, ClauseLayout), error(Error, _), true) },
    (   { var(Error) }
    ->  term(Clause, ClauseLayout, Stream, Source)
    ;   item(Source, finding(error('7.14', Error)), Layout)
    ).
term(_:Sentence, Layout, Stream, Source) -->
    !,
    item(Source, finding(control((:)/2)), Layout),
    { '$argument_layout'(2, Layout, Inner) },
    term(Sentence, Inner, Stream, Source).
term((Head :- Body), Layout, _, Source) -->
    !,
    { '$argument_layout'(2, Layout, BodyLayout) },
    clause(Head, Body, BodyLayout, Layout, Source).
term('=>'(Left, Body), Layout, _, Source) -->
    { current_prolog_flag(matching_rules, true) },
    !,
    item(Source, finding(syntax(matching_rule)), Layout),
    { '$argument_layout'(2, Layout, BodyLayout) },
    (   { nonvar(Left),
          Left = (Head, Guard)
        }
    ->  { '$argument_layout'(1, Layout, LeftLayout),
          '$argument_layout'(2, LeftLayout, GuardLayout),
          '$layout_place'([], Layout, place(_, Line, Column))
        },
        clause(Head, (Guard, Body), at(Line, Column, Line, Column, GuardLayout, BodyLayout), Layout, Source)
    ;   clause(Left, Body, BodyLayout, Layout, Source)
    ).
term(Head, Layout, _, Source) -->
    clause(Head, true, [], Layout, Source).

clause(Head, Body, BodyLayout, Layout, Source) -->
    (   { nonvar(Head),
          Head = _:Plain
        }
    ->  item(Source, finding(control((:)/2)), Layout),
        clause(Plain, Body, BodyLayout, Layout, Source)
    ;   item(Source, clause(Head, Body, BodyLayout), Layout)
    ).

directive(Goal, Layout, Stream, Source) -->
    { '$argument_layout'(1, Layout, Inner) },
    item(Source, directive(Goal), Inner),
    obey(Goal, Inner, Stream, Source).

obey(Goal, _, _, _) -->
    { var(Goal) },
    !.
obey((First, Second), Layout, Stream, Source) -->
    !,
    obey(First, Layout, Stream, Source),
    obey(Second, Layout, Stream, Source).
obey(include(Name), Layout, _, Source) -->
    !,
    named_file(included, Source, Layout, Name).
obey(Goal, Layout, _, Source) -->
    { loads(Goal, Names, Imports) },
    !,
    { forall(named_library(Names, Library), catch('$prepare_library'(Library, Imports), error(_, _), true)) },
    (   { is_list(Names),
          \+ is_one_name(Names)
        }
    ->  foldl(named_file(loaded, Source, Layout), Names)
    ;   named_file(loaded, Source, Layout, Names)
    ).
obey(Goal, Layout, Stream, Source) -->
    { findall(Error, ( reading_effect(Goal, Stream, Effect), raises(Effect, Error) ), Errors) },
    (   { Errors = [Error|_],
          '$signature'(Goal, _, Subclause),
          '$goal_notes'(Goal, Layout, all, [])
        }
    ->  item(Source, finding(error(Subclause, Error)), Layout)
    ;   []
    ).

raises(Goal, Error) :-
    catch((Goal, fail), error(Error, _), true).

% Text such as "a.pl", and no list of files such as [a, b].
is_one_name([First|Others]) :-
    '$spelled_file_name'([First|Others], Name),
    atom(Name),
    (   integer(First)
    ;   member(Char, ['.', /]),
        memberchk(Char, [First|Others])
    ).

loads(ensure_loaded(Names), Names, all).
loads(consult(Names), Names, all).
loads(use_module(Names), Names, all).
loads(use_module(Name, Imports), Name, Imports).
loads(reexport(Names), Names, all).
loads(reexport(Name, Imports), Name, Imports).
loads([Name|Names], [Name|Names], all).

named_library(Names, Library) :-
    ground(Names),
    (   Names = library(Given)
    ;   is_list(Names),
        member(library(Given), Names)
    ),
    '$usual_library'(Given, Library).

reading_effect(op(Priority, Specifier, Names), _, op(Priority, Specifier, Names)).
reading_effect(char_conversion(From, To), _, char_conversion(From, To)).
reading_effect(set_prolog_flag(Flag, Value), _, set_prolog_flag(Flag, Value)) :-
    ( Flag == double_quotes ; Flag == char_conversion ).
reading_effect(expects_dialect(Dialect), _, expects_dialect(Dialect)).
reading_effect(encoding(Name), Stream, '$set_encoding'(Stream, Name)).
reading_effect(style_check(Style), _, style_check(Style)).
reading_effect(module(_, Exports), _, op(Priority, Specifier, Names)) :-
    is_list(Exports),
    member(op(Priority, Specifier, Names), Exports).

% A library is isopl's own, and what the program calls of it is reported as an extension.
named_file(How, Source, Layout, Given) -->
    { Source = source(Root-Unit, From, Including),
      '$file_spec_with_atoms'(Given, Name)
    },
    (   { nonvar(Name),
          Name = library(_)
        }
    ->  []
    ;   { path(Name, Path),
          find_file(Path, From, File)
        }
    ->  { absolute_file_name(File, Absolute) },
        (   { How == loaded }
        ->  unit(Root, File)
        ;   { memberchk(Absolute, Including) }
        ->  item(Source, finding(includes_itself(File)), Layout)
        ;   file(source(Root-Unit, File, [Absolute|Including]))
        )
    ;   item(Source, finding(unreadable(Name)), Layout)
    ).

path(Name, Path) :-
    (   atom(Name)
    ->  Path = Name
    ;   nonvar(Name),
        Name = Folder/Base,
        path(Folder, Start),
        atom(Base),
        atomic_list_concat([Start, /, Base], Path)
    ).
