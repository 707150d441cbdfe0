% The clauses that were asserted, when the file that feeds their procedure is loaded again.
%
% While the flag redefine_at is clause, they outlive the load. But a program often saves its facts with listing/1 and
% consults the file again, and must not then have each fact twice. So an asserted clause gives way to an equal one of
% the file. The others keep their place before or after the file's clauses.

:- module(reloading, ['$asserted_beside'/2, '$merge_asserted'/1]).

% '$asserted_beside'(+Source, -Procedures): kept(Module, PI, Early, Late) for each dynamic procedure of Source. Early
% and Late are the references of its asserted clauses before and after the first that was loaded. With none
% loaded, all are late.
'$asserted_beside'(Source, Procedures) :-
    findall(kept(Module, PI, Early, Late),
            ( current_prolog_flag(redefine_at, clause),
              current_module(Module),
              current_predicate(Module:PI),
              '$property'(Module, PI, dynamic),
              once(( '$property'(Module, PI, file(Source)) ; '$has_shared'(Source, Module, PI) )),
              references(Module, PI, Pairs),
              early_and_late(Pairs, Early, Late),
              Early-Late \== []-[]
            ),
            Procedures).

% references(+Module, +PI, -Pairs): Origin-Reference for each clause. The origin of an asserted one is none.
references(Module, Name/Arity, Pairs) :-
    functor(Head, Name, Arity),
    findall(Origin, '$source_clause'(Module, Name/Arity, _, _, Origin), Origins),
    findall(Reference, clause(Module:Head, _, Reference), References),
    pairs_keys_values(Pairs, Origins, References).

early_and_late([none-Reference|Pairs], [Reference|Early], Late) :-
    \+ \+ memberchk(origin(_, _, _)-_, Pairs),
    !,
    early_and_late(Pairs, Early, Late).
early_and_late(Pairs, [], Late) :-
    findall(Reference, '$member'(none-Reference, Pairs), Late).

% '$merge_asserted'(+Procedures): the load has ended for which '$asserted_beside'/2 gave Procedures.
'$merge_asserted'(Procedures) :-
    forall('$member'(kept(Module, PI, Early, Late), Procedures), merge_asserted(Module, PI, Early, Late)).

merge_asserted(Module, PI, Early, Late) :-
    findall(Key-loaded,
            ( '$source_clause'(Module, PI, Head, _, origin(_, _, _), Body),
              variant_key((Head :- Body), Key)
            ),
            Pairs),
    sort(Pairs, Sorted),
    ord_list_to_assoc(Sorted, Loaded),
    forall(( '$member'(Reference, Early), remaining(Reference, Clause), is_among(Clause, Loaded) ), erase(Reference)),
    forall(( '$member'(Reference, Late), remaining(Reference, Clause) ),
           (   erase(Reference),
               ( is_among(Clause, Loaded) -> true ; assertz(Module:Clause) )
           )).

% A directive of the file may have retracted the clause.
remaining(Reference, Clause) :-
    catch(instance(Reference, Clause), error(existence_error(_, _), _), fail).

is_among(Clause, Loaded) :-
    variant_key(Clause, Key),
    get_assoc(Key, Loaded, _).

variant_key(Clause, Key) :-
    copy_term(Clause, Key),
    numbervars(Key, 0, _).
