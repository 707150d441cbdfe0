% The commands that the user gives at a port. Each sets the action variables, changes the view, or shows something.

:- module(debugger_commands, ['$ask_command'/3]).

% '$ask_command'(+Focus, +View, -Next): shows the port, and carries out one command.
'$ask_command'(Focus, View, Next) :-
    '$port_message'(Focus, View, Message),
    ask_query(debugger, Message, debugger(help), Command),
    '$set_actions'(Focus, [show(print)]),
    (   '$try_hook'(user:debugger_command_hook(Command, Actions))
    ->  Next = View,
        ignore('$holds'(later(Actions, user, action), Focus))
    ;   catch(carry_out(Command, Focus, View, Found), error(Formal, Context), complain(Formal, Context))
    ->  Next = Found
    ;   Next = View
    ).

complain(Formal, Context) :-
    print_message(error, error(Formal, Context)),
    fail.

refuse(Reason) :-
    print_message(warning, debugger(Reason)),
    fail.

carry_out(Command, Focus, View, Next) :-
    View = view(Frame, _),
    (   is_motion(Command)
    ->  motion(Command, Focus, Frame, Wanted, Mode),
        (   '$is_at_destination'(Focus, Wanted)
        ->  true
        ;   '$set_actions'(Focus, [show(silent), command(Wanted), mode(Mode)])
        ),
        Next = View
    ;   is_look(Command)
    ->  look(Command, Focus, View, Next)
    ;   Next = View,
        errand(Command, Focus, Frame)
    ).

is_motion(Command) :-
    functor(Command, Name, _),
    memberchk(Name,
              [creep, leap, zip, nodebug, skip, qskip, out, retry, fail, jump, abort, unify, raise, end_of_file]).

is_look(Command) :-
    functor(Command, Name, _),
    memberchk(Name, [up, down, subterm]).

% ---- Commands that let the program run

% motion(+Command, +Focus, +Frame, -Wanted, -Mode): the new values of the variables command and mode.
motion(creep, _, _, proceed, trace).
motion(leap, _, _, proceed, debug).
motion(zip, _, _, proceed, zip).
motion(nodebug, _, _, flit, off) :-
    print_message(informational, debugger(mode(off))).
motion(abort, Focus, _, abort, Mode) :-
    '$focus'(Focus, mode(Mode)).
motion(end_of_file, Focus, Frame, Wanted, Mode) :-
    (   '$is_terminal'(user_input)
    ->  motion(abort, Focus, Frame, Wanted, Mode)
    ;   print_message(informational, debugger(no_more_commands)),
        Wanted = flit,
        Mode = off
    ).
motion(skip, Focus, Frame, proceed, Mode) :-
    skipping(skip, Focus, Frame, Mode).
motion(qskip, Focus, Frame, proceed, Mode) :-
    skipping(qskip, Focus, Frame, Mode).
motion(skip(Invocation), Focus, _, proceed, Mode) :-
    ancestor(Focus, Invocation, Frame),
    skipping(skip, Focus, Frame, Mode).
motion(qskip(Invocation), Focus, _, proceed, Mode) :-
    ancestor(Focus, Invocation, Frame),
    skipping(qskip, Focus, Frame, Mode).
motion(out, Focus, Frame, Wanted, Mode) :-
    motion(out(1), Focus, Frame, Wanted, Mode).
motion(out(Count), Focus, Frame, proceed, Mode) :-
    '$box_ancestors'(Frame, Ancestors),
    (   nth0(Count, [Frame|Ancestors], Ancestor)
    ->  skipping(skip, Focus, Ancestor, Mode)
    ;   refuse(no_ancestor)
    ).
motion(retry, _, Frame, retry(Invocation), trace) :-
    '$box_invocation'(Frame, Invocation).
motion(fail, _, Frame, fail(Invocation), trace) :-
    '$box_invocation'(Frame, Invocation).
