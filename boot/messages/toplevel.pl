% Wording: the top level.

:- module(toplevel_messages, ['$toplevel_message'//1]).

% '$toplevel_message'(+Detail)//
'$toplevel_message'(banner) -->
    { '$version'(Version) },
    ['isopl ~a, an ISO Prolog. End each query with a full stop.'-[Version], nl],
    ['[name]. loads name.pl    help. explains more    Ctrl-D leaves'-[]].
'$toplevel_message'(prompt(Level)) -->
    (   { Level =:= 0 }
    ->  []
    ;   ['[~d] '-[Level]]
    ),
    (   { '$other_typein_module'(Module) }
    ->  ['[~q] '-[Module]]
    ;   []
    ),
    ['?- '-[]].
'$toplevel_message'(continuation_prompt) -->
    ['|  '-[]].
'$toplevel_message'(full_stop_hint) -->
    ['% The query is not finished: end it with a full stop, or drop it with Ctrl-C.'-[]].
'$toplevel_message'(answer_keys(Turn, Extent)) -->
    answer_keys(Turn, Extent).
'$toplevel_message'(no_such_key) -->
    ['That key does nothing here. Press Enter to finish this query, or h for help.'-[]].
'$toplevel_message'(answer_help) -->
    ['There may be more answers. Press one key:'-[], nl],
    ['  ; space n   look for the next answer'-[], nl],
    ['  a           show all the remaining answers'-[], nl],
    ['  Enter . y   stop here'-[], nl],
    ['  w           write this answer whole'-[], nl],
    ['  <           set the depth to which answers are written'-[], nl],
    ['  ^           look at a part of each value'-[], nl],
    ['  b           ask other queries first; Ctrl-D comes back'-[], nl],
    ['  h ?         show this help'-[]].
'$toplevel_message'(depth_prompt) -->
    ['Depth (0 for no limit, nothing for 10): '-[]].
'$toplevel_message'(selector_prompt) -->
    ['Argument numbers (0 goes up, nothing starts again): '-[]].
'$toplevel_message'(spellings(Spellings)) -->
    { maplist(spelling, Spellings, Commands) },
    '$enumeration'(Commands, and).
'$toplevel_message'(solutions(Bindings)) -->
    foldl(binding, Bindings).
'$toplevel_message'(bindings_help) -->
    ['Type ; for the next answer, or just Enter to stop.'-[]].
'$toplevel_message'(running(caller(Indicator, File, Line, _, _))) -->
    ['It was running '-[], term(Indicator)],
    (   { File == [] }
    ->  []
    ;   [', in the clause at '-[]],
        '$place'(place(File, Line, 0))
    ),
    ['.'-[]].
'$toplevel_message'(interrupted) -->
    ['Interrupted. (a)bort, (c)ontinue, (b)reak, (t)race, (e)xit or (h)elp?'-[]].
'$toplevel_message'(interrupt_help) -->
    ['The query is paused. Press one key:'-[], nl],
    ['  a   abort: give it up and go back to the prompt'-[], nl],
    ['  c   continue: let it run on'-[], nl],
    ['  b   break: ask other queries first; Ctrl-D comes back'-[], nl],
    ['  t   trace: go on one goal at a time'-[], nl],
    ['  d   debug: run on to a spy point, and keep the ancestors of each goal'-[], nl],
    ['  z   zip: run on to a spy point'-[], nl],
    ['  e   exit: leave isopl'-[]].
'$toplevel_message'(continuing) -->
    ['Continuing.'-[]].
'$toplevel_message'(aborted) -->
    ['Aborted.'-[]].
'$toplevel_message'(break(Level)) -->
    ['Break level ~d. Ctrl-D goes back.'-[Level]].
'$toplevel_message'(end_of_break(Level)) -->
    ['End of break level ~d.'-[Level]].
'$toplevel_message'(directive_failed(Goal, Names)) -->
    [names(Names), 'The directive failed: '-[], term(Goal)].
'$toplevel_message'(broken_hook(Hook, Formal)) -->
    ['The hook '-[], term(Hook), ' raised '-[], term(Formal), ', and was passed over.'-[]].
'$toplevel_message'(extension) -->
    ['That is an extension of the standard: it exists without --iso.'-[]].

answer_keys(more, whole) -->
    ['% More? Press ; for the next answer, a for all, Enter to stop, h for help.'-[]].
answer_keys(more, shortened) -->
    ['% Shortened. Press w for the whole, ; for the next, Enter to stop, h for help.'-[]].
answer_keys(last, shortened) -->
    ['% Shortened. Press w for the whole answer, or Enter to go on.'-[]].

spelling(Name-Text, '~a spells "~a"'-[Name, Text]).

binding(binding(Name, Value)) -->
    [nl, '~s = '-[Name], write_term(Value)].
