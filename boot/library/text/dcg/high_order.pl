% Non-terminals that take other non-terminals: repetition, with or without separators, and optional parts.

:- module(dcg_high_order, [sequence//2, sequence//3, sequence//5, optional//2, foreach//2, foreach//3]).

:- meta_predicate(sequence(3, ?, ?, ?)).
:- meta_predicate(sequence(3, //, ?, ?, ?)).
:- meta_predicate(sequence(//, 3, //, //, ?, ?, ?)).
:- meta_predicate(optional(//, //, ?, ?)).
:- meta_predicate(foreach(0, //, ?, ?)).
:- meta_predicate(foreach(0, //, //, ?, ?)).

% sequence(:Element, ?List)//
sequence(Element, List) -->
    repeated(List, Element).

repeated([Item|Items], Element) -->
    call(Element, Item),
    repeated(Items, Element).
repeated([], _) -->
    [].

% sequence(:Element, :Separator, ?List)//
sequence(Element, Separator, List) -->
    separated(List, Element, Separator).

% A separator commits to the element before it, and to there being another.
separated(List, Element, Separator) -->
    (   { List = [Item|Items] },
        call(Element, Item)
    *-> (   { Items = [_|_] },
            phrase(Separator)
        ->  !,
            separated(Items, Element, Separator)
        ;   { Items = [] }
        )
    ;   { List = [] }
    ).

% sequence(:Start, :Element, :Separator, :End, ?List)//
sequence(Start, Element, Separator, End, List) -->
    phrase(Start),
    separated(List, Element, Separator),
    phrase(End),
    !.

% optional(:Match, :Default)//
optional(Match, Default) -->
    (   phrase(Match)
    ;   phrase(Default)
    ),
    !.

% foreach(:Generator, :Element)//
foreach(Generator, Element) -->
    foreach(Generator, Element, []).

% foreach(:Generator, :Element, :Separator)//
foreach(Generator, Element, Separator) -->
    { term_variables(Generator, Bound),
      term_variables(Bound-Element-Separator, All),
      append(Bound, Shared, All),
      findall(instance(Shared, Element, Separator), Generator, Instances)
    },
    instances(Instances, Shared).

instances([], _) -->
    [].
instances([instance(Shared, Element, Separator)|Instances], Shared) -->
    phrase(Element),
    (   { Instances == [] }
    ->  []
    ;   phrase(Separator),
        instances(Instances, Shared)
    ).
