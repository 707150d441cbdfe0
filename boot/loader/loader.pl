% Preparing a Prolog text for execution (7.4, 7.5.1). This file is all that a plain program needs; whatever is
% rarer has a file of its own in this folder.
%
% A *source* is the absolute name of a file that is loaded; it covers the files that it includes. An *origin* is
% origin(File, Layout, VariableNames), which tells where a read-term stood.

:- module(loader,
          [ '$load_argument'/1,
            '$loads_decide_status'/1,
            '$find_source'/3,
            '$load_source'/3,
            '$as_source'/3,
            '$within_source'/3,
            '$guard_load'/2,
            '$read_file'/2,
            '$read_text'/3,
            '$load_expanded'/3,
            '$loading'/2,
            '$set_source_module'/1,
            '$during'/1,
            '$note_during'/1,
            '$forget_during'/1,
            '$noted'/1,
            '$note'/1,
            '$forget'/1,
            '$origin_place'/2,
            '$run_load_goal'/3,
            '$count_load_error'/0,
            '$count_missing_feature'/0,
            '$load_error_count'/1,
            '$observe_loading'/1,
            (initialization)/1
          ]).

:- meta_predicate('$as_source'(+, +, 0)).
:- meta_predicate('$within_source'(+, +, 0)).
:- meta_predicate('$guard_load'(0, +)).
:- meta_predicate('$observe_loading'(4)).
:- meta_predicate(initialization(0)).

% '$loading'(?Source, ?Module): the loads in progress, innermost first.
:- dynamic('$loading'/2).

% '$noted'(?Fact): what is known of the program besides its procedures.
%   loaded(Source, Module)         the source was loaded into this module, or is its module file
%   read(Source, File, Stamp)      the source itself, or a file that it includes
%   initialization(Source, Goal)
%   module(Module, Source, Exports, Options)
%   uses(Module, Source, Imports)  the module imports from this module file
%   library(Module, Name)          the module has named this library
%   reexports(Module, Name)        and names it for those that import from the module
%   directive(Source, Module, Goal, Origin)
%   compiled(Source)               it was loaded by compile/1
%   holds(State, Source)           a saved state has supplied this source
%   unit(Module, Parent, Source, Name, Place, Options)   a unit of tests
%   loaded_by(tester)              isopl --test is loading the program
%   main(Goal)                     the goal of initialization(Goal, main)
:- dynamic('$noted'/1).

:- dynamic(during/2).
:- dynamic(observer/1).
:- dynamic(errors/1).
:- dynamic(decides_status/1).

errors(0).

% '$note'(+Fact)
'$note'(Fact) :-
    assertz('$noted'(Fact)).

% '$forget'(?Fact)
'$forget'(Fact) :-
    retractall('$noted'(Fact)).

% '$during'(?Fact): what holds until the innermost load ends, newest first.
'$during'(Fact) :-
    innermost(Source, _),
    during(Source, Fact).

% '$note_during'(+Fact)
'$note_during'(Fact) :-
    innermost(Source, _),
    asserta(during(Source, Fact)).

% '$forget_during'(?Fact): removes the newest that matches.
'$forget_during'(Fact) :-
    innermost(Source, _),
    retract(during(Source, Fact)),
    !.

innermost(Source, Module) :-
    '$loading'(Source0, Module0),
    !,
    Source = Source0,
    Module = Module0.

% '$set_source_module'(+Module)
'$set_source_module'(Module) :-
    retract('$loading'(Source, _)),
    !,
    asserta('$loading'(Source, Module)).

% '$load_error_count'(-Count): the errors that loading has reported so far.
'$load_error_count'(Count) :-
    errors(Count).

% '$count_load_error': the status is earned at once, as the text may halt before it ends.
'$count_load_error' :-
    retract(errors(Old)),
    !,
    New is Old + 1,
    assertz(errors(New)),
    (   decides_status(true)
    ->  '$earn_status'(1)
    ;   true
    ).

