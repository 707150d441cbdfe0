% Association lists as AVL trees.
%
% A tree is t or t(Key, Value, Balance, Left, Right). Balance is < if Left is deeper, > if Right is, else -.

:- module(assoc,
          [ empty_assoc/1, is_assoc/1, list_to_assoc/2, ord_list_to_assoc/2,
            assoc_to_list/2, assoc_to_keys/2, assoc_to_values/2,
            get_assoc/3, get_assoc/5, gen_assoc/3, min_assoc/3, max_assoc/3,
            put_assoc/4, del_assoc/4, del_min_assoc/4, del_max_assoc/4,
            map_assoc/2, map_assoc/3
          ]).

:- meta_predicate(map_assoc(1, +)).
:- meta_predicate(map_assoc(2, +, -)).

require_assoc(Term) :-
    (   var(Term)
    ->  instantiation_error(Term)
    ;   Term = t(_, _, _, _, _)
    ->  true
    ;   Term == t
    ->  true
    ;   type_error(assoc, Term)
    ).

% empty_assoc(?Assoc)
empty_assoc(t).

% is_assoc(@Term)
is_assoc(Term) :-
    acyclic_term(Term),
    balanced(Term, _, none, _).

% The last two arguments are none or after(Key), for the greatest key so far.
% Testing the order on the way stops the walk at the first subtree that comes twice.
balanced(Tree, Depth, Before, After) :-
    nonvar(Tree),
    (   Tree = t(Key, _, Balance, Left, Right)
    ->  balanced(Left, LeftDepth, Before, Middle),
        Middle @< after(Key),
        balanced(Right, RightDepth, after(Key), After),
        depths(LeftDepth, RightDepth, Expected, Depth),
        Balance == Expected
    ;   Tree == t,
        Depth = 0,
        After = Before
    ).

depths(Left, Right, Balance, Depth) :-
    Difference is Right - Left,
    balance(Difference, Balance),
    Depth is max(Left, Right) + 1.

balance(-1, <).
balance(0, -).
balance(1, >).

% list_to_assoc(+Pairs, -Assoc)
list_to_assoc(Pairs, Assoc) :-
    keysort(Pairs, Sorted),
    from_sorted(Sorted, domain_error(unique_key_pairs, Pairs), Assoc).

% ord_list_to_assoc(+Pairs, -Assoc)
ord_list_to_assoc(Pairs, Assoc) :-
    must_be(list(pair), Pairs),
    from_sorted(Pairs, domain_error(key_ordered_pairs, Pairs), Assoc).

from_sorted(Pairs, Complaint, Assoc) :-
    pairs_keys(Pairs, Keys),
    (   is_ordset(Keys)
    ->  length(Pairs, Size),
        build(Size, Tree, _, Pairs, []),
        Assoc = Tree
    ;   '$raise'(Complaint)
    ).

build(0, t, 0) -->
    !.
build(Size, t(Key, Value, Balance, Left, Right), Depth) -->
    { LeftSize is Size // 2,
      RightSize is Size - LeftSize - 1
    },
    build(LeftSize, Left, LeftDepth),
    [Key-Value],
    build(RightSize, Right, RightDepth),
    { depths(LeftDepth, RightDepth, Balance, Depth) }.

% assoc_to_list(+Assoc, -Pairs)
assoc_to_list(Assoc, Pairs) :-
    require_assoc(Assoc),
    in_order(Assoc, Pairs, []).

in_order(t) -->
    [].
in_order(t(Key, Value, _, Left, Right)) -->
    in_order(Left),
    [Key-Value],
    in_order(Right).

% assoc_to_keys(+Assoc, -Keys)
assoc_to_keys(Assoc, Keys) :-
    assoc_to_list(Assoc, Pairs),
    pairs_keys(Pairs, Keys).

% assoc_to_values(+Assoc, -Values)
assoc_to_values(Assoc, Values) :-
    assoc_to_list(Assoc, Pairs),
    pairs_values(Pairs, Values).

