% Wording: a plain sentence for each kind of error (7.12.2), with advice where the cause is a common one.

:- module(error_sentences, ['$error_sentence'//3]).

% '$error_sentence'(+Formal, ?Goal, +Diagnosis)//: Goal is unbound if it is not known. Diagnosis is as for
% '$ball_message'//3.
'$error_sentence'(Formal, Goal, Diagnosis) -->
    { callable(Goal) },
    (   { subsumes_term(labeling(_), Diagnosis),
          Diagnosis = labeling(Fault)
        }
    ->  '$labeling_sentence'(Fault, Goal)
    ;   '$constraint_sentence'(Formal, Goal, Diagnosis)
    ),
    !.
'$error_sentence'(instantiation_error, Goal, _) -->
    (   { is_arithmetic(Goal) }
    ->  ['Arithmetic met a variable that has no value yet.'-[]],
        advice('Give it a value in an earlier goal: arithmetic computes, it does not solve equations.')
    ;   { subsumes_term(call(_), Goal),
          arg(1, Goal, Called),
          var(Called)
        }
    ->  ['A variable with no value was called as a goal.'-[]],
        advice('A name that starts with a capital letter or _ is a variable.')
    ;   subject(Goal, ' needs a value where it found a variable.', 'A variable has no value where one is needed.'),
        file_name_advice(Goal)
    ).
'$error_sentence'(uninstantiation_error(Culprit), Goal, _) -->
    expected(Goal, ['a variable with no value'-[]], Culprit).
'$error_sentence'(type_error(evaluable, Culprit), _, _) -->
    { subsumes_term(_/_, Culprit),
      Culprit = Name/Arity,
      atom(Name)
    },
    !,
    not_evaluable(Name, Arity).
'$error_sentence'(type_error([], Culprit), Goal, _) -->
    { is_arithmetic(Goal) },
    !,
    expected(Goal, ['a number or one character'-[]], Culprit).
'$error_sentence'(type_error(evaluable, Culprit), _, _) -->
    { Culprit == [] },
    !,
    not_evaluable([], 0).
'$error_sentence'(type_error(Type, Culprit), Goal, _) -->
    { kind_words(Type, Words) },
    expected(Goal, Words, Culprit),
    type_advice(Type, Culprit, Goal).
'$error_sentence'(domain_error(directive, Culprit), _, _) -->
    !,
    [term(Culprit), ' is not a directive of the standard.'-[]],
    (   { '$directive_advice'(Culprit, Advice) }
    ->  (   { Advice == none }
        ->  []
        ;   advice(Advice)
        )
    ;   advice('To run a goal after loading, write :- initialization(Goal).')
    ).
'$error_sentence'(domain_error(format_arguments, _), _, _) -->
    !,
    ['The format has more or fewer directives, such as ~~w, than there are arguments.'-[]],
    advice('Give the arguments as one list, with an element for each directive.').
'$error_sentence'(format(Complaint), _, _) -->
    (   { memberchk(Complaint, ['not enough arguments', 'too many arguments']) }
    ->  '$error_sentence'(domain_error(format_arguments, _), _, _)
    ;   ['The format cannot be used: ~w.'-[Complaint]]
    ).
'$error_sentence'(format_argument_type(Directive, Culprit), _, _) -->
    ['The directive ~~~w of the format cannot write '-[Directive], term(Culprit), '.'-[]].
'$error_sentence'(domain_error(row_arity(Expected), Found), _, _) -->
    !,
    ['The rows of the table differ in their numbers of fields: '-[], term(Expected), ' and '-[], term(Found), '.'-[]],
    advice('An empty line is a row with one field. See the options separator and match_arity of csv_options/2.').
'$error_sentence'(domain_error(Domain, Culprit), Goal, _) -->
    {   '$constraint_kind'(Domain, Goal, Text)
    ->  Words = [Text-[]]
    ;   kind_words(Domain, Words)
    },
    expected(Goal, Words, Culprit),
    (   '$constraint_advice'(Domain, Culprit, Goal)
    ->  []
    ;   []
    ).
'$error_sentence'(existence_error(matching_rule, Goal), _, _) -->
    !,
    ['No rule written with => matches the call '-[], term(Goal), '.'-[]].
'$error_sentence'(permission_error(define, procedure, PI), _, _) -->
    !,
    [term(PI), ' cannot have both rules written with => and other clauses.'-[]].
'$error_sentence'(existence_error(Type, Culprit), _, _) -->
    missing(Type, Culprit).
'$error_sentence'(permission_error(Operation, Type, Culprit), Goal, _) -->
    { atom(Type),
      shown_culprit(Type, Culprit, Shown)
    },
    forbidden(Operation, Type, Shown, Goal).
'$error_sentence'(representation_error(Limit), _, _) -->
    (   { limit_sentence(Limit, Sentence) }
    ->  [Sentence-[]]
    ;   ['A value is beyond the limit '-[], term(Limit), '.'-[]]
    ).
'$error_sentence'(evaluation_error(Value), _, _) -->
    { evaluation_sentence(Value, Sentence) },
    [Sentence-[]].
'$error_sentence'(resource_error(memory), _, Runaway) -->
    !,
    ['The program ran out of memory.'-[]],
    runaway(Runaway).
'$error_sentence'(resource_error(disk_space), _, _) -->
    !,
    ['Output could not be written: the disk is full.'-[]].
'$error_sentence'(resource_error(open_files), _, _) -->
    !,
    ['Too many files are open.'-[]],
    advice('Close each stream with close/1 when the program has finished with it.').
'$error_sentence'(resource_error(Resource), _, _) -->
    ['The program ran out of the resource '-[], term(Resource), '.'-[]].
'$error_sentence'(syntax_error(Cause), Goal, _) -->
    subject(Goal, ' could not read its text: ', 'Syntax error: '),
    '$syntax_cause'(Cause).
'$error_sentence'(opt_error(Fault), _, _) -->
    '$arguments_message'(Fault).
'$error_sentence'(system_error, _, _) -->
    ['The operating system reported a failure.'-[]].
'$error_sentence'(context_error(Context, Command), _, _) -->
    [term(Command), ' is out of place here: '-[], term(Context), '.'-[]].
'$error_sentence'(consistency_error(First, Second, Reason), _, _) -->
    { Reason == mutual_import },
    !,
    [term(First), ' and '-[], term(Second), ' would each be imported from the other.'-[]].
'$error_sentence'(consistency_error(First, Second, _), _, _) -->
    [term(First), ' and '-[], term(Second), ' do not go together.'-[]].
'$error_sentence'(assertion_error(Reason, Goal), _, _) -->
    { '$as_seen_from_user'(Goal, Shown) },
    ['The assertion '-[], term(Shown)],
    (   { Reason == fail }
    ->  [' does not hold.'-[]]
    ;   [' threw '-[], term(Reason), '.'-[]]
    ).

advice(Sentence) -->
    [nl, Sentence-[]].

subject(Goal, Rest, Otherwise) -->
    (   { callable(Goal) }
    ->  { strip_module(Goal, _, Plain),
          functor(Plain, Name, Arity)
        },
        [term(Name/Arity), Rest-[]]
    ;   [Otherwise-[]]
    ).

expected(Goal, Words, Culprit) -->
    (   { is_arithmetic(Goal) }
    ->  ['Arithmetic expected '-[]]
    ;   subject(Goal, ' expected ', 'Expected ')
    ),
    commands(Words),
    [', but found '-[], term(Culprit), '.'-[]].

commands(Commands, List, Tail) :-
    append(Commands, Tail, List).

is_arithmetic(Goal) :-
    compound(Goal),
    functor(Goal, Name, 2),
    memberchk(Name, [is, =:=, =\=, <, =<, >, >=]).

file_name_advice(Goal) -->
    (   { compound(Goal),
          functor(Goal, Name, _),
          memberchk(Name, [consult, ensure_loaded, load_files, '.'])
        }
    ->  advice('Put a file name in single quotes if it starts with a capital letter.')
    ;   []
    ).

% ---- Types and domains

kind_words(Kind, Words) :-
    (   kind(Kind, Text)
    ->  Words = [Text-[]]
    ;   Kind = between(Low, High)
    ->  Words = ['a number from '-[], term(Low), ' to '-[], term(High)]
    ;   Kind = oneof(Values)
    ->  Words = ['one of '-[], term(Values)]
    ;   atom(Kind),
        atom_concat(_, '_option', Kind)
    ->  Words = ['one of its options'-[]]
    ;   Words = ['a value of the kind '-[], term(Kind)]
    ).

kind(atom, 'an atom').
kind(atomic, 'an atom or a number').
kind(explanation_file, 'a file name that ends in .html or .dot').
kind(boolean, 'true or false').
kind(byte, 'a byte (0 to 255)').
kind(callable, 'a goal (an atom or a compound term)').
kind(character, 'a single character').
kind(character_code, 'a character or its code').
kind(compound, 'a compound term').
kind(db_reference, 'a database reference').
kind(evaluable, 'an arithmetic expression').
kind(flag_value, 'a value that the flag can take').
kind(float, 'a float').
kind(format_directive, 'a directive such as ~~w or ~~n').
kind(in_byte, 'a byte or -1').
kind(in_character, 'a single character or end_of_file').
kind(integer, 'an integer').
kind(io_mode, 'read, write or append').
kind(list, 'a list').
kind(message_severity, 'error, warning, informational, help, query or silent').
kind(mutable, 'a mutable term').
kind(non_empty_list, 'a list that is not empty').
kind(not_less_than_zero, 'a number that is not negative').
kind(nonneg, 'an integer that is not negative').
kind(number, 'a number').
kind(operator_priority, 'a priority from 0 to 1200').
kind(operator_specifier, 'one of xfx, xfy, yfx, fy, fx, xf and yf').
kind(order, 'one of <, = and >').
kind(output, 'a stream, atom(A), string(S), codes(C) or chars(C)').
kind(output_sink, 'a stream, atom(A), codes(C) or chars(C)').
kind(pair, 'a pair Key-Value').
kind(positive_integer, 'an integer above 0').
kind(predicate_indicator, 'Name/Arity').
kind(prolog_flag, 'the name of a flag').
kind(radix, 'a radix from 2 to 36').
kind(source_sink, 'a file name').
kind(stream, 'a stream').
kind(stream_or_alias, 'a stream or its alias').
kind(stream_position, 'a stream position').
kind(stream_property, 'a stream property').
kind(string, 'a string').
kind(text, 'text').

type_advice(Type, Culprit, Goal) -->
    '$constraint_advice'(Type, Culprit, Goal),
    !.
type_advice(Type, Culprit, _) -->
    { memberchk(Type, [atom, atomic, character]),
      '$spelled_text'(Culprit, Text)
    },
    !,
    [nl, 'Double quotes make a list of codes. An atom has single quotes: \'~a\'.'-[Text]].
type_advice(float, Culprit, Goal) -->
    { integer(Culprit),
      is_arithmetic(Goal)
    },
    !,
    (   { abs(Culprit) < 10 ^ 15 }
    ->  [nl, 'The standard wants a float here: write ~d.0 or use float/1.'-[Culprit]]
    ;   advice('The standard wants a float here.')
    ).
type_advice(integer, Culprit, Goal) -->
    { float(Culprit),
      is_arithmetic(Goal)
    },
    !,
    (   { current_prolog_flag(prefer_integers, true) }
    ->  advice('Note that / gives a float unless the division is exact; // divides integers.')
    ;   advice('Note that / always gives a float; // divides integers.')
    ).
type_advice(Type, Culprit, _) -->
    { memberchk(Type, [integer, number]),
      compound(Culprit),
      functor(Culprit, Name, 2),
      memberchk(Name, [+, -, *, /, //])
    },
    !,
    advice('Arguments are not computed: use is/2 first, as in M is N-1.').
type_advice(_, _, _) -->
    [].

not_evaluable(Name, Arity) -->
    (   { Name/Arity == []/0 ; Name/Arity == '.'/2 }
    ->  ['Arithmetic met a list where it needs a number.'-[]],
        advice('To compare or match terms that are not numbers, use = or ==.')
    ;   { ground(Arity), memberchk(Name/Arity, [(rdiv)/2, rational/1, rationalize/1]) }
    ->  '$load_message'(not_provided(rationals))
    ;   { Arity == 0 }
    ->  ['Arithmetic met the atom '-[], term(Name), ' where it needs a number.'-[]],
        advice('A variable starts with a capital letter. To compare atoms, use = or ==.')
    ;   [term(Name/Arity), ' is not an arithmetic function.'-[]],
        (   { current_predicate(user:Name/_) }
        ->  advice('A predicate returns no value: call it as a goal, with an argument for the result.')
        ;   []
        )
    ).

% ---- Existence and permission

missing(procedure, Culprit) -->
    '$unknown_procedure_sentence'(Culprit),
    !.
missing(Type, Culprit) -->
    { memberchk(Type, [source_sink, file]) },
    !,
    { shown_culprit(Type, Culprit, File) },
    ['There is no file '-[], term(File)],
    (   { atom(File),
          catch(( file_directory_name(File, Folder),
                  \+ exists_directory(Folder)
                ),
                error(_, _),
                fail)
        }
    ->  [', and no folder '-[], term(Folder), '.'-[]]
    ;   ['.'-[]]
    ).
missing(stream, Culprit) -->
    !,
    ['There is no open stream '-[], term(Culprit), '.'-[]].
missing(variable, Culprit) -->
    !,
    ['The global variable '-[], term(Culprit), ' has not been set.'-[]].
missing(Type, Culprit) -->
    { spaced(Type, Words),
      shown_culprit(Type, Culprit, Shown)
    },
    ['There is no ~a '-[Words], term(Shown), '.'-[]].

% A name that was given as "notes.txt" is shown as a name, and not as codes.
shown_culprit(Type, Culprit, Shown) :-
    (   memberchk(Type, [source_sink, file, directory])
    ->  '$file_spec_with_atoms'(Culprit, Shown)
    ;   Shown = Culprit
    ).

spaced(Atom, Words) :-
    atomic_list_concat(Parts, '_', Atom),
    atomic_list_concat(Parts, ' ', Words).

forbidden(Operation, Type, Culprit, Goal) -->
    { memberchk(Operation-Type, [modify-static_procedure, access-private_procedure]),
      strip_module(Culprit, _, Indicator),
      ground(Indicator),
      Indicator = Name/Arity
    },
    !,
    (   { functor(Head, Name, Arity),
          predicate_property(user:Head, built_in)
        }
    ->  (   { Operation == modify }
        ->  [term(Indicator), ' is built in, and cannot be changed.'-[]]
        ;   [term(Indicator), ' is built in, and has no clauses to look at.'-[]]
        )
    ;   [term(Indicator), ' is static, so '-[]],
        subject(Goal, ' cannot', 'the program cannot'),
        [' ~a its clauses.'-[Operation], nl],
        ['Put :- dynamic('-[], term(Indicator), '). before them in the file.'-[]]
    ).
forbidden(Operation, Type, Culprit, _) -->
    (   { refusal(Operation, Type, Before, After) }
    ->  [Before-[], term(Culprit), After-[]]
    ;   { spaced(Type, Words) },
        ['It is not permitted to '-[], term(Operation), ' the ~a '-[Words], term(Culprit), '.'-[]]
    ).

refusal(open, source_sink, '', ' cannot be opened.').
refusal(input, stream, 'The stream ', ' is for output, and cannot be read.').
refusal(output, stream, 'The stream ', ' is for input, and cannot be written.').
refusal(input, past_end_of_stream, 'The stream ', ' was read again after its end.').
refusal(_, binary_stream, 'The stream ', ' holds bytes, not text.').
refusal(_, text_stream, 'The stream ', ' holds text, not bytes.').
refusal(reposition, stream, 'The stream ', ' was not opened with reposition(true).').
refusal(modify, flag, 'The flag ', ' cannot be changed.').
refusal(modify, operator, 'The operator ', ' cannot be changed.').
refusal(create, operator, '', ' cannot be made that kind of operator.').
refusal(modify, term, '', ' is shared, and cannot be changed in place. Use duplicate_term/2 first.').

% ---- Limits

limit_sentence(character, 'The input holds something that is not a character.').
limit_sentence(character_code, 'A number was given that is not the code of a character.').
limit_sentence(in_character_code, 'A number was given that is neither the code of a character nor -1.').
limit_sentence(term, 'A term would contain itself, which is not allowed here.').

evaluation_sentence(zero_divisor, 'Arithmetic tried to divide by zero.').
evaluation_sentence(undefined, 'An arithmetic function has no value for these arguments.').
evaluation_sentence(float_overflow, 'A result is too large for a float.').
evaluation_sentence(float_underflow, 'A result is too close to zero for a float of full precision.').

runaway(none) -->
    advice('It may be building a term, or collecting answers, without end.'),
    memory_advice.
runaway(repeats(Indicator, same_arguments, Through)) -->
    !,
    [nl, term(Indicator), ' calls itself with the same arguments, so it can never finish.'-[]],
    foldl(through, Through),
    advice('Look for a clause whose recursive call comes before any goal that makes progress.').
runaway(repeats(Indicator, Manner, Through)) -->
    [nl, term(Indicator), ' calls itself again and again.'-[]],
    foldl(through, Through),
    advice('Check that it has a base case, and that each call comes closer to it.'),
    (   { Manner == follows_facts }
    ->  advice('If the facts that it follows form a cycle, it must keep a list of where it has been.')
    ;   []
    ),
    memory_advice.

through(Indicator) -->
    [nl, 'It does so by way of '-[], term(Indicator), '.'-[]].

memory_advice -->
    { '$is_confined' },
    !,
    advice('If it really needs more, the system must allow more: see ulimit, or the limit of the container.').
memory_advice -->
    advice('If it really needs more, raise the limit with an option such as --memory-limit=4g.').