% '$loads_decide_status'(+Errors): which errors of a load fail the run from now on: all if Errors is true, none if it
% is false, and if it is not_provided, only asking for what isopl does not provide.
'$loads_decide_status'(Errors) :-
    retractall(decides_status(_)),
    assertz(decides_status(Errors)).

% '$count_missing_feature': a load has asked for what isopl does not provide.
'$count_missing_feature' :-
    (   decides_status(not_provided)
    ->  '$earn_status'(1)
    ;   true
    ).

% '$load_argument'(+Name): loads a file of the command line into user.
'$load_argument'(Name) :-
    '$loads_decide_status'(true),
    call_cleanup(catch(load_argument(Name), Ball, '$file_not_loaded'(Name, Ball)),
                 '$loads_decide_status'(false)).

load_argument(Name) :-
    '$find_source'(Name, ['', '.pl', '.pro', '.po'], Source),
    '$load_source'(Source, user, standard),
    (   (   '$noted'(module(_, Source, _, _))
        ;   '$noted'(holds(Source, _))
        )
    ->  '$import_from_source'(user, Source, all)
    ;   true
    ).

% '$find_source'(+Name, +Suffixes, -Path): the first file that Name with a suffix denotes. Of a text and a saved
% state, it is the newer.
'$find_source'(Name, Suffixes, Path) :-
    (   '$split_path'(Name, Folder, Base),
        (   Folder == (/)
        ->  atom_concat(/, Base, Stem)
        ;   atom_concat(Folder, /, Prefix),
            atom_concat(Prefix, Base, Stem)
        ),
        '$member'(Suffix, Suffixes),
        atom_concat(Stem, Suffix, Found),
        '$file_status'(Found, file(Stamp))
    ->  (   Suffix \== '',
            '$member'('.po', Suffixes),
            atom_concat(Stem, '.po', State),
            '$file_status'(State, file(Later)),
            Later @> Stamp
        ->  Path = State
        ;   Path = Found
        )
    ;   '$file_status'(Name, folder)
    ->  not_loadable(folder, Name)
    ;   not_loadable(missing, Name)
    ).

% '$load_source'(+Source, +Module, +Reader): Reader is `standard`, or a closure that stands for read_term/3 with the
% term last.
'$load_source'(Source, Module, Reader) :-
    (   '$is_saved_state'(Source)
    ->  '$load_state'(Source, Module)
    ;   with_text(Source, Stream, '$as_source'(Source, Module, read_file(Source, Stream, Reader)))
    ).

with_text(File, Stream, Goal) :-
    setup_call_cleanup(open_text(File, Stream),
                       (   '$looks_binary'(Stream)
                       ->  not_loadable(binary, File)
                       ;   once(Goal)
                       ),
                       catch(close(Stream), error(existence_error(_, _), _), true)).

open_text(File, Stream) :-
    catch(open(File, read, Stream, [eof_action(eof_code)]),
          error(permission_error(_, _, _), _),
          not_loadable(unreadable, File)).

not_loadable(missing, File) :-
    !,
    existence_error(source_sink, File).
not_loadable(Reason, File) :-
    '$raise'(permission_error(open, source_sink, File), Reason).

% '$as_source'(+Source, +Module, :Goal): Goal supplies the terms of Source, in place of those it had before. Then
% the goals of initialization/1 run.
'$as_source'(Source, Module, Goal) :-
    (   '$noted'(loaded(Source, _))
    ->  '$asserted_beside'(Source, Asserted),
        '$unload_source'(Source, Module),
        Ending = '$merge_asserted'(Asserted)
    ;   Ending = true
    ),
    '$note'(loaded(Source, Module)),
    '$within_source'(Source, Module, (between_virtual_terms(Goal, Source), Ending)).

between_virtual_terms(Goal, Source) :-
    expand_virtual(beginning_of_file, Source),
    call(Goal),
    expand_virtual(end_of_file, Source).

