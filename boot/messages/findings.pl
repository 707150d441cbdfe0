% Wording: the findings of --check and --audit.

:- module(finding_messages,
          [ '$finding_wording'/5,
            '$directive_advice'/2,
            '$portability_message'//1
          ]).

% '$portability_message'(+Detail)//
'$portability_message'(no_files) -->
    ['The option --check needs the files of a program.'-[]].

% '$finding_wording'(+Finding, -Kind, -Subclause, -Sentence, -Advice): Advice is [] if there is none.
'$finding_wording'(Finding, Kind, Subclause, Sentence, Advice) :-
    once(finding(Finding, Kind, Subclause, Statement)),
    text(Statement, Sentence),
    (   portable(Finding, Remedy)
    ->  text(Remedy, Advice)
    ;   Advice = []
    ).

% A text is an atom, or Format-Terms with ~t wherever a term is shown.
text(Format-Terms, Text) :-
    !,
    atomic_list_concat([First|Parts], '~t', Format),
    term_variables(Terms, Variables),
    foldl(variable_name, Variables, Names, 0, _),
    foldl(add_term(Names), Terms, Parts, First, Text).
text(Text, Text).

variable_name(Variable, Name = Variable, Number, Next) :-
    format(atom(Name), '_~W', ['$VAR'(Number), [numbervars(true)]]),
    Next is Number + 1.

add_term(Names, Term, Part, Start, Text) :-
    (   subsumes_term('$words'(_), Term)
    ->  arg(1, Term, Words),
        atomic_list_concat([Start, Words, Part], Text)
    ;   is_long_integer(Term)
    ->  atomic_list_concat([Start, '...', Part], Text)
    ;   '$abridged'(Term, 8, Short, Depth, Numbers),
        append(Numbers, Names, AllNames),
        Options = [quoted(true), max_depth(Depth), variable_names(AllNames), spacing(next_argument)],
        format(atom(Text), '~a~W~a', [Start, Short, Options, Part])
    ).

is_long_integer(Term) :-
    integer(Term),
    abs(Term) > 10 ^ 40.

% finding(+Finding, -Kind, -Subclause, -Sentence)
finding(unreadable(Name), unreadable, '7.4.2.7', 'There is no Prolog text ~t that can be read.'-[Name]).
finding(difference(Number, Results), difference, [],
        'The systems differ in row ~t. ~t'-[Number, '$words'(Results)]).
finding(differing_call(Call, Subclause, Results), difference, Subclause,
        'The run reaches ~t, which differs by itself. ~t'-['$words'(Call), '$words'(Results)]).
finding(not_loaded(Failures), difference, '7.7.7',
        '~t A system that lacks the program is not compared.'-['$words'(Failures)]).
finding(missing_elsewhere(Indicator), difference, '7.7.7',
        'The program defines ~t, but another system does not have it.'-[Indicator]).
finding(includes_itself(File), error, '7.4.2.7', 'The file ~t includes itself.'-[File]).
finding(syntax_error(Cause, Context), syntax_error, '6', 'Syntax error: ~t'-['$words'(Words)]) :-
    '$explain_syntax_error'(error(syntax_error(Cause), Context), Words, _).
finding(no_clause(Indicator, _), Kind, Subclause, Sentence) :-
    (   '$is_standard'(Indicator)
    ->  finding(static(standard, Indicator), Kind, Subclause, Sentence)
    ;   Kind-Subclause-Sentence = error-'7.4.3'-'This is not a clause.'
    ).
finding(syntax(escape(Char)), syntax, '6.4.2.1', 'The escape \\~t is an extension.'-['$words'(Char)]).
finding(syntax(bar), syntax, '6.3.4.3', 'A bar that is not a declared operator is an extension.').
finding(syntax(back_quotes), syntax, '6.4.7', 'Text in back quotes is an extension.').
finding(syntax(matching_rule), syntax, '6.2.1.2', 'A rule written with => is an extension.').
finding(syntax(string), syntax, '5.5.4', 'A string is an extension.').
finding(syntax(digit_groups), syntax, '6.4.4', 'Digits in groups are an extension.').
finding(syntax(relaxed), syntax, '5.5.1', 'This syntax of SWI-Prolog is an extension.').
finding(syntax(dollar), syntax, '6.4.2', 'A dollar sign as a letter is an extension.').
finding(syntax(operator_as_operand(Name)), syntax, '6.3.1.3',
        'The operator ~t as an operand without brackets is an extension.'-[Name]).
