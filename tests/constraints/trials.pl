% Reads terms Vs-Goal from the standard input, and writes a line for each: its answers in JSON, or its ball.

:- use_module(library(clpfd)).

run_trials(Seconds) :-
    prompt(_, ''),
    repeat,
    read(Trial),
    (   Trial = Vs-Goal
    ->  catch(call_with_time_limit(Seconds, findall(Vs, Goal, Answers)), Ball, true),
        (   var(Ball)
        ->  write_json(Answers)
        ;   Ball = error(domain_error(clpfd_reifiable_expression, Truth), _),
            integer(Truth)
        ->  write_json([]) % a truth value was bound to another integer before it was used
        ;   format("ball ~q", [Ball])
        ),
        nl,
        flush_output,
        fail
    ;   !
    ).

write_json(Term) :-
    (   integer(Term)
    ->  write(Term)
    ;   is_list(Term)
    ->  write('['),
        foldl(write_item, Term, '', _),
        write(']')
    ;   format("\"~w\"", [Term])
    ).

write_item(Term, Separator, ',') :-
    write(Separator),
    write_json(Term).
