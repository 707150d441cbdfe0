% How the operator table of SWI-Prolog differs from ours. The dialect declares these, and the message for a syntax
% error tries whether they would have helped.

:- module(dialect_operators, ['$dialect_operators'/1]).

% '$dialect_operators'(-Operators): a list of op/3 terms, each with one name. An extension that both tables have is
% declared again, so that it is read and written as any other operator is.
'$dialect_operators'(Operators) :-
    findall(op(Priority, Specifier, Name),
            ( operators(Priority, Specifier, Names), '$member'(Name, Names) ),
            Operators).

operators(0, fx, [block, mode]).
operators(0, xfy, [do]).
operators(0, fy, [spy, nospy]).
operators(0, yfx, [\]).
operators(1200, xfx, [=>]).
operators(1150, fx, [ discontiguous, dynamic, initialization, meta_predicate, module_transparent, multifile, public,
                      table, thread_initialization, thread_local, volatile
                    ]).
operators(1105, xfy, ['|']).
operators(1050, xfy, [*->]).
operators(800, xfx, [:=]).
operators(700, xfx, [=@=, \=@=, as, :<, >:<]).
operators(600, xfy, [:]).
operators(400, yfx, [rdiv, xor]).
operators(1, fx, [$]).
