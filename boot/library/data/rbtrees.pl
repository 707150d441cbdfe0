% Maps from keys to values, as red-black trees.
%
% A map is t(Nil, Tree). A tree is Nil, which is black('', _, _, ''), or red(Left, Key, Value, Right), or the same with
% black. No red node has a red child, and every path down has equally many black nodes. So no path is more than twice
% as long as another.

:- module(rbtrees,
          [ rb_new/1, rb_empty/1, is_rbtree/1, list_to_rbtree/2, ord_list_to_rbtree/2,
            rb_lookup/3, rb_in/3, rb_min/3, rb_max/3, rb_next/4, rb_previous/4,
            rb_insert/4, rb_insert_new/4, rb_update/4, rb_update/5, rb_apply/4,
            rb_delete/3, rb_delete/4, rb_del_min/4, rb_del_max/4,
            rb_visit/2, rb_keys/2, rb_size/2, rb_fold/4, rb_map/2, rb_map/3, rb_partial_map/4, rb_clone/3
          ]).

:- meta_predicate(rb_apply(+, +, 2, -)).
:- meta_predicate(rb_fold(3, +, +, -)).
:- meta_predicate(rb_map(+, 1)).
:- meta_predicate(rb_map(+, 2, -)).
:- meta_predicate(rb_partial_map(+, +, 2, -)).

require_map(Map, Nil, Tree) :-
    (   var(Map)
    ->  instantiation_error(Map)
    ;   Map = t(Nil, Tree),
        nonvar(Tree)
    ->  true
    ;   type_error(rbtree, Map)
    ).

% node(?Tree, ?Colour, ?Left, ?Key, ?Value, ?Right): takes a node apart or makes one. It fails for Nil.
node(red(Left, Key, Value, Right), red, Left, Key, Value, Right).
node(black(Left, Key, Value, Right), black, Left, Key, Value, Right) :-
    Left \== ''.

is_nil(black('', _, _, _)).

is_red(red(_, _, _, _)).

blackened(red(Left, Key, Value, Right), black(Left, Key, Value, Right)).
blackened(black(Left, Key, Value, Right), black(Left, Key, Value, Right)).

% ---- Making and checking

% rb_new(-Map)
rb_new(t(Nil, Nil)) :-
    Nil = black('', _, _, '').

% rb_empty(?Map)
rb_empty(Map) :-
    rb_new(Map).

% is_rbtree(@Term)
is_rbtree(Term) :-
    subsumes_term(t(_, _), Term),
    acyclic_term(Term),
    arg(2, Term, Tree),
    is_valid(Tree, _, none, _).

% The last two arguments are none or after(Key), for the greatest key so far.
is_valid(Tree, Blacks, Before, After) :-
    nonvar(Tree),
    (   node(Tree, Colour, Left, Key, _, Right)
    ->  is_valid(Left, Below, Before, Middle),
        Middle @< after(Key),
        is_valid(Right, Below, after(Key), After),
        (   Colour == black
        ->  Blacks is Below + 1
        ;   \+ is_red(Left),
            \+ is_red(Right),
            Blacks = Below
        )
    ;   is_nil(Tree),
        Blacks = 0,
        After = Before
    ).

% list_to_rbtree(+Pairs, -Map)
list_to_rbtree(Pairs, Map) :-
    sort(Pairs, Sorted),
    ord_list_to_rbtree(Sorted, Map).

% ord_list_to_rbtree(+Pairs, -Map)
ord_list_to_rbtree(Pairs, Map) :-
    must_be(list(pair), Pairs),
    length(Pairs, Size),
    BlackLevels is msb(max(Size, 2)),
    rb_new(t(Nil, _)),
    build(Size, BlackLevels, Nil, Tree, Pairs, []),
    Map = t(Nil, Tree).

% Only the lowest level may be incomplete, so that one is red.
build(0, _, Nil, Nil) -->
    !.
build(Size, BlackLevels, Nil, Tree) -->
    { RightSize is Size // 2,
      LeftSize is Size - RightSize - 1,
      Lower is BlackLevels - 1,
      (   BlackLevels > 0
      ->  Tree = black(Left, Key, Value, Right)
      ;   Tree = red(Left, Key, Value, Right)
      )
    },
    build(LeftSize, Lower, Nil, Left),
    [Key-Value],
    build(RightSize, Lower, Nil, Right).

% ---- Finding

% rb_lookup(+Key, ?Value, +Map)
rb_lookup(Key, Value, Map) :-
    require_map(Map, _, Tree),
    look_up(Tree, Key, Value).

look_up(Tree, Wanted, Found) :-
    node(Tree, _, Left, Key, Value, Right),
    (   Wanted @< Key
    ->  look_up(Left, Wanted, Found)
    ;   Wanted == Key
    ->  Found = Value
    ;   look_up(Right, Wanted, Found)
    ).