motion(retry(Invocation), _, _, retry(Invocation), trace).
motion(fail(Invocation), _, _, fail(Invocation), trace).
motion(jump(Port), Focus, Frame, Wanted, Mode) :-
    '$box_invocation'(Frame, Invocation),
    motion(jump(Port, Invocation), Focus, Frame, Wanted, Mode).
motion(jump(Port, Invocation), _, _, Wanted, trace) :-
    memberchk(Port-Name, [call-retry, fail-fail, exit-reexit, redo-redo]),
    Wanted =.. [Name, Invocation].
motion(unify, Focus, _, proceed(Head, Module:Body), trace) :-
    (   '$focus'(Focus, port(call))
    ->  read_answer(solution, Term),
        '$focus'(Focus, box(Box)),
        '$box_goal'(Box, Module:_),
        (   subsumes_term((_ :- _), Term)
        ->  Term = (Head :- Body)
        ;   Head = Term,
            Body = true
        )
    ;   refuse(only_at_call)
    ).
motion(raise, _, _, raise(Ball), trace) :-
    read_answer(ball, Ball),
    must_be(nonvar, Ball).

% At a port by which control leaves the box there is nothing to skip.
skipping(Name, Focus, Frame, Mode) :-
    '$box_invocation'(Frame, Invocation),
    (   '$focus'(Focus, invocation(Invocation)),
        '$focus'(Focus, port(Port)),
        \+ memberchk(Port, [call, redo, unify])
    ->  Mode = trace
    ;   Mode =.. [Name, Invocation]
    ).

% The box of the port and its ancestors, the innermost first.
frames(Focus, [Box|Ancestors]) :-
    '$focus'(Focus, box(Box)),
    '$box_ancestors'(Box, Ancestors).

ancestor(Focus, Invocation, Frame) :-
    frames(Focus, Frames),
    '$box_invocation'(Frame, Invocation),
    (   memberchk(Frame, Frames)
    ->  true
    ;   refuse(not_an_ancestor(Invocation))
    ).

read_answer(Question, Term) :-
    print_message(query, debugger(question(Question))),
    catch(query_input(term([syntax_errors(error)]), '', Read),
          error(syntax_error(Cause), Context),
          ( '$finish_line'(Cause), throw(error(syntax_error(Cause), Context)) )),
    '$start_message_line',
    Read \== end_of_file,
    Term = Read.

% ---- Commands that change the view

look(up, _, view(Frame, _), Next) :-
    '$box_parent'(Frame, Parent),
    (   Parent == none
    ->  refuse(no_ancestor)
    ;   view_of(Parent, Next)
    ).
look(down, Focus, view(Frame, _), Next) :-
    frames(Focus, Frames),
    '$box_invocation'(Frame, Invocation),
    (   nextto(Child, Parent, Frames),
        '$box_invocation'(Parent, Invocation)
    ->  view_of(Child, Next)
    ;   refuse(no_descendant)
    ).
look(up(Invocation), Focus, _, Next) :-
    ancestor(Focus, Invocation, Frame),
    view_of(Frame, Next).
look(down(Invocation), Focus, View, Next) :-
    look(up(Invocation), Focus, View, Next).
look(subterm(Numbers), _, view(Frame, Old), view(Frame, New)) :-
    (   Numbers == []
    ->  New = []
    ;   foldl('$extend_selector', Numbers, Old, New),
        '$selected_subterm'(Frame, New, _)
    ->  true
    ;   refuse(no_such_subterm)
    ).

view_of(Frame, view(Frame, [])) :-
    '$show_place'(Frame).

% ---- Commands after which the debugger asks again

errand(display, Focus, _) :-
    '$set_actions'(Focus, [show(display)]).
errand(write, Focus, _) :-
    '$set_actions'(Focus, [show(write)]).
errand(print, _, _).
errand(print(Depth), Focus, _) :-
    options_with_depth(Depth, Options),
    '$set_actions'(Focus, [show(write_term(Options))]).
