% Loading saved states. Every record is checked before the first takes effect, so a bad state changes nothing.

:- module(restoring, [restore/1, '$restore_option'/1, '$load_state'/2, '$saved_flag'/1, '$conversions'/1]).

% restore(+File)
restore(File) :-
    '$file_spec_with_atoms'(File, Spec),
    '$resolve_source'(Spec, state, Path),
    check_state(Path, Kind),
    (   Kind == program
    ->  clear_program,
        apply_state(Path)
    ;   load_files(user:Path)
    ).

% '$restore_option'(+Options): for the option -r. It fails after a message if the state cannot be restored.
'$restore_option'(Options) :-
    memberchk(restore(File), Options),
    catch(restore(File), Ball, ('$file_not_loaded'(File, Ball), fail)),
    (   '$defined'(user:runtime_entry(_)),
        \+ '$noted'(main(_))
    ->  '$note'(main(user:runtime_entry(start)))
    ;   true
    ).

% '$load_state'(+Path, +Module): adds a state to the program, as a load into Module.
'$load_state'(Path, Module) :-
    check_state(Path, _),
    '$member'(Fact, [loaded(Path, Module), read(Path, _, _), holds(Path, _)]),
    '$forget'(Fact),
    fail.
'$load_state'(Path, Module) :-
    '$file_status'(Path, file(Stamp)),
    '$note'(loaded(Path, Module)),
    '$note'(read(Path, Path, Stamp)),
    apply_state(Path).

% '$saved_flag'(?Flag): the flags that are writable and not volatile.
'$saved_flag'(Flag) :-
    '$member'(Flag,
              [ agc_margin, back_quotes, char_conversion, check_result_lists, compile_lambdas, compiling,
                debugger_print_options, double_quotes, error_context, evaluation, fileerrors, float_overflow,
                float_undefined, float_underflow, float_zero_div, format_style, gc, gc_margin, gc_trace, ieee_floats,
                matching_rules, number_order, occurs_check, prefer_integers, print_write_options, protect_static_code,
                quoted_charset, random_generator, redefine_at, redefine_warnings, relaxed_syntax, stream_type_check,
                syntax_errors, toplevel_print_options, typein_module, unknown, unknown_option, writer_style
              ]).

% '$conversions'(-Pairs): In-Out for each character that is converted to another.
'$conversions'(Pairs) :-
    findall(In-Out, (current_char_conversion(In, Out), In \== Out), Pairs).

% Checking

check_state(Path, _) :-
    '$is_strict_module'(user),
    !,
    '$raise'(permission_error(open, source_sink, Path), strict).
check_state(Path, Kind) :-
    (   once('$state_term'(Path, First)),
        '$member'(Kind, [program, part]),
        First == state(Kind),
        forall('$state_term'(Path, Record), is_sound(Record))
    ->  true
    ;   throw(error(domain_error(saved_state, Path), not_loadable(damaged)))
    ).

is_sound(Record) :-
    nonvar(Record),
    acyclic_term(Record),
    catch(sound(Record), error(Formal, Context), unless_resource(error(Formal, Context))).

unless_resource(Error) :-
    Error = error(resource_error(_), _),
    throw(Error).

sound(state(_)).
sound(dialect(Dialect)) :-
    Dialect == swi.
sound(flag(Flag, _)) :-
    atom(Flag),
    '$saved_flag'(Flag).
sound(operators(Operators)) :-
    all(is_operator, Operators).
sound(conversions(Pairs)) :-
    all(is_conversion, Pairs).
sound(note(Fact)) :-
    compound(Fact),
    is_note(Fact).
sound(source(Source)) :-
    atom(Source).
sound(module(Module, Unknown)) :-
    is_module(Module),
    atom(Unknown),
    memberchk(Unknown, [default, error, fail, warning, trace]).
sound(exports(Module, Exports, Options)) :-
    is_note(module(Module, [], Exports, Options)).
sound(procedure(Module, PI, Properties)) :-
    is_module(Module),
    is_indicator(PI),
    all(is_property(PI), Properties).
sound(shared(Module, PI, Properties)) :-
    sound(procedure(Module, PI, Properties)).
sound(clause(Module, Head, Body, Origin)) :-
    is_module(Module),
    is_origin(Origin),
    '$clause_obstacle'(Module, (Head :- Body), [], _).
sound(recorded(Key, _)) :-
    nonvar(Key).
sound(blackboard(Module, Key, _)) :-
    is_module(Module),
    (   atom(Key)
    ;   integer(Key)
    ).
sound(directives(Source, Directives)) :-
    atom(Source),
    all(is_directive, Directives).
sound(goal(Module:_)) :-
    atom(Module).

