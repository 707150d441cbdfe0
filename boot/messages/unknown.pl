% Wording: an unknown procedure, with a guess at what was meant; and the note on what --iso took away.

:- module(unknown_messages,
          [ '$unknown_procedure_sentence'//1,
            '$strictness_note'//2
          ]).

% '$unknown_procedure_sentence'(+Culprit)//
'$unknown_procedure_sentence'(Culprit) -->
    { ground(Culprit),
      strip_module(user:Culprit, Module, Name/Arity),
      atom(Name),
      integer(Arity)
    },
    (   { misplaced(Name/Arity, Sentences) }
    ->  sentences(Sentences)
    ;   ['Unknown procedure '-[], term(Culprit), '.'-[]],
        guess(Module, Name, Arity)
    ).

sentences([Sentence|Sentences]) -->
    [Sentence-[]],
    (   { Sentences == [] }
    ->  []
    ;   [nl],
        sentences(Sentences)
    ).

misplaced(Indicator, ['A rule cannot be run as a goal.', Advice]) :-
    memberchk(Indicator, [(:-)/2, (-->)/2]),
    how_to_define(Advice).
misplaced(Name/2, ['An arithmetic expression cannot be run as a goal.', Advice]) :-
    memberchk(Name, [+, -, *, /, //, **, mod]),
    Advice = 'To compute its value, use is/2, as in X is 1+2.'.

how_to_define('Facts and rules go in a file, which [name]. loads. You can also type them after [user].').

guess(Module, Name, Arity) -->
    { '$left_out_predicate'(Module:Name/Arity, Feature) },
    !,
    [nl],
    '$load_message'(not_provided(Feature)).
guess(Module, Name, Arity) -->
    { '$rejected'(Module, Name/Arity, Part, Cause, Place) },
    !,
    [nl],
    lost_part(Part),
    loss(Cause),
    '$place'(Place),
    ['.'-[], nl, 'Correct that, and load the program again.'-[]].
guess(_, Name, Arity) -->
    { '$is_strict_run',
      is_extension(Name/Arity)
    },
    !.
guess(_, Name, 0) -->
    { memberchk(Name, [exit, quit, bye, q]) },
    !,
    [nl, 'To leave, type halt. or press Ctrl-D.'-[]].
guess(_, Name, 0) -->
    { atom_concat(Name, '.pl', File),
      catch(exists_file(File), error(_, _), fail)
    },
    !,
    [nl, 'To load the file ~a, type [~q].'-[File, Name]].
guess(Module, Name, Arity) -->
    { functor(Head, Name, Arity),
      current_module(Other),
      Other \== Module,
      \+ sub_atom(Other, 0, 1, _, $),
      '$defined'(Other:Head)
    },
    !,
    [nl, 'The module ~q defines it, but it was not imported from there.'-[Other]].
guess(_, Name, 0) -->
    { current_module(Name),
      \+ '$noted'(module(Name, _, _, _)),
      own_predicate(Name, Indicator),
      '$source_clause'(Name, Indicator, _, true, Origin),
      '$origin_place'(Origin, Place),
      '$rule_advice'(Advice)
    },
    !,
    [nl, 'There is a module of that name, which gets the fact at '-[]],
    '$place'(Place),
    ['.'-[], nl, Advice-[]].
guess(Module, Name, Arity) -->
    { functor(Fact, Name, Arity),
      swallowed_fact(Module, Fact, Place)
    },
    !,
    [nl, 'What stands at '-[]],
    '$place'(Place),
    [' is a goal, because the rule before it ends in a comma.'-[], nl],
    ['If it is meant as a fact, write a full stop in place of that comma.'-[]].
guess(Module, Name, Arity) -->
    { \+ current_predicate(Module:Name/_),
      findall(Indicator, own_predicate(Module, Indicator), Own),
      near_predicates(Name, Arity, Own, [], [], Near)
    },
    suggestions(Near),
    '$constraint_guess'(Name/Arity),
    !.
guess(Module, Name, Arity) -->
    { findall(Indicator, own_predicate(Module, Indicator), Own),
      '$predicate_names'(Public),
      include(is_visible, Public, Provided),
      append(Own, Provided, All),
      findall(Name/Other, ( member(Name/Other, All), Other =\= Arity ), Namesakes),
      near_predicates(Name, Arity, Own, Provided, Namesakes, Near)
    },
    other_arities(Namesakes, Arity),
    suggestions(Near),
    (   { Namesakes-Near \== []-[] }
    ->  []
    ;   { Own == [],
          \+ '$noted'(loaded(_, _))
        }
    ->  { how_to_define(Advice) },
        [nl, 'No program is loaded.'-[], nl, Advice-[]]
    ;   [nl, 'No clause defines it. If you have just added some to a file, type make.'-[]],
        [nl, 'If it is to start with no clauses, declare :- dynamic(~q).'-[Name/Arity]]
    ).

lost_part(declaration(_)) -->
    ['Its declaration'-[]].
lost_part(clause(Name/Arity)) -->
    (   { var(Arity) }
    ->  ['A clause for '-[], term(Name)]
    ;   ['A clause for it'-[]]
    ).

loss(syntax_error) -->
    [' was not loaded, because of the syntax error at '-[]].
loss(error) -->
    [' was not loaded, because of the error at '-[]].
loss(missing_neck) -->
    [' has no effect, because :- is missing at '-[]].

% The last goal of a rule stands at the margin, unlike the first.
swallowed_fact(Module, Fact, place(File, Line, Column)) :-
    own_predicate(Module, Indicator),
    '$source_clause'(Module, Indicator, _, (_, Rest), origin(File, at(_, Margin, _, _, _, Body), _)),
    Body = at(_, Indent, _, _, _, RestLayout),
    Indent > Margin,
    last_goal(Rest, RestLayout, Goal, Layout),
    subsumes_term(Fact, Goal),
    '$origin_place'(origin(File, Layout, []), place(_, Line, Column)),
    between(1, Margin, Column).

last_goal(Body, Layout, Goal, GoalLayout) :-
    (   Body = (_, Rest),
        Layout = at(_, _, _, _, _, RestLayout)
    ->  last_goal(Rest, RestLayout, Goal, GoalLayout)
    ;   Goal = Body,
        GoalLayout = Layout
    ).

own_predicate(Module, Name/Arity) :-
    current_predicate(Module:Name/Arity),
    \+ sub_atom(Name, 0, 1, _, $).
own_predicate(Unit, Indicator) :-
    '$noted'(unit(Unit, Parent, _, _, _, _)),
    own_predicate(Parent, Indicator).

is_visible(Indicator) :-
    \+ ( '$is_strict_run',
         is_extension(Indicator)
       ).

% The program's own names are likelier than the system's, and the same arity likelier than another.
near_predicates(Name, Arity, Own, Provided, Namesakes, Near) :-
    (   member(Indicators-Wanted, [Own-Arity, Provided-Arity, Own-_]),
        (   Namesakes == []
        ->  true
        ;   Indicators-Wanted == Own-Arity
        ),
        findall(Known, member(Known/Wanted, Indicators), Candidates),
        '$near_names'(Name, Candidates, Names),
        findall(Known/Wanted, ( member(Known, Names), member(Known/Wanted, Indicators) ), Near),
        Near \== []
    ->  true
    ;   Near = []
    ).

other_arities([], _) -->
    !.
other_arities(Namesakes, Arity) -->
    [nl, 'There is '-[]],
    indicators(Namesakes, and),
    (   { Arity =:= 1 }
    ->  [', but this call has 1 argument.'-[]]
    ;   [', but this call has ~d arguments.'-[Arity]]
    ).

suggestions([]) -->
    !.
suggestions(Near) -->
    [nl, 'Did you mean '-[]],
    indicators(Near, or),
    ['?'-[]].

indicators(Indicators, Word) -->
    { sort(Indicators, Sorted),
      findall(term(Indicator), limit(5, member(Indicator, Sorted)), Commands)
    },
    '$enumeration'(Commands, Word).

% ---- Under --iso

% '$strictness_note'(+Formal, ?Goal)//: a line saying so, if only --iso made this an error.
'$strictness_note'(Formal, Goal) -->
    (   { '$is_strict_run',
          copy_term_nat(Formal-Goal, Error-Call),
          catch(exists_otherwise(Error, Call), error(_, _), fail)
        }
    ->  [nl],
        '$toplevel_message'(extension)
    ;   []
    ).

% This module is never strict, so it can simply try the feature.
exists_otherwise(existence_error(procedure, Indicator), _) :-
    ground(Indicator),
    is_extension(Indicator).
exists_otherwise(type_error(evaluable, Name/Arity), _) :-
    length(Operands, Arity),
    maplist(=(1), Operands),
    (   Name == '.'
    ->  true
    ;   Expression =.. [Name|Operands],
        catch(_ is Expression, error(Formal, _), true),
        \+ subsumes_term(type_error(evaluable, _), Formal)
    ).
exists_otherwise(domain_error(prolog_flag, Flag), _) :-
    current_prolog_flag(Flag, _).
exists_otherwise(domain_error(flag_value, Flag + Value), _) :-
    current_prolog_flag(Flag, Old),
    set_prolog_flag(Flag, Value),
    set_prolog_flag(Flag, Old).
exists_otherwise(domain_error(write_option, Option), _) :-
    with_output_to(atom(_), write_term(a, [Option])).
exists_otherwise(domain_error(read_option, Option), _) :-
    setup_call_cleanup('$open_text'('a.', Stream), read_term(Stream, _, [Option]), close(Stream)).
exists_otherwise(domain_error(stream_property, Property), _) :-
    ignore(stream_property(_, Property)).
exists_otherwise(existence_error(stream, Alias), _) :-
    Alias == user_error.
exists_otherwise(domain_error(directive, _), _).
exists_otherwise(domain_error(stream_option, Option), _) :-
    catch(open('', read, _, [Option]), error(Formal, _), true),
    Formal \= domain_error(stream_option, _).
exists_otherwise(domain_error(io_mode, Mode), _) :-
    catch(open('', Mode, _, [type(binary)]), error(Formal, _), true),
    Formal \= domain_error(io_mode, _).

is_extension((:)/2) :-
    !.
is_extension(Name/Arity) :-
    '$predicate_names'(Public),
    memberchk(Name/Arity, Public),
    functor(Head, Name, Arity),
    \+ predicate_property(Head, iso).
