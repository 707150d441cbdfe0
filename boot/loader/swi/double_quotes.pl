% The warning for a text that takes "..." for a string, where the standard makes it a list of codes.
%
% Nothing raises an error there: write("hi") writes [104,105], and string_concat(a, b, S), S == "ab" fails. So the
% loader shows this file each term with a literal that might be meant so, and we follow its goals from left to right.
% A variable can come to *carry* a literal, as in X = "hi", or the result of a string predicate.
%
% The warning waits for the end of the load, since the text may yet set the flag or define its own writeln/1.

:- module(double_quotes, ['$watch_double_quotes'/4]).

% '$watch_double_quotes'(@Term, +Layout, +Starts, +File): Starts has Line-Column for each literal in Term.
'$watch_double_quotes'(Term, Layout, Starts, File) :-
    once('$loading'(Source, Module)),
    (   \+ is_settled(File),
        \+ '$load_is_skipping',
        marked(Term, Layout, Marked, Starts, _),
        sentence_goals(Marked, Head, Goals),
        first_misuse(Goals, [Head], [], Misuse, Line-Column)
    ->  (   '$during'(misused_quotes(_, _, _))
        ->  true
        ;   '$note_during'(undo('$double_quotes':warn(Source)))
        ),
        '$note_during'(misused_quotes(place(File, Line, Column), Module, Misuse))
    ;   true
    ).

% No later term can take back what has been found about a standard predicate.
is_settled(File) :-
    once('$during'(misused_quotes(place(File, _, _), _, Misuse))),
    arg(1, Misuse, PI),
    '$is_standard'(PI).

warn(Source) :-
    (   chooses_meaning(Source)
    ->  true
    ;   findall(Place-Misuse, standing_misuse(Place, Misuse), Found),
        sort(Found, Sorted),
        warn_once_for_each_file(Sorted, none)
    ).

chooses_meaning(_) :-
    \+ current_prolog_flag(double_quotes, codes).
chooses_meaning(Source) :-
    '$noted'(directive(Source, _, Directive, _)),
    goals(Directive, Goals, []),
    '$member'(set_prolog_flag(Flag, _), Goals),
    Flag == double_quotes.

standing_misuse(Place, Misuse) :-
    '$during'(misused_quotes(Place, Module, Misuse)),
    arg(1, Misuse, PI),
    \+ ( '$member'(Home, [Module, user]),
         '$property'(Home, PI, number_of_clauses(_))
       ).

warn_once_for_each_file([], _).
warn_once_for_each_file([Place-Misuse|Others], Previous) :-
    Place = place(File, _, _),
    (   File == Previous
    ->  true
    ;   print_message(warning, at(Place, load(double_quotes(Misuse))))
    ),
    warn_once_for_each_file(Others, File).

% ---- The goals of a term

% marked(@Term, +Layout, -Marked, +Starts, -Later): Term with '$literal'(Codes, Start) for each literal. The literals
% are met in the order of Starts.
marked(Term, Layout, Marked, Starts, Later) :-
    (   Layout = at(Line, Column, _, _),
        Starts = [Line-Column|Later]
    ->  Marked = '$literal'(Term, Line-Column)
    ;   compound(Term),
        Term =.. [Name|Arguments],
        Layout =.. [at, _, _, _, _|Layouts],
        foldl(marked, Arguments, Layouts, Inner, Starts, Later)
    ->  Marked =.. [Name|Inner]
    ;   Marked = Term,
        Later = Starts
    ).

% The options of a unit test are checked after its body.
sentence_goals((Head :- Body), Head, Goals) :-
    (   subsumes_term(test(_, _), Head)
    ->  arg(2, Head, Options),
        goals((Body, Options), Goals, [])
    ;   goals(Body, Goals, [])
    ).
sentence_goals((Head --> Body), Head, Goals) :-
    braced_goals(Body, Goals, []).
sentence_goals((:- Body), [], Goals) :-
    goals(Body, Goals, []).
sentence_goals((?- Body), [], Goals) :-
    goals(Body, Goals, []).

goals(Body) -->
    (   { var(Body) }
    ->  []
    ;   { inner_goals(Body, Inner) }
    ->  each_goal(Inner)
    ;   [Body]
    ).

each_goal([]) -->
    [].
each_goal([Body|Bodies]) -->
    goals(Body),
    each_goal(Bodies).

braced_goals(Body) -->
    (   { var(Body) }
    ->  []
    ;   { Body = {Goal} }
    ->  goals(Goal)
    ;   { '$member'(Body, [(Left, Right), (Left ; Right), '|'(Left, Right), (Left -> Right)]) }
    ->  braced_goals(Left),
        braced_goals(Right)
    ;   []
    ).

