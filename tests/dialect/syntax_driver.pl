% Runs on isopl and on swipl. For each term of the current input it writes one record, which a form feed and a new line end.

:- op(700, xfx, [likes, 'A b', ===>]).
:- op(900, fy, not).
:- op(500, xfy, v).
:- op(500, fy, ~).
:- op(200, xf, factorial).
:- op(200, yf, #).

each(Action) :-
    read(Term),
    (   Term == end_of_file
    ->  true
    ;   call(Action, Term),
        write('\f\n'),
        each(Action)
    ).

written(Term) :-
    write_canonical(Term),
    numbervars(Term, 0, _),
    format('~n~w~n~q~n~p', [Term, Term, Term]),
    forall(member(Options, [ [quoted(true), spacing(next_argument), fullstop(true)],
                             [ignore_ops(true), numbervars(true)],
                             [quoted(true), priority(999)],
                             [quoted(true), max_depth(3)]
                           ]),
           ( nl, write_term(Term, Options) )).

parsed(Text) :-
    catch(( term_to_atom(Term, Text), write_canonical(Term) ), error(syntax_error(_), _), write('no term')).

% It writes the term only if that does not read back.
unreadable(Term) :-
    term_to_atom(Term, Text),
    (   catch(term_to_atom(Read, Text), error(syntax_error(_), _), fail),
        Read =@= Term
    ->  true
    ;   write(Text)
    ).
