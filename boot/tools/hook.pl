% The one predicate by which the rest of boot/ reaches the tools. So this file lists all that the system asks of them.
%
% Otherwise a tool runs only when it is called for by name: by a program, as in help(append); by an option, which
% toplevel/start.pl acts on; or by C, as src/engine/boot_calls.h lists.

:- module(tool_hook, ['$tools'/1]).

% '$tools'(+Request)
'$tools'(debugger(Mode)) :-                     % switch to trace, debug or zip, and say so
    '$announce_debugger'(Mode).
'$tools'(break(Goal)) :-                        % run a break level, which the debugger starts afresh in
    '$in_new_break_level'(Goal).
'$tools'(debugger_command(Line, Command)) :-    % understand a line that was typed at a port
    '$debugger_command'(Line, Command).
'$tools'(command(Query, Goal)) :-               % the tools' queries that the top level takes even under --iso
    command(Query, Goal).

command(help, help).
command(help(Topic), help(Topic)).
command(apropos(Word), apropos(Word)).
command(steps(Goal), steps(user:Goal)).
command(explain(Goal, File), explain(user:Goal, File)).
command(trace, trace).
command(notrace, notrace).
command(nodebug, nodebug).
command(debug, debug).
command(debugging, debugging).
command(leash(Ports), leash(Ports)).
command(spy(Spec), spy(user:Spec)).
command(nospy(Spec), nospy(user:Spec)).
command(nospyall, nospyall).
