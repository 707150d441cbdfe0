"""help/1 and apropos/1, and the reference pages that they read."""

import re
import subprocess

import support

PAGES = sorted(support.ROOT.glob("man/isopl-reference*.7"))


class Help(support.TestCase):
    def headings(self, topic):
        return re.findall(r"^\S.*", self.output(f"help({topic})"), re.MULTILINE)

    def test_every_public_predicate_has_an_entry(self):
        self.assertEqual(self.output("'$undocumented'(Missing), writeq(Missing)"), "[]")

    def test_an_entry_in_full(self):
        self.assertEqual(
            self.output("help(numlist/3)"),
            "numlist/3\n"
            "      numlist(+Low, +High, -Integers)\n"
            "    Integers is the list from Low to High. It fails if High is less than Low.\n"
            "\n"
            "    Errors: instantiation_error; type_error(integer, Bound).\n",
        )

    def test_a_standard_predicate_has_modes_errors_and_subclause(self):
        self.assertRegex(self.output("help(atom_length/2)"), r"(?s)atom_length\(\+.*Errors:.*8\.16\.1")

    def test_ways_to_name_a_topic(self):
        for topic in "last", "last/2", "last/_", "last(_, _)", "lists:last/2", '"last"':
            with self.subTest(topic):
                self.assertEqual(self.headings(topic), ["last/2"])
        self.assertEqual(self.headings("numlist"), ["numlist/3", "numlist/2, numlist/5"])
        self.assertEqual(self.headings("remainder//1"), ["remainder//1"])

    def test_operators_flags_and_evaluables(self):
        for topic, heading in [
            ("is", "(is)/2"),
            ("\\+", "(\\+)/1"),
            ("(',')/2", "(',')/2"),
            ("=..", "(=..)/2"),
            ("(//)/2", "(//)/2"),
            ("double_quotes", "flag double_quotes"),
            ("sqrt/1", "sqrt/1"),
        ]:
            with self.subTest(topic):
                self.assertIn(heading, "\n".join(self.headings(topic)))

    def test_every_flag_has_an_entry(self):
        goal = "forall(current_prolog_flag(F, _), ('$help':entry_on(F, _, _, _) -> true ; writeln(F)))"
        self.assertEqual(self.output(goal), "")

    def test_an_item_is_shown_under_the_heading_of_its_entry(self):
        self.assertEqual(
            self.output("help(inferences)"),
            "statistics/2\n    inferences\n          The number of calls so far.\n",
        )
        for topic, heading in [
            ("'TRAILSTKSIZE'", "memory properties"),
            ("max_depth(_)", "write options"),
            ("parent_clause/3", "breakpoint conditions"),
            ("consistency_error/3", "further errors"),
            ("jr", "debugger commands"),
        ]:
            with self.subTest(topic):
                self.assertEqual(self.headings(topic), [heading])
        self.assertIn("no entry", self.output("help(parent_clause/4)"))

    def test_topics_that_are_no_predicates(self):
        self.assertCountEqual(self.headings("errors"), ["standard errors", "further errors"])
        self.assertIn("standard syntax", self.headings("syntax"))
        self.assertEqual(self.headings("keys"), ["top-level keys"])

    def test_a_word_of_an_entry_leads_to_it(self):
        self.assertIn("\nopen options ", self.output("help('UTF-32BE')"))

    def test_an_unknown_topic_lists_what_mentions_it(self):
        self.assertEqual(self.output("help(zzz/1)"), "The reference has no entry for zzz/1.\n")
        self.assertIn("\nlast/2 ", self.output("help(last/9)"))

    def test_a_very_short_name_does_not_list_all_that_mention_it(self):
        for topic in "''", "' '", "k", "of":
            with self.subTest(topic):
                self.assertEqual(self.output(f"help({topic})"), f"The reference has no entry for {topic}.\n")
        self.assertEqual(len(self.headings("nl/5")), 3)

    def test_introduction(self):
        self.assertIn("apropos(sort).", self.output("help"))

    def test_apropos_searches_names_and_first_sentences_in_any_case(self):
        self.assertEqual(
            self.output("apropos('TOPOLOGIC')"),
            "top_sort/2, top_sort/3    Sorts the vertices of a graph topologically, so that\n"
            "                          every edge leads forward.\n",
        )
        self.assertIn("keysort/2", self.output('apropos("sort")'))
        self.assertEqual(self.output("apropos('~zz')"), "No entry of the reference mentions '~zz'.\n")

    def test_bad_arguments(self):
        for goal, error in [
            ("help(_)", "instantiation_error"),
            ("help(1)", "type_error(callable,1)"),
            ("help(a/b)", "type_error(integer,b)"),
            ("(T = m:T, catch(help(T), error(domain_error(D, _), _), throw(error(D, _))))", "acyclic_term"),
            ("apropos(_)", "instantiation_error"),
            ("apropos(f(x))", "type_error(atomic,f(x))"),
        ]:
            with self.subTest(goal):
                self.assertEqual(self.output(f"catch({goal}, error(E, _), writeq(E))"), error)

    @support.needs("mandoc")
    def test_every_entry_has_the_text_that_mandoc_gives_it(self):
        def letters(text):
            return re.sub(r"[\s\"'`‘’“”]", "", re.sub(".\b", "", text))

        formatted = letters(subprocess.check_output(["mandoc", "-Tascii", *PAGES], text=True))
        goal = "forall('$help':entry(H, T), ('$help':show_entry(H-T), write('\\f')))"
        for entry in self.output(goal).split("\f")[:-1]:
            with self.subTest(entry.split("\n")[0]):
                self.assertTrue(letters(entry) in formatted, entry)
