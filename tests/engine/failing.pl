% Runs each job again and again, with its first allocation failing, then its second, and so on until it gets through.
% Or it is interrupted at its first inference, its second, and so on. After each time everything must be in order.

:- dynamic(row/2).

sweep(Trouble, Job) :-
    prepare(Job),
    job(Job),
    between(1, inf, Number),
    prepare(Job),
    attempt(Trouble, Number, Job, Outcome),
    (   in_order(Job, Outcome)
    ->  true
    ;   throw(disorder(Job, Number))
    ),
    Outcome == done,
    !,
    Number > 3.

attempt(allocation, Number, Job, Outcome) :-
    catch(( '$fail_allocation'(Number), checked(Job), '$fail_allocation'(0), Outcome = done ),
          error(resource_error(memory), _),
          Outcome = failed).
attempt(interrupt, Number, Job, Outcome) :-
    call_with_inference_limit(checked(Job), Number, Result),
    (   Result == inference_limit_exceeded
    ->  Outcome = failed
    ;   Outcome = done
    ).

checked(Job) :-
    (   job(Job)
    ->  true
    ;   '$fail_allocation'(0),
        throw(wrong_result(Job))
    ).

prepare(database) :-
    !,
    retractall(row(_, _)),
    forall(between(1, 12, N), assertz(row(N, f(N)))),
    row(_, f(1)),
    row(1, _).
prepare(_) :-
    flag(set_up, _, 0),
    flag(cleaned, _, 0).

job(database) :-
    forall(between(13, 20, N), asserta(row(N, f(N)))),
    forall(between(1, 15, N), retract(row(N, _))).
job(cleanup) :-
    guarded(true),
    \+ guarded(fail),
    once(( guarded(member(_, [1, 2])), guarded(member(_, [1, 2])) )),
    catch(guarded(throw(ball)), ball, true).
job(streams) :-
    setup_call_cleanup(open('scratch.pl', write, Out), format(Out, '~q.~n', [f('A', "b", _, 1.5)]), close(Out)),
    setup_call_cleanup(open('scratch.pl', read, In), read(In, Term), close(In)),
    Term = f('A', [98], _, 1.5).
job(capture) :-
    with_output_to(atom(Text), call_with_time_limit(600, write(f(x)))),
    Text == 'f(x)'.
job(terms) :-
    Cyclic = f(Cyclic, Variable),
    copy_term(Cyclic, Copy),
    Copy =@= Cyclic,
    freeze(Variable, Woken = true),
    Variable = 1,
    Woken == true,
    setof(K-Vs, bagof(V, member(K-V, [b-1, a-2, b-3]), Vs), [a-[2], b-[1, 3]]),
    Big is 7 ^ 80 // 7 ^ 79,
    atomic_list_concat([a, Big], Atom),
    sub_atom(Atom, 1, _, 0, '7'),
    term_to_atom(Parsed, 'g(X, [X|_])'),
    Parsed =.. [g|_].

guarded(Goal) :-
    setup_call_cleanup(flag(set_up, N, N + 1), Goal, flag(cleaned, M, M + 1)).

% Each index agrees with the procedure.
in_order(database, _) :-
    findall(N, row(N, _), All),
    findall(N, ( between(1, 20, N), row(N, _) ), ByFirst),
    findall(N, ( between(1, 20, N), row(_, f(N)) ), BySecond),
    msort(All, ByFirst),
    ByFirst == BySecond.
in_order(cleanup, Outcome) :-
    flag(set_up, SetUp, SetUp),
    flag(cleaned, SetUp, SetUp),
    (   Outcome == done
    ->  SetUp =:= 5
    ;   true
    ).
in_order(streams, _) :-
    \+ stream_property(_, file_name(_)).
in_order(capture, _) :-
    current_output(Output),
    stream_property(Output, alias(user_output)),
    \+ '$time':deadline(_).
in_order(terms, _) :-
    job(terms).
