% Variables that all differ.

:- module(fd_distinct, [all_different/1, all_distinct/1]).

% all_different(+Variables)
all_different(Variables) :-
    different(Variables, all_different).

% all_distinct(+Variables)
all_distinct(Variables) :-
    different(Variables, all_distinct).

different(Variables, Name) :-
    must_be(list, Variables),
    Variables ins inf..sup,
    sort(Variables, Set),
    length(Variables, Count),
    length(Set, Count),
    Last is Count - 1,
    '$fd_post'(all_different(Variables, 0..Last, Name)).

% ---- Residual goals

wording(all_different(Variables, _, Name)) -->
    { Goal =.. [Name, Variables] },
    [Goal].
