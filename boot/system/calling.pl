% Ways of calling a goal that need to know how it ended, or whether it has left a choice.

:- module(calling,
          [ findnsols/4, findnsols/5,
            setup_call_catcher_cleanup/4, call_cleanup/3,
            catch_with_backtrace/3, call_dcg/3, prolog_current_choice/1, prolog_cut_to/1
          ]).

:- meta_predicate(findnsols(+, ?, 0, -)).
:- meta_predicate(findnsols(+, ?, 0, -, ?)).
:- meta_predicate(setup_call_catcher_cleanup(0, 0, ?, 0)).
:- meta_predicate(call_cleanup(0, ?, 0)).
:- meta_predicate(catch_with_backtrace(0, ?, 0)).
:- meta_predicate(call_dcg(//, ?, ?)).

% findnsols(+Count, @Template, :Goal, -Chunk)
findnsols(Count, Template, Goal, Chunk) :-
    findnsols(Count, Template, Goal, Chunk, []).

% findnsols(+Count, @Template, :Goal, -Chunk, ?Tail)
findnsols(Count, Template, Goal, Chunk, Tail) :-
    chunk_size(Count, Size),
    (   Size =:= 0
    ->  Chunk = Tail
    ;   copy_term(Template-Goal, Instance-Copy),
        chunk(Count, Instance, Copy, Reversed),
        duplicate_term(Reversed, Own),
        foldl(push, Own, Tail, Chunk)
    ).

% The caller may change count(Size) between two chunks.
chunk_size(Count, Size) :-
    (   subsumes_term(count(_), Count)
    ->  arg(1, Count, Size)
    ;   Size = Count
    ),
    must_be(integer, Size),
    '$must_be_count'(Size).

push(Element, List, [Element|List]).

% Found holds how many instances the chunk has so far, and those instances, the newest first.
chunk(Count, Instance, Goal, Reversed) :-
    duplicate_term(found(0, []), Found),
    (   '$choice'(Choice),
        call(Goal),
        '$determinism'(Choice, IsLast),
        add_instance(Found, Instance, Length),
        (   IsLast == true
        ->  !
        ;   chunk_size(Count, Size),
            Length >= Size
        )
    ;   true
    ),
    arg(2, Found, Reversed),
    nb_setarg(1, Found, 0),
    nb_setarg(2, Found, []).

% Only the new cell is copied.
add_instance(Found, Instance, Length) :-
    arg(1, Found, Before),
    arg(2, Found, Older),
    Length is Before + 1,
    nb_setarg(1, Found, Length),
    nb_setarg(2, Found, [Instance]),
    arg(2, Found, Cell),
    nb_linkarg(2, Cell, Older).

% setup_call_catcher_cleanup(:Setup, :Goal, ?Catcher, :Cleanup)
setup_call_catcher_cleanup(Setup, Goal, Catcher, Cleanup) :-
    duplicate_term(ended(from_outside), Ending),
    setup_call_cleanup(set_up(Setup, Cleanup), note_ending(Goal, Ending), clean_up(Ending, Catcher, Cleanup)).

set_up(Setup, Qualified) :-
    once(Setup),
    strip_module(Qualified, _, Cleanup),
    must_be(callable, Cleanup).

note_ending(Goal, Ending) :-
    '$choice'(Choice),
    catch(Goal, Ball, pass_on(Ball, Ending)),
    '$determinism'(Choice, IsLast),
    (   IsLast == true
    ->  !,
        nb_setarg(1, Ending, exit)
    ;   true
    ).
note_ending(_, Ending) :-
    nb_setarg(1, Ending, fail),
    fail.

pass_on(Ball, Ending) :-
    '$ball_for_program'(Ball, Seen),
    nb_setarg(1, Ending, exception(Seen)),
    '$rethrow'(Ball).

clean_up(ended(How), Catcher, Cleanup) :-
    (   How \== from_outside
    ->  Catcher = How
    ;   '$passing_ball'(Ball)
    ->  '$ball_for_program'(Ball, Seen),
        Catcher = external_exception(Seen)
    ;   Catcher = !
    ),
    call(Cleanup).

% call_cleanup(:Goal, ?Catcher, :Cleanup)
call_cleanup(Goal, Catcher, Cleanup) :-
    setup_call_catcher_cleanup(true, Goal, Catcher, Cleanup).

% catch_with_backtrace(:Goal, ?Catcher, :Recovery): every throw records where it came from.
catch_with_backtrace(Goal, Catcher, Recovery) :-
    strip_module(Recovery, Module, _),
    Module:catch(Goal, Catcher, Recovery).    % as a catch of the program, whose errors may have another context

% call_dcg(:Body, ?State0, ?State)
call_dcg(Qualified, State0, State) :-
    strip_module(Qualified, Module, Body),
    must_be(nonvar, Body),
    '$translate_rule'((body --> Body), [], (body(From, To) :- Goal), _),
    From-To = State0-State,
    call(Module:Goal).

% prolog_current_choice(-Choice)
prolog_current_choice(choice(Index)) :-
    '$choice'(Index).

% prolog_cut_to(+Choice)
prolog_cut_to(Choice) :-
    must_be(ground, Choice),
    (   Choice = choice(Index)
    ->  '$cut_to'(Index)
    ;   type_error(choice, Choice)
    ).