errand(depth, Focus, Frame) :-
    errand(depth(10), Focus, Frame).
errand(depth(Depth), _, _) :-
    options_with_depth(Depth, Options),
    set_prolog_flag(debugger_print_options, Options).
errand(ancestors, Focus, Frame) :-
    show_ancestors(all, Focus, Frame).
errand(ancestors(Count), Focus, Frame) :-
    WithOwn is Count + 1,
    show_ancestors(WithOwn, Focus, Frame).
errand(backtrace, Focus, Frame) :-
    show_backtrace(all, Focus, Frame).
errand(backtrace(Count), Focus, Frame) :-
    show_backtrace(Count, Focus, Frame).
errand(variables, _, Frame) :-
    show_variables(Frame).
errand(variables(Invocation), _, _) :-
    (   '$invocation_box'(now, Invocation, Box)
    ->  show_variables(Box)
    ;   refuse(no_such_invocation(Invocation))
    ).
errand(blocked, Focus, Frame) :-
    errand(blocked(_), Focus, Frame).
errand(blocked(Number), Focus, _) :-
    '$focus'(Focus, box(Box)),
    '$blocked_goals'(Box, Pairs),
    current_prolog_flag(debugger_print_options, Options),
    (   \+ nth1(Number, Pairs, _)
    ->  print_message(help, debugger(nothing_blocked))
    ;   print_message(help, debugger(title(blocked))),
        forall(nth1(Number, Pairs, Variable-Goal),
               print_message(help, debugger(blocked(Number, Variable, Goal, Options))))
    ).
errand(debugging, _, _) :-
    debugging.
errand(spy, Focus, Frame) :-
    predicate_of(Frame, Predicate),
    (   '$spy_point'(Predicate, _, _, plain)
    ->  spy(Predicate)
    ;   add_breakpoint(user:[pred(Predicate)], _)
    ),
    choose_again(Focus).
errand(spy_conditionally, Focus, Frame) :-
    predicate_of(Frame, Predicate),
    read_answer(conditions(Predicate), Spec),
    current_prolog_flag(typein_module, Module),
    spy(Predicate, Module:Spec),
    choose_again(Focus).
errand(nospy, Focus, Frame) :-
    predicate_of(Frame, Predicate),
    nospy(Predicate),
    choose_again(Focus).
errand(remove, Focus, Frame) :-
    own_breakpoint(Focus, Bid),
    errand(remove(Bid), Focus, Frame).
errand(remove(Bid), Focus, _) :-
    remove_breakpoints(Bid),
    choose_again(Focus).
errand(disable, Focus, Frame) :-
    own_breakpoint(Focus, Bid),
    errand(disable(Bid), Focus, Frame).
errand(disable(Bid), Focus, _) :-
    disable_breakpoints(Bid),
    choose_again(Focus).
errand(enable, Focus, Frame) :-
    predicate_of(Frame, Predicate),
    findall(Bid, '$spy_point'(Predicate, Bid, _, _), Bids),
    (   Bids == []
    ->  refuse(no_spy_point(Predicate))
    ;   errand(enable(Bids), Focus, Frame)
    ).
errand(enable(Bids), Focus, _) :-
    enable_breakpoints(Bids),
    choose_again(Focus).
errand(find, _, Frame) :-
    predicate_of(Frame, Predicate),
    definition(Frame, Definition),
    print_message(help, debugger(definition(Predicate, Definition))).
errand(break, _, _) :-
    break.
errand(command, _, Frame) :-
    read_answer(goal, Term),
    (   subsumes_term(_^_, Term)
    ->  Term = Pattern^Body
    ;   Body = Term
    ),
    '$box_goal'(Frame, _:Goal),
    current_prolog_flag(typein_module, Module),
    (   catch(( Pattern = Goal, Module:call(Body) ), Ball, '$report_uncaught'(Ball))
    ->  true
    ;   refuse(command_failed)
    ).
errand(help, _, _) :-
    print_message(help, debugger(help)).
