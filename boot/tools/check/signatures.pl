% The types that the standard demands of each argument. Its subclauses and its flags are in the tables in C, which
% '$subclause'/2 and '$standard_flag'/3 read.
%
% A type marked + must be bound; any other may be left unbound. A goal type is goal, iterated (a
% goal behind ^), closure or grammar (a grammar body). error_conditions.pl says what they mean.

:- module(signatures,
          [ '$signature'/3,
            '$standard_evaluable'/3,
            '$standard_option'/3
          ]).

% '$signature'(+Goal, -Types, -Subclause): Goal calls a procedure of the standard.
'$signature'(Goal, Types, Subclause) :-
    functor(Goal, Name, Arity),
    functor(Signature, Name, Arity),
    signature(Signature),
    !,
    '$subclause'(Name/Arity, Subclause),
    Signature =.. [_|Types].

signature(true).
signature(fail).
signature(call(+goal)).
signature(!).
signature((goal, goal)).
signature((goal ; goal)).
signature((goal -> goal)).
signature(catch(goal, term, goal)).
signature(throw(+term)).
signature(term = term).
signature(unify_with_occurs_check(term, term)).
signature(term \= term).
signature(subsumes_term(term, term)).
signature(var(term)).
signature(atom(term)).
signature(integer(term)).
signature(float(term)).
signature(atomic(term)).
signature(compound(term)).
signature(nonvar(term)).
signature(number(term)).
signature(callable(term)).
signature(ground(term)).
signature(acyclic_term(term)).
signature(term @=< term).
signature(term == term).
signature(term \== term).
signature(term @< term).
signature(term @> term).
signature(term @>= term).
signature(compare(order, term, term)).
signature(sort(+list(term), list(term))).
signature(keysort(+list(+pair), list(pair))).
signature(functor(term, term, term)).
signature(arg(+count, +compound, term)).
signature(term =.. list(term)).
signature(copy_term(term, term)).
signature(term_variables(term, list(term))).
signature(term is +expression).
signature(+expression =:= +expression).
signature(+expression =\= +expression).
signature(+expression < +expression).
signature(+expression =< +expression).
signature(+expression > +expression).
signature(+expression >= +expression).
signature(clause(+callable, callable)).
signature(current_predicate(indicator_pattern)).
signature(asserta(+clause)).
signature(assertz(+clause)).
signature(retract(+clause)).
signature(abolish(+indicator)).
signature(retractall(+callable)).
signature(findall(term, +goal, list(term))).
signature(bagof(term, +iterated, list(term))).
signature(setof(term, +iterated, list(term))).
signature(current_input(stream_term)).
signature(current_output(stream_term)).
signature(set_input(+stream(input, _))).
signature(set_output(+stream(output, _))).
signature(open(+source_sink, +io_mode, variable)).
signature(open(+source_sink, +io_mode, variable, +list(+option(stream_option)))).
signature(close(+stream(_, _))).
signature(close(+stream(_, _), +list(+option(close_option)))).
signature(flush_output).
signature(flush_output(+stream(output, _))).
signature(stream_property(stream_term, option(stream_property))).
signature(at_end_of_stream).
signature(at_end_of_stream(+stream(_, _))).
signature(set_stream_position(+stream(_, _), +term)).
signature(get_char(in_character)).
signature(get_char(+stream(input, text), in_character)).
signature(get_code(in_code)).
signature(get_code(+stream(input, text), in_code)).
signature(peek_char(in_character)).
signature(peek_char(+stream(input, text), in_character)).
signature(peek_code(in_code)).
signature(peek_code(+stream(input, text), in_code)).
signature(put_char(+character)).
signature(put_char(+stream(output, text), +character)).
signature(put_code(+code)).
signature(put_code(+stream(output, text), +code)).
signature(nl).
signature(nl(+stream(output, text))).
signature(get_byte(in_byte)).
signature(get_byte(+stream(input, binary), in_byte)).
signature(peek_byte(in_byte)).
signature(peek_byte(+stream(input, binary), in_byte)).
signature(put_byte(+byte)).
signature(put_byte(+stream(output, binary), +byte)).
signature(read(term)).
signature(read(+stream(input, text), term)).
signature(read_term(term, +list(+option(read_option)))).
signature(read_term(+stream(input, text), term, +list(+option(read_option)))).
signature(write(term)).
signature(write(+stream(output, text), term)).
signature(writeq(term)).
signature(writeq(+stream(output, text), term)).
signature(write_canonical(term)).
signature(write_canonical(+stream(output, text), term)).
signature(write_term(term, +list(+option(write_option)))).
signature(write_term(+stream(output, text), term, +list(+option(write_option)))).
signature(op(+priority, +specifier, +operators)).
signature(current_op(priority_pattern, specifier_pattern, atom)).
signature(char_conversion(+convertible, +convertible)).
signature(current_char_conversion(character, character)).
signature(\+ +goal).
signature(once(+goal)).
signature(repeat).
signature(call(+closure, term)).
signature(call(+closure, term, term)).
signature(call(+closure, term, term, term)).
signature(call(+closure, term, term, term, term)).
signature(call(+closure, term, term, term, term, term)).
signature(call(+closure, term, term, term, term, term, term)).
signature(call(+closure, term, term, term, term, term, term, term)).
signature(false).
signature(atom_length(+atom, count)).
signature(atom_concat(atom, atom, atom)).
signature(sub_atom(+atom, count, count, count, atom)).
signature(atom_chars(atom, list(character))).
signature(atom_codes(atom, list(code))).
signature(char_code(character, code)).
signature(number_chars(number, list(character))).
signature(number_codes(number, list(code))).
signature(set_prolog_flag(+flag, +term)).
signature(current_prolog_flag(flag, term)).
signature(halt).
signature(halt(+integer)).
signature(phrase(+grammar, term)).
signature(phrase(+grammar, term, term)).

