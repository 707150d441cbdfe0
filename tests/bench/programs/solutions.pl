% All solutions: findall/3, bagof/3 and setof/3 with free variables, on a graph given by a rule.

main :-
    forall(between(1, 170, _), top).

top :-
    findall(To-Froms, bagof(From, (between(1, 400, From), edge(From, To)), Froms), Incoming),
    setof(Degree-Nodes, setof(Node, degree(Incoming, Node, Degree), Nodes), ByDegree),
    findall(Size, (between(1, 200, A), setof(C, B^(edge(A, B), edge(B, C)), Cs), length(Cs, Size)), Sizes),
    sum_list(Sizes, Reach),
    length(ByDegree, Degrees),
    Reach-Degrees == 4887-9.

edge(From, To) :-
    between(1, 5, K),
    To is (From * From * K + K) mod 397.

degree(Incoming, Node, Degree) :-
    member(Node-Froms, Incoming),
    length(Froms, Degree).
