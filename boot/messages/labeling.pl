% Wording: a search of library(clpfd) that has met a variable which it cannot give a value.

:- module(labeling_messages, ['$diagnose_labeling'/2, '$labeling_sentence'//2]).

% '$diagnose_labeling'(@Goal, -Diagnosis): why Goal raised an instantiation error. Diagnosis is labeling(Fault). It
% tells of domains, which the copy of Goal in the message will lack, and knows a variable by its place.
'$diagnose_labeling'(Goal, labeling(Fault)) :-
    '$is_system_module'('$clpfd'),
    fault(Goal, Fault),
    !.

fault(Goal, no_list) :-
    labeled(Goal, List),
    '$skip_list'(_, List, Tail),
    var(Tail).
fault(Goal, infinite(Index, Low, High)) :-
    ( labeled(Goal, List) ; task_times(Goal, List) ),
    is_list(List),
    nth1(Index, List, Variable),
    var(Variable),
    fd_size(Variable, sup),
    fd_inf(Variable, Low),
    fd_sup(Variable, High).
fault(Goal, open_objective) :-
    open_objective(Goal, _).

labeled(label(List), List).
labeled(labeling(_, List), List).
labeled(indomain(Variable), [Variable]).

% The starts and durations of a schedule need finite domains too.
task_times(Goal, Times) :-
    memberchk(Goal, [cumulative(Tasks), cumulative(Tasks, _)]),
    is_list(Tasks),
    maplist(subsumes_term(task(_, _, _, _, _)), Tasks),
    maplist(arg(1), Tasks, Starts),
    maplist(arg(2), Tasks, Durations),
    append(Starts, Durations, Times).

% The goal is as it stood when the first solution had been found.
open_objective(Goal, Variable) :-
    (   Goal = labeling(Options, Labeled)
    ->  ground(Labeled),
        is_list(Options),
        member(Option, Options),
        compound(Option),
        Option =.. [Name, Objective],
        memberchk(Name, [min, max, minimize, maximize])
    ;   memberchk(Goal, [minimize(_, Objective), maximize(_, Objective)])
    ),
    term_variables(Objective, [Variable|_]).

% '$labeling_sentence'(+Fault, @Goal)//
'$labeling_sentence'(no_list, Goal) -->
    { functor(Goal, Name, Arity) },
    ['~q needs a list of variables, but the length of this one is not known.'-[Name/Arity], nl],
    ['For one variable, write [X]. A list needs its length first, as in length(Xs, 4).'-[]].
'$labeling_sentence'(infinite(Index, Low, High), Goal) -->
    { task_times(Goal, Times),
      nth1(Index, Times, Variable),
      functor(Goal, Name, Arity)
    },
    ['~q needs a finite domain for each start and duration, but '-[Name/Arity], term(Variable), ' has none.'-[], nl],
    domain_advice(Variable, Low, High).
'$labeling_sentence'(infinite(Index, Low, High), Goal) -->
    { labeled(Goal, List),
      nth1(Index, List, Variable),
      functor(Goal, Name, Arity)
    },
    ['~q cannot try every value of '-[Name/Arity], term(Variable)],
    (   { List = [_] }
    ->  []
    ;   [' (element ~d of the list)'-[Index]]
    ),
    [', because it has no finite domain.'-[], nl],
    domain_advice(Variable, Low, High).
'$labeling_sentence'(open_objective, Goal) -->
    { open_objective(Goal, Variable) },
    ['The search found a solution, but cannot tell how good it is, because '-[], term(Variable)],
    [' still has no value.'-[], nl],
    ['Label that variable too, or tie it to those that are labeled.'-[]].

domain_advice(Variable, Low, High) -->
    missing_bound(Low, High),
    ['Give it a domain first, with in/2 or ins/2, as in '-[], term(Variable)],
    example_domain(Low, High).

missing_bound(Low, High) -->
    (   { integer(Low) }
    ->  ['It is at least '-[], term(Low), ', but has no upper bound. '-[]]
    ;   { integer(High) }
    ->  ['It is at most '-[], term(High), ', but has no lower bound. '-[]]
    ;   []
    ).

example_domain(Low, High) -->
    { (   integer(Low)
      ->  From = Low
      ;   integer(High),
          High =< 0
      ->  From is High - 100
      ;   From = 0
      ),
      (   integer(High)
      ->  To = High
      ;   To is max(100, 10 * From)
      ),
      ( To < 0 -> Dots = '.. ' ; Dots = '..' )
    },
    [' in '-[], term(From), '~a'-[Dots], term(To), '.'-[]].
