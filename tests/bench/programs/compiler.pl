% A small language end to end: tokens from codes, a parse by grammar rules, and a run over an environment.

main :-
    forall(between(1, 840, _), top).

top :-
    atom_codes('n := 1; total := 0; while n < 60 do begin a := n; b := 360; \
while 0 < b do begin t := a % b; a := b; b := t end; total := total + a * (n - 1); n := n + 1 end', Codes),
    phrase(tokens(Tokens), Codes),
    phrase(statements(Program), Tokens),
    run(Program, [], Store),
    value(name(total), Store, Total),
    Total == 13956.

tokens(Tokens) --> [32], !, tokens(Tokens).
tokens([Token|Tokens]) --> token(Token), !, tokens(Tokens).
tokens([]) --> [].

token(number(N)) --> span(0'0, 0'9, [C|Cs]), { number_codes(N, [C|Cs]) }.
token(word(W)) --> span(0'a, 0'z, [C|Cs]), { atom_codes(W, [C|Cs]) }.
token(assign) --> [0':, 0'=].
token(Char) --> [C], { char_code(Char, C) }.

span(Low, High, [C|Cs]) --> [C], { C >= Low, C =< High }, !, span(Low, High, Cs).
span(_, _, []) --> [].

statements([S|Ss]) --> statement(S), ( [;] -> statements(Ss) ; { Ss = [] } ).

statement(while(A, B, S)) --> [word(while)], !, sum(A), [<], sum(B), [word(do)], statement(S).
statement(Ss) --> [word(begin)], !, statements(Ss), [word(end)].
statement(set(Name, E)) --> [word(Name), assign], sum(E).

sum(E) --> product(A), sum_rest(A, E).
sum_rest(A, E) --> [+], !, product(B), sum_rest(A + B, E).
sum_rest(A, E) --> [-], !, product(B), sum_rest(A - B, E).
sum_rest(E, E) --> [].

product(E) --> factor(A), product_rest(A, E).
product_rest(A, E) --> [*], !, factor(B), product_rest(A * B, E).
product_rest(A, E) --> ['%'], !, factor(B), product_rest(A mod B, E).
product_rest(E, E) --> [].

factor(number(N)) --> [number(N)].
factor(name(W)) --> [word(W)].
factor(E) --> ['('], sum(E), [')'].

run([], Store, Store).
run([S|Ss], Store0, Store) :- run(S, Store0, Store1), run(Ss, Store1, Store).
run(set(Name, E), Store0, Store) :- value(E, Store0, V), update(Store0, Name, V, Store).
run(while(A, B, S), Store0, Store) :-
    value(A, Store0, X),
    value(B, Store0, Y),
    (   X < Y
    ->  run([S, while(A, B, S)], Store0, Store)
    ;   Store = Store0
    ).

value(number(N), _, N).
value(name(Name), Store, V) :- lookup(Store, Name, V).
value(A + B, Store, V) :- value(A, Store, X), value(B, Store, Y), V is X + Y.
value(A - B, Store, V) :- value(A, Store, X), value(B, Store, Y), V is X - Y.
value(A * B, Store, V) :- value(A, Store, X), value(B, Store, Y), V is X * Y.
value(A mod B, Store, V) :- value(A, Store, X), value(B, Store, Y), V is X mod Y.

lookup([Name-V|_], Name, V) :- !.
lookup([_|Store], Name, V) :- lookup(Store, Name, V).

update([], Name, V, [Name-V]).
update([Name-_|Store], Name, V, [Name-V|Store]) :- !.
update([Pair|Store0], Name, V, [Pair|Store]) :- update(Store0, Name, V, Store).