% rb_in(?Key, ?Value, +Map)
rb_in(Key, Value, Map) :-
    require_map(Map, _, Tree),
    entry(Tree, Key, Value).

entry(Tree, SomeKey, SomeValue) :-
    node(Tree, _, Left, Key, Value, Right),
    (   entry(Left, SomeKey, SomeValue)
    ;   SomeKey = Key,
        SomeValue = Value
    ;   entry(Right, SomeKey, SomeValue)
    ).

% rb_min(+Map, ?Key, ?Value)
rb_min(Map, Key, Value) :-
    require_map(Map, _, Tree),
    outermost(left, Tree, none, Key-Value).

% rb_max(+Map, ?Key, ?Value)
rb_max(Map, Key, Value) :-
    require_map(Map, _, Tree),
    outermost(right, Tree, none, Key-Value).

% outermost(+Side, +Tree, +Default, -Pair)
outermost(Side, Tree, Default, Pair) :-
    (   node(Tree, _, Left, Key, Value, Right)
    ->  (   Side == left
        ->  outermost(Side, Left, Key-Value, Pair)
        ;   outermost(Side, Right, Key-Value, Pair)
        )
    ;   Pair = Default
    ).

% rb_next(+Map, +Key, -NextKey, -Value)
rb_next(Map, Key, NextKey, Value) :-
    require_map(Map, _, Tree),
    neighbours(Tree, Key, none, none, _, NextKey-Value).

% rb_previous(+Map, +Key, -PreviousKey, -Value)
rb_previous(Map, Key, PreviousKey, Value) :-
    require_map(Map, _, Tree),
    neighbours(Tree, Key, none, none, PreviousKey-Value, _).

% Below and Above are the nearest pairs outside the tree.
neighbours(Tree, Wanted, Below, Above, Previous, Next) :-
    node(Tree, _, Left, Key, Value, Right),
    (   Wanted @< Key
    ->  neighbours(Left, Wanted, Below, Key-Value, Previous, Next)
    ;   Wanted == Key
    ->  outermost(right, Left, Below, Previous),
        outermost(left, Right, Above, Next)
    ;   neighbours(Right, Wanted, Key-Value, Above, Previous, Next)
    ).

% ---- Inserting and updating

% rb_insert(+Map0, +Key, ?Value, -Map)
rb_insert(Map0, Key, Value, Map) :-
    insert_in_map(Map0, Key, Value, _, Map).

% rb_insert_new(+Map0, +Key, ?Value, -Map)
rb_insert_new(Map0, Key, Value, Map) :-
    insert_in_map(Map0, Key, Value, true, Map).

insert_in_map(Map0, Key, Value, IsNew, Map) :-
    require_map(Map0, Nil, Tree0),
    insert(Tree0, Key, Value, IsNew, Tree1),
    blackened(Tree1, Tree),
    Map = t(Nil, Tree).

% A new node is red. If its parent is too, the black node above them mends that.
insert(red(Left, Key, Value, Right), NewKey, NewValue, IsNew, Tree) :-
    (   NewKey @< Key
    ->  Tree = red(NewLeft, Key, Value, Right),
        insert(Left, NewKey, NewValue, IsNew, NewLeft)
    ;   NewKey == Key
    ->  IsNew = false,
        Tree = red(Left, Key, NewValue, Right)
    ;   Tree = red(Left, Key, Value, NewRight),
        insert(Right, NewKey, NewValue, IsNew, NewRight)
    ).
insert(black(Left, Key, Value, Right), NewKey, NewValue, IsNew, Tree) :-
    (   Left == ''
    ->  IsNew = true,
        Nil = black(Left, Key, Value, Right),
        Tree = red(Nil, NewKey, NewValue, Nil)
    ;   NewKey @< Key
    ->  insert(Left, NewKey, NewValue, IsNew, NewLeft),
        left_grown(NewLeft, Key, Value, Right, Tree)
    ;   NewKey == Key
    ->  IsNew = false,
        Tree = black(Left, Key, NewValue, Right)
    ;   insert(Right, NewKey, NewValue, IsNew, NewRight),
        right_grown(Left, Key, Value, NewRight, Tree)
    ).

left_grown(Left, Key, Value, Right, Tree) :-
    (   Left = red(Outer, Key1, Value1, Inner),
        (   Outer = red(_, _, _, _)
        ;   Inner = red(_, _, _, _)
        )
    ->  (   is_red(Right)
        ->  red_over_black(Left, Key, Value, Right, Tree)
        ;   Inner = red(A, Key2, Value2, B)
        ->  Tree = black(red(Outer, Key1, Value1, A), Key2, Value2, red(B, Key, Value, Right))
        ;   Tree = black(Outer, Key1, Value1, red(Inner, Key, Value, Right))
        )
    ;   Tree = black(Left, Key, Value, Right)
    ).

