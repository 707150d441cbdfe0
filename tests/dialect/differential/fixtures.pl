% What the goals of the differential test call and look at.

:- use_module(library(dcg/basics)).
:- use_module(library(dcg/high_order)).

s(1).
s(2).
s(3).

age(ann, 11).
age(tom, 5).
age(pat, 11).
age(bob, 8).

rule_of(X, Y) :- s(X), X > 1, ( Y = a ; Y = "b" ).
rule_of(0, Y) :- \+ s(Y), !.

small(X) :- X < 3.
double(X, Y) :- Y is 2 * X.
add(X, Y, Z) :- Z is X + Y.
add(X, Y, Z, Sum) :- Sum is X + Y + Z.
add(W, X, Y, Z, Sum) :- Sum is W + X + Y + Z.
add(V, W, X, Y, Z, Sum) :- Sum is V + W + X + Y + Z.
against_two(X, Order) :- compare(Order, X, 2).
descending(Order, X, Y) :- compare(Order, Y, X).

ab --> [].
ab --> [a], ab, [b].

letter(Code) --> [Code], { Code >= 0'a }.

% Name/1 becomes a dynamic procedure with three clauses.
facts(Name) :-
    forall(member(X-Body, [1-true, 2-true, X-s(X)]),
           ( Head =.. [Name, X],
             assertz((Head :- Body))
           )).

% Name/1 becomes a static procedure, from the file Name.pl.
static(Name) :-
    source(Name),
    consult(Name).

source(Name) :-
    atom_concat(Name, '.pl', File),
    open(File, write, Stream),
    format(Stream, '~q(1).~n~q(2).~n', [Name, Name]),
    close(Stream).

clauses(Name, Clauses) :-
    Head =.. [Name, X],
    findall(X-Body, clause(Head, Body), Clauses).

file(Name) :-
    open(Name, write, Stream),
    write(Stream, 'old\n'),
    close(Stream).

contents(File, Text) :-
    read_file_to_codes(File, Codes, []),
    atom_codes(Text, Codes).

text(Stream) :-
    open('text.txt', read, Stream).

bytes(Stream) :-
    open('text.txt', read, Stream, [type(binary)]).

assoc(Assoc) :-
    list_to_assoc([a-1, b-2, c-3, d-4], Assoc).

heap(Heap) :-
    list_to_heap([2-b, 1-a, 3-c], Heap).

tree(Tree) :-
    list_to_rbtree([a-1, b-2, c-3, d-4], Tree).

hashed(Table) :-
    ht_new(Table),
    ht_put(Table, a, 1).

set(Set) :-
    empty_nb_set(Set),
    add_nb_set(b, Set),
    add_nb_set(f(_), Set).

% Name becomes a folder that holds a file.
folder(Name) :-
    make_directory(Name),
    directory_file_path(Name, 'a.txt', File),
    file(File).
