% A box: what the debugger knows of one invocation. Only this file knows the order of its fields.
%
% Where a box may be missing, as the parent of a query's goal is, the atom none stands for it. It has no fields, so
% each accessor fails for it. Given a variable, an accessor makes a pattern for the boxes that have that field.

:- module(debugger_box_fields,
          [ '$make_box'/5,
            '$coroutine_box'/3,
            '$is_too_deep'/1,
            '$box_invocation'/2,
            '$box_depth'/2,
            '$box_goal'/2,
            '$box_site'/2,
            '$box_parent'/2,
            '$box_private'/2
          ]).

% '$make_box'(+Invocation, +Goal, +Site, +Parent, -Box)
'$make_box'(Invocation, Goal, Site, Parent, box(Invocation, Depth, Goal, Site, Parent, _)) :-
    (   Parent = box(_, Outer, _, _, _, _)
    ->  Depth is Outer + 1
    ;   Depth = 1
    ).

% '$coroutine_box'(+Goal, +Parent, -Box): for the Block and Unblock ports, which belong to no invocation.
'$coroutine_box'(Goal, Parent, box(0, 0, Goal, none, Parent, _)).

% '$is_too_deep'(+Parent): leaping builds no box inside this one, so that a long loop needs no more memory.
'$is_too_deep'(box(_, Depth, _, _, _, _)) :-
    Depth >= 10000.

% '$box_invocation'(?Box, ?Invocation): its number, counted from 1 in each query; 0 at a port of a coroutine.
'$box_invocation'(box(Invocation, _, _, _, _, _), Invocation).

% '$box_depth'(?Box, ?Depth): one more than its parent's.
'$box_depth'(box(_, Depth, _, _, _, _), Depth).

% '$box_goal'(?Box, ?Goal): Goal is Module:Plain.
'$box_goal'(box(_, _, Goal, _, _, _), Goal).

% '$box_site'(?Box, ?Site): where the goal stands in a clause, as the engine gives it, or none.
'$box_site'(box(_, _, _, Site, _, _), Site).

% '$box_parent'(?Box, ?Parent): the box that it is in, or none.
'$box_parent'(box(_, _, _, _, Parent, _), Parent).

% '$box_private'(?Box, ?Private): a variable for breakpoints to keep their notes in, as goal_private/1.
'$box_private'(box(_, _, _, _, _, Private), Private).
