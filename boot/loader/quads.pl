% Reading a file of quads or Inria cases, one item at a time. The items are
%
%     text(Term, Text)                 program text, or end_of_file
%     quad(Term, Bindings, Text, Descriptions)
%     inria(Goal, Expected, Bindings, Text)
%     unreadable(Ball)                 a syntax error, or too large a term; its descriptions, if any, are skipped
%
% and a description is described(Term, Bindings, Text) or unreadable(Ball).

:- module(test_quads,
          [ '$read_test_item'/3,
            '$test_operators'/2,
            '$read_past_quads'/3,
            '$is_query_term'/1,
            '$skip_descriptions'/2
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
    item(Read, Stream, Item).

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

item(unreadable(Ball), Stream, unreadable(Ball)) :-
    descriptions(Stream, _).
item(described(Term, Bindings, Text), Stream, Item) :-
    (   '$is_query_term'(Term),
        descriptions(Stream, Descriptions),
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

descriptions(Stream, Descriptions) :-
    '$skip_layout'(Stream),
    (   line_position(Stream, Column),
        Column > 0,
        \+ peek_char(Stream, end_of_file)
    ->  read_described(Stream, quad, [], Description),
        Descriptions = [Description|Rest],
        descriptions(Stream, Rest)
    ;   Descriptions = []
    ).

% '$skip_descriptions'(+Stream, -Understood): reads past the descriptions of a query. Fails if there are none.
'$skip_descriptions'(Stream, Understood) :-
    descriptions(Stream, Descriptions),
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
    item(Read, Stream, Item),
    (   Item = unreadable(Ball)
    ->  throw(Ball)
    ;   Item = quad(_, _, _, [_|_])
    ->  '$read_past_quads'(Stream, Options, Term)
    ;   Options = Fresh,
        Read = described(Term, _, _)
    ).
