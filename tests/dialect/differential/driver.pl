% The part of the differential test that runs in both systems: it names the predicates that a system has, and runs
% goals. The goals are called in module user, where fixtures.pl has given them something to work on.

:- module(driver, [list_ours/0, list_common/0, run_goals/0]).

% isopl names all that it has, and swipl picks from those.
list_ours :-
    '$predicate_names'(Indicators),
    forall(member(Name/Arity, Indicators), write_name(predicate, Name, Arity)),
    forall(( current_arithmetic_function(Head),
             functor(Head, Name, Arity)
           ),
           write_name(evaluable, Name, Arity)).

list_common :-
    forall(( line(names, Line),
             split_string(Line, "\t", "", [KindText, NameText, ArityText]),
             atom_string(Kind, KindText),
             atom_string(Name, NameText),
             number_string(Arity, ArityText),
             functor(Head, Name, Arity),
             has(Kind, Head)
           ),
           write_name(Kind, Name, Arity)).

has(evaluable, Head) :-
    current_arithmetic_function(Head),
    !.
has(predicate, Head) :-
    (   Head = _:_
    ->  true
    ;   predicate_property(user:Head, visible)
    ->  true
    ).

write_name(Kind, Name, Arity) :-
    format('~w\t~w\t~d~n', [Kind, Name, Arity]).

line(File, Line) :-
    open(File, read, Stream, [encoding(utf8), alias(driver_input)]),
    repeat,
    read_line_to_codes(Stream, Codes),
    (   Codes == end_of_file
    ->  !,
        close(Stream),
        fail
    ;   atom_codes(Line, Codes)
    ).

% For each line of the file `goals` it writes "\1", the goal's output, "\2" and the outcome.
run_goals :-
    forall(line(goals, Line), run_line(Line)).

run_line(Line) :-
    write('\1\\n'),
    flush_output,
    open('text.txt', read, Input),
    set_input(Input),
    catch(solutions(Line, Outcome), Ball, ball_outcome(Ball, Outcome)),
    set_input(user_input),
    set_output(user_output),
    forall(( stream_property(Stream, file_name(_)),
             \+ stream_property(Stream, alias(driver_input))
           ),
           close(Stream, [force(true)])),
    write('\2\'),
    write_outcome(Outcome),
    nl.

% A solution is the list of the values of the goal's variables, without those named like _Hidden.
solutions(Line, Outcome) :-
    catch(atom_to_term(Line, Goal, Names), error(syntax_error(_), _), throw(unreadable)),
    term_variables(Goal, Variables),
    exclude(is_hidden(Names), Variables, Shown),
    findall(Solution, limit(6, solution(Goal, Shown, Solution)), Outcome).

is_hidden(Names, Variable) :-
    member(Name=Named, Names),
    Named == Variable,
    sub_atom(Name, 0, 1, _, '_').

solution(Goal, Shown, Solution) :-
    call_with_inference_limit(user:Goal, 300000, Result),
    (   Result == inference_limit_exceeded
    ->  throw(endless)
    ;   copy_term_nat(Shown, Solution)
    ).

ball_outcome(error(Formal, _), Formal) :-
    !.
ball_outcome(Ball, throw(Ball)).

% This leaves only atomic terms to the system's writer, so that a fault of the writer shows in its own goals alone.
write_outcome(Outcome) :-
    (   cyclic_term(Outcome)
    ->  write(cyclic)
    ;   copy_term_nat(Outcome, Copy),
        term_variables(Copy, Variables),
        foldl(name_variable, Variables, 0'A, _),
        write_plain(Copy)
    ).

name_variable('$variable'(Code), Code, Next) :-
    Next is 0'A + (Code - 0'A + 1) mod 26.

write_plain(Term) :-
    (   atomic(Term)
    ->  writeq(Term)
    ;   Term = '$variable'(Code)
    ->  put_code(Code)
    ;   Term = [_|_]
    ->  write_elements('[', Term),
        write(']')
    ;   Term =.. [Name|Arguments],
        writeq(Name),
        write_elements('(', Arguments),
        write(')')
    ).

write_elements(Before, Elements) :-
    (   Elements = [First|Rest]
    ->  write(Before),
        write_plain(First),
        write_elements(',', Rest)
    ;   Elements == []
    ->  true
    ;   write('|'),
        write_plain(Elements)
    ).
