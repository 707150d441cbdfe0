"""--explain and explain/2: the files, the tree for Graphviz, and the page in a browser."""

import html
import re
import subprocess

import support
from support import browser

# The program of A.2.1.5, with the cut of A.2.2.1 in cut/2.
ANNEX = """\
p(X, Y) :- q(X), r(X, Y).
p(X, _) :- s(X).
cut(X, Y) :-
    q(X),
    !,
    r(X, Y).
cut(X, _) :- s(X).
q(a). q(b). q(c).
r(b, b1).
r(c, c1).
s(d).
:- dynamic(d/1).
d(1).
d(2).
count(N) :- M is N + 1, count(M), write(N).
grow(L) :- length(L, N), numlist(0, N, Ns), atomic_list_concat(Ns, A), grow([A|L]), q(L-N), q(N-L).
"""

HOSTILE = """\
% </script><script>document.title = 'taken'</script> <!-- @data@ &amp;
'<b>'('<img src=x onerror="document.title=1">', "\\\\N\\"") :- write('</pre><i>&lt;').
"""

CONSTRAINED = ":- use_module(library(clpfd)).\nsmall(7).\nsmall(2).\nsmall(3).\n"


class Explaining(support.TestCase):
    def explain(self, goal, name, program=ANNEX):
        self.write("program.pl", program)
        self.result = self.isopl("-q", "-g", f"explain(({goal}), '{name}')", "-t", "halt", "program.pl")
        return self.folder / name


class Files(Explaining):
    def test_a_program_is_never_overwritten(self):
        program = self.write("program.pl", ANNEX)
        result = self.isopl("--explain", "program.pl", "-g", "write(ran)", "-t", "halt")
        self.assertEqual((result.returncode, result.stdout, program.read_text()), (2, "", ANNEX))
        self.assertIn("ends in .html or .dot", result.stderr)

    def test_a_file_that_cannot_be_written_is_reported(self):
        result = self.isopl("--explain=no/folder.html", "-g", "write(ran)", "-t", "halt")
        self.assertEqual((result.returncode, result.stdout), (2, ""))
        self.assertIn("no/folder.html", result.stderr)
        (self.folder / "full.html").symlink_to("/dev/full")
        self.assertEqual(self.isopl("--explain=full.html", "-g", "true", "-t", "halt").returncode, 2)

    def test_the_file_is_written_however_the_goal_ends(self):
        for goal, status in (("true", 0), ("fail", 1), ("throw(x)", 2), ("halt(7)", 7)):
            result = self.isopl(f"--explain={status}.dot", "-g", goal, "-t", "halt")
            self.assertEqual(result.returncode, status)
            self.assertIn(f'n1 [label="{goal}', (self.folder / f"{status}.dot").read_text())

    def test_an_endless_goal_has_its_file_at_the_limit(self):
        self.write("loop.pl", "loop :- loop.\n")
        command = [support.ISOPL, "--explain=loop.dot", "--max-steps=30", "--time-limit=60"]
        with subprocess.Popen(
            [*command, "-g", "loop", "loop.pl"],
            cwd=self.folder,
            env=support.environment(),
            stderr=subprocess.PIPE,
        ) as process:
            said = process.stderr.readline()
            process.kill()
        self.assertIn(b"Recording stopped at the limit of 30 steps, and the goal runs on.", said)
        self.assertEqual((self.folder / "loop.dot").read_text().count('label="loop"'), 30)

    def test_a_limit_that_falls_in_the_last_backtracking_is_reported(self):
        result = self.isopl("--explain=x.dot", "--max-steps=3", input="fail, a.\n")
        self.assertIn("Recording stopped at the limit of 3 steps", result.stderr)

    def test_a_run_of_just_as_many_steps_as_the_limit_is_whole(self):
        for goal in ("true", "fail"):
            self.assertNotIn(
                "limit", self.isopl("--explain=x.dot", "--max-steps=3", input=goal + ".\n").stderr
            )

    def test_a_page_of_5000_steps_is_under_5_mb(self):
        page = self.explain("grow([])", "grow.html")
        self.assertIn("limit of 5000 steps", self.result.stderr)
        self.assertLess(page.stat().st_size, 5_000_000)


