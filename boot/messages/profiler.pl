% Wording: time/1 and the profiler.

:- module(profiler_messages, ['$profiler_message'//1]).

% '$profiler_message'(+Detail)//
'$profiler_message'(time(Inferences, Cpu, Wall)) -->
    ['% ~D inferences, ~3f CPU in ~3f seconds'-[Inferences, Cpu, Wall]],
    (   { Cpu > 0 }
    ->  { Lips is truncate(Inferences / Cpu) },
        [' (~D Lips)'-[Lips]]
    ;   []
    ).
'$profiler_message'(profile(Style, Ticks, Rows)) -->
    { meaning(Style, Meaning) },
    ['Predicate~t~40|~tCalls~12+~tRedos~12+~tTime~9+'-[], nl],
    foldl(row, Rows),
    ['Time is the share of ~D samples that was spent ~a.'-[Ticks, Meaning]].

meaning(plain, 'in the predicate itself').
meaning(cumulative, 'in the predicate and all that it called').

row(row(Predicate, Calls, Redos, Share)) -->
    ['~q~t~40|~t~D~12+~t~D~12+~t~1d%~9+'-[Predicate, Calls, Redos, Share], nl].
