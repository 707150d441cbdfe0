% The parts of an expression that are not linear.

:- module(fd_expressions, ['$fd_compare_with_parts'/1]).

% '$fd_compare_with_parts'(+Comparison): posts a goal such as X #< Y*Z, of which a side is not linear.
'$fd_compare_with_parts'(Comparison) :-
    domain_error(clpfd_expression, Comparison).