% '$standard_evaluable'(+Expression, -Operands, -Result): each type is integer, float or number.
'$standard_evaluable'(_ + _, number, number).
'$standard_evaluable'(_ - _, number, number).
'$standard_evaluable'(_ * _, number, number).
'$standard_evaluable'(+ _, number, number).
'$standard_evaluable'(- _, number, number).
'$standard_evaluable'(abs(_), number, number).
'$standard_evaluable'(sign(_), number, number).
'$standard_evaluable'(max(_, _), number, number).
'$standard_evaluable'(min(_, _), number, number).
'$standard_evaluable'(_ ^ _, number, number).
'$standard_evaluable'(_ // _, integer, integer).
'$standard_evaluable'(_ rem _, integer, integer).
'$standard_evaluable'(_ mod _, integer, integer).
'$standard_evaluable'(_ div _, integer, integer).
'$standard_evaluable'(_ >> _, integer, integer).
'$standard_evaluable'(_ << _, integer, integer).
'$standard_evaluable'(_ /\ _, integer, integer).
'$standard_evaluable'(_ \/ _, integer, integer).
'$standard_evaluable'(\ _, integer, integer).
'$standard_evaluable'(xor(_, _), integer, integer).
'$standard_evaluable'(_ / _, number, float).
'$standard_evaluable'(_ ** _, number, float).
'$standard_evaluable'(float(_), number, float).
'$standard_evaluable'(exp(_), number, float).
'$standard_evaluable'(log(_), number, float).
'$standard_evaluable'(sqrt(_), number, float).
'$standard_evaluable'(sin(_), number, float).
'$standard_evaluable'(cos(_), number, float).
'$standard_evaluable'(tan(_), number, float).
'$standard_evaluable'(asin(_), number, float).
'$standard_evaluable'(acos(_), number, float).
'$standard_evaluable'(atan(_), number, float).
'$standard_evaluable'(atan2(_, _), number, float).
'$standard_evaluable'(pi, number, float).
'$standard_evaluable'(floor(_), float, integer).
'$standard_evaluable'(ceiling(_), float, integer).
'$standard_evaluable'(round(_), float, integer).
'$standard_evaluable'(truncate(_), float, integer).
'$standard_evaluable'(float_integer_part(_), float, float).
'$standard_evaluable'(float_fractional_part(_), float, float).

% '$standard_option'(?Kind, ?Option, -Value): Value is any, atom, names or a list of the choices.
'$standard_option'(stream_option, type(_), [text, binary]).
'$standard_option'(stream_option, reposition(_), [true, false]).
'$standard_option'(stream_option, alias(_), atom).
'$standard_option'(stream_option, eof_action(_), [error, eof_code, reset]).
'$standard_option'(close_option, force(_), [true, false]).
'$standard_option'(read_option, variables(_), any).
'$standard_option'(read_option, variable_names(_), any).
'$standard_option'(read_option, singletons(_), any).
'$standard_option'(write_option, quoted(_), [true, false]).
'$standard_option'(write_option, ignore_ops(_), [true, false]).
'$standard_option'(write_option, numbervars(_), [true, false]).
'$standard_option'(write_option, variable_names(_), names).
'$standard_option'(stream_property, input, any).
'$standard_option'(stream_property, output, any).
'$standard_option'(stream_property, file_name(_), any).
'$standard_option'(stream_property, mode(_), any).
'$standard_option'(stream_property, alias(_), any).
'$standard_option'(stream_property, position(_), any).
'$standard_option'(stream_property, end_of_stream(_), any).
'$standard_option'(stream_property, eof_action(_), any).
'$standard_option'(stream_property, reposition(_), any).
'$standard_option'(stream_property, type(_), any).
