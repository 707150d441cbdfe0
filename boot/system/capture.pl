% The parts of input and output that run goals.

:- module(capture, [
    with_output_to/2,
    '$write_portrayed'/3,
    '$format_with_goals'/4,
    '$read_despite_errors'/4
]).

:- meta_predicate(with_output_to(?, 0)).

%! with_output_to(?Result, :Goal) is semidet.
with_output_to(Stream, Goal) :-
    is_stream(Stream),
    !,
    once_with_output(Stream, Goal).
with_output_to(Result, Goal) :-
    setup_call_cleanup('$open_sink'(Result, Stream),
                       (   once_with_output(Stream, Goal),
                           '$sink_result'(Stream, Result)
                       ),
                       close_if_open(Stream)).

once_with_output(Stream, Goal) :-
    current_output(Old),
    setup_call_cleanup(set_output(Stream), once(Goal), restore_output(Old)).

% The goal may have closed either stream.
restore_output(Stream) :-
    catch(set_output(Stream), error(existence_error(stream, _), _), set_output(user_output)).

close_if_open(Stream) :-
    catch(close(Stream), error(existence_error(stream, _), _), true).

%! '$write_portrayed'(+Stream, @Term, +Options) is det.
'$write_portrayed'(Stream, Term, Options) :-
    once_with_output(Stream, write_portraying(Stream, Term, Options)).

write_portraying(Stream, Term, Options) :-
    '$write_to_subterm'(Stream, Term, Options, Subterm),
    \+ \+ user:portray(Subterm),
    '$subterm_was_portrayed',
    fail.
write_portraying(_, _, _).

%! '$format_with_goals'(+Sink, +Control, +Arguments, +Goals) is semidet.
'$format_with_goals'(Sink, Control, Arguments, Goals) :-
    outputs(Goals, Outputs),
    '$format_with_outputs'(Sink, Control, Arguments, Outputs).

outputs([], []).
outputs([Goal|Goals], [Output|Outputs]) :-
    with_output_to(atom(Output), \+ \+ Goal),
    outputs(Goals, Outputs).

%! '$read_despite_errors'(+Action, +Source, ?Term, +Options) is semidet.
%  Action is fail, quiet or dec10. Source is a stream or text(Text).
'$read_despite_errors'(Action, Source, Term, Options) :-
    append(Options, [syntax_errors(error)], Raising),
    Error = error(syntax_error(_), _),
    catch((read_from(Source, Term, Raising), Read = true), Error, Read = false),
    (   Read == true
    ->  true
    ;   Action \== quiet,
        print_message(error, Error),
        Action == dec10,
        Source \= text(_),
        (   stream_property(Source, end_of_stream(past))
        ->  '$read_despite_errors'(quiet, text(''), Term, Options)
        ;   '$read_despite_errors'(Action, Source, Term, Options)
        )
    ).

read_from(text(Text), Term, Options) :-
    !,
    read_term_from_atom(Text, Term, Options).
read_from(Stream, Term, Options) :-
    read_term(Stream, Term, Options).
