% The driver: runs a query in a process of its own and reports what happens, on isopl or on any other Prolog.
%
% A report is a record on standard output, so that the query's own output falls between the records. It is
% the characters 30 and 2, a term, and a newline. The term is spelled out node by node, so that neither side
% depends on a writer or reader that is under test: first the number of its variables, then in prefix order
%
%     vN  a variable          nTEXT  a number       a[CODES]  an atom       e  the empty list
%     l   a list constructor  cN     a compound of arity N, then its name   uN the compound N levels up
%     oTEXT  any other atomic term, ended by character 31
%
% where a space ends each number.

:- module(test_driver, ['$observe_query'/4, '$serve_requests'/1, '$send_record'/2]).

% '$observe_query'(+Goal, +Values, +Limit, +Out): reports up to Limit results of Goal, each with its Values.
'$observe_query'(Goal, Values, Limit, Out) :-
    isopl_observe(Goal, Values, Limit, Out).

% '$serve_requests'(+File): does what File asks for.
'$serve_requests'(File) :-
    isopl_serve(File).

% '$send_record'(+Out, @Term)
'$send_record'(Out, Term) :-
    isopl_send(Out, Term).

% Other systems get their own versions of these two from driver.foreign.
isopl_call(Goal) :-
    user:Goal.

isopl_input(_, input(Consumed, Seen)) :-
    character_count(user_input, Consumed),
    '$input_seen'(Seen).

% From here on the text is standard Prolog, and is given to other systems as it stands.

:- dynamic(isopl_wanted/1).

% The file holds request(Goals, Syntax, Names, Limit, Then), followed by the text of a query. Goals run first.
% Then is `halt`, or wait(Control) if a byte in that file will announce another request.
isopl_serve(File) :-
    current_output(Out),
    repeat,
    open(File, read, In),
    read(In, request(Goals, Syntax, Names, Limit, Then)),
    isopl_prepare(Goals),
    catch(isopl_read(In, Syntax, Term, Bindings), Ball, true),
    close(In),
    (   var(Ball)
    ->  isopl_query(Term, Goal),
        isopl_values(Names, Bindings, Values),
        isopl_observe(Goal, Values, Limit, Out)
    ;   isopl_send(Out, unreadable(Ball))
    ),
    isopl_send(Out, finished),
    \+ isopl_continues(Then),
    !.

isopl_continues(wait(File)) :-
    open(File, read, Control, [type(binary)]),
    get_byte(Control, Byte),
    close(Control),
    Byte >= 0.

isopl_prepare(Goals) :-
    (   isopl_member(Goal, Goals),
        isopl_try(isopl_call(Goal)),
        fail
    ;   true
    ).

isopl_try(Goal) :-
    (   catch(Goal, _, fail)
    ->  true
    ;   true
    ).

% The operators that the text needs are declared only while it is read.
isopl_read(In, Kind-Operators, Kind-Term, Bindings) :-
    findall(Undo, (isopl_member(Operator, Operators), isopl_declare(Operator, Undo)), Undos),
    catch(isopl_call(read_term(In, Term, [variable_names(Bindings)])), Ball, true),
    isopl_prepare(Undos),
    (   var(Ball)
    ->  true
    ;   throw(Ball)
    ).

isopl_declare(op(Priority, Type, Name), op(0, Type, Name)) :-
    \+ ( isopl_call(current_op(_, Old, Name)),
         isopl_member(Old, [xfx, xfy, yfx])
       ),
    catch(isopl_call(op(Priority, Type, Name)), _, fail).

isopl_query(goal-Goal, Goal).
isopl_query(inria-[Goal, _], Goal).
isopl_query(quad-'?-'(Goal), Goal).
isopl_query(quad-'?-'(_, Goal), Goal).

% Names is a list, or `shown` for the bindings themselves, but for names that start with an underscore.
isopl_values(shown, Bindings, Shown) :-
    isopl_shown(Bindings, Shown).
isopl_values([], _, []).
isopl_values([Name|Names], Bindings, [Value|Values]) :-
    isopl_try(isopl_member(Name = Value, Bindings)),
    isopl_values(Names, Bindings, Values).

isopl_shown([], []).
isopl_shown([Name = Value|Bindings], Shown) :-
    (   sub_atom(Name, 0, 1, _, '_')
    ->  Shown = Rest
    ;   Shown = [Name = Value|Rest]
    ),
    isopl_shown(Bindings, Rest).

isopl_member(X, [X|_]).
isopl_member(X, [_|Xs]) :-
    isopl_member(X, Xs).

