% Goals for test_limits.py, each with a check of its result. They run on the large, shared and cyclic terms of
% awkward.pl.

:- include(awkward).

:- dynamic(kept/1).

% run(+Kind, +Name, +Size): writes the name of each check of that kind that the term does not pass.
run(Kind, Name, Size) :-
    awkward(Name, Size, Term),
    awkward(Name, Size, Twin),
    forall(clause_of(Kind, Check, Term, Twin, Size, Goal), attempt(Check, Goal)),
    write(done).

clause_of(Kind, Check, Term, Twin, Size, Goal) :-
    check(Kinds, Check, Term, Twin, Size, Goal),
    memberchk(Kind, Kinds).

attempt(Check, Goal) :-
    (   catch(Goal, error(Formal, _), ( functor(Formal, Error, _), format('~a: ', [Error]), fail ))
    ->  true
    ;   format('~a~n', [Check])
    ).

raises(Goal, Formal) :-
    catch(( Goal, fail ), error(Found, _), subsumes_term(Formal, Found)).

written_and_read(Write, Term) :-
    setup_call_cleanup(open(text, write, Output), call(Write, Output, Term), close(Output)),
    setup_call_cleanup(open(text, read, Input), read(Input, Read), close(Input)),
    Read =@= Term.

write_clause(Write, Stream, Term) :-
    call(Write, Stream, Term),
    write(Stream, ' .').