class Graphviz(Explaining):
    def tree(self, goal):
        """As nested lists: a node's label, and then the label of each edge with the tree that it leads to."""
        text = self.explain(goal, "tree.dot").read_text().replace("\\n", " ")
        nodes = {name: [label] for name, label in re.findall(r'^  (n\d+) \[label="(.*?)"[],]', text, re.M)}
        for parent, child, label in re.findall(r'(n\d+) -> (n\d+) \[label=" (.*?)"[],]', text):
            nodes[parent].append(label if label.startswith("ball") else (label, nodes[child]))
        return nodes["n1"]

    def test_figure_a1(self):
        self.assertEqual(
            self.tree("p(X, Y)"),
            [
                "p(X,Y)",
                (
                    "clause 1 X → X_1 Y → Y_1",
                    [
                        "q(X_1), r(X_1,Y_1)",
                        ("clause 1 X_1 → a", ["r(a,Y_1) fails"]),
                        (
                            "clause 2 X_1 → b",
                            ["r(b,Y_1)", ("clause 1 Y_1 → b1", ["true answer X = b Y = b1"])],
                        ),
                        (
                            "clause 3 X_1 → c",
                            ["r(c,Y_1)", ("clause 2 Y_1 → c1", ["true answer X = c Y = c1"])],
                        ),
                    ],
                ),
                ("clause 2 X → X_2", ["s(X_2)", ("clause 1 X_2 → d", ["true answer X = d"])]),
            ],
        )

    def test_figure_a5(self):
        self.assertEqual(
            self.tree("cut(X, Y)"),
            [
                "cut(X,Y)",
                (
                    "clause 1 X → X_1 Y → Y_1",
                    [
                        "q(X_1), !, r(X_1,Y_1)",
                        ("clause 1 X_1 → a", ["!, r(a,Y_1)", ("cut", ["r(a,Y_1) fails"])]),
                        ("clause 2", ["cut off"]),
                        ("clause 3", ["cut off"]),
                    ],
                ),
                ("clause 2", ["cut off"]),
            ],
        )

    def test_edges_have_what_constraints_narrow(self):
        drawing = self.explain("X in 1..2, X #< Y, small(X)", "t.dot", CONSTRAINED).read_text()
        self.assertIn(r'[label=" in/2\nX in inf..sup → 1..2"]', drawing)
        self.assertIn(r'[label=" constraints\nY in 2..sup → 3..sup"]', drawing)
        self.assertIn(r'[label="true\nanswer\nX = 2\nY in 3..sup"', drawing)
        self.assertEqual(drawing.count(r'[label="fail\nfails"'), 2)

    def test_a_ball(self):
        self.assertEqual(
            self.tree("catch((throw(b) ; s), B, true)"),
            [
                "catch((throw(b);s),B,true)",
                (
                    "catch",
                    [
                        "call((throw(b);s))",
                        (
                            "call",
                            [
                                "(throw(b) ; s)",
                                ("left branch", ["throw(b)", "ball caught"]),
                                ("right branch", ["left by a ball"]),
                            ],
                        ),
                    ],
                ),
                ("recovery B → b", ["call(true)", ("call", ["true answer B = b"])]),
            ],
        )

    def test_the_solutions_of_a_built_in_are_branches(self):
        self.assertEqual(
            self.tree("between(1, 3, X), X > 1, !"),
            [
                "between(1,3,X), X>1, !",
                ("between/3 X → 1", ["1>1, ! fails"]),
                ("between/3 X → 2", ["2>1, !", (">/2", ["!", ("cut", ["true answer X = 2"])])]),
                ("further solutions", ["cut off"]),
            ],
        )

    @support.needs("dot")
    def test_text_stays_text(self):
        drawing = subprocess.run(
            ["dot", "-Tsvg", self.explain("'<b>'(_, _), X = '\\\\N\"&lt;'", "t.dot", HOSTILE)],
            capture_output=True,
            encoding="utf-8",
            check=True,
        )
        self.assertEqual(drawing.stderr, "")
        self.assertIn("X='\\\\N\"&lt;'", html.unescape(drawing.stdout))