all(Test, List) :-
    is_list(List),
    forall('$member'(Element, List), (nonvar(Element), call(Test, Element))).

is_module(Module) :-
    atom(Module),
    \+ '$is_system_module'(Module).

is_indicator(PI) :-
    \+ '$is_standard'(PI).

is_operator(op(Priority, Specifier, Name)) :-
    must_be(between(1, 1200), Priority),
    must_be(oneof([fx, fy, xf, yf, xfx, xfy, yfx]), Specifier),
    atom(Name).

is_conversion(In-Out) :-
    must_be(char, In),
    must_be(char, Out).

is_property(_, Property) :-
    memberchk(Property, [defined, dynamic, multifile, discontiguous, public, volatile, transparent]).
is_property(_, file(File)) :-
    atom(File).
is_property(_, imported_from(Module)) :-
    is_module(Module).
is_property(Name/Arity, meta_predicate(Head)) :-
    ground(Head),
    functor(Head, Name, Arity).

is_origin(Origin) :-
    nonvar(Origin),
    (   Origin = origin(File, _, Names)
    ->  atom(File),
        is_list(Names)
    ;   Origin == none
    ).

is_directive(directive(Module, _, Origin)) :-
    is_module(Module),
    Origin \== none,
    is_origin(Origin).

is_note(module(Module, Source, Exports, Options)) :-
    !,
    is_module(Module),
    atom(Source),
    ground(Exports-Options),
    is_list(Exports),
    is_list(Options).
is_note(with_loops(Module, Head, Written, Body, Origin)) :-
    !,
    sound(clause(Module, Head, '$as_written'(Written, Body), Origin)).
is_note(unit(Module, Parent, Source, Name, _, Options)) :-
    !,
    all(is_module, [Module, Parent]),
    all(atom, [Source, Name]),
    is_list(Options).
is_note(library(Module, Name)) :-
    !,
    is_module(Module),
    '$path_name'(Name, _).
is_note(main(_)) :-
    !.
is_note(Fact) :-
    arg(1, Fact, Name),
    atom(Name).

% Applying

clear_program :-
    forall(( current_module(Module),
             '$records'(Module, PIs),
             '$member'(PI, PIs)
           ),
           '$undefine'(Module, PI)),
    forall(current_module(Module), '$set_module_unknown'(Module, default)),
    forall(recorded(_, _, Reference), erase(Reference)),
    forall('$blackboard'(Module, Key, _), bb_delete(Module:Key, _)),
    '$clear_functions',
    '$clear_format_predicates',
    '$forget'(_).

apply_state(Path) :-
    forall('$state_term'(Path, Record), once(apply_record(Record, Path))),
    '$forget'(with_loops(_, _, _, _, _)),
    '$forget'(loop(_, _, _, _)).

apply_record(state(_), _).
apply_record(dialect(Dialect), _) :-
    expects_dialect(Dialect).
apply_record(flag(Flag, Value), _) :-
    catch(set_prolog_flag(Flag, Value), error(_, _), true).
apply_record(operators(Operators), Path) :-
    findall(op(0, Specifier, Name),
            ( current_op(Priority, Specifier, Name),
              \+ memberchk(op(Priority, Specifier, Name), Operators)
            ),
            Removals),
    forall(( ( '$member'(op(Priority, Specifier, Name), Removals)
             ; '$member'(op(Priority, Specifier, Name), Operators),
               \+ current_op(Priority, Specifier, Name)
             )
           ),
           catch(op(Priority, Specifier, Name), error(permission_error(_, _, _), _), true)),
    keep_dialect(Path).
apply_record(conversions(Pairs), _) :-
    '$conversions'(Old),
    forall('$member'(In-_, Old), char_conversion(In, In)),
    forall('$member'(In-Out, Pairs), char_conversion(In, Out)).
apply_record(note(Fact), _) :-
    (   Fact = module(Module, _, _, _)
    ->  '$clear_module'(Module)
    ;   Fact = unit(Module, Parent, _, _, _, _)
    ->  '$set_parent'(Module, Parent)
    ;   Fact = library(Module, Name)
    ->  '$name_library'(Module, Name),
        '$forget'(Fact)
    ;   true
    ),
    '$note'(Fact).
apply_record(source(Source), Path) :-
    findall(Module, '$noted'(loaded(Source, Module)), Modules),
    forall('$member'(Module, Modules), '$unload_source'(Source, Module)),
    '$note'(holds(Path, Source)).
apply_record(module(Module, Unknown), _) :-
    '$set_module_unknown'(Module, Unknown).