% '$within_source'(+Source, +Module, :Goal): the same, but what the source has given so far stays.
'$within_source'(Source, Module, Goal) :-
    setup_call_cleanup(asserta('$loading'(Source, Module)),
                       prepare(Source, Goal, Goals),
                       end_load(Source)),
    \+ ( '$member'(Initial-Place, Goals),
         \+ initialize(Initial, Place, Module)
       ).

% In the standard, a text that ensure_loaded/1 names is a part of the text that names it (7.4.2.8).
initialize(Goal, Place, Module) :-
    (   '$is_strict_module'(Module),
        innermost(Outer, _)
    ->  assertz(during(Outer, pending(Goal, Place)))
    ;   duplicate_term(Goal, Assignable),
        '$run_load_goal'(Assignable, initialization, Place)
    ).

prepare(Source, Goal, Goals) :-
    once(Goal),
    \+ ( during(Source, ending(Last)),
         \+ Last
       ),
    findall(Initial-Place, during(Source, pending(Initial, Place)), Goals).

expand_virtual(Term, Source) :-
    innermost(_, Module),
    (   '$may_expand'(Module, Term)
    ->  '$guard_load'('$load_virtual'(Term, Module, origin(Source, [], [])), origin(Source, [], []))
    ;   true
    ).

end_load(Source) :-
    \+ ( during(Source, undo(Goal)),
         \+ Goal
       ),
    retractall(during(Source, _)),
    retractall('$loading'(Source, _)).

% '$read_file'(+File, +Reader): adds the terms of a file to the source being loaded.
'$read_file'(File, Reader) :-
    with_text(File, Stream, read_file(File, Stream, Reader)).

read_file(File, Stream, Given) :-
    innermost(Source, _),
    '$file_status'(File, file(Stamp)),
    '$note'(read(Source, File, Stamp)),
    (   Given == standard,
        sub_atom(File, _, _, 0, '.quads')
    ->  Reader = '$read_past_quads'
    ;   Reader = Given
    ),
    (   '$forget_during'(encoding(Name))
    ->  '$set_encoding'(Stream, Name)
    ;   true
    ),
    '$read_text'(File, Stream, Reader).

% '$read_text'(+File, +Stream, +Reader): adds the terms that remain in a stream to the source being loaded.
'$read_text'(File, Stream, Reader) :-
    '$note_during'(text(File, Stream)),
    repeat,
    catch(load_some(File, Stream, Reader), Ball, '$load_read_failed'(Ball, File)),
    !,
    (   '$during'(condition(Stream, _, _))
    ->  '$end_conditions'(Stream)
    ;   true
    ),
    '$forget_during'(text(_, _)).

% Adds plain clauses, and then deals with one term of any other kind, which may change how the rest is read. It
% succeeds at the end of the text.
load_some(File, Stream, Reader) :-
    innermost(Source, Module),
    (   Reader == standard,
        \+ observer(_),
        \+ during(Source, operator(_)),
        \+ is_skipping(Source)
    ->  '$read_past_plain_clauses'(Stream, Module, Source, File, Read, Literals),
        (   Literals == []
        ->  Show = true
        ;   Show = '$watch_double_quotes'(Term, Layout, Literals, File)
        )
    ;   findall(Hook, observer(Hook), Observers),
        '$read_one_term'(Reader, Observers, File, Stream, Read, Show)
    ),
    Read = read(Term, Names, Singletons, Layout, Position),
    (   Term == end_of_file
    ->  true
    ;   Origin = origin(File, Layout, Names),
        \+ skips_quad(Term, Origin, Module, Stream, Reader),
        call(Show),
        retractall(during(Source, position(_))),
        asserta(during(Source, position(Position))),
        '$guard_load'(load_term(Term, Singletons, Origin), Origin),
        fail
    ).

