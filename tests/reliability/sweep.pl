% The part of the sweep that runs in isopl. It calls each case of the file `cases`, and tells in the file `log` when
% it starts and how it ended, so that sweep.py knows the culprit if the process dies.

:- module(sweep, [list_predicates/0, sweep/3]).

:- use_module(library(clpfd)).
:- include(awkward).

list_predicates :-
    '$predicate_names'(Indicators),
    forall(member(Name/Arity, Indicators), list_predicate(Name, Arity)).

list_predicate(Name, Arity) :-
    (   '$home'(user, Name/Arity, Home),
        atom_concat($, Module, Home),
        atomic_list_concat(Parts, '_', Module),
        member(Separator, ['_', /]),
        atomic_list_concat(Parts, Separator, File),
        '$is_embedded_library'(File)
    ->  Kind = library
    ;   functor(Head, Name, Arity),
        predicate_property(Head, imported_from(clpfd))
    ->  Kind = library
    ;   Kind = system
    ),
    format('~q ~d ~a~n', [Name, Arity, Kind]).

sweep(Size, Inferences, Seconds) :-
    read_file_to_terms(cases, Cases, []),
    open(log, write, Log),
    findall(Name, ( member(case(_, Names), Cases), member(Name, Names), \+ is_stream_name(Name) ), Used),
    sort(Used, Wanted),
    maplist(named_term(Size), Wanted, Terms),
    forall(member(Case, Cases), run_case(Case, Terms, limits(Inferences, Seconds), Log)).

is_stream_name(Name) :-
    sub_atom(Name, _, _, 0, '_stream').

named_term(Size, Name, Name-Term) :-
    once(awkward(Name, Size, Term)).

run_case(case(Name, Names), Terms, Limits, Log) :-
    write(Log, 'start\n'),
    flush_output(Log),
    maplist(argument(Terms), Names, Arguments),
    Goal =.. [Name|Arguments],
    findall(Outcome, outcome(user:Goal, Limits, Outcome), [First|_]),
    set_input(user_input),
    set_output(user_output),
    forall(( nth1(Index, Names, Kind),
             is_stream_name(Kind),
             nth1(Index, Arguments, Stream)
           ),
           catch(close(Stream), error(_, _), true)),
    write(Log, First),
    nl(Log).

argument(Terms, Name, Term) :-
    (   Name \== variable,
        memberchk(Name-Found, Terms)
    ->  Term = Found
    ;   once(awkward(Name, 0, Term))
    ).

outcome(Goal, limits(Inferences, Seconds), Outcome) :-
    Start is cputime,
    catch(call_with_time_limit(Seconds, limited(Goal, Inferences, Outcome)),
          Ball,
          ball_outcome(Ball, Goal, cputime - Start > Seconds / 10, Outcome)).

% The first few solutions, so that re-execution is tried too.
limited(Goal, Inferences, Outcome) :-
    call_with_inference_limit(forall(limit(3, Goal), true), Inferences, Result),
    (   Result == inference_limit_exceeded
    ->  Outcome = endless
    ;   Outcome = ended
    ).

% A case that has hardly run when its time is up was only waiting for a processor.
ball_outcome(Ball, _:Goal, HasWorked, Outcome) :-
    (   Ball == time_limit_exceeded,
        call(HasWorked)
    ->  Outcome = slow
    ;   subsumes_term(error(resource_error(memory), _), Ball)
    ->  Outcome = exhausted
    ;   Ball = error(Formal, Context),
        \+ throws_what_it_is_told(Goal),
        \+ blames(Formal, Context, Goal)
    ->  Outcome = misattributed
    ;   Outcome = ended
    ).

throws_what_it_is_told(Goal) :-
    functor(Goal, Name, Arity),
    (   sub_atom(Name, _, _, 0, '_error')
    ;   memberchk(Name/Arity, [assertion/1, must_be/4])
    ).

% The second argument of the error is the long form of the first, and names the goal or one that this was to run.
% Only a file that cannot be loaded has its reason there instead.
blames(_, Context, _) :-
    subsumes_term(not_loadable(_), Context),
    !.
blames(Formal, Context, Goal) :-
    compound(Context),
    functor(Formal, Class, _),
    functor(Context, Class, _),
    arg(1, Context, Blamed),
    (   Class == system_error
    ;   Formal = existence_error(procedure, _)
    ;   functor(Goal, Name, Arity),
        functor(Blamed, Name, Arity)
    ;   runs_goals(Goal)
    ),
    !.

runs_goals(_:_) :-
    !.
runs_goals(apply(_, _)) :-
    !.
runs_goals(Goal) :-
    predicate_property(Goal, meta_predicate(Declaration)),
    Declaration =.. [_|Arguments],
    member(Argument, Arguments),
    (   integer(Argument)
    ;   memberchk(Argument, [^, //])
    ).