inner_goals((A, B), [A, B]).
inner_goals((A ; B), [A, B]).
inner_goals((A -> B), [A, B]).
inner_goals((A *-> B), [A, B]).
inner_goals([A|B], [A, B]).
inner_goals(\+ A, [A]).
inner_goals(_:A, [A]).
inner_goals(not(A), [A]).
inner_goals(call(A), [A]).
inner_goals(once(A), [A]).
inner_goals(ignore(A), [A]).
inner_goals(time(A), [A]).
inner_goals(true(A), [A]).
inner_goals(assertion(A), [A]).
inner_goals(initialization(A), [A]).
inner_goals(initialization(A, _), [A]).
inner_goals(forall(A, B), [A, B]).
inner_goals(findall(_, A, _), [A]).
inner_goals(catch(A, _, B), [A, B]).
inner_goals(call_cleanup(A, B), [A, B]).
inner_goals(setup_call_cleanup(A, B, C), [A, B, C]).

% ---- Following the goals

% first_misuse(+Goals, +Earlier, +Carriers, -Misuse, -Start): Misuse is written(PI) or compared(PI), and Start is
% that of its literal. Each of Carriers is Variable-literal(Start) or Variable-result(PI).
first_misuse([Goal|Goals], Earlier, Carriers, Misuse, Start) :-
    (   misuse(Goal, Carriers, Misuse, Start)
    ->  true
    ;   (   gives(Goal, Earlier, Carriers, Variables, Cargo)
        ->  carry(Variables, Cargo, Carriers, More)
        ;   More = Carriers
        ),
        first_misuse(Goals, [Goal|Earlier], More, Misuse, Start)
    ).

misuse(Goal, Carriers, written(Name/Arity), Start) :-
    writes(Goal, Term, Writer),
    holds(Term, Carriers, literal(Start)),
    functor(Writer, Name, Arity).
misuse(Goal, Carriers, compared(PI), Start) :-
    compares(Goal, Left, Right),
    '$member'(One-Other, [Left-Right, Right-Left]),
    meets(One, Other, Carriers, PI, Start).

% In [S, Cs] == [ab, "ab"] the result and the literal do not meet.
meets(One, Other, Carriers, PI, Start) :-
    (   var(One)
    ->  holds(One, Carriers, result(PI)),
        holds(Other, Carriers, literal(Start))
    ;   compound(One),
        compound(Other),
        functor(One, Name, Arity),
        functor(Other, Name, Arity),
        between(1, Arity, Index),
        arg(Index, One, Left),
        arg(Index, Other, Right),
        meets(Left, Right, Carriers, PI, Start)
    ).

holds(Term, Carriers, Cargo) :-
    (   var(Term)
    ->  '$member'(Variable-Cargo, Carriers),
        Variable == Term
    ;   Term = '$literal'(_, Start)
    ->  Cargo = literal(Start)
    ;   Term =.. [_|Arguments],
        '$member'(Argument, Arguments),
        holds(Argument, Carriers, Cargo)
    ).

% gives(+Goal, +Earlier, +Carriers, -Variables, -Cargo): a variable that has been met before is taken to be an
% input, unless the goal has no other to bind.
gives(Goal, Earlier, _, Variables, result(Name/Arity)) :-
    string_results(Goal, [Usual|Others]),
    (   new_variables(Goal, Earlier, [])
    ->  term_variables(Usual, Variables)
    ;   new_variables([Usual|Others], Earlier, Variables)
    ),
    functor(Goal, Name, Arity).
gives(Goal, Earlier, Carriers, Variables, Cargo) :-
    passes(Goal, From, To),
    var(From),
    holds(From, Carriers, Cargo),
    Cargo = result(_),
    new_variables(To, Earlier, Variables).
gives(Goal, Earlier, Carriers, [To], literal(Start)) :-
    passes(Goal, From, To),
    var(To),
    (   Goal = (_ = _)
    ->  true
    ;   subsumes_term([_|_], From)    % an element of the literal itself is a code
    ),
    once(holds(From, Carriers, literal(Start))),
    new_variables(To, Earlier, [_]).

new_variables(Term, Earlier, New) :-
    term_variables(Earlier, Old),
    term_variables(Old-Term, All),
    append(Old, New, All).

carry([], _, Carriers, Carriers).
carry([Variable|Variables], Cargo, Carriers, More) :-
    carry(Variables, Cargo, [Variable-Cargo|Carriers], More).

% ---- What the predicates do with their arguments

% writes(+Goal, -Term, -Writer): Goal has Writer write Term as a term.
writes(Goal, Term, Goal) :-
    writer(Goal, Term).
writes(maplist(Name, List), List, Writer) :-
    atom(Name),
    subsumes_term([_|_], List),
    functor(Writer, Name, 1),
    writer(Writer, _).
writes(writef(Format, Arguments), Arguments, writef(_, _)) :-
    is_list(Arguments),
    format_codes(Format, Codes),
    \+ append(_, [0'%, 0's|_], Codes).