@support.needs("chromium")
class Page(Explaining):
    @classmethod
    def setUpClass(cls):
        cls.tab = browser.Browser()
        cls.addClassCleanup(cls.tab.close)

    def open(self, goal, program=ANNEX, step="", **options):
        page = self.explain(goal, f"page-{options.get('scheme')}.html", program)
        self.tab.open(page.as_uri() + step, **options)

    def tearDown(self):
        self.assertEqual(self.tab.seen("Runtime.exceptionThrown"), [])
        self.assertEqual(len(self.tab.seen("Network.requestWillBeSent")), 1)

    def assert_step(self, number):
        self.assertRegex(self.tab.texts("#count")[0], f"^Step {number} of")

    def test_the_views_follow_the_keys_and_the_slider(self):
        self.open("cut(X, Y)")
        self.assertEqual(self.tab.texts(".node"), ["cut(X,Y)"])
        self.tab.press("ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft")
        self.assert_step(3)
        self.assertEqual(self.tab.texts("#source .clause"), ["cut(X, Y) :-", "q(X),", "!,", "r(X, Y)."])
        self.assertEqual(self.tab.texts("#source mark, #stack mark"), ["q(X)", "q(X_1)"])
        self.assertEqual(self.tab.texts(".node.current"), ["q(X_1), !, r(X_1,Y_1)"])
        self.assertEqual(self.tab.texts(".label"), ["clause 1X→X_1, Y→Y_1", "clause 2"])
        self.tab.press("ArrowRight")
        self.assertEqual(self.tab.texts("#source .clause"), ["q(a)."])
        self.assertEqual(self.tab.texts(".node.hanging"), ["to try"] * 3)
        self.tab.press("End")
        self.assertEqual(self.tab.texts(".node.hanging"), ["cut off"] * 3)
        self.assertEqual(self.tab.texts(".node.failure .verdict, #stack"), ["The stack is empty.", "✗ fails"])
        self.tab.click("#slider")
        self.assert_step("[78]")

    def test_domains_are_narrowed_and_backtracking_restores_them(self):
        self.open("X in 1..4, X #< Y, Y #< 5, small(X)", CONSTRAINED, "#9")
        self.assertEqual(self.tab.texts("#domains .words"), ["X in 1..4 → 1..3", "Y in 2..sup → 2..4"])
        self.assertEqual(self.tab.texts("#domains s"), ["4"])
        self.assertIn("X in 1..4 → 1..3", self.tab.texts(".label")[-1])
        self.tab.press("a")
        self.assertEqual(self.tab.texts("#domains .words"), ["Y in 3..4"])
        self.assertEqual(self.tab.texts(".node.answer"), ["✓ answerX = 2Y in 3..4"])
        self.tab.press("ArrowRight")
        self.assertEqual(self.tab.texts("#domains .words"), ["X in 1..3", "Y in 2..4"])

    def test_only_a_run_with_constraints_has_room_for_domains(self):
        self.open("small(X)", CONSTRAINED)
        self.assertTrue(self.tab.evaluate("document.getElementById('domains-part').hidden"))

    def test_a_residual_goal_stays_text(self):
        self.open("X in 1..2, dif(X, '<b>')", CONSTRAINED)
        self.tab.press("a")
        self.assertIn("dif(X,'<b>')", self.tab.texts(".node.answer")[0])
        self.assertEqual(self.tab.texts("b"), [])

    def test_a_click_on_a_node_goes_to_its_step(self):
        self.open("p(X, Y)", step="#999")
        self.assertEqual(len(self.tab.texts(".node.answer")), 3)
        self.tab.click(".node", "r(b,Y_1)")
        self.assertIn("clause 2 of q/1 matches", self.tab.texts("#sentence")[0])
        self.assertEqual(self.tab.texts(".node.answer"), [])
        self.tab.press("a")
        self.assertEqual(self.tab.texts(".node.answer"), ["✓ answerX = b, Y = b1"])

    def test_no_two_nodes_overlap(self):
        self.open("p(X, Y), (\\+ q(Y) ; findall(Z, p(Z, _), Zs) ; cut(_, _))", step="#999")
        boxes = self.tab.evaluate(
            "[...document.querySelectorAll('.node, .label')].map(e => e.getBoundingClientRect().toJSON())"
        )
        self.assertGreater(len(boxes), 100)
        for index, one in enumerate(boxes):
            for other in boxes[:index]:
                across = min(one["right"], other["right"]) - max(one["left"], other["left"])
                self.assertFalse(across > 0 and one["top"] == other["top"], (one, other))

    def test_a_ball_s_way(self):
        self.open("catch(catch(throw(b), a, true), b, true)", step="#999")
        self.assertEqual(self.tab.texts(".flight"), ["no match", "caught"])

    def test_effects_and_snapshots(self):
        self.open("d(X), write(X), retractall(d(2)), X = 2", step="#6")
        self.assertEqual(self.tab.texts("#output mark, #changes"), ["1", ""])
        self.tab.press("a")
        self.assertEqual(self.tab.texts("#output, #changes"), ["12", "removed d(2).\n"])
        self.tab.click("#stack button", "up([2])")
        self.assertEqual(
            self.tab.texts(".snapshot .tried, .snapshot .head"),
            ["  1 d(1).", "▸ 2 (removed, but still seen) d(2)."],
        )

    def test_program_text_stays_text(self):
        self.open("'<b>'(X, Y)", HOSTILE, step="#3")
        self.assertEqual(self.tab.texts("#source, #output"), [HOSTILE, "</pre><i>&lt;"])
        self.assertEqual(self.tab.evaluate("document.title"), "?- '<b>'(X,Y).")
        self.assertEqual(self.tab.texts("b, i, img"), [])

    def test_goals_are_marked_in_files_as_people_save_them(self):
        self.open("t", "u(_).\r\nt :- u('😀. é'),\tu(0'.), u(2).\r\n".encode("utf-16"), step="#7")
        self.assertEqual(self.tab.texts("#source mark"), [])
        self.tab.press("ArrowLeft")
        self.assertEqual(
            self.tab.texts("#source .clause, #source mark"), ["t :- u('😀. é'),\tu(0'.), u(2).", "u(0'.)"]
        )

    def test_the_queries_of_a_run_share_a_page(self):
        self.write("program.pl", ANNEX)
        self.isopl(
            "--explain=run.html", "-g", "assertz((t(X) :- s(X)))", "program.pl", input="t(A).\nhalt.\n"
        )
        self.tab.open((self.folder / "run.html").as_uri() + "#6")
        self.assertEqual(self.tab.texts("option"), ["?- assertz((t(X):-s(X))).", "?- t(A)."])
        self.assertEqual(
            self.tab.texts("#query, #source .clause, .node"), ["?- t(A).", "t(A) :- s(A).", "t(A)", "s(A_1)"]
        )

    def test_it_fits_a_phone_and_follows_the_colour_scheme(self):
        for scheme, paper in (("light", "rgb(255, 255, 255)"), ("dark", "rgb(27, 30, 35)")):
            self.open("p(X, Y), write(X)", step="#20", width=360, height=740, scheme=scheme)
            self.assertLessEqual(self.tab.evaluate("document.documentElement.scrollWidth"), 360)
            self.assertEqual(
                self.tab.evaluate("getComputedStyle(document.querySelector('.pane')).backgroundColor"), paper
            )

    def test_a_long_run_draws_only_what_is_in_view(self):
        self.open("count(0)")
        self.tab.press("End")
        self.assertEqual(self.tab.texts("#count"), ["Step 5000 of 5000"])
        self.assertIn("limit of 5000 steps", self.tab.texts("#limit")[0])
        self.assertEqual(len(self.tab.texts(".node.current")), 1)
        self.assertLess(self.tab.evaluate("document.querySelectorAll('*').length"), 4000)
        self.tab.click("#overview")
        self.assert_step(r"2[45]\d\d")
