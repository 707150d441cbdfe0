% For --audit: where a call of a standard built-in predicate relies on what the standard leaves open.
% Arithmetic is in expressions.pl.

:- module(reliances,
          [ '$reliance_before'/2,
            '$reliance_after'/2,
            '$erroneous_reliance'/3,
            '$unification_reliance'/3,
            '$note_error'/2
          ]).

:- dynamic(opened/2).
:- dynamic(garbled/1).

% '$unification_reliance'(@Left, @Right, -Finding)
'$unification_reliance'(Left, Right, Finding) :-
    (   '$is_sto'(Left, Right),
        Finding = sto(Left, Right)
    ;   '$matches_context'(Left, Right),
        Finding = error_context
    ).

% '$erroneous_reliance'(+Goal, +Errors, -Finding): Goal meets the conditions of these errors.
'$erroneous_reliance'(_, [First, Second|Others], several_errors([First, Second|Others])).
'$erroneous_reliance'(op(_, _, Operators), _, operator_list) :-
    subsumes_term([_, _|_], Operators).

% '$reliance_before'(+Goal, -Finding): Goal is about to run.
'$reliance_before'(Goal, Finding) :-
    (   before(Goal, Finding)
    ;   ordering(Goal, Left, Right),
        is_ordered_by_variables(Left, Right),
        Finding = variable_order
    ;   inspected(Goal, Term),
        '$matches_context'(Term, other),
        Finding = error_context
    ;   written(Goal, Term, Options),
        writing(Term, Options, Finding)
    ;   input(Goal, Source),
        '$open_stream_term'(Source, Stream),
        reading(Stream, Finding)
    ).

before(Left = Right, Finding) :-
    '$unification_reliance'(Left, Right, Finding).
before(Left \= Right, Finding) :-
    '$unification_reliance'(Left, Right, Finding).
before(Left == Right, error_context) :-
    '$matches_context'(Left, Right).
before(Left \== Right, error_context) :-
    '$matches_context'(Left, Right).
before(subsumes_term(Left, Right), error_context) :-
    '$matches_context'(Left, Right).
before(throw(Ball), _) :-
    '$note_throw'(Ball),
    fail.
before(clause(Head, Body), Finding) :-
    stored_clause(Head, Body, Finding).
before(retract(Clause), Finding) :-
    (   Clause = (Head :- Body)
    ->  stored_clause(Head, Body, Finding)
    ;   stored_clause(Clause, true, Finding)
    ).
before(retractall(Head), Finding) :-
    stored_clause(Head, _, Finding).
before(number_chars(Number, Chars), float_written(Number)) :-
    float(Number),
    \+ ground(Chars).
before(number_codes(Number, Codes), float_written(Number)) :-
    float(Number),
    \+ ground(Codes).
before(set_prolog_flag(debug, on), debug_flag).
before(set_prolog_flag(double_quotes, _), _) :-
    '$note_double_quotes',
    fail.
before(set_stream_position(Source, _), default_reposition) :-
    '$open_stream_term'(Source, Stream),
    opened(Stream, Options),
    \+ memberchk(reposition(true), Options).
before(close(Source), _) :-
    forget(Source).
before(close(Source, _), _) :-
    forget(Source).

stored_clause(Head, Body, sto(Left, Right)) :-
    acyclic_term(Head-Body),
    '$repeated_variables'(Head-Body, [_|_]),
    functor(Head, Name, Arity),
    functor(Stored, Name, Arity),
    catch(clause(user:Stored, StoredBody), error(_, _), fail),
    '$is_sto'(Head-Body, Stored-StoredBody),
    !,
    (   StoredBody == true
    ->  Left-Right = Head-Stored
    ;   Left-Right = (Head :- Body)-(Stored :- StoredBody)
    ).

% Always fails.
forget(Source) :-
    '$open_stream_term'(Source, Stream),
    retractall(opened(Stream, _)),
    retractall(garbled(Stream)),
    fail.

ordering(Left @< Right, Left, Right).
ordering(Left @=< Right, Left, Right).
ordering(Left @> Right, Left, Right).
ordering(Left @>= Right, Left, Right).
ordering(compare(Order, Left, Right), Left, Right) :-
    Order \== (=).

is_ordered_by_variables(Left, Right) :-
    \+ ground(Left),
    \+ ground(Right),
    acyclic_term(Left-Right),
    first_difference([Left], [Right], First, Second),
    var(First),
    var(Second).

% The first place, in the order of 7.2.5, at which two lists of terms differ.
first_difference([Left|Lefts], [Right|Rights], First, Second) :-
    (   compound(Left),
        compound(Right),
        functor(Left, Name, Arity),
        functor(Right, Name, Arity)
    ->  Left =.. [_|LeftArguments],
        Right =.. [_|RightArguments],
        append(LeftArguments, Lefts, MoreLefts),
        append(RightArguments, Rights, MoreRights),
        first_difference(MoreLefts, MoreRights, First, Second)
    ;   Left == Right
    ->  first_difference(Lefts, Rights, First, Second)
    ;   First = Left,
        Second = Right
    ).