right_grown(Left, Key, Value, Right, Tree) :-
    (   Right = red(Inner, Key1, Value1, Outer),
        (   Outer = red(_, _, _, _)
        ;   Inner = red(_, _, _, _)
        )
    ->  (   is_red(Left)
        ->  red_over_black(Left, Key, Value, Right, Tree)
        ;   Inner = red(A, Key2, Value2, B)
        ->  Tree = black(red(Left, Key, Value, A), Key2, Value2, red(B, Key1, Value1, Outer))
        ;   Tree = black(red(Left, Key, Value, Inner), Key1, Value1, Outer)
        )
    ;   Tree = black(Left, Key, Value, Right)
    ).

red_over_black(Left, Key, Value, Right, red(BlackLeft, Key, Value, BlackRight)) :-
    blackened(Left, BlackLeft),
    blackened(Right, BlackRight).

% rb_update(+Map0, +Key, ?Value, -Map)
rb_update(Map0, Key, Value, Map) :-
    rb_update(Map0, Key, _, Value, Map).

% rb_update(+Map0, +Key, ?Old, ?New, -Map)
rb_update(Map0, Key, Old, New, t(Nil, Tree)) :-
    require_map(Map0, Nil, Tree0),
    update(Tree0, Key, Old, New, Tree).

update(Tree0, Wanted, Old, New, Tree) :-
    node(Tree0, Colour, Left, Key, Value, Right),
    (   Wanted @< Key
    ->  node(Tree, Colour, NewLeft, Key, Value, Right),
        update(Left, Wanted, Old, New, NewLeft)
    ;   Wanted == Key
    ->  Old = Value,
        node(Tree, Colour, Left, Key, New, Right)
    ;   node(Tree, Colour, Left, Key, Value, NewRight),
        update(Right, Wanted, Old, New, NewRight)
    ).

% rb_apply(+Map0, +Key, :Goal, -Map)
rb_apply(Map0, Key, Goal, Map) :-
    rb_update(Map0, Key, Old, New, Map),
    call(Goal, Old, New).

% ---- Deleting

% rb_delete(+Map0, +Key, -Map)
rb_delete(Map0, Key, Map) :-
    rb_delete(Map0, Key, _, Map).

% rb_delete(+Map0, +Key, ?Value, -Map)
rb_delete(Map0, Key, Value, Map) :-
    delete_from_map(Map0, key(Key), _-Value, Map).

% rb_del_min(+Map0, ?Key, ?Value, -Map)
rb_del_min(Map0, Key, Value, Map) :-
    delete_from_map(Map0, least, Key-Value, Map).

% rb_del_max(+Map0, ?Key, ?Value, -Map)
rb_del_max(Map0, Key, Value, Map) :-
    delete_from_map(Map0, greatest, Key-Value, Map).

delete_from_map(Map0, Target, Pair, Map) :-
    require_map(Map0, Nil, Tree0),
    delete(Tree0, Target, Pair, Tree, _),
    Map = t(Nil, Tree).

% delete(+Tree0, +Target, ?Pair, -Tree, -Height): Height is lower if the paths have lost a black node, else same.
delete(Tree0, Target, Pair, Tree, Height) :-
    node(Tree0, Colour, Left, Key, Value, Right),
    direction(Target, Left, Key, Right, Order),
    (   Order == (<)
    ->  delete(Left, Target, Pair, NewLeft, Below),
        left_shrunk(Below, Colour, NewLeft, Key, Value, Right, Tree, Height)
    ;   Order == (>)
    ->  delete(Right, Target, Pair, NewRight, Below),
        right_shrunk(Below, Colour, Left, Key, Value, NewRight, Tree, Height)
    ;   Pair = Key-Value,
        join(Colour, Left, Right, Tree, Height)
    ).

direction(key(Wanted), _, Key, _, Order) :-
    compare(Order, Wanted, Key).
direction(least, Left, _, _, Order) :-
    (   is_nil(Left)
    ->  Order = (=)
    ;   Order = (<)
    ).
direction(greatest, _, _, Right, Order) :-
    (   is_nil(Right)
    ->  Order = (=)
    ;   Order = (>)
    ).

% What takes the place of a node. An only child is red.
join(Colour, Left, Right, Tree, Height) :-
    (   delete(Right, least, Key-Value, NewRight, Below)
    ->  right_shrunk(Below, Colour, Left, Key, Value, NewRight, Tree, Height)
    ;   is_red(Left)
    ->  blackened(Left, Tree),
        Height = same
    ;   Tree = Left,
        height_without(Colour, Height)
    ).

