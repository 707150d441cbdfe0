% The wording of help/0, help/1 and apropos/1.

:- module(help_messages, ['$help_message'//1]).

% '$help_message'(+Detail)//
'$help_message'(introduction) -->
    [ 'Type a goal, a full stop and Enter. After an answer, ; asks for the next.'-[], nl,
      nl,
      '    [file].          Load file.pl.'-[], nl,
      '    [user].          Type clauses; Ctrl-D ends them.'-[], nl,
      '    make.            Load again the files that have changed.'-[], nl,
      '    listing(name).   Show the clauses of a predicate.'-[], nl,
      '    help(append/3).  Describe a predicate, flag or evaluable functor.'-[], nl,
      '    apropos(sort).   List the entries that mention a word.'-[], nl,
      '    steps(Goal).     Walk through the standard''s steps for a goal.'-[], nl,
      '    trace.           Follow the next goals step by step.'-[], nl,
      '    halt.            Leave; so does Ctrl-D.'-[], nl,
      nl,
      'Ctrl-C interrupts a goal. The manual is man isopl.'-[], nl
    ].
'$help_message'(no_entry(Topic)) -->
    ['The reference has no entry for ~q.'-[Topic], nl].
'$help_message'(related) -->
    ['These mention the name:'-[], nl].
'$help_message'(no_mention(Word)) -->
    ['No entry of the reference mentions ~q.'-[Word], nl].