finding(syntax(Other), syntax, '5.5.1', 'This syntax, ~t, is an extension.'-[Other]).
finding(operator(_, _, Name), operator, '5.5.2', 'The operator ~t is an extension.'-[Name]).
finding(query_directive, directive, '6.2.1.1', 'A directive written with ?- is an extension.').
finding(quad, directive, '6.2.1', 'A query with its answers, as a test in the text, is an extension.').
finding(directive(Indicator), directive, '7.4.2', 'The directive ~t is an extension.'-[Indicator]).
finding(predicate(Indicator), predicate, '5.5.9', 'The predicate ~t is an extension.'-[Indicator]).
finding(control(Name/Arity), control, '5.5.7', 'The control construct (~t)/~t is an extension.'-[Name, Arity]).
finding(evaluable('.'/2), evaluable, '5.5.10', 'A list as an arithmetic expression is an extension.').
finding(evaluable(Indicator), evaluable, '5.5.10', 'The evaluable functor ~t is an extension.'-[Indicator]).
finding(flag(Flag), flag, '5.5.8', 'The flag ~t is an extension.'-[Flag]).
finding(flag_value(Flag, Value), flag, '7.11', 'The value ~t of the flag ~t is an extension.'-[Value, Flag]).
finding(option(Kind, Option), option, Subclause, 'The ~t ~t is an extension.'-['$words'(Words), Option]) :-
    option_kind(Kind, Words, Subclause).
finding(alias(Alias), alias, '7.10.2.3', 'The stream alias ~t is an extension.'-[Alias]).
finding(undefined(Indicator), undefined, '7.7.7', 'The procedure ~t is not defined.'-[Indicator]).
finding(static(standard, Indicator), static, '7.5.2',
        'The procedure ~t is built in, so it cannot be changed.'-[Indicator]).
finding(static(program, Indicator), static, '7.5.2',
        'The procedure ~t is static, so it cannot be changed.'-[Indicator]).
finding(private(Indicator), static, '7.5.3', 'In the standard, the clauses of ~t cannot be inspected.'-[Indicator]) :-
    current_prolog_flag(dialect, swi).
finding(private(Indicator), static, '7.5.3',
        'The procedure ~t is private, so its clauses cannot be inspected.'-[Indicator]).
finding(apart(Indicator), text_order, '7.4.3', 'The clauses of ~t are not together.'-[Indicator]).
finding(several_files(Indicator, File), text_order, '7.4.3',
        'The procedure ~t has clauses in ~t too.'-[Indicator, File]).
finding(late(Declaration, Indicator), text_order, '7.4.2',
        'The procedure ~t is declared ~t after its first clause.'-[Indicator, '$words'(Declaration)]).
finding(error(Subclause, Error), error, Subclause, 'In the standard, this raises ~t.'-[Error]) :-
    current_prolog_flag(dialect, swi).
finding(error(Subclause, Error), error, Subclause, 'This always raises ~t.'-[Error]).
finding(sto(Left, Right), occurs_check, '7.3.3',
        'Unifying ~t with ~t is subject to occurs check, so the result is undefined.'-[Left, Right]).
finding(sto_ball, occurs_check, '7.3.3', 'The ball that is caught is a cyclic term, so the result is undefined.').
finding(variable_order, variable_order, '7.2.1',
        'The result depends on the order of distinct variables, which is implementation dependent.').
finding(solution_order(Indicator, Subclause), solution_order, Subclause,
        'This call of ~t has several solutions, and the standard leaves their order open.'-[Indicator]).
finding(rounding(Operation), rounding, '9.1.3.1',
        'The value of ~t depends on how integer division rounds, which is implementation defined.'-[Operation]).
finding(negative_bits(Operation), bits, '9.4',
        'The value of ~t is implementation defined, as an operand is negative.'-[Operation]).
finding(complement(Operation), bits, '9.4.5', 'The value of ~t is implementation defined.'-[Operation]).
finding(long_shift(Operation), bits, '9.4.1',
        'The value of ~t is implementation defined, as the shift is longer than 64 bits.'-[Operation]).
finding(wide_integer, integer_range, '7.1.2',
        'An integer here needs more than 64 bits, and the range of integers is implementation defined.').
finding(mixed_types(Operation), mixed_types, '9.3.8',
        'The type of ~t is implementation dependent, as the operands differ in type.'-[Operation]).
finding(underflow(Operation), underflow, '9.1.4.2',
        'The value of ~t is so small that another processor may raise an underflow error.'-[Operation]).
finding(wide_term(Arity), arity, '7.11.2.3',
        'A term here has ~t arguments, and the greatest arity is implementation defined.'-[Arity]).
finding(double_quotes, double_quotes, '7.11.2.5',
        'The meaning of double quoted text is implementation defined, as the flag double_quotes has not been set.').
finding(error_context, error_context, '7.12.1',
        'This relies on the second argument of error/2, which is implementation defined.').
finding(error_cause, error_context, '7.12.2',
        'This matches the argument of a syntax or resource error, which is implementation dependent.').
finding(several_errors([First, Second|_]), several_errors, '7.12',
        'This goal may raise ~t or ~t, and the choice is implementation dependent.'-[First, Second]).
