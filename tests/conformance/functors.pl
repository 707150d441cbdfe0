% Lists the functors that the queries of a file of quads mention, one Name/Arity to a line.

:- op(1200, xfx, ?-).
:- op(1105, xfy, '|').

list_functors(File) :-
    open(File, read, Stream),
    repeat,
    read(Stream, Term),
    (   Term == end_of_file
    ->  !,
        close(Stream)
    ;   Term = (_ ?- Query),
        mentions(Query, Name, Arity),
        write(Name),
        write(/),
        write(Arity),
        nl,
        fail
    ).

mentions(Term, Name, Arity) :-
    callable(Term),
    (   functor(Term, Name, Arity)
    ;   Term =.. [_|Arguments],
        member(Argument, Arguments),
        mentions(Argument, Name, Arity)
    ).
