% Reading a text one term at a time, when a tool reads it or looks on, or the loader's own way will not do.

:- module(load_readers, ['$read_one_term'/6]).

% '$read_one_term'(+Reader, +Observers, +File, +Stream, -Read, -Show): Read is as for
% '$read_past_plain_clauses'/6. Show is a goal that shows the term to the observers. It fails for a term that is
% to be skipped.
'$read_one_term'(Reader, Observers, File, Stream, read(Term, Names, Singletons, Layout, Position), Show) :-
    findall(Operator, extra_operator(Operator), Operators),
    Usual = [ variable_names(Names), singletons(Singletons), layout(Layout), term_position(Position),
              '$operators'(Operators)
            ],
    (   Observers == []
    ->  Options = Usual
    ;   Options = ['$notes'(Notes)|Usual]
    ),
    (   Reader == standard
    ->  read_term(Stream, Term, Options)
    ;   once(call(Reader, Stream, Options, Term))
    ),
    \+ ( '$during'(not_provided(_)),
         '$skips_left_out_term'(Term)
       ),
    Show = '$load_readers':show(Observers, File, Term, Layout, Notes).

show(Observers, File, Term, Layout, Notes) :-
    forall('$member'(Observer, Observers), ignore(call(Observer, File, Term, Layout, Notes))).

extra_operator(op(1200, xfx, ?-)) :-
    \+ '$is_strict_module'(user),
    \+ ( current_op(_, Specifier, ?-),
         Specifier \== fx,
         Specifier \== fy
       ).
extra_operator(Operator) :-
    '$during'(operator(Operator)).