% get_assoc(+Key, +Assoc, ?Value)
get_assoc(Key, Assoc, Value) :-
    require_assoc(Assoc),
    find(Assoc, Key, Value).

find(t(K, V, _, Left, Right), Key, Value) :-
    (   Key @< K
    ->  find(Left, Key, Value)
    ;   Key == K
    ->  Value = V
    ;   find(Right, Key, Value)
    ).

% get_assoc(+Key, +Assoc0, ?Value0, -Assoc, ?Value)
get_assoc(Key, Assoc0, Value0, Assoc, Value) :-
    get_assoc(Key, Assoc0, Value0),
    put_assoc(Key, Assoc0, Value, Assoc).

% gen_assoc(?Key, +Assoc, ?Value)
gen_assoc(Key, Assoc, Value) :-
    require_assoc(Assoc),
    each(Assoc, Key, Value).

each(t(K, V, _, Left, Right), Key, Value) :-
    (   each(Left, Key, Value)
    ;   Key = K,
        Value = V
    ;   each(Right, Key, Value)
    ).

% min_assoc(+Assoc, -Key, -Value)
min_assoc(Assoc, Key, Value) :-
    require_assoc(Assoc),
    Assoc = t(K, V, _, Left, _),
    (   Left == t
    ->  Key-Value = K-V
    ;   min_assoc(Left, Key, Value)
    ).

% max_assoc(+Assoc, -Key, -Value)
max_assoc(Assoc, Key, Value) :-
    require_assoc(Assoc),
    Assoc = t(K, V, _, _, Right),
    (   Right == t
    ->  Key-Value = K-V
    ;   max_assoc(Right, Key, Value)
    ).

% put_assoc(+Key, +Assoc0, ?Value, -Assoc)
put_assoc(Key, Assoc0, Value, Assoc) :-
    require_assoc(Assoc0),
    insert(Assoc0, Key, Value, Assoc, _).

% The last argument of insert/5 and of the removals says whether the depth has changed.
insert(t, Key, Value, t(Key, Value, -, t, t), yes).
insert(t(K, V, Balance, Left, Right), Key, Value, Tree, Grown) :-
    (   Key @< K
    ->  insert(Left, Key, Value, NewLeft, Deeper),
        grown(Deeper, Balance, Grown),
        lean_left(Deeper, Balance, K, V, NewLeft, Right, Tree)
    ;   Key == K
    ->  Tree = t(K, Value, Balance, Left, Right),
        Grown = no
    ;   insert(Right, Key, Value, NewRight, Deeper),
        grown(Deeper, Balance, Grown),
        lean_right(Deeper, Balance, K, V, Left, NewRight, Tree)
    ).

grown(Changed, Balance, Grown) :-
    (   Balance == (-)
    ->  Grown = Changed
    ;   Grown = no
    ).

% A tree that lost a level on one side is shallower if it ends up even.
shrunk(Changed, t(_, _, Balance, _, _), Shrunk) :-
    grown(Changed, Balance, Shrunk).

% del_assoc(+Key, +Assoc0, ?Value, -Assoc)
del_assoc(Key, Assoc0, Value, Assoc) :-
    require_assoc(Assoc0),
    remove(Assoc0, Key, Value, Assoc, _).

remove(t(K, V, Balance, Left, Right), Key, Value, Tree, Shrunk) :-
    (   Key @< K
    ->  remove(Left, Key, Value, NewLeft, Shallower),
        lean_right(Shallower, Balance, K, V, NewLeft, Right, Tree),
        shrunk(Shallower, Tree, Shrunk)
    ;   Key @> K
    ->  remove(Right, Key, Value, NewRight, Shallower),
        lean_left(Shallower, Balance, K, V, Left, NewRight, Tree),
        shrunk(Shallower, Tree, Shrunk)
    ;   Right == t
    ->  Value = V,
        Tree = Left,
        Shrunk = yes
    ;   Value = V,
        min_assoc(Right, NextKey, NextValue),
        remove(Right, NextKey, _, NewRight, Shallower),
        lean_left(Shallower, Balance, NextKey, NextValue, Left, NewRight, Tree),
        shrunk(Shallower, Tree, Shrunk)
    ).