errand(unknown(_, Warning), _, _) :-
    print_message(warning, Warning).

options_with_depth(Depth, Options) :-
    current_prolog_flag(debugger_print_options, Old),
    delete(Old, max_depth(_), Others),
    append(Others, [max_depth(Depth)], Options).

show_ancestors(Count, Focus, Frame) :-
    frames(Focus, [Box|Ancestors]),
    '$focus'(Focus, port(Port)),
    maplist(at_port(call), Ancestors, Pairs),
    show_newest(ancestors, Count, [Port-Box|Pairs], Frame).

at_port(Port, Box, Port-Box).

show_backtrace(Count, Focus, Frame) :-
    '$level_landmarks'(now, Landmarks),
    invocations(Landmarks, [], Found),
    maplist(with_own_port(Focus), Found, Pairs),
    show_newest(backtrace, Count, Pairs, Frame).

with_own_port(Focus, Usual-Box, Port-Box) :-
    '$box_invocation'(Box, Invocation),
    (   '$focus'(Focus, invocation(Invocation))
    ->  '$focus'(Focus, port(Port))
    ;   Port = Usual
    ).

% The two landmarks of a box that has exited enclose those of the boxes within it.
invocations([], _, []).
invocations([_-Landmark|Landmarks], Exited, Pairs) :-
    arg(1, Landmark, Box),
    '$box_invocation'(Box, Invocation),
    (   Landmark = exit(_)
    ->  invocations(Landmarks, [Invocation|Exited], Pairs)
    ;   (   Exited = [Invocation|Outer]
        ->  Pairs = [exit(nondet)-Box|Older]
        ;   Outer = Exited,
            Pairs = [call-Box|Older]
        ),
        invocations(Landmarks, Outer, Older)
    ).

show_newest(Title, Count, Pairs, Frame) :-
    length(Pairs, Length),
    (   integer(Count),
        Count < Length
    ->  length(Newest, Count),
        append(Newest, _, Pairs)
    ;   Newest = Pairs
    ),
    reverse(Newest, OldestFirst),
    '$show_boxes'(Title, OldestFirst, Frame).

show_variables(Box) :-
    (   '$box_variables'(Box, Names),
        Names \== []
    ->  partition(is_free, Names, Free, Others),
        (   Others == []
        ->  true
        ;   show_as_answer(Names)
        ),
        forall('$member'(Name = Variable, Free), print_message(help, debugger(unbound(Name, Variable))))
    ;   refuse(no_variables)
    ).

is_free(_ = Value) :-
    var(Value),
    \+ attvar(Value).

% The answer goes where the rest of the trace does.
show_as_answer(Names) :-
    current_prolog_flag(user_output, Output),
    current_prolog_flag(user_error, Error),
    flush_output(Output),
    setup_call_cleanup(set_prolog_flag(user_output, Error),
                       \+ \+ '$answer_query'(true, Names, Names),
                       set_prolog_flag(user_output, Output)).

predicate_of(Box, Module:Indicator) :-
    '$box_procedure'(Box, Home, Indicator),
    '$shown_module'(Home, Module).

own_breakpoint(Focus, Bid) :-
    '$focus'(Focus, bid(Bid)),
    (   Bid == none
    ->  refuse(no_breakpoint_here)
    ;   true
    ).

% The line shows which spy point applies now.
choose_again(Focus) :-
    '$set_actions'(Focus, [bid(none), type(debugger)]),
    ignore('$select_breakpoint'(Focus, debugger, _)).

definition(Box, Definition) :-
    '$box_procedure'(Box, Home, Indicator),
    (   \+ '$home'(Home, Indicator, _)
    ->  Definition = none
    ;   '$is_system_module'(Home)
    ->  Definition = built_in
    ;   '$source_clause'(Home, Indicator, _, _, origin(File, Layout, _)),
        File \== []
    ->  arg(1, Layout, Line),
        Definition = place(File, Line, 0)
    ;   Definition = no_file
    ).