inspected(functor(Term, _, _), Term).
inspected(arg(_, Term, _), Term).
inspected(Term =.. _, Term).

written(write(Term), Term, []).
written(write(_, Term), Term, []).
written(writeq(Term), Term, []).
written(writeq(_, Term), Term, []).
written(write_canonical(Term), Term, []).
written(write_canonical(_, Term), Term, []).
written(write_term(Term, Options), Term, Options).
written(write_term(_, Term, Options), Term, Options).

writing(Term, Options, Finding) :-
    (   '$holds_context'(Term)
    ->  Finding = error_context
    ;   (   memberchk(variable_names(Names), Options)
        ->  term_variables(Names, Named)
        ;   Named = []
        ),
        term_variables(Named-Term, All),
        \+ same_length(Named, All),
        Finding = variable_written
    ;   acyclic_term(Term),
        sub_term(Part, Term),
        (   float(Part)
        ->  Finding = float_written(Part)
        ;   subsumes_term('$stream'(_), Part)
        ->  Finding = stream_written
        )
    ).

input(Goal, Source) :-
    functor(Goal, Name, Arity),
    input_arity(Name, Short),
    (   Arity =:= Short
    ->  current_input(Source)
    ;   arg(1, Goal, Source)
    ).

input_arity(get_char, 1).
input_arity(get_code, 1).
input_arity(get_byte, 1).
input_arity(peek_char, 1).
input_arity(peek_code, 1).
input_arity(peek_byte, 1).
input_arity(read, 1).
input_arity(read_term, 2).

reading(Stream, after_syntax_error) :-
    retract(garbled(Stream)).
reading(Stream, default_eof_action) :-
    opened(Stream, Options),
    \+ memberchk(eof_action(_), Options),
    stream_property(Stream, end_of_stream(past)).

% '$note_error'(+Error, +Context): the program has caught this error of a built-in predicate.
'$note_error'(Error, Context) :-
    (   subsumes_term(syntax_error(_), Error),
        compound(Context),
        arg(1, Context, Goal),
        callable(Goal),
        input(Goal, Source),
        '$open_stream_term'(Source, Stream),
        \+ garbled(Stream)
    ->  assertz(garbled(Stream))
    ;   true
    ).

% '$reliance_after'(+Goal, -Finding): Goal has succeeded.
'$reliance_after'(Goal, Finding) :-
    (   after(Goal, Finding)
    ;   sorted_keys(Goal, Keys),
        \+ ground(Keys),
        once(( nextto(Left, Right, Keys), is_ordered_by_variables(Left, Right) )),
        Finding = variable_order
    ;   character_codes(Goal, Codes),
        once(( member(Code, Codes), Code > 127 )),
        Finding = character_code(Code)
    ;   output_code(Goal, Code),
        ( Code < 32 ; Code =:= 127 ),
        \+ memberchk(Code, [0'\t, 0'\n]),
        Finding = control_character(Code)
    ).

after(open(_, _, Stream), Finding) :-
    after_open(Stream, [], Finding).
after(open(_, _, Stream, Options), Finding) :-
    after_open(Stream, Options, Finding).
after(functor(_, _, Arity), wide_term(Arity)) :-
    Arity > 255.
after(Term =.. _, wide_term(Arity)) :-
    functor(Term, _, Arity),
    Arity > 255.
after(number_chars(Number, _), wide_integer) :-
    '$is_wide_integer'(Number).
after(number_codes(Number, _), wide_integer) :-
    '$is_wide_integer'(Number).

after_open(Stream, Options, opened_twice) :-
    assertz(opened(Stream, Options)),
    stream_property(Stream, file_name(File)),
    opened(Other, _),
    Other \== Stream,
    catch(stream_property(Other, file_name(File)), error(_, _), fail).

sorted_keys(sort(_, Sorted), Sorted).
sorted_keys(setof(_, _, Sorted), Sorted).
sorted_keys(keysort(_, Sorted), Keys) :-
    pairs_keys(Sorted, Keys).

character_codes(atom_codes(_, Codes), Codes).
character_codes(char_code(_, Code), [Code]).
character_codes(get_code(Code), [Code]).
character_codes(get_code(_, Code), [Code]).
character_codes(peek_code(Code), [Code]).
character_codes(peek_code(_, Code), [Code]).
character_codes(put_code(Code), [Code]).
character_codes(put_code(_, Code), [Code]).

output_code(put_code(Code), Code).
output_code(put_code(_, Code), Code).
output_code(put_char(Char), Code) :-
    char_code(Char, Code).
output_code(put_char(_, Char), Code) :-
    char_code(Char, Code).
