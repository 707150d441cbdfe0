"""Indexes and selections change no answer, and leave no choice when one clause matches."""

from pathlib import Path

import support

MODEL = Path(__file__).with_name("indexing.pl")


class Indexing(support.TestCase):
    def test_a_table_answers_as_a_list_does(self):
        for mode in support.MODES:
            goal = "forall(between(1, 4, Seed), agrees(Seed, 400)), write(same)"
            self.assertEqual(self.output(goal, *mode, MODEL), "same")

    def test_any_key_finds_its_one_clause_with_no_choice(self):
        goal = """forall(between(1, 20000, N), (M is -N, atom_number(A, N), assertz(t(same, M, A, f(N), N)))),
                  forall(member(G, [t(_, -7, _, _, N), t(_, _, '7', _, N), t(same, _, _, _, 7)]),
                         (call_cleanup(G, Done = true), Done == true, arg(5, G, X), write(X)))"""
        for mode in support.MODES:
            self.assertEqual(self.output(goal, *mode), "777")

    def test_large_integers_that_end_alike_are_told_apart(self):
        goal = """forall(between(1, 50, N), (Key is N << 200, assertz(t(Key, N)))),
                  Seventh is 7 << 200, call_cleanup(t(Seventh, X), Done = true), Done == true, write(X)"""
        self.assertEqual(self.output(goal), "7")

    def test_compound_keys_find_their_clauses_and_leave_no_choice(self):
        goal = """forall((member(Size, [2, 7, 40, 600]), member(Chance, [0.02, 0.2])),
                         finds_inner_keys(Size, Chance)),
                  write(same)"""
        for mode in support.MODES:
            self.assertEqual(self.output(goal, *mode, MODEL), "same")

    def test_keys_that_differ_late_or_are_cyclic(self):
        goal = """numlist(1, 1000, Start),
                  forall(between(1, 50, N), (append(Start, [N], Key), assertz(t(Key, N)))),
                  append(Start, [7], Seventh), findall(X, t(Seventh, X), Xs), write(Xs),
                  Cycle = [1|Cycle], \\+ t(Cycle, _), Open = [_|Open], \\+ t(Open, _)"""
        for mode in support.MODES:
            self.assertEqual(self.output(goal, *mode), "[7]")

    def test_a_fact_sees_what_the_rule_before_it_has_assigned(self):
        self.write("p.pl", "any(State) :- nb_setarg(1, State, true), fail.\nany(found(true)).\n")
        goal = "forall(between(1, 100, _), (duplicate_term(found(false), State), any(State))), write(seen)"
        for mode in support.MODES:
            self.assertEqual(self.output(goal, *mode, "p.pl"), "seen")

    def test_rules_are_found_as_facts_are(self):
        for mode in support.MODES:
            goal = "forall(member(Size, [9, 40, 3000]), finds_rules(Size)), write(found)"
            self.assertEqual(self.output(goal, *mode, MODEL), "found")

    def test_a_rule_sees_what_the_rule_before_it_has_assigned(self):
        rules = "".join(f"any(found({n})) :- write({n}).\n" for n in range(20))
        self.write("p.pl", f"any(State) :- nb_setarg(1, State, 15), fail.\n{rules}")
        for mode in support.MODES:
            self.assertEqual(self.output("duplicate_term(found(no), State), any(State)", *mode, "p.pl"), "15")

    def test_grammar_rules_are_found_by_their_first_terminal(self):
        rules = (f"noun({n}) --> [w{n}], [].\nnoun({n}) --> [the, w({n})].\n" for n in range(100))
        self.write("p.pl", "".join(rules))
        goal = """forall(between(1, 5000, _), only_answer(noun(_, [w7], []))),
                  only_answer(phrase(noun(N), [the, w(7), barks], _)), write(N),
                  forall(member(Size, [5, 30, 300]), finds_words(Size)),
                  retractall(word(_, [none], _)), \\+ clause(word(_, _, _), _)"""
        for mode in support.MODES:
            self.assertEqual(self.output(goal, *mode, "p.pl", MODEL), "7")
