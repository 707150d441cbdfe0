"""Every transcript and every search tree in isopl-tutorial(7) is what isopl gives."""

import json
import re

from support import manual


def draw(dot: str) -> str:
    """The search tree that explain/2 has written for Graphviz, drawn in text as the tutorial draws it."""
    label = r'\[label=("(?:[^"\\]|\\.)*")'
    nodes = {name: json.loads(text) for name, text in re.findall(rf"^  (n\d+) {label}", dot, re.M)}
    edges = re.findall(rf"^  (n\d+) -> (n\d+) {label}", dot, re.M)

    def lines(node: str) -> list[str]:
        goals, *notes = nodes[node].replace(",\n", ", ").split("\n")
        if notes[:1] == ["answer"]:
            return [f"ANSWER {', '.join(notes[1:]) or 'true'}"]
        drawn = [goals + "".join(f"   {note.upper()}" for note in notes)]
        branches = [(child, json.loads(text)) for parent, child, text in edges if parent == node]
        for number, (child, text) in enumerate(branches, 1):
            step, *bindings = text.strip().split("\n")
            drawn += ["|", f"+- {step}: {', '.join(bindings)}" if bindings else f"+- {step}"]
            drawn += [("|  " if number < len(branches) else "   ") + line for line in lines(child)]
        return drawn

    return "\n".join(lines("n1"))


class Tutorial(manual.TestCase):
    def check_tree(self, shown: str) -> None:
        goal = shown.split("\n")[0]
        self.isopl("--max-steps=100", "-g", f"explain({goal}, 'tree.dot')", "-t", "halt", *self.loaded)
        self.assert_shown(shown, draw((self.folder / "tree.dot").read_text()))

    def test_the_examples(self):
        kinds = set()
        for example in manual.examples("isopl-tutorial.7"):
            with self.subTest(example.split("\n")[0]):
                if example.split("\n")[1] == "|":
                    self.check_tree(example)
                    kinds.add("tree")
                else:
                    self.check_example(example)
                    kinds.add(example[0])
        self.assertEqual(kinds, {"%", "$", "?", "tree"})
        self.assertIn("grandparent(G, C) :- parent(G, P)", (self.folder / "tree.html").read_text())

    def test_cutparents_and_substitutions_wait_for_the_cut(self):
        before, after = manual.text("isopl-tutorial.7").split(".Sh THE CUT\n")
        for word in ("cutparent", "Σ"):
            self.assertNotIn(word, before)
            self.assertIn(word, after)
