% Wording: errors in the use of library(clpfd), and the directive that a program lacks if it has not loaded it.
%
% This file is read without the library's operators, so X in 1..3 is written in(X, ..(1, 3)) here.

:- module(constraint_messages,
          [ '$diagnose_constraints'/2,
            '$constraint_sentence'//3,
            '$constraint_kind'/3,
            '$constraint_advice'//3,
            '$constraint_guess'//1,
            '$constraint_syntax'/4
          ]).

% '$diagnose_constraints'(@Goal, -Diagnosis): Goal has a constrained variable, which the copy in the message will not
% show. Diagnosis is `constrained`.
'$diagnose_constraints'(Goal, constrained) :-
    (   ( Goal = (_ is Operands) ; needs_values(Goal, Operands, _) )
    ->  true
    ;   Operands = Goal
    ),
    term_variables(Operands, Variables),
    member(Variable, Variables),
    get_attr(Variable, '$clpfd', _),
    !.

% '$constraint_sentence'(+Formal, +Goal, +Diagnosis)//: for the errors whose usual sentence would mislead.
'$constraint_sentence'(instantiation_error, Goal, Diagnosis) -->
    { Diagnosis == constrained,
      functor(Goal, Name, 2),
      counterpart(Name, Constraint)
    },
    ['Arithmetic met a variable that has constraints, but no value yet.'-[], nl],
    ['Write ~a in place of ~a, or give the variable a value with label/1 first.'-[Constraint, Name]].
'$constraint_sentence'(instantiation_error, Goal, Diagnosis) -->
    { Diagnosis == constrained,
      needs_values(Goal, _, Constraint),
      functor(Goal, Name, Arity)
    },
    ['~q met a variable that has constraints, but no value yet.'-[Name/Arity], nl],
    (   { Constraint == none }
    ->  ['Give the variable a value with label/1 first.'-[]]
    ;   ['Use ~a instead, or give the variable a value with label/1 first.'-[Constraint]]
    ).
'$constraint_sentence'(instantiation_error, ins(Variables, _), _) -->
    { var(Variables) },
    ['(ins)/2 needs a list, but found a variable.'-[], nl],
    ['For one variable, write X in Domain. A list needs its length first, as in length(Xs, 4).'-[]].
'$constraint_sentence'(instantiation_error, Goal, _) -->
    { ( Goal = in(_, Domain) ; Goal = ins(_, Domain) ),
      \+ ground(Domain)
    },
    ['The bounds of a domain must have values.'-[], nl],
    ['For a bound that is not known yet, write a constraint such as X #=< N.'-[]].
'$constraint_sentence'(instantiation_error, Goal, _) -->
    { current_prolog_flag(clpfd_monotonic, true),
      functor(Goal, Name, 2),
      counterpart(_, Name)
    },
    ['A bare variable cannot stand in a constraint while the flag clpfd_monotonic is true.'-[], nl],
    ['Write #(X) or ?(X) for each variable X.'-[]].
'$constraint_sentence'(instantiation_error, Goal, _) -->
    { list_argument(Goal, Place),
      arg(Place, Goal, List),
      '$skip_list'(_, List, Tail),
      var(Tail),
      is_library_goal(Goal),
      functor(Goal, Name, Arity)
    },
    ['~q needs a list as argument ~d, but the length of this one is not known.'-[Name/Arity, Place], nl],
    ['Make the list first, as in length(Xs, 4).'-[]].
'$constraint_sentence'(instantiation_error, Goal, _) -->
    { rows(Goal, Rows),
      is_list(Rows),
      member(Row, Rows),
      var(Row),
      is_library_goal(Goal),
      functor(Goal, Name, Arity)
    },
    ['~q needs a list of lists, but one of its elements is the variable '-[Name/Arity], term(Row), '.'-[], nl],
    ['For one row, write [[X,Y]]. Each row needs its length first, as in length(Row, 4).'-[]].
