% Random terms under random operator tables: what is written quoted must read back as the same term.
% round_trips(Seed, Tables, Terms) writes each counterexample. It is standard Prolog, so it also runs under --iso.

:- dynamic(seed/1).

round_trips(Seed, Tables, Terms) :-
    assertz(seed(Seed)),
    (   count(Tables),
        change_operators,
        findall(Term, (count(Terms), term(4, [_, _], Term)), Sample),
        writer(Writer),
        check(Writer, Sample),
        fail
    ;   true
    ).

count(N) :-
    N > 0,
    (   true
    ;   M is N - 1,
        count(M)
    ).

random(Limit, Number) :-
    retract(seed(Old)),
    !,
    New is (Old * 1103515245 + 12345) mod 2147483648,
    assertz(seed(New)),
    Number is (New >> 8) mod Limit.

one_of(Choices, Choice) :-
    functor(Choices, _, Count),
    random(Count, Index),
    Place is Index + 1,
    arg(Place, Choices, Choice).

name_for_test(Name) :-
    one_of(names(a, b, e, x1, o, mod, is, dynamic, do, xor, spy, -, -, +, *, \, :, =, :-, \+, ?, #, ;, !, '.', '.+',
                 '/', '/*', ',', '|', [], {}, '', ' ', 'A', '\n', 'it''s', '0', 'é', '≠', '$VAR'), Name).

change_operators :-
    count(4),
    name_for_test(Name),
    one_of(priorities(0, 0, 1, 200, 200, 200, 400, 700, 999, 1000, 1000, 1100, 1200), Priority),
    one_of(specifiers(fx, fy, xfx, xfy, yfx, xf, yf), Specifier),
    catch(op(Priority, Specifier, Name), error(permission_error(_, _, _), _), true),
    fail.
change_operators.

term(Depth, Variables, Term) :-
    random(10, Kind),
    (   ( Depth =:= 0 ; Kind < 2 )
    ->  leaf(Variables, Term)
    ;   name_for_test(Name),
        one_of(arities(1, 1, 1, 2, 2, 2, 2, 3), Arity),
        functor(Term, Name, Arity),
        Term =.. [_|Arguments],
        Deeper is Depth - 1,
        terms(Arguments, Deeper, Variables)
    ).

terms([], _, _).
terms([Term|Terms], Depth, Variables) :-
    term(Depth, Variables, Term),
    terms(Terms, Depth, Variables).

leaf([X, Y], Term) :-
    (   random(2, 0)
    ->  name_for_test(Term)
    ;   one_of(leaves(X, Y, 0, 0, 1, -1, 1.0, -0.1, 1.0e100, 5.0e-324, -9223372036854775808, 18446744073709551616), Term)
    ).

writer(with([quoted(true)])).
writer(with([quoted(true), ignore_ops(true)])).
writer(portray_clause) :-
    catch(current_prolog_flag(dialect, _), _, fail).

write_by(with(Options), Stream, Term) :-
    write_term(Stream, Term, Options),
    write(Stream, ' .\n').
write_by(portray_clause, Stream, Term) :-
    portray_clause(Stream, :-(head, Term), []).

read_by(with(_), Stream, Term) :-
    read(Stream, Term).
read_by(portray_clause, Stream, Term) :-
    read(Stream, :-(head, Term)).

check(Writer, Sample) :-
    open(sample, write, Out),
    write_all(Sample, Writer, Out),
    close(Out),
    open(sample, read, In),
    read_all(Sample, Writer, In),
    close(In).

write_all([], _, _).
write_all([Term|Terms], Writer, Stream) :-
    write_by(Writer, Stream, Term),
    write_all(Terms, Writer, Stream).

read_all([], _, _).
read_all([Term|Terms], Writer, Stream) :-
    (   catch(read_by(Writer, Stream, Read), error(syntax_error(_), _), fail),
        subsumes_term(Term, Read),
        subsumes_term(Read, Term)
    ->  true
    ;   write_canonical(Term),
        write(' was written as '),
        write_by(Writer, user_output, Term)
    ),
    read_all(Terms, Writer, Stream).
