% Attributed variables as SICStus Prolog has them, on top of put_attr/3.
%
% A module declares its attributes, such as dom/1, and the declaration becomes facts '$attribute'(dom, 1) of that
% module, so it is reloaded and saved with the rest. A variable has one attribute '$atts' for all such modules: a list
% of Module-Attributes.
%
% The engine wakes a hook after the binding, while verify_attributes/3 wants to see the variable before it. So that
% gets a stand-in, which has the attributes and is bound afterwards.

:- module(atts, [get_atts/2, put_atts/2, '$declare_attributes'/2, '$project_attributes'/2]).

:- meta_predicate(get_atts(?, :)).
:- meta_predicate(put_atts(?, :)).

% '$declare_attributes'(+Module, @PIs): the directive attribute/1.
'$declare_attributes'(Module, PIs) :-
    '$declared_indicators'(PIs, Module, Declared),
    '$declare'(discontiguous, Module, '$attribute'/2),
    findall(Home:'$attribute'(Name, Arity), '$member'(Home:Name/Arity, Declared), Facts),
    compile_aux_clauses(Facts).

% get_atts(@Variable, :Access)
get_atts(Variable, Qualified) :-
    must_be(var, Variable),
    strip_module(Qualified, Module, Access),
    attributes(Variable, Module, Attributes),
    (   var(Access)
    ->  Access = Attributes
    ;   steps(Access, Module, Steps),
        maplist(holds(Attributes), Steps)
    ).

holds(Attributes, Step) :-
    (   Step = +(Attribute)
    ->  memberchk(Attribute, Attributes)
    ;   Step = -(Attribute),
        \+ ( member(Other, Attributes),
             same_functor(Attribute, Other)
           )
    ).

% put_atts(@Variable, :Access)
put_atts(Variable, Qualified) :-
    must_be(var, Variable),
    strip_module(Qualified, Module, Access),
    steps(Access, Module, Steps),
    attributes(Variable, Module, Old),
    foldl(change, Steps, Old, New),
    set_attributes(Variable, Module, New).

change(Step, Old, New) :-
    arg(1, Step, Attribute),
    exclude(same_functor(Attribute), Old, Others),
    (   Step = +(_)
    ->  append(Others, [Attribute], New)
    ;   New = Others
    ).

% Each step is +(Attribute) or -(Attribute).
steps(Access, Module, Steps) :-
    (   is_list(Access)
    ->  maplist(step(Module), Access, Steps)
    ;   Steps = [Step],
        step(Module, Access, Step)
    ).

step(Module, Given, Step) :-
    must_be(callable, Given),
    (   memberchk(Given, [+(Attribute), -(Attribute)])
    ->  Step = Given
    ;   Attribute = Given,
        Step = +(Attribute)
    ),
    must_be(callable, Attribute),
    functor(Attribute, Name, Arity),
    (   '$source_clause'(Module, '$attribute'/2, '$attribute'(Name, Arity), _, _)
    ->  true
    ;   existence_error(attribute, Name/Arity)
    ).

attributes(Variable, Module, Attributes) :-
    (   get_attr(Variable, '$atts', Pairs),
        memberchk(Module-Found, Pairs)
    ->  Attributes = Found
    ;   Attributes = []
    ).

set_attributes(Variable, Module, Attributes) :-
    (   get_attr(Variable, '$atts', Old)
    ->  true
    ;   Old = []
    ),
    replace(Old, Module, Attributes, New),
    (   New == []
    ->  del_attr(Variable, '$atts')
    ;   put_attr(Variable, '$atts', New)
    ).

replace([], Module, Attributes, Pairs) :-
    pair(Module, Attributes, Pairs, []).
replace([Owner-Old|Others], Module, Attributes, Pairs) :-
    (   Owner == Module
    ->  pair(Module, Attributes, Pairs, Others)
    ;   Pairs = [Owner-Old|Rest],
        replace(Others, Module, Attributes, Rest)
    ).

pair(Module, Attributes) -->
    (   { Attributes == [] }
    ->  []
    ;   [Module-Attributes]
    ).

attr_unify_hook(Pairs, Value) :-
    put_attr(StandIn, '$atts', Pairs),
    foldl(verify(StandIn, Value), Pairs, Goals, []),
    del_attr(StandIn, '$atts'),
    StandIn = Value,
    maplist(call, Goals).

verify(Variable, Value, Module-_) -->
    (   { '$defined'(Module:verify_attributes(_, _, _)) }
    ->  { Module:verify_attributes(Variable, Value, Goals),
          must_be(list, Goals)
        },
        foldl(qualified(Module), Goals)
    ;   []
    ).

qualified(Module, Goal) -->
    [Module:Goal].

attribute_goals(Variable) -->
    { get_attr(Variable, '$atts', Pairs) },
    foldl(module_goals(Variable), Pairs).

module_goals(Variable, Module-Attributes) -->
    (   { '$defined'(Module:attribute_goal(_, _)) }
    ->  (   { Module:attribute_goal(Variable, Goal) }
        ->  { comma_list(Goal, Goals) },
            foldl(shown(Module), Goals)
        ;   []
        )
    ;   shown(Module, put_atts(Variable, Attributes))
    ).

% A goal has a prefix only if the user needs one to call it.
shown(Module, Goal) -->
    (   { Goal == true }
    ->  []
    ;   { callable(Goal),
          Goal \= put_atts(_, _),
          functor(Goal, Name, Arity),
          '$home'(Module, Name/Arity, Home),
          '$home'(user, Name/Arity, Home)
        }
    ->  [Goal]
    ;   { '$as_seen_from_user'(Module:Goal, Shown) },
        [Shown]
    ).

% '$project_attributes'(+QueryVariables, +Attributed): before an answer is shown, each module that has attributes in
% it may simplify them.
'$project_attributes'(Query, Attributed) :-
    findall(Module, ('$member'(Variable, Attributed), owner(Variable, Module)), Owners),
    sort(Owners, Modules),
    term_variables(Query, Variables),
    maplist(project(Variables, Attributed), Modules).

owner(Variable, Module) :-
    get_attr(Variable, '$atts', Pairs),
    '$member'(Module-_, Pairs).

project(Variables, Attributed, Module) :-
    (   '$defined'(Module:project_attributes(_, _))
    ->  ignore(Module:project_attributes(Variables, Attributed))
    ;   true
    ).
