% The sentences and directives that the standard does not have and that are no predicates.

:- module(load_sentences, ['$load_compound_sentence'/3, '$further_directive'/3]).

% '$load_compound_sentence'(+Sentence, +Module, +Origin): a list of sentences, or one with a module prefix.
'$load_compound_sentence'(Sentence, _, Origin) :-
    Sentence = Prefix:Clause,
    \+ ( atom(Prefix),
         current_module(Prefix)
       ),
    '$is_no_module_prefix'(Prefix, Clause),
    !,
    \+ '$overcome'(error(type_error(atom, Prefix), _), Sentence, Origin).
'$load_compound_sentence'(Prefix:Sentence, _, Origin) :-
    !,
    must_be(atom, Prefix),
    inner_origin(2, Origin, Inner),
    '$load_expanded'(Sentence, Prefix, Inner).
'$load_compound_sentence'(Sentences, Module, Origin) :-
    must_be(list, Sentences),
    load_each(Sentences, Module, Origin).

load_each([], _, _).
load_each([Sentence|Sentences], Module, Origin) :-
    inner_origin(1, Origin, First),
    inner_origin(2, Origin, Rest),
    '$origin_place'(First, Place),
    once('$loading'(_, Before)),
    \+ \+ ignore(catch('$load_expanded'(Sentence, Module, First), Ball, '$load_error'(Place, Ball))),
    once('$loading'(_, After)),
    (   After == Before
    ->  load_each(Sentences, Module, Rest)
    ;   load_each(Sentences, After, Rest)
    ).

inner_origin(Index, origin(File, Layout, Names), origin(File, Inner, Names)) :-
    Place is Index + 4,
    (   compound(Layout),
        arg(Place, Layout, Found),
        Found \== []
    ->  Inner = Found
    ;   Inner = Layout
    ).

% '$further_directive'(+Directive, +Module, +Origin)
'$further_directive'(Prefix:Directive, _, Origin) :-
    !,
    must_be(atom, Prefix),
    '$load_expanded'((:- Directive), Prefix, Origin).
'$further_directive'(Directive, Module, Origin) :-
    '$defined'(Module:Directive),
    !,
    '$origin_place'(Origin, Place),
    '$run_load_goal'(Module:Directive, directive, Place).
'$further_directive'(module(Name, Exports), _, _) :-
    '$declare_module'(Name, Exports, []).
'$further_directive'(module(Name, Exports, Options), _, _) :-
    '$declare_module'(Name, Exports, Options).
'$further_directive'(mode(_), _, _).
'$further_directive'(table(_), _, _) :-
    '$not_provided'(tabling).
'$further_directive'(encoding(Name), _, _) :-
    once('$during'(text(_, Stream))),
    '$set_encoding'(Stream, Name).
'$further_directive'(attribute(PIs), Module, _) :-
    '$declare_attributes'(Module, PIs).
'$further_directive'(record(Specs), _, _) :-
    '$declare_records'(Specs).
'$further_directive'(block(Specs), Module, _) :-
    '$declare_blocks'(Module, Specs).