isopl_observe(Goal, Values, Limit, Out) :-
    (   catch(copy_term(a, a, []), _, fail)
    ->  Copier = constrained
    ;   Copier = plain
    ),
    retractall(isopl_wanted(_)),
    assertz(isopl_wanted(Limit)),
    isopl_send(Out, started),
    isopl_try(isopl_report_results(Goal, Values, Copier, Out)).

isopl_report_results(Goal, Values, Copier, Out) :-
    \+ isopl_wanted(0),
    (   catch(isopl_call(Goal), Ball, Thrown = true),
        isopl_result(Thrown, Ball, Goal, Values, Copier, Result)
    ;   Result = false
    ),
    isopl_count(Result, Last),
    isopl_input(Last, Input),
    isopl_send(Out, result(Result, Input)),
    Last == true.

% An answer has the goals that constrain its Values, and says whether any variable of the query is constrained.
isopl_result(Thrown, Ball, _, _, Copier, throw(Copy)) :-
    Thrown == true,
    !,
    isopl_copy(Copier, Ball, Copy, _).
isopl_result(_, _, Goal, Values, Copier, answer(Copy, Goals, Pending)) :-
    isopl_copy(Copier, Values, Copy, Goals),
    term_variables(Goal, Variables),
    (   isopl_copy(Copier, Variables, _, [])
    ->  Pending = false
    ;   Pending = true
    ).

isopl_copy(plain, Term, Term, []).
isopl_copy(constrained, Term, Copy, Goals) :-
    copy_term(Term, Copy, Found),
    Goals = Found.

isopl_count(Result, Last) :-
    retract(isopl_wanted(Wanted)),
    !,
    Left is Wanted - 1,
    assertz(isopl_wanted(Left)),
    (   Left > 0,
        Result = answer(_, _, _)
    ->  Last = false
    ;   Last = true
    ).

isopl_send(Out, Term) :-
    \+ \+ isopl_write_record(Out, Term).

isopl_write_record(Out, Term) :-
    term_variables(Term, Variables),
    isopl_number(Variables, 0, Count),
    (   acyclic_term(Term)
    ->  Path = acyclic
    ;   Path = []
    ),
    put_code(Out, 30),
    put_code(Out, 2),
    isopl_put_number(Out, n, Count),
    isopl_put(Term, Path, Out),
    nl(Out),
    flush_output(Out).

% Each variable becomes a mark that no part of the term can be taken for, as only a mark still has a variable.
isopl_number([], Count, Count).
isopl_number([mark(N, _)|Variables], Before, Count) :-
    N is Before + 1,
    isopl_number(Variables, N, Count).

% For a cyclic term, Path lists the compounds above Term, nearest first.
isopl_put(Term, Path, Out) :-
    (   number(Term)
    ->  isopl_put_number(Out, n, Term)
    ;   Term == []
    ->  put_char(Out, e)
    ;   atom(Term)
    ->  atom_codes(Term, Codes),
        put_char(Out, a),
        write(Out, Codes)
    ;   atomic(Term)
    ->  put_char(Out, o),
        writeq(Out, Term),
        put_code(Out, 31)
    ;   Term = mark(N, Free),
        var(Free)
    ->  isopl_put_number(Out, v, N)
    ;   Path == acyclic
    ->  isopl_put_compound(Term, Path, Out)
    ;   isopl_ancestor(Path, Term, 1, Level)
    ->  isopl_put_number(Out, u, Level)
    ;   isopl_put_compound(Term, [Term|Path], Out)
    ).

isopl_put_compound([Head|Tail], Path, Out) :-
    !,
    put_char(Out, l),
    isopl_put(Head, Path, Out),
    isopl_put(Tail, Path, Out).
isopl_put_compound(Term, Path, Out) :-
    functor(Term, _, Arity),
    isopl_put_number(Out, c, Arity),
    Term =.. Parts,
    isopl_put_each(Parts, Path, Out).

isopl_put_each([], _, _).
isopl_put_each([Term|Terms], Path, Out) :-
    isopl_put(Term, Path, Out),
    isopl_put_each(Terms, Path, Out).

isopl_put_number(Out, Letter, Number) :-
    put_char(Out, Letter),
    write(Out, Number),
    put_char(Out, ' ').

isopl_ancestor([Above|Path], Term, Here, Level) :-
    (   Above == Term
    ->  Level = Here
    ;   Next is Here + 1,
        isopl_ancestor(Path, Term, Next, Level)
    ).