is_skipping(Source) :-
    once(during(Source, condition(_, _, _))),
    '$load_is_skipping'.

% '$observe_loading'(:Hook): from now on call(Hook, File, Term, Layout, Notes) sees each term of the program.
'$observe_loading'(Hook) :-
    asserta(observer(Hook)).

skips_quad(Term, Origin, Module, Stream, standard) :-
    nonvar(Term),
    functor(Term, ?-, Arity),
    '$member'(Arity, [1, 2]),
    \+ '$is_strict_module'(Module),
    \+ stream_property(Stream, alias(user_input)),
    '$skip_descriptions'(Stream, Term, Understood),
    (   Understood == false,
        \+ '$load_is_skipping'
    ->  '$guard_load'('$report_load'(warning, doubtful_quad), Origin)
    ;   true
    ).

% '$guard_load'(:Goal, +Origin): Goal deals with the term at Origin. A ball is reported, and the load goes on.
'$guard_load'(Goal, Origin) :-
    '$origin_place'(Origin, Place),
    setup_call_cleanup('$note_during'(place(Place)),
                       ignore(catch(Goal, Ball, '$load_error'(Place, Ball))),
                       '$forget_during'(place(_))).

% '$origin_place'(+Origin, -Place): Place is place(File, Line, Column), for messages.
'$origin_place'(origin(File, Layout, _), place(File, Line, Column)) :-
    (   compound(Layout),
        functor(Layout, at, _)
    ->  arg(1, Layout, Line),
        arg(2, Layout, Column)
    ;   Line = 0,
        Column = 0
    ).

load_term(Term, Singletons, Origin) :-
    innermost(Source, Module),
    (   conditional(Term, Directive),
        \+ '$is_strict_module'(Module)
    ->  '$conditional_directive'(Directive, Module)
    ;   is_skipping(Source)
    ->  true
    ;   check_singletons(Singletons),
        (   '$may_expand'(Module, Term)
        ->  '$load_with_expansion'(Term, Module, Origin)
        ;   '$load_expanded'(Term, Module, Origin)
        )
    ).

conditional(Term, Directive) :-
    nonvar(Term),
    Term = (:- Directive),
    nonvar(Directive),
    '$member'(Directive, [if(_), elif(_), else, endif]).

check_singletons(Singletons) :-
    (   '$suspect_singletons'(Singletons, [_|_])
    ->  '$warn_of_singletons'(Singletons)
    ;   true
    ).

% '$load_expanded'(@Sentence, +Module, +Origin): a sentence that no hook is to see again.
'$load_expanded'(Term, Module, Origin) :-
    var(Term),
    !,
    add_clause(Term, Module, Origin).
'$load_expanded'((:- Directive), Module, Origin) :-
    !,
    catch(directive(Directive, Module, Origin),
          error(Formal, Context),
          '$blame_directive'(error(Formal, Context), Directive)).
'$load_expanded'((?- Goal), Module, Origin) :-
    !,
    (   '$is_strict_module'(Module)
    ->  domain_error(directive, (?- Goal))
    ;   '$load_expanded'((:- Goal), Module, Origin)
    ).
'$load_expanded'((Head --> Body), Module, origin(File, Layout, Names)) :-
    !,
    (   catch('$translate_rule'((Head --> Body), Layout, Clause, ClauseLayout),
              error(Formal, Context),
              '$overcome'(error(Formal, Context), (Head --> Body), origin(File, Layout, Names)))
    ->  add_clause(Clause, Module, origin(File, ClauseLayout, Names))
    ;   true
    ).
'$load_expanded'('=>'(Head, Body), Module, Origin) :-
    current_prolog_flag(matching_rules, true),
    !,
    '$load_matching_rule'('=>'(Head, Body), Module, Origin).
'$load_expanded'(Term, Module, Origin) :-
    '$member'(Term, [[], [_|_], _:_]),
    \+ '$is_strict_module'(Module),
    !,
    '$load_compound_sentence'(Term, Module, Origin).
