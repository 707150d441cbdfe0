% Directed graphs without weights, as ordered lists of Vertex-Neighbours with ordered sets of neighbours.

:- module(ugraphs,
          [ vertices_edges_to_ugraph/3, vertices/2, edges/2, neighbours/3, neighbors/3,
            add_vertices/3, del_vertices/3, add_edges/3, del_edges/3,
            transpose_ugraph/2, complement/2, compose/3, ugraph_union/3, connect_ugraph/3,
            reachable/3, transitive_closure/2, top_sort/2, top_sort/3
          ]).

% vertices_edges_to_ugraph(+Vertices, +Edges, -Graph)
vertices_edges_to_ugraph(Vertices, Edges, Graph) :-
    must_be(list, Vertices),
    must_be(list(pair), Edges),
    sort(Edges, Sorted),
    pairs_keys_values(Sorted, Sources, Targets),
    ord_union([Vertices, Sources, Targets], All),
    group_pairs_by_key(Sorted, Groups),
    rows(All, Groups, Graph).

rows([], _, []).
rows([Vertex|Vertices], Groups, [Vertex-Neighbours|Graph]) :-
    (   Groups = [Source-Targets|Others],
        Source == Vertex
    ->  Neighbours = Targets,
        rows(Vertices, Others, Graph)
    ;   Neighbours = [],
        rows(Vertices, Groups, Graph)
    ).

% vertices(+Graph, -Vertices)
vertices(Graph, Vertices) :-
    must_be(list, Graph),
    pairs_keys(Graph, Vertices).

% edges(+Graph, -Edges)
edges(Graph, Edges) :-
    must_be(list, Graph),
    foldl(row_edges, Graph, Edges, []).

row_edges(Vertex-Neighbours) -->
    { must_be(list, Neighbours) },
    foldl(edge(Vertex), Neighbours).

edge(Source, Target) -->
    [Source-Target].

% neighbours(+Vertex, +Graph, -Neighbours)
neighbours(Vertex, Graph, Neighbours) :-
    must_be(list, Graph),
    member(Source-Targets, Graph),
    Source == Vertex,
    !,
    Neighbours = Targets.

% neighbors(+Vertex, +Graph, -Neighbours)
neighbors(Vertex, Graph, Neighbours) :-
    neighbours(Vertex, Graph, Neighbours).

% add_vertices(+Graph0, +Vertices, -Graph)
add_vertices(Graph0, Vertices, Graph) :-
    vertices_edges_to_ugraph(Vertices, [], Added),
    ugraph_union(Graph0, Added, Graph).

% del_vertices(+Graph0, +Vertices, -Graph)
del_vertices(Graph0, Vertices, Graph) :-
    vertices_edges_to_ugraph(Vertices, [], Unwanted),
    ord_list_to_assoc(Unwanted, Index),
    must_be(list, Graph0),
    convlist(remaining_row(Index), Graph0, Graph).

remaining_row(Unwanted, Vertex-Neighbours0, Vertex-Neighbours) :-
    \+ has_row(Unwanted, Vertex),
    exclude(has_row(Unwanted), Neighbours0, Neighbours).

has_row(Index, Vertex) :-
    get_assoc(Vertex, Index, _).

% add_edges(+Graph0, +Edges, -Graph)
add_edges(Graph0, Edges, Graph) :-
    vertices_edges_to_ugraph([], Edges, Added),
    ugraph_union(Graph0, Added, Graph).

% del_edges(+Graph0, +Edges, -Graph)
del_edges(Graph0, Edges, Graph) :-
    must_be(list(pair), Edges),
    sort(Edges, Unwanted),
    edges(Graph0, All),
    ord_subtract(All, Unwanted, Kept),
    with_edges(Graph0, Kept, Graph).

with_edges(Graph0, Edges, Graph) :-
    vertices(Graph0, Vertices),
    vertices_edges_to_ugraph(Vertices, Edges, Graph).

% transpose_ugraph(+Graph, -Transposed)
transpose_ugraph(Graph, Transposed) :-
    edges(Graph, Edges),
    transpose_pairs(Edges, Reversed),
    with_edges(Graph, Reversed, Transposed).

