% Saving the program, or parts of it, as the records that isopl-states(5) describes.

:- module(saving, [save_program/1, save_program/2, save_files/2, save_modules/2, save_predicates/2]).

:- meta_predicate(save_program(+, 0)).
:- meta_predicate(save_predicates(:, +)).

% save_program(+File)
save_program(File) :-
    save_program(File, user:true).

% save_program(+File, :Goal)
save_program(File, Qualified) :-
    strip_module(Qualified, Module, Goal),
    must_be(callable, Goal),
    (   acyclic_term(Goal)
    ->  save(program, File, program_record(Module:Goal))
    ;   representation_error(term)
    ).

% save_files(+Sources, +File)
save_files(Specs, File) :-
    '$file_specs'(user:Specs, Qualified),
    findall(Source, ('$member'(_:Spec, Qualified), loaded_source(Spec, Source)), Found),
    list_to_set(Found, Sources),
    save(part, File, files_record(Sources)).

loaded_source(Spec, Source) :-
    '$resolve_source'(Spec, source, Source),
    (   '$noted'(loaded(Source, _))
    ->  true
    ;   existence_error(loaded_file, Spec)
    ).

% save_modules(+Modules, +File)
save_modules(Given, File) :-
    (   atom(Given),
        Given \== []
    ->  Names = [Given]
    ;   must_be(list(atom), Given),
        list_to_set(Given, Names)
    ),
    forall('$member'(Name, Names), (current_module(Name) -> true ; existence_error(module, Name))),
    save(part, File, modules_record(Names)).

% save_predicates(:Specs, +File)
save_predicates(Specs, File) :-
    findall(Module:PI, '$required_predicate'(Specs, Module, PI), Found),
    list_to_set(Found, Procedures),
    save(part, File, predicates_record(Procedures)).

save(Kind, Spec, Generator) :-
    destination(Kind, Spec, Folder, Path),
    '$begin_state'(Folder),
    '$add_to_state'(state(Kind)),
    (   current_prolog_flag(dialect, swi)
    ->  '$add_to_state'(dialect(swi))
    ;   true
    ),
    forall(constraint_record(Record), '$add_to_state'(Record)),
    forall(call(Generator, Record), '$add_to_state'(Record)),
    (   Kind == program
    ->  '$end_state'(Path, true)
    ;   '$end_state'(Path, false)
    ).

% A program is saved under the very name given, to be run by it. A part gets .po unless it has a suffix.
destination(Kind, Spec, Folder, Path) :-
    absolute_file_name(Spec, Name),
    (   '$split_path'(Name, Folder, Base)
    ->  true
    ;   existence_error(source_sink, Spec)
    ),
    (   Kind == part,
        \+ sub_atom(Base, _, _, _, '.')
    ->  atom_concat(Name, '.po', Path)
    ;   Path = Name
    ).

% Even a few saved clauses may call library(clpfd), which is unknown until a note names it.
constraint_record(note(library(clpfd, clpfd))) :-
    '$is_system_module'('$clpfd').

program_record(_, flag(Flag, Value)) :-
    '$saved_flag'(Flag),
    catch(current_prolog_flag(Flag, Value), error(domain_error(_, _), _), fail).
program_record(_, operators(Operators)) :-
    findall(op(Priority, Specifier, Name), current_op(Priority, Specifier, Name), Operators).
program_record(_, conversions(Pairs)) :-
    '$conversions'(Pairs).
program_record(_, note(Fact)) :-
    '$noted'(Fact).
program_record(_, Record) :-
    current_module(Module),
    module_record(Module, with_files, Record).
program_record(_, recorded(Key, Term)) :-
    recorded(Key, Term, _).
program_record(_, blackboard(Module, Key, Term)) :-
    '$blackboard'(Module, Key, Term).
% The program may have a flag/3 or a debug/1 of its own.
program_record(_, goal('$system':flag(Key, _, Value))) :-
    '$counters'(Pairs),
    '$member'(Key-Value, Pairs).
program_record(_, goal('$system':set_prolog_flag(clpfd_monotonic, true))) :-
    current_prolog_flag(clpfd_monotonic, true).
program_record(_, goal('$system':debug(Topic))) :-
    debugging(Topic).
program_record(_, goal(Goal)) :-
    declaration(Goal).
program_record(_, goal(Goal)) :-
    '$noted'(initialization(_, Goal)).
program_record(Goal, goal(Goal)).

modules_record(Names, Record) :-
    '$member'(Module, Names),
    (   '$noted'(module(Module, _, Exports, Options)),
        Record = exports(Module, Exports, Options)
    ;   '$noted'(library(Module, clpfd)),
        Record = note(library(Module, clpfd))
    ;   module_record(Module, without_files, Record)
    ).
modules_record(Names, goal(Module:Goal)) :-
    (   declaration(Module:Goal)
    ;   '$noted'(initialization(_, Module:Goal))
    ),
    memberchk(Module, Names).