finding(operator_list, operator_list, '8.14.3.1',
        'After this error it is undefined which atoms of the list are operators.').
finding(variable_written, written_form, '7.10.5',
        'A variable is written, and its name is implementation dependent.').
finding(float_written(Float), written_form, '7.10.5',
        'The float ~t is written, and its digits and exponent are implementation dependent.'-[Float]).
finding(stream_written, written_form, '7.10.2.1', 'A stream-term is written, which is implementation dependent.').
finding(character_code(Code), character_code, '6.6',
        'The character code ~t lies beyond ASCII, and its meaning is implementation defined.'-[Code]).
finding(control_character(Code), control_character, '7.10.2.6',
        'The effect of writing the control character with code ~t is implementation defined.'-[Code]).
finding(opened_twice, opened_twice, '7.10.1', 'This file is open already, so the effect is undefined.').
finding(default_eof_action, eof_action, '7.10.2.11',
        'This reads past the end of a stream whose eof_action is implementation defined.').
finding(default_reposition, reposition, '7.10.2.11',
        'Whether this stream can be repositioned is implementation defined.').
finding(after_syntax_error, after_syntax_error, '8.14.1.1',
        'This reads on after a syntax error, which consumed an undefined number of characters.').
finding(debug_flag, debug_flag, '7.11.2.2',
        'While the flag debug is on, the effect of every goal is implementation defined.').
finding(initialization_order, initialization_order, '7.4.2.6',
        'The order of several initialization goals is implementation defined.').

option_kind(stream_option, 'stream option', '7.10.2.11').
option_kind(close_option, 'close option', '7.10.2.12').
option_kind(stream_property, 'stream property', '7.10.2.13').
option_kind(read_option, 'read option', '7.10.3').
option_kind(write_option, 'write option', '7.10.4').
option_kind(io_mode, mode, '7.10.1.1').

% portable(+Finding, -Advice)
portable(syntax_error(Cause, Context), Advice) :-
    '$explain_syntax_error'(error(syntax_error(Cause), Context), _, Advice),
    Advice \== ''.
portable(no_clause(_, Mistake), Advice) :-
    '$mistake_advice'(Mistake, Sentences),
    atomic_list_concat(Sentences, ' ', Advice).
portable(syntax(escape(e)), 'Write \\33\\.').
portable(syntax(escape(d)), 'Write \\177\\.').
portable(syntax(escape(s)), 'Write a space.').
portable(syntax(digit_groups), 'Write the digits with nothing between them.').
portable(syntax(bar), 'Write ; for a disjunction.').
portable(syntax(back_quotes), 'Write an atom or a list.').
portable(syntax(matching_rule), 'Write Head :- Guard, !, Body.').
portable(syntax(string), 'Write an atom or a list.').
portable(syntax(dollar), 'Put the atom in quotes.').
portable(syntax(operator_as_operand(Name)), 'Write (~t).'-[Name]).
portable(operator(Priority, Specifier, Name), 'Write ~t(~t), or declare :- ~t.'-[Name, '$words'(Dots), Op]) :-
    Op = op(Priority, Specifier, Name),
    (   atom_length(Specifier, 2)
    ->  Dots = '...'
    ;   Dots = '..., ...'
    ).
portable(query_directive, 'Write :- initialization(Goal).').
portable(quad, 'Move the tests to a file of their own.').
portable(directive(Indicator), Advice) :-
    (   '$directive_advice'(Indicator, Found)
    ->  Found \== none,
        Advice = Found
    ;   Advice = 'Write :- initialization(Goal).'
    ).
portable(predicate(Indicator), Advice) :-
    (   predicate_advice(Indicators, Found),
        memberchk(Indicator, Indicators)
    ->  Advice = Found
    ;   '$home'('$system', Indicator, Home),
        memberchk(Home, ['$lists', '$apply', '$pairs', '$assoc', '$ordsets', '$ugraphs'])
    ->  Advice = 'Define it in the program.'
    ).
portable(control((*->)/2), 'Use -> if one solution of the condition is enough.').
portable(evaluable(Indicator), 'Write ~t.'-['$words'(Expression)]) :-
    evaluable_advice(Indicator, Expression).
portable(alias(user_error), 'Use user_output, or open a file.').
portable(undefined(Indicator), 'Define it, or declare :- dynamic(~t).'-[Indicator]).
portable(static(standard, _), 'Choose another name.').
portable(static(program, Indicator), 'Declare :- dynamic(~t).'-[Indicator]).
portable(private(Indicator), 'Declare :- dynamic(~t).'-[Indicator]) :-
    \+ '$is_standard'(Indicator).
