% Reading from lists of character codes, and writing to them.

:- module(codesio,
          [ format_to_codes/3, format_to_codes/4, write_to_codes/2, write_to_codes/3,
            write_term_to_codes/3, write_term_to_codes/4,
            with_output_to_codes/2, with_output_to_codes/3, with_output_to_codes/4,
            read_from_codes/2, read_term_from_codes/3, open_codes_stream/2
          ]).

:- meta_predicate(with_output_to_codes(0, -)).
:- meta_predicate(with_output_to_codes(0, -, ?)).
:- meta_predicate(with_output_to_codes(0, -, -, ?)).

% format_to_codes(+Control, +Arguments, -Codes)
format_to_codes(Control, Arguments, Codes) :-
    format_to_codes(Control, Arguments, Codes, []).

% format_to_codes(+Control, +Arguments, -Codes, ?Tail)
format_to_codes(Control, Arguments, Codes, Tail) :-
    format(codes(Codes, Tail), Control, Arguments).

% write_to_codes(@Term, -Codes)
write_to_codes(Term, Codes) :-
    write_to_codes(Term, Codes, []).

% write_to_codes(@Term, -Codes, ?Tail)
write_to_codes(Term, Codes, Tail) :-
    with_output_to_codes(write(Term), Codes, Tail).

% write_term_to_codes(@Term, -Codes, +Options)
write_term_to_codes(Term, Codes, Options) :-
    write_term_to_codes(Term, Codes, [], Options).

% write_term_to_codes(@Term, -Codes, ?Tail, +Options)
write_term_to_codes(Term, Codes, Tail, Options) :-
    with_output_to_codes(write_term(Term, Options), Codes, Tail).

% with_output_to_codes(:Goal, -Codes)
with_output_to_codes(Goal, Codes) :-
    with_output_to_codes(Goal, Codes, []).

% with_output_to_codes(:Goal, -Codes, ?Tail)
with_output_to_codes(Goal, Codes, Tail) :-
    with_output_to(codes(Codes, Tail), Goal).

% with_output_to_codes(:Goal, -Stream, -Codes, ?Tail)
with_output_to_codes(Goal, Stream, Codes, Tail) :-
    with_output_to_codes((current_output(Stream), Goal), Codes, Tail).

% read_from_codes(+Codes, -Term)
read_from_codes(Codes, Term) :-
    read_term_from_codes(Codes, Term, []).

% read_term_from_codes(+Codes, -Term, +Options)
% A stream lets more text follow the term, and read_term_from_atom/3 lets its full stop be missing.
read_term_from_codes(Codes, Term, Options) :-
    must_be(list, Options),
    append(Options, [syntax_errors(error)], Raising),
    catch(setup_call_cleanup(open_codes_stream(Codes, Stream), read_term(Stream, Term, Raising), close(Stream)),
          error(syntax_error(_), _),
          read_term_from_atom(Codes, Term, Options)).

% open_codes_stream(+Codes, -Stream)
open_codes_stream(Codes, Stream) :-
    '$open_text'(Codes, Stream).