% A goal that makes a predicate an arithmetic function, or a directive of format/2, again.
declaration(Module:arithmetic_function(Name/Arity)) :-
    '$function'(Name, Arity, Module).
declaration(Module:format_predicate(Code, Head)) :-
    '$format_predicates'(Pairs),
    '$member'(Code-(Module:Head), Pairs).

predicates_record(Procedures, Record) :-
    '$member'(Module:Own, Procedures),
    (   PI = Own
    ;   setof(Loop, loop_of(Module, Own, Loop), Loops),
        '$member'(PI, Loops)
    ),
    procedure_record(Module, PI, without_files, Record).

% Each procedure that stands for a do-loop of this one.
loop_of(Module, PI, Loop) :-
    '$source_clause'(Module, PI, _, Body, _, Written),
    Body \== Written,
    sub_term(Goal, Body),
    callable(Goal),
    functor(Goal, Name, Arity),
    sub_atom(Name, 0, _, _, '$do_'),
    Name/Arity \== PI,
    (   Loop = Name/Arity
    ;   loop_of(Module, Name/Arity, Loop)
    ).

% Only what stood in the files is saved, since their directives run again when they are loaded.
files_record(Sources, source(Source)) :-
    '$member'(Source, Sources).
files_record(Sources, note(Fact)) :-
    '$member'(Source, Sources),
    '$member'(Fact, [loaded(Source, _), read(Source, _, _), module(_, Source, _, _)]),
    '$noted'(Fact).
files_record(Sources, Record) :-
    findall(File, ('$member'(Source, Sources), '$noted'(read(Source, File, _))), Files),
    current_module(Module),
    '$records'(Module, PIs),
    '$member'(PI, PIs),
    once(( '$property'(Module, PI, file(Owner)),
           memberchk(Owner, Sources)
         ; clause_from(Files, Module, PI, _)
         )),
    (   properties(Module, PI, with_files, Properties),
        (   '$property'(Module, PI, file(Owner)),
            memberchk(Owner, Sources),
            \+ memberchk(multifile, Properties)
        ->  Record = procedure(Module, PI, Properties)
        ;   Record = shared(Module, PI, Properties)
        )
    ;   block_record(Module, PI, Record)
    ;   clause_from(Files, Module, PI, Record)
    ).
files_record(Sources, directives(Source, Directives)) :-
    '$member'(Source, Sources),
    findall(directive(Module, Goal, Origin), '$noted'(directive(Source, Module, Goal, Origin)), Directives).

clause_from(Files, Module, PI, Record) :-
    Origin = origin(File, _, _),
    clause_record(Module, PI, Origin, Record),
    memberchk(File, Files).

% A clause with do-loops has two bodies. The note has both, and the record one that runs without the note.
clause_record(Module, PI, Origin, Record) :-
    \+ '$property'(Module, PI, volatile),
    '$source_clause'(Module, PI, Head, Body, Origin, Written),
    (   Body \== Written,
        Record = note(with_loops(Module, Head, Written, Body, Origin))
    ;   Origin == none
    ->  Record = clause(Module, Head, Written, Origin)
    ;   Record = clause(Module, Head, Body, Origin)
    ).

% A block declaration is saved as the first clause that would have its effect.
block_record(Module, PI, clause(Module, Head, Body, none)) :-
    '$property'(Module, PI, block(Spec)),
    Spec =.. [Name|Modes],
    foldl(awaited_argument, Modes, Arguments, Variables, []),
    Head =.. [Name|Arguments],
    reverse(Variables, Reversed),
    foldl(add_test, Reversed, (!, '$block'(Variables, Module:Head)), Body).

awaited_argument(-, Argument, [Argument|Variables], Variables).
awaited_argument(?, _, Variables, Variables).

add_test(Variable, Body, (var(Variable), Body)).

module_record(Module, _, module(Module, Unknown)) :-
    '$module_unknown'(Module, Unknown).
module_record(Module, Detail, Record) :-
    '$records'(Module, PIs),
    '$member'(PI, PIs),
    \+ is_supplied_by_library(Module, PI),
    procedure_record(Module, PI, Detail, Record).

% As clpfd:kill/1 is, whenever library(clpfd) is opened.
is_supplied_by_library(Module, PI) :-
    '$property'(Module, PI, imported_from(Home)),
    '$is_system_module'(Home).

procedure_record(Module, PI, Detail, procedure(Module, PI, Properties)) :-
    properties(Module, PI, Detail, Properties).
procedure_record(Module, PI, _, Record) :-
    (   block_record(Module, PI, Record)
    ;   clause_record(Module, PI, _, Record)
    ).

properties(Module, PI, Detail, Properties) :-
    findall(Property,
            ( '$property'(Module, PI, Property),
              Property \= number_of_clauses(_),
              Property \= block(_),
              Detail-Property \= without_files-file(_)
            ),
            Properties).
