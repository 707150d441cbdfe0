% The wording of messages about loading, modules and saved states.

:- module(load_messages, ['$load_message'//1]).

% '$load_message'(+Detail)//
'$load_message'(not_loadable(late_module, Name)) -->
    !,
    ['The declaration of module ~q must be the first term of its file.'-[Name]].
'$load_message'(not_loadable(late_block, PI)) -->
    !,
    ['The block declaration of ~q must come before its clauses. It has no effect here.'-[PI]].
'$load_message'(not_loadable(Reason, File)) -->
    ['Cannot load '-[]],
    file(File),
    [': '-[]],
    reason(Reason).
'$load_message'(failed(directive, Goal)) -->
    ['Warning: this directive failed: '-[]],
    goal(Goal).
'$load_message'(failed(initialization, Goal)) -->
    ['Warning: this initialization goal failed: '-[]],
    goal(Goal).
'$load_message'(no_unit_open(Unit)) -->
    ['The unit ~q cannot end here, as no begin_tests/1 has opened one.'-[Unit]].
'$load_message'(other_unit_open(Unit, Open)) -->
    ['The unit ~q cannot end here, as the one that is open is ~q.'-[Unit, Open]].
'$load_message'(doubtful_quad) -->
    ['Warning: this query and the indented text after it are skipped as a test, but that is no answer.'-[], nl],
    ['If the query is a directive, start it with :- instead.'-[]].
'$load_message'(singletons(Names)) -->
    { '$member'(Name, Names),
      sub_atom(Name, 0, _, _, '_')
    },
    !,
    { atomic_list_concat(Names, ', ', Text),
      (   Names = [_]
      ->  Noun = variable
      ;   Noun = variables
      )
    },
    ['Warning: singleton ~a ~a.'-[Noun, Text], nl],
    ['Under legacy_char_classification, a variable that is meant to occur once starts with _ and a capital.'-[]].
'$load_message'(singletons([Name])) -->
    !,
    ['Warning: singleton variable ~a.'-[Name], nl],
    ['It occurs only once in the clause. Check its spelling, or write _~a if that is meant.'-[Name]].
'$load_message'(singletons(Names)) -->
    { atomic_list_concat(Names, ', ', Text) },
    ['Warning: singleton variables ~a.'-[Text], nl],
    ['Each occurs only once in the clause. Check their spelling, or start them with _.'-[]].
'$load_message'(scattered(Module:PI, First)) -->
    ['Warning: the clauses of '-[]],
    procedure(Module:PI),
    [' are not together; the first is at '-[]],
    place(First),
    ['.'-[], nl, 'Move them together, or declare :- discontiguous(~q).'-[PI]].
'$load_message'(redefined(module(Name), Old)) -->
    !,
    ['Warning: this replaces module ~q, which came from '-[Name]],
    place(Old),
    ['.'-[]].
'$load_message'(redefined(Module:PI, Old)) -->
    ['Warning: this redefines '-[]],
    procedure(Module:PI),
    [', and its clauses from '-[]],
    place(Old),
    [' are gone.'-[], nl, 'To keep both, declare :- multifile(~q). in each file.'-[PI]].
'$load_message'(not_redefined(What, Old)) -->
    ['Warning: this does not redefine '-[]],
    (   { What = module(Name) }
    ->  ['module ~q'-[Name]]
    ;   procedure(What)
    ),
    [', which stays as at '-[]],
    place(Old),
    ['.'-[]].
'$load_message'(clause_error(Clause, error(Formal, _), Mistake)) -->
    '$clause_error_message'(Formal, Clause, Mistake).
'$load_message'(missing_neck(Name/Arity)) -->
    ['Warning: this is not a directive, but a fact that defines ~a/~d.'-[Name, Arity], nl],
    ['To make it a directive, put :- before it.'-[]].
'$load_message'(already_loading(File)) -->
    file(File),
    [' is being loaded already, so it is not loaded again here.'-[]].
'$load_message'(reloaded(File)) -->
    ['Reloaded '-[]],
    file(File),
    ['.'-[]].
'$load_message'(without_if(Name)) -->
    ['There is no open :- if for this :- ~a.'-[Name]].
'$load_message'(do_loop_local(Names)) -->
    { atomic_list_concat(Names, ', ', Text) },
    ['~a treated as local in do-loop but also used outside.'-[Text], nl],
    ['Rename them, or share them with param/1.'-[]].
'$load_message'(without_endif) -->
    ['This :- if has no :- endif in its file.'-[]].
'$load_message'(not_provided(tabling)) -->
    ['isopl does not provide tabling (:- table). The predicates run as ordinary Prolog.'-[]].
'$load_message'(not_provided(threads)) -->
    ['isopl does not provide threads, with their mutexes and message queues.'-[]].
'$load_message'(not_provided(chr)) -->
    ['isopl does not provide CHR (Constraint Handling Rules). Its rules and declarations are skipped.'-[]].
'$load_message'(not_provided(foreign)) -->
    ['isopl does not provide a foreign interface, so it cannot load code that is written in C.'-[]].
'$load_message'(not_provided(rationals)) -->
    ['isopl does not provide rational numbers. Use floats, or keep a numerator and a denominator.'-[]].
'$load_message'(not_provided(dicts)) -->
    ['isopl does not provide dicts. library(assoc) also keeps values by their keys.'-[]].
'$load_message'(double_quotes(written(PI))) -->
    ['Warning: ~q writes this text in double quotes as a list of codes, such as [104,105].'-[PI], nl],
    ['Put it in single quotes, or run with --dialect=swi, which makes it a string.'-[]].
'$load_message'(double_quotes(compared(PI))) -->
    ['Warning: this text in double quotes is a list of codes, and never equals the atom that ~q gives.'-[PI], nl],
    ['Put it in single quotes, or run with --dialect=swi, which makes strings of both.'-[]].
'$load_message'(not_in_library(PI, Name)) -->
    ['In isopl, library(~q) has no ~q.'-[Name, PI]].
'$load_message'(undefined_export(Module:PI)) -->
    ['Module ~q exports ~q but does not define it.'-[Module, PI]].
'$load_message'(not_exported(Module:PI)) -->
    ['~q is imported, although module ~q does not export it.'-[PI, Module]].
'$load_message'(import_withdrawn(Module:PI, Into)) -->
    ['Module ~q no longer exports ~q, which module ~q had imported.'-[Module, PI, Into]].
'$load_message'(clash(Module, PI, Old, New)) -->
    ['NAME CLASH: ~q is already '-[PI]],
    (   { Old == Module }
    ->  ['defined in module ~q'-[Module]]
    ;   ['imported into module ~q from module ~q'-[Module, Old]]
    ),
    [', and module ~q defines it too.'-[New]].
'$load_message'(settled(Clash, Winner)) -->
    '$load_message'(Clash),
    [nl, 'The definition in module ~q is used.'-[Winner]].
'$load_message'(clash_question) -->
    ['Replace it? (y, n, p, s, a or ?)'-[]].
'$load_message'(clash_help) -->
    [ 'y  take the new definition'-[], nl,
      'n  keep the old definition'-[], nl,
      'p  take the new one in every clash between these two modules'-[], nl,
      's  keep the old one in every clash between these two modules'-[], nl,
      'a  abort'-[]
    ].
'$load_message'(nothing_to_list(Spec)) -->
    ['The program has no procedure '-[], term(Spec), '.'-[]].
'$load_message'(unknown_procedure(Indicator)) -->
    ['Unknown procedure '-[]],
    procedure(Indicator),
    ['.'-[]].

reason(missing) -->
    ['there is no such file.'-[]].
reason(folder) -->
    ['it is a folder.'-[]].
reason(binary) -->
    ['it is a binary file, not Prolog text.'-[]].
reason(unreadable) -->
    ['there is no permission to read it.'-[]].
reason(includes_itself) -->
    ['it would include itself.'-[]].
reason(not_a_state) -->
    ['it is not a saved state.'-[]].
reason(strict) -->
    ['saved states are an extension, which --iso rejects.'-[]].
reason(damaged) -->
    ['the saved state is damaged.'-[]].
reason(newer(Version)) -->
    ['the saved state has format version ~d, which needs a newer isopl.'-[Version]].

goal(Goal) -->
    (   { Goal = user:Plain }
    ->  [term(Plain)]
    ;   [term(Goal)]
    ).

procedure(Module:PI) -->
    (   { Module == user }
    ->  ['~q'-[PI]]
    ;   ['~q:~q'-[Module, PI]]
    ).

place(place(File, Line, _)) -->
    file(File),
    (   { Line =:= 0 }
    ->  []
    ;   [':~d'-[Line]]
    ).

file(File) -->
    (   { atom(File) }
    ->  { '$short_path'(File, Short) },
        ['~a'-[Short]]
    ;   [term(File)]
    ).