% complement(+Graph, -Complement)
complement(Graph, Complement) :-
    vertices(Graph, Vertices),
    maplist(strangers(Vertices), Graph, Complement).

strangers(Vertices, Vertex-Neighbours, Vertex-Strangers) :-
    ord_add_element(Neighbours, Vertex, Known),
    ord_subtract(Vertices, Known, Strangers).

% compose(+First, +Second, -Composed)
compose(First, Second, Composed) :-
    vertices(Second, Vertices),
    add_vertices(First, Vertices, Start),
    ord_list_to_assoc(Second, Index),
    maplist(step_further(Index), Start, Composed).

step_further(Index, Vertex-Neighbours, Vertex-Further) :-
    convlist(indexed(Index), Neighbours, Sets),
    ord_union(Sets, Further).

indexed(Index, Vertex, Neighbours) :-
    get_assoc(Vertex, Index, Neighbours).

% ugraph_union(+Graph1, +Graph2, -Union)
ugraph_union(Graph1, Graph2, Union) :-
    must_be(list(list), [Graph1, Graph2]),
    append(Graph1, Graph2, Rows),
    keysort(Rows, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist(united_row, Groups, Union).

united_row(Vertex-Sets, Vertex-Neighbours) :-
    ord_union(Sets, Neighbours).

% connect_ugraph(+Graph, -Start, -Connected)
connect_ugraph(Graph, Start, Connected) :-
    vertices(Graph, Vertices),
    (   Vertices = [Least|_]
    ->  term_before(Least, Start),
        Connected = [Start-Vertices|Graph]
    ;   Start = 0,
        Connected = []
    ).

term_before(Term, Before) :-
    (   var(Term)
    ->  instantiation_error(Term)
    ;   integer(Term)
    ->  Before is Term - 1
    ;   float(Term)
    ->  Before is Term - max(1.0, abs(Term))
    ;   Before = 0
    ).

% reachable(+Vertex, +Graph, -Vertices)
reachable(Vertex, Graph, Vertices) :-
    ord_list_to_assoc(Graph, Index),
    reached_from([Vertex], Index, Vertices).

reached_from(Starts, Index, Vertices) :-
    empty_assoc(Nothing),
    foldl(visit(Index), Starts, Nothing, Seen),
    assoc_to_keys(Seen, Vertices).

visit(Index, Vertex, Seen0, Seen) :-
    (   get_assoc(Vertex, Seen0, _)
    ->  Seen = Seen0
    ;   get_assoc(Vertex, Index, Neighbours),
        put_assoc(Vertex, Seen0, seen, Seen1),
        foldl(visit(Index), Neighbours, Seen1, Seen)
    ).

% transitive_closure(+Graph, -Closure)
transitive_closure(Graph, Closure) :-
    ord_list_to_assoc(Graph, Index),
    maplist(closed_row(Index), Graph, Closure).

closed_row(Index, Vertex-Neighbours, Vertex-Reached) :-
    reached_from(Neighbours, Index, Reached).

% top_sort(+Graph, -Sorted)
top_sort(Graph, Sorted) :-
    top_sort(Graph, Sorted, []).

% top_sort(+Graph, -Sorted, ?Tail)
top_sort(Graph, Sorted, Tail) :-
    ord_list_to_assoc(Graph, Index),
    transpose_ugraph(Graph, Transposed),
    convlist(source, Transposed, Sources),
    ord_list_to_assoc(Transposed, Incoming),
    map_assoc(length, Incoming, Counts),
    emit(Sources, Index, Counts, Order),
    same_length(Graph, Order),
    append(Order, Tail, Sorted).

source(Vertex-[], Vertex).

% Counts holds, for each vertex, how many of its predecessors are still to be emitted.
emit([], _, _, []).
emit([Vertex|Ready0], Index, Counts0, [Vertex|Order]) :-
    get_assoc(Vertex, Index, Neighbours),
    foldl(release, Neighbours, Ready0-Counts0, Ready-Counts),
    emit(Ready, Index, Counts, Order).

release(Vertex, Ready0-Counts0, Ready-Counts) :-
    get_assoc(Vertex, Counts0, Count0, Counts, Count),
    Count is Count0 - 1,
    (   Count =:= 0
    ->  Ready = [Vertex|Ready0]
    ;   Ready = Ready0
    ).