% del_min_assoc(+Assoc0, ?Key, ?Value, -Assoc)
del_min_assoc(Assoc0, Key, Value, Assoc) :-
    min_assoc(Assoc0, Found, _),
    remove(Assoc0, Found, Value, Assoc, _),
    Key = Found.

% del_max_assoc(+Assoc0, ?Key, ?Value, -Assoc)
del_max_assoc(Assoc0, Key, Value, Assoc) :-
    max_assoc(Assoc0, Found, _),
    remove(Assoc0, Found, Value, Assoc, _),
    Key = Found.

% lean_left(+Changed, +Balance, +Key, +Value, +Left, +Right, -Tree): if Changed, Left has gained on Right.
lean_left(no, Balance, K, V, L, R, t(K, V, Balance, L, R)).
lean_left(yes, Balance, K, V, L, R, Tree) :-
    lean_left(Balance, K, V, L, R, Tree).

lean_left(>, K, V, L, R, t(K, V, -, L, R)).
lean_left(-, K, V, L, R, t(K, V, <, L, R)).
lean_left(<, K, V, t(LK, LV, Balance, LL, LR), R, Tree) :-
    rotate_right(Balance, LK, LV, LL, LR, K, V, R, Tree).

rotate_right(<, LK, LV, LL, LR, K, V, R, t(LK, LV, -, LL, t(K, V, -, LR, R))).
rotate_right(-, LK, LV, LL, LR, K, V, R, t(LK, LV, >, LL, t(K, V, <, LR, R))).
rotate_right(>, LK, LV, LL, Middle, K, V, R, Tree) :-
    raise(Middle, LL, LK, LV, K, V, R, Tree).

lean_right(no, Balance, K, V, L, R, t(K, V, Balance, L, R)).
lean_right(yes, Balance, K, V, L, R, Tree) :-
    lean_right(Balance, K, V, L, R, Tree).

lean_right(<, K, V, L, R, t(K, V, -, L, R)).
lean_right(-, K, V, L, R, t(K, V, >, L, R)).
lean_right(>, K, V, L, t(RK, RV, Balance, RL, RR), Tree) :-
    rotate_left(Balance, RK, RV, RL, RR, K, V, L, Tree).

rotate_left(>, RK, RV, RL, RR, K, V, L, t(RK, RV, -, t(K, V, -, L, RL), RR)).
rotate_left(-, RK, RV, RL, RR, K, V, L, t(RK, RV, <, t(K, V, >, L, RL), RR)).
rotate_left(<, RK, RV, Middle, RR, K, V, L, Tree) :-
    raise(Middle, L, K, V, RK, RV, RR, Tree).

% A double rotation: the middle tree's root rises above its two neighbours.
raise(t(K, V, Balance, ML, MR), L, LK, LV, RK, RV, R, Tree) :-
    shares(Balance, LB, RB),
    Tree = t(K, V, -, t(LK, LV, LB, L, ML), t(RK, RV, RB, MR, R)).

shares(<, -, >).
shares(-, -, -).
shares(>, <, -).

% map_assoc(:Test, +Assoc)
map_assoc(Test, Assoc) :-
    assoc_to_values(Assoc, Values),
    maplist(Test, Values).

% map_assoc(:Goal, +Assoc0, -Assoc)
map_assoc(Goal, Assoc0, Assoc) :-
    require_assoc(Assoc0),
    map_values(Assoc0, Goal, Assoc).

map_values(t, _, t).
map_values(t(Key, Value0, Balance, Left0, Right0), Goal, t(Key, Value, Balance, Left, Right)) :-
    map_values(Left0, Goal, Left),
    call(Goal, Value0, Value),
    map_values(Right0, Goal, Right).
