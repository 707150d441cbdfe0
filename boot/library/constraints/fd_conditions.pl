% Constraints as conditions for if_/3 and the rest of library(reif), whose truths are true and false.

:- module(fd_conditions, [(#=)/3, (#\=)/3, (#<)/3, (#>)/3, (#=<)/3, (#>=)/3, clpfd_t/2, clpz_t/2]).

% #=(?Left, ?Right, ?Truth)
#=(Left, Right, Truth) :-
    clpfd_t(Left #= Right, Truth).

% #\=(?Left, ?Right, ?Truth)
#\=(Left, Right, Truth) :-
    clpfd_t(Left #\= Right, Truth).

% #<(?Left, ?Right, ?Truth)
#<(Left, Right, Truth) :-
    clpfd_t(Left #< Right, Truth).

% #>(?Left, ?Right, ?Truth)
#>(Left, Right, Truth) :-
    clpfd_t(Left #> Right, Truth).

% #=<(?Left, ?Right, ?Truth)
#=<(Left, Right, Truth) :-
    clpfd_t(Left #=< Right, Truth).

% #>=(?Left, ?Right, ?Truth)
#>=(Left, Right, Truth) :-
    clpfd_t(Left #>= Right, Truth).

% clpfd_t(?Formula, ?Truth)
clpfd_t(Formula, Truth) :-
    Formula #<==> Bit,
    (   var(Bit),
        nonvar(Truth)
    ->  once(truth(Bit, Truth))
    ;   truth(Bit, Truth)
    ).

% clpz_t(?Formula, ?Truth)
clpz_t(Formula, Truth) :-
    clpfd_t(Formula, Truth).

truth(0, false).
truth(1, true).
