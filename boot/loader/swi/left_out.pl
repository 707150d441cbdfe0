% The parts of SWI-Prolog that isopl leaves out, so that a program which needs one is told so once, and plainly.

:- module(left_out,
          [ '$left_out_predicate'/2,
            '$left_out_library'/2,
            '$leave_out'/1,
            '$skips_left_out_term'/1
          ]).

% '$left_out_predicate'(@Indicator, -Feature): the unknown procedure belongs to Feature, and is not one that the
% program has or meant to have.
'$left_out_predicate'(Indicator, Feature) :-
    ground(Indicator),
    strip_module(user:Indicator, Module, Name/Arity),
    (   '$rejected'(Module, Name/Arity, _, Cause, _)
    ->  Cause = left_out(Feature)
    ;   predicates(Feature, Names),
        '$member'(Name, Names)
    ->  \+ current_predicate(Module:Name/_)
    ).

predicates(threads,
           [ thread_create, thread_join, thread_detach, thread_exit, thread_self, thread_alias, thread_property,
             thread_signal, thread_statistics, thread_initialization, thread_at_exit, thread_setconcurrency,
             thread_affinity, thread_idle, thread_wait, thread_update, is_thread, threads, join_threads,
             thread_send_message, thread_get_message, thread_peek_message,
             message_queue_create, message_queue_destroy, message_queue_property, message_queue_set,
             mutex_create, mutex_destroy, mutex_lock, mutex_trylock, mutex_unlock, mutex_unlock_all, mutex_property,
             concurrent, concurrent_and, first_solution, call_in_thread,
             thread_pool_create, thread_pool_destroy, thread_pool_property, thread_create_in_pool
           ]).
predicates(chr,
           [chr_constraint, chr_option, chr_type, chr_show_store, find_chr_constraint, chr_trace, chr_notrace]).
predicates(foreign,
           [ use_foreign_library, load_foreign_library, unload_foreign_library, current_foreign_library,
             reload_foreign_libraries, open_shared_object, close_shared_object, call_shared_object_function,
             load_foreign_resource, load_foreign_files
           ]).
predicates(dicts,
           [ is_dict, get_dict, put_dict, del_dict, select_dict, dict_create, dict_pairs, b_set_dict, nb_set_dict,
             nb_link_dict, dict_keys, dict_size, dict_fill, dicts_join, dicts_slice, dicts_same_tag, dicts_same_keys,
             dicts_to_same_keys, dicts_to_compounds
           ]).

% '$left_out_library'(+Name, -Feature): library(Name) belongs to Feature.
'$left_out_library'(thread, threads).
'$left_out_library'(thread_pool, threads).
'$left_out_library'(threadutil, threads).
'$left_out_library'(chr, chr).
'$left_out_library'(shlib, foreign).
'$left_out_library'(dicts, dicts).

% '$leave_out'(+Feature): the text being loaded has asked for Feature.
'$leave_out'(Feature) :-
    (   Feature == chr,
        \+ '$during'(not_provided(chr))
    ->  ignore(forall(chr_operator(Operator), '$note_during'(operator(Operator))))
    ;   true
    ),
    '$not_provided'(Feature).

% The rest of the text is read with these, so that its rules can be told from its clauses.
chr_operator(op(Priority, Specifier, Name)) :-
    '$member'(op(Priority, Specifier, Names),
              [ op(1200, xfx, [@]),
                op(1190, xfx, [pragma]),
                op(1180, xfx, [==>, <=>]),
                op(1150, fx, [chr_constraint, chr_type, chr_declaration, constraints, handler, rules]),
                op(1130, xfx, [--->]),
                op(1105, xfy, ['|']),
                op(1100, xfx, [\]),
                op(500, yfx, [#]),
                op(200, fy, [?])
              ]),
    '$member'(Name, Names).

% '$skips_left_out_term'(@Term): Term is a rule or a declaration of CHR, in a text that has been told that there
% is none. The constraints that it declares are noted as lost.
'$skips_left_out_term'(Term) :-
    '$during'(not_provided(chr)),
    compound(Term),
    (   Term = (:- Directive)
    ->  compound(Directive),
        Directive =.. [Name, Argument|_],
        '$member'(Name, [chr_constraint, chr_type, chr_option, chr_declaration, constraints, handler, rules]),
        findall(declaration(PI), constraint(Argument, PI), Parts),
        '$note_rejected'(Parts, left_out(chr), none)
    ;   functor(Term, Name, 2),
        '$member'(Name, [@, pragma, ==>, <=>])
    ),
    !.

% A constraint is declared as leq/2, or with its modes, as leq(?any, ?any).
constraint(Declared, PI) :-
    compound(Declared),
    (   Declared = (First, Rest)
    ->  ( constraint(First, PI) ; constraint(Rest, PI) )
    ;   Declared = Name/_
    ->  atom(Name),
        PI = Declared
    ;   functor(Declared, Name, Arity),
        PI = Name/Arity
    ).
