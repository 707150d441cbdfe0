% Constraints over integers. The other files of this folder belong to this library too, and src/constraint/ is its solver.
%
% This file describes a constrained variable by goals. Each module with propagators has wording//1 for their constraints.

:- module(clpfd, []).

% The goals are qualified, so that they mean the same in any module.
attribute_goals(Variable) -->
    { fd_dom(Variable, Domain),
      '$fd_constraints'(Variable, Constraints)
    },
    (   { Domain == inf..sup,
          Constraints = [_|_]
        }
    ->  []
    ;   [clpfd:(Variable in Domain)]
    ),
    foldl(constraint_goals(Variable), Constraints).

% A constraint is marked, so that its other variables do not list it again. The caller undoes that.
constraint_goals(Variable, Finished-Qualified) -->
    (   { \+ attvar(Finished),
          Qualified = Module:Constraint,
          \+ comes_later(Constraint, Variable)
        }
    ->  { put_attr(Finished, '$fd_listed', true),
          once(phrase(Module:wording(Constraint), Goals))
        },
        foldl(qualified, Goals)
    ;   []
    ).

% Some goals raise an error unless they follow the domains of their operands. The variables are listed oldest first.
comes_later(Constraint, Variable) :-
    needs_domains(Constraint, Operands),
    term_variables(Operands, Others),
    member(Other, Others),
    Other @> Variable.

needs_domains(cumulative(Starts, Durations, _, Limit, _, _), [Starts, Durations, Limit]).
needs_domains(lines_apart(_, Lengths, _), Lengths).

qualified(Goal) -->
    (   { Goal = _:_ }
    ->  [Goal]
    ;   [clpfd:Goal]
    ).
