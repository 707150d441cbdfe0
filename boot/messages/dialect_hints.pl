% Wording: the line that names --dialect=swi under an error which the dialect would not have raised.
%
% A list of such errors would go stale. So the faulty goal is tried once more as the dialect would run it, if that can
% have no effect. Its arguments may differ there too: "hi" is a string and 6/2 an integer, so those are put back first.

:- module(dialect_hints, ['$dialect_hint'//2]).

% '$dialect_hint'(+Formal, ?Goal)//: a line saying so, if the dialect removes this error. Goal is unbound if it is not
% known.
'$dialect_hint'(Formal, Goal) -->
    (   { \+ '$is_strict_run',
          \+ current_prolog_flag(dialect, swi),
          acyclic_term(Formal-Goal),
          copy_term_nat(Formal-Goal, Error-Qualified),
          strip_module(user:Qualified, Module, Call),
          call_with_inference_limit(remedy(Error, Module, Call, Remedy), 100000, Result),
          Result \== inference_limit_exceeded
        }
    ->  { sentence(Remedy, Sentence) },
        [nl, Sentence-[]]
    ;   []
    ).

sentence(exists, 'SWI-Prolog has it, and so does isopl with --dialect=swi.').
sentence(retractall, 'In SWI-Prolog retractall/1 declares it, and so it does with --dialect=swi.').
sentence(accepted, 'SWI-Prolog accepts this goal, and so does isopl with --dialect=swi.').
sentence(strings, 'With --dialect=swi, text in double quotes is a string, which is accepted here.').
sentence(integers, 'With --dialect=swi, / and ** give integers where they can: 6/2 is 3, and 2**3 is 8.').

remedy(existence_error(procedure, Indicator), _, _, Remedy) :-
    !,
    ground(Indicator),
    strip_module(user:Indicator, Module, Name/Arity),
    \+ '$rejected'(Module, Name/Arity, _, _, _),
    (   holds_in_dialect('$home'('$dialect', Name/Arity, _))
    ->  Remedy = exists
    ;   is_cleared(Module, Name/Arity),
        Remedy = retractall
    ).
remedy(resource_error(_), _, _, _) :-
    !,
    fail.
remedy(syntax_error(Cause), _, _, _) :-    % the message on the syntax of a term has a hint of its own
    Cause \== illegal_number,
    !,
    fail.
remedy(Formal, _, Goal, accepted) :-
    callable(Goal),
    is_allowed(Formal, Goal),
    !.
remedy(Formal, Module, Goal, Remedy) :-
    callable(Goal),
    replaced(string_for_literal, Goal, WithStrings),
    (   is_accepted(Module, WithStrings)
    ->  (   ( WithStrings == Goal ; \+ blames_text(Formal) )
        ->  Remedy = accepted
        ;   Remedy = strings
        )
    ;   blames_whole_float(Formal, _),
        replaced(integer_for_float, WithStrings, WithIntegers),
        is_accepted(Module, WithIntegers),
        Remedy = integers
    ),
    !.
remedy(type_error(Type, Culprit), Module, Goal, integers) :-
    \+ ( callable(Goal), trial(Goal, Module, _) ),
    blames_whole_float(type_error(Type, Culprit), Integer),
    catch(is_of_type(Type, Integer), error(_, _), fail).

% is_cleared(+Module, +PI): a clause or a directive of Module has retractall/1 of PI.
is_cleared(Module, Name/Arity) :-
    (   '$noted'(directive(_, Module, Body, _))
    ;   current_predicate(Module:Caller),
        '$source_clause'(Module, Caller, _, Body, _)
    ),
    sub_term(Goal, Body),
    subsumes_term(retractall(_), Goal),
    Goal = retractall(Head),
    callable(Head),
    functor(Head, Name, Arity),
    !.

% is_allowed(+Formal, +Goal): what is known of the goals that cannot be tried.
is_allowed(domain_error(prolog_flag, _), set_prolog_flag(_, Value)) :-
    ground(Value).
is_allowed(domain_error(flag_value, _), set_prolog_flag(Flag, Value)) :-
    current_prolog_flag(Flag, Old),
    '$member'(Switches-Others, [[on, off]-[true, false], [true, false]-[on, off]]),
    memberchk(Old, Switches),
    memberchk(Value, Others).
is_allowed(permission_error(modify, static_procedure, Indicator), Goal) :-
    memberchk(Goal, [abolish(_), abolish(_, _), dynamic(_)]),
    current_predicate(user:Indicator).
is_allowed(domain_error(message_severity, _), print_message(_, _)).
is_allowed(type_error(atom, Property), set_module(_)) :-
    memberchk(Property, [base(_), class(_)]).
is_allowed(permission_error(create, operator, Name), op(_, _, _)) :-    % both infix and postfix
    \+ memberchk(Name, ['|', [], {}]).

blames_whole_float(type_error(_, Culprit), Integer) :-
    '$made_whole_float',
    integer_for_float(Culprit, Integer).

blames_text(Formal) :-
    sub_term(Part, Formal),
    (   string_for_literal(Part, _)
    ;   Part == format_arguments
    ),
    !.

holds_in_dialect(Goal) :-
    \+ \+ catch('$as_in_swi'(Goal), error(_, _), fail).

% ---- The arguments as the dialect would have them

% replaced(+Replacement, @Term, -New): each largest part of Term that Replacement knows is replaced. The tail of a list
% is no part of its own.
replaced(Replacement, Term, New) :-
    (   nonvar(Term),
        call(Replacement, Term, Other)
    ->  New = Other
    ;   is_list(Term)
    ->  maplist(replaced(Replacement), Term, New)
    ;   compound(Term)
    ->  Term =.. [Name|Arguments],
        maplist(replaced(Replacement), Arguments, Others),
        New =.. [Name|Others]
    ;   New = Term
    ).

string_for_literal(Codes, String) :-
    is_list(Codes),
    Codes = [First|_],
    integer(First),
    catch(atom_codes(Text, Codes), error(_, _), fail),
    '$code_literal'(Text, String),
    \+ ( '$noted'(directive(_, _, Directive, _)),
         subsumes_term(set_prolog_flag(double_quotes, _), Directive)
       ).

integer_for_float(Float, Integer) :-
    float(Float),
    catch(Integer is truncate(Float), error(_, _), fail),
    Integer =:= Float.

% ---- Trying a goal

% The goal may succeed or fail, so long as it raises no error.
is_accepted(Module, Goal) :-
    trial(Goal, Module, Trial),
    holds_in_dialect(ignore(Trial)).

% trial(+Goal, +Module, -Trial): Trial raises an error if Goal would, and has no effect.
trial(Goal, Module, Trial) :-
    (   stand_in(Goal, Module, Found)
    ->  Trial = Found
    ;   functor(Goal, Name, Arity),
        has_no_effect(Name/Arity),
        Trial = '$dialect':Goal
    ).

stand_in(_ is Expression, _, value(Expression, _)).
stand_in(Comparison, _, ( value(Left, X), value(Right, Y), call(Name, X, Y) )) :-
    Comparison =.. [Name, Left, Right],
    memberchk(Name, [=:=, =\=, <, =<, >, >=]).
stand_in(clause(Head, Body), Module, '$dialect':clause(Module:Head, Body)).
stand_in(clause(Head, Body, Reference), Module, '$dialect':clause(Module:Head, Body, Reference)).
stand_in(format(Format), Module, Trial) :-
    stand_in(format(Format, []), Module, Trial).
stand_in(format(Format, Arguments), _, '$dialect':format(atom(_), Format, Arguments)) :-
    calls_nothing(Format).
stand_in(format(Sink, Format, Arguments), Module, Trial) :-
    nonvar(Sink),
    (   memberchk(Sink, [atom(_), string(_), codes(_), codes(_, _), chars(_), chars(_, _)])
    ->  true
    ;   stream_property(Stream, output),
        ( Stream == Sink ; stream_property(Stream, alias(Alias)), Alias == Sink )
    ),
    stand_in(format(Format, Arguments), Module, Trial).
stand_in(Goal, _, with_output_to(atom(_), '$dialect':Goal)) :-
    memberchk(Goal, [put_char(_), put_code(_), put(_), write_term(_, _)]),
    \+ '$defined'(user:portray(_)),
    \+ ( sub_term(Part, Goal), subsumes_term(portray_goal(_), Part) ).
stand_in(tab(Count), _, ( value(Count, Value), must_be(integer, Value) )).

calls_nothing(Format) :-
    catch('$text_atom'(Format, Text), error(_, _), fail),
    \+ ( calling_directive(Character), sub_atom(Text, _, 1, _, Character) ).

% The directives of format/2 that run goals of the program.
calling_directive(@).
calling_directive(Character) :-
    '$defined'(user:portray(_)),
    '$member'(Character, [p, 'W']).
calling_directive(Character) :-
    '$format_predicates'(Pairs),
    '$member'(Code-_, Pairs),
    char_code(Character, Code).

has_no_effect(Name/Arity) :-
    (   memberchk(Name,
                  [ arg, atom_chars, atom_codes, atom_concat, atom_length, atom_number, atom_string, atom_to_term,
                    atomic_list_concat, atomics_to_string, between, char_code, char_type, code_type, compare,
                    current_op, current_prolog_flag, downcase_atom, functor, keysort, length, msort, must_be, name,
                    number_chars, number_codes, number_string, numbervars, plus, read_term_from_atom, sort,
                    split_string, string_chars, string_code, string_codes, string_concat, string_length, string_lower,
                    string_to_atom, string_upper, sub_atom, sub_string, succ, term_string, term_to_atom, term_variables,
                    text_concat, upcase_atom, =..
                  ])
    ->  true
    ;   '$home'('$system', Name/Arity, Home),
        memberchk(Home, ['$lists', '$ordsets', '$pairs', '$strings']),
        functor(Head, Name, Arity),
        \+ '$meta_specification'('$system', Head, _)
    ).

% value(+Expression, -Value): one operation at a time, so as to stop before a vast power or a random number.
value(Expression, Value) :-
    (   Expression == random_float
    ->  Value = 0.5
    ;   compound(Expression),
        Expression \= [_|_]
    ->  Expression =.. [Name|Operands],
        maplist(value, Operands, Values),
        Operation =.. [Name|Values],
        result(Operation, Value)
    ;   Value is Expression
    ).

result(random(Limit), 0) :-
    !,
    must_be(positive_integer, Limit).
result(Operation, Value) :-
    (   is_vast(Operation)
    ->  resource_error(memory)
    ;   Value is Operation
    ).

is_vast(Operation) :-
    Operation =.. [Name, X, Y],
    integer(X),
    integer(Y),
    (   memberchk(Name, [**, ^])
    ->  abs(X) > 1,
        msb(abs(X)) * Y > 10 ^ 7
    ;   memberchk(Name, [<<, >>]),
        abs(Y) > 10 ^ 7
    ).
