"""Heaps and red-black trees against Python's lists and dictionaries, on random operations."""

import random

import support

PROGRAM = """
run(State) :-
    read(Step),
    (   Step == end_of_file
    ->  true
    ;   (   call_cleanup(step(Step, State, Next, Result), Det = true),
            (   Det == true
            ->  true
            ;   throw(left_a_choice(Step))
            )
        ->  true
        ;   Next = State,
            Result = no
        ),
        contents(Next, Pairs),
        write(Result/Pairs),
        nl,
        run(Next)
    ).

contents(Heap, Priorities) :- is_heap(Heap), !, heap_to_list(Heap, Pairs), pairs_keys(Pairs, Priorities),
    length(Pairs, Size), heap_size(Heap, Size), forall(member(P-K, Pairs), K == k(P)).
contents(Tree, Pairs) :- is_rbtree(Tree), rb_visit(Tree, Pairs).

step(add(P), H0, H, yes) :- add_to_heap(H0, P, k(P), H).
step(get, H0, H, P) :- get_from_heap(H0, P, _, H).
step(drop(P), H0, H, yes) :- delete_from_heap(H0, _, k(P), H).
step(merge(P), H0, H, yes) :- list_to_heap([P-k(P), 5-k(5)], Other), merge_heaps(H0, Other, H).
step(insert(K, V), T0, T, yes) :- rb_insert(T0, K, V, T).
step(insert_new(K, V), T0, T, yes) :- rb_insert_new(T0, K, V, T).
step(update(K, V), T0, T, Old) :- rb_update(T0, K, Old, V, T).
step(delete(K, _), T0, T, V) :- rb_delete(T0, K, V, T).
step(del_min(_, _), T0, T, K) :- rb_del_min(T0, K, _, T).
step(del_max(_, _), T0, T, K) :- rb_del_max(T0, K, _, T).
step(lookup(K, _), T, T, V) :- rb_lookup(K, V, T).
step(next(K, _), T, T, Next) :- rb_next(T, K, Next, _).
step(previous(K, _), T, T, Previous) :- rb_previous(T, K, Previous, _).
step(rebuild(_, _), T0, T, yes) :- rb_visit(T0, Pairs), ord_list_to_rbtree(Pairs, T).
"""


def heap_step(model, name, priority):
    if name == "get":
        return model.pop(0) if model else "no"
    if name == "drop":
        if priority not in model:
            return "no"
        model.remove(priority)
    else:
        model += [priority, 5] if name == "merge" else [priority]
        model.sort()
    return "yes"


def tree_step(model, name, key, value):
    old = model.get(key, "no")
    if name == "insert" or (name == "insert_new" and key not in model):
        model[key] = value
        return "yes"
    if name in ("del_min", "del_max"):
        end = (min if name == "del_min" else max)(model, default="no")
        model.pop(end, None)
        return end
    if name == "update" and key in model:
        model[key] = value
    if name == "delete":
        model.pop(key, None)
    if name == "next" and key in model:
        return min((other for other in model if other > key), default="no")
    if name == "previous" and key in model:
        return max((other for other in model if other < key), default="no")
    return {"insert_new": "no", "rebuild": "yes"}.get(name, old)


class Models(support.TestCase):
    def check(self, start, steps, expected):
        self.write("model.pl", PROGRAM)
        lines = self.output(f"{start}(S), run(S)", "model.pl", input="".join(steps)).splitlines()
        self.assertEqual(len(lines), len(expected))
        for step, line, wanted in zip(steps, lines, expected, strict=True):
            self.assertEqual(line, wanted, step)

    def test_heaps(self):
        chance = random.Random(1)
        model, steps, expected = [], [], []
        for name in chance.choices(["add", "get", "drop", "merge"], [6, 7, 2, 1], k=2000):
            priority = chance.randrange(20)
            steps.append("get.\n" if name == "get" else f"{name}({priority}).\n")
            expected.append(f"{heap_step(model, name, priority)}/[{','.join(map(str, model))}]")
        self.check("empty_heap", steps, expected)

    def test_red_black_trees(self):
        chance = random.Random(2)
        names = "insert insert_new delete update del_min del_max lookup next previous rebuild".split()
        model, steps, expected = {}, [], []
        for value, name in enumerate(chance.choices(names, [20, 10, 20, 3, 3, 3, 3, 3, 3, 1], k=4000)):
            key = chance.randrange(80)
            steps.append(f"{name}({key}, {value}).\n")
            result = tree_step(model, name, key, value)
            expected.append(f"{result}/[{','.join(f'{k}-{v}' for k, v in sorted(model.items()))}]")
        self.check("rb_new", steps, expected)

    def test_what_is_no_tree(self):
        goal = "forall(member(T, [_, foo]), catch(rb_lookup(a, _, T), error(E, _), writeln(E)))"
        self.assertEqual(self.output(goal), "instantiation_error\ntype_error(rbtree,foo)\n")
