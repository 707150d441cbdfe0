% The wording of statistics/0 and unknown/2.

:- module(system_messages, ['$system_message'//1]).

% '$system_message'(+Detail)//
'$system_message'(unknown(Action)) -->
    { effect(Action, Effect) },
    ['Calling an undefined procedure will ~a.'-[Effect]].
'$system_message'(statistics(Rows)) -->
    rows(Rows).

effect(error, 'raise an error').
effect(fail, 'just fail').
effect(warning, 'give a warning and fail').
effect(trace, 'start the debugger').

rows([]) -->
    [].
rows([Row|Rows]) -->
    row(Row),
    [nl],
    rows(Rows).

row(memory(Total, Limit)) -->
    ['memory (total)~t~D~32| bytes, of at most ~D'-[Total, Limit]].
row(area(Key, Used, Free)) -->
    { title(Key, Title),
      Size is Used + Free
    },
    ['   ~a~t~D~32| bytes: ~D in use, ~D free'-[Title, Size, Used, Free]].
row(atoms(Count, Bytes)) -->
    ['atoms~t~D~32| in ~D bytes'-[Count, Bytes]].
row(collections(Count, Freed, Time)) -->
    ['garbage collections~t~D~32| freed ~D bytes in ~3d s'-[Count, Freed, Time]].
row(inferences(Count)) -->
    ['inferences~t~D~32|'-[Count]].
row(time(Key, Time)) -->
    { title(Key, Title) },
    ['~a~t~3d~32| s'-[Title, Time]].

title(global_stack, heap).
title(local_stack, frames).
title(trail, trail).
title(choice, 'execution stack').
title(runtime, runtime).
title(total_runtime, 'total runtime').
title(walltime, 'elapsed time').
