% The steps of bagof/3 and setof/3 that follow the choice of a witness (8.10.2.1 c to m, 8.10.3.1 c to n).
:- module(solutions, ['$bagof'/4, '$setof'/4]).

% '$bagof'(?Witness, ?Template, +Goal, ?Instances)
'$bagof'([], Template, Goal, Instances) :-
    findall(Template, Goal, All),
    All \== [],
    Instances = All.
'$bagof'([Variable|Variables], Template, Goal, Instances) :-
    Witness = [Variable|Variables],
    findall(Witness-Template, Goal, Pairs),
    share_variables(Pairs, _),
    keysort(Pairs, Sorted),
    groups(Sorted, Groups),
    '$member'(Witness-Instances, Groups).

% '$setof'(?Witness, ?Template, +Goal, ?Instances)
'$setof'(Witness, Template, Goal, Instances) :-
    '$bagof'(Witness, Template, Goal, Bag),
    sort(Bag, Instances).

% Witnesses that are variants become identical once they all take their variables from one list.
share_variables([], _).
share_variables([Witness-_|Pairs], Shared) :-
    term_variables(Witness, Variables),
    prefix(Variables, Shared),
    share_variables(Pairs, Shared).

prefix([], _).
prefix([Variable|Variables], [Variable|Shared]) :-
    prefix(Variables, Shared).

groups([], []).
groups([Witness-Instance|Pairs], [Witness-[Instance|Instances]|Groups]) :-
    same_witness(Pairs, Witness, Instances, Rest),
    groups(Rest, Groups).

same_witness([Other-Instance|Pairs], Witness, [Instance|Instances], Rest) :-
    Other == Witness,
    !,
    same_witness(Pairs, Witness, Instances, Rest).
same_witness(Rest, _, [], Rest).