apply_record(exports(Module, Exports, Options), Path) :-
    apply_record(note(module(Module, Path, Exports, Options)), Path),
    forall('$member'(op(Priority, Specifier, Names), Exports), op(Priority, Specifier, Names)).
apply_record(procedure(Module, PI, Properties), _) :-
    '$undefine'(Module, PI),
    forall('$member'(Property, Properties), apply_property(Property, Module, PI)).
apply_record(shared(Module, PI, Properties), _) :-
    forall(( '$member'(Property, Properties),
             Property \= file(_)
           ),
           apply_property(Property, Module, PI)).
apply_record(clause(Module, Head, Body, Origin), _) :-
    (   Origin == none,
        block_clause(Head, Body, Spec)
    ->  '$add_block'(Module, Spec)
    ;   take_note_of_loops(Module, Head, Body, Clause, Noted)
    ->  '$add_clause'(Module, Clause, Noted)
    ;   old_loop_clause(Module, Body, Origin, Written, Named)
    ->  '$add_clause'(Module, (Head :- '$as_written'(Written, Body)), Named)
    ;   '$add_clause'(Module, (Head :- Body), Origin)
    ).
apply_record(recorded(Key, Term), _) :-
    recordz(Key, Term, _).
apply_record(blackboard(Module, Key, Term), _) :-
    bb_put(Module:Key, Term).
apply_record(directives(Source, Directives), _) :-
    (   '$noted'(module(Module, Source, Exports, _))
    ->  forall('$member'(op(Priority, Specifier, Names), Exports), op(Priority, Specifier, Names))
    ;   '$noted'(loaded(Source, Module))
    ->  true
    ;   Module = user
    ),
    '$within_source'(Source, Module, run_directives(Directives)).
apply_record(goal(Goal), Path) :-
    '$run_load_goal'(Goal, initialization, place(Path, 0, 0)).

% A state from the default mode has brought its own flags and operators, but the dialect holds for the whole process.
keep_dialect(Path) :-
    (   current_prolog_flag(dialect, swi),
        \+ '$state_term'(Path, dialect(_))
    ->  '$set_up_swi'
    ;   true
    ).

apply_property(Property, Module, PI) :-
    (   Property = imported_from(From)
    ->  '$import'(Module, PI, From)
    ;   '$set_property'(Module, PI, Property)
    ).

run_directives(Directives) :-
    forall('$member'(directive(Module, Goal, Origin), Directives),
           '$guard_load'('$load_expanded'((:- Goal), Module, Origin), Origin)).

% Block declarations and do-loops

% A block declaration is saved as p(A, B, C) :- var(A), var(C), !, '$block'([A, C], user:p(A, B, C)).
block_clause(Head, Body, Spec) :-
    subsumes_term((var(_), _), Body),
    Body = (_, Rest),
    (   subsumes_term((!, '$block'(_, _)), Rest)
    ->  Rest = (!, '$block'(Variables, _)),
        compound(Head),
        Head =.. [Name|Arguments],
        maplist(block_mode(Variables), Arguments, Modes),
        Spec =.. [Name|Modes]
    ;   block_clause(Head, Rest, Spec)
    ).

block_mode(Variables, Argument, Mode) :-
    (   contains_var(Argument, Variables)
    ->  Mode = (-)
    ;   Mode = (?)
    ).

take_note_of_loops(Module, Given, Stored, (Head :- '$as_written'(Written, Body)), Origin) :-
    '$noted'(with_loops(Module, Head, Written, Body, Origin)),
    '$member'(Either, [Written, Body]),
    Head-Either =@= Given-Stored,
    '$forget'(with_loops(Module, Head, Written, Body, Origin)).

% In older states a note has one loop, with the goal that it became.
old_loop_clause(Module, Body, origin(File, Layout, Given), Written, origin(File, Layout, Names)) :-
    once('$noted'(loop(_, Module, _, _))),
    with_loops(Module, Body, Written, Given, Names),
    Written \== Body.

with_loops(Module, Term, Shown, Names0, Names) :-
    (   \+ compound(Term)
    ->  Shown = Term,
        Names = Names0
    ;   '$noted'(loop(_, Module, Goal, Loop-Locals)),
        subsumes_term(Goal, Term)
    ->  Goal = Term,
        Shown = Loop,
        foldl(add_name, Locals, Names0, Names)
    ;   Term =.. [Name|Arguments],
        foldl(with_loops(Module), Arguments, ShownArguments, Names0, Names),
        Shown =.. [Name|ShownArguments]
    ).

add_name(Name = Variable, Names0, Names) :-
    (   memberchk(Name = Known, Names0)
    ->  ignore(Variable = Known),
        Names = Names0
    ;   Names = [Name = Variable|Names0]
    ).
