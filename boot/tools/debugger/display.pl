% What the debugger shows of a port and of the backtrace. The words are in boot/messages/debugger.pl.
%
% A line is line(Exit, Mark, Invocation, IsFrame, Depth, Label, Selector, Term, Options). Exit is nondet or det, and
% Mark is the kind of a spy point, or none.

:- module(debugger_display,
          [ '$introduce_port'/1,
            '$forget_shown'/0,
            '$port_message'/3,
            '$show_place'/1,
            '$show_boxes'/3,
            '$selected_subterm'/3
          ]).

:- dynamic(last_place/2).

% The port shown last was an Exception port, so its ball has been explained.
:- dynamic(is_explained/0).

% source_line(File, Number, Codes), for the files that the present query has shown a line of.
:- dynamic(source_line/3).

% '$introduce_port'(+Focus): what comes before the line of a port.
'$introduce_port'(Focus) :-
    (   '$focus'(Focus, port(exception(Ball)))
    ->  (   is_explained
        ->  print_message(error, debugger(still_pending(Ball)))
        ;   print_message(error, debugger(pending(Ball))),
            assertz(is_explained)
        )
    ;   retractall(is_explained)
    ),
    '$focus'(Focus, box(Box)),
    (   '$box_invocation'(Box, 0)
    ->  true
    ;   '$show_place'(Box)
    ).

% '$show_place'(+Box): says where its goal stands. The short form is not repeated.
'$show_place'(Box) :-
    (   '$box_place'(Box, File, Line)
    ->  (   \+ current_prolog_flag(source_info, off)
        ->  line_text(File, Line, Text),
            print_message(help, debugger(scope(File, Line, Text)))
        ;   last_place(File, Line)
        ->  true
        ;   print_message(help, debugger(place(File, Line)))
        ),
        retractall(last_place(_, _)),
        assertz(last_place(File, Line))
    ;   '$box_site'(Box, none),
        '$box_parent'(Box, none)
    ->  retractall(last_place(_, _))
    ;   true
    ).

% '$forget_shown'
'$forget_shown' :-
    retractall(is_explained),
    retractall(last_place(_, _)),
    retractall(source_line(_, _, _)).

% Text is empty if the file cannot be read.
line_text(File, Number, Text) :-
    (   source_line(File, _, _)
    ->  true
    ;   exists_file(File)
    ->  catch(setup_call_cleanup(open(File, read, Stream), note_lines(Stream, File, 1), close(Stream)),
              error(_, _),
              true)
    ;   true
    ),
    (   source_line(File, Number, Codes)
    ->  Text = Codes
    ;   Text = []
    ).

note_lines(Stream, File, Number) :-
    read_line(Stream, Codes),
    (   Codes == end_of_file
    ->  true
    ;   assertz(source_line(File, Number, Codes)),
        Next is Number + 1,
        (   at_end_of_stream(Stream)
        ->  true
        ;   note_lines(Stream, File, Next)
        )
    ).

% '$port_message'(+Focus, +View, -Message): the line of the port, or [] if it is not to be shown.
'$port_message'(Focus, view(Frame, Viewed), Message) :-
    '$focus'(Focus, show(Show)),
    (   Show = Method-Selector
    ->  true
    ;   Method = Show,
        Selector = Viewed
    ),
    (   write_options(Method, Options)
    ->  '$box_invocation'(Frame, Invocation),
        '$box_depth'(Frame, Depth),
        (   '$focus'(Focus, invocation(Invocation))
        ->  '$focus'(Focus, port(Port)),
            port_label(Port, Label, Exit),
            selected_mark(Focus, Mark),
            IsFrame = false
        ;   Label = ancestor,
            Exit = det,
            predicate_mark(Frame, Mark),
            IsFrame = true
        ),
        (   Selector \== [],
            '$selected_subterm'(Frame, Selector, Term)
        ->  Path = Selector
        ;   shown_goal(Frame, Term),
            Path = []
        ),
        Message = debugger(line(Exit, Mark, Invocation, IsFrame, Depth, Label, Path, Term, Options))
    ;   Message = []
    ).

write_options(print, Options) :-
    current_prolog_flag(debugger_print_options, Options).
write_options(display, [ignore_ops(true)]).
write_options(write, [quoted(true), numbervars(true)]).
write_options(write_term(Options), Options).

port_label(Port, Label, Exit) :-
    functor(Port, Label, _),
    (   Port = exit(Determinacy)
    ->  Exit = Determinacy
    ;   Exit = det
    ).

selected_mark(Focus, Mark) :-
    '$focus'(Focus, bid(Bid)),
    (   integer(Bid),
        current_breakpoint(_, Bid, on, Kind, debugger)
    ->  functor(Kind, Mark, _)
    ;   Mark = none
    ).

predicate_mark(Box, Mark) :-
    '$box_procedure'(Box, Home, Indicator),
    '$shown_module'(Home, Module),
    (   '$spy_point'(Module:Indicator, _, on, Kind)
    ->  Mark = Kind
    ;   Mark = none
    ).

shown_goal(Box, Shown) :-
    '$box_goal'(Box, Module:Goal),
    (   current_prolog_flag(typein_module, Module)
    ->  Shown = Goal
    ;   Shown = Module:Goal
    ).

% '$selected_subterm'(+Box, +Selector, -Term): fails if its goal has no such part.
'$selected_subterm'(Box, Selector, Term) :-
    '$box_goal'(Box, _:Goal),
    foldl(argument, Selector, Goal, Term).

argument(Number, Term, Argument) :-
    compound(Term),
    arg(Number, Term, Argument).

% '$show_boxes'(+Title, +Pairs, +Frame): a line for each Port-Box.
'$show_boxes'(Title, Pairs, Frame) :-
    print_message(help, debugger(title(Title))),
    write_options(print, Options),
    forall('$member'(Port-Box, Pairs), show_box(Port, Box, Frame, Options)).

show_box(Port, Box, Frame, Options) :-
    '$box_invocation'(Box, Invocation),
    '$box_depth'(Box, Depth),
    (   '$box_invocation'(Frame, Invocation)
    ->  IsFrame = true
    ;   IsFrame = false
    ),
    port_label(Port, Label, Exit),
    predicate_mark(Box, Mark),
    shown_goal(Box, Goal),
    print_message(help, debugger(line(Exit, Mark, Invocation, IsFrame, Depth, Label, [], Goal, Options))).
