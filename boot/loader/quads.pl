% Reading a file of quads or Inria cases, one item at a time. The items are
%
%     text(Term, Text)                 program text, or end_of_file
%     quad(Term, Bindings, Text, Descriptions)
%     inria(Goal, Expected, Bindings, Text)
%     unreadable(Ball)                 a syntax error, or too large a term; its descriptions, if any, are skipped
%
% and a description is described(Term, Bindings, Text) or unreadable(Ball).
%
% What follows a query, and starts after column 1, may be a description or may be more of the program:
%
%     ?- p(X).         ?- write(a). p(1).        ?- p(X).
%        X = 1.           q :- r.                   ture.
%
% So it is read on trial. The third case is *doubtful*: a fact, or a misspelt description? The loader takes it for a
% fact, since it must lose no clause. The tester, which must lose no test, reports it if it is in a sheet or is an atom.

:- module(test_quads,
          [ '$read_test_item'/3,
            '$test_operators'/2,
            '$read_past_quads'/3,
            '$is_query_term'/1,
            '$skip_descriptions'/3
          ]).

% '$test_operators'(?Kind, ?Operators): what each kind of case needs to be read.
'$test_operators'(quad, [op(1200, xfx, ?-), op(1105, xfy, '|')]).
'$test_operators'(inria, [op(700, xfx, <--)]).

% '$read_test_item'(+Stream, +Options, -Item): Options are read options, which serve program text.
'$read_test_item'(Stream, Options, Item) :-
    '$skip_layout'(Stream),
    (   peek_char(Stream, '[')
    ->  Kind = inria
    ;   Kind = quad
    ),
    read_described(Stream, Kind, Options, Read),
    (   stream_property(Stream, file_name(File)),
        sub_atom(File, _, _, 0, '.quads')
    ->  item(Read, Stream, all, Item)
    ;   item(Read, Stream, atoms, Item)
    ).

read_described(Stream, Kind, Given, Read) :-
    '$test_operators'(Kind, Own),
    (   selectchk('$operators'(Others), Given, Options)
    ->  append(Others, Own, Operators)
    ;   Options = Given,
        Operators = Own
    ),
    catch(( read_term(Stream, Term,
                      ['$operators'(Operators), '$text'(Text), variable_names(Bindings)|Options]),
            Read = described(Term, Bindings, Text)
          ),
          error(Formal, Context),
          pass_over(error(Formal, Context), Stream, Read)).

pass_over(Ball, Stream, unreadable(Ball)) :-
    (   Ball = error(syntax_error(_), _)
    ->  true
    ;   Ball = error(resource_error(memory), _)
    ->  '$skip_rest_of_term'(Stream)
    ;   throw(Ball)
    ).

% item(+Read, +Stream, +Doubts, -Item): Doubts tells which doubtful terms are descriptions: all, atoms or none.
item(unreadable(Ball), Stream, Doubts, unreadable(Ball)) :-
    descriptions(Stream, ?-(_), Doubts, _).
item(described(Term, Bindings, Text), Stream, Doubts, Item) :-
    (   '$is_query_term'(Term),
        descriptions(Stream, Term, Doubts, Descriptions),
        (   Descriptions \== []
        ;   Term = ?-(_, _)
        )
    ->  Item = quad(Term, Bindings, Text, Descriptions)
    ;   subsumes_term([_, _], Term)
    ->  Term = [Goal, Expected],
        Item = inria(Goal, Expected, Bindings, Text)
    ;   Item = text(Term, Text)
    ).

% '$is_query_term'(@Term)
'$is_query_term'(Term) :-
    compound(Term),
    functor(Term, ?-, Arity),
    Arity =< 2.

% A query with a label is no directive, so there is no doubt about the line after it.
descriptions(Stream, Query, Doubts, Descriptions) :-
    (   Query = ?-(_, _)
    ->  descriptions(Stream, Query, all, Doubts, Descriptions)
    ;   descriptions(Stream, Query, Doubts, Doubts, Descriptions)
    ).

descriptions(Stream, Query, Doubts, LaterDoubts, Descriptions) :-
    line_count(Stream, Line),
    '$skip_layout'(Stream),
    (   line_count(Stream, Line)
    ->  Here = none
    ;   Here = Doubts
    ),
    (   line_position(Stream, Column),
        Column > 0,
        \+ peek_char(Stream, end_of_file),
        next_description(Stream, Query, Here, Description)
    ->  Descriptions = [Description|Rest],
        descriptions(Stream, Query, LaterDoubts, LaterDoubts, Rest)
    ;   Descriptions = []
    ).

% If it fails, the term is still to be read, with the operators that the query may declare.
next_description(Stream, Query, Doubts, Read) :-
    '$set_bookmark'(Stream),
    read_described(Stream, quad, [syntax_errors(error)], Read),
    (   is_description(Read, Query, Doubts)
    ->  '$drop_bookmark'(Stream, false)
    ;   '$drop_bookmark'(Stream, true),
        fail
    ).

is_description(unreadable(_), _, all).
is_description(described(Term, Bindings, _), Query, Doubts) :-
    (   \+ \+ has_answer(Term, Bindings, Query)
    ->  true
    ;   \+ '$member'(Term, [(:- _), (_ :- _), (_ --> _), (?- _), ?-(_, _), [_|_], end_of_file]),
        (   Doubts == all
        ;   Doubts == atoms,
            atom(Term)
        )
    ).

% Some part of Term says what a query does. A goal with a module prefix does so only if it can be a pending one.
has_answer(Term, Bindings, Query) :-
    (   var(Term)
    ->  true
    ;   '$member'(Term, [(Left, Right), (Left ; Right), '|'(Left, Right)])
    ->  (   has_answer(Left, Bindings, Query)
        ;   has_answer(Right, Bindings, Query)
        )
    ;   Term = _:Goal
    ->  \+ ground(Query),
        \+ ground(Goal),
        \+ '$member'(Goal, [(_ :- _), (_ --> _), (:- _)])
    ;   Term = (_ = _)
    ;   is_understood(described(Term, Bindings, _))
    ).

% '$skip_descriptions'(+Stream, @Query, -Understood): reads past the descriptions of Query. Fails if there are none.
'$skip_descriptions'(Stream, Query, Understood) :-
    descriptions(Stream, Query, none, Descriptions),
    Descriptions \== [],
    (   maplist(is_understood, Descriptions)
    ->  Understood = true
    ;   Understood = false
    ).

is_understood(described(Term, Bindings, _)) :-
    findall(Name, member(Name = _, Bindings), Names),
    '$description_outcomes'(Term, Bindings, Names, _).

% '$read_past_quads'(+Stream, +Options, -Term): as read_term/3, but gives only the program text.
'$read_past_quads'(Stream, Options, Term) :-
    copy_term(Options, Fresh),
    read_described(Stream, quad, Fresh, Read),
    item(Read, Stream, none, Item),
    (   Item = unreadable(Ball)
    ->  throw(Ball)
    ;   Item = quad(_, _, _, [_|_])
    ->  '$read_past_quads'(Stream, Options, Term)
    ;   Options = Fresh,
        Read = described(Term, _, _)
    ).
