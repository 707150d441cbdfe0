% Arguments that name a file in a way that the standard does not have: as text, by an alias, or from ~ or $NAME.

:- module(file_arguments, ['$file_spec_with_atoms'/2, '$open_rewritten'/4, '$call_rewritten'/2]).

% '$file_spec_with_atoms'(@Given, -Spec): each text in a file specification becomes an atom, so that
% library("lists") gives library(lists). Any other term stays as it is.
'$file_spec_with_atoms'(Given, Spec) :-
    (   acyclic_term(Given)
    ->  with_atoms(Given, Found)
    ;   Found = Given
    ),
    Spec = Found.

with_atoms(Given, Spec) :-
    (   compound(Given),
        Given =.. [Name|Parts],
        (   Parts = [_]
        ;   Name/Parts = (/)/[_, _]
        )
    ->  maplist(with_atoms, Parts, Specs),
        Spec =.. [Name|Specs]
    ;   '$spelled_file_name'(Given, Spec)
    ).

% '$open_rewritten'(+Specification, +Mode, -Stream, +Options): what is no valid specification is taken as the
% standard takes it.
'$open_rewritten'(Specification, Mode, Stream, Options) :-
    '$spelled_file_name'(Specification, Name),
    (   \+ ( atom(Name),
             atom_concat('./', Name, Here),
             exists_file(Here)
           ),
        (   Mode == read,
            Search = [access(exist)]
        ;   Search = []
        ),
        catch(absolute_file_name(Name, Path, Search), error(Cause, Context), pass_if_from_hook(Name, Cause, Context))
    ->  File = Path
    ;   File = Name
    ),
    blaming([File-Specification], '$open_as_named'(File, Mode, Stream, Options)).

% An error of file_search_path/2 passes. One about the specification itself is left for open/4 to raise.
pass_if_from_hook(Specification, Formal, Context) :-
    compound(Specification),
    ground(Specification),
    acyclic_term(Specification),
    \+ ( '$member'(Own, [ domain_error(source_sink, _),
                          existence_error(source_sink, _),
                          permission_error(_, source_sink, _)
                        ]),
         subsumes_term(Own, Formal)
       ),
    throw(error(Formal, Context)).

% '$call_rewritten'(+Goal, +Numbers): calls a built-in with the prefixes of these arguments replaced.
'$call_rewritten'(Goal, Numbers) :-
    Goal =.. [Name|Given],
    rewritten(Given, 1, Numbers, Arguments),
    pairs_keys_values(Pairs, Arguments, Given),
    Rewritten =.. [Name|Arguments],
    blaming(Pairs, Rewritten).

rewritten([], _, _, []).
rewritten([Given|Others], Number, Numbers, [Argument|Arguments]) :-
    (   memberchk(Number, Numbers)
    ->  without_prefix(Given, Argument)
    ;   Argument = Given
    ),
    Next is Number + 1,
    rewritten(Others, Next, Numbers, Arguments).

% A prefix that stands for nothing is part of the name. ./ in front keeps it from being rewritten again.
without_prefix(Given, Path) :-
    '$spelled_file_name'(Given, Name),
    catch('$expand_file_prefix'(Name, Expanded), error(permission_error(_, _, _), _), Expanded = Name),
    directory_file_path('./', Expanded, Path).

% blaming(+Pairs, +Goal): for each Used-Given, an error about Used speaks of what the program gave.
blaming(Pairs, Goal) :-
    catch(Goal, error(Formal, _), raise_as_given(Formal, Pairs)).

raise_as_given(Formal, Pairs) :-
    (   (   Formal = existence_error(Type, Used),
            AsGiven = existence_error(Type, Given)
        ;   Formal = permission_error(Operation, Type, Used),
            AsGiven = permission_error(Operation, Type, Given)
        ;   Formal = domain_error(source_sink, Used),
            AsGiven = domain_error(source_sink, Given)
        ),
        '$member'(Name-Given, Pairs),
        Name == Used
    ->  '$raise'(AsGiven)
    ;   '$raise'(Formal)
    ).