height_without(red, same).
height_without(black, lower).

% A side that has become lower takes a red node from the other side. If that has none, it becomes lower too.
left_shrunk(same, Colour, Left, Key, Value, Right, Tree, same) :-
    node(Tree, Colour, Left, Key, Value, Right).
left_shrunk(lower, Colour, Left, Key, Value, Right, Tree, Height) :-
    node(Right, RightColour, Inner, Key1, Value1, Outer),
    (   RightColour == red
    ->  left_shrunk(lower, red, Left, Key, Value, Inner, NewLeft, Height),
        Tree = black(NewLeft, Key1, Value1, Outer)
    ;   is_red(Outer)
    ->  blackened(Outer, NewRight),
        node(Tree, Colour, black(Left, Key, Value, Inner), Key1, Value1, NewRight),
        Height = same
    ;   Inner = red(A, Key2, Value2, B)
    ->  node(Tree, Colour, black(Left, Key, Value, A), Key2, Value2, black(B, Key1, Value1, Outer)),
        Height = same
    ;   Tree = black(Left, Key, Value, red(Inner, Key1, Value1, Outer)),
        height_without(Colour, Height)
    ).

right_shrunk(same, Colour, Left, Key, Value, Right, Tree, same) :-
    node(Tree, Colour, Left, Key, Value, Right).
right_shrunk(lower, Colour, Left, Key, Value, Right, Tree, Height) :-
    node(Left, LeftColour, Outer, Key1, Value1, Inner),
    (   LeftColour == red
    ->  right_shrunk(lower, red, Inner, Key, Value, Right, NewRight, Height),
        Tree = black(Outer, Key1, Value1, NewRight)
    ;   is_red(Outer)
    ->  blackened(Outer, NewLeft),
        node(Tree, Colour, NewLeft, Key1, Value1, black(Inner, Key, Value, Right)),
        Height = same
    ;   Inner = red(A, Key2, Value2, B)
    ->  node(Tree, Colour, black(Outer, Key1, Value1, A), Key2, Value2, black(B, Key, Value, Right)),
        Height = same
    ;   Tree = black(red(Outer, Key1, Value1, Inner), Key, Value, Right),
        height_without(Colour, Height)
    ).

% ---- All the entries

% rb_visit(+Map, -Pairs)
rb_visit(Map, Pairs) :-
    require_map(Map, _, Tree),
    pairs(Tree, Pairs, []).

pairs(Tree) -->
    (   { node(Tree, _, Left, Key, Value, Right) }
    ->  pairs(Left),
        [Key-Value],
        pairs(Right)
    ;   []
    ).

% rb_keys(+Map, -Keys)
rb_keys(Map, Keys) :-
    rb_visit(Map, Pairs),
    pairs_keys(Pairs, Keys).

% rb_size(+Map, -Size)
rb_size(Map, Size) :-
    rb_visit(Map, Pairs),
    length(Pairs, Count),
    Size = Count.

% rb_fold(:Goal, +Map, ?State0, ?State)
rb_fold(Goal, Map, State0, State) :-
    rb_visit(Map, Pairs),
    foldl(Goal, Pairs, State0, State).

% rb_map(+Map, :Goal)
rb_map(Map, Goal) :-
    rb_map(Map, holds_for(Goal), _).

holds_for(Goal, Value, _) :-
    call(Goal, Value).

% rb_map(+Map0, :Goal, -Map)
rb_map(Map0, Goal, t(Nil, Tree)) :-
    require_map(Map0, Nil, Tree0),
    map(Tree0, Goal, Tree).

map(Tree0, Goal, Tree) :-
    (   node(Tree0, Colour, Left, Key, Value, Right)
    ->  node(Tree, Colour, NewLeft, Key, NewValue, NewRight),
        call(Goal, Value, NewValue),
        map(Left, Goal, NewLeft),
        map(Right, Goal, NewRight)
    ;   Tree = Tree0
    ).

% rb_partial_map(+Map0, +Keys, :Goal, -Map)
rb_partial_map(Map0, Keys, Goal, Map) :-
    require_map(Map0, _, _),
    is_ordset(Keys),
    foldl(apply_once(Goal), Keys, Map0, Map).

apply_once(Goal, Key, Map0, Map) :-
    rb_update(Map0, Key, Old, New, Map),
    once(call(Goal, Old, New)).

% rb_clone(+Map0, -Map, -Pairs)
rb_clone(Map0, Map, Pairs) :-
    rb_map(Map0, unrelated, Map),
    rb_visit(Map, Pairs).

unrelated(_, _).
