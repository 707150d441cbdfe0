% What the standard defines, with the types that it demands of each argument.
%
% A type marked + must be bound; any other may be left unbound. A goal type is goal, iterated (a
% goal behind ^), closure or grammar (a grammar body). error_conditions.pl says what they mean.

:- module(signatures,
          [ '$signature'/3,
            '$standard_evaluable'/3,
            '$standard_flag'/3,
            '$standard_option'/3
          ]).

% '$signature'(+Goal, -Types, -Subclause): Goal calls a procedure of the standard.
'$signature'(Goal, Types, Subclause) :-
    functor(Goal, Name, Arity),
    functor(Signature, Name, Arity),
    signature(Signature, Subclause),
    !,
    Signature =.. [_|Types].

signature(true, '7.8.1').
signature(fail, '7.8.2').
signature(call(+goal), '7.8.3').
signature(!, '7.8.4').
signature((goal, goal), '7.8.5').
signature((goal ; goal), '7.8.6').
signature((goal -> goal), '7.8.7').
signature(catch(goal, term, goal), '7.8.9').
signature(throw(+term), '7.8.10').
signature(term = term, '8.2.1').
signature(unify_with_occurs_check(term, term), '8.2.2').
signature(term \= term, '8.2.3').
signature(subsumes_term(term, term), '8.2.4').
signature(var(term), '8.3.1').
signature(atom(term), '8.3.2').
signature(integer(term), '8.3.3').
signature(float(term), '8.3.4').
signature(atomic(term), '8.3.5').
signature(compound(term), '8.3.6').
signature(nonvar(term), '8.3.7').
signature(number(term), '8.3.8').
signature(callable(term), '8.3.9').
signature(ground(term), '8.3.10').
signature(acyclic_term(term), '8.3.11').
signature(term @=< term, '8.4.1').
signature(term == term, '8.4.1').
signature(term \== term, '8.4.1').
signature(term @< term, '8.4.1').
signature(term @> term, '8.4.1').
signature(term @>= term, '8.4.1').
signature(compare(order, term, term), '8.4.2').
signature(sort(+list(term), list(term)), '8.4.3').
signature(keysort(+list(+pair), list(pair)), '8.4.4').
signature(functor(term, term, term), '8.5.1').
signature(arg(+count, +compound, term), '8.5.2').
signature(term =.. list(term), '8.5.3').
signature(copy_term(term, term), '8.5.4').
signature(term_variables(term, list(term)), '8.5.5').
signature(term is +expression, '8.6.1').
signature(+expression =:= +expression, '8.7.1').
signature(+expression =\= +expression, '8.7.1').
signature(+expression < +expression, '8.7.1').
signature(+expression =< +expression, '8.7.1').
signature(+expression > +expression, '8.7.1').
signature(+expression >= +expression, '8.7.1').
signature(clause(+callable, callable), '8.8.1').
signature(current_predicate(indicator_pattern), '8.8.2').
signature(asserta(+clause), '8.9.1').
signature(assertz(+clause), '8.9.2').
signature(retract(+clause), '8.9.3').
signature(abolish(+indicator), '8.9.4').
signature(retractall(+callable), '8.9.5').
signature(findall(term, +goal, list(term)), '8.10.1').
signature(bagof(term, +iterated, list(term)), '8.10.2').
signature(setof(term, +iterated, list(term)), '8.10.3').
signature(current_input(stream_term), '8.11.1').
signature(current_output(stream_term), '8.11.2').
signature(set_input(+stream(input, _)), '8.11.3').
signature(set_output(+stream(output, _)), '8.11.4').
signature(open(+source_sink, +io_mode, variable), '8.11.5').
signature(open(+source_sink, +io_mode, variable, +list(+option(stream_option))), '8.11.5').
signature(close(+stream(_, _)), '8.11.6').
signature(close(+stream(_, _), +list(+option(close_option))), '8.11.6').
signature(flush_output, '8.11.7').
signature(flush_output(+stream(output, _)), '8.11.7').
signature(stream_property(stream_term, option(stream_property)), '8.11.8').
signature(at_end_of_stream, '8.11.8').
signature(at_end_of_stream(+stream(_, _)), '8.11.8').
signature(set_stream_position(+stream(_, _), +term), '8.11.9').
signature(get_char(in_character), '8.12.1').
signature(get_char(+stream(input, text), in_character), '8.12.1').
signature(get_code(in_code), '8.12.1').
signature(get_code(+stream(input, text), in_code), '8.12.1').
signature(peek_char(in_character), '8.12.2').
signature(peek_char(+stream(input, text), in_character), '8.12.2').
signature(peek_code(in_code), '8.12.2').
signature(peek_code(+stream(input, text), in_code), '8.12.2').
signature(put_char(+character), '8.12.3').
signature(put_char(+stream(output, text), +character), '8.12.3').
signature(put_code(+code), '8.12.3').
signature(put_code(+stream(output, text), +code), '8.12.3').
signature(nl, '8.12.3').
signature(nl(+stream(output, text)), '8.12.3').
signature(get_byte(in_byte), '8.13.1').
signature(get_byte(+stream(input, binary), in_byte), '8.13.1').
signature(peek_byte(in_byte), '8.13.2').
signature(peek_byte(+stream(input, binary), in_byte), '8.13.2').
signature(put_byte(+byte), '8.13.3').
signature(put_byte(+stream(output, binary), +byte), '8.13.3').
signature(read(term), '8.14.1').
signature(read(+stream(input, text), term), '8.14.1').
signature(read_term(term, +list(+option(read_option))), '8.14.1').
signature(read_term(+stream(input, text), term, +list(+option(read_option))), '8.14.1').
signature(write(term), '8.14.2').
signature(write(+stream(output, text), term), '8.14.2').
signature(writeq(term), '8.14.2').
signature(writeq(+stream(output, text), term), '8.14.2').
signature(write_canonical(term), '8.14.2').
signature(write_canonical(+stream(output, text), term), '8.14.2').
signature(write_term(term, +list(+option(write_option))), '8.14.2').
signature(write_term(+stream(output, text), term, +list(+option(write_option))), '8.14.2').
signature(op(+priority, +specifier, +operators), '8.14.3').
signature(current_op(priority_pattern, specifier_pattern, atom), '8.14.4').
signature(char_conversion(+convertible, +convertible), '8.14.5').
signature(current_char_conversion(character, character), '8.14.6').
signature(\+ +goal, '8.15.1').
signature(once(+goal), '8.15.2').
signature(repeat, '8.15.3').
signature(call(+closure, term), '8.15.4').
signature(call(+closure, term, term), '8.15.4').
signature(call(+closure, term, term, term), '8.15.4').
signature(call(+closure, term, term, term, term), '8.15.4').
signature(call(+closure, term, term, term, term, term), '8.15.4').
signature(call(+closure, term, term, term, term, term, term), '8.15.4').
signature(call(+closure, term, term, term, term, term, term, term), '8.15.4').
signature(false, '8.15.5').
signature(atom_length(+atom, count), '8.16.1').
signature(atom_concat(atom, atom, atom), '8.16.2').
signature(sub_atom(+atom, count, count, count, atom), '8.16.3').
signature(atom_chars(atom, list(character)), '8.16.4').
signature(atom_codes(atom, list(code)), '8.16.5').
signature(char_code(character, code), '8.16.6').
signature(number_chars(number, list(character)), '8.16.7').
signature(number_codes(number, list(code)), '8.16.8').
signature(set_prolog_flag(+flag, +term), '8.17.1').
signature(current_prolog_flag(flag, term), '8.17.2').
signature(halt, '8.17.3').
signature(halt(+integer), '8.17.4').
signature(phrase(+grammar, term), '8.18.1').
signature(phrase(+grammar, term, term), '8.18.1').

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

% '$standard_flag'(?Flag, -Access, -Values): Access is fixed or changeable.
'$standard_flag'(bounded, fixed, [true, false]).
'$standard_flag'(max_integer, fixed, []).
'$standard_flag'(min_integer, fixed, []).
'$standard_flag'(integer_rounding_function, fixed, [down, toward_zero]).
'$standard_flag'(char_conversion, changeable, [on, off]).
'$standard_flag'(debug, changeable, [on, off]).
'$standard_flag'(max_arity, fixed, []).
'$standard_flag'(unknown, changeable, [error, fail, warning]).
'$standard_flag'(double_quotes, changeable, [chars, codes, atom]).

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