writes(Goal, Term, Goal) :-
    formatter(Goal, Format, Given),
    format_codes(Format, Codes),
    (   is_list(Given)
    ->  Arguments = Given
    ;   subsumes_term('$literal'(_, _), Given),
        Arguments = [Given]
    ),
    written_argument(Codes, Arguments, Term).

format_codes(Format, Codes) :-
    nonvar(Format),
    (   Format = '$literal'(Codes, _)
    ->  true
    ;   atom(Format),
        atom_codes(Format, Codes)
    ).

writer(write(Term), Term).
writer(write(_, Term), Term).
writer(writeln(Term), Term).
writer(writeln(_, Term), Term).
writer(print(Term), Term).
writer(print(_, Term), Term).
writer(writeq(Term), Term) :-
    stands_alone(Term).
writer(writeq(_, Term), Term) :-
    stands_alone(Term).
writer(write_canonical(Term), Term) :-
    stands_alone(Term).
writer(write_canonical(_, Term), Term) :-
    stands_alone(Term).
writer(write_term(Term, _), Term).
writer(write_term(_, Term, _), Term).
writer(display(Term), Term).

% A larger term that is written with quotes is meant to be read again, and codes will do for that.
stands_alone(Term) :-
    (   var(Term)
    ->  true
    ;   Term = '$literal'(_, _)
    ).

formatter(format(Format, Arguments), Format, Arguments).
formatter(format(_, Format, Arguments), Format, Arguments).
formatter(ansi_format(_, Format, Arguments), Format, Arguments).

% written_argument(+Format, +Arguments, -Term): a directive of Format writes the argument Term as a term.
written_argument([Code|Codes], Arguments, Term) :-
    (   Code == 0'~
    ->  directive_argument(Codes, Arguments, Term)
    ;   written_argument(Codes, Arguments, Term)
    ).

directive_argument([Code|Codes], [Argument|Arguments], Term) :-
    (   Code == 0'`
    ->  Codes = [_|Rest],
        directive_argument(Rest, [Argument|Arguments], Term)
    ;   memberchk(Code, "0123456789:")
    ->  directive_argument(Codes, [Argument|Arguments], Term)
    ;   Code == 0'*
    ->  directive_argument(Codes, Arguments, Term)
    ;   memberchk(Code, "nNt|+~")
    ->  written_argument(Codes, [Argument|Arguments], Term)
    ;   ( memberchk(Code, "wpW") ; memberchk(Code, "qk"), stands_alone(Argument) ),
        Term = Argument
    ;   Code == 0'W
    ->  Arguments = [_|Rest],
        written_argument(Codes, Rest, Term)
    ;   written_argument(Codes, Arguments, Term)
    ).

compares(Left = Right, Left, Right).
compares(Left \= Right, Left, Right).
compares(Left == Right, Left, Right).
compares(Left \== Right, Left, Right).
compares(Left @< Right, Left, Right).
compares(Left @> Right, Left, Right).
compares(Left @=< Right, Left, Right).
compares(Left @>= Right, Left, Right).
compares(compare(_, Left, Right), Left, Right).
compares(dif(Left, Right), Left, Right).
compares(member(Element, List), Element, List) :-
    \+ subsumes_term('$literal'(_, _), List).
compares(memberchk(Element, List), Element, List) :-
    \+ subsumes_term('$literal'(_, _), List).

% passes(+Goal, -From, -To): To is From, or an element of it.
passes(To = From, From, To).
passes(From = To, From, To).
passes(member(To, From), From, To).
passes(nth0(_, From, To), From, To).
passes(nth1(_, From, To), From, To).
passes(last(From, To), From, To).

% string_results(+Goal, -Results): the arguments in which Goal can give strings, with the usual one first.
string_results(atom_string(_, String), [String]).
string_results(number_string(_, String), [String]).
string_results(term_string(_, String), [String]).
string_results(term_string(_, String, _), [String]).
string_results(text_to_string(_, String), [String]).
string_results(string_chars(String, _), [String]).
string_results(string_codes(String, _), [String]).
string_results(string_to_atom(String, _), [String]).
string_results(string_lower(_, String), [String]).
string_results(string_upper(_, String), [String]).
string_results(string_concat(Start, End, Whole), [Whole, Start, End]).
string_results(sub_string(_, _, _, _, String), [String]).
string_results(split_string(_, _, _, Strings), [Strings]).
string_results(atomics_to_string(_, String), [String]).
string_results(atomics_to_string(_, _, String), [String]).
string_results(read_line_to_string(_, String), [String]).
string_results(read_file_to_string(_, String, _), [String]).
string_results(read_string(_, _, String), [String]).
string_results(read_string(_, _, _, _, String), [String]).
string_results(format(Sink, _, _), [String]) :-
    is_string_sink(Sink, String).
string_results(with_output_to(Sink, _), [String]) :-
    is_string_sink(Sink, String).
string_results(normalize_space(Sink, _), [String]) :-
    is_string_sink(Sink, String).

is_string_sink(Sink, String) :-
    nonvar(Sink),
    Sink = string(String).
