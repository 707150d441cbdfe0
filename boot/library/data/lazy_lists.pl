% Lists whose elements are made when they are first looked at.
%
% The part that has not been made is a variable with the attribute lazy(Source, Made). Binding the variable makes the
% next slice. Made keeps that slice for good, so that backtracking does not ask the source again.

:- module(lazy_lists,
          [ lazy_list/2, lazy_list/3, lazy_list_materialize/1, lazy_list_length/2,
            lazy_read_lines/4, lazy_read_terms/4, lazy_get_codes/4
          ]).

:- meta_predicate(lazy_list(2, -)).
:- meta_predicate(lazy_list(3, +, -)).

% lazy_list(:Next, -List)
lazy_list(Next, List) :-
    delay(slices(Next), List).

% lazy_list(:Next, +State, -List)
lazy_list(Next, State, List) :-
    delay(states(Next, State), List).

delay(Source, List) :-
    duplicate_term(made(nothing), Made),
    put_attr(List, '$lazy_lists', lazy(Source, Made)).

attr_unify_hook(lazy(Source, Made), Value) :-
    (   arg(1, Made, nothing)
    ->  once(next_slice(Source, Elements, Rest)),
        nb_setarg(1, Made, slice(Elements, Rest, made(nothing)))
    ;   true
    ),
    arg(1, Made, slice(Kept, Following, Later)),
    append(Kept, Tail, List),
    (   Following == end
    ->  Tail = []
    ;   continued(Source, Following, Next),
        put_attr(Tail, '$lazy_lists', lazy(Next, Later))
    ),
    Value = List.

% next_slice(+Source, -Elements, -Rest): Rest is end, more, or state(State).
next_slice(slices(Next), Elements, Rest) :-
    call(Next, Slice, Tail),
    (   Tail == []
    ->  Rest = end
    ;   Tail = [],
        Rest = more
    ),
    Elements = Slice.
next_slice(states(Next, State), Elements, Rest) :-
    (   call(Next, State, Following, Element)
    ->  Elements = [Element],
        Rest = state(Following)
    ;   Elements = [],
        Rest = end
    ).

continued(slices(Next), more, slices(Next)).
continued(states(Next, _), state(State), states(Next, State)).

attribute_goals(List) -->
    { get_attr(List, '$lazy_lists', lazy(Source, _)) },
    (   { Source = states(Next, State) }
    ->  [lazy_list(Next, State, List)]
    ;   { Source = slices(Next) },
        [lazy_list(Next, List)]
    ).

% lazy_list_materialize(?List)
lazy_list_materialize(List) :-
    lazy_list_length(List, _).

% lazy_list_length(+List, -Length)
lazy_list_length(List, Length) :-
    count(List, 0, Length).

count(List, Before, Length) :-
    (   var(List),
        \+ attvar(List)
    ->  instantiation_error(List)
    ;   List = [_|Tail]
    ->  Count is Before + 1,
        count(Tail, Count, Length)
    ;   List = []
    ->  Length = Before
    ;   type_error(list, List)
    ).

% ---- Sources for lazy_list/2

% lazy_read_lines(+Stream, +Options, -Slice, -Tail)
lazy_read_lines(Stream, Options, Slice, Tail) :-
    option(as(Form), Options, string),
    must_be(oneof([atom, string, codes, chars]), Form),
    option(chunk(Size), Options, 10),
    read_slice(Size, next_line(Stream, Form), Slice, Tail).

next_line(Stream, Form, Line) :-
    read_line_to_codes(Stream, Codes),
    is_list(Codes),
    Sink =.. [Form, Line],
    format(Sink, '~s', [Codes]).

% lazy_read_terms(+Stream, +Options, -Slice, -Tail)
lazy_read_terms(Stream, Options, Slice, Tail) :-
    select_option(chunk(Size), Options, ReadOptions, 10),
    read_slice(Size, next_term(Stream, ReadOptions), Slice, Tail).

next_term(Stream, Options, Term) :-
    copy_term(Options, Fresh),
    read_term(Stream, Term, Fresh),
    Term \== end_of_file.

% lazy_get_codes(+Stream, +Size, -Slice, -Tail)
lazy_get_codes(Stream, Size, Slice, Tail) :-
    read_slice(Size, next_code(Stream), Slice, Tail).

next_code(Stream, Code) :-
    get_code(Stream, Code),
    Code >= 0.

read_slice(Size, Read, Slice, Tail) :-
    must_be(positive_integer, Size),
    read_some(Size, Read, Slice, Tail).

read_some(Count, Read, Slice, Tail) :-
    (   Count =:= 0
    ->  Slice = Tail
    ;   call(Read, Element)
    ->  Slice = [Element|Rest],
        Left is Count - 1,
        read_some(Left, Read, Rest, Tail)
    ;   Slice = [],
        Tail = []
    ).