'$load_expanded'(Clause, Module, Origin) :-
    add_clause(Clause, Module, Origin).

% 7.4.3
add_clause(Clause, Module, Origin) :-
    innermost(Source, _),
    catch('$clause_obstacle'(Module, Clause, Source, Obstacle),
          error(Formal, Context),
          Obstacle = error(Formal, Context)),
    (   (   Obstacle == none
        ;   '$overcome'(Obstacle, Clause, Origin)
        )
    ->  (   '$is_named_as_directive'(Clause)
        ->  '$warn_if_no_neck'(Clause, Module, Origin)
        ;   true
        ),
        '$add_source_clause'(Module, Clause, Source, Origin)
    ;   true
    ).

% 7.4.2
directive(Directive, Module, Origin) :-
    (   var(Directive)
    ->  instantiation_error(Directive)
    ;   \+ callable(Directive)
    ->  type_error(callable, Directive)
    ;   standard_directive(Directive, Module, Goal)
    ->  note_directive(Directive, Module, Origin),
        call(Goal)
    ;   '$is_strict_module'(Module)
    ->  functor(Directive, Name, Arity),
        domain_error(directive, Name/Arity)
    ;   '$member'(Directive,
                  [ _:_, module(_, _), module(_, _, _), mode(_), block(_), table(_), encoding(_), attribute(_),
                    record(_)
                  ])
    ->  '$further_directive'(Directive, Module, Origin)
    ;   note_directive(Directive, Module, Origin),
        '$origin_place'(Origin, Place),
        '$run_load_goal'(Module:Directive, directive, Place)
    ).

% For save_files/2, which leaves out what is needed only while the text is read.
note_directive(Directive, Module, Origin) :-
    (   (   Directive = include(_)
        ;   Directive = load_files(_, Options),
            is_list(Options),
            '$member'(Option, Options),
            Option == when(compile_time)
        )
    ->  true
    ;   innermost(Source, _),
        Origin = origin(File, Layout, Names),
        (   Layout =.. [at, Line, Column, EndLine, EndColumn|_]
        ->  Extent = at(Line, Column, EndLine, EndColumn)
        ;   Extent = at(0, 0, 0, 0)
        ),
        '$note'(directive(Source, Module, Directive, origin(File, Extent, Names)))
    ).

standard_directive(dynamic(PIs), Module, '$declare'(dynamic, Module, PIs)).
standard_directive(multifile(PIs), Module, '$declare'(multifile, Module, PIs)).
standard_directive(discontiguous(PIs), Module, '$declare'(discontiguous, Module, PIs)).
standard_directive(op(Priority, Specifier, Operator), Module, Module:op(Priority, Specifier, Operator)).
standard_directive(char_conversion(In, Out), Module, Module:char_conversion(In, Out)).
standard_directive(initialization(Goal), Module, initialization(Module:Goal)).
standard_directive(include(Files), Module, '$include'(Files, Module)).
standard_directive(ensure_loaded(Files), Module, ensure_loaded(Module:Files)).
standard_directive(set_prolog_flag(Flag, Value), Module, Module:set_prolog_flag(Flag, Value)).

% initialization(:Goal): 7.4.2.6. With no load in progress, Goal runs at once.
initialization(Goal) :-
    (   innermost(Source, _)
    ->  (   during(Source, place(Place))
        ->  true
        ;   Place = place(Source, 0, 0)
        ),
        assertz(during(Source, pending(Goal, Place))),
        '$note'(initialization(Source, Goal))
    ;   once(Goal)
    ).

% '$run_load_goal'(+Goal, +Role, +Place): runs a qualified goal once, and reports failure or a ball.
'$run_load_goal'(Goal, Role, Place) :-
    (   \+ catch(Goal, Ball, '$load_error'(Place, Ball))
    ->  '$report_failed_goal'(Goal, Role, Place)
    ;   true
    ).