% check(?Kinds, ?Name, ?Term, ?Twin, ?Size, -Goal): Twin is a variant of Term that shares nothing with it.
check([deep, shared, cyclic], unify, T, U, _, ( \+ T \= U, T = U, T == U )).
check([deep, shared, cyclic], occurs_check, T, U, _, ( unify_with_occurs_check(T, U), \+ unify_with_occurs_check(X, T-X) )).
check([deep, shared, cyclic], subsumes, T, U, _, ( subsumes_term(T, U), T =@= U )).
check([deep, shared, cyclic], sort, T, U, _, ( T = U, compare(<, T-1, U-2), sort([T, U], [_]), keysort([T-2, U-1], [_-2, _-1]) )).
check([deep, shared, cyclic], variables, T, _, _, ( term_variables(T-X, Vs), last(Vs, V), V == X, numbervars(T, 0, _), ground(T) )).
check([deep, shared, cyclic], copy, T, _, _, ( copy_term(T, C), C =@= T )).
check([deep, shared, cyclic], duplicate, T, _, _, ( nb_setval(kept, T), nb_getval(kept, C), nb_delete(kept), C =@= T )).
check([deep, shared, cyclic], findall, T, _, _, ( findall(T, true, [C]), C =@= T )).
check([deep, shared, cyclic], setof, T, _, _, ( setof(X, member(X-T, [2-T, 1-T]), [1, 2]) )).
check([deep, shared, cyclic], throw, T, _, _, ( catch(throw(ball(T)), ball(C), true), C =@= T )).
check([deep, shared, cyclic], culprit, T, _, _, raises(atom_length(T, _), type_error(atom, _))).
check([deep, shared, cyclic], coroutines, T, U, _, ( dif(T-X, U-Y), T = U, \+ X = Y, when(ground(T), true) )).
check([deep, shared, cyclic], abbreviated, T, _, _, ( format(atom(A), '~W', [T, [max_depth(5)]]), atom_length(A, N), N < 500 )).
check([deep, shared], distinct, T, U, _, findall(N, distinct(X, member(N-X, [1-T, 2-U, 3-f(T)])), [1, 3])).
check([deep, shared], acyclic, T, _, _, acyclic_term(T)).
check([deep, shared], assert, T, U, _, ( assertz(kept(T)), \+ \+ kept(U), retract(kept(C)), C =@= T )).
check([deep], writeq, T, _, _, written_and_read(write_clause(writeq), T)).
check([deep], canonical, T, _, _, written_and_read(write_clause(write_canonical), T)).
check([deep, goal], listing, T, _, _, listed(T)).
check([cyclic], cyclic, T, _, _, \+ acyclic_term(T)).
check([cyclic], assert, T, _, _, raises(assertz(kept(T)), representation_error(term))).
check([cyclic], write, T, _, _, ( format(atom(A), '~q', [T]), sub_atom(A, 0, _, _, @) )).
check([cyclic], evaluate, T, _, _, raises(_ is T, _)).
check([cyclic], call, T, _, _, raises(T, _)).
check([cyclic], no_list, T, _, _, ( raises(msort(T, _), type_error(list, _)), raises(atom_codes(_, T), type_error(list, _)) )).
check([sum], evaluate, T, _, Size, T =:= Size).
check([sum], clause, T, _, Size, ( assertz((kept(X) :- X is T)), kept(Size), retract((kept(_) :- _)) )).
check([shared], evaluate, T, _, _, T =:= 2^64).
check([shared], variable_goals, _, _, _, ( nested(64, B-(B, B), G, Body), \+ call(( G = fail, Body )) )).
check([shared], assignable, T, _, _, ( assertz((set(X) :- X = f(a, T), setarg(1, X, b))), set(C), C == f(b, T) )).
check([list], length, T, _, Size, ( length(T, Size), is_list(T), \+ memberchk(b, T) )).
check([list], sort, T, _, _, ( sort(T, [_]), msort(T, T) )).
check([list], univ, T, _, Size, ( W =.. [f|T], functor(W, f, Size), W =.. [f|T], assertz(kept(W)), retract(kept(W)) )).
check([list], text, T, _, Size, ( atom_codes(A, T), atom_chars(A, Cs), atomic_list_concat(Cs, A), atom_length(A, Size) )).
check([list], sub_atom, T, _, Size, ( atom_codes(A, [0'é|T]), aggregate_all(count, sub_atom(A, _, _, _, a), Size) )).
check([list], phrase, T, _, _, phrase(T, T)).
check([list], libraries, T, _, Size, ( append(T, [z], L), reverse(L, [z|R]), maplist(==, T, R), nth1(Size, T, _) )).
check([goal], call, T, _, _, ( call(T), \+ \+ T, findall(x, T, [x]) )).
check([goal], clause, T, _, _, ( assertz((kept(1) :- T)), kept(1), clause(kept(1), B), B == T, retract((kept(1) :- T)) )).
check([goal], grammar, T, _, _, ( assertz(true(S, S)), assertz((fail(_, _) :- fail)), phrase(T, []) )).
check([goal], consult, T, _, _, ( written_and_read(write_clause(writeq), (loaded :- T)), consult(text), loaded )).

listed(Term) :-
    (   callable(Term),
        functor(Term, Name, 2),
        memberchk(Name, [',', ;])
    ->  Clause = (kept(1) :- Term)
    ;   Clause = kept(Term)
    ),
    assertz(Clause),
    setup_call_cleanup(tell(text), listing(kept/1), told),
    retract(Clause),
    read_file_to_terms(text, Terms, []),
    last(Terms, Last),
    functor(Clause, Functor, Arity),
    functor(Last, Functor, Arity).

% nest(+Size): each kind of meta-call within itself, Size times.
nest(Size) :-
    forall(meta_call(Check, Layer), attempt(Check, ( nested(Size, Layer, X = 1, Goal), call(Goal), X = 1 ))),
    write(done).

meta_call(call, Goal-call(Goal)).
meta_call(once, Goal-once(Goal)).
meta_call(negation, Goal-(\+ \+ Goal)).
meta_call(catch, Goal-catch(Goal, _, fail)).
meta_call(findall, Goal-findall(x, Goal, [x])).
meta_call(forall, Goal-forall(true, Goal)).
meta_call(condition, Goal-(Goal -> true ; fail)).
meta_call(cleanup, Goal-setup_call_cleanup(true, Goal, true)).