'$constraint_sentence'(type_error(list, Culprit), Goal, _) -->
    { var(Culprit),
      is_library_goal(Goal),
      functor(Goal, Name, Arity)
    },
    ['~q needs a list, but found a variable that stands for an integer.'-[Name/Arity]],
    advice('For one variable, write [X].').
'$constraint_sentence'(type_error(integer, Culprit), _ = _, _) -->
    ['A variable with constraints stands for an integer, but was unified with '-[], term(Culprit), '.'-[]],
    (   { is_expression(Culprit) }
    ->  advice('Unification does not compute: write #= instead.')
    ;   []
    ).

% needs_values(+Goal, -Inputs, -Constraint): Constraint does the work of Goal while Inputs are unknown, or is `none`.
needs_values(sum_list(List, _), List, 'sum/3').
needs_values(sumlist(List, _), List, 'sum/3').
needs_values(max_list(List, _), List, 'maximum/2').
needs_values(min_list(List, _), List, 'minimum/2').
needs_values(between(Low, High, _), Low-High, '#=<').
needs_values(succ(Lesser, Greater), Lesser-Greater, '#=').
needs_values(plus(X, Y, Sum), [X, Y, Sum], '#=').
needs_values(numlist(Low, High, _), Low-High, none).
needs_values(format(_, Arguments), Arguments, none).
needs_values(format(_, _, Arguments), Arguments, none).
needs_values(tab(Count), Count, none).

list_argument(Goal, Place) :-
    functor(Goal, Name, _),
    member(Place-Names,
           [ 1-[ all_different, all_distinct, chain, circuit, cumulative, disjoint2, domain, global_cardinality,
                 lex_chain, scalar_product, sorting, sum, transpose, tuples_in
               ],
             2-[count, element, global_cardinality, maximum, minimum, nvalue, scalar_product, tuples_in]
           ]),
    memberchk(Name, Names).

rows(lex_chain(Rows), Rows).
rows(transpose(Rows, _), Rows).
rows(tuples_in(Rows, _), Rows).