portable(apart(Indicator), 'Move them together, or declare :- discontiguous(~t).'-[Indicator]).
portable(several_files(Indicator, _), 'Declare :- multifile(~t) in each file.'-[Indicator]).
portable(late(_, _), 'Move the directive before the clauses.').
portable(sto(_, _), 'Use unify_with_occurs_check/2.').
portable(variable_order, 'Compare variables only with == and \\==.').
portable(solution_order(_, _), 'Collect the solutions with setof/3.').
portable(rounding(_ // _), 'Use div, which always rounds down.').
portable(rounding(_ rem _), 'Use mod, which always has the sign of the divisor.').
portable(negative_bits(_), 'Use *, div and mod with powers of 2.').
portable(complement(_), 'Write -X - 1, or xor(X, Mask).').
portable(wide_integer, 'Make sure first that the flag bounded is false.').
portable(mixed_types(_), 'Convert both operands with float/1.').
portable(wide_term(_), 'Look at the flag max_arity first.').
portable(double_quotes, 'Start the file with :- set_prolog_flag(double_quotes, codes).').
portable(error_context, 'Match error(Error, _), and use Error alone.').
portable(error_cause, 'Leave that argument unbound.').
portable(variable_written, 'Name it with the option variable_names/1 of write_term/2.').
portable(opened_twice, 'Close the first stream before opening the second.').
portable(default_eof_action, 'Give open/4 the option eof_action(Action).').
portable(default_reposition, 'Give open/4 the option reposition(true).').
portable(initialization_order, 'Join the goals in one directive.').

% '$directive_advice'(+Indicator, -Advice): for a directive that is no plain goal. Advice may be none.
'$directive_advice'(Indicator, Advice) :-
    directive_advice(Indicators, Found),
    memberchk(Indicator, Indicators),
    !,
    Advice = Found.

directive_advice([use_module/1, use_module/2, consult/1, '.'/2], 'Use ensure_loaded/1 for a file of the program.').
directive_advice([(public)/1, (thread_local)/1], 'Use dynamic/1.').
directive_advice([(',')/2], 'Write each directive on its own, and goals inside initialization/1.').
directive_advice([ module/2, module/3, (meta_predicate)/1, (mode)/1, (block)/1, (volatile)/1, encoding/1,
                   (module_transparent)/1, if/1, elif/1, else/0, endif/0, style_check/1, expects_dialect/1,
                   begin_tests/1, begin_tests/2, end_tests/1
                 ], none).

predicate_advice([assert/1], 'Use assertz/1.').
predicate_advice([not/1], 'Write \\+ Goal.').
predicate_advice([forall/2], 'Write \\+ (Condition, \\+ Action).').
predicate_advice([ignore/1], 'Write (Goal -> true ; true).').
predicate_advice([format/1, format/2, format/3, writef/1, writef/2], 'Use write/1, put_char/1 and nl/0.').
predicate_advice([writeln/1, writeln/2], 'Use write/1 and nl/0.').
predicate_advice([print/1, print/2, portray_clause/1], 'Use writeq/1.').
predicate_advice([put/1, tab/1, tab/2], 'Use put_char/1.').
predicate_advice([get0/1, get/1], 'Use get_code/1.').
predicate_advice([see/1, seen/0, seeing/1], 'Use open/3, set_input/1 and close/1.').
predicate_advice([tell/1, told/0, telling/1], 'Use open/3, set_output/1 and close/1.').
predicate_advice([name/2, atom_number/2], 'Use atom_codes/2 and number_codes/2.').
predicate_advice([concat/3, atomic_list_concat/2, atomic_list_concat/3], 'Use atom_concat/3.').
predicate_advice([succ/2, plus/3], 'Use is/2.').
predicate_advice([msort/2, sort/4, predsort/3], 'Use keysort/2, which keeps duplicates.').
predicate_advice([aggregate_all/3, findall/4], 'Use findall/3.').
predicate_advice([nb_setval/2, nb_getval/2, flag/3], 'Keep the value in a dynamic procedure.').
predicate_advice([(dynamic)/1, (discontiguous)/1, (multifile)/1, ensure_loaded/1], 'Make it a directive.').
predicate_advice([consult/1], 'Use the directive ensure_loaded/1.').
predicate_advice([length/2, between/3, is_list/1, numbervars/3], 'Define it in the program.').

evaluable_advice(e/0, 'exp(1)').
evaluable_advice(integer/1, 'round(X)').
evaluable_advice(ceil/1, 'ceiling(X)').
evaluable_advice(atan/2, 'atan2(Y, X)').
evaluable_advice(exp/2, 'X ** Y').
evaluable_advice(log/2, 'log(X) / log(Base)').
evaluable_advice(log2/1, 'log(X) / log(2)').
evaluable_advice(log10/1, 'log(X) / log(10)').
evaluable_advice(cot/1, '1 / tan(X)').
evaluable_advice((\)/2, 'xor(X, Y)').
evaluable_advice('.'/2, '0''c for the code of a character').
