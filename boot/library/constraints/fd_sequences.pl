% Constraints on sequences: that an automaton accepts one, and that several are in the order of a dictionary.

:- module(fd_sequences, [automaton/3, automaton/8, lex_chain/1, lex_chain/2]).

% ---- Automata
%
% The nodes are numbered, and a variable stands for the node that is reached after each symbol. Then each step
% [From, Symbol, To] is a tuple in the relation of the arcs. The steps form a chain, so pruning each one fully does so
% for the whole.
%
% With counters, a step has a fourth item: the number of the arc's update, which is its list of expressions. A counter's
% next value is the element with that number among the results of all updates.

% automaton(+Signature, +Nodes, +Arcs)
automaton(Signature, Nodes, Arcs) :-
    automaton(Signature, _, Signature, Nodes, Arcs, [], [], _).

% automaton(?Sequence, ?Template, +Signature, +Nodes, +Arcs, +Counters, +Initials, ?Finals)
automaton(Sequence, Template, Signature, Nodes, Arcs, Counters, Initials, Finals) :-
    maplist(must_be(list), [Signature, Nodes, Arcs, Counters, Initials]),
    (   var(Sequence)
    ->  Sequence = Signature
    ;   must_be(list, Sequence)
    ),
    maplist(must_be(nonvar), Nodes),
    maplist(arc_row(Counters), Arcs, Rows, Links, UpdateKeys),
    foldl(end_node(source), Nodes, Sources, []),
    foldl(end_node(sink), Nodes, Sinks, []),
    append([Sources, Sinks|Links], NodeKeys),
    number_keys(NodeKeys, _),
    number_keys(UpdateKeys, Updates),
    one_of(Sources, First),
    foldl(step(Counters), Signature, Steps, Choices, First, Last),
    one_of(Sinks, Last),
    tuples_in(Steps, Rows),
    maplist(same_length(Counters), [Initials, Finals]),
    maplist(integers, [Initials, Finals]),
    count_along(Choices, Sequence, rule(Template, Counters, Updates), Initials, Finals).

% The numbers in the row are left open, each paired with the term that it is to stand for.
arc_row(Counters, Arc, Row, [From-Start, To-End], Update-Choice) :-
    step(Counters, Symbol, Row, Choice, Start, End),
    must_be(nonvar, Arc),
    (   Arc = arc(From, Symbol, To)
    ->  Update = Counters
    ;   Arc = arc(From, Symbol, To, Update)
    ->  must_be(list, Update),
        same_length(Update, Counters)
    ;   domain_error(automaton_arc, Arc)
    ).

end_node(Kind, Node) -->
    (   { Node =.. [Kind, Name] }
    ->  [Name-_]
    ;   []
    ).

% Binds the values of the pairs to numbers from 1 on, the same for identical keys.
number_keys(Pairs, Keys) :-
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    foldl(number_group, Groups, Keys, 1, _).

number_group(Key-Numbers, Key, Number, Next) :-
    maplist(=(Number), Numbers),
    Next is Number + 1.

one_of(Pairs, Node) :-
    pairs_values(Pairs, Numbers),
    list_to_fdset(Numbers, Domain),
    Node in Domain.

step([], Symbol, [From, Symbol, To], _, From, To).
step([_|_], Symbol, [From, Symbol, To, Choice], Choice, From, To).

% ---- Counters

count_along(Choices, Sequence, Rule, Initials, Finals) :-
    (   Initials == []
    ->  true
    ;   reads_template(Rule)
    ->  foldl(count(Rule), Choices, Sequence, Initials, Finals)
    ;   foldl(count(Rule), Choices, _, Initials, Finals)
    ).

reads_template(rule(Template, _, Updates)) :-
    term_variables(Template, Variables),
    member(Variable, Variables),
    contains_var(Variable, Updates),
    !.

count(Rule, Choice, Element, Values, NextValues) :-
    updates_for(Rule, Element, Values, Updates),
    (   integer(Choice)
    ->  nth1(Choice, Updates, Update),
        maplist(#=, NextValues, Update)
    ;   foldl(results(Choice), Updates, Results, 1, _),
        transpose(Results, Alternatives),
        maplist(element(Choice), Alternatives, NextValues)
    ).

% A variable that is neither a counter nor in the template is the same in all steps.
updates_for(Rule, Element, Values, Updates) :-
    Rule = rule(Template, Counters, _),
    term_variables(Template-Counters, Own),
    term_variables(Own-Rule, All),
    append(Own, Shared, All),
    copy_term_nat(Shared-Rule, Shared-rule(Element, Values, Updates)).

results(Choice, Update, Results, Number, Next) :-
    maplist(result(Choice, Number), Update, Results),
    Next is Number + 1.

% An expression such as 1 // C must not constrain C unless its arc is taken.
result(Choice, Number, Expression, Result) :-
    (   may_lack_value(Expression)
    ->  Choice #= Number #==> Result #= Expression
    ;   Result #= Expression
    ).

may_lack_value(Expression) :-
    sub_term(Part, Expression),
    compound(Part),
    Part =.. [Function, _, Right],
    \+ memberchk(Function, [+, -, *, min, max]),
    \+ ( integer(Right), Right > 0 ),
    !.

% ---- The order of a dictionary

% lex_chain(+Lists)
lex_chain(Lists) :-
    lex_chain(Lists, []).

% lex_chain(+Lists, +Options)
lex_chain(Lists, Options) :-
    must_be(list, Lists),
    maplist(integers, Lists),
    must_be(list, Options),
    maplist(lex_option(Lists), Options),
    (   memberchk(op(#<), Options)
    ->  IsStrict = 1
    ;   IsStrict = 0
    ),
    (   Lists = [First|Rest]
    ->  foldl(in_order(IsStrict), Rest, First, _)
    ;   true
    ).

integers(List) :-
    List ins inf..sup.

lex_option(Lists, Option) :-
    must_be(ground, Option),
    (   Option == increasing
    ->  maplist(increasing, Lists)
    ;   memberchk(Option, [op(#=<), op(#<), global(_)])
    ->  true
    ;   domain_error(lex_chain_option, Option)
    ).

increasing(List) :-
    chain(List, #<).

in_order(IsStrict, Next, Previous, Next) :-
    '$fd_post'(lists_in_order(Previous, Next, IsStrict)).

% ---- Residual goals

wording(lists_in_order(Left, Right, 0)) -->
    [lex_chain([Left, Right])].
wording(lists_in_order(Left, Right, 1)) -->
    [lex_chain([Left, Right], [op(#<)])].