counterpart(is, #=).
counterpart(=:=, #=).
counterpart(=\=, #\=).
counterpart(<, #<).
counterpart(>, #>).
counterpart(=<, #=<).
counterpart(>=, #>=).

is_expression(Term) :-
    compound(Term),
    functor(Term, Name, Arity),
    memberchk(Name/Arity,
              [(+)/2, (-)/2, (-)/1, (*)/2, (//)/2, (div)/2, (mod)/2, (rem)/2, (^)/2, min/2, max/2, abs/1]).

advice(Sentence) -->
    [nl, '~a'-[Sentence]].

% ---- Types and domains

% '$constraint_kind'(+Kind, ?Goal, -Words): what a domain error of the library asks for. Some kinds are everyday
% words, which a program may use in errors of its own.
'$constraint_kind'(Kind, Goal, Words) :-
    kind(Kind, Words),
    (   memberchk(Kind, [line, rectangle, precedence])
    ->  is_library_goal(Goal)
    ;   true
    ).

kind(clpfd_expression, 'an expression over integers').
kind(clpfd_domain, 'a domain such as 1..9 or 1..3\\/5').
kind(clpfd_reifiable_expression, 'a constraint that has a truth value, a variable, 0 or 1').
kind(scalar_product_relation, 'one of #=, #\\=, #<, #>, #=< and #>=').
kind(count_relation, Words) :-
    kind(scalar_product_relation, Words).
kind(chain_relation, 'one of #=, #<, #>, #=< and #>=').
kind(labeling_option, 'an option such as ff, down, bisect or min(Cost)').
kind(consistent_labeling_options, 'at most one option of each kind').
kind(nonrepeating_labeling_options, 'each option only once').
kind(bisect_up_or_down, 'the order up or down with bisect').
kind(clpfd_propagator, 'a propagator from make_propagator/2').
kind(fd_statistics_key, 'one of resumptions, entailments, prunings, backtracks and constraints').
kind(gcc_pair, 'a pair Value-Count').
kind(gcc_unique_key_pairs, 'pairs Value-Count with a different value in each').
kind(cumulative_options_empty_or_limit, 'the options [] or [limit(Capacity)]').
kind(cumulative_task, 'a term task(Start, Duration, End, Use, Name)').
kind(line, 'a term such as l(Start, Length)').
kind(rectangle, 'a term such as r(X, Width, Y, Height)').
kind(precedence, 'a precedence between two of its tasks').
kind(automaton_arc, 'a term arc(From, Symbol, To) or arc(From, Symbol, To, Counters)').

% '$constraint_advice'(+Kind, +Culprit, ?Goal)//: a line on the slip that led to a type or domain error, if it is a
% common one.
'$constraint_advice'(Kind, Culprit, Goal) -->
    { nonvar(Culprit),
      slip(Kind, Culprit, Goal, Advice)
    },
    !,
    advice(Advice).

slip(_, _, Goal, Advice) :-
    compound(Goal),
    Goal =.. [Name, Left, Right],
    is_implication(Name),
    once(( member(Side, [Left, Right]), ( integer(Side), \+ between(0, 1, Side) ; is_expression(Side) ) )),
    misspelling(Name, Meant),
    format(atom(Advice), '~a is an implication. To compare integers, write ~a instead.', [Name, Meant]).
slip(clpfd_expression, Culprit, _, Advice) :-
    expression_slip(Culprit, Advice).
slip(clpfd_domain, Culprit, _, Advice) :-
    domain_slip(Culprit, Advice).
slip(clpfd_reifiable_expression, Culprit, _, Advice) :-
    functor(Culprit, Name, Arity),
    (   Arity =:= 2,
        (   counterpart(Name, Meant)
        ;   misspelling(Name, Meant)
        ;   memberchk(Name-Meant, [(',')-(#/\), (;)-(#\/), (->)-(#==>)])
        )
    ->  format(atom(Advice), 'In place of ~q write ~a here.', [Name, Meant])
    ;   Advice = 'The comparisons, in/2 and the connectives such as #\\/ have one.'
    ).
slip(Kind, Culprit, _, Advice) :-
    memberchk(Kind, [scalar_product_relation, count_relation, chain_relation]),
    atom(Culprit),
    ( counterpart(Culprit, Meant) ; misspelling(Culprit, Meant) ),
    format(atom(Advice), 'Write ~a instead.', [Meant]).
slip(integer, Culprit, Goal, 'The options come first, and then the variables.') :-
    subsumes_term(labeling(_, _), Goal),
    ( atom(Culprit) ; memberchk(Culprit, [min(_), max(_)]) ),
    Goal = labeling(Options, _),
    is_list(Options),
    Options = [_|_],
    \+ ( member(Option, Options), callable(Option) ).
slip(integer, Culprit, Goal, Advice) :-
    is_library_goal(Goal),
    (   is_expression(Culprit)
    ->  Advice = 'An expression needs a variable of its own here, as in Z #= X+1.'
    ;   is_list(Culprit),
        (   Goal = in(_, _)
        ->  Advice = 'For a list of variables, use ins/2.'
        ;   Advice = 'To make one list from a list of lists, use append/2.'
        )
    ).
slip(list, Culprit, Goal, 'For one integer or variable, use in/2.') :-
    integer(Culprit),
    subsumes_term(ins(_, _), Goal).

is_library_goal(Goal) :-
    callable(Goal),
    '$is_system_module'('$clpfd'),
    '$is_constraint_goal'(Goal).

expression_slip(_ / _, 'Write // or div to divide integers, or multiply the other side.').
expression_slip(_ ** _, 'Write ^ for a power.').
expression_slip(sqrt(_), 'For a square root R of X, write R*R #= X.').
expression_slip(Float, 'Constraints know no floats. Count in a smaller unit, such as cents.') :-
    float(Float).
expression_slip(List, 'To add up a list, use sum/3. To match lists, use = instead.') :-
    is_list(List).
expression_slip(Atom, 'A variable starts with a capital letter. To compare atoms, use = or dif/2.') :-
    atom(Atom).
expression_slip(Term, 'A predicate returns no value: call it as a goal, with an argument for the result.') :-
    functor(Term, Name, _),
    current_predicate(user:Name/_).
expression_slip(_, 'It may use + - * ^ // div mod rem min max abs and the operations on bits.').

domain_slip([_|_], 'Join single values with \\/, as in X in 1\\/3\\/5.').
domain_slip(Domain, Advice) :-
    acyclic_term(Domain),
    sub_term(Part, Domain),
    (   float(Part)
    ->  Advice = 'Its bounds are integers, inf or sup.'
    ;   is_expression(Part),
        (   sub_term(Range, Domain),
            subsumes_term(..(_, _), Range)
        ->  Advice = 'Its bounds are not computed: write M #= N-1 first, and then X in 0..M.'
        ;   Advice = 'A range has two dots between its bounds.'
        )
    ).

% ---- Misspelt operators, and a missing directive

misspelling(Name, Meant) :-
    member(Meant-Names,
           [ (#=)-[=, ==, =#, #==, #=:=],
             (#\=)-[\=, \==, \=#, #\==, #=\=, #/=, #<>],
             (#<)-[<#],
             (#>)-[>#],
             (#=<)-[#<=, =<#, <=#],
             (#>=)-[#=>, >=#, =>#],
             (#<==>)-[#<->, <==>#],
             (#==>)-[#->, ==>#],
             (..)-[...]
           ]),
    memberchk(Name, Names),
    !.

is_implication(#<=).
is_implication(#=>).

directive_advice(Advice) :-
    (   '$is_strict_run'
    ->  Advice = 'It belongs to library(clpfd), which exists without --iso.'
    ;   Advice = 'It belongs to library(clpfd). Put :- use_module(library(clpfd)). at the top of the program.'
    ).

% '$constraint_guess'(+Indicator)//: a line on an unknown procedure that the library has, or nearly has.
'$constraint_guess'(Name/Arity) -->
    { functor(Goal, Name, Arity) },
    (   { '$is_constraint_goal'(Goal) }
    ->  { directive_advice(Advice) },
        advice(Advice)
    ;   { Arity =:= 2,
          is_implication(Name),
          misspelling(Name, Meant)
        },
        [nl, 'To compare integers, write ~a instead.'-[Meant]]
    ).

% '$constraint_syntax'(+Cause, +Site, -Sentence, -Advice): the error is at an operator of the library that is not
% declared, or at a slip in writing one. Site is as in syntax.pl.
'$constraint_syntax'(Cause, site(Text, _, Left, [Next|_]), '~a is not an operator.'-[Name], Advice) :-
    memberchk(Cause, [unknown_operator, operator_expected]),
    (   Name = Next
    ;   last(Left, Name),
        Name == (#\)
    ),
    \+ current_op(_, _, Name),
    (   is_library_operator(Name)
    ->  \+ is_meant_as_member(Name, Text),
        directive_advice(Advice)
    ;   operator_slip(Name, Correction),
        (   current_op(_, _, #=)
        ->  Advice = Correction
        ;   sub_atom(Name, 0, _, _, #),
            directive_advice(Advice)
        )
    ),
    !.
'$constraint_syntax'(operator_expected, site(_, _, _, [#, !, =|_]), Sentence, 'Write #\\= instead.') :-
    Sentence = '#!= is not an operator.'-[].

is_library_operator(Name) :-
    '$constraint_operators'(Operators),
    memberchk(op(_, _, Name), Operators),
    Name \== (#).

% Other languages have `in` for a member of a list.
is_meant_as_member(in, Text) :-
    sub_atom(Text, _, _, _, ' in [').

operator_slip(Name, Advice) :-
    (   misspelling(Name, Meant)
    ->  format(atom(Advice), 'Write ~a instead.', [Meant])
    ;   member(Sign, [-, #]),
        atom_concat(Operator, Sign, Name),
        is_library_operator(Operator)
    ->  format(atom(Advice), 'Put a space between ~a and the ~a after it.', [Operator, Sign])
    ).
